// Section 4 of the paper: the derived-term automaton. Its states are expressions, and the edges of a state are its
// expansion. They are computed when first asked for, so the same class serves the lazy construction, and the eager one,
// whose work list is simply the states in order of their numbers.
//
// With Boolean weights the constant term is an edge too, to the state `matched`, because it has a place in the order of
// preference and may depend on the next letter. A state that looks behind is a term together with a context.
#pragma once

#include <dtre/algebra/expansion.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

using state_id = std::uint32_t;

/// The state of the null expression. No letter leads on from it, which makes it the end of every match.
inline constexpr state_id matched = 0;

struct term_state {
    node_id term;
    node_id context;
    bool settling; ///< The match has ended, and at most lookaheads are left.
};

template <class Weight>
struct term_edge {
    label_set labels;
    state_id target;
    node_id tags;
    Weight weight;
};

/// The letters that lead from one context to another.
struct context_move {
    label_set labels;
    node_id context;
};

/// What is done to an expansion before its terms become states, unless they are to be broken.
struct keep_terms {};

template <semiring K, std::size_t Capacity, class Rewrite = keep_terms>
class derived_terms {
public:
    expander<K, Capacity> algebra;
    buffer<term_state, Capacity> states;
    buffer<term_edge<typename K::value_type>, Capacity> edges;
    buffer<context_move, Capacity> moves;
    Rewrite rewrite;

    /// The edges of state s in block b are at `s * blocks + b`, with `last` zero until they are computed.
    buffer<slice, Capacity> rows;

    constexpr explicit derived_terms(expander<K, Capacity> expansions) : algebra(std::move(expansions)) {
        clear_states();
    }

    constexpr state_id state_of(node_id term, node_id context = no_context) {
        if (term == zero_node) return matched;
        const std::uint32_t hash = term + context * 0x9E3779B1U;
        for (state_id s = index_.head.at[hash & index_.mask]; s != 0; s = index_.next.at[s])
            if (states.at[s].term == term && states.at[s].context == context) return s;
        states.push({term, context, algebra.store.nodes.at[term].kind == op::settling});
        rows.extend(states.size * algebra.classes.blocks);
        return index_.add(hash);
    }

    /// The state in which to start matching `term` after a text that left `context`.
    constexpr state_id start_of(node_id term, node_id context) {
        if (algebra.store.entry_mark != zero_node) context = with_entry_mark(context);
        return state_of(term, (algebra.store.nodes.at[term].traits & trait::looks_behind) != 0 ? context : no_context);
    }

    constexpr slice edges_of(state_id s, std::uint32_t block) {
        const std::uint32_t row = s * algebra.classes.blocks + block;
        if (rows.at[row].last == 0) {
            const slice computed = compute_edges(states.at[s], block);
            rows.at[row] = computed;
        }
        return rows.at[row];
    }

    [[nodiscard]] constexpr bool is_settling(std::size_t s) const { return states.at[s].settling; }
    [[nodiscard]] constexpr bool looks_ahead(std::size_t s) const {
        return (algebra.store.nodes.at[states.at[s].term].traits & trait::looks_ahead) != 0;
    }
    static constexpr bool has_slots(node_id tags) { return tags != zero_node && tags != one_node; }

    /// Takes the expansion that someone else has left in `algebra.result` as that of `s`, which does not look behind.
    constexpr void adopt_edges(state_id s, std::uint32_t block) {
        const slice adopted = edges_of_result(false, {0, 0});
        rows.at[s * algebra.classes.blocks + block] = adopted;
    }

    /// A slice of `moves` whose labels cover the block. A context is as deterministic as a complement is.
    constexpr slice moves_of(node_id context, std::uint32_t block) {
        const std::uint32_t row = context * algebra.classes.blocks + block;
        move_rows_.extend(row + 1);
        if (move_rows_.at[row].last == 0) move_rows_.at[row] = compute_moves(context, block);
        return move_rows_.at[row];
    }

    /// Frees what was computed, but keeps the states and their numbers.
    constexpr void forget_edges() {
        edges.size = 1;
        for (std::uint32_t row = 0; row < rows.size; ++row) rows.at[row].last = 0;
    }

    /// Forgets everything but the expressions.
    constexpr void forget_states() {
        states.size = edges.size = rows.size = moves.size = move_rows_.size = 0;
        index_.truncate(1);
        algebra.det = {};
        clear_states();
    }

