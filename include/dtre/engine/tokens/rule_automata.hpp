// The automata of several rules, on either tier, as the engines for tokens see them.
//
// A step over a letter tells which rule is the first to match up to just before that letter. If that hangs on a
// lookahead past the letter, the step is unsure. Each of its *endings* then has a *guard*: a state from which the rest
// of the text must lead to a match. A guard has at most one successor for each letter, on the second tier too.
#pragma once

#include <dtre/engine/bit_parallel_nfa.hpp>
#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::uint32_t no_guard = ~std::uint32_t{0};

struct rule_ending {
    std::uint32_t rule;
    std::uint32_t guard;
};

enum class guard_verdict : std::uint8_t { fails, holds, unknown };

/// Rules are counted from 0, and two more numbers follow theirs.
struct rule_numbers {
    std::uint32_t modes;
    std::uint32_t none;
    std::uint32_t guards; ///< How many states a guard can be in.

    [[nodiscard]] constexpr std::uint32_t unsure() const { return none + 1; }
};

template <class Index, class Rule, std::size_t Words, bool Guards>
struct rule_dfa : rule_numbers {
    using state = std::size_t;
    using set = state_set<Words>;

    static constexpr bool has_guards = Guards;

    dfa_table<Index> table;
    const Rule* rules;                  ///< Of each marked state, and of the dead one.
    const std::uint32_t* first_endings; ///< Of each of those, and one more. Only with guards.
    const rule_ending* endings;

    template <letter_reader Reader, class Unit, std::same_as<known_context>... Known>
    [[nodiscard]] DTRE_INLINE constexpr state entry(const Reader& reader, subject<Unit> text, std::size_t position,
                                                    std::size_t mode, Known&... known) const {
        return table.entries[context_at(table, reader, text, position, known...) * modes + mode];
    }

    [[nodiscard]] constexpr std::uint32_t classes() const { return table.classes; }

    constexpr std::uint32_t step(state& s, std::uint32_t c) const {
        s = table.next(s, c);
        return s < table.ends.marked ? rules[s] : none;
    }

    [[nodiscard]] constexpr bool is_finished(state s) const { return table.is_finished(s); }

    /// Whether `s` is finished, or among `failing`.
    constexpr bool is_hopeless(state& s, const set& failing) const { return is_finished(s) || failing.has(s); }

    static constexpr void add_to(set& states, state s) { states.add(s); }

    /// The successors, with the guards of their endings.
    [[nodiscard]] constexpr set advanced(const set& states, std::uint32_t c) const {
        set reached{};
        for (std::size_t w = 0; w < Words; ++w)
            for (std::uint64_t rest = states.words[w]; rest != 0; rest &= rest - 1) {
                const state s = 64 * w + DTRE_LOWEST_BIT(rest);
                reached.add(table.next(s, c));
                if constexpr (Guards)
                    visit_endings(s, c, [&](rule_ending ending) {
                        if (ending.guard != no_guard) reached.add(ending.guard);
                    });
            }
        return reached;
    }

    template <std::invocable<rule_ending> Visit>
    constexpr void visit_endings(state from, std::uint32_t c, Visit visit) const {
        if (const state s = table.next(from, c); table.is_marked(s))
            for (std::uint32_t i = first_endings[s]; i < first_endings[s + 1]; ++i) visit(endings[i]);
    }

    constexpr guard_verdict step_guard(std::size_t& guard, std::uint32_t c) const {
        guard = table.next(guard, c);
        return table.is_marked(guard) ? guard_verdict::holds
               : table.is_dead(guard) ? guard_verdict::fails
                                      : guard_verdict::unknown;
    }
};

/// The same members for the second tier.
template <std::size_t Words, bool Guards>
struct rule_nfa : rule_numbers {
    using state = state_set<Words>;
    using set = state_set<Words>;

    static constexpr bool has_guards = Guards;

    bit_parallel_nfa<Words> table;

    template <letter_reader Reader, class Unit, std::same_as<known_context>... Known>
    [[nodiscard]] constexpr state entry(const Reader& reader, subject<Unit> text, std::size_t position,
                                        std::size_t mode, Known&... known) const {
        state s{};
        s.add(table.nfa.entries[context_at(table.nfa, reader, text, position, known...) * modes + mode]);
        return s;
    }

    [[nodiscard]] constexpr std::uint32_t classes() const { return table.nfa.classes; }

    constexpr std::uint32_t step(state& s, std::uint32_t c) const {
        std::uint32_t sure = none;
        std::uint32_t waiting = unsure();
        s = table.next(s, c, [&](const nfa_edge& edge) {
            std::uint32_t& first = edge.target == match_state ? sure : waiting;
            first = smaller(first, ending_of(edge).rule);
            return false;
        });
        return waiting <= sure ? unsure() : sure;
    }

    static constexpr bool is_finished(const state& s) { return s.is_finished(); }
    static constexpr bool is_hopeless(state& s, const set& failing) { return is_finished(s = s - failing); }
    static constexpr void add_to(set& states, const state& s) { states = states | s; }

    [[nodiscard]] constexpr set advanced(const set& states, std::uint32_t c) const {
        return table.next(states, c, [](const nfa_edge& /*edge*/) { return true; });
    }

    template <std::invocable<rule_ending> Visit>
    constexpr void visit_endings(const state& from, std::uint32_t c, Visit visit) const {
        static_cast<void>(table.next(from, c, [&](const nfa_edge& edge) {
            visit(ending_of(edge));
            return false;
        }));
    }

    constexpr guard_verdict step_guard(std::size_t& guard, std::uint32_t c) const {
        const slice edges = table.nfa.edges(guard, c / 64);
        for (std::uint32_t i = edges.first; i < edges.last; ++i)
            if ((table.nfa.edge(i).labels >> c % 64 & 1) != 0)
                return (guard = table.nfa.edge(i).target) == match_state ? guard_verdict::holds
                                                                         : guard_verdict::unknown;
        return guard_verdict::fails;
    }

    /// Of an edge that ends the match of a rule.
    [[nodiscard]] constexpr rule_ending ending_of(const nfa_edge& edge) const {
        return {table.nfa.slots[edge.tags] - 1, edge.target == match_state ? no_guard : edge.target};
    }
};

template <class Automaton>
concept rule_automaton = std::derived_from<Automaton, rule_numbers> &&
                         requires(const Automaton automaton, typename Automaton::state s, typename Automaton::set set) {
                             automaton.step(s, 0);
                             automaton.is_hopeless(s, set);
                             automaton.advanced(set, 0);
                         };

} // namespace DTRE_NAMESPACE::detail
