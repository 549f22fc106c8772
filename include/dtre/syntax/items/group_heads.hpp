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
    reference,
    extended_class, ///< Only its `(?[` has.

    // These leave a product as it is.
    plain,
    capture,
    branch_reset,

    atomic,
    definitions,
    conditional, ///< Its lookaround comes next, unless the head names a group.
    ahead,
    not_ahead,
    behind,
    not_behind,
};

struct group_head {
    group_kind kind;
    flag_set flags;          ///< Inside the group, or if it has been read whole, after it.
    std::string_view name{}; // NOLINT(readability-redundant-member-init): lets initialisers leave it out.
    int sign = 0;            ///< Of the number of a group that it names: '+', '-', or 0 for none.
    std::uint64_t number = 0;
    bool may_backtrack = false; ///< Into a lookaround, which only a reference could tell.

    [[nodiscard]] constexpr bool names_group() const { return number != 0 || !name.empty(); }
};

/// How many bytes the next character has if it can be in a name, and otherwise 0.
constexpr std::uint32_t name_character(cursor& in, reading_mode mode, bool is_first) {
    if (const int c = in.peek(); c < 0x80)
        return is_alpha(c) || c == '_' || (c == '$' && mode.is_script()) || (!is_first && is_digit(c)) ? 1 : 0;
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
    if (closer == '}') in.skip_padding();
    if (name.empty() || !in.accept(closer)) in.fail(errc::bad_group_name, in.at);
    return name;
}

constexpr bool starts_number(const cursor& in) {
    return is_digit(in.peek()) || ((in.peek() == '+' || in.peek() == '-') && is_digit(in.peek(1)));
}

/// Reads the name or the number of a group that is called or referred to. `closer` is null for a number that has none.
constexpr group_head read_target(cursor& in, group_kind kind, char closer, reading_mode mode, std::uint32_t start) {
    if (!starts_number(in)) return {kind, mode.flags, read_name(in, closer, mode)};
    const int sign = is_digit(in.peek()) ? 0 : in.take();
    const std::uint64_t number = in.number(10);
    if (closer == '}') in.skip_padding();
    if (closer != '\0' && !in.accept(closer)) in.fail(errc::bad_group_name, in.at);
    if (number == 0) in.fail(sign == 0 && kind == group_kind::call ? errc::recursion : errc::no_such_group, start);
    return {kind, mode.flags, {}, sign, number};
}

/// From just after the backslash of \1, \g or \k.
constexpr group_head read_escaped_target(cursor& in, reading_mode mode) {
    const std::uint32_t start = in.at - 1;
    const bool by_name = in.accept('k');
    if (!by_name) in.accept('g');
    if (!by_name && starts_number(in)) return read_target(in, group_kind::reference, '\0', mode, start);
    const int opener = in.take();
    if (opener != '{' && opener != '<' && opener != '\'') in.fail(errc::malformed_escape, start);
    const char closer = opener == '{' ? '}' : opener == '<' ? '>' : '\'';
    if (opener == '{') in.skip_padding();
    if (by_name) return {group_kind::reference, mode.flags, read_name(in, closer, mode)};
    return read_target(in, opener == '{' ? group_kind::reference : group_kind::call, closer, mode, start);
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
    if (in.accept_any("ECMASCRIPT)"))
        return with_line_end(flags | flag::script | ascii_flag_named('P'), line_end::script);
    if (in.accept_any("LF)")) return with_line_end(flags, line_end::lf);
    if (in.accept_any("CR)")) return with_line_end(flags, line_end::cr);
    if (in.accept_any("NUL)")) return with_line_end(flags, line_end::nul);
    if (in.accept_any("CRLF)")) return with_line_end(flags, line_end::crlf);
    if (in.accept_any("ANYCRLF)")) return with_line_end(flags, line_end::cr_or_lf);
    if (in.accept_any("ANY)")) return with_line_end(flags, line_end::any);
    // These only tune PCRE2's backtracking.
    if (in.accept_any("NO_AUTO_POSSESS) NO_START_OPT) NO_DOTSTAR_ANCHOR) NO_JIT)")) return flags;
    if (in.accept_any("LIMIT_HEAP= LIMIT_MATCH= LIMIT_DEPTH= LIMIT_RECURSION="))
        in.until(')', errc::unclosed_group, start);
    else if (in.accept_any("NOTEMPTY TURKISH_CASING)"))
        in.fail(errc::unsupported_option, start);
    else
        in.fail(in.peek() >= 'a' ? errc::unknown_group : errc::control_verb, start);
    return flags;
}

