// Anchors, word boundaries, \R, \X and possessive letters, each written with lookarounds, so that the algebra needs no
// rule for them.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <semiring K, std::size_t Capacity>
constexpr node_id one_letter(expression_store<K, Capacity>& store, letter a) {
    return store.letters(store.sets.between(a, a));
}

/// \b is (?<=\w)(?!\w)|(?<!\w)(?=\w), and \B the same with the lookaheads exchanged.
template <semiring K, std::size_t Capacity>
constexpr node_id word_boundary(expression_store<K, Capacity>& store, node_id word, bool negated) {
    const node_id after_word = store.product(store.lookbehind(word, false), store.lookahead(word, !negated));
    return store.sum(after_word, store.product(store.lookbehind(word, true), store.lookahead(word, negated)));
}

/// [[:<:]] is (?<!\w)(?=\w), and [[:>:]] is (?<=\w)(?!\w).
template <semiring K, std::size_t Capacity>
constexpr node_id word_edge(expression_store<K, Capacity>& store, node_id word, bool is_start) {
    const node_id before = store.lookbehind(word, is_start);
    return store.product(before, store.lookahead(word, !is_start));
}

/// \G holds where a search starts. That is \A for the first search, and rewrite/resumption.hpp serves the others.
template <semiring K, std::size_t Capacity>
constexpr node_id start_of_search(expression_store<K, Capacity>& store) {
    const node_id start = store.lookbehind(store.letters(alphabet_set), true);
    const node n = store.nodes.at[start];
    return store.make(n.kind, n.traits | trait::resumes, n.left, n.right);
}

/// \K, as a tag that has no slot yet.
template <semiring K, std::size_t Capacity>
constexpr node_id restart(expression_store<K, Capacity>& store) {
    return store.make(op::tag, trait::nullable | trait::tagged | trait::raw | trait::restarts, 0, 0);
}

/// \X: an extended grapheme cluster, by the rules of UAX #29. It is written so as to look only one letter ahead.
inline constexpr const char* grapheme_cluster = R"((?x:
    \r\n?+ | [\n\p{gcb=CN}] | \p{gcb=PP}++ (?![^\r\n\p{gcb=CN}])
  | \p{gcb=PP}*+
    (?: \p{gcb=L}*+ (?: [\p{gcb=V}\p{gcb=LV}] \p{gcb=V}*+ | \p{gcb=LVT} ) \p{gcb=T}*+
      | \p{gcb=L}++ (?![\p{gcb=V}\p{gcb=LV}\p{gcb=LVT}])
      | \p{gcb=T}++
      | \p{gcb=RI} \p{gcb=RI}?+
      | \p{ExtPict} (?: \p{gcb=EX}*+ \p{gcb=ZWJ} \p{ExtPict} )* \p{gcb=EX}*+
        (?: \p{gcb=ZWJ} (?!\p{ExtPict}) | (?!\p{gcb=ZWJ}) )
      | \p{InCB=Consonant}
        (?: \p{InCB=Extend}*+ \p{InCB=Linker} [\p{InCB=Extend}\p{InCB=Linker}]*+ \p{InCB=Consonant} )* \p{InCB=Extend}*+
        (?: \p{InCB=Linker} [\p{InCB=Extend}\p{InCB=Linker}]*+ (?!\p{InCB=Consonant}) | (?!\p{InCB=Linker}) )
      | [^\r\n\p{gcb=CN}\p{gcb=PP}\p{gcb=L}\p{gcb=V}\p{gcb=T}\p{gcb=LV}\p{gcb=LVT}\p{gcb=RI}\p{ExtPict})"
                                                R"(\p{InCB=Consonant}] )
    [\p{gcb=EX}\p{gcb=ZWJ}\p{gcb=SM}]*+ ))";

/// Whether every match of `e` starts with \A, if `edge` is `op::not_behind`, or ends with \z, if it is `op::not_ahead`.
/// Since nothing comes before the one or after the other, any factor will do. It looks only so many `levels` deep, to
/// spare the stack.
template <std::size_t Capacity>
constexpr bool is_anchored(const buffer<node, Capacity>& nodes, node_id e, op edge, std::uint32_t levels = 128) {
    const trait_set looks = edge == op::not_behind ? trait::looks_behind : trait::looks_ahead;
    for (; levels != 0 && (nodes.at[e].traits & looks) != 0; e = nodes.at[e].right) {
        const node n = nodes.at[e];
        if (n.kind == edge) return nodes.at[n.left].kind == op::letters && nodes.at[n.left].right == alphabet_set;
        if (n.kind != op::sum && n.kind != op::product) return false;
        const bool first = (nodes.at[n.left].traits & looks) != 0 && is_anchored(nodes, n.left, edge, levels - 1);
        if (first == (n.kind == op::product)) return first;
    }
    return false;
}

/// A class that an assertion at one end of a match forbids just outside it. The edge of the text is never forbidden.
struct exclusion {
    node_id letters;  ///< Null if the assertion is of another sort.
    bool is_boundary; ///< It is \b, which is an exclusion only if the letter just inside is in the class.
};

/// `side` is `op::not_behind` for the start of a match, and `op::not_ahead` for its end.
template <std::size_t Capacity>
constexpr exclusion exclusion_of(const buffer<node, Capacity>& nodes, node_id assertion, op side) {
    const node n = nodes.at[assertion];
    if (n.kind == side) return {nodes.at[n.left].kind == op::letters ? n.left : zero_node, false};
    if (n.kind != op::sum || nodes.at[n.left].kind != op::product) return {};
    const node_id word = nodes.at[nodes.at[n.left].left].left;
    const auto is = [&](node_id e, op kind) { return nodes.at[e].kind == kind && nodes.at[e].left == word; };
    const auto is_pair = [&](node_id e, op first, op second) {
        return nodes.at[e].kind == op::product && is(nodes.at[e].left, first) && is(nodes.at[e].right, second);
    };
    const bool is_boundary = is_pair(n.left, op::behind, op::not_ahead) &&
                             is_pair(n.right, op::not_behind, op::ahead) && nodes.at[word].kind == op::letters;
    return {is_boundary ? word : zero_node, is_boundary};
}

/// \R is \r\n|(?!\r\n)\v, here in a form that looks only one letter ahead.
template <semiring K, std::size_t Capacity>
constexpr node_id line_break(expression_store<K, Capacity>& store, node_id vertical) {
    const node_id cr = one_letter(store, '\r');
    const node_id lf = one_letter(store, '\n');
    const node_id from_cr = store.product(cr, store.sum(lf, store.lookahead(lf, true)));
    return store.sum(from_cr, store.product(store.lookahead(cr, true), vertical));
}

/// C{n,m}+ is C{m}|C{n,m-1}(?!C), for one letter C.
template <semiring K, std::size_t Capacity>
constexpr node_id possessive(expression_store<K, Capacity>& store, node_id c, counts n) {
    if (n.min == n.max) return store.repeat(c, n);
    const node_id stop = store.lookahead(c, true);
    if (n.max == unbounded) return store.product(store.repeat(c, n), stop);
    const node_id full = store.repeat(c, {n.max, n.max});
    return store.sum(full, store.product(store.repeat(c, {n.min, n.max - 1}), stop));
}

} // namespace DTRE_NAMESPACE::detail
