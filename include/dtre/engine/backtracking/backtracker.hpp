// Tries one start as Perl does: it takes the preferred way at each choice, and comes back for the next if that fails.
//
// That is the fastest engine where little has to be tried, whatever counts and lookarounds the pattern has, and it
// finds the groups on its way. Here is what each instruction does. interpreter.hpp runs a program with that, and
// compiled/backtracking.hpp unrolls one into code of its own.
#pragma once

#include <dtre/engine/backtracking/memory.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/backtracking/runs.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// What the attempts in one text have in common.
template <backtracking_memory Memory, letter_reader Reader, class Unit>
struct attempt_setting {
    readable_text<Reader, Unit> input;
    Memory& memory;
    std::size_t must_end = nowhere;
    std::size_t must_not_end = nowhere;
    std::ptrdiff_t steps = 0; ///< Those that are left before the account is asked for more.

    /// An attempt that fails leaves those that a match may leave out as they were, unless it `is_last`.
    std::size_t* slots = nullptr;
    bool is_last = false;
    std::size_t slot_mask = 0; ///< Zero if the groups are not wanted, so that all go to one slot with no branch.

    // The state of the attempt in hand, but for its place. An interpreter has no registers to spare for these.
    std::size_t depth = 0;      ///< Of the stack.
    std::size_t lookaround = 0; ///< The place on the stack of the innermost that is open.
    bool has_given_way = false;

    /// So many of the open passes of loops began at `empty_at`, and so have matched nothing while the position is that.
    std::uint32_t empty_passes = 0;
    std::size_t empty_at = 0;

    /// `room` must last as long as this does.
    DTRE_INLINE constexpr attempt_setting(const Reader& reader, subject<Unit> text, simd::padding& room, Memory& kept)
        : input(reader, text, room), memory(kept) {}

    DTRE_INLINE constexpr void begin_attempt() { depth = empty_passes = 0; }

    /// Whether no step is left, even with those that getting to `position` has earned.
    DTRE_INLINE constexpr bool is_spent([[maybe_unused]] std::size_t position) {
        if constexpr (Memory::kind == memory_kind::credit)
            if (steps < 0) [[unlikely]] {
                memory.account.reach(position);
                return (steps += memory.account.grant(memory.prices)) < 0;
            }
        return false;
    }

    DTRE_INLINE constexpr void record_in(std::size_t* wanted) {
        slots = wanted != nullptr ? wanted : &memory.unwanted;
        slot_mask = wanted != nullptr ? nowhere : 0;
    }

    /// No match must end at `start_of_empty`, which may be `nowhere`.
    DTRE_INLINE constexpr void begin_search(const backtracking_shape& shape, std::size_t start_of_empty) {
        must_not_end = start_of_empty;
        if constexpr (Memory::kind == memory_kind::memo) memory.must_not_end = must_not_end;
        if constexpr (Memory::kind == memory_kind::credit) memory.forget_notes();
        if (slot_mask != 0 && shape.skips_groups) forget_groups(slots, shape.groups);
    }
};

/// An attempt returns the end of its match, or `nowhere`, or this.
inline constexpr std::size_t gave_way = nowhere - 1;

template <backtracking_memory Memory, letter_reader Reader, class Unit>
class backtracker {
public:
    std::uint32_t index; ///< Of the next instruction.
    std::size_t position;

    DTRE_INLINE constexpr backtracker(const backtracking_program& program,
                                      attempt_setting<Memory, Reader, Unit>& setting, std::uint32_t next,
                                      std::size_t place)
        : index(next), position(place), setting_(setting), runs_{program, setting.input} {}

    DTRE_INLINE constexpr void record(std::size_t slot) { setting_.slots[slot & setting_.slot_mask] = position; }

