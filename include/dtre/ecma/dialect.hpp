// Checks a pattern against the grammar of <regex>, and writes it anew for (*ECMASCRIPT). That grammar is the third
// edition of ECMAScript, with POSIX's names in classes, and each of its characters is one unit of the text.
#pragma once

#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/names.hpp>
#include <dtre/syntax/items/cursor.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

class ecma_translator {
public:
    std::string text = "(*ECMASCRIPT)";
    ecma_constants::match_flag_type heeded{}; ///< Those of the four `match_not_` flags for anchors that matter to it.
    bool uses_classes = false;                ///< What it matches depends on the classes or the cases of a locale.
    bool has_range = false;

    /// No character is above `last`. Anchors are written for the `match_not_` flags among `flags`. If `to_end`, a match
    /// has to end with the text.
    ecma_translator(std::u32string_view pattern, char32_t last, ecma_constants::syntax_option_type options,
                    ecma_constants::match_flag_type flags, bool to_end)
        : pattern_(pattern), last_(last), options_(options), flags_(flags) {
        uses_classes = has(ecma_constants::icase);
        text.reserve(2 * pattern.size() + 32);
        text.append(uses_classes ? "(?i)" : "")
            .append(has(ecma_constants::multiline) ? "(?m)" : "")
            .append(to_end ? "(?:" : "");
        while (at_ < pattern_.size()) read_term();
        if (!open_.empty()) fail(ecma_constants::error_paren, "unclosed group");
        if (to_end) text += ")(?![^])";
    }

private:
    static constexpr char32_t a_class = ~char32_t{0}; // In place of a character.

    std::u32string_view pattern_;
    char32_t last_;
    ecma_constants::syntax_option_type options_;
    ecma_constants::match_flag_type flags_;
    std::size_t at_ = 0;
    std::string open_; // For each open group, the character after its `(?`, or `(`.
    std::uint64_t groups_ = 0;
    bool can_repeat_ = false;

    [[noreturn]] void fail(ecma_constants::error_type code, const char* cause) const {
        raise(ecma::regex_error(code, cause + (", before offset " + std::to_string(at_))));
    }

    [[nodiscard]] bool has(ecma_constants::syntax_option_type option) const { return (options_ & option) != 0; }

    // All beyond ASCII look alike to this.
    [[nodiscard]] int peek(std::size_t ahead = 0) const {
        if (at_ + ahead >= pattern_.size()) return end_of_text;
        return pattern_[at_ + ahead] < 0x80 ? static_cast<int>(pattern_[at_ + ahead]) : 0x80;
    }

    bool accept(char c) { return peek() == c && ++at_ != 0; }

    void add_character(char32_t c) {
        if (c == a_class) return;
        if (c < 0x80 && (is_alpha(static_cast<int>(c)) || is_digit(static_cast<int>(c))))
            return text.push_back(static_cast<char>(c));
        text += c > 0xFF ? "\\u{" : "\\x";
        for (int shift = c > 0xFF ? 28 : 4; shift >= 0; shift -= 4) text += "0123456789ABCDEF"[c >> shift & 15];
        if (c > 0xFF) text += '}';
    }

    void read_term() {
        const int c = peek();
        const char32_t whole = pattern_[at_++];
        if (c == '*' || c == '+' || c == '?' || c == '{') return read_quantifier(c);
        can_repeat_ = c != '|' && c != '(' && c != '^' && c != '$';
        switch (c) {
        case '|':
        case '.': return text.push_back(static_cast<char>(c));
        case '^': return add_anchor(ecma_constants::match_not_bol, "^", "(?<=[^])^");
        case '$': return add_anchor(ecma_constants::match_not_eol, "$", "(?=[^])$");
        case '(': return open_group();
        case ')': return close_group();
        case '[': return read_class();
        case '\\': return read_escape();
        default: return add_character(whole);
        }
    }

    void add_anchor(ecma_constants::match_flag_type flag, const char* usual, const char* under_flag) {
        heeded |= flag;
        text += (flags_ & flag) != 0 ? under_flag : usual;
    }

    void read_quantifier(int c) {
        if (!can_repeat_) fail(ecma_constants::error_badrepeat, "nothing to repeat");
        can_repeat_ = false;
        text += static_cast<char>(c);
        if (c == '{') read_counts();
        if (accept('?')) text += '?';
    }

    void read_counts() {
        const bool has_least = is_digit(peek());
        const std::uint64_t least = copy_number();
        if (accept(',')) text += ',';
        const bool is_reversed = is_digit(peek()) && copy_number() < least;
        if (peek() == end_of_text) fail(ecma_constants::error_brace, "unclosed count");
        if (!has_least || is_reversed || !accept('}')) fail(ecma_constants::error_badbrace, "bad count");
        text += '}';
    }

    std::uint64_t copy_number() {
        std::uint64_t value = 0;
        for (; is_digit(peek()); ++at_) {
            if (value < std::uint64_t{1} << 60) value = 10 * value + digit_value(peek());
            text += static_cast<char>(peek());
        }
        return value;
    }

