// The loops of ECMAScript, which differ from Perl's in two ways. Each pass clears the groups of the one before. And a
// pass that is not needed fails if it matches nothing, where in Perl it ends the loop.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct script_loop {
    node_id body;
    counts times;
    trait_set laziness;
    slice groups;        ///< The numbers of those in the body.
    bool may_be_empty;   ///< The body.
    bool is_referred_to; ///< Some reference may see a group before the pass has set it.
    bool is_backward;    ///< In a lookbehind, where a pass starts at its end.
};

/// A group that is a factor of the body is set again by every pass, and need not be cleared.
template <semiring K, std::size_t Capacity>
constexpr node_id clearing_of(expression_store<K, Capacity>& store, const script_loop& loop) {
    node_id clearing = one_node;
    node_id rest = loop.is_referred_to ? one_node : loop.body;
    for (std::uint32_t group = loop.groups.first, next_sure = 0; group < loop.groups.last; ++group) {
        while (next_sure < group && rest != one_node)
            if (const node n = store.nodes.at[take_operand(store.nodes, op::product, rest, one_node)]; opens_group(n))
                next_sure = n.right / 2;
        if (group != next_sure) clearing = store.product(store.clearing(group), clearing);
    }
    return clearing;
}

/// E{n,m} is E{n} and then E'{0,m-n}, where E' is E without its empty matches. Only the groups of a lookbehind could
/// tell that from a plain loop there, and the parser refuses those.
template <semiring K, std::size_t Capacity>
constexpr node_id make_script_loop(expression_store<K, Capacity>& store, const script_loop& loop) {
    const counts n = loop.times;
    const bool clears = n.max > 1 && (store.nodes.at[loop.body].traits & trait::tagged) != 0;
    const node_id clearing = clears ? clearing_of(store, loop) : one_node;
    const auto pass = [&](node_id e) {
        return loop.is_backward ? store.product(e, clearing) : store.product(clearing, e);
    };
    if (!loop.may_be_empty || n.min == n.max || loop.is_backward)
        return store.repeat(pass(loop.body), n, loop.laziness);
    const trait_set traits = (store.nodes.at[loop.body].traits & trait::inherited) | trait::raw | trait::unresolved;
    const node_id optional = store.repeat(pass(store.make(op::proper, traits, loop.body, 0)),
                                          {0, n.max == unbounded ? n.max : n.max - n.min}, loop.laziness);
    return store.product(store.repeat(n.min > 1 ? pass(loop.body) : loop.body, {n.min, n.min}), optional);
}

} // namespace DTRE_NAMESPACE::detail
