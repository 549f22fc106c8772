// Every engine, cache size and vector width gives the same answers, and so does a searcher. The first line is the
// pattern, and the rest is the text. The reference is the Pike VM with no vector code.
#include "fuzz.hpp"

#include <dtre/regex.hpp>
#include <dtre/regex_searcher.hpp>
#include <helpers/answers.hpp>
#include <helpers/cached_regex.hpp>
#include <helpers/chunked.hpp>
#include <helpers/engines.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace dtre::detail;

/// A large pattern is slow on any engine, which would starve the search for a wrong answer.
bool is_worth_running(std::string_view text) {
    const parsed_pattern<on_heap> pattern = read_patterns(&text, 1, letter_kind::bytes, pattern_use::captures);
    return pattern.problem.code == dtre::errc::none && pattern.size().positions <= 300;
}

/// Prefilters wake only for texts of several vectors. Gaps of several lengths put the pieces at many alignments.
std::string lengthened(std::string_view piece) {
    std::string text;
    for (std::size_t gap = 67 + piece.size() % 64; text.size() < 300; gap /= 2)
        text.append(gap, ' ').append(piece) += '\n';
    return text.append(piece);
}

/// The text is copied to a block of its exact size, so that AddressSanitizer sees a read on either side.
testing::answers answers_at(simd::level width, const dtre::regex& engine, std::string_view text) {
    simd::current = width;
    const std::vector<char> exact(text.begin(), text.end());
    return testing::answers_of(engine, exact);
}

/// With \K, a match does not show where it began.
void check_consistency(const testing::answers& given, bool restarts) {
    fuzz::require(given.contains == (given.search != "none"), "contains agrees with search");
    fuzz::require(given.contains ? given.all.starts_with(given.search + ';') : given.all.empty(),
                  "search_all begins with what search finds");
    fuzz::require(restarts || given.starts_with == (given.search.starts_with("0,") ? given.search : "none"),
                  "starts_with is a search that succeeds at 0");
    fuzz::require(given.match == "none" || given.starts_with != "none", "a whole match is a match at the start");
}

void compare_chunks(dtre::regex_searcher searcher, std::string_view text, const std::string& expected) {
    for (const std::size_t step : {std::size_t{1}, 2 + text.size() % 7, 20 + text.size() % 100})
        fuzz::require_equal(testing::show_chunked(searcher, text, testing::every(step, text), step % 4 == 0), expected,
                            "chunks of " + std::to_string(step));
}

/// A searcher refuses some groups under & and ~, and a set refuses \G.
void compare_searchers(const dtre::regex& engine, std::string_view text, const std::string& expected) {
    try {
        compare_chunks(dtre::regex_searcher(engine), text, expected);
        if (const auto rules = dtre::regex_set::compile({engine.pattern(), "(*F)"}))
            compare_chunks(dtre::regex_searcher(*rules), text, expected);
    } catch (const dtre::error& problem) {
        fuzz::require(problem.code() == dtre::errc::not_in_chunks, "a searcher is refused by name");
    }
}

void compare_engines(std::string_view pattern, std::string_view text) {
    const dtre::regex reference = testing::by_pike_vm(pattern);
    const testing::answers expected = answers_at(simd::level::portable, reference, text);
    check_consistency(expected, pattern.find("\\K") != std::string_view::npos);
    const simd::level widest = simd::best_level();
    for (const auto& [name, engine] : testing::engines_for(pattern))
        fuzz::require_equal(answers_at(widest, engine, text), expected, name);
    if (const auto cached = testing::cached_regex(pattern))
        fuzz::require_equal(cached->answers_for(text), expected, "static cache");
    const dtre::regex planned(pattern);
    compare_searchers(planned, text, expected.all);
    for (int width = 0; width < static_cast<int>(widest); ++width)
        fuzz::require_equal(answers_at(static_cast<simd::level>(width), planned, text), expected,
                            "vector level " + std::to_string(width));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string_view text = fuzz::as_text(data, size);
    const std::string_view pattern = fuzz::take_line(text);
    if (!is_worth_running(pattern)) return -1; // Keeps it out of the corpus.
    compare_engines(pattern, text);
    compare_engines(pattern, lengthened(text));
    return 0;
}
