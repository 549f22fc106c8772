// The calls on an expression that was read at run time. Each does what its plan can do at once, and leaves the rest to
// the driver.
#pragma once

#include <dtre/engine/driver/driver.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/backward_captures.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/lazy/call_plan.hpp>
#include <dtre/lazy/engines.hpp>
#include <dtre/lazy/parts.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// `Unit` is `char`, `char16_t`, `char32_t` or `wchar_t`, and is wide exactly if the program's letters are.
class lazy_program : public lazy_parts {
public:
    static constexpr bool may_look_behind = true;
    static constexpr bool may_look_ahead = true;

    using lazy_parts::lazy_parts;

    /// False if a call for the groups of a match from the start of the text would return at once.
    template <class Unit>
    [[nodiscard]] bool may_match(question asked, subject<Unit> text) const {
        const call_plan& call = this->call(asked, true);
        return !call.refuses(text, 0) && call.probe(text).bits != 0;
    }

    /// The match, if the whole text is one. Fills in `slots`, whatever they held.
    template <class Unit>
    DTRE_INLINE span match(subject<Unit> text, std::size_t* slots) const {
        const call_plan& call = this->call(question::whole, true);
        return call.refuses(text, 0) ? span{} : match(call, text, slots);
    }

    /// A search from the start that leaves nothing to the next. `slots` is null if the groups are not wanted.
    template <question Asked, class Unit>
    DTRE_INLINE span find_first(subject<Unit> text, std::size_t* slots) const {
        const call_plan& call = this->call(Asked, Asked != question::contains && slots != nullptr);
        if (call.refuses(text, 0)) return {};
        const simd::block hits = call.probe(text);
        if (hits.bits == 0) return {};
        if (!call.has_groups) slots = nullptr;
        span found = undecided_from(0);
        const bool is_line = text.size <= tuning::longest_line && !call.engines.has(engine_id::whole_text);
        if (is_line && call.backtracks() && call.is_anchored)
            found = call.attempt(text, nowhere, slots);
        else if constexpr (sizeof(Unit) == 1 && Asked != question::starts_with)
            if (is_line && call.backtracks()) found = call.search_line(text, hits, slots);
        return is_decided(found) ? found : find_first(Asked, call, text, found.start, slots);
    }

    /// `cache` may be null if no other search will follow.
    template <class Unit>
    DTRE_INLINE span find(question asked, subject<Unit> text, scan_request request, search_progress& progress,
                          kept_cache* cache, std::size_t* slots) const {
        if (cache != nullptr && request.from < cache->word.horizon && !request.not_empty) {
            // Dense matches mostly lie in the word that the last short search has left.
            const span found =
                bitstreams.of(match_end::open).searcher().find_in(cache->word, text, plan(asked), request.from, slots);
            if (is_decided(found)) return found;
            request.move_to(found.start);
            cache->word.horizon = 0;
        }
        const call_plan& call = this->call(asked, slots != nullptr, request.from != 0);
        if (call.refuses(text, request.from) || (request.from == 0 && call.probe(text).bits == 0)) return {};
        return find(asked, call, text, request, progress, cache, call.has_groups ? slots : nullptr);
    }

    /// Fills in `slots` for a match that is known to end at `end`, and to start so many `letters` before or with the
    /// text.
    template <class Unit>
    void capture_before(subject<Unit> text, std::size_t end, std::size_t letters, std::size_t* slots) const {
        reader().with<Unit>([&]<class Reader>(const Reader& read) {
            if (pattern().is_mirrored) return capture_mirrored(mirrored_text(read, text), text.size, end, slots);
            cache_loan loan(*this, nullptr);
            const lazy_engines<Reader, Unit> program{*this, call(question::groups, true).engines, nullptr, read, loan};
            driver<lazy_engines<Reader, Unit>, Unit>{program, text, slots}.capture(
                {step_back(read, text, end, letters), end});
            loan.end(false);
        });
    }

    template <class Unit>
    void capture_from(subject<Unit> text, std::size_t start, search_progress& progress, std::size_t* slots) const {
        find(question::starts_with, text, {start, false, false}, progress, nullptr, slots);
    }

private:
    static constexpr engine_set by_dfa = engine_set::of(engine_id::whole_dfa);

    template <std::derived_from<mirrored_letters> Letters>
    void capture_mirrored(const Letters& letters, std::size_t size, std::size_t end, std::size_t* slots) const {
        cache_loan loan(*this, nullptr);
        capture_backward(loan.get().nfa(purpose::groups), letters, size, end, loan.get().pike, slots, groups());
        loan.end(false);
    }

