// Finds a match with DFAs: forwards for where it ends, then backwards for where it starts.
//
// The forward automaton follows all starting places at once, so it reads each letter once. Whenever it is idle, with no
// match under way, the prefilter may move it on.
#pragma once

#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

struct scan_result {
    std::size_t end;     ///< Of the match, or `nowhere`. For a scan backwards, that is its start.
    std::size_t stopped; ///< How far the scan had to go to be sure.
};

struct scan_request {
    std::size_t from;
    bool not_empty; ///< An empty match at `from` does not count.
    bool any;       ///< Any match will do, not only the preferred one.

    /// The search began before `from`, in text that is gone, so \G does not hold there.
    bool is_moved = false;

    /// Whether \G holds at `from`, though \A may not.
    [[nodiscard]] DTRE_INLINE constexpr bool resumes() const { return !is_moved && (from != 0 || not_empty); }

    /// For when no match starts before `start`.
    constexpr void move_to(std::size_t start) {
        not_empty = not_empty && start == from;
        from = start;
    }

    [[nodiscard]] DTRE_INLINE constexpr scan_request moved_to(std::size_t start) const {
        return {start, not_empty && start == from, any};
    }
};

template <class Unit>
constexpr bool can_filter(const prefilter& filter, subject<Unit> text) {
    return sizeof(Unit) == 1 && filter.probes.count != 0 &&
           (!filter.is_for_lines || text.size <= tuning::longest_line) && !std::is_constant_evaluated();
}

template <class Unit>
constexpr bool is_worth_filtering(const prefilter& filter, subject<Unit> text) {
    return can_filter(filter, text) && text.size >= tuning::shortest_filtered_text;
}

/// Most lines have no hit at all, and then no engine need be started.
template <class Unit>
DTRE_INLINE constexpr bool is_ruled_out(const prefilter& filter, subject<Unit> text, filter_cursor& cursor) {
    if constexpr (sizeof(Unit) == 1)
        if (text.size <= tuning::longest_line && can_filter(filter, text))
            return cursor.next_hit(filter, text, filter.lead_min) == nowhere;
    return false;
}

/// For an anchored pattern that has not been settled within a few letters, and so may have all the text to read.
template <class Unit>
DTRE_OUTLINE constexpr bool lacks_hit(const prefilter& filter, subject<Unit> text, std::size_t from) {
    if constexpr (sizeof(Unit) == 1)
        if (filter.probes.count != 0 && !std::is_constant_evaluated())
            return find_hits(filter, text, from + filter.lead_min).bits == 0;
    return false;
}

/// Moves a request on to the first place that the filter leaves, if there is one. A text with none then costs no call
/// of a scan.
template <letter_reader Reader, class Unit>
DTRE_INLINE constexpr bool move_to_hit(const Reader& reader, subject<Unit> text, scan_request& request,
                                       const prefilter& filter, filter_cursor& cursor) {
    if (!is_worth_filtering(filter, text) || request.from < cursor.quiet_until) return true;
    const std::size_t start = cursor.skip(filter, text, request.from);
    if (start == nowhere) return false;
    request.move_to(reader.align(text, start));
    return true;
}

/// A forward scan from one place to the next where it falls idle.
template <deterministic Dfa, letter_reader Reader, class Unit>
struct forward_scan {
    Dfa& dfa;
    Reader reader;
    subject<Unit> text;
    bool any;
    std::size_t position = 0;
    std::size_t state = 0;
    std::size_t end = nowhere;

    DTRE_INLINE constexpr void enter(std::size_t at, bool not_empty) {
        position = at;
        state = dfa.entry(context_at(dfa, reader, text, at), not_empty);
    }

    /// Runs up to `stop`, or until idle from `idle_from` on. Returns true if the answer is known.
    DTRE_INLINE constexpr bool run(std::size_t stop, std::size_t idle_from) {
        const auto attention = dfa.attention(any, idle_from != nowhere);
        while (position < stop) {
            const std::size_t before = position;
            state = dfa.next(state, reader.read(text, position));
            end = select(dfa.is_marked(state), before, end);
            if (dfa.is_ordinary(state, attention)) continue;
            if (dfa.is_finished(state) || (any && end != nowhere)) return true;
            if (dfa.is_looping(state)) skip_loop();
            if (dfa.is_idle(state) && position >= idle_from) return false;
        }
        if (position < text.size) return false;
        if (dfa.is_marked(dfa.next(state, edge_of_text))) end = position;
        return true;
    }

