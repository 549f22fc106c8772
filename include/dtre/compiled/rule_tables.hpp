// Freezes the automata that say which rule is the first to match, for a lexer or for the search of a set.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/compiled/rules.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/steps.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/values/options.hpp>

#include <concepts>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source, std::size_t Capacity>
consteval rule_numbers numbers_of(const buffer<term_state, Capacity>& terms) {
    rule_numbers numbers{finished<Source>::job.modes, finished<Source>::job.roots.size, 0};
    for (state_id s = 1; finished<Source>::job.parser.looks_far_ahead && s < terms.size; ++s)
        numbers.guards += terms.at[s].settling ? 1 : 0;
    return numbers;
}

template <pattern_source Source, bool Small>
struct frozen_rule_dfa {
    using dfa = frozen_dfa<Source, purpose::tokens, Small>;
    using built = typename dfa::built;

    static constexpr rule_numbers numbers = numbers_of<Source>(built::job.terms.states);
    static constexpr std::uint32_t marked = dfa::table.ends.marked;
    static constexpr bool has_guards = built::job.guard_entries.size != 0 && !built::job.is_partial;

    using rule_type = index_for<numbers.unsure() + 1>;

    /// Calls `visit` with each marked state and each of its endings.
    template <std::invocable<std::uint32_t, rule_ending> Visit>
    static constexpr void visit_endings(Visit visit) {
        for_each_mark<Source, purpose::tokens, Small>([&](std::uint32_t s, std::uint32_t rule, state_id guard) {
            visit(s, rule_ending{rule,
                                 guard == matched ? no_guard : dfa::table.entries[built::job.guard_entries.at[guard]]});
        });
    }

    // A state in which a guard has held, or at which a partial table stops, has no ending.
    static constexpr auto rules = [] {
        frozen<rule_type, marked> table{{static_cast<rule_type>(numbers.none)}};
        bool waits[marked]{};
        for (std::uint32_t s = 1; s < marked; ++s) table.at[s] = numbers.unsure();
        visit_endings([&](std::uint32_t s, rule_ending ending) {
            waits[s] = waits[s] || ending.guard != no_guard;
            if (!waits[s]) table.at[s] = static_cast<rule_type>(ending.rule);
        });
        return table;
    }();

    static constexpr auto first_endings = [] {
        frozen<std::uint32_t, has_guards ? marked + 1 : 0> first{};
        if constexpr (has_guards) {
            visit_endings([&](std::uint32_t s, rule_ending /*ending*/) { ++first.at[s + 1]; });
            for (std::uint32_t s = 0; s < marked; ++s) first.at[s + 1] += first.at[s];
        }
        return first;
    }();

    static constexpr auto endings = [] {
        frozen<rule_ending, has_guards ? first_endings.at[marked] : 0> table{};
        if constexpr (has_guards) {
            auto next = first_endings;
            visit_endings([&](std::uint32_t s, rule_ending ending) { table.at[next.at[s]++] = ending; });
        }
        return table;
    }();

    /// How many contexts make a difference to where a token starts. One that only ends with `\b` has none to look up.
    static constexpr std::uint32_t contexts = [] {
        const std::uint32_t all = built::job.contexts.contexts.size;
        for (std::uint32_t i = 0; i < all * numbers.modes; ++i)
            if (dfa::table.entries[i] != dfa::table.entries[i % numbers.modes]) return all;
        return std::uint32_t{1};
    }();

    using type = rule_dfa<typename dfa::index, rule_type, (dfa::table.ends.all + 63) / 64, has_guards>;

    static constexpr type automaton = [] {
        type made{numbers, dfa::table, rules.at, first_endings.at, endings.at};
        if (contexts == 1) made.table.letters_back = 0;
        return made;
    }();
};

template <pattern_source Source>
struct frozen_rule_nfa {
    using sets = frozen_bit_parallel_nfa<Source, purpose::tokens>;
    using type = rule_nfa<sets::words, finished<Source>::job.parser.looks_far_ahead>;

    static constexpr type automaton{numbers_of<Source>(sets::nfa::built::job.terms.states), sets::table};
};

/// How much of the rules a deterministic table holds.
enum class dfa_extent : std::uint8_t { nothing, part, all };

/// Asking for a later tier is heeded only if the second one fits.
template <pattern_source Source, options Options>
consteval dfa_extent extent_of() {
    constexpr bool passed_over = has_nfa<Source, purpose::tokens, (Options.first_tier != engine::deterministic)>;
    if constexpr (has_dfa<Source, purpose::tokens, !passed_over>)
        return finished<dfa_start<Source, purpose::tokens>>::job.is_partial ? dfa_extent::part : dfa_extent::all;
    return dfa_extent::nothing;
}

template <pattern_source Source, bool Small, dfa_extent Extent>
struct rule_tables {
    using source = Source;
    using quick = frozen_rule_dfa<Source, Small>;
    using careful = std::conditional_t<Extent == dfa_extent::all, quick, frozen_rule_nfa<Source>>;
    using exact_type = typename careful::type;

    static constexpr dfa_extent extent = Extent;
    static constexpr const auto& exact = careful::automaton;
};

template <pattern_source Source, options Options>
consteval bool has_rule_tables() {
    constexpr bool has_table = extent_of<Source, Options>() == dfa_extent::all;
    return has_table || has_nfa<Source, purpose::tokens, !has_table>;
}

template <pattern_source Source, options Options, bool Small>
consteval auto rule_tables_type() {
    constexpr dfa_extent extent = extent_of<Source, Options>();
    if constexpr (insist<has_rule_tables<Source, Options>(), needs_table<Source>>::value)
        return std::type_identity<rule_tables<Source, Small, extent>>{};
    else
        return std::type_identity<rule_tables<typename Source::substitute, Small, dfa_extent::all>>{};
}

/// If the rules fit neither tier, this stops the build.
template <pattern_source Source, options Options, bool Small = Options.prefer_size>
using rule_tables_for = typename decltype(rule_tables_type<Source, Options, Small>())::type;

} // namespace DTRE_NAMESPACE::detail
