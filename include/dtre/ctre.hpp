// The names and meanings of CTRE, the library of compile-time regular expressions by Hana Dusikova, on the engines of
// dtre. A program that uses it includes this in place of <ctre.hpp>. docs/migrating.md lists what differs.
//
//     if (auto m = ctre::match<"([a-z]+)=([0-9]+)">(line)) use(m.get<1>().to_view(), m.get<2>().to_number());
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/compat/ctll_string.hpp>
#include <dtre/compat/ctre_dialect.hpp>
#include <dtre/compat/ctre_function.hpp>
#include <dtre/support/fixed_string.hpp>

#include <concepts>
#include <cstddef>

namespace DTRE_NAMESPACE::detail::ctre_names {

struct singleline {};
struct multiline {};
struct case_sensitive {};
struct case_insensitive {};

using ci = case_insensitive;
using cs = case_sensitive;

template <class Flag>
concept mode_flag = std::same_as<Flag, singleline> || std::same_as<Flag, multiline> ||
                    std::same_as<Flag, case_sensitive> || std::same_as<Flag, case_insensitive>;

/// A later flag overrides an earlier one.
template <mode_flag... Flags>
consteval ctre_modes modes_of() {
    ctre_modes modes;
    ((modes.multiline = std::same_as<Flags, multiline> || (modes.multiline && !std::same_as<Flags, singleline>)), ...);
    ((modes.caseless = std::same_as<Flags, ci> || (modes.caseless && !std::same_as<Flags, cs>)), ...);
    return modes;
}

/// Calling it does `Method`, and its members do the others.
template <dtre::fixed_string Pattern, ctre_modes Modes, ctre_method Method>
class regular_expression : public ctre_function<Pattern, Modes, Method> {
    static constexpr ctre_modes by_lines{true, Modes.caseless};

public:
    static constexpr ctre_function<Pattern, Modes, ctre_method::match> match{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::starts_with> starts_with{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::search> search{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::search_all> search_all{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::search_all> range{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::tokenize> tokenize{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::split> split{};
    static constexpr ctre_function<Pattern, Modes, ctre_method::iterator> iterator{};

    static constexpr ctre_function<Pattern, by_lines, ctre_method::match> multiline_match{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::starts_with> multiline_starts_with{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::search> multiline_search{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::search_all> multiline_search_all{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::search_all> multiline_range{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::tokenize> multiline_tokenize{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::split> multiline_split{};
    static constexpr ctre_function<Pattern, by_lines, ctre_method::iterator> multiline_iterator{};
};

/// In a group that keeps its modes to itself.
template <std::size_t Capacity>
consteval auto enclosed(const dtre::fixed_string<Capacity>& pattern, ctre_modes modes) {
    dtre::fixed_string<6> head("(?");
    head += modes.caseless ? "i" : "";
    head += modes.multiline ? "m:" : ":";
    return head + pattern + ")";
}

template <auto A, ctre_modes ModesOfA, auto B, ctre_modes ModesOfB, ctre_method Method>
constexpr auto operator|(regular_expression<A, ModesOfA, Method> /*a*/, regular_expression<B, ModesOfB, Method> /*b*/) {
    return regular_expression<enclosed(A, ModesOfA) + "|" + enclosed(B, ModesOfB), ctre_modes{}, Method>{};
}

template <auto A, ctre_modes ModesOfA, auto B, ctre_modes ModesOfB, ctre_method Method>
constexpr auto operator>>(regular_expression<A, ModesOfA, Method> /*a*/,
                          regular_expression<B, ModesOfB, Method> /*b*/) {
    return regular_expression<enclosed(A, ModesOfA) + enclosed(B, ModesOfB), ctre_modes{}, Method>{};
}

#define DTRE_CTRE_FUNCTION(name, method)                                                                               \
    template <ctll_names::fixed_string Pattern, mode_flag... Flags>                                                    \
    inline constexpr regular_expression<Pattern.narrow(), modes_of<Flags...>(), ctre_method::method> name{};           \
    template <ctll_names::fixed_string Pattern, mode_flag... Flags>                                                    \
    inline constexpr regular_expression<Pattern.narrow(), modes_of<multiline, Flags...>(), ctre_method::method>        \
        multiline_##name{};
DTRE_CTRE_FUNCTION(match, match)
DTRE_CTRE_FUNCTION(starts_with, starts_with)
DTRE_CTRE_FUNCTION(search, search)
DTRE_CTRE_FUNCTION(search_all, search_all)
DTRE_CTRE_FUNCTION(range, search_all)
DTRE_CTRE_FUNCTION(tokenize, tokenize)
DTRE_CTRE_FUNCTION(split, split)
DTRE_CTRE_FUNCTION(iterator, iterator)
#undef DTRE_CTRE_FUNCTION

template <ctll_names::fixed_string Pattern, mode_flag... Flags>
constexpr auto re() {
    return match<Pattern, Flags...>;
}

namespace literals {

template <ctll_names::fixed_string Pattern>
constexpr auto operator""_ctre() {
    return match<Pattern>;
}

} // namespace literals
} // namespace DTRE_NAMESPACE::detail::ctre_names

// The names themselves are within dtre's namespace, so that files with different settings cannot be confused.
namespace ctre {
using namespace dtre::detail::ctre_names;
}

namespace ctll {
using namespace dtre::detail::ctll_names;
}

#include <dtre/support/restore_macros.hpp>
#endif
