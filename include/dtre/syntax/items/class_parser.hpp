// Reads the classes of a pattern: [^a-z[:digit:]_], \w, \p{Lu}.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/escapes.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/named_sets.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

constexpr bool is_cr_or_lf(letter a) { return a == '\r' || a == '\n'; }

/// Whether the `[` that was just taken opens a form like [:name:], [.name.] or [=name=], be the name known or not.
constexpr bool opens_posix_form(const cursor& in) {
    const int mark = in.peek();
    if (mark != ':' && mark != '.' && mark != '=') return false;
    for (std::uint32_t i = 1; in.peek(i) != end_of_text; ++i) {
        const int c = in.peek(i);
        const int next = in.peek(i + 1);
        if (c == ']' || (c == '[' && next == mark)) return false;
        if (c == mark && next == ']') return true;
        if (c == '\\' && (next == ']' || next == '\\')) ++i;
    }
    return false;
}

/// Adds the class that the escape at `start` names, whose letter `name` was just read.
template <std::size_t Capacity>
constexpr void read_named_class(cursor& in, letter_sets<Capacity>& sets, int name, reading_mode mode,
                                std::uint32_t start) {
    const std::uint32_t draft = sets.ranges.size;
    const int kind = name | 0x20;
    bool negated = name != kind;
    if (kind == 'p') {
        if (!mode.beyond_bytes() && !mode.has_properties(0)) return in.fail(errc::needs_unicode, start);
        if (in.at == in.size) return in.fail(errc::malformed_escape, start);
        const bool braced = in.accept('{');
        while (braced && is_blank(in.peek())) ++in.at;
        negated = negated != (braced && in.accept('^'));
        const std::string_view property =
            braced ? in.until('}', errc::malformed_escape, start) : std::string_view(in.text + in.at++, 1);
        if (!add_members(sets, unicode::property(property, (mode.flags & flag::caseless) != 0), mode))
            in.fail(errc::unknown_property, start);
    } else if (kind == 'd' || kind == 'w' || kind == 's' || kind == 'h' || kind == 'v') {
        add_escape_class(sets, kind, mode);
    } else {
        return in.fail(errc::unknown_escape, start);
    }
    if (negated) sets.negate(draft, mode.last_of_classes());
}

/// Reads a class, or for set_operations.hpp the parts of one.
template <std::size_t Capacity>
class class_parser {
public:
    bool names_line_end = false; ///< A member or a bound is written as \r or \n.

    constexpr class_parser(cursor& in, letter_sets<Capacity>& sets, reading_mode mode)
        : in_(in), sets_(sets), mode_(mode) {}

    /// From just after its `[`.
    constexpr set_id read() {
        const std::uint32_t start = in_.at - 1;
        const std::uint32_t draft = sets_.ranges.size;
        if (opens_posix_form(in_) && !mode_.is_script()) in_.fail(errc::posix_class_outside_class, start);
        read_draft();
        sets_.work += 40 * std::uint64_t{in_.at - start};
        return sets_.intern(draft);
    }

    constexpr void read_draft() {
        const std::uint32_t start = in_.at - 1;
        const std::uint32_t draft = sets_.ranges.size;
        const bool negated = accept_caret();
        for (bool is_first = true; peek() != end_of_text && !is_at_end(is_first); is_first = false) read_item(draft);
        if (!in_.accept(']')) in_.fail(errc::unclosed_class, start);
        if (negated) sets_.negate(draft, mode_.last_of_classes());
    }

    constexpr bool accept_caret() { return peek() == '^' && !quoting_ && in_.accept('^'); }
    [[nodiscard]] constexpr bool is_quoting() const { return quoting_; }

    /// A `]` that comes first is a member, but in ECMAScript.
    constexpr bool is_at_end(bool is_first) { return peek() == ']' && !quoting_ && (!is_first || mode_.is_script()); }

