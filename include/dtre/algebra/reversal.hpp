// The mirror image of a Boolean expression: it matches the same texts, read from right to left. It has neither tags nor
// preferences, since it serves only to find how far back a match can start.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// A node that is being mirrored. The operand of a unary one is taken as a product.
struct mirroring {
    static constexpr node_id none = unbounded;

    node whole;
    op chain;         ///< What joins the operands.
    node_id rest;     ///< Those that are still to come.
    node_id mirrored; ///< The others.
};

constexpr mirroring begin_mirroring(node_id e, node n) {
    if (n.kind < op::sum) return {n, op::product, n.left, one_node};
    return {n, n.kind, e, n.kind == op::sum ? zero_node : n.kind == op::product ? one_node : mirroring::none};
}

template <std::size_t Capacity>
constexpr node_id end_mirroring(expression_store<boolean, Capacity>& store, node n, node_id mirrored) {
    switch (n.kind) {
    case op::star:
    case op::repeat: return store.repeat(mirrored, counts_of(n));
    case op::complement: return store.complement(mirrored);
    case op::determinised: return store.determinised(mirrored);
    case op::ahead:
    case op::not_ahead: return store.lookbehind(mirrored, n.kind == op::not_ahead);
    case op::behind:
    case op::not_behind: return store.lookahead(mirrored, n.kind == op::not_behind);
    default: return mirrored;
    }
}

/// The lookaheads of `e` must be bounded, since they become lookbehinds.
template <std::size_t Capacity>
constexpr node_id reversed(expression_store<boolean, Capacity>& store, node_id e) {
    buffer<mirroring, Capacity> outer;
    for (mirroring open{{}, op::product, e, one_node};;) {
        if (open.rest == mirroring::none) {
            e = end_mirroring(store, open.whole, open.mirrored);
            if (outer.size == 0) return e;
            open = outer.at[--outer.size];
        } else {
            const bool more = store.nodes.at[open.rest].kind == open.chain;
            e = more ? store.nodes.at[open.rest].left : open.rest;
            open.rest = more ? store.nodes.at[open.rest].right : mirroring::none;
            if (store.nodes.at[e].kind > op::tag) {
                outer.push(open);
                open = begin_mirroring(e, store.nodes.at[e]);
                continue;
            }
            if (store.nodes.at[e].kind == op::tag) e = one_node;
        }
        open.mirrored = open.chain == op::product          ? store.product(e, open.mirrored)
                        : open.chain == op::sum            ? store.sum(e, open.mirrored)
                        : open.mirrored == mirroring::none ? e
                                                           : store.conjunction(open.mirrored, e);
    }
}

} // namespace DTRE_NAMESPACE::detail
