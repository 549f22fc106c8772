// Scans files for secrets, and prints the place of each, the name of its rule, and the rule's first group.
//
//     secret_scanner [RULES FILE...]
//
// Each line of RULES has a name, blanks and a pattern, as in secret_scanner.rules. With no arguments it scans a sample.
// It exits with 1 if it has found a secret in a file, and with 2 if it could not do its work.
#include "read_file.hpp"

#include <dtre/match.hpp>
#include <dtre/regex_set.hpp>

#include <algorithm>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#if !defined(SAMPLE_RULES)
#define SAMPLE_RULES "secret_scanner.rules"
#endif

namespace {

constexpr std::string_view sample = R"(# settings.py
DEBUG = False
DATABASE_URL = "postgres://shop:not-a-real-one@db.example.org/shop"
mail_password = 'only an example'
)";

struct scanner {
    std::vector<std::string> names;
    dtre::regex_set rules;
};

std::optional<scanner> read_rules(const char* path) {
    const auto text = read_file(path);
    if (!text) return std::nullopt;
    scanner made;
    std::vector<std::string_view> patterns;
    std::size_t number = 0;
    for (const std::string_view line : dtre::split<R"(\r?\n)">(*text)) {
        ++number;
        if (dtre::match<R"(\s*(?:#.*)?)">(line)) continue;
        const auto rule = dtre::match<R"((\S+)\s+(\S.*))">(line);
        if (!rule) return std::fprintf(stderr, "%s:%zu: expected a name and a pattern\n", path, number), std::nullopt;
        made.names.emplace_back(rule[1].view());
        patterns.push_back(rule[2].view());
    }
    const auto rules = dtre::regex_set::compile(patterns);
    if (!rules) return std::fprintf(stderr, "%s: %s\n", path, rules.error().what()), std::nullopt;
    made.rules = *rules;
    return made;
}

// The matches come in the order of their starts, so each line is counted once.
bool scan(const scanner& with, const char* path, std::string_view text) {
    bool found = false;
    std::size_t line = 1;
    std::size_t counted = 0;
    with.rules.search_each(text, [&](std::size_t rule, const auto& match) {
        const std::string_view passed = text.substr(counted, match.offset() - counted);
        line += static_cast<std::size_t>(std::count(passed.begin(), passed.end(), '\n'));
        counted = match.offset();
        const std::string_view secret = match[1] ? match[1].view() : match.view();
        std::printf("%s:%zu: %s: %.*s\n", path, line, with.names[rule].c_str(), static_cast<int>(secret.size()),
                    secret.data());
        found = true;
    });
    return found;
}

} // namespace

int main(int argc, char** argv) {
    if (argc == 2) return std::fputs("usage: secret_scanner [RULES FILE...]\n", stderr), 2;
    const std::optional<scanner> rules = read_rules(argc > 1 ? argv[1] : SAMPLE_RULES);
    if (!rules) return 2;
    if (argc == 1) return scan(*rules, "sample", sample), 0;
    int status = 0;
    for (int i = 2; i < argc; ++i) {
        const auto text = read_file(argv[i]);
        status = std::max(status, !text ? 2 : scan(*rules, argv[i], *text) ? 1 : 0);
    }
    return status;
}
