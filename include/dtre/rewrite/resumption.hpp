// The pattern for the later searches of one that has \G, which holds where a search starts.
//
// To the engines \G is \A, which is right for the first search and at every place past the start. So a later search
// first tries its start with \G taken to hold, and then the places after it: for `\Ga|b` it is `a|b|.+?\K(?:\Aa|b)`.
// As one anchored pattern, that can remember from one search to the next what lies ahead, and so stays linear.
//
// A lookbehind can see the start of the search from any later place. So there \G becomes the `entry_mark` of the store,
// and the context remembers where the automaton was entered.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/paths.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

constexpr bool is_start_of_search(node n, node operand) {
    return n.kind == op::not_behind && (n.traits & ~operand.traits & trait::resumes) != 0;
}

/// Whether `e` has \G in a lookbehind.
template <std::size_t Capacity>
constexpr bool looks_back_for_start(rewrite_context<Capacity>& rewriting, node_id e) {
    const std::uint32_t base = rewriting.operands.size;
    bool found = false;
    for (rewriting.operands.push(e); !found && rewriting.operands.size > base;)
        for (e = rewriting.pop(); !found && rewriting.has(e, trait::resumes) && rewriting.pays(20);
             e = rewriting.at(e).left) {
            const node n = rewriting.at(e);
            found = (n.kind == op::behind || n.kind == op::not_behind) && rewriting.has(n.left, trait::resumes);
            if (has_right_operand(n.kind)) rewriting.operands.push(n.right);
        }
    rewriting.operands.size = base;
    return found;
}

/// `e` with `other` in place of each \G.
template <std::size_t Capacity>
DTRE_OUTLINE constexpr node_id with_start_as(rewrite_context<Capacity>& rewriting, node_id e, node_id other) {
    if (!rewriting.has(e, trait::resumes)) return e;
    if (is_start_of_search(rewriting.at(e), rewriting.at(rewriting.at(e).left))) return other;
    if constexpr (Capacity == on_heap)
        if (rewriting.calls.intercepts())
            return rewriting.calls.make(rewriting,
                                        [&rewriting, e, other] { return with_start_as(rewriting, e, other); });
    return rewriting.changed(e, trait::resumes,
                             [&](node_id operand) { return with_start_as(rewriting, operand, other); });
}

/// The `resumption` of a pattern whose root is `e`. The mark is a letter of no set, so no text can stand in for it.
template <std::size_t Capacity>
constexpr node_id resumption_of(rewrite_context<Capacity>& rewriting, node_id e) {
    if (!looks_back_for_start(rewriting, e)) return paths<Capacity>(rewriting, true).split(e, {one_node, one_node});
    rewriting.pattern.start_mark = rewriting.store.make(op::letters, 0, 0, empty_set);
    return with_start_as(rewriting, e, rewriting.store.lookbehind(rewriting.pattern.start_mark, false));
}

/// Unless it `searches`, only the start is tried.
template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> resumed_pattern(parsed_pattern<Capacity> pattern, bool searches) {
    auto& store = pattern.parser.atoms.store;
    node_id e = pattern.resumption;
    if (searches && !is_anchored(store.nodes, pattern.roots.at[0], op::not_behind)) {
        const node_id later = pattern.start_mark != zero_node ? e : pattern.roots.at[0];
        const node_id found = store.product(store.tag(2 * pattern.start_marker + 1), later);
        const node_id skipped = store.repeat(store.letters(alphabet_set), {1, unbounded}, trait::lazy);
        e = store.sum(e, store.product(skipped, store.product(store.tag(2 * pattern.start_marker), found)));
    }
    store.entry_mark = pattern.start_mark;
    pattern.narrow_to(e);
    pattern.is_resumed = true;
    return pattern;
}

} // namespace DTRE_NAMESPACE::detail
