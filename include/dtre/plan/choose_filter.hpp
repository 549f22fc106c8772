// Chooses what a prefilter probes for.
//
// A pattern is a product of factors, and every match has each of them. Runs of factors whose width is fixed make
// windows of columns: `\w+\s+Holmes` has the windows `\w`, `\w\s` and `\sHolmes`. A sum of literals makes a window too,
// with a bucket for each alternative. The filter takes the rarest bytes of whichever window promises the fewest hits.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/prefilter.hpp>
#include <dtre/engine/simd/probes.hpp>
#include <dtre/plan/byte_set.hpp>
#include <dtre/plan/columns.hpp>
#include <dtre/plan/parsed_pattern.hpp>
#include <dtre/plan/probe_tables.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace dtre::detail {

template <std::size_t Capacity>
class filter_chooser {
public:
    constexpr explicit filter_chooser(const parsed_pattern<Capacity>& pattern)
        : pattern_(pattern), tracer_(pattern.parser.atoms.store, pattern.letters() != letter_kind::bytes) {}

    /// The result has no probes if none would pay, and no kernel yet.
    constexpr prefilter choose() {
        node_id root = pattern_.roots.at[0];
        while (tracer_.store.nodes.at[root].kind == op::conjunction ||
               tracer_.store.nodes.at[root].kind == op::determinised)
            root = tracer_.store.nodes.at[root].left;
        for (node_id rest = gathered_ = root; rest != one_node && tracer_.fuel > 0;) add_factor(rest);
        consider_window();
        if (best_.count == 0) best_ = first_;
        if (best_.count == 0) return {};
        prefilter filter{probes_for(best_),
                         {},
                         best_lead_.min,
                         best_lead_.max >= unbounded ? nowhere : static_cast<std::size_t>(best_lead_.max),
                         true,
                         nullptr};
        for (std::uint32_t w = 0; w < 4; ++w) {
            filter.lead_bytes[w] = best_lead_.bytes.words[w];
            filter.any_byte_leads = filter.any_byte_leads && ~filter.lead_bytes[w] == 0;
        }
        return filter;
    }

private:
    // The first factors of the pattern, and how many bytes they match.
    struct lead {
        std::uint32_t min;
        std::uint64_t max;
        double walk; // How far back from a hit they are expected to reach, beyond `min`.
        byte_set bytes;
    };

    static constexpr std::uint32_t widest_window = 24;
    static constexpr std::uint32_t widest_buckets = 8;

    // In nanoseconds, roughly: to probe one position once, to deal with a hit, and for the automaton to read a byte.
    static constexpr double cost_of_probe = 0.004;
    static constexpr double cost_of_hit = 12;
    static constexpr double cost_of_byte = 1.5;

    const parsed_pattern<Capacity>& pattern_;
    column_tracer<Capacity> tracer_;
    lead so_far_{};
    node_id gathered_ = one_node; // The factors whose bytes are not yet in `so_far_`.
    lead window_{};               // What comes before the columns in `tracer_`.
    lead best_lead_{};
    filter_choice best_{};
    filter_choice first_{};
    double best_cost_ = cost_of_byte;

    constexpr void add_factor(node_id& rest) {
        const node_id here = rest;
        const node_id factor = take_operand(tracer_.store.nodes, op::product, rest, one_node);
        const node n = tracer_.store.nodes.at[factor];
        const measure size = pattern_.parser.measured.of.at[factor];
        const bool loop = n.kind == op::repeat && size.min != 0;
        const bool has_sum =
            size.min != 0 && (n.kind == op::sum || (loop && tracer_.store.nodes.at[n.left].kind == op::sum));
        if (has_sum && so_far_.min != so_far_.max) gather_lead(here);
        if (has_sum) consider_sum(loop ? n.left : factor, loop ? zero_node : rest);

        if (n.kind == op::ahead && pattern_.parser.looks_far_ahead) consider_lookahead(n.left);
        const std::uint32_t before = tracer_.columns.size;
        const bool fixed = size.max == 0 || tracer_.trace(factor, widest_window + 1);
        const std::uint32_t width = tracer_.columns.size - before;

        so_far_.min += fixed ? width : size.min;
        so_far_.max += fixed ? width : std::uint64_t{size.max} * (pattern_.letters() == letter_kind::bytes ? 1 : 4);
        if (fixed && tracer_.columns.size < widest_window) return;
        consider_window();
        if (rest != one_node && so_far_.min != so_far_.max) gather_lead(rest);
        window_ = so_far_;
        if (loop && !fixed && rest != one_node && tracer_.store.nodes.at[n.left].kind == op::letters)
            start_with_last_pass(n.left);
    }

    // Brings the bytes of the lead up to `rest`.
    constexpr void gather_lead(node_id rest) {
        while (gathered_ != rest) {
            byte_set more{};
            tracer_.add_bytes_of(take_operand(tracer_.store.nodes, op::product, gathered_, one_node), more);
            so_far_.bytes.unite(more);
        }
        so_far_.walk = smaller(static_cast<double>(so_far_.max - so_far_.min), 1 / (1.01 - so_far_.bytes.frequency()));
    }

