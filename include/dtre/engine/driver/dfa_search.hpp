// The part of the driver that places a match with DFAs. It depends only on the types of the tables, so most patterns of
// a program share one copy of it.
#pragma once

#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/match_queue.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// The DFAs of one search: `anchored()`, `forward()` and `backward()`, as far as the engines that are `built` need
/// them. `uses` says which of those this search has.
template <class Tables>
concept dfa_tables = letter_reader<decltype(Tables::reader)> && requires(Tables tables) {
    { tables.uses(engine_id::forward_scan) } -> std::same_as<bool>;
    Tables::built.has(engine_id::forward_scan);
    tables.plan.filter;
};

template <dfa_tables Tables, class Unit>
struct dfa_search {
    const Tables& tables;
    subject<Unit> text;
    search_progress& progress;

    /// The preferred match. With `request.any`, only its being there means anything.
    DTRE_INLINE constexpr span find(scan_request request) {
        span found = undecided_from(request.from);
        if constexpr (Tables::built.has(engine_id::approach))
            if (tables.uses(engine_id::approach) && is_decided(found = approach_first_match(request))) return found;
        if constexpr (Tables::built.has(engine_id::attempts_at_hits))
            if (tables.uses(engine_id::attempts_at_hits) && is_decided(found = attempt_likely_starts(request)))
                return found;
        if constexpr (Tables::built.has(engine_id::attempts_everywhere))
            if (tables.uses(engine_id::attempts_everywhere) && may_go_on(request, found) &&
                is_decided(found = attempt_every_start(request)))
                return found;
        if constexpr (Tables::built.has(engine_id::forward_scan))
            if (tables.uses(engine_id::forward_scan))
                return may_go_on(request, found) ? scan_both_ways(request) : found;
        if constexpr (Tables::built.has(engine_id::backward_scan))
            if (tables.uses(engine_id::backward_scan)) return request.not_empty ? span{} : match_at_end(request);
        return found;
    }

    /// Queues the matches after the `last` one, by attempts, for as long as few of those fail.
    DTRE_INLINE void find_more(span last, match_queue& more) {
        auto&& dfa = tables.anchored();
        scan_request next{last.end, last.start == last.end, false};
        for (std::size_t failures = 0; failures <= tuning::failures_in_batch && more.next_row() != nullptr &&
                                       next.from >= progress.fallback_until && move_to_near_hit(next, more.limit());) {
            forward_scan<std::remove_cvref_t<decltype(dfa)>, decltype(tables.reader), Unit> scan{dfa, tables.reader,
                                                                                                 text, false};
            scan.enter(next.from, next.not_empty);
            scan.run(text.size, nowhere);
            const span found = outcome_of(dfa, {next.from, scan.end, scan.position}, next.from);
            if (found.end != nowhere) {
                more.push(found);
                progress.filter.reward(found.end - found.start);
                next = {found.end, found.start == found.end, false};
                failures -= smaller<std::size_t>(failures, 2);
            } else {
                if (next.from == text.size || has_given_up(dfa)) return;
                failures += 1 + (scan.position - next.from) / 4;
                tables.reader.read(text, next.from);
                next = {more.resumes_at = next.from, false, false};
            }
        }
    }

private:
    static constexpr bool has_fallback = Tables::built.has_any(fallback_engines);

    DTRE_INLINE bool move_to_near_hit(scan_request& request, std::size_t limit) {
        const prefilter& filter = tables.plan.filter;
        if (!is_worth_filtering(filter, text) || request.from < progress.filter.quiet_until)
            return request.from <= limit;
        const std::size_t start = progress.filter.skip_within(limit, filter, text, request.from);
        if (start != nowhere) request.move_to(tables.reader.align(text, start));
        return start != nowhere;
    }

    // Takes over what the last engine has found out, unless its DFA has given up.
    DTRE_INLINE constexpr bool may_go_on(scan_request& request, span found) const {
        request.move_to(found.start);
        return !Tables::built.has(engine_id::lazy_dfa) || request.from >= progress.fallback_until;
    }

