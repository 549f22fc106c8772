// Probes applied to 64 positions at a time. The loops are written once, over generic vectors, and inlined into one
// entry point for each level. They never read outside the text: the last block overlaps the one before it, and a text
// shorter than a block is loaded under a mask, or else in narrower vectors.
#pragma once

#include <dtre/simd/kernels.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/neon.hpp>
#include <dtre/simd/padded_text.hpp>
#include <dtre/simd/portable.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/simd/x86.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

#if defined(DTRE_X86) || defined(DTRE_NEON)

template <class Isa>
concept instruction_set = requires(typename Isa::vector v) { Isa::zeros(v); };

template <instruction_set Isa, probe_kind Kind, std::uint32_t Count>
class tester {
public:
    DTRE_INLINE explicit tester(const probe_set& set) {
        DTRE_UNROLL(3)
        for (std::uint32_t i = 0; i < Count; ++i) {
            __builtin_memcpy(&low_[i], &set.probes[i].low, sizeof(vector));
            __builtin_memcpy(&high_[i], &set.probes[i].high, sizeof(vector));
            offset_[i] = set.probes[i].offset;
        }
    }

    /// Reads only for the `wanted` positions, if it is `Choosy`.
    template <bool Choosy = false>
    DTRE_INLINE std::uint64_t operator()(const unsigned char* position, std::uint64_t wanted = 0) const {
        std::uint64_t bits = 0;
        DTRE_UNROLL(2)
        for (std::size_t lane = 0; lane < 64; lane += sizeof(vector))
            bits |= marks<Choosy>(position + lane, wanted) << lane;
        return Kind == probe_kind::bytes ? bits : ~bits;
    }

    /// Of the positions from `from` on, fewer than 64, in a text that has so many `positions`. AVX2 is not asked
    /// about a text that has fewer in all.
    DTRE_INLINE std::uint64_t last(const probe_set& set, const unsigned char* text, std::size_t from,
                                   std::size_t positions) const {
        const std::uint64_t wanted = low_bits(positions - from);
        if constexpr (requires { &Isa::load_some; }) {
            return operator()<true>(text + from, wanted) & wanted;
        } else {
            if (sizeof(vector) > 16 || positions >= 64)
                return (*this)(text + positions - 64) >> (from + 64 - positions);
            if constexpr (sizeof(vector) == 16) {
                if (positions >= 16) return all(text, positions) >> from & wanted;
                if (Kind != probe_kind::teddy) return few(text, positions + set.width - 1) >> from & wanted;
            }
            return passing(set, text + from, positions - from);
        }
    }

    /// Of up to 16 positions, in a text of this `size`. Each probe is loaded where it fits, and its marks are shifted.
    DTRE_INLINE std::uint64_t few(const unsigned char* text, std::size_t size) const {
        padding room;
        const padded_text<unsigned char> padded(text, size, room);
        std::uint64_t bits = ~std::uint64_t{0};
        DTRE_UNROLL(3)
        for (std::uint32_t i = 0; i < Count; ++i) {
            const std::size_t back = larger<std::size_t>(size - offset_[i], 16);
            vector bytes;
            __builtin_memcpy(&bytes, padded.end() - back, sizeof bytes);
            test(bytes, i);
            bits &= (Kind == probe_kind::bytes ? Isa::zeros(bytes) : ~Isa::zeros(bytes)) >> (back + offset_[i] - size);
        }
        return bits;
    }

    /// Of 16 to 64 positions. The vectors overlap as far as they must, so that the length takes no branch.
    DTRE_INLINE std::uint64_t all(const unsigned char* text, std::size_t positions) const {
        std::uint64_t bits = 0;
        DTRE_UNROLL(4)
        for (std::size_t lane = 0; lane < 64; lane += sizeof(vector)) {
            const std::size_t start = smaller(lane, positions - sizeof(vector));
            bits |= marks<false>(text + start, 0) << start;
        }
        return Kind == probe_kind::bytes ? bits : ~bits;
    }

private:
    using vector = typename Isa::vector;

    vector low_[Count];
    vector high_[Count];
    std::size_t offset_[Count];

    // Leaves zero where a byte passes a probe of bytes, or where it fails one of the other kinds.
    DTRE_INLINE void test(vector& bytes, std::uint32_t probe) const {
        if constexpr (Kind == probe_kind::bytes) {
            bytes = (bytes | low_[probe]) ^ high_[probe];
        } else {
            vector high = bytes >> 4;
            bytes &= 15;
            Isa::look_up(bytes, low_[probe]);
            Isa::look_up(high, high_[probe]);
            bytes &= high;
        }
    }

