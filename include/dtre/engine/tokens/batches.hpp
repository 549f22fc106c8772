// Cuts a long text into tokens a few thousand units at a time, with no branch that depends on the text.
//
// The lexer's table is closed into a loop, which notes the end of each token in a *trail*. One such chain of steps
// mostly waits for its loads, so eight run side by side, each in a lane of the batch. All but the first guess that a
// token starts where they do. The first chain is then carried into each lane until both see a token end at the same
// place and go on in the same mode, which is mostly at once, and from there on the guess was right. Tokens are read off
// the trail with bit masks.
//
// The loop has no stack, so it also guesses the mode after a pop, and it notes as trouble whatever needs to go back or
// look ahead. Whoever follows the trail leaves it at such a place, and joins it again where it agrees with the truth.
#pragma once

#include <dtre/engine/tokens/effects.hpp>
#include <dtre/engine/tokens/spelling.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// What plan/token_loop.hpp builds. A cell is the start of the next row, above the bits of a code.
template <letter_reader Reader>
struct batch_table {
    const std::uint32_t* columns[256]; ///< For each byte or symbol, its cell in the first row.
    const std::uint32_t* cells;
    const std::uint32_t* starts; ///< For each context and mode, the cell in which a token starts.
    const simd::byte_ranges* loops;
    const std::uint8_t* next_modes; ///< For each code, the mode in which the trail goes on.
    const unsigned char* symbols;   ///< For each class, if the letters are code points.
    Reader reader;
    trail_codes codes;
    std::size_t context_units; ///< So many units decide the context.

    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t next(std::uint32_t cell, unsigned char byte) const {
        return columns[byte][cell >> codes.bits()];
    }
    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t code(std::uint32_t cell) const {
        return cell & ((1U << codes.bits()) - 1);
    }
    /// Counted from 1, or 0.
    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t loop(std::uint32_t cell) const {
        return cells[cell >> codes.bits()] & 0xFF;
    }
    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t mode(std::uint32_t cell) const {
        return cells[cell >> codes.bits()] >> 8;
    }
    [[nodiscard]] DTRE_INLINE constexpr std::size_t mode_after(std::uint32_t code) const {
        return codes.modes == 1 ? 0 : next_modes[code];
    }
};

/// The trail of the latest batch.
template <const auto& Table>
class token_batch {
public:
    using code_type = index_for<Table.codes.count()>;

    constexpr token_batch() {} // NOLINT(modernize-use-equals-default): a default would fill the trail with zeros.

    [[nodiscard]] constexpr std::size_t start() const { return start_; }
    [[nodiscard]] constexpr std::size_t end() const { return end_; }
    [[nodiscard]] const code_type* codes() const { return trail_.codes; }

    /// The cell in which the trail ends.
    [[nodiscard]] constexpr std::uint32_t last_cell() const { return cell_; }

    /// Whether a batch can start here. It is never much larger than the text before it, since the caller may stop at
    /// any token.
    static constexpr bool is_worth_filling(std::size_t size, std::size_t position) {
        return position >= lanes * short_lane / 2 && size - position >= lanes * short_lane;
    }

    /// The first lane starts at `position` in `cell`.
    template <class Unit>
    void fill(subject<Unit> text, std::size_t position, std::uint32_t cell) {
        start_ = position;
        cell_ = cell;
        if (position >= longest / 2 && text.size - position >= longest)
            fill_lanes<long_lane>(text);
        else
            fill_lanes<short_lane>(text);
    }

    /// Whether a token of this mode starts at `position`, according to the trail.
    [[nodiscard]] bool agrees(std::size_t position, std::size_t mode) const {
        if (position - start_ >= end_ - start_) return false;
        const std::uint32_t code = trail_.codes[position - start_];
        return code != 0 && Table.mode_after(code) == mode;
    }

private:
    static constexpr std::size_t lanes = 8;
    static constexpr std::size_t long_lane = 448; // No power of two, which would crowd the lanes into few cache sets.
    static constexpr std::size_t short_lane = 64; // For the start and the end of a text.

public:
    static constexpr std::size_t longest = lanes * long_lane;

private:
    // As a union it can be copied before it is written, also in constant evaluation.
    union room {
        char nothing = 0;
        code_type codes[longest];

        constexpr room() {} // NOLINT(modernize-use-equals-default)
    };

    std::size_t start_ = 0;
    std::size_t end_ = 0;
    std::uint32_t cell_ = 0;
    std::uint32_t usual_mode_ = 0;
    std::uint32_t lead_ = 0;
    room trail_;

    template <std::size_t Lane, class Unit>
    DTRE_OUTLINE void fill_lanes(subject<Unit> text) {
        end_ = start_ + lanes * Lane;
        if constexpr (reads_code_points<decltype(Table.reader)>) {
            unsigned char spelled[lanes * Lane];
            spell_letters(Table.reader, Table.symbols, text, {start_, end_}, spelled);
            run_lanes<Lane>(spelled);
        } else {
            run_lanes<Lane>(reinterpret_cast<const unsigned char*>(text.data + start_));
        }
    }

