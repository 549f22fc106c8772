// Which vector instructions to use. The choice is made at run time, so a plain -O2 build gets the widest there are.
// Defining DTRE_NO_SIMD leaves only the portable code.
#pragma once

#include <dtre/support/hints.hpp>

#include <cstdint>

#if !defined(DTRE_NO_SIMD) && defined(DTRE_GNU_BUILTINS) && defined(__x86_64__) && defined(__SSE2__)
#define DTRE_X86 1
#elif !defined(DTRE_NO_SIMD) && defined(DTRE_GNU_BUILTINS) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define DTRE_NEON 1
#endif

namespace DTRE_NAMESPACE::detail::simd {

/// SSE2 has no byte shuffle, so at that level classes are tested by the portable code.
enum class level : std::uint8_t { portable, sse2, ssse3, avx2, avx512, neon = sse2 };

#if defined(DTRE_X86)
// The processor is asked directly, since `__builtin_cpu_supports` needs a library that clang-cl does not link.
struct cpuid {
    std::uint32_t eax, ebx, ecx, edx;

    explicit cpuid(std::uint32_t leaf) {
        asm("cpuid" : "=a"(eax), "=b"(ebx), "=c"(ecx), "=d"(edx) : "a"(leaf), "c"(0));
    }
};

/// A bit for each kind of register that the system saves for a thread. Not every processor has this instruction.
inline std::uint32_t saved_registers() {
    std::uint32_t bits = 0;
    asm volatile("xgetbv" : "=a"(bits) : "c"(0) : "edx");
    return bits;
}

constexpr bool has_all(std::uint32_t bits, std::uint32_t wanted) { return (bits & wanted) == wanted; }

inline level best_level() {
    constexpr std::uint32_t ssse3 = 1U << 9, xgetbv = 1U << 27, avx = 1U << 28; // Of leaf 1.
    const std::uint32_t basic = cpuid(1).ecx;
    const level narrow = has_all(basic, ssse3) ? level::ssse3 : level::sse2;
    // For Windows, g++ may spill a vector of more than 16 bytes to a place that is not aligned for it (its bug 54412).
#if (defined(_WIN64) || defined(__CYGWIN__)) && !defined(__clang__)
    constexpr bool compiles_wide = false;
#else
    constexpr bool compiles_wide = true;
#endif
    if (!compiles_wide || !has_all(basic, xgetbv | avx) || cpuid(0).eax < 7) return narrow;

    constexpr std::uint32_t bmi = 1U << 3, avx2 = 1U << 5, bmi2 = 1U << 8, avx512f = 1U << 16, avx512bw = 1U << 30;
    constexpr std::uint32_t up_to_ymm = 0x06, up_to_zmm = 0xE6;
    const std::uint32_t extended = cpuid(7).ebx;
    const std::uint32_t saved = saved_registers();
    if (has_all(saved, up_to_zmm) && has_all(extended, avx512f | avx512bw | bmi | bmi2)) return level::avx512;
    return has_all(saved, up_to_ymm) && has_all(extended, avx2) ? level::avx2 : narrow;
}
#elif defined(DTRE_NEON)
inline level best_level() { return level::neon; }
#else
inline level best_level() { return level::portable; }
#endif

#if defined(DTRE_X86) || defined(DTRE_NEON)
inline constexpr bool available = true;

/// Tests lower this to force a width. A search that runs before it is initialised sees `portable`, which is safe.
inline level current = best_level();
#else
inline constexpr bool available = false;
inline constinit level current = level::portable;
#endif

/// Not `~Vector{}`, because EDG crashes when it tries to evaluate that.
template <class Vector>
DTRE_INLINE void set_all_bits(Vector& bits) {
    bits = Vector{};
    bits = ~bits;
}

} // namespace DTRE_NAMESPACE::detail::simd
