// Finds the groups of a match by a trail through cached states, for a pattern whose whole trail is too large a table.
#pragma once

#include <dtre/engine/cached/shelves.hpp>
#include <dtre/engine/cached/states.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class cached_answer : std::uint8_t { no, yes, unknown };

struct cached_capturer {
    const nfa_table* nfa;
    std::uint32_t terms;
    owner_id* owner;

    /// A full cache still serves the texts that it knows. It is cleared once it has failed on so many units.
    std::uint32_t patience;

    /// As for `capture_by_trail`. Unless the answer is yes, the slots may have been written.
    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE cached_answer capture(const Reader& reader, subject<Unit> text, span where, std::size_t* slots) const {
        const shelf_loan<state_cache> loan(*owner);
        if (loan.content == nullptr) return cached_answer::unknown;
        cached_states states(*nfa, terms, *loan.content, cached_goal::known_end);
        const bool found = capture_by_trail(states, reader, text, where, slots);
        if (!states.has_given_up()) return found ? cached_answer::yes : cached_answer::no;
        loan.content->missed += static_cast<std::uint32_t>(smaller<std::size_t>(where.end - where.start + 1, patience));
        if (loan.content->missed >= patience) loan.content->clear();
        return cached_answer::unknown;
    }
};

} // namespace DTRE_NAMESPACE::detail
