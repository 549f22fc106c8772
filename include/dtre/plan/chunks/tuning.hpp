// The numbers by which the estimate of the horizon is laid out, in the form of plan/tuning.hpp.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::tuning {

/// Bytes. A loop that takes line ends is wide if its runs are likely to be so long. [chunks: everyday/columns]
inline constexpr std::uint32_t shortest_wide_run = 32;

/// Bytes. A part of a pattern whose walk back is likely to be longer is taken apart. [chunks: noseyparker/single]
inline constexpr std::size_t longest_whole_part = 24;

/// Bytes that a walk back covers in the time that one more stage takes, and the most stages. [chunks: secrets]
inline constexpr std::size_t bytes_per_stage = 6;
inline constexpr std::uint32_t most_stages = 32;

/// Bytes that the engines read in the time that the partial matcher takes for one: so many, and one more for so many
/// positions. [chunks: bounded-repeat/context]
inline constexpr std::size_t price_of_step = 24;
inline constexpr std::uint32_t positions_per_price_of_step = 4;

} // namespace DTRE_NAMESPACE::detail::tuning
