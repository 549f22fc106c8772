// Finds a match, and its groups, with cached states. What they cannot do is left to the fallback.
#pragma once

#include <dtre/engine/cached/shelves.hpp>
#include <dtre/engine/cached/states.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct cached_searcher {
    const nfa_table* nfa;
    owner_id* owner;
    std::uint32_t groups; ///< Zero if they are not wanted.

    /// If it gives up there is no end, and no match starts before the start.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE span find(const Reader& reader, subject<Unit> text, const search_plan& plan, scan_request request,
                           search_progress& progress, std::size_t* slots) const {
        if (progress.attempts.is_overdrawn(request.from, plan.patience)) return {request.from, nowhere};
        const shelf_loan<state_cache> loan(*owner);
        if (loan.content == nullptr) return {request.from, nowhere};
        cached_states states(*nfa, *loan.content);
        const attempt found = plan.anchored ? attempt_only(states, reader, text, request)
                                            : attempt_everywhere(states, reader, text, request, plan.filter,
                                                                 progress.filter, progress.attempts, plan.patience);
        if (found.end != nowhere && groups != 0 && !states.has_given_up()) {
            forget_groups(slots, groups);
            capture_by_trail(states, reader, text, {found.start, found.end}, slots);
        }
        if (states.has_given_up()) {
            loan.content->clear();
            progress.filter = {};
            progress.attempts.wasted += state_cache::most_words;
            return {request.from, nowhere};
        }
        if (found.start != nowhere) progress.note(found.end != nowhere ? found.end : found.start, found.stopped);
        return {found.start, found.end};
    }

private:
    template <letter_reader Reader, class Unit>
    static attempt attempt_only(cached_states& states, const Reader& reader, subject<Unit> text, scan_request request) {
        const auto [end, stopped] = attempt_at(states, reader, text, request);
        return {end != nowhere ? request.from : nowhere, end, stopped};
    }
};

} // namespace DTRE_NAMESPACE::detail
