// Shows a search the text that it needs, in one piece.
//
// A chunk is searched where it lies, and what is undecided at its end is copied. The next chunk is then appended to
// that in growing pieces, until nothing before the chunk is needed any more.
#pragma once

#include <dtre/engine/chunks/view.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// With one byte more than the `limit`, it is plain that this is passed. The rest spares moving the text for each byte.
constexpr std::size_t room_to_hold(std::size_t limit, std::size_t margin) { return margin + limit + 1 + limit / 8; }

/// `reserve` makes room for so many bytes, if that is no more than `room_to_hold`, and keeps those that it has.
template <class Room>
concept held_room = requires(Room room, std::size_t size) {
    { room.data() } -> std::same_as<char*>;
    { room.capacity() } -> std::same_as<std::size_t>;
    { room.limit() } -> std::same_as<std::size_t>;
    { room.margin() } -> std::same_as<std::size_t>;
    room.reserve(size);
};

template <std::size_t Limit, std::size_t Margin>
struct fixed_room {
    char bytes[room_to_hold(Limit, Margin)]{};

    constexpr char* data() { return bytes; }
    static constexpr std::size_t capacity() { return sizeof bytes; }
    static constexpr std::size_t limit() { return Limit; }
    static constexpr std::size_t margin() { return Margin; }
    static constexpr void reserve(std::size_t /*size*/) {}
};

/// Searches a view, and returns the offset of what is undecided in it.
template <class Search>
concept view_search = requires(Search search, const chunk_view view) {
    { search(view) } -> std::same_as<std::uint64_t>;
};

template <held_room Room>
class chunk_window {
public:
    constexpr chunk_window() = default;
    constexpr explicit chunk_window(Room room) : room_(static_cast<Room&&>(room)) {}

    [[nodiscard]] constexpr std::uint64_t undecided() const { return undecided_; }

    /// If it `is_prompt`, nothing is held that could be found to be decided.
    template <byte_chunk Chunk, view_search Search>
    constexpr bool feed(Chunk& chunk, bool is_prompt, Search search) {
        if constexpr (!text_like<Chunk>) {
            const auto byte = static_cast<char>(chunk);
            return take({&byte, 1}, is_prompt, search);
        } else if constexpr (std::same_as<unit_of<Chunk>, char>) {
            return take(subject_of(chunk), is_prompt, search);
        } else {
            const auto text = subject_of(chunk);
            if (!std::is_constant_evaluated())
                return take({reinterpret_cast<const char*>(text.data), text.size}, is_prompt, search);
            for (std::size_t i = 0; i < text.size; ++i) feed(text.data[i], is_prompt, search);
            return status_ == status::open;
        }
    }

    template <view_search Search>
    constexpr bool finish(Search search) {
        if (status_ != status::open) return status_ == status::finished;
        status_ = status::stopped;
        undecided_ = search(chunk_view{{room_.data(), size_}, first_, 0, 0, true});
        status_ = status::finished;
        return true;
    }

    constexpr void reset() {
        first_ = undecided_ = 0;
        size_ = 0;
        status_ = status::open;
    }

private:
    enum class status : std::uint8_t { open, finished, stopped };

    std::uint64_t first_ = 0; // The offset of what is held.
    std::uint64_t undecided_ = 0;
    std::size_t size_ = 0;
    status status_ = status::open;
    Room room_;

    [[nodiscard]] constexpr std::uint64_t needed() const {
        return undecided_ - smaller<std::uint64_t>(undecided_, room_.margin());
    }

    // If a callback throws, the rest of the chunk is lost, so the window stays stopped.
    template <view_search Search>
    constexpr bool take(subject<char> chunk, bool is_prompt, Search& search) {
        if (status_ != status::open) return false;
        status_ = status::stopped;
        const std::uint64_t start = first_ + size_;
        chunk_view view{{}, 0, chunk.size};
        do {
            const bool in_place = needed() >= start;
            if (!in_place) append(chunk, static_cast<std::size_t>(first_ + size_ - start));
            view.text = in_place ? chunk : subject<char>{room_.data(), size_};
            view.first = in_place ? start : first_;
            view.slack = is_prompt && view.end() == start + chunk.size ? 0 : room_.limit() / 2;
            undecided_ = search(view);
            if (view.end() - undecided_ > room_.limit()) return false;
            if (in_place) hold(view);
        } while (view.end() != start + chunk.size);
        status_ = status::open;
        return true;
    }

    constexpr void hold(const chunk_view& view) {
        first_ = needed();
        size_ = static_cast<std::size_t>(view.end() - first_);
        if (size_ > room_.capacity()) room_.reserve(size_);
        copy_elements(room_.data(), view.text.data + view.position_of(first_), size_);
    }

    // The undecided text is searched again with each piece, so a piece is the longer of the two. One that would leave
    // little of the chunk takes that too.
    constexpr void append(subject<char> chunk, std::size_t taken) {
        const auto open = static_cast<std::size_t>(first_ + size_ - undecided_);
        const std::size_t wanted = larger<std::size_t>(2 * open + taken + room_.margin(), 1);
        const std::size_t rest = chunk.size - taken;
        const std::size_t count = smaller(rest / 2 <= wanted ? rest : wanted, room_.limit() + 1 - open);
        if (size_ + count > room_.capacity()) make_room(count);
        copy_elements(room_.data() + size_, chunk.data + taken, count);
        size_ += count;
    }

    DTRE_OUTLINE constexpr void make_room(std::size_t count) {
        const auto dropped = static_cast<std::size_t>(needed() - first_);
        first_ += dropped;
        size_ -= dropped;
        std::char_traits<char>::move(room_.data(), room_.data() + dropped, size_);
        room_.reserve(size_ + count);
    }
};

} // namespace DTRE_NAMESPACE::detail
