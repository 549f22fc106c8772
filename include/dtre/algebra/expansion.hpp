// Section 3.1 of the paper: d(E), the expansion of an expression. Each of its equations stands beside its code.
//
// Expansions are built on a stack, so X + Y is just X pushed and then Y. Wherever the paper multiplies the terms of an
// expansion by an expression on the right, as in d_p(E).F, that factor is handed down instead, as `tail`:
// `d(e, tail, wanted)` pushes c(E) + d_p(E).tail, for the letters in `wanted`. Each term is then made once, in its
// final form.
//
// At run time a call of `d` may be put off, to bound the call stack (agenda.hpp). So what an equation does with the
// expansion of an operand is a function of its own, which `then` calls as soon as that expansion is there.
//
// What the paper does not have is elsewhere: the order of the monomials in preference.hpp, lookarounds in guards.hpp,
// signs under a complement in supports.hpp, and the bound on work in allowance.hpp.
#pragma once

#include <dtre/algebra/agenda.hpp>
#include <dtre/algebra/allowance.hpp>
#include <dtre/algebra/determinisation.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/guards.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/pairwise.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/algebra/preference.hpp>
#include <dtre/algebra/supports.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <semiring K, std::size_t Capacity>
class expander {
public:
    using weight = typename K::value_type;
    static constexpr bool weighted = weighted_semiring<K>;

    expression_store<K, Capacity> store;
    letter_classes<Capacity> classes;
    expansion_stack<K, Capacity> result;
    determinisations<K, Capacity> det;
    allowance allowed;

    /// If not, tags are expanded as the empty word.
    bool records_tags = true;

    constexpr expander(expression_store<K, Capacity> expressions, letter_classes<Capacity> their_classes)
        : store(std::move(expressions)), classes(std::move(their_classes)) {}

    /// Makes `result.items` the expansion of `e` for one block of classes, after a text that left `context`.
    constexpr void expand(node_id e, std::uint32_t block, node_id context = no_context) {
        begin(block, context);
        d(e, one_node, classes.all(block));
        if constexpr (Capacity == on_heap)
            if (agenda_.is_waiting) catch_up(0);
        if (result.items.size > 1 || weighted) result.collect(store, 0);
    }

    /// det(d(e)), as a slice of `det.parts`.
    constexpr slice determinise(node_id e, std::uint32_t block, node_id context = no_context) {
        begin(block, context);
        const slice parts = det_of(e, false);
        if constexpr (Capacity == on_heap) {
            if (!agenda_.is_waiting) return parts;
            catch_up(0);
            return det.find(key_of(e, false));
        }
        return parts;
    }

    /// Whether the last result was cut short.
    [[nodiscard]] constexpr bool exhausted() const { return allowed.is_spent(store.work); }

private:
    friend preference<K, Capacity>;
    friend guards<K, Capacity>;
    friend supports<K, Capacity>;

    using turn = typename preference<K, Capacity>::turn;

    // What the rest of an equation needs to know.
    struct operands {
        node_id e;
        node_id tail;
        label_set wanted;
        std::uint32_t mark = 0;   // Where the expansion of the first operand begins,
        std::uint32_t middle = 0; // and that of the second.
        bool support_only = false;
        bool ignored_values = false;
    };

    using continuation = void (expander::*)(const operands&);

    struct step {
        continuation rest; // Null for a product,
        operands of;
        turn reached{}; // which goes on from here.
    };

    preference<K, Capacity> order_;
    supports<K, Capacity> supports_;
    agenda<step, Capacity> agenda_;
    std::uint32_t block_ = 0;
    node_id context_ = no_context;

