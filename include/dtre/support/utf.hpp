// UTF-8, UTF-16 and UTF-32. A unit that belongs to no well-formed character is read alone, as the letter `ill_formed`,
// so every text splits into letters in just one way, whichever end it is read from.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

inline constexpr char32_t last_code_point = 0x10FFFF;
inline constexpr char32_t ill_formed = 0x110000;

struct decoded {
    char32_t letter;
    std::uint32_t units;
};

template <class Unit>
constexpr std::uint32_t unit_value(Unit unit) {
    if constexpr (sizeof(Unit) == 1)
        return static_cast<unsigned char>(unit);
    else
        return static_cast<std::uint32_t>(unit);
}

constexpr bool is_surrogate(std::uint32_t value) { return value - 0xD800 < 0x800; }
constexpr bool is_continuation(std::uint32_t byte) { return (byte & 0xC0) == 0x80; }

constexpr std::uint32_t utf8_length(char32_t code) {
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/// The length of the character that `lead` begins, or 1 if it begins none.
constexpr std::uint32_t utf8_length_after(std::uint32_t lead) {
    return lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

/// Byte number `index` of a code point's encoding.
constexpr std::uint32_t utf8_byte(char32_t code, std::uint32_t index) {
    const std::uint32_t length = utf8_length(code);
    const std::uint32_t bits = code >> (6 * (length - 1 - index));
    if (length == 1) return bits;
    return index == 0 ? ((0xF00U >> length) & 0xFF) | bits : 0x80 | (bits & 0x3F);
}

/// The letter that two bytes encode, or 0 if they are not one. Most alphabets take two, so readers try this first.
constexpr std::uint32_t two_byte_letter(std::uint32_t lead, std::uint32_t next) {
    return lead - 0xC2 < 0x1E && next - 0x80 < 0x40 ? (lead - 0xC0) << 6 | (next - 0x80) : 0;
}

/// The same for three, which the scripts of Asia take.
constexpr std::uint32_t three_byte_letter(std::uint32_t lead, std::uint32_t second, std::uint32_t third) {
    const std::uint32_t code = (lead ^ 0xE0) << 12 | (second ^ 0x80) << 6 | (third ^ 0x80);
    return ((second ^ 0x80) | (third ^ 0x80)) < 0x40 && code - 0x800 < 0xF800 && !is_surrogate(code) ? code : 0;
}

/// The letter at `text`, of which `available` units, at least one, may be read.
template <class Unit>
constexpr decoded decode(const Unit* text, std::size_t available) {
    const std::uint32_t lead = unit_value(text[0]);
    if (lead < 0x80) return {lead, 1};
    if constexpr (sizeof(Unit) == 1) {
        const std::uint32_t length = utf8_length_after(lead);
        if (length == 1 || length > available) return {ill_formed, 1};
        char32_t code = lead & (0x7FU >> length);
        for (std::uint32_t i = 1; i < length; ++i) {
            if (!is_continuation(unit_value(text[i]))) return {ill_formed, 1};
            code = code << 6 | (unit_value(text[i]) & 0x3F);
        }
        if (utf8_length(code) != length || is_surrogate(code) || code > last_code_point) return {ill_formed, 1};
        return {code, length};
    } else {
        if (sizeof(Unit) == 2 && lead - 0xD800 < 0x400 && available > 1 && unit_value(text[1]) - 0xDC00 < 0x400)
            return {0x10000 + ((lead - 0xD800) << 10) + (unit_value(text[1]) - 0xDC00), 2};
        return {is_surrogate(lead) || lead > last_code_point ? ill_formed : lead, 1};
    }
}

/// The start of the letter that holds unit `position` of a text of `size` units.
template <class Unit>
constexpr std::size_t start_of_letter(const Unit* text, std::size_t size, std::size_t position) {
    std::size_t start = position;
    if constexpr (sizeof(Unit) == 1) {
        while (start > 0 && position - start < 3 && is_continuation(unit_value(text[start]))) --start;
    } else if constexpr (sizeof(Unit) == 2) {
        if (start > 0 && unit_value(text[start]) - 0xDC00 < 0x400) --start;
    }
    return start != position && start + decode(text + start, size - start).units > position ? start : position;
}

/// How many of the last bytes of a text are the start of a character that more bytes may complete.
template <class Unit>
constexpr std::size_t unfinished_letter(const Unit* text, std::size_t size) {
    for (std::size_t count = 1; count <= 3 && count <= size; ++count)
        if (const std::uint32_t byte = unit_value(text[size - count]); !is_continuation(byte))
            return utf8_length_after(byte) > count ? count : 0;
    return 0;
}

} // namespace DTRE_NAMESPACE::detail
