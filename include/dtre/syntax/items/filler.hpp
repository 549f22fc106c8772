// Skips what a pattern has besides its items: comments, the blanks of (?x), and the marks \Q and \E.
#pragma once

#include <dtre/support/fault.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Unicode's Pattern_White_Space, beyond ASCII.
constexpr bool is_wide_blank(char32_t c) {
    return c == 0x85 || c == 0x200E || c == 0x200F || c == 0x2028 || c == 0x2029;
}

/// How many bytes the next character has if (?x) skips it, and otherwise 0.
constexpr std::uint32_t blank_bytes(const cursor& in, reading_mode mode) {
    const int c = in.peek();
    if (c < 0x80 || !mode.beyond_bytes()) return is_blank(c) || c == 0x85 ? 1 : 0;
    const decoded next = decode(in.text + in.at, in.size - in.at);
    return is_wide_blank(next.letter) ? next.units : 0;
}

/// Whether a line end is next, of those that are in ASCII.
constexpr bool ends_comment(const cursor& in, line_end kind) {
    const int c = in.peek();
    if (kind == line_end::crlf) return c == '\r' && in.peek(1) == '\n';
    if (kind == line_end::any) return c >= '\n' && c <= '\r';
    return kind == line_end::nul ? c == 0 : (c == '\n' && kind != line_end::cr) || (c == '\r' && kind != line_end::lf);
}

/// Skips one of them, and says whether there was one. `quoting` is set between \Q and \E.
constexpr bool skip_filler(cursor& in, reading_mode mode, bool& quoting) {
    const std::uint32_t start = in.at;
    const bool spaced = (mode.flags & flag::spaced) != 0;
    if (mode.is_script() && (in.peek() == '\\' || in.peek() == '(')) return false;
    if (in.accept('\\', 'E')) {
        quoting = false;
    } else if (quoting || in.accept('\\', 'Q')) {
        quoting = true;
    } else if (in.peek(2) == '#' && in.accept('(', '?')) {
        in.until(')', errc::unclosed_group, start);
    } else if (spaced && in.accept('#')) {
        while (in.at < in.size && !ends_comment(in, line_end_of(mode.flags))) ++in.at;
        in.take();
    } else if (spaced) {
        in.at += blank_bytes(in, mode);
    }
    return in.at != start;
}

} // namespace DTRE_NAMESPACE::detail
