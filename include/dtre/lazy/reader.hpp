// The classes of letters of a run-time pattern, as the readers of text/subject.hpp want them.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/lazy/code_point_map.hpp>
#include <dtre/plan/class_map.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Null if the letters are bytes.
inline code_point_map::owner map_of(const parsed_pattern<on_heap>& pattern) {
    return pattern.letters() == letter_kind::bytes ? nullptr : code_point_map::of(pattern.classes);
}

class heap_reader {
public:
    heap_reader() = default;
    explicit heap_reader(const parsed_pattern<on_heap>& pattern) : heap_reader(pattern.classes, map_of(pattern)) {}

    /// If there is a `map`, `classes` need be right only for ASCII.
    heap_reader(const letter_classes<on_heap>& classes, code_point_map::owner map) : map_(std::move(map)) {
        own_.extend_exactly(map_ ? first_beyond_ascii : 256);
        write_direct(classes, own_.at, own_.size);
        reader_ = {own_.at, own_.size, nullptr, nullptr, 0, nullptr, own_.at};
        if (!map_) return;
        reader_ = {own_.at,           map_->direct.size, map_->starts.at, map_->of_segment.at,
                   map_->starts.size, map_->pages.at,    map_->direct.at};
    }

    [[nodiscard]] DTRE_INLINE bool reads_bytes() const { return reader_.segments == 0; }

    /// If the letters are bytes, this knows only those.
    [[nodiscard]] const code_point_reader<class_id>& by_code_points() const { return reader_; }

    template <letter_reader Reader>
    [[nodiscard]] DTRE_INLINE decltype(auto) as() const {
        if constexpr (reads_code_points<Reader>)
            return (reader_);
        else
            return Reader{reader_.classes};
    }

    /// Calls `use` with the reader for a text of such units.
    template <class Unit, std::invocable<code_point_reader<class_id>> Use>
    DTRE_INLINE auto with(Use use) const {
        if constexpr (sizeof(Unit) == 1)
            if (reads_bytes()) return use(as<byte_reader<class_id>>());
        return use(reader_);
    }

private:
    code_point_reader<class_id> reader_{};
    buffer<class_id, on_heap> own_;
    code_point_map::owner map_;
};

} // namespace DTRE_NAMESPACE::detail
