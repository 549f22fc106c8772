// Searches for a run of one class, such as `\w+`, `[a-z]{8,13}` or `\b\d{4}\b`, with no automaton at all. The class is
// turned into a bit mask, 64 bytes at a time, and the ends of runs are found by counting bits.
#pragma once

#include <dtre/engine/search/prefilter.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct run_shape {
    static constexpr std::uint32_t longest_min = 32;

    std::uint32_t min; ///< From 1 to `longest_min`.
    std::size_t max;
    bool opens;  ///< No member of the class may come just before a match.
    bool closes; ///< Nor just after it.
};

/// The block of text that the last match was in. The class is the one probe of `filter`, which must be exact.
class run_cursor {
public:
    template <class Unit>
    DTRE_INLINE constexpr span find(const prefilter& filter, const run_shape& shape, subject<Unit> text,
                                    std::size_t from) {
        for (;;) {
            const std::size_t start = next_start(filter, shape.min, text, from);
            if (start == nowhere) return {};
            const bool joined = shape.opens && start == from && from > 0 &&
                                filter.probes.probes[0].look_up(static_cast<unsigned char>(text.data[from - 1])) != 0;
            const std::size_t enough = shape.opens || shape.closes ? nowhere : shape.max;
            from = end_of_run(filter, text, start, enough);
            if (joined) continue;
            if (from - start <= shape.max) return {start, from};
            if (!shape.closes) return {start, start + shape.max};
            if (!shape.opens) return {from - shape.max, from};
        }
    }

private:
    simd::block members_{nowhere / 2, 0};
    std::uint64_t starts_ = 0; // The members that start a run of the least length, within the block.

    template <class Unit>
    DTRE_INLINE constexpr std::size_t next_start(const prefilter& filter, std::uint32_t min, subject<Unit> text,
                                                 std::size_t from) {
        if (from - members_.base < 64) {
            if (const std::uint64_t later = starts_ >> (from - members_.base); later != 0)
                return from + DTRE_LOWEST_BIT(later);
            from = larger(from, members_.base + 65 - min);
        }
        members_ = simd::find(filter.kernel, filter.probes, text.data, text.size, from, min);
        starts_ = simd::run_starts(members_.bits, min);
        return starts_ == 0 ? nowhere : members_.base + DTRE_LOWEST_BIT(starts_);
    }

    // Stops early, anywhere past `enough` members.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t end_of_run(const prefilter& filter, subject<Unit> text, std::size_t start,
                                                 std::size_t enough) const {
        std::uint64_t others = ~members_.bits >> (start - members_.base);
        std::size_t base = start;
        for (std::size_t next = members_.base + 64; others == 0; next += 64) {
            if (next - start > enough) return next;
            base = next;
            others = ~simd::find(filter.kernel, filter.probes, text.data, text.size, base, 0).bits;
        }
        return base + DTRE_LOWEST_BIT(others);
    }
};

} // namespace DTRE_NAMESPACE::detail