    [[nodiscard]] constexpr std::size_t bytes() const {
        return states.bytes() + edges.bytes() + rows.bytes() + moves.bytes() + move_rows_.bytes() + index_.bytes() +
               algebra.det.bytes();
    }

private:
    hash_index<Capacity> index_;
    buffer<slice, Capacity> move_rows_;

    // The same context, but that the lookbehind for the mark has just matched.
    DTRE_OUTLINE constexpr node_id with_entry_mark(node_id context) {
        auto& store = algebra.store;
        buffer<node_id, on_heap> heads;
        for (; heads.size <= store.place_of(store.entry_mark); context = store.nodes.at[context].right)
            heads.push(store.nodes.at[context].left);
        heads.at[heads.size - 1] = one_node;
        while (heads.size != 0) context = store.make(op::context, 0, heads.at[--heads.size], context);
        return context;
    }

    constexpr void clear_states() {
        states.push({zero_node, no_context, true});
        rows.extend(algebra.classes.blocks);
        edges.push({}); // So that no computed row ends at zero.
    }

    constexpr slice compute_edges(term_state from, std::uint32_t block) {
        const bool looks_behind = (algebra.store.nodes.at[from.term].traits & trait::looks_behind) != 0;
        const slice next = looks_behind ? moves_of(from.context, block) : slice{0, 0};
        algebra.expand(from.term, block, from.context);
        return edges_of_result(looks_behind, next);
    }

    constexpr slice edges_of_result(bool looks_behind, slice next) {
        if constexpr (!std::same_as<Rewrite, keep_terms>) rewrite(algebra);
        const std::uint32_t first = edges.size;
        for (std::uint32_t i = 0; i < algebra.result.items.size; ++i) {
            const auto m = algebra.result.items.at[i];
            if (weighted_semiring<K> && m.term == no_term) continue;
            const node_id term = m.guard == one_node ? m.term : guarded(m.guard, m.term, m.tags);
            if (!looks_behind || (algebra.store.nodes.at[term].traits & trait::looks_behind) == 0) {
                edges.push({m.labels, state_of(term), m.tags, m.weight});
                continue;
            }
            for (std::uint32_t j = next.first; j < next.last; ++j)
                if (const label_set labels = m.labels & moves.at[j].labels; labels != 0)
                    edges.push({labels, state_of(term, moves.at[j].context), m.tags, m.weight});
        }
        algebra.store.work += 30 + 30 * (edges.size - first);
        return {first, edges.size};
    }

    // The match of a set's rule keeps its tag while it waits, so that it is known when it stands.
    constexpr node_id guarded(node_id guard, node_id term, node_id tags) {
        if (term != no_term) return algebra.store.product(guard, term);
        if (algebra.result.keeps_tags_apart) guard = algebra.store.product(guard, tags);
        return algebra.store.make(op::settling, algebra.store.nodes.at[guard].traits & trait::inherited, guard, 0);
    }

    // Builds the lists from their ends, splitting the letters by what each lookbehind makes of them.
    constexpr slice compute_moves(node_id context, std::uint32_t block) {
        const std::uint32_t first = moves.size;
        moves.push({algebra.classes.all(block), no_context});
        for (std::uint32_t place = algebra.store.lookbehinds.size; place-- > 0;) {
            const slice parts = algebra.determinise(progress(algebra.store, context, place), block, context);
            for (std::uint32_t i = first, end = moves.size; i < end; ++i) split_move(i, parts);
            algebra.store.work += 20 * std::uint64_t{moves.size - first} * (parts.last - parts.first);
        }
        return {first, moves.size};
    }

    constexpr void split_move(std::uint32_t i, slice parts) {
        const context_move whole = moves.at[i];
        bool replaced = false;
        for (std::uint32_t j = parts.first; j < parts.last; ++j) {
            const label_set labels = whole.labels & algebra.det.parts.at[j].labels;
            if (labels == 0) continue;
            const node_id head = algebra.det.parts.at[j].sum;
            const bool empty = head == zero_node && whole.context == no_context;
            const context_move move{labels,
                                    empty ? no_context : algebra.store.make(op::context, 0, head, whole.context)};
            if (std::exchange(replaced, true))
                moves.push(move);
            else
                moves.at[i] = move;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
