// 64-bit arithmetic that reports overflow instead of wrapping, and integers to and from decimal text.
#pragma once

#include <dtre/support/error.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/text_builder.hpp>

#include <concepts>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

// EDG has these builtins, but not in constant evaluation.
#if defined(DTRE_GNU_BUILTINS) && !defined(DTRE_EDG)
#define DTRE_CHECKS_OVERFLOW 1
#endif

namespace DTRE_NAMESPACE::detail {

/// Not constexpr, so in constant evaluation the compiler stops here and shows this name.
[[noreturn]] inline void weight_overflow() { raise(error(errc::overflow, "the result does not fit in 64 bits")); }

[[noreturn]] inline void weight_underflow() {
    raise(error(errc::overflow, "underflow: the result is too close to zero for a double"));
}

template <class T>
concept word_integer = std::same_as<T, std::int64_t> || std::same_as<T, std::uint64_t>;

template <word_integer T>
constexpr bool is_negative(T k) {
    return k != 0 && !(k > 0);
}

template <word_integer T>
constexpr std::uint64_t magnitude(T k) {
    return is_negative(k) ? 0 - static_cast<std::uint64_t>(k) : static_cast<std::uint64_t>(k);
}

template <word_integer T>
constexpr bool is_in_range(std::uint64_t size, bool negative) {
    return size <= magnitude(negative ? std::numeric_limits<T>::min() : std::numeric_limits<T>::max());
}

template <word_integer T>
constexpr T with_sign(std::uint64_t size, bool negative) {
    if (!is_in_range<T>(size, negative)) weight_overflow();
    return static_cast<T>(negative ? 0 - size : size);
}

template <word_integer T>
constexpr T checked_add(T k, T h) {
#if defined(DTRE_CHECKS_OVERFLOW)
    if (T sum = 0; !__builtin_add_overflow(k, h, &sum)) return sum;
    weight_overflow();
#else
    if (h > 0 ? k > std::numeric_limits<T>::max() - h : k < std::numeric_limits<T>::min() - h && h != 0)
        weight_overflow();
    return k + h;
#endif
}

template <word_integer T>
constexpr T checked_multiply(T k, T h) {
#if defined(DTRE_CHECKS_OVERFLOW)
    if (T product = 0; !__builtin_mul_overflow(k, h, &product)) return product;
    weight_overflow();
#else
    const std::uint64_t a = magnitude(k);
    const std::uint64_t b = magnitude(h);
    if ((a | b) >> 31 == 0) return k * h;
    if (b != 0 && a > std::numeric_limits<std::uint64_t>::max() / b) weight_overflow();
    return with_sign<T>(a * b, is_negative(k) != is_negative(h));
#endif
}

/// k / h, for an h that divides k.
template <word_integer T>
constexpr T checked_divide(T k, T h) {
    return with_sign<T>(magnitude(k) / magnitude(h), is_negative(k) != is_negative(h));
}

constexpr std::uint64_t gcd(std::uint64_t a, std::uint64_t b) { return b == 0 ? a : gcd(b, a % b); }

/// Takes a leading sign off `text`, and says whether it was a minus.
constexpr bool take_sign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    return negative;
}

constexpr bool is_decimal(std::string_view text) {
    for (const char c : text)
        if (c < '0' || c > '9') return false;
    return !text.empty();
}

/// Nothing if `text` is not a whole number in the range of T.
template <word_integer T>
constexpr std::optional<T> parse_integer(std::string_view text) {
    const bool negative = take_sign(text);
    if (!is_decimal(text)) return std::nullopt;
    std::uint64_t size = 0;
    for (const char c : text) {
        const auto digit = static_cast<std::uint64_t>(c - '0');
        if (size > (std::numeric_limits<std::uint64_t>::max() - digit) / 10) return std::nullopt;
        size = size * 10 + digit;
    }
    if (!is_in_range<T>(size, negative)) return std::nullopt;
    return with_sign<T>(size, negative);
}

template <word_integer T>
constexpr text_builder decimal(T k) {
    text_builder text;
    text.append(is_negative(k) ? "-" : "").append_digits(magnitude(k), 10);
    return text;
}

} // namespace DTRE_NAMESPACE::detail
