// All that a lexer knows of its rules besides their patterns: their kinds, their modes, and what they do.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/engine/tokens/effects.hpp>
#include <dtre/lexer/rules.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/values/token.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <class Rule>
concept token_rule = requires { Rule::kind; };

/// The type of the kinds of the first rule that has one.
template <class... Rules>
struct kind_type_of : std::type_identity<int> {};

template <class First, class... Others>
struct kind_type_of<First, Others...> : kind_type_of<Others...> {};

template <token_rule First, class... Others>
struct kind_type_of<First, Others...> : std::remove_const<decltype(First::kind)> {};

/// The name of the one mode of a lexer that has none.
enum class no_mode : std::uint8_t {};

template <class First = void, class... Others>
consteval auto first_mode_of() {
    if constexpr (requires { First::in_mode; })
        return First::in_mode;
    else
        return no_mode{};
}

template <class Mode>
struct written_rule {
    bool is_skipped;
    bool has_mode = false;
    bool has_target = false;
    bool names_fit = true; ///< Those of its mode and of its target are of the type `Mode`.
    mode_action action = mode_action::stay;
    Mode mode{};
    Mode target{};

    constexpr void take(Mode& name, bool& is_named, auto written) {
        is_named = true;
        if constexpr (std::is_same_v<decltype(written), Mode>)
            name = written;
        else
            names_fit = false;
    }
};

template <class Mode, class Rule>
consteval written_rule<Mode> facts_of_rule() {
    written_rule<Mode> rule{!token_rule<Rule>};
    if constexpr (requires { Rule::in_mode; }) rule.take(rule.mode, rule.has_mode, Rule::in_mode);
    if constexpr (requires { Rule::mode_change::what; }) rule.action = Rule::mode_change::what;
    if constexpr (requires { Rule::mode_change::target; })
        rule.take(rule.target, rule.has_target, Rule::mode_change::target);
    return rule;
}

/// A lexer's *outcome* is the number of a rule, or after those, of an error.
inline constexpr std::size_t error_count = static_cast<std::size_t>(token_error::unknown_mode);

/// Numbers the modes in the order in which they first appear.
template <class Mode, std::size_t Count>
struct mode_layout {
    static constexpr std::size_t most = 255;

    Mode names[Count + 1]{}; ///< One more, for a mode that is not found.
    std::uint32_t count = 0;
    std::uint8_t of_rule[Count]{};
    rule_effect effects[Count + error_count]{};
    bool has_actions = false;
    bool has_skipped_actions = false;
    bool pushes = false;
    std::size_t faulty_rule = 0;
    std::string_view fault;

    constexpr explicit mode_layout(const written_rule<Mode> (&rules)[Count]) {
        for (std::size_t i = 0; i < Count; ++i) place(i, rules[i], rules[0].has_mode);
        for (std::size_t i = 0; i < Count; ++i) note_effect(i, rules[i]);
        guess_pops();
    }

    /// `count` if there is no such mode.
    [[nodiscard]] constexpr std::size_t find(Mode name) const {
        std::size_t index = 0;
        while (index < count && !(names[index] == name)) ++index;
        return index;
    }

private:
    constexpr void place(std::size_t index, const written_rule<Mode>& rule, bool has_modes) {
        if (rule.has_mode != has_modes) refuse(has_modes ? index : 0, "stands outside the modes");
        if (!rule.names_fit && has_modes) refuse(index, "has a mode of another type");
        const std::size_t mode = find(rule.mode);
        if (mode == most) return refuse(index, "is in a mode after the 255th");
        if (mode == count) names[count++] = rule.mode;
        of_rule[index] = static_cast<std::uint8_t>(mode);
    }

