// Loads a vector or a word at any position of a text, however short, and reads nothing outside it. A load that would
// pass the end is moved back, and its result shifted. Lines differ in length, so a branch on that would be
// mispredicted.
#pragma once

#include <dtre/simd/level.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

/// Some bytes, for runs of them to be skipped. Most such sets take one range, since a range may wrap round from 255.
struct skipped_bytes {
    static constexpr std::uint8_t no_leads = 0xFF;

    byte_ranges ranges;
    std::uint8_t count; ///< Of the ranges.
    bool is_exact;      ///< No letter of one byte is left out.
    bool has_top;       ///< It has all bytes past ASCII.

    /// For UTF-8, the number of another such set. It has first bytes of letters that take two or three, and every
    /// letter that starts with one of them is skipped too.
    std::uint8_t leads;
};

/// As `skip`, for a run that has turned out to be long.
template <class Unit>
DTRE_OUTLINE std::size_t skip_far(const skipped_bytes& set, const Unit* text, std::size_t size, std::size_t from) {
    return set.count <= 2 ? skip<2>(set.ranges, text, size, from) : skip(set.ranges, text, size, from);
}

/// Room for the end of a text that is shorter than a vector.
struct alignas(16) padding {
    unsigned char bytes[16];
};

#if defined(DTRE_X86) || defined(DTRE_NEON)

template <std::size_t Count>
DTRE_INLINE std::uint64_t load(const unsigned char* place) {
    std::uint64_t word = 0;
    __builtin_memcpy(&word, place, Count);
    return word;
}

/// From one to eight, of which the first is the lowest.
DTRE_INLINE std::uint64_t load_bytes(const void* place, std::size_t count) {
    const auto* const first = pinned(static_cast<const unsigned char*>(place));
    if (count >= 4) return load<4>(first) | load<4>(first + count - 4) << 8 * (count - 4);
    return count == 1 ? *first : load<2>(first) | load<1>(first + count - 1) << 8 * (count - 1);
}

template <class Unit>
class padded_text {
public:
    constexpr padded_text() = default;

    DTRE_INLINE padded_text(const Unit* text, std::size_t size, padding& room) {
        using pair [[gnu::vector_size(16)]] = std::uint64_t;
        const auto* const first = pinned(reinterpret_cast<const unsigned char*>(text));
        std::uint64_t low = 0;
        std::uint64_t high = 0;
        if (size >= 8) [[likely]] {
            low = load<8>(first) << (0 - 8 * size) % 64;
            high = load<8>(first + size - 8);
        } else if (size != 0) {
            high = load_bytes(first, size) << (64 - 8 * size);
        }
        const pair last{low, high};
        __builtin_memcpy(room.bytes, &last, sizeof last);
        const unsigned char* const ends[]{first + size, room.bytes + 16};
        end_ = ends[size < 16 ? 1 : 0];
    }

    /// The 16 bytes before this may be read.
    [[nodiscard]] DTRE_INLINE const unsigned char* end() const { return end_; }

    // Each of these is given the place by the number of bytes that are `left` after it.

    /// How many of the next 16 bytes come before the first that is not in the set.
    [[nodiscard]] DTRE_INLINE std::size_t members(const skipped_bytes& set, std::size_t left) const {
        const std::size_t back = larger<std::size_t>(left, 16);
        return DTRE_LOWEST_BIT((outsiders(set, end_ - back) | 1U << 16) >> (back - left));
    }

    /// The same backwards, in a text of this `size`. It may count bytes from before the text.
    [[nodiscard]] DTRE_INLINE std::size_t members_before(const skipped_bytes& set, std::size_t left,
                                                         std::size_t size) const {
        const std::size_t back = smaller(left + 16, larger<std::size_t>(size, 16));
        return leading_zeros(outsiders(set, end_ - back) << (64 - (back - left)) | std::uint64_t{1} << 47);
    }

    /// As `members`, for the whole and well-formed letters that are in the set or have one of its `leads`.
    [[nodiscard]] DTRE_INLINE std::size_t letters(const skipped_bytes& set, const skipped_bytes& leads,
                                                  std::size_t left) const {
        const std::size_t back = larger<std::size_t>(left, 16);
        const std::size_t passed = back - left;
        baseline::vector bytes;
        __builtin_memcpy(&bytes, end_ - back, sizeof bytes);
        const std::uint64_t inner =
            baseline::signs(reinterpret_cast<baseline::vector>((bytes & 0xC0) == 0x80)) >> passed;
        const std::uint64_t firsts = (outsiders(leads, end_ - back) ^ 0xFFFF) >> passed;
        const std::uint64_t of_three =
            firsts & baseline::signs(reinterpret_cast<baseline::vector>((bytes & 0x20) != 0)) >> passed;
        const std::uint64_t due = firsts << 1 | of_three << 2;
        const std::uint64_t strangers = (outsiders(set, end_ - back) | 1U << 16) >> passed & ~(firsts | due);
        const std::size_t stop = DTRE_LOWEST_BIT(strangers | (due & ~inner));
        return 63 - leading_zeros(~due & ((std::uint64_t{2} << stop) - 1));
    }

private:
    const unsigned char* end_ = nullptr;

    DTRE_INLINE static std::uint64_t outsiders(const skipped_bytes& set, const unsigned char* place) {
        if (set.count == 1) return set.ranges.outsiders<1>(place);
        return set.count == 2 ? set.ranges.outsiders<2>(place) : set.ranges.outsiders(place);
    }
};

#else

/// Without vector code there is nothing to load.
template <class Unit>
class padded_text {};

std::uint64_t load_bytes(const void* place, std::size_t count);

#endif

} // namespace DTRE_NAMESPACE::detail::simd
