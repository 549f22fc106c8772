// Sends each question about a compile-time pattern to tables if they can be built, and otherwise to the third tier.
#pragma once

#include <dtre/compiled/parts.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/info.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/results.hpp>

#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// Defined in runtime/tier.hpp, which match.hpp leaves out because it needs the heap.
template <class Source, question Asked, bool Groups>
struct lazy_finder;

template <class Source>
struct needs_lazy_tier {
    static constexpr sentence say() {
        return sentence{} << "too large for a table, include <dtre/regex.hpp>, to build it at run time";
    }
};

/// True, or else this stops the build.
template <pattern_source Source>
inline constexpr bool has_lazy_tier =
    insist<requires { sizeof(lazy_finder<Source, question::search, true>); }, needs_lazy_tier<Source>>::value;

template <pattern_source Source, build_options Options, task Task>
consteval auto finder_type() {
    if constexpr (!strategy_of<Source, Options, Task>.needs_heap())
        return table_finder_type<Source, Options, Task>();
    else if constexpr (has_lazy_tier<Source>)
        return std::type_identity<lazy_finder<Source, Task.asked, Task.groups>>{};
    else
        return table_finder_type<typename Source::substitute, options{}, task{Task.asked}>();
}

/// `search` and `search_all` share a finder, so that both cost one.
template <pattern_source Source, build_options Options, question Asked, bool Groups,
          bool StartsLater = Asked == question::search>
using finder_for = typename decltype(finder_type<Source, Options,
                                                 task{Asked, (Groups && finished<Source>::job.parser.groups.shown != 0),
                                                      StartsLater}>())::type;

/// Its `match` gives the match, if the whole text is one, and fills in the slots. No group must have a place in them
/// yet.
template <pattern_source Source, build_options Options>
using matcher_for =
    typename decltype(finder_type<Source, Options,
                                  task_of_match(finished<Source>::job.parser.groups.count != 0)>())::type;

/// The tables of a search can take many times as long to build as those of a match, and a program that asks for `info`
/// may never search. So unless it is to be `Exact`, they are taken to be on the same tier.
template <pattern_source Source, build_options Options, bool Exact>
consteval pattern_info describe_pattern() {
    constexpr bool groups = finished<Source>::job.parser.groups.count != 0;
    constexpr strategy table = strategy_of<Source, Options, task_of_table>;
    constexpr build_options for_search = Exact ? Options : Options.assuming(tier_of(table));
    return info_of(table, strategy_of<Source, Options, task_of_match(groups)>,
                   strategy_of<Source, for_search, task_of_search(groups)>, groups);
}

template <pattern_source Source>
consteval auto group_names_of() {
    constexpr const auto& names = finished<Source>::job.parser.groups.names;
    return fixed_copy<names.size>(names.at);
}

template <pattern_source Source>
using slots_for = fixed_slots<finished<Source>::job.parser.groups.shown, group_names_of<Source>()>;

} // namespace DTRE_NAMESPACE::detail
