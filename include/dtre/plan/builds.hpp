// Starts the jobs that build the automata of a compile-time pattern, each under its budget. Work is counted and not
// timed, so a job ends the same way in the compiler and on the heap.
#pragma once

#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/dfa_builder.hpp>
#include <dtre/automaton/nfa_builder.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/cached/states.hpp>
#include <dtre/plan/trail.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Past these sizes a single step, such as reversing the expression, would be too much for the compiler.
template <std::size_t Capacity>
constexpr bool is_tractable(const parsed_pattern<Capacity>& pattern) {
    constexpr std::uint32_t most_nodes = per_evaluation(12'000);
    constexpr std::uint32_t deepest = 120;
    for (std::uint32_t i = 0; i < pattern.roots.size; ++i)
        if (pattern.parser.measured.of.at[pattern.roots.at[i]].depth > deepest) return false;
    return pattern.parser.atoms.store.nodes.size <= most_nodes;
}

/// Enough for a deterministic table that grows with the pattern, but soon spent by one that grows exponentially.
template <std::size_t Capacity>
constexpr budget dfa_budget(const parsed_pattern<Capacity>& pattern) {
    std::uint64_t positions = 0;
    for (std::uint32_t i = 0; i < pattern.roots.size; ++i)
        positions += pattern.parser.measured.of.at[pattern.roots.at[i]].positions;
    return {static_cast<std::uint32_t>(smaller<std::uint64_t>(1100 + 2 * positions, per_evaluation(12'000))),
            smaller<std::uint64_t>(1'000'000 + 1500 * positions, per_job(12'000'000))};
}

inline constexpr budget nfa_budget{state_cache::most_terms, per_job(4'000'000)};

/// Whether a table of this tier is to be built at all.
constexpr bool may_try(engine tier, options asked, bool tractable) { return tractable && asked.first_tier <= tier; }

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
    return {fresh.terms, fresh.entry, nfa_budget};
}

template <std::size_t Capacity>
constexpr trail_builder<Capacity> start_trail(const parsed_pattern<Capacity>& pattern) {
    const fresh_automaton fresh(pattern, purpose::groups);
    return {fresh.terms, fresh.entry, dfa_budget(pattern)};
}

} // namespace DTRE_NAMESPACE::detail
