// The vector operations that the kernels need and that have no generic spelling, for each x86-64 level.
//
// Builtins stand in for <immintrin.h>, which takes longer to include than <regex>. Vectors are passed by reference,
// because the kernels that call these are compiled for no level until they are inlined into an entry point.
#pragma once

#include <dtre/simd/level.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

#if defined(DTRE_X86)
#define DTRE_AVX512 gnu::target("avx512f,avx512bw,bmi,bmi2")

namespace DTRE_NAMESPACE::detail::simd {

inline constexpr unsigned char countdown[64]{15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0};

struct sse {
    using vector [[gnu::vector_size(16)]] = unsigned char;
    using chars [[gnu::vector_size(16)]] = char;
    using doublets [[gnu::vector_size(16)]] = std::uint16_t;
    using quads [[gnu::vector_size(16)]] = std::uint32_t;
    using octets [[gnu::vector_size(16)]] = std::uint64_t;

    /// Replaces each index, which is below 16, by that byte of the table.
    [[gnu::target("ssse3")]] static void look_up(vector& indices, const vector& table) {
        indices = reinterpret_cast<vector>(
            __builtin_ia32_pshufb128(reinterpret_cast<chars>(table), reinterpret_cast<chars>(indices)));
    }

    /// One bit for each byte that is zero.
    static std::uint64_t zeros(const vector& bytes) { return signs(reinterpret_cast<vector>(bytes == 0)); }

    /// One bit for each byte of `a` that, taken as signed, is less than that of `b`.
    static std::uint64_t below(const vector& a, const vector& b) {
        using numbers [[gnu::vector_size(16)]] = signed char;
        return signs(reinterpret_cast<vector>(reinterpret_cast<numbers>(a) < reinterpret_cast<numbers>(b)));
    }

    /// One bit for each byte, which is 0 or 255.
    static std::uint64_t signs(const vector& bytes) {
        return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb128(reinterpret_cast<chars>(bytes)));
    }
};

struct avx2 {
    using vector [[gnu::vector_size(32)]] = unsigned char;
    using chars [[gnu::vector_size(32)]] = char;
    using doublets [[gnu::vector_size(32)]] = std::uint16_t;
    using quads [[gnu::vector_size(32)]] = std::uint32_t;
    using octets [[gnu::vector_size(32)]] = std::uint64_t;

    [[gnu::target("avx2")]] static void look_up(vector& indices, const vector& table) {
        indices = reinterpret_cast<vector>(
            __builtin_ia32_pshufb256(reinterpret_cast<chars>(table), reinterpret_cast<chars>(indices)));
    }

    [[gnu::target("avx2")]] static std::uint64_t zeros(const vector& bytes) {
        return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb256(reinterpret_cast<chars>(bytes == 0)));
    }

    [[gnu::target("avx2")]] static std::uint64_t below(const vector& a, const vector& b) {
        using numbers [[gnu::vector_size(32)]] = signed char;
        return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb256(
            reinterpret_cast<chars>(reinterpret_cast<numbers>(a) < reinterpret_cast<numbers>(b))));
    }

    /// 32 bytes in reverse, from `skipped` bytes before the end of a text of 16 to 64. A half that would start before
    /// the text starts with it instead, and is shuffled into place. What lies before the text comes out as anything.
    [[gnu::target("avx2")]] static void load_reversed(vector& bytes, const unsigned char* text, std::size_t size,
                                                      std::size_t skipped) {
        const std::size_t near = smaller(skipped + 16, size);
        const std::size_t far = smaller(skipped + 32, size);
        vector order;
        load_halves(bytes, text + (size - near), text + (size - far));
        load_halves(order, countdown + (skipped + 16 - near), countdown + (skipped + 32 - far));
        look_up(order, bytes);
        bytes = order;
    }

