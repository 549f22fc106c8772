// Sorts the instructions of a short program so that each leads to later ones, unless it begins another pass of a loop.
#pragma once

#include <dtre/engine/backtracking/program.hpp>
#include <dtre/plan/backtracking/tuning.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The reverse of the order in which a depth-first search finishes with them.
class instruction_order {
public:
    std::uint32_t at[tuning::most_unrolled_instructions]{};
    std::uint32_t count = 0;
    bool has_cycles = false; ///< Or a lookaround, whose end goes back to it.

    constexpr explicit instruction_order(const instruction* code) {
        visit(code, 0);
        for (std::uint32_t i = 0; i < count; ++i) at[i] = finished_[count - 1 - i];
    }

private:
    enum class stage : std::uint8_t { unseen, open, finished };

    stage stages_[tuning::most_unrolled_instructions]{};
    std::uint32_t finished_[tuning::most_unrolled_instructions]{};

    // The way that is taken first is visited last, so that it comes next.
    constexpr void visit(const instruction* code, std::uint32_t index) {
        has_cycles = has_cycles || stages_[index] == stage::open;
        if (stages_[index] != stage::unseen) return;
        stages_[index] = stage::open;
        const instruction& here = code[index];
        const bool is_lookaround = here.op == opcode::look || here.op == opcode::not_look;
        if (here.op == opcode::fork || here.op == opcode::leave) visit(code, here.other);
        if (here.op != opcode::found && here.op < opcode::accept) visit(code, here.next);
        if (is_lookaround) visit(code, here.other);
        has_cycles = has_cycles || is_lookaround;
        stages_[index] = stage::finished;
        finished_[count++] = index;
    }
};

} // namespace DTRE_NAMESPACE::detail
