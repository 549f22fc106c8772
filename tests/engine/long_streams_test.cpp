// Searchers on streams that are far longer than their memory, and on hostile ones that come byte by byte. As for the
// other hard input, anything quadratic would run into the test's time-out.
#include "engine/allocations.hpp"
#include "helpers/catch.hpp"
#include "helpers/repeated.hpp"

#include <dtre/searcher.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

using namespace testing;

namespace {

/// A match lies across each cut. Returns how many had the right offsets and groups.
template <class Searcher>
std::uint64_t pass_mebibytes(Searcher& searcher, std::uint64_t count) {
    constexpr std::size_t size = 1 << 20;
    const std::string chunk = "y=42;" + std::string(size - 7, '.') + "ke";
    std::uint64_t right = 0;
    const auto check = [&](const auto& match) {
        const std::uint64_t cut = (right + 1) * size;
        right += match.offset() == cut - 2 && match[1].offset() == cut + 2 && match[1] == "42" ? 1U : 0U;
    };
    for (std::uint64_t i = 0; i < count; ++i) searcher.feed(chunk, check);
    return searcher.finish(check) ? right : 0;
}

template <class Pattern>
std::size_t count_in_pieces(const Pattern& pattern, std::string_view text, std::size_t step) {
    dtre::regex_searcher searcher(pattern);
    std::size_t count = 0;
    const auto add = [&](const auto& /*match*/) { ++count; };
    for (std::size_t fed = 0; fed < text.size(); fed += step) searcher.feed(text.substr(fed, step), add);
    return searcher.finish(add) ? count : 0;
}

} // namespace

TEST_CASE("5 GiB pass through a searcher with the right offsets, in bounded memory") {
    if constexpr (sizeof(std::size_t) < 8) return;
    const heap_cap cap(std::size_t{64} << 20);
    dtre::regex_searcher searcher(dtre::regex(R"(\bkey=(\d+);)"));
    CHECK(pass_mebibytes(searcher, 5 << 10) == (5 << 10) - 1);
}

TEST_CASE("a searcher that holds all that it may stays within that memory") {
    const heap_cap cap(std::size_t{64} << 20);
    dtre::regex_searcher searcher(dtre::regex(R"("[^"]*")"));
    const std::string chunk(100'000, 'a');
    const auto fail = [](const auto& /*match*/) { FAIL("there is no match"); };
    std::size_t fed = 0;
    for (searcher.feed("..\"", fail); searcher.feed(chunk, fail);) fed += chunk.size();
    CHECK(fed == 16'700'000);
    CHECK(searcher.overflow_offset() == 2);
}

TEST_CASE("a searcher for a compile-time pattern takes no heap") {
    dtre::searcher<R"(\bkey=(\d+);)"> searcher;
    const std::size_t before = heap.calls;
    int count = 0;
    for (const char* chunk : {"a ke", "y=1", "2; key=3;"})
        searcher.feed(chunk, [&](const auto& /*match*/) { ++count; });
    const std::size_t calls = heap.calls - before;
    CHECK(calls == 0);
    CHECK(count == 2);
}

TEST_CASE("a searcher is linear, however long its matches stay undecided") {
    constexpr std::size_t count = 150'000;
    for (const std::size_t step : {std::size_t{1}, std::size_t{1000}}) {
        const auto matches = [&](const char* pattern, const std::string& text) {
            return count_in_pieces(dtre::regex(pattern), text, step);
        };
        CHECK(matches(R"("[^"]*")", '"' + repeated("ab", count) + '"') == 1);
        CHECK(matches(".*[^A-Z\n]|[A-Z]", repeated("A", count) + "\nAB") == count + 2);
        CHECK(matches("a(?=.*c)", repeated("ab", count) + "ca") == count);
        CHECK(matches("x.*z|a(?=bc)", repeated("xabc", count) + "\nx") == count);
        CHECK(matches("a.*?(?=bb.*c)|x.*y", repeated("abb", count) + "xc") == count);
        CHECK(count_in_pieces(dtre::regex_set{"a", "<[^>]*>"}, '<' + repeated("a", count) + '>', step) == count + 1);
    }
}
