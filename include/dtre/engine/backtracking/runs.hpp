// Moves the backtracker over literals and over the letters of a run, with vector code as far as that goes.
#pragma once

#include <dtre/engine/backtracking/program.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/padded_text.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <class Unit>
inline constexpr bool has_vectors_for = simd::available && sizeof(Unit) == 1;

/// A text, with the means to read it.
template <letter_reader Reader, class Unit>
struct readable_text {
    std::conditional_t<reads_code_points<Reader>, const Reader&, Reader> reader;
    subject<Unit> text;
    simd::padded_text<Unit> padded;

    /// `room` must last as long as this does.
    DTRE_INLINE constexpr readable_text(const Reader& letters, subject<Unit> units,
                                        [[maybe_unused]] simd::padding& room)
        : reader(letters), text(units) {
        if constexpr (has_vectors_for<Unit>)
            if (!std::is_constant_evaluated()) padded = {text.data, text.size, room};
    }
};

/// Each call takes what it has cost from `steps`. A count of letters may be `nowhere`. Where it is not, the bytes of
/// the run are all whole letters.
template <letter_reader Reader, class Unit>
struct run_reader {
    const backtracking_program& program;
    const readable_text<Reader, Unit>& input;
    const Reader& reader = input.reader;
    const subject<Unit>& text = input.text;

    DTRE_INLINE constexpr bool take_one(const instruction& of, std::size_t& position) const {
        std::size_t after = position;
        if (position == text.size || !program.is_member(of, reader.read(text, after))) return false;
        position = after;
        return true;
    }

    DTRE_INLINE constexpr bool take_byte(const instruction& byte, std::size_t& position) const {
        return position != text.size && unit_value(text.data[position++]) == byte.other;
    }

    DTRE_INLINE constexpr bool take_literal(const instruction& literal, std::size_t& position) const {
        if (text.size - position < literal.min) return false;
        const std::uint64_t word = word_at(position, literal.min);
        position += literal.min;
        return (word & literal.then) == literal.members;
    }

    /// Moves over as many members as there are, up to `most`.
    DTRE_INLINE constexpr void take(const instruction& run, std::size_t& position, std::size_t most,
                                    std::ptrdiff_t& steps) const {
        if (skip(run.taken, position, most, steps) || most == 0) [[likely]]
            return;
        if (most == 1) return void(take_one(run, position));
        take_slowly(run, position, most, steps);
    }

    /// Moves over the members that a run must have.
    DTRE_INLINE constexpr bool take_least(const instruction& run, std::size_t& position, std::ptrdiff_t& steps) const {
        if (run.min <= 1) return run.min == 0 || take_one(run, position);
        return take_slowly(run, position, run.min, steps) == 0;
    }

    /// Takes members for as long as it must, until the run can end. False if it never can.
    DTRE_INLINE constexpr bool take_until_end(const instruction& run, std::size_t& position, std::size_t& most,
                                              std::ptrdiff_t& steps) const {
        for (;; --most, --steps) {
            skip(run.passed, position, most, steps);
            if (may_be_among(run.then, class_at(reader, text, position))) return true;
            if (most == 0 || !take_one(run, position)) return false;
        }
    }

    /// Gives letters back, but none before `floor`, until the run can end. False if it never can.
    DTRE_INLINE constexpr bool give_back(const instruction& run, std::size_t& position, std::size_t floor,
                                         std::ptrdiff_t& steps) const {
        for (; position > floor; --steps) {
            if constexpr (has_vectors_for<Unit>)
                if (run.passed < instruction::all && !std::is_constant_evaluated() &&
                    !skip_back(program.bytes[run.passed], position, floor, steps))
                    return false;
            if (may_be_among(run.then, reader.read_back(text, position))) return position >= floor;
        }
        return false;
    }

