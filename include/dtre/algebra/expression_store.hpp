// Section 2.2 of the paper: expressions, with the trivial identities applied as each node is made.
//
// Nodes are hash-consed, so equal expressions have equal numbers. Products nest to the right: the derived
// terms of `abc` are `bc` and `c`, which already exist as its tails.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/weight_table.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Takes the first operand off a chain of sums or products, and leaves the others in `chain`, or `end` if none is left.
template <std::size_t Capacity>
constexpr node_id take_operand(const buffer<node, Capacity>& nodes, op kind, node_id& chain, node_id end) {
    const node_id first = nodes.at[chain].kind == kind ? nodes.at[chain].left : chain;
    chain = first == chain ? end : nodes.at[chain].right;
    return first;
}

template <semiring K, std::size_t Capacity>
class expression_store {
public:
    using weight = typename K::value_type;
    static constexpr bool weighted = weighted_semiring<K>;

    buffer<node, Capacity> nodes;
    hash_index<Capacity> index;
    letter_sets<Capacity> sets;
    weight_table<K, Capacity> weights;
    buffer<node_id, Capacity> lookbehinds; ///< Their operands, in the order that a context lists them.
    std::uint64_t work = 0;

    /// If not null, the operand of a lookbehind that holds where an automaton is entered, and nowhere else.
    node_id entry_mark = zero_node;

    constexpr expression_store() {
        if constexpr (weighted) weights.note({op::zero, 0, 0, 0});
        nodes.push({op::zero, 0, 0, 0});
        make(op::one, trait::nullable, 0, 0);
    }

    /// The node with these fields, with no identity applied.
    constexpr node_id make(op kind, trait_set traits, node_id left, std::uint32_t right) {
        if constexpr (Capacity == on_heap && !weighted)
            if (index.next.size < nodes.size) [[unlikely]]
                restore_index();
        const std::uint32_t hash =
            (left * 0x9E3779B1U + right * 0x85EBCA6BU + static_cast<std::uint32_t>(kind)) % 0x3FFFFFB;
        work += nodes.size < 0x4000 ? 16 : 16 + (nodes.size & 0x3FFFF) / 512; // The compiler's chains grow long.
        for (node_id e = index.head.at[hash & index.mask]; e != 0; e = index.next.at[e])
            if (nodes.at[e].right == right && nodes.at[e].left == left && nodes.at[e].kind == kind &&
                nodes.at[e].traits == traits)
                return e;
        if constexpr (weighted) weights.note({kind, traits, left, right});
        nodes.push({kind, traits, left, right});
        return index.add(hash);
    }

    [[nodiscard]] constexpr weight constant_term(node_id e) const {
        if constexpr (weighted)
            return weights.constant_terms.at[e];
        else
            return (nodes.at[e].traits & trait::nullable) != 0;
    }

    constexpr node_id letters(set_id set) { return set == empty_set ? zero_node : make(op::letters, 0, 0, set); }
    constexpr node_id tag(std::uint32_t slot) { return make(op::tag, trait::nullable | trait::tagged, 0, slot); }

    /// The tag that makes a group take no part, by taking away its end.
    constexpr node_id clearing(std::uint32_t group) {
        return make(op::tag, trait::nullable | trait::tagged | trait::clears, 0, ~(2 * group + 1));
    }

    constexpr node_id sum(node_id e, node_id f) {
        if (e == zero_node || f == zero_node) return e + f;
        if (!weighted && e == f) return e;
        return make(op::sum, (nodes.at[e].traits | nodes.at[f].traits) & ~trait::lazy, e, f);
    }

    constexpr node_id product(node_id e, node_id f) {
        if (e <= one_node || f <= one_node) return e == one_node || f == zero_node ? f : e;
        if constexpr (weighted) {
            if (is_weight(e)) return left_weight(weight_of(e), f);
            if (is_weight(f)) return right_weight(e, weight_of(f));
        }
        if (nodes.at[e].kind == op::product) return append(e, f);
        const trait_set a = nodes.at[e].traits;
        const trait_set b = nodes.at[f].traits;
        return make(op::product, ((a | b) & trait::inherited) | (a & b & trait::nullable), e, f);
    }

