// Finds approximate matches, in one pass of the threads. A thread starts wherever the filter sees a chance, and where
// none is left the search skips ahead. The filter also tells how few edits each place may need, so the likeliest is
// tried alone first: if it keeps that promise, no other place of its stretch can do better.
//
// To list all matches, a search has to know when the one in hand is final. So it *looks ahead* with the threads that
// could still beat it. They may run far and find nothing, as for `cat|dog.*xyzzy`. Then they stay on in a *memo*:
// states that are known to lead nowhere for what is left of a cost. A later thread that meets one of them need go no
// further, which keeps the whole list linear in the text.
#pragma once

#include <dtre/engine/fuzzy/edit_table.hpp>
#include <dtre/engine/fuzzy/starts.hpp>
#include <dtre/engine/fuzzy/threads.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

enum class edit_goal : std::uint8_t {
    any,
    best,  ///< The least cost, then the leftmost, then the longest.
    local, ///< One that is not empty, and that neither an overlapping nor an earlier one beats.
};

struct edit_match {
    span where;
    std::uint32_t cost = 0;
    std::size_t earlier = nowhere; ///< If dearer matches end before a `local` one starts: none starts before this.
};

/// What a search works in.
template <std::size_t Capacity>
struct edit_space {
    edit_stepper<Capacity> stepper;
    edit_threads<Capacity> threads{};
    edit_threads<Capacity> rivals{};
};

template <letter_reader Reader, class Unit, std::size_t Capacity>
struct edit_search {
    const edit_table& table;
    const Reader& reader;
    subject<Unit> text;
    edit_space<Capacity>& space;
    std::uint64_t* room;

    key_scale scale{text.size};
    key_costs costs{scale.key(table.costs.insert), scale.key(table.costs.remove), scale.key(table.costs.replace)};
    edit_key loosest = scale.bound(table.costs.most);

    // Of an aggregate, EDG could not evaluate those three initialisers.
    constexpr edit_search(const edit_table& its_table, const Reader& its_reader, subject<Unit> its_text,
                          edit_space<Capacity>& its_space, std::uint64_t* its_room)
        : table(its_table), reader(its_reader), text(its_text), space(its_space), room(its_room) {}

    [[nodiscard]] constexpr edit_match match_whole() const {
        start_thread(0, loosest);
        space.stepper.close(table, costs, space.threads, loosest);
        for (std::size_t position = 0; position < text.size && space.threads.size != 0;)
            step(space.threads, reader.read(text, position), loosest);
        const edit_key best = best_ending(space.threads, text.size);
        return best == no_key ? edit_match{} : edit_match{{0, text.size}, scale.cost(best)};
    }

    [[nodiscard]] constexpr edit_match find(edit_goal goal, span within, edit_starts& starts) const {
        space.rivals.size = 0;
        return find(goal, within, starts, space.rivals);
    }

    /// Among the matches that lie `within`. The `memo` is that at its start, and becomes that at the match's end.
    constexpr edit_match find(edit_goal goal, span within, edit_starts& starts, edit_threads<Capacity>& memo) const {
        scan s{goal, within.start, within.end, loosest, table.costs.edits_for(table.costs.most)};
        space.threads.size = 0;
        for (std::uint32_t c = edge_of_text;;) {
            const bool is_idle = space.threads.size == 0 && memo.size == 0;
            if (is_idle && !skip_ahead(s, starts)) return s.best;
            const bool starts_here = is_idle || next_start(s, starts, s.position + edit_starts::stretch) == s.position;
            space.stepper.step(table, costs, space.threads, c, s.bound);
            if (starts_here) start_thread(s.position, s.bound);
            space.stepper.close(table, costs, space.threads, s.bound);
            note_ending(s);
            if (s.best.where.end != nowhere && is_final(s, memo)) return s.best;
            if (s.position == s.limit) break;
            c = reader.read(text, s.position);
            if (memo.size != 0) step(memo, c, loosest);
        }
        memo.size = 0;
        return s.best;
    }

private:
    struct scan {
        edit_goal goal;
        std::size_t position;
        std::size_t limit;
        edit_key bound;      // What a match has to equal at least.
        std::uint32_t edits; // How many a thread that starts now can use.
        edit_match best{};
        std::size_t quiet = position; // No match starts before this.
        std::size_t first_end = nowhere;
        std::size_t tried = 0;    // The likeliest place before this has been tried.
        std::size_t promised = 0; // Looking ahead has shown that a match as good as `best` ends here.
    };

    // The memo shares a list with the threads that look ahead. Those have this bit for a start, and so lose a tie.
    static constexpr edit_key rival = 1;

    DTRE_INLINE constexpr void start_thread(std::size_t position, edit_key bound) const {
        const std::uint32_t entry = table.entry(context_at(table, reader, text, position), false);
        if (entry != match_state) space.stepper.add({position, entry}, bound);
    }

    DTRE_OUTLINE constexpr void step(edit_threads<Capacity>& threads, std::uint32_t c, edit_key bound) const {
        space.stepper.step(table, costs, threads, c, bound);
        space.stepper.close(table, costs, threads, bound);
    }

