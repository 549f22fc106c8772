// Groups by a two-pass tagged DFA, at a cost that does not grow with the size of the pattern.
//
// A state of the table is a list of derived terms, in order of preference, just as the Pike VM would hold them. The
// pass forwards notes its *path*: which transition each letter took. A transition has a *link* for each term of its
// target, which says from what term of its source it came, and past which tags. So once the end tells which term has
// won, a pass backwards follows the links of that term alone. In `(a|ab)(c|bcd)` both alternatives are alive after `a`,
// and only the last letter says whose tags count.
//
// Most transitions are *idle*: they pass no tag, and keep every term in its place. The pass backwards skips those.
#pragma once

#include <dtre/engine/checkpoints.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A state is where its row of cells starts, and state 0 is dead. A row has three cells for each class of letters, so
/// that a step is one load with no arithmetic.
namespace tagged_cell {
inline constexpr std::uint32_t next = 0;
inline constexpr std::uint32_t links = 1;  ///< Where those of the transition start.
inline constexpr std::uint32_t ending = 2; ///< The link of the term that wins if the match ends here, or 0.
inline constexpr std::uint32_t count = 3;
} // namespace tagged_cell

/// In place of the links of an idle transition. Real ones start after it.
inline constexpr std::uint32_t idle_links = 1;

template <std::unsigned_integral Index>
struct tagged_link {
    Index from; ///< The term's place in its state.
    Index tags; ///< Where its list of slots starts. Lists end with 0, and the first is empty.
};

struct tagged_table : entry_table<std::uint16_t> {
    using index = std::uint16_t;

    const index* cells;
    const tagged_link<index>* link_list;
    const index* slot_list;

    [[nodiscard]] DTRE_INLINE constexpr const index* column(std::size_t /*state*/, std::size_t c) const {
        return pinned(cells + tagged_cell::count * c);
    }
    [[nodiscard]] constexpr const tagged_link<index>* links() const { return link_list; }
    [[nodiscard]] constexpr const index* slots() const { return slot_list; }
    [[nodiscard]] DTRE_INLINE constexpr const tagged_table& open() const { return *this; }
};

/// A table, or an automaton that fills one in as it goes. The `column` of a class, with a state added, is where
/// the cells of that transition are. An automaton that has no room for them turns the state into the dead one.
template <class Table>
concept has_links = contextual<Table> && requires(Table table, std::size_t state) {
    table.links()[*table.column(state, 0)];
    table.slots()[0];
};

template <has_links Table, letter_reader Reader, class Unit>
class tagged_run {
public:
    constexpr tagged_run(Table& table, const Reader& reader, subject<Unit> text, span where)
        : table_(table), reader_(reader), text_(text), where_(where) {}

    /// Whether the pattern matches exactly this span. If so, fills in `slots`, in which no group must have a place yet.
    constexpr bool capture(std::size_t* slots, bool not_empty) {
        std::size_t window = (where_.end - where_.start) / width;
        saved_.reset(static_cast<index>(table_.entry(context_at(table_, reader_, text_, where_.start), not_empty)));
        const std::size_t ending = ending_at(run_forward(window), where_.end);
        if (ending == 0 || has_given_up(table_)) return false;
        for (std::size_t term = begin_back(ending, slots); !has_given_up(table_); run_forward(--window)) {
            term = follow_back(window, term, slots);
            if (window == 0) return true;
        }
        return false;
    }

    /// For a table in which a match cuts off the terms after it. Finds the preferred match from the start of the span,
    /// which must end with the text, and fills in `slots`. Returns its end, or `nowhere` if there is none or if that is
    /// not sure within one window.
    constexpr std::size_t find(std::size_t* slots) {
        const std::size_t state = pass<true>(table_.entry(context_at(table_, reader_, text_, where_.start), false), 0);
        if (state != 0 && start_of(1) != where_.end) return nowhere;
        if (const std::size_t ending = ending_at(state, where_.end); ending != 0) last_ = {where_.end, ending};
        if (last_.link == 0 || has_given_up(table_)) return nowhere;
        where_.end = last_.position;
        if (const std::size_t length = where_.end - where_.start; length % stride != 0)
            busy_[length / stride] &= ~(~std::size_t{0} >> length % stride);
        follow_back(0, begin_back(last_.link, slots), slots);
        return where_.end;
    }

private:
    using index = typename Table::index;

    struct ending_place {
        std::size_t position;
        std::size_t link;
    };

    static constexpr std::size_t width = tuning::tagged_window;

    static constexpr std::size_t top_bit = 8 * sizeof(std::size_t) - 1;
    static constexpr std::size_t stride = top_bit - 3; // Units for a word of bits, whose last letter may run over.

