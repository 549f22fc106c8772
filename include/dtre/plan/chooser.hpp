// The one place where engines are chosen: for the compiler, `dtre::regex`, sets, a lexer's groups, `dtre::info` and
// `dtre explain`. It goes through them from the fastest down, and takes one after another until the last that it has
// taken never gives way.
//
// A choice depends on which tables fit their budgets, and only building a table tells. So the chooser asks a *builder*
// for one at a time, and for no more than it needs. compiled/strategy.hpp builds them in the compiler, explanation.hpp
// builds the same on the heap, and lazy/parts.hpp answers for tables that fill in later.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/requests.hpp>
#include <dtre/plan/rules.hpp>
#include <dtre/plan/tuning.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// It may also have `passed_over(engine, reason)`.
template <class Builder>
concept table_builder = requires(Builder builder, table_request request) {
    { builder.build(request) } -> std::same_as<strategy>;
};

template <table_builder Builder>
class chooser {
public:
    constexpr chooser(const pattern_facts& facts, Builder& builder) : facts_(facts), builder_(builder) {}

    constexpr strategy choose() {
        if (facts_.is_raw) return {};
        if (facts_.has_markers) return with_markers();
        const question asked = facts_.wanted.asked;
        const bool fits = asked == question::whole    ? whole()
                          : asked == question::groups ? groups_of_match()
                          : asked == question::token  ? groups_of_token()
                          : asked == question::rules  ? acceptor(facts_.wanted.table)
                                                      : search();
        return fits ? chosen_ : strategy{};
    }

private:
    using id = engine_id;

    static constexpr const char* too_large = "the pattern is too large to try";
    static constexpr const char* looks_far = "the pattern looks far past the end of its match";
    static constexpr const char* is_anchored = "an anchor leaves only one place to try";

    const pattern_facts& facts_;
    Builder& builder_;
    strategy chosen_;

    // The means of choosing. `takes` asks the builder and says whether the engine fits, and `take` just adds it.

    constexpr void pass_over([[maybe_unused]] id engine, [[maybe_unused]] const char* reason) {
        if constexpr (requires { builder_.passed_over(engine, reason); }) builder_.passed_over(engine, reason);
    }

    constexpr bool needs(id engine, bool condition, const char* otherwise) {
        if (!condition) pass_over(engine, otherwise);
        return condition;
    }

    constexpr bool start_again() {
        chosen_ = {};
        return false;
    }

    constexpr bool allows(id engine) {
        return needs(engine, facts_.options.allowed.has(engine), "the options, the target or a rare form rule it out");
    }

    constexpr strategy ask(id engine, purpose what) {
        if (!allows(engine)) return {};
        const strategy answer = builder_.build({engine, what});
        needs(engine, !answer.needs_heap(), why_unfit(engine));
        return answer;
    }

    constexpr bool fits(id engine, purpose what) { return !ask(engine, what).needs_heap(); }
    [[nodiscard]] constexpr bool has(id engine) const { return chosen_.engines.has(engine); }

    constexpr bool add(const strategy& more) {
        if (more.needs_heap()) return false;
        chosen_.engines = chosen_.engines | more.engines;
        chosen_.may_give_way = more.may_give_way;
        chosen_.states += more.states;
        chosen_.table_bytes += more.table_bytes;
        chosen_.has_nfa = chosen_.has_nfa || more.has_nfa;
        return true;
    }

    template <std::same_as<id>... Engines>
    constexpr bool take(Engines... engines) {
        chosen_.engines = chosen_.engines | engine_set::of(engines...);
        return true;
    }

    constexpr bool takes(id engine, purpose what) { return add(ask(engine, what)); }
    constexpr bool ends_with(id engine, purpose what) { return takes(engine, what) && !chosen_.may_give_way; }

    // Patterns that are run as several.

    constexpr strategy part(part_kind kind, std::uint32_t index = 0) { return builder_.build({{}, {}, kind, index}); }

