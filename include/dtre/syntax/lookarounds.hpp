// Makes a lookaround from its alternatives.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/operand_stack.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// One with groups stays raw, for rewrite/late_groups.hpp.
template <semiring K, std::size_t Capacity>
constexpr node_id lookaround_of(expression_store<K, Capacity>& store, node_id e, bool behind, bool negated) {
    const op kind = behind ? (negated ? op::not_behind : op::behind) : (negated ? op::not_ahead : op::ahead);
    const trait_set traits = store.nodes.at[e].traits;
    if ((traits & trait::tagged) == 0) return store.lookaround(kind, e);
    const trait_set own =
        trait::raw | (behind ? trait::looks_behind : trait::looks_ahead) | (negated ? 0 : trait::tagged);
    return store.make(kind, (traits & trait::deep) | own, e, 0);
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

/// What is wrong with an operand of these traits, if anything but its length.
constexpr errc refusal_of_lookaround(trait_set traits, bool behind) {
    if ((traits & trait::restarts) != 0) return errc::misplaced_keep;
    return (traits & trait::resumes) != 0 && (behind || (traits & trait::tagged) != 0) ? errc::misplaced_resume
                                                                                       : errc::none;
}

} // namespace DTRE_NAMESPACE::detail
