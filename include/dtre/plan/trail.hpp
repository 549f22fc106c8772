// Makes the table of engine/groups/trail.hpp: the subset construction on derived terms, which keeps their order and
// notes where each came from. The compiler fills in every row, and a run-time pattern those that a text asks for.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/entries.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Whoever adds rows sees to it that `Index` can number the cells, the links and the slots.
template <std::unsigned_integral Index, std::size_t Capacity>
class trail_layout {
public:
    derived_terms<boolean, Capacity> terms;
    buffer<slice, Capacity> states; ///< Of `members`.
    buffer<state_id, Capacity> members;
    buffer<Index, Capacity> cells;
    buffer<trail_link<Index>, Capacity> links;
    slot_lists<Capacity> lists;
    bool cuts_off = false; ///< A match ends the terms that come after it, so only the preferred one can be found.

    constexpr explicit trail_layout(derived_terms<boolean, Capacity> automaton) : terms(std::move(automaton)) {
        states.push({0, 0});
        cells.extend(row_size());
        links.extend(idle_links + 1);
    }

    [[nodiscard]] constexpr std::uint32_t row_size() const { return trail_cell::count * terms.algebra.classes.count; }

    /// The state that holds one term alone, as the table numbers it.
    constexpr Index entry(state_id term) {
        const std::uint32_t first = members.size;
        if (term != matched) members.push(term);
        return close(first);
    }

    /// Fills in the cells of state number `s`.
    constexpr void add_row(std::uint32_t s) {
        const std::uint32_t row = s * row_size();
        for (std::uint32_t block = 0; block < terms.algebra.classes.blocks; ++block) {
            split_letters(states.at[s], block);
            for (std::uint32_t k = 0; k < atoms_.size && !terms.algebra.exhausted(); ++k) {
                const step made = transition(atoms_.at[k]);
                for (label_set rest = atoms_.at[k]; rest != 0; rest &= rest - 1, terms.algebra.store.work += 8) {
                    const std::uint32_t at =
                        row + trail_cell::count * (block * classes_per_block + DTRE_LOWEST_BIT(rest));
                    cells.at[at + trail_cell::next] = made.next;
                    cells.at[at + trail_cell::links] = made.links;
                    cells.at[at + trail_cell::ending] = made.ending;
                }
            }
        }
    }

private:
    struct step {
        Index next;
        Index links;
        Index ending;
    };

    hash_index<Capacity> index_;
    buffer<slice, Capacity> heads_;     // The edges of each member of the state in hand.
    buffer<label_set, Capacity> atoms_; // The sets of letters that those edges cannot tell apart.
    buffer<std::uint32_t, Capacity> seen_;
    std::uint32_t round_ = 0; // What `seen_` holds for a term that the transition in hand has reached.

    constexpr void split_letters(slice state, std::uint32_t block) {
        heads_.size = atoms_.size = 0;
        label_set touched = 0;
        for (std::uint32_t i = state.first; i < state.last; ++i) {
            const slice edges = terms.edges_of(members.at[i], block);
            heads_.push(edges);
            for (std::uint32_t j = edges.first; j < edges.last && !terms.algebra.exhausted(); ++j) {
                const label_set labels = terms.edges.at[j].labels;
                if ((labels & touched) != 0) split_atoms(atoms_, labels & touched);
                if ((labels & ~touched) != 0) atoms_.push(labels & ~touched);
                touched |= labels;
                terms.algebra.store.work += 14 + 4 * atoms_.size;
            }
        }
        seen_.extend(terms.states.size);
    }

