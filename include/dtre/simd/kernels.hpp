// The functions that apply probes to a text. They are defined in kernel_loops.hpp and fdr_loops.hpp, which a file
// that uses the compiled library need not read.
#pragma once

#include <dtre/simd/portable.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail::simd {

/// Does what `find_portably` does. A kernel that is not for runs takes `run` to be 1.
using kernel = block (*)(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                         std::uint32_t run);

/// The kernel for a set of so many probes.
template <probe_kind Kind, std::uint32_t Count, bool Runs = false>
DTRE_EXPORT block find_by_probes(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                                 std::uint32_t run);

/// The kernel for a table of FDR that has this stride.
template <std::uint32_t Stride>
DTRE_EXPORT block find_by_fdr(const probe_set& set, const unsigned char* text, std::size_t size, std::size_t from,
                              std::uint32_t run);

/// Runs a kernel, or in constant evaluation its portable equal.
template <class Unit>
DTRE_INLINE constexpr block find(kernel vectorised, const probe_set& set, const Unit* text, std::size_t size,
                                 std::size_t from, std::uint32_t run) {
    if (std::is_constant_evaluated()) return find_portably(set, text, size, from, run);
    const auto [base, bits] = vectorised(set, reinterpret_cast<const unsigned char*>(text), size, from, run);
    return {pinned(base), pinned(bits)}; // G++ would pass the pair through the stack, to store it as one vector.
}

} // namespace DTRE_NAMESPACE::detail::simd
