// The plan for a search with a compile-time pattern, and its filter.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/plan/filter/factor_set.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/simd/fdr.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

#if !defined(DTRE_COMPILED)
#include <dtre/simd/fdr_loops.hpp>
#include <dtre/simd/kernel_loops.hpp>
#endif

namespace DTRE_NAMESPACE::detail {

/// What the chooser sees. Its filter is not finished.
template <pattern_source Source, question Asked, engine_set Allowed>
inline constexpr search_plan rough_plan = plan_search(finished<Source>::job, Asked, Allowed);

template <pattern_source Source, const search_plan& Rough>
struct factor_set_start {
    static constexpr auto job() { return factor_set_chooser(finished<Source>::job, Rough.filter); }
};

template <class Start>
inline constexpr auto frozen_fdr_table = [] {
    constexpr const auto& words = finished<Start>::job.fdr.words;
    frozen<std::uint64_t, words.size> table{};
    for (std::uint32_t i = 0; i < words.size; ++i) table.at[i] = words.at[i];
    return table;
}();

template <pattern_source Source, const search_plan& Rough>
consteval prefilter best_filter() {
    if constexpr (is_worth_a_factor_set(finished<Source>::job, Rough))
        return finished<factor_set_start<Source, Rough>>::job.filter;
    else
        return Rough.filter;
}

/// A set of required factors takes long to find, so it is looked for only once the search is known to have its tables.
template <pattern_source Source, const search_plan& Rough>
consteval prefilter finished_filter() {
    constexpr prefilter best = best_filter<Source, Rough>();
    prefilter filter = best;
    if constexpr (best.probes.kind == simd::probe_kind::fdr) {
        constexpr const auto& table = frozen_fdr_table<factor_set_start<Source, Rough>>;
        filter.probes.fdr = table.at;
        filter.kernel = simd::find_by_fdr<table.at[simd::fdr_word::stride]>;
    } else if constexpr (best.probes.count != 0) {
        constexpr bool runs = Rough.is_class_run;
        filter.kernel = simd::find_by_probes<best.probes.kind, best.probes.count, runs>;
    }
    return filter;
}

template <pattern_source Source, const search_plan& Rough>
struct alternatives_start {
    static constexpr auto job() { return alternatives_for(finished<Source>::job, Rough, best_filter<Source, Rough>()); }
};

template <class Start, std::size_t... Index>
consteval frozen<prefilter, sizeof...(Index)> with_kernels(std::index_sequence<Index...> /*alternatives*/) {
    frozen<prefilter, sizeof...(Index)> filters{};
    ((filters.at[Index] = constant_of<Start>.at[Index],
      filters.at[Index].kernel = simd::find_by_probes<constant_of<Start>.at[Index].probes.kind, simd::most_probes>),
     ...);
    return filters;
}

template <class Start>
inline constexpr auto frozen_alternatives = with_kernels<Start>(std::make_index_sequence<constant_of<Start>.count>{});

template <pattern_source Source, const search_plan& Rough>
inline constexpr prefilter filter_of = [] {
    prefilter filter = finished_filter<Source, Rough>();
    if constexpr (has_alternatives(Rough, best_filter<Source, Rough>())) {
        filter.alternatives = frozen_alternatives<alternatives_start<Source, Rough>>.at;
        filter.alternative_count = constant_of<alternatives_start<Source, Rough>>.count;
    }
    return filter;
}();

} // namespace DTRE_NAMESPACE::detail
