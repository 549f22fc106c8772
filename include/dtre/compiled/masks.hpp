// The program of position masks of a compile-time pattern: frozen, and if it is short, unrolled into code of its own.
//
// Each rule and each move becomes one inlined call with constant arguments. Those calls are templates of the kind of
// step only, so patterns share them, and the optimiser keeps the masks in registers.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/groups/mask_search.hpp>
#include <dtre/engine/groups/masks.hpp>
#include <dtre/plan/masks.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/text/subject.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, match_end End>
struct masks_start {
    static constexpr auto job() { return choose_masks(finished<Source>::job, End); }
};

template <pattern_source Source, match_end End>
consteval bool has_short_masks() {
    if constexpr (may_be_short(finished<Source>::job)) return constant_of<masks_start<Source, End>>.is_short();
    return false;
}

template <pattern_source Source, match_end End>
struct frozen_masks {
    static constexpr const auto& plan = constant_of<masks_start<Source, End>>;
    static constexpr mask_shape shape = plan.shape;

    static constexpr auto ranges = freeze<simd::marked_range, plan.written.ranges.size>(plan.written.ranges);
    static constexpr auto rules = freeze<mask_rule, plan.written.rules.size>(plan.written.rules);
    static constexpr auto stretch_ends = freeze<std::uint16_t, shape.stretches>(plan.written.stretch_ends);
    static constexpr auto moves = freeze<mask_move, shape.moves>(plan.moves);
    static constexpr auto noted = freeze<mask_id, shape.notes>(plan.noted);
    static constexpr mask_program program{shape, ranges.at, rules.at, stretch_ends.at, moves.at, noted.at};
};

/// The code for one short program.
template <pattern_source Source, match_end End>
class unrolled_masks {
    using frozen = frozen_masks<Source, End>;
    static constexpr mask_shape shape = frozen::shape;

public:
    static constexpr mask_program program{shape, frozen::ranges.at, nullptr, nullptr, frozen::moves.at, nullptr};

    /// As for `mask_interpreter`.
    template <letter_reader Reader, class Unit>
    static constexpr bool matches(const Reader& reader, subject<Unit> text, std::size_t* slots) {
        if (text.size >= 64)
            return quick_interpreter::run_on_many_words(program, take_notes, reader, text, whole_request(text.size), slots).start != nowhere;
        const mask_request request = whole_request(text.size);
        position_mask inputs[shape.first_result];
        position_mask notes[shape.notes];
        read_inputs<true>(program, reader, text, request, 0, inputs);
        evaluate(inputs, lone_carries{0}, notes, stretches{}, std::make_index_sequence<shape.notes>{});
        word_cursor<> cursor(notes, request);
        if (!cursor.has(frozen::moves.at[0])) return false;
        walk(cursor, slots);
        return true;
    }

    static constexpr void take_notes(const mask_program& /*program*/, position_mask* inputs, chained_carries carries,
                                     position_mask* notes) {
        evaluate(inputs, carries, notes, stretches{}, std::make_index_sequence<shape.notes>{});
    }

    static constexpr span walk_word(const mask_program& /*program*/, const position_mask* notes,
                                    const mask_request& request, std::size_t* slots) {
        if constexpr (!shape.is_flat) forget_skipped(shape, slots);
        return walk_masks(program, unrolled_masks{}, word_cursor<>(notes, request), request, slots);
    }

    template <mask_cursor Cursor>
    DTRE_INLINE static constexpr void walk(Cursor& cursor, std::size_t* slots) {
        if constexpr (shape.is_flat && flat_cursor<Cursor>) {
            make_all_moves(cursor, slots, std::make_index_sequence<shape.moves - 1>{});
        } else {
            std::size_t next = follow(frozen::moves.at[0].way, cursor, slots);
            do make_moves(next, cursor, slots, std::make_index_sequence<shape.moves - 1>{});
            while (shape.cycles && next != 0 && cursor.is_inside());
        }
    }

private:
    using stretches = std::make_index_sequence<shape.stretches>;

    static consteval std::size_t start_of(std::size_t stretch) {
        return stretch == 0 ? 0 : frozen::stretch_ends.at[stretch - 1];
    }

    // The results are apart from the inputs, whose address is known elsewhere, so that they can stay in registers.
    template <carry_source Carries, std::size_t... Stretch, std::size_t... Note>
    DTRE_INLINE static constexpr void evaluate(position_mask* inputs, [[maybe_unused]] const Carries& carries,
                                               position_mask* notes, std::index_sequence<Stretch...> /*stretches*/,
                                               std::index_sequence<Note...> /*notes*/) {
        position_mask results[shape.masks];
        (repeat<start_of(Stretch)>(inputs, results, carries, std::make_index_sequence<start_of(Stretch + 1) - start_of(Stretch)>{}),
         ...);
        ((notes[Note] = (frozen::noted.at[Note] < shape.first_result ? inputs : results)[frozen::noted.at[Note]]), ...);
    }

