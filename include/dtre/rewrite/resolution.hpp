// The last step of reading a pattern that has references to groups, ECMAScript's loops on what can match nothing, or
// line ends of two letters. It leaves a pattern that could have been written without them, in a store of its own.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/transfer.hpp>
#include <dtre/rewrite/back_references.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/syntax/pattern_parser.hpp>
#include <dtre/syntax/references.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Whether a match can have one half of \r\n at an end, and the other half outside.
struct split_line_ends {
    bool at_start;
    bool at_end;
};

template <std::size_t Capacity>
constexpr split_line_ends splits_line_end(rewrite_context<Capacity>& rewriting, node_id root) {
    const auto has = [&](node_id e, letter a) {
        return rewriting.at(e).kind == op::letters && rewriting.store.sets.has(rewriting.at(e).right, a);
    };
    buffer<split_line_ends, Capacity> of;
    for (node_id e = 0; e <= root && rewriting.pays(60); ++e) {
        const node n = rewriting.at(e);
        split_line_ends own = has_left_operand(n.kind) && !is_lookaround(n.kind)
                                  ? of.at[n.left]
                                  : split_line_ends{has(e, '\n'), has(e, '\r')};
        if (n.kind == op::complement) own = {true, true};
        if (has_right_operand(n.kind)) {
            const node next =
                rewriting.at(rewriting.at(n.right).kind == op::product ? rewriting.at(n.right).left : n.right);
            const bool is_product = n.kind == op::product;
            const bool hides_start = is_product && rewriting.size_of(n.left).min != 0;
            const bool hides_end = is_product && (rewriting.size_of(n.right).min != 0 ||
                                                  (next.kind == op::not_ahead && has(next.left, '\n')));
            own = {own.at_start || (!hides_start && of.at[n.right].at_start),
                   of.at[n.right].at_end || (!hides_end && own.at_end)};
        }
        of.push(own);
    }
    return rewriting.failed() ? split_line_ends{} : of.at[root];
}

/// `e`, which starts no match within \r\n, unless the search starts there. Only a match that ends there makes it do so,
/// and a pattern that cannot have one is spared the cost of \G. A rule has no \G, and a lexer must go on from there.
template <std::size_t Capacity>
constexpr node_id outside_line_ends(rewrite_context<Capacity>& rewriting, node_id e) {
    auto& store = rewriting.store;
    const auto& parser = rewriting.pattern.parser;
    const split_line_ends splits = splits_line_end(rewriting, e);
    if ((!splits.at_start && rewriting.size_of(e).min != 0) || (splits.at_end && parser.use == pattern_use::rules))
        return e;
    const bool resumes = splits.at_end && parser.use == pattern_use::captures && !parser.uses_operators;
    const node_id before = store.lookbehind(one_letter(store, '\r'), true);
    const node_id outside = store.sum(before, store.lookahead(one_letter(store, '\n'), true));
    return store.product(store.sum(outside, resumes ? start_of_search(store) : zero_node), e);
}

template <std::size_t Capacity>
constexpr node_id resolved_root(rewrite_context<Capacity>& rewriting, node_id e) {
    const auto& parser = rewriting.pattern.parser;
    node_id rest = e;
    const node first = rewriting.at(take_operand(rewriting.store.nodes, op::product, rest, one_node));
    const bool avoids_line_ends =
        first.kind == op::reference && parser.references.entries.at[first.right].kind == reference_kind::match_start;
    if (avoids_line_ends) e = rest;
    if (rewriting.has(e, trait::unresolved) && rewriting.pays(15 * std::uint64_t{e}))
        e = reference_substituter<Capacity>(rewriting, e).substituted();
    if (parser.use != pattern_use::captures) e = rewriting.untagged(e);
    if (avoids_line_ends) e = outside_line_ends(rewriting, e);
    rewriting.check_size(e);
    return e;
}

/// What is too much for the compiler stays unresolved, and is left to run time. Otherwise the job of the pattern has
/// its classes still to make.
template <std::size_t Capacity>
constexpr void resolve(parsed_pattern<Capacity>& pattern) {
    rewrite_context<Capacity> rewriting(pattern);
    buffer<node_id, on_heap> roots;
    while (roots.size < pattern.roots.size && !rewriting.failed())
        roots.push(resolved_root(rewriting, pattern.roots.at[roots.size]));
    if constexpr (Capacity != on_heap) rewriting.pays(30 * std::uint64_t{rewriting.store.nodes.size});
    if (rewriting.failed()) return rewriting.report(roots.size - 1);
    expression_store<boolean, Capacity> store;
    copy_set(rewriting.store.sets, alphabet_set, store.sets);
    transfer(rewriting.store, roots, store);
    rewriting.store = std::move(store);
    pattern.replace_roots(roots);
}

template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> resolved(parsed_pattern<Capacity> pattern) {
    resolve(pattern);
    return pattern;
}

} // namespace DTRE_NAMESPACE::detail
