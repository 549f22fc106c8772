// Several patterns in one automaton, for lexers, sets and `select`. A rule's number is the weight of its matches: it
// rides on them as a tag, and ends up in the marks of the states.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/rule_marks.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/steps.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// Rules that match only up to the end of the text, so that no state has to remember a match of a prefix.
template <pattern_source Source>
struct ended_source {
    static constexpr const auto& texts = Source::texts;

    static constexpr auto job() {
        auto rules = finished<Source>::job;
        auto& store = rules.parser.atoms.store;
        const node_id end = store.lookahead(store.letters(alphabet_set), true);
        for (std::uint32_t i = 0; i < rules.roots.size; ++i) rules.roots.at[i] = store.product(rules.roots.at[i], end);
        rules.parser.survey_again(store.nodes, rules.roots);
        return rules;
    }
};

/// Calls `visit` with each marked state of a frozen table, and with each rule and guard as `for_each_ending` gives
/// them.
template <pattern_source Source, purpose What, bool Small, std::invocable<std::uint32_t, std::uint32_t, state_id> Visit>
constexpr void for_each_mark(Visit visit) {
    const auto& colours = graph_of<Source, What, Small>().colours;
    for (state_id s = 1; s < colours.size; ++s)
        if (colours.at[s] != zero_node)
            for_each_ending(finished<dfa_start<Source, What>>::job.terms.algebra.store.nodes, colours.at[s],
                            [&](std::uint32_t rule, state_id guard) {
                                visit(frozen_dfa<Source, What, Small>::layout.number.at[s], rule, guard);
                            });
}

/// The rules of each marked state of the small table. `Rules` is a set of rule numbers.
template <pattern_source Source, purpose What, class Rules>
inline constexpr auto marks_of = [] {
    frozen<Rules, frozen_dfa<Source, What, true>::table.ends.marked> table{};
    for_each_mark<Source, What, true>(
        [&](std::uint32_t state, std::uint32_t rule, state_id /*guard*/) { table.at[state].set(rule); });
    return table;
}();

/// Which rules match a text. `What` is `rules_whole` or `rules_anywhere`, and `Rules` is a set of rule numbers.
template <pattern_source Source, options Options, purpose What, class Rules>
class rule_matcher {
public:
    template <class Unit>
    static constexpr Rules matches(subject<Unit> text) {
        if constexpr (acceptor_for<source, Options, What>.has(engine_id::whole_dfa))
            return by_table(text);
        else if constexpr (insist<has_nfa<source, What>, needs_table<Source>>::value)
            return by_bit_sets(text);
        else
            return {};
    }

private:
    // The match of a prefix could otherwise be reported at the end of the text, if its lookahead takes that long.
    using source = std::conditional_t<What == purpose::rules_whole && finished<Source>::job.parser.looks_far_ahead,
                                      ended_source<Source>, Source>;
    using classes = frozen_classes<Source, Options.prefer_size>;

    template <class Unit>
    static constexpr Rules by_table(subject<Unit> text) {
        using dfa = frozen_dfa<source, What, true>;
        Rules found;
        std::size_t state = dfa::table.entry(0, false);
        for (std::size_t position = 0; position < text.size && !dfa::table.is_dead(state);) {
            state = dfa::table.next(state, classes::reader.read(text, position));
            if (What == purpose::rules_anywhere && dfa::table.is_marked(state))
                found |= marks_of<source, What, Rules>.at[state];
        }
        state = dfa::table.next(state, edge_of_text);
        return dfa::table.is_marked(state) ? found |= marks_of<source, What, Rules>.at[state] : found;
    }

    template <class Unit>
    static constexpr Rules by_bit_sets(subject<Unit> text) {
        using sets = frozen_bit_parallel_nfa<source, What>;
        Rules found;
        const auto note = [&](const nfa_edge& edge) {
            if (edge.target == match_state)
                sets::table.nfa.visit_slots(edge.tags, [&](std::uint32_t slot) { found.set(slot - 1); });
            return true;
        };
        auto set = sets::table.start();
        for (std::size_t position = 0; position < text.size && !set.is_finished();) {
            const std::uint32_t c = classes::reader.read(text, position);
            set = What == purpose::rules_anywhere ? sets::table.next(set, c, note) : sets::table.next(set, c);
        }
        static_cast<void>(sets::table.next(set, edge_of_text, note));
        return found;
    }
};

} // namespace DTRE_NAMESPACE::detail
