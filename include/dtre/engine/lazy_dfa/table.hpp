// A lazy DFA, as in RE2: a table that is filled in from an NFA, one transition at a time, as texts ask for them. At
// worst every letter costs one step of the subset construction, which is still linear in the text.
//
// Its memory is a *store* of words, on the heap (lazy/dfa.hpp) or in static memory (static_store.hpp). A state is
// where its row of cells starts, and the words before that say what it stands for:
//
//     terms | how many | mark | one for the store | row
//
// When the store is full it is emptied, and the scan goes on. But filling it again costs about as much as bitstreams
// take for as many units as it has bytes. So where they can take over, a full table *gives up* at the first transition
// that it lacks, and is emptied only once that much text has been left to them.
#pragma once

#include <dtre/automaton/subset_step.hpp>
#include <dtre/engine/groups/tagged_dfa.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// How far before its row a state has each of these.
namespace state_word {
inline constexpr std::uint32_t of_store = 1;
inline constexpr std::uint32_t mark = 2; ///< Tells states with the same terms apart: by their rules, or by their table.
inline constexpr std::uint32_t count = 3;
} // namespace state_word

/// New words are zero. The row at 0 is the dead state's. An index of 0 means that there was no room.
template <class Store>
concept state_store = non_deterministic<decltype(Store::nfa)> && requires(Store store, std::uint32_t number) {
    store.step.open();
    store.words()[store.add_words(number)];
    store.links()[store.add_links(number)];
    store.entry(number) = number;
    store.add_state(number, number);
    { store.is_full() } -> std::same_as<bool>;
    { store.clear() } -> std::same_as<bool>;
    store.add_missed(store.patience() - store.missed());
};

/// Where the matches that a scan follows may start.
enum class match_starts : std::uint8_t { here = 0, anywhere = 2 };

/// To follow all starts at once, a list ends with a term that stands for the matches still to start. It is this, plus
/// twice their context, plus one if the first must not be empty.
inline constexpr std::uint32_t restart_term = 1U << 31;

/// A scan sees a state with what it needs to know of the last step in the top bits. A `Tagged` table has the cells of
/// tagged_dfa.hpp instead. Either way, a state is good only until the next step.
template <state_store Store, bool Tagged>
class lazy_dfa {
public:
    using index = std::uint32_t;

    Store store;

    template <class... Arguments>
        requires std::constructible_from<Store, const Arguments&..., bool>
    DTRE_INLINE explicit lazy_dfa(match_starts starts, const Arguments&... arguments)
        : store(arguments..., Tagged), starts_(starts) {}

    /// Readies it for another search.
    DTRE_INLINE lazy_dfa& reopen(match_starts starts) {
        starts_ = starts;
        has_given_up_ = false;
        return *this;
    }

    /// If so, what it has said since it was opened means nothing.
    [[nodiscard]] bool has_given_up() const { return has_given_up_; }

    /// Notes that another engine takes over, with so many units left. Returns how many are worth leaving to that.
    DTRE_OUTLINE std::size_t give_way(std::size_t left) {
        store.add_missed(smaller(left + 1, store.patience()));
        return store.patience();
    }

    [[nodiscard]] std::uint32_t reach() const { return store.nfa.reach(); }
    DTRE_INLINE index next_context(index context, index c) { return store.nfa.next_context(context, c); }

    DTRE_INLINE index entry(index context, bool not_empty) {
        const index known = store.entry(place_of_entry(context, not_empty));
        return known != unknown ? known : add_entry(context, not_empty);
    }

    // For a tagged DFA.

    DTRE_INLINE const auto* column(std::size_t& state, std::size_t c) {
        const auto* const cells = pinned(store.words() + tagged_cell::count * c);
        if (cells[state + tagged_cell::links] != unknown) [[likely]]
            return cells;
        if (add_cell(static_cast<index>(state), static_cast<index>(c)) == unknown) state = 0;
        return static_cast<decltype(cells)>(store.words() + tagged_cell::count * c);
    }
    [[nodiscard]] const tagged_link<index>* links() { return store.links(); }
    [[nodiscard]] const index* slots() const { return store.nfa.slot_list(); }

