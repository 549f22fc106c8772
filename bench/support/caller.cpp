// A program that uses `dtre::regex` and the compiled library, for debug.cpp to time at two levels of optimisation:
//
//     caller all|lines PATTERN FILE
//
// It goes through the file, and writes the least time that this took and what it found to FILE.result.
#include "support/files.hpp"

#include <dtre/regex.hpp>

#include <algorithm>
#include <chrono>

namespace {

std::size_t all_matches(const dtre::regex& regex, const std::string& text) {
    std::size_t total = 0;
    for (const auto& match : regex.search_all(text)) total += match.size();
    return total;
}

// The loop is over pointers, so that it costs little by itself.
std::size_t first_of_each(const dtre::regex& regex, const std::string_view* line, const std::string_view* end) {
    std::size_t total = 0;
    for (; line != end; ++line) total += regex.search(*line).size();
    return total;
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    const bool by_lines = std::string_view(argv[1]) == "lines";
    const dtre::regex regex(argv[2]);
    const std::string text = bench::read_file(argv[3]);
    const std::vector<std::string> stored = bench::split(text, '\n');
    const std::vector<std::string_view> lines(stored.begin(), stored.end());

    std::chrono::steady_clock::duration least = std::chrono::hours(1);
    std::size_t total = 0;
    for (int round = 0; round < 30; ++round) {
        const auto start = std::chrono::steady_clock::now();
        total = by_lines ? first_of_each(regex, lines.data(), lines.data() + lines.size()) : all_matches(regex, text);
        least = std::min(least, std::chrono::steady_clock::now() - start);
    }
    bench::write_file(std::string(argv[3]) + ".result",
                      std::to_string(std::chrono::nanoseconds(least).count()) + ' ' + std::to_string(total));
}
