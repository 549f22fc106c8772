// Makes a lookaround from its alternatives.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/operand_stack.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// One with groups stays raw, for rewrite/late_groups.hpp. Its `right` then says whether those are found `backward`.
template <semiring K, std::size_t Capacity>
constexpr node_id lookaround_of(expression_store<K, Capacity>& store, node_id e, bool behind, bool negated,
                                bool backward = false) {
    const op kind = behind ? (negated ? op::not_behind : op::behind) : (negated ? op::not_ahead : op::ahead);
    const trait_set traits = store.nodes.at[e].traits;
    if ((traits & trait::tagged) == 0) return store.lookaround(kind, e);
    const trait_set own =
        trait::raw | (behind ? trait::looks_behind : trait::looks_ahead) | (negated ? 0 : trait::tagged);
    return store.make(kind, (traits & trait::deep) | own, e, backward ? 1 : 0);
}

/// The groups of a lookbehind are those of its first alternative that matches, and only then of the longest match. So
/// if the alternatives on the stack have groups, this is the sum of a lookbehind for each. Otherwise it is null.
template <semiring K, std::size_t Capacity>
constexpr node_id lookbehinds_apart(expression_store<K, Capacity>& store, const operand_stack<K, Capacity>& stack) {
    trait_set traits = 0;
    for (std::uint32_t i = stack.open.alternatives; i < stack.items.size; ++i)
        traits |= store.nodes.at[stack.items.at[i]].traits;
    node_id sum = zero_node;
    for (std::uint32_t i = stack.items.size; (traits & trait::tagged) != 0 && i-- > stack.open.alternatives;)
        sum = store.sum(lookaround_of(store, stack.items.at[i], true, false), sum);
    return sum;
}

/// As much of the operand of a lookbehind without groups as tells whether it matches. Of `\w+=` that is `\w=`, which
/// has a bound.
template <semiring K, std::size_t Capacity>
constexpr node_id needed_end_of(expression_store<K, Capacity>& store, node_id e) {
    for (node_id rest = e; rest != one_node; e = rest) {
        const node first = store.nodes.at[take_operand(store.nodes, op::product, rest, one_node)];
        if ((first.traits & trait::nullable) != 0) continue;
        if (first.kind != op::repeat) break;
        const std::uint32_t passes = counts_of(first).min;
        return store.product(store.repeat(first.left, {passes, passes}), rest);
    }
    return e;
}

/// Cuts the alternatives on the stack, which are those of a lookbehind, to their needed ends. Says whether all of them
/// then have a bound.
template <semiring K, std::size_t Capacity>
constexpr bool shorten_lookbehind(expression_store<K, Capacity>& store, measures<Capacity>& measured,
                                  operand_stack<K, Capacity>& stack) {
    bool has_bound = true;
    store.work += 15 * std::uint64_t{store.nodes.size - measured.of.size};
    for (std::uint32_t i = stack.open.alternatives; i < stack.items.size; ++i) {
        node_id& e = stack.items.at[i];
        if (measured.take(store.nodes, e).max != unbounded) continue;
        if ((store.nodes.at[e].traits & trait::tagged) == 0) e = needed_end_of(store, e);
        has_bound = has_bound && measured.take(store.nodes, e).max != unbounded;
    }
    return has_bound;
}

} // namespace DTRE_NAMESPACE::detail
