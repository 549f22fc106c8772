// The plans for the searches with a run-time pattern, and their filter.
#pragma once

#include <dtre/engine/search/search.hpp>
#include <dtre/plan/filter/cut.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/sieve.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

class heap_plans {
public:
    heap_plans() = default;
    heap_plans(const heap_plans&) = delete;
    heap_plans& operator=(const heap_plans&) = delete;
    ~heap_plans() = default;

    /// A plan for `contains` filters just as one for `search` does, so the filter is chosen once.
    void make(const parsed_pattern<on_heap>& pattern, bool fast) {
        for (const question asked : {question::starts_with, question::contains, question::search})
            (*this)[asked] = choose_search(pattern, asked, asked == question::search && fast);
        search_plan& search = (*this)[question::search];
        search_plan& contains = (*this)[question::contains];
        search.is_large = contains.is_large = pattern.parser.atoms.store.nodes.size > large;
        if (is_worth_cutting(pattern, search)) cut(pattern, search.filter);
        search.filter.kernel = kernel_for(search);
        contains.filter = search.filter;
        contains.allows_attempts = search.allows_attempts;
        if (!search.needs_automata()) contains = search;
    }

    search_plan& operator[](question asked) { return plans_[static_cast<std::size_t>(asked)]; }
    const search_plan& operator[](question asked) const { return plans_[static_cast<std::size_t>(asked)]; }

private:
    // In nodes. Lazy automata bear more than the compiler does, and counts cost them nothing until a text gets there.
    static constexpr std::uint32_t large = 4000;

    search_plan plans_[3]{};
    buffer<std::uint64_t, on_heap> sieve_;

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
        return probes == 1   ? simd::kernels<Kind, 1>::find
               : probes == 2 ? simd::kernels<Kind, 2>::find
                             : simd::kernels<Kind, 3>::find;
    }

    static simd::kernel kernel_for(const search_plan& plan) {
        using enum simd::probe_kind;
        const simd::probe_set& set = plan.filter.probes;
        if (plan.method == search_method::runs) return simd::kernels<classes, 1, true>::find;
        return set.kind == pairs     ? simd::sift
               : set.kind == bytes   ? kernel_for<bytes>(set.count)
               : set.kind == classes ? kernel_for<classes>(set.count)
                                     : kernel_for<buckets>(set.count);
    }
};

} // namespace DTRE_NAMESPACE::detail