    template <std::size_t Lane>
    DTRE_INLINE void run_lanes(const unsigned char* text) {
        std::uint32_t cells[lanes];
        DTRE_UNROLL(8)
        for (std::size_t k = 0; k < lanes; ++k) cells[k] = k == 0 ? cell_ : Table.starts[usual_mode_];
        for (std::size_t i = 0; i < Lane; ++i) {
            DTRE_UNROLL(8)
            for (std::size_t k = 0; k < lanes; ++k)
                trail_.codes[k * Lane + i] =
                    static_cast<code_type>(Table.code(cells[k] = pinned(Table.next(cells[k], text[k * Lane + i]))));
        }
        std::uint32_t guessed[lanes]; // A copy, which lets `cells` stay in registers.
        DTRE_UNROLL(8)
        for (std::size_t k = 0; k < lanes; ++k) guessed[k] = cells[k];
        std::uint32_t cell = guessed[0];
        for (std::size_t k = 1; k < lanes; ++k) {
            cell = correct<Lane>(text + k * Lane, trail_.codes + k * Lane, cell, guessed[k]);
            if constexpr (Table.codes.modes > 1) vote(Table.mode(cell));
        }
        cell_ = cell;
    }

    // Lanes start in the mode in which most have lately ended.
    DTRE_INLINE void vote(std::uint32_t mode) {
        usual_mode_ = lead_ == 0 ? mode : usual_mode_;
        lead_ = mode == usual_mode_ ? smaller<std::uint32_t>(lead_ + 1, lanes) : lead_ - 1;
    }

    // Rewrites the trail of a lane until the guess agrees with it. Returns the cell at the end of the lane. A guess
    // starts with no context, and a skip loses it, so both need some units to find it.
    template <std::size_t Lane>
    DTRE_INLINE static std::uint32_t correct(const unsigned char* text, code_type* trail, std::uint32_t cell,
                                             std::uint32_t guessed) {
        for (std::size_t i = 0; i < Lane; ++i) {
            if (const std::uint32_t loop = Table.loop(cell); loop != 0) {
                const std::size_t past = simd::skip(Table.loops[loop - 1], text, Lane, i);
                for (std::size_t j = past - smaller(past - i, Table.context_units); j < past; ++j)
                    cell = Table.next(cell, text[j]);
                for (; i < past; ++i) trail[i] = 0;
                if (i == Lane) break;
            }
            cell = Table.next(cell, text[i]);
            const std::uint32_t code = Table.code(cell);
            const std::size_t doubts = pinned(std::size_t{trail[i] == 0} | std::size_t{code == 0} |
                                              (Table.mode_after(trail[i]) ^ Table.mode_after(code)));
            trail[i] = static_cast<code_type>(code);
            if (doubts == 0 && i + 1 > Table.context_units) return guessed;
        }
        return cell;
    }
};

/// Reads tokens off the trail of a batch, 64 places at a time.
template <const auto& Table>
class trail_follower {
public:
    using batch = token_batch<Table>;

    [[nodiscard]] constexpr bool is_on_trail() const { return is_on_trail_; }
    [[nodiscard]] constexpr bool has_token() const { return yields_ != 0; }

    /// `position` is within the batch, and a token starts there.
    void join(const batch& trail, std::size_t position) {
        const std::size_t bit = (position - trail.start()) % 64;
        block_ = position - bit;
        load_block(trail);
        ends_ &= ~std::uint64_t{1} << bit;
        yields_ &= ends_;
        last_end_ = position;
        is_on_trail_ = true;
    }

    constexpr void leave() {
        yields_ = 0;
        is_on_trail_ = false;
    }

    /// Moves to the next 64 places, and returns where they start. They have yet to be loaded.
    DTRE_INLINE std::size_t next_block() {
        if (ends_ != 0) last_end_ = block_ + 63 - static_cast<std::size_t>(std::countl_zero(ends_));
        return block_ += 64;
    }

    /// Where the token starts that reaches into the block.
    [[nodiscard]] constexpr std::size_t last_end() const { return last_end_; }

    DTRE_INLINE void load_block(const batch& trail) {
        block_in_trail_ = block_ - trail.start();
#if defined(DTRE_X86) || defined(DTRE_NEON)
        constexpr auto last_quiet = static_cast<unsigned char>(Table.codes.modes);
        std::uint64_t inside = 0;
        std::uint64_t passed = 0;
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < 64; i += 16) {
            simd::baseline::vector codes;
            if constexpr (sizeof(typename batch::code_type) == 1)
                __builtin_memcpy(&codes, trail.codes() + (block_in_trail_ + i), sizeof codes);
            else
                codes = simd::baseline::narrowed(trail.codes() + (block_in_trail_ + i));
            inside |= simd::baseline::zeros(codes) << i;
            passed |= simd::baseline::signs((simd::baseline::vector)(codes <= last_quiet)) << i;
        }
        ends_ = ~inside;
        yields_ = ~passed;
#endif
    }

    /// Takes the token that it has, and returns its code. If that is trouble, only the start is right.
    DTRE_INLINE std::uint32_t take(const batch& trail, span& token) {
        const std::uint64_t yields = yields_;
        const std::size_t bit = DTRE_LOWEST_BIT(yields);
        const std::uint64_t earlier = ends_ & (yields - 1) & ~yields;
        const std::size_t in_block = block_ + (63 ^ static_cast<std::size_t>(std::countl_zero(earlier | 1)));
        const std::size_t start = select(earlier != 0, in_block, last_end_);
        yields_ = yields & (yields - 1);
        token = {pinned(start), pinned(block_ + bit)};
        return trail.codes()[block_in_trail_ + bit];
    }

private:
    std::size_t block_ = 0; // Where the places of the masks start.
    std::size_t block_in_trail_ = 0;
    std::uint64_t ends_ = 0;   // Of any token.
    std::uint64_t yields_ = 0; // The ends that are still to be taken.
    std::size_t last_end_ = 0;
    bool is_on_trail_ = false;
};

} // namespace DTRE_NAMESPACE::detail
