// Makes a filter for a pattern whose matches have nothing in common, such as a list of words or of rules for secrets,
// from the strands that cut_finder.hpp finds. A few are probed for like any window, and many go into a sieve.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/plan/filter/cut_finder.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/plan/filter/probes.hpp>
#include <dtre/plan/filter/sieve_table.hpp>
#include <dtre/plan/filter/strands.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Whether a cut might do better than the filter of `plan`, which is the best of the pattern's windows. A filter that
/// was never looked for has no cost.
template <std::size_t Capacity>
constexpr bool is_worth_cutting(const parsed_pattern<Capacity>& pattern, const search_plan& plan) {
    constexpr double good_enough = 0.05;
    if (plan.filter.cost <= good_enough || !plan.needs_automata() || plan.anchored || pattern.size().min < 2)
        return false;
    for (node_id e = pattern.roots.at[0]; e != one_node; --e)
        if (pattern.parser.atoms.store.nodes.at[e].kind == op::sum && pattern.parser.measured.of.at[e].min > 1)
            return true;
    return false;
}

/// A resumable job.
template <std::size_t Capacity>
class cut_chooser {
public:
    prefilter filter; ///< The `rival`, unless the cut is better. It has no kernel, and does not point to the sieve.
    sieve_table<Capacity> sieve;
    bool done = false;

    constexpr cut_chooser(const parsed_pattern<Capacity>& pattern, const prefilter& rival)
        : filter(rival), cut_(pattern, pattern.roots.at[0]) {}

    [[nodiscard]] constexpr std::uint64_t work() const { return cut_.work; }

    constexpr void step() {
        if (cut_.sums.size != 0) return cut_next();
        if (filter.probes.kind != simd::probe_kind::pairs) return choose();
        const strand& s = cut_.strands.at[sifted_];
        cut_.work += sieve.add(&cut_.columns.at[s.columns.first], s.width());
        done = ++sifted_ == cut_.strands.size;
    }

private:
    cut_finder<Capacity> cut_;
    lead all_leads_{};
    double rate_ = 0;
    std::uint32_t narrowest_ = widest_strand;
    std::uint32_t sifted_ = 0;

    constexpr void cut_next() {
        constexpr double too_common = 0.2;
        const std::uint32_t first = cut_.strands.size;
        const bool found = cut_.cut_next();
        for (std::uint32_t i = first; i < cut_.strands.size; ++i) settle(cut_.strands.at[i], i == 0);
        done = !found || rate_ > too_common ||
               (Capacity != on_heap && (cut_.columns.size > crowded || cut_.work > per_job(8'000'000)));
    }

    // Loose columns at the start of a strand would put it into the worst bucket of a sieve.
    constexpr void settle(strand& s, bool is_first) {
        std::uint32_t loose = 0;
        while (loose < s.width() && !is_sharp(cut_.columns.at[s.columns.first + loose])) ++loose;
        if (loose + 3 <= s.width()) shorten(s, cut_.columns.at, loose);
        sieve.count(&cut_.columns.at[s.columns.first], s.width());
        if (is_first) all_leads_ = s.before;
        all_leads_.unite(s.before);
        rate_ += s.rate;
        narrowest_ = smaller(narrowest_, s.width());
        cut_.work += 500;
    }

    constexpr void choose() {
        constexpr double cost_of_sieve = 0.3;
        constexpr std::uint32_t most_probed = per_evaluation(64);
        const double rival = filter.cost;
        probe_chooser chooser;
        if (cut_.strands.size <= most_probed) consider_strands(chooser, cut_.strands, cut_.columns.at);
        if (const prefilter probed = chooser.filter(); probed.cost < filter.cost) filter = probed;
        const double cost = cost_of_sieve + rate_ * cost_of_hit(all_leads_);
        // Three probes can pass far more often than was guessed, which matters where each hit means a walk back.
        const bool is_risky = filter.lead_min != filter.lead_max && filter.cost < cost_of_sieve;
        done = narrowest_ < 2 || cost >= smaller(rival, (is_risky ? 4 : 1) * filter.cost);
        if (done) return;
        filter = {};
        filter.cost = cost;
        filter.probes.kind = simd::probe_kind::pairs;
        filter.probes.count = filter.probes.width = 1;
        all_leads_.write_to(filter);
    }
};

} // namespace DTRE_NAMESPACE::detail
