// Writes atomic groups with lookaheads, so that every engine can run them.
//
// An atomic group takes the first of its paths that reaches its end. So each later choice in it gets a *guard*: a
// lookahead that no earlier choice would get there. `(?>ab|a)` is `ab|a(?!b)`, and `(?>\d+)` is `\d+(?!\d)`.
//
// A guard that looks far ahead costs speed, but most are needless, since the next letter already tells the choices
// apart. So the walk goes from right to left and knows which letters can follow, inside the group and beyond it.
// `(?>\d+(?:\.\d+)?) ms` comes out with no guard at all.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/first_sets.hpp>
#include <dtre/rewrite/paths.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/assertions.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class atomic_guards {
public:
    constexpr explicit atomic_guards(rewrite_context<Capacity>& rewriting)
        : rewriting_(rewriting), looks_(rewriting), paths_(rewriting, false) {}

    /// `e` with no atomic group left.
    constexpr node_id guarded(node_id e) { return guarded(e, {zero_node, anything}); }

    /// `(?>e)`, in a form where no other path matches, not even one of the same length.
    constexpr node_id preferred_path(node_id e) {
        tells_paths_apart_ = true;
        e = guarded(e, {one_node, anything});
        tells_paths_apart_ = false;
        return e;
    }

private:
    // What comes after a place.
    struct sequel {
        node_id goal;             // The opening of the rest of the atomic group. Null outside one.
        label_set next;           // What the rest of the whole pattern can start with.
        node_id word = zero_node; // If that starts with \b, the letters of a word.
    };

    // A pass through a loop that may also stop. Greedy, it stops only under the guard. Lazy, it goes on only under it.
    struct choice {
        node_id pass;
        node_id guard;

        friend constexpr bool operator==(choice, choice) = default;
    };

    rewrite_context<Capacity>& rewriting_;
    first_sets<Capacity> looks_;
    paths<Capacity> paths_;
    buffer<label_set, Capacity> firsts_; // A stack, for the alternatives of sums.
    bool tells_paths_apart_ = false;

    DTRE_OUTLINE constexpr node_id product(node_id e, node_id f) { return rewriting_.store.product(e, f); }
    constexpr sequel before(node_id e, sequel after) {
        const exclusion edge = exclusion_of(rewriting_.store.nodes, e, op::not_ahead);
        const node_id word = edge.is_boundary                   ? edge.letters
                             : rewriting_.at(e).kind == op::tag ? after.word
                                                                : zero_node;
        return {paths_.opening(e, after.goal), looks_.first(e, after.next), word};
    }

    DTRE_OUTLINE constexpr node_id lookahead(node_id goal, bool negated) {
        return rewriting_.store.lookahead(guarded(rewriting_.untagged(goal)), negated);
    }

    constexpr node_id guarded(node_id e, sequel after) {
        const node n = rewriting_.at(e);
        if (!has_left_operand(n.kind)) return e;
        if (const measure size = rewriting_.size_of(e); size.min == size.max && !tells_paths_apart_)
            after.goal = zero_node;
        if (after.goal == zero_node && !rewriting_.has(e, trait::raw | trait::looks_ahead)) return e;
        if constexpr (Capacity == on_heap)
            if (rewriting_.calls.intercepts())
                return rewriting_.calls.make(rewriting_, [=, this] { return guarded(e, after); });
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        if (!going) return e;
        if (n.kind == op::atomic) return guarded(n.left, {one_node, after.next, after.word});
        if (n.kind == op::product) return guarded_product(e, after);
        if (n.kind == op::sum) return guarded_sum(e, after);
        if (is_loop(n.kind)) return guarded_loop(n, after);
        if (n.kind == op::not_ahead && rewriting_.pattern.is_far(n) && (looks_.first(n.left) & after.next) == 0)
            return one_node;
        return rewriting_.has(e, trait::raw)
                   ? rewriting_.changed(e, trait::raw, [this](node_id operand) { return guarded(operand); })
                   : e;
    }

    constexpr node_id guarded_product(node_id e, sequel after) {
        const std::uint32_t base = rewriting_.operands.size;
        node_id done = one_node;
        rewriting_.push_operands(e, after.goal == zero_node ? trait::raw | trait::looks_ahead : 0);
        while (rewriting_.operands.size > base && rewriting_.pays(60)) {
            const node_id factor = rewriting_.pop();
            done = product(guarded(factor, after), done);
            after = before(factor, after);
        }
        rewriting_.operands.size = base;
        return done;
    }

    constexpr node_id guarded_sum(node_id e, sequel after) {
        if (after.goal == zero_node)
            return rewriting_.changed(e, trait::raw | trait::looks_ahead,
                                      [this, after](node_id operand) { return guarded(operand, after); });
        const std::uint32_t base = rewriting_.operands.size;
        const std::uint32_t first_label = firsts_.size;
        rewriting_.push_operands(e);
        for (std::uint32_t i = base; i < rewriting_.operands.size; ++i)
            firsts_.push(looks_.first(rewriting_.operands.at[i], looks_.first(after.goal)));
        node_id done = zero_node;
        while (rewriting_.operands.size > base && rewriting_.pays(60)) {
            const node_id later = rewriting_.pop();
            const node_id rivals = rivals_of(later, base, first_label, after);
            done = rewriting_.store.sum(unless(rivals, guarded(later, after)), done);
        }
        rewriting_.operands.size = base;
        firsts_.size = first_label;
        return done;
    }

    // The goals of those earlier alternatives, on top of the stacks, that may reach theirs where `later` matches.
    constexpr node_id rivals_of(node_id later, std::uint32_t first_operand, std::uint32_t first_label, sequel after) {
        const label_set starts = looks_.first(later, after.next);
        const std::uint32_t count = rewriting_.operands.size - first_operand;
        node_id rivals = zero_node;
        for (std::uint32_t i = rewriting_.pays(3 * std::uint64_t{count}) ? count : 0; i-- > 0;)
            if ((firsts_.at[first_label + i] & starts) != 0)
                if (const node_id earlier = rewriting_.operands.at[first_operand + i]; may_meet(earlier, later, after))
                    rivals = rewriting_.store.sum(paths_.opening(earlier, after.goal), rivals);
        return rivals;
    }

    // Compares the letters that both start with one by one, as `in|if` needs. In `(?>int|in)\b`, the `t` cannot follow.
    constexpr bool may_meet(node_id earlier, node_id later, sequel after) {
        while (rewriting_.pays(40)) {
            const label_set common = looks_.first(earlier, looks_.first(after.goal)) & looks_.first(later, after.next);
            if (common == 0) return false;
            const node_id taken = take_letter(later);
            if (taken == zero_node || take_letter(earlier) == zero_node) return true;
            if (later == one_node && after.word != zero_node) after.next &= looks_.beyond_boundary(taken, after.word);
        }
        return false;
    }

    // Null if something else comes first. An atomic group is opened up, which only lets more through.
    constexpr node_id take_letter(node_id& e) {
        for (;;) {
            const node_id first = take_operand(rewriting_.store.nodes, op::product, e, one_node);
            const node n = rewriting_.at(first);
            if (n.kind == op::atomic) e = product(n.left, e);
            if (n.kind != op::tag && n.kind != op::atomic) return n.kind == op::letters ? first : zero_node;
        }
    }

    // `(?!rival)e`, with the guard moved past the letters that both start with. That of `<=|<` is then a near one.
    constexpr node_id unless(node_id rival, node_id e) {
        const std::uint32_t base = rewriting_.operands.size;
        for (node_id rest = e, other = rival;; e = rest, rival = other) {
            const node_id first = take_operand(rewriting_.store.nodes, op::product, rest, one_node);
            if (rewriting_.at(first).kind != op::letters ||
                first != take_operand(rewriting_.store.nodes, op::product, other, one_node))
                break;
            rewriting_.operands.push(first);
        }
        for (e = product(lookahead(rival, true), e); rewriting_.operands.size > base;) e = product(rewriting_.pop(), e);
        return e;
    }

    // E{n,m} is n passes and then m - n options, and E{n,} is n - 1 passes and then E+.
    constexpr node_id guarded_loop(node loop, sequel after) {
        auto& store = rewriting_.store;
        const counts n = counts_of(loop);
        const trait_set lazy = loop.traits & trait::lazy;
        const label_set again = after.next | (n.max > 1 ? looks_.of(loop.left).taken : 0);
        if (after.goal == zero_node) return store.repeat(guarded(loop.left, {zero_node, again}), n, lazy);
        const counts last = n.max == unbounded ? counts{smaller(n.min, 1U), unbounded} : counts{0, n.max - n.min};
        const node_id rest = n.max != unbounded ? options(loop.left, last.max, lazy, after, again)
                             : rewriting_.size_of(loop.left).min != 0
                                 ? repetition(loop.left, last.min, lazy, after, again)
                                 : idling_repetition(loop.left, last.min, lazy, {after.goal, again});
        const node_id goal = paths_.opening(store.repeat(loop.left, last), after.goal);
        return product(passes(loop.left, n.min - last.min, {goal, again}), rest);
    }

    // Once two passes come out alike, their guards do not depend on how many more are due.
    constexpr node_id passes(node_id body, std::uint32_t count, sequel after) {
        node_id done = one_node;
        node_id previous = zero_node;
        for (std::uint32_t due = 0; due < count && rewriting_.pays(20); ++due) {
            const node_id pass =
                guarded(body, {paths_.opening(rewriting_.store.repeat(body, {due, due}), after.goal), after.next});
            if (due >= 2 && pass == previous)
                return product(rewriting_.store.repeat(pass, {count - due, count - due}), done);
            done = product(previous = pass, done);
        }
        return done;
    }

    // The choice after which up to `more` passes may follow.
    constexpr choice choice_of(node_id body, std::uint32_t more, trait_set lazy, sequel after, label_set again) {
        const node_id goal = paths_.opening(rewriting_.store.repeat(body, {0, more}), after.goal);
        const node_id pass = guarded(body, {goal, again});
        if (lazy != 0)
            return {pass, (looks_.first(after.goal) & looks_.first(body, again)) != 0 ? lookahead(after.goal, true)
                                                                                      : one_node};
        const bool may_go_on = (looks_.first(body, looks_.first(goal)) & after.next) != 0;
        return {pass, may_go_on ? lookahead(paths_.opening(body, goal), true) : one_node};
    }

    // The options nest, unless three come out alike, and so all do.
    constexpr node_id options(node_id body, std::uint32_t count, trait_set lazy, sequel after, label_set again) {
        auto& store = rewriting_.store;
        node_id done = one_node;
        choice previous{};
        std::uint32_t alike = 0;
        for (std::uint32_t more = 0; more < count && rewriting_.pays(20); ++more) {
            const choice c = choice_of(body, more, lazy, after, again);
            alike += c == previous ? 1U : 0U;
            if (more == 2 && alike == 2) return uniform_options(c, count, lazy);
            previous = c;
            done = product(c.pass, done);
            done = lazy != 0             ? store.repeat(product(c.guard, done), {0, 1}, lazy)
                   : c.guard == one_node ? store.repeat(done, {0, 1})
                                         : store.sum(done, c.guard);
        }
        return done;
    }

    constexpr node_id uniform_options(choice c, std::uint32_t count, trait_set lazy) {
        auto& store = rewriting_.store;
        if (lazy != 0 || c.guard == one_node) return store.repeat(product(c.guard, c.pass), {0, count}, lazy);
        const node_id full = store.repeat(c.pass, {count, count});
        return store.sum(full, product(store.repeat(c.pass, {0, count - 1}), c.guard));
    }

    // E* or E+, where E cannot match nothing.
    constexpr node_id repetition(node_id body, std::uint32_t least, trait_set lazy, sequel after, label_set again) {
        auto& store = rewriting_.store;
        const choice c = choice_of(body, unbounded, lazy, after, again);
        if (lazy == 0 || c.guard == one_node) return product(store.repeat(c.pass, {least, unbounded}, lazy), c.guard);
        return product(least != 0 ? c.pass : one_node, store.repeat(product(c.guard, c.pass), {0, unbounded}, lazy));
    }

    // The same where it can. An empty pass ends the loop, so it is a choice only where the goal comes straight after
    // it. Stopping is one more such pass. The loop is then some passes that are not empty, and one that is.
    constexpr node_id idling_repetition(node_id body, std::uint32_t least, trait_set lazy, sequel after) {
        auto& store = rewriting_.store;
        const node_id stop = lookahead(after.goal, false);
        const sequel within{paths_.opening(store.star(body), after.goal), after.next};
        if (stop != one_node) body = paths_.split(guarded(body), {stop, one_node});
        const node_id pass = guarded(lazy != 0 ? store.sum(stop, body) : store.sum(body, stop), within);
        const node_id loop = store.star(paths_.split(pass, only_not_empty));
        const node_id rest = product(loop, paths_.split(pass, only_empty));
        if (least == 0) return rest;
        const node_id first = guarded(body, within);
        const node_id going_on = product(paths_.split(first, only_not_empty), rest);
        return store.sum(going_on, paths_.split(first, only_empty));
    }
};

} // namespace DTRE_NAMESPACE::detail
