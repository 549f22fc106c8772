// Several rules share an automaton by each ending with a tag of its own. A *mark* is a product of such tags, and says
// whose matches have just ended.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/automaton/subset_step.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/sort.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A match that still waits for a lookahead is in a lexer's mark too, unless an earlier rule is sure. The tag of its
/// rule comes after one for its *guard*: the settling term that has to match, with this added.
inline constexpr std::uint32_t guard_slots = 1U << 30;

/// Calls `visit` with each rule of a mark, counted from 0, and its guard, which is `matched` if it waits for nothing.
template <std::size_t Capacity, std::invocable<std::uint32_t, state_id> Visit>
constexpr void for_each_ending(const buffer<node, Capacity>& nodes, node_id mark, Visit visit) {
    state_id guard = matched;
    for_each_slot(nodes, mark, [&](std::uint32_t slot) {
        if (slot >= guard_slots)
            guard = slot - guard_slots;
        else
            visit(slot - 1, std::exchange(guard, matched));
    });
}

/// Puts the tags of `endings` before `mark`, each once and in order. Uses them up.
template <std::size_t Capacity>
constexpr node_id product_of_tags(expression_store<boolean, Capacity>& store, buffer<taken_edge, Capacity>& endings,
                                  node_id mark = one_node) {
    store.work += 4 * sort_from(endings, 0);
    for (; endings.size != 0; --endings.size)
        if (const node_id tags = endings.at[endings.size - 1].tags;
            endings.size == 1 || tags != endings.at[endings.size - 2].tags)
            mark = store.product(tags, mark);
    return mark;
}

/// The mark of the earliest rule whose match is sure, and of the earlier ones that wait.
template <std::size_t Capacity>
constexpr node_id first_rule_of(expression_store<boolean, Capacity>& store, buffer<taken_edge, Capacity>& endings) {
    node_id sure = zero_node;
    for (std::uint32_t i = 0; i < endings.size; ++i)
        if (endings.at[i].target == matched && (sure == zero_node || endings.at[i].tags < sure))
            sure = endings.at[i].tags;
    const std::uint32_t count = std::exchange(endings.size, 0);
    for (std::uint32_t i = 0; i < count; ++i)
        if (const taken_edge edge = endings.at[i]; edge.target != matched && (sure == zero_node || edge.tags <= sure))
            endings.push({edge.from, edge.target, store.product(store.tag(guard_slots + edge.target), edge.tags)});
    return endings.size == 0 ? sure : product_of_tags(store, endings, sure == zero_node ? one_node : sure);
}

} // namespace DTRE_NAMESPACE::detail