    constexpr strategy with_markers() {
        const strategy main = part(part_kind::unmarked);
        if (main.needs_heap() || (facts_.resumes && part(part_kind::resumed).needs_heap())) return {};
        for (std::uint32_t i = 0; i < facts_.lookarounds; ++i)
            if (part(part_kind::lookaround, i).needs_heap()) return {};
        return main;
    }

    // For a whole text, several parts pay only if each without groups gets a table.
    constexpr bool by_parts() {
        start_again();
        for (std::uint32_t i = 0; i < facts_.parts; ++i) {
            const strategy next = part(part_kind::divided, i);
            const bool may_lack_table = facts_.wanted.searches() || (facts_.wanted.groups && i + 1 == facts_.parts);
            chosen_.engines = {};
            if (!(may_lack_table || next.engines.has_any(acceptors)) || !add(next)) return start_again();
        }
        chosen_.is_divided = facts_.parts != 0;
        return chosen_.is_divided;
    }

    // Whole texts.

    // Short bitstreams look ahead at no cost, so they need no parts.
    constexpr bool gains_from_parts() {
        return facts_.parts != 0 && !(facts_.wanted.groups && fits(id::short_bitstreams, purpose::whole));
    }

    // Without groups, bitstreams are faster than the heap only where lookaheads make the states.
    constexpr bool whole() {
        const bool captures = facts_.wanted.groups;
        if (gains_from_parts() && by_parts()) return true;
        if (captures) return groups_of_whole() && add_acceptor_for_groups();
        if (facts_.on_heap && facts_.has_hard_count) takes(id::backtracking, purpose::whole);
        if (acceptor(purpose::whole) || takes(id::one_pass, purpose::whole)) return true;
        return (facts_.looks_far_ahead || facts_.on_heap) &&
               (ends_with(id::short_bitstreams, purpose::whole) || ends_with(id::long_bitstreams, purpose::whole) ||
                (facts_.on_heap && takes(id::memoised, purpose::whole)));
    }

    // Where there are alternatives, bitstreams gain by having no branches. And to find out that one pass will not do
    // takes the compiler a while.
    constexpr bool groups_in_one_pass(purpose what) {
        return !facts_.options.prefer_size &&
               needs(id::one_pass, facts_.is_sequence,
                     "the pattern has alternatives, or a loop on more than one class") &&
               takes(id::one_pass, what);
    }

    constexpr bool groups_of_whole() {
        if (!facts_.on_heap && facts_.is_greedy_sequence && groups_in_one_pass(purpose::whole)) return true;
        if (facts_.on_heap) takes(id::backtracking, purpose::whole);
        return groups(purpose::whole);
    }

    // Whether the engines for the groups always tell by themselves if a whole text matches.
    [[nodiscard]] constexpr bool groups_decide() const { return !chosen_.may_give_way && !has(id::pike_groups); }

    // A cached DFA stands in for one that is too large, so its acceptor would be too.
    constexpr bool add_acceptor_for_groups() {
        if (groups_decide()) return true;
        return has(id::lazy_tagged_dfa) && !facts_.on_heap ? takes(id::bit_parallel_nfa, purpose::groups)
                                                           : acceptor(purpose::whole);
    }

    constexpr bool acceptor(purpose what) {
        return takes(id::whole_dfa, what) ||
               takes(id::bit_parallel_nfa, what == purpose::whole ? purpose::groups : what);
    }

    // Groups.

