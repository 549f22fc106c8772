// The mode that a lexer is in, and those that it will go back to.
#pragma once

#include <dtre/compiled/tables.hpp>
#include <dtre/engine/tokens/effects.hpp>
#include <dtre/lexer/rule_list.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/values/token.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// `List` is a `rule_list`.
template <class List, std::size_t Depth = List::depth>
class mode_stack {
public:
    constexpr mode_stack() { outer_[0] = outer_[Depth + 1] = wall; }
    constexpr explicit mode_stack(typename List::mode_type first) : mode_stack() {
        mode_ = static_cast<std::uint8_t>(List::modes.find(first));
    }

    [[nodiscard]] constexpr typename List::mode_type mode() const { return List::modes.names[index()]; }

    /// How many pushes are open.
    [[nodiscard]] constexpr std::size_t depth() const { return Depth == 0 ? 0 : depth_; }

    // The other members are not for users.

    [[nodiscard]] constexpr bool is_known() const { return mode_ < List::modes.count; }
    [[nodiscard]] DTRE_INLINE constexpr std::size_t index() const { return List::modes.count == 1 ? 0 : mode_; }

    /// Does the action of an outcome and returns that, or else returns the error.
    DTRE_INLINE constexpr std::size_t act(std::size_t outcome) {
        if constexpr (List::modes.has_actions) {
            const rule_effect& effect = List::modes.effects[outcome];
            if (effect.action == mode_action::stay) return outcome;
            if (effect.action == mode_action::pop) {
                if (depth() == 0) return List::outcome_of(token_error::nothing_to_pop);
                mode_ = outer_[depth_--];
                return outcome;
            }
            if (effect.action == mode_action::push) {
                if (depth() == Depth) return List::outcome_of(token_error::too_deep);
                outer_[++depth_] = mode_;
            }
            mode_ = effect.next_mode;
        }
        return outcome;
    }

    /// Does the action of a rule if the stack holds the likely mode already, which a push mostly finds there from the
    /// last time. A processor cannot foresee where brackets come, so no action has a branch of its own here.
    DTRE_INLINE constexpr bool acts_as_guessed(std::size_t rule) {
        if constexpr (List::modes.has_actions) {
            const likely_step& step = likely_steps.at[rule];
            if (outer_[(depth_ & step.depth_mask) + step.offset] != step.outer_mode) [[unlikely]]
                return false;
            depth_ += step.deepens;
            mode_ = step.next_mode;
        }
        return true;
    }

    /// At the end of the text: whether a mode was left open, which is said only once.
    constexpr bool close_all() {
        const bool was_open = depth() != 0;
        depth_ = 0;
        return was_open;
    }

private:
    static constexpr std::uint8_t wall = 0xFF; // The number of no mode, before the first place and after the last.

    // A rule that leaves the stack alone looks at the first wall.
    struct alignas(16) likely_step {
        std::uint32_t depth_mask = 0;
        std::uint32_t offset = 0;
        std::uint32_t deepens = 0;
        std::uint8_t outer_mode = wall;
        std::uint8_t next_mode = 0;
    };

    static constexpr auto likely_steps = [] {
        frozen<likely_step, List::count> steps{};
        for (std::size_t rule = 0; rule < List::count; ++rule) {
            const rule_effect effect = List::modes.effects[rule];
            if (effect.action == mode_action::push) steps.at[rule] = {~0U, 1, 1, List::modes.of_rule[rule]};
            if (effect.action == mode_action::pop) steps.at[rule] = {~0U, 0, ~0U, effect.next_mode};
            steps.at[rule].next_mode = effect.next_mode;
        }
        return steps;
    }();

    std::uint8_t outer_[Depth + 2]{};
    std::uint8_t mode_ = 0;
    std::uint32_t depth_ = 0;
};

} // namespace DTRE_NAMESPACE::detail
