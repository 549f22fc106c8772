// The instructions of the backtracker for a compile-time pattern: frozen, and if they are few, unrolled into code of
// their own.
//
// Each instruction becomes one inlined call with constant arguments, under a test of its number. They are in the order
// in which a match passes them, so the optimiser turns those tests into plain jumps.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/backtracking/backtracker.hpp>
#include <dtre/engine/backtracking/interpreter.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/plan/backtracking/order.hpp>
#include <dtre/plan/backtracking/translator.hpp>
#include <dtre/plan/backtracking/tuning.hpp>
#include <dtre/simd/padded_text.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, backtracking_use Use>
struct backtracking_start {
    static constexpr auto job() { return plan_backtracking(finished<Source>::job, Use); }
};

template <pattern_source Source, backtracking_use Use>
struct frozen_backtracking {
    static constexpr const auto& plan = constant_of<backtracking_start<Source, Use>>;

    static constexpr auto code = freeze<instruction, plan.code.size>(plan.code);
    static constexpr auto bytes = freeze<simd::skipped_bytes, plan.bytes.made.size>(plan.bytes.made);
    static constexpr auto labels = [] {
        constexpr const auto& classes = finished<Source>::job.classes;
        if constexpr (classes.blocks == 1)
            return frozen<std::uint64_t, 0>{};
        else
            return freeze<std::uint64_t, classes.labels.size>(classes.labels);
    }();
    static constexpr backtracking_program program{plan.shape, code.at, bytes.at, labels.at};
};

template <class Frozen>
inline constexpr instruction_order order_of(Frozen::code.at);

template <class Frozen, class Steps = std::make_index_sequence<order_of<Frozen>.count>>
class unrolled_instructions;

/// It has the members of `interpreted_instructions`.
template <class Frozen, std::size_t... Step>
class unrolled_instructions<Frozen, std::index_sequence<Step...>> {
public:
    static constexpr const auto& program = Frozen::program;
    static constexpr bool is_one_pass = program.shape.choices == 0;

    template <backtracking_memory Memory, letter_reader Reader, class Unit>
    DTRE_INLINE static constexpr std::size_t attempt(attempt_setting<Memory, Reader, Unit>& setting,
                                                     std::size_t start) {
        setting.begin_attempt();
        backtracker<Memory, Reader, Unit> machine(program, setting, 0, start);
        for (;;) {
            if ((go_on<order_of<Frozen>.at[Step]>(machine) && ...)) {
                if (!order_of<Frozen>.has_cycles || machine.index == accepted) return machine.position;
            } else if (!come_back(machine)) {
                return machine.failure();
            }
        }
    }

private:
    static constexpr std::uint32_t accepted = ~std::uint32_t{0};

    // False if the instruction is due, and fails.
    template <std::uint32_t Index, class Machine>
    DTRE_INLINE static constexpr bool go_on(Machine& machine) {
        constexpr const instruction& here = Frozen::code.at[Index];
        if (machine.index != Index) return true;
        if constexpr (here.slot != 0) machine.record(here.slot);
        if (!machine.template execute<here.op>(Index, here)) return false;
        if constexpr (here.op == opcode::accept) machine.index = accepted;
        return true;
    }

    template <backtracking_memory Memory, letter_reader Reader, class Unit>
    DTRE_INLINE static constexpr bool come_back([[maybe_unused]] backtracker<Memory, Reader, Unit>& machine) {
        if constexpr (Memory::kind != memory_kind::none) {
            for (bool has_choice = machine.may_come_back(); has_choice; has_choice = machine.has_choice()) {
                const open_choice choice = machine.take_choice();
                if ((resume<order_of<Frozen>.at[Step]>(machine, choice) || ...)) return true;
            }
        }
        return false;
    }

    template <std::uint32_t Index, class Machine>
    DTRE_INLINE static constexpr bool resume([[maybe_unused]] Machine& machine,
                                             [[maybe_unused]] const open_choice& choice) {
        constexpr const instruction& made = Frozen::code.at[Index];
        if constexpr (may_be_resumed(made.op))
            return choice.index == Index && machine.template resume<made.op>(choice, made);
        return false;
    }
};

template <pattern_source Source, backtracking_use Use>
DTRE_INLINE constexpr auto code_of() {
    using frozen = frozen_backtracking<Source, Use>;
    if constexpr (frozen::plan.code.size <= tuning::most_unrolled_instructions)
        return unrolled_instructions<frozen>{};
    else
        return interpreted_instructions<>{frozen::program};
}

} // namespace DTRE_NAMESPACE::detail
