// Builds at run time the tables that tiers.hpp asks for, to tell what the compiler would make of a pattern.
#pragma once

#include <dtre/automaton/minimiser.hpp>
#include <dtre/plan/builds.hpp>
#include <dtre/plan/dfa_layout.hpp>
#include <dtre/plan/masks.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/plan/sequence.hpp>
#include <dtre/plan/tiers.hpp>
#include <dtre/plan/whole.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

namespace DTRE_NAMESPACE::detail {

class heap_builder {
public:
    heap_builder(const parsed_pattern<on_heap>& pattern, options asked) : pattern_(pattern), asked_(asked) {}

    [[nodiscard]] table_size build(table_request request) const {
        if (request.part != undivided)
            return heap_builder(part_of(pattern_, choose_parts(pattern_), request.part), asked_)
                .build({request.kind, undivided, request.what});
        switch (request.kind) {
        case table_kind::sequence: return {choose_sequence(pattern_).count != 0};
        case table_kind::deciding_sequence: return {choose_sequence(pattern_).decides};
        case table_kind::short_masks:
            return {may_be_short(pattern_) && choose_masks(pattern_, end_for(request.what)).is_short()};
        case table_kind::masks: return {choose_masks(pattern_, end_for(request.what)).possible};
        case table_kind::trail: return {is_tractable(pattern_) && built(start_trail(pattern_)).fits};
        case table_kind::derived_terms: return from_nfa(request.what);
        default: return from_dfa(request);
        }
    }

private:
    const parsed_pattern<on_heap>& pattern_;
    options asked_;

    template <resumable Job>
    static Job built(Job job) {
        finish(job);
        return job;
    }

    [[nodiscard]] table_size from_dfa(table_request request) const {
        if (!may_try(engine::deterministic, asked_, is_tractable(pattern_))) return {};
        const dfa_builder dfa = built(start_dfa(pattern_, request.what));
        const bool small = asked_.prefer_size;
        if (!dfa.fits || (request.kind == table_kind::deterministic && request.what != purpose::whole))
            return {dfa.fits};
        const dfa_graph graph =
            is_minimised(pattern_, request.what, small) ? built(minimiser(dfa.graph)).result : dfa.graph;
        if (request.kind == table_kind::overshooting) return {may_overshoot(graph)};
        const dfa_layout layout(graph, pattern_, purpose::whole, small);
        return size_on_first_tier(pattern_, choose_whole(pattern_, graph, layout, small), layout, small);
    }

    [[nodiscard]] table_size from_nfa(purpose what) const {
        if (!may_try(engine::derived_terms, asked_, is_tractable(pattern_))) return {};
        const nfa_builder nfa = built(start_nfa(pattern_, what));
        return nfa.fits ? size_on_second_tier(pattern_, nfa, asked_.prefer_size) : table_size{};
    }
};

} // namespace DTRE_NAMESPACE::detail
