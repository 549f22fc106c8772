// Says which rule of a set each match of a search belongs to: the first that fits exactly.
#pragma once

#include <dtre/engine/tokens/memo.hpp>
#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <rule_automaton Automaton>
class rule_of_match {
public:
    /// No match may end before the one that was last asked about.
    template <letter_reader Reader, class Unit>
    constexpr std::uint32_t find(const Automaton& automaton, const Reader& reader, subject<Unit> units, span match) {
        const open_text<Reader, Unit> text{reader, units, true};
        auto from = automaton.entry(reader, units, match.start, 0, behind_);
        std::size_t after = match.start;
        while (after < match.end) automaton.step(from, reader.read(units, after));
        const std::uint32_t c = text.read(after);
        auto to = from;
        const std::uint32_t rule = automaton.step(to, c);
        if constexpr (Automaton::has_guards)
            if (rule == automaton.unsure()) {
                while (known_at_ < after && !known_.empty()) known_.advance(automaton, reader.read(units, known_at_));
                known_at_ = after;
                return guard_judge<Automaton>().rule_of(automaton, from, c, text, after, known_);
            }
        return rule;
    }

private:
    token_memo<Automaton> known_;
    std::size_t known_at_ = 0;
    known_context behind_;
};

} // namespace DTRE_NAMESPACE::detail
