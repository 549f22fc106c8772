// The finders of a compile-time pattern that is run as several: as conditions and a rest, or with markers.
#pragma once

#include <dtre/compiled/program.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/engine/driver/late_captures.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, build_options Options, task Task, part_kind Kind, std::uint32_t Index = 0>
using part_program =
    frozen_program<part_source<Source, Task.asked, Kind, Index>, Options, part_task<Source, Task, Kind, Index>>;

/// Checks the conditions before it runs the rest.
template <pattern_source Source, build_options Options, task Task,
          class Conditions = std::make_integer_sequence<std::uint32_t, division_of<Source, Task.asked>.count>>
class divided_finder;

template <pattern_source Source, build_options Options, task Task, std::uint32_t... Index>
class divided_finder<Source, Options, Task, std::integer_sequence<std::uint32_t, Index...>> {
    static constexpr const auto& parts = division_of<Source, Task.asked>;

    template <std::uint32_t Part>
    using part = part_program<Source, Options, Task, part_kind::divided, Part>;
    using rest = part<sizeof...(Index)>;

public:
    using memory = typename rest::memory;

    template <class Unit, pointer_to<memory> Memory>
    static constexpr span find(subject<Unit> text, scan_request request, search_progress& progress, Memory kept,
                               std::size_t* slots) {
        if ((Task.asked != question::starts_with && request.from != 0) || !(holds_at<Index>(text, request.from) && ...))
            return {};
        return rest::find(text, request, progress, kept, slots);
    }

    template <class Unit>
    DTRE_INLINE static constexpr span match(subject<Unit> text, std::size_t* slots) {
        if (!has_length(text) || !(is_met<Index>(part<Index>::match(text, nullptr)) && ...)) return {};
        return rest::match(text, slots);
    }

private:
    template <std::uint32_t Part>
    static constexpr bool is_met(span found) {
        return (found.end != nowhere) != parts.conditions[Part].negated;
    }

    template <std::uint32_t Part, class Unit>
    static constexpr bool holds_at(subject<Unit> text, std::size_t start) {
        search_progress progress;
        return is_met<Part>(part<Part>::find(text, {start, false, true}, progress, nullptr, nullptr));
    }

    // The condition that stands in for a large count.
    template <class Unit>
    static constexpr bool has_length([[maybe_unused]] subject<Unit> text) {
        if constexpr (parts.counts) {
            constexpr measure size = finished<Source>::job.size();
            const std::size_t letters = count_letters(rest::reader(), text);
            return letters >= size.min && (size.max == unbounded || letters <= size.max);
        }
        return true;
    }
};

template <pattern_source Source, build_options Options, task Task>
consteval auto unmarked_finder_type() {
    if constexpr (strategy_of<Source, Options, Task>.is_divided)
        return std::type_identity<divided_finder<Source, Options, Task>>{};
    else
        return std::type_identity<frozen_program<Source, Options, Task>>{};
}

/// Room for all groups, none of which has a place yet.
template <std::size_t Groups>
struct all_slots {
    std::size_t at[2 * Groups + 2];

    constexpr all_slots() {
        for (std::size_t& slot : at) slot = nowhere;
    }
};

/// Finds a match with all its groups, markers included, and then completes it. lazy/pattern.hpp does so at run time.
template <pattern_source Source, build_options Options, task Task>
class marked_finder {
    static constexpr const auto& pattern = finished<Source>::job;
    static constexpr std::uint32_t groups = pattern.parser.groups.count;

    using first = typename decltype(unmarked_finder_type<Source, Options,
                                                         part_task<Source, Task, part_kind::unmarked, 0>>())::type;
    using later = std::conditional_t<facts_for<Source, Options, Task>.resumes,
                                     part_program<Source, Options, Task, part_kind::resumed>, first>;

public:
    using memory = typename later::memory;

    template <class Unit, pointer_to<memory> Memory>
    static constexpr span find(subject<Unit> text, scan_request request, search_progress& progress, Memory kept,
                               std::size_t* shown) {
        all_slots<groups> slots;
        span found;
        if constexpr (std::is_same_v<first, later> || std::is_null_pointer_v<Memory>)
            found = first::find(text, request, progress, kept, slots.at);
        else if (!request.resumes())
            found = first::find(text, request, progress, nullptr, slots.at);
        else
            found = later::find(text, request, progress, kept, slots.at);
        return completed(text, found, slots.at, shown);
    }

    template <class Unit>
    static constexpr span match(subject<Unit> text, std::size_t* shown) {
        all_slots<groups> slots;
        return completed(text, first::match(text, slots.at), slots.at, shown);
    }

    /// `slots` are for all groups.
    template <class Unit>
    static constexpr void capture(subject<Unit> text, span where, std::size_t* slots) {
        first::capture(text, where, slots);
        completed(text, where, slots, nullptr);
    }

private:
    template <class Unit>
    static constexpr span completed(subject<Unit> text, span match, std::size_t* slots, std::size_t* shown) {
        constexpr std::size_t start_marker = pattern.start_marker;
        constexpr std::size_t shown_groups = Task.groups ? pattern.parser.groups.shown : 0;
        if (match.end == nowhere) return match;
        if constexpr (constexpr std::uint64_t reopened = pattern.reopened; pattern.clears_groups)
            clear_stale_groups(slots, groups, reopened);
        add_lookarounds<(Task.groups ? pattern.late.size : 0)>(text, slots);
        return shown_match(match, slots, start_marker, shown, shown_groups);
    }

    // Outer lookarounds come last, and go first, since they find the markers of those inside them.
    template <std::uint32_t Count, class Unit>
    static constexpr void add_lookarounds([[maybe_unused]] subject<Unit> text, [[maybe_unused]] std::size_t* slots) {
        if constexpr (Count != 0) {
            constexpr late_lookaround late = pattern.late.at[Count - 1];
            add_late_captures(late, part_program<Source, Options, Task, part_kind::lookaround, Count - 1>{}, text,
                              slots, all_slots<groups>().at, groups);
            add_lookarounds<Count - 1>(text, slots);
        }
    }
};

/// For a task whose strategy needs no heap.
template <pattern_source Source, build_options Options, task Task>
consteval auto table_finder_type() {
    if constexpr (facts_for<Source, Options, Task>.has_markers)
        return std::type_identity<marked_finder<Source, Options, Task>>{};
    else
        return unmarked_finder_type<Source, Options, Task>();
}

} // namespace DTRE_NAMESPACE::detail
