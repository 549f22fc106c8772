// Skips the text in which no match can start.
//
// A filter probes for a rare part of the pattern, which may be anywhere in it: the `Holmes` of `\w+\s+Holmes`. From a
// hit it walks back to the earliest start (lead.hpp). The automaton then runs forwards from there as usual, so the
// match is still the leftmost (`.bb|b` on `zabb` is 1 to 4). The walk never crosses text that the automaton has seen,
// so each byte is visited once in each direction.
//
// What is rare is only a guess, so a filter has *alternatives*, which probe for other parts. When its hits have cost
// enough, each of those is asked how far it would skip, and one that does much better takes over.
//
// The probes may also lie just outside the match, where an assertion looks: `(?m)^\w+` is probed for a newline. The
// edge of the text would do as well as that newline, so such a probe passes where it falls off the text.
#pragma once

#include <dtre/engine/search/lead.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct prefilter : lead_walk {
    simd::probe_set probes;
    std::uint32_t behind; ///< The probes start this many bytes before the position that they test.
    bool open_ended;      ///< The last of them may fall just past the end of the text.
    simd::kernel kernel;
    bool is_for_lines; ///< The pattern is anchored, and would fail sooner than a long text can be probed.
    double cost;       ///< Of a search with it, in nanoseconds for each byte, as far as can be guessed.
    const prefilter* alternatives;
    std::uint32_t alternative_count;
};

/// Whether the probes pass if they start at `place`, which wraps round before the text. One that falls off it does.
template <class Unit>
DTRE_INLINE constexpr bool passes_at_edge(const simd::probe_set& set, subject<Unit> text, std::size_t place) {
    for (std::uint32_t i = 0; i < set.count; ++i) {
        const simd::probe& test = set.probes[i];
        if (place + test.offset >= text.size) continue;
        const auto byte = static_cast<unsigned char>(text.data[place + test.offset]);
        if (set.kind == simd::probe_kind::bytes ? (byte | test.low.byte(0)) != test.high.byte(0)
                                                : test.look_up(byte) == 0)
            return false;
    }
    return true;
}

/// The first block of hits from `from` on, for a filter that probes outside the match.
template <class Unit>
DTRE_OUTLINE constexpr simd::block find_with_margins(const prefilter& filter, subject<Unit> text, std::size_t from) {
    if (from > text.size) return {text.size, 0};
    for (; from < filter.behind; ++from)
        if (passes_at_edge(filter.probes, text, from - filter.behind)) return {from - 63, std::uint64_t{1} << 63};
    from -= filter.behind;
    simd::block hits = simd::find(filter.kernel, filter.probes, text.data, text.size, from, 1);
    if (filter.open_ended && from + filter.probes.width <= text.size + 1) {
        const std::size_t last = text.size + 1 - filter.probes.width;
        if (hits.bits == 0) hits.base = last;
        if (last - hits.base < 64 && passes_at_edge(filter.probes, text, last))
            hits.bits |= std::uint64_t{1} << (last - hits.base);
    }
    return {hits.base + filter.behind, hits.bits};
}

/// The first block of hits from `from` on.
template <class Unit>
DTRE_INLINE constexpr simd::block find_hits(const prefilter& filter, subject<Unit> text, std::size_t from) {
    if (filter.behind != 0 || filter.open_ended) return find_with_margins(filter, text, from);
    return simd::find(filter.kernel, filter.probes, text.data, text.size, from, 1);
}

/// Goes through the hits of a filter in one text.
struct hit_cursor {
    simd::block hits{nowhere / 2, 0};

    /// The filter has nothing to say before this position, either because a hit lies ahead or because it steps aside.
    std::size_t quiet_until = 0;

    /// The first position from `from` on that passes the probes, or `nowhere`.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t next_hit(const prefilter& filter, subject<Unit> text, std::size_t from) {
        if (from - hits.base < 64) {
            if (const std::uint64_t later = hits.bits >> (from - hits.base); later != 0)
                return from + DTRE_LOWEST_BIT(later);
            from = hits.base + 64;
        }
        hits = find_hits(filter, text, from);
        return hits.bits == 0 ? nowhere : hits.base + DTRE_LOWEST_BIT(hits.bits);
    }

    /// The first position from `from` on where a match may start, or `nowhere`. If `hits` `is_new`, the next is its
    /// first.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t next_start(const prefilter& filter, subject<Unit> text, std::size_t from,
                                                 bool is_new = false) {
        const std::size_t hit =
            is_new ? hits.base + DTRE_LOWEST_BIT(hits.bits) : next_hit(filter, text, from + filter.lead_min);
        if (hit == nowhere) return nowhere;
        quiet_until = hit - filter.lead_min + 1;
        return filter.start_for(hit, text, from);
    }
};

/// Also keeps account of what the filter gains, which pays in a long text. It lasts from one match to the next.
class filter_cursor : public hit_cursor {
public:
    /// Whether the quiet will last long enough for a scan to stop watching for idle states.
    [[nodiscard]] constexpr bool stands_aside() const { return credit_ < 0; }

    /// The filter that was `planned`, or the alternative that has taken over.
    [[nodiscard]] DTRE_INLINE constexpr const prefilter& active(const prefilter& planned) const {
        if (chosen_ != nullptr) [[unlikely]]
            return *pinned(chosen_); // With a branch, the probes need not wait for this load.
        return planned;
    }

    /// As for `search_progress`.
    DTRE_INLINE constexpr void shift(std::size_t dropped) {
        hits = {nowhere / 2, 0};
        quiet_until = stands_aside() ? quiet_until - smaller(quiet_until, dropped) : 0;
        if (allowance_ == nowhere) allowance_ = spent_ + tuning::latest_review;
    }

