// The *lead* of a filter is the part of a match that comes before the bytes that it probes. From a hit, a search walks
// back over as much as the lead could be, and no match starts before where that ends.
//
// The walk has a few *stages*, each with its bytes and its bound. For the `Watson` of `\w+\s+Watson` they are `\s+` and
// then `\w+`. Each goes as far as it can, since stopping sooner never lets the next one get further.
#pragma once

#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::uint32_t most_lead_stages = 3;

struct lead_stage {
    byte_mask bytes;
    std::size_t most;

    /// Makes it stand for `other` too.
    constexpr void unite(const lead_stage& other) {
        bytes = either(bytes, other.bytes);
        most = larger(most, other.most);
    }

    /// Makes it stand for one after the other.
    constexpr void append(const lead_stage& other) {
        const std::size_t both = most + smaller(other.most, nowhere - most);
        unite(other);
        most = both;
    }

    /// Where a walk back from `position` ends, at `floor` at the latest.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t walk_back(const Unit* text, std::size_t floor, std::size_t position) const {
        floor = position - smaller(position - floor, most);
        for (const std::size_t near = position - smaller(position - floor, short_walk); position > near; --position)
            if (!bytes.has(text[position - 1])) return position;
        return position == floor ? floor : walk_far(text, floor, position);
    }

private:
    static constexpr std::size_t short_walk = 64; // Past this it pays to prepare the vector code.

    template <class Unit>
    DTRE_OUTLINE constexpr std::size_t walk_far(const Unit* text, std::size_t floor, std::size_t position) const {
        if (~(bytes.words[0] & bytes.words[1] & bytes.words[2] & bytes.words[3]) == 0) return floor;
        std::uint32_t count = 0;
        const simd::byte_ranges ranges = simd::longest_ranges(bytes, count);
        while ((position = simd::skip_back(ranges, text, floor, position)) > floor && bytes.has(text[position - 1]))
            --position;
        return position;
    }
};

struct lead_walk {
    std::size_t lead_min; ///< How many bytes a match has before the probed part.
    std::size_t lead_max;
    std::uint32_t stage_count; ///< Zero if those two are equal.
    lead_stage stages[most_lead_stages];

    /// The earliest start, from `from` on, of a match that has this hit or a later one.
    template <class Unit>
    DTRE_INLINE constexpr std::size_t start_for(std::size_t hit, subject<Unit> text, std::size_t from) const {
        const std::size_t floor = hit - smaller(hit - from, lead_max);
        std::size_t start = hit;
        for (std::uint32_t i = 0; i < stage_count; ++i) start = stages[i].walk_back(text.data, floor, start);
        return smaller(start, hit - lead_min);
    }
};

} // namespace DTRE_NAMESPACE::detail
