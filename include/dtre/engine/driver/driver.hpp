// The one driver: it runs the engines of a strategy in their order, until one has the answer.
//
// It gets them from a *program*, which has the tables and the memory. A compile-time pattern's has frozen tables
// (compiled/program.hpp), and the engines that are `built` are just those of its strategy. A run-time pattern's has
// tables that fill in (lazy/engines.hpp). All its engines are built, and `uses` says which are wanted.
#pragma once

#include <dtre/engine/backtracking/calls.hpp>
#include <dtre/engine/driver/dfa_search.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/groups/tagged_dfa.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// For each engine that is `built`, it also has the member that is called below.
template <class Program>
concept engine_program = requires(const Program program) {
    { program.uses(engine_id::pike_search) } -> std::same_as<bool>;
    { program.may_use(engine_id::pike_search) } -> std::same_as<bool>; // It builds nothing to find out.
    Program::built.has(engine_id::pike_search);
};

/// A tagged DFA, or what makes one.
template <class Table>
concept tagged_source = has_links<std::remove_cvref_t<decltype(std::declval<const Table&>().open())>>;

/// Decides whether the pattern matches exactly `where`, unless the DFA gives up. It first forgets so many `groups`.
template <tagged_source Table, letter_reader Reader, class Unit>
constexpr span capture_exactly(const Table& table, const Reader& reader, subject<Unit> text, span where,
                               std::size_t* slots, std::uint32_t groups, bool not_empty) {
    forget_groups(slots, groups);
    auto&& dfa = table.open();
    const bool accepted = capture_by_tagged_dfa(dfa, reader, text, where, slots, not_empty);
    if constexpr (may_give_up<decltype(dfa)>)
        if (dfa.has_given_up()) {
            dfa.give_way(where.end - where.start);
            return undecided_from(where.start);
        }
    return accepted ? where : span{};
}

/// A line that is to be taken apart mostly matches from its start, and then one run finds both the end and the groups.
template <tagged_source Table, letter_reader Reader, class Unit>
constexpr span capture_prefix(const Table& table, const Reader& reader, subject<Unit> text, std::size_t* slots,
                              std::uint32_t groups) {
    forget_groups(slots, groups);
    auto&& dfa = table.open();
    return {0, find_by_tagged_dfa(dfa, reader, text, slots)};
}

/// `slots` get the groups, from 2 on. `Memory` points to what one search leaves to the next, or is `std::nullptr_t` for
/// one that no other will follow.
template <engine_program Program, class Unit>
struct driver {
    const Program& program;
    subject<Unit> text;
    std::size_t* slots;

    /// Whether a search is over before any engine starts. A run-time pattern asks its `call_plan` instead.
    DTRE_INLINE static constexpr bool refuses(const search_plan& plan, subject<Unit> text, std::size_t from,
                                              search_progress& progress) {
        if (text.size - from < plan.shortest || text.size - from > plan.longest_text) return true;
        if constexpr (Program::built.has(engine_id::line_filter))
            if (from == 0) return is_ruled_out(plan.filter, text, progress.filter);
        return false;
    }

    /// The preferred match of a search that is not refused.
    template <class Memory>
    DTRE_INLINE constexpr span find(scan_request request, search_progress& progress, Memory kept) const {
        if constexpr (Program::built.has(engine_id::whole_text))
            if (program.uses(engine_id::whole_text))
                return request.from == 0 && !request.not_empty ? whole_span(matches(), text.size) : span{};
        const span found = find_early(request, progress);
        return is_decided(found) ? found : find_late(request.moved_to(found.start), progress, kept);
    }

    /// The first part of that, which needs no automaton, and may leave it undecided.
    DTRE_INLINE constexpr span find_early(scan_request request, search_progress& progress) const {
        return is_left_to_fallback(request, progress) ? undecided_from(request.from)
                                                      : backtrack<rival::dfa>(request, progress);
    }

    template <class Memory>
    DTRE_INLINE constexpr span find_late(scan_request request, search_progress& progress, Memory kept) const {
        span found = undecided_from(request.from);
        if (!is_left_to_fallback(request, progress)) {
            if (is_decided(found = find_with_groups(request, progress, kept))) return found;
            request.move_to(found.start);
            found = place<Memory>(request, progress);
        }
        if constexpr (Program::built.has(engine_id::bitstream_search))
            if (!is_decided(found) && program.may_use(engine_id::bitstream_search)) {
                if (is_decided(found = backtrack<rival::bitstreams>(request.moved_to(found.start), progress)))
                    return found;
                if (program.uses(engine_id::bitstream_search))
                    return program.search_by_bitstreams(text, past_empty_match(request.moved_to(found.start)),
                                                        progress.filter, kept, slots);
            }
        if constexpr (Program::built.has(engine_id::pike_search))
            if (!is_decided(found)) {
                if (is_decided(found = backtrack<rival::pike_vm>(request.moved_to(found.start), progress)))
                    return found;
                request.move_to(found.start);
                if constexpr (Program::built.has(engine_id::memoised))
                    if (program.uses(engine_id::memoised))
                        return program.search_with_memo(text, request, progress, slots);
                found = program.search_by_pike_vm(text, request, progress, kept, slots);
            }
        if constexpr (Program::built.has_any(group_engines) && !is_whole_text)
            if (found.end != nowhere && slots != nullptr)
                capture_found(found, request.moved_to(found.start), progress, kept);
        return found;
    }

