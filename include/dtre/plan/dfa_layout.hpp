// Puts the states of a deterministic automaton in the order that engine/dfa_table.hpp asks for.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/dfa_graph.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/dfa_table.hpp>
#include <dtre/plan/loops.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class dfa_layout {
public:
    buffer<std::uint32_t, Capacity> number; ///< The new number of each state.
    buffer<simd::byte_ranges, Capacity> loops;
    state_order ends{};

    constexpr dfa_layout(const dfa_graph<Capacity>& graph, const parsed_pattern<Capacity>& pattern, purpose what,
                         bool small) {
        const letter_kind letters = pattern.letters();
        const bool skips = skips_loops(what, letters, small);
        std::uint32_t next[kinds + 1]{1, 1};
        buffer<simd::byte_ranges, Capacity> unmarked_loops;
        number.push(0);
        for (state_id s = 1; s < graph.colours.size; ++s) {
            const node_id colour = graph.colours.at[s];
            const slice arcs{graph.rows.at[s * graph.blocks], graph.rows.at[s * graph.blocks + 1]};
            kind k = colour == zero_node                                   ? ordinary
                     : colour == idle_colour                               ? idle
                     : arcs.first == graph.rows.at[(s + 1) * graph.blocks] ? finished
                                                                           : marked;
            label_set self = 0;
            for (std::uint32_t i = arcs.first; i < arcs.last; ++i)
                self |= graph.arcs.at[i].target == s ? graph.arcs.at[i].labels : 0;
            if (self != 0 && k != idle && skips && loops.size + unmarked_loops.size < tuning::most_skipped_loops &&
                ++tried_ < 4 * tuning::most_skipped_loops) {
                if (const label_bytes bytes = bytes_with(pattern.classes, self, letters); is_worth_skipping(bytes)) {
                    (k == marked ? loops : unmarked_loops).push(bytes.ranges);
                    k = k == marked ? marked_looping : looping;
                }
            }
            number.push(k);
            ++next[k + 1];
        }
        for (std::uint32_t i = 0; i < unmarked_loops.size; ++i) loops.push(unmarked_loops.at[i]);
        for (std::uint32_t k = 2; k <= kinds; ++k) next[k] += next[k - 1];
        ends = {next[1], next[2], next[3], next[4], next[5], next[6]};
        for (state_id s = 1; s < number.size; ++s) number.at[s] = next[number.at[s]]++;
    }

private:
    enum kind : std::uint8_t { finished, marked, marked_looping, looping, idle, ordinary, kinds };

    std::uint32_t tried_ = 0;
};

/// Whether a search can read far past the end of its match, through states that are not marked.
template <std::size_t Capacity>
constexpr bool may_overshoot(const dfa_graph<Capacity>& graph) {
    buffer<state_id, Capacity> reached;
    buffer<std::uint32_t, Capacity> distance;
    distance.extend(graph.colours.size);
    for (state_id s = 1; s < graph.colours.size; ++s)
        if (graph.colours.at[s] != zero_node && graph.colours.at[s] != idle_colour) reached.push(s);
    const std::uint32_t patience = reached.size + tuning::overshoot_states;
    for (std::uint32_t next = 0; next < reached.size; ++next) {
        const state_id s = reached.at[next];
        if (distance.at[s] > tuning::far_overshoot || reached.size > patience) return true;
        for (std::uint32_t i = graph.rows.at[s * graph.blocks]; i < graph.rows.at[(s + 1) * graph.blocks]; ++i) {
            const state_id target = graph.arcs.at[i].target;
            if (graph.colours.at[target] != zero_node || distance.at[target] > distance.at[s]) continue;
            if (target == s) return true;
            distance.at[target] = distance.at[s] + 1;
            reached.push(target);
        }
    }
    return false;
}

} // namespace DTRE_NAMESPACE::detail
