// Finds a match, and its groups, with cached states. What they cannot do is left to the fallback.
#pragma once

#include <dtre/engine/cached/shelves.hpp>
#include <dtre/engine/cached/states.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct cached_searcher {
    const nfa_table* nfa;
    std::uint32_t terms;
    owner_id* owner;
    std::uint32_t groups; ///< Zero if they are not wanted.

    /// If it gives up there is no end, and no match starts before the start.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE span find(const Reader& reader, subject<Unit> text, const search_plan& plan, scan_request request,
                           search_progress& progress, std::size_t* slots) const {
        if (progress.attempts.is_overdrawn(request.from, plan.patience)) return {request.from, nowhere};
        const shelf_loan<state_cache> loan(*owner);
        if (loan.content == nullptr) return {request.from, nowhere};
        cached_states states(*nfa, terms, *loan.content, cached_goal::preferred);
        const attempt found = groups != 0 ? place_with_groups(states, reader, text, plan, request, progress, slots)
                                          : place(states, reader, text, plan, request, progress);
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
    attempt place_with_groups(cached_states& states, const Reader& reader, subject<Unit> text, const search_plan& plan,
                              scan_request request, search_progress& progress, std::size_t* slots) const {
        forget_groups(slots, groups);
        if (request.from == 0 && !request.not_empty)
            if (const std::size_t end = find_by_trail(states, reader, text, slots); end != nowhere)
                return {0, end, end};
        const attempt found = place(states, reader, text, plan, request, progress);
        if (found.end != nowhere && !states.has_given_up())
            capture_by_trail(states, reader, text, {found.start, found.end}, slots,
                             request.not_empty && found.start == request.from);
        return found;
    }

    template <letter_reader Reader, class Unit>
    static attempt place(cached_states& states, const Reader& reader, subject<Unit> text, const search_plan& plan,
                         scan_request request, search_progress& progress) {
        if (plan.anchored) {
            const auto [end, stopped] = attempt_at(states, reader, text, request);
            return {end != nowhere ? request.from : nowhere, end, stopped};
        }
        const bool hits_are_starts = can_filter(plan.filter, text) && plan.filter.lead_min == plan.filter.lead_max;
        if (!plan.is_large && !hits_are_starts && !request.not_empty) {
            request.from = approach(states, reader, text, request.from, plan.filter, progress.filter);
            if (request.from == nowhere || request.any) return {request.from, request.from, request.from};
        }
        return attempt_everywhere(states, reader, text, request, plan.filter, progress.filter, progress.attempts,
                                  plan.patience);
    }

    // Follows all starts at once, and returns a place shortly before the first match, or `nowhere`.
    template <letter_reader Reader, class Unit>
    static std::size_t approach(cached_states& states, const Reader& reader, subject<Unit> text, std::size_t from,
                                const prefilter& filter, filter_cursor& cursor) {
        constexpr std::size_t between_checks = 32;
        forward_scan<cached_states, Reader, Unit> scan{states, reader, text, true};
        for (;; from = scan.position) {
            if (is_worth_filtering(filter, text) && from >= cursor.quiet_until)
                if ((from = cursor.skip(filter, text, from)) == nowhere) return nowhere;
            scan.position = from = reader.align(text, from);
            scan.state = states.seeking_entry(context_at(states, reader, text, from));
            const bool skips = is_worth_filtering(filter, text) && !cursor.stands_aside();
            do {
                if (scan.run(skips ? text.size : smaller(text.size, scan.position + between_checks),
                             skips ? cursor.quiet_until : nowhere))
                    return scan.end != nowhere ? from : nowhere;
            } while (!cached_states::is_idle(scan.state));
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
