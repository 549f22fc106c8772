// Marks which of up to 64 bytes lie in each of some ranges. The last byte gets the lowest bit, because the masks are
// for additions whose carries must run from the end of a text towards its start.
#pragma once

#include <dtre/simd/level.hpp>
#include <dtre/simd/neon.hpp>
#include <dtre/simd/x86.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail::simd {

/// Vectors compare signed bytes only, so a byte is in the range if, with `bias` added, it is below `limit`. Each is
/// repeated four times, which is what a vector can be filled from at no cost.
struct marked_range {
    std::uint32_t bias;
    std::uint32_t limit;
};

/// Not for all 256 bytes.
constexpr marked_range range_between(std::uint32_t first, std::uint32_t last) {
    return {((0x80 - first) & 0xFF) * 0x01010101U, ((last - first + 1) ^ 0x80) * 0x01010101U};
}

struct range_list {
    const marked_range* at;
    std::size_t size;
};

namespace plain_word {
inline constexpr std::size_t ones = ~std::size_t{0} / 0xFF;
inline constexpr std::size_t tops = 0x80 * ones;
inline constexpr auto gather = static_cast<std::size_t>(0x0102040810204080 >> (64 - 8 * sizeof ones));

/// A bit for each byte that is in the range. The top bits are kept apart, so that no carry crosses into the next byte.
constexpr std::size_t mark(marked_range range, std::size_t bytes) {
    const std::size_t shift = ((range.bias ^ 0x80) & 0xFF) * ones;
    const std::size_t width = ((range.limit ^ 0x80) & 0xFF) * ones;
    const std::size_t shifted = ((bytes & ~tops) + (shift & ~tops)) ^ ((bytes ^ shift) & tops);
    const std::size_t below = (~shifted & width) | ~((shifted ^ width) | ((shifted | tops) - (width & ~tops)));
    return ((below & tops) >> 7) * gather >> (8 * sizeof bytes - 8);
}
} // namespace plain_word

/// Bit j of `masks[r]` says whether `text[size - 1 - j]` is in range r. The bits from `size` on mean nothing.
template <class Unit>
DTRE_OUTLINE constexpr void mark_portably(range_list ranges, const Unit* text, std::size_t size, std::uint64_t* masks) {
    constexpr std::size_t step = sizeof(std::size_t);
    for (std::size_t r = 0; r < ranges.size; ++r) masks[r] = 0;
    std::size_t bytes = 0;
    for (std::size_t left = size; left != 0;) {
        bytes = bytes << 8 | static_cast<unsigned char>(text[size - left]);
        if (--left % step != 0) continue;
        for (std::size_t r = 0; r < ranges.size; ++r)
            masks[r] = masks[r] << step | plain_word::mark(ranges.at[r], bytes);
    }
}

#if defined(DTRE_X86) || defined(DTRE_NEON)

/// Some bytes in reverse, from `skipped` bytes before the end of a text of at least as many. A load that would start
/// before the text starts with it instead, so no branch depends on its size.
template <std::size_t Count>
DTRE_INLINE std::uint64_t reversed(const unsigned char* text, std::size_t size, std::size_t skipped) {
    const std::size_t taken = smaller(skipped + Count, size);
    std::uint64_t word = 0;
    __builtin_memcpy(&word, text + (size - taken), Count);
    return __builtin_bswap64(word) >> (skipped - taken) * 8 % 64;
}

template <class Isa>
concept compares_bytes = requires(typename Isa::vector v) { Isa::below(v, v); };

template <compares_bytes Isa, std::size_t Count>
DTRE_INLINE void mark_vectors(range_list ranges, const typename Isa::vector (&bytes)[Count], std::uint64_t* masks) {
    using vector = typename Isa::vector;
    for (std::size_t r = 0; r < ranges.size; ++r) {
        const auto bias = reinterpret_cast<vector>(typename Isa::quads{} + ranges.at[r].bias);
        const auto limit = reinterpret_cast<vector>(typename Isa::quads{} + ranges.at[r].limit);
        std::uint64_t mask = 0;
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < Count; ++i) mask |= Isa::below(bytes[i] + bias, limit) << i * sizeof(vector);
        masks[r] = mask;
    }
}

