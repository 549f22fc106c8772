// Prints the names, numbers, strings and operators of Python files, or of a small sample, and the ends of statements.
//
//     python_tokeniser [FILE...]
#include "python_tokens.hpp"
#include "read_file.hpp"

#include <cstdio>
#include <string>
#include <string_view>

namespace {

using python::token;

constexpr const char* sample = R"(def größe(x):  # A comment.
    """Twice "x",
    and a bit."""
    return (2 * x +
            1e-3j)
)";

const char* name_of(token kind) {
    switch (kind) {
    case token::name: return "NAME";
    case token::number: return "NUMBER";
    case token::op: return "OP";
    case token::newline: return "NEWLINE";
    default: return "STRING";
    }
}

void print(const dtre::token<token>& first, std::string_view text) {
    std::string line;
    for (const char c : text) line += c == '\n' ? std::string("\\n") : std::string(1, c);
    std::printf("%zu:%zu %s %s\n", first.line(), first.column(), name_of(first.kind()), line.c_str());
}

bool print_tokens(const char* name, std::string_view source) {
    bool is_sound = true;
    dtre::token<token> first; // Of the latest piece of a statement. A string in triple quotes has several tokens.
    for (const auto next : python::lexer::located_tokens(source)) {
        if (!next) {
            std::fprintf(stderr, "%s:%zu:%zu: %s\n", name, next.line(), next.column(), describe(next.error()).data());
            is_sound = false;
            continue;
        }
        const bool is_blank_line = next.kind() == token::newline && (!first || first.kind() == token::newline);
        if (is_blank_line || next.kind() == token::string_part) continue;
        if (next.kind() != token::string_end) first = next;
        if (next.kind() != token::string_start)
            print(first, source.substr(first.offset(), next.offset() + next.size() - first.offset()));
    }
    return is_sound;
}

} // namespace

int main(int argc, char** argv) {
    bool is_sound = argc > 1 || print_tokens("sample", sample);
    for (int i = 1; i < argc; ++i) {
        const auto source = read_file(argv[i]);
        if (!source) return 2;
        is_sound = print_tokens(argv[i], *source) && is_sound;
    }
    return is_sound ? 0 : 1;
}
