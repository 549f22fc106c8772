// When a searcher reports, what it holds, and how it fails.
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/chunked.hpp"
#include "helpers/repeated.hpp"

#include <dtre/searcher.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

using namespace testing;
using dtre::errc;

namespace {

using pairs = dtre::searcher<R"((\w+)=(?<value>\d+))", 16>;

constexpr int sum_in_the_compiler() {
    pairs searcher;
    int sum = 0;
    const auto add = [&](const pairs::result& match) { sum += match.get<"value">().to_number().value_or(-100); };
    const std::array bytes{std::byte{' '}, std::byte{'c'}, std::byte{'='}};
    searcher.feed("a=1 bb=2", add);
    searcher.feed('3', add);
    searcher.feed(bytes, add);
    searcher.feed("400", add);
    return searcher.finish(add) ? sum : 0;
}

static_assert(sum_in_the_compiler() == 424);
static_assert(std::is_trivially_copyable_v<pairs>);

constexpr auto ignore = [](const auto& /*match*/) {};

/// The text, with a `|` wherever a match was reported when it was fed byte by byte, and a `$` for `finish`.
template <class Pattern>
std::string show_reports(const Pattern& pattern, std::string_view text) {
    dtre::regex_searcher searcher(pattern);
    std::string shown;
    const auto mark = [&](const auto& /*match*/) { shown += '|'; };
    for (const char byte : text) {
        shown += byte;
        searcher.feed(byte, mark);
    }
    shown += '$';
    searcher.finish(mark);
    return shown;
}

std::string when(std::string_view pattern, std::string_view text) { return show_reports(dtre::regex(pattern), text); }

template <class Call>
dtre::error error_of(Call call) {
    try {
        call();
    } catch (const dtre::error& problem) {
        return problem;
    }
    return dtre::error(errc::none);
}

template <class Replacement>
std::string replaced(std::string_view pattern, const std::string& text, const Replacement& with) {
    std::istringstream in(text);
    std::ostringstream out;
    dtre::replace_stream(dtre::regex(pattern), in, out, with);
    return out.str();
}

/// Gives one byte at a time, and never says that it has more. At the end it may fail.
class slow_input : public std::streambuf {
public:
    std::string text;
    bool fails = false;
    std::ostringstream out;
    std::string seen; ///< What had been written when the second line was asked for.

protected:
    int_type underflow() override {
        if (next_ == text.find('\n') + 1) seen = out.str();
        if (next_ == text.size() && fails) throw std::runtime_error("unplugged");
        return next_ < text.size() ? traits_type::to_int_type(text[next_]) : traits_type::eof();
    }

    int_type uflow() override {
        const int_type byte = underflow();
        next_ += byte != traits_type::eof() ? 1U : 0U;
        return byte;
    }

private:
    std::size_t next_ = 0;
};

} // namespace

TEST_CASE("a match is reported by the feed that makes it certain") {
    CHECK(when("OK", "OKOK") == "OK|OK|$");
    CHECK(when(R"(\d+)", "12 3") == "12 |3$|");
    CHECK(when(R"(\d{2})", "123") == "12|3$");
    CHECK(when(R"(ab\b)", "ab ab") == "ab |ab$|");
    CHECK(when("a$", "a\n") == "a\n$");
    CHECK(when("abc|a", "abd") == "abd|$");
    CHECK(when("a|abc", "abc") == "a|bc$");
    CHECK(when("(?s)<.*?>", "<a><b") == "<a>|<b$");
    CHECK(when("a(?=bc)", "abc") == "abc|$");
    CHECK(when("a(?!bc)", "abd") == "abd|$");
    CHECK(when(R"((?=(\w+))a)", "abc d") == "abc |d$");
    CHECK(when("(?s)(?=(.*?c))a", "abcd") == "abc|d$");
    CHECK(when(R"(key=\K)", "key=1") == "key=|1$");
    CHECK(when(R"(\Ga)", "aaba") == "a|a|ba$");
    CHECK(when("(?u)é", "éa") == "é|a$");
    CHECK(when(R"((?E)/\*~((?s).*\*/.*)\*/)", "/*a*/b") == "/*a*/|b$");
    CHECK(show_reports(dtre::regex_set{"a.*z", "b"}, "ab\n") == "ab|\n$");
}

