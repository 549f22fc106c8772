// Runs the derived-term automaton over min-plus weights, with the edits as further ways to step.
//
// A thread is a state with the least cost of reaching it, and the earliest start that has this cost. A letter takes it
// along an edge for nothing if the edge has the letter, and otherwise as a replacement, or leaves it where it is as an
// insertion. Removals take an edge without a letter. They are followed after each step, and not built into the
// automaton, where each state would have an edge to every later one.
#pragma once

#include <dtre/engine/fuzzy/edit_table.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A cost in the high bits and a start in the low ones, so that the lesser key is the better.
using edit_key = std::uint64_t;
inline constexpr edit_key no_key = ~edit_key{0};

/// Where the bits of a key divide, for one text. Up to 4 GiB that leaves room for the sum of any two costs.
class key_scale {
public:
    constexpr explicit key_scale(std::size_t size)
        : shift_(static_cast<std::uint32_t>(64 - leading_zeros(std::uint64_t{size} + 1))) {}

    [[nodiscard]] constexpr edit_key key(std::uint32_t cost, std::size_t start = 0) const {
        return smaller<edit_key>(cost, no_key >> shift_ >> 1) << shift_ | start;
    }
    [[nodiscard]] constexpr std::uint32_t cost(edit_key key) const { return static_cast<std::uint32_t>(key >> shift_); }
    [[nodiscard]] constexpr std::size_t start(edit_key key) const {
        return static_cast<std::size_t>(key & low_bits(shift_));
    }

    /// The worst key of that cost.
    [[nodiscard]] constexpr edit_key bound(std::uint32_t cost) const { return key(cost) | low_bits(shift_); }

private:
    std::uint32_t shift_;
};

struct edit_thread {
    edit_key key;
    std::size_t state;
};

/// `Capacity` is at least the number of states, or `on_heap`.
template <std::size_t Capacity>
using edit_threads = buffer<edit_thread, Capacity>;

/// The prices of the edits, as what they add to a key.
struct key_costs {
    edit_key insert;
    edit_key remove;
    edit_key replace;
};

/// Makes one list of threads after another: by `step` and `add`, and then `close`. Keys above the `bound` are dropped.
template <std::size_t Capacity>
class edit_stepper {
public:
    constexpr explicit edit_stepper(std::uint32_t states) {
        made_.extend(states);
        places_.extend(states);
    }

    constexpr void add(edit_thread t, edit_key bound) { relax(t, bound, count_); }

    /// Adds what a letter of class `c` makes of `threads`.
    DTRE_INLINE constexpr void step(const edit_table& table, const key_costs costs,
                                    const edit_threads<Capacity>& threads, std::uint32_t c, edit_key bound) {
        std::uint32_t count = count_;
        for (std::uint32_t i = 0, size = threads.size; i < size; ++i) {
            const edit_thread t = threads.at[i];
            relax({t.key + costs.insert, t.state}, bound, count);
            const edit_row row = table.rows[t.state];
            for (const edit_edge *edge = table.edges + row.arcs, *end = table.edges + row.inherited; edge != end;
                 ++edge)
                relax({t.key + (edge->has(c) ? 0 : costs.replace), edge->target}, bound, count);
        }
        count_ = count;
    }

    /// Follows the removals, and passes threads on to heirs. A thread that gets cheaper after its turn has another.
    DTRE_INLINE constexpr void close(const edit_table& table, const key_costs costs, edit_threads<Capacity>& threads,
                                     edit_key bound) {
        std::uint32_t count = std::exchange(count_, 0);
        for (std::uint32_t first = 0, again = none; first < count; first = std::exchange(again, none))
            for (std::uint32_t i = first; i < count; ++i) {
                const edit_thread t = made_.at[i];
                const edit_row row = table.rows[t.state];
                std::uint32_t cheapened = row.heir == match_state ? none : relax({t.key, row.heir}, bound, count);
                for (std::uint32_t e = row.arcs; t.key + costs.remove <= bound && e < row.inherited; ++e)
                    cheapened = smaller(cheapened, relax({t.key + costs.remove, table.edges[e].target}, bound, count));
                if (cheapened < i) again = smaller(again, cheapened);
            }
        if constexpr (Capacity == on_heap) threads.reserve(made_.size);
        for (std::uint32_t i = 0; i < count; ++i) threads.at[i] = {pinned(made_.at[i].key), made_.at[i].state};
        threads.size = count;
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    edit_threads<Capacity> made_;
    std::uint32_t count_ = 0;

    // Where each state is in `made_`. A place from an earlier list shows by holding another state.
    buffer<std::uint32_t, Capacity> places_;

    // Returns the place of the thread that has become cheaper, if one has.
    DTRE_INLINE constexpr std::uint32_t relax(edit_thread t, edit_key bound, std::uint32_t& count) {
        if (t.key > bound) return none;
        const std::uint32_t place = places_.at[t.state];
        if (place >= count || made_.at[place].state != t.state) {
            places_.at[t.state] = count;
            made_.at[count++] = t;
            return none;
        }
        const edit_key old = made_.at[place].key;
        made_.at[place].key = smaller(old, t.key);
        return t.key < old ? place : none;
    }
};

} // namespace DTRE_NAMESPACE::detail
