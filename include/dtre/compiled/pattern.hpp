// Sends each question about a compile-time pattern to tables if they can be built, and otherwise to the third tier.
#pragma once

#include <dtre/compiled/amendments.hpp>
#include <dtre/compiled/groups.hpp>
#include <dtre/compiled/parts.hpp>
#include <dtre/compiled/search.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tiers.hpp>
#include <dtre/compiled/whole.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/results.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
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

template <pattern_source Source, question Asked, bool Groups>
consteval auto lazy_finder_type() {
    if constexpr (has_lazy_tier<Source>)
        return std::type_identity<lazy_finder<Source, Asked, Groups>>{};
    else
        return std::type_identity<table_finder<typename Source::substitute, options{}, Asked, false>>{};
}

/// Where a finder may be asked to start.
enum class starting : std::uint8_t { at_start, anywhere };

/// Gives `absent` if only the third tier will do. `Groups` is for a pattern that has some. A match that ends with the
/// text is the whole of it only if it also starts with it.
template <pattern_source Source, options Options, question Asked, bool Groups, starting Where = starting::at_start>
consteval auto table_finder_type() {
    if constexpr (Options.first_tier == engine::lazy)
        return std::type_identity<absent>{};
    else if constexpr (found_whole < Source, Options, Where == starting::anywhere ? question::search : Asked, Groups >)
        return std::type_identity<whole_finder<Source, Options>>{};
    else if constexpr (found_by_parts<Source, Options, Asked, Groups>)
        return std::type_identity<finder_by_parts<divided<Source, Asked>, Options, Asked, Groups>>{};
    else if constexpr (has_tables<Source, Options, Asked, Groups>)
        return std::type_identity<table_finder<Source, Options, Asked, Groups>>{};
    else
        return std::type_identity<absent>{};
}

/// The finder for the searches that do not begin at the start of the text.
template <pattern_source Source, options Options, question Asked, starting Where>
consteval auto later_finder_type() {
    using resumed = resumed_source<Source, Asked != question::starts_with>;
    if constexpr (!finished<Source>::job.resumes || Where == starting::at_start)
        return table_finder_type<Source, Options, Asked, true, Where>();
    else if constexpr (has_tables<resumed, Options, question::starts_with, true>)
        return std::type_identity<table_finder<resumed, Options, question::starts_with, true>>{};
    else
        return std::type_identity<absent>{};
}

template <pattern_source Source, options Options, question Asked, bool Groups, starting Where>
consteval auto amended_finder_type() {
    using first = typename decltype(table_finder_type<Source, Options, Asked, true, Where>())::type;
    using later = typename decltype(later_finder_type<Source, Options, Asked, Where>())::type;
    if constexpr (present<first> && present<later> && amender<Source, Options>::has_late_tables())
        return std::type_identity<amended_finder<Source, Options, Groups, first, later>>{};
    else
        return std::type_identity<absent>{};
}

template <pattern_source Source, options Options, question Asked, bool Groups, starting Where>
consteval auto static_finder_type() {
    constexpr const auto& pattern = finished<Source>::job;
    if constexpr (pattern.is_raw)
        return std::type_identity<absent>{};
    else if constexpr (Asked == question::contains && Where == starting::anywhere && pattern.resumes)
        return amended_finder_type<Source, Options, question::search, false, Where>();
    else if constexpr (Asked != question::contains && (Groups ? pattern.is_amended() : pattern.start_marker != 0))
        return amended_finder_type<Source, Options, Asked, Groups, Where>();
    else
        return table_finder_type<Source, Options, Asked, Groups, Where>();
}

template <pattern_source Source, options Options, question Asked, bool Groups, starting Where>
consteval auto finder_type() {
    constexpr bool groups = Groups && finished<Source>::job.parser.groups.shown != 0;
    if constexpr (auto tables = static_finder_type<Source, Options, Asked, groups, Where>();
                  present<typename decltype(tables)::type>)
        return tables;
    else
        return lazy_finder_type<Source, Asked, groups>();
}

