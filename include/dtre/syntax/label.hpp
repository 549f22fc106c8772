// dtre::label: the letters of a transition or of one part of an expansion, as users see them.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/letter_value.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/letter_printer.hpp>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE {

struct label {
    std::vector<detail::letter_range> ranges; ///< In order, each from `first` to `last` included.
    std::string text;                         ///< In the algebraic syntax.

    template <detail::letter_like Letter>
    [[nodiscard]] bool contains(Letter a) const {
        for (const detail::letter_range range : ranges)
            if (detail::letter_value(a) <= range.last) return detail::letter_value(a) >= range.first;
        return false;
    }

    friend bool operator==(const label& a, const label& b) { return a.text == b.text; }
};

inline std::string to_string(const label& set) { return set.text; }

namespace detail {

/// The letters of the classes in `blocks`, which has a label set for each block.
inline label label_of(const std::vector<label_set>& blocks, const letter_classes<on_heap>& classes,
                      const letter_sets<on_heap>& sets, letter_kind letters) {
    letter_sets<on_heap> draft;
    for (std::uint32_t segment = 0; segment < classes.starts.size; ++segment) {
        const class_id c = classes.of_segment.at[segment];
        if (c == no_letter || (blocks[c / classes_per_block] >> c % classes_per_block & 1) == 0) continue;
        const bool last = segment + 1 == classes.starts.size;
        draft.ranges.push({classes.starts.at[segment], last ? last_letter : classes.starts.at[segment + 1] - 1});
    }
    draft.normalise(0);
    std::vector<letter_range> ranges(draft.ranges.at, draft.ranges.at + draft.ranges.size);
    text_builder text;
    print_letters(text, sets, draft, letters);
    return {std::move(ranges), text.str()};
}

} // namespace detail
} // namespace DTRE_NAMESPACE
