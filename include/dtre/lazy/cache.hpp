// Everything of a run-time pattern that changes as it is used. One thread has a cache at a time. Each automaton is made
// when it is first needed.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/bitstreams/search.hpp>
#include <dtre/engine/search/pike_memory.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/backtracking.hpp>
#include <dtre/lazy/bitstreams.hpp>
#include <dtre/lazy/dfa.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>

namespace DTRE_NAMESPACE::detail {

class lazy_cache {
public:
    pike_memory<on_heap, tuning::most_slots_per_pass> pike;
    pike_memo<on_heap> memo;

    /// Set while a walk keeps it, which may be for longer than the pattern lives.
    std::shared_ptr<pool<lazy_cache>> lender;

    /// `has_rival` is as for `heap_store`.
    lazy_cache(const parsed_pattern<on_heap>& pattern, std::size_t share, bool has_rival)
        : pattern_(pattern), share_(share), has_rival_(has_rival) {}

    /// There are at most eight automata, and buffers take up to half as much again as they hold.
    static std::size_t share_of(std::size_t bytes) { return bytes / 12; }

    /// `what` is `whole`, `prefix` or `backward`. A whole match has nothing to give way to.
    DTRE_INLINE heap_dfa& dfa(purpose what, match_starts starts = match_starts::here) {
        const std::size_t i = what == purpose::whole ? 0 : what == purpose::prefix ? 1 : 2;
        if (!dfas_[i]) [[unlikely]]
            make(dfas_[i], what, what != purpose::whole && has_rival_);
        return dfas_[i]->reopen(starts);
    }

    /// For these two, `what` is `groups` or `prefix`.
    DTRE_INLINE heap_tagged_dfa& tagged(purpose what) {
        std::unique_ptr<heap_tagged_dfa>& dfa = tagged_[what == purpose::groups ? 0 : 1];
        if (!dfa) [[unlikely]]
            make(dfa, what, has_rival_);
        return dfa->reopen(match_starts::here);
    }

    DTRE_OUTLINE lazy_nfa& nfa(purpose what) {
        std::unique_ptr<lazy_nfa>& nfa = nfas_[what == purpose::groups ? 0 : 1];
        if (!nfa) nfa = std::make_unique<lazy_nfa>(pattern_, what, share_);
        return *nfa;
    }

    /// `slots` may be null, and `end` is as for `bitstream_window`.
    template <letter_reader Reader, class Unit>
    DTRE_INLINE span search_by_bitstreams(const bitstream_program& program, const Reader& reader, subject<Unit> text,
                                          std::size_t end, const search_plan& plan, scan_request request,
                                          filter_cursor& cursor, std::size_t* slots) {
        const auto notes = larger<std::uint32_t>(usual_search_room.notes, 2U * program.shape.masks);
        if (!window_ || window_->of.note_count != notes) [[unlikely]]
            make_window(notes);
        return search_by_interpreter(program, reader, text, end, plan, request, cursor, *window_,
                                     slots != nullptr ? slots : unwanted_slots_.at);
    }

    /// Goes on from a match that the last call has found.
    template <letter_reader Reader, class Unit>
    DTRE_INLINE void queue_by_bitstreams(const bitstream_program& program, const Reader& reader, subject<Unit> text,
                                         span last, match_queue& more, bool with_groups) {
        queue_by_interpreter<heap_search_room, Reader, Unit>({program, interpret_word, reader, text, nowhere, *window_},
                                                             last, more, with_groups ? nullptr : unwanted_slots_.at);
    }

    /// The memo of the backtracker is too large to copy, so the copies of a walk take turns with it.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE span search_with_memo(const backtracking_program& program, const Reader& reader, subject<Unit> text,
                                       const backtracking_request& request, search_progress& progress,
                                       std::size_t* slots) {
        if (!outcomes_) outcomes_ = std::make_shared<pool<backtracking_memo>>();
        std::unique_ptr<backtracking_memo> known = outcomes_->take();
        if (!known) known = std::make_unique<backtracking_memo>(pattern_.parser.reach);
        const span found = detail::search_with_memo(program, reader, text, request, nowhere, progress, *known, slots);
        outcomes_->give(std::move(known));
        return found;
    }

    [[nodiscard]] bool knows_text() const { return has_window() || has_memo() || outcomes_; }

    /// Drops what holds only for the text in hand.
    DTRE_INLINE void forget_text() noexcept {
        memo.known.size = 0;
        memo.behind = {};
        if (window_) window_->at = {};
        outcomes_.reset();
    }

    /// Another cache that knows as much of the text in hand, for a copy of a walk. Null if there is nothing to know.
    [[nodiscard]] std::unique_ptr<lazy_cache> copy_for_walk() const {
        if (!knows_text()) return nullptr;
        std::unique_ptr<lazy_cache> copy = lender->take();
        if (!copy) copy = std::make_unique<lazy_cache>(pattern_, share_, has_rival_);
        if (has_window()) copy->make_window(window_->of.note_count) = *window_;
        if (has_memo()) copy->adopt_memo(*this);
        copy->outcomes_ = outcomes_;
        copy->lender = lender;
        return copy;
    }

private:
    const parsed_pattern<on_heap>& pattern_;
    std::size_t share_;
    bool has_rival_;
    std::unique_ptr<heap_dfa> dfas_[3];
    std::unique_ptr<heap_tagged_dfa> tagged_[2];
    std::unique_ptr<lazy_nfa> nfas_[2];
    std::unique_ptr<window_memory<heap_search_room>> window_;
    std::shared_ptr<pool<backtracking_memo>> outcomes_;
    buffer<std::size_t, on_heap> unwanted_slots_;

    [[nodiscard]] bool has_memo() const {
        return memo.known.size != 0 || (memo.behind.position != 0 && pattern_.parser.reach == unbounded);
    }
    [[nodiscard]] bool has_window() const { return window_ && window_->at.first_word != nowhere; }

    template <class Dfa>
    DTRE_OUTLINE void make(std::unique_ptr<Dfa>& dfa, purpose what, bool has_rival) {
        dfa = std::make_unique<Dfa>(match_starts::here, pattern_, what, share_, has_rival);
    }

    DTRE_OUTLINE window_memory<heap_search_room>& make_window(std::uint32_t notes) {
        unwanted_slots_.extend(2 * pattern_.parser.groups.count + 2);
        if (!window_) window_ = std::make_unique<window_memory<heap_search_room>>();
        window_->of.make_room(notes);
        return *window_;
    }

    void adopt_memo(const lazy_cache& other) {
        memo = other.memo;
        for (std::uint32_t i = 0; i < memo.known.size; ++i) memo.known.at[i] /= 2;
        nfa(purpose::prefix).adopt(*other.nfas_[1], memo.known, memo.behind.context);
        for (std::uint32_t i = 0; i < memo.known.size; ++i)
            memo.known.at[i] = 2 * memo.known.at[i] + other.memo.known.at[i] % 2;
    }
};

} // namespace DTRE_NAMESPACE::detail
