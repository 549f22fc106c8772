// Recognises the patterns whose matches are runs of one class, for engine/search/class_run.hpp. `\w+`, `\w\w*` and
// `\b(\w+)\b` all qualify: what counts is that every factor is the same class, an assertion about that class, or a tag.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/class_run.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/plan/filter/probe_tables.hpp>
#include <dtre/plan/shapes/shape.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The class of which a shape matches runs, or null.
template <std::size_t Capacity>
constexpr node_id class_of_runs(const buffer<node, Capacity>& nodes, const product_shape& shape) {
    node_id run = zero_node;
    for (std::uint32_t i = 0; i < shape.items.size; ++i) {
        const shape_item item = shape.items.at[i];
        if (item.letters == zero_node) continue;
        if (item.is_lazy || (run != zero_node && run != item.letters)) return zero_node;
        run = item.letters;
    }
    if (shape.opening != zero_node && exclusion_of(nodes, shape.opening, op::not_behind).letters != run)
        return zero_node;
    return shape.closing == zero_node || exclusion_of(nodes, shape.closing, op::not_ahead).letters == run ? run
                                                                                                          : zero_node;
}

/// Makes `plan` a search for runs, if the pattern allows it.
template <std::size_t Capacity>
constexpr bool choose_runs(const parsed_pattern<Capacity>& pattern, const product_shape& shape, search_plan& plan) {
    const measure size = pattern.size();
    if (size.min == 0 || size.min > run_shape::longest_min) return false;
    const auto& store = pattern.parser.atoms.store;
    const node_id run = class_of_runs(store.nodes, shape);
    if (run == zero_node) return false;
    const slice ranges = store.sets.sets.at[store.nodes.at[run].right];
    if (pattern.letters() != letter_kind::bytes && store.sets.ranges.at[ranges.last - 1].last > 0x7F) return false;
    nibble_tables tables;
    if (!tables.add_class(bytes_in(store.sets, store.nodes.at[run].right))) return false;
    plan.run = {size.min, size.max == unbounded ? nowhere : size.max, shape.opening != zero_node,
                shape.closing != zero_node};
    plan.filter.probes = {{tables.at(0)}, simd::probe_kind::classes, 1, 1, nullptr};
    return true;
}

} // namespace DTRE_NAMESPACE::detail
