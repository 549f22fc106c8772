// How large the expressions of a pattern are, and how far their assertions look.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::uint32_t deepest_expression = 3 * limits::nesting + 10;

constexpr errc excess_of(measure size) {
    return size.positions > limits::positions ? errc::size_limit
           : size.depth > deepest_expression  ? errc::nesting_limit
                                              : errc::none;
}

template <std::size_t Capacity>
class survey {
public:
    measures<Capacity> measured;
    bool looks_far = false; ///< Some lookaround reaches past the adjacent letter.
    bool looks_far_ahead = false;
    std::uint32_t reach = 0;               ///< No assertion looks more letters back than this.
    bool has_unbounded_lookbehind = false; ///< As it was read, be that only for the groups.

    /// Whether a lookaround, which has been measured, reaches past the adjacent letter.
    [[nodiscard]] constexpr bool is_far(const buffer<node, Capacity>& nodes, node lookaround) const {
        const std::uint32_t length = measured.of.at[lookaround.left].max;
        return length > 1 || (length == 1 && (nodes.at[lookaround.left].traits & trait::looks) != 0);
    }

    /// Takes in the nodes that were measured since the last call, and returns the work.
    constexpr std::uint64_t survey_new_nodes(const buffer<node, Capacity>& nodes) {
        const std::uint64_t work = 4 * std::uint64_t{measured.of.size - surveyed_};
        for (; surveyed_ < measured.of.size; ++surveyed_)
            if (const op kind = nodes.at[surveyed_].kind; kind >= op::ahead && kind <= op::not_behind)
                note(nodes, nodes.at[surveyed_]);
        has_unbounded_lookbehind = reach == unbounded;
        return work;
    }

    /// Heeds no lookarounds but those of `roots`, which are put together from parts of the old expressions.
    constexpr void survey_again(const buffer<node, Capacity>& nodes, const buffer<node_id, Capacity>& roots) {
        looks_far = looks_far_ahead = false;
        nested_reach_ = longest_reach_ = reach = 0;
        buffer<bool, Capacity> is_noted;
        buffer<node_id, Capacity> due;
        for (std::uint32_t i = 0; i < roots.size; ++i) {
            measured.take(nodes, roots.at[i]);
            is_noted.extend(roots.at[i] + 1);
            due.push(roots.at[i]);
        }
        while (due.size != 0)
            for (node_id e = due.at[--due.size]; (nodes.at[e].traits & trait::looks) != 0 && !is_noted.at[e];
                 e = nodes.at[e].left) {
                is_noted.at[e] = true;
                if (is_lookaround(nodes.at[e].kind)) note(nodes, nodes.at[e]);
                if (has_right_operand(nodes.at[e].kind)) due.push(nodes.at[e].right);
            }
    }

private:
    node_id surveyed_ = 0;
    std::uint64_t nested_reach_ = 0;
    std::uint32_t longest_reach_ = 0;

    // Adding up all the lookbehinds that hold another overstates the reach, which is harmless.
    constexpr void note(const buffer<node, Capacity>& nodes, node lookaround) {
        if (lookaround.kind >= op::behind) {
            const std::uint32_t length = measured.of.at[lookaround.left].max;
            if ((nodes.at[lookaround.left].traits & trait::looks_behind) != 0) nested_reach_ += length;
            longest_reach_ = larger(longest_reach_, length);
            reach = saturated(nested_reach_ + longest_reach_);
        }
        if (!is_far(nodes, lookaround)) return;
        looks_far = true;
        looks_far_ahead = looks_far_ahead || (lookaround.traits & trait::looks_ahead) != 0;
    }
};

} // namespace DTRE_NAMESPACE::detail
