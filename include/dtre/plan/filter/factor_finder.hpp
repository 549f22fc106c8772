// Finds a set of required factors, such that every match has one of them. A product needs those of its best operand,
// and a sum those of each alternative. This file sees to one alternative, in a bounded time.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/plan/filter/census.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/plan/filter/factors.hpp>
#include <dtre/plan/filter/fdr_factor.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// An expression in its place in a pattern.
struct situated {
    node_id e;
    node_id after; ///< What surely follows it, or null.
    lead before;
};

template <std::size_t Capacity>
class factor_finder {
public:
    buffer<required_factor, Capacity> factors;
    buffer<byte_set, Capacity> columns;
    buffer<situated, Capacity> sums; ///< Those whose alternatives are still to be seen to.
    std::uint64_t work = 0;
    bool is_for_fdr = false; ///< If not, the factors are for Teddy.

    /// For a rule of a set there is a `census`, which has to hear of all its factors. So then none is good enough to
    /// stop at, and only a huge sum is put off.
    constexpr explicit factor_finder(const parsed_pattern<Capacity>& pattern, factor_census* census = nullptr)
        : tracer_(pattern.parser.atoms.store, pattern.letters() != letter_kind::bytes),
          sizes_(pattern.parser.measured.of), root_(pattern.roots.at[0]), census_(census),
          good_enough_(census != nullptr ? 0 : tuning::good_enough_factor),
          fuel_per_step_(static_cast<std::int32_t>(
              tuning::visits_for_factors +
              (census != nullptr
                   ? smaller<std::uint64_t>(std::uint64_t{pattern.size().positions} * tuning::visits_per_rule_position,
                                            tuning::most_visits_for_rule)
                   : 0))) {
        sums.push({root_, zero_node, {}});
    }

    constexpr void start_again_for_fdr() {
        factors.size = columns.size = sums.size = 0;
        sums.push({root_, zero_node, {}});
        is_for_fdr = true;
    }

    /// Adds the factors of the next alternative, or a long sum within it. False if it has none.
    constexpr bool add_next() {
        situated next = sums.at[sums.size - 1];
        next.e = take_operand(tracer_.store.nodes, op::sum, sums.at[sums.size - 1].e, zero_node);
        if (sums.at[sums.size - 1].e == zero_node) --sums.size;
        const std::uint32_t first = factors.size;
        tracer_.fuel = fuel_per_step_;
        postponed_ = {};
        const double cost = add_product(next, true);
        work += 300 + 150 * static_cast<std::uint64_t>(fuel_per_step_ - tracer_.fuel);
        if (postponed_.e == zero_node || cost < tuning::good_enough_alternative) return cost < hopeless;
        factors.size = first;
        sums.push(postponed_);
        return true;
    }

    /// Sees to all alternatives. Returns the sum of their rates, which is 1 if one has no factor.
    constexpr double add_all() {
        while (sums.size != 0)
            if (!add_next()) return 1;
        double rate = 0;
        for (std::uint32_t i = 0; i < factors.size; ++i) rate += factors.at[i].rate;
        return rate;
    }

    /// Adds an operand to a lead.
    constexpr void pass(lead& before, node_id operand) {
        byte_set bytes{};
        tracer_.add_bytes_of(operand, bytes);
        before.gather(bytes, tracer_.most_bytes(sizes_.at[operand]));
        before.min += sizes_.at[operand].min;
        before.max += tracer_.most_bytes(sizes_.at[operand]);
    }

private:
    // The factors from `first` on are the best so far of one product.
    struct best_so_far {
        std::uint32_t first;
        double cost;
    };

    // As in a `required_factor`.
    struct rating {
        double rate;
        double surcharge = 0;
        std::uint32_t place = 0;
    };

    static constexpr double hopeless = 1e9;
    static constexpr std::uint32_t deepest = 16; // Each operand that is tried within another takes call stack.

    column_tracer<Capacity> tracer_;
    buffer<measure, Capacity> sizes_;
    node_id root_;
    factor_census* census_;
    double good_enough_;
    std::int32_t fuel_per_step_;
    buffer<folded_bytes, Capacity> folded_; // The traced columns.
    situated postponed_{}; // Of the sums in hand that are too long for one step, the one with the longest matches.
    std::uint32_t depth_ = 0;

    // Pushes the factors of the best operand, and returns their cost.
    constexpr double add_product(situated product, bool may_postpone) {
        best_so_far best{factors.size, hopeless};
        node_id previous = zero_node;
        for (node_id rest = product.e; rest != one_node && best.cost > good_enough_ && --tracer_.fuel > 0;) {
            product.e = rest;
            const node_id operand = take_operand(tracer_.store.nodes, op::product, rest, one_node);
            if (sizes_.at[operand].max == 0) continue;
            const measure last = sizes_.at[previous];
            if (previous == zero_node || last.min != last.max || last.min >= widest_factor ||
                tracer_.varies_in_bytes(previous))
                try_window(best, product, previous);
            if (sizes_.at[operand].min != 0 && best.cost > good_enough_)
                try_inside(best, {operand, rest == one_node ? product.after : rest, product.before}, may_postpone);
            if (best.cost > good_enough_ && rest != one_node) pass(product.before, operand);
            previous = operand;
        }
        return best.cost;
    }

