// The eager work list of the non-deterministic automaton: a resumable job that expands every derived term in turn, and
// spells out the tags of the edges as lists of slots.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/entries.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The rows of the finished automaton follow one another in `terms.edges`.
template <std::size_t Capacity>
class nfa_builder {
public:
    derived_terms<boolean, Capacity> terms;
    context_graph<Capacity> contexts;
    buffer<state_id, Capacity> entries; ///< For each context, as in `entry_terms`.
    slot_lists<Capacity> lists;
    entry_terms entry;
    bool done = false;
    bool fits = true;

    constexpr nfa_builder(derived_terms<boolean, Capacity> automaton, entry_terms start, budget allowed)
        : terms(std::move(automaton)), entry(start), allowed_(allowed) {}

    [[nodiscard]] constexpr std::uint64_t work() const { return terms.algebra.store.work; }

    constexpr void step() {
        const std::uint64_t pause = work() + work_per_check<Capacity>;
        terms.algebra.allowed.grant(work(), work_per_step);
        while (!done && terms.algebra.store.work < pause) {
            if (entry.reach != 0 && contexts.explored < contexts.contexts.size)
                contexts.explore_one(terms);
            else if (entries.size < entry.count * contexts.contexts.size)
                entries.push(terms.start_of(entry.term(terms.algebra.store.nodes, entries.size % entry.count),
                                            contexts.contexts.at[entries.size / entry.count]));
            else if (next_ < terms.states.size)
                add_state(next_++);
            else
                done = true;
        }
        constexpr std::uint32_t most_edges = per_evaluation(40'000); // What one evaluation can copy into a table.
        fits = !is_spent(terms, allowed_) && terms.states.size + contexts.contexts.size <= allowed_.states &&
               terms.edges.size < most_edges && (lists.slots.size | contexts.next.size) < crowded<Capacity>;
        done = done || !fits;
    }

private:
    budget allowed_;
    state_id next_ = 1;

    constexpr void add_state(state_id s) {
        const std::uint32_t first = terms.edges.size;
        for (std::uint32_t block = 0; block < terms.algebra.classes.blocks; ++block) terms.edges_of(s, block);
        for (std::uint32_t i = first; i < terms.edges.size; ++i)
            if (terms.edges.at[i].tags != one_node) lists.add(terms.algebra.store, terms.edges.at[i].tags);
    }
};

} // namespace DTRE_NAMESPACE::detail
