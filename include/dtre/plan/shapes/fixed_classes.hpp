// Recognises the patterns of engine/search/fixed_classes.hpp: a few letters, perhaps a last greedy loop on one class,
// and at either end perhaps an assertion that forbids a class. `\bthe\b`, `(?m)^#.*` and `[A-Za-z_]\w*` all qualify.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/fixed_classes.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/plan/shapes/shape.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class fixed_classes_reader {
public:
    constexpr fixed_classes_reader(const parsed_pattern<Capacity>& pattern, const product_shape& shape,
                                   fixed_classes& classes)
        : pattern_(pattern), shape_(shape), classes_(classes) {}

    /// Fills in the classes, and says whether the pattern qualifies.
    constexpr bool choose() {
        const measure size = pattern_.size();
        if (pattern_.letters() == letter_kind::wide || pattern_.classes.blocks != 1 || size.min == 0 ||
            size.min > fixed_classes::most || (size.max != size.min && size.max != unbounded))
            return false;
        // Most patterns do not qualify, and the first pass finds that out before any work is spent on their bytes.
        return add_factors(false) && add_ends() && add_factors(true);
    }

private:
    const parsed_pattern<Capacity>& pattern_;
    const product_shape& shape_;
    fixed_classes& classes_;
    label_set first_ = 0;
    label_set last_ = 0;
    label_set tail_ = 0;

    constexpr bool add_factors(bool with_bytes) {
        classes_.length = 0;
        tail_ = 0;
        for (std::uint32_t i = 0; i < shape_.items.size; ++i) {
            const auto [letters, times, is_lazy] = shape_.items.at[i];
            if (letters == zero_node) continue;
            const set_id set = pattern_.parser.atoms.store.nodes.at[letters].right;
            if (tail_ != 0 || (times.min != times.max && (times.max != unbounded || is_lazy))) return false;
            if (!is_bytes(set)) {
                if (times.max != 1 || !add_code_point(set, with_bytes)) return false;
                continue;
            }
            if (with_bytes && !add_bytes(set, times)) return false;
            add_labels(pattern_.classes.labels.at[set], times);
        }
        return classes_.length <= fixed_classes::most;
    }

    [[nodiscard]] constexpr bool is_bytes(set_id set) const {
        const auto& sets = pattern_.parser.atoms.store.sets;
        return pattern_.letters() == letter_kind::bytes || sets.ranges.at[sets.sets.at[set].last - 1].last < 0x80;
    }

    // A code point that has no alternative is just its bytes.
    constexpr bool add_code_point(set_id set, bool with_bytes) {
        const auto& sets = pattern_.parser.atoms.store.sets;
        const letter only = sets.ranges.at[sets.sets.at[set].first].first;
        if (only != sets.ranges.at[sets.sets.at[set].last - 1].last || only > last_code_point ||
            is_surrogate(static_cast<char32_t>(only)))
            return false;
        for (std::uint32_t i = 0; i < utf8_length(static_cast<char32_t>(only)); ++i) {
            const std::uint32_t byte = utf8_byte(static_cast<char32_t>(only), i);
            if (with_bytes) {
                simd::byte_ranges bytes{};
                bytes.set(0, byte, byte);
                classes_.chunks[classes_.length / 16].copy_lane(classes_.length % 16, bytes, simd::byte_ranges::most);
            }
            add_labels(pattern_.classes.labels.at[set], {1, 1});
        }
        return true;
    }

    constexpr void add_labels(label_set labels, counts times) {
        if (classes_.length == 0) first_ = labels;
        last_ = times.min == 0 ? last_ | labels : labels;
        if (times.max == unbounded) tail_ = labels;
        classes_.length += times.min;
    }

    constexpr bool add_bytes(set_id set, counts times) {
        const auto& sets = pattern_.parser.atoms.store.sets;
        const slice ranges = sets.sets.at[set];
        if (ranges.last - ranges.first > simd::byte_ranges::most) return false;
        simd::byte_ranges bytes{};
        for (std::uint32_t i = ranges.first; i < ranges.last; ++i)
            bytes.set(i - ranges.first, static_cast<std::uint32_t>(sets.ranges.at[i].first),
                      static_cast<std::uint32_t>(sets.ranges.at[i].last));
        for (std::size_t position = classes_.length; position < classes_.length + times.min; ++position)
            classes_.chunks[position / 16].copy_lane(position % 16, bytes, simd::byte_ranges::most);
        classes_.has_tail = times.max == unbounded;
        if (classes_.has_tail) classes_.tail = bytes;
        return true;
    }

    constexpr bool add_ends() {
        label_set before = 0;
        label_set after = 0;
        if (!add_end(shape_.opening, op::not_behind, first_, before, classes_.not_before) ||
            !add_end(shape_.closing, op::not_ahead, last_, after, classes_.not_after))
            return false;
        classes_.has_ends = (before | after) != 0;
        // If the longest tail is refused, a shorter one must be too. And so that a refused tail is not read again, no
        // match may start inside it.
        return (after & ~tail_) == 0 || (tail_ & ~(before & after)) == 0;
    }

    constexpr bool add_end(node_id assertion, op side, label_set inner, label_set& labels, byte_mask& bytes) const {
        if (assertion == zero_node) return true;
        const auto& store = pattern_.parser.atoms.store;
        const exclusion excluded = exclusion_of(store.nodes, assertion, side);
        if (excluded.letters == zero_node) return false;
        const set_id set = store.nodes.at[excluded.letters].right;
        if (!is_bytes(set)) return false;
        labels = pattern_.classes.labels.at[set];
        bytes = bytes_in(store.sets, set).mask();
        return !excluded.is_boundary || (inner & ~labels) == 0;
    }
};

} // namespace DTRE_NAMESPACE::detail