    DTRE_INLINE constexpr std::size_t next_start(const scan& s, edit_starts& starts, std::size_t stop) const {
        if (s.position > s.bound) return nowhere; // Nothing later beats a match that costs nothing.
        return table.next_start(starts, reader, text, {s.position, s.limit}, stop, s.edits, room);
    }

    // Moves to where the next thread starts. False if the search is over.
    DTRE_OUTLINE constexpr bool skip_ahead(scan& s, edit_starts& starts) const {
        while (s.position <= s.limit && (s.position = next_start(s, starts, s.limit)) != nowhere) {
            if (s.first_end == nowhere) s.quiet = s.position;
            if (!table.is_filtered(s.edits) || s.position < s.tried || !try_likeliest(s, starts.marks())) return true;
            if (s.goal != edit_goal::best) return false;
            s.position = starts.marks().last;
        }
        return false;
    }

    // It is followed only so far, and in a list only as far as the marks tell of those that might overlap it.
    bool try_likeliest(scan& s, const simd::marked_places& marks) const {
        std::uint32_t edits = 0;
        std::size_t start = marks.next(s.position, 0);
        while (start >= smaller(marks.last, s.limit)) start = marks.next(s.position, ++edits);
        s.tried = start + 1;
        const std::size_t stop =
            smaller(s.limit, s.goal == edit_goal::local ? marks.last : start + edit_starts::stretch);
        const edit_key key = scale.key(edits * table.costs.cheapest(), start);
        start_thread(start, key);
        space.stepper.close(table, costs, space.threads, key);
        std::size_t end = nowhere;
        std::size_t position = start;
        while (space.threads.size != 0 && position < stop && (end == nowhere || s.goal != edit_goal::any)) {
            step(space.threads, reader.read(text, position), key);
            if (best_ending(space.threads, position) != no_key) end = position;
        }
        const bool is_longest = std::exchange(space.threads.size, 0) == 0 || position == s.limit;
        if (end == nowhere || (!is_longest && s.goal != edit_goal::any)) return false;
        s.first_end = s.position;
        accept(s, key, end);
        return true;
    }

    [[nodiscard]] DTRE_INLINE constexpr edit_key best_ending(const edit_threads<Capacity>& threads,
                                                             std::size_t position) const {
        edit_key best = no_key;
        for (std::uint32_t i = 0; i < threads.size; ++i)
            if (const edit_thread t = threads.at[i];
                table.has_endings(t.state) && t.key < best && table.can_end(t.state, reader, text, position))
                best = t.key;
        return best;
    }

    DTRE_INLINE constexpr void note_ending(scan& s) const {
        const edit_key key = best_ending(space.threads, s.position);
        if (key == no_key || (scale.start(key) == s.position && s.goal == edit_goal::local)) return;
        s.first_end = smaller(s.first_end, s.position);
        s.promised = s.position;
        accept(s, key, s.position);
    }

    // From now on, only a cheaper match can start.
    constexpr void accept(scan& s, edit_key key, std::size_t end) const {
        const std::size_t start = scale.start(key);
        s.best = {{start, end}, scale.cost(key), s.first_end <= start && s.quiet < start ? s.quiet : nowhere};
        s.bound = key;
        if (s.best.cost != 0) s.edits = table.costs.edits_for(s.best.cost - 1);
    }

    constexpr bool is_final(scan& s, edit_threads<Capacity>& memo) const {
        if (s.goal != edit_goal::local) return s.goal == edit_goal::any;
        if (s.position < s.promised) return false;
        gather_rivals(s, memo, space.rivals);
        std::size_t reached = s.position;
        if (finds_better(reached, s.limit)) {
            s.promised = reached;
            return false;
        }
        if (s.position == s.best.where.end && (memo.size != 0 || reached - s.position > tuning::worth_remembering)) {
            gather_rivals(s, memo, memo);
            for (std::uint32_t i = 0; i < memo.size; ++i) memo.at[i].key &= ~rival;
        } else {
            memo.size = 0;
        }
        return true;
    }

    // Each gets the cost that leaves it just as much to spend as it has to beat the match.
    constexpr void gather_rivals(const scan& s, const edit_threads<Capacity>& memo, edit_threads<Capacity>& to) const {
        for (std::uint32_t i = 0; i < memo.size; ++i) space.stepper.add(memo.at[i], loosest);
        for (std::uint32_t i = 0; i < space.threads.size; ++i)
            if (const edit_thread t = space.threads.at[i]; t.key <= s.bound)
                space.stepper.add({scale.key(scale.cost(loosest) - scale.cost(s.bound - t.key), rival), t.state},
                                  loosest);
        space.stepper.close(table, costs, to, loosest);
    }

    // Moves `position` on until a rival ends, or none is left.
    constexpr bool finds_better(std::size_t& position, std::size_t limit) const {
        while (position < limit && has_rivals()) {
            step(space.rivals, reader.read(text, position), loosest);
            if (best_ending(space.rivals, position) != no_key) return true;
        }
        return false;
    }

    [[nodiscard]] constexpr bool has_rivals() const {
        edit_key all = 0;
        for (std::uint32_t i = 0; i < space.rivals.size; ++i) all |= space.rivals.at[i].key;
        return (all & rival) != 0;
    }
};

} // namespace DTRE_NAMESPACE::detail