    // Most texts are short, so the usual first engines get code with nothing else in it.
    template <class Unit>
    DTRE_INLINE span match(const call_plan& call, subject<Unit> text, std::size_t* slots) const {
        if (text.size >= call.shortest_backtracked && call.backtracks())
            if (const span found = call.attempt(text, text.size, call.has_groups ? slots : nullptr); is_decided(found))
                return found;
        if (call.bitstreams != nullptr && call.bitstreams->suits(text.size))
            return whole_span(call.match_by_bitstreams(text, slots), text.size);
        if (call.engines == by_dfa) return match_with<by_dfa>(call, text, slots);
        return match_with<late_engines>(call, text, slots);
    }

    template <engine_set Built, class Unit>
    DTRE_OUTLINE span match_with(const call_plan& call, subject<Unit> text, std::size_t* slots) const {
        if constexpr (Built != by_dfa) forget_groups(slots, groups());
        return call.reader->with<Unit>([&]<class Reader>(const Reader& letters) DTRE_INLINE_LAMBDA {
            cache_loan loan(*this, nullptr);
            const lazy_engines<Reader, Unit, Built> program{*this, call.engines, nullptr, letters, loan};
            const bool found = driver<lazy_engines<Reader, Unit, Built>, Unit>{program, text, slots}.matches();
            loan.end(false);
            return whole_span(found, text.size);
        });
    }

    // On a line, the backtracker has had its turn before the DFAs.
    template <class Unit>
    DTRE_OUTLINE span find_first(question asked, const call_plan& call, subject<Unit> text, std::size_t from,
                                 std::size_t* slots) const {
        search_progress progress;
        if (sizeof(Unit) == 1 && text.size <= tuning::longest_line && call.program != nullptr)
            progress.backtracking.leave_to_dfas();
        return find(asked, call, text, {from, false, asked == question::contains}, progress, nullptr, slots);
    }

    template <class Unit>
    DTRE_OUTLINE span find(question asked, const call_plan& call, subject<Unit> text, scan_request request,
                           search_progress& progress, kept_cache* cache, std::size_t* slots) const {
        const search_plan& plan = this->plan(asked, call, text.size);
        if (text.size <= tuning::longest_line && call.setbacks.is_too_high()) progress.backtracking.leave_to_dfas();
        if constexpr (sizeof(Unit) == 1)
            if (call.engines.has_any(direct_engines) && slots == nullptr) {
                if (cache != nullptr) cache->direct = &plan;
                return search_directly(plan, text, request.from, progress);
            }
        if (call.engines.has(engine_id::whole_text))
            return request.from == 0 && !request.not_empty ? match(call, text, slots) : span{};
        return reader().with<Unit>([&](const auto& letters) DTRE_INLINE_LAMBDA {
            return find_with(letters, call.engines, plan, text, request, progress, cache, slots);
        });
    }

    // The driver would begin with the backtracker too, but only after it has made room for all its other engines.
    template <letter_reader Reader, class Unit>
    DTRE_INLINE span find_with(const Reader& letters, engine_set chosen, const search_plan& plan, subject<Unit> text,
                               scan_request request, search_progress& progress, kept_cache* cache,
                               std::size_t* slots) const {
        if (cache != nullptr && cache->queue.resumes_at > request.from) request.move_to(cache->queue.resumes_at);
        const bool queues = cache != nullptr && cache->may_queue && !plan.anchored &&
                            cache->queue.open(request.from, slots != nullptr ? groups() : 0);
        cache_loan loan(*this, cache);
        const lazy_engines<Reader, Unit> program{*this, chosen, &plan, letters, loan, queues ? &cache->queue : nullptr};
        const span found = driver<lazy_engines<Reader, Unit>, Unit>{program, text, slots}.find_early(request, progress);
        if (is_decided(found)) return found;
        return find_by_automata(letters, chosen, plan, text, request.moved_to(found.start), progress, cache,
                                program.more, slots);
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE span find_by_automata(const Reader& letters, engine_set chosen, const search_plan& plan,
                                       subject<Unit> text, scan_request request, search_progress& progress,
                                       kept_cache* cache, match_queue* more, std::size_t* slots) const {
        cache_loan loan(*this, cache);
        if (slots != nullptr) forget_groups(slots, groups());
        const lazy_engines<Reader, Unit> program{*this, chosen, &plan, letters, loan, more};
        const span found =
            driver<lazy_engines<Reader, Unit>, Unit>{program, text, slots}.find_late(request, progress, cache);
        loan.end(found.end != nowhere);
        return found;
    }
};

} // namespace DTRE_NAMESPACE::detail
