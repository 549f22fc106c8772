// The bytes of some classes of letters, for the vector code that skips them.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct label_bytes {
    simd::byte_ranges ranges;
    std::uint32_t count; ///< Of ranges. If it is more than they can hold, they are not valid.
    byte_set all;
};

/// The bytes up to `top` that are letters with `labels`, of the first block.
template <std::size_t Capacity>
constexpr label_bytes bytes_up_to(std::uint32_t top, const letter_classes<Capacity>& classes, label_set labels) {
    const auto has = [&](std::uint32_t segment) {
        return classes.of_segment.at[segment] < classes_per_block &&
               (labels >> classes.of_segment.at[segment] & 1) != 0;
    };
    label_bytes found{};
    for (std::uint32_t segment = 0; classes.starts.at[segment] <= top; ++segment) {
        if (!has(segment)) continue;
        const auto first = static_cast<std::uint32_t>(classes.starts.at[segment]);
        while (classes.starts.at[segment + 1] <= top && has(segment + 1)) ++segment;
        const auto last = static_cast<std::uint32_t>(smaller<letter>(classes.starts.at[segment + 1] - 1, top));
        found.ranges.set(found.count++, first, last);
        found.all.add(first, last);
    }
    return found;
}

/// Whether every letter past ASCII has one of `labels`, of the first block.
template <std::size_t Capacity>
constexpr bool has_all_beyond_ascii(const letter_classes<Capacity>& classes, label_set labels) {
    for (std::uint32_t segment = classes.starts.size - 1; classes.starts.at[segment] > first_beyond_ascii;)
        if (const class_id c = classes.of_segment.at[--segment]; c >= classes_per_block || (labels >> c & 1) == 0)
            return false;
    return true;
}

/// The first bytes of two or three, in UTF-8, with which only letters start that have one of `labels`. Those that do
/// not allow every continuation are left out.
template <std::size_t Capacity>
constexpr byte_set leads_with(const letter_classes<Capacity>& classes, label_set labels) {
    byte_set leads{};
    for (std::uint32_t lead = 0xC2; lead <= 0xEF; ++lead) {
        const letter size = lead < 0xE0 ? 0x40 : 0x1000;
        const letter first = size * (lead & 0x1F);
        if (lead == 0xE0 || lead == 0xED) continue;
        std::uint32_t segment = classes.segment_of(first);
        const auto has = [&](class_id c) { return c < classes_per_block && (labels >> c & 1) != 0; };
        while (classes.starts.at[segment] < first + size && has(classes.of_segment.at[segment])) ++segment;
        if (classes.starts.at[segment] >= first + size) leads.add(lead, lead);
    }
    return leads;
}

/// In UTF-8 that is ASCII only, unless all else has `labels` too.
template <std::size_t Capacity>
constexpr label_bytes bytes_with(const letter_classes<Capacity>& classes, label_set labels, letter_kind letters) {
    return bytes_up_to(letters == letter_kind::bytes || has_all_beyond_ascii(classes, labels) ? 0xFF : 0x7F, classes,
                       labels);
}

} // namespace DTRE_NAMESPACE::detail
