// Completes a match whose pattern has *markers*: groups that no result shows, which say where a lookaround with groups
// stood, or where \K restarted the match. rewrite/late_groups.hpp has the idea.
#pragma once

#include <dtre/engine/search/plan.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Clears the groups that a loop has opened again and not closed. The `reopened` ones are never empty.
constexpr void clear_stale_groups(std::size_t* slots, std::size_t groups, std::uint64_t reopened) {
    for (std::size_t slot = 2; slot < 2 * groups + 2; slot += 2) {
        reopened >>= 1;
        const bool is_whole = slots[slot] != nowhere && slots[slot + 1] != nowhere;
        if (!is_whole || slots[slot] + (reopened & 1) > slots[slot + 1]) slots[slot] = slots[slot + 1] = nowhere;
    }
}

/// Adds the groups of one lookaround, if the match went through it. `program` is that of its operand, and `found` is
/// room for all groups, none of which has a place.
template <class Lookaround, class Program, class Unit>
    requires requires(Lookaround late) { late.marker + late.back + late.is_behind; }
constexpr void add_late_captures(const Lookaround& late, const Program& program, subject<Unit> text, std::size_t* slots,
                                 std::size_t* found, std::size_t groups) {
    const std::size_t place = slots[2 * late.marker];
    if (place == nowhere) return;
    if constexpr (Program::may_look_behind)
        if (late.is_behind) program.capture_before(text, place, late.back, found);
    if constexpr (Program::may_look_ahead)
        if (search_progress progress; !late.is_behind) program.capture_from(text, place, progress, found);
    clear_stale_groups(found, groups, 0);
    for (std::size_t slot = 2; slot < 2 * groups + 2; ++slot)
        slots[slot] = found[slot] != nowhere ? found[slot] : slots[slot];
}

/// The match as users see it. Writes its groups to `shown`, unless that is null.
constexpr span shown_match(span match, const std::size_t* slots, std::size_t start_marker, std::size_t* shown,
                           std::size_t shown_groups) {
    for (std::size_t slot = 2; shown != nullptr && slot < 2 * shown_groups + 2; ++slot) shown[slot] = slots[slot];
    if (start_marker != 0 && slots[2 * start_marker] != nowhere) match.start = slots[2 * start_marker];
    return match;
}

} // namespace DTRE_NAMESPACE::detail
