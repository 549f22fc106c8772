// Prints the tokens of a C file, or of a small sample, leaving out the comments.
//
//     c_tokeniser [FILE]
#include "c_tokens.hpp"
#include "read_file.hpp"

#include <cstdio>
#include <string_view>

namespace {

constexpr const char* sample = R"(/* Greets, **politely**. */
static int iffy = 0x1Fu;
int main(void) { if (iffy >>= 1) return puts("say \"hi\"") < 1.5e3; } // done
)";

const char* describe(c::token kind) {
    using enum c::token;
    if (kind < identifier) return "keyword";
    if (kind == identifier) return "identifier";
    if (kind <= string) return "literal";
    return kind == stray ? "stray" : "punctuator";
}

} // namespace

int main(int argc, char** argv) {
    const auto source = argc > 1 ? read_file(argv[1]) : sample;
    if (!source) return 2;
    for (auto token : c::lexer::tokens(*source)) {
        if (token.kind() == c::token::block_comment || token.kind() == c::token::line_comment) continue;
        const std::string_view text = token.view();
        std::printf("%6zu  %-10s  %.*s\n", token.offset(), describe(token.kind()), static_cast<int>(text.size()),
                    text.data());
    }
}
