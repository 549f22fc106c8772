// Compile-time patterns. Everything here is constexpr, and needs no heap, exceptions or iostreams at run time.
//
//     static_assert(dtre::match<"[a-z]+[0-9]*">("abc12"));
//     for (auto word : dtre::search_all<R"(\w+)">(text)) use(word.view());
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/compiled/pattern.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/results.hpp>

#include <concepts>
#include <cstdint>

namespace DTRE_NAMESPACE {
namespace detail {

enum class operation : std::uint8_t { match, starts_with, search, contains, search_all, split };

consteval bool may_start_later(operation what) { return what != operation::match && what != operation::split; }

/// Every operation but `contains` returns views, and so refuses a temporary string.
template <fixed_string Text, build_options Options, operation Operation>
struct pattern_function {
    template <text_like Subject>
        requires(lasting_text<Subject> || Operation == operation::contains)
    [[nodiscard]] constexpr auto operator()(Subject&& text) const {
        using unit = unit_of<Subject>;
        using source = source_of<Text, letters_of<unit>>;
        if constexpr (Operation == operation::contains)
            return find_any(finder_for<source, Options, question::contains, false>{}, subject_of(text));
        else if constexpr (Operation == operation::split)
            return field_range<finder_for<source, Options, question::search, false>, unit>({{}, subject_of(text)});
        else if constexpr (Operation == operation::search_all)
            return match_range<finder_for<source, Options, question::search, true>, unit, slots_for<source>>(
                {{}, subject_of(text)});
        else
            return first_match<source>(subject_of(text));
    }

    template <text_like Subject>
        requires((lasting_text<Subject> || Operation == operation::contains) && may_start_later(Operation))
    [[nodiscard]] constexpr auto operator()(Subject&& text, from start) const {
        using unit = unit_of<Subject>;
        using source = source_of<Text, letters_of<unit>>;
        using finder = finder_from<finder_for<source, Options, asked, Operation != operation::contains, true>>;
        constexpr bool by_code_points = finished<source>::job.letters() != letter_kind::bytes;
        const subject<unit> units = subject_of(text);
        const finder later{{}, first_place(units, start, by_code_points, asked != question::starts_with)};
        if constexpr (Operation == operation::contains) {
            return find_any(later, units);
        } else if constexpr (Operation == operation::search_all) {
            return match_range<finder, unit, slots_for<source>>({later, units});
        } else {
            match_result<unit, slots_for<source>> result(units);
            find_first(later, units, result);
            return result;
        }
    }

    template <class First, last_for<First> Last, std::same_as<from>... Start>
    [[nodiscard]] constexpr auto operator()(First first, Last last, Start... start) const {
        return (*this)(between(first, last), start...);
    }

    match_result<char, fixed_slots<0, "">> operator()(temporary_text, from = {}) const;

private:
    static constexpr question asked = Operation == operation::contains      ? question::contains
                                      : Operation == operation::starts_with ? question::starts_with
                                                                            : question::search;

    // G++ 12 builds a result in place only if it is declared in the outermost block. A copy would wait for the stores
    // of all its groups.
    template <pattern_source Source, class Unit>
    DTRE_INLINE static constexpr auto first_match(subject<Unit> text) {
        match_result<Unit, slots_for<Source>> result(text);
        if constexpr (Operation != operation::match)
            find_first(finder_for<Source, Options, asked, true>{}, text, result);
        else
            result_access::set(result, matcher_for<Source, Options>::match(text, result_access::slots(result)));
        return result;
    }
};

} // namespace detail

/// Matches the whole text.
template <fixed_string Text, options Options = options{}>
inline constexpr detail::pattern_function<Text, Options, detail::operation::match> match{};

/// Finds the preferred match at the start of the text.
template <fixed_string Text, options Options = options{}>
inline constexpr detail::pattern_function<Text, Options, detail::operation::starts_with> starts_with{};

/// Finds the leftmost match.
template <fixed_string Text, options Options = options{}>
inline constexpr detail::pattern_function<Text, Options, detail::operation::search> search{};

/// Says whether there is a match anywhere, at no cost for its place or its groups.
template <fixed_string Text, options Options = options{}>
inline constexpr detail::pattern_function<Text, Options, detail::operation::contains> contains{};

/// Gives a lazy range of the matches, from left to right and not overlapping.
template <fixed_string Text, options Options = options{}>
inline constexpr detail::pattern_function<Text, Options, detail::operation::search_all> search_all{};

/// Gives a lazy range of the views between the matches.
template <fixed_string Text, options Options = options{}>
inline constexpr detail::pattern_function<Text, Options, detail::operation::split> split{};

/// Says how the pattern is run on bytes or UTF-8: the automaton that can decide a whole match, or the sum of several,
/// and the engines that find groups and search. The last is a guess, which spares building the tables of a search.
template <fixed_string Text, options Options = options{}>
inline constexpr pattern_info info = detail::describe_pattern<detail::source_of<Text>, Options, false>();

/// The same with no guess. It takes as long to compile as a search does.
template <fixed_string Text, options Options = options{}>
inline constexpr pattern_info exact_info = detail::describe_pattern<detail::source_of<Text>, Options, true>();

/// A pattern as a type, with the same operations as members.
template <fixed_string Text, options Options = options{}>
struct pattern {
    static constexpr auto text = Text;
    static constexpr detail::pattern_function<Text, Options, detail::operation::match> match{};
    static constexpr detail::pattern_function<Text, Options, detail::operation::starts_with> starts_with{};
    static constexpr detail::pattern_function<Text, Options, detail::operation::search> search{};
    static constexpr detail::pattern_function<Text, Options, detail::operation::contains> contains{};
    static constexpr detail::pattern_function<Text, Options, detail::operation::search_all> search_all{};
    static constexpr detail::pattern_function<Text, Options, detail::operation::split> split{};
    static constexpr pattern_info info = dtre::info<Text, Options>;
    static constexpr pattern_info exact_info = dtre::exact_info<Text, Options>;
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
