// A pattern for approximate matching that is known to the compiler: a table, if its automaton fits one, and otherwise a
// run-time pattern that is made when it is first used.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/fuzzy/edit_table.hpp>
#include <dtre/engine/fuzzy/search.hpp>
#include <dtre/fuzzy/calls.hpp>
#include <dtre/fuzzy/filter.hpp>
#include <dtre/fuzzy/host.hpp>
#include <dtre/fuzzy/layout.hpp>
#include <dtre/fuzzy/refusals.hpp>
#include <dtre/runtime/fuzzy.hpp>
#include <dtre/simd/edit_marks.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/values/edits.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source>
struct refused_with_edits {
    static constexpr sentence say() {
        return sentence{} << describe(errc::not_with_edits) << ": " << obstacle_to_edits(finished<Source>::job);
    }
};

struct refused_costs {
    static constexpr sentence say() { return sentence{} << describe(errc::negative_cost); }
};

/// `Source`, unless it cannot be combined with edits. That stops the build.
template <pattern_source Source>
using editable =
    std::conditional_t<insist<(obstacle_to_edits(finished<Source>::job) == nullptr), refused_with_edits<Source>>::value,
                       Source, typename Source::substitute>;

template <letter_kind Letters, fixed_string Text>
using fuzzy_source = editable<checked<editable<source<Letters, pattern_use::rules, Text>>>>;

template <pattern_source Source>
struct edit_layout_start {
    static constexpr auto job() { return edit_layout(finished<nfa_start<Source, purpose::groups>>::job.terms); }
};

template <pattern_source Source, std::uint32_t Edits>
struct edit_filter_start {
    static constexpr auto job() {
        const auto& pattern = finished<Source>::job;
        return edit_filter_builder<capacity_of<Source>>({&finished<edit_layout_start<Source>>::job,
                                                         &finished<nfa_start<Source, purpose::groups>>::job.entries,
                                                         &pattern.classes, pattern.letters()},
                                                        Edits);
    }
};

template <std::size_t Count, std::size_t Capacity>
consteval frozen<simd::edit_label, Count> freeze_labels(const edit_filter_builder<Capacity>& filter) {
    frozen<simd::edit_label, Count> labels{};
    for (std::uint32_t i = 0; i != Count; ++i) labels.at[i] = filter.label_at(i);
    return labels;
}

template <pattern_source Source, edit_costs Costs>
struct static_edit_host : edit_searches<static_edit_host<Source, Costs>> {
    constexpr static_edit_host() = default;

    using nfa = finished<nfa_start<Source, purpose::groups>>;
    using layout = finished<edit_layout_start<Source>>;
    using filter = finished<edit_filter_start<Source, Costs.edits_for(Costs.most)>>;

    static constexpr auto entries = freeze<std::uint32_t, nfa::job.entries.size>(nfa::job.entries);
    static constexpr auto contexts = freeze<std::uint16_t, nfa::job.contexts.next.size>(nfa::job.contexts.next);
    static constexpr auto edges = freeze<edit_edge, layout::job.edges.size>(layout::job.edges);
    static constexpr auto rows = freeze<edit_row, layout::job.rows.size>(layout::job.rows);
    static constexpr auto filter_labels = freeze_labels<filter::job.labels.size>(filter::job);
    static constexpr auto filter_arcs = freeze<simd::edit_arc, filter::job.arcs.size>(filter::job.arcs);
    static constexpr auto filter_rows = freeze<std::uint32_t, filter::job.rows.size>(filter::job.rows);
    static constexpr edit_table table{
        {entries.at, contexts.at, finished<Source>::job.classes.count, nfa::job.entry.reach},
        edges.at,
        rows.at,
        layout::job.rows.size - 1,
        Costs,
        filter::job.shape.with(filter_labels.at, filter_arcs.at, filter_rows.at,
                               simd::edit_kernels<filter::job.shape.levels>::mark)};

    /// Rounded up, so that patterns share the code of a search.
    static constexpr std::size_t capacity = std::bit_ceil(larger(table.states, 16U));

    static constexpr const auto& reader = frozen_classes<Source, false>::reader;

    template <class Unit>
    static constexpr std::size_t first_start(subject<Unit> text, edit_starts& starts) {
        alignas(64) std::uint64_t room[table.filter.words() + 1];
        return table.next_start(starts, reader, text, {0, text.size}, text.size, Costs.edits_for(Costs.most), room);
    }

    template <class Unit, class Use>
    static constexpr edit_match with(subject<Unit> text, Use use) {
        edit_space<capacity> space{edit_stepper<capacity>(table.states)};
        alignas(64) std::uint64_t room[table.filter.words() + 1];
        return use(
            edit_search<std::remove_cvref_t<decltype(reader)>, Unit, capacity>{table, reader, text, space, room});
    }
};

template <fixed_string Text, edits Costs>
class static_fuzzy : public fuzzy_calls<static_fuzzy<Text, Costs>> {
    template <class Unit>
    using source_for = fuzzy_source<letters_of<Unit>, Text>;

public:
    /// If not, the calls work only at run time, and allocate.
    static constexpr bool is_table = has_nfa<source_for<char>, purpose::groups>;
    static_assert(sizeof(source_for<char>) + sizeof(insist<!has_negative_cost(Costs), refused_costs>) != 0,
                  "naming a pattern checks it");

    constexpr static_fuzzy() = default;

private:
    friend fuzzy_calls<static_fuzzy>;

    static const fuzzy_base* at_run_time() {
        static const shared<fuzzy_base> pattern = read_fuzzy(Text.view(), Costs);
        return pattern.get();
    }

    template <class Unit>
    static constexpr auto host() {
        if constexpr (has_nfa<source_for<Unit>, purpose::groups>)
            return static_edit_host<source_for<Unit>, costs_of(Costs)>{};
        else
            return heap_edit_host<const fuzzy_base*>{at_run_time()};
    }

    template <class Unit>
    static constexpr auto lasting_host() {
        return host<Unit>();
    }
};

} // namespace DTRE_NAMESPACE::detail
