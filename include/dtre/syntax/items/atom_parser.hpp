// Reads the parts of a pattern that do not nest: letters, classes and anchors.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/items/class_parser.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/escapes.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/line_ends.hpp>
#include <dtre/syntax/items/named_sets.hpp>
#include <dtre/syntax/items/set_operations.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct atom {
    node_id expression;
    errc unrepeatable; ///< What is wrong with a quantifier after it, if anything.
};

template <semiring K, std::size_t Capacity>
class atom_parser {
public:
    expression_store<K, Capacity> store;
    cursor in;
    reading_mode mode;
    bool names_line_end = false; ///< The pattern has \r or \n as such, alone or in a class.

    constexpr atom_parser() { cached_.extend(2 * cache_size); }

    /// For a parser on the heap. Nothing can be read afterwards.
    constexpr void discard_caches() { cached_ = {}; }

    /// Reads the atom that starts with `c`, which is the next character.
    constexpr atom read(int c) {
        const std::uint32_t start = in.at;
        if (c >= 0x80) return letter_atom(read_letter(in, mode), start);
        ++in.at;
        switch (c) {
        case '\\': return escape_atom(read_escape(in, mode, false), start);
        case '[': return bracket_atom(start);
        case '.': return {dot((mode.flags & flag::dot_all) != 0), errc::none};
        case '^': return {edge_of_line(store, op::not_behind, mode), errc::nothing_to_repeat};
        case '$': return {edge_of_line(store, op::not_ahead, mode), errc::nothing_to_repeat};
        default: return {literal(static_cast<letter>(c)), errc::none};
        }
    }

    /// Reads one character of \Q...\E.
    constexpr atom read_quoted() {
        const std::uint32_t start = in.at;
        return letter_atom(read_letter(in, mode), start);
    }

    /// Reads from just after the `(?[` at `start`.
    constexpr atom read_extended_class(std::uint32_t start) {
        const flag_set flags = (mode.flags | flag::spaced_classes) & ~flag::set_operations;
        set_operation_parser<Capacity> parser(in, store.sets, {mode.letters, flags});
        const set_id set = parser.read_extended(start);
        return class_atom(set, parser.names_line_end());
    }

private:
    // Letters and named classes come up again and again, and making one is dear in constant evaluation. A cache has a
    // row for each ASCII character, and a column for each state of (?i) and (?u). It serves no rare flag.
    static constexpr std::uint32_t cache_size = 4 * 128;
    buffer<node_id, Capacity == on_heap ? on_heap : 2 * cache_size> cached_; // Letters, and then classes.

    [[nodiscard]] constexpr std::size_t cache_slot(letter c) const {
        return static_cast<std::size_t>(c) + ((mode.flags & flag::caseless) != 0 ? 128 : 0) +
               ((mode.flags & flag::unicode) != 0 ? 256 : 0);
    }

    // Those in the text of \X do not count, and that is read without the pattern's flags.
    constexpr void note_line_end(bool is_named) {
        names_line_end = names_line_end || (is_named && mode.flags >= flag::first_line_end);
    }

    constexpr node_id literal(letter a) {
        if (a <= '\r') note_line_end(is_cr_or_lf(a));
        const bool is_cached = a < 128 && ((mode.flags & flag::rare) == 0 || (mode.flags & flag::caseless) == 0);
        const std::size_t slot = is_cached ? cache_slot(a) : 0;
        if (is_cached && cached_.at[slot] != zero_node) return cached_.at[slot];
        const std::uint32_t draft = store.sets.ranges.size;
        add_range(store.sets, a, a, mode);
        const node_id e = store.letters(store.sets.intern(draft));
        return is_cached ? cached_.at[slot] = e : e;
    }

    constexpr node_id named_class(int name, std::uint32_t start) {
        const bool is_cached = (name | 0x20) != 'p' && (mode.flags & flag::rare) == 0;
        const std::size_t slot = cache_size + cache_slot(static_cast<letter>(name));
        if (is_cached && cached_.at[slot] != zero_node) return cached_.at[slot];
        const std::uint32_t draft = store.sets.ranges.size;
        read_named_class(in, store.sets, name, mode, start);
        const node_id e = store.letters(store.sets.intern(draft));
        return is_cached ? cached_.at[slot] = e : e;
    }

    constexpr atom bracket_atom(std::uint32_t start) {
        if (in.peek() == '[' && !mode.is_script() && in.accept_any("[:<:]] [:>:]]"))
            return {word_edge(store, named_class('w', start), in.text[in.at - 4] == '<'), errc::nothing_to_repeat};
        if ((mode.flags & flag::set_operations) != 0) return nested_class();
        class_parser<Capacity> parser(in, store.sets, mode);
        const set_id set = parser.read();
        return class_atom(set, parser.names_line_end);
    }

    constexpr atom nested_class() {
        set_operation_parser<Capacity> parser(in, store.sets, mode);
        const set_id set = parser.read_nested();
        return class_atom(set, parser.names_line_end());
    }

    constexpr atom class_atom(set_id set, bool with_line_end) {
        note_line_end(with_line_end);
        return {store.letters(set), errc::none};
    }

    constexpr node_id dot(bool newline_too) {
        if (newline_too) return store.letters(store.sets.between(0, mode.last_of_classes()));
        return letter_of_line(store, mode);
    }

    constexpr atom letter_atom(symbol s, std::uint32_t start) {
        if (s.kind == symbol::literal) return {literal(s.value), errc::none};
        if ((mode.flags & flag::caseless) != 0) in.fail(errc::needs_unicode, start);
        if (mode.letters != letter_kind::bytes) return {literal(s.value), errc::needs_unicode};
        const auto code_point = static_cast<char32_t>(s.value);
        node_id bytes = one_node;
        for (std::uint32_t i = utf8_length(code_point); i-- > 0;)
            bytes = store.product(literal(utf8_byte(code_point, i)), bytes);
        return {bytes, errc::needs_unicode};
    }

    constexpr atom escape_atom(symbol s, std::uint32_t start) {
        if (s.kind != symbol::named) return letter_atom(s, start);
        switch (s.value) {
        case 'A': return {store.lookbehind(store.letters(alphabet_set), true), errc::nothing_to_repeat};
        case 'z': return {store.lookahead(store.letters(alphabet_set), true), errc::nothing_to_repeat};
        case 'Z': return {end_of_last_line(store, mode), errc::nothing_to_repeat};
        case 'b':
        case 'B': return {word_boundary(store, named_class('w', start), s.value == 'B'), errc::nothing_to_repeat};
        case 'R':
            return {line_break(store, (mode.flags & flag::only_cr_and_lf) != 0 ? one_letter(store, '\n')
                                                                               : named_class('v', start)),
                    errc::none};
        case 'N': return {dot(false), errc::none};
        case 'C': // One unit, which is a letter only where those are bytes.
            if (mode.letters != letter_kind::bytes) in.fail(errc::unknown_escape, start);
            return {dot(true), errc::none};
        default: return {named_class(static_cast<int>(s.value), start), errc::none};
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
