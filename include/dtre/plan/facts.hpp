// What chooser.hpp is asked, what it may use, and what it knows of a pattern before any table is built.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/lazy_dfa/static_store.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The engines that a compile-time pattern may use. A test can force one by allowing little else.
struct build_options {
    engine_set allowed;
    bool prefer_size;

    /// For `dtre::info`. If set, the automata of a search are not built, but taken to fit if they are of this tier or
    /// a later one.
    engine assumed_tier{};

    constexpr build_options(engine_set engines, bool small) : allowed(engines & on_this_target()), prefer_size(small) {}
    constexpr build_options(options asked) : build_options(engines_for(asked), asked.prefer_size) {}

    [[nodiscard]] constexpr build_options assuming(engine tier) const {
        build_options guessing = *this;
        guessing.assumed_tier = tier;
        return guessing;
    }

private:
    static constexpr engine_set on_this_target() {
        using id = engine_id;
        const engine_set by_vectors = engine_set::of(id::short_search, id::bitstream_search, id::short_bitstreams);
        return all_engines - (simd::available ? engine_set{} : by_vectors) -
               (has_static_cache ? engine_set{} : engine_set::of(id::lazy_dfa, id::lazy_tagged_dfa));
    }

    static constexpr engine_set engines_for(options asked) {
        using id = engine_id;
        const engine_set by_nfa = engine_set::of(id::pike_search, id::pike_groups, id::bit_parallel_nfa);
        const engine_set small = engine_set::of(id::whole_text, id::forward_scan, id::backward_scan, id::one_pass,
                                                id::tagged_dfa, id::long_bitstreams, id::whole_dfa);
        if (asked.first_tier == engine::lazy) return {};
        if (asked.first_tier == engine::deterministic) return asked.prefer_size ? by_nfa | small : all_engines;
        return asked.prefer_size ? by_nfa : by_nfa | engine_set::of(id::line_filter);
    }
};

/// How much of a pattern is still to be looked after.
enum class extent : std::uint8_t { all, without_markers, one_part };

struct task {
    question asked;
    bool groups = false;       ///< They are wanted, and there are some.
    bool starts_later = false; ///< A search may begin past the start of the text.
    extent left = extent::all;
    purpose table = purpose::whole; ///< For `question::rules`.

    [[nodiscard]] constexpr bool searches() const { return asked <= question::search; }
};

/// A pattern may be run as several, each with a strategy of its own.
enum class part_kind : std::uint8_t {
    none,
    unmarked,   ///< Itself, with its markers as groups.
    lookaround, ///< The operand of one with groups.
    resumed,    ///< What is left of it once \G no longer holds.
    divided,    ///< A condition, or after those the rest.
};

struct pattern_facts {
    task wanted;
    build_options options;
    bool on_heap = false; ///< Its tables fill in at run time.
    bool is_raw = false;
    bool is_large = false; ///< The DFAs that follow many terms at once are not worth trying.
    bool is_cacheable = false;
    bool looks_far_ahead = false;
    bool uses_operators = false;
    bool has_hard_count = false; ///< Known only for a search, or on the heap.
    bool is_sequence = false;    ///< Known only if groups are wanted, as is the next.
    bool is_greedy_sequence = false;

    bool has_markers = false;
    bool resumes = false;
    std::uint32_t lookarounds = 0;
    std::uint32_t parts = 0; ///< Zero unless it is worth dividing.

    // The rest is for a search.

    purpose nfa = purpose::groups;
    bool anchored = false;
    bool has_long_prefix = false; ///< It is anchored, and a match can be as long as the text.
    bool spans_text = false;      ///< Every match is the whole text.
    bool ends_with_text = false;  ///< Every match does, and only a scan back is needed.
    bool suits_scans = true;
    bool needs_start = false;          ///< It takes a scan back to find where a match starts.
    bool has_fixed_size = false;       ///< The start is known at once from the end, or is not wanted.
    bool first_letter_decides = false; ///< Whether there is a match at a place, as in `\w\d*`.
    bool is_class_run = false;
    bool is_fixed = false;
    bool hits_are_starts = false;
    double filter_cost = 1e9;
};

/// A pattern that a search cannot divide is left whole.
template <std::size_t Capacity>
constexpr division division_for(const parsed_pattern<Capacity>& pattern, task wanted) {
    return wanted.searches() ? choose_parts(pattern, wanted.asked) : choose_parts(pattern);
}

/// What one part has to do for `wanted`.
template <std::size_t Capacity>
constexpr task task_of_part(const parsed_pattern<Capacity>& pattern, task wanted, part_kind kind, std::uint32_t index) {
    if (kind == part_kind::unmarked)
        return {wanted.asked == question::contains ? question::search : wanted.asked, true, wanted.starts_later,
                extent::without_markers};
    if (kind != part_kind::divided) {
        const bool is_behind = kind == part_kind::lookaround && pattern.late.at[index].is_behind;
        return {is_behind ? question::groups : question::starts_with, true, true, extent::one_part};
    }
    if (index == division_for(pattern, wanted).count) return {wanted.asked, wanted.groups, true, extent::one_part};
    return {wanted.searches() ? question::starts_with : question::whole, false, true, extent::one_part};
}

/// Whether the pattern is a row of classes, runs of one class, and what matches no letters.
template <std::size_t Capacity>
constexpr bool is_sequence(const parsed_pattern<Capacity>& pattern, bool may_be_lazy) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    for (node_id rest = pattern.roots.at[0]; rest != one_node;) {
        const node_id factor = take_operand(nodes, op::product, rest, one_node);
        const node n = nodes.at[factor];
        const bool is_run =
            is_loop(n.kind) && nodes.at[n.left].kind == op::letters && (may_be_lazy || (n.traits & trait::lazy) == 0);
        if (!is_run && n.kind != op::letters && pattern.parser.measured.of.at[factor].max != 0) return false;
    }
    return true;
}

