// Finds one token: the longest match of any rule from a given place.
//
// Most tokens take one quick pass through a deterministic table. A careful scan finds the others: errors, those that
// hang on a lookahead or lead out of a partial table, and those after which the table reads on for long. It can also
// stop where the text runs out, and go on when more has come.
#pragma once

#include <dtre/engine/tokens/memo.hpp>
#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

struct token_end {
    std::size_t end;
    std::uint32_t rule; ///< If none matched, the token is one letter.
};

/// If the rule is `none` or above, it takes a careful scan to tell.
template <rule_automaton Dfa, letter_reader Reader, class Unit>
DTRE_INLINE constexpr token_end scan_quickly(const Dfa& dfa, const Reader& reader, subject<Unit> text, bool is_all,
                                             std::size_t start, std::size_t mode) {
    std::size_t end = start;
    std::size_t best = 0;
    std::size_t position = start;
    std::size_t state = dfa.entry(reader, text, start, mode);
    while (position < text.size) {
        const std::size_t before = position;
        state = dfa.table.next(state, reader.read(text, position));
        if (dfa.table.is_finished(state)) {
            if (!dfa.table.is_dead(state)) return {before, dfa.rules[state]};
            return {end, position - end <= tuning::harmless_overshoot ? dfa.rules[best] : dfa.none};
        }
        if (dfa.table.is_marked(state)) {
            end = before;
            best = state;
        }
        if constexpr (sizeof(Unit) == 1)
            if (dfa.table.is_looping(state)) {
                const std::size_t past = simd::skip(dfa.table.loop(state), text.data, text.size, position);
                if (dfa.table.is_marked(state)) end = reader.align(text, past - 1);
                position = past;
            }
    }
    return {position, is_all ? dfa.step(state, edge_of_text) : dfa.none};
}

/// What a careful scan does about a rule that hangs on a lookahead.
enum class lookaheads : std::uint8_t {
    left_open, ///< Like a quick pass, it may then end with an unsure rule.
    settled,
};

/// Tells whether a scan that finds no longer match has gone round a loop, by Brent's method: it compares each state
/// with the one at the last power of two.
template <rule_automaton Automaton>
class loop_detector {
public:
    [[nodiscard]] constexpr bool has_looped() const { return misses_ == nowhere; }
    constexpr void reset() { misses_ = 0; }

    constexpr void note_miss(const typename Automaton::state& state) {
        if (has_looped()) return;
        const bool is_back = ++misses_ > tuning::harmless_overshoot && state == landmark_;
        if ((misses_ & (misses_ - 1)) == 0) landmark_ = state;
        if (is_back || misses_ > tuning::harmless_overshoot + 8 * sizeof(typename Automaton::set)) misses_ = nowhere;
    }

private:
    typename Automaton::state landmark_{};
    std::size_t misses_ = 0; // Letters since the longest match.
};

template <rule_automaton Automaton>
class careful_scan {
public:
    /// Whether the next token must come through here too, for the memo to move along.
    [[nodiscard]] constexpr bool has_memo() const { return !at_best_.empty(); }

    /// Once `run` has returned true, the token. Until then, the longest so far.
    [[nodiscard]] constexpr token_end best() const { return best_; }

    /// The start of the letter that it has come to.
    [[nodiscard]] constexpr std::size_t position() const { return position_; }

    /// A whole text has all that is needed. `start` is before its end.
    template <letter_reader Reader, class Unit, std::same_as<known_context>... Known>
    DTRE_OUTLINE constexpr token_end scan_from(const Automaton& automaton, const Reader& reader, subject<Unit> text,
                                               std::size_t start, std::size_t mode, Known&... known) {
        begin(automaton.entry(reader, text, start, mode, known...), start, lookaheads::settled);
        run(automaton, open_text<Reader, Unit>{reader, text, true});
        return best_;
    }

    /// If it has a memo, `start` must be where its last token ended.
    constexpr void begin(const typename Automaton::state& entry, std::size_t start, lookaheads wanted) {
        state_ = entry;
        position_ = best_.end = start;
        last_class_ = no_letter_yet;
        here_ = at_best_;
        purpose_ = has_memo()                                                ? scan_purpose::moving_memo
                   : wanted == lookaheads::settled || !Automaton::has_guards ? scan_purpose::settling
                                                                             : scan_purpose::guessing;
        judge_.reset();
    }

