// The program that the driver runs for an expression that was read at run time. Each call that needs a cache borrows
// one. If the call ends in an exception, such as for want of memory, that cache is not given back.
#pragma once

#include <dtre/engine/driver/driver.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/pike_vm.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/parts.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The cache of one call. Where engines that never change are enough, none is borrowed.
class cache_loan {
public:
    /// `kept` is null unless the call is part of a walk.
    DTRE_INLINE cache_loan(const lazy_parts& parts, kept_cache* kept) : parts_(parts), kept_(kept) {}

    DTRE_INLINE lazy_cache& get() {
        if (!cache_ && kept_ != nullptr) cache_.reset(std::exchange(kept_->cache, nullptr));
        if (!cache_) cache_ = parts_.borrow();
        return *cache_;
    }

    /// A walk keeps its cache for as long as it `goes_on`.
    DTRE_INLINE void end(bool goes_on) {
        if (!cache_) return;
        if (kept_ != nullptr && goes_on) {
            if (!cache_->lender) cache_->lender = parts_.caches;
            kept_->cache = cache_.release();
            return;
        }
        if (kept_ != nullptr) cache_->lender.reset();
        cache_->forget_text();
        parts_.caches->give(std::move(cache_));
    }

private:
    const lazy_parts& parts_;
    kept_cache* kept_;
    std::unique_ptr<lazy_cache> cache_;
};

template <letter_reader Reader>
struct lazy_dfas {
    static constexpr engine_set built =
        engine_set::between(engine_id::attempts_at_hits, engine_id::pike_search) - engine_set::of(engine_id::approach);

    const search_plan& plan;
    Reader reader;
    lazy_cache& cache;
    engine_set engines;
    match_queue* more; ///< Null if there are groups to find.

    [[nodiscard]] DTRE_INLINE bool uses(engine_id engine) const { return engines.has(engine); }
    [[nodiscard]] DTRE_INLINE heap_dfa& anchored() const { return cache.dfa(purpose::prefix); }
    [[nodiscard]] DTRE_INLINE heap_dfa& backward() const { return cache.dfa(purpose::backward); }
    [[nodiscard]] DTRE_INLINE heap_dfa& forward() const {
        return cache.dfa(purpose::prefix, plan.anchored ? match_starts::here : match_starts::anywhere);
    }
};

template <letter_reader Reader, class Unit>
DTRE_OUTLINE void queue_by_dfa(const lazy_dfas<Reader>& tables, subject<Unit> text, span last,
                               search_progress& progress) {
    dfa_search<lazy_dfas<Reader>, Unit>{tables, text, progress}.find_more(last, *tables.more);
}

/// The driver calls this overload for a run-time pattern. Inlined beside all its other engines, the scans would not get
/// registers for their loops.
template <letter_reader Reader, class Unit>
DTRE_OUTLINE span search_by_dfa(const lazy_dfas<Reader>& tables, subject<Unit> text, scan_request request,
                                search_progress& progress) {
    const span found = dfa_search<lazy_dfas<Reader>, Unit>{tables, text, progress}.find(request);
    if (tables.more != nullptr && found.end != nowhere) queue_by_dfa(tables, text, found, progress);
    return found;
}

struct lazy_tagged_source {
    heap_tagged_dfa& dfa;

    [[nodiscard]] DTRE_INLINE heap_tagged_dfa& open() const { return dfa; }
};

/// A `call_plan` runs the others by itself, for a whole text.
inline constexpr engine_set late_engines =
    all_engines - engine_set::of(engine_id::backtracking, engine_id::one_pass, engine_id::short_bitstreams);

/// The engines of one call. A driver that has only a few `Built` is a shorter way to them.
template <letter_reader Reader, class Unit, engine_set Built = all_engines>
struct lazy_engines {
    static constexpr engine_set built = Built - engine_set::of(engine_id::whole_text, engine_id::bit_parallel_nfa) -
                                        (sizeof(Unit) != 1 ? direct_engines : engine_set{});

    const lazy_parts& parts;
    engine_set engines;
    const search_plan* search;
    const Reader& letters;
    cache_loan& loan;
    match_queue* more = nullptr;

    [[nodiscard]] DTRE_INLINE bool uses(engine_id engine) const {
        if (Built == engine_set::of(engine)) return true;
        if (engine == engine_id::bitstream_search) return engines.has(engine) && open().is_possible();
        if (engine == engine_id::long_bitstreams) return engines.has(engine) && known().is_possible();
        if (engine == engine_id::backtracking) return engines.has(engine) && backtracking().is_possible();
        return engines.has(engine);
    }

