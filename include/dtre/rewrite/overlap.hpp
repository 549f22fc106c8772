// Tells whether two expressions can match at one place. Where they cannot, their order does not matter.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/bindings.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/support/buffer.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// It walks the product of their automata. Assertions are taken to hold, and in doubt the answer is yes.
template <std::size_t Capacity>
class overlaps {
public:
    constexpr explicit overlaps(rewrite_context<Capacity>& rewriting) : rewriting_(rewriting) {}

    constexpr bool may_meet(node_id e, node_id f) { return may_start(e, f) || may_start(f, e); }

    /// Whether it can end at two places from one start.
    constexpr bool has_several_ends(node_id e) {
        const measure size = rewriting_.size_of(e);
        auto& store = rewriting_.store;
        return size.min != size.max && may_start(store.product(e, store.letters(alphabet_set)), e);
    }

private:
    struct pair {
        node_id start;
        node_id whole;
    };

    static constexpr std::uint32_t most_pairs = 5000;

    rewrite_context<Capacity>& rewriting_;
    triple_table<Capacity> seen_;
    buffer<pair, Capacity> due_;
    std::uint32_t walks_ = 0;

    // Whether some match of `whole` starts with one of `start`.
    constexpr bool may_start(node_id start, node_id whole) {
        ++walks_;
        due_.size = 0;
        add({start, whole});
        for (std::uint32_t pairs = 0; due_.size != 0; ++pairs) {
            const pair next = due_.at[--due_.size];
            if (next.start == one_node || pairs == most_pairs || !rewriting_.pays(100) || !follow(next)) return true;
        }
        return false;
    }

    constexpr void add(pair p) {
        if (p.start == zero_node || p.whole == zero_node) return;
        std::uint32_t& walk = seen_.note_of(p.start, p.whole, 0);
        if (walk != walks_) due_.push(p);
        walk = walks_;
    }

    // False if it meets what it cannot follow.
    constexpr bool follow(pair p) {
        pair rest = p;
        const node a = rewriting_.at(take_operand(rewriting_.store.nodes, op::product, rest.start, one_node));
        const node b = rewriting_.at(take_operand(rewriting_.store.nodes, op::product, rest.whole, one_node));
        if (a.kind != op::letters) return unfold(a, rest.start, [&](node_id e) { add({e, p.whole}); });
        if (p.whole == one_node) return true;
        if (b.kind != op::letters) return unfold(b, rest.whole, [&](node_id e) { add({p.start, e}); });
        if (!rewriting_.store.sets.disjoint(a.right, b.right)) add(rest);
        return true;
    }

    // Offers each way to go on with `first` and then `rest`.
    template <std::invocable<node_id> Offer>
    constexpr bool unfold(node first, node_id rest, Offer offer) {
        auto& store = rewriting_.store;
        const counts n = counts_of(first);
        if (first.kind == op::tag || is_lookaround(first.kind) || (is_loop(first.kind) && n.min == 0)) offer(rest);
        if (first.kind == op::sum) offer(store.product(first.right, rest));
        if (is_loop(first.kind)) rest = store.product(store.repeat(first.left, after_one_pass(n)), rest);
        if (first.kind == op::sum || first.kind == op::atomic || is_loop(first.kind))
            offer(store.product(first.left, rest));
        return (first.traits & trait::extended) == 0;
    }
};

} // namespace DTRE_NAMESPACE::detail