    constexpr void note_effect(std::size_t index, const written_rule<Mode>& rule) {
        const std::size_t next = rule.has_target ? find(rule.target) : of_rule[index];
        const bool acts = rule.action != mode_action::stay;
        if (next == count || (acts && !rule.has_mode)) return refuse(index, "leads to an unknown mode");
        effects[index] = {rule.is_skipped, rule.action, static_cast<std::uint8_t>(next)};
        has_actions = has_actions || acts;
        has_skipped_actions = has_skipped_actions || (acts && rule.is_skipped);
        pushes = pushes || rule.action == mode_action::push;
    }

    // A pop likely goes back to the first mode that pushes its own.
    constexpr void guess_pops() {
        std::uint8_t pusher[Count]{};
        for (std::size_t i = Count; i-- > 0;)
            if (effects[i].action == mode_action::push) pusher[effects[i].next_mode] = of_rule[i];
        for (std::size_t i = 0; i < Count; ++i)
            if (effects[i].action == mode_action::pop) effects[i].next_mode = pusher[of_rule[i]];
    }

    constexpr void refuse(std::size_t index, std::string_view why) {
        if (!fault.empty()) return;
        faulty_rule = index;
        fault = why;
    }
};

template <class Rule>
concept as_written_rule = Rule::is_as_written;

/// Rules of which some are `as_written`. Each of those is an atomic group, unless it has & or ~, and so prefers its
/// longest match anyway.
template <pattern_source Source, bool... IsAsWritten>
struct as_written_source {
    static constexpr const auto& texts = Source::texts;

    static constexpr auto job() {
        constexpr bool is_as_written[]{IsAsWritten...};
        auto rules = finished<Source>::job;
        auto& store = rules.parser.atoms.store;
        for (std::uint32_t i = 0; i < rules.roots.size; ++i)
            if (is_as_written[i] && (store.nodes.at[rules.roots.at[i]].traits & trait::extended) == 0)
                rules.roots.at[i] = store.atomic(rules.roots.at[i]);
        rules.is_raw = true;
        return rules;
    }

    static constexpr sentence say() { return Source::say(); }

    using substitute = typename Source::substitute;
};

/// Clang refuses a fold over more than 256 rules.
consteval bool is_any_true(std::initializer_list<bool> values) {
    bool found = false;
    for (const bool value : values) found = found || value;
    return found;
}

template <pattern_source Source, bool... IsAsWritten>
using with_as_written =
    std::conditional_t<is_any_true({IsAsWritten...}), as_written_source<Source, IsAsWritten...>, Source>;

/// `Depth::value` is as in `flat_rules`.
template <class Depth, class... Rules>
struct rule_list {
    static_assert(sizeof...(Rules) > 0, "a lexer needs a rule");

    using kind_type = typename kind_type_of<Rules...>::type;
    using mode_type = decltype(first_mode_of<Rules...>());

    template <letter_kind Letters>
    using source = checked<
        with_as_written<detail::source<Letters, pattern_use::rules, Rules::text...>, as_written_rule<Rules>...>>;

    static constexpr std::size_t count = sizeof...(Rules);
    static constexpr mode_layout<mode_type, count> modes{{facts_of_rule<mode_type, Rules>()...}};
    static constexpr std::size_t depth = !modes.pushes ? 0 : Depth::value == 0 ? usual_depth : Depth::value - 1;

    template <class Rule>
    static consteval kind_type kind_of() {
        if constexpr (token_rule<Rule>)
            return Rule::kind;
        else
            return {};
    }

    /// Of each outcome.
    static constexpr kind_type kinds[count + error_count]{kind_of<Rules>()...};

    static constexpr std::size_t outcome_of(token_error error) { return count + static_cast<std::size_t>(error) - 1; }

    DTRE_INLINE static constexpr token_error error_of(std::size_t outcome) {
        return outcome < count ? token_error::none : static_cast<token_error>(outcome - count + 1);
    }

    static constexpr sentence say() {
        constexpr std::string_view texts[]{Rules::text.view()...};
        return sentence{} << "rule " << modes.faulty_rule + 1 << " " << modes.fault << ", " << texts[modes.faulty_rule];
    }
};

} // namespace DTRE_NAMESPACE::detail
