// The letters of a word that a series is asked to weigh: any text, or any range of integers or enumerators.
#pragma once

#include <dtre/support/letter_value.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/texts.hpp>

#include <concepts>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <class Range>
using element_of = std::remove_cvref_t<decltype(*std::begin(std::declval<Range&>()))>;

template <class Word>
concept word_like = text_like<Word> || letter_like<element_of<Word>>;

// A window of units slides over the range, so that it need not be contiguous.
template <std::input_iterator Iterator, std::sentinel_for<Iterator> End, std::predicate<std::uint64_t> Visit>
constexpr void for_each_code_point(Iterator next, End end, Visit& visit) {
    std::iter_value_t<Iterator> window[4]{};
    for (std::uint32_t held = 0;;) {
        for (; held < 4 && next != end; ++next) window[held++] = *next;
        if (held == 0) return;
        const decoded first = decode(window, held);
        if (!visit(first.letter)) return;
        held -= first.units;
        for (std::uint32_t i = 0; i + first.units < 4; ++i) window[i] = window[i + first.units];
    }
}

template <std::input_iterator Iterator, std::sentinel_for<Iterator> End, std::predicate<std::uint64_t> Visit>
constexpr void for_each_letter(Iterator next, End end, bool utf8, Visit& visit) {
    using unit = std::iter_value_t<Iterator>;
    if constexpr (text_unit<unit> && sizeof(unit) < 4)
        if (utf8 || sizeof(unit) == 2) return for_each_code_point(std::move(next), end, visit);
    while (next != end && visit(letter_value<unit>(*next))) ++next;
}

/// Calls `visit` on each letter while it returns true. Wide text is always read as code points, and bytes if `utf8`.
template <word_like Word, std::predicate<std::uint64_t> Visit>
constexpr void for_each_letter(Word& word, bool utf8, Visit visit) {
    if constexpr (text_like<Word>) {
        const auto text = subject_of(word);
        for_each_letter(text.data, text.data + text.size, utf8, visit);
    } else {
        for_each_letter(std::begin(word), std::end(word), utf8, visit);
    }
}

} // namespace DTRE_NAMESPACE::detail