    /// The sum of the powers of `e` from `n.min` to `n.max`. `laziness` is 0 or `trait::lazy`.
    constexpr node_id repeat(node_id e, counts n, trait_set laziness = 0) {
        if (n.max == 0 || (!weighted && e == one_node)) return one_node;
        if (e == zero_node) return n.min == 0 ? one_node : zero_node;
        if (n.min == 1 && n.max == 1) return e;
        const trait_set traits =
            (nodes.at[e].traits & ~trait::lazy) | (n.min == 0 ? trait::nullable : 0) | (n.min == n.max ? 0 : laziness);
        return make(n.min == 0 && n.max == unbounded ? op::star : op::repeat, traits, e, pack(n));
    }

    constexpr node_id star(node_id e) { return repeat(e, {0, unbounded}); }

    constexpr node_id left_weight(const weight& k, node_id e) {
        if (k == K::zero()) return zero_node;
        if constexpr (weighted) {
            if (e == zero_node || k == K::one()) return e;
            if (nodes.at[e].kind == op::left_weight) return left_weight(K::multiply(k, weight_of(e)), nodes.at[e].left);
            return make(op::left_weight, traits_with(k, e), e, weights.intern(k));
        }
        return e;
    }

    constexpr node_id right_weight(node_id e, const weight& k) {
        if constexpr (weighted) {
            const node n = nodes.at[e];
            if (!has_left_operand(n.kind) || k == K::zero() || k == K::one()) return left_weight(k, e);
            if (n.kind == op::left_weight) return left_weight(weight_of(e), right_weight(n.left, k));
            if (n.kind == op::right_weight) return right_weight(n.left, K::multiply(weight_of(e), k));
            return make(op::right_weight, traits_with(k, e), e, weights.intern(k));
        }
        return left_weight(k, e);
    }

    constexpr node_id conjunction(node_id e, node_id f) {
        if (e == zero_node || f == zero_node) return zero_node;
        if (is_everything(e)) return f;
        if (is_everything(f) || (!weighted && e == f)) return e;
        const node_id a = without_left_weight(e);
        const node_id b = without_left_weight(f);
        if (is_label(a) && is_label(b)) {
            if (a == b) return left_weight(K::multiply(weight_of(e), weight_of(f)), a);
            if (a == one_node || b == one_node || sets.disjoint(nodes.at[a].right, nodes.at[b].right)) return zero_node;
        }
        return pointwise(op::conjunction, e, f);
    }

    /// `kind` is shuffle or infiltration.
    constexpr node_id interleaving(op kind, node_id e, node_id f) {
        if (e <= one_node || f <= one_node) return product(e, f);
        return pointwise(kind, e, f);
    }

    constexpr node_id complement(node_id e) {
        if constexpr (weighted && entire_semiring<K>)
            while (nodes.at[e].kind == op::left_weight || nodes.at[e].kind == op::right_weight) e = nodes.at[e].left;
        const trait_set traits = nodes.at[e].traits;
        const trait_set nullable = (traits & (trait::nullable | trait::looks)) == 0 ? trait::nullable : 0;
        return make(op::complement, (traits & trait::deep) | trait::extended | nullable, e, 0);
    }

    constexpr node_id lookahead(node_id e, bool negated) {
        const trait_set traits = nodes.at[e].traits;
        if (e == zero_node || (traits & trait::nullable) != 0)
            return (e == zero_node) == negated ? one_node : zero_node;
        return make(negated ? op::not_ahead : op::ahead, (traits & trait::deep) | trait::looks_ahead, e, 0);
    }

    constexpr node_id lookbehind(node_id e, bool negated) {
        const trait_set traits = nodes.at[e].traits;
        if (e == zero_node || (traits & trait::nullable) != 0) return lookahead(e, negated);
        return make(negated ? op::not_behind : op::behind, (traits & trait::deep) | trait::looks_behind, e,
                    (traits & trait::raw) == 0 ? place_of(e) : 0);
    }

    /// Among the `lookbehinds`, to which it is added if it is new.
    constexpr std::uint32_t place_of(node_id operand) {
        std::uint32_t place = 0;
        while (place < lookbehinds.size && lookbehinds.at[place] != operand) ++place;
        if (place == lookbehinds.size) lookbehinds.push(operand);
        return place;
    }

    constexpr node_id lookaround(op kind, node_id e) {
        return kind <= op::not_ahead ? lookahead(e, kind == op::not_ahead) : lookbehind(e, kind == op::not_behind);
    }

