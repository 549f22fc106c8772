// Makes a filter for a pattern whose matches have nothing in common, such as a list of words or of rules for secrets,
// from the factors that factor_finder.hpp finds. A few go to Teddy, and many to FDR.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/plan/filter/factor_finder.hpp>
#include <dtre/plan/filter/factors.hpp>
#include <dtre/plan/filter/fdr_factor.hpp>
#include <dtre/plan/filter/fdr_table.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/plan/filter/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Whether a set of factors might do better than the filter of `plan`, which is the best of the pattern's windows. A
/// filter that was never looked for has no cost.
template <std::size_t Capacity>
constexpr bool is_worth_a_factor_set(const parsed_pattern<Capacity>& pattern, const search_plan& plan) {
    if (plan.filter.cost <= tuning::good_enough_filter || !plan.needs_automata() || plan.anchored ||
        plan.ends_with_text || pattern.size().min < 2)
        return false;
    for (node_id e = pattern.roots.at[0]; e != one_node; --e)
        if (pattern.parser.atoms.store.nodes.at[e].kind == op::sum && pattern.parser.measured.of.at[e].min > 1)
            return true;
    return false;
}

/// A resumable job.
template <std::size_t Capacity>
class factor_set_chooser {
public:
    prefilter
        filter; ///< The `rival`, unless the factors are better. It has no kernel, and does not point to the table.
    fdr_table<Capacity> fdr;
    bool done = false;

    constexpr factor_set_chooser(const parsed_pattern<Capacity>& pattern, const prefilter& rival)
        : filter(rival), finder_(pattern), rival_(rival.cost) {
        node_id rest = pattern.roots.at[0];
        for (std::uint32_t i = 0; i < tuning::most_teddy_factors && rest != zero_node; ++i)
            take_operand(pattern.parser.atoms.store.nodes, op::sum, rest, zero_node);
        finder_.is_for_fdr = rest != zero_node;
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return finder_.work; }

    constexpr void step() {
        if (finder_.sums.size != 0) return add_next();
        if (!finder_.is_for_fdr) return choose_teddy();
        if (filter.probes.kind != simd::probe_kind::fdr) return choose_fdr();
        finder_.work += fdr.add(factor_at(tabulated_), 0);
        done = ++tabulated_ == finder_.factors.size;
    }

private:
    factor_finder<Capacity> finder_;
    double rival_; // The cost that FDR has to beat.
    lead all_leads_{};
    double rate_ = 0;
    std::uint32_t tabulated_ = 0;

    [[nodiscard]] constexpr fdr_factor factor_at(std::uint32_t index) const {
        return {&finder_.columns.at[finder_.factors.at[index].columns.first], finder_.factors.at[index].width()};
    }

    constexpr void add_next() {
        const std::uint32_t first = finder_.factors.size;
        const bool found = finder_.add_next();
        for (std::uint32_t i = first; i < finder_.factors.size; ++i) settle(i);
        done =
            !found || rate_ > tuning::most_factor_hits ||
            (Capacity != on_heap && (finder_.columns.size > crowded<Capacity> || finder_.work > per_job(12'000'000)));
        if (!finder_.is_for_fdr && finder_.factors.size > tuning::most_teddy_factors) turn_to_fdr();
    }

    constexpr void settle(std::uint32_t index) {
        required_factor& s = finder_.factors.at[index];
        if (finder_.is_for_fdr)
            fdr.count(factor_at(index));
        else
            drop_loose_columns(s);
        if (index == 0) all_leads_ = s.before;
        all_leads_.unite(s.before);
        rate_ += s.rate;
        finder_.work += finder_.is_for_fdr ? 1500 : 500;
    }

    // Those at the start of a factor would blunt its bucket.
    constexpr void drop_loose_columns(required_factor& s) {
        std::uint32_t loose = 0;
        while (loose < s.width() && folded_bytes::of(finder_.columns.at[s.columns.first + loose]).count > 4) ++loose;
        if (loose + 3 <= s.width()) shorten(s, finder_.columns.at, loose);
    }

    [[nodiscard]] constexpr double cost_with_fdr() const {
        return tuning::cost_of_fdr + rate_ * cost_of_hit(all_leads_);
    }

    constexpr void choose_teddy() {
        probe_chooser chooser;
        consider_factors(chooser, finder_.factors, finder_.columns.at);
        if (const prefilter probed = chooser.filter(); probed.cost < filter.cost || filter.probes.count == 0)
            filter = probed;
        const bool is_risky = filter.lead_min != filter.lead_max && filter.cost < tuning::cost_of_fdr;
        rival_ = smaller(rival_, (is_risky ? tuning::risk_of_teddy : 1) * filter.cost);
        done = cost_with_fdr() >= rival_;
        turn_to_fdr();
    }

    constexpr void turn_to_fdr() {
        finder_.start_again_for_fdr();
        rate_ = 0;
    }

    constexpr void choose_fdr() {
        done = cost_with_fdr() >= rival_;
        if (done) return;
        filter = {};
        filter.cost = cost_with_fdr();
        filter.probes.kind = simd::probe_kind::fdr;
        filter.probes.count = filter.probes.width = 1;
        all_leads_.write_to(filter);
    }
};

} // namespace DTRE_NAMESPACE::detail
