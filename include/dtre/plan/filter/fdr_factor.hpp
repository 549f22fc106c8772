// A required factor as FDR sees it (simd/fdr.hpp), and how good it is for that.
#pragma once

#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/factors.hpp>
#include <dtre/plan/filter/tuning.hpp>
#include <dtre/simd/fdr.hpp>
#include <dtre/support/bits.hpp>

#include <bit>
#include <concepts>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The bytes of a column, each with `simd::case_bit` set.
struct folded_bytes {
    std::uint64_t halves[2]; ///< Each has 32 bits for each of two words of a `byte_set`.
    std::uint32_t count;

    static constexpr folded_bytes of(const byte_set& column) {
        const auto fold = [&](std::uint32_t w) { return (column.words[w] | column.words[w] >> 32) & 0xFFFF'FFFF; };
        const std::uint64_t low = fold(0) | fold(1) << 32;
        const std::uint64_t high = (column.words[2] | column.words[3]) != 0 ? fold(2) | fold(3) << 32 : 0;
        return {{low, high}, static_cast<std::uint32_t>(std::popcount(low) + (high != 0 ? std::popcount(high) : 0))};
    }

    template <std::invocable<std::uint32_t> Visit>
    constexpr void for_each(Visit visit) const {
        for (std::uint32_t half = 0; half < 2; ++half)
            for (std::uint64_t rest = halves[half]; rest != 0; rest &= rest - 1) {
                const std::uint32_t bit = DTRE_LOWEST_BIT(rest);
                visit(128 * half + 2 * (bit & 32) + simd::case_bit + (bit & 31));
            }
    }
};

inline constexpr folded_bytes any_folded{{~std::uint64_t{0}, ~std::uint64_t{0}}, 128};

/// The first columns of a factor are its *key*, as far as they have few spellings. Zero if not even one has.
constexpr std::uint32_t length_of_key(const folded_bytes* columns, std::uint32_t width) {
    std::uint32_t length = 0;
    for (std::uint32_t spellings = 1; length < width; ++length)
        if ((spellings *= columns[length].count) > tuning::most_spellings) break;
    return length;
}

/// Whether it has hardly a key, but a small class in every column, as eight hex digits have.
constexpr bool is_class_run(const folded_bytes* columns, std::uint32_t width) {
    bool is_run = width == widest_factor && length_of_key(columns, width) == 1;
    for (std::uint32_t k = 0; is_run && k < width; ++k) is_run = columns[k].count <= tuning::widest_class_of_run;
    return is_run;
}

class fdr_factor {
public:
    std::uint32_t key_length = 0;
    bool is_run = false;
    std::uint64_t mask = 0;  ///< The bits that the bytes of each column have in common,
    std::uint64_t value = 0; ///< and what those are.

    constexpr fdr_factor(const byte_set* columns, std::uint32_t width) : width_(width) {
        for (std::uint32_t k = 0; k < width; ++k) {
            columns_[k] = folded_bytes::of(columns[k]);
            add_common_bits(columns[k], 8 * k);
        }
        key_length = length_of_key(columns_, width);
        is_run = is_class_run(columns_, width);
    }

    /// Outside the factor, any byte may stand.
    [[nodiscard]] constexpr folded_bytes column(std::uint32_t k) const { return k < width_ ? columns_[k] : any_folded; }

    [[nodiscard]] constexpr std::uint32_t spellings(std::uint32_t first, std::uint32_t length) const {
        std::uint32_t product = 1;
        for (std::uint32_t k = first; k != first + length; ++k)
            product *= k < width_ ? columns_[k].count : any_folded.count;
        return product;
    }

private:
    folded_bytes columns_[widest_factor]{};
    std::uint32_t width_;

    constexpr void add_common_bits(const byte_set& column, std::uint32_t shift) {
        constexpr std::uint64_t has_bit[6]{0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                           0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};
        const std::uint64_t* const w = column.words;
        const std::uint64_t all = w[0] | w[1] | w[2] | w[3];
        std::uint64_t set = ((w[1] | w[3]) != 0 ? 64U : 0U) | ((w[2] | w[3]) != 0 ? 128U : 0U);
        std::uint64_t clear = ((w[0] | w[2]) != 0 ? 64U : 0U) | ((w[0] | w[1]) != 0 ? 128U : 0U);
        for (std::uint32_t bit = 0; bit < 6; ++bit) {
            if ((all & has_bit[bit]) != 0) set |= 1U << bit;
            if ((all & ~has_bit[bit]) != 0) clear |= 1U << bit;
        }
        mask |= (set ^ clear) << shift;
        value |= (set & ~clear) << shift;
    }
};

/// As `rate_of`, for what FDR can tell: the key and the next two columns. A short key is dearer than its own hits,
/// since it lets much else pass its bucket. A factor that the table cannot take has a rate of 1.
constexpr double rate_for_fdr(const byte_set* columns, const folded_bytes* folded, std::uint32_t width) {
    const std::uint32_t key = length_of_key(folded, width);
    std::uint32_t trigrams = 1;
    for (std::uint32_t k = 0; k < 3; ++k) trigrams *= k < width ? folded[k].count : any_folded.count;
    if (key == 1 && is_class_run(folded, width)) return rate_of(columns, width) + tuning::least_rate_of_key[1];
    if (key == 0 || trigrams > tuning::most_trigrams) return 1;
    return rate_of(columns, smaller(width, key + 2)) + tuning::least_rate_of_key[key - 1] * (key == 1 ? trigrams : 1);
}

} // namespace DTRE_NAMESPACE::detail
