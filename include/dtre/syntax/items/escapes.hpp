// Reads one letter of a pattern, written as itself or after a backslash, and the counts that may follow it.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Reads {n}, {n,}, {,m} or {n,m} from just after the brace. Anything else leaves the cursor alone and returns false.
constexpr bool read_counts(cursor& in, counts& n) {
    const std::uint32_t first = in.at;
    in.skip_padding();
    const bool has_min = is_digit(in.peek());
    const std::uint64_t min = in.number(10);
    in.skip_padding();
    const bool comma = in.accept(',');
    in.skip_padding();
    const bool bounded = comma ? is_digit(in.peek()) : has_min;
    const std::uint64_t max = comma ? in.number(10) : min;
    in.skip_padding();
    if ((!has_min && !bounded) || !in.accept('}')) {
        in.at = first;
        return false;
    }
    if (min > limits::count || max > limits::count) in.fail(errc::count_limit, first - 1);
    if (bounded && max < min) in.fail(errc::reversed_count, first - 1);
    n = {static_cast<std::uint32_t>(min), bounded ? static_cast<std::uint32_t>(max) : unbounded};
    return true;
}

/// Whether ECMAScript takes what follows a brace for counts. It allows no blanks, and needs the first number.
constexpr bool has_script_counts(cursor in) {
    if (!is_digit(in.peek())) return false;
    in.number(10);
    if (in.accept(',')) in.number(10);
    return in.peek() == '}';
}

struct symbol {
    enum kind_type : std::uint8_t {
        literal,
        multibyte, ///< A UTF-8 character where (?u) is off. It can stand only as plain text.
        named,     ///< A backslash and the letter `value`, which names a class or an assertion.
    };

    kind_type kind;
    letter value;
};

constexpr symbol read_letter(cursor& in, reading_mode mode) {
    const decoded next = decode(in.text + in.at, in.size - in.at);
    if (next.letter == ill_formed) {
        if (mode.letters == letter_kind::bytes) return {symbol::literal, static_cast<letter>(in.take())};
        in.fail(mode.beyond_bytes() ? errc::invalid_utf8 : errc::byte_in_unicode, in.at);
        return {symbol::literal, 0};
    }
    in.at += next.units;
    return {next.units == 1 || mode.beyond_bytes() ? symbol::literal : symbol::multibyte, next.letter};
}

/// Checks a letter that was given by its number, in the escape at `start`.
constexpr symbol numbered_letter(cursor& in, letter value, reading_mode mode, std::uint32_t start) {
    if (mode.letters == letter_kind::integers) return {symbol::literal, value};
    if (value > 0xFF && !mode.beyond_bytes()) in.fail(errc::needs_unicode, start);
    if (value > 0x7F && !mode.beyond_bytes() && mode.letters == letter_kind::utf8)
        in.fail(errc::byte_in_unicode, start);
    if (value > last_code_point || is_surrogate(static_cast<std::uint32_t>(value)))
        in.fail(errc::invalid_code_point, start);
    return {symbol::literal, in.failed() ? 0 : value};
}

constexpr symbol read_digits(cursor& in, std::uint32_t base, bool braced, reading_mode mode, std::uint32_t start) {
    if (braced) in.skip_padding();
    if (digit_value(in.peek()) >= base) in.fail(errc::malformed_escape, start);
    const letter value = in.number(base, braced ? ~0U : base == 8 ? 3 : 2);
    if (braced) in.skip_padding();
    if (braced && !in.accept('}')) in.fail(errc::malformed_escape, start);
    return numbered_letter(in, value, mode, start);
}

/// The XXXX of \uXXXX, or the {X...} of \u{X...}.
constexpr letter read_script_number(cursor& in, std::uint32_t start) {
    const bool braced = in.accept('{');
    const std::uint32_t first = in.at;
    const letter value = in.number(16, braced ? ~0U : 4);
    if (braced ? in.at == first || !in.accept('}') : in.at != first + 4) in.fail(errc::malformed_escape, start);
    return value;
}

