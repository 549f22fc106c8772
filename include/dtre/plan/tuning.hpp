// The numbers by which engines and tables are chosen. None changes an answer. Each has its unit, and in brackets a row
// of `make bench` that it matters to. The prefilter, the backtracker and searchers have a tuning.hpp in their folders,
// and those that the engines heed as they run are in engine/tuning.hpp.
#pragma once

#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::tuning {

// What the compiler builds. *Work* is counted in evaluated statements, roughly.

/// Positions, which are letters once counts are multiplied out. The DFAs of a search with more would take the compiler
/// many seconds, so they are left to run time. [compile: date/ascii]
inline constexpr std::uint32_t most_frozen_positions = 800;

/// Nodes, and levels of them. Past these a single step, such as reversing the expression, is too much for the
/// compiler. [compile: dictionary]
inline constexpr std::uint32_t most_frozen_nodes = per_evaluation(12'000);
inline constexpr std::uint32_t most_frozen_depth = 120;

/// States and work for a DFA: so much, and so much more for each position, up to the most. That is enough for one that
/// grows with the pattern, and soon spent by one that grows exponentially. [compile: 100 everyday patterns]
inline constexpr std::uint32_t dfa_states = 1100;
inline constexpr std::uint32_t dfa_states_per_position = 2;
inline constexpr std::uint32_t most_dfa_states = per_evaluation(12'000);
inline constexpr std::uint64_t dfa_work = 1'000'000;
inline constexpr std::uint64_t dfa_work_per_position = 1500;
inline constexpr std::uint64_t most_dfa_work = per_job(12'000'000);

/// States and work for an NFA. [compile: noseyparker]
inline constexpr std::uint32_t most_nfa_states = 4096;
inline constexpr std::uint64_t most_nfa_work = per_job(4'000'000);

/// Passes. A larger count is matched as a loop and a check of the length. [no row: it spares seconds of building]
inline constexpr std::uint32_t large_count = 500;

/// States, as guessed. A pattern with more is divided into conditions and a rest. [no row: it spares seconds of
/// building]
inline constexpr std::uint32_t most_undivided_states = 512;

// Which engine.

/// Letters. With a count of so many on a negated class, the backtracker goes first on any text. [count/gaps]
inline constexpr std::uint32_t shortest_gap = 32;

/// Nodes. With more, a lazy DFA that follows all starts at once has states too long to pay. [dictionary/single]
inline constexpr std::uint32_t most_nodes_for_lazy_scan = 4000;

/// Combinations of far lookaheads that the terms may wait for at once. From this many on, no automaton is used. [no
/// row: it keeps the cost polynomial]
inline constexpr std::uint32_t too_many_combinations = 128;

/// Nanoseconds a byte, as the prefilter estimates them. Below these it is worth probing a line that is matched in any
/// case [own/imports], and making attempts where there is no forward DFA [aws-keys/quick].
inline constexpr double filter_for_lines = 0.1;
inline constexpr double filter_for_attempts = 0.2;

/// Times that attempts may read each letter: so many, and one more for so many positions, since the next engine slows
/// down as the pattern grows [dictionary/single]. Before a compile-time pattern's bitstreams, fewer [aws-keys/quick].
inline constexpr std::size_t patience = 32;
inline constexpr std::size_t positions_per_patience = 64;
inline constexpr std::size_t patience_before_bitstreams = 4;

/// Rules of interpreted bitstreams that cost as much as a lazy tagged DFA does for a text, and for each unit. A loop
/// takes about so many rounds. [parse/modem, parse/version]
inline constexpr std::size_t tagged_cost_per_text = 80;
inline constexpr std::size_t tagged_cost_per_unit = 3;
inline constexpr std::size_t rounds_of_loop = 3;

/// Letters past a match, and states looked at, after which a DFA is taken to overshoot. [quadratic/1x]
inline constexpr std::uint32_t far_overshoot = 24;
inline constexpr std::uint32_t overshoot_states = 2000;

// Sets at run time.

/// Shares of a text's positions. A rule whose factors are more common is not left to the first pass, and by the second
/// if so many others are not. [sets: secrets, logs]
inline constexpr double commonest_rule_factors = 3e-3;
inline constexpr double commonest_beside_bundle = 1e-4;
inline constexpr std::size_t large_bundle = 16;

/// Positions of a rule that may share a DFA. [sets: logs]
inline constexpr std::uint32_t most_bundled_positions = 4000;

/// Rules that search for themselves in a walk, at most, because a match can start any number of lines before its
/// factor. [sets: secrets]
inline constexpr std::size_t most_far_leads = 8;

/// A pattern is run as a set only if it has a sum of so many positions, and at most so many others. So many of the
/// alternatives must have a gap, which is a choice among so many lengths, and with very many it needs no factors.
/// [sets: joined]
inline constexpr std::uint32_t fewest_split_positions = 100;
inline constexpr std::uint32_t most_positions_around_split = 64;
inline constexpr std::uint32_t fewest_split_gaps = 8;
inline constexpr std::uint32_t shortest_split_gap = 8;
inline constexpr std::uint32_t very_many_gaps = 48;

// The form of a table.

/// Bytes of a text of fixed length that is matched with no loop. [validate: uuid]
inline constexpr std::uint32_t longest_unrolled = 128;

/// States between which a DFA gets a column for each byte, which saves a load a step. [validate: ipv4]
inline constexpr std::uint32_t fewest_states_by_byte = 4;
inline constexpr std::uint32_t most_states_by_byte = 32;

/// The share of a text's bytes that a self-loop must take to be skipped with vector code, and how many such loops a
/// table may have. [search: quoted]
inline constexpr double least_skipped_share = 0.9;
inline constexpr std::uint32_t most_skipped_loops = 48;

} // namespace DTRE_NAMESPACE::detail::tuning
