// What every engine of a search is told about the pattern, and what one search through a text passes on to the next.
#pragma once

#include <dtre/engine/search/backtracking_account.hpp>
#include <dtre/engine/search/class_run.hpp>
#include <dtre/engine/search/fixed_classes.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct search_plan {
    bool anchored;            ///< A match starts where the search does.
    bool ends_with_text;      ///< Every match does, and only a scan back is needed.
    bool is_class_run;        ///< `run` and the filter describe the pattern in full.
    bool is_fixed;            ///< `classes` do.
    bool has_hard_count;      ///< Automata take it badly.
    std::size_t length;       ///< In letters, if all matches have the same. Otherwise `nowhere`.
    std::size_t shortest;     ///< No match has fewer units.
    std::size_t longest_text; ///< No text with more has a match.
    std::size_t patience;     ///< How often attempts may read each letter before another engine would be faster.

    /// How many slots the Pike VM records as it searches, because a second pass would have to look far again.
    std::uint32_t slots_with_span;

    run_shape run;
    fixed_classes classes;
    prefilter filter;

    [[nodiscard]] constexpr bool needs_automata() const { return !is_class_run && !is_fixed; }
};

struct search_progress {
    filter_cursor filter;
    run_cursor runs;
    attempt_account attempts;
    backtracking_account backtracking;
    std::size_t overshoot;          ///< How much text was read past the ends of matches.
    std::size_t fallback_until = 0; ///< A search from before here is left to bitstreams or the Pike VM.

    // G++ would clear all of a constant object with a string instruction, which takes longer than a short search.
    DTRE_INLINE constexpr search_progress() : overshoot(pinned(std::size_t{0})) {}

    /// Scans that overshoot can add up to quadratic time. Before they do, the fallback takes over for good.
    constexpr void note(std::size_t needed, std::size_t stopped, std::size_t text_size) {
        if (stopped - needed <= tuning::harmless_overshoot) return;
        overshoot += stopped - needed;
        if (overshoot > text_size + text_size / 2) fallback_until = nowhere;
    }

    constexpr void fall_back_until(std::size_t position) { fallback_until = larger(fallback_until, position); }

    /// Readies it for another part of a text that comes in chunks, which starts so many `dropped` units later than the
    /// last. It forgets what it has seen, but not which engines have suited the text that has `passed`.
    DTRE_INLINE constexpr void shift(std::size_t dropped, std::size_t passed) {
        const bool follows_pause = fallback_until != 0 && fallback_until == backtracking.dfas_pause_until();
        filter.shift(dropped);
        backtracking.shift(dropped, passed);
        runs = {};
        attempts = {};
        overshoot = 0;
        fallback_until = follows_pause               ? backtracking.dfas_pause_until()
                         : fallback_until == nowhere ? 0
                                                     : fallback_until - smaller(fallback_until, dropped);
    }
};

/// The first match, for a plan that needs no automata.
template <class Unit>
DTRE_INLINE constexpr span search_directly(const search_plan& plan, subject<Unit> text, std::size_t from,
                                           search_progress& progress) {
    if (plan.is_class_run) return progress.runs.find(plan.filter, plan.run, text, from);
    return find_by_fixed_classes(plan.filter, plan.classes, text, from, progress.filter);
}

/// The same for a single search, where inlining would gain nothing and lengthen the build.
template <class Unit>
DTRE_OUTLINE constexpr span search_directly(const search_plan& plan, subject<Unit> text) {
    search_progress progress;
    return search_directly(plan, text, 0, progress);
}

} // namespace DTRE_NAMESPACE::detail
