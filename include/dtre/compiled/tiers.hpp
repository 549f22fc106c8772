// Runs the choosers of plan/tiers.hpp and plan/search_tables.hpp in the compiler.
//
// A function cannot instantiate a template for a value that it has just computed, so the chooser cannot have a table
// built while it runs. It is replayed instead. Each run is given the answers so far, and notes its first request beyond
// them. That table is built, and the next run gets one answer more, until a run needs none.
#pragma once

#include <dtre/compiled/masks.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/plan/sequence.hpp>
#include <dtre/plan/tiers.hpp>
#include <dtre/plan/whole.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source>
inline constexpr sequence_plan sequence_of = choose_sequence(finished<Source>::job);

template <pattern_source Source, bool Small>
inline constexpr whole_plan whole_plan_of =
    choose_whole(finished<Source>::job, graph_of<Source, purpose::whole, Small>(),
                 frozen_dfa<Source, purpose::whole, Small>::layout, Small);

template <pattern_source Source, options Options, table_kind Kind, purpose What>
consteval table_size build_table() {
    constexpr bool small = Options.prefer_size;
    if constexpr (Kind == table_kind::sequence) {
        return {sequence_of<Source>.count != 0};
    } else if constexpr (Kind == table_kind::deciding_sequence) {
        return {sequence_of<Source>.decides};
    } else if constexpr (Kind == table_kind::short_masks) {
        return {has_short_masks<Source, end_for(What)>()};
    } else if constexpr (Kind == table_kind::masks) {
        return {constant_of<masks_start<Source, end_for(What)>>.possible};
    } else if constexpr (Kind == table_kind::trail) {
        return {fits<tractable<Source>, trail_start<Source>>};
    } else if constexpr (Kind == table_kind::overshooting) {
        return {may_overshoot(graph_of<Source, What, small>())};
    } else if constexpr (has_dfa<Source, Options, What, (Kind == table_kind::deterministic)>) {
        if constexpr (What == purpose::whole)
            return size_on_first_tier(finished<Source>::job, whole_plan_of<Source, small>,
                                      frozen_dfa<Source, What, small>::layout, small);
        return {true};
    } else if constexpr (has_nfa<Source, Options, What, (Kind == table_kind::derived_terms)>) {
        return size_on_second_tier(finished<Source>::job, finished<nfa_start<Source, What>>::job, small);
    } else {
        return {};
    }
}

template <pattern_source Source, std::size_t Part>
struct part_source : std::type_identity<typename divided<Source>::template part<Part>> {};

template <pattern_source Source>
struct part_source<Source, undivided> : std::type_identity<Source> {};

struct replay {
    const table_size* answers;
    std::size_t known;
    std::size_t asked = 0;
    table_request wanted{}; ///< If more was asked than is known.

    constexpr table_size build(table_request request) {
        if (asked++ < known) return answers[asked - 1];
        if (asked == known + 1) wanted = request;
        return {};
    }
};

using replayed_chooser = tier_chooser<replay>;

template <class Choice>
struct replay_outcome {
    Choice choice;
    bool complete;
    table_request wanted;
};

template <class Choice, class Chooser, std::size_t Size>
consteval replay_outcome<Choice> run_replay(Choice (Chooser::*choose)(), decltype(Chooser::facts) facts,
                                            const table_size (&answers)[Size]) {
    Chooser chooser{facts, {answers, Size - 1}};
    const Choice choice = (chooser.*choose)();
    return {choice, chooser.builder.asked < Size, chooser.builder.wanted};
}

template <pattern_source Source, options Options>
inline constexpr tier_facts tier_facts_of = facts_of(finished<Source>::job, Options);

/// What the member `Choose` of a chooser says of a pattern.
template <pattern_source Source, options Options, auto Choose, const auto& Facts = tier_facts_of<Source, Options>,
          table_size... Answers>
consteval auto decided() {
    constexpr auto run = run_replay(Choose, Facts, {Answers..., table_size{}});
    if constexpr (run.complete) {
        return run.choice;
    } else {
        using part = typename part_source<Source, run.wanted.part>::type;
        return decided<Source, Options, Choose, Facts, Answers...,
                       build_table<part, Options, run.wanted.kind, run.wanted.what>()>();
    }
}

template <pattern_source Source, options Options>
inline constexpr engine tier_for_whole = decided<Source, Options, &replayed_chooser::tier>();

} // namespace DTRE_NAMESPACE::detail
