// Runs plan/chooser.hpp in the compiler.
//
// A function cannot instantiate a template for a value that it has just computed, so the chooser cannot have a table
// built while it runs. It is replayed instead. Each run is given the answers so far, and notes its first request beyond
// them. That table is built, and the next run gets one answer more, until a run needs none.
#pragma once

#include <dtre/compiled/backtracking.hpp>
#include <dtre/compiled/bitstreams.hpp>
#include <dtre/compiled/search_plan.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/chooser.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/requests.hpp>
#include <dtre/plan/whole.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, bool Small>
inline constexpr whole_plan whole_plan_of =
    choose_whole(finished<Source>::job, graph_of<Source, purpose::whole, Small>(),
                 frozen_dfa<Source, purpose::whole, Small>::layout, Small);

template <pattern_source Source, build_options Options, task Task>
inline constexpr pattern_facts facts_for = [] {
    const search_plan* plan = nullptr;
    if constexpr (Task.searches() && !finished<Source>::job.is_raw)
        plan = &rough_plan<Source, Task.asked, (Options.allowed & planned_engines)>;
    return facts_of(finished<Source>::job, Task, Options, plan);
}();

template <pattern_source Source, question Asked, part_kind Kind, std::uint32_t Index>
using part_source =
    std::conditional_t<Kind == part_kind::unmarked, Source,
                       std::conditional_t<Kind == part_kind::divided, divided_source<Source, Asked, Index>,
                                          std::conditional_t<Kind == part_kind::lookaround, late_source<Source, Index>,
                                                             resumed_source<Source, Asked != question::starts_with>>>>;

template <pattern_source Source, task Task, part_kind Kind, std::uint32_t Index>
inline constexpr task part_task = task_of_part(finished<Source>::job, Task, Kind, Index);

template <pattern_source Source, build_options Options, task Task, table_request Request>
consteval strategy build_table();

struct replay {
    const strategy* answers;
    std::size_t known;
    std::size_t asked = 0;
    table_request wanted{}; ///< If more was asked than is known.

    constexpr strategy build(table_request request) {
        if (asked++ < known) return answers[asked - 1];
        if (asked == known + 1) wanted = request;
        return {};
    }
};

struct replay_outcome {
    strategy chosen;
    bool is_complete;
    table_request wanted;
};

template <std::size_t Size>
consteval replay_outcome run_replay(const pattern_facts& facts, const strategy (&answers)[Size]) {
    replay builder{answers, Size - 1};
    const strategy chosen = chooser<replay>(facts, builder).choose();
    return {chosen, builder.asked < Size, builder.wanted};
}

template <pattern_source Source, build_options Options, task Task, strategy... Answers>
consteval strategy decided() {
    constexpr replay_outcome run = run_replay(facts_for<Source, Options, Task>, {Answers..., strategy{}});
    if constexpr (run.is_complete)
        return run.chosen;
    else
        return decided<Source, Options, Task, Answers..., build_table<Source, Options, Task, run.wanted>()>();
}

template <pattern_source Source, build_options Options, task Task>
inline constexpr strategy strategy_of = decided<Source, Options, Task>();

template <pattern_source Source, bool Small, task Task, table_request Request>
consteval strategy build_dfa() {
    if constexpr (!has_dfa<Source, Request.what>)
        return {};
    else if constexpr (Request.what == purpose::whole && Task.asked != question::rules)
        return answer_to(Request, true, false,
                         size_on_first_tier(finished<Source>::job, whole_plan_of<Source, Small>,
                                            frozen_dfa<Source, purpose::whole, Small>::layout, Small));
    else if constexpr (may_resume(Request, Task))
        return answer_to(Request, true, may_overshoot(graph_of<Source, Request.what, Small>()));
    else
        return answer_to(Request, true);
}

template <pattern_source Source, build_options Options, task Task, table_request Request>
consteval strategy build_table() {
    constexpr table_kind kind = table_of(Request.engine);
    if constexpr (Request.part != part_kind::none) {
        return strategy_of<part_source<Source, Task.asked, Request.part, Request.index>, Options,
                           part_task<Source, Task, Request.part, Request.index>>;
    } else if constexpr (kind == table_kind::instructions) {
        constexpr const auto& plan = constant_of<backtracking_start<Source, use_for(Request.what)>>;
        return answer_to(Request, plan.possible, plan.shape);
    } else if constexpr (kind == table_kind::bitstreams) {
        if constexpr (needs_short_program(Request.engine) && !may_be_short(finished<Source>::job))
            return {};
        else
            return answer_to(
                Request, suits_engine(constant_of<bitstreams_start<Source, end_for(Request.what)>>, Request.engine));
    } else if constexpr (Options.assumed_tier != engine{} && !facts_for<Source, Options, Task>.spans_text) {
        const engine tier = kind == table_kind::nfa ? engine::derived_terms : engine::deterministic;
        return answer_to(Request, tractable<Source> && dfa_budget(finished<Source>::job).states != 0 &&
                                      Options.assumed_tier <= tier);
    } else if constexpr (kind == table_kind::tagged_dfa) {
        return answer_to(Request, fits<tractable<Source>, tagged_start<Source>>);
    } else if constexpr (kind == table_kind::dfa) {
        return build_dfa<Source, Options.prefer_size, Task, Request>();
    } else if constexpr (has_nfa<Source, Request.what> && Request.engine == engine_id::bit_parallel_nfa) {
        const auto& nfa = finished<nfa_start<Source, Request.what>>::job;
        return answer_to(Request, true, false, size_on_second_tier(finished<Source>::job, nfa, Options.prefer_size));
    } else {
        return answer_to(Request, has_nfa<Source, Request.what>);
    }
}

/// The acceptor for a set or a stream. These have no third tier, so they take the second in its place.
template <pattern_source Source, options Options, purpose What>
inline constexpr engine_set acceptor_for =
    strategy_of<Source, options{Options.prefer_size, smaller(Options.first_tier, engine::derived_terms)},
                task{question::rules, false, false, extent::one_part, What}>.engines;

} // namespace DTRE_NAMESPACE::detail