TEST_CASE("a chunk is searched where it lies") {
    const std::string first = repeated("x", 5000) + " a=1 b";
    const std::string second = "=2" + repeated(" ", 5000) + "c=3;";
    pairs searcher;
    std::vector<const char*> places;
    const auto note = [&](const auto& match) { places.push_back(match.data()); };
    REQUIRE((searcher.feed(first, note) && searcher.feed(second, note)));
    REQUIRE(places.size() == 3);
    CHECK(places[0] == first.data() + 5001);
    CHECK(places[2] == second.data() + 5002);
}

TEMPLATE_TEST_CASE("passing the limit is reported with its offset, and stops a searcher", "", pairs, dtre::regex,
                   dtre::regex_set) {
    auto searcher = [] {
        if constexpr (std::is_same_v<TestType, pairs>)
            return pairs();
        else
            return dtre::regex_searcher(TestType{R"((\w+)=(\d+))"}, {.max_held = 16});
    }();
    const std::string fits = "a=1, " + repeated("b", 14) + "=2";
    const std::string too_long = "a=1, " + repeated("b", 30) + "=2 c=3 ";
    for (std::size_t step = 1; step < 16; ++step) {
        CAPTURE(step);
        CHECK(show_chunked(searcher, fits, every(step, fits), step % 2 == 0) == "0,3 0,1 2,3;5,21 5,19 20,21;");
        std::string passed;
        const auto copy = [&](std::string_view text) { passed += text; };
        CHECK_FALSE(feed_all(searcher, too_long, every(step, too_long), copy, copy));
        CHECK_FALSE(searcher.feed(" d=4 ", copy, copy));
        CHECK_FALSE(searcher.finish(copy, copy));
        CHECK(searcher.overflow_offset() == 5);
        CHECK(passed == "a=1, ");
    }
}

