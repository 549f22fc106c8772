// Searches for a short pattern in which each position has a class of its own, such as a literal or `\d\d:\d\d`, with no
// automaton: each hit of the filter is checked at all its positions at once.
#pragma once

#include <dtre/engine/prefilter.hpp>
#include <dtre/engine/simd/level.hpp>
#include <dtre/engine/simd/self_loops.hpp>
#include <dtre/engine/subject.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace dtre::detail {

struct position_classes {
    static constexpr std::size_t most = 32;

    simd::byte_ranges chunks[most / 16]; ///< The lanes past the pattern's length do not count.

    template <class Unit>
    [[nodiscard]] DTRE_INLINE constexpr bool hold(subject<Unit> text, std::size_t start, std::size_t length) const {
#if defined(DTRE_X86) || defined(DTRE_NEON)
        if (!std::is_constant_evaluated() && text.size - start >= most) {
            const std::uint64_t later = length > 16 ? chunks[1].outsiders(text.data + start + 16) << 16 : 0;
            return (chunks[0].outsiders(text.data + start) | later) << (64 - length) == 0;
        }
#endif
        bool inside = text.size - start >= length;
        for (std::size_t i = 0; inside && i < length; ++i)
            inside = chunks[i / 16].holds(static_cast<unsigned char>(text.data[start + i]), i % 16);
        return inside;
    }
};

template <class Unit>
DTRE_INLINE constexpr span find_by_positions(const prefilter& filter, const position_classes& classes,
                                             std::size_t length, subject<Unit> text, std::size_t from,
                                             filter_cursor& cursor) {
    for (std::size_t hit = from + filter.lead_min; (hit = cursor.next_hit(filter, text, hit)) != nowhere; ++hit)
        if (const std::size_t start = hit - filter.lead_min; classes.hold(text, start, length))
            return {start, start + length};
    return {};
}

} // namespace dtre::detail
