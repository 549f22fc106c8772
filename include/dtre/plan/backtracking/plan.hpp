// The instructions of the backtracker as translator.hpp leaves them, and what can then be said of their runs.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/plan/backtracking/skipped_sets.hpp>
#include <dtre/plan/backtracking/starts.hpp>
#include <dtre/plan/backtracking/worst_case.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class backtracking_use : std::uint8_t {
    search,
    whole, ///< A match ends with the text, which leaves its last runs no choice.
    memo,  ///< Forks take the place of runs.
};

/// What the translator leaves in a run that may get a note.
inline constexpr std::uint8_t note_outside_loops = 0;
inline constexpr std::uint8_t note_in_loop = 1;

template <std::size_t Capacity>
class backtracking_plan {
public:
    buffer<instruction, Capacity> code;
    skipped_sets<Capacity> bytes;
    backtracking_shape shape{};
    bool possible = false;

    constexpr void finish(const parsed_pattern<Capacity>& pattern, backtracking_use use) {
        const std::uint32_t opening = opening_run();
        shape.opens_with_run = code.at[opening].note == note_outside_loops &&
                               code.at[opening].max == instruction::endless && !is_last(code.at[opening]);
        shape.notes = shape.opens_with_run ? 1 : 0;
        std::size_t stacked = 0;
        for (std::uint32_t i = 0; i < code.size; ++i) {
            instruction& here = code.at[i];
            if (here.op != opcode::literal) here.then = code.at[here.next].first;
            if (here.op == opcode::fork) finish_fork(here, code.at[here.other]);
            if (here.op >= opcode::possessive && here.op <= opcode::lazy)
                finish_run(pattern, here, i == opening && shape.opens_with_run);
            if (is_choice(pattern, here)) ++shape.choices;
            if (here.op == opcode::tag) ++stacked;
        }
        shape.groups = pattern.parser.groups.count;
        shape.positions = pattern.size().positions;
        if (use == backtracking_use::whole) {
            if (shape.choices == 0) shape.notes = 0;
            shape.is_bounded = shape.choices == 0 || has_only_last_choice();
        } else {
            find_starts(pattern);
            shape.is_bounded = shape.choices + stacked < tuning::most_open_choices && has_bounded_attempts(pattern);
        }
        possible = true;
    }

private:
    [[nodiscard]] constexpr bool is_choice(const parsed_pattern<Capacity>& pattern, const instruction& here) const {
        if (here.op == opcode::fork) return pattern.classes.blocks != 1 || (here.then & here.members) != 0;
        return here.op == opcode::greedy || here.op == opcode::lazy || here.op == opcode::look ||
               here.op == opcode::not_look;
    }

    // As in `(.*)\.txt`: each end of the run is tried once, with a fixed number of letters.
    [[nodiscard]] constexpr bool has_only_last_choice() const {
        std::uint32_t passed = 0;
        for (std::uint32_t i = 0; code.at[i].op != opcode::accept; i = code.at[i].next) {
            const opcode what = code.at[i].op;
            if (what == opcode::greedy || what == opcode::lazy) ++passed;
            if ((what > opcode::boundary && what != opcode::pass) ||
                (passed != 0 && what == opcode::possessive && code.at[i].max != code.at[i].min))
                return false;
        }
        return passed == 1;
    }

    constexpr void find_starts(const parsed_pattern<Capacity>& pattern) {
        const label_set letters = pattern.classes.all(0) & ~label_set{1};
        start_finder<Capacity> finder(code, letters);
        const label_set first = finder.first_after(letters);
        if (finder.divider != letters) shape.divider = finder.divider;
        for (std::size_t is_member = 0; is_member < 2; ++is_member) {
            const label_set kind = shape.divider == 0 ? letters
                                   : is_member != 0   ? shape.divider
                                                      : letters & ~shape.divider;
            const label_set after = shape.divider == 0 ? first : finder.first_after(kind);
            shape.starts[is_member] = {after, bytes.number_of(pattern, kind & ~after, skipping::forwards)};
        }
    }

    static constexpr void finish_fork(instruction& fork, const instruction& other) {
        fork.members = other.first;
        fork.max = other.op == opcode::fork && other.slot == 0 ? 1 : 0;
    }

    constexpr void finish_run(const parsed_pattern<Capacity>& pattern, instruction& run, bool is_opening) {
        const bool is_endless = run.max == instruction::endless;
        const skipping how = !is_endless || run.min > 1 ? skipping::counted : skipping::forwards;
        const label_set follow = follow_within(run);
        const bool is_final = is_last(run);
        if ((run.op >= opcode::greedy && pattern.classes.blocks == 1 && (follow & run.members) == 0) ||
            (run.op == opcode::greedy && is_final))
            run.op = opcode::possessive;
        if (run.op >= opcode::greedy && is_endless && (run.members & ~follow) == 0 && ~follow != 0)
            shape.tries_every_end = true;
        if (run.note != instruction::none && !is_opening)
            run.note = is_final || shape.notes == most_run_notes ? instruction::none
                                                                 : static_cast<std::uint8_t>(shape.notes++);
        if (run.max == 1) return;
        if (run.op != opcode::lazy || run.min > 1) run.taken = bytes.number_of(pattern, run.members, how);
        if (run.op == opcode::greedy) run.passed = bytes.number_of(pattern, ~run.then, skipping::backwards);
        if (run.op == opcode::lazy) run.passed = bytes.number_of(pattern, run.members & ~run.then, how);
    }

    [[nodiscard]] constexpr const instruction& after_tags(const instruction& run) const {
        std::uint32_t next = run.next;
        while (code.at[next].op == opcode::tag || code.at[next].op == opcode::pass) next = code.at[next].next;
        return code.at[next];
    }

    // Nothing after it can fail. A match that must not be empty gains nothing from a shorter run either.
    [[nodiscard]] constexpr bool is_last(const instruction& run) const {
        const instruction& after = after_tags(run);
        return (after.op == opcode::accept || after.op == opcode::found) && ~after.first == 0;
    }

    // The classes before which a run may end although it could go on. There is no \b within a word.
    [[nodiscard]] constexpr label_set follow_within(const instruction& run) const {
        const instruction& after = after_tags(run);
        return after.op == opcode::boundary && run.min != 0 && (run.members & ~after.members) == 0 ? 0 : after.first;
    }

    // Or whatever else comes first that is no assertion.
    [[nodiscard]] constexpr std::uint32_t opening_run() const {
        std::uint32_t i = 0;
        while (code.at[i].op > opcode::lazy && code.at[i].op <= opcode::not_look && code.at[i].op != opcode::fork)
            i = code.at[i].next;
        return i;
    }
};

} // namespace DTRE_NAMESPACE::detail
