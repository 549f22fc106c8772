// Puts the engines together into a search, as a plan says. Patterns built by the compiler and at run time both come
// through here: they differ only in whether their automata are finished tables or are filled in on the way.
#pragma once

#include <dtre/engine/search/fixed_length.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/runs.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/search/threads.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

enum class search_method : std::uint8_t {
    runs,      ///< The pattern is a run of one class.
    positions, ///< It has a class for each of a few positions, and then at most one run.
    forward,   ///< A deterministic scan for the end, and if need be, one back for the start.
    backward,  ///< Every match ends with the text, so only the scan back is needed.
    fallback,  ///< No scan can place a match, so a sweep of masks or the threads do.
};

struct search_plan {
    search_method method;
    bool anchored;        ///< A match starts where the search does.
    bool allows_attempts; ///< A deterministic scan from the start of a match can find its end.
    bool is_large; ///< The automaton that follows all starts at once would have too many states, or too long ones.
    bool has_fixed_size;  ///< The start of a match is at once known from its end, or is not wanted.
    std::size_t length;   ///< In letters, if all matches have the same. Otherwise `nowhere`.
    std::size_t shortest; ///< No match has fewer units.
    std::size_t patience; ///< How often attempts may read each letter before another engine would be faster.

    /// How many slots the threads record as they search, because a second pass would have to look far ahead again.
    std::uint32_t slots_with_span;

    run_shape run;
    position_classes positions;
    prefilter filter;

    [[nodiscard]] constexpr bool needs_automata() const {
        return method != search_method::runs && method != search_method::positions;
    }

    /// The first slot that a search leaves to be filled in.
    [[nodiscard]] constexpr std::uint32_t first_slot_left() const { return 2 + slots_with_span; }

    /// Whether to try likely starts one by one first. It pays where the usual way costs more than one scan.
    [[nodiscard]] constexpr bool makes_attempts() const {
        return tries_every_start() || (allows_attempts && method == search_method::forward && !has_fixed_size);
    }

    [[nodiscard]] constexpr bool tries_every_start() const {
        return allows_attempts && (method == search_method::fallback || is_large);
    }

    [[nodiscard]] constexpr bool needs_backward() const {
        return method == search_method::backward ||
               (method == search_method::forward && !anchored && length == nowhere);
    }
};

/// What one search through a text passes on to the next.
struct search_progress {
    filter_cursor filter;
    run_cursor runs;
    attempt_account attempts;
    std::size_t overshoot = 0; ///< How much text was read past the ends of matches.

    /// Scans that overshoot can add up to quadratic time. Before they do, the fallback takes over.
    [[nodiscard]] constexpr bool is_wasteful(std::size_t text_size) const {
        return overshoot > text_size + text_size / 2;
    }

    constexpr void note(std::size_t needed, std::size_t stopped) {
        constexpr std::size_t harmless = 32;
        if (stopped - needed > harmless) overshoot += stopped - needed;
    }
};

/// False once the fallback has taken over, and for as long as the threads have ghosts, which any other engine would
/// lose.
template <class Memory>
DTRE_INLINE constexpr bool may_scan(const search_progress& progress, std::size_t text_size, const Memory* kept) {
    if constexpr (requires { kept->ghosts; })
        if (kept != nullptr && kept->ghosts.size != 0) return false;
    return std::is_empty_v<Memory> || !progress.is_wasteful(text_size);
}

/// The engines of one pattern. `anchored()`, `forward()`, `backward()` and `fall_back()` are there if the plan can need
/// them.
template <class Engines>
concept search_engines = letter_reader<decltype(Engines::reader)> && requires(Engines engines) { engines.plan.method; };

/// Runs the threads, with the filter if it helps.
template <non_deterministic Nfa, letter_reader Reader, class Unit, class Space, class Ghosts>
constexpr span search_by_threads(Nfa& nfa, const Reader& reader, subject<Unit> text, const search_plan& plan,
                                 scan_request request, filter_cursor& cursor, Space& space, Ghosts* ghosts,
                                 std::size_t* slots) {
    const std::uint32_t count = slots != nullptr ? plan.slots_with_span : 0;
    const thread_request asked{request, plan.anchored, nowhere, count != 0 ? slots + 2 : nullptr, 2, count};
    return thread_run(nfa, reader, text, asked, space, ghosts)
        .find(is_worth_filtering(plan.filter, text) ? &plan.filter : nullptr, &cursor);
}

