// The *horizon* of a text that may go on is the start of the first attempt that has read to its end. The matches before
// it stand whatever follows, so the usual engines can find them in the text so far.
//
// It is estimated by a walk back from the end, over as much as an attempt could have read. For `\w+=\d+` that is
// digits, one `=` and a word. The estimate may be too early but never too late, and partial_matcher.hpp knows better. A
// loop such as `[^"]*` could take the walk through all of a chunk, so plan/chunks/open_attempts.hpp sees to those
// instead.
//
// A DFA of the pattern's mirrored prefixes would give the horizon in one scan back, but a gap such as `.{0,100}`
// multiplies its states.
#pragma once

#include <dtre/engine/chunks/view.hpp>
#include <dtre/engine/search/lead.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct exact_horizon {
    attempt_place place;
    bool may_have_matches; ///< Before that.
};

struct horizon_plan {
    const lead_stage* stages = nullptr; ///< From the start of an attempt on.
    std::uint32_t stage_count = 0;
    byte_mask first_bytes = all_bytes; ///< An attempt at any other fails at once.
    bool has_estimate = false;
    bool is_open_ended = false; ///< No match is certain that ends where the text does.
    bool by_code_points = false;
    bool has_keep = false;  ///< It has \K, so a match does not tell where its attempt started.
    std::size_t margin = 0; ///< The bytes before an attempt that its lookbehinds may read.

    /// The bytes that the engines read in the time that the partial matcher takes for one, as far as can be guessed.
    std::size_t price = 1;

    /// Whether the partial matcher would be through `stepped` bytes sooner than the engines through `searched` ones.
    [[nodiscard]] DTRE_INLINE constexpr bool is_worth_stepping(std::uint64_t stepped, std::uint64_t searched) const {
        return !has_estimate || stepped * price <= searched + tuning::bytes_per_search;
    }

    /// No attempt from `floor` up to the result has read to the end of the text, unless it has been in a wide loop.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t walk_back(subject<char> text, std::size_t floor) const {
        std::size_t position = text.size;
        for (std::uint32_t i = stage_count; i-- > 0;) position = stages[i].walk_back(text.data, floor, position);
        return next_start(text, position, text.size);
    }

    /// The first place from `position` on at which an attempt can get anywhere, or `stop`. It may be within a letter.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t next_start(subject<char> text, std::size_t position,
                                                               std::size_t stop) const {
        while (position < stop && !first_bytes.has(text.data[position])) ++position;
        return position;
    }
};

} // namespace DTRE_NAMESPACE::detail