    // The positions that pass a test of bytes, or that fail one of the other kinds.
    template <bool Choosy>
    DTRE_INLINE std::uint64_t marks(const unsigned char* position, [[maybe_unused]] std::uint64_t wanted) const {
        vector total{};
        if constexpr (Kind != probe_kind::bytes) set_all_bits(total);
        std::uint64_t failed = 0;
        DTRE_UNROLL(3)
        for (std::uint32_t i = 0; i < Count; ++i) {
            vector bytes;
            if constexpr (Choosy)
                Isa::load_some(bytes, reinterpret_cast<std::uintptr_t>(position + offset_[i]), wanted);
            else
                __builtin_memcpy(&bytes, position + offset_[i], sizeof(vector));
            test(bytes, i);
            if constexpr (Kind == probe_kind::classes) failed |= Isa::zeros(bytes);
            total = Kind == probe_kind::bytes ? total | bytes : total & bytes;
        }
        return Kind == probe_kind::classes ? failed : Isa::zeros(total);
    }
};

template <instruction_set Isa, probe_kind Kind, std::uint32_t Count, bool Runs>
DTRE_INLINE block find_with(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                            std::uint32_t run) {
    if (from + set.width > size) return {size, 0};
    const tester<Isa, Kind, Count> test(set);
    const std::size_t positions = size - set.width + 1;
    if constexpr (Runs) {
        for (; from + 64 <= positions; from += 65 - run)
            if (const std::uint64_t bits = test(text + from); run == 0 || run_starts(bits, run) != 0)
                return {from, bits};
    } else if (from + 64 <= positions) {
        if (const std::uint64_t bits = test(text + from); bits != 0) return {from, bits};
        if (positions - from > 128) {
            // From here on the first probe's loads do not straddle cache lines, which is not worth a block more on a
            // line.
            const std::size_t straddle = positions - from > 256 ? 63 : 0;
            from += 64 - (reinterpret_cast<std::uintptr_t>(text + from + set.probes[0].offset) & straddle);
            for (; from + 64 < positions; from += 64)
                if (const std::uint64_t bits = test(text + from); bits != 0) return {from, bits};
        }
        const std::uint64_t bits = test(text + positions - 64);
        return {bits != 0 ? positions - 64 : size, bits};
    }
    if (from >= positions) return {size, 0};
    const std::uint64_t bits = test.last(set, text, from, positions);
    const bool found = Runs ? run == 0 || run_starts(bits, run) != 0 : bits != 0;
    return found ? block{from, bits} : block{size, 0};
}

#endif

DTRE_OUTLINE inline block find_without_vectors(const probe_set& set, const unsigned char* text, std::size_t size,
                                               std::size_t from, std::uint32_t run) {
    return find_portably(set, text, size, from, run);
}

/// The entry points differ only in the instructions that they may use.
template <probe_kind Kind, std::uint32_t Count, bool Runs>
class entry_points {
    using bytes = const unsigned char*;
    using place = std::size_t;

public:
    DTRE_INLINE static block find(const probe_set& set, bytes text, place size, place from, std::uint32_t run) {
#if defined(DTRE_X86)
        if (current == level::avx512) return with_avx512(set, text, size, from, run);
        if (current == level::avx2 && size >= 63 + set.width) return with_avx2(set, text, size, from, run);
        if constexpr (Kind != probe_kind::bytes) {
            if (current >= level::ssse3) return with_ssse3(set, text, size, from, run);
        } else {
            if (current != level::portable) return with_baseline(set, text, size, from, run);
        }
#elif defined(DTRE_NEON)
        if (current != level::portable) return with_baseline(set, text, size, from, run);
#endif
        return find_without_vectors(set, text, size, from, run);
    }

private:
#if defined(DTRE_X86)
    [[DTRE_AVX512, gnu::flatten, gnu::noinline]]
    static block with_avx512(const probe_set& set, bytes text, place size, place from, std::uint32_t run) {
        return find_with<avx512, Kind, Count, Runs>(set, text, size, from, run);
    }

    [[gnu::target("avx2"), gnu::flatten, gnu::noinline]]
    static block with_avx2(const probe_set& set, bytes text, place size, place from, std::uint32_t run) {
        return find_with<avx2, Kind, Count, Runs>(set, text, size, from, run);
    }

    [[gnu::target("ssse3"), gnu::flatten, gnu::noinline]]
    static block with_ssse3(const probe_set& set, bytes text, place size, place from, std::uint32_t run) {
        return find_with<sse, Kind, Count, Runs>(set, text, size, from, run);
    }
#endif

#if defined(DTRE_X86) || defined(DTRE_NEON)
    DTRE_OUTLINE
    static block with_baseline(const probe_set& set, bytes text, place size, place from, std::uint32_t run) {
        return find_with<baseline, Kind, Count, Runs>(set, text, size, from, run);
    }
#endif
};

template <probe_kind Kind, std::uint32_t Count, bool Runs>
block find_by_probes(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                     std::uint32_t run) {
    return entry_points<Kind, Count, Runs>::find(set, text, size, from, run);
}

} // namespace DTRE_NAMESPACE::detail::simd