    /// Whether the whole text is a match. No group must have a place in the slots yet.
    [[nodiscard]] DTRE_INLINE constexpr bool matches() const {
        const span all{0, text.size};
        if constexpr (Program::built.has(engine_id::one_pass))
            if (program.uses(engine_id::one_pass))
                return attempt_alone(program.whole_instructions(), program.reader(), text, {0, false, false}, text.size,
                                     slots)
                           .end != nowhere;
        if constexpr (Program::built.has(engine_id::short_bitstreams))
            if (program.uses(engine_id::short_bitstreams)) return program.match_by_short_bitstreams(text, slots);
        if constexpr (Program::built.has(engine_id::tagged_dfa))
            if (program.uses(engine_id::tagged_dfa)) {
                const span found = capture_exactly(program.tagged(), program.reader(), text, all, slots, 0, false);
                if (is_decided(found)) return found.end != nowhere;
                forget_groups(slots, program.groups());
            }
        if constexpr (Program::built.has(engine_id::long_bitstreams))
            if (program.uses(engine_id::long_bitstreams)) return program.match_by_long_bitstreams(text, slots);
        if constexpr (Program::built.has(engine_id::memoised))
            if (program.uses(engine_id::memoised)) return program.capture_with_memo(text, all, slots);
        const bool accepted = accepts();
        if (accepted) capture_slowly(all, 2);
        return accepted;
    }

    /// Finds the groups of a match that is known.
    DTRE_INLINE constexpr void capture(span match) const {
        if (!capture_quickly(match, false)) capture_slowly(match, 2);
    }

private:
    static constexpr bool is_alone = !Program::built.has_any(fallback_engines | dfa_engines); // Of the backtracker.
    static constexpr bool is_whole_text =
        Program::built.has(engine_id::whole_text) && !Program::built.has_any(fallback_engines);

    DTRE_INLINE static constexpr bool is_left_to_fallback(scan_request request, const search_progress& progress) {
        return Program::built.has_any(fallback_engines) && request.from < progress.fallback_until;
    }

    [[nodiscard]] DTRE_INLINE constexpr bool accepts() const {
        if constexpr (Program::built.has_any(acceptors)) return program.accepts(text);
        return false;
    }

    // Bitstreams work out a whole word anew to forbid an empty match. Mostly the next letter shows that no other starts
    // there.
    [[nodiscard]] DTRE_INLINE constexpr scan_request past_empty_match(scan_request request) const {
        if constexpr (Program::built.has(engine_id::backtracking))
            if (request.not_empty && request.from < text.size && !program.plan().anchored &&
                program.uses(engine_id::backtracking))
                if (std::size_t next = request.from; !may_be_among(program.instructions().program.shape.first_letters,
                                                                   program.reader().read(text, next)))
                    return request.moved_to(next);
        return request;
    }

    [[nodiscard]] DTRE_INLINE constexpr bool backtracks_before_dfas() const {
        return program.may_use(engine_id::backtracking) &&
               (program.may_use(engine_id::forward_scan) || program.may_use(engine_id::attempts_everywhere)) &&
               (slots != nullptr || program.plan().has_hard_count ||
                !program.instructions().program.shape.tries_every_end);
    }

    // Without an engine after it, the backtracker is known to be safe.
    template <rival Next>
    DTRE_INLINE constexpr span backtrack(scan_request request, [[maybe_unused]] search_progress& progress) const {
        if constexpr (Program::built.has(engine_id::backtracking)) {
            constexpr rival next = is_alone ? rival::none : Next;
            if (!progress.backtracking.is_paused(next, request.from) &&
                (is_alone || Next != rival::dfa || backtracks_before_dfas()) && program.uses(engine_id::backtracking))
                return program.is_anchored() ? backtrack_here(request, next, progress)
                                             : backtrack_anywhere(request, next, progress);
        }
        return undecided_from(request.from);
    }

