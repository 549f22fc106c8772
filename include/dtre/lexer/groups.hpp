// Finds the groups of a token, by matching its rule alone against just that part of the text.
#pragma once

#include <dtre/compiled/parts.hpp>
#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/lexer/rule_list.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/token.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

inline constexpr task task_of_token{question::token, true};

/// If not, they cannot be found without the heap, or not at all. The rule still matches, so that is no error.
template <pattern_source Source, options Options>
consteval bool shows_groups() {
    constexpr const auto& rule = finished<Source>::job;
    if constexpr (rule.problem.code != errc::none || rule.parser.groups.shown == 0)
        return false;
    else
        return !strategy_of<Source, Options, task_of_token>.needs_heap();
}

template <pattern_source Source, options Options, class Unit>
struct groups_of_rule {
    static constexpr auto names = group_names_of<Source>();

    static constexpr void find(subject<Unit> text, span where, span wanted, std::size_t* slots) {
        all_slots<finished<Source>::job.parser.groups.count> all;
        decltype(table_finder_type<Source, Options, task_of_token>())::type::capture(text, where, all.at);
        for (std::size_t slot = 2 * wanted.start; slot < 2 * wanted.end; ++slot) *slots++ = all.at[slot];
    }

    static constexpr rule_groups<Unit> value{finished<Source>::job.parser.groups.shown, names.view(), find};
};

template <bool HasGroups, letter_kind Letters, options Options, class Unit, class Rule>
consteval const rule_groups<Unit>* groups_for() {
    if constexpr (HasGroups) {
        using written = source<Letters, pattern_use::captures, Rule::text>;
        using usable = std::conditional_t<finished<written>::job.is_raw, rewritten_source<written>, written>;
        constexpr options any_tier{Options.prefer_size};
        if constexpr (shows_groups<usable, any_tier>()) return &groups_of_rule<usable, any_tier, Unit>::value;
    }
    return &no_groups<Unit>;
}

/// The groups of each outcome of a lexer. `Source` is that of all its rules.
template <class List, pattern_source Source, options Options, class Unit,
          class Indices = std::make_index_sequence<List::count>>
struct token_groups;

template <class Depth, class... Rules, pattern_source Source, options Options, class Unit, std::size_t... Index>
struct token_groups<rule_list<Depth, Rules...>, Source, Options, Unit, std::index_sequence<Index...>> {
    DTRE_INLINE static constexpr const rule_groups<Unit>* of(std::size_t outcome) {
        return exist && outcome < sizeof...(Rules) ? of_rule[outcome] : &no_groups<Unit>;
    }

    /// Whether the letter after a token can decide its groups.
    static constexpr bool need_next_letter(std::size_t rule) { return exist && look_ahead[rule]; }

private:
    static constexpr const auto& rules = finished<Source>::job;

    static constexpr bool exist = [] {
        bool any = false;
        for (std::uint32_t i = 0; i < rules.has_groups.size; ++i) any = any || rules.has_groups.at[i];
        return any;
    }();

    static constexpr const rule_groups<Unit>* of_rule[sizeof...(Rules)]{
        groups_for<rules.has_groups.at[Index], rules.letters(), Options, Unit, Rules>()...};

    static constexpr bool look_ahead[sizeof...(Rules)]{
        (rules.has_groups.at[Index] &&
         (rules.parser.atoms.store.nodes.at[rules.roots.at[Index]].traits & trait::looks_ahead) != 0)...};
};

} // namespace DTRE_NAMESPACE::detail
