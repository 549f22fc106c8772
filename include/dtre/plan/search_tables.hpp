// The one place where the tables of a search are chosen. Like tiers.hpp, it asks a builder for one at a time.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/groups/mask_program.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/tiers.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// Whether to keep to a plan that was made for speed. Tests that force the second tier want its engine, and a direct
/// search would go round it.
constexpr bool keeps_fast_plan(const search_plan& fast, options asked) {
    return asked.first_tier == engine::deterministic || fast.needs_automata();
}

/// What is known before any table is built.
struct search_facts {
    const search_plan* wish;
    question asked;
    purpose forward;
    purpose threaded;
};

template <std::size_t Capacity>
constexpr search_facts facts_of(const parsed_pattern<Capacity>& pattern, const search_plan& wish, question asked) {
    // Without & and ~, and without empty matches, the threads can use the automaton that finds the groups.
    return {&wish, asked, wish.anchored ? purpose::prefix : purpose::search,
            pattern.parser.uses_operators || pattern.size().min == 0 ? purpose::prefix : purpose::groups};
}

/// Which tables a search has.
struct search_choice {
    bool forward;
    bool backward;
    bool attempts;
    bool threads;
    search_engine engine; ///< Masks aside.
};

template <table_builder Builder>
struct search_chooser {
    search_facts facts;
    Builder builder;

    constexpr search_choice tables() {
        const search_plan& wish = *facts.wish;
        if (!wish.needs_automata()) return {false, false, false, false, search_engine::probes};
        const bool wants_forward = wish.method == search_method::forward;
        const bool forward = wants_forward && has(table_kind::deterministic, facts.forward);
        const bool backward =
            wish.needs_backward() && forward == wants_forward && has(table_kind::deterministic, purpose::backward);
        const bool scans = wish.needs_backward() ? backward : forward;
        const bool attempts =
            (scans ? wish.makes_attempts() : wish.allows_attempts) && has(table_kind::deterministic, purpose::prefix);
        const bool resumes = forward && facts.asked == question::search && facts.forward == purpose::search;
        const bool needs_threads = !scans || (resumes && has(table_kind::overshooting, purpose::search));
        const bool threads = needs_threads && has(table_kind::derived_terms, facts.threaded);
        return {scans && forward, backward, attempts, threads,
                needs_threads != threads ? search_engine::lazy
                : scans                  ? search_engine::tables
                                         : search_engine::threads};
    }

private:
    constexpr bool has(table_kind kind, purpose what) { return builder.build({kind, undivided, what}).fits; }
};

/// Whether a search for groups should first try a short program of masks, which finds them with the match.
constexpr bool is_worth_searching_by_masks(const mask_shape& shape, const search_plan& plan) {
    return plan.method == search_method::threads || (plan.method == search_method::forward && !shape.is_rigid);
}

/// The same, once it is known whether the tables of the plan fit.
constexpr search_engine engine_with_masks(const mask_shape& shape, const search_plan& wish, search_engine without) {
    if (without == search_engine::lazy) return without;
    return without == search_engine::threads || is_worth_searching_by_masks(shape, wish) ? search_engine::masks
                                                                                         : without;
}

/// Whether every match is the whole text, so that there is nothing to search for.
template <std::size_t Capacity>
constexpr bool spans_text(const parsed_pattern<Capacity>& pattern, question asked) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    return is_anchored(nodes, pattern.roots.at[0], op::not_ahead) &&
           (asked == question::starts_with || is_anchored(nodes, pattern.roots.at[0], op::not_behind));
}

constexpr search_engine engine_of_whole_search(group_engine groups) {
    return groups == group_engine::masks ? search_engine::masks : search_engine::tables;
}

} // namespace DTRE_NAMESPACE::detail
