// Rewrites a pattern in the syntax that re2c and flex share: groups, alternatives and quantifiers stay, and every
// character or class becomes a class of hexadecimal ranges. It is independent of dtre's parser, so that equal counts
// in a benchmark mean something, and it refuses whatever it does not know.
#pragma once

#include <bitset>
#include <cctype>
#include <fstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

class scanner_syntax {
public:
    /// Only re2c can read `code_points`.
    static std::string from(std::string_view pattern, bool code_points = false) {
        scanner_syntax reader(pattern);
        reader.code_points_ = code_points;
        if (code_points) reader.accept("(?u)");
        std::string out;
        while (!reader.rest_.empty()) out += reader.item();
        return '(' + out + ')';
    }

private:
    using byte_set = std::bitset<256>;

    explicit scanner_syntax(std::string_view pattern) : pattern_(pattern), rest_(pattern) {}

    [[noreturn]] void refuse() const { throw std::runtime_error("cannot translate " + std::string(pattern_)); }

    bool accept(std::string_view prefix) {
        if (!rest_.starts_with(prefix)) return false;
        rest_.remove_prefix(prefix.size());
        return true;
    }

    unsigned char take() {
        if (rest_.empty()) refuse();
        const char c = rest_.front();
        rest_.remove_prefix(1);
        return static_cast<unsigned char>(c);
    }

    std::string item() {
        if (accept("(?:")) return "(";
        for (const char* unknown : {"(?", "*?", "+?", "??", "^", "$"})
            if (accept(unknown)) refuse();
        for (const char* kept : {"(", ")", "|", "*", "+", "?"})
            if (accept(kept)) return kept;
        if (rest_.starts_with('{')) return count();
        if (accept(".")) return print(~range('\n', '\n'));
        return print(accept("[") ? bracket() : member());
    }

    std::string count() {
        std::string out;
        while (!out.ends_with('}')) out += static_cast<char>(take());
        if (accept("?")) refuse();
        return out;
    }

    byte_set bracket() {
        const bool negated = accept("^");
        byte_set set;
        while (!accept("]")) {
            const bool is_range = rest_.size() > 2 && rest_[0] != '\\' && rest_[1] == '-' && rest_[2] != ']';
            set |= is_range ? span() : member();
        }
        return negated ? ~set : set;
    }

    byte_set span() {
        const unsigned first = take();
        accept("-");
        return range(first, take());
    }

    byte_set member() {
        const byte_set space = range('\t', '\r') | range(' ', ' ');
        if (accept("\\d")) return range('0', '9');
        if (accept("\\w")) return range('0', '9') | range('A', 'Z') | range('_', '_') | range('a', 'z');
        if (accept("\\s")) return space;
        if (accept("\\S")) return ~space;
        if (accept("\\n")) return range('\n', '\n');
        if (accept("\\r")) return range('\r', '\r');
        if (accept("\\t")) return range('\t', '\t');
        if (accept("\\f")) return range('\f', '\f');
        if (code_points_ && accept("\\p{")) return property();
        const bool escaped = accept("\\");
        const unsigned char c = take();
        if (escaped && std::isalnum(c)) refuse();
        return range(c, c);
    }

    // Its ranges are kept for the class that is printed next.
    byte_set property() {
        const std::string name(rest_.substr(0, rest_.find('}')));
        accept(name + '}');
        std::ifstream database("/usr/share/unicode/DerivedCoreProperties.txt");
        for (std::string line; std::getline(database, line);) {
            if (line.find("; " + name + " #") == std::string::npos) continue;
            const std::string range = line.substr(0, line.find_first_of(" ;"));
            const auto escaped = [](const std::string& hex) { return "\\U" + std::string(8 - hex.size(), '0') + hex; };
            ranges_ += escaped(range.substr(0, range.find('.'))) + '-' + escaped(range.substr(range.rfind('.') + 1));
        }
        if (ranges_.empty()) refuse();
        return {};
    }

    static byte_set range(unsigned first, unsigned last) { return ~byte_set() >> (255 - (last - first)) << first; }

    static std::string hex(unsigned byte) {
        constexpr const char* digits = "0123456789abcdef";
        return {'\\', 'x', digits[byte / 16], digits[byte % 16]};
    }

    // NUL is left out of every class: it is the sentinel that ends a scan.
    std::string print(const byte_set& set) {
        std::string out = '[' + std::exchange(ranges_, "") + (code_points_ && set[255] ? "\\u0100-\\U0010FFFF" : "");
        for (unsigned c = 1; c < 256; ++c) {
            if (!set[c]) continue;
            const unsigned first = c;
            while (c < 255 && set[c + 1]) ++c;
            out += first == c ? hex(c) : hex(first) + '-' + hex(c);
        }
        return out + ']';
    }

    std::string_view pattern_, rest_;
    bool code_points_ = false;
    std::string ranges_;
};