/// From just after (*.
constexpr group_head read_word(cursor& in, flag_set flags, std::uint32_t start) {
    if (in.accept_any("atomic:")) return {group_kind::atomic, flags};
    if (in.accept_any("pla: positive_lookahead:")) return {group_kind::ahead, flags};
    if (in.accept_any("plb: positive_lookbehind:")) return {group_kind::behind, flags};
    if (in.accept_any("napla: non_atomic_positive_lookahead:")) return {group_kind::ahead, flags, {}, 0, 0, true};
    if (in.accept_any("naplb: non_atomic_positive_lookbehind:")) return {group_kind::behind, flags, {}, 0, 0, true};
    if (in.accept_any("nla: negative_lookahead:")) return {group_kind::not_ahead, flags};
    if (in.accept_any("nlb: negative_lookbehind:")) return {group_kind::not_behind, flags};
    if (in.accept_any("F: FAIL:"))
        in.until(')', errc::unclosed_group, start);
    else if (!in.accept_any("F) FAIL)"))
        return {group_kind::option, read_option(in, flags, start)};
    return {group_kind::failure, flags};
}

/// From just after (?, at the parenthesis of the condition.
constexpr group_head read_condition(cursor& in, reading_mode mode, std::uint32_t start) {
    if (in.accept_any("(DEFINE)")) return {group_kind::definitions, mode.flags};
    if (in.peek(1) == '?' || in.peek(1) == '*') return {group_kind::conditional, mode.flags};
    ++in.at;
    if ((in.peek() == 'R' && is_digit(in.peek(1))) || in.accept_any("R) R& VERSION= VERSION>"))
        in.fail(errc::conditional, start);
    const char closer = in.accept('<') ? '>' : in.accept('\'') ? '\'' : ')';
    const group_head head = read_target(in, group_kind::conditional, closer, mode, start);
    if (closer != ')' && !in.accept(')')) in.fail(errc::bad_group_name, in.at);
    return head;
}

/// Why (? followed by `c` is refused, if it is.
constexpr errc refusal_of_group(int c) {
    if (c == 'R') return errc::recursion;
    if (c == 'C') return errc::callout;
    return c == 'P' || c == '{' ? errc::unknown_group : errc::none;
}

/// Whether ECMAScript has such a group. It has no other place for flags and options, so those are taken too.
constexpr bool is_in_script(group_kind kind) {
    return kind <= group_kind::option || kind == group_kind::plain || kind == group_kind::capture ||
           kind >= group_kind::ahead;
}

/// Reads from just after the parenthesis.
constexpr group_head read_group_head(cursor& in, reading_mode mode) {
    const std::uint32_t start = in.at - 1;
    const flag_set flags = mode.flags;
    if (in.accept('?', ':')) return {group_kind::plain, flags};
    if (in.peek() == '*' && (is_alpha(in.peek(1)) || in.peek(1) == ':') && in.accept('*'))
        return read_word(in, flags, start);
    if (!in.accept('?')) return {(flags & flag::no_capture) != 0 ? group_kind::plain : group_kind::capture, flags};
    if (in.accept('=')) return {group_kind::ahead, flags};
    if (in.accept('*')) return {group_kind::ahead, flags, {}, 0, 0, true};
    if (in.accept('!')) return {group_kind::not_ahead, flags};
    if (in.accept('<', '=')) return {group_kind::behind, flags};
    if (in.accept('<', '*')) return {group_kind::behind, flags, {}, 0, 0, true};
    if (in.accept('<', '!')) return {group_kind::not_behind, flags};
    if (in.accept('<') || in.accept('P', '<')) return {group_kind::capture, flags, read_name(in, '>', mode)};
    if (in.accept('\'')) return {group_kind::capture, flags, read_name(in, '\'', mode)};
    if (in.accept('>')) return {group_kind::atomic, flags};
    if (in.accept('|')) return {group_kind::branch_reset, flags};
    if (in.peek() == '(') return read_condition(in, mode, start);
    if (in.accept('[')) return {group_kind::extended_class, flags};
    if (in.accept('P', '=')) return {group_kind::reference, flags, read_name(in, ')', mode)};
    if (in.accept('&') || in.accept('P', '>')) return {group_kind::call, flags, read_name(in, ')', mode)};
    if (starts_number(in)) return read_target(in, group_kind::call, ')', mode, start);
    if (const errc refused = refusal_of_group(in.peek()); refused != errc::none) in.fail(refused, start);
    return read_flags(in, flags, start);
}

} // namespace DTRE_NAMESPACE::detail
