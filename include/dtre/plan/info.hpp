// Puts strategies into the terms of `dtre::pattern_info`.
#pragma once

#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/values/options.hpp>

namespace DTRE_NAMESPACE::detail {

/// The three tasks that it tells of.
inline constexpr task task_of_table{question::whole, false, false, extent::without_markers};
constexpr task task_of_match(bool groups) { return {question::whole, groups}; }
constexpr task task_of_search(bool groups) { return {question::search, groups, true}; }

constexpr engine tier_of(const strategy& table) {
    if (!table.engines.has_any(acceptors)) return engine::lazy;
    return table.has_nfa ? engine::derived_terms : engine::deterministic;
}

constexpr group_engine group_engine_of(engine_set engines) {
    if (engines.has_any(engine_set::of(engine_id::one_pass, engine_id::backtracking))) return group_engine::runs;
    if (engines.has(engine_id::short_bitstreams)) return group_engine::masks;
    if (engines.has(engine_id::lazy_tagged_dfa)) return group_engine::cached;
    if (engines.has(engine_id::tagged_dfa)) return group_engine::trail;
    if (engines.has(engine_id::long_bitstreams)) return group_engine::masks;
    return engines.has(engine_id::pike_groups) ? group_engine::threads : group_engine::lazy;
}

constexpr search_engine search_engine_of(engine_set engines) {
    if (engines.has(engine_id::whole_text)) switch (group_engine_of(engines)) {
        case group_engine::masks: return search_engine::masks;
        case group_engine::cached: return search_engine::cached;
        case group_engine::threads: return search_engine::threads;
        default: return search_engine::tables;
        }
    if (engines.has_any(direct_engines)) return search_engine::probes;
    if (engines.has(engine_id::short_search)) return search_engine::masks;
    if (engines.has(engine_id::lazy_dfa)) return search_engine::cached;
    if (engines.has_any(dfa_engines)) return search_engine::tables;
    if (engines.has(engine_id::bitstream_search)) return search_engine::masks;
    if (engines.has(engine_id::pike_search)) return search_engine::threads;
    return engines.has(engine_id::backtracking) ? search_engine::backtracking : search_engine::lazy;
}

constexpr pattern_info info_of(const strategy& table, const strategy& match, const strategy& search, bool groups) {
    return {tier_of(table),
            table.states,
            table.table_bytes,
            match.needs_heap(),
            groups ? group_engine_of(match.engines) : group_engine::none,
            search_engine_of(search.engines)};
}

} // namespace DTRE_NAMESPACE::detail
