// Which of several patterns match, in one pass over the text, and where.
//
//     using kinds = dtre::set<"[0-9]+", "[0-9a-f]+", "[a-z]+">;
//     static_assert(kinds::match("42")[0] && kinds::match("42").count() == 2);
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/compiled/rule_matcher.hpp>
#include <dtre/compiled/set_search.hpp>
#include <dtre/match.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/set_result.hpp>

#include <string_view>

namespace DTRE_NAMESPACE {

template <fixed_string... Texts>
    requires(sizeof...(Texts) > 0)
struct set {
    using result = set_result<sizeof...(Texts)>;

    /// The patterns that match the whole text.
    template <options Options = options{}, text_like Text>
    [[nodiscard]] static constexpr result match(Text&& text) {
        return run<Options, detail::purpose::rules_whole>(detail::subject_of(text));
    }

    /// The patterns that match somewhere in the text.
    template <options Options = options{}, text_like Text>
    [[nodiscard]] static constexpr result contains(Text&& text) {
        return run<Options, detail::purpose::rules_anywhere>(detail::subject_of(text));
    }

    /// A lazy range of `set_match`es that do not overlap: the leftmost first, and at one place the earlier pattern.
    template <options Options = options{}, lasting_text Text>
    [[nodiscard]] static constexpr auto search_all(Text&& text) {
        using unit = detail::unit_of<Text>;
        if constexpr (detail::has_set_walk<source<unit>, Options>()) {
            using walk = detail::set_walk<source<unit>, Options, unit>;
            return detail::walk_range<walk, typename walk::origin>({{}, detail::subject_of(text)});
        } else if constexpr (detail::has_lazy_rules<source<unit>>) {
            return detail::lazy_rules<source<unit>>::search_all(detail::subject_of(text));
        } else {
            return set<"x">::search_all(text); // So that the lack of tables is the only error.
        }
    }

    template <options = options{}>
    static std::string_view search_all(detail::temporary_text);

private:
    template <class Unit>
    using source = detail::rules_of<detail::letters_of<Unit>, Texts...>;

    template <options Options, detail::purpose What, class Unit>
    static constexpr result run(detail::subject<Unit> text) {
        using matcher = detail::rule_matcher<source<Unit>, Options, What, result>;
        if constexpr (matcher::fits)
            return matcher::matches(text);
        else if constexpr (detail::has_lazy_rules<source<Unit>>)
            return detail::lazy_rules<source<Unit>>::template matches<result>(text,
                                                                              What == detail::purpose::rules_whole);
        else
            return {};
    }
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
