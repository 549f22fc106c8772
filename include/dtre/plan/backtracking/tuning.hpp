// The bounds on the backtracker's program. None changes an answer. Each has its unit, and in brackets a row of
// `make bench` that it matters to.
#pragma once

#include <dtre/support/stages.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail::tuning {

/// Instructions, in the compiler and on the heap. [count/lazy-gaps, own/grok-search]
inline constexpr std::uint32_t most_frozen_instructions = per_evaluation(1000);
inline constexpr std::uint32_t most_heap_instructions = 8000;

/// Instructions that the compiler unrolls. [parse/access-log]
inline constexpr std::uint32_t most_unrolled_instructions = 96;

/// Sets of bytes that its runs skip with vector code, and segments of the alphabet that are looked at for all of them.
/// [no row: they bound the work of one evaluation]
inline constexpr std::uint32_t most_skipped_sets = per_evaluation(48);
inline constexpr std::uint32_t most_skipped_segments = per_evaluation(20'000);

/// Steps that an attempt may take for each position of the pattern, if the backtracker is to need no engine after it.
/// [ahead/far]
inline constexpr std::uint32_t bounded_steps_per_position = 16;

} // namespace DTRE_NAMESPACE::detail::tuning
