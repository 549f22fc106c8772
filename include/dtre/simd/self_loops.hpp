// Skips the bytes on which a state loops to itself, such as the inside of `"[^"]*"`, sixteen at a time. Such runs are
// often short, so this uses only the instructions that can be inlined anywhere.
#pragma once

#include <dtre/simd/level.hpp>
#include <dtre/simd/neon.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/simd/x86.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail::simd {

/// A set of bytes for each of 16 lanes, as four ranges. Vectors compare signed bytes only, so a byte is outside a range
/// if, with `bias` added, it is above `limit`.
struct alignas(16) byte_ranges {
    static constexpr std::uint32_t most = 4;

    std::uint64_t bias[most][2];
    std::uint64_t limit[most][2];

    /// Sets range number `index`, and those after it, in every lane. Past 255 it wraps round.
    constexpr void set(std::uint32_t index, std::uint32_t first, std::uint32_t last) {
        for (; index < most; ++index) {
            bias[index][0] = bias[index][1] = ((0x80 - first) & 0xFF) * every_byte;
            limit[index][0] = limit[index][1] = ((last - first) ^ 0x80) * every_byte;
        }
    }

    /// Gives one lane, which must be blank, the set that `other` has.
    constexpr void copy_lane(std::size_t lane, const byte_ranges& other, std::uint32_t count) {
        const std::uint64_t byte = std::uint64_t{0xFF} << lane % 8 * 8;
        for (std::uint32_t i = 0; i < count; ++i) {
            bias[i][lane / 8] |= other.bias[i][0] & byte;
            limit[i][lane / 8] |= other.limit[i][0] & byte;
        }
    }

    [[nodiscard]] constexpr bool holds(std::uint32_t byte, std::size_t lane = 0) const {
        for (std::uint32_t i = 0; i < most; ++i) {
            const std::uint64_t added = byte + (bias[i][lane / 8] >> lane % 8 * 8);
            const std::uint64_t highest = limit[i][lane / 8] >> lane % 8 * 8;
            if (((added ^ 0x80) & 0xFF) <= ((highest ^ 0x80) & 0xFF)) return true;
        }
        return false;
    }

#if defined(DTRE_X86) || defined(DTRE_NEON)
    /// One bit for each of 16 bytes that is outside the first `Count` ranges of its lane.
    template <std::uint32_t Count = most>
    DTRE_INLINE std::uint64_t outsiders(const void* position) const {
        using vector = baseline::vector;
        using signed_vector [[gnu::vector_size(16)]] = signed char;
        vector bytes;
        vector outside;
        set_all_bits(outside);
        // Hiding the pointer keeps g++ from warning of a load from a short literal, which the caller has ruled out.
        __builtin_memcpy(&bytes, pinned(position), sizeof bytes);
        DTRE_UNROLL(4)
        for (std::uint32_t i = 0; i < Count; ++i) {
            vector added;
            signed_vector highest;
            __builtin_memcpy(&added, bias[i], sizeof added);
            __builtin_memcpy(&highest, limit[i], sizeof highest);
            outside &= reinterpret_cast<vector>(reinterpret_cast<signed_vector>(bytes + added) > highest);
        }
        return baseline::signs(outside);
    }
#endif
};

/// With vector code, fewer than 16 bytes are left.
template <class Unit>
DTRE_OUTLINE constexpr std::size_t skip_rest(const byte_ranges& loop, const Unit* text, std::size_t size,
                                             std::size_t from) {
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if (!std::is_constant_evaluated() && size >= 16)
        return from + DTRE_LOWEST_BIT((loop.outsiders(text + size - 16) | 1U << 16) >> (from + 16 - size));
#endif
    while (from < size && loop.holds(static_cast<unsigned char>(text[from]))) ++from;
    return from;
}

/// The first position from `from` on whose byte is not in `loop`, or `size`. It has at most `Count` ranges.
template <std::uint32_t Count = byte_ranges::most, class Unit>
DTRE_INLINE constexpr std::size_t skip(const byte_ranges& loop, const Unit* text, std::size_t size, std::size_t from) {
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if (!std::is_constant_evaluated())
        for (; from + 16 <= size; from += 16)
            if (const std::uint64_t stops = loop.outsiders<Count>(text + from); stops != 0)
                return from + DTRE_LOWEST_BIT(stops);
#endif
    return skip_rest(loop, text, size, from);
}

/// Goes back from `from` over the bytes that are in `loop`, to `floor` at the most.
template <class Unit>
DTRE_INLINE constexpr std::size_t skip_back(const byte_ranges& loop, const Unit* text, std::size_t floor,
                                            std::size_t from) {
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if (!std::is_constant_evaluated())
        for (; from >= 16 && from > floor; from -= 16)
            if (const std::uint64_t stops = loop.outsiders(text + from - 16); stops != 0)
                return larger(floor, from - leading_zeros(stops << 48));
#endif
    while (from > floor && loop.holds(static_cast<unsigned char>(text[from - 1]))) --from;
    return larger(floor, from);
}

/// As many of some bytes as the ranges can hold. There must be at least one. `count` gets how many ranges they make.
constexpr byte_ranges longest_ranges(const byte_mask& bytes, std::uint32_t& count) {
    std::uint32_t kept[byte_ranges::most + 1]{}; // Each has its length, and below that its first byte. Longest first.
    const std::uint32_t wrapped = bytes.has(255) ? bytes.next(0, false) % 256 : 0;
    count = 0;
    for (std::uint32_t first = bytes.next(wrapped, true), end = 0; first < 256;
         first = bytes.next(end, true), ++count) {
        end = bytes.next(first, false);
        const std::uint32_t length = end - first + (end == 256 ? wrapped : 0);
        std::uint32_t place = byte_ranges::most;
        for (; place > 0 && kept[place - 1] >> 8 < length; --place) kept[place] = kept[place - 1];
        kept[place] = length << 8 | first;
    }
    byte_ranges ranges{};
    for (std::uint32_t i = 0; i < byte_ranges::most && kept[i] != 0; ++i)
        ranges.set(i, kept[i] % 256, kept[i] % 256 + kept[i] / 256 - 1);
    return ranges;
}

} // namespace DTRE_NAMESPACE::detail::simd
