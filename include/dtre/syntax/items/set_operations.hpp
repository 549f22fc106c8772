// Reads the classes that combine others: PCRE2's (?[ \p{L} - [aeiou] ]), and [\p{L}--[aeiou]] under (?V).
//
// The operands are drafts of a `letter_sets`, one on top of the other. Brackets are kept on a stack, so nothing
// recurses.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/items/class_parser.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Whether `a` is in the normalised draft `rest`, of which this drops what is before `a`. Lowers `last` to the last
/// letter of which the same is true.
template <std::size_t Capacity>
constexpr bool has_from_here(const letter_sets<Capacity>& sets, slice& rest, letter a, letter& last) {
    while (rest.first != rest.last && sets.ranges.at[rest.first].last < a) ++rest.first;
    if (rest.first == rest.last) return false;
    const letter_range next = sets.ranges.at[rest.first];
    last = smaller(last, next.first <= a ? next.last : next.first - 1);
    return next.first <= a;
}

/// Makes one of the two top drafts, of which the `first` is normalised. `operation` is &, -, or ^ or ~ for the letters
/// that are in just one. Any other is the union.
template <std::size_t Capacity>
constexpr void combine_drafts(letter_sets<Capacity>& sets, std::uint32_t first, std::uint32_t second, int operation) {
    sets.normalise(second);
    const std::uint32_t made = sets.ranges.size;
    slice left{first, second};
    slice right{second, made};
    for (letter a = 0, last = 0; left.first != left.last || right.first != right.last; a = last + 1) {
        last = ~letter{0};
        const bool x = has_from_here(sets, left, a, last);
        const bool y = has_from_here(sets, right, a, last);
        if (operation == '&'                       ? x && y
            : operation == '-'                     ? x && !y
            : operation == '^' || operation == '~' ? x != y
                                                   : x || y)
            sets.ranges.push({a, last});
        if (last == ~letter{0}) break;
    }
    sets.work += 60 * std::uint64_t{made - first};
    for (std::uint32_t i = made; i < sets.ranges.size; ++i) sets.ranges.at[first + i - made] = sets.ranges.at[i];
    sets.ranges.size -= made - first;
    sets.normalise(first);
}

template <std::size_t Capacity>
class set_operation_parser {
public:
    constexpr set_operation_parser(cursor& in, letter_sets<Capacity>& sets, reading_mode mode)
        : in_(in), sets_(sets), mode_(mode), items_(in, sets, mode) {}

    [[nodiscard]] constexpr bool names_line_end() const { return items_.names_line_end; }

    /// From just after the `[`. Items that stand side by side are united first, and operators apply from left to right.
    constexpr set_id read_nested() {
        const std::uint32_t start = in_.at - 1;
        const std::uint32_t draft = sets_.ranges.size;
        for (open_class(); !in_.failed();) {
            const int c = items_.peek();
            if (c == end_of_text) {
                in_.fail(errc::unclosed_class, start);
            } else if (items_.is_at_end(!open_.has_operand && open_.operation == 0)) {
                ++in_.at;
                end_operand();
                if (open_.negates) sets_.negate(open_.whole, mode_.last_of_classes());
                if (!close()) break;
            } else {
                read_in_nested(c);
            }
        }
        return finished(draft, start);
    }

    /// From just after the `(?[`. ! binds most tightly, then &, and then the other operators.
    constexpr set_id read_extended(std::uint32_t start) {
        const std::uint32_t draft = sets_.ranges.size;
        open_ = {draft, draft};
        while (!in_.failed()) {
            while (is_blank(in_.peek())) ++in_.at;
            if (in_.at == in_.size) in_.fail(errc::unclosed_class, start);
            if (!open_.has_operand)
                read_extended_operand();
            else if (!read_extended_operator())
                break;
        }
        if (!in_.accept(')')) in_.fail(errc::unclosed_group, start);
        return finished(draft, start);
    }

private:
    // What is between two brackets. Its drafts are the result so far, an operand, and maybe a factor of that.
    struct level {
        std::uint32_t whole;
        std::uint32_t operand;
        std::uint32_t factor = 0;
        int operation = 0;       // The one before the operand.
        bool intersects = false; // A & is before the factor.
        bool negates = false;    // The whole of a nested class, or the factor of an extended one.
        bool has_operand = false;
    };

    cursor& in_;
    letter_sets<Capacity>& sets_;
    reading_mode mode_;
    class_parser<Capacity> items_;
    buffer<level, on_heap> outer_;
    level open_{};

    constexpr void open() {
        if (outer_.size == limits::nesting) in_.fail(errc::nesting_limit, in_.at - 1);
        outer_.push(open_);
        open_ = {sets_.ranges.size, sets_.ranges.size};
    }

    // False if that was the outermost.
    constexpr bool close() {
        open_ = outer_.at[--outer_.size];
        open_.has_operand = true;
        return outer_.size != 0;
    }

    constexpr void open_class() {
        open();
        open_.negates = items_.accept_caret();
    }

    constexpr void end_operand() {
        if (!open_.has_operand && (open_.operation != 0 || !mode_.is_script()))
            in_.fail(errc::missing_operand, in_.at - 1);
        combine_drafts(sets_, open_.whole, open_.operand, open_.operation);
    }

    constexpr void begin_operand(int operation) {
        end_operand();
        open_.operand = sets_.ranges.size;
        open_.operation = operation;
        open_.has_operand = false;
    }

    constexpr void read_in_nested(int c) {
        if (!items_.is_quoting() && in_.accept_any("&& -- ~~ ||")) return begin_operand(c);
        if (!items_.is_quoting() && in_.accept('[')) {
            if (!opens_posix_form(in_)) return open_class();
            --in_.at;
        }
        items_.read_item(open_.operand);
        open_.has_operand = true;
    }

    constexpr void read_extended_operand() {
        open_.factor = sets_.ranges.size;
        if (in_.accept('!')) return void(open_.negates = !open_.negates);
        if (in_.accept('(')) return open();
        const int c = in_.peek();
        if (c != '[' && c != '\\') return in_.fail(errc::missing_operand, in_.at);
        ++in_.at;
        if (c == '[' && !opens_posix_form(in_)) {
            items_.read_draft();
        } else {
            --in_.at;
            items_.read_single();
        }
        open_.has_operand = true;
    }

    // False after the last.
    constexpr bool read_extended_operator() {
        if (open_.negates) sets_.negate(open_.factor, mode_.last_of_classes());
        combine_drafts(sets_, open_.operand, open_.factor, open_.intersects ? '&' : '+');
        const int c = in_.take();
        open_.negates = false;
        open_.intersects = c == '&';
        if (c == '&')
            open_.has_operand = false;
        else if (c == '+' || c == '|' || c == '-' || c == '^')
            begin_operand(c);
        else if (c == (outer_.size != 0 ? ')' : ']'))
            end_operand();
        else
            in_.fail(errc::unexpected_character, in_.at - 1);
        if (c == ')' && outer_.size != 0) close();
        return c != ']';
    }

    constexpr set_id finished(std::uint32_t draft, std::uint32_t start) {
        sets_.work += 40 * std::uint64_t{in_.at - start};
        return sets_.intern(draft);
    }
};

} // namespace DTRE_NAMESPACE::detail
