// What a lexer does when a rule has matched, and how a batch writes that down.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class mode_action : std::uint8_t { stay, push, pop, replace };

struct rule_effect {
    bool is_skipped;
    mode_action action;
    std::uint8_t next_mode; ///< After a pop, only the likeliest.
};

/// What the path of a batch says of the place before a unit. Zero is that no token ends there.
namespace token_code {
inline constexpr std::uint32_t skipped = 1; ///< And it has no action.
inline constexpr std::uint32_t trouble = 2;
inline constexpr std::uint32_t first_rule = 3;
inline constexpr std::size_t most_rules = 1024 - first_rule;

constexpr std::uint32_t bits_for(std::size_t rules) { return first_rule + rules <= 256 ? 8 : 10; }
} // namespace token_code

} // namespace DTRE_NAMESPACE::detail
