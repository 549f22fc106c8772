// Reads the parts of the algebraic syntax that do not nest: \z, \e, letters, classes and weights.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/escapes.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// Whether `c` needs a backslash to be a letter, outside a class.
constexpr bool is_algebraic_operator(int c) {
    switch (c) {
    case '+':
    case '%':
    case '&':
    case ':':
    case '!':
    case '.':
    case '*':
    case '?':
    case '<':
    case '>':
    case '{':
    case '}':
    case '[':
    case ']':
    case '(':
    case ')':
    case '\\': return true;
    default: return false;
    }
}

template <semiring K, std::size_t Capacity>
class algebraic_atoms {
public:
    expression_store<K, Capacity> store;
    cursor in;
    reading_mode mode;

    constexpr node_id read() {
        if (in.accept('\\', 'z')) return zero_node;
        if (in.accept('\\', 'e')) return one_node;
        if (in.accept('[')) return store.letters(read_class());
        const letter a = read_member();
        return store.letters(store.sets.between(a, a));
    }

    /// Reads <k> as the expression <k>1, which the identities of the product turn into a left or a right weight.
    constexpr node_id read_weight() {
        const std::uint32_t start = in.at++;
        std::string_view text = in.until('>', errc::bad_weight, start);
        while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
        while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
        store.work += 200 + 20 * text.size();
        if constexpr (requires { K::parse(text); })
            if (const auto k = K::parse(text)) return store.left_weight(*k, one_node);
        in.fail(errc::bad_weight, start);
        return zero_node;
    }

private:
    constexpr letter read_member() {
        const std::uint32_t start = in.at;
        const letter a = in.accept('\\')                      ? read_escaped(start)
                         : mode.letters == letter_kind::bytes ? static_cast<letter>(in.take())
                                                              : read_letter(in, mode).value;
        if (!holds(store.sets, alphabet_set, a)) in.fail(errc::outside_alphabet, start);
        return a;
    }

    constexpr letter read_escaped(std::uint32_t start) {
        if (in.accept('v')) return '\v';
        if (in.peek() == 'e' || in.peek() == 'g' || in.peek() == 'k') in.fail(errc::unknown_escape, start);
        const symbol escaped = read_escape(in, mode, true);
        if (escaped.kind != symbol::literal) in.fail(errc::unknown_escape, start);
        return escaped.value;
    }

    constexpr set_id read_class() {
        const std::uint32_t start = in.at - 1;
        const std::uint32_t draft = store.sets.ranges.size;
        const bool negated = in.accept('^');
        if (!negated && in.peek() == ']') in.fail(errc::unexpected_character, in.at);
        while (in.at < in.size && in.peek() != ']') read_range();
        if (!in.accept(']')) in.fail(errc::unclosed_class, start);
        if (!negated) store.sets.negate(draft, last_letter);
        negate_in_alphabet(store.sets, store.sets, draft);
        store.work += 40 * std::uint64_t{in.at - start};
        return store.sets.intern(draft);
    }

    constexpr void read_range() {
        const std::uint32_t start = in.at;
        const letter first = read_member();
        const bool range = in.peek(1) != ']' && in.peek(1) != end_of_text && in.accept('-');
        const letter last = range ? read_member() : first;
        if (last < first) return in.fail(errc::reversed_range, start);
        store.sets.ranges.push({first, last});
    }
};

} // namespace DTRE_NAMESPACE::detail
