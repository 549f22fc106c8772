// Sections 2.3 and 2.4 of the paper: polynomials and expansions, as one flat list of monomials.
//
// The expansion <k> + a.[<h>E + ...] + ... is a list in which each monomial carries the set of letters that lead to it,
// so the polynomial of a letter is the monomials whose labels hold it. Three things are added for patterns, all of them
// inert in a weighted series:
//  - The order of the list is Perl's order of preference. The constant term has a place in it too: `a*` lists it last,
//    and `a*?` first.
//  - The constant term has labels as well: the next letters before which it holds. That is all that `$` or `\b` need.
//  - A monomial notes the tags that it passed, and a guard: what lookaheads still ask of the text after its letter.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// No monomial has the null expression for its term, so that value marks the constant term.
inline constexpr node_id no_term = zero_node;

template <class Weight>
struct monomial {
    label_set labels;
    node_id term;
    node_id guard; ///< A product of lookaheads, in order of their numbers.
    node_id tags;  ///< A product of tags.
    Weight weight;
};

/// The guard that asks for both `g` and `h`. Keeping guards sorted keeps their number finite.
template <semiring K, std::size_t Capacity>
constexpr node_id both_guards(expression_store<K, Capacity>& store, node_id g, node_id h) {
    if (g == one_node || h == one_node || g == h) return g == one_node ? h : g;
    const auto first = [&](node_id e) { return store.nodes.at[e].kind == op::product ? store.nodes.at[e].left : e; };
    const auto rest = [&](node_id e) { return first(e) == e ? one_node : store.nodes.at[e].right; };
    node_id merged = one_node;
    while (g != one_node || h != one_node) {
        const node_id least = g != one_node && (h == one_node || first(g) < first(h)) ? first(g) : first(h);
        if (first(g) == least) g = rest(g);
        if (first(h) == least) h = rest(h);
        merged = store.product(merged, least);
    }
    return merged;
}

/// All the tags of one monomial record the same position, so this product is left as a tree. What has piled up so far
/// goes on the right, where a loop can follow it. So the last tag comes first.
template <semiring K, std::size_t Capacity>
constexpr node_id both_tags(expression_store<K, Capacity>& store, node_id so_far, node_id more) {
    if (so_far == one_node || more == one_node) return so_far == one_node ? more : so_far;
    return store.make(op::product, store.nodes.at[more].traits | store.nodes.at[so_far].traits, more, so_far);
}

/// A stack of expansions. Each operation works on the topmost one, which starts at `mark`.
template <semiring K, std::size_t Capacity>
class expansion_stack {
public:
    using weight = typename K::value_type;
    using item = monomial<weight>;

    buffer<item, Capacity> items;
    bool keeps_tags_apart = false; ///< For the rules of a set, where the first way to match is not all that counts.

    /// Under a complement whose operand is positive. Any weight but zero then counts as one, and so stays within range.
    bool ignores_values = false;

    [[nodiscard]] constexpr weight times(const weight& k, const weight& h) const {
        if (ignores_values) return k == K::zero() || h == K::zero() ? K::zero() : K::one();
        return K::multiply(k, h);
    }

    [[nodiscard]] constexpr weight plus(const weight& k, const weight& h) const {
        if (ignores_values) return k == K::zero() && h == K::zero() ? K::zero() : K::one();
        return K::add(k, h);
    }

    /// Pushes <k>, for the places before the letters in `labels`.
    DTRE_OUTLINE constexpr void constant(label_set labels, const weight& k, node_id guard = one_node,
                                         node_id tags = one_node) {
        if (labels != 0 && guard != zero_node) items.push({labels, no_term, guard, tags, k});
    }

    /// <k>X, where k comes with the guard and the tags of the constant term `k`.
    constexpr void left_multiply(expression_store<K, Capacity>& store, const item& k, std::uint32_t mark) {
        if (k.guard == one_node && k.tags == one_node && k.weight == K::one()) return;
        for (std::uint32_t i = mark; i < items.size; ++i) {
            items.at[i].guard = both_guards(store, k.guard, items.at[i].guard);
            items.at[i].tags = both_tags(store, k.tags, items.at[i].tags);
            if constexpr (weighted_semiring<K>) items.at[i].weight = times(k.weight, items.at[i].weight);
        }
        store.work += 10 * (items.size - mark);
    }

