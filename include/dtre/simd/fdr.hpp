// Probes for hundreds or thousands of short strings at once, where tests of single bytes would pass everything.
//
// The strings are dealt into eight buckets. For each pair of neighbouring bytes a table tells which buckets have no
// string with that pair, at each of seven offsets. A position passes if some bucket has all seven of the pairs that
// follow it. One shift and one OR for each byte of the text keep count of that, so this needs no vector instructions.
// The idea is that of FDR, the matcher of many strings in Hyperscan.
#pragma once

#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

inline constexpr std::uint32_t fdr_pairs = 7;

/// A pair is known by some of its bits, which tell all letters apart but for their case.
inline constexpr std::uint32_t pair_bits = 0x1FDF;
inline constexpr std::uint32_t fdr_table_size = pair_bits + 1;

/// No pair has this entry. It stands for those that the end of the text cuts short.
inline constexpr std::uint32_t missing_pair = 0x20;

/// Byte j of the state has the buckets that fail the position j pairs back. The last byte is spare, which lets one step
/// take two pairs.
class fdr_state {
public:
    explicit fdr_state(const std::uint64_t* table) : table_(table) {}

    /// Takes the pairs that start at 16 positions. False, with nothing changed, if some position passes.
    DTRE_INLINE bool skips(const unsigned char* text) {
        std::uint64_t failed = failed_;
        std::uint64_t all = ~std::uint64_t{0};
        DTRE_UNROLL(8)
        for (std::size_t i = 0; i < 16; i += 2)
            all &= failed = failed << 16 | pinned(table_[pair_at(text + i)] << 8 | table_[pair_at(text + i + 1)]);
        if (all >> 48 != 0xFFFF) return false;
        failed_ = failed;
        return true;
    }

    /// Takes one pair, and says whether the position passes whose last pair that is.
    DTRE_INLINE bool passes(std::size_t pair) {
        failed_ = failed_ << 8 | table_[pair];
        return (failed_ >> 48 & 0xFF) != 0xFF;
    }

    DTRE_INLINE static std::size_t pair_at(const unsigned char* text) {
        const unsigned char* const pair = pinned(text); // Or the bytes would be loaded one by one, to be shared.
        return pinned(std::size_t{pair[0]} | std::size_t{pair[1]} << 8) & pair_bits;
    }

private:
    const std::uint64_t* table_;
    std::uint64_t failed_ = ~std::uint64_t{0};
};

/// A kernel. Its block has one bit, the last.
inline block find_by_fdr(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                         std::uint32_t /*run*/) {
    const std::size_t end = size + fdr_pairs - 2;
    for (fdr_state state(set.fdr); from < end;) {
        while (from + 16 < size && state.skips(text + from)) from += 16;
        for (const std::size_t stop = smaller(from + 16, end); from < stop; ++from)
            if (state.passes(from + 1 < size ? fdr_state::pair_at(text + from) : missing_pair))
                return {from - (fdr_pairs - 1) - 63, std::uint64_t{1} << 63};
    }
    return {size, 0};
}

} // namespace DTRE_NAMESPACE::detail::simd
