// Completes a match whose pattern has markers: groups that no result shows, which say where a lookaround with groups
// stood, or where \K restarted the match. rewrite/late_groups.hpp has the idea.
#pragma once

#include <dtre/text/subject.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// Adds the groups that took part in the match of a lookaround.
constexpr void adopt_groups(std::size_t* slots, const std::size_t* found, std::size_t groups) {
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
