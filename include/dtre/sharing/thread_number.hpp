// Lets threads keep apart, each to a place of its own among a few.
#pragma once

#include <dtre/support/config.hpp>

#include <atomic>
#include <cstddef>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::size_t cache_line = 64;

/// Threads are numbered in the order in which they first ask.
inline std::size_t thread_number() noexcept {
    static constinit std::atomic<std::size_t> threads{0};
    static constinit thread_local std::size_t own = 0;
    if (own == 0) own = threads.fetch_add(1, std::memory_order_relaxed) + 1;
    return own;
}

} // namespace DTRE_NAMESPACE::detail
