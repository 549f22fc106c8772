// What a lexer is written with, and how that is flattened into one list of rules, each with its mode.
#pragma once

#include <dtre/engine/tokens/effects.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/fixed_string.hpp>

#include <boost/mp11/list.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>

namespace DTRE_NAMESPACE {

/// The action that enters a mode, and remembers the one that it leaves.
template <auto Mode>
struct push {
    static constexpr detail::mode_action what = detail::mode_action::push;
    static constexpr auto target = Mode;
};

/// The action that goes back to the mode that the last `push` left.
struct pop {
    static constexpr detail::mode_action what = detail::mode_action::pop;
};

/// The action that enters a mode in place of the current one.
template <auto Mode>
struct switch_to {
    static constexpr detail::mode_action what = detail::mode_action::replace;
    static constexpr auto target = Mode;
};

/// Makes a rule match just what `starts_with` would, so that its lazy loops stop early. Otherwise a rule takes the
/// longest text that it can.
struct as_written {};

namespace detail {

struct stay {
    static constexpr mode_action what = mode_action::stay;
};

template <class Option>
concept action_or_as_written =
    std::is_same_v<Option, as_written> || std::is_same_v<decltype(Option::what), const mode_action>;

template <class First, class Second>
struct rule_options {
    static_assert(std::is_same_v<First, as_written> || std::is_same_v<Second, as_written> ||
                      std::is_same_v<Second, stay>,
                  "a rule can have only one action");

    static constexpr bool is_as_written = std::is_same_v<First, as_written> || std::is_same_v<Second, as_written>;
    using mode_change = std::conditional_t<std::is_same_v<First, as_written>, Second, First>;
};

} // namespace detail

/// After the text may come an action and `as_written`, in either order.
template <auto Kind, fixed_string Text, detail::action_or_as_written First = detail::stay,
          detail::action_or_as_written Second = detail::stay>
struct rule : detail::rule_options<First, Second> {
    static constexpr auto kind = Kind;
    static constexpr auto text = Text;
};

/// A rule whose matches yield no token.
template <fixed_string Text, detail::action_or_as_written First = detail::stay,
          detail::action_or_as_written Second = detail::stay>
struct skip : detail::rule_options<First, Second> {
    static constexpr auto text = Text;
};

/// Rules that apply only while the lexer is in the mode `Name`.
template <auto Name, class... Rules>
struct mode {};

/// Among the modes of a lexer: how many pushes may be open at once.
template <std::size_t Depth>
struct max_depth {};

namespace detail {

inline constexpr std::size_t usual_depth = 64;

template <auto Name, class Rule>
struct rule_in_mode : Rule {
    static_assert(!requires { Rule::in_mode; }, "a mode cannot stand inside a mode: enter it with dtre::push");
    static constexpr auto in_mode = Name;
};

/// `depth` is one more than any `max_depth` says, or 0.
template <class Rule>
struct flat_rules {
    static_assert(
        requires { Rule::text; }, "a lexer takes dtre::rule, dtre::skip, dtre::mode, and Mp11 lists of those");
    using type = boost::mp11::mp_list<Rule>;
    static constexpr std::size_t depth = 0;
};

template <template <class...> class List, class... Rules>
struct flat_rules<List<Rules...>> {
    using type = boost::mp11::mp_append<boost::mp11::mp_list<>, typename flat_rules<Rules>::type...>;

    static constexpr std::size_t depth = [] {
        std::size_t most = 0;
        for (const std::size_t asked : {std::size_t{0}, flat_rules<Rules>::depth...}) most = larger(most, asked);
        return most;
    }();
};

template <auto Name, class List>
struct put_in_mode;

template <auto Name, class... Rules>
struct put_in_mode<Name, boost::mp11::mp_list<Rules...>> {
    static_assert(sizeof...(Rules) > 0, "a mode needs a rule");
    using type = boost::mp11::mp_list<rule_in_mode<Name, Rules>...>;
};

template <auto Name, class... Rules>
struct flat_rules<mode<Name, Rules...>> {
    using inner = flat_rules<boost::mp11::mp_list<Rules...>>;
    using type = typename put_in_mode<Name, typename inner::type>::type;
    static constexpr std::size_t depth = inner::depth;
};

template <std::size_t Depth>
struct flat_rules<max_depth<Depth>> {
    using type = boost::mp11::mp_list<>;
    static constexpr std::size_t depth = Depth + 1;
};

} // namespace detail
} // namespace DTRE_NAMESPACE
