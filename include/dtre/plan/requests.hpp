// What chooser.hpp asks of a builder, and what the builders have in common.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/backtracking/plan.hpp>
#include <dtre/plan/facts.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// For the tables of one engine, or else for the strategy of a part.
struct table_request {
    engine_id engine{};
    purpose what{}; ///< For bitstreams, `whole` or `search`.
    part_kind part = part_kind::none;
    std::uint32_t index = 0;
};

enum class table_kind : std::uint8_t { dfa, nfa, tagged_dfa, bitstreams, instructions };

constexpr bool needs_short_program(engine_id engine) {
    return engine == engine_id::short_search || engine == engine_id::short_bitstreams;
}

/// What the compiler has to build for an engine.
constexpr table_kind table_of(engine_id engine) {
    if (engine == engine_id::tagged_dfa) return table_kind::tagged_dfa;
    if (engine == engine_id::backtracking || engine == engine_id::one_pass) return table_kind::instructions;
    if (engine == engine_id::whole_dfa || dfa_engines.has(engine)) return table_kind::dfa;
    const bool by_bitstreams = engine == engine_id::bitstream_search || engine == engine_id::long_bitstreams;
    return by_bitstreams || needs_short_program(engine) ? table_kind::bitstreams : table_kind::nfa;
}

constexpr const char* why_unfit(engine_id engine) {
    if (engine == engine_id::one_pass) return "the next letter does not always tell which way a match goes";
    if (engine == engine_id::short_search)
        return "it needs short bitstreams, and groups that the ends of a match do not tell";
    if (engine == engine_id::backtracking) return "the pattern is too long for it, or has & or ~";
    if (table_of(engine) != table_kind::bitstreams) return "its table would be too large";
    return "the pattern is too long for them, or has a form that they lack";
}

/// The short search gains nothing where the ends of a match tell all its groups.
template <class Plan>
    requires requires(Plan plan) { plan.is_short(); }
constexpr bool suits_engine(const Plan& plan, engine_id engine) {
    if (!needs_short_program(engine)) return plan.possible;
    return plan.is_short() && (engine != engine_id::short_search || !plan.shape.is_rigid);
}

/// Whether this DFA may be run again and again over one text, so that it has to give way if it can overshoot.
constexpr bool may_resume(table_request request, task wanted) {
    return request.what == purpose::search && wanted.asked == question::search;
}

/// The answer to a request for tables, with the sizes of `sized`.
constexpr strategy answer_to(table_request request, bool fits, bool may_give_way = false, strategy sized = {}) {
    sized.engines = engine_set::of(request.engine);
    sized.may_give_way = may_give_way;
    return fits ? sized : strategy{};
}

constexpr backtracking_use use_for(purpose what) {
    return what == purpose::whole ? backtracking_use::whole : backtracking_use::search;
}

/// The answer to a request for instructions that have this `shape`, if they are `possible`.
constexpr strategy answer_to(table_request request, bool possible, const backtracking_shape& shape) {
    if (request.engine == engine_id::backtracking) return answer_to(request, possible, !shape.is_bounded);
    return answer_to(request, possible && (request.what == purpose::whole ? shape.is_bounded : shape.choices == 0));
}

} // namespace DTRE_NAMESPACE::detail
