// Everything of a run-time pattern that changes as it is used. One thread has a cache at a time. Each automaton is made
// when it is first needed.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/groups/mask_search.hpp>
#include <dtre/engine/search/thread_space.hpp>
#include <dtre/lazy/dfa.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/lazy/trail.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <memory>

namespace DTRE_NAMESPACE::detail {

class lazy_cache {
public:
    thread_space<on_heap, most_slots_per_pass> space;
    ghost_list<on_heap> ghosts;

    /// There are at most seven automata, and buffers take up to half as much again as they hold.
    lazy_cache(const parsed_pattern<on_heap>& pattern, std::size_t bytes) : pattern_(pattern), share_(bytes / 11) {}

    /// `what` is `whole`, `prefix`, `search` or `backward`.
    DTRE_INLINE lazy_dfa& dfa(purpose what) { return made(dfas_[static_cast<std::size_t>(what)], what); }

    /// `what` is `groups` or `prefix`.
    lazy_nfa& nfa(purpose what) { return made(nfas_[what == purpose::groups ? 0 : 1], what); }

    /// Null once it has outgrown its share. That is for good, as the next would soon do the same.
    DTRE_INLINE lazy_trail* trail() {
        if (trail_ && trail_->has_given_up()) [[unlikely]] {
            trail_.reset();
            has_trail_ = false;
        }
        return has_trail_ ? &made(trail_, purpose::groups) : nullptr;
    }

private:
    const parsed_pattern<on_heap>& pattern_;
    std::size_t share_;
    std::unique_ptr<lazy_dfa> dfas_[static_cast<std::size_t>(purpose::backward) + 1];
    std::unique_ptr<lazy_nfa> nfas_[2];
    std::unique_ptr<lazy_trail> trail_;
    bool has_trail_ = true;

    template <class Automaton>
    DTRE_INLINE Automaton& made(std::unique_ptr<Automaton>& automaton, purpose what) {
        if (!automaton) [[unlikely]]
            make(automaton, what);
        return *automaton;
    }

    template <class Automaton>
    DTRE_OUTLINE void make(std::unique_ptr<Automaton>& automaton, purpose what) {
        automaton = std::make_unique<Automaton>(pattern_, what, share_);
    }
};

/// A walk through a text keeps a cache to itself for as long as it has ghosts in it. A copy starts without them.
struct kept_cache {
    std::unique_ptr<lazy_cache> cache;
    noted_word word;

    kept_cache() = default;
    kept_cache(const kept_cache& /*other*/) {}
    kept_cache(kept_cache&&) noexcept = default;
    kept_cache& operator=(kept_cache other) noexcept {
        cache.swap(other.cache);
        word = other.word;
        return *this;
    }
    ~kept_cache() = default;
};

} // namespace DTRE_NAMESPACE::detail
