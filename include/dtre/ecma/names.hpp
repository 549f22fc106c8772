// The names that a pattern of <regex> can give to a class, as in [[:alpha:]], or to a character, as in [[.tilde.]].
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// The place of `name` among `words`, each of which is followed by a space, or -1.
constexpr int place_among(std::string_view words, std::string_view name) {
    for (int place = 0; !words.empty(); ++place, words.remove_prefix(words.find(' ') + 1))
        if (words.substr(0, words.find(' ')) == name) return place;
    return -1;
}

inline constexpr std::string_view ecma_class_names =
    "alnum alpha blank cntrl digit graph lower print punct space upper xdigit d s w ";

/// What is not in ASCII becomes a `?`, which no name has.
template <class Iterator>
std::string name_between(Iterator first, Iterator last, bool in_lower_case) {
    std::string name;
    for (; first != last; ++first) {
        const char c = static_cast<unsigned long>(*first) < 0x80 ? static_cast<char>(*first) : '?';
        name += in_lower_case && c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return name;
}

/// The character that POSIX calls so, or -1. A letter of the alphabet is its own name.
constexpr int character_named(std::string_view name) {
    return place_among(
        "NUL SOH STX ETX EOT ENQ ACK alert backspace tab newline vertical-tab form-feed carriage-return SO SI DLE DC1 "
        "DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4 IS3 IS2 IS1 space exclamation-mark quotation-mark number-sign "
        "dollar-sign percent-sign ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma "
        "hyphen period slash zero one two three four five six seven eight nine colon semicolon less-than-sign "
        "equals-sign greater-than-sign question-mark commercial-at A B C D E F G H I J K L M N O P Q R S T U V W X Y Z "
        "left-square-bracket backslash right-square-bracket circumflex underscore grave-accent a b c d e f g h i j k l "
        "m n o p q r s t u v w x y z left-curly-bracket vertical-line right-curly-bracket tilde DEL ",
        name);
}

} // namespace DTRE_NAMESPACE::detail
