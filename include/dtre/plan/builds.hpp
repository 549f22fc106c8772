// Starts the jobs that build the automata of a compile-time pattern, each under its budget. Work is counted and not
// timed, so a job ends the same way in the compiler and on the heap.
#pragma once

#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/dfa_builder.hpp>
#include <dtre/automaton/nfa_builder.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/plan/tagged_dfa.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Whether the compiler can build any automaton for it.
template <std::size_t Capacity>
constexpr bool is_tractable(const parsed_pattern<Capacity>& pattern) {
    for (std::uint32_t i = 0; i < pattern.roots.size; ++i)
        if (pattern.parser.measured.of.at[pattern.roots.at[i]].depth > tuning::most_frozen_depth) return false;
    return !pattern.is_raw && pattern.parser.atoms.store.nodes.size <= tuning::most_frozen_nodes;
}

/// About how many states the counts of a pattern need, one for each step, if that is more than a table of derived terms
/// can have. Otherwise zero. Finding out by building would take many seconds.
template <std::size_t Capacity>
constexpr std::uint64_t counted_states(const parsed_pattern<Capacity>& pattern) {
    if (pattern.roots.size == 1 && pattern.size().positions <= tuning::most_nfa_states) return 0;
    const auto& nodes = pattern.parser.atoms.store.nodes;
    std::uint64_t inner = 0;
    std::uint64_t longest = 0; // One at the end of the pattern may be shared by many alternatives.
    for (node_id e = 0; e < nodes.size; ++e) {
        const node loop = nodes.at[nodes.at[e].kind == op::product ? nodes.at[e].left : e];
        if (loop.kind != op::repeat || loop.left >= pattern.parser.measured.of.size) continue;
        const counts n = counts_of(loop);
        const std::uint64_t steps = n.max == unbounded || (loop.traits & trait::lazy) != 0 ? n.min : n.max;
        const std::uint64_t states = steps * pattern.parser.measured.of.at[loop.left].min;
        inner += nodes.at[e].kind == op::product ? states : 0;
        longest = larger(longest, states);
    }
    const std::uint64_t states = larger(inner - inner / 8, longest);
    return states > tuning::most_nfa_states ? states : 0;
}

template <std::size_t Capacity>
constexpr budget dfa_budget(const parsed_pattern<Capacity>& pattern) {
    std::uint64_t positions = 0;
    for (std::uint32_t i = 0; i < pattern.roots.size; ++i)
        positions += pattern.parser.measured.of.at[pattern.roots.at[i]].positions;
    const auto states = static_cast<std::uint32_t>(smaller<std::uint64_t>(
        tuning::dfa_states + tuning::dfa_states_per_position * positions, tuning::most_dfa_states));
    const std::uint64_t needed = counted_states(pattern);
    return {
        needed > states || !can_be_frozen(needed, needed, pattern.classes.count) ? 0 : states,
        smaller<std::uint64_t>(tuning::dfa_work + tuning::dfa_work_per_position * positions, tuning::most_dfa_work)};
}

inline constexpr budget nfa_budget{tuning::most_nfa_states, tuning::most_nfa_work};

/// A search's automaton is close to minimal as it comes, and minimising it would double the time to build it.
template <std::size_t Capacity>
constexpr bool is_minimised(const parsed_pattern<Capacity>& pattern, purpose what, bool small) {
    const bool searches = what == purpose::prefix || what == purpose::search || what == purpose::backward;
    return !searches || small || pattern.parser.uses_operators;
}

template <std::size_t Capacity>
constexpr dfa_builder<Capacity> start_dfa(const parsed_pattern<Capacity>& pattern, purpose what) {
    const fresh_automaton fresh(pattern, what);
    return {fresh.terms, fresh.entry, reporting_for(what), what == purpose::search, dfa_budget(pattern)};
}

template <std::size_t Capacity>
constexpr nfa_builder<Capacity> start_nfa(const parsed_pattern<Capacity>& pattern, purpose what) {
    const fresh_automaton fresh(pattern, what);
    return {fresh.terms, fresh.entry, counted_states(pattern) == 0 ? nfa_budget : budget{}};
}

template <std::size_t Capacity>
constexpr tagged_dfa_builder<Capacity> start_tagged_dfa(const parsed_pattern<Capacity>& pattern) {
    const fresh_automaton fresh(pattern, purpose::groups);
    return {fresh.terms, fresh.entry, dfa_budget(pattern)};
}

} // namespace DTRE_NAMESPACE::detail
