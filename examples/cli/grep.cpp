// `dtre grep`: selects lines with a run-time pattern, and prints them as grep's options ask.
//
// Each option, and each pair, is tested against GNU grep. There is no recursion and no context, and these differ:
//
// - Patterns are read under (?Enu). So only named groups can be called, and no option such as (*UTF) may lead.
// - A pattern prefers its first alternative, as with -P. Among several patterns, -o prints the longest of the matches
//   that start first. That can take time quadratic in the length of a line, if long matches keep being overlapped.
// - With --max-cost, -o prints what `fuzzy_regex::search_all` finds.
// - No file is taken to be binary, and -m does not leave the standard input just after the last line selected.
// - Text is not normalised, and the output is UTF-8 with LF. line_reader.hpp says what the input may be. Ill-formed
// UTF-8
//   is printed unchanged, and matched by no class.
#include "commands.hpp"
#include "grep_patterns.hpp"
#include "line_reader.hpp"

#include <dtre/match.hpp>

#include <sys/stat.h>
#include <unistd.h>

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

/// Whether `path`, or for - the standard input, is the regular file that the output goes to.
bool is_the_output(const std::string& path) {
    struct stat in{};
    struct stat out{};
    return (path == "-" ? fstat(STDIN_FILENO, &in) : stat(path.c_str(), &in)) == 0 && fstat(STDOUT_FILENO, &out) == 0 &&
           S_ISREG(out.st_mode) && in.st_dev == out.st_dev && in.st_ino == out.st_ino;
}

bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

/// GNU grep does not open the files if it is plain that no line can be selected, unless it has to list them.
bool is_hopeless(const grep_request& request) {
    const bool all_match = !request.whole_lines && !request.whole_words &&
                           std::ranges::all_of(request.patterns, [](const std::string& list) { return list.empty(); });
    return (request.max_count == 0 || (request.invert && all_match)) &&
           (request.quiet || request.list != listing::others);
}

class searcher {
public:
    explicit searcher(const grep_request& request) : request_(request), patterns_(request) {}

    /// Whether a line was selected. Throws if the file cannot be read.
    [[nodiscard]] bool search_file(const std::string& path) const {
        // Each line that was printed would be read and printed again, until the disk is full.
        if (!one_is_enough() && !request_.count && request_.max_count > 1 && is_the_output(path))
            throw std::runtime_error("input file is also the output");
        if (path == "-") return search(std::cin, "(standard input)");
        if (std::error_code unknown; std::filesystem::is_directory(path, unknown)) {
            summarise(path, 0);
            throw std::runtime_error("Is a directory");
        }
        std::ifstream file(path, std::ios::binary);
        if (!file) throw std::runtime_error(std::generic_category().message(errno));
        return search(file, path);
    }

private:
    const grep_request& request_;
    grep_patterns patterns_;

    [[nodiscard]] bool one_is_enough() const { return request_.quiet || request_.list != listing::none; }

    [[nodiscard]] std::string prefix_for(const std::string& name) const {
        const bool named =
            request_.names == naming::for_several ? request_.files.size() > 1 : request_.names == naming::always;
        return named ? name + ':' : "";
    }

    [[nodiscard]] bool search(std::istream& in, const std::string& name) const {
        const std::size_t selected = select_lines(in, name, prefix_for(name));
        summarise(name, selected);
        return selected != 0;
    }

    void summarise(const std::string& name, std::size_t selected) const {
        if (!request_.quiet && request_.list == (selected != 0 ? listing::matching : listing::others))
            std::cout << name << '\n';
        if (request_.count && !one_is_enough()) std::cout << prefix_for(name) << selected << '\n';
    }

    [[nodiscard]] std::size_t select_lines(std::istream& in, const std::string& name, const std::string& prefix) const {
        line_reader lines(in, request_.bytes);
        std::string line;
        std::size_t selected = 0;
        // In a legacy code page, a pattern's accented letters would be missed with no sign of why.
        bool watching = !request_.bytes && !request_.no_messages && !std::ranges::all_of(request_.patterns, is_ascii);
        for (std::size_t number = 1; selected < request_.max_count && std::cout && lines.next(line); ++number) {
            if (watching) watching = check_encoding(line, name, number);
            if (patterns_.occur_in(line) == request_.invert) continue;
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
        patterns_.for_each_match(line, [&](std::string_view match) { std::cout << prefix << match << '\n'; });
    }
};

} // namespace

exit_code grep(const grep_request& request) {
    const searcher files(request);
    if (is_hopeless(request)) return no;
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
