// Section 4.1 of the paper: det(X), which leaves each letter one term, expr(|P| \ P), of weight |P|.
//
// A complement or a lookaround needs this of its operand, and towers of them meet the same operands again and again,
// so the results are kept.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/sort.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// What some letters lead to. The parts of a determinised expansion have disjoint labels that cover their block.
template <class Weight>
struct part {
    label_set labels;
    node_id sum;    ///< Null if the letters lead nowhere.
    node_id guards; ///< The sum of the guards under which the constant term holds: null if it never does.
    Weight norm;
};

struct determinisation_key {
    node_id expression;
    node_id context;
    std::uint32_t block;
    bool support_only; ///< Under a complement, all that matters of a weight is whether it is zero.

    friend constexpr bool operator==(determinisation_key, determinisation_key) = default;
};

template <semiring K, std::size_t Capacity>
class determinisations {
public:
    using weight = typename K::value_type;

    buffer<part<weight>, Capacity> parts;

    constexpr determinisations() { known_.push({}); }

    /// Empty if `key` is new.
    [[nodiscard]] constexpr slice find(determinisation_key key) const {
        for (std::uint32_t id = index_.head.at[hash_of(key) & index_.mask]; id != 0; id = index_.next.at[id])
            if (known_.at[id].key == key) return known_.at[id].parts;
        return {0, 0};
    }

    /// What `add` returned last.
    [[nodiscard]] constexpr slice latest() const { return known_.at[known_.size - 1].parts; }

    /// Determinises the collected expansion at `mark`, and pops it.
    constexpr slice add(determinisation_key key, expression_store<K, Capacity>& store,
                        buffer<monomial<weight>, Capacity>& items, std::uint32_t mark, label_set all) {
        atoms_.size = 0;
        atoms_.push(all);
        for (std::uint32_t i = mark; i < items.size; ++i) split_atoms(atoms_, items.at[i].labels);
        const std::uint32_t first = parts.size;
        for (std::uint32_t i = 0; i < atoms_.size; ++i) {
            gather(store, items, mark, atoms_.at[i], true);
            const node_id guards = weighted_semiring<K> ? zero_node : expr(store);
            gather(store, items, mark, atoms_.at[i], false);
            const weight norm = normalise(key.support_only, key.support_only && store.is_positive(key.expression));
            parts.push({atoms_.at[i], expr(store), guards, norm});
        }
        store.work += atoms_.size * (40 + 10 * std::uint64_t{items.size - mark});
        items.size = mark;
        known_.push({key, {first, parts.size}});
        index_.add(hash_of(key));
        return {first, parts.size};
    }

    [[nodiscard]] constexpr std::size_t bytes() const { return parts.bytes() + known_.bytes() + index_.bytes(); }

private:
    struct entry {
        determinisation_key key;
        slice parts;
    };

    struct summand {
        node_id term;
        weight coefficient;

        friend constexpr bool operator<(const summand& a, const summand& b) { return a.term < b.term; }
    };

    buffer<entry, Capacity> known_;
    hash_index<Capacity> index_;
    buffer<label_set, Capacity> atoms_;
    buffer<summand, Capacity> polynomial_;

    static constexpr std::uint32_t hash_of(determinisation_key key) {
        return hash_pair(key.expression, std::uint64_t{key.context} << 16 ^ key.block);
    }

    // Makes `polynomial_` the canonical form of the terms, or the constant terms' guards, that `atom` leads to.
    constexpr void gather(expression_store<K, Capacity>& store, const buffer<monomial<weight>, Capacity>& items,
                          std::uint32_t mark, label_set atom, bool constants) {
        polynomial_.size = 0;
        for (std::uint32_t i = mark; i < items.size; ++i) {
            if ((items.at[i].labels & atom) == 0 || (items.at[i].term == no_term) != constants) continue;
            const node_id term = store.product(items.at[i].guard, constants ? one_node : items.at[i].term);
            polynomial_.push({term, items.at[i].weight});
        }
        store.work += 8 * sort_from(polynomial_, 0);
    }

    // Divides `polynomial_` by its norm, so that colinear polynomials become one state, and returns the norm.
    constexpr weight normalise([[maybe_unused]] bool support_only, bool drops_values) {
        if (drops_values) {
            for (std::uint32_t i = 0; i < polynomial_.size; ++i) polynomial_.at[i].coefficient = K::one();
            return K::one();
        }
        if constexpr (normed_semiring<K>) {
            if (polynomial_.size == 0 || (support_only && !entire_semiring<K>)) return K::one();
            weight norm = polynomial_.at[0].coefficient;
            for (std::uint32_t i = 1; i < polynomial_.size; ++i) norm = K::norm(norm, polynomial_.at[i].coefficient);
            for (std::uint32_t i = 0; i < polynomial_.size; ++i)
                polynomial_.at[i].coefficient = K::left_divide(norm, polynomial_.at[i].coefficient);
            return norm;
        }
        return K::one();
    }

    // Section 2.3: the projection of `polynomial_` as an expression.
    constexpr node_id expr(expression_store<K, Capacity>& store) const {
        node_id sum = zero_node;
        for (std::uint32_t i = polynomial_.size; i-- > 0;)
            sum = store.sum(store.left_weight(polynomial_.at[i].coefficient, polynomial_.at[i].term), sum);
        return sum;
    }
};

} // namespace DTRE_NAMESPACE::detail