/// `search` and `search_all` share a finder, so that both cost one.
template <pattern_source Source, options Options, question Asked, bool Groups,
          starting Where = Asked == question::search ? starting::anywhere : starting::at_start>
using finder_for = typename decltype(finder_type<Source, Options, Asked, Groups, Where>())::type;

template <pattern_source Source>
consteval auto group_names_of() {
    fixed_string<finished<Source>::job.parser.groups.names.size + 1> names;
    for (; names.length + 1 < sizeof names.bytes; ++names.length)
        names.bytes[names.length] = finished<Source>::job.parser.groups.names.at[names.length];
    return names;
}

template <pattern_source Source>
using slots_for = fixed_slots<finished<Source>::job.parser.groups.shown, group_names_of<Source>()>;

/// Whether a whole match needs no third tier.
template <pattern_source Source, options Options>
consteval bool has_whole_tables() {
    if constexpr (finished<Source>::job.is_raw)
        return false;
    else if constexpr (matched_by_parts<Source, Options>)
        return true;
    else if constexpr (groups_decide<Source, Options>())
        return true;
    else if constexpr (tier_for_whole<Source, Options> != engine::lazy)
        return groups_of_whole<Source, Options> != group_engine::lazy;
    else
        return decided<Source, Options, &replayed_chooser::tableless>() != group_engine::none;
}

template <pattern_source Source, options Options>
consteval bool has_amended_tables() {
    if constexpr (has_whole_tables<Source, Options>()) return amender<Source, Options>::has_late_tables();
    return false;
}

template <pattern_source Source, options Options, class Unit>
DTRE_INLINE constexpr bool match_undivided(subject<Unit> text, [[maybe_unused]] std::size_t* slots) {
    using groups = group_finder<Source, Options, groups_of_whole<Source, Options>>;
    if constexpr (groups_decide<Source, Options>()) {
        return groups::matches(text, slots);
    } else if constexpr (constexpr engine tier = tier_for_whole<Source, Options>; tier != engine::lazy) {
        const bool matched = whole_matcher<Source, Options.prefer_size, tier>::matches(text);
        if (matched) groups::find(text, {0, text.size}, slots);
        return matched;
    } else {
        return group_finder<Source, Options, decided<Source, Options, &replayed_chooser::tableless>()>::matches(text,
                                                                                                                slots);
    }
}

template <pattern_source Source, options Options, class Unit>
DTRE_INLINE constexpr bool match_by_tables(subject<Unit> text, std::size_t* slots) {
    if constexpr (matched_by_parts<Source, Options>)
        return has_length_for<Source, Options>(text) &&
               whole_by_parts<divided<Source>, Options>::meets_conditions(text) &&
               match_undivided<typename divided<Source>::rest, Options>(text, slots);
    else
        return match_undivided<Source, Options>(text, slots);
}

/// The match, if the whole text is one. Fills in `slots`, in which no group must have a place yet.
template <pattern_source Source, options Options, class Unit>
DTRE_INLINE constexpr span match_whole(subject<Unit> text, std::size_t* slots) {
    if constexpr (has_whole_tables<Source, Options>() && !finished<Source>::job.is_amended()) {
        return whole_span(match_by_tables<Source, Options>(text, slots), text.size);
    } else if constexpr (has_amended_tables<Source, Options>()) {
        typename amender<Source, Options>::all_slots all;
        if (!match_by_tables<Source, Options>(text, all.at)) return {};
        return amender<Source, Options>::template amend<true>(text, {0, text.size}, all, slots);
    } else if constexpr (has_lazy_tier<Source>) {
        return lazy_finder<Source, question::search, true>::match(text, slots);
    } else {
        return {};
    }
}

} // namespace DTRE_NAMESPACE::detail
