// The plan for a search with a compile-time pattern, and its filter.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/plan/filter/cut.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/search_tables.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/sieve.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/values/options.hpp>

#include <cstdint>

#if !defined(DTRE_COMPILED)
#include <dtre/simd/kernel_loops.hpp>
#endif

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, question Asked, bool Fast>
inline constexpr search_plan plan_of = choose_search(finished<Source>::job, Asked, Fast);

template <pattern_source Source, options Options, question Asked>
constexpr const search_plan& wished_plan() {
    if constexpr (keeps_fast_plan(plan_of<Source, Asked, !Options.prefer_size>, Options))
        return plan_of<Source, Asked, !Options.prefer_size>;
    else
        return plan_of<Source, Asked, false>;
}

template <pattern_source Source, const search_plan& Wish>
struct cut_start {
    static constexpr auto job() { return cut_chooser(finished<Source>::job, Wish.filter); }
};

template <class Start>
inline constexpr auto frozen_sieve = [] {
    frozen<std::uint64_t, simd::sieve_size> table{};
    finished<Start>::job.sieve.write(table.at);
    return table;
}();

template <pattern_source Source, const search_plan& Wish>
consteval prefilter best_filter() {
    if constexpr (is_worth_cutting(finished<Source>::job, Wish))
        return finished<cut_start<Source, Wish>>::job.filter;
    else
        return Wish.filter;
}

/// A cut takes long to find, so it is looked for only once the search is known to have its tables.
template <pattern_source Source, const search_plan& Wish>
consteval prefilter finished_filter() {
    constexpr prefilter best = best_filter<Source, Wish>();
    prefilter filter = best;
    if constexpr (best.probes.kind == simd::probe_kind::pairs) {
        filter.probes.sieve = frozen_sieve<cut_start<Source, Wish>>.at;
        filter.kernel = simd::sift;
    } else if constexpr (best.probes.count != 0) {
        constexpr bool runs = Wish.method == search_method::runs;
        filter.kernel = simd::find_by_probes<best.probes.kind, best.probes.count, runs>;
    }
    return filter;
}

template <pattern_source Source, const search_plan& Wish>
inline constexpr prefilter filter_of = finished_filter<Source, Wish>();

} // namespace DTRE_NAMESPACE::detail
