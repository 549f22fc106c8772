// The flags of a pattern, such as (?i), and what its letters are.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/support/utf.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

using flag_set = std::uint32_t;

namespace flag {
inline constexpr flag_set caseless = 1;
inline constexpr flag_set multiline = 2;
inline constexpr flag_set dot_all = 4;
inline constexpr flag_set spaced = 8;
inline constexpr flag_set spaced_classes = 16;
inline constexpr flag_set no_capture = 32;
inline constexpr flag_set unicode = 64;
inline constexpr flag_set operators = 128;
inline constexpr flag_set ungreedy = 256;
inline constexpr flag_set shared_names = 1 << 9;

// The two halves of PCRE2's Unicode mode, which (*UTF) and (*UCP) set.
inline constexpr flag_set code_points = 1 << 10;
inline constexpr flag_set properties = 1 << 11;

// What (?r) and the forms of (?a) keep to ASCII.
inline constexpr flag_set ascii_cases = 1 << 12;
inline constexpr flag_set ascii_digits = 1 << 13;
inline constexpr flag_set ascii_spaces = 1 << 14;
inline constexpr flag_set ascii_words = 1 << 15;
inline constexpr flag_set ascii_posix = 1 << 16;
inline constexpr flag_set ascii_posix_digits = 1 << 17;

inline constexpr flag_set only_cr_and_lf = 1 << 18; ///< For \R.

inline constexpr flag_set set_operations = 1 << 19;
inline constexpr flag_set script = 1 << 20; ///< (*ECMASCRIPT)

/// With that, what `std::regex` has in the "C" locale: only ASCII has cases, spaces and line ends, and any wide unit is
/// a letter. As in libstdc++ and libc++, a pass of a loop may be empty, and a reference to a group that is not set
/// fails.
inline constexpr flag_set as_std_regex = 1 << 21;

inline constexpr flag_set first_line_end = 1 << 22; ///< Three bits from here on hold a `line_end`.

inline constexpr flag_set rare = ~(code_points - 1); ///< Those from `code_points` on.
inline constexpr flag_set unicode_cases = unicode | code_points | properties;
inline constexpr flag_set reset_by_caret =
    caseless | multiline | dot_all | spaced | spaced_classes | no_capture | ascii_cases;
} // namespace flag

enum class line_end : std::uint8_t { lf, cr, nul, script, crlf, cr_or_lf, any };

constexpr line_end line_end_of(flag_set flags) { return static_cast<line_end>(flags / flag::first_line_end % 8); }

constexpr flag_set with_line_end(flag_set flags, line_end kind) {
    return (flags & ~(7 * flag::first_line_end)) | static_cast<flag_set>(kind) * flag::first_line_end;
}

/// Whether \r\n is one line end.
constexpr bool may_be_pair(line_end kind) { return kind >= line_end::crlf; }

constexpr flag_set flag_named(int c) {
    switch (c) {
    case 'i': return flag::caseless;
    case 'm': return flag::multiline;
    case 's': return flag::dot_all;
    case 'x': return flag::spaced;
    case 'n': return flag::no_capture;
    case 'u': return flag::unicode;
    case 'E': return flag::operators;
    case 'U': return flag::ungreedy;
    case 'J': return flag::shared_names;
    case 'r': return flag::ascii_cases;
    case 'V': return flag::set_operations;
    default: return 0;
    }
}

/// What `a` and then `c` stand for.
constexpr flag_set ascii_flag_named(int c) {
    switch (c) {
    case 'D': return flag::ascii_digits;
    case 'S': return flag::ascii_spaces;
    case 'W': return flag::ascii_words;
    case 'P': return flag::ascii_posix | flag::ascii_posix_digits;
    case 'T': return flag::ascii_posix_digits;
    default: return 0;
    }
}

/// What the text to be matched is made of.
enum class letter_kind : std::uint8_t {
    bytes,
    utf8,     ///< Code points, because some part of the pattern has (?u) or (*UTF).
    wide,     ///< Code points, because the text is UTF-16 or UTF-32.
    integers, ///< Any 64-bit value, written \x{...}. For series only.
};

struct reading_mode {
    letter_kind letters = letter_kind::bytes;
    flag_set flags = 0;

    [[nodiscard]] constexpr bool is_script() const { return (flags & flag::script) != 0; }

    /// Whether the pattern may name any code point here.
    [[nodiscard]] constexpr bool beyond_bytes() const {
        return (flags & (flag::unicode | flag::code_points)) != 0 || letters >= letter_kind::wide;
    }

    /// Whether the named classes that the flag `restriction` can keep to ASCII reach beyond it.
    [[nodiscard]] constexpr bool has_properties(flag_set restriction) const {
        return (flags & (flag::unicode | flag::properties)) != 0 && (flags & restriction) == 0;
    }

    [[nodiscard]] constexpr letter last_of_alphabet() const {
        return letters == letter_kind::bytes ? 0xFF : letters == letter_kind::integers ? ~letter{0} : ill_formed;
    }

    /// The last letter that a negated class holds. Only a part without (?u) of a UTF-8 pattern matches ill-formed text.
    [[nodiscard]] constexpr letter last_of_classes() const {
        const bool is_well_formed = beyond_bytes() && (flags & flag::as_std_regex) == 0;
        return last_of_alphabet() == ill_formed && is_well_formed ? last_code_point : last_of_alphabet();
    }
};

} // namespace DTRE_NAMESPACE::detail
