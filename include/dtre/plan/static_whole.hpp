// Chooses how a compile-time pattern decides whether a whole text matches.
#pragma once

#include <dtre/engine/subject.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/plan/options.hpp>
#include <dtre/plan/sources.hpp>
#include <dtre/plan/tables.hpp>

#include <cstddef>

namespace dtre::detail {

template <pattern_source Source, options Options>
inline constexpr bool tries_dfa = Options.first_tier == engine::deterministic && tractable<Source>;

template <pattern_source Source, options Options>
inline constexpr bool tries_nfa = Options.first_tier != engine::lazy && tractable<Source>;

template <pattern_source Source, options Options>
consteval engine tier_for_whole() {
    if constexpr (fits<tries_dfa<Source, Options>, dfa_start<Source, purpose::whole>>)
        return engine::deterministic;
    else
        return fits<tries_nfa<Source, Options>, nfa_start<Source, purpose::groups>> ? engine::derived_terms
                                                                                    : engine::lazy;
}

template <pattern_source Source, bool Small, engine Tier>
struct whole_matcher {
    static constexpr pattern_info info{engine::lazy, 0, 0, true};
};

template <pattern_source Source, bool Small>
struct whole_matcher<Source, Small, engine::deterministic> {
    using dfa = frozen_dfa<Source, purpose::whole, Small>;
    using classes = frozen_classes<Source, Small>;

    static constexpr pattern_info info{engine::deterministic, dfa::table.ends.all - 1,
                                       sizeof dfa::arrays + sizeof classes::arrays, false};

    template <class Unit>
    static constexpr bool matches(subject<Unit> text) {
        return dfa::table.is_marked(run_through(dfa::table, classes::reader, text, dfa::table.entry(0, false)));
    }
};

template <pattern_source Source, bool Small>
struct whole_matcher<Source, Small, engine::derived_terms> {
    using sets = frozen_bit_sets<Source, purpose::groups>;
    using classes = frozen_classes<Source, Small>;

    static constexpr pattern_info info{engine::derived_terms, sets::nfa::states - 1,
                                       sizeof sets::arrays + sizeof sets::nfa::arrays + sizeof classes::arrays, false};

    template <class Unit>
    static constexpr bool matches(subject<Unit> text) {
        return sets::table.matches(classes::reader, text);
    }
};

} // namespace dtre::detail
