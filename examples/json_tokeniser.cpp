// A tokeniser for all of JSON (RFC 8259). It prints the tokens of a file, and says where a piece is no token.
// Without a file it does so for a sample, and checks itself on that and on some near misses.
//
//     json_tokeniser [FILE]
#include "read_file.hpp"

#include <dtre/lexer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <string>
#include <string_view>

namespace {

// Each kind is a letter, so that a run of tokens can be written as a string.
enum class kind : char {
    begin_object = '{',
    end_object = '}',
    begin_array = '[',
    end_array = ']',
    colon = ':',
    comma = ',',
    true_value = 't',
    false_value = 'f',
    null_value = 'n',
    number = '0',
    string = 's',
};

using punctuation = dtre::lexer<dtre::rule<kind::begin_object, R"(\{)">, dtre::rule<kind::end_object, R"(\})">,
                                dtre::rule<kind::begin_array, R"(\[)">, dtre::rule<kind::end_array, R"(\])">,
                                dtre::rule<kind::colon, ":">, dtre::rule<kind::comma, ",">>;

using names = dtre::lexer<dtre::rule<kind::true_value, "true">, dtre::rule<kind::false_value, "false">,
                          dtre::rule<kind::null_value, "null">>;

using number = dtre::rule<kind::number, R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?)">;

// JSON must be UTF-8. Under (?u) an ill-formed byte matches no class, so it needs no check of its own.
using string = dtre::rule<kind::string, R"re((?u)"([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*")re">;

// The RFC lets a reader ignore a byte-order mark at the start.
using json = dtre::lexer<punctuation, names, number, string, dtre::skip<R"((?u)[ \t\r\n]+|\A\x{FEFF})">>;

bool print_tokens(std::string_view text, const char* name) {
    for (const auto token : json::located_tokens(text)) {
        if (!token) {
            std::fprintf(stderr, "%s:%zu:%zu: no JSON token starts here\n", name, token.line(), token.column());
            return false;
        }
        std::printf("%4zu:%-3zu %c  %.*s\n", token.line(), token.column(), static_cast<char>(token.kind()),
                    static_cast<int>(token.size()), token.data());
    }
    return true;
}

/// The letter of each token, up to a `!` for the first piece that is none.
std::string outline(std::string_view text) {
    std::string letters;
    for (const auto token : json::tokens(text)) {
        if (!token) return letters + '!';
        letters += static_cast<char>(token.kind());
    }
    return letters;
}

constexpr std::string_view sample = R"({"name": "Zoë \"Z\" \u00e9",
 "sizes": [0, -12.5e+3, true, false, null]}
)";

struct check {
    std::string_view text;
    std::string_view outline;
};

constexpr check checks[] = {
    {sample, "{s:s,s:[0,0,t,f,n]}"},
    {"\xEF\xBB\xBF[]\r\n", "[]"},
    {"[\xEF\xBB\xBF]", "[!"},
    {"01", "00"},
    {"1.", "0!"},
    {"+1", "!"},
    {"nul", "!"},
    {R"("\x41")", "!"},
    {R"("\u12")", "!"},
    {"\"tab\there\"", "!"},
    {"\"\xC3(\"", "!"},
    {"\"unclosed", "!"},
};

bool holds(const check& expected) {
    const std::string found = outline(expected.text);
    if (found == expected.outline) return true;
    std::fprintf(stderr, "%s gave %s\n", std::string(expected.text).c_str(), found.c_str());
    return false;
}

} // namespace

int main(int argc, char** argv) {
    if (argc == 1) return print_tokens(sample, "sample") && std::ranges::all_of(checks, holds) ? 0 : 1;
    const auto text = read_file(argv[1]);
    if (!text) return 2;
    return print_tokens(*text, argv[1]) ? 0 : 1;
}
