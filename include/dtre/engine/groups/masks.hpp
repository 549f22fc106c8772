// Runs a program of position masks, whose idea is in mask_program.hpp: on a whole text, on a match that is known, or
// to find a match and its groups at once.
#pragma once

#include <dtre/engine/groups/mask_cursors.hpp>
#include <dtre/engine/groups/mask_inputs.hpp>
#include <dtre/engine/groups/mask_program.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// For the programs that are short enough to be the fastest way, and for all others.
inline constexpr mask_room usual_room{256, 1024, 256};
inline constexpr mask_room largest_room{1024, 1024, 64};

/// Something that makes the moves of a program.
template <class Walker>
concept mask_walker = requires(const Walker walker, rigid_cursor cursor, std::size_t* slots) {
    walker.walk(cursor, slots);
};

/// The answer to a request. If it depends on what lies past the horizon, there is no end, and no match starts before
/// the start.
template <mask_walker Walker, mask_cursor Cursor>
DTRE_INLINE constexpr span walk_masks(const mask_program& program, const Walker& walker, Cursor cursor,
                                      const mask_request& request, std::size_t* slots) {
    if (!request.anchored) cursor.seek(program.moves[0]);
    const std::size_t start = cursor.position();
    if (request.goes_on && start == request.horizon) return {start, nowhere};
    if (!cursor.has(program.moves[0])) return {};
    if (program.shape.skips_groups)
        forget_groups(slots, program.shape.groups);
    walker.walk(cursor, slots);
    return {start, request.goes_on && cursor.position() >= request.horizon ? nowhere : cursor.position()};
}

DTRE_INLINE constexpr bool fits_one_word(const mask_shape& shape, const mask_request& request) {
    return request.horizon - floor_of(shape, request) < 64;
}

template <mask_room Room, bool Fast, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr span run_on_many_words(const mask_program& program, note_taker take, const Reader& reader,
                                              subject<Unit> text, const mask_request& request, std::size_t* slots) {
    mask_notes<Room, Fast, Reader, Unit> notes(program, take, reader, text, request);
    return walk_masks(program, program, window_cursor<decltype(notes)>(notes, request), request, slots);
}

/// Answers requests with the interpreter. Unless it is to be `Fast`, it has one way for texts of all lengths.
template <mask_room Room, bool Fast>
struct mask_interpreter {
    const mask_program& program;

    template <letter_reader Reader, class Unit>
    DTRE_INLINE constexpr span run(const Reader& reader, subject<Unit> text, const mask_request& request,
                                   std::size_t* slots) const {
        if constexpr (Fast)
            if (fits_one_word(program.shape, request)) return run_on_one_word(program, reader, text, request, slots);
        return run_on_many_words<Room, Fast>(program, interpret_word, reader, text, request, slots);
    }

    template <letter_reader Reader, class Unit>
    DTRE_INLINE constexpr bool matches(const Reader& reader, subject<Unit> text, std::size_t* slots) const {
        return run(reader, text, {0, text.size, text.size, true, false}, slots).end != nowhere;
    }

    DTRE_INLINE constexpr void walk(rigid_cursor& cursor, std::size_t* slots) const { program.walk(cursor, slots); }

private:
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE static constexpr span run_on_one_word(const mask_program& program, const Reader& reader,
                                                       subject<Unit> text, const mask_request& request,
                                                       std::size_t* slots) {
        position_mask masks[Room.masks];
        read_inputs<true>(program, reader, text, request, 0, masks);
        program.evaluate(masks, lone_carries{masks[input::unseen]});
        return walk_masks(program, program, word_cursor({masks, masks, 0}, request), request, slots);
    }
};

/// A `mask_interpreter`, or the code for one pattern.
template <class Masks>
concept mask_runner =
    mask_walker<Masks> && requires(const Masks masks, byte_reader<std::uint8_t> reader, subject<char> text) {
        masks.program.shape;
        { masks.run(reader, text, mask_request{}, nullptr) } -> std::same_as<span>;
    };

/// Whether the pattern matches exactly `where`. If so, fills in `slots` from 2 on. A pattern that looks far ahead can
/// be asked only about a span that ends with the text.
template <mask_runner Masks, letter_reader Reader, class Unit>
DTRE_INLINE constexpr bool answer_exactly(const Masks& masks, const Reader& reader, subject<Unit> text, span where,
                                          std::size_t* slots) {
    const bool peeks = masks.program.shape.looks_ahead && where.end < text.size;
    return masks.run(reader, text, {where.start, where.end + (peeks ? 1 : 0), where.end, true, false}, slots).end !=
           nowhere;
}

/// The same for a match that is known.
template <mask_runner Masks, letter_reader Reader, class Unit>
DTRE_INLINE constexpr void capture_by_masks(const Masks& masks, const Reader& reader, subject<Unit> text, span match,
                                            std::size_t* slots) {
    if (rigid_cursor cursor{match}; masks.program.shape.is_rigid)
        masks.walk(cursor, slots);
    else
        answer_exactly(masks, reader, text, match, slots);
}

/// Looks for a match and its groups through a window at a time, and widens that while the match may run out of it.
/// Gives up, as `walk_masks` does, if that would be more than a constant cost for each match.
template <mask_runner Masks, letter_reader Reader, class Unit>
DTRE_INLINE constexpr span search_by_masks(const Masks& masks, const Reader& reader, subject<Unit> text,
                                           const search_plan& plan, scan_request request, filter_cursor& cursor,
                                           std::size_t* slots) {
    constexpr std::size_t narrowest = 64;
    constexpr std::size_t widest = 1024;
    const mask_shape& shape = masks.program.shape;
    std::size_t from = request.from;
    for (std::size_t width = shape.looks_far_ahead ? widest : narrowest; width <= widest;) {
        if (is_worth_filtering(plan.filter, text) && from >= cursor.quiet_until) {
            if ((from = cursor.skip(plan.filter, text, from)) == nowhere) return {};
            from = reader.align(text, from);
        }
        const std::size_t horizon = smaller(text.size, from + width - 2);
        if (shape.looks_far_ahead && horizon != text.size) break;
        const span found = masks.run(reader, text, {from, horizon, nowhere, plan.anchored, horizon != text.size}, slots);
        if (found.end == request.from && request.not_empty) break;
        if (found.end != nowhere || found.start == nowhere) return found;
        if (found.start - from < width / 4) width *= 4;
        from = reader.align(text, found.start);
    }
    return {from, nowhere};
}

} // namespace DTRE_NAMESPACE::detail
