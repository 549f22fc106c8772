// Turns the path of a batch, which has a cell for each unit of text, into a list with an entry for each token, in the
// same memory. One pass keeps the places where a token ends. Another gives each the end before it as its start, and
// drops those of skipped tokens.
#pragma once

#include <dtre/engine/tokens/effects.hpp>
#include <dtre/simd/packing.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// An entry has, from the top, the end of a token, its start, and a code of `CodeBits` bits.
template <std::uint32_t CodeBits>
struct token_listing {
    static constexpr std::uint32_t place_bits = (32 - CodeBits) / 2;
    static constexpr std::uint32_t earlier = (1U << place_bits) - 1; ///< A place before the batch.

    /// The path starts so many slots in, and as many are free after it.
    static constexpr std::size_t margin = simd::most_packed;

    static constexpr std::uint32_t end_of(std::uint32_t entry) { return entry >> (CodeBits + place_bits); }
    static constexpr std::uint32_t start_of(std::uint32_t entry) { return entry >> CodeBits & earlier; }
    static constexpr std::uint32_t code_of(std::uint32_t entry) { return entry & code_mask; }

    /// Makes the list from slot 0 on, and returns its size. The entry after it has only the end of the last token of
    /// any kind. `size` is a multiple of 16.
    template <simd::packer Packer>
    DTRE_INLINE static std::size_t run(std::uint32_t* slots, std::size_t size) {
        slots[0] = earlier << end_shift;
        const std::size_t ends = keep_ends<Packer>(slots + margin, size, slots + 1);
        const std::uint32_t last = slots[ends];
        for (std::size_t i = 1; i <= margin; ++i) slots[ends + i] = 0;
        const std::size_t tokens = keep_tokens<Packer>(slots, ends);
        slots[tokens] = last;
        return tokens;
    }

private:
    static constexpr std::uint32_t code_mask = (1U << CodeBits) - 1;
    static constexpr std::uint32_t end_shift = CodeBits + place_bits;

    template <simd::packer Packer>
    DTRE_INLINE static std::size_t keep_ends(const std::uint32_t* path, std::size_t size, std::uint32_t* out) {
        constexpr std::uint32_t width = sizeof(typename Packer::quads) / sizeof(std::uint32_t);
        std::uint32_t first_places[width];
        for (std::uint32_t i = 0; i < width; ++i) first_places[i] = i << end_shift;
        typename Packer::quads places;
        load(places, first_places);
        std::size_t count = 0;
        for (std::size_t i = 0; i < size; i += width, places += width << end_shift) {
            typename Packer::quads codes;
            load(codes, path + i);
            codes &= code_mask;
            count += Packer::pack(codes | places, codes, 0, out + count);
        }
        return count;
    }

    // The ends are in the slots from 1 on.
    template <simd::packer Packer>
    DTRE_INLINE static std::size_t keep_tokens(std::uint32_t* slots, std::size_t ends) {
        std::size_t count = 0;
        for (std::size_t i = 0; i < ends; i += sizeof(typename Packer::quads) / sizeof(std::uint32_t)) {
            typename Packer::quads before;
            typename Packer::quads own;
            load(before, slots + i);
            load(own, slots + i + 1);
            count += Packer::pack(own | before >> end_shift << CodeBits, own & code_mask, token_code::skipped,
                                  slots + count);
        }
        return count;
    }

    DTRE_INLINE static void load([[maybe_unused]] auto& numbers, [[maybe_unused]] const std::uint32_t* first) {
#if defined(DTRE_GNU_BUILTINS)
        __builtin_memcpy(&numbers, first, sizeof numbers);
#else
        numbers = *first;
#endif
    }
};

} // namespace DTRE_NAMESPACE::detail
