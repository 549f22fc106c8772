// Text that is put together in constant evaluation as well as at run time. Clang cannot evaluate the std::string of
// libstdc++ 12, and error messages at compile time quote expressions and weights.
#pragma once

#include <dtre/support/buffer.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/utf.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

class text_builder {
public:
    constexpr void push_back(char c) { bytes_.push(c); }

    constexpr text_builder& append(std::string_view text) {
        for (const char c : text) bytes_.push(c);
        return *this;
    }

    constexpr text_builder& append_digits(std::uint64_t number, std::uint64_t base) {
        if (number >= base) append_digits(number / base, base);
        bytes_.push("0123456789abcdef"[number % base]);
        return *this;
    }

    constexpr void append_utf8(char32_t code_point) {
        for (std::uint32_t i = 0; i < utf8_length(code_point); ++i)
            bytes_.push(static_cast<char>(utf8_byte(code_point, i)));
    }

    [[nodiscard]] constexpr std::size_t size() const { return bytes_.size; }
    [[nodiscard]] constexpr std::string_view view() const { return {bytes_.at, bytes_.size}; }
    [[nodiscard]] std::string str() const { return std::string(view()); }

private:
    buffer<char, on_heap> bytes_;
};

/// What `Make(Arguments...)` writes, as a constant of exact size.
template <auto Make, auto... Arguments>
consteval auto text_made_by() {
    constexpr std::size_t size = Make(Arguments...).size(); // Clang 16 would not free the text in a template argument.
    return fixed_copy<size>(Make(Arguments...).view().data());
}

} // namespace DTRE_NAMESPACE::detail