    // The first way to a term is the preferred one. A match that would have to wait for its lookaheads is left out.
    constexpr step transition(label_set atom) {
        const std::uint32_t first = members.size;
        const std::uint32_t first_link = links.size;
        trail_link<Index> ending{};
        ++round_;
        for (std::uint32_t from = 0; from < heads_.size && !is_cut_off(); ++from) {
            const slice edges = heads_.at[from];
            for (std::uint32_t i = edges.first; i < edges.last; ++i) {
                if ((terms.edges.at[i].labels & atom) == 0 || is_cut_off()) continue;
                const auto edge = terms.edges.at[i];
                if (seen_.at[edge.target] == round_) continue;
                seen_.at[edge.target] = round_;
                if (edge.target == matched) ending = link(from, edge.tags);
                if (terms.states.at[edge.target].settling) continue;
                members.push(edge.target);
                links.push(link(from, edge.tags));
            }
            terms.algebra.store.work += 6 + 4 * (edges.last - edges.first);
        }
        terms.algebra.store.work += 50 + 30 * (members.size - first);
        const bool ends = seen_.at[matched] == round_;
        const bool is_idle = are_idle(links.at + first_link, links.size - first_link);
        if (is_idle) links.size = first_link;
        if (ends) links.push(ending);
        return {close(first), static_cast<Index>(is_idle ? idle_links : first_link),
                static_cast<Index>(ends ? links.size - 1 : 0)};
    }

    [[nodiscard]] constexpr bool is_cut_off() const { return cuts_off && seen_.at[matched] == round_; }

    constexpr trail_link<Index> link(std::uint32_t from, node_id tags) {
        return {static_cast<Index>(from),
                static_cast<Index>(tags == one_node ? 0 : lists.add(terms.algebra.store, tags))};
    }

    // The state whose members have been pushed from `first` on.
    constexpr Index close(std::uint32_t first) {
        const std::uint32_t count = members.size - first;
        if (count == 0) return 0;
        std::uint32_t hash = 0;
        for (std::uint32_t i = first; i < members.size; ++i) hash = hash * 0x9E3779B1U + members.at[i];
        std::uint32_t s = index_.head.at[hash & index_.mask];
        while (s != 0 && !has_members(states.at[s], first)) s = index_.next.at[s];
        if (s != 0) {
            members.size = first;
        } else {
            states.push({first, members.size});
            cells.extend(states.size * row_size());
            s = index_.add(hash);
        }
        return static_cast<Index>(s * row_size());
    }

    [[nodiscard]] constexpr bool has_members(slice state, std::uint32_t first) const {
        if (state.last - state.first != members.size - first) return false;
        for (std::uint32_t i = state.first; i < state.last; ++i, ++first)
            if (members.at[i] != members.at[first]) return false;
        return true;
    }
};

/// The resumable job that fills in every row.
template <std::size_t Capacity>
class trail_builder {
public:
    trail_layout<trail_table::index, Capacity> layout;
    context_graph<Capacity> contexts;
    buffer<trail_table::index, Capacity> entries; ///< Two for each context, as in `entry_terms`.
    entry_terms entry;
    bool done = false;
    bool fits = true;

    constexpr trail_builder(derived_terms<boolean, Capacity> terms, entry_terms start, budget allowed)
        : layout(std::move(terms)), entry(start), allowed_(allowed) {}

    [[nodiscard]] constexpr std::uint64_t work() const { return layout.terms.algebra.store.work; }

    constexpr void step() {
        const std::uint64_t pause = work() + 10'000;
        layout.terms.algebra.allowed.grant(work(), work_per_step);
        while (!done && work() < pause) {
            if (entry.reach != 0 && contexts.explored < contexts.contexts.size)
                contexts.explore_one(layout.terms);
            else if (entries.size < 2 * contexts.contexts.size)
                entries.push(layout.entry(layout.terms.start_of(entry.any, contexts.contexts.at[entries.size / 2])));
            else if (next_ < layout.states.size)
                layout.add_row(next_++);
            else
                done = true;
        }
        // Each list is copied into the table by one evaluation.
        constexpr std::uint32_t longest = smaller(per_evaluation(0xFFFF), crowded);
        fits = !is_spent(layout.terms, allowed_) && layout.states.size + contexts.contexts.size <= allowed_.states &&
               larger(larger(layout.cells.size, layout.links.size),
                      larger(layout.lists.slots.size, contexts.next.size)) <= longest;
        done = done || !fits;
    }

private:
    budget allowed_;
    std::uint32_t next_ = 1;
};

} // namespace DTRE_NAMESPACE::detail
