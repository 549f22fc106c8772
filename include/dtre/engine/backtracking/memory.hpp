// What the backtracker needs beside its position: a stack of the ways that are left, and something that keeps it from
// trying exponentially many. That is a credit of steps here, and a memo in lazy/backtracking.hpp.
#pragma once

#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/search/backtracking_account.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Something to come back to: the other ways of an instruction, or what it has changed.
struct open_choice {
    std::uint32_t index; ///< Of the instruction.
    std::uint32_t empty_passes;
    std::size_t position;

    /// For a greedy run its earliest end, and for a lazy one the letters that it has left. For a tag, what the slot
    /// had. For a lookaround, the place on the stack of the one around it. For a fork, whether its other way is left.
    std::size_t detail;
};

enum class known_outcome : std::uint8_t { none, fails, is_found };

/// The ends of a run from `first` to `last` have been tried, and the letters between them are members.
struct tried_ends {
    std::size_t first;
    std::size_t last;
};

enum class memory_kind : std::uint8_t {
    none,   ///< For one attempt of a one-pass program, whose slots are of no use if it fails.
    credit, ///< It also has `tried`, `noted` and an `account` with its `prices`.
    memo,   ///< It also has `recall` and `remember`, and the program has no runs.
};

template <class Memory>
concept backtracking_memory = Memory::kind == memory_kind::none || requires(Memory memory, std::size_t depth) {
    { memory.has_room(depth) } -> std::same_as<bool>;
    memory.choices()[depth].detail;
};

struct no_backtracking_memory {
    static constexpr memory_kind kind = memory_kind::none;

    std::size_t unwanted = 0; ///< Each kind has this slot, for the groups that nobody has asked for.
};

/// If the stack is full, the backtracker gives way.
struct bounded_backtracking_memory {
    static constexpr memory_kind kind = memory_kind::credit;

    backtracking_account& account;
    const rival_prices& prices;
    std::size_t noted; ///< The notes that are kept. On a short text they would cost more than they save.
    std::size_t unwanted;
    tried_ends tried[most_run_notes];
    open_choice stack[tuning::most_open_choices];

    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): each place is written before it is read.
    DTRE_INLINE constexpr bounded_backtracking_memory(backtracking_account& credit, const rival_prices& rivals,
                                                      std::size_t notes)
        : account(credit), prices(rivals), noted(notes) {}

    DTRE_INLINE constexpr void forget_notes() {
        for (std::size_t i = 0; i < noted; ++i) tried[i] = {nowhere, 0};
    }

    DTRE_INLINE constexpr open_choice* choices() { return stack; }
    DTRE_INLINE static constexpr bool has_room(std::size_t depth) { return depth < tuning::most_open_choices; }
};

} // namespace DTRE_NAMESPACE::detail
