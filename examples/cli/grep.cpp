// `dtre grep`: selects lines with a run-time pattern, and prints them as grep's options ask.
#include "commands.hpp"
#include "line_reader.hpp"

#include <dtre/regex.hpp>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace cli {
namespace {

/// A pattern is tried alone, so that a fault is shown in what the user typed and `a)(b` cannot pass by being wrapped.
std::string checked_branch(const std::string& flags, const std::string& pattern) {
    if (const auto alone = dtre::regex::compile(flags + pattern); !alone) {
        const dtre::error problem = alone.error();
        throw dtre::error(problem.code(), problem.offset() - std::min(problem.offset(), flags.size()), pattern);
    }
    // The pattern may end inside \Q or inside a comment of (?x). This closes both, and is nothing otherwise.
    return "(?:" + pattern + "\\E(?x)\n)";
}

dtre::regex compile(const grep_request& request) {
    const std::string flags = std::string("(?En") + (request.bytes ? "" : "u") + (request.ignore_case ? "i)" : ")");
    std::string any;
    for (const std::string& pattern : request.patterns)
        any +=
            (any.empty() ? "" : "|") + checked_branch(flags, request.fixed_strings ? dtre::escape(pattern) : pattern);
    if (request.whole_lines) return dtre::regex(flags + "\\A(?:" + any + ")\\z");
    return dtre::regex(request.whole_words ? flags + "(?<!\\w)(?:" + any + ")(?!\\w)" : flags + any);
}

bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

class searcher {
public:
    explicit searcher(const grep_request& request) : request_(request), pattern_(compile(request)) {}

    /// Whether a line was selected. Throws if the file cannot be read.
    [[nodiscard]] bool search_file(const std::string& path) const {
        if (path == "-") return search(std::cin, "(standard input)");
        if (std::error_code unknown; std::filesystem::is_directory(path, unknown))
            throw std::runtime_error("Is a directory");
        std::ifstream file(path, std::ios::binary);
        if (!file) throw std::runtime_error(std::generic_category().message(errno));
        return search(file, path);
    }

private:
    const grep_request& request_;
    dtre::regex pattern_;

    [[nodiscard]] bool one_is_enough() const {
        return request_.quiet || request_.list_matching || request_.list_others;
    }

    [[nodiscard]] bool search(std::istream& in, const std::string& name) const {
        const bool named = !request_.without_names && (request_.with_names || request_.files.size() > 1);
        const std::string prefix = named ? name + ':' : "";
        const std::size_t selected = select_lines(in, name, prefix);
        if (!request_.quiet && (selected != 0 ? request_.list_matching : request_.list_others))
            std::cout << name << '\n';
        if (request_.count && !one_is_enough()) std::cout << prefix << selected << '\n';
        return selected != 0;
    }

    [[nodiscard]] std::size_t select_lines(std::istream& in, const std::string& name, const std::string& prefix) const {
        line_reader lines(in, request_.bytes);
        std::string line;
        std::size_t selected = 0;
        // In a legacy code page, a pattern's accented letters would be missed with no sign of why.
        bool watching = !request_.bytes && !request_.no_messages && !std::ranges::all_of(request_.patterns, is_ascii);
        for (std::size_t number = 1; selected < request_.max_count && std::cout && lines.next(line); ++number) {
            if (watching) watching = check_encoding(line, name, number);
            if (pattern_.contains(line) == request_.invert) continue;
            ++selected;
            if (one_is_enough()) break;
            if (!request_.count) print(request_.line_numbers ? prefix + std::to_string(number) + ':' : prefix, line);
        }
        return selected;
    }

    static bool check_encoding(std::string_view line, const std::string& name, std::size_t number) {
        if (dtre::match<"(?su).*">(line)) return true;
        std::cerr << "dtre: " << name << ':' << number
                  << ": warning: not UTF-8, so matches may be missed; convert it with iconv\n";
        return false;
    }

    void print(const std::string& prefix, std::string_view line) const {
        if (!request_.only_matching) {
            std::cout << prefix << line << '\n';
            return;
        }
        for (const auto& match : pattern_.search_all(line))
            if (match.size() != 0) std::cout << prefix << match.view() << '\n';
    }
};

} // namespace

exit_code grep(const grep_request& request) {
    const searcher files(request);
    bool found = false;
    bool failed = false;
    for (const std::string& path : request.files.empty() ? std::vector<std::string>{"-"} : request.files) {
        try {
            found = files.search_file(path) || found;
        } catch (const std::runtime_error& problem) {
            if (!request.no_messages) std::cerr << "dtre: " << path << ": " << problem.what() << '\n';
            failed = true;
        }
        if (found && request.quiet) return yes;
    }
    return failed ? trouble : found ? yes : no;
}

} // namespace cli
