// Everything of a run-time pattern that changes as it is used. One thread has a cache at a time. Each automaton is made
// when it is first needed.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/search/thread_space.hpp>
#include <dtre/engine/sweep/sweep.hpp>
#include <dtre/lazy/dfa.hpp>
#include <dtre/lazy/masks.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/lazy/trail.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

class lazy_cache {
public:
    thread_space<on_heap, most_slots_per_pass> space;
    ghost_list<on_heap> ghosts;
    bool alarm = false;  ///< A table for a search keeps filling up, and the last answer means nothing.
    bool sweeps = false; ///< For that reason, masks have taken over.
    std::shared_ptr<pool<lazy_cache>>
        lender; ///< While a walk keeps it, which may be for longer than the pattern lives.

    lazy_cache(const parsed_pattern<on_heap>& pattern, std::size_t bytes)
        : pattern_(pattern), share_(share_of(bytes)) {}

    /// There are at most eight automata, and buffers take up to half as much again as they hold.
    static std::size_t share_of(std::size_t bytes) { return bytes / 12; }

    /// `what` is `whole`, `prefix`, `search` or `backward`.
    DTRE_INLINE lazy_dfa& dfa(purpose what) { return made(dfas_[static_cast<std::size_t>(what)], what); }

    /// `what` is `groups` or `prefix`.
    lazy_nfa& nfa(purpose what) { return made(nfas_[what == purpose::groups ? 0 : 1], what); }

    /// `what` is `groups` or `prefix`. Null once it has outgrown its share. That is for good, as the next would soon do
    /// the same.
    DTRE_INLINE lazy_trail* trail(purpose what) {
        const std::size_t i = what == purpose::groups ? 0 : 1;
        if (trails_[i] && trails_[i]->has_given_up()) [[unlikely]] {
            trails_[i].reset();
            has_trail_[i] = false;
        }
        return has_trail_[i] ? &made(trails_[i], what) : nullptr;
    }

    /// `slots` may be null, and `end` is as for `sweep_window`.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE span sweep_by(const mask_program& program, const Reader& reader, subject<Unit> text, std::size_t end,
                               const search_plan& plan, scan_request request, filter_cursor& cursor,
                               std::size_t* slots) {
        if (!swept_) [[unlikely]] {
            unwanted_slots_.extend(2 * program.shape.groups + 2U);
            swept_ = std::make_unique<sweep_memory<heap_sweep>>();
        }
        swept_->of.make_room(program.shape);
        return sweep<heap_sweep, Reader, Unit>{{program, interpret_word, reader, text, end, *swept_}}.find(
            program, plan, request, cursor, slots != nullptr ? slots : unwanted_slots_.at);
    }

    /// Drops what holds only for the text in hand.
    void forget_text() noexcept {
        ghosts.ghosts.size = 0;
        if (swept_) swept_->at = {};
    }

    DTRE_OUTLINE static void put_back(std::unique_ptr<lazy_cache> cache, pool<lazy_cache>& home) noexcept {
        const std::shared_ptr<pool<lazy_cache>> alive = std::move(cache->lender);
        cache->forget_text();
        home.give(std::move(cache));
    }

private:
    const parsed_pattern<on_heap>& pattern_;
    std::size_t share_;
    std::unique_ptr<lazy_dfa> dfas_[static_cast<std::size_t>(purpose::backward) + 1];
    std::unique_ptr<lazy_nfa> nfas_[2];
    std::unique_ptr<lazy_trail> trails_[2];
    std::unique_ptr<sweep_memory<heap_sweep>> swept_;
    buffer<std::size_t, on_heap> unwanted_slots_;
    bool has_trail_[2]{true, true};

    template <class Automaton>
    DTRE_INLINE Automaton& made(std::unique_ptr<Automaton>& automaton, purpose what) {
        if (!automaton) [[unlikely]]
            make(automaton, what);
        return *automaton;
    }

    template <class Automaton>
    DTRE_OUTLINE void make(std::unique_ptr<Automaton>& automaton, purpose what) {
        if constexpr (std::same_as<Automaton, lazy_dfa>)
            automaton = std::make_unique<lazy_dfa>(pattern_, what, share_, what != purpose::whole ? &alarm : nullptr);
        else
            automaton = std::make_unique<Automaton>(pattern_, what, share_);
    }
};

} // namespace DTRE_NAMESPACE::detail
