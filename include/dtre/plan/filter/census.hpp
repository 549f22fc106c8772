// Counts the rules of a set that have each factor. One that many have would start them all, and is likely to be common
// in their texts as well, as ` Build/` is among user agents.
#pragma once

#include <dtre/plan/filter/fdr_factor.hpp>
#include <dtre/plan/filter/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Factors are known only by a hash, so a count may be too high.
class factor_census {
public:
    explicit factor_census(std::size_t rules) {
        counts_.extend(static_cast<std::uint32_t>(std::bit_ceil(smaller<std::size_t>(64 * rules + 30'000, 1 << 24))));
    }

    /// Notes that the rule in hand has this factor, and returns its place in the census.
    std::uint32_t note(const folded_bytes* columns, std::uint32_t width) {
        std::uint64_t hash = 0;
        for (std::uint32_t k = 0; k < width; ++k)
            hash = std::rotl(hash, 23) * 0x9E3779B97F4A7C15U + columns[k].halves[0] + 3 * columns[k].halves[1];
        hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15U;
        noted_.push(static_cast<std::uint32_t>(hash >> 40) & (counts_.size - 1));
        return noted_.at[noted_.size - 1];
    }

    /// What the rules before the one in hand add to the rate of a factor.
    [[nodiscard]] double surcharge(std::uint32_t place) const {
        const double others =
            larger<std::uint32_t>(counts_.at[place], tuning::harmless_sharers) - tuning::harmless_sharers;
        return tuning::rate_of_shared_factor * others * others;
    }

    /// Counts each factor of the rule in hand once.
    void end_rule() {
        constexpr std::uint8_t counted = 0x80;
        for (std::uint32_t i = 0; i < noted_.size; ++i)
            if (std::uint8_t& count = counts_.at[noted_.at[i]]; count < counted - 1) count = (count + 1) | counted;
        for (; noted_.size != 0; --noted_.size) counts_.at[noted_.at[noted_.size - 1]] &= counted - 1;
    }

    /// For a rule that has been counted before.
    void skip_rule() { noted_.size = 0; }

private:
    buffer<std::uint8_t, on_heap> counts_;
    buffer<std::uint32_t, on_heap> noted_;
};

} // namespace DTRE_NAMESPACE::detail
