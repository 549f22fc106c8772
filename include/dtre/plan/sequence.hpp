// Recognises the patterns of engine/groups/run_sequence.hpp: a product of tags, letters and loops on one letter, in
// which no run of varying length but the last could take a letter that may come after it. Such a pattern matches a text
// in at most one way, since the end of the text decides where that last run ends.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/groups/run_sequence.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::size_t longest_sequence = 96;

struct sequence_plan {
    sequence_item items[longest_sequence];
    std::size_t count; ///< Zero if the pattern is no such sequence.
    bool decides;      ///< No assertion was left out that could keep the whole of a text from matching.
};

constexpr sequence_item run_of(label_set labels, counts n) {
    return {0, labels, n.min, n.max == unbounded ? nowhere : n.max, nowhere};
}

constexpr void mark_last_run(sequence_plan& plan) {
    std::size_t after = 0;
    std::size_t i = plan.count;
    for (; i > 0 && plan.items[i - 1].min == plan.items[i - 1].max; --i) after += plan.items[i - 1].min;
    if (i > 0) plan.items[i - 1].leaves = after;
}

/// The identities erase a group that can take no part, such as that of `(a){0}b`, and nothing would say so in its
/// slots.
constexpr bool sets_every_group(const sequence_plan& plan, std::uint32_t groups) {
    bool is_set[longest_sequence + 2]{};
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
    if (pattern.is_raw || pattern.letters() != letter_kind::bytes || pattern.classes.blocks != 1) return {};
    sequence_plan plan{{}, 0, true};
    for (node_id rest = pattern.roots.at[0]; rest != one_node;) {
        const bool first = rest == pattern.roots.at[0];
        const node_id factor = take_operand(nodes, op::product, rest, one_node);
        const node n = nodes.at[factor];
        const bool loop = n.kind == op::star || n.kind == op::repeat;
        if (plan.count == longest_sequence) return {};
        if (n.kind == op::tag)
            plan.items[plan.count++].slot = n.right;
        else if (const node body = loop ? nodes.at[n.left] : n; body.kind == op::letters)
            plan.items[plan.count++] =
                run_of(pattern.classes.labels.at[body.right], loop ? counts_of(n) : counts{1, 1});
        else if (pattern.parser.measured.of.at[factor].max != 0 || (n.traits & trait::tagged) != 0)
            return {};
        else if (nodes.at[n.left].kind != op::letters ||
                 !(n.kind == op::not_behind ? first : n.kind == op::not_ahead && rest == one_node))
            plan.decides = false;
    }
    mark_last_run(plan);
    return is_unambiguous(plan) && sets_every_group(plan, pattern.parser.groups.count) ? plan : sequence_plan{};
}

} // namespace DTRE_NAMESPACE::detail