    // For Teddy, the window starts with the last byte of the `previous` operand. Most need not be traced far.
    constexpr void try_window(best_so_far& best, situated rest, node_id previous) {
        tracer_.columns.size = 0;
        if (sizes_.at[previous].min != 0 && !is_for_fdr) {
            byte_set last{};
            tracer_.add_bytes_of(previous, last);
            tracer_.columns.push(last);
            --rest.before.min;
        }
        const std::uint32_t start = tracer_.columns.size;
        const bool is_wide = Capacity == on_heap && is_for_fdr;
        for (std::uint32_t limit = is_wide ? tuning::widest_window : widest_factor;
             limit <= (is_wide ? tuning::widest_heap_window : tuning::widest_window) && best.cost > good_enough_;
             limit *= 3) {
            tracer_.columns.size = start;
            if (tracer_.trace(rest.e, limit)) tracer_.trace(rest.after, limit);
            if (tracer_.columns.size != 0) offer_columns(best, rest.before);
            if (tracer_.columns.size < limit) return;
        }
    }

    // FDR also takes the narrower windows at the end.
    constexpr void offer_columns(best_so_far& best, const lead& before) {
        const byte_set* const traced = tracer_.columns.at;
        const std::uint32_t size = tracer_.columns.size;
        for (folded_.size = 0; is_for_fdr && folded_.size < size;) folded_.push(folded_bytes::of(traced[folded_.size]));
        rating best_rating = rate_from(0, 0);
        rating next = best_rating;
        std::uint32_t skipped = 0;
        for (std::uint32_t k = 1; k + (is_for_fdr ? 2 : widest_factor) <= size; ++k, --tracer_.fuel) {
            next = rate_from(k, next.surcharge);
            if (2 * (next.rate + next.surcharge) >= best_rating.rate + best_rating.surcharge) continue;
            best_rating = next;
            skipped = k;
        }
        required_factor s{before, {}, best_rating.rate, best_rating.surcharge, best_rating.place};
        if (is_for_fdr && s.rate >= 1) return;
        const std::uint32_t width = smaller(size - skipped, widest_factor);
        shorten(s, traced, skipped);
        if (s.cost() >= best.cost) return;
        s.columns = {columns.size, columns.size + width};
        for (std::uint32_t k = 0; k < width; ++k) columns.push(traced[skipped + k]);
        factors.size = best.first;
        factors.push(s);
        best.cost = s.cost();
    }

    constexpr rating rate_from(std::uint32_t column, [[maybe_unused]] double last_surcharge) {
        const std::uint32_t width = smaller(tracer_.columns.size - column, widest_factor);
        if (!is_for_fdr) return {rate_of(tracer_.columns.at + column, width)};
        rating made{rate_for_fdr(tracer_.columns.at + column, folded_.at + column, width)};
        work += 150;
        if constexpr (Capacity == on_heap)
            if (census_ != nullptr && made.rate < 1) {
                made.place = census_->note(folded_.at + column, width);
                made.surcharge = census_->surcharge(made.place) + tuning::surcharge_of_neighbour * last_surcharge;
            }
        return made;
    }

    // Every match of a loop has its first pass. Several factors must be clearly better than one.
    constexpr void try_inside(best_so_far& best, situated operand, bool may_postpone) {
        if (const node n = tracer_.store.nodes.at[operand.e]; n.kind == op::repeat)
            operand = {n.left, zero_node, operand.before};
        if (const op kind = tracer_.store.nodes.at[operand.e].kind; kind != op::sum && kind != op::product) return;
        if (!is_short(operand.e)) {
            if (may_postpone && sizes_.at[operand.e].min > sizes_.at[postponed_.e].min) postponed_ = operand;
            return;
        }
        if (depth_ == deepest) return;
        ++depth_;
        const std::uint32_t first = factors.size;
        double cost = 0;
        for (node_id rest = operand.e; rest != zero_node && 2 * cost < best.cost;) {
            operand.e = take_operand(tracer_.store.nodes, op::sum, rest, zero_node);
            cost += add_product(operand, false);
        }
        --depth_;
        const std::uint32_t count = factors.size - first;
        factors.size = first;
        if (2 * cost >= best.cost) return;
        for (std::uint32_t i = 0; i < count; ++i) factors.at[best.first + i] = factors.at[first + i];
        factors.size = best.first + count;
        best.cost = cost;
    }

    [[nodiscard]] constexpr bool is_short(node_id sum) const {
        if (census_ != nullptr &&
            sizes_.at[sum].positions <= tuning::most_visits_for_rule / tuning::visits_per_rule_position)
            return true;
        const bool is_small = sizes_.at[sum].positions <= tuning::few_positions;
        for (std::uint32_t i = 0; i < tuning::few_alternatives && sum != zero_node; ++i)
            take_operand(tracer_.store.nodes, op::sum, sum, zero_node);
        return is_small && sum == zero_node;
    }
};

} // namespace DTRE_NAMESPACE::detail
