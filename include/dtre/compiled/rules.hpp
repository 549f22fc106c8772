// Several patterns in one automaton, for lexers, sets and `select`. A rule's number is the weight of its matches: it
// rides on them as a tag, and ends up in the marks of the states.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/rule_marks.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>

#include <concepts>
#include <cstdint>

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

template <pattern_source Source>
struct union_of {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return united(finished<Source>::job); }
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

} // namespace DTRE_NAMESPACE::detail
