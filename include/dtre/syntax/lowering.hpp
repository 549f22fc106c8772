// Writes the parts of a composition as pattern text, to be read under (?E). Each part is a self-contained product: it
// can stand next to any other, and nothing that it sets lasts beyond it.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/letter_value.hpp>
#include <dtre/support/text_builder.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/weights/checked.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A weight as a template argument: a whole number, or any weight's text, such as "1/2".
struct weight_literal {
    fixed_string<128> text;

    template <std::size_t Size>
    constexpr weight_literal(const char (&literal)[Size]) : text(literal) {} // NOLINT(google-explicit-constructor)

#if defined(DTRE_EDG)
    /// As that of `fixed_string`.
    constexpr explicit weight_literal(const fixed_string<128>& member) : text(member) {}
#endif

    template <std::integral T>
    constexpr weight_literal(T k) { // NOLINT(google-explicit-constructor)
        text += decimal(std::conditional_t<std::is_signed_v<T>, std::int64_t, std::uint64_t>{k}).view();
    }
};

/// \E ends an open quotation. A line break ends an open comment, and (?x) has it skipped if there is none.
template <fixed_string Text>
constexpr text_builder lower_pattern() {
    const std::string_view pattern = Text.view();
    text_builder text;
    text.append("(?-E:").append(pattern);
    if (pattern.find("\\Q") != pattern.npos) text.append("\\E");
    if (pattern.find('#') != pattern.npos) text.append("(?x)\n");
    text.push_back(')');
    return text;
}

template <fixed_string Text>
constexpr text_builder lower_literal() {
    text_builder text;
    for (const char c : Text.view()) {
        if (c > ' ' && c <= '~' && !is_alpha(c) && !is_digit(c)) text.push_back('\\');
        text.push_back(c);
    }
    return text;
}

template <letter_like Letter>
constexpr text_builder lower_letter(Letter a) {
    const bool code_point = character<Letter> && sizeof(Letter) > 1 && letter_value(a) > 0x7F;
    text_builder text;
    text.append(code_point ? "(?u:\\x{" : "\\x{").append_digits(letter_value(a), 16).append(code_point ? "})" : "}");
    return text;
}

template <fixed_string Before, fixed_string Between, fixed_string After, fixed_string... Parts>
constexpr text_builder lower_list() {
    text_builder text;
    text.append(Before.view());
    [[maybe_unused]] bool first = true;
    (text.append(std::exchange(first, false) ? "" : Between.view()).append(Parts.view()), ...);
    text.append(After.view());
    return text;
}

template <fixed_string Before, fixed_string Between, fixed_string After, fixed_string... Parts>
inline constexpr auto joined = text_made_by<lower_list<Before, Between, After, Parts...>>();

template <fixed_string Before, fixed_string Part, fixed_string After = "">
inline constexpr auto enclosed = joined<Before, "", After, Part>;

template <fixed_string Part>
constexpr text_builder lower_repeat(std::uint32_t min, std::uint32_t max) {
    text_builder text;
    text.append("(?:").append(Part.view()).append("){").append_digits(min, 10).append(",");
    if (max != unbounded) text.append_digits(max, 10);
    text.push_back('}');
    return text;
}

} // namespace DTRE_NAMESPACE::detail
