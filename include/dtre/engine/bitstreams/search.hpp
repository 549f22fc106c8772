// Searches a text of any length with a program of bitstreams, whose idea is in program.hpp.
//
// They say at every position what can still match from there, so a match is read off with no choice undone and no
// letter read in vain. The cost is that of the rules for each word, whatever the text. That makes this the engine for
// what automata do badly: lookaheads, scans that would run far past their matches, and windows such as `a.{0,80}b`,
// whose deterministic automaton is huge.
#pragma once

#include <dtre/engine/bitstreams/cursors.hpp>
#include <dtre/engine/bitstreams/interpreter.hpp>
#include <dtre/engine/bitstreams/program.hpp>
#include <dtre/engine/bitstreams/window.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// For the programs that fit `usual_room`, and for those that fit `largest_room`.
inline constexpr bitstream_room usual_search_room{usual_room.masks, 384, 32};
inline constexpr bitstream_room largest_search_room{largest_room.masks, 1536, 24};

template <bitstream_room Room, letter_reader Reader, class Unit>
struct bitstream_searcher {
    bitstream_window<Room, Reader, Unit> window;

    /// The preferred match. It needs `slots` for all groups, whether they are wanted or not.
    template <bitstream_walker Walker>
    DTRE_INLINE constexpr span find(const Walker& walker, const search_plan& plan, scan_request request,
                                    filter_cursor& filter, std::size_t* slots) {
        std::size_t start = request.not_empty || plan.anchored ? nowhere : start_in_word(request.from);
        if (start == nowhere) start = find_start(plan, request, filter);
        if (start == nowhere || request.any) return {start, start};
        forget_skipped(window.program.shape, pinned(slots)); // G++ would warn of groups that the program does not have.
        window_cursor<decltype(window)> cursor(window, {start, window.text.size, nowhere, true, false});
        walker.walk(cursor, slots);
        return {start, cursor.position()};
    }

private:
    // The first start from `from` on in the same word, if the window has that.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t start_in_word(std::size_t from) const {
        const std::size_t left = window.text.size - from;
        if (left / 64 < window.first_word) return nowhere;
        const position_mask starts = window.of(left / 64)[window.program.moves[0].note] << (63 - left % 64);
        return starts != 0 ? from + leading_zeros(starts) : nowhere;
    }

    DTRE_OUTLINE constexpr std::size_t find_start(const search_plan& plan, scan_request request,
                                                  filter_cursor& filter) {
        const subject<Unit> text = window.text;
        for (std::size_t from = request.from; from <= text.size; from += (text.size - from) % 64 + 1) {
            if ((text.size - from) / 64 < window.first_word) {
                if (!plan.anchored && can_filter(plan.filter, text) && from >= filter.quiet_until)
                    if ((from = filter.skip(plan.filter, text, from)) == nowhere) return nowhere;
                window.move_to((text.size - from) / 64);
            }
            if (request.not_empty && from == request.from) window.forbid_end(from);
            const std::size_t start = start_in_word(from);
            if (plan.anchored) return start == from ? start : nowhere;
            if (start != nowhere) return start;
        }
        return nowhere;
    }
};

/// One copy of this serves all programs. `end` is as for the window.
template <bitstream_room Room, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr span search_by_interpreter(const bitstream_program& program, const Reader& reader,
                                                  subject<Unit> text, std::size_t end, const search_plan& plan,
                                                  scan_request request, filter_cursor& filter,
                                                  window_memory<Room>& memory, std::size_t* slots) {
    return bitstream_searcher<Room, Reader, Unit>{{program, interpret_word, reader, text, end, memory}}.find(
        program, plan, request, filter, slots);
}

} // namespace DTRE_NAMESPACE::detail
