// Decides whether a whole text matches, with a deterministic table. Such texts are mostly short, and what costs most is
// then a mispredicted branch, so the loops have none that depends on the letters, but for a rare check for death.
#pragma once

#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/simd/self_loops.hpp>
#include <dtre/engine/subject.hpp>
#include <dtre/support/bits.hpp>

#include <cstddef>
#include <cstdint>

namespace dtre::detail {

inline constexpr std::size_t letters_between_checks = 64;

/// The state that the text leads to from `state`.
template <deterministic Dfa, letter_reader Reader, class Unit>
DTRE_INLINE constexpr std::size_t run_through(Dfa& dfa, const Reader& reader, subject<Unit> text, std::size_t state) {
    for (std::size_t position = 0;;) {
        for (const std::size_t stop = smaller(text.size, position + letters_between_checks); position < stop;)
            state = dfa.next(state, reader.read(text, position));
        if (position == text.size || dfa.is_dead(state)) return state;
        if constexpr (sizeof(Unit) == 1)
            if (dfa.is_looping(state)) position = simd::skip(dfa.loop(state), text.data, text.size, position);
    }
}

} // namespace dtre::detail