    // The last letter of a loop is next to what follows the loop, as the \s of `\s+Holmes` is.
    constexpr void start_with_last_pass(node_id letters) {
        if (!tracer_.trace(letters, widest_window) || tracer_.columns.size != 1) {
            tracer_.columns.size = 0;
            return;
        }
        --window_.min;
        if (window_.max < unbounded) --window_.max;
    }

    constexpr void consider_window() {
        if (tracer_.columns.size == 0) return;
        consider(0, tracer_.columns.size, 1, window_);
        // Where nothing is rare, the first byte at least tells where matches start, in case they are many.
        if (window_.max == 0 && tracer_.columns.at[0].frequency() < 0.9) {
            first_.bytes[0][0] = tracer_.columns.at[0];
            first_.count = first_.buckets = 1;
        }
        tracer_.columns.size = 0;
    }

    // What a lookahead asks for is in the text as surely as the match is.
    constexpr void consider_lookahead(node_id operand) {
        const std::uint32_t before = tracer_.columns.size;
        tracer_.trace(operand, widest_window + 1);
        if (tracer_.columns.size != before) consider(0, tracer_.columns.size, 1, window_);
        tracer_.columns.size = before;
    }

    // Neighbouring alternatives share a bucket, since in a sorted list they are alike.
    constexpr void consider_sum(node_id sum, node_id rest) {
        std::uint32_t alternatives = 0;
        for (node_id e = sum; e != zero_node && alternatives <= 200; ++alternatives)
            take_operand(tracer_.store.nodes, op::sum, e, zero_node);
        if (alternatives > 200) return;
        const std::uint32_t buckets = smaller(alternatives, filter_choice::most_buckets);
        const std::uint32_t base = tracer_.columns.size;
        const std::uint32_t top = base + buckets * widest_buckets;
        std::uint32_t width = alternatives > 32 ? 4 : widest_buckets;
        while (tracer_.columns.size < top) tracer_.columns.push({});
        for (std::uint32_t i = 0; i < alternatives && width != 0; ++i) {
            if (tracer_.trace(take_operand(tracer_.store.nodes, op::sum, sum, zero_node), top + width))
                tracer_.trace(rest, top + width);
            width = smaller(width, tracer_.columns.size - top);
            const std::uint32_t bucket = base + i * buckets / alternatives * widest_buckets;
            for (std::uint32_t k = 0; k < width; ++k) tracer_.columns.at[bucket + k].unite(tracer_.columns.at[top + k]);
            tracer_.columns.size = top;
        }
        if (width != 0) consider(base, width, buckets, so_far_);
        tracer_.columns.size = base;
    }

    // Takes the column that leaves the fewest hits, and then more for as long as they pay.
    constexpr void consider(std::uint32_t base, std::uint32_t width, std::uint32_t buckets, const lead& before) {
        double rates[filter_choice::most_buckets]{1, 1, 1, 1, 1, 1, 1, 1};
        double frequency[filter_choice::most_buckets * widest_buckets];
        for (std::uint32_t b = 0; b < buckets; ++b)
            for (std::uint32_t k = b * widest_buckets; k < b * widest_buckets + width; ++k)
                frequency[k] = tracer_.columns.at[base + k].frequency();
        const double hit =
            cost_of_hit + (before.min == before.max ? 0 : cost_of_hit / 2 + 2 * cost_of_byte * before.walk);
        std::uint32_t offsets[simd::most_probes]{};
        std::uint64_t taken = 0;
        for (std::uint32_t count = 1; count <= smaller(width, simd::most_probes); ++count) {
            double least = 9;
            for (std::uint32_t k = 0; k < width; ++k) {
                double rate = (taken >> k & 1) != 0 ? 9 : 0;
                for (std::uint32_t b = 0; b < buckets; ++b)
                    rate += rates[b] * given(frequency[b * widest_buckets + k], k, taken);
                if (rate < least) offsets[count - 1] = k;
                least = smaller(least, rate);
            }
            for (std::uint32_t b = 0; b < buckets; ++b)
                rates[b] *= given(frequency[b * widest_buckets + offsets[count - 1]], offsets[count - 1], taken);
            taken |= std::uint64_t{1} << offsets[count - 1];
            if (const double cost = least * hit + count * cost_of_probe * (buckets > 1 ? 2 : 1); cost < best_cost_) {
                best_cost_ = cost;
                best_lead_ = before;
                keep(base, offsets, count, buckets);
            }
        }
    }

    // Bytes of one word go together, the more so if they are neighbours, so a further probe says less than a first.
    static constexpr double given(double frequency, std::uint32_t offset, std::uint64_t taken) {
        const double together = frequency * (taken == 0 ? 1 : (taken << 1 >> offset & 5) != 0 ? 4 : 3);
        return together / (1 + together - frequency);
    }

    constexpr void keep(std::uint32_t base, const std::uint32_t* offsets, std::uint32_t count, std::uint32_t buckets) {
        best_.count = count;
        best_.buckets = buckets;
        for (std::uint32_t i = 0; i < count; ++i) {
            best_.offsets[i] = offsets[i];
            for (std::uint32_t b = 0; b < buckets; ++b)
                best_.bytes[i][b] = tracer_.columns.at[base + b * widest_buckets + offsets[i]];
        }
    }
};

} // namespace dtre::detail
