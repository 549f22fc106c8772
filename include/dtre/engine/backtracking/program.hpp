// The program of the backtracker. It is the pattern itself, as instructions: each says what to test and where to go on.
//
// Unlike an automaton it does not grow with a count on one class, and a lookaround is just a part of it that is run
// when the place is reached. For `(\w{2,500})(?!=>)`, with the slot that an instruction first sets in brackets:
//
//     [2] greedy \w{2,500}, [3] not_look (literal =>, found), accept
#pragma once

#include <dtre/simd/padded_text.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class opcode : std::uint8_t {
    byte,    ///< The one in `other`.
    literal, ///< `min` bytes.

    // These have a set of letters. The three after the first are *runs* of it.
    one_letter,
    possessive, ///< It gives none back, as its count is fixed or no letter of its own can follow.
    greedy,
    lazy,
    ahead,
    not_ahead,
    behind,
    not_behind,
    boundary, ///< \b

    fork, ///< Prefers `next` to `other`.
    tag,  ///< Records the position in the slot `other`, and undoes that if it fails. A `max` of -1 clears it.
    pass,
    look,     ///< Goes on if the instructions from `other` on reach `found`,
    not_look, ///< or if they do not.
    found,
    back,  ///< Steps back over `other` letters, for a lookbehind.
    enter, ///< Begins a pass of a loop whose body can match nothing.
    leave, ///< Ends it. As in Perl, a pass that has matched nothing also ends the loop, at `other`.
    accept,
    fail,
};

/// Whether it may leave something on the stack.
constexpr bool may_be_resumed(opcode what) {
    return what == opcode::greedy || what == opcode::lazy ||
           (what >= opcode::fork && what <= opcode::not_look && what != opcode::pass);
}

struct instruction {
    static constexpr std::uint8_t none = 0xFF;
    static constexpr std::uint8_t all = 0xFE; ///< In place of the bytes of a run that takes any.
    static constexpr std::int32_t endless = -1;

    std::uint64_t first; ///< Of the first 64 classes, those that may come next if it is to lead to a match.

    /// Likewise those of its set. The row of the others starts at `other` in the labels. A fork has the `first` of its
    /// other way here, and a literal its bytes, of which the first is the lowest.
    std::uint64_t members;

    /// The `first` of the next instruction. A literal has a mask here, which leaves out the bits that tell the case.
    std::uint64_t then;

    std::uint32_t next;
    std::uint32_t other;
    std::uint16_t slot; ///< It first records the position there. Every match does, so that need not be undone.
    opcode op;

    // For a run.
    std::uint8_t note; ///< The number of its note of the ends that were tried.
    std::int32_t max;  ///< Letters, or `endless`. A fork has 1 here if its other way is a fork with no slot.
    std::uint16_t min;
    std::uint8_t taken;  ///< The number of some bytes that are members,
    std::uint8_t passed; ///< and of some before which it cannot end. Those of a lazy run are members too.

    /// `max`, or `nowhere`.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t most() const { return static_cast<std::size_t>(max); }
};

/// False if a letter of this class is not among the `first` of an instruction, which is then sure to fail.
DTRE_INLINE constexpr bool may_be_among(std::uint64_t first, std::uint32_t c) {
    return c >= 64 || (first >> c & 1) != 0;
}

inline constexpr std::size_t most_run_notes = 12;

/// Where a match can start after a letter of some kind.
struct start_rule {
    std::uint64_t first; ///< As in an instruction.
    std::uint8_t passed; ///< The number of some bytes that are of that kind too, and that none starts before.
};

struct backtracking_shape {
    std::uint64_t divider; ///< The classes of the second kind. None if the letter before a start makes no difference.
    start_rule starts[2];
    std::uint64_t first_letters; ///< Of the first 64 classes, those that a match which is not empty can start with.
    std::uint32_t groups;
    std::uint32_t notes;
    std::uint32_t positions;
    std::uint32_t counted; ///< Those of the positions that come from counts on one class.

    std::uint32_t choices; ///< Instructions that may leave a way to come back to. With none it is *one-pass*.

    bool opens_with_run;  ///< It is unbounded, and has note 0. If a start fails, so do all others in its run.
    bool skips_groups;    ///< Some match may leave one out.
    bool tries_every_end; ///< Some unbounded run must, as the first of `.*.*=` does. A DFA would skip through it.
    bool is_bounded;      ///< No attempt costs much more than the Pike VM would, so it need not give way.
};

struct backtracking_program {
    backtracking_shape shape;
    const instruction* code;
    const simd::skipped_bytes* bytes;
    const std::uint64_t* labels; ///< Null if there are no more than 64 classes.

    [[nodiscard]] DTRE_INLINE constexpr bool is_member(const instruction& of, std::uint32_t c) const {
        return ((c < 64 ? of.members : labels[of.other + c / 64]) >> c % 64 & 1) != 0;
    }
};

} // namespace DTRE_NAMESPACE::detail
