// The memory in which pike_vm.hpp keeps its threads and its memo.
#pragma once

#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// A thread is a row of words. After these come the slots that it records.
namespace field {
inline constexpr std::uint32_t state = 0;
inline constexpr std::uint32_t start = 1; ///< For a thread of the memo, its outcome.
inline constexpr std::uint32_t end = 2;
inline constexpr std::uint32_t rank = 3; ///< How many threads came before it when its match ended.
inline constexpr std::uint32_t slots = 4;
} // namespace field

/// The outcomes. Both are larger than any start.
inline constexpr std::size_t known_to_fail = nowhere;
inline constexpr std::size_t known_to_match = nowhere - 1;

/// Adds a row to a list of threads, and returns it. The caller writes all its words.
template <class List>
    requires requires(List list) { list.at[list.size]; }
DTRE_INLINE constexpr std::size_t* add_row(List& threads, std::uint32_t width) {
    if constexpr (requires { threads.reserve(width); }) threads.reserve(std::bit_ceil(threads.size + width));
    threads.size += width;
    return threads.at + (threads.size - width);
}

/// Like a `scratch`, but for a part of an iterator, which is copied, and may be a constant.
template <std::size_t Capacity>
struct short_list {
    std::uint16_t at[Capacity];
    std::uint32_t size = 0;

    constexpr short_list() {
        for (std::size_t i = 0; std::is_constant_evaluated() && i < Capacity; ++i) at[i] = 0;
    }
    constexpr short_list(const short_list& other) : short_list() { *this = other; }
    constexpr ~short_list() = default;

    constexpr short_list& operator=(const short_list& other) {
        if (this == &other) return *this;
        for (size = 0; size < other.size; ++size) at[size] = other.at[size];
        return *this;
    }

    constexpr void push(std::uint32_t value) { at[size++] = static_cast<std::uint16_t>(value); }
};

/// The states whose outcome is known one letter after `position`: each is twice its number, plus one if it matches.
template <std::size_t States>
struct pike_memo {
    std::conditional_t<States == on_heap, buffer<std::uint32_t, on_heap>, short_list<States>> known;
    std::size_t position = nowhere;
    known_context behind;
};

/// Room for an automaton of `States` states, or with `on_heap` for any.
template <std::size_t States, std::uint32_t Slots>
struct pike_memory {
    using memo = pike_memo<States>;
    static constexpr std::uint32_t slots_per_pass = Slots;

    template <class T, std::size_t Size>
    using list = std::conditional_t<States == on_heap, buffer<T, on_heap>, scratch<T, Size>>;

    list<std::size_t, (States + 2) * (field::slots + Slots)> threads[2];
    list<std::size_t, States> visits; ///< For each state, the last step that reached it.
    std::size_t steps = 0;
};

} // namespace DTRE_NAMESPACE::detail
