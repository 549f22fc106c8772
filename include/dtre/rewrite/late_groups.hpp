// Takes the groups out of lookarounds, and gives \K a group.
//
// An automaton does not follow a lookaround's own path, so it cannot tell where the groups in it are. It records only
// where the lookaround stood, in an empty group that no result shows: a *marker*. Once the match is known, the
// lookaround is matched there as a pattern of its own. `(?=(\w+))a` becomes `(?=\w+)()a`, and then `(\w+)`.
//
// A group in a loop keeps what it had in the last pass in which it took part. So if a lookaround is repeated and may
// leave a group out, that group gets a marker to itself, which is set only where the preferred path opens it.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/atomic.hpp>
#include <dtre/rewrite/paths.hpp>
#include <dtre/rewrite/replay.hpp>
#include <dtre/rewrite/workshop.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class group_deferrer {
public:
    constexpr group_deferrer(workshop<Capacity>& shop, atomic_guards<Capacity>& atomics)
        : shop_(shop), atomics_(atomics) {}

    /// `e`, with nothing raw left in it but atomic groups.
    DTRE_OUTLINE constexpr node_id marked(node_id e, bool repeated = false) {
        const node n = shop_.at(e);
        if (!shop_.has(e, trait::raw)) return e;
        if (n.kind == op::tag) return marker(start_marker());
        if constexpr (Capacity == on_heap)
            if (calls_.intercepts()) return calls_.make(shop_, [=, this] { return marked(e, repeated); });
        if (is_lookaround(n.kind) && shop_.has(e, trait::tagged)) {
            const node_id operand = marked(n.left, repeated);
            return shop_.is_interrupted() ? e : deferred(n.kind, operand, repeated);
        }
        if (is_lookaround(n.kind)) return shop_.untagged(e);
        repeated = repeated || (is_loop(n.kind) && counts_of(n).max > 1);
        return shop_.changed(e, trait::raw, [this, repeated](node_id operand) { return marked(operand, repeated); });
    }

    /// The marker of the start of the match.
    constexpr std::uint32_t start_marker() {
        if (shop_.pattern.start_marker == 0) shop_.pattern.start_marker = new_group();
        return shop_.pattern.start_marker;
    }

    DTRE_OUTLINE constexpr node_id marker(std::uint32_t group) {
        const node_id start = shop_.store.tag(2 * group);
        return shop_.store.product(start, shop_.store.tag(2 * group + 1));
    }

private:
    struct inner_group {
        std::uint32_t number;
        bool is_sure; // Every path opens it.
    };

    struct branch {
        node_id e;
        bool is_sure;
    };

    workshop<Capacity>& shop_;
    atomic_guards<Capacity>& atomics_;
    buffer<inner_group, Capacity> inner_; // Of the lookaround in hand.
    buffer<branch, Capacity> unlisted_;
    replayer<workshop<Capacity>, Capacity> calls_; // Apart from the shop's, since `deferred` must not be replayed.

    DTRE_OUTLINE constexpr std::uint32_t new_group() {
        if (shop_.pattern.parser.groups.count == limits::count) shop_.fail(errc::count_limit);
        return ++shop_.pattern.parser.groups.count;
    }

    constexpr node_id deferred(op kind, node_id operand, bool repeated) {
        auto& store = shop_.store;
        const node_id plain = store.lookaround(kind, shop_.untagged(operand));
        inner_.size = 0;
        if (repeated) list_groups(operand);
        bool are_sure = true;
        for (std::uint32_t i = 0; i < inner_.size; ++i) are_sure = are_sure && inner_.at[i].is_sure;
        if (are_sure) return store.product(plain, defer(kind, operand));
        node_id markers = one_node;
        for (std::uint32_t i = 0; i < inner_.size && shop_.pays(20); ++i) {
            const inner_group group = inner_.at[i];
            const node_id set = defer(kind, shop_.untagged(operand, group.number));
            markers = store.product(
                group.is_sure ? set : store.repeat(store.product(opens(kind, operand, group.number), set), {0, 1}),
                markers);
        }
        return store.product(plain, markers);
    }

    // Returns the marker. A lookbehind is matched on all the text that it can reach, and takes the earliest start.
    DTRE_OUTLINE constexpr node_id defer(op kind, node_id e) {
        auto& store = shop_.store;
        const measure size = shop_.size_of(e);
        if (kind == op::behind && size.min != size.max)
            e = store.product(store.repeat(store.letters(alphabet_set), {0, unbounded}, trait::lazy), e);
        const std::uint32_t group = new_group();
        shop_.pattern.late.push({atomics_.guarded(e), group, size.max, kind == op::behind});
        return marker(group);
    }

    // The assertion that the preferred path of a lookaround opens a group. That of a lookbehind depends on where it has
    // to end, unless all have one length.
    constexpr node_id opens(op kind, node_id operand, std::uint32_t group) {
        const measure size = shop_.size_of(operand);
        if (shop_.has(operand, trait::extended) || (kind == op::behind && size.min != size.max)) refuse(group);
        const node_id path = paths<Capacity>(shop_, false).through(atomics_.preferred_path(operand), group);
        return shop_.store.lookaround(kind, shop_.untagged(path));
    }

    // Nothing would tell which of several groups with one number came last.
    constexpr void list_groups(node_id operand) {
        for (unlisted_.push({operand, true}); unlisted_.size != 0;)
            for (auto [e, is_sure] = unlisted_.at[--unlisted_.size]; shop_.has(e, trait::tagged) && shop_.pays(20);) {
                const node n = shop_.at(e);
                is_sure = is_sure && n.kind != op::sum && !(is_loop(n.kind) && counts_of(n).min == 0);
                if (has_right_operand(n.kind)) unlisted_.push({n.right, is_sure});
                if (n.kind == op::tag && n.right % 2 == 0) inner_.push({n.right / 2, is_sure});
                if (n.kind == op::tag && entry_of(n.right / 2).is_shared) refuse(n.right / 2);
                e = n.left;
            }
    }

    constexpr void refuse(std::uint32_t group) {
        shop_.fail(errc::capture_in_lookaround, entry_of(group).place.offset);
    }

    // A marker has none.
    [[nodiscard]] constexpr group_entry entry_of(std::uint32_t group) const {
        const auto& groups = shop_.pattern.parser.groups;
        return group <= groups.shown ? groups.entries.at[group - 1] : group_entry{};
    }
};

} // namespace DTRE_NAMESPACE::detail
