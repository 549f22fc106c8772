// Finds the carries into a word of a text without reading all that follows it.
//
// The rules of a program of bitstreams are applied to a *margin* of words with two masks in place of each: the
// positions that are surely viable, and those that may be. At the far edge of the margin nothing is known. Most doubts
// die out within a few letters, and once the two agree on every carry, those are right whatever lies beyond.
#pragma once

#include <dtre/engine/bitstreams/program.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// A lower or an upper bound on the masks of one word.
struct bitstream_bound {
    position_mask* masks;
    chained_carries carries;
};

class bounded_rules {
public:
    /// Both bounds hold the inputs of the word.
    constexpr bounded_rules(const bitstream_program& program, bitstream_bound sure, bitstream_bound possible)
        : program_(program), sure_(sure), possible_(possible) {}

    DTRE_OUTLINE constexpr void evaluate() const {
        for (std::size_t stretch = 0, first = 0; stretch < program_.shape.stretches;) {
            position_mask change = 0;
            for (std::size_t i = first; i < program_.stretch_ends[stretch]; ++i)
                apply(program_.rules[i], program_.shape.first_result + i, change);
            if (change == 0) first = program_.stretch_ends[stretch++];
        }
    }

private:
    const bitstream_program& program_;
    bitstream_bound sure_;
    bitstream_bound possible_;

    // Only what `except` takes away makes less of more.
    DTRE_INLINE constexpr void apply(bitstream_rule rule, std::size_t id, position_mask& change) const {
        const bool swaps = rule.op == bitstream_op::except;
        const position_mask for_sure = (swaps ? possible_ : sure_).masks[rule.b];
        const position_mask for_possible = (swaps ? sure_ : possible_).masks[rule.b];
        sure_.masks[id] = bitstream_program::apply(rule.op, sure_.masks[rule.a], for_sure, id, sure_.carries, change);
        possible_.masks[id] =
            bitstream_program::apply(rule.op, possible_.masks[rule.a], for_possible, id, possible_.carries, change);
    }
};

} // namespace DTRE_NAMESPACE::detail
