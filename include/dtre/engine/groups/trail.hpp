// Groups in two deterministic passes, at a cost that does not grow with the size of the pattern.
//
// A state of the table is a list of derived terms, in order of preference, just as the threads would hold them. The
// pass forwards leaves a *trail*: which transition each letter took. A transition has a *link* for each term of its
// target, which says from what term of its source it came, and past which tags. So once the end tells which term has
// won, a pass backwards follows the links of that term alone. In `(a|ab)(c|bcd)` both alternatives are alive after `a`,
// and only the last letter says whose tags count.
#pragma once

#include <dtre/engine/groups/checkpoints.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A state is where its row of cells starts, and state 0 is dead. A row has three cells for each class of letters, so
/// that a step is one load with no arithmetic.
namespace trail_cell {
inline constexpr std::uint32_t next = 0;
inline constexpr std::uint32_t links = 1;  ///< Where those of the transition start.
inline constexpr std::uint32_t ending = 2; ///< The link of the term that wins if the match ends here, or 0.
inline constexpr std::uint32_t count = 3;
} // namespace trail_cell

template <std::unsigned_integral Index>
struct trail_link {
    Index from; ///< The term's place in its state.
    Index tags; ///< Where its list of slots starts. Lists end with 0, and the first is empty.
};

struct trail_table : entry_table<std::uint16_t> {
    using index = std::uint16_t;

    const index* cells;
    const trail_link<index>* link_list;
    const index* slot_list;

    [[nodiscard]] DTRE_INLINE constexpr const index* column(std::size_t /*state*/, std::size_t c) const {
        return pinned(cells + trail_cell::count * c);
    }
    [[nodiscard]] constexpr const trail_link<index>* links() const { return link_list; }
    [[nodiscard]] constexpr const index* slots() const { return slot_list; }
};

/// A table, or an automaton that fills one in as it goes. The `column` of a class, with a state added, is where
/// the cells of that transition are. An automaton that has no room for them turns the state into the dead one.
template <class Table>
concept has_links = contextual<Table> && requires(Table table, std::size_t state) {
    table.links()[*table.column(state, 0)];
    table.slots()[0];
};

template <has_links Table, letter_reader Reader, class Unit>
class trail_run {
public:
    constexpr trail_run(Table& table, const Reader& reader, subject<Unit> text, span where)
        : table_(table), reader_(reader), text_(text), where_(where) {}

    /// Whether the pattern matches exactly this span. If so, fills in `slots`, in which no group must have a place yet.
    constexpr bool capture(std::size_t* slots) {
        std::size_t window = (where_.end - where_.start) / width;
        saved_.reset(static_cast<index>(table_.entry(context_at(table_, reader_, text_, where_.start), false)));
        std::size_t state = lay_trail(window);
        const index* const column = table_.column(state, class_at(reader_, text_, where_.end));
        const std::size_t ending = column[state + trail_cell::ending];
        if (ending == 0) return false;
        record(table_.slots() + table_.links()[ending].tags, where_.end, slots);
        for (std::size_t term = table_.links()[ending].from;; lay_trail(--window)) {
            term = follow_back(window, term, slots);
            if (window == 0) return true;
        }
    }

private:
    using index = typename Table::index;

    // A 32-bit target is likely a microcontroller, which can spare more passes over a long text better than stack.
    static constexpr bool is_cramped = sizeof(std::size_t) < 8;
    static constexpr std::size_t width = is_cramped ? 128 : 2048; // Units in a window.

    Table& table_;
    const Reader& reader_;
    subject<Unit> text_;
    span where_;
    index trail_[width + 4]; // For the first unit of each letter. A window begins and ends with a whole letter.
    checkpoints<index, is_cramped ? 24 : 256> saved_;

    [[nodiscard]] constexpr std::size_t start_of(std::size_t window) const {
        if (window == 0) return where_.start;
        const std::size_t cut = where_.start + window * width;
        return cut < where_.end ? reader_.align(text_, cut) : where_.end;
    }

    // Returns the state at the end of the window.
    constexpr std::size_t lay_trail(std::size_t window) {
        const auto advance = [this](index& state, std::size_t earlier) { state = pass(state, earlier); };
        return pass(saved_.before(window, advance), window);
    }

    constexpr index pass(std::size_t state, std::size_t window) {
        const std::size_t first = start_of(window);
        const std::size_t last = start_of(window + 1);
        const Reader reader = reader_;
        for (std::size_t position = first; position < last && state != 0;) {
            index& note = trail_[position - first];
            const index* const column = table_.column(state, reader.read(text_, position));
            note = column[state + trail_cell::links];
            state = column[state + trail_cell::next];
        }
        return static_cast<index>(state);
    }

    // Which letters have tags depends on the text, so they are first gathered with no branch, a word's worth at a time.
    constexpr std::size_t follow_back(std::size_t window, std::size_t term, std::size_t* slots) {
        const std::size_t first = start_of(window);
        const auto* const links = table_.links();
        for (std::size_t place = start_of(window + 1) - first; place > 0;) {
            const std::size_t top = place;
            std::uint64_t tagged = 0;
            for (const std::size_t floor = top - smaller<std::size_t>(top, 60); place > floor;) {
                place = step_back(reader_, text_, first + place, 1) - first;
                const auto& link = pinned(links + trail_[place])[term];
                const index tags = trail_[place] = link.tags;
                term = link.from;
                tagged |= std::uint64_t{tags != 0} << (top - place);
            }
            for (; tagged != 0; tagged &= tagged - 1) {
                const std::size_t at = top - DTRE_LOWEST_BIT(tagged);
                record(table_.slots() + trail_[at], first + at, slots);
            }
        }
        return term;
    }

    // A group that is repeated reports its last pass, which is met first. One more than `nowhere` is 0.
    DTRE_INLINE static constexpr void record(const index* list, std::size_t position, std::size_t* slots) {
        for (; *list != 0; ++list) slots[*list] = larger(slots[*list] + 1, position + 1) - 1;
    }
};

/// Whether the pattern matches exactly `where`. If so, fills in `slots`, in which no group must have a place yet. A
/// pattern that looks far ahead can be asked only about a span that ends with the text.
template <has_links Table, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr bool capture_by_trail(Table& table, const Reader& reader, subject<Unit> text, span where,
                                             std::size_t* slots) {
    return trail_run<Table, Reader, Unit>(table, reader, text, where).capture(slots);
}

} // namespace DTRE_NAMESPACE::detail
