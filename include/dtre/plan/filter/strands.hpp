// A strand is a few columns that one alternative of a pattern has in every match. This file weighs strands, and turns a
// list of them into one window.
#pragma once

#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/plan/filter/probes.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/simd/sieve.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::uint32_t widest_strand = simd::sieve_pairs + 1;

struct strand {
    lead before;
    slice columns;
    double rate; ///< The share of a text's positions that have them.

    [[nodiscard]] constexpr std::uint32_t width() const { return columns.last - columns.first; }
    [[nodiscard]] constexpr double cost() const { return rate * cost_of_hit(before); }
};

/// Bytes of one word go together, so each column but the first says less than its frequency.
constexpr double rate_of(const byte_set* columns, std::uint32_t width) {
    double rate = columns[0].frequency();
    for (std::uint32_t k = 1; k < width; ++k) {
        const double frequency = columns[k].frequency();
        rate *= 3 * frequency / (1 + 2 * frequency);
    }
    return rate;
}

/// Leaves the first columns of a strand to its lead.
constexpr void shorten(strand& s, const byte_set* columns, std::uint32_t count) {
    for (; count != 0; --count, ++s.before.min, ++s.before.max) s.before.gather(columns[s.columns.first++], 1);
}

/// Offers `chooser` the rarest few columns of each strand. Neighbours share a bucket.
template <std::size_t Capacity>
constexpr void consider_strands(probe_chooser& chooser, const buffer<strand, Capacity>& strands,
                                const byte_set* columns) {
    window all{.before = {}, .width = simd::most_probes, .buckets = smaller(strands.size, filter_choice::most_buckets)};
    for (std::uint32_t i = 0; i < strands.size; ++i) all.width = smaller(all.width, strands.at[i].width());
    byte_set merged[filter_choice::most_buckets * window::bucket_stride]{};
    for (std::uint32_t i = 0; i < strands.size; ++i) {
        strand s = strands.at[i];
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
            merged[i * all.buckets / strands.size * window::bucket_stride + k].unite(columns[s.columns.first + k]);
    }
    chooser.consider(all, merged);
}

} // namespace DTRE_NAMESPACE::detail