    /// Moves over some of the letters of the `bytes` with that number, and takes them from `most`. True if it is known
    /// to have moved over all that it may.
    DTRE_INLINE constexpr bool skip(std::uint8_t bytes, std::size_t& position, std::size_t& most,
                                    [[maybe_unused]] std::ptrdiff_t& steps) const {
        if constexpr (has_vectors_for<Unit>)
            if (bytes < instruction::all && !std::is_constant_evaluated()) [[likely]] {
                const simd::skipped_bytes& set = program.bytes[bytes];
                if constexpr (reads_code_points<Reader>) return skip_letters(set, position, most, steps);
                skip_bytes(set, position, most, steps);
                return set.is_exact;
            }
        if (bytes != instruction::all) return false;
        move_on(smaller(most, text.size - position), position, most);
        return true;
    }

private:
    struct run_end {
        std::size_t position;
        std::size_t most;
    };

    // For the members that the ranges of a run leave out. Returns how many more it could have taken.
    DTRE_INLINE constexpr std::size_t take_slowly(const instruction& run, std::size_t& position, std::size_t most,
                                                  std::ptrdiff_t& steps) const {
        const std::size_t start = position;
        if constexpr (has_vectors_for<Unit>) {
            const readable_text<Reader, Unit> copy = input; // So that the caller's can stay in registers.
            const run_end end = take_apart(program, copy, run, position, most);
            position = end.position;
            most = end.most;
        } else {
            while (most != 0 && take_one(run, position)) --most;
        }
        steps -= static_cast<std::ptrdiff_t>((position - start) / 4 + 2);
        return most;
    }

    DTRE_OUTLINE static constexpr run_end take_apart(const backtracking_program& program,
                                                     const readable_text<Reader, Unit>& input, const instruction& run,
                                                     std::size_t position, std::size_t most) {
        const run_reader runs{program, input};
        std::ptrdiff_t unused = 0;
        while (most != 0 && runs.take_one(run, position))
            if (--most > 4 && runs.skip(run.taken, position, most, unused)) break;
        return {position, most};
    }

    [[nodiscard]] DTRE_INLINE bool is_at_ascii(std::size_t position) const {
        return position == text.size || unit_value(text.data[position]) < 0x80;
    }

    DTRE_INLINE static constexpr void move_on(std::size_t count, std::size_t& position, std::size_t& most) {
        position += count;
        most -= count;
    }

    [[nodiscard]] DTRE_INLINE constexpr std::uint64_t word_at(std::size_t position, std::size_t length) const {
        if constexpr (has_vectors_for<Unit>)
            if (!std::is_constant_evaluated()) return simd::load_bytes(text.data + position, length);
        std::uint64_t word = 0;
        while (length != 0) word = word << 8 | unit_value(text.data[position + --length]);
        return word;
    }

    DTRE_INLINE void skip_bytes(const simd::skipped_bytes& set, std::size_t& position, std::size_t& most,
                                std::ptrdiff_t& steps) const {
        std::size_t count = input.padded.members(set, text.size - position);
        if (count == 16 && most > 16) {
            count += input.padded.members(set, text.size - position - 16);
            if (count == 32 && most > 32) {
                count = simd::skip_far(set, text.data, position + smaller(most, text.size - position), position + 32) -
                        position;
                steps -= static_cast<std::ptrdiff_t>(count / 32);
            }
        }
        move_on(smaller(count, most), position, most);
    }

    // A text in a script that the set has no leads for would have each letter tried in vain.
    DTRE_INLINE bool skip_letters(const simd::skipped_bytes& set, std::size_t& position, std::size_t& most,
                                  std::ptrdiff_t& steps) const {
        if (is_at_ascii(position) || set.has_top) skip_bytes(set, position, most, steps);
        if (!is_at_ascii(position) && set.leads != simd::skipped_bytes::no_leads) {
            const simd::skipped_bytes& leads = program.bytes[set.leads];
            for (std::size_t count = 16; count >= 14 && most != 0;
                 position += count, most -= smaller(count, most), steps -= 2)
                count = input.padded.letters(set, leads, text.size - position);
        }
        return set.is_exact && is_at_ascii(position);
    }

    // False if it gets to `floor`.
    DTRE_INLINE bool skip_back(const simd::skipped_bytes& set, std::size_t& position, std::size_t floor,
                               std::ptrdiff_t& steps) const {
        for (;; position -= 16, --steps) {
            const std::size_t count = input.padded.members_before(set, text.size - position, text.size);
            if (count >= position - floor) return false;
            if (count < 16) return position -= count, true;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