    /// Reads on, and says whether the token is known.
    template <letter_reader Reader, class Unit>
    constexpr bool run(const Automaton& automaton, const open_text<Reader, Unit>& text) {
        while (!text.runs_out_at(position_)) {
            std::size_t after = position_;
            const std::uint32_t c = text.read(after);
            if (!step(automaton, text, c, after)) return false;
            if (automaton.is_hopeless(state_, here_.failing()) || c == edge_of_text) {
                if (best_.rule != automaton.unsure())
                    keep_memo();
                else if (purpose_ != scan_purpose::guessing)
                    give_up(automaton);
                return true;
            }
            position_ = after;
        }
        return false;
    }

    /// Where the text has run out: the rule of a token that ends there whatever comes next, or `none`. A mark comes one
    /// letter late, and the other end of a serial line may send nothing more until it has an answer.
    [[nodiscard]] constexpr std::uint32_t inevitable_rule(const Automaton& automaton) const {
        const auto finishing_rule = [&](std::uint32_t c) {
            auto next = state_;
            const std::uint32_t rule = automaton.step(next, c);
            return automaton.is_finished(next) ? smaller(rule, automaton.none) : automaton.none;
        };
        std::uint32_t rule = judge_.is_waiting() ? automaton.none : finishing_rule(last_class_);
        for (std::uint32_t c = 0; rule != automaton.none && c < automaton.classes(); ++c)
            if (finishing_rule(c) != rule) rule = automaton.none;
        return rule;
    }

    /// Ends the token where the text has run out.
    constexpr void stop(std::uint32_t rule) {
        note_best({position_, rule}, {});
        keep_memo();
    }

    /// Lets go of the text after `start`, and returns up to where: first as far as the longest match, and the next time
    /// all that it has read. There is then no way back, so unless a longer match turns up, the scan will give up.
    constexpr std::size_t release(const Automaton& automaton, std::size_t start) {
        purpose_ = larger(purpose_, scan_purpose::settling);
        if (best_.end > start) return best_.end;
        best_.rule = automaton.unsure();
        return position_;
    }

    /// Ends the token where the scan has come to, with no rule.
    constexpr void give_up(const Automaton& automaton) {
        best_ = {position_, automaton.none};
        at_best_ = {};
    }

    /// The text has lost this many units at its start.
    constexpr void shift(std::size_t units) {
        position_ -= units;
        best_.end -= smaller(best_.end, units);
        judge_.shift(units);
    }

private:
    using state = typename Automaton::state;

    // Each does all that the one before does. A memo is dear to move, so only a scan that had one keeps it as it is.
    enum class scan_purpose : std::uint8_t { guessing, settling, moving_memo };

    static constexpr std::uint32_t no_letter_yet = ~std::uint32_t{0};

    state state_{};
    state after_best_{}; // No longer match follows it.
    std::size_t position_ = 0;
    token_end best_{};
    std::uint32_t last_class_ = 0;
    scan_purpose purpose_ = scan_purpose::settling;
    loop_detector<Automaton> loops_;
    token_memo<Automaton> here_;
    token_memo<Automaton> at_best_;
    [[no_unique_address]] judge_for<Automaton> judge_;

    // False if it has to wait for a lookahead, and then it is called again. A token has at least its first letter.
    template <letter_reader Reader, class Unit>
    constexpr bool step(const Automaton& automaton, [[maybe_unused]] const open_text<Reader, Unit>& text,
                        std::uint32_t c, std::size_t after) {
        here_.take_letter(automaton, c);
        state next = state_;
        std::uint32_t rule = automaton.step(next, c);
        if constexpr (Automaton::has_guards)
            if (rule == automaton.unsure() && purpose_ != scan_purpose::guessing) {
                rule = judge_.rule_of(automaton, state_, c, text, after, here_);
                if (rule == automaton.unsure()) return false;
            }
        state_ = next;
        if (std::exchange(last_class_, c) == no_letter_yet) {
            here_.move_on();
            note_best({after, rule}, next);
        } else if (rule != automaton.none) {
            note_best({position_, rule}, next);
        } else {
            loops_.note_miss(state_);
        }
        here_.move_on();
        return true;
    }

    constexpr void note_best(token_end token, const state& next) {
        best_ = token;
        at_best_ = here_;
        after_best_ = next;
        loops_.reset();
    }

    constexpr void keep_memo() {
        if (loops_.has_looped() || judge_.has_looped())
            at_best_.note_failure(after_best_);
        else if (purpose_ != scan_purpose::moving_memo)
            at_best_ = {};
    }
};

} // namespace DTRE_NAMESPACE::detail
