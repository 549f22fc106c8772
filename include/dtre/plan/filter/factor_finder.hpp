// Finds a set of required factors, such that every match has one of them. A product needs those of its best operand,
// and a sum those of each alternative. This file sees to one alternative, in a bounded time.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/plan/filter/factors.hpp>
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

    constexpr factor_finder(const parsed_pattern<Capacity>& pattern, node_id root)
        : tracer_(pattern.parser.atoms.store, pattern.letters() != letter_kind::bytes),
          sizes_(pattern.parser.measured.of) {
        sums.push({root, zero_node, {}});
    }

    /// Adds the factors of the next alternative, or a long sum within it. False if it has none.
    constexpr bool add_next() {
        situated next = sums.at[sums.size - 1];
        next.e = take_operand(tracer_.store.nodes, op::sum, sums.at[sums.size - 1].e, zero_node);
        if (sums.at[sums.size - 1].e == zero_node) --sums.size;
        const std::uint32_t first = factors.size;
        tracer_.fuel = fuel_per_step;
        postponed_ = {};
        const double cost = add_product(next, true);
        work += 300 + 150 * static_cast<std::uint64_t>(fuel_per_step - tracer_.fuel);
        if (postponed_.e == zero_node || cost < tuning::good_enough_alternative) return cost < hopeless;
        factors.size = first;
        sums.push(postponed_);
        return true;
    }

private:
    // The factors from `first` on are the best so far of one product.
    struct best_so_far {
        std::uint32_t first;
        double cost;
    };

    static constexpr double hopeless = 1e9;
    static constexpr std::uint32_t deepest = 16; // Each operand that is tried within another takes call stack.
    static constexpr std::int32_t fuel_per_step = tuning::visits_for_factors;

    column_tracer<Capacity> tracer_;
    buffer<measure, Capacity> sizes_;
    situated postponed_{}; // Of the sums in hand that are too long for one step, the one with the longest matches.
    std::uint32_t depth_ = 0;

    // Pushes the factors of the best operand, and returns their cost.
    constexpr double add_product(situated product, bool may_postpone) {
        best_so_far best{factors.size, hopeless};
        node_id previous = zero_node;
        for (node_id rest = product.e;
             rest != one_node && best.cost > tuning::good_enough_factor && --tracer_.fuel > 0;) {
            product.e = rest;
            const node_id operand = take_operand(tracer_.store.nodes, op::product, rest, one_node);
            if (sizes_.at[operand].max == 0) continue;
            const measure last = sizes_.at[previous];
            if (previous == zero_node || last.min != last.max || last.min >= widest_factor ||
                tracer_.varies_in_bytes(previous))
                try_window(best, product, previous);
            if (sizes_.at[operand].min != 0 && best.cost > tuning::good_enough_factor)
                try_inside(best, {operand, rest == one_node ? product.after : rest, product.before}, may_postpone);
            if (best.cost > tuning::good_enough_factor && rest != one_node) pass(product.before, operand);
            previous = operand;
        }
        return best.cost;
    }

    constexpr void pass(lead& before, node_id operand) {
        byte_set bytes{};
        tracer_.add_bytes_of(operand, bytes);
        before.gather(bytes, tracer_.most_bytes(sizes_.at[operand]));
        before.min += sizes_.at[operand].min;
        before.max += tracer_.most_bytes(sizes_.at[operand]);
    }

    // The window starts with the last byte of the `previous` operand, if that has one. Most need not be traced far.
    constexpr void try_window(best_so_far& best, situated rest, node_id previous) {
        tracer_.columns.size = 0;
        if (sizes_.at[previous].min != 0) {
            byte_set last{};
            tracer_.add_bytes_of(previous, last);
            tracer_.columns.push(last);
            --rest.before.min;
        }
        const std::uint32_t start = tracer_.columns.size;
        for (std::uint32_t limit = widest_factor;
             limit <= tuning::widest_window && best.cost > tuning::good_enough_factor; limit *= 3) {
            tracer_.columns.size = start;
            if (tracer_.trace(rest.e, limit)) tracer_.trace(rest.after, limit);
            if (tracer_.columns.size != 0) offer_columns(best, rest.before);
            if (tracer_.columns.size < limit) return;
        }
    }

    constexpr void offer_columns(best_so_far& best, const lead& before) {
        const byte_set* const traced = tracer_.columns.at;
        const std::uint32_t width = smaller(tracer_.columns.size, widest_factor);
        required_factor s{before, {0, width}, rate_of(traced, width)};
        std::uint32_t skipped = 0;
        for (std::uint32_t k = 1; k + width <= tracer_.columns.size; ++k, --tracer_.fuel)
            if (const double rate = rate_of(traced + k, width); 2 * rate < s.rate) {
                s.rate = rate;
                skipped = k;
            }
        shorten(s, traced, skipped);
        if (s.cost() >= best.cost) return;
        s.columns = {columns.size, columns.size + width};
        for (std::uint32_t k = 0; k < width; ++k) columns.push(traced[skipped + k]);
        factors.size = best.first;
        factors.push(s);
        best.cost = s.cost();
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
        const bool is_small = sizes_.at[sum].positions <= tuning::few_positions;
        for (std::uint32_t i = 0; i < tuning::few_alternatives && sum != zero_node; ++i)
            take_operand(tracer_.store.nodes, op::sum, sum, zero_node);
        return is_small && sum == zero_node;
    }
};

} // namespace DTRE_NAMESPACE::detail
