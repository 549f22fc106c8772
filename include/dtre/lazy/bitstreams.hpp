// The programs of bitstreams of a run-time pattern. They never change, so all threads share them.
#pragma once

#include <dtre/engine/bitstreams/interpreter.hpp>
#include <dtre/engine/bitstreams/program.hpp>
#include <dtre/engine/bitstreams/search.hpp>
#include <dtre/engine/bitstreams/short_search.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/plan/bitstreams/translator.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The interpreter pays for a whole word however short the text, and a tagged DFA pays for each unit. That has first to
/// be built, so it is taken only for a clear gain.
inline std::size_t shortest_text_for(const bitstream_shape& shape) {
    const std::size_t cost = shape.masks * (shape.first_range != input::count ? tuning::rounds_of_loop : 1);
    return (cost - smaller(cost, tuning::tagged_cost_per_text)) / tuning::tagged_cost_per_unit;
}

inline constexpr bitstream_room heap_search_room{tuning::most_heap_bitstreams, on_heap, 32};

template <>
struct window_arrays<heap_search_room> {
    std::uint32_t note_count = 0;
    position_mask* notes = nullptr;
    std::uint8_t* carries = nullptr;
    position_mask* masks[2]{};
    checkpoints<packed_carries<heap_search_room.masks>, heap_search_room.checkpoints> saved;
    buffer<position_mask, on_heap> words;
    buffer<std::uint8_t, on_heap> bytes;

    /// Not in the middle of a text.
    void make_room(std::uint32_t count) {
        if (count == note_count) return;
        note_count = 0;
        words.extend(2 * count);
        bytes.extend(count * std::uint32_t{sizeof(position_mask)});
        notes = words.at;
        masks[0] = notes + count;
        masks[1] = masks[0] + count / 2;
        carries = bytes.at;
        note_count = count;
    }
};

class heap_bitstreams {
public:
    heap_bitstreams(const parsed_pattern<on_heap>& pattern, match_end end) {
        bitstream_plan<on_heap> plan =
            plan_bitstreams(pattern, end, pattern.parser.looks_far_ahead ? heap_search_room.masks : largest_room.masks);
        is_possible_ = plan.possible;
        if (!is_possible_) return;
        program_ = {plan.shape,
                    keep(ranges_, plan.written.ranges),
                    keep(lagged_, plan.written.lagged),
                    keep(rules_, plan.written.rules),
                    keep(stretch_ends_, plan.written.stretch_ends),
                    keep(moves_, plan.moves),
                    keep(noted_, plan.noted)};
        is_short_ = simd::available && plan.is_short();
        shortest_ = is_short_ ? shortest_text_for(plan.shape) : nowhere;
    }

    heap_bitstreams(const heap_bitstreams&) = delete;
    heap_bitstreams& operator=(const heap_bitstreams&) = delete;
    ~heap_bitstreams() = default;

    [[nodiscard]] bool is_possible() const { return is_possible_; }
    [[nodiscard]] const bitstream_program& program() const { return program_; }
    [[nodiscard]] bool is_short() const { return is_short_; }

    /// Whether the program is short, and a whole text of this size is not better left to a tagged DFA.
    [[nodiscard]] bool suits(std::size_t size) const { return size >= shortest_; }

    /// These three are for a short program.
    [[nodiscard]] quick_interpreter quick() const { return {program_}; }
    [[nodiscard]] short_searcher searcher() const { return {&program_}; }

    template <letter_reader Reader, class Unit>
    void capture(const Reader& reader, subject<Unit> text, span match, std::size_t* slots) const {
        if (rigid_cursor cursor{match}; program_.shape.is_rigid)
            program_.walk(cursor, slots);
        else
            quick().capture(reader, text, match, slots);
    }

private:
    bitstream_program program_{};
    bool is_possible_ = false;
    bool is_short_ = false;
    std::size_t shortest_ = nowhere;
    buffer<simd::marked_range, on_heap> ranges_;
    buffer<lagged_input, on_heap> lagged_;
    buffer<bitstream_rule, on_heap> rules_;
    buffer<std::uint16_t, on_heap> stretch_ends_;
    buffer<bitstream_move, on_heap> moves_;
    buffer<mask_id, on_heap> noted_;
};

/// Each is made when it is first needed.
class lazy_bitstreams {
public:
    explicit lazy_bitstreams(const kept_pattern& pattern) : pattern_(pattern) {}

    [[nodiscard]] DTRE_INLINE const heap_bitstreams& of(match_end end) const {
        return made_[static_cast<std::size_t>(end)].get_from(
            [this, end] { return heap_bitstreams(pattern_.unabridged().pattern, end); });
    }

    /// As in `rival_prices`. Only short ones are built just to be asked.
    [[nodiscard]] DTRE_OUTLINE std::size_t price() const {
        const std::size_t positions = pattern_.abridged().size().positions;
        if (positions > tuning::most_short_bitstreams / 2 || !of(match_end::open).is_possible())
            return tuning::dfa_price + 5 * positions / tuning::masks_per_bitstream_price;
        return price_of(of(match_end::open).program().shape, tuning::masks_per_bitstream_price);
    }

private:
    const kept_pattern& pattern_;
    made_once<heap_bitstreams> made_[2];
};

} // namespace DTRE_NAMESPACE::detail
