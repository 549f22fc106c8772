// The tables of a lexer, once its rules are known to be sound, and what all ways of running it do with them.
#pragma once

#include <dtre/compiled/rule_tables.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/tokens/longest_match.hpp>
#include <dtre/lexer/groups.hpp>
#include <dtre/lexer/rule_list.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/token.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// The rules of a `rule_list` that has several modes.
template <pattern_source Source, class List>
struct source_with_modes {
    static constexpr const auto& texts = Source::texts;

    static constexpr auto job() {
        auto rules = finished<Source>::job;
        rules.modes = List::modes.count;
        rules.mode_of_rule = List::modes.of_rule;
        return rules;
    }

    using substitute = typename Source::substitute;
};

/// `Tables` are `rule_tables`. Only a whole deterministic table shows that a rule never wins.
template <class Tables>
struct soundness {
    using source = typename Tables::source;

    static constexpr std::uint32_t none = Tables::exact.none;

    static constexpr std::uint32_t first_empty_rule() {
        std::uint32_t first = none;
        if constexpr (Tables::extent == dfa_extent::all) {
            using dfa = typename Tables::quick;
            bool is_reached[dfa::dfa::table.ends.all]{};
            for (std::uint32_t i = 0; i < dfa::contexts * dfa::numbers.modes; ++i)
                for (std::uint32_t c = 0; c < dfa::dfa::table.classes; ++c)
                    is_reached[dfa::dfa::table.next(dfa::dfa::table.entries[i], c)] = true;
            dfa::visit_endings(
                [&](std::uint32_t s, rule_ending e) { first = is_reached[s] ? smaller(first, e.rule) : first; });
        } else {
            const nfa_table& nfa = Tables::exact.table.nfa;
            for (const std::size_t s : frozen_nfa<source, purpose::tokens>::arrays.entries.at)
                for (std::uint32_t i = nfa.rows[s * nfa.blocks]; i < nfa.rows[(s + 1) * nfa.blocks]; ++i)
                    if (nfa.is_settling(nfa.edge(i).target))
                        first = smaller(first, Tables::exact.ending_of(nfa.edge(i)).rule);
        }
        return first;
    }

    static constexpr std::uint32_t first_useless_rule() {
        std::uint32_t rule = none;
        if constexpr (Tables::extent == dfa_extent::all) {
            bool wins[none + 1]{};
            Tables::quick::visit_endings([&](std::uint32_t /*state*/, rule_ending e) { wins[e.rule] = true; });
            for (rule = 0; wins[rule];) ++rule;
        }
        return rule;
    }

    static constexpr bool holds = first_empty_rule() == none && first_useless_rule() == none;

    static constexpr sentence say() {
        const bool empty = first_empty_rule() != none;
        const std::size_t rule = empty ? first_empty_rule() : first_useless_rule();
        return sentence{} << "rule " << rule + 1 << (empty ? " matches the empty text, " : " can never win, ")
                          << source::texts[rule];
    }
};

/// `List` is a `rule_list`, and `Tables` are its `rule_tables`.
template <class List, class Tables, bool Small, class Unit>
struct lexer_tables : Tables {
    using list = List;
    using unit = Unit;
    using token_type = token<typename List::kind_type, Unit>;
    using scan = careful_scan<typename Tables::exact_type>;
    using groups = token_groups<List, typename Tables::source, options{.prefer_size = Small}, Unit>;

    static constexpr bool small = Small;
    static constexpr bool has_unbounded_lookbehind = finished<typename Tables::source>::job.parser.reach == unbounded;
    static constexpr const auto& reader = frozen_classes<typename Tables::source, Small>::reader;

    /// If the rule is `List::count` or above, a careful scan has to find the token.
    DTRE_INLINE static constexpr token_end try_quickly([[maybe_unused]] subject<Unit> text,
                                                       [[maybe_unused]] bool is_all, std::size_t start,
                                                       [[maybe_unused]] std::size_t mode) {
        if constexpr (Tables::extent != dfa_extent::nothing)
            return scan_quickly(Tables::quick::automaton, reader, text, is_all, start, mode);
        return {start, List::count};
    }

    /// The token at `start`, which is before the end of a whole text. Its rule is an outcome.
    DTRE_INLINE static constexpr token_end token_end_at(scan& careful, subject<Unit> text, std::size_t start,
                                                        std::size_t mode) {
        if (!careful.has_memo()) [[likely]]
            if (const token_end quick = try_quickly(text, true, start, mode); quick.rule < List::count) [[likely]]
                return quick;
        return careful.scan_from(Tables::exact, reader, text, start, mode);
    }

    DTRE_INLINE static constexpr bool is_skipped(std::size_t outcome) {
        return List::modes.effects[outcome].is_skipped;
    }

    DTRE_INLINE static constexpr token_type token_of(std::size_t outcome, text_window<Unit> text, span where,
                                                     location before) {
        return {text, where, before, List::kinds[outcome], List::error_of(outcome), groups::of(outcome)};
    }
};

template <class Kind>
struct stand_in_rule {
    static constexpr Kind kind{};
    static constexpr fixed_string text = "x";
};

/// The tables of a lexer. If its rules have a fault, this stops the build, and gives some that cause no more errors.
template <class List, options Options, class Unit>
consteval auto lexer_tables_type() {
    using written = typename List::template source<letters_of<Unit>>;
    using stand_in = std::type_identity<
        lexer_tables<rule_list<std::integral_constant<std::size_t, 0>, stand_in_rule<typename List::kind_type>>,
                     rule_tables<typename written::substitute, true, dfa_extent::all>, true, Unit>>;
    if constexpr (!insist<List::modes.fault.empty(), List>::value || finished<written>::job.roots.size != List::count) {
        return stand_in{};
    } else {
        using source = std::conditional_t<List::modes.count == 1, written, source_with_modes<written, List>>;
        using tables = rule_tables_for<source, Options>;
        if constexpr (std::is_same_v<typename tables::source, source> &&
                      insist<soundness<tables>::holds, soundness<tables>>::value)
            return std::type_identity<lexer_tables<List, tables, Options.prefer_size, Unit>>{};
        else
            return stand_in{};
    }
}

template <class List, options Options, class Unit>
using lexer_tables_for = typename decltype(lexer_tables_type<List, Options, Unit>())::type;

} // namespace DTRE_NAMESPACE::detail
