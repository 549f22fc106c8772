// Gathers letters that leave no choice but of their case into a word, which the backtracker compares at once.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct literal_builder {
    std::uint64_t bytes = 0;
    std::uint64_t mask = 0;
    std::uint16_t length = 0;

    /// False if the expression is no such letter, or if there is no room for it.
    template <std::size_t Capacity>
    constexpr bool add(const parsed_pattern<Capacity>& pattern, node n) {
        if (n.kind != op::letters || pattern.letters() == letter_kind::wide) return false;
        const auto& sets = pattern.parser.atoms.store.sets;
        const slice ranges = sets.sets.at[n.right];
        if (ranges.first == ranges.last || ranges.last - ranges.first > 2) return false;
        const letter_range low = sets.ranges.at[ranges.first];
        const letter_range high = sets.ranges.at[ranges.last - 1];
        const letter difference = low.first ^ high.last;
        if (low.first != low.last || high.first != high.last || (difference & ~case_bit) != 0 ||
            high.last > last_code_point || is_surrogate(static_cast<std::uint32_t>(high.last)))
            return false;
        return add(static_cast<char32_t>(low.first), static_cast<std::uint32_t>(difference),
                   pattern.letters() == letter_kind::bytes);
    }

private:
    static constexpr letter case_bit = 0x20;

    // In UTF-8 the bit is in the last byte.
    constexpr bool add(char32_t code, std::uint32_t ignored, bool is_byte) {
        const std::uint32_t size = is_byte ? 1 : utf8_length(code);
        if (length + size > sizeof bytes) return false;
        for (std::uint32_t i = 0; i < size; ++i, ++length) {
            bytes |= std::uint64_t{is_byte ? std::uint32_t{code} : utf8_byte(code, i)} << 8 * length;
            mask |= std::uint64_t{i + 1 == size ? 0xFF ^ ignored : 0xFF} << 8 * length;
        }
        return true;
    }
};

} // namespace DTRE_NAMESPACE::detail