/// For fewer than 16 bytes.
DTRE_INLINE void mark_short(range_list ranges, const unsigned char* text, std::size_t size, std::uint64_t* masks) {
    using pair [[gnu::vector_size(16)]] = std::uint64_t;
    std::uint64_t low = 0;
    std::uint64_t high = 0;
    if (size >= 4) {
        low = reversed<4>(text, size, 0) | reversed<4>(text, size, 4) << 32;
        high = reversed<4>(text, size, 8) | reversed<4>(text, size, 12) << 32;
    } else {
        for (std::size_t i = 0; i < size; ++i) low = low << 8 | text[i];
    }
    const baseline::vector bytes[]{reinterpret_cast<baseline::vector>(pair{low, high})};
    mark_vectors<baseline>(ranges, bytes, masks);
}

// These are templates so that only a file that needs them compiles them.

template <std::same_as<unsigned char> Byte>
DTRE_OUTLINE void mark_with_baseline(range_list ranges, const Byte* text, std::size_t size, std::uint64_t* masks) {
    using pair [[gnu::vector_size(16)]] = std::uint64_t;
    using vector = baseline::vector;
    if (size < 16) return mark_short(ranges, text, size, masks);
    std::uint64_t w[8];
    if (size == 64) {
        DTRE_UNROLL(8)
        for (std::size_t i = 0; i < 8; ++i) w[i] = reversed<8>(text, 64, 8 * i);
    } else {
        DTRE_UNROLL(8)
        for (std::size_t i = 0; i < 8; ++i) w[i] = pinned(reversed<8>(text, size, 8 * i));
    }
    const vector bytes[]{reinterpret_cast<vector>(pair{w[0], w[1]}), reinterpret_cast<vector>(pair{w[2], w[3]}),
                         reinterpret_cast<vector>(pair{w[4], w[5]}), reinterpret_cast<vector>(pair{w[6], w[7]})};
    mark_vectors<baseline>(ranges, bytes, masks);
}

#endif
#if defined(DTRE_X86)

template <std::same_as<unsigned char> Byte>
[[gnu::target("avx2"), gnu::flatten, gnu::noinline]]
void mark_with_avx2(range_list ranges, const Byte* text, std::size_t size, std::uint64_t* masks) {
    if (size < 16) return mark_short(ranges, text, size, masks);
    avx2::vector bytes[2];
    avx2::load_reversed(bytes[0], text, size, 0);
    avx2::load_reversed(bytes[1], text, size, 32);
    mark_vectors<avx2>(ranges, bytes, masks);
}

template <std::same_as<unsigned char> Byte>
[[DTRE_AVX512, gnu::flatten, gnu::noinline]]
void mark_with_avx512(range_list ranges, const Byte* text, std::size_t size, std::uint64_t* masks) {
    avx512::vector bytes[1];
    avx512::load_reversed(bytes[0], text, size);
    mark_vectors<avx512>(ranges, bytes, masks);
}

#endif

/// Does what `mark_portably` does, with vector code if `Fast`.
template <bool Fast, class Unit>
DTRE_INLINE constexpr void mark(range_list ranges, const Unit* text, std::size_t size, std::uint64_t* masks) {
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if constexpr (Fast)
        if (!std::is_constant_evaluated()) {
            const auto* const bytes = reinterpret_cast<const unsigned char*>(text);
#if defined(DTRE_X86)
            if (current == level::avx512) return mark_with_avx512(ranges, bytes, size, masks);
            if (current == level::avx2) return mark_with_avx2(ranges, bytes, size, masks);
#endif
            if (current != level::portable) return mark_with_baseline(ranges, bytes, size, masks);
        }
#endif
    mark_portably(ranges, text, size, masks);
}

} // namespace DTRE_NAMESPACE::detail::simd
