// The resumable job that builds the whole table of engine/groups/tagged_dfa.hpp.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/entries.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/automaton/subsets.hpp>
#include <dtre/engine/groups/tagged_dfa.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class tagged_dfa_builder {
public:
    using index = tagged_table::index;

    derived_terms<boolean, Capacity> terms;
    context_graph<Capacity> contexts;
    buffer<index, Capacity> entries; ///< Two for each context, as in `entry_terms`.
    buffer<index, Capacity> cells;
    buffer<tagged_link<index>, Capacity> links;
    slot_lists<Capacity> lists;
    entry_terms entry;
    bool done = false;
    bool fits = true;

    constexpr tagged_dfa_builder(derived_terms<boolean, Capacity> automaton, entry_terms start, budget allowed)
        : terms(std::move(automaton)), entry(start), allowed_(allowed),
          row_size_(tagged_cell::count * terms.algebra.classes.count) {
        links.extend(idle_links + 1);
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return terms.algebra.store.work; }

    constexpr void step() {
        const std::uint64_t pause = work() + work_per_check<Capacity>;
        terms.algebra.allowed.grant(work(), work_per_step);
        while (!done && work() < pause) {
            if (entry.reach != 0 && contexts.explored < contexts.contexts.size)
                contexts.explore_one(terms);
            else if (entries.size < 2 * contexts.contexts.size)
                add_entry(terms.start_of(entry.any, contexts.contexts.at[entries.size / 2]));
            else if (next_ < sets_.states.size)
                add_row(next_++);
            else
                done = true;
        }
        cells.extend(sets_.states.size * row_size_);
        // Each list is copied into the table by one evaluation.
        constexpr std::uint32_t longest = smaller(per_evaluation(0xFFFF), crowded<Capacity>);
        fits = !is_spent(terms, allowed_) && sets_.states.size + contexts.contexts.size <= allowed_.states &&
               larger(larger(cells.size, links.size), larger(lists.slots.size, contexts.next.size)) <= longest;
        done = done || !fits;
    }

private:
    budget allowed_;
    std::uint32_t row_size_;
    state_id next_ = 1;
    subsets<Capacity> sets_{reporting::known_end};
    buffer<slice, Capacity> heads_;     // The edges of each member of the state in hand.
    buffer<label_set, Capacity> atoms_; // The sets of letters that those edges cannot tell apart.

    constexpr void add_entry(state_id term) {
        entries.push(static_cast<index>(sets_.state_of(terms.algebra.store, &term, 1) * row_size_));
    }

    constexpr void add_row(state_id s) {
        cells.extend((s + 1) * row_size_);
        for (std::uint32_t block = 0; block < terms.algebra.classes.blocks; ++block) {
            split_letters(sets_.states.at[s].members, block);
            for (std::uint32_t k = 0; k < atoms_.size && !terms.algebra.exhausted(); ++k)
                add_transition(s * row_size_ + tagged_cell::count * block * classes_per_block, atoms_.at[k]);
        }
    }

    constexpr void split_letters(slice members, std::uint32_t block) {
        heads_.size = atoms_.size = 0;
        label_set touched = 0;
        for (std::uint32_t i = members.first; i < members.last; ++i) {
            const slice edges = terms.edges_of(sets_.members.at[i], block);
            heads_.push(edges);
            for (std::uint32_t j = edges.first; j < edges.last && !terms.algebra.exhausted(); ++j) {
                const label_set labels = terms.edges.at[j].labels;
                if ((labels & touched) != 0) split_atoms(atoms_, labels & touched);
                if ((labels & ~touched) != 0) atoms_.push(labels & ~touched);
                touched |= labels;
                terms.algebra.store.work += 14 + 4 * atoms_.size;
            }
        }
    }

    // `block` is where the cells for the atom's block of classes start.
    constexpr void add_transition(std::uint32_t block, label_set atom) {
        sets_.open();
        for (std::uint32_t from = 0; from < heads_.size; ++from) {
            sets_.follow(terms, terms.edges.at, heads_.at[from], atom, from);
            terms.algebra.store.work += 6 + 4 * (heads_.at[from].last - heads_.at[from].first);
        }
        const std::uint32_t first_link = sets_.is_idle(terms) ? idle_links : links.size;
        for (std::uint32_t i = 0; first_link != idle_links && i < sets_.taken.size; ++i) add_link(sets_.taken.at[i]);
        if (sets_.ends) add_link(sets_.ending);
        terms.algebra.store.work += 10 + 18 * sets_.taken.size;
        const std::uint32_t next = sets_.close(terms.algebra.store) * row_size_;
        for (; atom != 0; atom &= atom - 1, terms.algebra.store.work += 8) {
            const std::uint32_t at = block + tagged_cell::count * DTRE_LOWEST_BIT(atom);
            cells.at[at + tagged_cell::next] = static_cast<index>(next);
            cells.at[at + tagged_cell::links] = static_cast<index>(first_link);
            cells.at[at + tagged_cell::ending] = static_cast<index>(sets_.ends ? links.size - 1 : 0);
        }
    }

    constexpr void add_link(taken_edge edge) {
        links.push({static_cast<index>(edge.from),
                    static_cast<index>(edge.tags == one_node ? 0 : lists.add(terms.algebra.store, edge.tags))});
    }
};

} // namespace DTRE_NAMESPACE::detail
