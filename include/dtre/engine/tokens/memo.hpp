// Memoised failures, as in Reps's maximal munch: what a scan has learned by reading ahead is kept, so that no later
// scan reads the same way again.
//
// With the rules `a+b` and `a`, each `a` of a long run would be followed to the end of the run, and with `a(?=.*c)` to
// the next `c`. So a *memo* has the states that led to no match, and the guards that held. These move along with later
// scans, which stop when they meet one. Moving many along is dear, so only a scan that went round
// a loop leaves any. Every other scan is no longer than the automaton has states, and the whole text takes linear time.
#pragma once

#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Of states at one place in the text.
template <rule_automaton Automaton>
class token_memo {
public:
    [[nodiscard]] constexpr bool empty() const { return empty_; }
    [[nodiscard]] constexpr const typename Automaton::set& failing() const { return sets_[0]; }

    constexpr void note_failure(const typename Automaton::state& s) {
        Automaton::add_to(sets_[0], s);
        empty_ = false;
    }

    [[nodiscard]] constexpr guard_verdict of_guard(std::size_t guard) const {
        return sets_[0].has(guard)   ? guard_verdict::fails
               : sets_[1].has(guard) ? guard_verdict::holds
                                     : guard_verdict::unknown;
    }

    constexpr void note(std::size_t guard, guard_verdict verdict) {
        sets_[verdict == guard_verdict::holds ? 1 : 0].add(guard);
        empty_ = false;
    }

    constexpr void advance(const Automaton& automaton, std::uint32_t c) {
        if (empty_) return;
        empty_ = true;
        for (auto& set : sets_) {
            set = automaton.advanced(set, c);
            empty_ = empty_ && set.is_finished();
        }
    }

    /// Advances over the letter in hand, unless it has done so before. The memo of a token's end has mostly taken the
    /// letter after it, and a step that has to wait is made twice.
    constexpr void take_letter(const Automaton& automaton, std::uint32_t c) {
        if (!std::exchange(is_ahead_, true)) advance(automaton, c);
    }

    /// The next letter is the one in hand.
    constexpr void move_on() { is_ahead_ = false; }

private:
    typename Automaton::set sets_[Automaton::has_guards ? 2 : 1]{};
    bool is_ahead_ = false;
    bool empty_ = true;
};

/// A text, or as much of one as has come so far. It ends with a whole letter.
template <letter_reader Reader, class Unit>
struct open_text {
    const Reader& reader;
    subject<Unit> units;
    bool is_all;

    [[nodiscard]] constexpr bool runs_out_at(std::size_t position) const { return position == units.size && !is_all; }

    constexpr std::uint32_t read(std::size_t& position) const {
        return position < units.size ? reader.read(units, position) : edge_of_text;
    }
};

/// Settles an unsure step by following its guards. It can wait for more text in the middle of one.
template <rule_automaton Automaton>
class guard_judge {
public:
    /// The rule of the step from `from` over the letter `c`, or `unsure` if the text runs out. It must then be asked
    /// again about the same step. `known` is for `after`, the place after that letter, and gets the verdicts.
    ///
    /// A guard of the winning rule is followed even if another has held, because it may decide the groups.
    template <letter_reader Reader, class Unit>
    constexpr std::uint32_t rule_of(const Automaton& automaton, const typename Automaton::state& from, std::uint32_t c,
                                    const open_text<Reader, Unit>& text, std::size_t after,
                                    token_memo<Automaton>& known) {
        if (!is_waiting_) {
            rule_ = automaton.none;
            settled_ = 0;
            automaton.visit_endings(from, c, [&](rule_ending ending) {
                if (ending.guard == no_guard) rule_ = smaller(rule_, ending.rule);
            });
        }
        std::uint32_t index = 0;
        automaton.visit_endings(from, c, [&](rule_ending ending) {
            if (index++ != settled_) return;
            const bool matters = ending.guard != no_guard && ending.rule <= rule_;
            const guard_verdict verdict =
                matters ? judge(automaton, ending.guard, text, after, known) : guard_verdict::fails;
            is_waiting_ = verdict == guard_verdict::unknown;
            settled_ += is_waiting_ ? 0 : 1;
            if (verdict == guard_verdict::holds) rule_ = ending.rule;
        });
        return is_waiting_ ? automaton.unsure() : rule_;
    }

    /// Whether a guard has gone round a loop since the last reset.
    [[nodiscard]] constexpr bool has_looped() const { return has_looped_; }

    [[nodiscard]] constexpr bool is_waiting() const { return is_waiting_; }

    constexpr void reset() { has_looped_ = is_waiting_ = false; }

    /// The text has lost this many units at its start.
    constexpr void shift(std::size_t units) { position_ -= units; }

private:
    token_memo<Automaton> ahead_; // These four are where the guard under way has come to.
    std::size_t state_ = 0;
    std::size_t position_ = 0;
    std::size_t steps_ = 0;
    std::uint32_t rule_ = 0; // The first of the endings that are settled.
    std::uint32_t settled_ = 0;
    bool is_waiting_ = false;
    bool has_looped_ = false;

    template <letter_reader Reader, class Unit>
    constexpr guard_verdict judge(const Automaton& automaton, std::size_t guard, const open_text<Reader, Unit>& text,
                                  std::size_t after, token_memo<Automaton>& known) {
        guard_verdict verdict = known.of_guard(guard);
        if (verdict != guard_verdict::unknown) return verdict;
        if (!is_waiting_) {
            state_ = guard;
            position_ = after;
            steps_ = 0;
        }
        const std::size_t patience = tuning::harmless_overshoot + automaton.guards;
        while (verdict == guard_verdict::unknown && !text.runs_out_at(position_)) {
            if (steps_++ == patience) catch_up(automaton, text, after, known);
            const std::uint32_t c = text.read(position_);
            verdict = automaton.step_guard(state_, c);
            if (steps_ <= patience || verdict != guard_verdict::unknown) continue;
            ahead_.advance(automaton, c);
            verdict = ahead_.of_guard(state_);
        }
        if (steps_ > patience && verdict != guard_verdict::unknown) known.note(guard, verdict);
        return verdict;
    }

    template <letter_reader Reader, class Unit>
    constexpr void catch_up(const Automaton& automaton, const open_text<Reader, Unit>& text, std::size_t position,
                            const token_memo<Automaton>& known) {
        has_looped_ = true;
        for (ahead_ = known; position < position_;) ahead_.advance(automaton, text.read(position));
    }
};

/// For rules that have no guards.
struct no_judge {
    static constexpr bool has_looped() { return false; }
    static constexpr bool is_waiting() { return false; }
    static constexpr void reset() {}
    static constexpr void shift(std::size_t /*units*/) {}
};

template <rule_automaton Automaton>
using judge_for = std::conditional_t<Automaton::has_guards, guard_judge<Automaton>, no_judge>;

} // namespace DTRE_NAMESPACE::detail