    /// Does all of instruction number `own` but to `record` its slot. False if it fails.
    template <opcode Op>
    DTRE_INLINE constexpr bool execute([[maybe_unused]] std::uint32_t own, const instruction& here) {
        using enum opcode;
        index = here.next;
        steps() -= Op == possessive ? tuning::steps_per_run : Op == greedy || Op == lazy ? tuning::steps_per_choice : 1;
        if constexpr (Op == byte) return runs_.take_byte(here, position);
        if constexpr (Op == literal) return runs_.take_literal(here, position);
        if constexpr (Op == one_letter) return runs_.take_one(here, position);
        if constexpr (Op >= possessive && Op <= lazy && !has_memo) return begin_run<Op>(own, here);
        if constexpr (Op == ahead || Op == not_ahead) return is_before(here) == (Op == ahead);
        if constexpr (Op == behind || Op == not_behind) return is_after(here) == (Op == behind);
        if constexpr (Op == boundary) return is_after(here) != is_before(here);
        if constexpr (Op == fork) return choose(own, here);
        if constexpr (Op == tag) return record_for_now(own, here.other, position | here.most());
        if constexpr ((Op == look || Op == not_look) && has_stack) return begin_lookaround(own, here);
        if constexpr (Op == found && has_stack) return end_lookaround();
        if constexpr (Op == back) return step_back(here.other);
        if constexpr (Op == enter) return begin_pass();
        if constexpr (Op == leave) return end_pass(here);
        if constexpr (Op == accept)
            return position != setting_.must_not_end && (setting_.must_end == nowhere || position == setting_.must_end);
        return Op == pass;
    }

    /// After a failure, whether there may be a way to come back to.
    DTRE_INLINE constexpr bool may_come_back() {
        if constexpr (has_credit) setting_.memory.account.reach(position);
        return has_stack && has_choice() && (!setting_.is_spent(position) || give_way());
    }

    [[nodiscard]] DTRE_INLINE constexpr bool has_choice() const { return setting_.depth != 0; }

    /// Goes back to the latest choice, whose instruction is then to be resumed.
    DTRE_INLINE constexpr open_choice take_choice() {
        const open_choice choice = setting_.memory.choices()[--setting_.depth];
        restore(choice);
        --steps();
        return choice;
    }

    /// False if the instruction that has `made` the choice has no way left.
    template <opcode Op>
    DTRE_INLINE constexpr bool resume([[maybe_unused]] const open_choice& choice, const instruction& made) {
        using enum opcode;
        index = made.next;
        if constexpr (Op == tag) setting_.slots[made.other] = choice.detail;
        if constexpr (Op == fork) return take_other_way(choice, made);
        if constexpr (Op == look || Op == not_look) setting_.lookaround = choice.detail;
        if constexpr (Op == greedy && has_credit) return end_sooner(choice.index, made, choice.detail);
        if constexpr (Op == lazy && has_credit)
            return choice.detail != 0 && runs_.take_one(made, position) &&
                   end_later(choice.index, made, choice.detail - 1);
        return Op == not_look;
    }

    /// Goes on from a fork to the first in a row of them whose preferred way may be taken. Null if none may.
    DTRE_INLINE constexpr const instruction* pass_forks(const instruction* code, const instruction* fork) {
        const std::uint32_t c = next_class();
        if (has_memo || may_be_among(fork->then, c)) return fork;
        if (!may_be_among(fork->members, c)) return nullptr;
        std::size_t passed = 0;
        for (; fork->max != 0 && !may_be_among(fork->then, c); ++passed) fork = code + (index = fork->other);
        steps() -= static_cast<std::ptrdiff_t>(passed / 4);
        return fork;
    }

    /// What an attempt returns that has not been accepted.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t failure() const {
        return has_stack && setting_.has_given_way ? gave_way : nowhere;
    }

    /// Whether a run is taken in one go.
    [[nodiscard]] DTRE_INLINE constexpr bool is_plain(const instruction& run) const {
        return !is_noted(run) && !(reads_code_points<Reader> && run.min > 1);
    }