    // For a scan.

    DTRE_INLINE std::size_t next(std::size_t state, std::size_t c) {
        const index known = pinned(store.words() + c)[state & row_mask];
        if (known == unknown) [[unlikely]]
            return add_cell(state & row_mask, static_cast<index>(c));
        return known;
    }

    static index attention(bool to_marks, bool to_idle) {
        return finished | looping | (to_marks ? marked : 0) | (to_idle ? idle : 0);
    }
    static bool is_ordinary(std::size_t state, index attention) { return (state & attention) == 0; }
    static bool is_dead(std::size_t state) { return state == finished; }
    static bool is_marked(std::size_t state) { return (state & marked) != 0; }
    static bool is_finished(std::size_t state) { return (state & finished) != 0; }
    static bool is_idle(std::size_t state) { return (state & idle) != 0; }
    static bool is_looping(std::size_t state) { return !Store::is_shared && (state & looping) != 0; }
    [[nodiscard]] decltype(auto) loop(std::size_t state) const { return store.loop(state & row_mask); }
    [[nodiscard]] index mark(std::size_t state) { return store.words()[(state & row_mask) - state_word::mark]; }

private:
    static constexpr index unknown = 0;
    static constexpr index finished = 1U << 31;
    static constexpr index marked = 1U << 30;
    static constexpr index idle = 1U << 29;
    static constexpr index looping = 1U << 28; // Only in the cells of a state that lead back to it.
    static constexpr index row_mask = looping - 1;
    static constexpr index dead_state = Tagged ? 0 : finished;
    static constexpr index cells_per_class = Tagged ? tagged_cell::count : 1;

    match_starts starts_;
    bool has_given_up_ = false;

    [[nodiscard]] DTRE_INLINE index place_of_entry(index context, bool not_empty) const {
        return 4 * context + static_cast<index>(starts_) + (not_empty ? 1 : 0);
    }

    index give_up() {
        has_given_up_ = true;
        return dead_state;
    }

    bool clear() { return !has_given_up_ && store.missed() >= store.patience() && store.clear(); }

    DTRE_OUTLINE index add_entry(index context, bool not_empty) {
        if (store.is_full() && !clear()) return give_up();
        const index term = starts_ == match_starts::here ? store.nfa.entry(context, not_empty)
                                                         : restart_term + 2 * context + (not_empty ? 1 : 0);
        open_step(false);
        if (term != match_state) store.step.add(term);
        const index state = close_step();
        if (!has_given_up_) store.entry(place_of_entry(context, not_empty)) = state;
        return state;
    }

    // Returns what a scan would find in the cell. For a tagged DFA, that is `unknown` if the way is dead.
    DTRE_OUTLINE index add_cell(index row, index c) {
        if constexpr (!Tagged && !Store::is_shared)
            if (row == 0) return store.words()[c] = dead_state;
        if (row == 0 || count_of(row) == 0) return dead_state;
        if ((store.is_full() || store.is_nfa_full()) && (row = start_afresh(row)) == 0) return give_up();
        const index cell = fill_cell(row, c);
        if constexpr (!Tagged && !Store::is_shared)
            if ((cell & ~marked) == row && store.may_study_loop(row)) return study_loop(row, cell);
        return cell;
    }

    // Keeps only one state, and returns its new row, or 0. A tagged DFA would lose the links of the path so far.
    index start_afresh(index row) {
        open_step(false);
        for (index i = 0; i < count_of(row); ++i) store.step.add(terms_of(row)[i]);
        if (!clear()) return 0;
        store.shrink_nfa();
        return Tagged ? 0 : close_step() & row_mask;
    }

