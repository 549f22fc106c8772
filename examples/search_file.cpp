// Searches a text file for a few patterns, and prints the first matches, the count and the throughput of each.
//
//     search_file [FILE]
#include "read_file.hpp"

#include <dtre/match.hpp>

#include <chrono>
#include <cstdio>
#include <string_view>

namespace {

// A small file is searched in microseconds, so the search is repeated until the clock can be trusted.
template <class Search>
    requires requires(Search search_all, std::string_view text) { search_all(text).begin(); }
void report(const char* title, Search search_all, std::string_view text) {
    std::printf("%s\n", title);
    std::size_t count = 0;
    for (auto match : search_all(text))
        if (++count <= 3)
            std::printf("  at %7zu: %.*s\n", match.offset(), static_cast<int>(match.size()), match.view().data());

    using clock = std::chrono::steady_clock;
    const auto start = clock::now();
    std::chrono::duration<double> elapsed{};
    double bytes = 0;
    for (; elapsed.count() < 0.1; elapsed = clock::now() - start) {
        [[maybe_unused]] volatile std::size_t offset = 0; // keeps the optimiser from dropping the search
        for (auto match : search_all(text)) offset = match.offset();
        bytes += static_cast<double>(text.size());
    }
    std::printf("  %zu matches, %.0f MB/s\n\n", count, bytes / elapsed.count() / 1e6);
}

} // namespace

int main(int argc, char** argv) {
    const char* path = argc > 1 ? argv[1] : "/usr/share/common-licenses/GPL-3";
    const auto text = read_file(path);
    if (!text) return 2;
    std::printf("%s, %zu bytes\n\n", path, text->size());

    report("A phrase in any case: (?i)free software", dtre::search_all<"(?i)free software">, *text);
    report("Any of several words: warranty|patent|copyright", dtre::search_all<"warranty|patent|copyright">, *text);
    report(R"(Adverbs: \b[a-z]+ly\b)", dtre::search_all<R"(\b[a-z]+ly\b)">, *text);
    report(R"(Years: \b(?:1[89]|20)\d\d\b)", dtre::search_all<R"(\b(?:1[89]|20)\d\d\b)">, *text);
    report(R"(Long words: \w{14,})", dtre::search_all<R"(\w{14,})">, *text);
}
