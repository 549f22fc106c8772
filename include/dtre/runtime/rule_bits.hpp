// Some rules of a set.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// One bit for each rule, up to the last word that has one, so that a text with no match allocates nothing.
using rule_bits = buffer<std::uint64_t, on_heap>;

inline void set_bit(rule_bits& bits, std::size_t rule) {
    bits.extend(static_cast<std::uint32_t>(rule / 64 + 1));
    bits.at[rule / 64] |= std::uint64_t{1} << rule % 64;
}

template <std::invocable<std::uint32_t> Visit>
void for_each_bit(const rule_bits& bits, Visit visit) {
    for (std::uint32_t word = 0; word < bits.size; ++word)
        for (std::uint64_t rest = bits.at[word]; rest != 0; rest &= rest - 1) visit(64 * word + DTRE_LOWEST_BIT(rest));
}

} // namespace DTRE_NAMESPACE::detail
