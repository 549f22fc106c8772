// How large the buffers are in which a compile-time pattern is read and built.
//
// G++ and clang store only the elements that were written, so every pattern gets the most there is. EDG spends memory
// on the whole capacity, anew for each evaluation that looks at a job, and never frees it. There a pattern is first
// read on the heap, to see what it needs.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

#if defined(DTRE_EDG)
/// Room for automata that grow with the pattern, or `factor` times that. Others give up, and drop a tier.
constexpr std::size_t capacity_for(const std::string_view* texts, std::size_t count, letter_kind letters,
                                   pattern_use use, std::uint64_t factor = 1) {
    constexpr std::uint64_t least = 512;
    constexpr std::uint64_t most = staged_capacity / 2;
    const auto pattern = resumed(parsed_pattern<on_heap>(texts, count, letters, use));
    if (!pattern.done) return most;

    const auto& store = pattern.parser.atoms.store;
    std::uint64_t size = store.nodes.size / 2;
    for (std::uint32_t i = 0; i < pattern.roots.size; ++i)
        size += pattern.parser.measured.of.at[pattern.roots.at[i]].positions;
    if (pattern.is_raw || pattern.parser.uses_operators || pattern.parser.looks_far_ahead) factor *= 4;
    const std::uint64_t needed = larger(least, 12 * size) * factor;
    // The ranges of a class may be many before they are merged. Then both ends of each are sorted, in twice their room.
    const std::uint64_t for_classes = larger(store.sets.ranges.capacity(), 4 * store.sets.ranges.size + 64);
    return std::bit_ceil(static_cast<std::size_t>(smaller(larger(needed, for_classes), most)));
}
#else
constexpr std::size_t capacity_for(const std::string_view* /*texts*/, std::size_t /*count*/, letter_kind /*letters*/,
                                   pattern_use /*use*/, std::uint64_t /*factor*/ = 1) {
    return staged_capacity;
}
#endif

} // namespace DTRE_NAMESPACE::detail
