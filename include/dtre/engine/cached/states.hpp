// A deterministic automaton that is filled in from a table of derived terms as texts ask, in memory of a fixed size. It
// serves a pattern whose whole automaton would be too large for the compiler.
//
// A state is a list of terms in order of preference, and its cells are those of groups/trail.hpp. So the states that
// have found where a match ends can also tell where its groups are. To follow all starts at once, a list ends with a
// *seeker*: a term that stands for the matches still to start, and knows their context.
#pragma once

#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

struct state_cache {
    static constexpr std::uint32_t most_terms = 4096;
    static constexpr std::uint32_t most_words = 448 << 10;
    static constexpr std::uint32_t most_links = 48 << 10;
    static constexpr std::uint32_t buckets = 1024;

    std::uint32_t words_used;
    std::uint32_t links_used;
    std::uint32_t missed;            ///< Units of text that were left to another engine since it became full.
    std::uint32_t round;             ///< What `seen` holds for a term that the transition in hand has reached.
    std::uint32_t heads[buckets];    ///< Of the chains of states with one hash.
    std::uint32_t alone[most_terms]; ///< The state that has just this term, once it is known.
    std::uint32_t seen[most_terms];
    std::uint32_t words[most_words]; ///< A state is its terms, their number, the next in its chain, and then its row.
    trail_link<std::uint32_t> links[most_links];

    void clear() {
        words_used = 1;
        links_used = idle_links + 1;
        round = missed = 0;
        for (std::uint32_t& head : heads) head = 0;
        for (std::uint32_t term = 0; term < most_terms; ++term) alone[term] = seen[term] = 0;
    }
};

/// Which match the states are after.
enum class cached_goal : std::uint8_t {
    preferred, ///< A match cuts off the terms that come after it. No term may wait for a lookahead.
    known_end, ///< Any match may be the one. Those that would have to wait for a lookahead are left out.
};

/// Once the cache is full it gives up, and every new transition is dead.
class cached_states {
public:
    using index = std::uint32_t;

    /// The table has so many `terms`. With its contexts, those must not be more than the cache allows.
    cached_states(const nfa_table& nfa, std::uint32_t terms, state_cache& cache, cached_goal goal)
        : nfa_(nfa), cache_(cache), first_seeker_(terms), goal_(goal) {}

    /// If so, no answer since it was made means anything.
    [[nodiscard]] bool has_given_up() const { return given_up_; }

    [[nodiscard]] std::uint32_t reach() const { return nfa_.reach(); }
    [[nodiscard]] std::uint32_t next_context(std::uint32_t k, std::uint32_t c) const { return nfa_.next_context(k, c); }

    /// For the matches that start right here,
    DTRE_INLINE index entry(std::uint32_t context, bool not_empty) { return alone(nfa_.entry(context, not_empty)); }

    /// and for those that start here or later.
    DTRE_INLINE index seeking_entry(std::uint32_t context) { return alone(first_seeker_ + context); }

    // For the trail.

    DTRE_INLINE const index* column(std::size_t& state, std::size_t c) {
        const index* const cells = pinned(cache_.words + cells_per_class * c);
        if (state != 0 && (cells[state + trail_cell::links] != 0 || add_cell(state, c) != finished)) [[likely]]
            return cells;
        state = 0;
        return dead_cells;
    }
    [[nodiscard]] const trail_link<index>* links() const { return cache_.links; }
    [[nodiscard]] const index* slots() const { return nfa_.slots; }

    // For a scan, whose states have what it needs to know of them in their top bits.

    DTRE_INLINE std::size_t next(std::size_t state, std::size_t c) {
        if (state == 0) return finished;
        const index known = pinned(cache_.words + cells_per_class * c + scan_cell)[state & row_mask];
        if (known != 0) [[likely]]
            return known;
        return add_cell(state & row_mask, c);
    }

    static index attention(bool to_marks, bool to_idle) {
        return finished | (to_marks ? marked : 0) | (to_idle ? idle : 0);
    }
    static bool is_ordinary(std::size_t state, index attention) { return (state & attention) == 0; }
    static bool is_dead(std::size_t state) { return state == finished; }
    static bool is_marked(std::size_t state) { return (state & marked) != 0; }
    static bool is_finished(std::size_t state) { return (state & finished) != 0; }
    static bool is_idle(std::size_t state) { return (state & idle) != 0; }
    static bool is_looping(std::size_t /*state*/) { return false; }
    static simd::byte_ranges loop(std::size_t /*state*/) { return {}; }

private:
    static constexpr index finished = 1U << 31;
    static constexpr index marked = 1U << 30;
    static constexpr index idle = 1U << 29;
    static constexpr index row_mask = idle - 1;
    static constexpr index scan_cell = trail_cell::count; // This and the links are zero until the transition is known.
    static constexpr index cells_per_class = scan_cell + 1;
    static constexpr index dead_cells[trail_cell::count]{};

