// The letters of a word that a series is asked to weigh: a string of any character type, or any range of integers or
// enumerators.
#pragma once

#include <dtre/support/fixed_string.hpp>
#include <dtre/support/utf.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string_view>
#include <type_traits>

namespace dtre::detail {

template <class T>
concept letter_like = std::integral<T> || std::is_enum_v<T>;

template <class T>
concept text_unit = character<T> || std::same_as<T, unsigned char> || std::same_as<T, std::byte>;

template <class Word>
concept c_string =
    std::is_pointer_v<std::decay_t<Word>> && character<std::remove_cv_t<std::remove_pointer_t<std::decay_t<Word>>>>;

template <class Word>
using unit_of = std::remove_cvref_t<decltype(*std::begin(std::declval<Word&>()))>;

template <class Word>
concept word_like = c_string<Word> || letter_like<unit_of<Word>>;

template <letter_like T>
constexpr std::uint64_t letter_value(T a) {
    if constexpr (text_unit<T>)
        return unit_value(a);
    else
        return static_cast<std::uint64_t>(a);
}

/// A literal loses its final NUL. Any other array of characters, being a buffer, ends at its first one.
template <c_string Word>
constexpr auto view_of_c_string(Word& text) {
    using view = std::basic_string_view<std::remove_cvref_t<decltype(*text)>>;
    if constexpr (std::is_array_v<Word>) {
        const view all(text, std::extent_v<Word>);
        return all.substr(0, std::is_const_v<Word> && all.back() == 0 ? all.size() - 1 : all.find(decltype(all[0]){}));
    } else {
        return text == nullptr ? view() : view(text);
    }
}

// A window of units slides over the range, so that it need not be contiguous.
template <class Word, class Visit>
constexpr void for_each_code_point(Word& word, Visit& visit) {
    unit_of<Word> window[4]{};
    std::uint32_t held = 0;
    for (auto next = std::begin(word);;) {
        for (; held < 4 && next != std::end(word); ++next) window[held++] = *next;
        if (held == 0) return;
        const decoded first = decode(window, held);
        if (!visit(first.letter)) return;
        held -= first.units;
        for (std::uint32_t i = 0; i < held; ++i) window[i] = window[i + first.units];
    }
}

/// Calls `visit` on each letter while it returns true. Wide text is always read as code points, and bytes if `utf8`.
template <word_like Word, std::predicate<std::uint64_t> Visit>
constexpr void for_each_letter(Word& word, bool utf8, Visit visit) {
    if constexpr (c_string<Word>) {
        const auto view = view_of_c_string(word);
        for_each_letter(view, utf8, visit);
    } else {
        if constexpr (text_unit<unit_of<Word>> && sizeof(unit_of<Word>) < 4)
            if (utf8 || sizeof(unit_of<Word>) == 2) return for_each_code_point(word, visit);
        for (const auto a : word)
            if (!visit(letter_value(a))) return;
    }
}

} // namespace dtre::detail
