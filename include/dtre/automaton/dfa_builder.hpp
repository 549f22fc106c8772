// The eager work list of the deterministic automaton: a resumable job that gives every subset its arcs.
//
// In a search nearly every state ends with the terms of an older one. After `Sh` of `Sherlock|Holmes` the terms are
// `erlock` and then those of the idle state. So a state copies the arcs of that base, and works only on the letters
// that its own first terms care about, much as an Aho-Corasick automaton follows its failure links.
//
// A lexer's automaton may be left *partial* when its budget runs out. States are built in the order of their distance
// from the entries, so it still knows the short tokens, and the states at which it stops are marked as unsure.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/dfa_graph.hpp>
#include <dtre/automaton/entries.hpp>
#include <dtre/automaton/rule_marks.hpp>
#include <dtre/automaton/subsets.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A table is written in one evaluation, which spends about five statements on an arc and two on a cell.
constexpr bool can_be_frozen(std::uint64_t states, std::uint64_t arcs, std::uint32_t classes) {
    return 5 * arcs + 2 * states * classes < per_evaluation(900'000);
}

template <std::size_t Capacity>
class dfa_builder {
public:
    derived_terms<boolean, Capacity> terms;
    subsets<Capacity> sets;
    context_graph<Capacity> contexts;
    dfa_graph<Capacity> graph;
    entry_terms entry;
    bool done = false;
    bool fits = true;
    bool is_partial = false;
    buffer<std::uint32_t, Capacity> guard_entries; ///< For the settling terms in a lexer's marks: where in `entries`.

    /// If `searches`, the entry term loops over the letters that start no match.
    constexpr dfa_builder(derived_terms<boolean, Capacity> automaton, entry_terms start, reporting what, bool searches,
                          budget allowed)
        : terms(std::move(automaton)), sets(what), entry(start), allowed_(allowed), searches_(searches) {
        terms.algebra.records_tags = what >= reporting::first_rule;
        graph.blocks = terms.algebra.classes.blocks;
        graph.rows.extend(graph.blocks + 1);
        graph.colours.push(zero_node);
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return terms.algebra.store.work; }

    constexpr void step() {
        const std::uint64_t pause = work() + work_per_check<Capacity>;
        terms.algebra.allowed.grant(work(), work_per_step);
        while (!done && terms.algebra.store.work < pause) {
            if (entry.reach != 0 && contexts.explored < contexts.contexts.size)
                contexts.explore_one(terms);
            else if (graph.entries.size < entry.count * contexts.contexts.size)
                add_entries(contexts.contexts.at[graph.entries.size / entry.count]);
            else if (graph.colours.size < sets.states.size)
                is_partial ? add_unsure_state() : add_state(graph.colours.size);
            else
                done = true;
        }
        if (is_partial) return;
        const bool is_intact = !is_spent(terms, {0, ~std::uint64_t{0}}) &&
                               (sets.members.size | graph.arcs.size | contexts.next.size) < crowded<Capacity>;
        const bool is_small = work() <= allowed_.work && sets.states.size + contexts.contexts.size <= allowed_.states &&
                              can_be_frozen(sets.states.size, graph.arcs.size, terms.algebra.classes.count);
        fits = is_intact && (is_small || (sets.policy == reporting::first_rule && graph.colours.size > 1));
        is_partial = fits && !is_small && !done;
        done = done || !fits;
    }

private:
    static constexpr std::uint32_t usual_edges = per_evaluation(3000);

    budget allowed_;
    bool searches_;
    buffer<state_id, Capacity> idle_state_; // For the derived terms that are the entry of a search.
    buffer<slice, Capacity> heads_;         // The edges of the members that the base lacks.
    buffer<label_set, Capacity> atoms_;

    constexpr state_id alone(state_id term) { return sets.state_of(terms.algebra.store, &term, 1); }

    constexpr void add_entries(node_id context) {
        if (entry.modes != zero_node) return add_mode_entry(context, graph.entries.size % entry.count);
        const state_id any = terms.start_of(entry.any, context);
        const state_id not_empty = terms.start_of(entry.not_empty, context);
        graph.entries.push(alone(any));
        graph.entries.push(any == not_empty ? graph.entries.at[graph.entries.size - 1] : alone(not_empty));
        idle_state_.extend(any + 1);
        if (searches_) idle_state_.at[any] = graph.entries.at[graph.entries.size - 2];
    }

    constexpr void add_mode_entry(node_id context, std::uint32_t mode) {
        const state_id term = terms.start_of(entry.term(terms.algebra.store.nodes, mode), context);
        graph.entries.push(alone(term));
        terms.algebra.store.work += 20 + 2 * mode;
    }

    constexpr void add_guard_entries(node_id mark) {
        for_each_ending(terms.algebra.store.nodes, mark, [this](std::uint32_t /*rule*/, state_id guard) {
            guard_entries.extend(guard + 1);
            if (guard == matched || guard_entries.at[guard] != 0) return;
            guard_entries.at[guard] = graph.entries.size;
            graph.entries.push(alone(guard));
        });
    }

    constexpr void add_unsure_state() {
        graph.colours.push(one_node);
        for (std::uint32_t block = 0; block < graph.blocks; ++block) graph.rows.push(graph.arcs.size);
        terms.algebra.store.work += 20;
    }

    constexpr void add_state(state_id s) {
        subset state = sets.states.at[s];
        if (sets.policy == reporting::first_rule && terms.algebra.store.nodes.at[state.mark].kind == op::product)
            add_guard_entries(state.mark);
        const state_id last =
            state.members.first == state.members.last ? matched : sets.members.at[state.members.last - 1];
        const state_id idle = last < idle_state_.size ? idle_state_.at[last] : dead;
        if (state.base == dead && idle < s && sets.policy == reporting::preferred) state.base = idle;
        if (state.base != dead)
            state.members.last -= sets.states.at[state.base].members.last - sets.states.at[state.base].members.first;
        graph.colours.push(idle == s ? idle_colour : state.mark);
        for (std::uint32_t block = 0; block < graph.blocks; ++block) {
            add_arcs(state, block);
            graph.rows.push(graph.arcs.size);
        }
    }

    constexpr void add_arcs(subset state, std::uint32_t block) {
        label_set touched = gather_heads(state.members, block);
        if (sets.policy == reporting::at_end && block == 0 && (touched & 1) != 0) {
            graph.colours.at[graph.colours.size - 1] = one_node;
            touched ^= 1;
        }
        const std::uint32_t row = state.base * graph.blocks + block;
        const slice inherited{graph.rows.at[row], graph.rows.at[row + 1]};
        label_set rest = touched;
        for (std::uint32_t i = inherited.first; i < inherited.last; ++i) {
            const arc a = graph.arcs.at[i];
            if ((a.labels & ~touched) != 0) graph.arcs.push({a.labels & ~touched, a.target});
            if ((a.labels & touched) == 0) continue;
            add_successors(a.labels & touched, a.target);
            rest &= ~a.labels;
        }
        terms.algebra.store.work += 40 + 8 * (inherited.last - inherited.first);
        if (rest != 0) add_successors(rest, dead);
    }

    // Returns the letters that the members have edges for. Unusually many edges are paid for in advance.
    constexpr label_set gather_heads(slice members, std::uint32_t block) {
        label_set touched = 0;
        heads_.size = 0;
        for (std::uint32_t i = members.first, count = 0; i < members.last; ++i) {
            const slice edges = terms.edges_of(sets.members.at[i], block);
            if ((count += edges.last - edges.first) > usual_edges) {
                terms.algebra.store.work += 24 * (edges.last - edges.first);
                if (terms.algebra.exhausted()) return 0;
            }
            heads_.push(edges);
            for (std::uint32_t j = edges.first; j < edges.last; ++j)
                touched |= sets.policy == reporting::at_end && terms.edges.at[j].target == matched
                               ? terms.edges.at[j].labels & (block == 0 ? 1 : 0)
                               : terms.edges.at[j].labels;
        }
        return touched;
    }

    // Adds the arcs for `labels`, which all lead the base to `inherited`.
    constexpr void add_successors(label_set labels, state_id inherited) {
        if (terms.algebra.exhausted()) return;
        atoms_.size = 0;
        atoms_.push(labels);
        std::uint64_t edges = 0;
        for (std::uint32_t i = 0; i < heads_.size; edges += heads_.at[i].last - heads_.at[i].first, ++i)
            for (std::uint32_t j = heads_.at[i].first; (labels & (labels - 1)) != 0 && j < heads_.at[i].last; ++j)
                if (const label_set inside = terms.edges.at[j].labels & labels; inside != 0 && inside != labels)
                    split_atoms(atoms_, inside);
        terms.algebra.store.work += 20 + atoms_.size * (6 * edges + 8 * heads_.size);
        for (std::uint32_t k = 0; k < atoms_.size && !terms.algebra.exhausted(); ++k) {
            sets.open();
            bool open = true;
            for (std::uint32_t i = 0; open && i < heads_.size; ++i)
                open = sets.follow(terms, terms.edges.at, heads_.at[i], atoms_.at[k]);
            if (const state_id target = sets.close(terms.algebra.store, open ? inherited : dead); target != dead)
                graph.arcs.push({atoms_.at[k], target});
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
