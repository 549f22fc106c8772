// A place in the text of an expression, and the first fault found there.
#pragma once

#include <dtre/support/fault.hpp>

#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

inline constexpr int end_of_text = -1;

constexpr bool is_digit(int c) { return c >= '0' && c <= '9'; }
constexpr bool is_alpha(int c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool is_blank(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/// The value of a digit, or 16 for what is not one in any base up to 16.
constexpr std::uint32_t digit_value(int c) {
    if (is_digit(c)) return static_cast<std::uint32_t>(c - '0');
    return is_alpha(c) && (c | 0x20) <= 'f' ? static_cast<std::uint32_t>((c | 0x20) - 'a' + 10) : 16;
}

/// A fault moves the cursor to the end, so that every loop of a parser stops without a check of its own.
struct cursor {
    const char* text = nullptr;
    std::uint32_t size = 0;
    std::uint32_t at = 0;
    fault problem;

    constexpr cursor() = default;
    constexpr explicit cursor(std::string_view source) : text(source.data()) {
        if (source.size() > limits::pattern_bytes)
            problem = {errc::length_limit, limits::pattern_bytes};
        else
            size = static_cast<std::uint32_t>(source.size());
    }

    [[nodiscard]] constexpr bool failed() const { return problem.code != errc::none; }

    constexpr void fail(errc code, std::uint32_t offset) {
        if (!failed()) problem = {code, offset};
        at = size;
    }

    [[nodiscard]] constexpr int peek(std::uint32_t ahead = 0) const {
        return at + ahead < size ? static_cast<unsigned char>(text[at + ahead]) : end_of_text;
    }

    constexpr int take() { return at < size ? static_cast<unsigned char>(text[at++]) : end_of_text; }

    constexpr bool accept(char c) { return at < size && text[at] == c && ++at != 0; }

    constexpr bool accept(char first, char second) {
        return at + 1 < size && text[at] == first && text[at + 1] == second && (at += 2) != 0;
    }

    /// Reads past one of `words`, which are apart by spaces, if one comes next.
    constexpr bool accept_any(const char* words) {
        for (std::uint32_t length = 0; *words != '\0'; words += length + (words[length] == ' ' ? 1 : 0)) {
            bool same = true;
            for (length = 0; words[length] > ' '; ++length) same = same && peek(length) == words[length];
            if (!same) continue;
            at += length;
            return true;
        }
        return false;
    }

    /// Spaces and tabs may pad what is in braces.
    constexpr void skip_padding() {
        while (at < size && (text[at] == ' ' || text[at] == '\t')) ++at;
    }

    /// Reads up to `most` digits. A number too large for the result comes out as its largest value.
    constexpr std::uint64_t number(std::uint32_t base, std::uint32_t most = ~0U) {
        constexpr std::uint64_t top = ~std::uint64_t{0};
        std::uint64_t value = 0;
        for (std::uint32_t digit = 0; most > 0 && (digit = digit_value(peek())) < base; --most, ++at)
            value = value > (top - digit) / base ? top : value * base + digit;
        return value;
    }

    /// Reads past the next `closer` and returns what came before it. Without one, fails with `code` at `offset`.
    constexpr std::string_view until(char closer, errc code, std::uint32_t offset) {
        const std::uint32_t first = at;
        while (at < size && text[at] != closer) ++at;
        const std::string_view skipped(text + first, at - first);
        if (!accept(closer)) fail(code, offset);
        return skipped;
    }
};

} // namespace DTRE_NAMESPACE::detail