/// Fills in the slots from `first_slot` on, for a match that is known.
template <non_deterministic Nfa, letter_reader Reader, class Unit, class Space>
constexpr void capture_by_threads(Nfa& nfa, const Reader& reader, subject<Unit> text, span match, Space& space,
                                  std::size_t* slots, std::uint32_t first_slot, std::uint32_t groups) {
    using ghosts = typename Space::ghosts;
    for (std::uint32_t first = first_slot; first < 2 * groups + 2; first += Space::slots_per_pass) {
        const thread_request asked{{match.start, false, false},
                                   true,
                                   match.end,
                                   slots + first,
                                   first,
                                   smaller(2 * groups + 2 - first, Space::slots_per_pass)};
        thread_run(nfa, reader, text, asked, space, static_cast<ghosts*>(nullptr)).find(nullptr, nullptr);
    }
}

template <search_engines Engines, class Unit>
DTRE_INLINE constexpr std::size_t find_start(Engines& engines, subject<Unit> text, std::size_t from, std::size_t end) {
    if constexpr (requires { engines.backward(); })
        if (engines.plan.needs_backward()) return scan_backward(engines.backward(), engines.reader, text, from, end);
    return engines.plan.anchored ? from : step_back(engines.reader, text, end, engines.plan.length);
}

template <search_engines Engines, class Unit>
DTRE_INLINE constexpr attempt make_attempts(Engines& engines, subject<Unit> text, scan_request request,
                                            search_progress& progress) {
    const prefilter& filter = engines.plan.filter;
    filter_cursor& cursor = progress.filter;
    if constexpr (Engines::may_try_every_start)
        if (engines.plan.tries_every_start())
            return attempt_everywhere(engines.anchored(), engines.reader, text, request, filter, cursor,
                                      progress.attempts, engines.plan.patience);
    if constexpr (sizeof(Unit) == 1)
        if (is_worth_filtering(filter, text) && request.from >= cursor.quiet_until)
            return attempt_at_hits(engines.anchored(), engines.reader, text, request, filter, cursor);
    return attempt_nearby(engines.anchored(), engines.reader, text, request);
}

/// The first match, for a plan that needs no automata.
template <class Unit>
DTRE_INLINE constexpr span search_directly(const search_plan& plan, subject<Unit> text, std::size_t from,
                                           search_progress& progress) {
    if (plan.method == search_method::runs) return progress.runs.find(plan.filter, plan.run, text, from);
    return find_by_positions(plan.filter, plan.positions, text, from, progress.filter);
}

/// The same for a single search, where inlining would gain nothing and lengthen the build.
template <class Unit>
DTRE_OUTLINE constexpr span search_directly(const search_plan& plan, subject<Unit> text) {
    search_progress progress;
    return search_directly(plan, text, 0, progress);
}

/// The preferred match, for any other plan. With `request.any`, only its being there means anything.
template <search_engines Engines, class Unit, class Memory>
constexpr span search_by_automata(Engines& engines, subject<Unit> text, scan_request request, search_progress& progress,
                                  [[maybe_unused]] Memory* kept, [[maybe_unused]] std::size_t* slots) {
    constexpr bool has_fallback = requires { engines.fall_back(text, request, progress.filter, kept, slots); };
    if (engines.plan.method == search_method::backward) {
        const std::size_t start = request.not_empty ? nowhere : find_start(engines, text, request.from, text.size);
        return start == nowhere ? span{} : span{start, text.size};
    }
    const bool scans = may_scan(progress, text.size, kept);
    if constexpr (requires { engines.anchored(); })
        if (scans && engines.plan.makes_attempts()) {
            const auto [start, end, stopped] = make_attempts(engines, text, request, progress);
            if constexpr (has_fallback) progress.note(end != nowhere ? end : start, stopped);
            if (start == nowhere || end != nowhere) return {start, end};
            request.move_to(start);
        }
    if constexpr (requires { engines.forward(); })
        if (scans && engines.plan.method == search_method::forward) {
            if (!engines.plan.makes_attempts() &&
                !move_to_hit(engines.reader, text, request, engines.plan.filter, progress.filter))
                return {};
            const scan_result scan =
                scan_forward(engines.forward(), engines.reader, text, request, engines.plan.filter, progress.filter);
            if (scan.end == nowhere || request.any) return {scan.end, scan.end};
            if constexpr (has_fallback) progress.note(scan.end, scan.stopped);
            return {find_start(engines, text, request.from, scan.end), scan.end};
        }
    if constexpr (has_fallback) return engines.fall_back(text, request, progress.filter, kept, slots);
    return {};
}

} // namespace DTRE_NAMESPACE::detail