/// It is enough that the pattern is a class, or a run of one, and then what can be left out.
template <std::size_t Capacity>
constexpr bool first_letter_decides(const parsed_pattern<Capacity>& pattern) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    node_id rest = pattern.roots.at[0];
    node first = nodes.at[take_operand(nodes, op::product, rest, one_node)];
    while (first.kind == op::tag) first = nodes.at[take_operand(nodes, op::product, rest, one_node)];
    if (is_loop(first.kind) && counts_of(first).min == 1) first = nodes.at[first.left];
    while (rest != one_node && first.kind == op::letters) {
        const node next = nodes.at[take_operand(nodes, op::product, rest, one_node)];
        if (next.kind != op::tag &&
            !(is_loop(next.kind) && counts_of(next).min == 0 && nodes.at[next.left].kind == op::letters))
            return false;
    }
    return first.kind == op::letters;
}

template <std::size_t Capacity>
constexpr void add_search_facts(pattern_facts& facts, const parsed_pattern<Capacity>& pattern,
                                const search_plan& plan) {
    const auto& parser = pattern.parser;
    const task wanted = facts.wanted;
    const bool ends = is_anchored(parser.atoms.store.nodes, pattern.roots.at[0], op::not_ahead);
    const bool is_placed = wanted.asked != question::contains;
    // Without & and ~, and without empty matches, a search can use the automaton that finds the groups.
    facts.nfa = parser.uses_operators || pattern.size().min == 0 ? purpose::prefix : purpose::groups;
    facts.anchored = plan.anchored;
    facts.has_long_prefix = plan.anchored && pattern.size().max == unbounded;
    facts.spans_text = ends && wanted.left != extent::one_part &&
                       ((wanted.asked == question::starts_with && !wanted.starts_later) ||
                        is_anchored(parser.atoms.store.nodes, pattern.roots.at[0], op::not_behind));
    facts.ends_with_text = plan.ends_with_text;
    facts.needs_start = facts.ends_with_text || (is_placed && !plan.anchored && plan.length == nowhere);
    facts.has_fixed_size =
        !is_placed || plan.length == 0 || (plan.length != nowhere && pattern.letters() == letter_kind::bytes);
    // A far lookahead is settled after its match has ended, and a scan cannot remember where that was. A resumed scan
    // is made again and again, and has no way to make up for reading far ahead.
    facts.suits_scans = !(is_placed && (parser.looks_far_ahead || (parser.looks_far && facts.needs_start))) &&
                        !(pattern.is_resumed && pattern.size().max == unbounded);
    facts.first_letter_decides = first_letter_decides(pattern);
    facts.is_class_run = plan.is_class_run;
    facts.is_fixed = plan.is_fixed;
    facts.hits_are_starts = plan.filter.lead_max == 0;
    if (plan.filter.probes.count != 0) facts.filter_cost = plan.filter.cost;
}

/// Only the Pike VM matches from right to left. A DFA would read all that an unbounded lookbehind can see each time
/// that it starts.
template <std::size_t Capacity>
constexpr engine_set engines_unfit_for(const parsed_pattern<Capacity>& pattern, task wanted) {
    using id = engine_id;
    if (pattern.is_mirrored) return all_engines - engine_set::of(id::pike_groups);
    if (pattern.parser.reach != unbounded || !wanted.searches()) return {};
    return dfa_engines | engine_set::of(id::lazy_dfa, id::tagged_prefix, id::tagged_dfa, id::lazy_tagged_dfa);
}

/// `plan` may be null unless this is for a search.
template <std::size_t Capacity>
constexpr pattern_facts facts_of(const parsed_pattern<Capacity>& pattern, task wanted, build_options options,
                                 const search_plan* plan, bool is_lazy = false) {
    pattern_facts facts{wanted, options, is_lazy, pattern.is_raw};
    if (pattern.is_raw) return facts;
    facts.options.allowed = options.allowed - engines_unfit_for(pattern, wanted);
    facts.is_large = is_lazy ? pattern.parser.atoms.store.nodes.size > tuning::most_nodes_for_lazy_scan
                             : pattern.size().positions > tuning::most_frozen_positions;
    facts.is_cacheable = !is_lazy && pattern.classes.count <= most_static_classes;
    facts.looks_far_ahead = pattern.parser.looks_far_ahead;
    facts.uses_operators = pattern.parser.uses_operators;
    facts.has_hard_count = plan != nullptr ? plan->has_hard_count : is_lazy && has_hard_count(pattern);
    facts.is_sequence = wanted.groups && is_sequence(pattern, true);
    facts.is_greedy_sequence = facts.is_sequence && is_sequence(pattern, false);
    facts.resumes = pattern.resumes && wanted.starts_later && wanted.searches();
    facts.has_markers = wanted.left == extent::all && (wanted.asked == question::contains ? facts.resumes
                                                       : wanted.groups                    ? pattern.has_markers()
                                                                                          : pattern.start_marker != 0);
    facts.lookarounds = pattern.late.size;
    if (!is_lazy && wanted.left != extent::one_part && wanted.asked <= question::whole &&
        options.allowed.has(engine_id::whole_dfa) && may_divide(pattern))
        if (const division parts = division_for(pattern, wanted); parts.divides())
            facts.parts = static_cast<std::uint32_t>(parts.count + 1);
    if (plan != nullptr) add_search_facts(facts, pattern, *plan);
    return facts;
}

} // namespace DTRE_NAMESPACE::detail
