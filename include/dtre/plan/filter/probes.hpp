// Weighs the windows that windows.hpp and cut.hpp find, and keeps the probes that promise the cheapest search.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/plan/filter/probe_tables.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// In nanoseconds, roughly: to probe one position once, and for the automaton to read a byte.
inline constexpr double cost_of_probe = 0.004;
inline constexpr double cost_of_byte = 1.5;

/// It includes the way back to the earliest start, and forwards again.
constexpr double cost_of_hit(const lead& before) {
    return before.min == before.max ? 12 : 18 + 2 * cost_of_byte * before.length();
}

/// Columns that every match has, or with several buckets, of which it has one bucket's.
struct window {
    static constexpr std::uint32_t bucket_stride = 8;

    lead before;
    std::uint32_t behind = 0; ///< How many of the columns come before the match.
    bool open_ended = false;  ///< The last comes after it, and the end of the text will do as well.
    std::uint32_t width = 0;
    std::uint32_t buckets = 1;
};

class probe_chooser {
public:
    /// Takes the column that leaves the fewest hits, and then more for as long as they pay.
    constexpr void consider(const window& w, const byte_set* columns) {
        double rates[filter_choice::most_buckets]{1, 1, 1, 1, 1, 1, 1, 1};
        double frequency[filter_choice::most_buckets * window::bucket_stride];
        for (std::uint32_t b = 0; b < w.buckets; ++b)
            for (std::uint32_t k = b * window::bucket_stride; k < b * window::bucket_stride + w.width; ++k)
                frequency[k] = columns[k].frequency();
        const double hit = cost_of_hit(w.before);
        std::uint32_t offsets[simd::most_probes]{};
        std::uint64_t taken = 0;
        for (std::uint32_t count = 1; count <= smaller(w.width, simd::most_probes); ++count) {
            std::uint32_t& offset = offsets[count - 1];
            double least = 9;
            for (std::uint32_t k = 0; k < w.width; ++k) {
                double rate = (taken >> k & 1) != 0 ? 9 : 0;
                for (std::uint32_t b = 0; b < w.buckets; ++b)
                    rate += rates[b] * given(frequency[b * window::bucket_stride + k], k, taken);
                if (rate < least) offset = k;
                least = smaller(least, rate);
            }
            for (std::uint32_t b = 0; b < w.buckets; ++b)
                rates[b] *= given(frequency[b * window::bucket_stride + offset], offset, taken);
            taken |= std::uint64_t{1} << offset;
            if (const double cost = least * hit + count * cost_of_probe * (w.buckets > 1 ? 2 : 1); cost < best_cost_) {
                best_cost_ = cost;
                keep(w, columns, offsets, count);
            }
        }
    }

    /// Where nothing is rare, the first byte at least tells where matches start, in case they are many.
    constexpr void fall_back_on(const window& w, const byte_set* columns) {
        if (best_.count == 0 && w.before.max == 0 && w.behind < w.width && columns[w.behind].frequency() < 0.9)
            keep(w, columns, &w.behind, 1);
    }

    /// It has no probes if none would pay, and no kernel yet.
    [[nodiscard]] constexpr prefilter filter() const {
        prefilter made{};
        made.cost = best_cost_;
        if (best_.count == 0) return made;
        made.probes = probes_for(best_);
        made.behind = window_.behind;
        made.open_ended = window_.open_ended;
        window_.before.write_to(made);
        made.probes.width = larger(made.probes.width, made.behind); // So that no hit lies past the end of the text.
        return made;
    }

private:
    window window_{};
    filter_choice best_{};
    double best_cost_ = cost_of_byte;

    // Bytes of one word go together, the more so if they are neighbours, so a further probe says less than a first.
    static constexpr double given(double frequency, std::uint32_t offset, std::uint64_t taken) {
        const double together = frequency * (taken == 0 ? 1 : (taken << 1 >> offset & 5) != 0 ? 4 : 3);
        return together / (1 + together - frequency);
    }

    // The margins that no probe lies in are dropped.
    constexpr void keep(const window& w, const byte_set* columns, const std::uint32_t* offsets, std::uint32_t count) {
        window_ = {w.before};
        for (std::uint32_t i = 0; i < count; ++i) {
            if (offsets[i] < w.behind) window_.behind = w.behind;
            if (offsets[i] + 1 == w.width) window_.open_ended = w.open_ended;
        }
        best_.count = count;
        best_.buckets = w.buckets;
        for (std::uint32_t i = 0; i < count; ++i) {
            best_.offsets[i] = offsets[i] - (w.behind - window_.behind);
            for (std::uint32_t b = 0; b < w.buckets; ++b)
                best_.bytes[i][b] = columns[b * window::bucket_stride + offsets[i]];
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