    template <std::size_t First, carry_source Carries, std::size_t... Index>
    DTRE_INLINE static constexpr void repeat(position_mask* inputs, position_mask* results, const Carries& carries,
                                             std::index_sequence<Index...> /*stretch*/) {
        constexpr const mask_rule* rules = frozen::rules.at + First;
        constexpr std::size_t first = shape.first_result;
        position_mask change = 0;
        do {
            change = 0;
            ((results[first + First + Index] = apply_rule<rules[Index].op>(
                  (rules[Index].a < first ? inputs : results)[rules[Index].a],
                  (rules[Index].b < first ? inputs : results)[rules[Index].b], first + First + Index, carries, change)),
             ...);
        } while (change != 0);
    }

    template <flat_cursor Cursor, std::size_t... Index>
    DTRE_INLINE static constexpr void make_all_moves(Cursor& cursor, std::size_t* slots,
                                                     std::index_sequence<Index...> /*all*/) {
        constexpr std::size_t top = sizeof...(Index);
        constexpr const mask_move* moves = frozen::moves.at;
        std::size_t dues[top + 1]{};
        // Knowing what the slots hold, the optimiser need not read them. Most of these stores then vanish too.
        DTRE_UNROLL(32)
        for (std::size_t slot = 2; slot < 2 * std::size_t{shape.groups} + 2; ++slot) slots[slot] = nowhere;
        dues[follow(moves[0].way, cursor, slots)] = ~std::size_t{0};
        (make_move_if<moves[top - Index].kind>(dues[top - Index], moves[top - Index], cursor, slots, dues), ...);
    }

    // A move leads to a lower number, unless it begins another pass of a loop.
    template <mask_cursor Cursor, std::size_t... Index>
    DTRE_INLINE static constexpr void make_moves([[maybe_unused]] std::size_t& next, [[maybe_unused]] Cursor& cursor,
                                                 [[maybe_unused]] std::size_t* slots,
                                                 std::index_sequence<Index...> /*all*/) {
        [[maybe_unused]] constexpr std::size_t top = sizeof...(Index);
        [[maybe_unused]] constexpr const mask_move* moves = frozen::moves.at;
        ((next == top - Index ? void(next = make_move<moves[top - Index].kind>(moves[top - Index], cursor, slots))
                              : void()),
         ...);
    }
};

/// Masks need the classes of letters only to fold code points.
template <pattern_source Source, bool Small>
inline constexpr auto mask_reader = [] {
    if constexpr (finished<Source>::job.letters() == letter_kind::bytes)
        return byte_reader<std::uint8_t>{};
    else
        return frozen_classes<Source, Small>::reader;
}();

/// The least stack that will do, for `prefer_size`. Sizes are rounded up, so that patterns share the interpreter.
template <pattern_source Source, match_end End>
inline constexpr mask_room least_room{std::bit_ceil(larger<std::size_t>(frozen_masks<Source, End>::shape.masks, 64)),
                                      std::bit_ceil(larger<std::size_t>(frozen_masks<Source, End>::shape.masks, 64)), 16};

template <pattern_source Source, bool Small, match_end End>
consteval auto mask_interpreter_of() {
    using frozen = frozen_masks<Source, End>;
    if constexpr (Small)
        return mask_interpreter<least_room<Source, End>, false>{frozen::program};
    else
        return mask_interpreter<largest_room, true>{frozen::program};
}

template <pattern_source Source>
inline constexpr mask_searcher mask_searcher_of{&unrolled_masks<Source, match_end::open>::program,
                                                unrolled_masks<Source, match_end::open>::take_notes,
                                                unrolled_masks<Source, match_end::open>::walk_word};

/// Whether the whole text matches. If so, fills in `slots`, in which no group must have a place yet.
template <pattern_source Source, bool Small, class Unit>
DTRE_INLINE constexpr bool match_by_masks(subject<Unit> text, std::size_t* slots) {
    if constexpr (!Small && frozen_masks<Source, match_end::known>::plan.is_short())
        return unrolled_masks<Source, match_end::known>::matches(mask_reader<Source, Small>, text, slots);
    else
        return mask_interpreter_of<Source, Small, match_end::known>().matches(mask_reader<Source, Small>, text, slots);
}

/// Fills in `slots` from 2 on, for a match that is known.
template <pattern_source Source, bool Small, class Unit>
DTRE_INLINE constexpr void capture_by_masks(subject<Unit> text, span match, std::size_t* slots) {
    using frozen = frozen_masks<Source, match_end::open>;
    if constexpr (Small || !frozen::plan.is_short()) {
        mask_interpreter_of<Source, Small, match_end::open>().capture(mask_reader<Source, Small>, text, match, slots);
    } else if constexpr (frozen::shape.is_rigid) {
        rigid_cursor cursor{match};
        unrolled_masks<Source, match_end::open>::walk(cursor, slots);
    } else {
        mask_searcher_of<Source>.capture(mask_reader<Source, Small>, text, match, slots);
    }
}

} // namespace DTRE_NAMESPACE::detail