private:
    [[gnu::target("avx2")]] static void load_halves(vector& both, const unsigned char* low, const unsigned char* high) {
        using half [[gnu::vector_size(16)]] = long long;
        using whole [[gnu::vector_size(32)]] = long long;
        half a;
        half b;
        __builtin_memcpy(&a, low, sizeof a);
        __builtin_memcpy(&b, high, sizeof b);
#if defined(__clang__)
        both = reinterpret_cast<vector>(whole(__builtin_shufflevector(a, b, 0, 1, 2, 3)));
#else
        using ints [[gnu::vector_size(16)]] = int;
        both = reinterpret_cast<vector>(__builtin_ia32_insert128i256(
            reinterpret_cast<whole>(__builtin_ia32_si256_si(reinterpret_cast<ints>(a))), b, 1));
#endif
    }
};

struct avx512 {
    using vector [[gnu::vector_size(64)]] = unsigned char;
    using chars [[gnu::vector_size(64)]] = char;
    using quads [[gnu::vector_size(64)]] = std::uint32_t;
    using octets [[gnu::vector_size(64)]] = std::uint64_t;

    [[DTRE_AVX512]] static void look_up(vector& indices, const vector& table) {
#if defined(__clang__)
        indices = reinterpret_cast<vector>(
            __builtin_ia32_pshufb512(reinterpret_cast<chars>(table), reinterpret_cast<chars>(indices)));
#else
        indices = reinterpret_cast<vector>(__builtin_ia32_pshufb512_mask(
            reinterpret_cast<chars>(table), reinterpret_cast<chars>(indices), chars{}, ~0ULL));
#endif
    }

    [[DTRE_AVX512]] static std::uint64_t zeros(const vector& bytes) {
        constexpr int equal = 0;
        return __builtin_ia32_cmpb512_mask(reinterpret_cast<chars>(bytes), chars{}, equal, ~0ULL);
    }

    /// The result is held to a general register. Stored straight from a mask register, it is slow to read back on
    /// Zen 4.
    [[DTRE_AVX512]] static std::uint64_t below(const vector& a, const vector& b) {
        constexpr int less = 1;
        return pinned(__builtin_ia32_cmpb512_mask(reinterpret_cast<chars>(a), reinterpret_cast<chars>(b), less, ~0ULL));
    }

    /// The bytes at `address` that have a bit in `wanted`, and zero for the others, which are not read.
    [[DTRE_AVX512]] static void load_some(vector& bytes, std::uintptr_t address, std::uint64_t wanted) {
#if defined(__clang__)
        using source = const chars*;
#else
        using source = const char*;
#endif
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the address may lie before the text, where no pointer can.
        bytes = reinterpret_cast<vector>(
            __builtin_ia32_loaddquqi512_mask(reinterpret_cast<source>(address), chars{}, wanted));
    }

    /// A text of up to 64 bytes, in reverse.
    [[DTRE_AVX512]] static void load_reversed(vector& bytes, const unsigned char* text, std::size_t size) {
        using words [[gnu::vector_size(64)]] = std::uint64_t;
        constexpr std::uint64_t high = 0x08090A0B0C0D0E0F;
        constexpr std::uint64_t low = 0x0001020304050607;
        vector forwards;
        load_some(forwards, reinterpret_cast<std::uintptr_t>(text) + size - 64,
                  ~__builtin_ia32_bzhi_di(~0ULL, 64 - size));
        bytes = reinterpret_cast<vector>(words{high, low, high, low, high, low, high, low});
        look_up(bytes, forwards);
#if defined(__clang__)
        bytes = reinterpret_cast<vector>(__builtin_shufflevector(
            reinterpret_cast<words>(bytes), reinterpret_cast<words>(bytes), 6, 7, 4, 5, 2, 3, 0, 1));
#else
        bytes =
            reinterpret_cast<vector>(__builtin_shuffle(reinterpret_cast<words>(bytes), words{6, 7, 4, 5, 2, 3, 0, 1}));
#endif
    }
};

/// What every processor of the architecture has, and so can be inlined anywhere.
using baseline = sse;

} // namespace DTRE_NAMESPACE::detail::simd
#endif
