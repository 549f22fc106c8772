// A *required factor* is a few columns that one alternative of a pattern has in every match. This file weighs such
// factors, and turns a list of them into one window.
#pragma once

#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/plan/filter/probes.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// One word confirms it.
inline constexpr std::uint32_t widest_factor = 8;

struct required_factor {
    lead before;
    slice columns;
    double rate;         ///< The share of a text's positions that have them.
    double surcharge;    ///< In a set, for the other rules that have them,
    std::uint32_t place; ///< which are counted here in its census.

    [[nodiscard]] constexpr std::uint32_t width() const { return columns.last - columns.first; }
    [[nodiscard]] constexpr double cost() const { return (rate + surcharge) * cost_of_hit(before); }
};

/// Bytes of one word go together, so each column but the first says less than its frequency.
constexpr double rate_of(const byte_set* columns, std::uint32_t width) {
    double rate = columns[0].frequency();
    for (std::uint32_t k = 1; k < width; ++k) rate *= with_odds_times(columns[k].frequency(), tuning::odds_in_one_word);
    return rate;
}

/// Leaves the first columns of a factor to its lead.
constexpr void shorten(required_factor& s, const byte_set* columns, std::uint32_t count) {
    for (; count != 0; --count, ++s.before.min, ++s.before.max) s.before.gather(columns[s.columns.first++], 1);
}

/// Offers `chooser` the rarest few columns of each factor. Neighbours share a bucket.
template <std::size_t Capacity>
constexpr void consider_factors(probe_chooser& chooser, const buffer<required_factor, Capacity>& factors,
                                const byte_set* columns) {
    window all{.before = {}, .width = simd::most_probes, .buckets = smaller(factors.size, filter_choice::most_buckets)};
    for (std::uint32_t i = 0; i < factors.size; ++i) all.width = smaller(all.width, factors.at[i].width());
    byte_set merged[filter_choice::most_buckets * window::bucket_stride]{};
    for (std::uint32_t i = 0; i < factors.size; ++i) {
        required_factor s = factors.at[i];
        std::uint32_t best = 0;
        double least = 2;
        for (std::uint32_t k = 0; k + all.width <= s.width(); ++k) {
            const double rate = rate_of(columns + s.columns.first + k, all.width);
            if (rate < least) best = k;
            least = smaller(least, rate);
        }
        shorten(s, columns, best);
        if (i == 0) all.before = s.before;
        all.before.unite(s.before);
        for (std::uint32_t k = 0; k < all.width; ++k)
            merged[i * all.buckets / factors.size * window::bucket_stride + k].unite(columns[s.columns.first + k]);
    }
    chooser.consider(all, merged);
}

} // namespace DTRE_NAMESPACE::detail
