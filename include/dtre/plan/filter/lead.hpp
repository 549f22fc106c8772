// The part of a match that comes before the bytes that a filter probes. A search walks back over it from each hit.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Lengths are in bytes. The lead of `\s+(?s:.{0,100})foo` can have any byte, but only 100 that are not spaces. So
/// where no byte would stop the walk, it counts those that no loop has.
struct lead {
    std::uint32_t min;
    std::uint64_t max;
    byte_set bytes;
    byte_set loop_bytes;  ///< Of the factors that have no bound.
    std::uint64_t strays; ///< The length of the others.

    /// Notes the bytes of a factor, but not its length.
    constexpr void gather(const byte_set& more, std::uint64_t longest) {
        bytes.unite(more);
        if (longest >= unbounded)
            loop_bytes.unite(more);
        else
            strays += longest;
    }

    /// Makes it stand for `other` too.
    constexpr void unite(const lead& other) {
        min = smaller(min, other.min);
        max = larger(max, other.max);
        strays = larger(strays, other.strays);
        bytes.unite(other.bytes);
        loop_bytes.unite(other.loop_bytes);
    }

    /// How far a walk is likely to go.
    [[nodiscard]] constexpr double length() const {
        return smaller(static_cast<double>(max - min), 1 / (1.01 - bytes.frequency()));
    }

    constexpr void write_to(prefilter& filter) const {
        const bool counts_strays = max >= unbounded && bytes.is_full() && !loop_bytes.is_full();
        filter.lead_bytes = counts_strays ? loop_bytes.mask() : bytes.mask();
        filter.strays = counts_strays ? static_cast<std::size_t>(strays) : 0;
        filter.lead_min = min;
        filter.lead_max = max >= unbounded ? nowhere : static_cast<std::size_t>(max);
        filter.any_byte_leads = bytes.is_full() && !counts_strays;
    }
};

} // namespace DTRE_NAMESPACE::detail
