// Section 3.2 of the paper: D(E), the derivative of an expression by one letter.
//
// It is the older definition that expansions replace, kept for those who want one polynomial or the automaton by
// derivation, and as the measure against which expansions are tested and timed. As in expansion.hpp, a factor on the
// right is handed down as `tail`, so both make the same terms.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/determinisation.hpp>
#include <dtre/algebra/expansion.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A polynomial, to be derived by one letter after another.
template <semiring K>
class derivation {
public:
    using weight = typename K::value_type;
    using item = monomial<weight>;

    explicit derivation(expression_store<K, on_heap>& store) : store_(store) {}

    [[nodiscard]] const buffer<item, on_heap>& polynomial() const { return stack_.items; }

    void assign(node_id e) {
        stack_.items.size = 0;
        push(K::one(), e);
    }

    void derive(letter a) {
        letter_ = a;
        const std::uint32_t end = top();
        for (std::uint32_t i = 0; i < end && holds(store_.sets, alphabet_set, a); ++i) {
            const item m = stack_.items.at[i];
            derive(m.weight, m.term, one_node);
        }
        discard({0, end});
    }

    /// Section 4.1: replaces the polynomial P by the one monomial <|P|> expr(|P| \ P).
    void determinise() {
        const part<weight> whole = consolidated(zero_node, 0, false);
        push(whole.norm, store_.determinised(whole.sum));
    }

private:
    static constexpr label_set the_letter = 1;

    expression_store<K, on_heap>& store_;
    expansion_stack<K, on_heap> stack_;
    letter letter_ = 0;

    [[nodiscard]] std::uint32_t top() const { return stack_.items.size; }

    void push(const weight& k, node_id term) {
        if (term != zero_node) stack_.items.push({the_letter, term, one_node, one_node, k});
    }

    // Removes the monomials of `used`, and adds up those above them.
    void discard(slice used) {
        std::uint32_t kept = used.first;
        for (std::uint32_t i = used.last; i < top(); ++i) stack_.items.at[kept++] = stack_.items.at[i];
        stack_.items.size = kept;
        stack_.collect(store_, used.first);
    }

    slice derivative_of(node_id e) {
        const std::uint32_t mark = top();
        derive(K::one(), e, one_node);
        stack_.collect(store_, mark);
        return {mark, top()};
    }

    // Pushes <k>D(E).tail. The last operand of each rule is taken by the loop, since sums and products can be long.
    void derive(weight k, node_id e, node_id tail) {
        while (e > one_node && k != K::zero()) {
            const node n = store_.nodes.at[e];
            switch (n.kind) {
            case op::letters: return push(k, holds(store_.sets, n.right, letter_) ? tail : zero_node);
            case op::sum: // D(E + F) = D(E) + D(F)
                derive(k, n.left, tail);
                e = n.right;
                break;
            case op::left_weight: // D(<k>E) = <k>D(E)
                k = stack_.times(k, store_.weight_of(e));
                [[fallthrough]];
            case op::determinised: e = n.left; break;
            case op::product:
            case op::star:
            case op::repeat: e = derive_first_factor(k, e, tail); break;
            case op::right_weight: return derive_right_weight(k, e, tail);
            case op::complement: return derive_complement(k, n.left, tail);
            case op::conjunction:
            case op::shuffle:
            case op::infiltration: return derive_pair(k, n, tail);
            default: return;
            }
        }
    }

    // D(E.F) = D(E).F + <c(E)>D(F), where E{n,m} is E.E{n-1,m-1} but for its constant term.
    // D(E*) = <c(E)*>D(E).E*, and E{1,} has the same derivative.
    // Returns the F left to derive.
    node_id derive_first_factor(weight& k, node_id e, node_id tail) {
        const node n = store_.nodes.at[e];
        node_id rest = n.right;
        if (n.kind != op::product) {
            const counts times = counts_of(n);
            rest = store_.repeat(n.left, after_one_pass(times));
            if (times.max == unbounded && times.min <= 1) {
                derive(stack_.times(k, store_.constant_term(rest)), n.left, store_.product(rest, tail));
                return zero_node;
            }
        }
        const std::uint32_t mark = top();
        derive(k, n.left, store_.product(rest, tail));
        if (top() - mark > 1) stack_.collect(store_, mark);
        k = stack_.times(k, store_.constant_term(n.left));
        return rest;
    }

