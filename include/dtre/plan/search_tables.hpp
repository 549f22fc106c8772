// The one place where the tables of a search are chosen. Like tiers.hpp, it asks a builder for one at a time.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/cached/shelves.hpp>
#include <dtre/engine/groups/mask_program.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/tiers.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <cstdint>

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
    bool may_sweep;
    bool may_cache;
};

template <std::size_t Capacity>
constexpr search_facts facts_of(const parsed_pattern<Capacity>& pattern, const search_plan& wish, question asked,
                                options how) {
    const auto& parser = pattern.parser;
    // Without & and ~, and without empty matches, the threads can use the automaton that finds the groups.
    return {&wish,
            asked,
            wish.anchored ? purpose::prefix : purpose::search,
            parser.uses_operators || pattern.size().min == 0 ? purpose::prefix : purpose::groups,
            simd::available && is_fast(how),
            has_shelves && is_fast(how) && !parser.looks_far_ahead};
}

/// What finds the matches that the scans cannot, or not in linear time.
enum class fallback_kind : std::uint8_t { none, sweep, threads };

/// Which tables a search has.
struct search_choice {
    search_engine engine; ///< Aside from the masks that `is_worth_searching_by_masks` adds.
    fallback_kind fallback = fallback_kind::none;
    bool forward = false;
    bool backward = false;
    bool attempts = false;

    [[nodiscard]] constexpr bool scans() const { return forward || backward; }
};

template <table_builder Builder>
struct search_chooser {
    search_facts facts;
    Builder builder;

    constexpr search_choice tables() {
        const search_plan& wish = *facts.wish;
        if (!wish.needs_automata()) return {search_engine::probes};
        if (wish.is_large && facts.may_cache && has_threads()) return {search_engine::cached, best_fallback()};
        const bool forward = wish.method == search_method::forward;
        const bool backward = wish.needs_backward();
        if (wish.method == search_method::fallback || (forward && !has_table(facts.forward)) ||
            (backward && !has_table(purpose::backward)))
            return without_scans();
        const bool resumes = forward && facts.asked == question::search && facts.forward == purpose::search;
        const bool overshoots = resumes && has(table_kind::overshooting, purpose::search);
        const fallback_kind fallback = overshoots ? best_fallback() : fallback_kind::none;
        if (overshoots && fallback == fallback_kind::none) return {search_engine::lazy};
        return {search_engine::tables, fallback, forward, backward,
                wish.makes_attempts() && !wish.is_large && has_table(purpose::prefix)};
    }

private:
    constexpr bool has(table_kind kind, purpose what) { return builder.build({kind, undivided, what}).fits; }
    constexpr bool has_table(purpose what) { return has(table_kind::deterministic, what); }
    constexpr bool has_threads() { return has(table_kind::derived_terms, facts.threaded); }

    constexpr fallback_kind best_fallback() {
        if (facts.may_sweep && has(table_kind::masks, purpose::search)) return fallback_kind::sweep;
        return has_threads() ? fallback_kind::threads : fallback_kind::none;
    }

    // A sweep is slow to start, so it comes first only if it is short and the filter skips little. Where the table of a
    // search has failed to fit, that of the attempts is likely to fail too, unless they start at a rare part.
    constexpr search_choice without_scans() {
        constexpr double rare = 0.2;
        const search_plan& wish = *facts.wish;
        const bool skips = wish.allows_attempts && wish.filter.probes.count != 0 && wish.filter.cost < rare;
        if (!skips && facts.may_sweep && has(table_kind::short_masks, purpose::search))
            return {search_engine::masks, fallback_kind::sweep};
        const fallback_kind fallback = best_fallback();
        if (fallback == fallback_kind::none) return {search_engine::lazy};
        const bool tries_table =
            (skips && wish.filter.lead_max == 0) ||
            (fallback == fallback_kind::threads && (!facts.may_cache || wish.method == search_method::fallback));
        if (tries_table && wish.allows_attempts && has_table(purpose::prefix))
            return {search_engine::tables, fallback, false, false, true};
        if (facts.may_cache && has_threads()) return {search_engine::cached, fallback};
        return {fallback == fallback_kind::sweep ? search_engine::masks : search_engine::threads, fallback};
    }
};

/// Whether the engine that finds a match leaves nothing to do about its groups.
constexpr bool finds_groups(search_engine chosen, bool uses_operators) {
    return chosen == search_engine::masks || (chosen == search_engine::cached && !uses_operators);
}

/// Whether a search for groups should first try a short program of masks, which finds them with the match.
constexpr bool is_worth_searching_by_masks(const mask_shape& shape, const search_plan& plan) {
    return plan.method == search_method::forward && !shape.is_rigid;
}

/// Whether every match is the whole text, so that there is nothing to search for.
template <std::size_t Capacity>
constexpr bool spans_text(const parsed_pattern<Capacity>& pattern, question asked) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    return is_anchored(nodes, pattern.roots.at[0], op::not_ahead) &&
           (asked == question::starts_with || is_anchored(nodes, pattern.roots.at[0], op::not_behind));
}

constexpr search_engine engine_of_whole_search(group_engine groups) {
    return groups == group_engine::masks    ? search_engine::masks
           : groups == group_engine::cached ? search_engine::cached
                                            : search_engine::tables;
}

} // namespace DTRE_NAMESPACE::detail
