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
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/paths.hpp>
#include <dtre/rewrite/replay.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class group_deferrer {
public:
    constexpr group_deferrer(rewrite_context<Capacity>& rewriting, atomic_guards<Capacity>& atomics)
        : rewriting_(rewriting), atomics_(atomics) {}

    /// `e`, with nothing raw left in it but atomic groups.
    DTRE_OUTLINE constexpr node_id marked(node_id e, bool repeated = false) {
        const node n = rewriting_.at(e);
        if (!rewriting_.has(e, trait::raw)) return e;
        if (n.kind == op::tag) return marker(start_marker());
        if constexpr (Capacity == on_heap)
            if (calls_.intercepts()) return calls_.make(rewriting_, [=, this] { return marked(e, repeated); });
        if (is_lookaround(n.kind) && rewriting_.has(e, trait::tagged)) {
            const node_id operand = marked(n.left, repeated);
            return rewriting_.is_interrupted() ? e : deferred(n.kind, operand, repeated);
        }
        if (is_lookaround(n.kind)) return rewriting_.untagged(e);
        repeated = repeated || (is_loop(n.kind) && counts_of(n).max > 1);
        return rewriting_.changed(e, trait::raw,
                                  [this, repeated](node_id operand) { return marked(operand, repeated); });
    }

    /// The marker of the start of the match.
    constexpr std::uint32_t start_marker() {
        if (rewriting_.pattern.start_marker == 0) rewriting_.pattern.start_marker = new_group();
        return rewriting_.pattern.start_marker;
    }

    DTRE_OUTLINE constexpr node_id marker(std::uint32_t group) {
        const node_id start = rewriting_.store.tag(2 * group);
        return rewriting_.store.product(start, rewriting_.store.tag(2 * group + 1));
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

    rewrite_context<Capacity>& rewriting_;
    atomic_guards<Capacity>& atomics_;
    buffer<inner_group, Capacity> inner_; // Of the lookaround in hand.
    buffer<branch, Capacity> unlisted_;
    replayer<rewrite_context<Capacity>, Capacity>
        calls_; // Apart from the rewriting's, since `deferred` must not be replayed.

    DTRE_OUTLINE constexpr std::uint32_t new_group() {
        if (rewriting_.pattern.parser.groups.count == limits::count) rewriting_.fail(errc::count_limit);
        return ++rewriting_.pattern.parser.groups.count;
    }

    constexpr node_id deferred(op kind, node_id operand, bool repeated) {
        auto& store = rewriting_.store;
        const node_id plain =
            rewriting_.pattern.waits ? waiting(kind, operand) : store.lookaround(kind, rewriting_.untagged(operand));
        inner_.size = 0;
        if (repeated) list_groups(operand);
        bool are_sure = true;
        for (std::uint32_t i = 0; i < inner_.size; ++i) are_sure = are_sure && inner_.at[i].is_sure;
        if (are_sure) return store.product(plain, defer(kind, operand));
        node_id markers = one_node;
        for (std::uint32_t i = 0; i < inner_.size && rewriting_.pays(20); ++i) {
            const inner_group group = inner_.at[i];
            const node_id set = defer(kind, rewriting_.untagged(operand, group.number));
            markers = store.product(
                group.is_sure ? set : store.repeat(store.product(opens(kind, operand, group.number), set), {0, 1}),
                markers);
        }
        return store.product(plain, markers);
    }

    // The same assertion without its groups, in a form that is settled no sooner than they are. A lookahead is kept to
    // its preferred path. A lookbehind is joined by one that always holds, but waits for all that may look ahead in it.
    constexpr node_id waiting(op kind, node_id operand) {
        auto& store = rewriting_.store;
        if (rewriting_.has(operand, trait::extended) &&
            (kind == op::ahead || rewriting_.has(operand, trait::looks_ahead)))
            rewriting_.fail(errc::not_in_chunks);
        if (kind == op::ahead) return store.lookahead(rewriting_.untagged(atomics_.preferred_path(operand)), false);
        const node_id plain = rewriting_.untagged(operand);
        const node_id since = store.repeat(store.letters(alphabet_set), {0, rewriting_.size_of(plain).max});
        return store.product(store.lookbehind(plain, false),
                             store.lookbehind(store.product(contradictions_in(plain), since), true));
    }

    // The sum of `(?=a)(?!a)` for each outermost lookaround of `e` that looks far ahead.
    constexpr node_id contradictions_in(node_id e) {
        auto& store = rewriting_.store;
        node_id sum = zero_node;
        for (unlisted_.push({e, true}); unlisted_.size != 0;)
            for (e = unlisted_.at[--unlisted_.size].e; rewriting_.has(e, trait::looks_ahead) && rewriting_.pays(20);) {
                const node n = rewriting_.at(e);
                if (has_right_operand(n.kind)) unlisted_.push({n.right, true});
                if (is_lookaround(n.kind) && rewriting_.at(n.left).kind != op::letters)
                    sum = store.sum(store.product(e, store.lookahead(e, true)), sum);
                e = is_lookaround(n.kind) ? zero_node : n.left;
            }
        return sum;
    }

    // Returns the marker. A lookbehind is matched on all the text that it can reach, and takes the earliest start.
    DTRE_OUTLINE constexpr node_id defer(op kind, node_id e) {
        auto& store = rewriting_.store;
        const measure size = rewriting_.size_of(e);
        if (kind == op::behind && size.min != size.max)
            e = store.product(store.repeat(store.letters(alphabet_set), {0, unbounded}, trait::lazy), e);
        const std::uint32_t group = new_group();
        rewriting_.pattern.late.push({atomics_.guarded(e), group, size.max, kind == op::behind});
        return marker(group);
    }

    // The assertion that the preferred path of a lookaround opens a group. That of a lookbehind depends on where it has
    // to end, unless all have one length.
    constexpr node_id opens(op kind, node_id operand, std::uint32_t group) {
        const measure size = rewriting_.size_of(operand);
        if (rewriting_.has(operand, trait::extended) || (kind == op::behind && size.min != size.max)) refuse(group);
        const node_id path = paths<Capacity>(rewriting_, false).through(atomics_.preferred_path(operand), group);
        return rewriting_.store.lookaround(kind, rewriting_.untagged(path));
    }

    // Nothing would tell which of several groups with one number came last.
    constexpr void list_groups(node_id operand) {
        for (unlisted_.push({operand, true}); unlisted_.size != 0;)
            for (auto [e, is_sure] = unlisted_.at[--unlisted_.size];
                 rewriting_.has(e, trait::tagged) && rewriting_.pays(20);) {
                const node n = rewriting_.at(e);
                is_sure = is_sure && n.kind != op::sum && !(is_loop(n.kind) && counts_of(n).min == 0);
                if (has_right_operand(n.kind)) unlisted_.push({n.right, is_sure});
                if (n.kind == op::tag && n.right % 2 == 0) inner_.push({n.right / 2, is_sure});
                if (n.kind == op::tag && entry_of(n.right / 2).is_shared) refuse(n.right / 2);
                e = n.left;
            }
    }

    constexpr void refuse(std::uint32_t group) {
        rewriting_.fail(errc::capture_in_lookaround, entry_of(group).place.offset);
    }

    // A marker has none.
    [[nodiscard]] constexpr group_entry entry_of(std::uint32_t group) const {
        const auto& groups = rewriting_.pattern.parser.groups;
        return group <= groups.shown ? groups.entries.at[group - 1] : group_entry{};
    }
};

} // namespace DTRE_NAMESPACE::detail
