// Finds one token: the longest match of any rule from a given place.
//
// Most tokens take one quick pass through a deterministic table. A careful scan finds the others: errors, those that
// hang on a lookahead or lead out of a partial table, and those after which the table reads on for long. It can also
// stop where the text runs out, and go on when more has come.
#pragma once

#include <dtre/engine/tokens/fates.hpp>
#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct cut {
    std::size_t end;
    std::uint32_t rule; ///< If none matched, the token is one letter.
};

/// If the rule is `none` or above, it takes a careful scan to tell.
template <rule_automaton Dfa, letter_reader Reader, class Unit>
DTRE_INLINE constexpr cut cut_quickly(const Dfa& dfa, const Reader& reader, subject<Unit> text, bool is_all,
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
            return {end, position - end <= harmless_overshoot ? dfa.rules[best] : dfa.none};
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

template <rule_automaton Automaton>
class careful_scan {
public:
    /// Whether the next token must come through here too, for the fates to move along.
    [[nodiscard]] constexpr bool is_haunted() const { return !kept_.empty(); }

    /// Once `run` has returned true, the token. Until then, the longest so far.
    [[nodiscard]] constexpr cut best() const { return best_; }

    /// The start of the letter that it has come to.
    [[nodiscard]] constexpr std::size_t position() const { return position_; }

    /// A whole text has all that is needed. `start` is before its end.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE constexpr cut cut_from(const Automaton& automaton, const Reader& reader, subject<Unit> text,
                                        std::size_t start, std::size_t mode) {
        begin(automaton.entry(reader, text, start, mode), start, true);
        run(automaton, open_text<Reader, Unit>{reader, text, true});
        return best_;
    }

    /// If it is haunted, `start` must be where its last token ended. Unless it `judges`, it waits for no lookahead, and
    /// like a quick pass it may then end with an unsure rule.
    constexpr void begin(const typename Automaton::state& entry, std::size_t start, bool judges) {
        state_ = entry;
        position_ = best_.end = start;
        known_ = kept_;
        was_haunted_ = is_haunted();
        judges_ = judges || was_haunted_ || !Automaton::has_guards;
        is_first_letter_ = true;
        judge_.reset();
    }

    /// Reads on, and says whether the token is known.
    template <letter_reader Reader, class Unit>
    constexpr bool run(const Automaton& automaton, const open_text<Reader, Unit>& text) {
        while (!text.runs_out_at(position_)) {
            std::size_t after = position_;
            const std::uint32_t c = text.read(after);
            if (!step(automaton, text, c, after)) return false;
            if (automaton.is_hopeless(state_, known_.doomed()) || c == edge_of_text) {
                if (best_.rule != automaton.unsure())
                    keep_fates();
                else if (judges_)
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
        std::uint32_t rule = is_known_ahead_ ? automaton.none : finishing_rule(last_class_);
        for (std::uint32_t c = 0; rule != automaton.none && c < automaton.classes(); ++c)
            if (finishing_rule(c) != rule) rule = automaton.none;
        return rule;
    }

    /// Ends the token where the text has run out.
    constexpr void stop(std::uint32_t rule) {
        best_ = {position_, rule};
        kept_ = known_;
        is_kept_ahead_ = false;
        last_hope_ = {};
        has_looped_ = false;
        keep_fates();
    }

    /// Lets go of the text after `start`, and returns up to where: first as far as the longest match, and the next time
    /// all that it has read. There is then no way back, so unless a longer match turns up, the scan will give up.
    constexpr std::size_t release(const Automaton& automaton, std::size_t start) {
        judges_ = true;
        if (best_.end > start) return best_.end;
        best_.rule = automaton.unsure();
        return position_;
    }

    /// Ends the token where the scan has come to, with no rule.
    constexpr void give_up(const Automaton& automaton) {
        best_ = {position_, automaton.none};
        kept_ = {};
        is_known_ahead_ = false;
    }

    /// The text has lost this many units at its start.
    constexpr void shift(std::size_t units) {
        position_ -= units;
        best_.end -= smaller(best_.end, units);
        judge_.shift(units);
    }

private:
    using state = typename Automaton::state;

    state state_{};
    state last_hope_{}; // Where `kept_` stands. No longer match follows it.
    state landmark_{};
    std::size_t position_ = 0;
    std::size_t misses_ = 0; // Letters since the longest match.
    cut best_{};
    std::uint32_t last_class_ = 0;
    bool is_first_letter_ = true;
    bool judges_ = true;
    bool has_looped_ = false;
    bool was_haunted_ = false;
    bool is_known_ahead_ = false; // Whether each of the next two has taken the letter after its place already.
    bool is_kept_ahead_ = false;
    fates<Automaton> known_; // At `position_`.
    fates<Automaton> kept_;  // At the end of `best_`.
    [[no_unique_address]] judge_for<Automaton> judge_;

    // False if it has to wait for a lookahead, and then it is called again.
    template <letter_reader Reader, class Unit>
    constexpr bool step(const Automaton& automaton, [[maybe_unused]] const open_text<Reader, Unit>& text,
                        std::uint32_t c, std::size_t after) {
        if (!is_known_ahead_ && !(is_first_letter_ && is_kept_ahead_)) known_.advance(automaton, c);
        state next = state_;
        std::uint32_t rule = automaton.step(next, c);
        if constexpr (Automaton::has_guards)
            if (rule == automaton.unsure() && judges_) {
                rule = judge_.rule_of(automaton, state_, c, text, after, known_);
                is_known_ahead_ = rule == automaton.unsure();
                if (is_known_ahead_) return false;
            }
        state_ = next;
        last_class_ = c;
        if (rule != automaton.none || is_first_letter_) {
            is_kept_ahead_ = !is_first_letter_;
            best_ = {is_first_letter_ ? after : position_, rule};
            kept_ = known_;
            last_hope_ = next;
            misses_ = 0;
            has_looped_ = false;
        } else {
            note_miss();
        }
        is_first_letter_ = false;
        return true;
    }

    // Brent's way to find a cycle: compare with the state at the last power of two.
    constexpr void note_miss() {
        has_looped_ = has_looped_ || (++misses_ > harmless_overshoot && state_ == landmark_) ||
                      misses_ > harmless_overshoot + 8 * sizeof(typename Automaton::set);
        if ((misses_ & (misses_ - 1)) == 0) landmark_ = state_;
    }

    constexpr void keep_fates() {
        if (has_looped_ || judge_.has_looped())
            kept_.doom(last_hope_);
        else if (!was_haunted_)
            kept_ = {};
    }
};

} // namespace DTRE_NAMESPACE::detail
