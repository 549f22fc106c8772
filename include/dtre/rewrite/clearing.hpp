// Chooses how each group is cleared at the start of a pass of an ECMAScript loop.
//
// A clearing tag empties the group, and must also empty the markers (late_groups.hpp) of the lookarounds that hold it.
// Bitstreams cannot run such a tag. So a group that is never empty is just *reopened*: its start moves on to its end or
// past it, which shows afterwards.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class group_clearer {
public:
    constexpr explicit group_clearer(rewrite_context<Capacity>& rewriting) : rewriting_(rewriting) {}

    /// Notes that a lookaround with this marker holds the group.
    constexpr void note_marker(std::uint32_t group, std::uint32_t marker) { owners_.push({group, marker}); }

    /// `e`, with each clearing tag in its final form.
    DTRE_OUTLINE constexpr node_id with_clearing(node_id e) {
        if (!rewriting_.has(e, trait::clears)) return e;
        if constexpr (Capacity == on_heap)
            if (rewriting_.calls.intercepts())
                return rewriting_.calls.make(rewriting_, [=, this] { return with_clearing(e); });
        if (rewriting_.at(e).kind == op::tag) return of_tag(e);
        return rewriting_.changed(e, trait::clears, [this](node_id operand) { return with_clearing(operand); });
    }

private:
    struct owner {
        std::uint32_t group;
        std::uint32_t marker;
    };

    rewrite_context<Capacity>& rewriting_;
    buffer<owner, Capacity> owners_;

    constexpr node_id of_tag(node_id e) {
        const std::uint32_t group = group_of(rewriting_.at(e));
        rewriting_.pattern.clears_groups = true;
        bool can_reopen = group < 64 && rewriting_.entry_of(group).is_never_empty;
        for (std::uint32_t i = 0; i < owners_.size && rewriting_.pays(5); ++i) {
            if (owners_.at[i].group != group) continue;
            can_reopen = false;
            e = rewriting_.store.product(with_clearing(rewriting_.store.clearing(owners_.at[i].marker)), e);
        }
        if (!can_reopen) return e;
        rewriting_.pattern.reopened |= std::uint64_t{1} << group;
        return rewriting_.store.tag(2 * group);
    }
};

} // namespace DTRE_NAMESPACE::detail
