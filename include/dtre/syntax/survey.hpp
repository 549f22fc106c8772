// How large the expressions of a pattern are, and how far their assertions look.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class survey {
public:
    measures<Capacity> measured;
    bool looks_far = false; ///< Some lookaround reaches past the adjacent letter.
    bool looks_far_ahead = false;
    std::uint32_t reach = 0; ///< No assertion looks more letters back than this.

    /// Whether a lookaround, which has been measured, reaches past the adjacent letter.
    [[nodiscard]] constexpr bool is_far(const buffer<node, Capacity>& nodes, node lookaround) const {
        const std::uint32_t length = measured.of.at[lookaround.left].max;
        return length > 1 || (length == 1 && (nodes.at[lookaround.left].traits & trait::looks) != 0);
    }

    /// Takes in the nodes that were measured since the last call, and returns the work. Adding up all the lookbehinds
    /// that hold another overstates the reach, which is harmless.
    constexpr std::uint64_t survey_new_nodes(const buffer<node, Capacity>& nodes) {
        const std::uint64_t work = 4 * std::uint64_t{measured.of.size - surveyed_};
        for (; surveyed_ < measured.of.size; ++surveyed_) {
            const node n = nodes.at[surveyed_];
            if (n.kind < op::ahead || n.kind > op::not_behind) continue;
            note(nodes, n);
            if (n.kind < op::behind) continue;
            const std::uint32_t length = measured.of.at[n.left].max;
            if ((nodes.at[n.left].traits & trait::looks_behind) != 0) nested_reach_ += length;
            longest_reach_ = larger(longest_reach_, length);
        }
        reach = saturated(nested_reach_ + longest_reach_);
        return work;
    }

    /// Heeds no lookarounds but those of `roots`, which are put together from parts of the old expressions.
    constexpr void survey_again(const buffer<node, Capacity>& nodes, const buffer<node_id, Capacity>& roots) {
        looks_far = looks_far_ahead = false;
        for (std::uint32_t i = 0; i < roots.size; ++i) {
            measured.take(nodes, roots.at[i]);
            note_all_in(nodes, roots.at[i]);
        }
    }

private:
    node_id surveyed_ = 0;
    std::uint64_t nested_reach_ = 0;
    std::uint32_t longest_reach_ = 0;

    constexpr void note(const buffer<node, Capacity>& nodes, node lookaround) {
        if (!is_far(nodes, lookaround)) return;
        looks_far = true;
        looks_far_ahead = looks_far_ahead || (lookaround.traits & trait::looks_ahead) != 0;
    }

    constexpr void note_all_in(const buffer<node, Capacity>& nodes, node_id root) {
        buffer<node_id, Capacity> due;
        for (due.push(root); due.size != 0 && !looks_far_ahead;)
            for (node n = nodes.at[due.at[--due.size]]; (n.traits & trait::looks) != 0; n = nodes.at[n.left]) {
                if (is_lookaround(n.kind)) note(nodes, n);
                if (has_right_operand(n.kind)) due.push(n.right);
            }
    }
};

} // namespace DTRE_NAMESPACE::detail
