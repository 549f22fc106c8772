// What approximate matching refuses.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/fuzzy/edit_table.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/edits.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

constexpr bool has_negative_cost(edits costs) {
    return (costs.max_cost | costs.insert | costs.remove | costs.replace) < 0;
}

constexpr edit_costs costs_of(edits costs) {
    return {static_cast<std::uint32_t>(costs.max_cost), static_cast<std::uint32_t>(costs.insert),
            static_cast<std::uint32_t>(costs.remove), static_cast<std::uint32_t>(costs.replace)};
}

/// The name of what in a pattern cannot be combined with edits, or null. The pattern was read as `pattern_use::rules`.
///
/// What a match asks of the text after it is checked anew at each place where it could end, so that must not be long.
template <std::size_t Capacity>
constexpr const char* obstacle_to_edits(const parsed_pattern<Capacity>& pattern) {
    if (pattern.problem.code != errc::none)
        return pattern.problem.code == errc::needs_own_search ? "\\G or \\K" : nullptr;
    if (pattern.parser.reach == unbounded) return "a lookbehind of unbounded length";
    const auto& nodes = pattern.parser.atoms.store.nodes;
    const auto& measures = pattern.parser.measured.of;
    bool has_atomic_group = false;
    for (node_id e = 0; pattern.parser.looks_far_ahead && e < measures.size; ++e) {
        const node n = nodes.at[e];
        has_atomic_group = has_atomic_group || n.kind == op::atomic;
        if ((n.kind != op::ahead && n.kind != op::not_ahead) || measures.at[n.left].max != unbounded) continue;
        return has_atomic_group ? "an atomic group or a possessive loop that needs a lookahead of unbounded length"
                                : "a lookahead of unbounded length";
    }
    return nullptr;
}

} // namespace DTRE_NAMESPACE::detail