    constexpr void d(node_id e, node_id tail, label_set wanted) {
        if constexpr (Capacity == on_heap)
            if (!agenda_.enter()) return put_off(e, tail, wanted);
        const node n = store.nodes.at[e];
        switch (allowed.pays_for_visit(store.work) ? n.kind : op::zero) {
        case op::zero: break;                                   // d(0) = <0>
        case op::one: result.constant(wanted, K::one()); break; // d(1) = <1>
        case op::letters: d_letter(n.right, tail, wanted); break;
        case op::sum: d_sum(e, tail, wanted); break;
        case op::left_weight:
            if constexpr (weighted) d_left_weight(e, tail, wanted);
            break;
        case op::right_weight:
            if constexpr (weighted) d_right_weight(e, tail, wanted);
            break;
        case op::product: d_product(e, tail, wanted); break;
        case op::star: d_star(e, tail, wanted); break;
        case op::conjunction: d_pairwise(e, tail, wanted); break;
        case op::complement: d_complement(e, tail, wanted); break;

        // The other operators are additions to the paper's grammar, which node.hpp describes.
        case op::repeat: n.right == 1 ? d_star(e, tail, wanted) : d_product(e, tail, wanted); break;
        case op::tag: result.constant(wanted, K::one(), one_node, records_tags ? e : one_node); break;
        case op::shuffle:
        case op::infiltration: d_pairwise(e, tail, wanted); break;
        case op::ahead:
        case op::not_ahead:
        case op::behind:
        case op::not_behind: guards<K, Capacity>::d_lookaround(*this, e, n, wanted); break;
        case op::determinised: d_determinised(e, tail, wanted); break;
        case op::proper: d_p(n.left, tail, wanted); break;
        case op::settling: d(n.left, tail, wanted); break;
        case op::reference:
        case op::atomic:
        case op::called:
        case op::context: break;
        }
        if constexpr (Capacity == on_heap) agenda_.leave();
    }

    // d(a) = a.[<1>1]
    constexpr void d_letter(set_id a, node_id tail, label_set wanted) {
        const label_set labels = wanted & (Capacity == on_heap ? classes.labels_of(store.sets, a, block_)
                                                               : classes.labels.at[a * classes.blocks + block_]);
        if (labels != 0 && tail != zero_node) result.items.push({labels, tail, one_node, one_node, K::one()});
    }

    // d(E + F) = d(E) + d(F)
    constexpr void d_sum(node_id e, node_id tail, label_set wanted) {
        for (; store.nodes.at[e].kind == op::sum && !agenda_.is_waiting; e = store.nodes.at[e].right)
            d(store.nodes.at[e].left, tail, wanted);
        d(e, tail, wanted);
    }

    // d(<k>E) = <k>d(E)
    DTRE_OUTLINE constexpr void d_left_weight(node_id e, node_id tail, label_set wanted) {
        const std::uint32_t mark = result.items.size;
        d(store.nodes.at[e].left, tail, wanted);
        then(&expander::end_left_weight, {e, tail, wanted, mark});
    }

    constexpr void end_left_weight(const operands& of) {
        result.left_multiply(store, {of.wanted, no_term, one_node, one_node, store.weight_of(of.e)}, of.mark);
    }

    // d(E<k>) = d(E)<k>
    DTRE_OUTLINE constexpr void d_right_weight(node_id e, node_id tail, label_set wanted) {
        const std::uint32_t mark = result.items.size;
        d(store.nodes.at[e].left, one_node, wanted);
        then(&expander::end_right_weight, {e, tail, wanted, mark});
    }

    constexpr void end_right_weight(const operands& of) {
        result.right_multiply(store, store.weight_of(of.e), of.tail, of.mark);
    }

    // d(E.F) = d_p(E).F + <c(E)> d(F)
    //
    // A product can be very long, so <c(E)> d(F) is no call, but a later turn of the loop. Each turn pushes <k>d(E.F).
    constexpr void d_product(node_id e, node_id tail, label_set wanted) {
        if (const node n = store.nodes.at[e]; n.kind == op::product && store.nodes.at[n.left].kind == op::letters)
            return d_letter(store.nodes.at[n.left].right, store.product(n.right, tail), wanted); // c(a) = 0
        turn t = order_.first_turn(*this, e, wanted);
        d(t.e, store.product(t.f, tail), t.k.labels);
        end_product(t, tail);
    }

