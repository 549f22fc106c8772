// The derived-term automaton as engine/search/threads.hpp wants it, built as the threads walk it.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/engine/search/thread_space.hpp>
#include <dtre/lazy/terms.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

class lazy_nfa {
public:
    lazy_nfa(const parsed_pattern<on_heap>& pattern, purpose what, std::size_t share)
        : automaton_(pattern, what), keeper_(automaton_.terms, automaton_.entry, share) {}

    [[nodiscard]] std::uint32_t reach() const { return keeper_.reach(); }
    node_id next_context(node_id context, class_id c) { return keeper_.next_context(automaton_.terms, context, c); }
    state_id entry(node_id context, bool not_empty) { return keeper_.entry(automaton_.terms, context, not_empty); }
    slice edges(std::size_t state, std::uint32_t block) {
        return keeper_.edges(automaton_.terms, static_cast<state_id>(state), block);
    }
    [[nodiscard]] const term_edge<bool>& edge(std::uint32_t index) const { return automaton_.terms.edges.at[index]; }
    [[nodiscard]] bool is_settling(std::size_t state) const { return automaton_.terms.states.at[state].settling; }
    static bool has_slots(node_id tags) { return tags != zero_node && tags != one_node; }

    template <std::invocable<std::uint32_t> Visit>
    void visit_slots(node_id tags, Visit visit) const {
        for_each_slot(automaton_.terms.algebra.store.nodes, tags, visit);
    }

    [[nodiscard]] bool is_full() const { return keeper_.bytes(automaton_.terms) > keeper_.limit(); }

    /// Keeps only what the threads, which are rows of `width` words, the ghosts and the context need.
    void make_room(buffer<std::size_t, on_heap>& threads, std::uint32_t width, ghost_list<on_heap>* haunting,
                   node_id& context) {
        const std::uint32_t ghosts = haunting != nullptr ? haunting->ghosts.size : 0;
        buffer<state_id, on_heap> live;
        for (std::uint32_t i = 0; i < ghosts; ++i) live.push(haunting->ghosts.at[i] / 2);
        for (std::uint32_t row = 0; row < threads.size; row += width)
            live.push(static_cast<state_id>(threads.at[row + field::state]));
        keeper_.shrink(automaton_.terms, live, context);
        for (std::uint32_t i = 0; i < ghosts; ++i) haunting->ghosts.at[i] = 2 * live.at[i] + haunting->ghosts.at[i] % 2;
        for (std::uint32_t row = 0; row < threads.size; row += width)
            threads.at[row + field::state] = live.at[ghosts + row / width];
    }

private:
    fresh_automaton<on_heap> automaton_;
    term_keeper keeper_;
};

} // namespace DTRE_NAMESPACE::detail
