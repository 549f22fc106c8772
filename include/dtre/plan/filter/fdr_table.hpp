// Fills in the table of simd/fdr.hpp.
//
// A bucket passes whatever any of its factors has at each offset, so one short or loose factor would blunt all the
// others. Factors therefore share a bucket only if they start with the same number of sharp columns.
#pragma once

#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/factors.hpp>
#include <dtre/simd/fdr.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Whether a column has at most four bytes, as a letter in either case has.
constexpr bool is_sharp(const byte_set& column) {
    std::uint32_t count = 0;
    for (const std::uint64_t word : column.words)
        for (std::uint64_t rest = word; rest != 0 && count <= 4; rest &= rest - 1) ++count;
    return count <= 4;
}

/// From 0 to 7.
constexpr std::uint32_t sharpness(const byte_set* columns, std::uint32_t width) {
    std::uint32_t sharp = 0;
    while (sharp < width && is_sharp(columns[sharp])) ++sharp;
    return larger(sharp, 1U) - 1;
}

template <std::size_t Capacity>
class fdr_table {
public:
    /// Every factor is to be counted before the first is added.
    constexpr void count(const byte_set* columns, std::uint32_t width) { ++kinds_[sharpness(columns, width)].factors; }

    /// Returns the work that it took.
    constexpr std::uint32_t add(const byte_set* columns, std::uint32_t width) {
        if (passed_.size == 0) deal_buckets();
        kind& k = kinds_[sharpness(columns, width)];
        std::uint64_t bit = std::uint64_t{1} << (k.first_bucket + k.added++ * k.buckets / k.factors);
        std::uint32_t work = 300;
        for (std::uint32_t offset = 0; offset < simd::fdr_pairs; ++offset, bit <<= 8) {
            if (offset + 1 >= width) open_ |= bit;
            if ((open_ & bit) == 0) work += add_pairs(columns[offset], columns[offset + 1], bit);
        }
        return work;
    }

    constexpr void write(std::uint64_t* table) const {
        const std::uint64_t tested = ~open_ & low_bits(8 * std::size_t{simd::fdr_pairs});
        for (std::uint32_t pair = 0; pair < simd::fdr_table_size; ++pair) table[pair] = tested & ~passed_.at[pair];
    }

private:
    struct kind {
        std::uint32_t factors;
        std::uint32_t added;
        std::uint32_t first_bucket;
        std::uint32_t buckets;
    };

    kind kinds_[widest_factor]{};
    buffer<std::uint64_t, Capacity> passed_;
    std::uint64_t open_ = 0; // The offsets at which a bucket takes any pair, or none.

    // Each kind gets one, and the rest go to the most crowded.
    constexpr void deal_buckets() {
        passed_.extend(simd::fdr_table_size);
        std::uint32_t dealt = 0;
        for (kind& k : kinds_) dealt += k.buckets = k.factors != 0 ? 1 : 0;
        for (; dealt < 8; ++dealt) {
            std::uint32_t fullest = 0;
            for (std::uint32_t i = 1; i < widest_factor; ++i) fullest = crowding(i) > crowding(fullest) ? i : fullest;
            ++kinds_[fullest].buckets;
        }
        for (std::uint32_t i = 1; i < widest_factor; ++i)
            kinds_[i].first_bucket = kinds_[i - 1].first_bucket + kinds_[i - 1].buckets;
    }

    // Long factors bear more company than short ones.
    [[nodiscard]] constexpr std::uint32_t crowding(std::uint32_t sharp) const {
        return 64 * kinds_[sharp].factors / larger(kinds_[sharp].buckets, 1U) / (sharp + 1);
    }

    constexpr std::uint32_t add_pairs(const byte_set& first, const byte_set& second, std::uint64_t bit) {
        const std::uint64_t seconds = folded(second.words[0] | second.words[1] | second.words[2] | second.words[3]);
        std::uint32_t work = 60;
        for (std::uint32_t w = 0; w < 4; ++w)
            for (std::uint64_t lows = folded(first.words[w]); lows != 0; lows &= lows - 1)
                for (std::uint64_t highs = seconds; highs != 0; highs &= highs - 1, work += 5)
                    passed_.at[DTRE_LOWEST_BIT(highs) << 8 | (64 * w + DTRE_LOWEST_BIT(lows))] |= bit;
        return work;
    }

    // Drops bit 5 of each member, as `pair_bits` does.
    static constexpr std::uint64_t folded(std::uint64_t word) { return (word | word >> 32) & 0xFFFF'FFFF; }
};

} // namespace DTRE_NAMESPACE::detail
