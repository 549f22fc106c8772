// Searches with the backtracker, from each place that the filter leaves.
#pragma once

#include <dtre/engine/backtracking/backtracker.hpp>
#include <dtre/engine/backtracking/interpreter.hpp>
#include <dtre/engine/backtracking/memory.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/backtracking/runs.hpp>
#include <dtre/engine/search/backtracking_account.hpp>
#include <dtre/engine/search/match_queue.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// Makes attempts with its `program`.
template <class Code>
concept backtracking_code = requires(const Code code) { code.program.shape, Code::is_one_pass; };

struct backtracking_request {
    scan_request scan;
    const prefilter* filter; ///< Null if the match starts where the search does.
    rival next = rival::none;
    std::size_t bitstream_price = 0; ///< As in `rival_prices`.
    bool has_short_search = false;   ///< That takes dense matches as well as other bitstreams do.
    match_queue* more = nullptr;
    std::ptrdiff_t first_steps = tuning::first_steps; ///< What the rival takes to start.

    DTRE_INLINE static constexpr backtracking_request to_search(const search_plan& plan, scan_request scan) {
        return {scan, plan.anchored ? nullptr : &plan.filter};
    }
};

/// `Cursor` is a `filter_cursor`, or for a line just a `hit_cursor`.
template <backtracking_code Code, backtracking_memory Memory, letter_reader Reader, class Unit, class Cursor>
    requires requires(Cursor cursor) { cursor.quiet_until; }
class backtracking_search {
public:
    /// If there are no `probes`, the cursor is not used.
    DTRE_INLINE constexpr backtracking_search(Code code, attempt_setting<Memory, Reader, Unit>& setting,
                                              const prefilter* probes, Cursor& cursor)
        : code_(code), setting_(setting), runs_{code.program, setting.input}, probes_(probes), cursor_(cursor) {}

    /// The preferred match. If it would start after `limit`, the search is left undecided. If it `is_likely` to start
    /// at once, that is tried before the filter is asked.
    DTRE_INLINE constexpr span find(scan_request scan, std::size_t limit, bool is_likely = false) {
        const backtracking_shape& shape = runs_.program.shape;
        std::size_t start = scan.from;
        limit_ = limit;
        setting_.begin_search(shape, scan.not_empty ? start : nowhere);
        for (bool is_hopeless =
                 scan.not_empty && !may_be_among(shape.first_letters, class_at(runs_.reader, runs_.text, start));
             ; is_hopeless = true) {
            if ((is_hopeless && !move_past(start)) || ((is_hopeless || !is_likely) && !move_to_start(start)))
                return limit_ != nowhere ? undecided_from(start) : span{};
            if (setting_.is_spent(start)) return undecided_from(start);
            if constexpr (Memory::kind == memory_kind::memo) setting_.memory.start = start;
            const std::size_t end = code_.attempt(setting_, start);
            // Without a stack, nothing undoes the tags of an attempt that fails.
            if (Memory::kind == memory_kind::none && end == nowhere)
                setting_.begin_search(shape, setting_.must_not_end);
            if (end == nowhere) continue;
            if (end == gave_way) return undecided_from(start);
            if constexpr (has_credit && goes_on) setting_.memory.account.note_match({start, end});
            if constexpr (goes_on) cursor_.forgive(end - start);
            return {start, end};
        }
    }

private:
    static constexpr bool has_credit = Memory::kind == memory_kind::credit;
    static constexpr bool goes_on = std::is_same_v<Cursor, filter_cursor>;

    Code code_;
    attempt_setting<Memory, Reader, Unit>& setting_;
    run_reader<Reader, Unit> runs_;
    const prefilter* probes_;
    Cursor& cursor_;
    std::size_t limit_ = nowhere;

    // False if no start is left.
    DTRE_INLINE constexpr bool move_to_start(std::size_t& start) {
        for (;; --setting_.steps) {
            if (probes_ != nullptr && start >= cursor_.quiet_until) {
                if (!move_to_hit(start)) return false;
                if (start + 1 == cursor_.quiet_until) return true;
            }
            if (start > limit_) return false;
            std::size_t after = start;
            const std::uint32_t c = start < runs_.text.size ? runs_.reader.read(runs_.text, after) : edge_of_text;
            const start_rule* const rule = rule_at(start);
            if (rule == nullptr || may_be_among(rule->first, c)) return true;
            if (start == runs_.text.size) return false;
            std::size_t stretch = stretch_from(start);
            runs_.skip(rule->passed, start, stretch, setting_.steps);
            start = larger(after, runs_.reader.align(runs_.text, start));
        }
    }

