// Perl's preference: the order in which the monomials of a product or of a loop are pushed.
//
// The paper's sums have no order, but a pattern's do, and the constant term has a place in it. `(a||b)c` tries `a`,
// then `c` straight away, and only then `b`. So in d(E.F), <c(E)> d(F) goes just where c(E) stood in d(E), and whatever
// came after c(E) waits for its turn.
#pragma once

#include <dtre/algebra/expansion_memo.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <semiring K, std::size_t Capacity>
class expander;

template <semiring K, std::size_t Capacity>
class preference {
public:
    using item = monomial<typename K::value_type>;

    /// The part <k>d(E.F) of the expansion of a product.
    struct turn {
        item k; ///< A constant term, with its labels, guard and tags.
        node_id e;
        node_id f;
        bool counted;        ///< E.F is a counted loop, and E is its body.
        std::uint32_t mark;  ///< Where the monomials of this turn begin,
        std::uint32_t start; ///< and those of the whole product.
        std::uint32_t base;  ///< The same in `waiting_`,
        std::uint32_t tried; ///< and in `guarded_`.
    };

    constexpr turn first_turn(expander<K, Capacity>& x, node_id product, label_set wanted) {
        turn t{{wanted, no_term, one_node, one_node, K::one()},
               product,
               one_node,
               false,
               0,
               x.result.items.size,
               waiting_.size,
               guarded_.size};
        split(x, t);
        return t;
    }

    /// Takes the constant terms out of what `t` pushed, and moves on to the next of them. False if none is left.
    constexpr bool next_turn(expander<K, Capacity>& x, turn& t) {
        if (t.f != one_node) put_off(x, t.mark, t.counted && ends_with_idle_pass(x, t) ? one_node : t.f);
        while (waiting_.size != t.base && !x.allowed.is_spent(x.store.work)) {
            const waiting next = waiting_.at[--waiting_.size];
            if (next.first.term != no_term || next.rest == one_node) {
                x.result.items.push(next.first);
            } else if (next.first.guard == one_node || is_new(x, next, t.tried)) {
                t.k = next.first;
                t.e = next.rest;
                split(x, t);
                return true;
            }
        }
        waiting_.size = t.base;
        guarded_.size = t.tried;
        return false;
    }

    /// Merges the later ways to a term into the first, before any work is spent on them.
    static constexpr void drop_repeats(expander<K, Capacity>& x, const turn& t) {
        if (x.result.items.size - t.mark > 2 || weighted_semiring<K>) x.result.collect(x.store, t.mark);
        // Each of many nested loops offers the terms of all those inside it again, and tagging them would be wasted.
        if constexpr (!weighted_semiring<K> && Capacity == on_heap)
            if (t.k.tags != one_node) x.result.drop_offered(x.store, t.start, t.mark);
    }

    /// Boolean only: d(E*) or d(E+), where `tail` starts with E*. A lazy loop would rather stop than go on. As in Perl,
    /// a pass through E that matches nothing ends the loop, in its turn and with its tags.
    constexpr void d_loop(expander<K, Capacity>& x, node loop, node_id tail, label_set wanted) {
        const bool lazy = (loop.traits & trait::lazy) != 0;
        if (loop.kind == op::star && lazy) x.result.constant(wanted, true);
        if constexpr (Capacity == on_heap)
            d_remembered(x, loop.left, tail, wanted);
        else
            x.d(loop.left, tail, wanted);
        if (loop.kind != op::star || lazy) return;
        if (x.agenda_.is_waiting) return x.put_off(one_node, tail, wanted);
        x.result.constant(wanted, true);
    }

    /// Keeps what the body of a loop has pushed from `mark` on.
    constexpr void remember(expander<K, Capacity>& x, node_id tail, label_set wanted, std::uint32_t mark) {
        x.result.collect(x.store, mark);
        memo_.keep(tail, wanted, x.result.items, mark);
    }

    constexpr void clear() {
        waiting_.size = guarded_.size = 0;
        memo_.clear();
    }

private:
    // A constant term is still to be multiplied by d(rest). Any other monomial is finished.
    struct waiting {
        item first;
        node_id rest;
    };

    buffer<waiting, Capacity> waiting_; // The next is on top.
    buffer<waiting, Capacity> guarded_;
    expansion_memo<Capacity> memo_;

    // Divides `t.e` into its first factor and the rest.
    constexpr void split(expander<K, Capacity>& x, turn& t) {
        const node n = x.store.nodes.at[t.e];
        t.counted = n.kind == op::repeat && n.right > 1;
        t.f = t.counted ? count_down(x, n, t.k) : n.kind == op::product ? n.right : one_node;
        if (t.counted || n.kind == op::product) t.e = n.left;
        t.mark = x.result.items.size;
    }

    // E{n,m} = E.E{n-1,m-1} and E{0,m} = E.E{0,m-1} + 1, where a lazy loop has the 1 first.
    constexpr node_id count_down(expander<K, Capacity>& x, node loop, const item& k) {
        const counts n = counts_of(loop);
        const trait_set lazy = loop.traits & trait::lazy;
        if (n.min == 0 && lazy != 0) x.result.items.push(k);
        if (n.min == 0 && lazy == 0) waiting_.push({k, one_node});
        return x.store.repeat(loop.left, after_one_pass(n), lazy);
    }

    // Puts off the monomials from the first constant term on, since what that term leads to comes before the others.
    constexpr void put_off(expander<K, Capacity>& x, std::uint32_t mark, node_id rest) {
        auto& items = x.result.items;
        while (mark < items.size && items.at[mark].term != no_term) ++mark;
        if (items.size - mark == 2 && items.at[mark + 1].term == no_term) x.result.collect(x.store, mark);
        x.store.work += 20 + 8 * (items.size - mark);
        while (items.size > mark) waiting_.push({items.at[--items.size], rest});
    }

    // If matching nothing is the last choice of the body of a loop, later passes offer nothing that this one has not.
    // Leaving them out makes the automaton of (a?){1000} linear instead of quadratic.
    static constexpr bool ends_with_idle_pass(const expander<K, Capacity>& x, const turn& t) {
        if (weighted_semiring<K> ||
            (x.store.nodes.at[t.e].traits & (trait::nullable | trait::looks)) != trait::nullable)
            return false;
        std::uint32_t i = t.mark;
        while (i < x.result.items.size && x.result.items.at[i].term != no_term) ++i;
        return i + 1 == x.result.items.size;
    }

    // Constant terms with different guards cannot be added up, so a factor may be reached in many ways. The first way
    // with each guard is the preferred one.
    constexpr bool is_new(expander<K, Capacity>& x, const waiting& next, std::uint32_t tried) {
        x.store.work += guarded_.size - tried;
        for (std::uint32_t i = tried; i < guarded_.size; ++i)
            if (guarded_.at[i].rest == next.rest && guarded_.at[i].first.guard == next.first.guard &&
                (next.first.labels & ~guarded_.at[i].first.labels) == 0)
                return false;
        guarded_.push(next);
        return true;
    }

    // `tail` starts with the loop, and so stands for its body too.
    constexpr void d_remembered(expander<K, Capacity>& x, node_id body, node_id tail, label_set wanted) {
        if (x.store.nodes.at[body].kind == op::letters) return x.d(body, tail, wanted);
        const std::uint32_t mark = x.result.items.size;
        if (memo_.recall(tail, wanted, x.result.items)) return;
        x.d(body, tail, wanted);
        x.then(&expander<K, Capacity>::end_loop_body, {body, tail, wanted, mark});
    }
};

} // namespace DTRE_NAMESPACE::detail
