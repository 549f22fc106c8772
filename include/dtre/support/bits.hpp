// Small facts about integers.
#pragma once

#include <dtre/support/hints.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

// The number of the lowest bit that is set. It is a macro, which may read `word` twice, because every call is dear in
// constant evaluation, and std::countr_zero makes several.
#if defined(DTRE_GNU_BUILTINS)
#define DTRE_LOWEST_BIT(word) static_cast<std::uint32_t>(__builtin_ctzll(word))
#else
/// Each shift of this number has different top six bits, so those tell which power of two it was multiplied by.
inline constexpr std::uint64_t de_bruijn = 0x0218A392CD3D5DBF;

inline constexpr auto shifts_of_de_bruijn = [] {
    struct {
        std::uint8_t at[64];
    } shifts{};
    for (std::uint8_t shift = 0; shift < 64; ++shift) shifts.at[de_bruijn << shift >> 58] = shift;
    return shifts;
}();

#define DTRE_LOWEST_BIT(word)                                                                                          \
    std::uint32_t { shifts_of_de_bruijn.at[((word) & (~(word) + 1)) * de_bruijn >> 58] }
#endif

#if defined(DTRE_GNU_BUILTINS) && defined(__x86_64__) && !defined(__LZCNT__)
#define DTRE_TRIES_LZCNT 1

/// Without a flag, compilers count zeros with BSR, which is slow on AMD's Zen 3. A processor that lacks LZCNT runs it
/// as BSR, whose answer is the count XOR 63. So the answer for a word with no leading zeros is what corrects all
/// others.
DTRE_INLINE std::uint64_t lzcnt_or_bsr(std::uint64_t word) {
    asm("lzcnt %0, %0" : "+r"(word) : : "cc");
    return word;
}
#endif

/// Of a word that is not zero.
DTRE_INLINE constexpr std::size_t leading_zeros(std::uint64_t word) {
#if defined(DTRE_TRIES_LZCNT)
    if (!std::is_constant_evaluated()) return lzcnt_or_bsr(word) ^ lzcnt_or_bsr(std::uint64_t{1} << 63);
#endif
#if defined(DTRE_GNU_BUILTINS)
    return static_cast<unsigned>(__builtin_clzll(word));
#else
    return static_cast<std::size_t>(std::countl_zero(word));
#endif
}

/// The narrowest type that can number `Count` things.
template <std::size_t Count>
using index_for = std::conditional_t<(Count <= 0x100), std::uint8_t,
                                     std::conditional_t<(Count <= 0x10000), std::uint16_t, std::uint32_t>>;

constexpr std::size_t index_bytes(std::size_t count) { return count <= 0x100 ? 1 : count <= 0x10000 ? 2 : 4; }

template <class T>
constexpr T larger(T a, std::type_identity_t<T> b) {
    return a < b ? b : a;
}

template <class T>
constexpr T smaller(T a, std::type_identity_t<T> b) {
    return a < b ? a : b;
}

/// The lowest `count` bits, or all 64.
constexpr std::uint64_t low_bits(std::size_t count) {
    return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

/// One bit for each byte.
struct byte_mask {
    std::uint64_t words[4];

    template <class Unit>
    [[nodiscard]] constexpr bool has(Unit unit) const {
        const auto byte = static_cast<unsigned char>(unit);
        return (words[byte / 64] >> byte % 64 & 1) != 0;
    }

    /// The first byte from `from` on that is a `member`, or that is none. 256 if there is no such byte.
    [[nodiscard]] constexpr std::uint32_t next(std::uint32_t from, bool member) const {
        for (; from < 256; from += 64 - from % 64)
            if (const std::uint64_t rest = (member ? words[from / 64] : ~words[from / 64]) >> from % 64; rest != 0)
                return from + DTRE_LOWEST_BIT(rest);
        return 256;
    }
};

constexpr byte_mask either(const byte_mask& a, const byte_mask& b) {
    return {{a.words[0] | b.words[0], a.words[1] | b.words[1], a.words[2] | b.words[2], a.words[3] | b.words[3]}};
}

inline constexpr byte_mask all_bytes{{low_bits(64), low_bits(64), low_bits(64), low_bits(64)}};

} // namespace DTRE_NAMESPACE::detail
