// Copies expressions from one store into another: to put two together, or to leave a store's garbage behind.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Replaces each of `terms` by its copy. The nodes below `common` are the same in both stores. Operands have lower
/// numbers than their users, so one pass down finds what is needed and one pass up copies it.
template <semiring K, std::size_t Capacity>
constexpr void transfer(const expression_store<K, Capacity>& from, buffer<node_id, on_heap>& terms,
                        expression_store<K, Capacity>& to, node_id common = one_node + 1) {
    constexpr node_id needed = one_node;
    buffer<node_id, on_heap> copy;
    copy.extend(from.nodes.size);
    for (std::uint32_t i = 0; i < terms.size; ++i) copy.at[terms.at[i]] = needed;
    for (node_id e = from.nodes.size; e-- > common;) {
        if (copy.at[e] != needed) continue;
        if (has_left_operand(from.nodes.at[e].kind)) copy.at[from.nodes.at[e].left] = needed;
        if (has_right_operand(from.nodes.at[e].kind)) copy.at[from.nodes.at[e].right] = needed;
    }
    for (node_id e = 0; e < common; ++e) copy.at[e] = e;
    for (node_id e = common; e < from.nodes.size; ++e) {
        if (copy.at[e] != needed) continue;
        node n = from.nodes.at[e];
        if (has_right_operand(n.kind)) n.right = copy.at[n.right];
        if (n.kind == op::letters) n.right = copy_set(from.sets, n.right, to.sets);
        if ((n.kind == op::behind || n.kind == op::not_behind) && (n.traits & trait::raw) == 0)
            n.right = to.place_of(copy.at[n.left]);
        if constexpr (weighted_semiring<K>)
            if (n.kind == op::left_weight || n.kind == op::right_weight) n.right = to.weights.intern(from.weight_of(e));
        copy.at[e] = to.make(n.kind, n.traits, copy.at[n.left], n.right);
    }
    for (std::uint32_t i = 0; i < terms.size; ++i) terms.at[i] = copy.at[terms.at[i]];
}

template <semiring K, std::size_t Capacity>
constexpr node_id transferred(const expression_store<K, Capacity>& from, node_id e, expression_store<K, Capacity>& to) {
    buffer<node_id, on_heap> terms;
    terms.push(e);
    transfer(from, terms, to);
    return terms.at[0];
}

/// The same series in a store whose alphabet may be larger. If the copy could match words with the new letters, it is
/// held to its own.
template <semiring K, std::size_t Capacity>
constexpr node_id imported(const expression_store<K, Capacity>& from, node_id e, expression_store<K, Capacity>& to) {
    const set_id own = copy_set(from.sets, alphabet_set, to.sets);
    bool reaches_out = (from.nodes.at[e].traits & trait::extended) != 0;
    for (set_id set = 0; own != alphabet_set && set < from.sets.sets.size; ++set)
        reaches_out = reaches_out || !is_within_alphabet(from.sets, set);
    const node_id copy = transferred(from, e, to);
    return own != alphabet_set && reaches_out ? to.conjunction(copy, to.star(to.letters(own))) : copy;
}

/// Two series in one store, over the letters of both.
template <semiring K, std::size_t Capacity>
struct joined_terms {
    expression_store<K, Capacity> store;
    node_id first;
    node_id second;

    constexpr joined_terms(const expression_store<K, Capacity>& of_e, node_id e,
                           const expression_store<K, Capacity>& of_f, node_id f) {
        add_set(of_e.sets, alphabet_set, store.sets);
        add_set(of_f.sets, alphabet_set, store.sets);
        store.sets.intern(0);
        first = imported(of_e, e, store);
        second = imported(of_f, f, store);
    }
};

} // namespace DTRE_NAMESPACE::detail
