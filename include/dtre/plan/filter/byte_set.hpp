// Sets of bytes, with a guess at how often a text has one of them. A wrong guess costs only speed.
#pragma once

#include <dtre/support/bits.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Occurrences in 10,000 bytes of a blend of English prose, source code and logs, summed up to each ASCII byte.
struct byte_frequencies {
    std::uint32_t below[129]{};

    consteval byte_frequencies() {
        constexpr std::uint32_t each[128] = {
            // clang-format off
            2, 0, 0, 0, 0, 0, 0, 0, 0, 40, 220, 0, 0, 60, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        //  SP    !  "   #   $  %  &  '   (   )   *   +  ,    -   .    /
            1600, 6, 60, 10, 2, 2, 6, 20, 40, 40, 35, 6, 110, 45, 110, 50,
        //  0   1   2   3   4   5   6   7   8   9   :   ;   <   =   >   ?
            60, 50, 35, 22, 20, 18, 18, 15, 16, 15, 40, 25, 10, 25, 12, 8,
        //  @  A   B   C   D   E   F   G   H   I   J  K  L   M   N   O
            3, 35, 14, 28, 20, 35, 16, 14, 18, 45, 3, 5, 24, 20, 26, 24,
        //  P   Q  R   S   T   U   V  W   X  Y  Z  [  \  ]  ^  _
            22, 2, 26, 36, 44, 14, 7, 12, 6, 7, 2, 8, 4, 8, 1, 90,
        //  `  a    b   c    d    e    f    g    h    i    j  k   l    m    n    o
            2, 470, 90, 210, 250, 760, 150, 110, 280, 430, 8, 45, 250, 160, 430, 450,
        //  p    q  r    s    t    u    v   w    x   y    z  {   |  }   ~  DEL
            130, 7, 380, 390, 560, 180, 60, 100, 22, 110, 8, 10, 3, 10, 1, 0,
            // clang-format on
        };
        for (std::uint32_t byte = 0; byte < 128; ++byte) below[byte + 1] = below[byte] + each[byte];
    }
};

inline constexpr byte_frequencies frequencies;

/// The weight of each byte past ASCII with this high nibble. Whoever seeks a foreign word has a text in its script,
/// where a few lead bytes are everywhere. Greek and Cyrillic have their capitals in the rows 9 and A.
constexpr std::uint32_t weight_of_row(std::uint32_t high) {
    return high >= 0xC ? 1500 : high == 0xB ? 220 : high == 0x8 ? 130 : 60;
}

struct byte_set {
    std::uint64_t words[4];
    std::uint32_t ascii_weight;
    std::uint32_t other_weight;

    constexpr void add(std::uint32_t first, std::uint32_t last) {
        for (std::uint32_t w = first / 64; w <= last / 64; ++w)
            words[w] |= (w == first / 64 ? ~std::uint64_t{0} << first % 64 : ~std::uint64_t{0}) &
                        (w == last / 64 ? ~std::uint64_t{0} >> (63 - last % 64) : ~std::uint64_t{0});
        if (first < 128) ascii_weight += 1 + frequencies.below[last < 128 ? last + 1 : 128] - frequencies.below[first];
        for (std::uint32_t high = larger(first, 128U) / 16; high <= last / 16; ++high)
            other_weight += (smaller(last, 16 * high + 15) - larger(first, 16 * high) + 1) * weight_of_row(high);
    }

    /// The weight is exact if one set holds the other or they are apart, and otherwise a little too high.
    constexpr void unite(const byte_set& other) {
        std::uint64_t gained = 0;
        std::uint64_t own = 0;
        for (std::uint32_t w = 0; w < 4; ++w) {
            gained |= other.words[w] & ~words[w];
            own |= words[w] & ~other.words[w];
            words[w] |= other.words[w];
        }
        if (gained == 0) return;
        ascii_weight = other.ascii_weight + (own != 0 ? ascii_weight : 0);
        other_weight = other.other_weight + (own != 0 ? other_weight : 0);
    }

    [[nodiscard]] constexpr bool meets(const byte_set& other) const {
        return ((words[0] & other.words[0]) | (words[1] & other.words[1]) | (words[2] & other.words[2]) |
                (words[3] & other.words[3])) != 0;
    }

    [[nodiscard]] constexpr bool is_full() const { return ~(words[0] & words[1] & words[2] & words[3]) == 0; }
    [[nodiscard]] constexpr byte_mask mask() const { return {{words[0], words[1], words[2], words[3]}}; }

    /// From 0 to 1. A set with ASCII in it is taken to be meant for a text that is mostly ASCII.
    [[nodiscard]] constexpr double frequency() const {
        const std::uint32_t weight = ascii_weight != 0 ? ascii_weight + (other_weight != 0 ? 100 : 0) : other_weight;
        return weight < 10'000 ? weight / 10'000.0 : 1.0;
    }

    /// The members with this high nibble, as one bit for each low nibble.
    [[nodiscard]] constexpr std::uint32_t row(std::uint32_t high) const {
        return (words[high / 4] >> (high % 4 * 16)) & 0xFFFF;
    }
};

inline constexpr byte_set any_byte = [] {
    byte_set all{};
    all.add(0, 0xFF);
    return all;
}();

} // namespace DTRE_NAMESPACE::detail
