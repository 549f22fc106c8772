// Copies a text with its matches replaced. What comes from the text or from a callback is never read as a format.
#pragma once

#include <dtre/support/utf.hpp>
#include <dtre/syntax/group_names.hpp>
#include <dtre/syntax/replacement.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The characters of a replaced text. Bytes become `char`, as in a view.
template <text_unit Unit>
using char_of = typename view_of<Unit>::value_type;

/// Takes ranges of units, into a string.
template <class Char>
struct string_sink {
    std::basic_string<Char> result;

    template <class Unit>
    constexpr void write(const Unit* units, std::size_t count) {
        if constexpr (std::same_as<Unit, Char>)
            result.append(units, count);
        else
            for (std::size_t i = 0; i < count; ++i) result.push_back(static_cast<Char>(units[i]));
    }
};

/// The same, into an output iterator.
template <class Char, class Iterator>
struct iterator_sink {
    Iterator result;

    template <class Unit>
    constexpr void write(const Unit* units, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) *result++ = static_cast<Char>(units[i]);
    }
};

template <class Char, class Sink, class Unit>
constexpr void transcode(Sink& sink, subject<Unit> text) {
    for (std::size_t i = 0; i < text.size;) {
        const decoded next = decode(text.data + i, text.size - i);
        const char32_t point = next.letter == ill_formed ? U'\uFFFD' : next.letter;
        char32_t units[4]{point};
        std::size_t count = sizeof(Char) == 1 ? utf8_length(point) : 1;
        for (std::uint32_t k = 0; sizeof(Char) == 1 && k < count; ++k) units[k] = utf8_byte(point, k);
        if (sizeof(Char) == 2 && point > 0xFFFF) {
            units[0] = 0xD800 + ((point - 0x10000) >> 10);
            units[count++] = 0xDC00 + (point & 0x3FF);
        }
        sink.write(units, count);
        i += next.units;
    }
}

/// Writes text in any encoding as `Char`. Narrow text is UTF-8.
template <class Char, class Sink, class Unit>
constexpr void write_as(Sink& sink, subject<Unit> text) {
    if constexpr (sizeof(Unit) == sizeof(Char))
        sink.write(text.data, text.size);
    else
        transcode<Char>(sink, text);
}

/// A format that has been checked against its pattern.
template <class FormatChar>
struct checked_format {
    std::basic_string_view<FormatChar> text;
    std::string_view names;
};

template <class Char, class Sink, class Match, class FormatChar>
constexpr void write_replacement(Sink& sink, const Match& match, const checked_format<FormatChar>& format) {
    for (replacement_reader<FormatChar> reader(format.text, match.group_count(), format.names); !reader.done();) {
        const replacement_piece piece = reader.next();
        write_as<Char>(sink, subject<FormatChar>{format.text.data() + piece.first, piece.last - piece.first});
        auto group = match.group(piece.group);
        if (!group && piece.is_named) group = match.group(name_of_group(format.names, piece.group));
        if (group) sink.write(group.data(), group.size());
    }
}

/// A callback takes a match, and returns a text or one character.
template <class Char, class Sink, class Match, std::invocable<const Match&> Callback>
constexpr void write_replacement(Sink& sink, const Match& match, Callback& callback) {
    const auto& replacement = callback(match);
    if constexpr (character<std::remove_cvref_t<decltype(replacement)>>)
        write_as<Char>(sink, subject<std::remove_cvref_t<decltype(replacement)>>{&replacement, 1});
    else
        write_as<Char>(sink, subject_of(replacement));
}

/// `matches` are those of `text`. Returns the sink's result.
template <class Sink, class Unit, class Matches, class Replacement>
constexpr auto substitute(Sink sink, subject<Unit> text, const Matches& matches, Replacement& replacement, bool all) {
    std::size_t copied = 0;
    for (const auto& match : matches) {
        sink.write(text.data + copied, match.offset() - copied);
        write_replacement<char_of<Unit>>(sink, match, replacement);
        copied = match.offset() + match.size();
        if (!all) break;
    }
    sink.write(text.data + copied, text.size - copied);
    return std::move(sink.result);
}

} // namespace DTRE_NAMESPACE::detail