    /// Adds a member or a range to `draft`.
    constexpr void read_item(std::uint32_t draft) {
        read_member_or_range();
        // [\w\w\w...] must not take memory in proportion to its length.
        if (sets_.ranges.size - draft < 2 * tidy_size_ + 4096) return;
        sets_.normalise(draft);
        tidy_size_ = sets_.ranges.size - draft;
    }

    constexpr void read_single() {
        const symbol member = read_member();
        add(member, member);
    }

    /// The next character that means something.
    constexpr int peek() {
        for (;;) {
            const int c = in_.peek();
            if (c == '\\' && !mode_.is_script() && (in_.peek(1) == 'E' || (in_.peek(1) == 'Q' && !quoting_))) {
                quoting_ = in_.peek(1) == 'Q';
                in_.at += 2;
            } else if ((c == ' ' || c == '\t') && (mode_.flags & flag::spaced_classes) != 0 && !quoting_) {
                ++in_.at;
            } else {
                return c;
            }
        }
    }

private:
    static constexpr letter posix_class = 0; // In place of the letter of an escape.

    cursor& in_;
    letter_sets<Capacity>& sets_;
    reading_mode mode_;
    std::uint32_t tidy_size_ = 0;
    bool quoting_ = false;

    constexpr void read_member_or_range() {
        const std::uint32_t start = in_.at;
        const symbol first = read_member();
        if (peek() != '-' || quoting_ || (in_.peek(1) == '-' && (mode_.flags & flag::set_operations) != 0))
            return add(first, first);
        ++in_.at;
        if (const int c = peek(); c == end_of_text || (c == ']' && !quoting_)) return add_with_dash(first);
        const symbol last = read_member();
        // As in ECMAScript, `[\w-_]` has no range, but three members.
        if (first.kind == symbol::named && first.value != posix_class) return add_with_dash(last);
        if (last.kind == symbol::named && mode_.is_script()) return add_with_dash(first);
        if (first.kind == symbol::named || last.kind == symbol::named) return in_.fail(errc::class_in_range, start);
        if (last.value < first.value) return in_.fail(errc::reversed_range, start);
        add(first, last);
    }

    constexpr void add(symbol first, symbol last) {
        if (first.kind != symbol::literal) return;
        add_range(sets_, first.value, last.value, mode_);
        names_line_end = names_line_end || is_cr_or_lf(first.value) || is_cr_or_lf(last.value);
    }

    constexpr void add_with_dash(symbol member) {
        sets_.ranges.push({'-', '-'});
        add(member, member);
    }

    // Returns a letter, or adds a named class.
    constexpr symbol read_member() {
        const std::uint32_t start = in_.at;
        const auto c = static_cast<unsigned char>(in_.text[in_.at]);
        if (c >= 0x80 || (c == '\\' && !quoting_)) {
            const symbol member =
                c == '\\' && in_.accept('\\') ? read_escape(in_, mode_, true) : read_letter(in_, mode_);
            if (member.kind == symbol::multibyte) in_.fail(errc::needs_unicode, start);
            if (member.kind == symbol::named)
                read_named_class(in_, sets_, static_cast<int>(member.value), mode_, start);
            return member;
        }
        ++in_.at;
        if (c != '[' || quoting_ || !opens_posix_form(in_)) return {symbol::literal, c};
        read_posix_class(start);
        return {symbol::named, posix_class};
    }

    constexpr void read_posix_class(std::uint32_t start) {
        const std::uint32_t draft = sets_.ranges.size;
        if (!in_.accept(':')) return in_.fail(errc::unknown_posix_class, start);
        const bool negated = in_.accept('^');
        const std::string_view name = in_.until(':', errc::unknown_posix_class, start);
        if (!in_.accept(']') || !add_posix_class(sets_, name, mode_)) in_.fail(errc::unknown_posix_class, start);
        if (negated) sets_.negate(draft, mode_.last_of_classes());
    }
};

} // namespace DTRE_NAMESPACE::detail
