// Chooses how to run the automaton that decides whether a whole text matches, and says how large its tables are.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/automaton/dfa_graph.hpp>
#include <dtre/automaton/nfa_builder.hpp>
#include <dtre/engine/bit_parallel_nfa.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/plan/class_map.hpp>
#include <dtre/plan/dfa_layout.hpp>
#include <dtre/plan/loops.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/positions.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class whole_method : std::uint8_t {
    positions, ///< The automaton is a chain.
    shifts,    ///< It has few states.
    blocks,    ///< Its letters are bytes, and it has no loop to skip.
    loop,
};

struct whole_plan {
    whole_method method;
    std::size_t length;   ///< If every match has the same, and it is short enough to unroll. Otherwise `nowhere`.
    std::uint32_t ranges; ///< For `positions`: the most that one of them has.
    bool by_byte;         ///< The table has a column for each byte, not for each class.
};

/// Calls `visit` with the bytes of each position, for as long as each state has only one next state. Returns how many.
template <std::size_t Capacity, std::invocable<std::size_t, const label_bytes&> Visit>
constexpr std::size_t for_each_position(const dfa_graph<Capacity>& graph, const letter_classes<Capacity>& classes,
                                        Visit visit) {
    label_set known = 0;
    label_bytes bytes{};
    std::size_t position = 0;
    for (state_id s = graph.entries.at[0]; graph.rows.at[s] != graph.rows.at[s + 1]; ++position) {
        const state_id next = graph.arcs.at[graph.rows.at[s]].target;
        label_set labels = 0;
        for (std::uint32_t i = graph.rows.at[s]; i < graph.rows.at[s + 1]; ++i) {
            if (graph.arcs.at[i].target != next) return position;
            labels |= graph.arcs.at[i].labels;
        }
        if (labels != known) bytes = bytes_with(classes, known = labels, letter_kind::bytes);
        visit(position, bytes);
        s = next;
    }
    return position;
}

template <std::size_t Capacity>
constexpr whole_plan choose_whole(const parsed_pattern<Capacity>& pattern, const dfa_graph<Capacity>& graph,
                                  const dfa_layout<Capacity>& layout, bool small) {
    if (small || pattern.letters() != letter_kind::bytes) return {whole_method::loop, nowhere, 0, false};
    const measure size = pattern.size();
    const std::size_t length = size.min == size.max && size.min <= tuning::longest_unrolled ? size.min : nowhere;
    if (simd::available && length != nowhere && length >= simd::fewest_positions && graph.blocks == 1 &&
        graph.colours.size == length + 2) {
        std::uint32_t ranges = 0;
        for_each_position(graph, pattern.classes, [&](std::size_t /*position*/, const label_bytes& bytes) {
            ranges = larger(ranges, bytes.count);
        });
        if (ranges <= simd::byte_ranges::most) return {whole_method::positions, length, ranges, false};
    }
    // A column for each byte saves a load a step. It is too much for a large automaton, and for a mere run of a class.
    const bool by_byte =
        graph.colours.size >= tuning::fewest_states_by_byte && graph.colours.size <= tuning::most_states_by_byte;
    if (graph.colours.size <= shift_table::most_states) return {whole_method::shifts, length, 0, by_byte};
    const bool has_loops = layout.loops.size != 0;
    return {has_loops ? whole_method::loop : whole_method::blocks, length, 0, by_byte && !has_loops};
}

/// The size of the tables that `plan` reads.
template <std::size_t Capacity>
constexpr std::size_t whole_table_bytes(const parsed_pattern<Capacity>& pattern, whole_plan plan,
                                        const dfa_layout<Capacity>& layout, bool small) {
    if (plan.method == whole_method::positions) return simd::chunks_for(plan.length) * sizeof(simd::byte_ranges);
    if (plan.by_byte) return 256 * (plan.method == whole_method::shifts ? sizeof(std::uint64_t) : layout.ends.all);
    const std::size_t classes = pattern.classes.count;
    const std::size_t map = class_map_bytes(pattern.classes, pattern.letters(), small);
    if (plan.method == whole_method::shifts) return map + classes * sizeof(std::uint64_t);
    return map + (layout.ends.all * classes + 2) * index_bytes(layout.ends.all) +
           layout.loops.size * sizeof(simd::byte_ranges);
}

template <std::size_t Capacity>
constexpr strategy size_on_first_tier(const parsed_pattern<Capacity>& pattern, whole_plan plan,
                                      const dfa_layout<Capacity>& layout, bool small) {
    return {.states = layout.ends.all - 1, .table_bytes = whole_table_bytes(pattern, plan, layout, small)};
}

/// Of the tables of engine/bit_parallel_nfa.hpp, padding aside.
template <std::size_t Capacity>
constexpr strategy size_on_second_tier(const parsed_pattern<Capacity>& pattern, const nfa_builder<Capacity>& nfa,
                                       bool small) {
    const std::size_t states = nfa.terms.states.size;
    const std::size_t masks = (states + 63) / 64 * pattern.classes.count * sizeof(edge_masks);
    const std::size_t edges = nfa.terms.edges.size * sizeof(nfa_edge) + nfa.lists.slots.size * sizeof(std::uint32_t);
    const std::size_t indices = nfa.terms.rows.size + 1 + nfa.entries.size + nfa.contexts.next.size;
    return {.states = states - 1,
            .table_bytes = masks + edges + indices * sizeof(std::uint16_t) + states * sizeof(bool) +
                           class_map_bytes(pattern.classes, pattern.letters(), small),
            .has_nfa = true};
}

} // namespace DTRE_NAMESPACE::detail
