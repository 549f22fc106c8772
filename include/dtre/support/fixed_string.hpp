// A string literal as a template argument.
#pragma once

#include <dtre/support/utf.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE {
namespace detail {

template <class T>
concept character = std::same_as<T, char> || std::same_as<T, char8_t> || std::same_as<T, char16_t> ||
                    std::same_as<T, char32_t> || std::same_as<T, wchar_t>;

} // namespace detail

// Under EDG a pattern may get other tables than in the rest of the program. All that is made of it has this class in
// its name, so the linker keeps the two apart, and what works at run time is still shared.
#if defined(DTRE_EDG)
inline namespace with_small_buffers {
#endif

/// Up to `Capacity - 1` bytes, which may be NULs. A wide literal is kept as UTF-8.
template <std::size_t Capacity>
struct fixed_string {
    char bytes[Capacity]{};
    std::size_t length = 0;

    constexpr fixed_string() = default;

    template <detail::character Char, std::size_t Size>
    constexpr fixed_string(const Char (&literal)[Size]) { // NOLINT(google-explicit-constructor)
#if defined(__GNUC__) && !defined(__clang__)
        static_assert(Size <= 1 << 18,
                      "g++ can read at most 256 KiB of a literal: use dtre::regex for a longer pattern");
#endif
        if constexpr (sizeof(Char) == 1) {
            for (; length != Size - 1; ++length) bytes[length] = static_cast<char>(literal[length]);
        } else {
            for (std::size_t i = 0; i < Size - 1;) {
                const detail::decoded next = detail::decode(literal + i, Size - 1 - i);
                for (std::uint32_t k = 0; k < detail::utf8_length(next.letter); ++k)
                    bytes[length++] = static_cast<char>(detail::utf8_byte(next.letter, k));
                i += next.units;
            }
        }
    }

#if defined(DTRE_EDG)
    /// nvcc writes a template argument out for the host's compiler as a list of its members.
    constexpr fixed_string(const char (&all)[Capacity], std::size_t used) : length(used) {
        for (std::size_t i = 0; i != used; ++i) bytes[i] = all[i];
    }
#endif

    /// There must be room for the text and a NUL.
    constexpr explicit fixed_string(std::string_view text) { *this += text; }

    constexpr fixed_string& operator+=(std::string_view text) {
        for (const char c : text) bytes[length++] = c;
        return *this;
    }

    [[nodiscard]] constexpr std::string_view view() const { return {bytes, length}; }
};

template <detail::character Char, std::size_t Size>
fixed_string(const Char (&)[Size]) -> fixed_string<sizeof(Char) == 1 ? Size : 4 * Size>;

template <std::size_t Left, std::size_t Right>
constexpr fixed_string<Left + Right - 1> operator+(const fixed_string<Left>& left, const fixed_string<Right>& right) {
    return fixed_string<Left + Right - 1>(left.view()) += right.view();
}

template <std::size_t Capacity, detail::character Char, std::size_t Size>
constexpr auto operator+(const fixed_string<Capacity>& left, const Char (&right)[Size]) {
    return left + fixed_string(right);
}

template <detail::character Char, std::size_t Size, std::size_t Capacity>
constexpr auto operator+(const Char (&left)[Size], const fixed_string<Capacity>& right) {
    return fixed_string(left) + right;
}

#if defined(DTRE_EDG)
} // namespace with_small_buffers
#endif

namespace detail {

/// For a size that is computed. If that were written into the type, nvcc would repeat the computation wherever it
/// spells out a `fixed_string` of that size, with names that mean nothing there.
template <std::size_t Size>
consteval fixed_string<Size + 1> fixed_copy(const char* text) {
    fixed_string<Size + 1> copy;
    for (; copy.length != Size; ++copy.length) copy.bytes[copy.length] = text[copy.length];
    return copy;
}

} // namespace detail

} // namespace DTRE_NAMESPACE
