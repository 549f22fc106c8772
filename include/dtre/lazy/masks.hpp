// The program of position masks of a run-time pattern. It never changes, so all threads share it.
#pragma once

#include <dtre/engine/groups/mask_program.hpp>
#include <dtre/engine/groups/masks.hpp>
#include <dtre/plan/masks.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdlib>
#include <optional>

namespace DTRE_NAMESPACE::detail {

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
        is_short_ = simd::available && plan.is_short() && !std::getenv("TRAIL");
    }

    [[nodiscard]] bool is_possible() const { return plan_ && plan_->possible; }
    [[nodiscard]] bool is_short() const { return is_short_; }
    [[nodiscard]] bool suits(std::size_t) const { return is_short_; }

    /// For a short program,
    [[nodiscard]] mask_interpreter<usual_room, true> quick() const { return {program_}; }

    /// and for any that is possible.
    [[nodiscard]] mask_interpreter<largest_room, true> any() const { return {program_}; }

private:
    std::optional<mask_plan<on_heap>> plan_;
    mask_program program_{};
    bool is_short_ = false;
};

} // namespace DTRE_NAMESPACE::detail
