// The form of a lookbehind whose groups are found from right to left.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// It matches the reverse of what `e` does. Unlike a plain reversal it keeps the preferences and the groups, each of
/// which starts where it ended.
template <std::size_t Capacity>
DTRE_OUTLINE constexpr node_id mirrored(rewrite_context<Capacity>& rewriting, node_id e) {
    auto& store = rewriting.store;
    const node n = rewriting.at(e);
    if (!has_left_operand(n.kind))
        return n.kind == op::tag && !rewriting.has(e, trait::clears) ? store.tag(n.right ^ 1) : e;
    if constexpr (Capacity == on_heap)
        if (rewriting.calls.intercepts())
            return rewriting.calls.make(rewriting, [&rewriting, e] { return mirrored(rewriting, e); });
    const auto mirror = [&rewriting](node_id operand) { return mirrored(rewriting, operand); };
    if (n.kind != op::product && !is_lookaround(n.kind)) return rewriting.changed(e, 0, mirror);
    const typename rewrite_context<Capacity>::visit going(rewriting);
    if (!going) return e;
    if (n.kind == op::ahead || n.kind == op::not_ahead)
        return store.lookbehind(mirror(n.left), n.kind == op::not_ahead);
    if (n.kind != op::product) return store.lookahead(mirror(n.left), n.kind == op::not_behind);
    node_id done = one_node;
    while (e != one_node && rewriting.pays(20))
        done = store.product(mirror(take_operand(store.nodes, op::product, e, one_node)), done);
    return done;
}

} // namespace DTRE_NAMESPACE::detail
