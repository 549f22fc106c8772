// Recognises the patterns of engine/groups/run_sequence.hpp: a product of tags, letters and loops on one letter, in
// which no run of varying length but the last could take a letter that may come after it. Such a pattern matches a text
// in at most one way, since the end of the text decides where that last run ends.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/groups/run_sequence.hpp>
#include <dtre/plan/shapes/shape.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct sequence_plan {
    sequence_item items[product_shape::longest];
    std::size_t count; ///< Zero if the pattern is no such sequence.
    bool decides;      ///< No assertion was left out that could keep the whole of a text from matching.
};

constexpr void mark_last_run(sequence_plan& plan) {
    std::size_t after = 0;
    std::size_t i = plan.count;
    for (; i > 0 && plan.items[i - 1].min == plan.items[i - 1].max; --i) after += plan.items[i - 1].min;
    if (i > 0) plan.items[i - 1].leaves = after;
}

/// The identities erase a group that can take no part, such as that of `(a){0}b`, and nothing would say so in its
/// slots.
constexpr bool sets_every_group(const sequence_plan& plan, std::uint32_t groups) {
    bool is_set[product_shape::longest + 2]{};
    if (2 * groups > plan.count) return false;
    for (std::size_t i = 0; i < plan.count; ++i) is_set[plan.items[i].slot] = true;
    for (std::uint32_t slot = 2; slot < 2 * groups + 2; ++slot)
        if (!is_set[slot]) return false;
    return true;
}

constexpr bool is_unambiguous(const sequence_plan& plan) {
    label_set following = 0;
    for (std::size_t i = plan.count; i-- > 0;) {
        const sequence_item& item = plan.items[i];
        if (item.min != item.max && item.leaves == nowhere && (item.labels & following) != 0) return false;
        following = item.labels | (item.min == 0 ? following : 0);
    }
    return true;
}

template <std::size_t Capacity>
constexpr sequence_plan choose_sequence(const parsed_pattern<Capacity>& pattern) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    product_shape shape;
    if (pattern.letters() != letter_kind::bytes || pattern.classes.blocks != 1 || !shape.read(pattern)) return {};
    const auto holds_at_edge = [&](node_id assertion, op kind) {
        const node n = nodes.at[assertion];
        return assertion == zero_node || (n.kind == kind && nodes.at[n.left].kind == op::letters);
    };
    sequence_plan plan{{},
                       shape.items.size,
                       !shape.has_other_assertions && holds_at_edge(shape.opening, op::not_behind) &&
                           holds_at_edge(shape.closing, op::not_ahead)};
    for (std::size_t i = 0; i < plan.count; ++i) {
        const auto [letters, times, is_lazy, slot] = shape.items.at[i];
        plan.items[i] = {slot, letters != zero_node ? pattern.classes.labels.at[nodes.at[letters].right] : 0, times.min,
                         times.max == unbounded ? nowhere : times.max, nowhere};
    }
    mark_last_run(plan);
    return is_unambiguous(plan) && sets_every_group(plan, pattern.parser.groups.count) ? plan : sequence_plan{};
}

} // namespace DTRE_NAMESPACE::detail
