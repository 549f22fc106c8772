// Spells out the tags of edges as lists of the slots that they write.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Calls `visit` with each tag of a product of tags, from the last to the first.
template <std::size_t Capacity, std::invocable<node> Visit>
constexpr void for_each_tag(const buffer<node, Capacity>& nodes, node_id tags, const Visit& visit) {
    for (; nodes.at[tags].kind == op::product; tags = nodes.at[tags].right)
        for_each_tag(nodes, nodes.at[tags].left, visit);
    if (tags != one_node) visit(nodes.at[tags]);
}

/// Whether the last of `tags` that has to do with `slot` clears it.
template <std::size_t Capacity>
DTRE_OUTLINE constexpr bool ends_cleared(const buffer<node, Capacity>& nodes, node_id tags, std::uint32_t slot) {
    std::uint32_t last = 0;
    for_each_tag(nodes, tags,
                 [&](node tag) { last = last == 0 && (tag.right == slot || ~tag.right == slot) ? tag.right : last; });
    return last == ~slot;
}

/// Calls `visit` with each slot that some tags write. Automata can only write positions. So to clear a group they start
/// it anew, and leave out an end that it has just got. It then starts after it ends, which `clear_stale_groups` sees.
template <std::size_t Capacity, std::invocable<std::uint32_t> Visit>
constexpr void for_each_slot(const buffer<node, Capacity>& nodes, node_id tags, Visit visit) {
    const bool clears = (nodes.at[tags].traits & trait::clears) != 0;
    for_each_tag(nodes, tags, [&](node tag) {
        if (!clears || ((tag.traits & trait::clears) == 0 && !ends_cleared(nodes, tags, tag.right)))
            visit(tag.right);
        else
            visit(2 * group_of(tag));
    });
}

template <std::size_t Capacity>
struct slot_lists {
    buffer<std::uint32_t, Capacity> slots;  ///< Lists that end with 0, which is the slot of no tag. The first is empty.
    buffer<std::uint32_t, Capacity> starts; ///< Where the list of each product of tags starts.

    constexpr slot_lists() {
        slots.push(0);
        starts.extend(one_node + 1);
    }

    /// Returns where the list starts. `tags` is not the empty product.
    constexpr std::uint32_t add(expression_store<boolean, Capacity>& store, node_id tags) {
        starts.extend(tags + 1);
        if (starts.at[tags] != 0) return starts.at[tags];
        starts.at[tags] = slots.size;
        for_each_slot(store.nodes, tags, [this](std::uint32_t slot) { slots.push(slot); });
        store.work += 10 * (slots.size - starts.at[tags]);
        slots.push(0);
        return starts.at[tags];
    }
};

} // namespace DTRE_NAMESPACE::detail
