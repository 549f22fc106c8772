// What partial_matcher.hpp keeps from one chunk to the next.
#pragma once

#include <dtre/engine/chunks/view.hpp>
#include <dtre/support/buffer.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class thread_outcome : std::uint8_t { none, fails, matches };

struct partial_thread {
    attempt_place start;
    attempt_place sequel;        ///< If its match has ended and waits, where the next search would start,
    std::uint32_t waiting_state; ///< and the state in which it began to wait.
    std::uint32_t state;
    thread_outcome outcome;
};

struct known_state {
    std::uint32_t state;
    thread_outcome outcome;
};

/// For an automaton of `States` states, or with `on_heap` for any.
template <std::size_t States>
struct partial_memory {
    buffer<partial_thread, States> threads[2]; ///< In order of preference, with those of known outcome first.
    buffer<std::uint32_t, States> places;      ///< Of each state in the list that is being made, if it is there.
    buffer<known_state, States> memo;          ///< For the letter after a place from which a search starts again.
    attempt_place next;                        ///< The attempt that starts with the next letter.
    attempt_place sequel;                      ///< Of the thread whose lookaheads have come true, if it `must_go_back`,
    std::uint32_t waiting_state = 0;           ///< as is this.
    std::uint32_t recalled_state = 0;          ///< The latter, while the memo is being made.
    std::uint32_t context = 0;
    std::uint32_t side = 0;
    bool must_go_back = false;
    bool has_matched = false; ///< Since it last had no thread.

    /// For a new text.
    constexpr void clear() {
        threads[side].size = memo.size = context = 0;
        next = {};
        must_go_back = has_matched = false;
    }

    /// Gives each state that it has, in a fixed order, the number that `change` returns for it.
    template <std::invocable<std::uint32_t> Change>
    constexpr void change_states(Change change) {
        for (std::uint32_t i = 0; i < threads[side].size; ++i) {
            partial_thread& thread = threads[side].at[i];
            thread.state = change(thread.state);
            thread.waiting_state = change(thread.waiting_state);
        }
        for (std::uint32_t i = 0; i < memo.size; ++i) memo.at[i].state = change(memo.at[i].state);
        waiting_state = change(waiting_state);
        recalled_state = change(recalled_state);
    }
};

} // namespace DTRE_NAMESPACE::detail
