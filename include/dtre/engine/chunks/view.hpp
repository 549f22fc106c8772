// What a search knows of a text that comes in chunks: a part of it, and places that count from its very start.
#pragma once

#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// How an attempt stands to the match before it.
enum class attempt_kind : std::uint8_t {
    first,     ///< It starts where that ended, or where the text starts. \G holds.
    not_empty, ///< The same after an empty match, so that another does not count.
    later,
};

inline constexpr std::uint32_t attempt_kinds = 3;

/// Where an attempt starts, and of what kind it is.
class attempt_place {
public:
    constexpr attempt_place() = default;
    DTRE_INLINE constexpr attempt_place(std::uint64_t offset, attempt_kind kind)
        : bits_(offset << 2 | static_cast<std::uint64_t>(kind)) {}

    DTRE_INLINE static constexpr attempt_place after_match(std::uint64_t start, std::uint64_t end) {
        return {end, start == end ? attempt_kind::not_empty : attempt_kind::first};
    }

    [[nodiscard]] DTRE_INLINE constexpr std::uint64_t offset() const { return bits_ >> 2; }
    [[nodiscard]] DTRE_INLINE constexpr attempt_kind kind() const { return static_cast<attempt_kind>(bits_ & 3); }

    /// For when no match starts before `start`.
    [[nodiscard]] DTRE_INLINE constexpr attempt_place moved_to(std::uint64_t start) const {
        return start > offset() ? attempt_place(start, attempt_kind::later) : *this;
    }

    friend constexpr bool operator==(attempt_place, attempt_place) = default;

private:
    std::uint64_t bits_ = 0;
};

/// A chunk, or the text that was held with some of a chunk after it. It has all that is undecided, and before that as
/// much as the lookbehinds need.
struct chunk_view {
    subject<char> text;
    std::uint64_t first = 0; ///< The offset of `text`.
    std::size_t fresh = 0;   ///< How many bytes the feed has brought.
    std::size_t slack = 0;   ///< How many may be held on the mere suspicion that they are undecided.
    bool is_last = false;

    [[nodiscard]] DTRE_INLINE constexpr std::uint64_t end() const { return first + text.size; }

    /// As results have it, which on a 32-bit target wraps round.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t shown_first() const { return static_cast<std::size_t>(first); }

    [[nodiscard]] DTRE_INLINE constexpr std::size_t position_of(std::uint64_t offset) const {
        return static_cast<std::size_t>(offset - first);
    }
};

} // namespace DTRE_NAMESPACE::detail
