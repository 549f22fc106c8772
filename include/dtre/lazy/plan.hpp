// The plan for one kind of search with a run-time pattern, and its filter.
#pragma once

#include <dtre/engine/search/plan.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/plan/filter/factor_set.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/simd/fdr.hpp>
#include <dtre/simd/fdr_loops.hpp>
#include <dtre/simd/kernel_loops.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <simd::probe_kind Kind>
simd::kernel kernel_for(std::uint32_t probes) {
    return probes == 1   ? simd::find_by_probes<Kind, 1>
           : probes == 2 ? simd::find_by_probes<Kind, 2>
                         : simd::find_by_probes<Kind, 3>;
}

inline simd::kernel kernel_for(const simd::probe_set& set) {
    using enum simd::probe_kind;
    if (set.kind == fdr) return set.fdr[simd::fdr_word::stride] == 1 ? simd::find_by_fdr<1> : simd::find_by_fdr<2>;
    return set.kind == bytes     ? kernel_for<bytes>(set.count)
           : set.kind == classes ? kernel_for<classes>(set.count)
                                 : kernel_for<teddy>(set.count);
}

class heap_plan {
public:
    search_plan plan;

    /// For `starts_with` or `search`.
    heap_plan(const parsed_pattern<on_heap>& pattern, question asked, engine_set allowed)
        : plan(plan_search(pattern, asked, allowed)) {
        if (is_worth_a_factor_set(pattern, plan)) add_factor_set(pattern, plan.filter);
        plan.filter.kernel = plan.is_class_run ? simd::find_by_probes<simd::probe_kind::classes, 1, true>
                                               : kernel_for(plan.filter.probes);
    }

    /// The same plan for long texts, with the alternatives of its filter, or with a filter at all if it is anchored.
    /// `brief` must outlive it.
    heap_plan(const parsed_pattern<on_heap>& pattern, const search_plan& brief) : plan(brief) {
        if (plan.anchored && simd::available && pattern.letters() != letter_kind::wide) {
            plan.filter = filter_for_lines(pattern);
            plan.filter.kernel = kernel_for(plan.filter.probes);
        }
        if (!has_alternatives(plan, plan.filter)) return;
        const alternative_filters others = alternatives_for(pattern, plan, plan.filter);
        alternatives_.extend_exactly(others.count);
        for (std::uint32_t i = 0; i < others.count; ++i) {
            alternatives_.at[i] = others.at[i];
            alternatives_.at[i].kernel = kernel_for(others.at[i].probes);
        }
        plan.filter.alternatives = alternatives_.at;
        plan.filter.alternative_count = others.count;
    }

    heap_plan(const heap_plan&) = delete;
    heap_plan& operator=(const heap_plan&) = delete;
    ~heap_plan() = default;

private:
    buffer<std::uint64_t, on_heap> fdr_;
    buffer<prefilter, on_heap> alternatives_;

    void add_factor_set(const parsed_pattern<on_heap>& pattern, prefilter& filter) {
        factor_set_chooser chooser(pattern, filter);
        finish(chooser);
        filter = chooser.filter;
        if (filter.probes.kind != simd::probe_kind::fdr) return;
        filter.probes.fdr = keep(fdr_, chooser.fdr.words);
    }
};

} // namespace DTRE_NAMESPACE::detail
