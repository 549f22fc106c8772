// Decides whether a whole text matches a compile-time pattern, with a DFA or with a bit-parallel NFA.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/compiled/whole_tables.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/plan/whole.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, bool Small, bool ByNfa>
struct whole_matcher;

template <pattern_source Source, bool Small>
struct whole_matcher<Source, Small, false> {
    using dfa = frozen_dfa<Source, purpose::whole, Small>;
    using classes = frozen_classes<Source, Small>;

    static constexpr whole_plan plan = whole_plan_of<Source, Small>;

    template <class Unit>
    DTRE_INLINE static constexpr bool matches(subject<Unit> text) {
        if (plan.length != nowhere && text.size != plan.length) return false;
        if constexpr (plan.method == whole_method::positions) {
            if (!std::is_constant_evaluated())
                return simd::fills_positions<plan.length, plan.ranges>(chunks<plan.length>.at, text.data);
        }
        if constexpr (plan.method == whole_method::shifts) {
            const std::uint32_t state =
                run<16, std::uint8_t>(text, shift_table::from_number(dfa::table.entry(0, false))) % 64U;
            return state - 1 < shift_table::from_number(dfa::table.ends.marked - 1);
        } else if constexpr (plan.method == whole_method::blocks) {
            return dfa::table.is_marked(run<8, typename dfa::index>(text, std::size_t{dfa::table.entry(0, false)}));
        } else {
            return dfa::table.is_marked(run_through(dfa::table, classes::reader, text, dfa::table.entry(0, false)));
        }
    }

private:
    // These are templates so that only the one in use is computed.
    template <std::size_t Classes>
    static constexpr shift_rows<Classes> rows{dfa::table};

    template <std::size_t Length>
    static constexpr position_chunks<Length> chunks{graph_of<Source, purpose::whole, Small>(),
                                                    finished<Source>::job.classes, plan.ranges};

    template <std::size_t Classes>
    static constexpr shift_rows_by_byte byte_rows{rows<Classes>.at, classes::reader.classes};

    template <std::size_t States>
    static constexpr cells_by_byte<States> byte_cells{dfa::table, finished<Source>::job.classes};

    static consteval auto byte_steps() {
        if constexpr (plan.method == whole_method::shifts && plan.by_byte)
            return shift_table{byte_rows<dfa::table.classes>.at};
        else if constexpr (plan.method == whole_method::shifts)
            return by_class{shift_table{rows<dfa::table.classes>.at}, classes::reader.classes};
        else if constexpr (plan.by_byte)
            return byte_table<dfa::table.ends.all>{byte_cells<dfa::table.ends.all>.at};
        else
            return by_class{dfa::table, classes::reader.classes};
    }

    template <std::size_t>
    static constexpr auto steps = byte_steps();

    template <std::size_t Block, class Noted, class Unit, class State>
    DTRE_INLINE static constexpr Noted run(subject<Unit> text, State start) {
        if constexpr (plan.length != nowhere)
            return static_cast<Noted>(run_unrolled<plan.length>(steps<Block>, text.data, start));
        else
            return run_in_blocks<Block, Noted>(steps<Block>, text, start);
    }
};

template <pattern_source Source, bool Small>
struct whole_matcher<Source, Small, true> {
    using sets = frozen_bit_parallel_nfa<Source, purpose::groups>;
    using classes = frozen_classes<Source, Small>;

    template <class Unit>
    static constexpr bool matches(subject<Unit> text) {
        return sets::table.matches(classes::reader, text);
    }
};

} // namespace DTRE_NAMESPACE::detail