    /// Whether it can match the empty word may depend on what follows.
    constexpr node_id atomic(node_id e) {
        if (!has_left_operand(nodes.at[e].kind) || nodes.at[e].kind == op::atomic) return e;
        return make(op::atomic, (nodes.at[e].traits & trait::inherited) | trait::looks_ahead | trait::raw, e, 0);
    }

    constexpr node_id determinised(node_id e) {
        if (e <= one_node || nodes.at[e].kind == op::determinised) return e;
        return make(op::determinised, nodes.at[e].traits & ~(trait::lazy | trait::tagged), e, 0);
    }

    constexpr node_id proper(node_id e) { return make(op::proper, nodes.at[e].traits & trait::inherited, e, 0); }

    /// The k of <k>E or E<k>, and one for any other node.
    [[nodiscard]] constexpr weight weight_of(node_id e) const {
        if constexpr (weighted)
            if (nodes.at[e].kind == op::left_weight || nodes.at[e].kind == op::right_weight)
                return weights.written.at[nodes.at[e].right];
        return K::one();
    }

    [[nodiscard]] constexpr node_id without_left_weight(node_id e) const {
        return nodes.at[e].kind == op::left_weight ? nodes.at[e].left : e;
    }

    /// Whether the weights in `e` never add or multiply to zero, so that which words weigh zero does not depend on
    /// their values.
    [[nodiscard]] constexpr bool is_positive(node_id e) const {
        return positive_semiring<K> || (ordered_semiring<K> && (nodes.at[e].traits & trait::negative) == 0);
    }

    /// Whether the weights that `e` gives commute with all others, as one operand of a conjunction must. Those of a
    /// complement are zero and one.
    [[nodiscard]] constexpr bool is_central(node_id e) const {
        if (commutative_semiring<K> || nodes.at[e].kind == op::complement) return true;
        return nodes.at[e].kind == op::conjunction && is_central(nodes.at[e].right) && is_central(nodes.at[e].left);
    }

    /// For a Boolean store on the heap. Nodes can still be made afterwards, but no sets.
    constexpr void shrink_to_fit() {
        nodes.shrink_to_fit();
        index = {};
        sets.discard_index();
        lookbehinds.shrink_to_fit();
        spine_ = {};
    }

private:
    buffer<node_id, Capacity> spine_;

    // Each node is made again in its old place.
    DTRE_OUTLINE constexpr void restore_index() {
        const std::uint32_t count = nodes.size;
        const std::uint64_t work_before = work;
        index.reserve(count);
        for (nodes.size = 1; nodes.size < count;) {
            const node n = nodes.at[nodes.size];
            make(n.kind, n.traits, n.left, n.right);
        }
        work = work_before;
    }

    [[nodiscard]] constexpr trait_set traits_with([[maybe_unused]] const weight& k, node_id e) const {
        trait_set traits = nodes.at[e].traits & trait::inherited;
        if constexpr (ordered_semiring<K>) traits |= K::is_below_zero(k) ? trait::negative : 0;
        return traits;
    }

    [[nodiscard]] constexpr bool is_weight(node_id e) const { return without_left_weight(e) == one_node; }
    [[nodiscard]] constexpr bool is_label(node_id e) const { return e == one_node || nodes.at[e].kind == op::letters; }
    [[nodiscard]] constexpr bool is_everything(node_id e) const {
        return nodes.at[e].kind == op::complement && nodes.at[e].left == zero_node;
    }

    constexpr node_id pointwise(op kind, node_id e, node_id f) {
        const trait_set a = nodes.at[e].traits;
        const trait_set b = nodes.at[f].traits;
        return make(kind, ((a | b) & trait::inherited) | (a & b & trait::nullable) | trait::extended, e, f);
    }

    // (E1 E2 ... En) F becomes E1 (E2 ... (En F)).
    constexpr node_id append(node_id e, node_id f) {
        const std::uint32_t base = spine_.size;
        for (; nodes.at[e].kind == op::product; e = nodes.at[e].right) spine_.push(nodes.at[e].left);
        for (spine_.push(e); spine_.size > base;) f = product(spine_.at[--spine_.size], f);
        return f;
    }
};

} // namespace DTRE_NAMESPACE::detail
