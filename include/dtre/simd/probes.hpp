// A test of up to three bytes at fixed distances from a position, in a form that vector code can apply to many
// positions at once. `Sherlock` is probed for its `S` and its `k`, and `[0-9]` for a digit.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

enum class probe_kind : std::uint8_t {
    bytes,   ///< A byte passes if `(byte | low) == high`, which covers a letter in either case.
    classes, ///< A byte passes if `low[its low nibble] & high[its high nibble]` is not zero.
    teddy, ///< The same, but the probes must have a bit in common. As in Hyperscan's Teddy, each bit is a *bucket* that
           ///< stands for some of several literals.
    fdr,   ///< The table of fdr.hpp stands in for the probes.
};

/// Sixteen bytes, the first in the lowest bits, repeated to fill the widest vector.
struct lanes {
    std::uint64_t words[8];

    [[nodiscard]] constexpr std::uint32_t byte(std::uint32_t index) const {
        return (words[index / 8] >> (index % 8 * 8)) & 0xFF;
    }
};

constexpr lanes repeated(std::uint64_t first, std::uint64_t second) {
    return {{first, second, first, second, first, second, first, second}};
}

inline constexpr std::uint64_t every_byte = 0x0101010101010101;

struct probe {
    lanes low;
    lanes high;
    std::uint32_t offset;

    [[nodiscard]] constexpr std::uint32_t look_up(std::uint32_t byte) const {
        return low.byte(byte & 15) & high.byte(byte >> 4);
    }
};

inline constexpr std::uint32_t most_probes = 3;

struct probe_set {
    probe probes[most_probes];
    probe_kind kind;
    std::uint32_t count; ///< Zero for no test at all.
    std::uint32_t width; ///< One more than the largest offset.
    const std::uint64_t* fdr;
};

/// The 64 positions from `base` on, as one bit each.
struct block {
    std::size_t base;
    std::uint64_t bits;
};

/// Keeps the bits that start a run of `length` ones. The length is from 1 to 32.
constexpr std::uint64_t run_starts(std::uint64_t bits, std::uint32_t length) {
    std::uint32_t covered = 1;
    for (; 2 * covered <= length; covered *= 2) bits &= bits >> covered;
    return bits & (bits >> (length - covered));
}

} // namespace DTRE_NAMESPACE::detail::simd
