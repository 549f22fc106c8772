// Probes applied one position at a time: for constant evaluation and other processors, and as the reference that the
// vector code is tested against.
#pragma once

#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

template <class Unit>
constexpr bool passes(const probe_set& set, const Unit* position) {
    std::uint32_t buckets = 0xFF;
    for (std::uint32_t i = 0; i < set.count; ++i) {
        const probe& p = set.probes[i];
        const std::uint32_t byte = static_cast<unsigned char>(position[p.offset]);
        if (set.kind == probe_kind::bytes
                ? (byte | p.low.byte(0)) != p.high.byte(0)
                : (set.kind == probe_kind::teddy ? buckets &= p.look_up(byte) : p.look_up(byte)) == 0)
            return false;
    }
    return true;
}

/// One bit for each of up to 64 positions.
template <class Unit>
DTRE_OUTLINE constexpr std::uint64_t passing(const probe_set& set, const Unit* first, std::size_t count) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < count; ++i) bits |= std::uint64_t{passes(set, first + i)} << i;
    return bits;
}

/// The first block from `from` on in which `run` positions in a row pass, or with a `run` of 0, the first block. If
/// there is none, its base is `size`. Blocks that are passed over overlap, so that no run is missed between two.
template <class Unit>
constexpr block find_portably(const probe_set& set, const Unit* text, std::size_t size, std::size_t from,
                              std::uint32_t run) {
    for (; from + set.width <= size; from += 65 - run) {
        const std::uint64_t bits = passing(set, text + from, smaller<std::size_t>(64, size - set.width + 1 - from));
        if (run == 0 || run_starts(bits, run) != 0) return {from, bits};
    }
    return {size, 0};
}

} // namespace DTRE_NAMESPACE::detail::simd