private:
    static constexpr bool has_stack = Memory::kind != memory_kind::none;
    static constexpr bool has_credit = Memory::kind == memory_kind::credit;
    static constexpr bool has_memo = Memory::kind == memory_kind::memo;

    attempt_setting<Memory, Reader, Unit>& setting_;
    run_reader<Reader, Unit> runs_;
    std::ptrdiff_t uncounted_ = 0;

    DTRE_INLINE constexpr std::ptrdiff_t& steps() { return has_credit ? setting_.steps : uncounted_; }

    // Fails, with nothing to come back to.
    DTRE_INLINE constexpr bool give_way() {
        setting_.has_given_way = true;
        setting_.depth = 0;
        return false;
    }

    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t empty_passes() const {
        return setting_.empty_at == position ? setting_.empty_passes : 0;
    }

    DTRE_INLINE constexpr void restore(const open_choice& choice) {
        setting_.empty_at = position = choice.position;
        setting_.empty_passes = choice.empty_passes;
    }

    // No run is in a loop whose passes can be empty, and a tag is not gone on from.
    DTRE_INLINE constexpr bool push([[maybe_unused]] std::uint32_t own, [[maybe_unused]] std::size_t detail,
                                    [[maybe_unused]] std::uint32_t empty = 0) {
        if constexpr (has_stack) {
            if (!setting_.memory.has_room(setting_.depth)) [[unlikely]]
                return give_way();
            setting_.memory.choices()[setting_.depth++] = {own, empty, position, detail};
        }
        return true;
    }

    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t next_class() const {
        return class_at(runs_.reader, runs_.text, position);
    }

    [[nodiscard]] DTRE_INLINE constexpr bool is_before(const instruction& set) const {
        return runs_.program.is_member(set, next_class());
    }

    [[nodiscard]] DTRE_INLINE constexpr bool is_after(const instruction& set) const {
        std::size_t before = position;
        return position != 0 && runs_.program.is_member(set, runs_.reader.read_back(runs_.text, before));
    }

    // With a memo, a fork stays on the stack until its outcome is known.
    DTRE_INLINE constexpr bool choose(std::uint32_t own, const instruction& fork) {
        const std::uint32_t c = next_class();
        if constexpr (has_memo) {
            const known_outcome known = setting_.memory.recall(own, empty_passes(), position);
            if (known != known_outcome::none) return known == known_outcome::is_found && end_lookaround();
            push(own, may_be_among(fork.then, c) && may_be_among(fork.members, c) ? 1 : 0, empty_passes());
        }
        if (!may_be_among(fork.then, c)) return index = fork.other, true;
        if (setting_.is_spent(position)) return give_way();
        return has_memo || !may_be_among(fork.members, c) || push(own, 1, empty_passes());
    }

    DTRE_INLINE constexpr bool take_other_way([[maybe_unused]] const open_choice& choice, const instruction& fork) {
        if constexpr (has_memo) {
            if (choice.detail == 0) return setting_.memory.remember(choice, known_outcome::fails), false;
            push(choice.index, 0, choice.empty_passes);
        }
        index = fork.other;
        return true;
    }

    DTRE_INLINE constexpr bool record_for_now(std::uint32_t own, std::uint32_t slot, std::size_t value) {
        if (setting_.slot_mask == 0) return true;
        if (has_stack && (has_choice() || !setting_.is_last) && !push(own, setting_.slots[slot])) return false;
        setting_.slots[slot] = value;
        return true;
    }

    DTRE_INLINE constexpr bool begin_lookaround(std::uint32_t own, const instruction& here) {
        if (setting_.is_spent(position)) return give_way();
        if (!push(own, setting_.lookaround, empty_passes())) return false;
        setting_.lookaround = setting_.depth - 1;
        setting_.empty_passes = 0;
        index = here.other;
        return true;
    }

    // It has no tags, so its other ways can just be dropped.
    DTRE_INLINE constexpr bool end_lookaround() {
        if constexpr (has_memo)
            for (; setting_.depth > setting_.lookaround + 1; --setting_.depth)
                setting_.memory.remember(setting_.memory.choices()[setting_.depth - 1], known_outcome::is_found);
        else
            setting_.memory.account.reach(position);
        const open_choice opened = setting_.memory.choices()[setting_.depth = setting_.lookaround];
        restore(opened);
        setting_.lookaround = opened.detail;
        index = runs_.program.code[opened.index].next;
        return runs_.program.code[opened.index].op == opcode::look;
    }

    DTRE_INLINE constexpr bool step_back(std::size_t letters) {
        if (letters > position) return false;
        if constexpr (reads_code_points<Reader>)
            for (; letters != 0 && position != 0; --letters, --steps()) runs_.reader.read_back(runs_.text, position);
        else
            return position -= letters, true;
        return letters == 0;
    }

    DTRE_INLINE constexpr bool begin_pass() {
        setting_.empty_passes = empty_passes() + 1;
        setting_.empty_at = position;
        return true;
    }

    DTRE_INLINE constexpr bool end_pass(const instruction& here) {
        if (empty_passes() == 0) return true;
        --setting_.empty_passes;
        index = here.other;
        return true;
    }

    // Runs.

    // Where letters have several units, `floor` may lie within the first, which does as well as its end.
    template <opcode Op>
    DTRE_INLINE constexpr bool begin_run([[maybe_unused]] std::uint32_t own, const instruction& run) {
        std::size_t most = run.most();
        std::size_t floor = position + run.min;
        const bool is_stepwise = Op == opcode::lazy || !is_plain(run);
        if (is_stepwise) {
            if (!runs_.take_least(run, position, steps())) return false;
            most -= run.min;
            if constexpr (has_credit)
                if (is_noted(run) && !pass_tried_ends(run, most)) return false;
            if constexpr (Op == opcode::lazy) return end_later(own, run, most);
            floor = position;
        }
        if constexpr (Op != opcode::lazy) runs_.take(run, position, most, steps());
        if (is_stepwise) note_end(run);
        return position >= floor && (Op != opcode::greedy || position == floor || end_here(own, run, floor));
    }

    [[nodiscard]] DTRE_INLINE constexpr bool is_noted([[maybe_unused]] const instruction& run) const {
        if constexpr (has_credit) return run.note < most_run_notes && run.note < setting_.memory.noted;
        return false;
    }

    // What follows a run fares the same from one end however that was reached. So `a.*b.*c` need not try the ends of
    // its second run again for each `b`. False if no end is left.
    DTRE_INLINE constexpr bool pass_tried_ends(const instruction& run, std::size_t& most) {
        tried_ends& tried = setting_.memory.tried[run.note];
        if (position < tried.first || position > tried.last) {
            tried = {position, position};
            return true;
        }
        if (tried.last - position >= most) return false;
        most -= tried.last - position + 1;
        position = tried.last;
        return runs_.take_one(run, position);
    }

    DTRE_INLINE constexpr void note_end([[maybe_unused]] const instruction& run) {
        if constexpr (has_credit)
            if (is_noted(run)) setting_.memory.tried[run.note].last = position;
    }

    DTRE_INLINE constexpr bool end_here(std::uint32_t own, const instruction& run, std::size_t floor) {
        if (may_be_among(run.then, next_class())) return push(own, floor);
        if constexpr (has_credit) setting_.memory.account.reach(position);
        return end_sooner(own, run, floor);
    }

    DTRE_INLINE constexpr bool end_sooner(std::uint32_t own, const instruction& run, std::size_t floor) {
        return runs_.give_back(run, position, floor, steps()) && (position == floor || push(own, floor));
    }

    DTRE_INLINE constexpr bool end_later(std::uint32_t own, const instruction& run, std::size_t most) {
        const bool can_end = runs_.take_until_end(run, position, most, steps());
        note_end(run);
        return can_end && push(own, most);
    }
};

} // namespace DTRE_NAMESPACE::detail
