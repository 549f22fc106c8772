// Reads what follows an opening parenthesis, and refuses by name the forms that no finite automaton can match.
#pragma once

#include <dtre/support/fault.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/unicode/properties.hpp>

#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

enum class group_kind : std::uint8_t {
    // These have been read whole.
    flags_only,
    option, ///< Such as (*UTF), which must come first.
    failure,
    call,

    // These leave a product as it is.
    plain,
    capture,
    branch_reset,

    atomic,
    definitions,
    conditional, ///< Its lookaround comes next.
    ahead,
    not_ahead,
    behind,
    not_behind,
};

struct group_head {
    group_kind kind;
    flag_set flags;          ///< Inside the group, or if it has been read whole, after it.
    std::string_view name{}; // NOLINT(readability-redundant-member-init): lets initialisers leave it out.
    int sign = 0;            ///< Of a call by number: '+', '-', or 0 for none.
    std::uint64_t number = 0;
};

/// How many bytes the next character has if it can be in a name, and otherwise 0.
constexpr std::uint32_t name_character(cursor& in, reading_mode mode, bool is_first) {
    if (const int c = in.peek(); c < 0x80) return is_alpha(c) || c == '_' || (!is_first && is_digit(c)) ? 1 : 0;
    const decoded next = decode(in.text + in.at, in.size - in.at);
    if (!unicode::has_property(next.letter, "L") && (is_first || !unicode::has_property(next.letter, "Nd"))) return 0;
    if (mode.beyond_bytes()) return next.units;
    in.fail(errc::needs_unicode, in.at);
    return 0;
}

constexpr std::string_view read_name(cursor& in, char closer, reading_mode mode) {
    const std::uint32_t first = in.at;
    while (const std::uint32_t bytes = name_character(in, mode, in.at == first)) in.at += bytes;
    const std::string_view name(in.text + first, in.at - first);
    if (name.empty() || !in.accept(closer)) in.fail(errc::bad_group_name, in.at);
    return name;
}

constexpr bool starts_number(const cursor& in) {
    return is_digit(in.peek()) || ((in.peek() == '+' || in.peek() == '-') && is_digit(in.peek(1)));
}

/// Reads the name or the number of a group that is called.
constexpr group_head read_call(cursor& in, char closer, reading_mode mode, std::uint32_t start) {
    if (!starts_number(in)) return {group_kind::call, mode.flags, read_name(in, closer, mode)};
    const int sign = is_digit(in.peek()) ? 0 : in.take();
    const std::uint64_t number = in.number(10);
    if (!in.accept(closer)) in.fail(errc::bad_group_name, in.at);
    if (number == 0) in.fail(sign == 0 ? errc::recursion : errc::no_such_group, start);
    return {group_kind::call, mode.flags, {}, sign, number};
}

constexpr flag_set read_flag(cursor& in) {
    const int c = in.take();
    if (c == 'x') return in.accept('x') ? flag::spaced | flag::spaced_classes : flag::spaced;
    if (c == 'a' && ascii_flag_named(in.peek()) != 0) return ascii_flag_named(in.take());
    if (c == 'a') return flag::ascii_digits | flag::ascii_spaces | flag::ascii_words | ascii_flag_named('P');
    if (flag_named(c) == 0) in.fail(errc::unknown_flag, in.at - 1);
    return flag_named(c);
}

/// What `flags` become after a list such as im-sx. Any mention of x but setting xx clears xx.
constexpr flag_set read_flag_list(cursor& in, flag_set flags) {
    if (in.accept('^')) flags &= ~flag::reset_by_caret;
    flag_set set = 0;
    flag_set cleared = 0;
    while (in.at < in.size && in.peek() != ':' && in.peek() != ')' && in.peek() != '-') set |= read_flag(in);
    if (in.accept('-'))
        while (in.at < in.size && in.peek() != ':' && in.peek() != ')') cleared |= read_flag(in);
    if ((cleared & flag::spaced) != 0 || (set & (flag::spaced | flag::spaced_classes)) == flag::spaced)
        cleared |= flag::spaced_classes;
    return (flags | set) & ~cleared;
}

/// (?im-sx) or (?im-sx:, from just after the question mark.
constexpr group_head read_flags(cursor& in, flag_set flags, std::uint32_t start) {
    flags = read_flag_list(in, flags);
    if (in.at == in.size) in.fail(errc::unclosed_group, start);
    return {in.take() == ':' ? group_kind::plain : group_kind::flags_only, flags};
}

