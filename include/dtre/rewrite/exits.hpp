// *Trees*: expressions in which each path ends with an *exit*, a leaf that says how to go on from there. A tree is an
// exit, or a sum of trees, or an expression without exits and then a tree.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/overlap.hpp>
#include <dtre/support/buffer.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class exit_trees {
public:
    /// In place of the number of an exit.
    static constexpr std::uint32_t several = unbounded;
    static constexpr std::uint32_t none = unbounded - 1;

    constexpr explicit exit_trees(rewrite_context<Capacity>& rewriting) : rewriting_(rewriting), overlaps_(rewriting) {}

    constexpr node_id exit(std::uint32_t number) {
        return rewriting_.store.make(op::reference, trait::unresolved, 0, number);
    }

    /// `tree`, with what `follow` makes of the number of each exit in its place.
    template <std::invocable<std::uint32_t> Follow>
    constexpr node_id continued(node_id tree, const Follow& follow) {
        if (!rewriting_.has(tree, trait::unresolved) || !rewriting_.has_stack_left()) return tree;
        if (const node n = rewriting_.at(tree); n.kind == op::reference) return follow(n.right);
        return rewriting_.changed(tree, trait::unresolved, [&](node_id part) { return continued(part, follow); });
    }

    constexpr node_id without_exits(node_id tree) {
        return continued(tree, [](std::uint32_t /*number*/) { return one_node; });
    }

    /// The paths that end with this exit, without it.
    constexpr node_id paths_to(node_id tree, std::uint32_t wanted) {
        return continued(tree, [=](std::uint32_t number) { return number == wanted ? one_node : zero_node; });
    }

    /// The other paths.
    constexpr node_id paths_beside(node_id tree, std::uint32_t unwanted) {
        return continued(tree, [&](std::uint32_t number) { return number == unwanted ? zero_node : exit(number); });
    }

    /// Calls `visit` with the number of the exit of each path, for as long as that returns true.
    template <std::predicate<std::uint32_t> Visit>
    constexpr bool all_exits(node_id tree, Visit visit) {
        const std::uint32_t base = rewriting_.operands.size;
        bool goes_on = true;
        for (rewriting_.operands.push(tree); goes_on && rewriting_.operands.size > base;) {
            node n = rewriting_.at(rewriting_.pop());
            for (; (n.kind == op::sum || n.kind == op::product) && rewriting_.pays(12); n = rewriting_.at(n.right))
                if (n.kind == op::sum) rewriting_.operands.push(n.left);
            goes_on = n.kind != op::reference || visit(n.right);
        }
        rewriting_.operands.size = base;
        return goes_on;
    }

    constexpr std::uint32_t sole_exit(node_id tree) {
        std::uint32_t found = none;
        return all_exits(tree, [&](std::uint32_t number) { return (found = found == none ? number : found) == number; })
                   ? found
                   : several;
    }

    /// If all paths have the same exit, they share it, so that what comes after them is there only once.
    constexpr node_id joined(node_id tree) {
        const std::uint32_t number = sole_exit(tree);
        return number >= none ? tree : rewriting_.store.product(without_exits(tree), exit(number));
    }

    /// (?>tree). An atomic group cannot hold exits, so a choice between them gets lookaheads.
    constexpr node_id committed(node_id tree) {
        auto& store = rewriting_.store;
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        const std::uint32_t number = sole_exit(tree);
        if (!going || !rewriting_.has_stack_left() || number == none) return zero_node;
        if (number != several) return store.product(store.atomic(without_exits(tree)), exit(number));
        if (rewriting_.at(tree).kind == op::sum) return committed_sum(tree);
        node_id start = take_start(tree);
        if (overlaps_.has_several_ends(start))
            start = store.atomic(store.product(start, store.lookahead(matches_of(tree), false)));
        return store.product(start, committed(tree));
    }

    /// Arden's rule, for a `tree` whose exit `again` leads back to its own start. If the paths to that are A, and the
    /// others B, then it is A*B. But a loop prefers all of its passes to B, or none. So this fails with `problem`
    /// unless the paths of `tree` can be put in the order C|A|D, with no effect on which is preferred.
    constexpr node_id solved(node_id tree, std::uint32_t again, fault problem) {
        auto& store = rewriting_.store;
        const node_id passes = paths_to(tree, again);
        if (passes == zero_node) return tree;
        const node_id greedy = store.star(passes);
        const node_id lazy = store.repeat(passes, {0, unbounded}, trait::lazy);
        if (can_be_ordered(tree, again, true)) return store.product(greedy, paths_beside(tree, again));
        if (can_be_ordered(tree, again, false)) return store.product(lazy, paths_beside(tree, again));
        const node_id early = take_paths_before(tree, again);
        if (!can_be_ordered(tree, again, true) || overlaps_.has_several_ends(passes))
            rewriting_.fail(problem.code, problem.offset);
        return store.sum(store.product(lazy, early), store.product(greedy, paths_beside(tree, again)));
    }