    // A DFA that keeps giving up is left alone for longer and longer, so it is filled only a few times in one text.
    template <deterministic Dfa>
    DTRE_INLINE constexpr span outcome_of(Dfa& dfa, attempt made, std::size_t from) {
        if constexpr (may_give_up<Dfa>)
            if (dfa.has_given_up()) [[unlikely]] {
                const std::size_t pause = dfa.give_way(text.size - from);
                progress.fall_back_until(from + 1 + (pause != 0 ? larger(pause, from) : 0));
                progress.filter = {};
                made = {from, nowhere, made.stopped};
            }
        if constexpr (has_fallback)
            if (made.start != nowhere)
                progress.note(made.end != nowhere ? made.end : made.start, made.stopped, text.size);
        return {made.start, made.end};
    }

    // Hits at a fixed distance from the start are as good a guide.
    constexpr span approach_first_match(scan_request request) {
        const prefilter& filter = tables.plan.filter;
        if (request.not_empty || (can_filter(filter, text) && filter.lead_min == filter.lead_max))
            return undecided_from(request.from);
        auto&& dfa = tables.forward();
        const std::size_t start = approach_match(dfa, tables.reader, text, request.from, filter, progress.filter);
        return outcome_of(dfa, {start, request.any ? start : nowhere, start != nowhere ? start : text.size},
                          request.from);
    }

    DTRE_INLINE constexpr span attempt_likely_starts(scan_request request) {
        auto&& dfa = tables.anchored();
        if constexpr (sizeof(Unit) == 1)
            if (is_worth_filtering(tables.plan.filter, text) && request.from >= progress.filter.quiet_until)
                return outcome_of(
                    dfa, attempt_at_hits(dfa, tables.reader, text, request, tables.plan.filter, progress.filter),
                    request.from);
        return outcome_of(dfa, attempt_nearby(dfa, tables.reader, text, request), request.from);
    }

    DTRE_INLINE constexpr span attempt_every_start(scan_request request) {
        auto&& dfa = tables.anchored();
        const attempt made = attempt_everywhere(dfa, tables.reader, text, request, tables.plan.filter, progress.filter,
                                                progress.attempts, tables.plan.patience);
        return outcome_of(dfa, made, made.start);
    }

    // Attempts have moved on to a hit already.
    DTRE_INLINE constexpr span scan_both_ways(scan_request request) {
        const search_plan& plan = tables.plan;
        if (!tables.uses(engine_id::attempts_at_hits) && !tables.uses(engine_id::attempts_everywhere) &&
            !move_to_hit(tables.reader, text, request, plan.filter, progress.filter))
            return {};
        auto&& dfa = tables.forward();
        const auto [end, stopped] = scan_forward(dfa, tables.reader, text, request, plan.filter, progress.filter);
        const span found = outcome_of(dfa, {end, end, stopped}, request.from);
        if (found.end == nowhere || request.any) return found;
        if constexpr (Tables::built.has(engine_id::backward_scan))
            if (tables.uses(engine_id::backward_scan)) return match_ending_at(end, request.from);
        return {plan.anchored ? request.from : step_back(tables.reader, text, end, plan.length), end};
    }

    // Most scans from the end stop within a few letters. For one that does not, the filter says how far it need go.
    DTRE_INLINE constexpr span match_at_end(scan_request request) {
        if (const std::size_t rest = text.size - request.from;
            rest > tuning::longest_line && can_filter(tables.plan.filter, text)) {
            auto&& dfa = tables.backward();
            const std::size_t floor =
                tables.reader.align(text, text.size - smaller(rest / 8, tuning::shortest_reviewed));
            if (scan_backward(dfa, tables.reader, text, floor, text.size).stopped == floor &&
                !move_to_hit(tables.reader, text, request, tables.plan.filter, progress.filter))
                return {};
        }
        return match_ending_at(text.size, request.from);
    }

    DTRE_INLINE constexpr span match_ending_at(std::size_t end, std::size_t from) {
        auto&& dfa = tables.backward();
        const std::size_t start = scan_backward(dfa, tables.reader, text, from, end).end;
        return outcome_of(dfa, {start, start != nowhere ? end : nowhere, end}, from);
    }
};

template <dfa_tables Tables, class Unit>
constexpr span search_by_dfa(const Tables& tables, subject<Unit> text, scan_request request,
                             search_progress& progress) {
    return dfa_search<Tables, Unit>{tables, text, progress}.find(request);
}

} // namespace DTRE_NAMESPACE::detail
