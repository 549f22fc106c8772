// The one place where the way to search for a pattern is chosen.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/plan/filter/windows.hpp>
#include <dtre/plan/positions.hpp>
#include <dtre/plan/runs.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A line is probed only for something rare, since it is matched in any case if that is there.
template <std::size_t Capacity>
constexpr prefilter filter_for_lines(const parsed_pattern<Capacity>& pattern) {
    constexpr double rare = 0.1;
    prefilter filter = filter_chooser<Capacity>(pattern, false).choose();
    filter.is_for_lines = true;
    return filter.cost < rare ? filter : prefilter{};
}

/// The deterministic tables of a larger pattern would take the compiler many seconds.
inline constexpr std::uint32_t most_positions_for_tables = 800;

enum class question : std::uint8_t { starts_with, contains, search };

/// `fast` allows what only serves speed, at some cost in code and tables.
template <std::size_t Capacity>
constexpr search_plan choose_search(const parsed_pattern<Capacity>& pattern, question asked, bool fast) {
    const auto& parser = pattern.parser;
    const node_id root = pattern.roots.at[0];
    const measure size = pattern.size();
    search_plan plan{};
    plan.method = search_method::forward;
    plan.anchored = asked == question::starts_with || is_anchored(parser.atoms.store.nodes, root, op::not_behind);
    plan.length = asked == question::contains ? 0 : size.min == size.max ? size.min : nowhere;
    plan.has_fixed_size = plan.length == 0 || (plan.length != nowhere && pattern.letters() == letter_kind::bytes);
    plan.shortest = size.min;
    plan.is_large = size.positions > most_positions_for_tables;
    plan.patience = 32 + size.positions / 64; // The other engines slow down as the pattern grows.
    if (parser.looks_far_ahead && !parser.uses_operators)
        plan.slots_with_span = smaller(2 * parser.groups.count, most_slots_per_pass);

    if (!plan.anchored && !parser.looks_far && is_anchored(parser.atoms.store.nodes, root, op::not_ahead)) {
        plan.method = search_method::backward;
        return plan;
    }
    // A far lookahead is settled after its match has ended, and a scan cannot remember where that was.
    if (asked != question::contains && (parser.looks_far_ahead || (parser.looks_far && plan.needs_backward())))
        plan.method = search_method::fallback;
    // An anchored scan has no way to make up for reading far ahead, and this one is made again and again.
    if (pattern.is_resumed && size.max == unbounded) plan.method = search_method::fallback;
    if (!fast) return plan;
    if (plan.anchored) {
        // Groups cost a whole word of masks, so it pays to look first for something that every match has.
        if (simd::available && pattern.letters() != letter_kind::wide && asked == question::search &&
            parser.groups.count != 0 && size.min != size.max)
            plan.filter = filter_for_lines(pattern);
        return plan;
    }
    if (simd::available && pattern.letters() != letter_kind::wide && !choose_runs(pattern, plan))
        plan.filter = filter_chooser<Capacity>(pattern, true).choose();
    if (plan.needs_automata() && plan.filter.probes.count != 0 && plan.filter.lead_min == plan.filter.lead_max &&
        position_chooser<Capacity>(pattern, plan.positions).choose())
        plan.method = search_method::positions;
    plan.allows_attempts = plan.needs_automata() && !parser.looks_far_ahead;
    return plan;
}

} // namespace DTRE_NAMESPACE::detail
