// What every composed type inherits: its text, and the operations that suit what it is made of.
#pragma once

#include <dtre/series/compiled.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/syntax/lowering.hpp>
#include <dtre/text/words.hpp>
#include <dtre/weights/semiring.hpp>

#include <boost/mp11/utility.hpp>

#include <initializer_list>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// `part` is its text under (?E). `has_values` says that some letter is an integer or an enumerator.
template <class P>
concept composable = requires {
    P::part.view();
    typename P::has_weights;
    typename P::has_values;
};

template <composable P>
using has_weights = typename P::has_weights;

template <composable P>
using has_values = typename P::has_values;

constexpr series_options for_values(series_options options) {
    options.letters = letters::integers;
    return options;
}

template <fixed_string Text>
struct value_predicate {
    template <word_like Word>
    [[nodiscard]] constexpr bool operator()(Word&& word) const {
        return static_series<boolean, Text, for_values({})>()(word);
    }

    template <letter_like Letter>
    [[nodiscard]] constexpr bool operator()(std::initializer_list<Letter> word) const {
        return static_series<boolean, Text, for_values({})>()(word);
    }
};

/// A sequence of values is no text to point into, so these say only whether there is a match.
template <fixed_string Text>
struct value_pattern {
    static constexpr auto text = Text;
    static constexpr value_predicate<Text> match{};
    static constexpr value_predicate<enclosed<"", Text, "(?s).*">> starts_with{};
    static constexpr value_predicate<enclosed<"(?E)(?s:.*)", Text, "(?s).*">> contains{};
};

/// What matches depends on the semiring, so there is only `series<K>`.
template <fixed_string Text>
struct weighted_pattern {
    static constexpr auto text = Text;
};

/// `Matcher` gives the operations on text.
template <template <fixed_string> class Matcher, fixed_string Part, class Weights, class Values,
          fixed_string Text = enclosed<"(?E)", Part>>
struct composition : boost::mp11::mp_cond<Weights, weighted_pattern<Text>, Values, value_pattern<Text>, std::true_type,
                                          Matcher<Text>> {
    static constexpr auto part = Part;
    using has_weights = Weights;
    using has_values = Values;

    template <semiring K, series_options Options = series_options{}>
    static constexpr static_series<K, Text, Values::value ? for_values(Options) : Options> series{};
};

} // namespace DTRE_NAMESPACE::detail
