// How a run-time pattern is to be read and run, and how the library says that it could not be.
#pragma once

#include <dtre/engine/driver/strategy.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/expected.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <concepts>
#include <cstddef>
#include <new>
#include <optional>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::size_t default_cache_bytes = std::size_t{32} << 20;

struct program_settings {
    std::size_t cache_bytes = default_cache_bytes;

    /// A test can force an engine by allowing little else. The Pike VM and the DFA of a whole match are always allowed.
    engine_set allowed = all_engines;

    flag_set flags = 0; ///< Those that are on at the start of the pattern.
};

/// Where the reason goes if a pattern is refused. If this is null, the reason is thrown.
using refusal = std::optional<error>*;

/// Made in advance, since there may be no room to make it when it is needed.
DTRE_EXPORT const error& no_memory();

/// What `make` gives, or else why it was refused, which may be for want of memory.
template <std::invocable<refusal> Make>
expected<std::invoke_result_t<Make, refusal>> made_or_refused(Make make) {
    const auto attempt = [&]() -> expected<std::invoke_result_t<Make, refusal>> {
        std::optional<error> problem;
        auto made = make(&problem);
        if (problem) return *problem;
        return made;
    };
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
        return attempt();
    } catch (const std::bad_alloc&) {
        return no_memory();
    }
#else
    return attempt();
#endif
}

} // namespace DTRE_NAMESPACE::detail
