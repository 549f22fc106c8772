// A pattern that is kept for as long as its regex lives, and so holds no more than the automata need.
//
// They tell classes apart, and not letters. So beyond ASCII, where a Unicode class has hundreds of ranges, the sets and
// segments keep one letter of each class. A planner needs all the letters, and gets them back from the shared map.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/lazy/code_point_map.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Takes over a `part` of a plan, with no room to spare.
template <class T>
const T* keep(buffer<T, on_heap>& owner, buffer<T, on_heap>& part) {
    owner = std::move(part);
    owner.shrink_to_fit();
    return owner.at;
}

/// Each automaton works on a copy of the expressions. The sets and classes never change, so all copies have views of
/// these, and must not be used once this is gone.
class kept_pattern {
public:
    /// A pattern with all its letters, which lasts no longer than the kept one.
    struct whole {
        std::unique_ptr<const parsed_pattern<on_heap>> restored;
        const parsed_pattern<on_heap>& pattern;
    };

    DTRE_OUTLINE explicit kept_pattern(parsed_pattern<on_heap>&& pattern) : pattern_(std::move(pattern)) {
        if (pattern_.problem.code != errc::none) return;
        pattern_.shrink_to_fit();
        map_ = map_of(pattern_);
        is_abridged_ = map_ && !pattern_.classes.is_sparse() && abridge();
        ranges_ = pattern_.parser.atoms.store.sets.ranges.become_view();
        sets_ = pattern_.parser.atoms.store.sets.sets.become_view();
        starts_ = pattern_.classes.starts.become_view();
        of_segment_ = pattern_.classes.of_segment.become_view();
        labels_ = pattern_.classes.labels.become_view();
        firsts_ = pattern_.classes.firsts.become_view();
    }

    /// It may lack letters beyond ASCII.
    [[nodiscard]] const parsed_pattern<on_heap>& abridged() const { return pattern_; }

    [[nodiscard]] DTRE_OUTLINE whole unabridged() const {
        if (!is_abridged_) return {nullptr, pattern_};
        auto restored = std::make_unique<parsed_pattern<on_heap>>(pattern_);
        set_segments(*restored, map_->starts, map_->of_segment);
        const parsed_pattern<on_heap>& pattern = *restored;
        return {std::move(restored), pattern};
    }

    [[nodiscard]] heap_reader reader() const { return {pattern_.classes, map_ ? map_->share() : nullptr}; }

private:
    parsed_pattern<on_heap> pattern_;
    code_point_map::owner map_;
    bool is_abridged_ = false;
    buffer<letter_range, on_heap> ranges_;
    buffer<slice, on_heap> sets_;
    buffer<letter, on_heap> starts_;
    buffer<class_id, on_heap> of_segment_;
    buffer<label_set, on_heap> labels_;
    buffer<letter, on_heap> firsts_;

    // The first segment of each class takes in the later ones of all classes. Where there are so many classes that
    // this would not halve the segments, the pattern stays as it is.
    bool abridge() {
        buffer<bool, on_heap> is_met;
        is_met.extend(pattern_.classes.count);
        buffer<char32_t, on_heap> starts;
        buffer<class_id, on_heap> of_segment;
        for (std::uint32_t i = 0; i < map_->starts.size; ++i) {
            if (std::exchange(is_met.at[map_->of_segment.at[i]], true)) continue;
            starts.push(map_->starts.at[i]);
            of_segment.push(map_->of_segment.at[i]);
        }
        if (starts.size > classes_per_block || 2 * starts.size > map_->starts.size) return false;
        set_segments(pattern_, starts, of_segment);
        return true;
    }

    // Gives the letters beyond ASCII these classes, and each set the letters of its classes.
    static void set_segments(parsed_pattern<on_heap>& pattern, const buffer<char32_t, on_heap>& starts,
                             const buffer<class_id, on_heap>& of_segment) {
        letter_classes<on_heap>& classes = pattern.classes;
        const std::uint32_t first = classes.segment_of(first_beyond_ascii);
        buffer<letter, on_heap> all_starts;
        buffer<class_id, on_heap> all_classes;
        all_starts.extend_exactly(first + starts.size);
        all_classes.extend_exactly(first + starts.size);
        for (std::uint32_t i = 0; i < all_starts.size; ++i) {
            all_starts.at[i] = i <= first ? classes.starts.at[i] : starts.at[i - first];
            all_classes.at[i] = i <= first ? classes.of_segment.at[i] : of_segment.at[i - first];
        }
        classes.starts = std::move(all_starts);
        classes.of_segment = std::move(all_classes);
        write_sets(pattern.parser.atoms.store.sets, classes);
    }

    static void write_sets(letter_sets<on_heap>& sets, const letter_classes<on_heap>& classes) {
        buffer<letter_range, on_heap> ranges;
        buffer<slice, on_heap> slices;
        for (set_id set = 0; set < sets.sets.size; ++set) {
            const slice old = sets.sets.at[set];
            const std::uint32_t first = ranges.size;
            if (old.first != old.last && sets.ranges.at[old.last - 1].last >= first_beyond_ascii)
                push_ranges(ranges, classes, set);
            else
                for (std::uint32_t i = old.first; i < old.last; ++i) ranges.push(sets.ranges.at[i]);
            slices.push({first, ranges.size});
        }
        sets.ranges = std::move(ranges);
        sets.sets = std::move(slices);
    }

    // The last segment is of no letter, and so in no set.
    static void push_ranges(buffer<letter_range, on_heap>& ranges, const letter_classes<on_heap>& classes, set_id set) {
        const label_set* const labels = classes.labels.at + std::size_t{set} * classes.blocks;
        const auto has = [&](std::uint32_t segment) {
            const class_id c = classes.of_segment.at[segment];
            return (labels[c / classes_per_block] >> c % classes_per_block & 1) != 0;
        };
        for (std::uint32_t segment = 0; segment < classes.starts.size; ++segment) {
            if (!has(segment)) continue;
            const letter first = classes.starts.at[segment];
            while (has(++segment)) {
            }
            ranges.push({first, classes.starts.at[segment] - 1});
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
