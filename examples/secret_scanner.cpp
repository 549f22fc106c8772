// Scans files for secrets, and prints the place of each, the name of its rule, and the rule's first group.
//
//     secret_scanner [RULES [FILE...]]
//
// Each line of RULES has a name, blanks and a pattern, as in secret_scanner.rules. With no FILE, or for `-`, it scans
// the standard input, and with no arguments a sample. The text passes through in blocks, so it may be of any size. It
// exits with 1 if it has found a secret in a file, and with 2 if it could not do its work.
#include "read_file.hpp"

#include <dtre/match.hpp>
#include <dtre/regex_searcher.hpp>
#include <dtre/regex_set.hpp>

#include <algorithm>
#include <cstdio>
#include <deque>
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

constexpr std::size_t longest_secret = 1 << 20;

// Scans one text, block by block.
class scan {
public:
    scan(const scanner& with, const char* path)
        : names_(with.names), path_(path), searcher_(with.rules, {longest_secret}) {}

    bool take(std::string_view block) {
        for (; !line_ends_.empty() && line_ends_.front() + longest_secret < size_; line_ends_.pop_front())
            ++past_lines_;
        for (std::size_t end = block.find('\n'); end != std::string_view::npos; end = block.find('\n', end + 1))
            line_ends_.push_back(size_ + end);
        size_ += block.size();
        return searcher_.feed(block, [this](std::size_t rule, const auto& match) { print(rule, match); });
    }

    // Returns the exit status.
    int finish() {
        if (searcher_.finish([this](std::size_t rule, const auto& match) { print(rule, match); }))
            return found_ ? 1 : 0;
        std::fprintf(stderr, "%s:%zu: a rule is still undecided after %zu bytes\n", path_,
                     line_of(static_cast<std::size_t>(searcher_.overflow_offset())), longest_secret);
        return 2;
    }

private:
    const std::vector<std::string>& names_;
    const char* path_;
    dtre::regex_searcher searcher_;
    std::deque<std::size_t> line_ends_; // As far back as a match can still start.
    std::size_t past_lines_ = 0;
    std::size_t size_ = 0;
    bool found_ = false;

    [[nodiscard]] std::size_t line_of(std::size_t offset) const {
        return past_lines_ + 1 +
               static_cast<std::size_t>(std::ranges::lower_bound(line_ends_, offset) - line_ends_.begin());
    }

    void print(std::size_t rule, const dtre::regex_result<>& match) {
        const std::string_view secret = match[1] ? match[1].view() : match.view();
        std::printf("%s:%zu: %s: %.*s\n", path_, line_of(match.offset()), names_[rule].c_str(),
                    static_cast<int>(secret.size()), secret.data());
        found_ = true;
    }
};

int scan_file(const scanner& with, const char* path) {
    std::FILE* const file = path == std::string_view("-") ? stdin : std::fopen(path, "rb");
    if (file == nullptr) return std::perror(path), 2;
    scan text(with, path);
    char block[1 << 16];
    while (!std::feof(file) && !std::ferror(file) && text.take({block, std::fread(block, 1, sizeof block, file)})) {
    }
    const int status = std::ferror(file) ? (std::perror(path), 2) : text.finish();
    if (file != stdin) std::fclose(file);
    return status;
}

} // namespace

int main(int argc, char** argv) {
    const std::optional<scanner> rules = read_rules(argc > 1 ? argv[1] : SAMPLE_RULES);
    if (!rules) return 2;
    if (argc == 1) {
        scan text(*rules, "sample");
        text.take(sample);
        return text.finish(), 0;
    }
    int status = argc == 2 ? scan_file(*rules, "-") : 0;
    for (int i = 2; i < argc; ++i) status = std::max(status, scan_file(*rules, argv[i]));
    return std::fflush(stdout) != 0 || std::ferror(stdout) ? (std::perror("standard output"), 2) : status;
}