    /// As `next_start`, for the active filter.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t skip(const prefilter& planned, subject<Unit> text, std::size_t from) {
        // FDR is so much slower than probes that the alternatives are asked before its first hit.
        if (planned.probes.kind == simd::probe_kind::fdr && allowance_ == 0)
            if ((from = after_hit(planned, text, from, 0, 0)) == nowhere) return nowhere;
        const std::size_t start = next_start(active(planned), text, from);
        if (start == nowhere) return nowhere;
        if (credit_ < 0) credit_ = tuning::trial_credit;
        credit_ = smaller(credit_ + static_cast<std::ptrdiff_t>(start - from), tuning::most_credit);
        charge(tuning::bytes_per_hit);
        return after_hit(planned, text, start, start - from, quiet_until - start);
    }

    /// The same for a search that may look only as far as `limit`, which may be `nowhere`. If this finds nothing, the
    /// next search may start at `from` again.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t skip_within(std::size_t limit, const prefilter& planned, subject<Unit> text,
                                                  std::size_t from) {
        if (limit != nowhere && !has_hit_before(limit, planned, text, from)) return nowhere;
        const std::size_t start = skip(planned, text, from);
        if (start <= limit) return start;
        quiet_until = 0;
        return nowhere;
    }

    /// Notes a hit that has `skipped` some bytes, and `left` some to be read. No match starts before `start`. Returns
    /// that, or a later place or `nowhere` if an alternative knows better.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t after_hit(const prefilter& planned, subject<Unit> text, std::size_t start,
                                                std::size_t skipped, std::size_t left) {
        if (planned.alternative_count == 0) return start;
        skipped_ += skipped;
        if ((spent_ += left + tuning::bytes_per_hit) < allowance_) [[likely]]
            return start;
        return review(planned, text, start);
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
        forgive(length);
    }

    /// No alternative could have done without the hit of a match.
    DTRE_INLINE constexpr void forgive(std::size_t length) {
        spent_ -= smaller(spent_, tuning::bytes_per_hit + 1 + length);
    }

private:
    std::ptrdiff_t credit_ = tuning::most_credit;
    const prefilter* chosen_ = nullptr;
    std::size_t skipped_ = 0; // In these two, what came before the last review counts half.
    std::size_t spent_ = 0;
    std::size_t allowance_ = 0;

    // Whether `skip` would have to probe nothing past `limit`.
    template <class Unit>
    DTRE_INLINE constexpr bool has_hit_before(std::size_t limit, const prefilter& planned, subject<Unit> text,
                                              std::size_t from) {
        const prefilter& filter = active(planned);
        if (from += filter.lead_min; from - hits.base < 64 && hits.bits >> (from - hits.base) != 0) return true;
        if (text.size - smaller(text.size, limit) <= 2 * std::size_t{64} + filter.probes.width) return true;
        // A block that starts before the limit is not cut short by the end of this text.
        const subject<Unit> part{text.data, limit + 2 * std::size_t{64} + filter.probes.width};
        if (from < limit && next_hit(filter, part, from) < limit) return true;
        hits = {nowhere / 2, 0};
        return false;
    }

    // One hit can cost an engine all the text, so the alternatives are asked at the first. The next match has a hit of
    // each, so none reads past that.
    template <class Unit>
    DTRE_OUTLINE constexpr std::size_t review(const prefilter& planned, subject<Unit> text, std::size_t start) {
        const bool is_first = allowance_ == 0;
        const std::size_t yield = skipped_ / spent_;
        allowance_ = is_first ? tuning::first_review : smaller(2 * allowance_, tuning::latest_review);
        skipped_ /= 2;
        spent_ /= 2;
        if (text.size - start < tuning::shortest_reviewed) allowance_ = nowhere;
        if (allowance_ == nowhere || (yield >= tuning::good_enough_yield && !is_first)) return start;
        return ask_alternatives(planned, text, start, is_first ? nowhere : tuning::clear_gain * (yield + 1));
    }

    // The next review waits until the text that was probed in vain is paid for.
    template <class Unit>
    constexpr std::size_t ask_alternatives(const prefilter& planned, subject<Unit> text, std::size_t start,
                                           std::size_t wanted_yield) {
        for (std::size_t i = 0, wasted = 0; i <= planned.alternative_count; ++i) {
            const prefilter& other = i < planned.alternative_count ? planned.alternatives[i] : planned;
            if (&other == &active(planned)) continue;
            filter_cursor trial;
            const std::size_t hit = trial.next_hit(other, text, start + other.lead_min);
            if (hit == nowhere) return nowhere;
            const std::size_t later = other.start_for(hit, text, start);
            const std::size_t cost = hit - other.lead_min + 1 - later + tuning::bytes_per_hit;
            if ((later - start) / cost > wanted_yield && stays_rare(other, text, hit, wanted_yield * cost)) {
                trial.quiet_until = hit - other.lead_min + 1;
                trial.chosen_ = &other;
                trial.skipped_ = later - start;
                trial.allowance_ = allowance_;
                *this = trial;
                return later;
            }
            allowance_ = larger(allowance_, spent_ + (wasted += (hit - later) / 4));
            start = later;
        }
        return start;
    }

    // One long gap may be luck, so a few more must be as long on average.
    template <class Unit>
    static constexpr bool stays_rare(const prefilter& filter, subject<Unit> text, std::size_t hit, std::size_t gap) {
        text.size = hit + smaller((text.size - hit) / tuning::gaps_in_trial, gap) * tuning::gaps_in_trial;
        filter_cursor trial;
        for (std::size_t count = 0; count < tuning::gaps_in_trial && hit < text.size; ++count)
            hit = trial.next_hit(filter, text, hit + 1);
        return hit >= text.size;
    }
};

} // namespace DTRE_NAMESPACE::detail
