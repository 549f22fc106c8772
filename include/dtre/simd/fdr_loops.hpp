// The vector code of fdr.hpp. It hashes 64 positions at a time. Each entry is then loaded from a few bytes before its
// place, which shifts it, so a position costs two loads and an OR.
#pragma once

#include <dtre/simd/fdr.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/neon.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/simd/x86.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

#if defined(DTRE_X86) || defined(DTRE_NEON)

template <class Isa, std::uint32_t Stride>
    requires requires { typename Isa::doublets; }
class fdr_scan {
    using hashes = typename Isa::doublets;

public:
    DTRE_INLINE explicit fdr_scan(const std::uint64_t* table) : table_(table), hash_(table) {}

    /// As `find_factors_portably`.
    DTRE_INLINE block find(const unsigned char* text, std::size_t size, std::size_t from, failed_buckets& failed) {
        places found[2]; // The next block is hashed ahead, so that its loads need not wait.
        if (from + bytes_read <= size) hash(text + from, found[0]);
        for (std::size_t turn = 0; from + bytes_read <= size; from += 64, turn ^= 1) {
            hash(text + smaller(from + 64, size - bytes_read), found[turn ^ 1]);
            if (!passes_some(found[turn], failed)) [[likely]]
                continue;
            const block hits = confirmed(table_, text, size, {from - fdr_delay, passing(failed)}, failed);
            if (hits.bits != 0) return hits;
        }
        return from < size + fdr_delay ? find_at_end(text, size, from, failed) : block{size, 0};
    }

private:
    using words = baseline::octets;

    static constexpr std::size_t bytes_read = 64 + 2;

    // Where the entries of 64 positions are: those of the even ones, and then of the odd.
    struct alignas(sizeof(hashes)) places {
        std::uint16_t at[2][32];
    };

    const std::uint64_t* table_;
    gram_hash hash_;
    words pending_{fdr_start, 0};

    // The rest of the text is copied, so that the loads can pass its end.
    DTRE_INLINE block find_at_end(const unsigned char* text, std::size_t size, std::size_t from,
                                  failed_buckets& failed) {
        unsigned char room[16 + 64 + bytes_read];
        DTRE_UNROLL(10)
        for (std::size_t i = 0; i < sizeof room; i += 16) __builtin_memset(room + smaller(i, sizeof room - 16), 0, 16);
        copy_rest(text + size, size, size - smaller(from, size), room + 16);
        for (const unsigned char* next = room + 16; from < size + fdr_delay; from += 64, next += 64) {
            places found;
            hash(next, found);
            block passed{from - fdr_delay, 0};
            for (std::size_t i = 0; i < 64 && from + i < size + fdr_delay; i += 16)
                passed.bits |= passing(look_up(found, i, failed)) << i;
            if ((passed = confirmed(table_, text, size, passed, failed)).bits != 0) return passed;
        }
        return {size, 0};
    }

    // The last `count` bytes of a text, and perhaps up to 16 before them. The pieces overlap as far as they must, so
    // that the length takes no branch.
    DTRE_INLINE static void copy_rest(const unsigned char* end, std::size_t size, std::size_t count,
                                      unsigned char* to) {
        if (size < 16) return void(__builtin_memcpy(to, end - count, count));
        DTRE_UNROLL(5)
        for (std::size_t piece = 16; piece < bytes_read + 16; piece += 16) {
            const std::size_t back = smaller(piece, larger<std::size_t>(count, 16));
            __builtin_memcpy(to + count - back, end - back, 16);
        }
    }

