// Sorts the *paths* of an expression: the ways through it, as a backtracker would try them one after another.
// No expression here is raw, or holds & or ~, except for `opening`.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// What is to follow a path.
struct path_ends {
    node_id if_empty;
    node_id otherwise;
};

inline constexpr path_ends only_empty{one_node, zero_node};
inline constexpr path_ends only_not_empty{zero_node, one_node};

template <std::size_t Capacity>
class paths {
public:
    /// If `resumed`, then `split` takes \G to hold until a letter has been passed.
    constexpr paths(rewrite_context<Capacity>& rewriting, bool resumed)
        : rewriting_(rewriting), decided_(resumed ? trait::resumes : 0) {}

    /// The paths of `e`, in their order, each with the end that it is due.
    DTRE_OUTLINE constexpr node_id split(node_id e, path_ends ends) {
        if constexpr (Capacity == on_heap)
            if (rewriting_.calls.intercepts())
                return rewriting_.calls.make(rewriting_, [=, this] { return split(e, ends); });
        auto& store = rewriting_.store;
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        const bool alike = ends.if_empty == ends.otherwise;
        if (!going || !is_affected(e, ends)) return store.product(e, ends.otherwise);
        if (alike && ends.otherwise != one_node) return store.product(split(e, {one_node, one_node}), ends.otherwise);
        const node n = rewriting_.at(e);
        if (n.kind == op::sum)
            return rewriting_.changed(e, 0, [this, ends](node_id operand) { return split(operand, ends); });
        if (n.kind == op::product) return split_product(e, ends);
        if (is_loop(n.kind)) return split_loop(n, ends);
        if (!rewriting_.has(e, decided_)) return store.product(e, ends.if_empty);
        if (n.kind == op::not_behind) return ends.if_empty;
        return store.product(store.lookaround(n.kind, split(n.left, {one_node, one_node})), ends.if_empty);
    }

    /// The paths of `e` that open `group`, in any order.
    DTRE_OUTLINE constexpr node_id through(node_id e, std::uint32_t group) {
        if constexpr (Capacity == on_heap)
            if (rewriting_.calls.intercepts())
                return rewriting_.calls.make(rewriting_, [=, this] { return through(e, group); });
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        const node n = rewriting_.at(e);
        if (!going || !rewriting_.has(e, trait::tagged)) return zero_node;
        if (n.kind == op::tag) return n.right == 2 * group ? one_node : zero_node;
        if (n.kind == op::sum)
            return rewriting_.changed(e, 0, [this, group](node_id operand) { return through(operand, group); });
        return n.kind == op::product ? through_product(e, group) : through_loop(n, group);
    }

    /// As little of `e` followed by `rest` as tells whether some prefix of a text matches: `a` for `a+b?`. That is all
    /// that a lookahead needs. `rest` is such an opening itself.
    DTRE_OUTLINE constexpr node_id opening(node_id e, node_id rest) {
        if (rest != one_node) return rewriting_.store.product(e, rest);
        if constexpr (Capacity == on_heap)
            if (rewriting_.calls.intercepts())
                return rewriting_.calls.make(rewriting_, [=, this] { return opening(e, rest); });
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        const node n = rewriting_.at(e);
        if (!going || rewriting_.has(e, trait::nullable)) return one_node;
        if (n.kind == op::atomic || n.kind == op::ahead) return opening(n.left, one_node);
        if (n.kind == op::sum)
            return rewriting_.changed(e, 0, [this](node_id operand) { return opening(operand, one_node); });
        if (n.kind == op::product) return opening_of_product(e);
        if (n.kind != op::repeat) return e;
        const std::uint32_t whole = counts_of(n).min - 1;
        const node_id last = opening(n.left, one_node);
        return opening(rewriting_.store.repeat(n.left, {whole, whole}), last);
    }

private:
    rewrite_context<Capacity>& rewriting_;
    trait_set decided_;

    constexpr bool is_affected(node_id e, path_ends ends) {
        return rewriting_.has(e, decided_) || (ends.if_empty != ends.otherwise && rewriting_.size_of(e).min == 0);
    }

    constexpr node_id split_product(node_id e, path_ends ends) {
        const std::uint32_t base = rewriting_.operands.size;
        for (rewriting_.push_operands(e); rewriting_.operands.size > base;) {
            const node_id factor = rewriting_.pop();
            const node_id from_here = split(factor, ends);
            ends = {from_here, rewriting_.store.product(factor, ends.otherwise)};
        }
        return ends.if_empty;
    }

    // An empty pass ends a loop that has no bound, unless more passes are due.
    constexpr node_id split_loop(node loop, path_ends ends) {
        auto& store = rewriting_.store;
        const counts n = counts_of(loop);
        const trait_set lazy = loop.traits & trait::lazy;
        const node_id rest = store.repeat(loop.left, after_one_pass(n), lazy);
        const bool goes_on = (n.max != unbounded || n.min > 1) && rewriting_.size_of(loop.left).min == 0;
        const node_id after_letters = store.product(rest, ends.otherwise);
        const node_id after_nothing = goes_on                                  ? split(rest, ends)
                                      : rewriting_.size_of(loop.left).min == 0 ? ends.if_empty
                                                                               : after_letters;
        const node_id pass = split(loop.left, {after_nothing, after_letters});
        return n.min != 0 ? pass : lazy != 0 ? store.sum(ends.if_empty, pass) : store.sum(pass, ends.if_empty);
    }

    constexpr node_id through_product(node_id e, std::uint32_t group) {
        auto& store = rewriting_.store;
        const std::uint32_t base = rewriting_.operands.size;
        node_id found = zero_node;
        node_id rest = one_node;
        for (rewriting_.push_operands(e); rewriting_.operands.size > base;) {
            const node_id factor = rewriting_.pop();
            const node_id here = store.product(through(factor, group), rest);
            found = store.sum(here, store.product(factor, found));
            rest = store.product(factor, rest);
        }
        return found;
    }

    // One alternative for each number of passes before the one that opens the group, as far as that matters.
    constexpr node_id through_loop(node loop, std::uint32_t group) {
        auto& store = rewriting_.store;
        const counts n = counts_of(loop);
        const node_id pass = through(loop.left, group);
        const bool is_open = n.max == unbounded;
        const std::uint32_t cases = is_open ? larger(n.min, 1U) : n.max;
        node_id found = zero_node;
        for (std::uint32_t i = 0; i < cases && pass != zero_node && rewriting_.pays(20); ++i) {
            const node_id before = store.repeat(loop.left, {i, is_open && i + 1 == cases ? unbounded : i});
            const node_id after =
                store.repeat(loop.left, {n.min - smaller(n.min, i + 1), is_open ? unbounded : n.max - i - 1});
            found = store.sum(store.product(before, store.product(pass, after)), found);
        }
        return found;
    }

    // Some run of a class is always followed by another letter or by none, so `a+(?!a)` opens as `a+` does.
    constexpr node_id opening_of_product(node_id e) {
        const std::uint32_t base = rewriting_.operands.size;
        node_id rest = one_node;
        for (rewriting_.push_operands(e); rewriting_.operands.size > base;) {
            const node_id factor = rewriting_.pop();
            const node n = rewriting_.at(factor);
            const bool ends_run = is_loop(n.kind) && counts_of(n).max == unbounded &&
                                  rewriting_.at(n.left).kind == op::letters &&
                                  rewriting_.at(rest).kind == op::not_ahead && rewriting_.at(rest).left == n.left;
            rest = opening(factor, ends_run ? one_node : rest);
        }
        return rest;
    }
};

} // namespace DTRE_NAMESPACE::detail
