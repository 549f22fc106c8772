// Back-references, and conditions on groups. Each is a leaf of the expression until rewrite/resolution.hpp replaces it.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/group_list.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class reference_kind : std::uint8_t {
    text,
    is_set,
    is_unset,
    match_start, ///< Of no group. It comes first in a pattern whose matches do not start within \r\n.
};

struct group_reference {
    reference_kind kind;
    std::uint32_t group;
    std::uint32_t offset;
    flag_set flags;
};

template <semiring K, std::size_t Capacity>
struct reference_list {
    buffer<group_reference, Capacity> entries; ///< The `right` of a leaf is an index of these.

    constexpr node_id leaf(expression_store<K, Capacity>& store, group_reference reference) {
        entries.push(reference);
        return store.make(op::reference, trait::raw | trait::unresolved, 0, entries.size - 1);
    }

    /// A reference `by_name` is to the first of the groups with that name that is set. If it is a condition, it is true
    /// of all or of any of them.
    constexpr node_id add(expression_store<K, Capacity>& store, const group_list<Capacity>& groups,
                          group_reference first, bool by_name) {
        node_id later = zero_node;
        for (std::uint32_t group = by_name ? groups.entries.size : first.group; group >= first.group; --group) {
            ++store.work;
            if (group != first.group && groups.name_of(group) != groups.name_of(first.group)) continue;
            const node_id own = leaf(store, {first.kind, group, first.offset, first.flags});
            if (later == zero_node || first.kind == reference_kind::is_unset) {
                later = later == zero_node ? own : store.product(own, later);
                continue;
            }
            const node_id is_unset = leaf(store, {reference_kind::is_unset, group, first.offset, first.flags});
            later = store.sum(own, store.product(is_unset, later));
        }
        return later;
    }
};

} // namespace DTRE_NAMESPACE::detail
