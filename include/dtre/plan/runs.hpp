// Recognises the patterns whose matches are runs of one class, for engine/search/class_run.hpp. `\w+`, `\w\w*` and
// `\b(\w+)\b` all qualify: what counts is that every factor is the same class, an assertion about that class, or a tag.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/class_run.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/plan/filter/probe_tables.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The class of which `root` matches runs, or null. Sets what `shape` says of their ends.
template <std::size_t Capacity>
constexpr node_id class_of_runs(const buffer<node, Capacity>& nodes, node_id root, run_shape& shape) {
    node_id run = zero_node;
    node_id assertions[2]{}; // Before the letters, and after them.
    while (root != one_node) {
        const node_id factor = take_operand(nodes, op::product, root, one_node);
        const node n = nodes.at[factor];
        const node_id letters = n.kind == op::star || n.kind == op::repeat ? n.left : factor;
        if (n.kind == op::tag) continue;
        if (assertions[1] != zero_node || (n.traits & trait::lazy) != 0) return zero_node;
        if (nodes.at[letters].kind == op::letters && (run == zero_node || run == letters))
            run = letters;
        else if (node_id& assertion = assertions[run == zero_node ? 0 : 1];
                 assertion == zero_node && (n.traits & trait::looks) != 0)
            assertion = factor;
        else
            return zero_node;
    }
    shape.opens = assertions[0] != zero_node;
    shape.closes = assertions[1] != zero_node;
    const bool understood = (!shape.opens || exclusion_of(nodes, assertions[0], op::not_behind).letters == run) &&
                            (!shape.closes || exclusion_of(nodes, assertions[1], op::not_ahead).letters == run);
    return understood ? run : zero_node;
}

/// Makes `plan` a search for runs, if the pattern allows it.
template <std::size_t Capacity>
constexpr bool choose_runs(const parsed_pattern<Capacity>& pattern, search_plan& plan) {
    const measure size = pattern.size();
    if (size.min == 0 || size.min > run_shape::longest_min) return false;
    const auto& store = pattern.parser.atoms.store;
    const node_id run = class_of_runs(store.nodes, pattern.roots.at[0], plan.run);
    if (run == zero_node) return false;
    const slice ranges = store.sets.sets.at[store.nodes.at[run].right];
    if (pattern.letters() != letter_kind::bytes && store.sets.ranges.at[ranges.last - 1].last > 0x7F) return false;
    nibble_tables tables;
    if (!tables.add_class(bytes_in(store.sets, store.nodes.at[run].right))) return false;
    plan.run.min = size.min;
    plan.run.max = size.max == unbounded ? nowhere : size.max;
    plan.filter.probes = {{tables.at(0)}, simd::probe_kind::classes, 1, 1};
    return true;
}

} // namespace DTRE_NAMESPACE::detail
