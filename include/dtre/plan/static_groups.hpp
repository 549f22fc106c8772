// Chooses how a compile-time pattern finds the groups of a match.
#pragma once

#include <dtre/engine/one_pass.hpp>
#include <dtre/engine/search.hpp>
#include <dtre/engine/subject.hpp>
#include <dtre/engine/threads.hpp>
#include <dtre/plan/options.hpp>
#include <dtre/plan/sources.hpp>
#include <dtre/plan/static_whole.hpp>
#include <dtre/plan/tables.hpp>
#include <dtre/support/bits.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>

namespace dtre::detail {

/// Sizes are rounded up, so that patterns share the code that runs their threads.
constexpr std::size_t room_for(std::size_t count) {
    return count <= 256 ? std::bit_ceil(larger<std::size_t>(count, 32)) : count;
}

/// The threads live on the stack, so the more of them there are, the fewer slots each records in one pass.
constexpr std::uint32_t room_for_slots(std::size_t slots, std::size_t states) {
    return slots == 0 ? 0 : states > 512 ? 2 : slots <= 8 || states > 128 ? 8 : most_slots_per_pass;
}

template <pattern_source Source, options Options>
struct group_finder {
    static constexpr std::uint32_t count = finished<Source>::job.parser.groups.count;

    /// Whether the tables for it can be built.
    static constexpr bool possible = count == 0 || fits < count != 0 && tries_nfa<Source, Options>, nfa_start < Source,
                          purpose::groups >>
        ;

    static consteval bool is_one_pass() {
        if constexpr (count != 0 && possible && Options.first_tier == engine::deterministic)
            return one_pass_of<Source>.possible;
        else
            return false;
    }

    /// Fills in the slots from `first_slot` on. In one pass, `where` need not be known to match: the result tells.
    template <class Unit>
    static constexpr bool find([[maybe_unused]] subject<Unit> text, [[maybe_unused]] span where,
                               [[maybe_unused]] std::size_t* slots, [[maybe_unused]] std::uint32_t first_slot = 2) {
        if constexpr (is_one_pass()) {
            return capture_in_one_pass(frozen_one_pass<Source>::table,
                                       frozen_classes<Source, Options.prefer_size>::reader, text, where, slots);
        } else if constexpr (count != 0) {
            using nfa = frozen_nfa<Source, purpose::groups>;
            thread_space<room_for(nfa::states), room_for_slots(2 * count, nfa::states)> space;
            capture_by_threads(nfa::table, frozen_classes<Source, Options.prefer_size>::reader, text, where, space,
                               slots, first_slot, count);
        }
        return true;
    }
};

} // namespace dtre::detail
