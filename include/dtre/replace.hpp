// Replaces the matches of a compile-time pattern.
//
//     std::string out = dtre::replace<R"((\w+)@(\w+))", "$2:$1">(text);       // the format is checked by the compiler
//     out = dtre::replace_first<"[a-z]+">(text, [](const auto& m) { return upper(m.view()); });
//     dtre::replace<"\t", " ">.into(std::back_inserter(out), text);
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/match.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/filler.hpp>
#include <dtre/syntax/replacement.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/substitution.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

// The std::string of g++ 11 cannot be used in constant evaluation.
#if defined(__cpp_lib_constexpr_string) && __cpp_lib_constexpr_string >= 201907L
#define DTRE_CONSTEXPR_STRING constexpr
#else
#define DTRE_CONSTEXPR_STRING inline
#endif

namespace DTRE_NAMESPACE {
namespace detail {

template <class Slots, fixed_string Format>
struct static_format {
    static constexpr fault problem = replacement_reader<char>(Format.view(), Slots::count(), Slots::names()).check();
    static constexpr sentence say() { return sentence{}.blame(Format.view(), problem) << ", in the replacement"; }
    static constexpr checked_format<char> value{insist < problem.code == errc::none,
                                                static_format > ::value ? Format.view() : "", Slots::names()};
};

/// With no `Format`, each call takes a callback after the text.
template <fixed_string Text, bool All, fixed_string... Format>
    requires(sizeof...(Format) <= 1)
struct replace_function {
    template <text_like Subject, class... Callback>
        requires(sizeof...(Format) + sizeof...(Callback) == 1)
    [[nodiscard]] constexpr auto operator()(Subject&& text, Callback... callback) const {
        return apply(string_sink<char_of<unit_of<Subject>>>{}, text, callback...);
    }

    /// Writes to an output iterator, and returns where that ends up.
    template <class Iterator, text_like Subject, class... Callback>
        requires(sizeof...(Format) + sizeof...(Callback) == 1)
    constexpr Iterator into(Iterator out, Subject&& text, Callback... callback) const {
        return apply(iterator_sink<char_of<unit_of<Subject>>, Iterator>{std::move(out)}, text, callback...);
    }

private:
    template <class Sink, text_like Subject, class... Callback>
    static constexpr auto apply(Sink sink, Subject& text, Callback&... callback) {
        using slots [[maybe_unused]] = slots_for<source_of<Text, letters_of<unit_of<Subject>>>>;
        return substitute(std::move(sink), subject_of(text), search_all<Text>(text),
                          static_format<slots, Format>::value..., callback..., All);
    }
};

} // namespace detail

template <fixed_string Text, fixed_string... Format>
inline constexpr detail::replace_function<Text, true, Format...> replace{};

template <fixed_string Text, fixed_string... Format>
inline constexpr detail::replace_function<Text, false, Format...> replace_first{};

/// A pattern that matches just `text`, whichever of (?x) and (?E) are on around it.
DTRE_CONSTEXPR_STRING std::string escape(std::string_view text) {
    std::string pattern;
    for (std::size_t i = 0, next_letter = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (i == next_letter) {
            const detail::decoded letter = detail::decode(text.data() + i, text.size() - i);
            next_letter += letter.units;
            if (c == '\x85' || detail::is_wide_blank(letter.letter)) pattern += '\\';
        }
        const auto byte = static_cast<unsigned char>(c);
        if (byte < ' ' || byte == 0x7F) {
            pattern += {'\\', 'x', "01234567"[byte / 16], "0123456789ABCDEF"[byte % 16]};
            continue;
        }
        if (byte < 0x80 && !detail::is_alpha(byte) && !detail::is_digit(byte) && c != '_') pattern += '\\';
        pattern += c;
    }
    return pattern;
}

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
