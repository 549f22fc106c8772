// Reads a whole text as a number, in constant evaluation too, and whatever the locale.
#pragma once

#include <dtre/support/utf.hpp>

#include <charconv>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>

namespace dtre::detail {

template <class T>
concept number = std::is_arithmetic_v<T> && !std::same_as<T, bool>;

template <class Unit>
class number_reader {
public:
    constexpr number_reader(const Unit* text, std::size_t size) : text_(text), size_(size) {}

    template <std::integral T>
    constexpr std::optional<T> integer(std::uint32_t base) {
        using magnitude = std::make_unsigned_t<T>;
        const bool negative = sign();
        if (at_ == size_ || base < 2 || base > 36 || (negative && std::is_unsigned_v<T>)) return std::nullopt;
        const auto most =
            static_cast<magnitude>(static_cast<magnitude>(std::numeric_limits<T>::max()) + (negative ? 1U : 0U));
        magnitude value = 0;
        for (; at_ < size_; ++at_) {
            if (digit() >= base || value > (most - digit()) / base) return std::nullopt;
            value = static_cast<magnitude>(value * base + digit());
        }
        return static_cast<T>(negative ? static_cast<magnitude>(0U - value) : value);
    }

    /// Digits with an optional sign, point and exponent. Nothing if the value is out of range.
    template <std::floating_point T>
    constexpr std::optional<T> real() {
        const bool negative = sign();
        [[maybe_unused]] const std::size_t first = at_;
        long double digits = 0;
        long long exponent = 0;
        if (!mantissa(digits, exponent) || !add_exponent(exponent)) return std::nullopt;
#if defined(__cpp_lib_to_chars)
        if constexpr (sizeof(Unit) == 1)
            if (T value{}; !std::is_constant_evaluated()) {
                const auto* const chars = reinterpret_cast<const char*>(text_);
                if (std::from_chars(chars + first, chars + size_, value).ec != std::errc{}) return std::nullopt;
                return negative ? -value : value;
            }
#endif
        return scaled<T>(negative ? -digits : digits, exponent);
    }

private:
    const Unit* text_;
    std::size_t size_;
    std::size_t at_ = 0;

    constexpr bool accept(char c) { return at_ < size_ && unit_value(text_[at_]) == unit_value(c) && ++at_ != 0; }
    constexpr bool sign() { return !accept('+') && accept('-'); }

    // 36 for what is no digit.
    [[nodiscard]] constexpr std::uint32_t digit() const {
        const std::uint32_t c = at_ < size_ ? unit_value(text_[at_]) : 0;
        return c - '0' < 10 ? c - '0' : (c | 0x20) - 'a' < 26 ? (c | 0x20) - 'a' + 10 : 36;
    }

    constexpr bool mantissa(long double& digits, long long& exponent) {
        bool any = false;
        for (bool fraction = false; digit() < 10 || (!fraction && (fraction = accept('.')) && digit() < 10); ++at_) {
            const bool significant = digits < 1e25L;
            if (significant) digits = digits * 10 + digit();
            exponent += (significant ? 0 : 1) - (fraction ? 1 : 0);
            any = true;
        }
        return any;
    }

    constexpr bool add_exponent(long long& exponent) {
        if (!accept('e') && !accept('E')) return at_ == size_;
        const std::optional<int> written = integer<int>(10);
        exponent += written.value_or(0);
        return written.has_value();
    }

    // Without from_chars, the last bit of a number of many digits may be off.
    template <std::floating_point T>
    static constexpr std::optional<T> scaled(long double digits, long long exponent) {
        if (digits == 0) return static_cast<T>(digits);
        constexpr long double largest = std::numeric_limits<T>::max();
        while (exponent != 0) {
            long double scale = 1;
            const bool up = exponent > 0;
            for (int i = 0; i < 27 && exponent != 0; ++i, exponent += up ? -1 : 1) scale *= 10;
            if (up && (digits < 0 ? -digits : digits) > largest / scale) return std::nullopt;
            digits = up ? digits * scale : digits / scale;
            if (digits == 0) return std::nullopt;
        }
        if ((digits < 0 ? -digits : digits) > largest || static_cast<T>(digits) == 0) return std::nullopt;
        return static_cast<T>(digits);
    }
};

} // namespace dtre::detail
