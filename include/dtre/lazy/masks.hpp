// The program of position masks of a run-time pattern. It never changes, so all threads share it.
#pragma once

#include <dtre/engine/groups/mask_program.hpp>
#include <dtre/engine/groups/mask_search.hpp>
#include <dtre/engine/groups/masks.hpp>
#include <dtre/plan/masks.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <optional>

namespace DTRE_NAMESPACE::detail {

/// The interpreter pays for a whole word however short the text, with some three rounds if there is a loop, and a trail
/// pays for each unit. Costs are in rules, and were measured. A trail has first to be built, so it is taken only for a
/// clear gain.
inline std::size_t shortest_text_for_masks(const mask_shape& shape) {
    constexpr std::size_t trail_per_text = 80;
    constexpr std::size_t trail_per_unit = 3;
    const std::size_t cost = shape.masks * (shape.first_range != input::count ? 3U : 1U);
    return (cost - smaller(cost, trail_per_text)) / trail_per_unit;
}

class heap_masks {
public:
    heap_masks() = default;
    heap_masks(const heap_masks&) = delete;
    heap_masks& operator=(const heap_masks&) = delete;
    ~heap_masks() = default;

    void make(const parsed_pattern<on_heap>& pattern, match_end end) {
        const mask_plan<on_heap>& plan = plan_.emplace(choose_masks(pattern, end));
        program_ = {plan.shape,    plan.written.ranges.at, plan.written.rules.at, plan.written.stretch_ends.at,
                    plan.moves.at, plan.noted.at};
        is_short_ = simd::available && plan.is_short();
        shortest_ = is_short_ ? shortest_text_for_masks(plan.shape) : nowhere;
    }

    [[nodiscard]] bool is_possible() const { return plan_ && plan_->possible; }
    [[nodiscard]] bool is_short() const { return is_short_; }

    /// Whether the program is short, and a whole text of this size is not better left to a trail.
    [[nodiscard]] bool suits(std::size_t size) const { return size >= shortest_; }

    /// These three are for a short program.
    [[nodiscard]] quick_interpreter quick() const { return {program_}; }
    [[nodiscard]] mask_searcher searcher() const { return {&program_}; }

    template <letter_reader Reader, class Unit>
    void capture(const Reader& reader, subject<Unit> text, span match, std::size_t* slots) const {
        if (rigid_cursor cursor{match}; program_.shape.is_rigid)
            program_.walk(cursor, slots);
        else
            quick().capture(reader, text, match, slots);
    }

    /// For any program that is possible.
    [[nodiscard]] mask_interpreter<largest_room, true> any() const { return {program_}; }

private:
    std::optional<mask_plan<on_heap>> plan_;
    mask_program program_{};
    bool is_short_ = false;
    std::size_t shortest_ = nowhere;
};

} // namespace DTRE_NAMESPACE::detail