private:
    rewrite_context<Capacity>& rewriting_;
    overlaps<Capacity> overlaps_;

    constexpr node_id matches_of(node_id tree) { return rewriting_.untagged(without_exits(tree)); }

    // Of a product: takes off all but its last factor.
    constexpr node_id take_start(node_id& tree) {
        const std::uint32_t base = rewriting_.operands.size;
        rewriting_.push_operands(tree);
        tree = rewriting_.pop();
        node_id start = one_node;
        while (rewriting_.operands.size > base) start = rewriting_.store.product(rewriting_.pop(), start);
        return start;
    }

    constexpr node_id committed_sum(node_id tree) {
        auto& store = rewriting_.store;
        const std::uint32_t base = rewriting_.operands.size;
        node_id earlier = zero_node;
        while (tree != zero_node && !rewriting_.failed()) {
            const node_id next = take_operand(store.nodes, op::sum, tree, zero_node);
            const node_id own = matches_of(next);
            const node_id guard = overlaps_.may_meet(earlier, own) ? store.lookahead(earlier, true) : one_node;
            rewriting_.operands.push(store.product(guard, committed(next)));
            earlier = store.sum(own, earlier);
        }
        for (tree = zero_node; rewriting_.operands.size > base;) tree = store.sum(rewriting_.pop(), tree);
        return tree;
    }

    // Whether the paths to `again` can all come first, or all last.
    constexpr bool can_be_ordered(node_id tree, std::uint32_t again, bool first) {
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        if (!going || !rewriting_.has_stack_left()) return false;
        if (all_exits(tree, [=](std::uint32_t number) { return number == again; }) ||
            all_exits(tree, [=](std::uint32_t number) { return number != again; }))
            return true;
        if (rewriting_.at(tree).kind == op::product)
            return !overlaps_.has_several_ends(take_start(tree)) && can_be_ordered(tree, again, first);
        for (node_id passed = zero_node; tree != zero_node;) {
            const node_id next = take_operand(rewriting_.store.nodes, op::sum, tree, zero_node);
            const node_id passes = paths_to(next, again);
            const node_id others = without_exits(paths_beside(next, again));
            if (!can_be_ordered(next, again, first) || overlaps_.may_meet(passed, first ? passes : others))
                return false;
            passed = rewriting_.store.sum(first ? others : passes, passed);
        }
        return true;
    }

    // Takes off the alternatives that come before any with a path to `again`.
    constexpr node_id take_paths_before(node_id& tree, std::uint32_t again) {
        auto& store = rewriting_.store;
        node_id early = zero_node;
        for (node n = rewriting_.at(tree); n.kind == op::sum && !rewriting_.failed(); n = rewriting_.at(tree)) {
            if (paths_to(n.left, again) == zero_node) {
                early = store.sum(early, n.left);
                tree = n.right;
            } else if (const node first = rewriting_.at(n.left); first.kind == op::sum) {
                tree = store.sum(first.left, store.sum(first.right, n.right));
            } else {
                break;
            }
        }
        return early;
    }
};

} // namespace DTRE_NAMESPACE::detail
