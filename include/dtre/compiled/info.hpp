// What `dtre::info` says of a compile-time pattern. plan/heap_info.hpp says the same at run time.
#pragma once

#include <dtre/compiled/groups.hpp>
#include <dtre/compiled/parts.hpp>
#include <dtre/compiled/search.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tiers.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/search_tables.hpp>
#include <dtre/plan/tiers.hpp>
#include <dtre/values/options.hpp>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, options Options>
consteval group_engine engine_of_groups(bool has_table) {
    if constexpr (finished<Source>::job.parser.groups.count == 0)
        return group_engine::none;
    else if constexpr (matched_by_parts<Source, Options>)
        return groups_of_whole<typename divided<Source>::rest, Options>;
    else
        return has_table || groups_decide<Source, Options>() ? groups_of_whole<Source, Options> : group_engine::lazy;
}

/// Builds no automaton, and says that the tables of one tier fit, and those of the later ones.
struct assumed_tier {
    engine tier;
    bool has_masks;
    bool has_short_masks;

    [[nodiscard]] constexpr table_size build(table_request request) const {
        if (request.kind == table_kind::masks) return {has_masks};
        if (request.kind == table_kind::short_masks) return {has_short_masks};
        return {request.kind == table_kind::deterministic ? tier == engine::deterministic : tier != engine::lazy};
    }
};

template <pattern_source Source, bool WithMasks>
consteval assumed_tier assuming(engine tier) {
    if constexpr (WithMasks)
        return {tier, constant_of<masks_start<Source, match_end::open>>.possible,
                has_short_masks<Source, match_end::open>()};
    return {tier, false, false};
}

/// The tables of a search can take many times as long to build as those of a match, and a program that asks for `info`
/// may never search. So they are taken to be on the same tier.
template <pattern_source Source, options Options, bool Groups, engine Tier>
consteval search_engine engine_of_undivided() {
    constexpr const search_plan& wish = wished_plan<Source, Options, question::search>();
    constexpr engine tier = !tractable<Source> || dfa_budget(finished<Source>::job).states == 0 ? engine::lazy : Tier;
    constexpr bool lacks_scans = tier != engine::deterministic || wish.method == search_method::fallback;
    search_chooser<assumed_tier> chooser{facts_of(finished<Source>::job, wish, question::search, Options),
                                         assuming<Source, lacks_scans>(tier)};
    const search_engine chosen = chooser.tables().engine;
    return chosen == search_engine::tables && tries_masks_first<Source, Options, Groups>(wish) ? search_engine::masks
                                                                                               : chosen;
}

template <pattern_source Source, options Options, engine Tier>
consteval search_engine engine_of_search() {
    constexpr bool groups = finished<Source>::job.parser.groups.count != 0;
    if constexpr (Options.first_tier == engine::lazy || finished<Source>::job.is_raw)
        return search_engine::lazy;
    else if constexpr (found_whole<Source, Options, question::search, groups>)
        return engine_of_whole_search(groups_of_whole<Source, Options>);
    else if constexpr (divisible<Source, Options, question::search>)
        return engine_of_undivided<typename divided<Source, question::search>::rest, Options, groups, Tier>();
    else
        return engine_of_undivided<Source, Options, groups, Tier>();
}

template <pattern_source Source, options Options>
consteval pattern_info describe_pattern() {
    constexpr pattern_info table = decided<Source, Options, &replayed_chooser::info>();
    return with_engines(table, engine_of_groups<Source, Options>(!table.allocates),
                        engine_of_search<Source, Options, table.engine>());
}

} // namespace DTRE_NAMESPACE::detail