    // On a line, bitstreams are not built just to see whether they would beat the DFAs.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t price_for(rival next) const {
        return next == rival::dfa && text.size <= tuning::longest_line ? 0 : program.bitstream_price();
    }

    DTRE_INLINE constexpr span backtrack_here(scan_request request, rival next, search_progress& progress) const {
        if constexpr (is_alone || decltype(program.instructions())::is_one_pass) {
            return attempt_alone(program.instructions(), program.reader(), text, request, nowhere, slots);
        } else {
            const span found =
                attempt_on_credit(program.instructions(), program.reader(), text,
                                  {request, nullptr, next, price_for(next)}, nowhere, progress.backtracking, slots);
            return !is_decided(found) && lacks_hit(program.plan().filter, text, found.start) ? span{} : found;
        }
    }

    DTRE_INLINE constexpr span backtrack_anywhere(scan_request request, rival next, search_progress& progress) const {
        if constexpr (is_alone && decltype(program.instructions())::is_one_pass)
            return search_in_one_pass(program.instructions(), program.reader(), text, {request, &program.plan().filter},
                                      progress.filter, slots);
        else
            return search_by_backtracking(program.instructions(), program.reader(), text,
                                          {request, &program.plan().filter, next, price_for(next),
                                           program.may_use(engine_id::short_search), program.queue()},
                                          progress, slots);
    }

    template <class Memory>
    DTRE_INLINE constexpr span find_with_groups(scan_request request, [[maybe_unused]] search_progress& progress,
                                                [[maybe_unused]] Memory kept) const {
        if constexpr (Program::built.has(engine_id::short_search))
            if (program.uses(engine_id::short_search))
                return program.search_by_short_bitstreams(text, request, progress.filter, kept, slots);
        if constexpr (Program::built.has(engine_id::tagged_prefix))
            if (program.uses(engine_id::tagged_prefix) && request.from == 0 && !request.not_empty)
                return capture_prefix(program.tagged(), program.reader(), text, slots, program.groups());
        return undecided_from(request.from);
    }

    template <class Memory>
    DTRE_INLINE constexpr span place(scan_request request, [[maybe_unused]] search_progress& progress) const {
        if constexpr (Program::built.has_any(direct_engines) && std::is_null_pointer_v<Memory>) {
            return search_directly(program.plan(), text);
        } else if constexpr (Program::built.has_any(direct_engines)) {
            const search_plan& plan = program.plan();
            if constexpr (Program::built.has(engine_id::class_run))
                if (program.uses(engine_id::class_run))
                    return progress.runs.find(plan.filter, plan.run, text, request.from);
            if constexpr (Program::built.has(engine_id::fixed_classes))
                if (program.uses(engine_id::fixed_classes))
                    return find_by_fixed_classes(plan.filter, plan.classes, text, request.from, progress.filter);
        }
        if constexpr (Program::built.has_any(dfa_engines))
            if (program.uses_dfas()) return search_by_dfa(program.dfas(), text, request, progress);
        return undecided_from(request.from);
    }

    // Where a lazy tagged DFA gives up, searching again with bitstreams is still faster than the Pike VM.
    template <class Memory>
    DTRE_INLINE constexpr void capture_found(span match, scan_request request,
                                             [[maybe_unused]] search_progress& progress,
                                             [[maybe_unused]] Memory kept) const {
        if (capture_quickly(match, request.not_empty)) return;
        if constexpr (Program::built.has(engine_id::lazy_tagged_dfa) && Program::built.has(engine_id::bitstream_search))
            if (program.uses(engine_id::bitstream_search))
                return void(program.search_by_bitstreams(text, request, progress.filter, kept, slots));
        capture_slowly(match, 2 + program.plan().slots_with_span);
    }

    // `not_empty` says that an empty match did not count at this start.
    [[nodiscard]] DTRE_INLINE constexpr bool capture_quickly([[maybe_unused]] span match,
                                                             [[maybe_unused]] bool not_empty) const {
        if constexpr (Program::built.has(engine_id::one_pass))
            if (program.uses(engine_id::one_pass))
                return is_decided(attempt_alone(program.instructions(), program.reader(), text,
                                                {match.start, not_empty, false}, nowhere, slots));
        if constexpr (Program::built.has(engine_id::short_bitstreams))
            if (program.uses(engine_id::short_bitstreams)) return program.capture_by_bitstreams(text, match, slots);
        if constexpr (Program::built.has(engine_id::tagged_dfa))
            if (program.uses(engine_id::tagged_dfa) &&
                is_decided(capture_exactly(program.tagged(), program.reader(), text, match, slots, program.groups(),
                                           not_empty)))
                return true;
        if constexpr (Program::built.has(engine_id::long_bitstreams))
            if (program.uses(engine_id::long_bitstreams)) return program.capture_by_bitstreams(text, match, slots);
        return false;
    }

    DTRE_INLINE constexpr void capture_slowly([[maybe_unused]] span match,
                                              [[maybe_unused]] std::uint32_t first_slot) const {
        if constexpr (Program::built.has(engine_id::memoised))
            if (program.uses(engine_id::memoised)) return void(program.capture_with_memo(text, match, slots));
        if constexpr (Program::built.has(engine_id::pike_groups))
            if (program.uses(engine_id::pike_groups) && first_slot < 2 * program.groups() + 2)
                program.capture_by_pike_vm(text, match, slots, first_slot);
    }
};

} // namespace DTRE_NAMESPACE::detail