    // Null if there is none for this place.
    [[nodiscard]] DTRE_INLINE constexpr const start_rule* rule_at(std::size_t start) const {
        const backtracking_shape& shape = runs_.program.shape;
        if (start == 0) return nullptr;
        const std::uint32_t before =
            shape.divider != 0 || has_many_classes() ? runs_.reader.read_back(runs_.text, start) : 0;
        return before < 64 ? &shape.starts[shape.divider >> before & 1] : nullptr;
    }

    [[nodiscard]] DTRE_INLINE constexpr bool has_many_classes() const { return runs_.program.labels != nullptr; }

    DTRE_INLINE constexpr bool move_to_hit(std::size_t& start) {
        std::size_t hit = nowhere;
        if constexpr (goes_on)
            hit = cursor_.skip_within(limit_, *probes_, runs_.text, start);
        else
            hit = cursor_.next_start(*probes_, runs_.text, start, cursor_.quiet_until == 0);
        if (hit == nowhere) return false;
        start = runs_.reader.align(runs_.text, hit);
        if constexpr (has_credit) setting_.memory.account.note_hit(start);
        setting_.steps -= tuning::steps_per_hit;
        return true;
    }

    // The filter is faster, so it takes over where it has something to say again.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t stretch_from(std::size_t start) const {
        const std::size_t stop = smaller(probes_ != nullptr ? larger(cursor_.quiet_until, start) : nowhere, limit_);
        return stop - start;
    }

    // Moves on from a start that has failed. False if it was the last.
    DTRE_INLINE constexpr bool move_past(std::size_t& start) const {
        if constexpr (has_credit)
            if (runs_.program.shape.opens_with_run) start = larger(start, setting_.memory.tried[0].last);
        if (start == runs_.text.size) return false;
        runs_.reader.read(runs_.text, start);
        return true;
    }
};

/// The one attempt of a match that starts where the search does, and ends at `must_end` unless that is `nowhere`.
template <backtracking_code Code, backtracking_memory Memory, letter_reader Reader, class Unit>
DTRE_INLINE constexpr span attempt_once(Code code, attempt_setting<Memory, Reader, Unit>& setting, scan_request scan,
                                        std::size_t must_end, std::size_t* slots) {
    setting.record_in(slots);
    setting.must_end = must_end;
    setting.is_last = true;
    setting.begin_search(code.program.shape, scan.not_empty ? scan.from : nowhere);
    const std::size_t end = code.attempt(setting, scan.from);
    return end == nowhere ? span{} : span{scan.from, end == gave_way ? nowhere : end};
}

/// The preferred match, with its groups unless `slots` is null. The next ones go to the queue, if there is one.
template <backtracking_code Code, backtracking_memory Memory, letter_reader Reader, class Unit>
DTRE_INLINE constexpr span find_by_backtracking(Code code, attempt_setting<Memory, Reader, Unit>& setting,
                                                const backtracking_request& request, filter_cursor& cursor,
                                                std::size_t* slots) {
    const bool probes = is_worth_filtering(*request.filter, setting.input.text);
    backtracking_search search(code, setting, probes ? request.filter : nullptr, cursor);
    span first = undecided_from(request.scan.from);
    scan_request scan = request.scan;
    bool adjoins = false;
    for (std::size_t *row = slots, limit = nowhere;;) {
        setting.record_in(slots != nullptr ? row : nullptr);
        const span found = search.find(scan, limit, adjoins && scan.from <= limit);
        if (limit == nowhere) first = found;
        if (limit != nowhere && !is_decided(found)) request.more->resumes_at = found.start;
        if (found.end == nowhere || request.more == nullptr) return first;
        if (limit != nowhere) request.more->push(found);
        if ((row = request.more->next_row()) == nullptr) return first;
        limit = request.more->limit();
        adjoins = found.start == scan.from;
        scan = {found.end, found.start == found.end, false};
    }
}

} // namespace DTRE_NAMESPACE::detail
