// A small automaton, with which edit_marks.hpp rules out most of the places where an approximate match might start.
#pragma once

#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

/// A class of bytes, as in a probe.
struct alignas(64) edit_label {
    lanes low;
    lanes high;
};

struct edit_arc {
    std::uint16_t label;
    std::uint16_t target;
};

/// The places from `first` up to `last`, in up to eight windows that start `stride` apart. For each number of edits, a
/// window has a bit for each place that fails. Only the windows in use are written.
struct marked_places {
    std::size_t first;
    std::size_t last;
    std::size_t stride;
    std::uint64_t fails[8][8];

    /// The first from `place` on that passes, or `last`.
    [[nodiscard]] std::size_t next(std::size_t place, std::uint32_t edits) const {
        const std::uint64_t* window = fails[edits];
        for (std::size_t start = first; start < last; start += stride, ++window) {
            const std::size_t behind = larger(place, start) - start;
            if (behind >= stride) continue;
            if (const std::uint64_t bits = (~*window & low_bits(stride)) >> behind; bits != 0)
                return smaller(start + behind + DTRE_LOWEST_BIT(bits), last);
        }
        return last;
    }
};

struct edit_request {
    static constexpr std::size_t reach = 192; ///< No byte this far past `stop` is read.

    const unsigned char* text;
    std::size_t size;
    std::size_t from;
    std::size_t stop; ///< No place from here on is of interest.
    std::uint32_t edits;
    std::uint64_t* room;
};

struct edit_filter;
using edit_kernel = void (*)(const edit_filter&, const edit_request&, marked_places&);

/// State 0 always succeeds. An arc leads to a lower state, unless it loops or closes a cycle.
struct edit_filter {
    std::uint32_t label_count = 0;
    std::uint32_t states = 0;
    std::uint32_t arc_count = 0;
    std::uint32_t levels = 0;       ///< The kernel works with each number of edits below this.
    std::uint32_t useful_edits = 0; ///< It serves for fewer than this.
    std::uint32_t shortest = 0;     ///< No way through it has fewer letters.
    std::uint32_t stride = 0;       ///< From one window to the next, or zero if there are loops or cycles.
    std::uint32_t first_cyclic = 0; ///< No state below this one leads to a cycle.

    const edit_label* labels = nullptr;
    const edit_arc* arcs = nullptr;
    const std::uint32_t* rows = nullptr; ///< The arcs of state s start at `rows[s]`. The entries come after the last.
    edit_kernel mark = nullptr;

    [[nodiscard]] constexpr edit_filter with(const edit_label* its_labels, const edit_arc* its_arcs,
                                             const std::uint32_t* its_rows, edit_kernel its_kernel) const {
        return {label_count, states,       arc_count,  levels,   useful_edits, shortest,
                stride,      first_cyclic, its_labels, its_arcs, its_rows,     its_kernel};
    }

    /// How much room the masks take.
    [[nodiscard]] constexpr std::size_t words() const {
        return stride != 0 ? 8 * (label_count + std::size_t{states} * levels)
                           : label_count + 4 * std::size_t{states} * levels;
    }
};

} // namespace DTRE_NAMESPACE::detail::simd