    // Goes on from a turn that has pushed its d(E).F.
    constexpr void end_product(turn& t, node_id tail) {
        while (!agenda_.is_waiting) {
            order_.drop_repeats(*this, t);
            result.left_multiply(store, t.k, t.mark);
            if (!order_.next_turn(*this, t)) return;
            d(t.e, store.product(t.f, tail), t.k.labels);
        }
        put_off(nullptr, {t.e, tail, 0}, &t);
    }

    // d(E*) = <c(E)*> + <c(E)*> d_p(E).E*
    //
    // E+ differs only in its constant term. With Boolean weights c(E)* is 1, and all that is left to say is the order.
    constexpr void d_star(node_id e, node_id tail, label_set wanted) {
        const node loop = store.nodes.at[e];
        const node_id star = store.repeat(loop.left, {0, unbounded}, loop.traits & trait::lazy);
        if constexpr (weighted) {
            const std::uint32_t mark = result.items.size;
            d(loop.left, store.product(star, tail), wanted);
            then(&expander::end_star, {e, star, wanted, mark});
        } else {
            order_.d_loop(*this, loop, store.product(star, tail), wanted);
        }
    }

    // Here `of.tail` is E*.
    constexpr void end_star(const operands& of) {
        const node loop = store.nodes.at[of.e];
        const weight c_star = store.constant_term(of.tail);
        result.drop_constant_term(of.mark);
        result.left_multiply(store, {of.wanted, no_term, one_node, one_node, c_star}, of.mark);
        result.constant(of.wanted,
                        loop.kind == op::star ? c_star : result.times(store.constant_term(loop.left), c_star));
    }

    constexpr void end_loop_body(const operands& of) { order_.remember(*this, of.tail, of.wanted, of.mark); }

    // d(E & F) = d(E) & d(F), and likewise for a shuffle or an infiltration.
    DTRE_OUTLINE constexpr void d_pairwise(node_id e, node_id tail, label_set wanted) {
        const std::uint32_t mark = result.items.size;
        d(store.nodes.at[e].left, one_node, wanted);
        then(&expander::d_second_operand, {e, tail, wanted, mark});
    }

    DTRE_OUTLINE constexpr void d_second_operand(const operands& of) {
        result.collect(store, of.mark);
        const std::uint32_t middle = result.items.size;
        d(store.nodes.at[of.e].right, one_node, of.wanted);
        then(&expander::end_pairwise, {of.e, of.tail, of.wanted, of.mark, middle});
    }

    DTRE_OUTLINE constexpr void end_pairwise(const operands& of) {
        result.collect(store, of.middle);
        combine_pairwise(store, result, allowed, store.nodes.at[of.e], {of.mark, of.middle},
                         {of.middle, result.items.size}, of.tail);
    }

    // d(E^c) = d(E)^c
    //
    // Each letter leads to the complement of the one term that det(d(E)) gives it, which may be null.
    DTRE_OUTLINE constexpr void d_complement(node_id e, node_id tail, label_set wanted) {
        if constexpr (ordered_semiring<K>)
            if (const node_id apart = supports_.complement_in_parts(*this, store.nodes.at[e].left); apart != zero_node)
                return d(apart, tail, wanted);
        const slice parts = det_of(store.nodes.at[e].left, true);
        if (agenda_.is_waiting) return put_off(e, tail, wanted);
        for (std::uint32_t i = parts.first; i < parts.last; ++i)
            d_letter(alphabet_set, store.product(store.complement(det.parts.at[i].sum), tail),
                     det.parts.at[i].labels & wanted);
        guards<K, Capacity>::push_constant_term(*this, e, parts, wanted);
    }

    // d_p(E), the proper part of d(E).
    constexpr void d_p(node_id e, node_id tail, label_set wanted) {
        const std::uint32_t mark = result.items.size;
        d(e, tail, wanted);
        then(&expander::end_proper, {e, tail, wanted, mark});
    }

