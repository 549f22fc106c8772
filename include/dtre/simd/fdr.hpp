// Finds hundreds or thousands of short strings at once, where tests of single bytes would pass everything. The idea is
// that of FDR, the matcher of many strings in Hyperscan.
//
// The strings, or *factors*, are dealt into eight buckets. For the hash of each three bytes of the text, an *entry*
// tells which buckets have no factor with those bytes, at each of eight offsets. Shifted and ORed together, the entries
// leave the buckets that may have a factor at each position. A hash table then *confirms* which factor that is, if any.
//
// This file has the layout of the table and the portable code. fdr_loops.hpp has the vector code.
#pragma once

#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace DTRE_NAMESPACE::detail::simd {

/// All hashes are of bytes with this bit set, so that a letter is the same in either case.
inline constexpr std::uint32_t case_bit = 0x20;

/// The hash of three bytes, or a *gram*, is the top of the low 16 bits of a sum: each of their two pairs, times one of
/// these. A table may have 0 for the second, and then the third byte does not count.
inline constexpr std::uint16_t first_multiplier = 40503;
inline constexpr std::uint16_t usual_second_multiplier = 12345;

/// Where the parts of a table are, in words.
namespace fdr_word {
inline constexpr std::uint32_t hash_shift = 0;
inline constexpr std::uint32_t stride = 1; ///< 2 if it is enough to look up every other position.
inline constexpr std::uint32_t slot_shift = 2;
inline constexpr std::uint32_t first_slot = 3;
inline constexpr std::uint32_t second_multiplier = 4;
inline constexpr std::uint32_t key_masks = 5; ///< For each bucket, the bytes of a factor that choose its slot.

/// Byte 7 - n of an entry is about the bytes from offset n - 1 of a factor on. A word of zeros on either side lets a
/// load shift it.
inline constexpr std::uint32_t entries = 16;
} // namespace fdr_word

/// The words of a factor's record. Eight bytes confirm it if they have its `value` under its `mask`.
namespace fdr_record {
inline constexpr std::uint32_t mask = 0;
inline constexpr std::uint32_t value = 1;
inline constexpr std::uint32_t link = 2; ///< The next of the chain, and in the high half the factor's owner.
} // namespace fdr_record

struct gram_hash {
    std::uint32_t second_multiplier;
    std::uint32_t shift;

    constexpr explicit gram_hash(const std::uint64_t* table)
        : second_multiplier(static_cast<std::uint32_t>(table[fdr_word::second_multiplier])),
          shift(static_cast<std::uint32_t>(table[fdr_word::hash_shift])) {}

    /// Of bytes that have the `case_bit`.
    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t entry_of(std::uint32_t a, std::uint32_t b,
                                                               std::uint32_t c) const {
        return fdr_word::entries +
               2 * ((((a | b << 8) * first_multiplier + (b | c << 8) * second_multiplier) & 0xFFFF) >> shift);
    }
};

/// The low half of a slot says where the first record of its chain is. The high half has the `signature` of each key in
/// that chain, which is one bit, so that few others lead into it.
struct key_hash {
    std::size_t slot;
    std::uint64_t signature;

    DTRE_INLINE constexpr key_hash(const std::uint64_t* table, std::uint64_t key) : slot(0), signature(0) {
        const std::uint64_t hash = key * 0x9E3779B97F4A7C15U >> table[fdr_word::slot_shift];
        slot = static_cast<std::size_t>(table[fdr_word::first_slot] + hash / 32);
        signature = std::uint64_t{1} << (32 + hash % 32);
    }
};

/// The eight bytes at `position`, the first in the lowest bits, with zeros for those past the end.
DTRE_INLINE std::uint64_t word_at(const unsigned char* text, std::size_t size, std::size_t position) {
    std::uint64_t word = 0;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    if (size >= sizeof word) [[likely]] {
        const std::size_t start = smaller(position, size - sizeof word);
        std::memcpy(&word, text + start, sizeof word);
        return word >> 8 * (position - start);
    }
#endif
    for (std::size_t i = smaller(size, position + sizeof word); i > position;) word = word << 8 | text[--i];
    return word;
}