    DTRE_INLINE constexpr void skip_loop() {
        if constexpr (sizeof(Unit) == 1) {
            const std::size_t past = simd::skip(dfa.loop(state), text.data, text.size, position);
            if (past != position && dfa.is_marked(state)) end = reader.align(text, past - 1);
            position = past;
        }
    }
};

template <deterministic Dfa, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr scan_result scan_forward(Dfa& dfa, const Reader& reader, subject<Unit> text,
                                                scan_request request, const prefilter& filter, filter_cursor& cursor) {
    forward_scan<Dfa, Reader, Unit> scan{dfa, reader, text, request.any, request.from};
    const bool filtered = is_worth_filtering(filter, text);
    for (bool idle = true;; idle = dfa.is_idle(scan.state)) {
        if (idle) {
            std::size_t start = scan.position;
            if (filtered && start >= cursor.quiet_until) start = cursor.skip(filter, text, start);
            if (start == nowhere) return {nowhere, text.size};
            start = reader.align(text, start);
            scan.enter(start, request.not_empty && start == request.from);
        }
        const bool aside = filtered && cursor.stands_aside() && scan.position < cursor.quiet_until;
        if (scan.run(aside ? smaller(cursor.quiet_until, text.size) : text.size,
                     filtered && !aside ? cursor.quiet_until : nowhere))
            return {scan.end, scan.position};
    }
}

struct attempt {
    std::size_t start; ///< No match starts before this, which may be `nowhere`.
    std::size_t end;   ///< Of the match that starts there, or `nowhere`.
    std::size_t stopped;
};

/// Tries one place, with the automaton of the matches that start right there. That spares a match the scan backwards.
template <deterministic Dfa, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr scan_result attempt_at(Dfa& anchored, const Reader& reader, subject<Unit> text,
                                              scan_request request) {
    forward_scan<Dfa, Reader, Unit> scan{anchored, reader, text, request.any};
    scan.enter(request.from, request.not_empty);
    scan.run(text.size, nowhere);
    return {scan.end, scan.position};
}

/// Where matches are many, most start where the last one ended, or one separator later.
template <deterministic Dfa, letter_reader Reader, class Unit>
DTRE_INLINE constexpr attempt attempt_nearby(Dfa& anchored, const Reader& reader, subject<Unit> text,
                                             scan_request request) {
    const auto [end, stopped] = attempt_at(anchored, reader, text, request);
    if (end != nowhere || request.from == text.size) return {request.from, pinned(end), pinned(stopped)};
    reader.read(text, request.from);
    const scan_result next = attempt_at(anchored, reader, text, {request.from, false, request.any});
    return {request.from, next.end, larger(next.stopped, stopped)};
}

/// Tries the places that the filter points to, one by one. It gives up when there are too many failures to pay, and at
/// the first one if the filter tells only the earliest of several places, so it never tries every position.
template <deterministic Dfa, letter_reader Reader, class Unit>
DTRE_INLINE constexpr attempt attempt_at_hits(Dfa& anchored, const Reader& reader, subject<Unit> text,
                                              scan_request request, const prefilter& filter, filter_cursor& cursor) {
    std::size_t from = request.from;
    while (from >= cursor.quiet_until && (from = cursor.skip(filter, text, from)) != nowhere) {
        const std::size_t start = reader.align(text, from);
        const bool not_empty = request.not_empty && start == request.from;
        const auto [end, stopped] = attempt_at(anchored, reader, text, {start, not_empty, request.any});
        if (end != nowhere)
            cursor.reward(end - start);
        else
            cursor.charge(stopped - start);
        if (end != nowhere || from + 1 != cursor.quiet_until || start == text.size)
            return {start, pinned(end), pinned(stopped)};
        reader.read(text, from = start);
    }
    return {from, nowhere, from};
}

