// Small facts about integers, and the hints that the engines give the optimiser.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

// DTRE_LOWEST_BIT is a macro because every call is dear in constant evaluation, and std::countr_zero makes several.
#if defined(__GNUC__)
#define DTRE_LOWEST_BIT(word) static_cast<std::uint32_t>(__builtin_ctzll(word))
#define DTRE_INLINE [[gnu::always_inline]] inline
#define DTRE_OUTLINE [[gnu::noinline]]
#define DTRE_PRAGMA(words) _Pragma(#words)
#define DTRE_UNROLL(most) DTRE_PRAGMA(GCC unroll most)
#else
#define DTRE_LOWEST_BIT(word) static_cast<std::uint32_t>(std::countr_zero(std::uint64_t{word}))
#define DTRE_INLINE inline
#define DTRE_OUTLINE
#define DTRE_UNROLL(most)
#endif

namespace dtre::detail {

/// The narrowest type that can number `Count` things.
template <std::size_t Count>
using index_for = std::conditional_t<(Count <= 0x100), std::uint8_t,
                                     std::conditional_t<(Count <= 0x10000), std::uint16_t, std::uint32_t>>;

constexpr std::size_t index_bytes(std::size_t count) { return count <= 0x100 ? 1 : count <= 0x10000 ? 2 : 4; }

template <class T>
constexpr T larger(T a, std::type_identity_t<T> b) {
    return a < b ? b : a;
}

template <class T>
constexpr T smaller(T a, std::type_identity_t<T> b) {
    return a < b ? a : b;
}

/// Has the optimiser compute a value where it is written. It would otherwise move arithmetic that can be done early
/// into the chain of steps that wait for one another, or gather the loads of an unrolled loop and spill them.
template <class T>
    requires std::is_scalar_v<T>
DTRE_INLINE constexpr T pinned(T value) {
#if defined(__GNUC__)
    if (!std::is_constant_evaluated()) asm("" : "+r"(value));
#endif
    return value;
}

/// `condition ? yes : no`, for a condition that depends on the text and so must not become a branch.
DTRE_INLINE constexpr std::size_t select(bool condition, std::size_t yes, std::size_t no) {
    return no ^ ((yes ^ no) & pinned(0 - static_cast<std::size_t>(condition)));
}

/// The lowest `count` bits, or all 64.
constexpr std::uint64_t low_bits(std::size_t count) {
    return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

} // namespace dtre::detail
