// The vector operations of x86.hpp, for AArch64.
#pragma once

#include <dtre/simd/level.hpp>

#include <cstdint>

#if defined(DTRE_NEON)
#include <arm_neon.h>

namespace DTRE_NAMESPACE::detail::simd {

struct neon {
    using vector [[gnu::vector_size(16)]] = unsigned char;
    using doublets [[gnu::vector_size(16)]] = std::uint16_t;
    using quads [[gnu::vector_size(16)]] = std::uint32_t;
    using octets [[gnu::vector_size(16)]] = std::uint64_t;

    static void look_up(vector& indices, const vector& table) {
        indices = reinterpret_cast<vector>(
            vqtbl1q_u8(reinterpret_cast<uint8x16_t>(table), reinterpret_cast<uint8x16_t>(indices)));
    }

    static std::uint64_t zeros(const vector& bytes) { return signs(reinterpret_cast<vector>(bytes == 0)); }

    static std::uint64_t below(const vector& a, const vector& b) {
        return signs(
            reinterpret_cast<vector>(vcltq_s8(reinterpret_cast<int8x16_t>(a), reinterpret_cast<int8x16_t>(b))));
    }

    // NEON cannot gather sign bits, so each byte keeps the bit of its place, and each half is added up.
    static std::uint64_t signs(const vector& bytes) {
        const auto bits =
            reinterpret_cast<uint8x16_t>(bytes & vector{1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128});
        return vaddv_u8(vget_low_u8(bits)) | std::uint64_t{vaddv_u8(vget_high_u8(bits))} << 8;
    }
};

using baseline = neon;

} // namespace DTRE_NAMESPACE::detail::simd
#endif