    /// X<k>, with its terms then multiplied by `tail`.
    constexpr void right_multiply(expression_store<K, Capacity>& store, const weight& k, node_id tail,
                                  std::uint32_t mark) {
        for (std::uint32_t i = mark; i < items.size; ++i) {
            item& m = items.at[i];
            // The term 1<k> gives its weight to the monomial, or it would be a state beside 1, past width + 1.
            const bool bare = m.term <= one_node;
            if (bare) m.weight = times(m.weight, k);
            if (m.term == no_term) continue;
            m.term = bare ? tail : store.product(store.right_weight(m.term, k), tail);
            if (m.term == zero_node) m.labels = 0;
        }
    }

    /// The proper part of X.
    constexpr void drop_constant_term(std::uint32_t mark) {
        for (std::uint32_t i = mark; i < items.size; ++i)
            if (items.at[i].term == no_term) items.at[i].labels = 0;
        drop_null(mark);
    }

    /// Boolean only. Drops the terms that the monomials from `earlier` on already offer with no guard, if there are
    /// enough of them for that to pay.
    constexpr void drop_offered(const expression_store<K, Capacity>& store, std::uint32_t earlier, std::uint32_t mark) {
        if (items.size - mark < 4 + (mark - earlier) / 4) return;
        offered_.extend(store.nodes.size);
        for (std::uint32_t i = earlier; i < mark; ++i)
            if (items.at[i].term != no_term && items.at[i].guard == one_node)
                offered_.at[items.at[i].term] |= items.at[i].labels;
        for (std::uint32_t i = mark; i < items.size; ++i) items.at[i].labels &= ~offered_.at[items.at[i].term];
        for (std::uint32_t i = earlier; i < mark; ++i) offered_.at[items.at[i].term] = 0;
        drop_null(mark);
    }

    /// Adds up the monomials that have the same term and guard, so that each letter leads to each at most once.
    constexpr void collect(expression_store<K, Capacity>& store, std::uint32_t mark) {
        const std::uint32_t end = items.size;
        if (!weighted_semiring<K> && end - mark < 2) return;
        latest_.extend(store.nodes.size);
        earlier_.extend(end);
        for (std::uint32_t i = mark; i < end; ++i) {
            const node_id term = items.at[i].term;
            for (std::uint32_t link = latest_.at[term]; link != 0 && items.at[i].labels != 0;
                 link = earlier_.at[link - 1])
                add_into(link - 1, i, term);
            if (items.at[i].labels == 0) continue;
            earlier_.at[i] = latest_.at[term];
            latest_.at[term] = i + 1;
        }
        for (std::uint32_t i = mark; i < end; ++i) latest_.at[items.at[i].term] = 0;
        store.work += 14 * (end - mark);
        drop_null(mark);
    }

private:
    // While collecting, the monomials of one term form a chain. A link is an index plus one.
    buffer<std::uint32_t, Capacity> latest_;
    buffer<std::uint32_t, Capacity> earlier_;
    buffer<label_set, Capacity> offered_;

    // Moves the letters that two monomials of `term` share into the earlier one.
    constexpr void add_into(std::uint32_t early, std::uint32_t late, [[maybe_unused]] node_id term) {
        const label_set shared = items.at[early].labels & items.at[late].labels;
        if (shared == 0 || (items.at[early].guard != one_node && items.at[early].guard != items.at[late].guard)) return;
        if (keeps_tags_apart && items.at[early].tags != items.at[late].tags) return;
        items.at[late].labels ^= shared;
        if constexpr (weighted_semiring<K>) {
            if (shared != items.at[early].labels) {
                item others = items.at[early];
                others.labels ^= shared;
                items.push(others);
                earlier_.extend(items.size);
                earlier_.at[items.size - 1] = latest_.at[term];
                latest_.at[term] = items.size;
                items.at[early].labels = shared;
            }
            items.at[early].weight = plus(items.at[early].weight, items.at[late].weight);
        }
    }

    constexpr void drop_null(std::uint32_t mark) {
        std::uint32_t kept = mark;
        for (std::uint32_t i = mark; i < items.size; ++i) {
            if (items.at[i].labels == 0 || (weighted_semiring<K> && items.at[i].weight == K::zero())) continue;
            if (kept != i) items.at[kept] = items.at[i];
            ++kept;
        }
        items.size = kept;
    }
};

} // namespace DTRE_NAMESPACE::detail