    // Bitstreams are the smallest way always, and the fastest if their program is short.
    constexpr bool groups(purpose what) {
        if (facts_.options.prefer_size ? takes(id::long_bitstreams, what)
                                       : ends_with(id::short_bitstreams, what) || groups_in_one_pass(what))
            return true;
        const bool may_cache = facts_.is_cacheable && facts_.options.allowed.has(id::lazy_tagged_dfa);
        if (needs(id::tagged_dfa, !may_cache || !facts_.is_large, too_large) &&
            ends_with(id::tagged_dfa, purpose::groups))
            return true;
        if (has(id::tagged_dfa))
            take(id::lazy_tagged_dfa);
        else if (may_cache &&
                 needs(id::lazy_tagged_dfa, !facts_.looks_far_ahead || !fits(id::long_bitstreams, what),
                       "far lookaheads multiply its states, and cost bitstreams nothing") &&
                 takes(id::lazy_tagged_dfa, purpose::groups))
            take(id::tagged_dfa);
        return ends_with(id::long_bitstreams, what) || takes(id::pike_groups, purpose::groups);
    }

    // Only the Pike VM can look far past the end of a match without reading all that follows.
    constexpr bool groups_of_match() {
        if (!facts_.looks_far_ahead) return groups(purpose::search);
        pass_over(id::short_bitstreams, looks_far);
        pass_over(id::tagged_dfa, looks_far);
        return groups_in_one_pass(purpose::search) || takes(id::pike_groups, purpose::groups);
    }

    // Every rule with groups pays for this while the program compiles, since a token's type does not say whose it is.
    // So it gets only a table, and code that all rules share.
    constexpr bool groups_of_token() {
        return (!facts_.looks_far_ahead && takes(id::tagged_dfa, purpose::groups)) ||
               takes(id::pike_groups, purpose::groups);
    }

    // Searches.

    constexpr bool search() {
        const bool groups = facts_.wanted.groups;
        if (!facts_.on_heap && !facts_.is_class_run && !facts_.is_fixed && (in_one_pass() || by_backtracking()))
            return true;
        if (groups && facts_.spans_text && gains_from_parts() && by_parts()) return true;
        if ((groups && as_whole_text()) || by_parts()) return true;
        if (!(directly() || by_dfa() || without_scans())) return false;
        const bool has_frozen_scans =
            chosen_.engines.has_any(engine_set::of(id::forward_scan, id::backward_scan)) && !has(id::lazy_dfa);
        const bool is_direct = chosen_.engines.has_any(direct_engines);
        if (!has_frozen_scans && !is_direct) take(id::line_filter);
        if (groups && !groups_of_search()) return false;
        if (!is_direct && needs(id::backtracking, !has_frozen_scans || (groups && facts_.has_long_prefix),
                                "the tables of the scans are enough"))
            takes(id::backtracking, purpose::search);
        return true;
    }

    // Unrolled code is quicker to start than any table, and needs none beside it if it never has to come back. A DFA is
    // still the better for many attempts that fail, and for a whole text without groups.
    constexpr bool in_one_pass() {
        const bool tries_few = facts_.anchored ? !facts_.spans_text : facts_.first_letter_decides;
        return tries_few && !facts_.is_large && facts_.options.allowed.has(id::backtracking) &&
               fits(id::one_pass, purpose::search) && take(id::backtracking);
    }

    // The compiler would take seconds over automata with a state for each step of a hard count, and mostly in vain.
    // Bitstreams bound the backtracker's worst case, unless that is harmless in itself.
    constexpr bool by_backtracking() {
        if (facts_.ends_with_text || (!facts_.has_hard_count && facts_.suits_scans)) return false;
        const strategy backtracker = ask(id::backtracking, purpose::search);
        if (backtracker.needs_heap()) return false;
        const bool is_bounded = !backtracker.may_give_way;
        const bool has_bitstreams = !(is_bounded && facts_.is_large) && fits(id::bitstream_search, purpose::search);
        if (has_bitstreams ? !facts_.has_hard_count || facts_.spans_text : !is_bounded) return false;
        return take(id::line_filter, id::backtracking) && (!has_bitstreams || take(id::bitstream_search));
    }

