// Builds on the heap the tables that chooser.hpp asks for, to tell what the compiler makes of a pattern, and why.
#pragma once

#include <dtre/automaton/minimiser.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/backtracking/translator.hpp>
#include <dtre/plan/bitstreams/translator.hpp>
#include <dtre/plan/builds.hpp>
#include <dtre/plan/chooser.hpp>
#include <dtre/plan/dfa_layout.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/info.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/whole.hpp>
#include <dtre/rewrite/resumption.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// A strategy, with the reason for each engine that was passed over. That is null if the engine never came up.
struct explained_strategy : strategy {
    const char* reasons[engine_count]{};
};

class explaining_builder {
public:
    static explained_strategy explain(const parsed_pattern<on_heap>& pattern, task wanted, build_options options) {
        explaining_builder builder(pattern, wanted, options);
        const search_plan plan =
            wanted.searches() ? plan_search(pattern, wanted.asked, options.allowed) : search_plan{};
        const pattern_facts facts = facts_of(pattern, wanted, options, wanted.searches() ? &plan : nullptr);
        static_cast<strategy&>(builder.made_) = chooser(facts, builder).choose();
        return builder.made_;
    }

    void passed_over(engine_id engine, const char* reason) { made_.reasons[static_cast<std::size_t>(engine)] = reason; }

    strategy build(table_request request) {
        if (request.part != part_kind::none) return of_part(request);
        switch (table_of(request.engine)) {
        case table_kind::instructions: {
            const backtracking_plan plan = plan_backtracking(pattern_, use_for(request.what));
            return answer_to(request, plan.possible, plan.shape);
        }
        case table_kind::bitstreams:
            return answer_to(request, suits(request, plan_bitstreams(pattern_, end_for(request.what))));
        case table_kind::tagged_dfa:
            return answer_to(request, is_tractable(pattern_) && built(start_tagged_dfa(pattern_)).fits);
        case table_kind::nfa: return is_tractable(pattern_) ? from_nfa(request) : strategy{};
        case table_kind::dfa: return is_tractable(pattern_) ? from_dfa(request) : strategy{};
        }
        return {};
    }

private:
    const parsed_pattern<on_heap>& pattern_;
    task wanted_;
    build_options options_;
    explained_strategy made_;

    explaining_builder(const parsed_pattern<on_heap>& pattern, task wanted, build_options options)
        : pattern_(pattern), wanted_(wanted), options_(options) {}

    template <resumable Job>
    static Job built(Job job) {
        finish(job);
        return job;
    }

    [[nodiscard]] bool suits(table_request request, const bitstream_plan<on_heap>& plan) const {
        return (!needs_short_program(request.engine) || may_be_short(pattern_)) && suits_engine(plan, request.engine);
    }

    // The reasons are those of the part that gives the match.
    strategy of_part(table_request request) {
        const task wanted = task_of_part(pattern_, wanted_, request.part, request.index);
        if (request.part == part_kind::lookaround)
            return explain(late_pattern(pattern_, request.index), wanted, options_);
        if (request.part == part_kind::resumed)
            return explain(resumed_pattern(pattern_, wanted_.asked != question::starts_with), wanted, options_);
        if (request.part == part_kind::unmarked) return made_ = explain(pattern_, wanted, options_);
        return made_ = explain(part_of(pattern_, division_for(pattern_, wanted_), request.index), wanted, options_);
    }

    [[nodiscard]] strategy from_dfa(table_request request) const {
        const dfa_builder dfa = built(start_dfa(pattern_, request.what));
        const bool small = options_.prefer_size;
        if (!dfa.fits || (request.what != purpose::whole && !may_resume(request, wanted_)))
            return answer_to(request, dfa.fits);
        const dfa_graph graph =
            is_minimised(pattern_, request.what, small) ? built(minimiser(dfa.graph)).result : dfa.graph;
        if (request.what != purpose::whole) return answer_to(request, true, may_overshoot(graph));
        const dfa_layout layout(graph, pattern_, purpose::whole, small);
        return answer_to(request, true, false,
                         size_on_first_tier(pattern_, choose_whole(pattern_, graph, layout, small), layout, small));
    }

    [[nodiscard]] strategy from_nfa(table_request request) const {
        const nfa_builder nfa = built(start_nfa(pattern_, request.what));
        if (!nfa.fits || request.engine != engine_id::bit_parallel_nfa) return answer_to(request, nfa.fits);
        return answer_to(request, true, false, size_on_second_tier(pattern_, nfa, options_.prefer_size));
    }
};

struct explanation {
    pattern_info info; ///< As `dtre::exact_info`.
    explained_strategy match;
    explained_strategy search;
};

/// Throws dtre::error if the pattern is not valid.
inline explanation explain(std::string_view text, build_options options = dtre::options{}) {
    const parsed_pattern<on_heap> pattern = read_patterns(&text, 1, letter_kind::bytes, pattern_use::captures);
    if (pattern.problem.code != errc::none) raise(error(pattern.problem.code, pattern.problem.offset, text));
    const bool groups = pattern.parser.groups.count != 0;
    const explained_strategy match = explaining_builder::explain(pattern, task_of_match(groups), options);
    const explained_strategy search = explaining_builder::explain(pattern, task_of_search(groups), options);
    const strategy table = groups ? explaining_builder::explain(pattern, task_of_table, options) : match;
    return {info_of(table, match, search, groups), match, search};
}

} // namespace DTRE_NAMESPACE::detail
