// What the engines tell the optimiser. None of it changes a result.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <type_traits>

#if defined(DTRE_GNU_BUILTINS)
#define DTRE_INLINE [[gnu::always_inline]] inline
#define DTRE_INLINE_LAMBDA __attribute__((always_inline)) // After its parameters.
#define DTRE_OUTLINE [[gnu::noinline]]
#else
#define DTRE_INLINE inline
#define DTRE_INLINE_LAMBDA
#define DTRE_OUTLINE
#endif

#if defined(DTRE_GNU_BUILTINS) && !defined(DTRE_EDG)
#define DTRE_PRAGMA(words) _Pragma(#words)
#define DTRE_UNROLL(most) DTRE_PRAGMA(GCC unroll most)
#else
#define DTRE_UNROLL(most)
#endif

namespace DTRE_NAMESPACE::detail {

/// Has the optimiser compute a value where it is written. It would otherwise move arithmetic that can be done early
/// into the chain of steps that wait for one another, or gather the loads of an unrolled loop and spill them.
template <class T>
    requires std::is_scalar_v<T>
DTRE_INLINE constexpr T pinned(T value) {
#if defined(DTRE_GNU_BUILTINS)
    if (!std::is_constant_evaluated()) asm("" : "+r"(value));
#endif
    return value;
}

/// Spares a `switch` the test for values that it never gets.
DTRE_INLINE void unreachable() {
#if defined(DTRE_GNU_BUILTINS)
    __builtin_unreachable();
#endif
}

DTRE_INLINE void prefetch([[maybe_unused]] const void* address) {
#if defined(DTRE_GNU_BUILTINS)
    __builtin_prefetch(address);
#endif
}

/// `condition ? yes : no`, for a condition that depends on the text and so must not become a branch.
DTRE_INLINE constexpr std::size_t select(bool condition, std::size_t yes, std::size_t no) {
    return no ^ ((yes ^ no) & pinned(0 - static_cast<std::size_t>(condition)));
}

} // namespace DTRE_NAMESPACE::detail
