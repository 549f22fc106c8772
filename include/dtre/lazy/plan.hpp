// The plan for one kind of search with a run-time pattern, and its filter.
#pragma once

#include <dtre/engine/search/search.hpp>
#include <dtre/plan/filter/cut.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/simd/kernel_loops.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/sieve.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

class heap_plan {
public:
    search_plan plan;

    /// For `starts_with` or `search`.
    heap_plan(const parsed_pattern<on_heap>& pattern, question asked, bool fast)
        : plan(choose_search(pattern, asked, asked == question::search && fast)) {
        if (asked == question::search) finish_search(pattern);
        if (!fast) plan.method = search_method::fallback;
    }

    /// For `contains`, which filters just as `search` does, so that the filter is chosen once.
    heap_plan(const parsed_pattern<on_heap>& pattern, const search_plan& search, bool falls_back)
        : plan(search.needs_automata() ? choose_search(pattern, question::contains, false) : search) {
        plan.is_large = search.is_large;
        plan.filter = search.filter;
        plan.allows_attempts = search.allows_attempts;
        if (falls_back) plan.method = search_method::fallback;
    }

    heap_plan(const heap_plan&) = delete;
    heap_plan& operator=(const heap_plan&) = delete;
    ~heap_plan() = default;

private:
    // In nodes. Lazy automata bear more than the compiler does, and counts cost them nothing until a text gets there.
    static constexpr std::uint32_t large = 4000;

    buffer<std::uint64_t, on_heap> sieve_;

    void finish_search(const parsed_pattern<on_heap>& pattern) {
        plan.is_large = pattern.parser.atoms.store.nodes.size > large;
        if (is_worth_cutting(pattern, plan)) cut(pattern, plan.filter);
        plan.filter.kernel = kernel_for(plan);
    }

    void cut(const parsed_pattern<on_heap>& pattern, prefilter& filter) {
        cut_chooser chooser(pattern, filter);
        finish(chooser);
        filter = chooser.filter;
        if (filter.probes.kind != simd::probe_kind::pairs) return;
        sieve_.extend(simd::sieve_size);
        chooser.sieve.write(sieve_.at);
        filter.probes.sieve = sieve_.at;
    }

    template <simd::probe_kind Kind>
    static simd::kernel kernel_for(std::uint32_t probes) {
        return probes == 1   ? simd::find_by_probes<Kind, 1>
               : probes == 2 ? simd::find_by_probes<Kind, 2>
                             : simd::find_by_probes<Kind, 3>;
    }

    static simd::kernel kernel_for(const search_plan& plan) {
        using enum simd::probe_kind;
        const simd::probe_set& set = plan.filter.probes;
        if (plan.method == search_method::runs) return simd::find_by_probes<classes, 1, true>;
        return set.kind == pairs     ? simd::sift
               : set.kind == bytes   ? kernel_for<bytes>(set.count)
               : set.kind == classes ? kernel_for<classes>(set.count)
                                     : kernel_for<buckets>(set.count);
    }
};

} // namespace DTRE_NAMESPACE::detail