    void open_group() {
        const bool is_marked = !accept('?');
        if (!is_marked && !accept(':') && !accept('=') && !accept('!'))
            fail(ecma_constants::error_paren, "<regex> has no such group, but dtre::regex may");
        open_ += is_marked ? '(' : static_cast<char>(pattern_[at_ - 1]);
        const bool captures = is_marked && !has(ecma_constants::nosubs);
        groups_ += captures ? 1 : 0;
        text += '(';
        if (!captures) (text += '?') += is_marked ? ':' : open_.back();
    }

    void close_group() {
        if (open_.empty()) fail(ecma_constants::error_paren, "unmatched closing parenthesis");
        can_repeat_ = open_.back() == '(' || open_.back() == ':';
        open_.pop_back();
        text += ')';
    }

    void read_escape() {
        if (peek() == 'b' || peek() == 'B') return read_boundary();
        if (!is_digit(peek()) || peek() == '0') return add_character(read_escaped());
        text += "(?:\\";
        if (copy_number() > groups_) fail(ecma_constants::error_backref, "no such group so far");
        text += ')';
    }

    void read_boundary() {
        using namespace ecma_constants;
        const bool is_negated = pattern_[at_++] == 'B';
        const bool has_flag = (flags_ & (match_not_bow | match_not_eow)) != 0;
        can_repeat_ = false;
        uses_classes = true;
        text += !is_negated ? "\\b" : has_flag ? "(?!\\b" : "\\B";
        add_anchor(match_not_bow, "", "(?<=[^])");
        add_anchor(match_not_eow, "", "(?=[^])");
        if (is_negated && has_flag) text += ')';
    }

    // Returns a character, or adds a class.
    char32_t read_escaped() {
        const int c = peek();
        if (c == end_of_text) fail(ecma_constants::error_escape, "trailing backslash");
        const char32_t whole = pattern_[at_++];
        if ((c | 0x20) == 'd' || (c | 0x20) == 's' || (c | 0x20) == 'w') {
            uses_classes = uses_classes || (c | 0x20) != 'd';
            (text += '\\') += static_cast<char>(c);
            return a_class;
        }
        if (const std::size_t place = std::u32string_view(U"btnvfr").find(whole); place != std::string_view::npos)
            return static_cast<char32_t>('\b' + place);
        if (c == 'x' || c == 'u') return read_hexadecimal(c == 'x' ? 2 : 4);
        if (c == 'c' && is_alpha(peek())) return pattern_[at_++] % 32;
        if (c == 'c' || c == 'B' || (c > '0' && c <= '9')) fail(ecma_constants::error_escape, "bad escape");
        return c == '0' ? 0 : whole;
    }

    char32_t read_hexadecimal(int digits) {
        char32_t value = 0;
        for (; digits > 0; --digits, ++at_) {
            if (digit_value(peek()) > 15) fail(ecma_constants::error_escape, "too few hexadecimal digits");
            value = 16 * value + digit_value(peek());
        }
        if (value > last_) fail(ecma_constants::error_escape, "the character does not fit the type of the pattern");
        return value;
    }

    void read_class() {
        text += accept('^') ? "[^" : "[";
        while (!accept(']')) {
            const char32_t first = read_member();
            add_character(first);
            if (peek() != '-' || peek(1) == ']') continue;
            ++at_;
            text += '-';
            has_range = true;
            const char32_t last = read_member();
            if (last == a_class || last < first) fail(ecma_constants::error_range, "bad range");
            add_character(last);
        }
        text += ']';
    }

    // Returns a character, or adds a class.
    char32_t read_member() {
        if (peek() == end_of_text) fail(ecma_constants::error_brack, "unclosed class");
        if (accept('\\')) return read_escaped();
        const int mark = peek(1);
        if (peek() != '[' || (mark != ':' && mark != '.' && mark != '=')) return pattern_[at_++];
        const std::size_t first = at_ += 2;
        while (peek() != end_of_text && (peek() != mark || peek(1) != ']')) ++at_;
        if (peek() == end_of_text) fail(ecma_constants::error_brack, "unclosed name in a class");
        const std::u32string_view name = pattern_.substr(first, (at_ += 2) - first - 2);
        if (mark == '=')
            fail(ecma_constants::error_collate,
                 "equivalence classes need a locale's collation, which is not supported");
        if (mark == ':') return add_named_class(name_between(name.begin(), name.end(), true));
        const int named = character_named(name_between(name.begin(), name.end(), false));
        if (name.size() != 1 && named < 0) fail(ecma_constants::error_collate, "unknown collating element");
        return name.size() == 1 ? name[0] : static_cast<char32_t>(named);
    }

    char32_t add_named_class(const std::string& name) {
        if (place_among(ecma_class_names, name) < 0) fail(ecma_constants::error_ctype, "unknown class");
        uses_classes = true;
        text += name.size() == 1 ? '\\' + name : "[:" + name + ":]";
        return a_class;
    }
};

} // namespace DTRE_NAMESPACE::detail
