// Finds a match and its groups at once, with a short program of bitstreams that has no far lookahead.
//
// It looks through a view of one word, and takes whatever lies past that to be viable. A match that ends inside the
// view is then the right one, and the masks serve all the matches that follow in the same word. If a match runs out
// of the view, a wider one is tried, and in the end the DFAs take over, so that each match costs a bounded waste.
#pragma once

#include <dtre/engine/bitstreams/cursors.hpp>
#include <dtre/engine/bitstreams/inputs.hpp>
#include <dtre/engine/bitstreams/interpreter.hpp>
#include <dtre/engine/bitstreams/program.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// The notes of the last word that a search has looked at. A copy starts without them, which is cheaper.
struct noted_word {
    std::size_t horizon = 0; ///< It serves the searches that start before this.
    position_mask notes[most_short_moves];

    DTRE_INLINE constexpr noted_word() {
        for (std::size_t i = 0; std::is_constant_evaluated() && i < most_short_moves; ++i) notes[i] = 0;
    }
    constexpr noted_word(const noted_word& /*other*/) : noted_word() {}
    constexpr ~noted_word() = default;

    constexpr noted_word& operator=(const noted_word& /*other*/) { // NOLINT(bugprone-unhandled-self-assignment)
        horizon = 0;
        return *this;
    }
};

/// Does what `walk_bitstreams` does, on the notes of one word.
using word_walker = span (*)(const bitstream_program& program, const position_mask* notes,
                             const bitstream_request& request, std::size_t* slots);

constexpr span interpret_moves(const bitstream_program& program, const position_mask* notes,
                               const bitstream_request& request, std::size_t* slots) {
    forget_skipped(program.shape, slots);
    return walk_bitstreams(program, program, word_cursor<>(notes, request), request, slots);
}

/// The carries into the last word of a view: from a text that ends there, and from one that goes on.
inline constexpr auto outer_carries = [] {
    struct {
        std::uint8_t of[2][usual_room.masks];
    } rows{};
    for (std::uint8_t& carry : rows.of[1]) carry = 1;
    return rows;
}();

/// One copy of the search serves all patterns. Only the two steps that it calls may be code for one of them.
struct short_searcher {
    const bitstream_program* program;
    note_taker take = interpret_word;
    word_walker walk = interpret_moves;

    /// Gives up as `walk_bitstreams` does.
    template <letter_reader Reader, class Unit>
    DTRE_INLINE constexpr span find(const Reader& reader, subject<Unit> text, const search_plan& plan,
                                    scan_request request, filter_cursor& cursor, noted_word& word,
                                    std::size_t* slots) const {
        span found = undecided_from(request.from);
        if (request.from < word.horizon) found = find_in(word, text, plan, request.from, slots);
        if (!is_decided(found)) found = find_afresh(reader, text, plan, found.start, cursor, word, slots);
        return found.end == request.from && request.not_empty ? undecided_from(request.from) : found;
    }

    /// The same within a word that reaches past `from`. The match may be empty.
    template <class Unit>
    DTRE_INLINE constexpr span find_in(const noted_word& word, subject<Unit> text, const search_plan& plan,
                                       std::size_t from, std::size_t* slots) const {
        return walk(*program, word.notes, view(plan, text, from, word.horizon), slots);
    }

    /// Fills in the groups of a match that is known.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE constexpr void capture(const Reader& reader, subject<Unit> text, span match,
                                        std::size_t* slots) const {
        // The interpreter makes the same request, but a shared helper was measured to slow clang's code by a tenth.
        const bool peeks = program->shape.looks_ahead && match.end < text.size;
        const bitstream_request request{match.start, match.end + (peeks ? 1 : 0), match.end, true, false};
        noted_word word;
        run(reader, text, request, word, slots);
    }

private:
    template <class Unit>
    DTRE_INLINE static constexpr bitstream_request view(const search_plan& plan, subject<Unit> text, std::size_t from,
                                                        std::size_t horizon) {
        return {from, horizon, nowhere, plan.anchored, horizon != text.size};
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE constexpr span find_afresh(const Reader& reader, subject<Unit> text, const search_plan& plan,
                                            std::size_t from, filter_cursor& cursor, noted_word& word,
                                            std::size_t* slots) const {
        for (std::size_t width = tuning::narrowest_view; width <= tuning::widest_view;) {
            if (can_filter(plan.filter, text) && from >= cursor.quiet_until)
                if ((from = cursor.skip(plan.filter, text, from)) == nowhere) return {};
            from = reader.align(text, from);
            const std::size_t horizon = smaller(text.size, from + width - 2);
            const span found = run(reader, text, view(plan, text, from, horizon), word, slots);
            if (is_decided(found)) return found;
            if (found.start - from < width / 4) width *= 4;
            from = found.start;
        }
        return undecided_from(reader.align(text, from));
    }

    template <letter_reader Reader, class Unit>
    DTRE_INLINE constexpr span run(const Reader& reader, subject<Unit> text, const bitstream_request& request,
                                   noted_word& word, std::size_t* slots) const {
        if (!fits_one_word(program->shape, request)) {
            forget_skipped(program->shape, slots);
            return quick_interpreter::run_on_many_words(*program, take, reader, text, request, slots);
        }
        position_mask masks[usual_room.masks];
        std::uint8_t unused[usual_room.masks];
        read_inputs<true>(*program, reader, text, request, 0, masks);
        take(*program, masks, {outer_carries.of[request.goes_on ? 1 : 0], unused}, word.notes);
        word.horizon = request.horizon;
        return walk(*program, word.notes, request, slots);
    }
};

} // namespace DTRE_NAMESPACE::detail
