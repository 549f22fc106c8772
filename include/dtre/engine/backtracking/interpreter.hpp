// Makes one attempt with any program of the backtracker.
#pragma once

#include <dtre/engine/backtracking/backtracker.hpp>
#include <dtre/engine/backtracking/memory.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The loop has the registers for the simple instructions. The others are calls, which return the place to go on from.
template <backtracking_memory Memory, letter_reader Reader, class Unit>
class interpreter {
    using setting_type = attempt_setting<Memory, Reader, Unit>;
    using machine_type = backtracker<Memory, Reader, Unit>;

public:
    /// One copy of this serves all patterns.
    DTRE_OUTLINE static constexpr std::size_t call(const backtracking_program& program, setting_type& setting,
                                                   std::size_t start) {
        return run(program, setting, start);
    }

    DTRE_INLINE static constexpr std::size_t run(const backtracking_program& program, setting_type& setting,
                                                 std::size_t start) {
        setting.begin_attempt();
        machine_type machine(program, setting, 0, start);
        for (const instruction* const code = program.code;;) {
            const std::uint32_t own = machine.index;
            const instruction& here = code[own];
            machine.record(here.slot);
            switch (here.op) {
#define DTRE_EXECUTE(name)                                                                                             \
    case opcode::name:                                                                                                 \
        if (execute<opcode::name>(program, setting, machine, own, here)) continue;                                     \
        break;
                DTRE_EXECUTE(byte)
                DTRE_EXECUTE(literal)
                DTRE_EXECUTE(one_letter)
                DTRE_EXECUTE(possessive)
                DTRE_EXECUTE(greedy)
                DTRE_EXECUTE(lazy)
                DTRE_EXECUTE(ahead)
                DTRE_EXECUTE(not_ahead)
                DTRE_EXECUTE(behind)
                DTRE_EXECUTE(not_behind)
                DTRE_EXECUTE(boundary)
                DTRE_EXECUTE(fork)
                DTRE_EXECUTE(tag)
                DTRE_EXECUTE(pass)
            case opcode::not_look:
                DTRE_EXECUTE(look)
                DTRE_EXECUTE(found)
                DTRE_EXECUTE(back)
                DTRE_EXECUTE(enter)
                DTRE_EXECUTE(leave)
#undef DTRE_EXECUTE
            case opcode::accept:
                if (machine.template execute<opcode::accept>(own, here)) return machine.position;
                break;
            case opcode::fail: break;
            default: unreachable();
            }
            if constexpr (!has_stack)
                return nowhere;
            else if (!machine.may_come_back() || !go_to(come_back(program, setting), machine))
                return machine.failure();
        }
    }

private:
    static constexpr bool has_stack = Memory::kind != memory_kind::none;
    static constexpr std::uint32_t failed = ~std::uint32_t{0};

    struct place {
        std::size_t position;
        std::uint32_t index;
    };

    DTRE_INLINE static constexpr bool go_to(place next, machine_type& machine) {
        machine.position = next.position;
        return (machine.index = next.index) != failed;
    }

    template <opcode Op>
    DTRE_INLINE static constexpr bool execute(const backtracking_program& program, setting_type& setting,
                                              machine_type& machine, std::uint32_t own, const instruction& here) {
        using enum opcode;
        if constexpr (Op == fork) {
            const instruction* const choice = machine.pass_forks(program.code, &here);
            return choice != nullptr && machine.template execute<Op>(machine.index, *choice);
        } else if constexpr (!has_stack) {
            return Op != greedy && Op != lazy && machine.template execute<Op>(own, here);
        } else {
            if constexpr (Op <= possessive || Op == tag || Op == pass ||
                          (Op >= ahead && Op <= boundary && !reads_code_points<Reader>))
                if (Op != possessive || machine.is_plain(here)) [[likely]]
                    return machine.template execute<Op>(own, here);
            return go_to(execute_apart<Op>(program, setting, own, here, machine.position), machine);
        }
    }

    template <opcode Op>
    DTRE_OUTLINE static constexpr place execute_apart(const backtracking_program& program, setting_type& setting,
                                                      std::uint32_t own, const instruction& here,
                                                      std::size_t position) {
        machine_type machine(program, setting, own, position);
        const bool holds = machine.template execute<Op>(own, here);
        return {machine.position, holds ? machine.index : failed};
    }

    // Goes on with the latest way that is left, if one is.
    DTRE_OUTLINE static constexpr place come_back(const backtracking_program& program, setting_type& setting) {
        machine_type machine(program, setting, 0, 0);
        while (machine.has_choice()) {
            const open_choice choice = machine.take_choice();
            const instruction& made = program.code[choice.index];
            if (made.op == opcode::fork     ? machine.template resume<opcode::fork>(choice, made)
                : made.op == opcode::tag    ? machine.template resume<opcode::tag>(choice, made)
                : made.op == opcode::greedy ? machine.template resume<opcode::greedy>(choice, made)
                : made.op == opcode::lazy   ? machine.template resume<opcode::lazy>(choice, made)
                : made.op == opcode::look   ? machine.template resume<opcode::look>(choice, made)
                                            : machine.template resume<opcode::not_look>(choice, made))
                return {machine.position, machine.index};
        }
        return {0, failed};
    }
};

/// A program, as the code that makes attempts with it. compiled/backtracking.hpp has the same members.
template <bool OnePass = false>
struct interpreted_instructions {
    static constexpr bool is_one_pass = OnePass; ///< It is known to be. Such an interpreter is small enough to inline.

    const backtracking_program& program;

    template <backtracking_memory Memory, letter_reader Reader, class Unit>
    DTRE_INLINE constexpr std::size_t attempt(attempt_setting<Memory, Reader, Unit>& setting, std::size_t start) const {
        using engine = interpreter<Memory, Reader, Unit>;
        if constexpr (OnePass)
            return engine::run(program, setting, start);
        else
            return engine::call(program, setting, start);
    }
};

} // namespace DTRE_NAMESPACE::detail
