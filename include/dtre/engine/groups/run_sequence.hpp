// Finds the groups of a pattern that is just a sequence of runs, each of which ends where the next begins. The other
// engines multiply counts out, so this is the one for `(\w{1,60000})=(.{0,60000})`.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A run of bytes, or if `slot` is not zero, a tag.
struct sequence_item {
    std::uint32_t slot;
    std::uint64_t labels; ///< The classes of the run's bytes.
    std::size_t min;
    std::size_t max;

    /// For the last run whose length varies, how many bytes come after it. It can take all the others. Otherwise
    /// `nowhere`.
    std::size_t leaves;
};

/// Whether the items match exactly `where`. If so, fills in `slots`.
template <class Class, class Unit>
constexpr bool capture_in_sequence(const sequence_item* items, std::size_t count, const Class* classes,
                                   const Unit* text, span where, std::size_t* slots) {
    std::size_t position = where.start;
    for (const sequence_item* item = items; item != items + count; ++item) {
        slots[item->slot] = position;
        const std::size_t start = position;
        const std::size_t leaves = item->leaves != nowhere ? item->leaves : 0;
        if (where.end - start < leaves) return false;
        const std::size_t stop = start + smaller(where.end - leaves - start, item->max);
        while (position < stop && (item->labels >> classes[static_cast<unsigned char>(text[position])] & 1) != 0)
            ++position;
        if (position - start < item->min) return false;
    }
    return position == where.end;
}

} // namespace DTRE_NAMESPACE::detail
