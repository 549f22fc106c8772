// Which of several patterns match, in one pass over the text, and where.
//
//     using kinds = dtre::set<"[0-9]+", "[0-9a-f]+", "[a-z]+">;
//     static_assert(kinds::match("42")[0] && kinds::match("42").count() == 2);
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/compiled/rules.hpp>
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
        using walk = detail::set_walk<source<detail::unit_of<Text>>, Options, detail::unit_of<Text>>;
        return detail::walk_range<walk, typename walk::origin>({{}, detail::subject_of(text)});
    }

    template <options = options{}>
    static std::string_view search_all(detail::temporary_text);

private:
    template <class Unit>
    using source = detail::rules_of<detail::letters_of<Unit>, Texts...>;

    template <options Options, detail::purpose What, class Unit>
    static constexpr result run(detail::subject<Unit> text) {
        return detail::rule_matcher<source<Unit>, Options, What, result>::matches(text);
    }
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