    // A transition that is being made.
    struct step {
        index count; // Of its new terms and links.
        bool ends;
        trail_link<index> ending;
    };

    const nfa_table& nfa_;
    state_cache& cache_;
    index first_seeker_;
    cached_goal goal_;
    bool given_up_ = false;

    DTRE_INLINE index alone(index term) {
        return cache_.alone[term] != 0 || term == match_state ? cache_.alone[term] : add_entry(term);
    }

    [[nodiscard]] index count_of(index state) const { return cache_.words[state - 2]; }
    [[nodiscard]] const index* terms_of(index state) const { return cache_.words + (state - 2 - count_of(state)); }

    [[nodiscard]] index* new_terms() const { return cache_.words + cache_.words_used; }
    [[nodiscard]] trail_link<index>* new_links() const { return cache_.links + cache_.links_used; }

    bool has_room() {
        constexpr index terms = state_cache::most_terms;
        given_up_ = cache_.words_used + terms + 2 + cells_per_class * nfa_.classes > state_cache::most_words ||
                    cache_.links_used + terms + 1 > state_cache::most_links;
        return !given_up_;
    }

    DTRE_OUTLINE index add_entry(index term) {
        if (!has_room()) return 0;
        new_terms()[0] = term;
        return cache_.alone[term] = close(1);
    }

    // Returns the state for a scan.
    DTRE_OUTLINE index add_cell(std::size_t row, std::size_t letter_class) {
        if (!has_room()) return finished;
        const auto state = static_cast<index>(row);
        const auto c = static_cast<index>(letter_class);
        index* const cell = cache_.words + (state + cells_per_class * c);
        step made{};
        ++cache_.round;
        for (index from = 0; from < count_of(state) && !is_cut_off(made); ++from) {
            const index term = terms_of(state)[from];
            const bool seeks = term >= first_seeker_;
            follow(seeks ? nfa_.entry(term - first_seeker_, false) : term, from, c, made);
            if (seeks && !made.ends)
                new_terms()[made.count++] = reach() != 0 ? first_seeker_ + next_context(term - first_seeker_, c) : term;
        }
        // No trail leads through a seeker, so its links need no room.
        const bool has_trail = terms_of(state)[count_of(state) - 1] < first_seeker_;
        const bool has_links = has_trail && !are_idle(new_links(), made.count);
        cell[trail_cell::links] =
            has_links ? std::exchange(cache_.links_used, cache_.links_used + made.count) : idle_links;
        if (has_trail && made.ends) cache_.links[cell[trail_cell::ending] = cache_.links_used++] = made.ending;
        const index kind = made.count == 0 ? finished : new_terms()[0] >= first_seeker_ ? idle : 0;
        cell[trail_cell::next] = made.count != 0 ? close(made.count) : 0;
        return cell[scan_cell] = cell[trail_cell::next] | kind | (made.ends ? marked : 0);
    }

    [[nodiscard]] bool is_cut_off(const step& made) const { return made.ends && goal_ == cached_goal::preferred; }

    // The first way to a term is the preferred one.
    void follow(index term, index from, index c, step& made) {
        const slice edges = term != match_state ? nfa_.edges(term, c / 64) : slice{0, 0};
        for (index i = edges.first; i < edges.last && !is_cut_off(made); ++i) {
            const nfa_edge& edge = nfa_.edge(i);
            if ((edge.labels >> c % 64 & 1) == 0 || cache_.seen[edge.target] == cache_.round) continue;
            cache_.seen[edge.target] = cache_.round;
            if (edge.target == match_state) {
                made.ends = true;
                made.ending = {from, edge.tags};
            } else if (!nfa_.is_settling(edge.target)) {
                new_links()[made.count] = {from, edge.tags};
                new_terms()[made.count++] = edge.target;
            }
        }
    }

    // The state of the first few new terms.
    index close(index count) {
        const index* const terms = new_terms();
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
        cache_.words_used = state + cells_per_class * nfa_.classes;
        for (index i = state; i < cache_.words_used; ++i) cache_.words[i] = 0;
        return head = state;
    }
};

} // namespace DTRE_NAMESPACE::detail
