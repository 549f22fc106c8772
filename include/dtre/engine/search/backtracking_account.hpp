// Keeps the backtracker linear. It may take only as many steps as its *rival*, the engine after it, would have needed
// for the text that it has got through. Once that credit is spent, it gives way.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class rival : std::uint8_t { dfa, bitstreams, pike_vm, none };

/// What the backtracker has got through.
struct backtracking_tally {
    std::size_t read; ///< Units.
    std::size_t near; ///< Units that the filter has skipped, but so near to a hit that bitstreams would read them.
    std::size_t hits;
    std::size_t matches;
};

/// What the rivals would take, in sixteenths of a step.
struct rival_prices {
    std::size_t positions;     ///< Of the pattern,
    std::size_t counted;       ///< and those of them that come from counts on one class.
    std::size_t of_bitstreams; ///< For a unit. Zero if there are none.
    bool with_groups;
    bool is_ascii; ///< Past that the backtracker is slower, a DFA has fewer letters to read, and bitstreams fold them.

    [[nodiscard]] constexpr std::uint64_t cost(rival engine, const backtracking_tally& done) const {
        using namespace tuning;
        const std::uint64_t read = done.read;
        if (engine == rival::bitstreams)
            return (of_bitstreams + (is_ascii ? 0 : dfa_price / 2)) * (read + done.near) + price_of_walk * done.matches;
        const std::uint64_t per_unit =
            engine == rival::dfa ? (with_groups ? dfa_price_with_groups : dfa_price) + counted / counted_per_dfa_price
                                 : pike_price + positions * pike_price_per_position;
        return (per_unit * read + std::uint64_t{price_of_hit} * done.hits +
                std::uint64_t{with_groups ? price_of_groups : price_of_match} * done.matches) /
               (is_ascii ? 1 : 2);
    }

    /// Where matches are many, short bitstreams are faster than DFAs.
    [[nodiscard]] constexpr rival cheapest(rival engine, const backtracking_tally& done) const {
        const bool turns = engine == rival::dfa && of_bitstreams != 0 && of_bitstreams <= tuning::dfa_price &&
                           cost(rival::bitstreams, done) < cost(rival::dfa, done);
        return turns ? rival::bitstreams : engine;
    }
};

/// It lasts from one match to the next.
class backtracking_account {
public:
    // NOLINTNEXTLINE(modernize-use-equals-default): most searches never open it, and should not pay to clear it.
    DTRE_INLINE constexpr backtracking_account() {}

    [[nodiscard]] DTRE_INLINE constexpr bool is_paused(rival next, std::size_t from) const {
        return from < resumes_at_ && next <= paused_;
    }

    /// Returns the steps that are left from the last search. A new account gets the `first` instead, and an advance.
    DTRE_INLINE constexpr std::ptrdiff_t open(rival next, span rest, std::ptrdiff_t first, bool searches) {
        if (!is_open_ || rival_ != next) {
            const std::size_t advance = smaller((rest.end - rest.start) / 8, tuning::backtracking_advance);
            books_ = {{advance, searches ? tuning::bitstream_units_per_hit : 0, 0, 0}, rest.start, 0, first};
            rival_ = next;
            is_open_ = true;
        }
        return books_.steps;
    }

    DTRE_INLINE constexpr void close(std::ptrdiff_t steps) { books_.steps = steps; }

    DTRE_INLINE constexpr void reach(std::size_t position) {
        if (position <= books_.furthest) return;
        books_.done.read += position - books_.furthest;
        books_.furthest = position;
    }

    /// The filter has skipped the text up to here.
    DTRE_INLINE constexpr void note_hit(std::size_t position) {
        if (position <= books_.furthest) return;
        books_.done.near += smaller(position - books_.furthest, tuning::bitstream_units_per_hit);
        ++books_.done.hits;
        books_.furthest = position;
    }

    /// The first pass of a set has skipped the text up to here, which the rule by itself might well have had to read.
    DTRE_INLINE constexpr void note_skip(std::size_t position) {
        if (position <= books_.furthest) return;
        books_.done.read += (position - books_.furthest) / tuning::bytes_per_skipped_credit;
        books_.furthest = position;
    }

    /// After an empty one, bitstreams may have to work out a word anew.
    DTRE_INLINE constexpr void note_match(span match) {
        reach(match.end);
        ++books_.done.matches;
        if (match.start == match.end) books_.done.near += tuning::bitstream_units_per_hit;
    }

    /// The steps that have been earned since the last call, or as many of them as are sure to fit the type.
    DTRE_OUTLINE constexpr std::ptrdiff_t grant(const rival_prices& prices) {
        constexpr std::uint64_t plenty = std::uint64_t{1} << 30;
        if (rival_ == rival::none) return plenty;
        const std::uint64_t earned = prices.cost(prices.cheapest(rival_, books_.done), books_.done) / 16;
        const std::uint64_t more = smaller(earned - smaller(earned, books_.granted), plenty);
        books_.granted += more;
        return static_cast<std::ptrdiff_t>(more);
    }

    /// Leaves the search to a rival for a while. The pauses grow, so a text has only a few, and no part of it earns
    /// credit twice.
    DTRE_OUTLINE constexpr void pause(const rival_prices& prices, std::size_t from) {
        resumes_at_ = larger(from + larger(from / 2, tuning::backtracking_pause), books_.furthest);
        paused_ = prices.cheapest(rival_, books_.done);
        is_open_ = false;
        is_new_pause_ = true;
    }

    /// As for `search_progress`. A pause grows with the text that has `passed` before this part too.
    DTRE_INLINE constexpr void shift(std::size_t dropped, std::size_t passed) {
        if (is_open_) books_.furthest -= smaller(books_.furthest, dropped);
        if (resumes_at_ == 0) return;
        const std::size_t end = resumes_at_ == nowhere ? 0 : resumes_at_ + (is_new_pause_ ? passed / 2 : 0);
        resumes_at_ = end - smaller(end, dropped);
        is_new_pause_ = false;
    }

    /// Pauses it for good where DFAs are the rival, unless it has a pause already.
    DTRE_INLINE constexpr void leave_to_dfas() {
        if (resumes_at_ == 0) resumes_at_ = nowhere;
    }

    /// Where the pause ends, if the DFAs are to be passed over too.
    [[nodiscard]] constexpr std::size_t dfas_pause_until() const { return paused_ != rival_ ? resumes_at_ : 0; }

private:
    struct blank {};

    struct books {
        backtracking_tally done;
        std::size_t furthest;
        std::uint64_t granted;
        std::ptrdiff_t steps;
    };

    std::size_t resumes_at_ = 0; // A search from before here is left to `paused_`, or to a faster rival.
    rival paused_ = rival::dfa;
    rival rival_ = rival::dfa;
    bool is_open_ = false;
    bool is_new_pause_ = false;
    union {
        blank closed_{};
        books books_;
    };
};

} // namespace DTRE_NAMESPACE::detail
