// Cuts a long text into tokens a few thousand units at a time, with no branch that depends on the text.
//
// The lexer's table is closed into a loop, and each step leaves its cell in a *path*. One such chain of steps mostly
// waits for its loads, so eight run side by side, each in a lane of the batch. All but the first guess that a token
// starts where they do. The first chain is then carried into each lane until both have the same cell, which is mostly
// at once, and from there on the guess was right.
//
// The loop has no stack, so it also guesses the mode after a pop, and it notes as trouble whatever needs to go back or
// look ahead. Whoever takes the tokens leaves the list at such a place, and joins it again where it is right.
#pragma once

#include <dtre/engine/tokens/listing.hpp>
#include <dtre/engine/tokens/spelling.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/simd/packing.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// What plan/token_loop.hpp builds. A cell is the start of the next row, above the bits of a code.
template <letter_reader Reader>
struct batch_table {
    const std::uint32_t* columns[256]; ///< For each byte or symbol, its cell in the first row.
    const std::uint32_t* cells;
    const std::uint32_t* starts; ///< For each context and mode, the cell in which a token starts.
    const simd::byte_ranges* loops;
    const unsigned char* symbols; ///< For each class, if the letters are code points.
    Reader reader;
    std::uint32_t code_bits;
    std::uint32_t modes;
    std::size_t context_units; ///< So many units decide the context.

    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t next(std::uint32_t cell, unsigned char byte) const {
        return columns[byte][cell >> code_bits];
    }

    /// Counted from 1, or 0.
    [[nodiscard]] constexpr std::uint32_t loop(std::uint32_t cell) const { return cells[cell >> code_bits] & 0xFF; }
    [[nodiscard]] constexpr std::uint32_t mode(std::uint32_t cell) const { return cells[cell >> code_bits] >> 8; }
};

/// All of a batch but its slots.
struct batch_state {
    std::size_t start = 0;
    std::size_t end = 0;
    std::size_t first_start = 0; ///< Of the token that reaches into the batch,
    std::size_t last_start = 0;  ///< and of the one that reaches out of it.
    std::size_t next = 0;        ///< These are the entries that have not been taken.
    std::size_t count = 0;
    std::uint32_t last_cell = 0;
    std::uint32_t usual_mode = 0;
    std::uint32_t lead = 0; ///< Of that mode in the vote.
};

/// The tokens of the latest batch.
template <class Frozen>
class token_batch {
    static constexpr const auto& table = Frozen::table;

public:
    constexpr token_batch() {} // NOLINT(modernize-use-equals-default): a default would fill the slots with zeros.
    constexpr token_batch(const token_batch& other) { *this = other; }
    constexpr ~token_batch() = default;

    constexpr token_batch& operator=(const token_batch& other) {
        if (this == &other) return *this;
        state_ = other.state_;
        for (std::size_t i = state_.next; i < state_.count; ++i) slots_.at[i] = other.slots_.at[i];
        return *this;
    }

    [[nodiscard]] constexpr const batch_state& state() const { return state_; }

    /// Whether a batch can start here. It is never much larger than the text before it, since the caller may stop at
    /// any token.
    static constexpr bool is_worth_filling(std::size_t size, std::size_t position) {
        return position >= lanes * short_lane / 2 && size - position >= lanes * short_lane;
    }

    /// Makes the next batch start at `position`, where a token does in `cell`.
    void restart(std::size_t position, std::uint32_t cell) {
        state_.end = state_.last_start = position;
        state_.last_cell = cell;
        state_.next = state_.count = 0;
    }

    template <class Unit>
    DTRE_OUTLINE void fill(subject<Unit> text) {
        state_.start = state_.end;
        state_.first_start = state_.last_start;
        if (state_.start >= longest / 2 && text.size - state_.start >= longest)
            run_forward<long_lane>(text);
        else
            run_forward<short_lane>(text);
        state_.next = 0;
        state_.count = simd::with_best_packer<listing>::run(slots_.at, state_.end - state_.start);
        state_.last_start = place_of(listing::end_of(slots_.at[state_.count]));
    }

    /// The next entry. If its code is trouble, only the start is right.
    DTRE_INLINE std::uint32_t peek(span& token) const {
        const std::uint32_t entry = slots_.at[state_.next];
        token = {place_of(listing::start_of(entry)), state_.start + listing::end_of(entry)};
        return listing::code_of(entry);
    }

    DTRE_INLINE void pass() { ++state_.next; }

private:
    using listing = token_listing<table.code_bits>;

