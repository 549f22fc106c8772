// Takes the groups out of lookarounds, and gives \K a group.
//
// An automaton does not follow a lookaround's own path, so it cannot tell where the groups in it are. It records only
// where the lookaround stood, in an empty group that no result shows: a *marker*. Once the match is known, the
// lookaround is matched there as a pattern of its own. `(?=(\w+))a` becomes `(?=\w+)()a`, and then `(\w+)`.
//
// A group in a loop keeps what it had in the last pass in which it took part. So if a lookaround is repeated and may
// leave a group out, that group gets a marker to itself, which is set only where the preferred path opens it.
// A loop of ECMAScript clears its groups instead (clearing.hpp).
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/atomic.hpp>
#include <dtre/rewrite/clearing.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/mirror.hpp>
#include <dtre/rewrite/paths.hpp>
#include <dtre/rewrite/replay.hpp>
#include <dtre/rewrite/resumption.hpp>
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
        : rewriting_(rewriting), atomics_(atomics), clearer_(rewriting) {}

    /// `e`, with nothing raw left in it but atomic groups.
    constexpr node_id with_markers(node_id e) {
        e = marked(e, false);
        auto& late = rewriting_.pattern.late;
        for (std::uint32_t i = 0; i < late.size; ++i)
            late.at[i].expression = clearer_.with_clearing(late.at[i].expression);
        return clearer_.with_clearing(e);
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

    struct copied_lookaround {
        op kind;
        node_id operand;
        node_id replacement;
    };

    struct branch {
        node_id e;
        bool is_sure;
    };

    rewrite_context<Capacity>& rewriting_;
    atomic_guards<Capacity>& atomics_;
    group_clearer<Capacity> clearer_;
    buffer<inner_group, Capacity> inner_; // Of the lookaround in hand.
    buffer<copied_lookaround, Capacity> copied_;
    buffer<branch, Capacity> unlisted_;

    // Apart from the rewriting's, since `deferred` must not be replayed.
    replayer<rewrite_context<Capacity>, Capacity> calls_;

    DTRE_OUTLINE constexpr std::uint32_t new_group() {
        if (rewriting_.pattern.parser.groups.count == limits::count) rewriting_.fail(errc::count_limit);
        return ++rewriting_.pattern.parser.groups.count;
    }

    DTRE_OUTLINE constexpr node_id marked(node_id e, bool repeated) {
        const node n = rewriting_.at(e);
        if (!rewriting_.has(e, trait::raw)) return e;
        if (n.kind == op::tag) return marker(start_marker());
        if constexpr (Capacity == on_heap)
            if (calls_.intercepts()) return calls_.make(rewriting_, [=, this] { return marked(e, repeated); });
        if (is_lookaround(n.kind) && rewriting_.has(e, trait::tagged)) {
            const node_id operand = marked(n.left, repeated);
            return rewriting_.is_interrupted() ? e : deferred(n, operand, repeated);
        }
        if (is_lookaround(n.kind)) return rewriting_.untagged(e);
        repeated = repeated || (is_loop(n.kind) && counts_of(n).max > 1 && !rewriting_.has(e, trait::clears));
        return rewriting_.changed(e, trait::raw,
                                  [this, repeated](node_id operand) { return marked(operand, repeated); });
    }

    // A lookahead has one marker for where \G holds, and one for elsewhere.
    constexpr node_id deferred(node n, node_id operand, bool repeated) {
        auto& store = rewriting_.store;
        if (!rewriting_.has(operand, trait::resumes))
            return has_equal_copies(operand) ? deferred_once(n, operand) : deferred(n, operand, operand, repeated);
        if (looks_back_for_start(rewriting_, operand) || (n.kind == op::behind && !is_placed_by_start(operand)))
            rewriting_.fail(errc::misplaced_resume);
        if (n.kind == op::behind) return deferred(n, operand, with_start_as(rewriting_, operand, one_node), repeated);
        if (repeated) refuse(0);
        const node_id at_start =
            paths<Capacity>(rewriting_, true).split(atomics_.guarded(operand), {one_node, one_node});
        const node_id later = with_start_as(rewriting_, operand, zero_node);
        const node_id start = start_of_search(store);
        const node_id first = store.product(start, deferred(n, at_start, at_start, false));
        return store.sum(first, store.product(store.lookahead(start, true), deferred(n, later, later, false)));
    }

    // Whether references may have copied the lookaround, but only as it is, and the last copy that a match passes sets
    // all of its groups.
    constexpr bool has_equal_copies(node_id operand) {
        if (!rewriting_.pattern.parser.refers) return false;
        list_groups(operand);
        for (std::uint32_t i = 0; i < inner_.size; ++i)
            if (!inner_.at[i].is_sure || rewriting_.entry_of(inner_.at[i].number).is_shared) return false;
        return true;
    }

    // Such copies share one marker, which keeps the place of that last one.
    constexpr node_id deferred_once(node n, node_id operand) {
        for (std::uint32_t i = 0; i < copied_.size && rewriting_.pays(5); ++i)
            if (copied_.at[i].kind == n.kind && copied_.at[i].operand == operand) return copied_.at[i].replacement;
        const node_id replacement = deferred(n, operand, operand, false);
        copied_.push({n.kind, operand, replacement});
        return replacement;
    }

    // Whether it has one length, and only such \G as every path passes. Once it is known to match, they all hold.
    constexpr bool is_placed_by_start(node_id operand) {
        const measure size = rewriting_.size_of(operand);
        while (operand != one_node)
            if (const node n = rewriting_.at(take_operand(rewriting_.store.nodes, op::product, operand, one_node));
                (n.traits & trait::resumes) != 0 && !is_start_of_search(n, rewriting_.at(n.left)))
                return false;
        return size.min == size.max;
    }

    // `asserted` says whether it holds, and `operand` where its groups are.
    constexpr node_id deferred(node n, node_id asserted, node_id operand, bool repeated) {
        auto& store = rewriting_.store;
        const op kind = n.kind;
        const bool is_backward = kind == op::behind && n.right != 0;
        const node_id plain =
            rewriting_.pattern.waits ? waiting(kind, asserted) : store.lookaround(kind, rewriting_.untagged(asserted));
        list_groups(operand);
        bool are_sure = true;
        for (std::uint32_t i = 0; repeated && i < inner_.size; ++i) {
            are_sure = are_sure && inner_.at[i].is_sure;
            if (is_shared(inner_.at[i].number)) refuse(inner_.at[i].number);
        }
        if (are_sure) return store.product(plain, defer(kind, operand, is_backward));
        node_id markers = one_node;
        for (std::uint32_t i = 0; i < inner_.size && rewriting_.pays(20); ++i) {
            const inner_group group = inner_.at[i];
            const node_id set = defer(kind, rewriting_.untagged(operand, group.number), is_backward);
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

    // Returns the marker. Unless it `is_backward`, a lookbehind is matched on all the text that it can reach, and takes
    // the earliest start.
    DTRE_OUTLINE constexpr node_id defer(op kind, node_id e, bool is_backward) {
        auto& store = rewriting_.store;
        const measure size = rewriting_.size_of(e);
        if (kind == op::behind && size.min != size.max && !is_backward)
            e = store.product(store.repeat(store.letters(alphabet_set), {0, unbounded}, trait::lazy), e);
        e = atomics_.guarded(e);
        const std::uint32_t group = new_group();
        rewriting_.pattern.late.push(
            {is_backward ? mirrored(rewriting_, e) : e, group, size.max, kind == op::behind, is_backward});
        for (std::uint32_t i = 0; i < inner_.size; ++i) clearer_.note_marker(inner_.at[i].number, group);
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

    constexpr void list_groups(node_id operand) {
        inner_.size = 0;
        for (unlisted_.push({operand, true}); unlisted_.size != 0;)
            for (auto [e, is_sure] = unlisted_.at[--unlisted_.size];
                 rewriting_.has(e, trait::tagged) && rewriting_.pays(20);) {
                const node n = rewriting_.at(e);
                is_sure = is_sure && n.kind != op::sum && !(is_loop(n.kind) && counts_of(n).min == 0);
                if (has_right_operand(n.kind)) unlisted_.push({n.right, is_sure});
                if (opens_group(n)) inner_.push({n.right / 2, is_sure});
                e = n.left;
            }
    }

    // Nothing would tell which of several groups with one number came last. References make such copies of any group.
    [[nodiscard]] constexpr bool is_shared(std::uint32_t group) const {
        return rewriting_.entry_of(group).is_shared || rewriting_.pattern.parser.refers;
    }

    constexpr void refuse(std::uint32_t group) {
        rewriting_.fail(errc::capture_in_lookaround, rewriting_.entry_of(group).place.offset);
    }
};

} // namespace DTRE_NAMESPACE::detail
