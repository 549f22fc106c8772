// What a lexer does when a rule has matched, and how a batch writes that down.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class mode_action : std::uint8_t { stay, push, pop, replace };

struct alignas(8) rule_effect {
    bool is_skipped;
    mode_action action;
    std::uint8_t next_mode;  ///< After a pop, only the likeliest.
    std::uint8_t outer_mode; ///< What a push puts on the stack, or a pop likely takes off.
    std::uint8_t pushes;     ///< 1 or 0.
    std::int8_t deepens;     ///< 1, 0 or -1.
};

/// What the trail of a batch says of the place before a byte. Zero is that no token ends there. Then come, for each
/// mode, a skipped token that has no action; for each mode, trouble; and the rules.
struct trail_codes {
    std::uint32_t modes;
    std::uint32_t rules;

    static constexpr std::uint32_t most_modes = 126;
    static constexpr std::uint32_t most = 1 << 12;

    static constexpr std::uint32_t quiet(std::uint32_t mode) { return 1 + mode; }
    [[nodiscard]] constexpr std::uint32_t trouble(std::uint32_t mode) const { return 1 + modes + mode; }
    [[nodiscard]] constexpr std::uint32_t of_rule(std::uint32_t rule) const { return 1 + 2 * modes + rule; }

    [[nodiscard]] constexpr std::uint32_t count() const { return of_rule(rules); }
    [[nodiscard]] constexpr std::uint32_t bits() const { return count() <= 256 ? 8 : 12; }
};

} // namespace DTRE_NAMESPACE::detail