/// Asks `wanted` about the owner of each factor in these `buckets` that `word` confirms, until it says yes. It may be
/// asked twice about one.
template <std::predicate<std::uint32_t> Wanted>
DTRE_INLINE bool any_factor(const std::uint64_t* table, std::uint64_t word, std::uint32_t buckets, Wanted wanted) {
    for (std::uint64_t last_mask = 0; buckets != 0; buckets &= buckets - 1) {
        const std::uint64_t mask = table[fdr_word::key_masks + DTRE_LOWEST_BIT(buckets)];
        if (mask == last_mask) continue;
        last_mask = mask;
        const key_hash hash(table, (word | case_bit * every_byte) & mask);
        if ((table[hash.slot] & hash.signature) == 0) continue;
        for (std::uint64_t link = table[hash.slot]; static_cast<std::uint32_t>(link) != 0;) {
            const std::uint64_t* const record = table + static_cast<std::uint32_t>(link);
            link = record[fdr_record::link];
            if ((word & record[fdr_record::mask]) == record[fdr_record::value] &&
                wanted(static_cast<std::uint32_t>(link >> 32)))
                return true;
        }
    }
    return false;
}

/// For each position of a block, the buckets that have no factor there.
struct failed_buckets {
    alignas(16) unsigned char at[64];
    bool confirms = true;

    [[nodiscard]] DTRE_INLINE std::uint32_t others(std::size_t i) const { return at[i] ^ 0xFFU; }
};

/// Keeps the positions of a block at which some factor is confirmed, unless that is left to the caller.
DTRE_INLINE block confirmed(const std::uint64_t* table, const unsigned char* text, std::size_t size, block passed,
                            const failed_buckets& failed) {
    if (!failed.confirms) return {passed.base, passed.bits & low_bits(size - passed.base)};
    std::uint64_t bits = 0;
    for (; passed.bits != 0; passed.bits &= passed.bits - 1) {
        const std::uint32_t i = DTRE_LOWEST_BIT(passed.bits);
        if (passed.base + i < size && any_factor(
                                          table, word_at(text, size, passed.base + i), failed.others(i),
                                          [](std::uint32_t /*owner*/) { return true; }))
            bits |= std::uint64_t{1} << i;
    }
    return {passed.base, bits};
}

/// The entry for a position settles the one so many before it. A block starts as far back, which may be before the
/// text.
inline constexpr std::size_t fdr_delay = 6;

/// What the entries before the first would leave, so that nothing passes before it.
inline constexpr std::uint64_t fdr_start = low_bits(8 * fdr_delay);

/// The first block from `from` on that has a confirmed factor, and its `failed` buckets.
inline block find_factors_portably(const std::uint64_t* table, const unsigned char* text, std::size_t size,
                                   std::size_t from, failed_buckets& failed) {
    const auto byte = [&](std::size_t position) { return (position < size ? text[position] : 0U) | case_bit; };
    const gram_hash hash(table);
    std::uint32_t first = byte(from);
    std::uint32_t second = byte(from + 1);
    for (std::uint64_t pending = fdr_start; from < size + fdr_delay; from += 64) {
        block passed{from - fdr_delay, 0};
        for (std::size_t i = 0, count = smaller<std::size_t>(size + fdr_delay - from, 64); i < count;
             ++i, pending >>= 8) {
            const std::uint32_t third = byte(from + i + 2);
            pending |= table[hash.entry_of(first, second, third)];
            first = second;
            second = third;
            if ((pending & 0xFF) == 0xFF) continue;
            failed.at[i] = static_cast<unsigned char>(pending);
            passed.bits |= std::uint64_t{1} << i;
        }
        if (const block found = confirmed(table, text, size, passed, failed); found.bits != 0) return found;
    }
    return {size, 0};
}

} // namespace DTRE_NAMESPACE::detail::simd
