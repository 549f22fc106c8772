// The deterministic automaton of the matches that start at one place, filled in from a table of derived terms as texts
// ask, in memory of a fixed size. It serves a pattern whose whole automaton would be too large for the compiler.
//
// A state is a list of terms in order of preference, and its cells are those of groups/trail.hpp. So the states that
// have found where a match ends can also tell where its groups are.
#pragma once

#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct state_cache {
    static constexpr std::uint32_t most_terms = 4096;
    static constexpr std::uint32_t most_words = 384 << 10;
    static constexpr std::uint32_t most_links = 56 << 10;
    static constexpr std::uint32_t buckets = 1024;

    std::uint32_t words_used;
    std::uint32_t links_used;
    std::uint32_t round;             ///< What `seen` holds for a term that the transition in hand has reached.
    std::uint32_t heads[buckets];    ///< Of the chains of states with one hash.
    std::uint32_t alone[most_terms]; ///< The state that has just this term, once it is known.
    std::uint32_t seen[most_terms];
    std::uint32_t words[most_words]; ///< A state is its terms, their number, the next in its chain, and then its row.
    trail_link<std::uint32_t> links[most_links];

    void clear() {
        words_used = links_used = 1;
        round = 0;
        for (std::uint32_t& head : heads) head = 0;
        for (std::uint32_t term = 0; term < most_terms; ++term) alone[term] = seen[term] = 0;
    }
};

/// Once the cache is full it gives up, and every new transition is dead. No term may wait for a lookahead.
class cached_states {
public:
    using index = std::uint32_t;

    cached_states(const nfa_table& nfa, state_cache& cache) : nfa_(nfa), cache_(cache) {}

    /// If so, no answer since it was made means anything, and the cache has to be cleared.
    [[nodiscard]] bool has_given_up() const { return given_up_; }

    [[nodiscard]] std::uint32_t reach() const { return nfa_.reach(); }
    [[nodiscard]] std::uint32_t next_context(std::uint32_t k, std::uint32_t c) const { return nfa_.next_context(k, c); }

    DTRE_INLINE index entry(std::uint32_t context, bool not_empty) {
        const std::uint32_t term = nfa_.entry(context, not_empty);
        return cache_.alone[term] != 0 || term == match_state ? cache_.alone[term] : add_entry(term);
    }

    // For the trail.

    DTRE_INLINE const index* column(std::size_t& state, std::size_t c) {
        const index* const cells = pinned(cache_.words + trail_cell::count * c);
        if (state != 0 && cells[state + trail_cell::links] != 0) [[likely]]
            return cells;
        if (state != 0 && add_cell(static_cast<index>(state), static_cast<index>(c))) return cells;
        state = 0;
        return dead_cells;
    }
    [[nodiscard]] const trail_link<index>* links() const { return cache_.links; }
    [[nodiscard]] const index* slots() const { return nfa_.slots; }

    // For a scan, whose states have a mark in their top bit.

    DTRE_INLINE std::size_t next(std::size_t state, std::size_t c) {
        const index* const cells = column(state &= ~marked, c);
        return cells[state + trail_cell::next] | (cells[state + trail_cell::ending] != 0 ? marked : 0);
    }

    static bool attention(bool to_marks, bool /*to_idle*/) { return to_marks; }
    static bool is_ordinary(std::size_t state, bool to_marks) {
        return !is_finished(state) && !(to_marks && is_marked(state));
    }
    static bool is_dead(std::size_t state) { return state == 0; }
    static bool is_marked(std::size_t state) { return (state & marked) != 0; }
    static bool is_finished(std::size_t state) { return (state & ~marked) == 0; }
    static bool is_idle(std::size_t /*state*/) { return false; }
    static bool is_looping(std::size_t /*state*/) { return false; }
    static simd::byte_ranges loop(std::size_t /*state*/) { return {}; }

private:
    static constexpr std::size_t marked = std::size_t{1} << 31;
    static constexpr index dead_cells[trail_cell::count]{};

    const nfa_table& nfa_;
    state_cache& cache_;
    bool given_up_ = false;

    [[nodiscard]] index count_of(index state) const { return cache_.words[state - 2]; }
    [[nodiscard]] const index* terms_of(index state) const { return cache_.words + (state - 2 - count_of(state)); }

    bool has_room() {
        constexpr index terms = state_cache::most_terms;
        given_up_ = cache_.words_used + terms + 2 + trail_cell::count * nfa_.classes > state_cache::most_words ||
                    cache_.links_used + terms > state_cache::most_links;
        return !given_up_;
    }

    DTRE_OUTLINE index add_entry(index term) {
        if (!has_room()) return 0;
        cache_.words[cache_.words_used] = term;
        return cache_.alone[term] = close(1);
    }

    // The first way to a term is the preferred one, and a match cuts off all that come after it.
    DTRE_OUTLINE bool add_cell(index state, index c) {
        if (!has_room()) return false;
        index* const cell = cache_.words + (state + trail_cell::count * c);
        cell[trail_cell::links] = cache_.links_used;
        index count = 0;
        ++cache_.round;
        for (index from = 0; from < count_of(state) && cell[trail_cell::ending] == 0; ++from) {
            const slice edges = nfa_.edges(terms_of(state)[from], c / 64);
            for (index i = edges.first; i < edges.last && cell[trail_cell::ending] == 0; ++i) {
                const nfa_edge& edge = nfa_.edge(i);
                if ((edge.labels >> c % 64 & 1) == 0 || cache_.seen[edge.target] == cache_.round) continue;
                cache_.seen[edge.target] = cache_.round;
                if (edge.target == match_state)
                    cell[trail_cell::ending] = cache_.links_used;
                else
                    cache_.words[cache_.words_used + count++] = edge.target;
                cache_.links[cache_.links_used++] = {from, edge.tags};
            }
        }
        cell[trail_cell::next] = count != 0 ? close(count) : 0;
        return true;
    }

    // The state of the terms that have been written just past the words in use.
    index close(index count) {
        const index* const terms = cache_.words + cache_.words_used;
        index hash = 0;
        for (index i = 0; i < count; ++i) hash = (hash + terms[i]) * 0x9E3779B1U;
        index& head = cache_.heads[(hash >> 16) % state_cache::buckets];
        for (index state = head; state != 0; state = cache_.words[state - 1]) {
            index same = 0;
            while (same < count && count_of(state) == count && terms_of(state)[same] == terms[same]) ++same;
            if (same == count) return state;
        }
        const index state = cache_.words_used + count + 2;
        cache_.words[state - 2] = count;
        cache_.words[state - 1] = head;
        cache_.words_used = state + trail_cell::count * nfa_.classes;
        for (index i = state; i < cache_.words_used; ++i) cache_.words[i] = 0;
        return head = state;
    }
};

} // namespace DTRE_NAMESPACE::detail