    Table& table_;
    const Reader& reader_;
    subject<Unit> text_;
    span where_;
    ending_place last_{};
    index path_[width + 4]; // For the first unit of each letter. A window begins and ends with a whole letter.
    std::size_t busy_[width / stride + 2]; // A bit for each of those that is not idle. The first is the top one.
    checkpoints<index, tuning::tagged_checkpoints> saved_;

    [[nodiscard]] constexpr std::size_t start_of(std::size_t window) const {
        if (window == 0) return where_.start;
        const std::size_t cut = where_.start + window * width;
        return cut < where_.end ? reader_.align(text_, cut) : where_.end;
    }

    constexpr std::size_t ending_at(std::size_t state, std::size_t position) {
        const auto* const column = table_.column(state, class_at(reader_, text_, position));
        return column[state + tagged_cell::ending];
    }

    // Returns the term that has won.
    constexpr std::size_t begin_back(std::size_t ending, std::size_t* slots) {
        record(table_.slots() + table_.links()[ending].tags, where_.end, slots);
        return table_.links()[ending].from;
    }

    // Returns the state at the end of the window.
    constexpr std::size_t run_forward(std::size_t window) {
        const auto advance = [this](index& state, std::size_t earlier) { state = pass<false>(state, earlier); };
        return pass<false>(saved_.before(window, advance), window);
    }

    // A processor may hold back each load until it knows where the stores before it go. So where a note is stored
    // depends on the position alone, in both passes, and what is worth a second look is gathered in bits.
    template <bool NotesEndings>
    constexpr index pass(std::size_t state, std::size_t window) {
        const std::size_t first = start_of(window);
        const std::size_t last = start_of(window + 1);
        const Reader reader = reader_;
        const subject<Unit> text = text_;
        [[maybe_unused]] ending_place latest{};
        for (std::size_t position = first, start = first; start < last && state != 0; start += stride) {
            std::size_t busy = 0;
            for (const std::size_t end = smaller(start + stride, last); position < end && state != 0;) {
                const std::size_t at = position;
                const auto* const column = table_.column(state, reader.read(text, position));
                const index links = path_[at - first] = column[state + tagged_cell::links];
                if constexpr (NotesEndings)
                    if (const std::size_t ending = column[state + tagged_cell::ending]; ending != 0)
                        latest = {at, ending};
                // G++ would share the arithmetic of these addresses, and put it before the load that all waits for.
                state = column[pinned(state) + tagged_cell::next];
                busy = (busy + (links > idle_links ? 1 : 0)) << (position - at);
            }
            busy_[(start - first) / stride] = busy << (start + top_bit - position);
        }
        if constexpr (NotesEndings) last_ = latest;
        return static_cast<index>(state);
    }

    constexpr std::size_t follow_back(std::size_t window, std::size_t term, std::size_t* slots) {
        const std::size_t first = start_of(window);
        const auto* const links = table_.links();
        for (std::size_t words = (start_of(window + 1) - first + stride - 1) / stride; words > 0; --words) {
            const std::size_t top = (words - 1) * stride + top_bit;
            std::size_t tagged = 0;
            for (std::size_t busy = busy_[words - 1]; busy != 0; busy &= busy - 1) {
                index& note = path_[top - DTRE_LOWEST_BIT(busy)];
                const auto& link = pinned(links + note)[term];
                term = link.from;
                note = link.tags;
                tagged |= busy & (0 - busy) & (0 - std::size_t{note != 0});
            }
            for (; tagged != 0; tagged &= tagged - 1) {
                const std::size_t at = top - DTRE_LOWEST_BIT(tagged);
                record(table_.slots() + path_[at], first + at, slots);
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
/// pattern that looks far ahead can be asked only about a span that ends with the text. If a match cuts off later
/// terms in this table, it must be told when an empty one did not count.
template <has_links Table, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr bool capture_by_tagged_dfa(Table& table, const Reader& reader, subject<Unit> text, span where,
                                                  std::size_t* slots, bool not_empty = false) {
    return tagged_run<Table, Reader, Unit>(table, reader, text, where).capture(slots, not_empty);
}

/// A line that is to be taken apart mostly matches from its start, and then one run finds both the end and the
/// groups. See `tagged_run::find`.
template <has_links Table, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr std::size_t find_by_tagged_dfa(Table& table, const Reader& reader, subject<Unit> text,
                                                      std::size_t* slots) {
    return tagged_run<Table, Reader, Unit>(table, reader, text, {0, text.size}).find(slots);
}

} // namespace DTRE_NAMESPACE::detail