    // In the compiler, this pays only if it spares the tables of a search. An acceptor could be far larger than those,
    // as it would be for the undivided pattern. The one behind a cached tagged DFA is only an NFA.
    constexpr bool as_whole_text() {
        if (!facts_.spans_text || (facts_.on_heap && facts_.has_hard_count) || !allows(id::whole_text)) return false;
        if (!groups_of_whole()) return false;
        const bool pays = facts_.on_heap || groups_decide() || has(id::tagged_dfa);
        return needs(id::whole_text, pays, "the engine for its groups cannot decide a match") &&
               add_acceptor_for_groups() && take(id::whole_text, id::line_filter);
    }

    constexpr bool directly() {
        if (needs(id::class_run, facts_.is_class_run, "the pattern is not one run of one class of bytes"))
            return take(id::class_run);
        return needs(id::fixed_classes, facts_.is_fixed, "the pattern is not a few bytes with a class for each") &&
               take(id::fixed_classes);
    }

    // Whether a scan from the start of a match can find its end.
    constexpr bool allows_attempts(id engine) {
        return needs(engine, !facts_.anchored && !facts_.ends_with_text, is_anchored) &&
               needs(engine, !facts_.looks_far_ahead, looks_far);
    }

    constexpr bool by_dfa() {
        if ((facts_.is_large || (facts_.has_hard_count && !facts_.ends_with_text)) && by_static_cache() && fallback()) {
            pass_over(id::forward_scan, too_large);
            return true;
        }
        start_again();
        if (!needs(id::forward_scan, facts_.suits_scans, "a scan cannot place a match with so far a lookaround"))
            return false;
        if ((!facts_.ends_with_text && !takes(id::forward_scan, facts_.anchored ? purpose::prefix : purpose::search)) ||
            (facts_.needs_start && !takes_beside(id::backward_scan, purpose::backward)))
            return start_again();
        if (facts_.on_heap) take(id::lazy_dfa);
        // Attempts pay where the usual way costs more than one scan, or where that one has long states.
        if (facts_.is_large && facts_.on_heap && allows_attempts(id::attempts_everywhere))
            takes_beside(id::attempts_everywhere, purpose::prefix);
        else if (needs(id::attempts_at_hits, !facts_.has_fixed_size, "one scan is enough") &&
                 needs(id::attempts_at_hits, !facts_.is_large, too_large) && allows_attempts(id::attempts_at_hits))
            takes_beside(id::attempts_at_hits, purpose::prefix);
        return !chosen_.may_give_way || fallback();
    }

    // It gives way if any of them may.
    constexpr bool takes_beside(id engine, purpose what) {
        const bool gives_way = chosen_.may_give_way;
        if (!takes(engine, what)) return false;
        chosen_.may_give_way = chosen_.may_give_way || gives_way;
        return true;
    }

    // It has the NFA of a match from one start, and no other.
    constexpr bool by_static_cache() {
        if (!facts_.is_cacheable || !needs(id::lazy_dfa, !facts_.looks_far_ahead, looks_far) ||
            !takes(id::lazy_dfa, facts_.nfa))
            return false;
        if (facts_.anchored) return take(id::forward_scan);
        return facts_.is_large ? take(id::attempts_everywhere) : take(id::approach, id::attempts_everywhere);
    }

    // What finds the matches that DFAs cannot, or not in linear time.
    constexpr bool fallback() {
        return ends_with(id::bitstream_search, purpose::search) || takes(id::pike_search, facts_.nfa);
    }

    // Bitstreams are slow to start, so they come first only if they are short and the filter skips little. Where the
    // table of a search has failed to fit, that of the attempts is likely to fail too, unless they start at a rare
    // part.
    constexpr bool without_scans() {
        start_again();
        const bool may_attempt = allows_attempts(id::attempts_everywhere);
        const bool skips = may_attempt && facts_.filter_cost < tuning::filter_for_attempts;
        if (!skips && allows(id::bitstream_search) &&
            !builder_.build({id::short_bitstreams, purpose::search}).needs_heap())
            return take(id::bitstream_search);
        if (!fallback()) return false;
        const bool may_cache = facts_.is_cacheable && facts_.options.allowed.has(id::lazy_dfa);
        const bool is_promising =
            (skips && facts_.hits_are_starts) || (has(id::pike_search) && (!may_cache || !facts_.suits_scans));
        if (may_attempt &&
            needs(id::attempts_everywhere, is_promising, "its table is likely to be too large as well") &&
            takes(id::attempts_everywhere, purpose::prefix))
            return !facts_.on_heap || take(id::lazy_dfa);
        by_static_cache();
        return true;
    }

