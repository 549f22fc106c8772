// The job that works out how the horizon is estimated, for one pattern or for all the rules of a set.
#pragma once

#include <dtre/engine/chunks/horizon.hpp>
#include <dtre/engine/search/lead.hpp>
#include <dtre/plan/chunks/open_attempts.hpp>
#include <dtre/plan/chunks/reading.hpp>
#include <dtre/plan/chunks/stages.hpp>
#include <dtre/plan/chunks/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// All of the plan but its estimate.
template <std::size_t Capacity>
constexpr horizon_plan plan_without_estimate(const parsed_pattern<Capacity>& pattern) {
    horizon_plan plan;
    plan.by_code_points = pattern.letters() != letter_kind::bytes;
    plan.has_keep = pattern.parser.has_keep;
    plan.margin = std::size_t{pattern.parser.reach} * (plan.by_code_points ? 4 : 1);
    plan.price = tuning::price_of_step + pattern.size().positions / tuning::positions_per_price_of_step;
    return plan;
}

template <std::size_t Capacity>
class outliner {
public:
    stage_planner<Capacity> walk;
    open_attempts_maker<Capacity> open_attempts;
    bool done = true;

    constexpr explicit outliner(text_shape shape) {
        read_.runs.shape = shape;
        plan_.has_estimate = true;
        plan_.price = 0;
        plan_.first_bytes = {};
    }

    constexpr outliner(const parsed_pattern<Capacity>& pattern, text_shape shape) : outliner(shape) { add(pattern); }

    /// `pattern` is as it was read, with its groups, and must last until the job is done again.
    constexpr void add(const parsed_pattern<Capacity>& pattern) {
        const horizon_plan own = plan_without_estimate(pattern);
        plan_.by_code_points = plan_.by_code_points || own.by_code_points;
        plan_.has_keep = plan_.has_keep || own.has_keep;
        plan_.margin = larger(plan_.margin, own.margin);
        plan_.price += own.price;
        pattern_ = &pattern;
        root_ = pattern.roots.at[0];
        read_.of.size = 0;
        read_.runs.by_code_points = own.by_code_points;
        walk.begin(root_, read_.runs);
        done = false;
    }

    /// Of the last pattern, once the job is done.
    [[nodiscard]] constexpr bool has_wide_loop() const { return read_.of.at[root_].has_wide; }

    /// `stages` is a copy of those of the `walk`. Whether it `is_open_ended` is said of the last pattern.
    [[nodiscard]] constexpr horizon_plan plan_with(const lead_stage* stages) const {
        horizon_plan whole = plan_;
        whole.stages = stages;
        whole.stage_count = walk.stages.size;
        return whole;
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return work_; }

    constexpr void step() {
        if (read_.of.size <= root_) {
            work_ += read_.take_next(*pattern_);
            if (read_.of.size > root_ && has_wide_loop()) open_attempts.begin(root_, pattern_->parser.uses_operators);
        } else if (!walk.is_done()) {
            work_ += walk.step(pattern_->parser.atoms.store.nodes, read_);
        } else if (!open_attempts.is_done()) {
            work_ += open_attempts.step(*pattern_, read_);
        } else {
            const reading& all = read_.of.at[root_];
            plan_.first_bytes = either(plan_.first_bytes, pattern_->size().min != 0 ? all.first_bytes : all_bytes);
            plan_.is_open_ended = all.is_open_ended && !pattern_->parser.uses_operators;
            done = true;
        }
    }

private:
    horizon_plan plan_;
    const parsed_pattern<Capacity>* pattern_ = nullptr;
    node_id root_ = zero_node;
    readings<Capacity> read_;
    std::uint64_t work_ = 0;
};

} // namespace DTRE_NAMESPACE::detail
