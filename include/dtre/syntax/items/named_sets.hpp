// The sets of letters that have names, such as \w, [:alpha:] and \p{Greek}, and the other cases of a letter.
// Each function adds ranges to the current draft of a `letter_sets`.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/unicode/case_folding.hpp>
#include <dtre/unicode/properties.hpp>

#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// The ASCII members of a POSIX class, as pairs of a first and a last letter. Null for an unknown name.
constexpr const char32_t* posix_bounds(std::string_view name) {
    if (name == "digit") return U"09";
    if (name == "word") return U"09AZ__az";
    if (name == "space") return U"\t\r  ";
    if (name == "alpha") return U"AZaz";
    if (name == "alnum") return U"09AZaz";
    if (name == "upper") return U"AZ";
    if (name == "lower") return U"az";
    if (name == "xdigit") return U"09AFaf";
    if (name == "punct") return U"!/:@[`{~";
    if (name == "blank") return U"\t\t  ";
    if (name == "graph") return U"!~";
    if (name == "print") return U" ~";
    if (name == "cntrl") return U"\0\x1F\x7F\x7F";
    return name == "ascii" ? U"\0\x7F" : nullptr;
}

/// The same for \d, \w, \s, \h and \v.
constexpr const char32_t* escape_bounds(int name) {
    switch (name) {
    case 'd': return U"09";
    case 'w': return U"09AZ__az";
    case 's': return U"\t\r  ";
    case 'h': return U"\t\t  \xA0\xA0\x1680\x1680\x180E\x180E\x2000\x200A\x202F\x202F\x205F\x205F\x3000\x3000";
    default: return U"\n\r\x85\x85\x2028\x2029";
    }
}

template <std::size_t Capacity>
constexpr void add_bounds(letter_sets<Capacity>& sets, const char32_t* bounds, reading_mode mode) {
    const letter top = mode.last_of_classes();
    for (; bounds[0] <= top && (bounds[0] != 0 || bounds[1] != 0); bounds += 2) {
        sets.ranges.push({bounds[0], bounds[1]});
        if (bounds[2] == 0) return;
    }
}

/// False for an unknown name.
template <std::size_t Capacity>
constexpr bool add_members(letter_sets<Capacity>& sets, unicode::range_reader members, reading_mode mode) {
    const letter top = mode.last_of_classes();
    for (char32_t first = 0, last = 0; members.next(first, last) && first <= top; sets.work += 30)
        sets.ranges.push({first, last < top ? last : top});
    sets.work += 2000;
    return static_cast<bool>(members);
}

/// ECMAScript's \d, \w and \s. Under (?iu), its \w has the two letters beyond ASCII that fold into it.
constexpr const char32_t* script_bounds(int name, reading_mode mode) {
    if (!mode.beyond_bytes() || (mode.flags & flag::as_std_regex) != 0) return escape_bounds(name);
    if (name == 's')
        return U"\t\r  \xA0\xA0\x1680\x1680\x2000\x200A\x2028\x2029\x202F\x202F\x205F\x205F\x3000\x3000\xFEFF\xFEFF";
    const bool folds = (~mode.flags & (flag::caseless | flag::unicode)) == 0;
    return name == 'w' && folds ? U"09AZ__az\x17F\x17F\x212A\x212A" : escape_bounds(name);
}

/// `name` is one of d, w, s, h and v. (?u) follows UTS #18, and (*UCP) PCRE2.
template <std::size_t Capacity>
constexpr void add_escape_class(letter_sets<Capacity>& sets, int name, reading_mode mode) {
    if (mode.is_script()) return add_bounds(sets, script_bounds(name, mode), mode);
    const flag_set restriction = name == 'd'   ? flag::ascii_digits
                                 : name == 's' ? flag::ascii_spaces
                                               : flag::ascii_words;
    if (name == 'h' || name == 'v' || !mode.has_properties(restriction))
        return add_bounds(sets, escape_bounds(name), mode);
    const bool as_pcre2 = (mode.flags & flag::properties) != 0;
    const char* const property = name == 'd'   ? "nd"
                                 : name == 'w' ? (as_pcre2 ? "xwd" : "word")
                                               : (as_pcre2 ? "xsp" : "space");
    add_members(sets, unicode::property(property), mode);
}

/// False for an unknown name.
template <std::size_t Capacity>
constexpr bool add_posix_class(letter_sets<Capacity>& sets, std::string_view name, reading_mode mode) {
    const char32_t* bounds = posix_bounds(name);
    if (bounds == nullptr) return false;
    const bool either_case = (mode.flags & flag::caseless) != 0 && (name == "upper" || name == "lower");
    if (!mode.has_properties(flag::ascii_posix | (name.ends_with("digit") ? flag::ascii_posix_digits : 0)) ||
        name == "ascii")
        add_bounds(sets, either_case ? posix_bounds("alpha") : bounds, mode);
    else if (const int escape = name == "blank" ? 'h' : name == "space" || name == "word" ? name[0] : 0; escape != 0)
        add_escape_class(sets, escape, {mode.letters, mode.flags & ~(flag::ascii_spaces | flag::ascii_words)});
    else
        add_members(sets, either_case ? unicode::property("lc") : unicode::posix_class(name), mode);
    return true;
}

/// Adds the other cases of the code points of a range, as far as they are from `least` on.
template <std::size_t Capacity>
constexpr void add_case_variants(letter_sets<Capacity>& sets, letter_range range, letter least, reading_mode mode) {
    const letter top = smaller(mode.last_of_classes(), letter{last_code_point});
    if (range.last < least || range.first > top) return;
    sets.work += 200 + (range.last - range.first < 2000 ? 10 * (range.last - range.first) : 50'000);
    unicode::for_each_case_variant(static_cast<char32_t>(larger(range.first, least)),
                                   static_cast<char32_t>(smaller(range.last, top)), [&](letter low, letter high) {
                                       if (high >= least && low <= top)
                                           sets.ranges.push({larger(low, least), smaller(high, top)});
                                   });
}

/// Adds a range, and under (?i) the other cases of its letters.
template <std::size_t Capacity>
constexpr void add_range(letter_sets<Capacity>& sets, letter first, letter last, reading_mode mode) {
    sets.ranges.push({first, last});
    if ((mode.flags & flag::caseless) == 0) return;
    const bool folds_all = (mode.flags & flag::unicode_cases) != 0;
    const bool keeps_ascii_apart = (mode.flags & flag::ascii_cases) != 0 || (mode.is_script() && !folds_all);
    if (folds_all || (last > 0x7F && mode.beyond_bytes() && (mode.flags & flag::as_std_regex) == 0))
        add_case_variants(sets, {first, last}, keeps_ascii_apart ? 0x80 : 0, mode);
    for (letter a = 'A'; a <= 'a'; a += 0x20)
        if (first <= a + 25 && last >= a)
            sets.ranges.push({(first < a ? a : first) ^ 0x20, (last > a + 25 ? a + 25 : last) ^ 0x20});
}

} // namespace DTRE_NAMESPACE::detail
