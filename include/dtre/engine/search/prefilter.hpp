// Skips the text in which no match can start.
//
// A filter probes for a rare part of the pattern, which may be anywhere in it: the `Holmes` of `\w+\s+Holmes`. From a
// hit it walks back over the bytes that the part before could match, and no match starts before where that ends. The
// automaton then runs forwards from there as usual, so the match is still the leftmost (`.bb|b` on `zabb` is 1 to 4).
// The walk never crosses text that the automaton has seen, so each byte is visited once in each direction.
//
// The probes may also lie just outside the match, where an assertion looks: `(?m)^\w+` is probed for a newline. The
// edge of the text would do as well as that newline, so the places where such a probe falls off the text are hits.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct prefilter {
    simd::probe_set probes;
    std::uint32_t behind; ///< The probes start this many bytes before the position that they test.
    bool open_ended;      ///< The last of them may fall just past the end of the text.
    byte_mask lead_bytes; ///< Those that a match can have before the probed part,
    std::size_t strays;   ///< and how many others it can have among them.
    std::size_t lead_min; ///< How many it has in all.
    std::size_t lead_max;
    bool any_byte_leads; ///< Then there is no need to look at them.
    simd::kernel kernel;
    bool is_for_lines; ///< The pattern is anchored, and would fail sooner than a long text can be probed.
    double cost;       ///< Of a search with it, in nanoseconds for each byte, as far as can be guessed.
};

/// The first block of hits from `from` on, for a filter that probes outside the match.
template <class Unit>
DTRE_OUTLINE constexpr simd::block find_with_margins(const prefilter& filter, subject<Unit> text, std::size_t from) {
    if (from > text.size) return {text.size, 0};
    if (from < filter.behind) return {from - 63, std::uint64_t{1} << 63};
    from -= filter.behind;
    simd::block hits = simd::find(filter.kernel, filter.probes, text.data, text.size, from, 1);
    if (filter.open_ended && from + filter.probes.width <= text.size + 1) {
        const std::size_t last = text.size + 1 - filter.probes.width;
        if (hits.bits == 0) hits.base = last;
        if (last - hits.base < 64) hits.bits |= std::uint64_t{1} << (last - hits.base);
    }
    return {hits.base + filter.behind, hits.bits};
}

/// The progress of a filter through one text. It lasts from one match to the next.
class filter_cursor {
public:
    /// The filter has nothing to say before this position, either because a hit lies ahead or because it steps aside.
    std::size_t quiet_until = 0;

    /// Whether the quiet will last long enough for a scan to stop watching for idle states.
    [[nodiscard]] constexpr bool stands_aside() const { return credit_ < 0; }

    /// The first position from `from` on that passes the probes, or `nowhere`.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t next_hit(const prefilter& filter, subject<Unit> text, std::size_t from) {
        if (from - hits_.base < 64) {
            if (const std::uint64_t later = hits_.bits >> (from - hits_.base); later != 0)
                return from + DTRE_LOWEST_BIT(later);
            from = hits_.base + 64;
        }
        hits_ = filter.behind != 0 || filter.open_ended
                    ? find_with_margins(filter, text, from)
                    : simd::find(filter.kernel, filter.probes, text.data, text.size, from, 1);
        return hits_.bits == 0 ? nowhere : hits_.base + DTRE_LOWEST_BIT(hits_.bits);
    }

    /// The first position from `from` on where a match may start, or `nowhere`.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t skip(const prefilter& filter, subject<Unit> text, std::size_t from) {
        const std::size_t hit = next_hit(filter, text, from + filter.lead_min);
        if (hit == nowhere) return nowhere;
        std::size_t start = hit - filter.lead_min;
        quiet_until = start + 1;
        const std::size_t floor = hit - smaller(hit - from, filter.lead_max);
        if (filter.any_byte_leads) start = floor;
        for (std::size_t strays = 0; start > floor; --start)
            if ((strays += filter.lead_bytes.has(text.data[start - 1]) ? 0U : 1U) > filter.strays) break;
        if (credit_ < 0) credit_ = tuning::trial_credit;
        credit_ = smaller(credit_ + static_cast<std::ptrdiff_t>(start - from), tuning::most_credit);
        charge(tuning::bytes_per_hit);
        return start;
    }

    /// Notes bytes that were read in vain. A filter that costs more than it skips steps aside for a while, and then
    /// gets a short trial.
    constexpr void charge(std::size_t wasted) {
        credit_ -= static_cast<std::ptrdiff_t>(wasted);
        if (credit_ < 0) quiet_until += tuning::filter_pause;
    }

    /// Notes that a hit was a match, which need not be read backwards as well.
    constexpr void reward(std::size_t length) {
        if (credit_ >= 0) credit_ += static_cast<std::ptrdiff_t>(tuning::bytes_per_hit + length);
    }

private:
    simd::block hits_{nowhere / 2, 0};
    std::ptrdiff_t credit_ = tuning::most_credit;
};

} // namespace DTRE_NAMESPACE::detail
