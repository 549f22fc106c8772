// Packs the numbers of a vector that pass a test side by side in memory, with no branch on which they are.
#pragma once

#include <dtre/simd/level.hpp>
#include <dtre/simd/neon.hpp>
#include <dtre/simd/x86.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::simd {

/// `pack` stores those of `values` whose number in `tested` is above `limit`, and says how many they are. It may write
/// as many as a vector has. All that is tested is below 2^31.
template <class Packer>
concept packer = requires(const typename Packer::quads numbers, std::uint32_t* out) {
    { Packer::pack(numbers, numbers, 0, out) } -> std::same_as<std::size_t>;
};

inline constexpr std::size_t most_packed = 16;

struct scalar_packer {
    using quads = std::uint32_t;

    static std::size_t pack(const quads& values, const quads& tested, int limit, std::uint32_t* out) {
        *out = values;
        return static_cast<int>(tested) > limit ? 1 : 0;
    }
};

/// For each choice among `Lanes` lanes, the numbers of their parts, if each lane has `Parts`.
template <std::size_t Lanes, std::size_t Parts>
struct lane_orders {
    unsigned char parts[1U << Lanes][Lanes * Parts]{};
    unsigned char counts[1U << Lanes]{};

    constexpr lane_orders() {
        for (std::size_t chosen = 0; chosen < 1U << Lanes; ++chosen)
            for (std::size_t lane = 0; lane < Lanes; ++lane) {
                for (std::size_t part = 0; part < Parts; ++part)
                    parts[chosen][counts[chosen] * Parts + part] = static_cast<unsigned char>(lane * Parts + part);
                counts[chosen] = static_cast<unsigned char>(counts[chosen] + (chosen >> lane & 1));
            }
    }
};

template <std::size_t Lanes, std::size_t Parts>
inline constexpr lane_orders<Lanes, Parts> orders_of{};

#if defined(DTRE_X86) || defined(DTRE_NEON)

struct shuffling_packer {
    using quads = baseline::quads;

    static std::size_t pack(const quads& values, const quads& tested, int limit, std::uint32_t* out) {
        using ints [[gnu::vector_size(16)]] = int;
#if defined(DTRE_X86)
        using floats [[gnu::vector_size(16)]] = float;
        const auto chosen = static_cast<unsigned>(
            __builtin_ia32_movmskps(reinterpret_cast<floats>(reinterpret_cast<ints>(tested) > limit)));
#else
        const unsigned chosen =
            vaddvq_u32(reinterpret_cast<uint32x4_t>((reinterpret_cast<ints>(tested) > limit) & ints{1, 2, 4, 8}));
#endif
        baseline::vector bytes;
        __builtin_memcpy(&bytes, orders_of<4, 4>.parts[chosen], sizeof bytes);
        baseline::look_up(bytes, reinterpret_cast<baseline::vector>(values));
        __builtin_memcpy(out, &bytes, sizeof bytes);
        return orders_of<4, 4>.counts[chosen];
    }
};

#endif
#if defined(DTRE_X86)

struct avx2_packer {
    using quads = avx2::quads;

    [[gnu::target("avx2")]] static std::size_t pack(const quads& values, const quads& tested, int limit,
                                                    std::uint32_t* out) {
        using ints [[gnu::vector_size(32)]] = int;
        using floats [[gnu::vector_size(32)]] = float;
        using words [[gnu::vector_size(32)]] = std::uint64_t;
        const auto chosen = static_cast<unsigned>(
            __builtin_ia32_movmskps256(reinterpret_cast<floats>(reinterpret_cast<ints>(tested) > limit)));
        std::uint64_t lanes = 0;
        __builtin_memcpy(&lanes, orders_of<8, 1>.parts[chosen], sizeof lanes);
        // The permutation heeds only the lowest bits.
        auto order = reinterpret_cast<avx2::vector>(quads{0, 1, 2, 3, 4, 5, 6, 7});
        avx2::look_up(order, reinterpret_cast<avx2::vector>(words{lanes, lanes, lanes, lanes}));
        const ints packed = __builtin_ia32_permvarsi256(reinterpret_cast<ints>(values), reinterpret_cast<ints>(order));
        __builtin_memcpy(out, &packed, sizeof packed);
        return orders_of<8, 1>.counts[chosen];
    }
};

struct avx512_packer {
    using quads = avx512::quads;

    [[DTRE_AVX512]] static std::size_t pack(const quads& values, const quads& tested, int limit, std::uint32_t* out) {
        using ints [[gnu::vector_size(64)]] = int;
        constexpr int above = 6;
        const std::uint16_t chosen =
            __builtin_ia32_cmpd512_mask(reinterpret_cast<ints>(tested), ints{} + limit, above, 0xFFFF);
        const ints packed =
            __builtin_ia32_compresssi512_mask(reinterpret_cast<ints>(values), reinterpret_cast<ints>(values), chosen);
        __builtin_memcpy(out, &packed, sizeof packed);
        return static_cast<std::size_t>(__builtin_popcount(chosen));
    }
};

#endif

/// Calls `Job::run<Packer>` with the best packer there is. The entry points differ only in their instructions.
template <class Job>
class with_best_packer {
public:
    static std::size_t run(std::uint32_t* numbers, std::size_t count) {
#if defined(DTRE_X86)
        if (current == level::avx512) return with_avx512(numbers, count);
        if (current == level::avx2) return with_avx2(numbers, count);
        if (current == level::ssse3) return with_ssse3(numbers, count);
#elif defined(DTRE_NEON)
        if (current != level::portable) return Job::template run<shuffling_packer>(numbers, count);
#endif
        return Job::template run<scalar_packer>(numbers, count);
    }

private:
#if defined(DTRE_X86)
    [[DTRE_AVX512, gnu::flatten, gnu::noinline]] static std::size_t with_avx512(std::uint32_t* numbers,
                                                                                std::size_t count) {
        return Job::template run<avx512_packer>(numbers, count);
    }

    [[gnu::target("avx2"), gnu::flatten, gnu::noinline]] static std::size_t with_avx2(std::uint32_t* numbers,
                                                                                      std::size_t count) {
        return Job::template run<avx2_packer>(numbers, count);
    }

    [[gnu::target("ssse3"), gnu::flatten, gnu::noinline]] static std::size_t with_ssse3(std::uint32_t* numbers,
                                                                                        std::size_t count) {
        return Job::template run<shuffling_packer>(numbers, count);
    }
#endif
};

} // namespace DTRE_NAMESPACE::detail::simd