    // D(E<h>) = D(E)<h>
    void derive_right_weight(const weight& k, node_id e, node_id tail) {
        const slice xs = derivative_of(store_.nodes.at[e].left);
        for (std::uint32_t i = xs.first; i < xs.last; ++i) {
            const item x = stack_.items.at[i];
            if (x.term == one_node)
                push(stack_.times(stack_.times(k, x.weight), store_.weight_of(e)), tail);
            else
                push(stack_.times(k, x.weight), store_.product(store_.right_weight(x.term, store_.weight_of(e)), tail));
        }
        discard(xs);
    }

    // D(E^c) = D(E)^c
    void derive_complement(const weight& k, node_id e, node_id tail) {
        const bool outer = std::exchange(stack_.ignores_values, store_.is_positive(e));
        const slice xs = derivative_of(e);
        stack_.ignores_values = outer;
        push(k, store_.product(store_.complement(consolidated(e, xs.first, true).sum), tail));
    }

    // Pops the derivative of `e`, which starts at `mark`.
    part<weight> consolidated(node_id e, std::uint32_t mark, bool support_only) {
        determinisations<K, on_heap> det;
        const slice parts = det.add({e, zero_node, 0, support_only}, store_, stack_.items, mark, the_letter);
        return det.parts.at[parts.first];
    }

    // D(E & F) = D(E) & D(F),  D(E : F) = D(E) : F + E : D(F),  and an infiltration has all three parts.
    void derive_pair(const weight& k, node n, node_id tail) {
        const slice xs = derivative_of(n.left);
        const slice ys = derivative_of(n.right);
        const auto join = [&](const weight& h, node_id e, node_id f) {
            const node_id term =
                n.kind == op::conjunction ? store_.conjunction(e, f) : store_.interleaving(n.kind, e, f);
            push(stack_.times(k, h), store_.product(term, tail));
        };
        for (std::uint32_t i = xs.first; n.kind != op::shuffle && i < xs.last; ++i)
            for (std::uint32_t j = ys.first; j < ys.last; ++j)
                join(stack_.times(stack_.items.at[i].weight, stack_.items.at[j].weight), stack_.items.at[i].term,
                     stack_.items.at[j].term);
        for (std::uint32_t i = xs.first; n.kind != op::conjunction && i < ys.last; ++i) {
            const item m = stack_.items.at[i];
            join(m.weight, i < xs.last ? m.term : n.left, i < xs.last ? n.right : m.term);
        }
        discard({xs.first, ys.last});
    }
};

/// Makes `algebra.result` what `expand` would, but for the constant term.
template <semiring K>
void derive_by_each_class(expander<K, on_heap>& algebra, node_id e, std::uint32_t block) {
    const buffer<letter, on_heap> least = least_letters(algebra.classes);
    derivation<K> derived(algebra.store);
    algebra.result.items.size = 0;
    for (class_id c = larger(block * classes_per_block, 1U); c < least.size && c / classes_per_block == block; ++c) {
        derived.assign(e);
        derived.derive(least.at[c]);
        if (algebra.store.nodes.at[e].kind == op::determinised) derived.determinise();
        for (std::uint32_t i = 0; i < derived.polynomial().size; ++i) {
            algebra.result.items.push(derived.polynomial().at[i]);
            algebra.result.items.at[algebra.result.items.size - 1].labels = label_set{1} << c % classes_per_block;
        }
    }
}

} // namespace DTRE_NAMESPACE::detail