/// The flags after an option, from just after its (*.
constexpr flag_set read_option(cursor& in, flag_set flags, std::uint32_t start) {
    if (in.accept_any("UTF) UTF8)")) return flags | flag::code_points;
    if (in.accept_any("UCP)")) return flags | flag::properties;
    if (in.accept_any("CASELESS_RESTRICT)")) return flags | flag::ascii_cases;
    if (in.accept_any("BSR_ANYCRLF)")) return flags | flag::only_cr_and_lf;
    if (in.accept_any("BSR_UNICODE)")) return flags & ~flag::only_cr_and_lf;
    // These only tune PCRE2's backtracking, or ask for what is the case anyway.
    if (in.accept_any("NO_AUTO_POSSESS) NO_START_OPT) NO_DOTSTAR_ANCHOR) NO_JIT) LF)")) return flags;
    if (in.accept_any("LIMIT_HEAP= LIMIT_MATCH= LIMIT_DEPTH= LIMIT_RECURSION="))
        in.until(')', errc::unclosed_group, start);
    else if (in.accept_any("CR) CRLF) ANYCRLF) ANY) NUL) NOTEMPTY TURKISH_CASING)"))
        in.fail(errc::unsupported_option, start);
    else
        in.fail(in.peek() >= 'a' ? errc::unknown_group : errc::control_verb, start);
    return flags;
}

/// From just after (*. With no back-references, a non-atomic lookaround is like any other.
constexpr group_head read_word(cursor& in, flag_set flags, std::uint32_t start) {
    if (in.accept_any("atomic:")) return {group_kind::atomic, flags};
    if (in.accept_any("pla: positive_lookahead: napla: non_atomic_positive_lookahead:"))
        return {group_kind::ahead, flags};
    if (in.accept_any("plb: positive_lookbehind: naplb: non_atomic_positive_lookbehind:"))
        return {group_kind::behind, flags};
    if (in.accept_any("nla: negative_lookahead:")) return {group_kind::not_ahead, flags};
    if (in.accept_any("nlb: negative_lookbehind:")) return {group_kind::not_behind, flags};
    if (in.accept_any("F: FAIL:"))
        in.until(')', errc::unclosed_group, start);
    else if (!in.accept_any("F) FAIL)"))
        return {group_kind::option, read_option(in, flags, start)};
    return {group_kind::failure, flags};
}

/// From just after (?, at the parenthesis of the condition.
constexpr group_kind read_condition(cursor& in, std::uint32_t start) {
    if (in.accept_any("(DEFINE)")) return group_kind::definitions;
    if (in.peek(1) != '?' && in.peek(1) != '*') in.fail(errc::conditional, start);
    return group_kind::conditional;
}

/// Why (? followed by `c` and `next` is refused, if it is.
constexpr errc refusal_of_group(int c, int next) {
    if (c == 'P' && next == '=') return errc::back_reference;
    if (c == 'R') return errc::recursion;
    if (c == 'C') return errc::callout;
    return c == '[' || c == 'P' || c == '{' ? errc::unknown_group : errc::none;
}

/// Reads from just after the parenthesis.
constexpr group_head read_group_head(cursor& in, reading_mode mode) {
    const std::uint32_t start = in.at - 1;
    const flag_set flags = mode.flags;
    if (in.accept('?', ':')) return {group_kind::plain, flags};
    if (in.peek() == '*' && (is_alpha(in.peek(1)) || in.peek(1) == ':') && in.accept('*'))
        return read_word(in, flags, start);
    if (!in.accept('?')) return {(flags & flag::no_capture) != 0 ? group_kind::plain : group_kind::capture, flags};
    if (in.accept('=') || in.accept('*')) return {group_kind::ahead, flags};
    if (in.accept('!')) return {group_kind::not_ahead, flags};
    if (in.accept('<', '=') || in.accept('<', '*')) return {group_kind::behind, flags};
    if (in.accept('<', '!')) return {group_kind::not_behind, flags};
    if (in.accept('<') || in.accept('P', '<')) return {group_kind::capture, flags, read_name(in, '>', mode)};
    if (in.accept('\'')) return {group_kind::capture, flags, read_name(in, '\'', mode)};
    if (in.accept('>')) return {group_kind::atomic, flags};
    if (in.accept('|')) return {group_kind::branch_reset, flags};
    if (in.peek() == '(') return {read_condition(in, start), flags};
    if (in.accept('&') || in.accept('P', '>')) return {group_kind::call, flags, read_name(in, ')', mode)};
    if (starts_number(in)) return read_call(in, ')', mode, start);
    if (const errc refused = refusal_of_group(in.peek(), in.peek(1)); refused != errc::none) in.fail(refused, start);
    return read_flags(in, flags, start);
}

} // namespace DTRE_NAMESPACE::detail
