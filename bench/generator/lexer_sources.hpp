// Reads the rules of a lexer from its header in examples/, and writes them for re2c and flex.
#pragma once

#include "scanner_syntax.hpp"
#include "support/files.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace lexer_sources {

// The NUL after an input ends the scan, so re2c checks no bounds.
inline constexpr const char* re2c_settings = R"(re2c:define:YYCTYPE = "unsigned char"; re2c:yyfill:enable = 0;
)";

struct rule {
    std::string pattern;
    std::ptrdiff_t kind; // negative for a rule that is skipped
    std::string pushed;
    bool pops;
};

struct mode {
    std::string name;
    std::vector<rule> rules;
};

struct lexer {
    std::vector<mode> modes;
    bool reads_code_points;
};

inline std::string between(const std::string& text, const std::string& open, const std::string& close) {
    const std::size_t start = text.find(open);
    const std::size_t end = start == std::string::npos ? start : text.find(close, start + open.size());
    if (end == std::string::npos) throw std::runtime_error("expected " + open + "..." + close + " in " + text);
    return text.substr(start + open.size(), end - start - open.size());
}

inline std::ptrdiff_t enumerator_value(const std::string& header, const std::string& name) {
    std::string list = between(header, "enum class token {", "}");
    std::erase_if(list, [](char c) { return c == ' ' || c == '\n'; });
    const std::vector<std::string> names = bench::split(list, ',');
    return std::ranges::find(names, name) - names.begin();
}

// A line has one rule, or opens a mode, which may name the one list of rules that stands before the modes.
inline lexer read(const bench::path& file) {
    const std::string header = bench::read_file(file);
    lexer found{{{"only", {}}}, header.find("(?u)") != std::string::npos};
    for (const std::string& line : bench::split(header, '\n')) {
        const auto has = [&](const char* words) { return line.find(words) != std::string::npos; };
        if (has("dtre::mode<"))
            found.modes.push_back({between(line, "in::", ","),
                                   std::ranges::count(line, ',') > 1 ? found.modes[0].rules : std::vector<rule>()});
        if (has("dtre::rule<") || has("dtre::skip<"))
            found.modes.back().rules.push_back(
                {scanner_syntax::from(between(line, "R\"(", ")\""), found.reads_code_points),
                 has("dtre::skip<") ? -1 : enumerator_value(header, between(line, "token::", ",")),
                 has("dtre::push<") ? between(line, "push<in::", ">") : "", has("dtre::pop>")});
    }
    if (found.modes.size() > 1) found.modes.erase(found.modes.begin());
    return found;
}

inline std::string counting(const rule& matched, const std::string& size) {
    return matched.kind < 0 ? "" : "total.add(" + std::to_string(matched.kind) + ", " + size + "); ";
}

// Each mode is a block with a label, which is re2c's fastest form. The stack checks no bounds.
inline std::string for_re2c(const lexer& rules) {
    std::string pop = "switch (stack[--depth]) {";
    for (std::size_t i = 0; i < rules.modes.size(); ++i)
        pop += " case " + std::to_string(i) + ": goto " + rules.modes[i].name + ';';
    std::string out = R"(#include "support/scanners.hpp"
bench::outcome bench::ENTRY(std::string_view text) {
    outcome total;
    const char *YYCURSOR = text.data(), *YYMARKER, *start;
    unsigned char stack[256];
    std::size_t depth = 0;
)";
    for (std::size_t i = 0; i < rules.modes.size(); ++i) {
        out += rules.modes[i].name + ": start = YYCURSOR;\n/*!re2c\n" + re2c_settings;
        if (rules.reads_code_points) out += "re2c:encoding:utf8 = 1;\n";
        for (const rule& matched : rules.modes[i].rules) {
            const std::string next = matched.pops ? pop + " }"
                                     : matched.pushed.empty()
                                         ? "goto " + rules.modes[i].name + ';'
                                         : "stack[depth++] = " + std::to_string(i) + "; goto " + matched.pushed + ';';
            out += matched.pattern + " { " + counting(matched, "YYCURSOR - start") + next + " }\n";
        }
        out += "* { return total; }\n*/\n";
    }
    return out + "}\n";
}

inline std::string for_flex(const lexer& rules) {
    std::string out = R"(%option noyywrap nounput noinput batch never-interactive
%{
#include "support/scanners.hpp"
#define YY_DECL static int scan(bench::outcome& total)
%}
%%
)";
    for (const rule& matched : rules.modes.at(0).rules)
        out += matched.pattern + " { " + counting(matched, "yyleng") + " }\n";
    return out + R"(%%
bench::outcome bench::flex_tokenise(char* text, std::size_t size) {
    outcome total;
    yy_scan_buffer(text, size + 2);
    scan(total);
    yylex_destroy();
    return total;
}
)";
}

} // namespace lexer_sources