    constexpr void end_proper(const operands& of) { result.drop_constant_term(of.mark); }

    // Section 4.1: det(d(E)). With `support_only`, all that matters of a weight is whether it is zero. If this has to
    // wait, the caller puts itself off, and finds the result in `det` when it asks again.
    constexpr slice det_of(node_id e, bool support_only) {
        if (const slice known = det.find(key_of(e, support_only)); known.last != 0) return known;
        const operands of{e, one_node, classes.all(block_), result.items.size, 0, support_only, result.ignores_values};
        if constexpr (weighted) result.ignores_values = support_only && store.is_positive(e);
        d(e, one_node, of.wanted);
        then(&expander::end_det, of);
        return agenda_.is_waiting ? slice{} : det.latest();
    }

    DTRE_OUTLINE constexpr void end_det(const operands& of) {
        result.collect(store, of.mark);
        result.ignores_values = of.ignored_values;
        if (exhausted()) result.items.size = of.mark;
        det.add(key_of(of.e, of.support_only), store, result.items, of.mark, of.wanted);
    }

    [[nodiscard]] constexpr determinisation_key key_of(node_id e, bool support_only) const {
        const bool looks_behind = (store.nodes.at[e].traits & trait::looks_behind) != 0;
        return {e, looks_behind ? context_ : no_context, block_, weighted && support_only};
    }

    // The same as an expansion, whose terms are to be determinised in their turn.
    DTRE_OUTLINE constexpr void d_determinised(node_id e, node_id tail, label_set wanted) {
        const slice parts = det_of(store.nodes.at[e].left, false);
        if (agenda_.is_waiting) return put_off(e, tail, wanted);
        for (std::uint32_t i = parts.first; i < parts.last; ++i) {
            const part<weight> p = det.parts.at[i];
            const std::uint32_t mark = result.items.size;
            d_letter(alphabet_set, store.product(store.determinised(p.sum), tail), p.labels & wanted);
            if (result.items.size > mark) result.items.at[mark].weight = p.norm;
        }
        guards<K, Capacity>::push_constant_term(*this, e, parts, wanted);
    }

    constexpr void then(continuation rest, const operands& of) {
        if (agenda_.is_waiting) return put_off(rest, of);
        (this->*rest)(of);
    }

    DTRE_OUTLINE constexpr void put_off(continuation rest, const operands& of, const turn* reached = nullptr) {
        agenda_.put_off({rest, of, reached != nullptr ? *reached : turn{}});
    }

    // Leaves all of d(e) for later.
    DTRE_OUTLINE constexpr void put_off(node_id e, node_id tail, label_set wanted) {
        put_off(&expander::d_again, {e, tail, wanted});
    }

    constexpr void d_again(const operands& of) { d(of.e, of.tail, of.wanted); }

    // Takes the steps that were put off, until only `base` are left.
    DTRE_OUTLINE constexpr void catch_up(std::uint32_t base) {
        while (agenda_.steps.size > base) {
            step next = agenda_.next();
            if (next.rest != nullptr)
                (this->*next.rest)(next.of);
            else
                end_product(next.reached, next.of.tail);
        }
    }

    // d(e), for a caller that cannot wait, and that nothing in `e` leads back to.
    constexpr void d_now(node_id e, label_set wanted) {
        if constexpr (Capacity == on_heap) {
            const std::uint32_t base = agenda_.steps.size;
            const std::uint32_t depth = agenda_.begin_apart();
            d(e, one_node, wanted);
            catch_up(base);
            agenda_.end_apart(depth);
        } else {
            d(e, one_node, wanted);
        }
    }

    DTRE_OUTLINE constexpr void begin(std::uint32_t block, node_id context) {
        block_ = block;
        context_ = context;
        result.items.size = 0;
        if constexpr (Capacity == on_heap) { // An exception may have left the last expansion half done.
            order_.clear();
            agenda_.clear();
            result.ignores_values = false;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