    DTRE_INLINE bool passes_some(const places& found, failed_buckets& failed) {
        words all;
        set_all_bits(all);
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < 64; i += 16) all &= look_up(found, i, failed);
        return passing(all) != 0;
    }

    DTRE_INLINE void hash(const unsigned char* text, places& found) const {
        const auto multiplier = static_cast<std::uint16_t>(hash_.second_multiplier);
        DTRE_UNROLL(2)
        for (std::size_t odd = 0; odd < 2 / Stride; ++odd) {
            DTRE_UNROLL(4)
            for (std::size_t i = 0; i < 64; i += sizeof(hashes)) {
                hashes first;
                hashes second;
                __builtin_memcpy(&first, text + i + odd, sizeof first);
                __builtin_memcpy(&second, text + i + odd + 1, sizeof second);
                constexpr std::uint16_t fold = 0x101 * case_bit;
                hashes sum =
                    ((first | fold) * first_multiplier + (second | fold) * multiplier) >> static_cast<int>(hash_.shift);
                sum += sum;
                __builtin_memcpy(&found.at[odd][i / 2], &sum, sizeof sum);
            }
        }
    }

    // Takes the entries of 16 positions from `first` on, and returns the buckets that fail at as many.
    DTRE_INLINE words look_up(const places& found, std::size_t first, failed_buckets& failed) {
        const std::uint16_t* const at = pinned(&found.at[0][first / 2]); // Or they would be taken out of the vectors.
        words halves[2]{pending_, {}};
        DTRE_UNROLL(2)
        for (std::size_t odd = 0; odd < 2 / Stride; ++odd) {
            DTRE_UNROLL(4)
            for (std::size_t i = 0; i < 16; i += 4) {
                std::uint32_t two;
                __builtin_memcpy(&two, at + 32 * odd + i / 2, sizeof two);
                two = pinned(two);
                halves[i / 8] |= entry(two & 0xFFFF, i % 8 + odd) | entry(two >> 16, i % 8 + odd + 2);
            }
        }
        const words settled = halves[0] | words{0, halves[1][0]};
        pending_ = words{halves[1][1], 0};
        __builtin_memcpy(&failed.at[first], &settled, sizeof settled);
        return settled;
    }

    [[nodiscard]] DTRE_INLINE words entry(std::size_t place, std::size_t shift) const {
        words shifted;
        __builtin_memcpy(&shifted, reinterpret_cast<const unsigned char*>(table_ + fdr_word::entries + place) - shift,
                         sizeof shifted);
        return shifted;
    }

    DTRE_INLINE static std::uint64_t passing(words failed) {
        return baseline::zeros(reinterpret_cast<baseline::vector>(~failed)) ^ 0xFFFF;
    }

    DTRE_INLINE static std::uint64_t passing(const failed_buckets& failed) {
        std::uint64_t bits = 0;
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < 64; i += 16) {
            words some;
            __builtin_memcpy(&some, &failed.at[i], sizeof some);
            bits |= passing(some) << i;
        }
        return bits;
    }
};

#endif

#if defined(DTRE_X86)
template <std::uint32_t Stride>
[[gnu::target("avx2"), gnu::flatten, gnu::noinline]]
block find_factors_with_avx2(const std::uint64_t* table, const unsigned char* text, std::size_t size, std::size_t from,
                             failed_buckets& failed) {
    return fdr_scan<avx2, Stride>(table).find(text, size, from, failed);
}
#endif

template <std::uint32_t Stride>
DTRE_OUTLINE block find_factors(const std::uint64_t* table, const unsigned char* text, std::size_t size,
                                std::size_t from, failed_buckets& failed) {
#if defined(DTRE_X86)
    if (current >= level::avx2) return find_factors_with_avx2<Stride>(table, text, size, from, failed);
#endif
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if (current != level::portable) return fdr_scan<baseline, Stride>(table).find(text, size, from, failed);
#endif
    return find_factors_portably(table, text, size, from, failed);
}

template <std::uint32_t Stride>
block find_by_fdr(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                  std::uint32_t /*run*/) {
    failed_buckets failed;
    return find_factors<Stride>(set.fdr, text, size, from, failed);
}

} // namespace DTRE_NAMESPACE::detail::simd