    // No power of two, which would crowd the lanes into few cache sets. More rules leave fewer bits for a place.
    static constexpr std::size_t long_lane = table.code_bits == 8 ? tuning::long_lane : tuning::long_lane_of_many_rules;
    static constexpr std::size_t short_lane = tuning::short_lane;
    static constexpr std::size_t lanes = 8;
    static constexpr std::size_t longest = lanes * long_lane;

    // As a union, it can stay unwritten in a constant.
    union room {
        char nothing = 0;
        std::uint32_t at[longest + 2 * listing::margin];

        constexpr room() {} // NOLINT(modernize-use-equals-default)
    };

    batch_state state_;
    room slots_;

    [[nodiscard]] DTRE_INLINE std::size_t place_of(std::uint32_t place) const {
        if (place == listing::earlier) [[unlikely]]
            return pinned(state_.first_start);
        return state_.start + place;
    }

    template <std::size_t Lane, class Unit>
    DTRE_INLINE void run_forward(subject<Unit> text) {
        constexpr std::size_t size = lanes * Lane;
        state_.end = state_.start + size;
        if constexpr (reads_code_points<decltype(table.reader)>)
            if (!is_plain_ascii(text.data + state_.start, size)) {
                unsigned char spelled[size];
                spell_letters(table.reader, table.symbols, text, {state_.start, state_.end}, spelled);
                return run_lanes<Lane>(spelled, later_part(text));
            }
        run_lanes<Lane>(reinterpret_cast<const unsigned char*>(text.data + state_.start), later_part(text));
    }

    // Where the next batch is, or this one if there is none as large.
    template <class Unit>
    [[nodiscard]] const char* later_part(subject<Unit> text) const {
        const bool has_more = text.size - state_.end >= state_.end - state_.start;
        return reinterpret_cast<const char*>(text.data + (has_more ? state_.end : state_.start));
    }

    template <std::size_t Lane>
    DTRE_OUTLINE void run_lanes(const unsigned char* text, const char* later) {
        std::uint32_t* const path = slots_.at + listing::margin;
        std::uint32_t cells[lanes];
        DTRE_UNROLL(8)
        for (std::size_t k = 0; k < lanes; ++k) cells[k] = k == 0 ? state_.last_cell : table.starts[state_.usual_mode];
        for (std::size_t i = 0; i < Lane; ++i) {
            DTRE_UNROLL(8)
            for (std::size_t k = 0; k < lanes; ++k)
                path[k * Lane + i] = cells[k] = pinned(table.next(cells[k], text[k * Lane + i]));
        }
        for (std::size_t k = 1; k < lanes; ++k) {
            // The processor cannot foresee the lanes of the next batch by itself.
            for (std::size_t i = 0; i < Lane; i += 64) prefetch(later + k * Lane + i);
            correct<Lane>(text + k * Lane, path + k * Lane);
            if constexpr (table.modes > 1) vote(table.mode(path[k * Lane + Lane - 1]));
        }
        state_.last_cell = path[lanes * Lane - 1];
    }

    // Rewrites the path of a lane, from the cell before it, until the guess agrees.
    template <std::size_t Lane>
    DTRE_INLINE static void correct(const unsigned char* text, std::uint32_t* path) {
        std::uint32_t cell = path[-1];
        for (std::size_t i = 0; i < Lane; path[i++] = cell) {
            if (table.loop(cell) != 0) i = skip_loop<Lane>(text, path, i, cell);
            if ((cell = table.next(cell, text[i])) == path[i]) return;
        }
    }

    // Stops short of the end of the lane. The last units that it skips say what the context is after them.
    template <std::size_t Lane>
    DTRE_INLINE static std::size_t skip_loop(const unsigned char* text, std::uint32_t* path, std::size_t from,
                                             std::uint32_t& cell) {
        const std::size_t past = smaller(simd::skip(table.loops[table.loop(cell) - 1], text, Lane, from), Lane - 1);
        for (std::size_t i = past - smaller(past - from, table.context_units); i < past; ++i)
            cell = table.next(cell, text[i]);
        for (std::size_t i = from; i < past; ++i) path[i] = 0;
        return past;
    }

    // Lanes start in the mode in which most have lately ended.
    DTRE_INLINE void vote(std::uint32_t mode) {
        state_.usual_mode = state_.lead == 0 ? mode : state_.usual_mode;
        state_.lead = mode == state_.usual_mode ? smaller<std::uint32_t>(state_.lead + 1, lanes) : state_.lead - 1;
    }
};

} // namespace DTRE_NAMESPACE::detail