    // A lazy DFA that has placed a match by preference can find its groups from the same NFA.
    constexpr bool groups_of_search() {
        const engine_set placers = chosen_.engines - engine_set::of(id::line_filter);
        if (placers == engine_set::of(id::bitstream_search)) return true;
        const bool is_cached = has(id::lazy_dfa) && !facts_.on_heap;
        if (is_cached && !facts_.uses_operators) {
            take(id::tagged_prefix, id::tagged_dfa, id::lazy_tagged_dfa);
            return has(id::bitstream_search) || take(id::pike_groups);
        }
        if (!groups_of_match()) return false;
        if (facts_.on_heap && has(id::tagged_dfa)) {
            takes(id::bitstream_search, purpose::search);
            if (has(id::lazy_dfa) && !facts_.uses_operators && allows(id::tagged_prefix)) take(id::tagged_prefix);
        }
        if (!is_cached && !placers.has_any(direct_engines) && facts_.suits_scans &&
            needs(id::short_search, !facts_.ends_with_text, is_anchored))
            takes(id::short_search, purpose::search);
        return true;
    }
};

// Sets at run time. Their rules are patterns in their own right, whose engines are chosen above.

constexpr bool has_rare_factors(const rule_facts& rule) { return rule.factor_rate <= tuning::commonest_rule_factors; }
constexpr bool suits_bundle(const rule_facts& rule) { return rule.positions <= tuning::most_bundled_positions; }

/// A DFA for `whole` texts follows only one start, so it stays small unless the rules start with loops, and it stops at
/// the first letter that fits none. Where so many rules are `without_factors` that there is a large bundle in any case,
/// one with middling factors costs less in that.
constexpr rule_method method_for(const rule_facts& rule, std::size_t without_factors, bool whole) {
    if (!suits_bundle(rule)) return has_rare_factors(rule) ? rule_method::by_factors : rule_method::alone;
    const bool is_middling =
        without_factors >= tuning::large_bundle && rule.factor_rate > tuning::commonest_beside_bundle;
    const bool shares = !has_rare_factors(rule) || is_middling || (whole && !rule.starts_with_loop);
    return shares ? rule_method::bundled : rule_method::by_factors;
}

/// Whether a search might run the alternatives of a pattern as the rules of a set. This takes no time.
template <std::size_t Capacity>
constexpr bool may_split(const parsed_pattern<Capacity>& pattern, engine_set allowed) {
    const auto has_anchor = [&](op edge) {
        return is_anchored(pattern.parser.atoms.store.nodes, pattern.roots.at[0], edge);
    };
    return allowed.has(engine_id::line_filter) && allowed.has(engine_id::backtracking) && !pattern.has_markers() &&
           !pattern.parser.uses_operators && alternation_of(pattern).sum != zero_node && !has_anchor(op::not_behind) &&
           !has_anchor(op::not_ahead);
}

/// Whether it does, if `with_factors()` says how many of the alternatives the first pass would take. Each of the others
/// has to read all the text, which is still better than a DFA for very many gaps.
template <std::invocable Count>
constexpr bool splits(std::size_t alternatives, std::size_t with_gaps, Count with_factors) {
    if (with_gaps < tuning::fewest_split_gaps || 4 * with_gaps < alternatives) return false;
    return with_gaps >= tuning::very_many_gaps || 4 * with_factors() >= 3 * alternatives;
}

} // namespace DTRE_NAMESPACE::detail