/// ECMAScript's \u names a character, never a byte, so it means what typing that character would.
constexpr symbol read_script_letter(cursor& in, reading_mode mode, std::uint32_t start) {
    letter value = read_script_number(in, start);
    if (value - 0xD800 < 0x400 && in.accept('\\', 'u'))
        if (const letter low = read_script_number(in, start) - 0xDC00; low < 0x400)
            value = 0x10000 + ((value - 0xD800) << 10) + low;
    const symbol checked = numbered_letter(in, value, {letter_kind::wide}, start);
    return {checked.value < 0x80 || mode.beyond_bytes() ? symbol::literal : symbol::multibyte, checked.value};
}

/// \N is followed by {U+X...}, by counts, or by no brace at all.
constexpr symbol read_after_n(cursor& in, reading_mode mode, std::uint32_t start) {
    cursor braced = in;
    if (counts n{}; !braced.accept('{') || read_counts(braced, n)) return {symbol::named, 'N'};
    in = braced;
    in.skip_padding();
    if (!in.accept('U', '+')) in.fail(errc::malformed_escape, start);
    return read_digits(in, 16, true, mode, start);
}

/// PCRE's rule, for what follows a backslash outside a class: \1 to \9 are back-references, and so is a longer number
/// if there are that many `groups` so far.
constexpr bool is_group_number(cursor in, std::uint32_t groups) {
    const int first = in.peek();
    return is_digit(first) && first != '0' && (first >= '8' || in.number(10) <= (groups > 9 ? groups : 9));
}

constexpr symbol read_control(cursor& in, std::uint32_t start) {
    const int c = in.take();
    if (c < ' ' || c > '~') in.fail(errc::malformed_escape, start);
    return {symbol::literal, static_cast<letter>(((is_alpha(c) ? c & ~0x20 : c) ^ 0x40) & 0x7F)};
}

/// The escapes that mean something else in ECMAScript, from just after their letter `c`. False for the others.
constexpr bool read_script_escape(cursor& in, int c, reading_mode mode, bool in_class, symbol& read) {
    const std::uint32_t start = in.at - 2;
    if ((c == 'x' && (digit_value(in.peek()) > 15 || digit_value(in.peek(1)) > 15)) ||
        (c == 'c' && !is_alpha(in.peek())))
        in.fail(errc::malformed_escape, start);
    if (c == 'u' && in.peek() == '{' && !mode.beyond_bytes()) in.fail(errc::needs_unicode, start);
    for (const char* same = in_class ? "bcdDfnpPrsStuwWx" : "bBcdDfnpPrsStuwWx"; *same != '\0'; ++same)
        if (*same == c) return false;
    if (c != 'v' && (mode.flags & (flag::unicode | flag::set_operations)) != 0) in.fail(errc::unknown_escape, start);
    read = {symbol::literal, static_cast<letter>(c == 'v' ? '\v' : c)};
    return true;
}

/// Reads what follows the backslash that was just taken, which is no reference to a group.
constexpr symbol read_escape(cursor& in, reading_mode mode, bool in_class) {
    const std::uint32_t start = in.at - 1;
    const int c = in.peek();
    if (c == end_of_text) {
        in.fail(errc::trailing_backslash, start);
        return {symbol::literal, 0};
    }
    if (c >= '0' && c <= '7') return read_digits(in, 8, false, mode, start);
    if (!is_alpha(c)) return read_letter(in, mode);
    ++in.at;
    if (symbol read{}; mode.is_script() && read_script_escape(in, c, mode, in_class, read)) return read;
    switch (c) {
    case 'a': return {symbol::literal, '\a'};
    case 'e': return {symbol::literal, 0x1B};
    case 'f': return {symbol::literal, '\f'};
    case 'n': return {symbol::literal, '\n'};
    case 'r': return {symbol::literal, '\r'};
    case 't': return {symbol::literal, '\t'};
    case 'c': return read_control(in, start);
    case 'x': return read_digits(in, 16, in.accept('{'), mode, start);
    case 'o':
        if (!in.accept('{')) in.fail(errc::malformed_escape, start);
        return read_digits(in, 8, true, mode, start);
    case 'u': return read_script_letter(in, mode, start);
    case 'N': return read_after_n(in, mode, start);
    case 'b':
        if (in_class) return {symbol::literal, '\b'};
        break;
    case 'g':
    case 'k': return {symbol::literal, static_cast<letter>(c)};
    default: break;
    }
    return {symbol::named, static_cast<letter>(c)};
}

} // namespace DTRE_NAMESPACE::detail