    [[nodiscard]] DTRE_INLINE match_queue* queue() const { return more; }
    [[nodiscard]] DTRE_INLINE std::size_t bitstream_price() const {
        return may_use(engine_id::bitstream_search) ? parts.bitstreams.price() : 0;
    }
    [[nodiscard]] DTRE_INLINE bool may_use(engine_id engine) const { return engines.has(engine); }
    [[nodiscard]] DTRE_INLINE bool is_anchored() const { return search->anchored; }
    [[nodiscard]] DTRE_INLINE interpreted_instructions<> instructions() const { return {backtracking().program()}; }
    [[nodiscard]] DTRE_INLINE bool uses_dfas() const { return engines.has(engine_id::lazy_dfa); }
    [[nodiscard]] DTRE_INLINE std::uint32_t groups() const { return parts.groups(); }
    [[nodiscard]] DTRE_INLINE const Reader& reader() const { return letters; }
    [[nodiscard]] DTRE_INLINE const search_plan& plan() const { return *search; }
    [[nodiscard]] DTRE_INLINE lazy_dfas<Reader> dfas() const {
        const bool queues = more != nullptr && !more->has_groups() && engines.has(engine_id::forward_scan);
        return {plan(), letters, loan.get(), engines, queues ? more : nullptr};
    }

    [[nodiscard]] DTRE_INLINE lazy_tagged_source tagged() const {
        return {loan.get().tagged(engines.has(engine_id::tagged_prefix) ? purpose::prefix : purpose::groups)};
    }

    [[nodiscard]] DTRE_INLINE bool accepts(subject<Unit> text) const {
        heap_dfa& dfa = loan.get().dfa(purpose::whole);
        return heap_dfa::is_marked(
            dfa.next(run_through(dfa, letters, text, dfa.entry(no_context, false)), edge_of_text));
    }

    DTRE_INLINE bool match_by_long_bitstreams(subject<Unit> text, std::size_t* slots) const {
        filter_cursor unused;
        return loan.get()
                   .search_by_bitstreams(known().program(), letters, text, text.size, parts.plan(question::starts_with),
                                         {0, false, groups() == 0}, unused, slots)
                   .end != nowhere;
    }

    DTRE_INLINE bool capture_by_bitstreams(subject<Unit> text, span where, std::size_t* slots) const {
        open().capture(letters, text, where, slots);
        return true;
    }

    DTRE_INLINE void capture_by_pike_vm(subject<Unit> text, span where, std::size_t* slots,
                                        std::uint32_t first_slot) const {
        lazy_cache& cache = loan.get();
        detail::capture_by_pike_vm(cache.nfa(purpose::groups), letters, text, where, cache.pike, slots, first_slot,
                                   groups());
    }

    DTRE_INLINE span search_by_short_bitstreams(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                                kept_cache* kept, std::size_t* slots) const {
        noted_word own;
        return open().searcher().find(letters, text, plan(), request, cursor, kept != nullptr ? kept->word : own,
                                      slots);
    }

    DTRE_INLINE span search_by_bitstreams(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                          kept_cache* /*kept*/, std::size_t* slots) const {
        lazy_cache& cache = loan.get();
        const span found =
            cache.search_by_bitstreams(open().program(), letters, text, nowhere, plan(), request, cursor, slots);
        if (more != nullptr && found.end != nowhere)
            cache.queue_by_bitstreams(open().program(), letters, text, found, *more, slots != nullptr);
        return found;
    }

    DTRE_INLINE span search_by_pike_vm(subject<Unit> text, scan_request request, search_progress& progress,
                                       kept_cache* kept, std::size_t* slots) const {
        lazy_cache& cache = loan.get();
        return detail::search_by_pike_vm(cache.nfa(purpose::prefix), letters, text, plan(), request, progress,
                                         cache.pike, kept != nullptr ? &cache.memo : nullptr, slots);
    }

    DTRE_INLINE span search_with_memo(subject<Unit> text, scan_request request, search_progress& progress,
                                      std::size_t* slots) const {
        return loan.get().search_with_memo(parts.backtracking(backtracking_use::memo).program(), letters, text,
                                           backtracking_request::to_search(plan(), request), progress, slots);
    }

    /// What fails depends on where the match must end, so this has a memo of its own.
    DTRE_OUTLINE bool capture_with_memo(subject<Unit> text, span where, std::size_t* slots) const {
        backtracking_memo memo(parts.pattern().parser.reach);
        search_progress progress;
        return detail::search_with_memo(parts.backtracking(backtracking_use::memo).program(), letters, text,
                                        {{where.start, false, false}, nullptr}, where.end, progress, memo, slots)
                   .end != nowhere;
    }

private:
    [[nodiscard]] DTRE_INLINE const heap_backtracking& backtracking() const {
        return parts.backtracking(backtracking_use::search);
    }
    [[nodiscard]] DTRE_INLINE const heap_bitstreams& open() const { return parts.bitstreams.of(match_end::open); }
    [[nodiscard]] DTRE_INLINE const heap_bitstreams& known() const { return parts.bitstreams.of(match_end::known); }
};

} // namespace DTRE_NAMESPACE::detail
