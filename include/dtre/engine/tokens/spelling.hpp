// Spells a text of code points with one byte for each of its units, so that a batch can treat it as bytes. An ASCII
// letter stays as it is. Any other has a *symbol* for its class in its first unit, and `later_unit` in the rest.
#pragma once

#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr unsigned char later_unit = 0xFF;

/// Whether a part of a text is its own spelling. `size` is a multiple of 64.
template <class Unit>
DTRE_INLINE bool is_plain_ascii([[maybe_unused]] const Unit* units, [[maybe_unused]] std::size_t size) {
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if constexpr (sizeof(Unit) == 1) {
        simd::baseline::vector all{};
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < size; i += sizeof all) {
            simd::baseline::vector bytes;
            __builtin_memcpy(&bytes, units + i, sizeof bytes);
            all |= bytes;
        }
        return simd::baseline::signs(reinterpret_cast<simd::baseline::vector>(all >= 0x80)) == 0;
    }
#endif
    return false;
}

/// One bit for each of 64 units.
struct unit_kinds {
    std::uint64_t beyond_ascii = 0;
    std::uint64_t leading = 0; ///< Those of them that are sure to start a letter.
};

/// Spells the 64 units at `units` as if no letter but those of ASCII started there.
template <class Unit>
DTRE_INLINE unit_kinds spell_ascii(const Unit* units, unsigned char* out) {
    unit_kinds found;
#if defined(DTRE_X86) || defined(DTRE_NEON)
    if constexpr (sizeof(Unit) == 1) {
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < 64; i += 16) {
            simd::baseline::vector bytes;
            __builtin_memcpy(&bytes, units + i, sizeof bytes);
            const auto high = reinterpret_cast<simd::baseline::vector>(bytes >= 0x80);
            found.beyond_ascii |= simd::baseline::signs(high) << i;
            found.leading |= simd::baseline::signs(reinterpret_cast<simd::baseline::vector>(bytes >= 0xC0)) << i;
            bytes |= high;
            __builtin_memcpy(out + i, &bytes, sizeof bytes);
        }
        return found;
    }
#endif
    for (std::size_t i = 0; i < 64; ++i) {
        const std::uint32_t unit = unit_value(units[i]);
        out[i] = static_cast<unsigned char>(unit < 0x80 ? unit : later_unit);
        found.beyond_ascii |= std::uint64_t{unit >= 0x80} << i;
        found.leading |= std::uint64_t{unit >= 0xC0 && unit - 0xDC00 >= 0x400} << i;
    }
    return found;
}

/// Spells `part`, whose size is a multiple of 64. It may start and end within a letter.
template <reads_code_points Reader, class Unit>
DTRE_INLINE void spell_letters(const Reader& reader, const unsigned char* symbols, subject<Unit> text, span part,
                               unsigned char* out) {
    std::size_t position = reader.align(text, part.start);
    if (position != part.start) reader.read(text, position);
    for (std::size_t block = part.start; block != part.end; block += 64, out += 64) {
        const unit_kinds kinds = spell_ascii(text.data + block, out);
        std::uint64_t strays = kinds.beyond_ascii & ~low_bits(larger(position, block) - block);
        for (std::uint64_t rest = kinds.leading; rest != 0; rest &= rest - 1) {
            const std::size_t first = DTRE_LOWEST_BIT(rest);
            position = block + first;
            out[first] = symbols[reader.read(text, position)];
            strays ^= ((std::uint64_t{1} << (position - block - first)) - 1) << first;
        }
        for (; strays != 0; strays &= strays - 1) {
            std::size_t alone = block + DTRE_LOWEST_BIT(strays);
            out[DTRE_LOWEST_BIT(strays)] = symbols[reader.read(text, alone)];
        }
    }
}

} // namespace DTRE_NAMESPACE::detail