TEST_CASE("text that only may be undecided does not count against the limit") {
    const std::string text = repeated("ab", 3000) + "key=1";
    for (const char* pattern : {R"(key=\w*)", R"("[^"]*"|key=1)", "^a.{0,5}z|key=1", R"(\Gb\w+|key=1)"}) {
        dtre::regex_searcher searcher(dtre::regex(pattern), {.max_held = 8});
        CHECK(show_chunked(searcher, text, every(700, text), false) == "6000,6005;");
    }
}

TEST_CASE("a searcher takes nothing after the end, or after a callback has thrown, until it is reset") {
    pairs searcher;
    CHECK((searcher.finish(ignore) && searcher.finish(ignore)));
    CHECK_FALSE(searcher.feed("a=1 ", ignore));
    searcher.reset();
    CHECK_THROWS(searcher.feed("a=1 b=2 ", [](const auto& /*match*/) { throw std::runtime_error("no"); }));
    CHECK_FALSE(searcher.feed("c=3 ", ignore));
    CHECK(show_chunked(searcher, "a=1", {1}, false) == "0,3 0,1 2,3;");
}

TEST_CASE("a copy of a searcher goes on by itself, and both outlive their pattern") {
    const auto pattern = R"((?<key>\w+)=\d+)";
    for (dtre::regex_searcher searcher :
         {dtre::regex_searcher(dtre::regex(pattern)), dtre::regex_searcher(dtre::regex_set{"x", pattern})}) {
        std::string found;
        const auto note = [&](std::size_t /*rule*/, const auto& match) { (found += match["key"].view()) += ' '; };
        for (const char byte : std::string_view("- na")) searcher.feed(byte, note);
        dtre::regex_searcher copy = searcher;
        searcher.feed("me=1;", note);
        copy.feed("p=2;", note);
        CHECK(found == "name nap ");
    }
    dtre::regex_searcher nothing{dtre::regex_set()};
    CHECK(show_chunked(nothing, "abc", {1}, true).empty());
}

TEST_CASE("groups in lookarounds get all the text that they need") {
    for (const auto& [pattern, text] : {std::pair{R"((?=(\w*))a)", "abc ab"},
                                        {"(?=(a)(?=bc)|(a))a", "abcabd"},
                                        {"(?<=(?:(a)(?=bcd)|a))b", "abcdabce"},
                                        {R"((?u)(?<=(é中))\b)", "aé中 é中a"}}) {
        const dtre::regex whole(pattern);
        dtre::regex_searcher searcher(whole);
        CHECK(show_chunked(searcher, text, every(1, text), false) == show_all(whole, text));
    }
}

TEST_CASE("a pattern that nests up to the limits can be searched for in chunks") {
    const dtre::regex deep(repeated("(?:x[^y]*|a", 200) + repeated(")b?", 200) + 'z');
    const std::string text = "aaxz y xbbbz";
    dtre::regex_searcher searcher(deep);
    CHECK(show_chunked(searcher, repeated(text, 30), {7, 200}, false) == show_all(deep, repeated(text, 30)));
}

TEST_CASE("a searcher refuses a lookbehind that needs text which is gone") {
    const char* const pattern = GENERATE("(?<=a.*)b", "(?<=(a*))b", R"((?<=\G..))");
    CHECK(error_of([&] { return dtre::regex_searcher(dtre::regex(pattern)); }).code() == errc::not_in_chunks);
    CHECK_NOTHROW(dtre::regex_searcher(dtre::regex(R"((?<=\w+=)b|(?<!\G)a)")));
}

TEST_CASE("what a searcher cannot do is refused by name") {
    const auto pattern = "(?E)(?:(a)(?=bc)|a)&a";
    CHECK(error_of([&] { return dtre::regex_searcher(dtre::regex(pattern)); }).code() == errc::not_in_chunks);
    const dtre::error problem = error_of([&] { return dtre::regex_searcher(dtre::regex_set{"a", pattern}); });
    CHECK(problem.code() == errc::not_in_chunks);
    CHECK(std::string_view(problem.what()).ends_with("pattern 1"));
}

TEST_CASE("replace_stream gives what replace does") {
    CHECK(replaced(R"((\w+)@(?<host>\w+))", "to a@b, c@d", "[${host} $1]") == "to [b a], [d c]");
    CHECK(replaced("b*", "abc", "-") == "-a--c-");
    CHECK(replaced("x", "", "-").empty());
    CHECK(replaced(R"(\d+)", repeated("12345 ", 40'000), [](const auto& match) { return match.view()[4]; }) ==
          repeated("5 ", 40'000));
    CHECK(error_of([] { replaced("a", "b", "$2"); }).code() == errc::no_such_group);
}

TEST_CASE("replace_stream writes each line before it waits for the next") {
    slow_input source;
    source.text = "pin 1234\n\npin 99";
    std::istream in(&source);
    CHECK(dtre::replace_stream(dtre::regex(R"(\d+)"), in, source.out, "#") == 2);
    CHECK(source.seen == "pin #\n");
    CHECK(source.out.str() == "pin #\n\npin #");
}

TEST_CASE("replace_stream fails if a read or a write does, or if it would hold too much") {
    const dtre::regex digits(R"(\d+)");
    slow_input source;
    source.text = "a 1\nb 2";
    source.fails = true;
    std::istream broken(&source);
    CHECK(error_of([&] { dtre::replace_stream(digits, broken, source.out, "#"); }).code() == errc::read_failed);
    CHECK(source.out.str().starts_with("a #\n"));
    CHECK(source.out.str().find('2') == std::string::npos);

    std::ifstream missing("no such folder/file");
    std::ostringstream out;
    CHECK(error_of([&] { dtre::replace_stream(digits, missing, out, "#"); }).code() == errc::read_failed);

    std::istringstream in("1 a");
    std::ofstream closed;
    CHECK(error_of([&] { dtre::replace_stream(digits, in, closed, "#"); }).code() == errc::write_failed);

    std::istringstream endless("pin " + repeated("1", 200'000));
    const dtre::error problem = error_of([&] { dtre::replace_stream(digits, endless, out, "#", {.max_held = 100}); });
    CHECK(problem.code() == errc::held_limit);
    CHECK(problem.offset() == 4);
    CHECK(out.str() == "pin ");
}

#if defined(__linux__)
TEST_CASE("replace_stream does not take a failure of the standard input for its end") {
    REQUIRE(std::freopen(".", "r", stdin) != nullptr); // A folder can be opened, but not read.
    std::ostringstream out;
    CHECK(error_of([&] { dtre::replace_stream(dtre::regex("a"), std::cin, out, "#"); }).code() == errc::read_failed);
}
#endif