    // The links are written last, since they say that a transition is known.
    index fill_cell(index row, index c) {
        take_step(row, c);
        const index state = close_step();
        const index cell = row + cells_per_class * c;
        if constexpr (Tagged) {
            const auto& step = store.step;
            const index first = step.is_idle(store.nfa) ? idle_links : add_links(step.taken.at, step.taken.size);
            const index ending = step.ends ? add_links(&step.ending, 1) : 0;
            if (has_given_up_) return unknown;
            store.words()[cell + tagged_cell::next] = state;
            store.words()[cell + tagged_cell::ending] = ending;
            store.words()[cell + tagged_cell::links] = first;
            return first;
        } else {
            if (!has_given_up_) store.words()[cell] = state;
            return state;
        }
    }

    [[nodiscard]] index count_of(index row) { return store.words()[row - state_word::count]; }
    [[nodiscard]] const auto* terms_of(index row) { return store.words() + (row - state_word::count - count_of(row)); }

    void open_step(bool ends_text) {
        store.step.members.size = 0;
        store.step.open(ends_text);
    }

    void take_step(index row, index c) {
        auto& nfa = store.nfa;
        open_step(c == edge_of_text);
        for (index from = 0, count = count_of(row); from < count; ++from) {
            const index member = terms_of(row)[from];
            const bool restarts = member >= restart_term;
            const index context = (member - restart_term) / 2;
            const index term = restarts ? nfa.entry(context, member % 2 != 0) : member;
            const slice edges = term != match_state ? nfa.edges(term, c / 64) : slice{0, 0};
            if (!store.step.follow(nfa, &nfa.edge(0), edges, std::uint64_t{1} << c % 64, from)) return;
            if (restarts && c != edge_of_text)
                store.step.add(restart_term + (reach() != 0 ? 2 * nfa.next_context(context, c) : 0));
        }
    }

    // The state that the step has led to.
    index close_step() {
        const auto& terms = store.step.members;
        const index mark = store.finish_step();
        const index row = terms.size != 0 || store.tells_rules() ? row_with(mark) : 0;
        if (Tagged || has_given_up_) return has_given_up_ ? dead_state : row;
        const index kind = terms.size == 0 ? finished : terms.at[0] >= restart_term ? idle : 0;
        return row | kind | (store.step.ends ? marked : 0);
    }

    index row_with(index mark) {
        const auto& terms = store.step.members;
        const index hash = hash_pair(store.step.hash, mark);
        const index known = store.find_state(hash, [&](index row) {
            if (count_of(row) != terms.size || store.words()[row - state_word::mark] != mark) return false;
            const auto* const others = terms_of(row);
            index same = 0;
            while (same < terms.size && others[same] == terms.at[same]) ++same;
            return same == terms.size;
        });
        if (known != 0) return known;
        const index first = store.add_words(terms.size + state_word::count + cells_per_class * store.classes());
        if (first == 0) return give_up();
        const index row = first + terms.size + state_word::count;
        for (index i = 0; i < terms.size; ++i) store.words()[first + i] = terms.at[i];
        store.words()[row - state_word::count] = terms.size;
        store.words()[row - state_word::mark] = mark;
        store.add_state(hash, row);
        return row;
    }

    index add_links(const taken_edge* edges, index count) {
        const index first = store.add_links(count);
        if (first == 0) return give_up();
        for (index i = 0; i < count; ++i) store.links()[first + i] = {edges[i].from, store.nfa.list_of(edges[i].tags)};
        return first;
    }

    // A state that has looped once gets its whole row, to see whether it loops on enough to skip.
    index study_loop(index row, index cell) {
        std::uint64_t self = 0;
        for (index c = 1; c < store.classes(); ++c)
            if (fill_cell(row, c) == cell) self |= std::uint64_t{1} << c;
        if (!store.add_loop(row, self)) return cell;
        for (; self != 0; self &= self - 1) store.words()[row + DTRE_LOWEST_BIT(self)] |= looping;
        return cell | looping;
    }
};

} // namespace DTRE_NAMESPACE::detail
