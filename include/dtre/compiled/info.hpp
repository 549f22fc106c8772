// What `dtre::info` says of a compile-time pattern. plan/heap_info.hpp says the same at run time.
#pragma once

#include <dtre/compiled/groups.hpp>
#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tiers.hpp>
#include <dtre/plan/search.hpp>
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

template <pattern_source Source, options Options>
consteval search_engine engine_of_search() {
    constexpr bool groups = finished<Source>::job.parser.groups.count != 0;
    using finder = typename decltype(table_finder_type<Source, Options, question::search, groups>())::type;
    if constexpr (present<finder>) return finder::engine;
    return search_engine::lazy;
}

template <pattern_source Source, options Options>
consteval pattern_info describe_pattern() {
    const pattern_info table = decided<Source, Options, &replayed_chooser::info>();
    return with_engines(table, engine_of_groups<Source, Options>(!table.allocates),
                        engine_of_search<Source, Options>());
}

} // namespace DTRE_NAMESPACE::detail