/// How much text the attempts at every place have read in vain.
struct attempt_account {
    std::uint64_t wasted = 0;

    [[nodiscard]] constexpr bool is_overdrawn(std::size_t position, std::size_t patience) const {
        return wasted > patience * (position + tuning::attempts_grace);
    }
};

/// Tries every place that the filter leaves, for a pattern that has no automaton to follow them all at once. It gives
/// up once it has read each letter `patience` times.
template <deterministic Dfa, letter_reader Reader, class Unit>
constexpr attempt attempt_everywhere(Dfa& anchored, const Reader& reader, subject<Unit> text, scan_request request,
                                     const prefilter& filter, filter_cursor& cursor, attempt_account& account,
                                     std::size_t patience) {
    const bool filtered = is_worth_filtering(filter, text);
    std::size_t furthest = request.from;
    for (std::size_t from = request.from;; reader.read(text, from)) {
        if (filtered && from >= cursor.quiet_until) {
            if ((from = cursor.skip(filter, text, from)) == nowhere) break;
            from = reader.align(text, from);
        }
        if (account.is_overdrawn(from, patience)) return {from, nowhere, larger(from, furthest)};
        forward_scan<Dfa, Reader, Unit> scan{anchored, reader, text, request.any};
        scan.enter(from, request.not_empty && from == request.from);
        scan.run(text.size, nowhere);
        furthest = larger(furthest, scan.position);
        if (has_given_up(anchored)) return {from, nowhere, furthest};
        if (scan.end != nowhere) return {from, scan.end, furthest};
        if (from == text.size) break;
        account.wasted += scan.position - from;
    }
    return {nowhere, nowhere, text.size};
}

/// Follows all starts at once, and returns a place shortly before the first match, or `nowhere`. It stands in for a
/// scan backwards where there is no automaton for one.
template <deterministic Dfa, letter_reader Reader, class Unit>
constexpr std::size_t approach_match(Dfa& dfa, const Reader& reader, subject<Unit> text, std::size_t from,
                                     const prefilter& filter, filter_cursor& cursor) {
    forward_scan<Dfa, Reader, Unit> scan{dfa, reader, text, true};
    for (;; from = scan.position) {
        if (is_worth_filtering(filter, text) && from >= cursor.quiet_until)
            if ((from = cursor.skip(filter, text, from)) == nowhere) return nowhere;
        scan.enter(from = reader.align(text, from), false);
        const bool skips = is_worth_filtering(filter, text) && !cursor.stands_aside();
        do {
            if (scan.run(skips ? text.size : smaller(text.size, scan.position + tuning::approach_stride),
                         skips ? cursor.quiet_until : nowhere))
                return scan.end != nowhere ? from : nowhere;
        } while (!dfa.is_idle(scan.state));
    }
}

/// The earliest start, from `floor` on, of a match that ends at `end`, or `nowhere`. `dfa` is of the mirrored pattern.
template <deterministic Dfa, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr scan_result scan_backward(Dfa& dfa, const Reader& reader, subject<Unit> text, std::size_t floor,
                                                 std::size_t end) {
    const bool looks = dfa.reach() != 0 && end < text.size;
    std::size_t state = dfa.entry(looks ? dfa.next_context(0, class_at(reader, text, end)) : 0, false);
    std::size_t start = nowhere;
    const auto attention = dfa.attention(false, false);
    for (std::size_t position = end; position > floor;) {
        const std::size_t before = position;
        state = dfa.next(state, reader.read_back(text, position));
        start = select(dfa.is_marked(state), before, start);
        if (dfa.is_ordinary(state, attention)) continue;
        if (dfa.is_finished(state)) return {start, position};
        if constexpr (sizeof(Unit) == 1) {
            const std::size_t past = simd::skip_back(dfa.loop(state), text.data, floor, position);
            if (past != position && dfa.is_marked(state)) reader.read(text, start = past);
            position = past;
        }
    }
    std::size_t position = floor;
    state = dfa.next(state, floor > 0 ? reader.read_back(text, position) : edge_of_text);
    return {dfa.is_marked(state) ? floor : start, floor};
}

} // namespace DTRE_NAMESPACE::detail
