// One operation of CTRE's on one pattern, for whatever a program passes as the text.
#pragma once

#include <dtre/compat/ctre_dialect.hpp>
#include <dtre/compat/ctre_ranges.hpp>
#include <dtre/compat/ctre_results.hpp>
#include <dtre/compiled/pattern.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/ranges.hpp>

#include <concepts>
#include <iterator>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

struct scattered_text {
    static constexpr sentence say() {
        return sentence{} << "the text must be contiguous, so copy it into a std::string";
    }
};

template <class Unit>
constexpr ctre_text<const Unit*> by_pointers(subject<Unit> units) {
    return {units.data, units};
}

template <class Text>
concept has_iterators = requires(Text& text) { text.begin() != text.end(); };

template <class Text>
concept ctre_subject = text_like<Text> || has_iterators<Text> || std::convertible_to<Text, std::string_view>;

template <class Texts>
concept range_of_texts = requires(Texts& texts) {
    { *std::ranges::begin(texts) } -> ctre_subject;
};

template <fixed_string Pattern, ctre_modes Modes, ctre_method Method>
struct ctre_function {
    template <std::input_iterator First, std::sentinel_for<First> Last>
    constexpr auto operator()([[maybe_unused]] First first, [[maybe_unused]] Last last) const noexcept {
        if constexpr (insist<last_for<Last, First>, scattered_text>::value) {
            const auto units = between(first, last);
            return run(ctre_text<First>{first, subject_of(units)});
        } else {
            return (*this)("");
        }
    }

    /// Unlike dtre's own, this takes a temporary string, and reads any array of characters up to its first NUL.
    template <ctre_subject Text>
    constexpr auto operator()(Text&& text) const noexcept {
        using plain = std::remove_cvref_t<Text>;
        if constexpr (std::is_array_v<plain> && character<std::remove_extent_t<plain>>)
            return (*this)(&text[0]);
        else if constexpr (has_iterators<Text> && !(text_like<Text> && std::ranges::enable_borrowed_range<plain>))
            return (*this)(text.begin(), text.end());
        else if constexpr (text_like<Text>)
            return run(by_pointers(subject_of(text)));
        else
            return (*this)(std::string_view(text));
    }

    /// The end of an `iterator`.
    constexpr ctre_names::sentinel operator()() const noexcept
        requires(Method == ctre_method::iterator)
    {
        return {};
    }

    template <class... Text>
    [[nodiscard]] constexpr auto try_extract(Text&&... text) const noexcept {
        return (*this)(std::forward<Text>(text)...);
    }

    template <range_of_texts Texts>
        requires(Method < ctre_method::search_all)
    friend constexpr auto operator|(Texts&& texts, ctre_function /*function*/) {
        return ctre_names::multi_subject_range<Texts, ctre_function>(std::forward<Texts>(texts));
    }

    template <class Text>
        requires(Method >= ctre_method::search_all)
    friend constexpr auto operator|(Text&& text, ctre_function function) {
        return function(text);
    }

private:
    static constexpr question asked = Method == ctre_method::starts_with || Method == ctre_method::tokenize
                                          ? question::starts_with
                                          : question::search;

    template <class Iterator>
    using source = typename ctre_source<Pattern, Modes, std::iter_value_t<Iterator>>::type;

    template <class Iterator>
    DTRE_INLINE static constexpr auto run(const ctre_text<Iterator>& text) {
        if constexpr (Method < ctre_method::search_all) {
            return first_match(text);
        } else {
            using finder = finder_for<source<Iterator>, options{}, asked, true, true>;
            using matches = ctre_names::regex_iterator<Iterator, slots_for<source<Iterator>>, finder, Method>;
            if constexpr (Method == ctre_method::iterator)
                return matches(text);
            else
                return ctre_names::regex_range<Iterator, matches>(text);
        }
    }

    template <class Iterator>
    DTRE_INLINE static constexpr auto first_match(const ctre_text<Iterator>& text) {
        ctre_names::regex_results<Iterator, slots_for<source<Iterator>>> result(text.first, text.units.data);
        if constexpr (Method != ctre_method::match)
            find_first(finder_for<source<Iterator>, options{}, asked, true>{}, text.units, result);
        else
            result_access::set(
                result, matcher_for<source<Iterator>, options{}>::match(text.units, result_access::slots(result)));
        return result;
    }
};

} // namespace DTRE_NAMESPACE::detail
