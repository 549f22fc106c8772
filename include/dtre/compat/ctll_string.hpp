// `ctll::fixed_string`, in which programs written for CTRE keep their patterns and the names of their groups.
#pragma once

#include <dtre/support/fixed_string.hpp>
#include <dtre/support/utf.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail::ctll_names {

struct construct_from_pointer_t {};
inline constexpr construct_from_pointer_t construct_from_pointer{};

/// Up to `Size` characters, with no final NUL. Each `char` is one, and any other text is decoded.
template <std::size_t Size>
struct fixed_string {
    char32_t content[Size + 1]{};
    std::size_t length = 0;
    bool is_decoded = false;

    template <character Char>
    constexpr fixed_string(construct_from_pointer_t /*tag*/, const Char* text, std::size_t size = Size)
        : is_decoded(!std::same_as<Char, char>) {
        for (std::size_t i = 0; i < size;) {
            const decoded next = is_decoded ? decode(text + i, size - i) : decoded{unit_value(text[i]), 1};
            content[length++] = next.letter;
            i += next.units;
        }
    }

#if defined(DTRE_EDG)
    /// As that of `dtre::fixed_string`.
    constexpr fixed_string(const char32_t (&all)[Size + 1], std::size_t used, bool decoded_text)
        : length(used), is_decoded(decoded_text) {
        for (std::size_t i = 0; i != used; ++i) content[i] = all[i];
    }
#endif

    // NOLINTBEGIN(google-explicit-constructor)
    template <character Char>
    constexpr fixed_string(const Char (&literal)[Size + 1]) : fixed_string(construct_from_pointer, literal) {}

    template <character Char>
    constexpr fixed_string(const std::array<Char, Size>& text)
        : fixed_string(construct_from_pointer, text.data(), Size != 0 && text.back() == 0 ? Size - 1 : Size) {}

    constexpr fixed_string(const dtre::fixed_string<Size + 1>& text)
        : fixed_string(construct_from_pointer, text.bytes, text.length) {}
    // NOLINTEND(google-explicit-constructor)

    [[nodiscard]] constexpr std::size_t size() const { return length; }
    [[nodiscard]] constexpr const char32_t* begin() const { return content; }
    [[nodiscard]] constexpr const char32_t* end() const { return content + length; }
    constexpr char32_t operator[](std::size_t index) const { return content[index]; }
    constexpr operator std::u32string_view() const { return {content, length}; } // NOLINT(google-explicit-constructor)

    /// Whether it was well-formed, if it was decoded.
    [[nodiscard]] constexpr bool correct() const {
        return std::u32string_view(*this).find(ill_formed) == std::u32string_view::npos;
    }

    template <std::size_t Other>
    [[nodiscard]] constexpr bool is_same_as(const fixed_string<Other>& other) const {
        return std::u32string_view(*this) == other;
    }

    [[nodiscard]] constexpr dtre::fixed_string<4 * Size + 1> narrow() const {
        dtre::fixed_string<4 * Size + 1> text;
        for (const char32_t letter : *this)
            for (std::uint32_t i = 0; i < (is_decoded ? utf8_length(letter) : 1); ++i)
                text.bytes[text.length++] = static_cast<char>(is_decoded ? utf8_byte(letter, i) : letter);
        return text;
    }
};

template <character Char, std::size_t Size>
fixed_string(const Char (&)[Size]) -> fixed_string<Size - 1>;

template <character Char, std::size_t Size>
fixed_string(const std::array<Char, Size>&) -> fixed_string<Size>;

template <std::size_t Capacity>
fixed_string(const dtre::fixed_string<Capacity>&) -> fixed_string<Capacity - 1>;

} // namespace DTRE_NAMESPACE::detail::ctll_names
