// The automata that a pattern can need. Each is the derived-term automaton of some expression made from the pattern's.
#pragma once

#include <dtre/algebra/expansion.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/reversal.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/entries.hpp>
#include <dtre/automaton/subset_step.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class purpose : std::uint8_t {
    whole,       ///< Is the whole text a match?
    groups,      ///< Where are the groups of a match that is known?
    prefix,      ///< Where does the preferred match from here end?
    search,      ///< Where does the first match from here on end?
    backward,    ///< Where can a match that ends here start?
    occurrences, ///< Where do matches end, all of them?
    partial,     ///< Can more text change the match from here?
    tokens,      ///< Which rule is the first to match from here to each place?
    rules_whole, ///< Which rules match from the start to each place?
    rules_anywhere,
    rules_from_here, ///< As `rules_whole`, but from any place.
};

constexpr reporting reporting_for(purpose what) {
    switch (what) {
    case purpose::whole: return reporting::at_end;
    case purpose::groups: return reporting::known_end;
    case purpose::prefix:
    case purpose::partial:
    case purpose::search: return reporting::preferred;
    case purpose::tokens: return reporting::first_rule;
    case purpose::rules_whole:
    case purpose::rules_from_here:
    case purpose::rules_anywhere: return reporting::all_rules;
    default: return reporting::all;
    }
}

/// The rules of one mode. Rule i ends with the tag of slot i + 1. The tags are made first, so that an earlier rule has
/// the lower node.
template <std::size_t Capacity>
constexpr node_id sum_of_rules(expression_store<boolean, Capacity>& store, const parsed_pattern<Capacity>& rules,
                               std::uint32_t mode) {
    for (std::uint32_t i = 0; mode == 0 && i < rules.roots.size; ++i) store.tag(i + 1);
    node_id sum = zero_node;
    for (std::uint32_t i = rules.roots.size; i-- > 0;)
        if (rules.modes == 1 || rules.mode_of_rule[i] == mode)
            sum = store.sum(store.product(rules.roots.at[i], store.tag(i + 1)), sum);
    return sum;
}

/// The list of the rules of each mode. `first` is those of mode 0.
template <std::size_t Capacity>
constexpr node_id list_of_modes(expression_store<boolean, Capacity>& store, const parsed_pattern<Capacity>& rules,
                                node_id first) {
    node_id list = zero_node;
    for (std::uint32_t mode = rules.modes; mode-- > 0;)
        list = store.make(op::context, 0, mode == 0 ? first : sum_of_rules(store, rules, mode), list);
    return list;
}

/// A term for an attempt where the last match ended, one for the same that must not be empty, and one for any `later`.
template <std::size_t Capacity>
constexpr entry_terms entry_of_attempts(expression_store<boolean, Capacity>& store,
                                        const parsed_pattern<Capacity>& pattern, node_id later) {
    const node_id first = pattern.resumes ? pattern.resumption : later;
    const node_id not_empty = pattern.size().min == 0 ? store.proper(first) : first;
    node_id list = store.make(op::context, 0, later, zero_node);
    list = store.make(op::context, 0, not_empty, list);
    return {first, not_empty, pattern.parser.reach, store.make(op::context, 0, first, list), 3};
}

/// Makes the expressions for `what` in `store`, which is a copy of the pattern's.
template <std::size_t Capacity>
constexpr entry_terms make_entry(expression_store<boolean, Capacity>& store, const parsed_pattern<Capacity>& pattern,
                                 purpose what) {
    node_id e = what >= purpose::tokens ? sum_of_rules(store, pattern, 0) : pattern.roots.at[0];
    if (what == purpose::tokens) return {e, e, pattern.parser.reach, list_of_modes(store, pattern, e), pattern.modes};
    if (what == purpose::backward) {
        store.lookbehinds.size = 0;
        e = reversed(store, e);
        return {e, e, store.lookbehinds.size != 0 ? 1U : 0U};
    }
    const bool prefers = reporting_for(what) == reporting::preferred;
    // Perl's preference means nothing across & and ~. A deterministic term lists its constant last: the longest wins.
    if (prefers && pattern.parser.uses_operators && !pattern.is_union) e = store.determinised(e);
    if (what == purpose::partial) return entry_of_attempts(store, pattern, e);
    if (what == purpose::search || what == purpose::occurrences || what == purpose::rules_anywhere)
        e = store.product(store.repeat(store.letters(alphabet_set), {0, unbounded}, trait::lazy), e);
    const bool resumes = prefers || what == purpose::groups || what == purpose::rules_from_here;
    return {e, prefers && pattern.size().min == 0 ? store.proper(e) : e, resumes ? pattern.parser.reach : 0};
}

/// An automaton of which no state has been built yet.
template <std::size_t Capacity>
struct fresh_automaton {
    derived_terms<boolean, Capacity> terms;
    entry_terms entry;

    constexpr fresh_automaton(const parsed_pattern<Capacity>& pattern, purpose what)
        : terms(expander<boolean, Capacity>(pattern.parser.atoms.store, pattern.classes)) {
        terms.algebra.store.work = 0;
        terms.algebra.result.keeps_tags_apart = reporting_for(what) == reporting::all_rules;
        entry = make_entry(terms.algebra.store, pattern, what);
    }
};

} // namespace DTRE_NAMESPACE::detail
