// What `dtre::info` says of a pattern, worked out at run time. It follows compiled/info.hpp and compiled/pattern.hpp.
#pragma once

#include <dtre/plan/heap_builder.hpp>
#include <dtre/plan/masks.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/plan/search_tables.hpp>
#include <dtre/plan/sequence.hpp>
#include <dtre/plan/tiers.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

inline tier_chooser<heap_builder> chooser_for(const parsed_pattern<on_heap>& pattern, options asked) {
    return {facts_of(pattern, asked), {pattern, asked}};
}

inline bool groups_decide(const parsed_pattern<on_heap>& pattern, group_engine chosen) {
    return chosen == group_engine::masks || chosen == group_engine::trail || chosen == group_engine::cached ||
           (chosen == group_engine::runs && choose_sequence(pattern).decides);
}

/// The engine of a `table_finder`, for a text of any length.
inline search_engine engine_of_undivided(const parsed_pattern<on_heap>& pattern, options asked, question what,
                                         bool groups) {
    search_plan plan = choose_search(pattern, what, !asked.prefer_size);
    if (!keeps_fast_plan(plan, asked)) plan = choose_search(pattern, what, false);
    const search_engine chosen =
        search_chooser<heap_builder>{facts_of(pattern, plan, what, asked), {pattern, asked}}.tables().engine;
    if (chosen == search_engine::lazy || !groups || finds_groups(chosen, pattern.parser.uses_operators)) return chosen;
    if (chooser_for(pattern, asked).groups_in_search() == group_engine::lazy) return search_engine::lazy;
    if (!simd::available || !is_fast(asked) || !may_be_short(pattern)) return chosen;
    const mask_plan masks = choose_masks(pattern, match_end::open);
    return masks.is_short() && is_worth_searching_by_masks(masks.shape, plan) ? search_engine::masks : chosen;
}

/// The engine of a `finder_by_parts`, or `lazy` if there is none.
inline search_engine engine_by_parts(const parsed_pattern<on_heap>& pattern, options asked, bool groups) {
    const division parts = may_divide(pattern, asked) ? choose_parts(pattern, question::search) : division{};
    if (parts.count == 0) return search_engine::lazy;
    for (std::size_t i = 0; i < parts.count; ++i)
        if (engine_of_undivided(part_of(pattern, parts, i), asked, question::starts_with, false) == search_engine::lazy)
            return search_engine::lazy;
    return engine_of_undivided(part_of(pattern, parts, parts.count), asked, question::search, groups);
}

inline search_engine engine_of_search(const parsed_pattern<on_heap>& pattern, options asked) {
    if (asked.first_tier == engine::lazy) return search_engine::lazy;
    const bool groups = pattern.parser.groups.count != 0;
    if (groups && spans_text(pattern, question::search))
        if (const group_engine whole = chooser_for(pattern, asked).groups(); groups_decide(pattern, whole))
            return engine_of_whole_search(whole);
    const search_engine divided = engine_by_parts(pattern, asked, groups);
    return divided != search_engine::lazy ? divided : engine_of_undivided(pattern, asked, question::search, groups);
}

inline group_engine engine_of_groups(const parsed_pattern<on_heap>& pattern, options asked, bool has_table) {
    if (pattern.parser.groups.count == 0) return group_engine::none;
    if (const division parts = choose_parts(pattern); chooser_for(pattern, asked).divides())
        return chooser_for(part_of(pattern, parts, parts.count), asked).groups();
    const group_engine chosen = chooser_for(pattern, asked).groups();
    return has_table || groups_decide(pattern, chosen) ? chosen : group_engine::lazy;
}

/// What `dtre::info` is for this pattern, but with the tables of the search built and not just expected to fit. Throws
/// dtre::error if the pattern is not valid.
inline pattern_info info_at_run_time(std::string_view text, options asked = {}) {
    const parsed_pattern<on_heap> pattern = read_patterns(&text, 1, letter_kind::bytes, pattern_use::captures);
    if (pattern.problem.code != errc::none) raise(error(pattern.problem.code, pattern.problem.offset, text));
    const pattern_info table = chooser_for(pattern, asked).info();
    return with_engines(table, engine_of_groups(pattern, asked, !table.allocates), engine_of_search(pattern, asked));
}

} // namespace DTRE_NAMESPACE::detail
