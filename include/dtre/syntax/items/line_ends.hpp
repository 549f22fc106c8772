// The dot, ^, $ and \Z, which depend on what ends a line.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/named_sets.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Adds the letters that end a line by themselves. `kind` is not `crlf`, which has none.
template <std::size_t Capacity>
constexpr void add_line_ends(letter_sets<Capacity>& sets, line_end kind, reading_mode mode) {
    if (kind == line_end::any) return add_bounds(sets, escape_bounds('v'), mode);
    if (kind == line_end::script) return add_bounds(sets, U"\n\n\r\r\x2028\x2029", mode);
    if (kind == line_end::nul) sets.ranges.push({0, 0});
    if (kind == line_end::lf || kind == line_end::cr_or_lf) sets.ranges.push({'\n', '\n'});
    if (kind == line_end::cr || kind == line_end::cr_or_lf) sets.ranges.push({'\r', '\r'});
}

/// The other letters, up to `top`.
template <semiring K, std::size_t Capacity>
constexpr node_id within_line(expression_store<K, Capacity>& store, line_end kind, reading_mode mode, letter top) {
    const std::uint32_t draft = store.sets.ranges.size;
    add_line_ends(store.sets, kind, mode);
    store.sets.negate(draft, top);
    return store.letters(store.sets.intern(draft));
}

template <semiring K, std::size_t Capacity>
constexpr node_id carriage_return_and_line_feed(expression_store<K, Capacity>& store) {
    const node_id cr = one_letter(store, '\r');
    return store.product(cr, one_letter(store, '\n'));
}

/// \N, and the dot without (?s). Under (*CRLF) that is [^\r]|\r(?!\n).
template <semiring K, std::size_t Capacity>
constexpr node_id letter_of_line(expression_store<K, Capacity>& store, reading_mode mode) {
    const line_end kind = line_end_of(mode.flags);
    const node_id plain =
        within_line(store, kind == line_end::crlf ? line_end::cr : kind, mode, mode.last_of_classes());
    if (kind != line_end::crlf) return plain;
    const node_id cr = one_letter(store, '\r');
    return store.sum(plain, store.product(cr, store.lookahead(one_letter(store, '\n'), true)));
}

/// ^ if `side` is `op::not_behind`, and $ if it is `op::not_ahead`.
template <semiring K, std::size_t Capacity>
constexpr node_id edge_of_line(expression_store<K, Capacity>& store, op side, reading_mode mode) {
    if ((mode.flags & flag::multiline) == 0) return store.lookaround(side, store.letters(alphabet_set));
    const line_end kind = (mode.flags & flag::as_std_regex) != 0 ? line_end::cr_or_lf : line_end_of(mode.flags);
    if (kind != line_end::crlf) return store.lookaround(side, within_line(store, kind, mode, mode.last_of_alphabet()));
    const node_id at_pair =
        store.lookaround(side == op::not_ahead ? op::ahead : op::behind, carriage_return_and_line_feed(store));
    return store.sum(at_pair, store.lookaround(side, store.letters(alphabet_set)));
}

/// \Z is (?=\n?\z), or the same with another line end.
template <semiring K, std::size_t Capacity>
constexpr node_id end_of_last_line(expression_store<K, Capacity>& store, reading_mode mode) {
    const node_id end = store.lookahead(store.letters(alphabet_set), true);
    const line_end kind = line_end_of(mode.flags);
    const std::uint32_t draft = store.sets.ranges.size;
    add_line_ends(store.sets, kind, mode);
    node_id last = store.letters(store.sets.intern(draft));
    if (may_be_pair(kind)) last = store.sum(carriage_return_and_line_feed(store), last);
    return store.lookahead(store.product(store.repeat(last, {0, 1}), end), false);
}

} // namespace DTRE_NAMESPACE::detail
