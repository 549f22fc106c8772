// Decides whether a whole text matches, with a deterministic automaton.
//
// Such texts are mostly short, and what costs most is then the mispredicted branch that ends the loop. So the last
// letters are read as a block of fixed size: the steps past the end read the last byte again, every state is noted, and
// the right one is picked afterwards.
#pragma once

#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The state that the text leads to from `state`, by a plain loop that now and then looks for a way to stop or skip.
template <deterministic Dfa, letter_reader Reader, class Unit>
constexpr std::size_t run_through(Dfa& dfa, const Reader& reader, subject<Unit> text, std::size_t state) {
    for (std::size_t position = 0;;) {
        for (const std::size_t stop = smaller(text.size, position + tuning::letters_between_checks); position < stop;)
            state = dfa.next(state, reader.read(text, position));
        if (position == text.size || dfa.is_dead(state)) return state;
        if constexpr (sizeof(Unit) == 1)
            if (dfa.is_looping(state)) position = simd::skip(dfa.loop(state), text.data, text.size, position);
    }
}

/// A table of up to ten states, as one word for each letter. A state is the place of its field in the words, and the
/// field holds the next state. A step is then one shift, which takes a quarter of the time of a load.
struct shift_table {
    static constexpr std::uint32_t field_bits = 6;
    static constexpr std::uint32_t most_states = 64 / field_bits;

    const std::uint64_t* rows;

    /// Only the lowest field of a state counts.
    [[nodiscard]] DTRE_INLINE constexpr std::uint64_t next(std::uint64_t state, std::size_t c) const {
        return rows[c] >> state % 64;
    }
    static constexpr std::uint64_t from_number(std::size_t number) { return number * field_bits; }
    static constexpr bool is_dead(std::uint64_t state) { return state % 64 == 0; }
};

/// A table of a few states with a column for each byte, which saves looking up its class.
template <std::size_t States>
struct byte_table {
    const std::uint8_t* cells;

    [[nodiscard]] DTRE_INLINE constexpr std::size_t next(std::size_t state, std::size_t byte) const {
        return pinned(cells + byte * States)[state];
    }
    static constexpr bool is_dead(std::size_t state) { return state == 0; }
};

/// A table with a column for each class, made to take bytes.
template <class Table, class Class>
struct by_class {
    Table table;
    const Class* classes;

    [[nodiscard]] DTRE_INLINE constexpr auto next(std::uint64_t state, std::size_t byte) const {
        return table.next(static_cast<decltype(table.next(0, 0))>(state), classes[byte]);
    }
    static constexpr bool is_dead(std::uint64_t state) { return Table::is_dead(static_cast<std::size_t>(state)); }
};

// Clang 16 cannot deduce this by itself.
template <class Table, class Class>
by_class(Table, const Class*) -> by_class<Table, Class>;

template <class Table>
concept takes_bytes = requires(const Table table) { table.is_dead(table.next(0, 0xFF)); };

/// From the last byte of a text: back to the first byte of the block, and no further on than that last byte.
inline constexpr signed char block_offsets[]{-15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1, 0,
                                             0,   0,   0,   0,   0,   0,   0,  0,  0,  0,  0,  0,  0,  0,  0};

/// The state that a text of bytes leads to, narrowed to `Noted`. Patterns share this code, which keeps builds quick.
template <std::size_t Block, class Noted, takes_bytes Table, class Unit, class State>
    requires(Block <= 16)
constexpr Noted run_in_blocks(const Table& table, subject<Unit> text, State state) {
    if (text.size == 0) return static_cast<Noted>(state);
    for (; text.size > Block; text.size -= Block, text.data += Block) {
        DTRE_UNROLL(16)
        for (std::size_t i = 0; i < Block; ++i)
            state = pinned(table.next(state, static_cast<unsigned char>(text.data[i])));
        if (text.size > tuning::worth_stopping && table.is_dead(state)) return 0;
    }
    Noted noted[Block];
    const Unit* const last = text.data + (text.size - 1);
    const signed char* const offsets = block_offsets + (16 - text.size);
    DTRE_UNROLL(16)
    for (std::size_t i = 0; i < Block; ++i)
        noted[i] = static_cast<Noted>(state = pinned(table.next(state, static_cast<unsigned char>(last[offsets[i]]))));
    return noted[text.size - 1];
}

/// The same for a text that is known to have `Length` bytes, with no loop at all.
template <std::size_t Length, takes_bytes Table, class Unit, class State>
DTRE_INLINE constexpr State run_unrolled(const Table& table, const Unit* text, State state) {
    DTRE_UNROLL(32)
    for (std::size_t i = 0; i != Length; ++i) state = pinned(table.next(state, static_cast<unsigned char>(text[i])));
    return state;
}

} // namespace DTRE_NAMESPACE::detail
