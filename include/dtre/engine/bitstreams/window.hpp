// The exact masks around the place that a search has come to, in bounded memory.
//
// Words are numbered from the end of the text. To have those of a *region*, it is enough to know the carries into its
// last word, which bounds.hpp finds from a margin. If the margin leaves a doubt it is doubled, and so is the region, so
// that no word is read more than a few times. A region too long for one window is replayed from checkpoints.
#pragma once

#include <dtre/engine/bitstreams/bounds.hpp>
#include <dtre/engine/bitstreams/cursors.hpp>
#include <dtre/engine/bitstreams/inputs.hpp>
#include <dtre/engine/bitstreams/program.hpp>
#include <dtre/engine/checkpoints.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// The carries have as many bytes as the notes: a row into each word of the window, and one out of the last.
template <bitstream_room Room>
struct window_arrays {
    static constexpr std::size_t note_count = Room.notes;

    position_mask notes[Room.notes];
    std::uint8_t carries[sizeof notes];
    position_mask masks[2][Room.masks];
    checkpoints<packed_carries<Room.masks>, Room.checkpoints> saved;
};

/// What one search leaves to the next. A copy of an iterator that lost it would read all the rest of the text again.
template <bitstream_room Room>
struct window_memory {
    struct place {
        std::size_t first_word = nowhere; ///< The window has the words from this one on, up to those already passed.
        std::size_t region = nowhere;     ///< The first word that the checkpoints serve.
        std::size_t stride = 0;           ///< How many words the last region was meant to have.
        std::size_t margin = 1;
        std::size_t notes = 0; ///< From here on: what of the arrays is in use.
        std::size_t carries = 0;
        bool has_checkpoints = false;
    };

    place at;
    window_arrays<Room> of;

    DTRE_INLINE constexpr window_memory() {
        if (std::is_constant_evaluated()) of = {};
    }
    DTRE_INLINE constexpr window_memory(const window_memory& other) : window_memory() { *this = other; }
    constexpr ~window_memory() = default;

    /// Copies only what is in use. On the heap, both must have the same room.
    DTRE_OUTLINE constexpr window_memory& operator=(const window_memory& other) {
        if (this == &other) return *this;
        at = other.at;
        copy_elements(of.notes, other.of.notes, at.notes);
        copy_elements(of.carries, other.of.carries, at.carries);
        if (at.has_checkpoints) of.saved.assign(other.of.saved);
        return *this;
    }
};

/// The notes for a `window_cursor`. `end` is that of every match, or `nowhere`.
template <bitstream_room Room, letter_reader Reader, class Unit>
struct bitstream_window {
    const bitstream_program& program;
    note_taker take;
    const Reader& reader;
    subject<Unit> text;
    std::size_t end;
    window_memory<Room>& memory;
    std::size_t& first_word = memory.at.first_word;

    [[nodiscard]] DTRE_INLINE constexpr position_mask* of(std::size_t word) const {
        return memory.of.notes + (word - first_word) * program.shape.notes;
    }

    /// Makes the window one that ends with `word`, which is nearer to the end of the text than all before it.
    DTRE_OUTLINE constexpr void move_to(std::size_t word) {
        const std::size_t room = memory.of.note_count;
        const std::size_t width =
            smaller(room / program.shape.notes, sizeof(position_mask) * room / program.shape.masks - 1);
        const bool is_new = word < memory.at.region;
        if (is_new) open_region(word, width);
        first_word = memory.at.region;
        if (!is_new || word - first_word >= width) {
            memory.at.has_checkpoints = true;
            if (is_new) memory.of.saved.reset(packed::of(row(0), program.shape.masks));
            replay_to((word - first_word) / width, width);
        }
        take_notes(first_word, word + 1 - first_word);
        memory.at.notes = (word + 1 - first_word) * program.shape.notes;
        memory.at.carries = (word + 2 - first_word) * program.shape.masks;
    }

    /// Takes the notes of one word anew, as if no match could end at `position`.
    DTRE_OUTLINE constexpr void forbid_end(std::size_t position) {
        const std::size_t word = (text.size - position) / 64;
        read(word, memory.of.masks[0]);
        memory.of.masks[0][input::ends] &= ~(position_mask{1} << (text.size - position) % 64);
        take(program, memory.of.masks[0], {row(word - first_word), row(word - first_word + 1)}, of(word));
    }

private:
    using packed = packed_carries<Room.masks>;

    [[nodiscard]] constexpr std::uint8_t* row(std::size_t index) const {
        return memory.of.carries + index * program.shape.masks;
    }

    constexpr void fill(std::uint8_t* carries, std::uint8_t value) const {
        for (std::size_t i = 0, count = program.shape.masks; i < count; ++i) carries[i] = value;
    }

    DTRE_INLINE constexpr void read(std::size_t word, position_mask* masks) const {
        read_inputs<true>(program, reader, text, {0, text.size, end, false, false}, word, masks);
    }

    // Leaves the carries into the region in the first row. Regions grow for as long as the filter skips little.
    constexpr void open_region(std::size_t word, std::size_t width) {
        auto& at = memory.at;
        at.stride = smaller(first_word - word <= tuning::short_skip ? 2 * at.stride : 2 * at.margin, width);
        std::size_t margin = at.margin;
        for (;; margin *= 2) {
            const std::size_t length = larger(at.stride, margin);
            at.region = word + 1 < length + 3 * margin ? 0 : word + 1 - length;
            if (at.region == 0 || finds_carries(margin)) break;
        }
        if (at.region == 0) fill(row(0), 0);
        at.margin = margin <= tuning::usual_margin ? margin : 1;
    }

    // Rows 0 and 1 take turns to hold the sure carries, and rows 2 and 3 the possible ones. Only some rules have one.
    constexpr bool finds_carries(std::size_t margin) {
        std::size_t in = margin % 2;
        for (std::size_t i = 0; i < 4; ++i) fill(row(i), i == 2 + in ? 1 : 0);
        for (std::size_t word = memory.at.region - margin; word < memory.at.region; ++word, in = 1 - in) {
            auto& [sure, possible] = memory.of.masks;
            read(word, sure);
            for (std::size_t i = 0; i < program.shape.first_result; ++i) possible[i] = sure[i];
            bounded_rules(program, {sure, {row(in), row(1 - in)}}, {possible, {row(2 + in), row(3 - in)}}).evaluate();
        }
        for (std::size_t id = program.shape.first_result; id < program.shape.masks; ++id)
            if (const bitstream_op op = program.rules[id - program.shape.first_result].op;
                row(0)[id] != row(2)[id] && (op == bitstream_op::unit || op == bitstream_op::run))
                return false;
        return true;
    }

    constexpr void replay_to(std::size_t window, std::size_t width) {
        const auto advance = [&](packed& state, std::size_t earlier) {
            state.unpack(row(0), program.shape.masks);
            fill(row(width), 0);
            take_notes(memory.at.region + earlier * width, width);
            state = packed::of(row(width), program.shape.masks);
        };
        memory.of.saved.before(window, advance).unpack(row(0), program.shape.masks);
        first_word += window * width;
    }

    DTRE_OUTLINE constexpr void take_notes(std::size_t first, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            read(first + i, memory.of.masks[0]);
            take(program, memory.of.masks[0], {row(i), row(i + 1)}, memory.of.notes + i * program.shape.notes);
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
