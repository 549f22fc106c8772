// The operands that a parser has read and not yet combined.
//
// Those of an open group are its finished alternatives, then the finished conjuncts of the current alternative, then
// the factors of the current conjunct.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Where on the stack each sort of operand of one group begins.
struct operand_marks {
    std::uint32_t alternatives;
    std::uint32_t conjuncts;
    std::uint32_t factors;
};

template <semiring K, std::size_t Capacity>
struct operand_stack {
    using store_type = expression_store<K, Capacity>;

    buffer<node_id, Capacity> items;
    operand_marks open{};
    bool determinises = true; ///< False for a series, whose terms may have no end once determinised.

    constexpr node_id pop_product(store_type& store, std::uint32_t base) {
        node_id e = items.size > base ? items.at[--items.size] : one_node;
        while (items.size > base) e = store.product(items.at[--items.size], e);
        return e;
    }

    /// Of alternatives that are finished.
    constexpr node_id pop_sum(store_type& store, std::uint32_t base) {
        node_id e = items.at[--items.size];
        while (items.size > base) e = store.sum(items.at[--items.size], e);
        return e;
    }

    constexpr void end_conjunct(store_type& store) {
        items.push(pop_product(store, open.factors));
        open.factors = items.size;
    }

    /// Conjuncts are paired off, round after round, so that a long chain of them does not nest deeply.
    constexpr void end_alternative(store_type& store) {
        end_conjunct(store);
        while (items.size - open.conjuncts > 1) {
            std::uint32_t kept = open.conjuncts;
            for (std::uint32_t i = open.conjuncts; i < items.size; i += 2)
                items.at[kept++] = i + 1 < items.size ? both(store, items.at[i], items.at[i + 1]) : items.at[i];
            items.size = kept;
        }
        open.conjuncts = open.factors = items.size;
    }

private:
    constexpr node_id both(store_type& store, node_id e, node_id f) const {
        const node_id left = tamed(store, e);
        return store.conjunction(left, tamed(store, f));
    }

    // The terms of a conjunction are pairs of terms, so nested ones would multiply without end. A deterministic operand
    // has only one term at a time.
    constexpr node_id tamed(store_type& store, node_id operand) const {
        const node n = store.nodes.at[operand];
        const bool nested = (n.traits & (trait::extended | trait::tagged)) == trait::extended;
        return nested && n.kind != op::complement && determinises ? store.determinised(operand) : operand;
    }
};

} // namespace DTRE_NAMESPACE::detail
