// Works out what the engines of a search are told: the lengths of a match, its shape if that is simple, and a
// prefilter.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/plan/filter/windows.hpp>
#include <dtre/plan/shapes/class_run.hpp>
#include <dtre/plan/shapes/fixed_classes.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// A line is probed only for something rare, since it is matched in any case if that is there.
template <std::size_t Capacity>
constexpr prefilter filter_for_lines(const parsed_pattern<Capacity>& pattern) {
    prefilter filter = filter_chooser<Capacity>(pattern, false).choose();
    filter.is_for_lines = true;
    return filter.cost < tuning::filter_for_lines ? filter : prefilter{};
}

/// These two are for the finished `filter` of a plan.
constexpr bool has_alternatives(const search_plan& plan, const prefilter& filter) {
    return filter.probes.count != 0 && !plan.anchored && !plan.is_class_run && !plan.ends_with_text;
}

template <std::size_t Capacity>
constexpr alternative_filters alternatives_for(const parsed_pattern<Capacity>& pattern, const search_plan& plan,
                                               const prefilter& filter) {
    alternative_filters others(filter, plan.is_fixed);
    filter_chooser<Capacity>(pattern, true).offer_to(others);
    return others;
}

/// Whether the pattern has a count that automata take badly: a very large one, or a gap such as `.{0,100}`.
template <std::size_t Capacity>
constexpr bool has_hard_count(const parsed_pattern<Capacity>& pattern) {
    const auto& store = pattern.parser.atoms.store;
    for (node_id e = pattern.roots.at[0]; pattern.size().positions >= tuning::shortest_gap && e > one_node; --e) {
        const node n = store.nodes.at[e];
        if (n.kind != op::repeat || store.nodes.at[n.left].kind != op::letters) continue;
        const std::uint32_t most = counts_of(n).max == unbounded ? counts_of(n).min : counts_of(n).max;
        const bool is_negated = store.sets.ranges.at[store.sets.sets.at[store.nodes.at[n.left].right].first].first == 0;
        if (most >= (is_negated ? tuning::shortest_gap : tuning::large_count)) return true;
    }
    return false;
}

/// The engines whose being allowed makes a difference to a plan.
inline constexpr engine_set planned_engines = direct_engines | engine_set::of(engine_id::line_filter);

/// The filter has no kernel yet.
template <std::size_t Capacity>
constexpr search_plan plan_search(const parsed_pattern<Capacity>& pattern, question asked, engine_set allowed) {
    const auto& parser = pattern.parser;
    const measure size = pattern.size();
    search_plan plan{};
    plan.anchored =
        asked == question::starts_with || is_anchored(parser.atoms.store.nodes, pattern.roots.at[0], op::not_behind);
    plan.length = size.min == size.max ? size.min : nowhere;
    plan.shortest = size.min;
    const bool ends = is_anchored(parser.atoms.store.nodes, pattern.roots.at[0], op::not_ahead);
    const std::size_t units = pattern.letters() == letter_kind::bytes ? 1 : 4;
    plan.longest_text = plan.anchored && ends && size.max <= limits::positions ? units * size.max : nowhere;
    plan.ends_with_text = ends && !plan.anchored && !parser.looks_far;
    plan.has_hard_count = has_hard_count(pattern);
    plan.patience = tuning::patience + size.positions / tuning::positions_per_patience;
    if ((parser.looks_far_ahead || parser.reach == unbounded) && !parser.uses_operators)
        plan.slots_with_span = 2 * parser.groups.count;
    if (!simd::available || pattern.letters() == letter_kind::wide || !allowed.has(engine_id::line_filter)) return plan;
    if (plan.anchored) {
        // Groups cost a whole word of bitstreams, so it pays to look first for something that every match has.
        if (asked == question::search && parser.groups.count != 0 && size.min != size.max)
            plan.filter = filter_for_lines(pattern);
        return plan;
    }
    if (plan.ends_with_text) {
        if (size.max == unbounded) plan.filter = filter_chooser<Capacity>(pattern, false).choose();
        return plan;
    }
    product_shape shape;
    const bool is_simple =
        shape.read(pattern) && !shape.has_other_assertions && !pattern.has(trait::clears) && parser.reach != unbounded;
    plan.is_class_run = is_simple && allowed.has(engine_id::class_run) && choose_runs(pattern, shape, plan);
    if (plan.is_class_run) return plan;
    plan.filter = filter_chooser<Capacity>(pattern, true).choose();
    plan.is_fixed = is_simple && allowed.has(engine_id::fixed_classes) && plan.filter.probes.count != 0 &&
                    plan.filter.lead_min == plan.filter.lead_max &&
                    fixed_classes_reader<Capacity>(pattern, shape, plan.classes).choose();
    return plan;
}

} // namespace DTRE_NAMESPACE::detail
