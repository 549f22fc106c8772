// What chooser.hpp knows of the rules of a run-time set, and of a pattern that might be run as one.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// How a set finds out whether a rule matches.
enum class rule_method : std::uint8_t {
    by_factors, ///< It is run only where the first pass has found one of its required factors.
    bundled,    ///< It shares a DFA with others.
    alone,
};

struct rule_facts {
    double factor_rate = 1; ///< The share of a text's positions that have one of its factors.
    std::uint32_t positions = 0;
    bool starts_with_loop = false;
};

/// A pattern that is one long sum but for what surrounds that: assertions and tags `before` it, and anything `after`.
struct alternation_shape {
    node_id sum = zero_node;
    node_id after = one_node;
    std::uint32_t before = 0; ///< How many operands.
};

template <std::size_t Capacity>
constexpr alternation_shape alternation_of(const parsed_pattern<Capacity>& pattern) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    const auto& sizes = pattern.parser.measured.of;
    alternation_shape shape{zero_node, pattern.roots.at[0]};
    while (sizes.at[shape.sum = take_operand(nodes, op::product, shape.after, one_node)].max == 0 &&
           shape.after != one_node)
        ++shape.before;
    const bool fits = nodes.at[shape.sum].kind == op::sum &&
                      sizes.at[shape.sum].positions >= tuning::fewest_split_positions &&
                      pattern.size().positions - sizes.at[shape.sum].positions <= tuning::most_positions_around_split;
    return fits ? shape : alternation_shape{};
}

/// How many alternatives of a sum have a *gap*: a loop on a wide class that can end in many places. A DFA has to tell
/// apart all the ways to be in several of those at once.
template <std::size_t Capacity>
constexpr std::uint32_t alternatives_with_gaps(const parsed_pattern<Capacity>& pattern, node_id sum) {
    const auto& store = pattern.parser.atoms.store;
    const auto is_gap = [&](node loop) {
        const counts n = counts_of(loop);
        if (store.nodes.at[loop.left].kind != op::letters || n.max - n.min < tuning::shortest_split_gap) return false;
        const slice ranges = store.sets.sets.at[store.nodes.at[loop.left].right];
        return n.max != unbounded || store.sets.ranges.at[ranges.first].first == 0;
    };
    buffer<bool, Capacity> has_gap;
    for (node_id e = 0; e <= sum; ++e) {
        const node n = store.nodes.at[e];
        has_gap.push((is_loop(n.kind) && is_gap(n)) || (has_left_operand(n.kind) && has_gap.at[n.left]) ||
                     (has_right_operand(n.kind) && has_gap.at[n.right]));
    }
    std::uint32_t count = 0;
    while (sum != zero_node) count += has_gap.at[take_operand(store.nodes, op::sum, sum, zero_node)] ? 1U : 0U;
    return count;
}

} // namespace DTRE_NAMESPACE::detail
