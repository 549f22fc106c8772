// Hostile patterns and texts, under a cap on memory and on a small stack. The cap on time is the test's time-out: the
// sizes here are such that anything quadratic would take hours.
#include "engine/allocations.hpp"
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/random.hpp"

#include <dtre/lazy/pattern.hpp>
#include <dtre/lexer.hpp>
#include <dtre/regex.hpp>
#include <dtre/regex_set.hpp>

#include <pthread.h>

#include <algorithm>
#include <functional>
#include <iterator>

using namespace testing;
using dtre::errc;

namespace {

std::string times(std::size_t count, std::string_view piece) {
    std::string text;
    while (count-- > 0) text += piece;
    return text;
}

std::string nested(std::size_t depth, std::string_view open, std::string_view core, std::string_view close) {
    return times(depth, open) + std::string(core) + times(depth, close);
}

#if defined(__OPTIMIZE__)
constexpr std::size_t stack_for_matching = 256 << 10;
#else
constexpr std::size_t stack_for_matching = 4 << 20; // Unoptimised frames are large, and larger under a sanitizer.
#endif

void within_limits(std::size_t stack_bytes, std::function<void()> work) {
    const heap_cap cap(std::size_t{400} << 20);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    pthread_t thread{};
    const auto run = [](void* job) -> void* { return (*static_cast<std::function<void()>*>(job))(), nullptr; };
    REQUIRE(pthread_create(&thread, &attributes, run, &work) == 0);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
}

errc refusal_of(const std::string& pattern) {
    errc code = errc::none;
    within_limits(256 << 10, [&] { code = dtre::regex::compile(pattern).error().code(); });
    return code;
}

/// Runs every operation, and returns the span that a search finds.
std::string search_with(const std::string& pattern, const std::string& text) {
    std::string found;
    within_limits(stack_for_matching, [&] { found = answers_of(dtre::regex(pattern), text).search; });
    return found.substr(0, found.find(' '));
}

template <class Range>
std::size_t count(const Range& range) {
    return static_cast<std::size_t>(std::distance(range.begin(), range.end()));
}

template <class Range>
std::size_t count_by_copies(const Range& range) {
    std::size_t steps = 0;
    for (auto it = range.begin(); it != range.end(); it = std::next(it)) ++steps;
    return steps;
}

} // namespace

TEST_CASE("a pattern past a limit is refused") {
    CHECK(refusal_of(nested(100'000, "(", "a", ")")) == errc::nesting_limit);
    CHECK(refusal_of(nested(251, "(?:", "a", ")")) == errc::nesting_limit);
    CHECK(refusal_of("(?E)" + nested(10'000, "~(a&", "a", ")")) == errc::nesting_limit);
    CHECK(refusal_of("((a{60000}){60000}){60000}") == errc::size_limit);
    CHECK(refusal_of("(?:a{1000}){1000}a") == errc::size_limit);
    CHECK(refusal_of(std::string((1 << 20) + 1, 'a')) == errc::length_limit);
    CHECK(refusal_of("(?:a{1000}){1000}") == errc::none);
    CHECK(refusal_of("a{65535}") == errc::none);
    CHECK(refusal_of(nested(250, "(b|a", "a", ")*")) == errc::none);
}

TEST_CASE("calls and atomic groups that multiply out are refused") {
    std::string doubling = "(ab)";
    for (int i = 0; i < 200; ++i) doubling += "((?-2)(?-2))";
    CHECK(refusal_of(doubling) == errc::size_limit);
    CHECK(refusal_of("(?(DEFINE)" + doubling + ")") == errc::size_limit);
    CHECK(refusal_of("(.*)" + times(12, "((?-2)(?-2))")) == errc::size_limit);
    CHECK(refusal_of("(.*)" + times(8, "((?-2)(?-2))")) == errc::none);
    CHECK(refusal_of(times(300, "((?+1))") + "(a)") == errc::nesting_limit);
    CHECK(refusal_of(times(100, "(?+1)(") + std::string(900'000, 'a') + times(100, ")")) == errc::size_limit);
    CHECK(refusal_of("(?>a{0,60000}ab)") != errc::none);
    CHECK(refusal_of("(?>" + times(20'000, "a?") + "ab)") == errc::size_limit);
    CHECK(refusal_of(times(20'000, "(?=(a))")) == errc::size_limit);
}

TEST_CASE("deeply nested rare forms are refused or run") {
    const auto [open, close] = GENERATE(table<std::string, std::string>({{"(?>a|", "b?)"},
                                                                         {"(?:a?", "){2}+"},
                                                                         {"(?:b|", "a?)*+"},
                                                                         {"(?>a*", "+b|a)"},
                                                                         {"(?(?=a)", "|b)"},
                                                                         {"(?=(a)|", ")+"},
                                                                         {"(?:\\G", "|a)*"}}));
    for (const std::size_t depth : {5U, 30U, 249U}) {
        const std::string pattern = nested(depth, open, "a", close);
        INFO(depth << " times " << open);
        errc code = errc::none;
        within_limits(4 * stack_for_matching, [&] { code = dtre::regex::compile(pattern).error().code(); });
        CHECK((code == errc::none || (depth > 5 && (code == errc::size_limit || code == errc::nesting_limit))));
    }
}

TEST_CASE("a pattern within the limits runs") {
    CHECK(search_with(nested(250, "(?>", "a+", ")"), "baa") == "1,3");
    CHECK(search_with(nested(120, "(?=(", "a", "))"), "ba") == "1,1");
    CHECK(search_with("(?:ab|c){2,60000}+d", "abcd") == "0,4");
    CHECK(search_with("(?>a{0,200}ab)", "aaab") == "0,4");
    CHECK(search_with(nested(250, "(", "a", ")"), "ba") == "1,2");
    CHECK(search_with(nested(250, "(b|a", "c", ")+"), "xabc") == "1,3");
    CHECK(search_with(nested(250, "(", "a*", ")*"), "aab") == "0,2");
    CHECK(search_with(nested(80, "(a?", "b", ")*"), "abc") == "0,2");
    CHECK(search_with(nested(80, "(b|", "c", ")+x?"), "abc") == "1,3");
    CHECK(search_with(nested(250, "(?=a?", "b", ")"), "xab") == "1,1");
    CHECK(search_with("(?E)" + nested(250, "~(", "a+", ")"), "baab") == "1,3");
    CHECK(search_with("(?E)" + nested(60, "~(a*", "b", "b?)") + "&c", "abbac") == "none");
    CHECK(search_with("(?E)" + nested(120, "(?:.*a.*&", ".*b", ")"), "abaaba") == "0,5");
    CHECK(search_with("(?E)" + times(2000, ".*a.*&.*b.*&") + ".*", "abab") == "0,4");
    CHECK(search_with("(?:a?){60000}b", "aaab") == "0,4");
    CHECK(search_with("(?:" + times(2500, "ab") + ")+c", 'b' + times(5000, "ab") + 'c') == "1,10002");
    CHECK(search_with("x(?:" + times(2500, "ab|") + "c|cd)d?e", "xcde") == "0,4");
    CHECK(search_with(times(600, "a?") + 'b', "aaab") == "0,4");
    CHECK(search_with(times(30'000, "ab|") + 'c', "xc") == "1,2");
    CHECK(search_with(times(30, "(?:(?=.a)|(?=..b)|)") + 'c', "cab") == "0,1");
}

TEST_CASE("lookaheads that multiply the terms give an error only with & or ~") {
    std::string pattern;
    for (int i = 1; i < 30; ++i) pattern += "(?:(?=.{" + std::to_string(i) + "}a)|(?=.{" + std::to_string(i) + "}b))";
    const std::string text = times(15, "ab");
    CHECK(search_with(pattern, text) == "0,0");
    CHECK(search_with("(?<!cc)" + pattern, text) == "0,0");
    CHECK(search_with("(c?)*" + pattern + "(?=(a))", text) == "0,0");
    CHECK(search_with("(c?)*" + pattern + "..c", times(500, "ab")) == "none");
    const heap_cap cap(std::size_t{1} << 30);
    CHECK_THROWS_WITH(dtre::regex("(?E)" + pattern + ".&.").contains("ab"),
                      Catch::Matchers::StartsWith("too many states"));
}

// Bitstreams cannot run the second opening, which leaves the pattern to the memoised backtracker.
TEST_CASE("lookaheads in loops cost polynomial time, whatever else the pattern has") {
    const std::string opening = GENERATE("(?<!Mr)", "(?:x?)*", "(?u)(?<!é\\w)");
    CHECK(search_with(opening + "(?:(?=.{20}a).|.)+!", std::string(40, 'a') + '!') == "0,41");
    CHECK(search_with(opening + "(?:(?=.{20}a).|.)+!", std::string(3000, 'a') + "\n!") == "none");
    CHECK(search_with(opening + R"((?:(?=.{0,20}e)\w+ ?)+\.)", times(60, "these ") + "-the.e") == "361,365");
    std::string choices;
    for (char c = 'a'; c < 'u'; ++c) ((((choices += "(?:(?=.*") += c) += "1)|(?=.*") += c) += "2))";
    CHECK(search_with(opening + choices + 'Q', "Q") == "none");
}

TEST_CASE("many different classes take memory in proportion") {
    std::string pattern = "(?u)";
    std::string text;
    for (char32_t letter = 0x4E00; letter < 0x4E00 + 20'000; ++letter) {
        const std::string encoded{static_cast<char>(0xE0 | letter >> 12), static_cast<char>(0x80 | (letter >> 6 & 63)),
                                  static_cast<char>(0x80 | (letter & 63))};
        ((pattern += "[^") += encoded) += ']';
        text += encoded;
    }
    const heap_cap cap(std::size_t{40} << 20);
    const dtre::regex re(pattern);
    const std::string shifted = text.substr(3) + 'x';
    const std::string last_is_own = std::string(19'999, 'x') + text.substr(text.size() - 3);
    CHECK(re.match(shifted));
    CHECK_FALSE(re.match(last_is_own));
}

TEST_CASE("walks take linear time with an iterator that is copied at every step") {
    constexpr std::size_t size = 100'000;
    const std::string then_c = std::string(size, 'A') + 'c';
    CHECK(count_by_copies(dtre::search_all<"(A)(?=.*c)">(then_c)) == size);
    CHECK(count_by_copies(dtre::set<"A(?=.*d)", "A(?=.*c)">::search_all(then_c)) == size);
    CHECK(count_by_copies(dtre::lexer<dtre::rule<0, "(AA)+b">, dtre::rule<1, "A">>::tokens(then_c)) == size + 1);
    CHECK(count_by_copies(dtre::regex_set{"A(?=.*c)", "A.*b", "c"}.search_all(then_c)) == size + 1);
    for (const char* pattern :
         {"A(?=.*c)", "A.*b|A", "(?<!bb)A(?=.*c)", "(?:b?)*A(?=.*c)", "(?:b?)*A(?=.*c|b{200})", "(?E)A.*b|A&."}) {
        INFO(pattern);
        CHECK(count_by_copies(dtre::regex(pattern).search_all(then_c)) == size);
    }
}

TEST_CASE("lookbehinds without a bound, and references, take linear time") {
    constexpr std::size_t size = 100'000;
    const std::string text = 'c' + std::string(size, 'A');
    CHECK(count_by_copies(dtre::search_all<"(?<=c.*)(A)()()()()()()()()">(text)) == size);
    for (const char* pattern : {"(?<=c.*)A", "(?<!d.*)(A)", "(?<=(A*?))A", R"((?<=\G.*)A)", R"(([AB])(?:.*\1d|))"}) {
        INFO(pattern);
        CHECK(count_by_copies(dtre::regex(pattern).search_all(text)) == size);
        CHECK(count(dtre::regex(pattern, {.cache_bytes = 0}).search_all(text)) == size);
    }
    CHECK(count(dtre::regex("(?<=c.*)A" + times(40, "()")).search_all(text)) == size);
    CHECK(count(dtre::lexer<dtre::rule<0, "(?<=c.*)A">, dtre::rule<1, ".">>::tokens(text)) == size + 1);
    CHECK(std::ranges::count(dtre::set<"(?<=d.*)A", "(?<=c.*)A">::search_all(text), 1U,
                             [](auto match) { return match.pattern(); }) == size);
    CHECK(count(dtre::regex_set{"(?<=c.*)A", "(?<=d.*)A"}.search_all(text)) == size);
}

TEST_CASE("references that multiply out are refused") {
    CHECK(refusal_of(times(30, "(a)?") + times(30, "(?(-1)x)")) == errc::none);
    CHECK(refusal_of(times(64, R"((["'])a\g-1)")) == errc::none);
    CHECK(refusal_of(times(200, R"((["'])a\g-1|)")) == errc::none);
    CHECK(refusal_of(times(200, R"((["'])a\g-1)")) == errc::back_reference);
    CHECK(refusal_of(R"((a|b\1)+)") == errc::back_reference);
    CHECK(refusal_of(R"((.)(.)(.)\3\2\1)") == errc::back_reference);
    CHECK(refusal_of(R"((?:(a)|b|c){0,5000}\1)") != errc::none);
    CHECK(refusal_of("(*ECMASCRIPT)" + nested(40, "(?:", "a*", ")+b?")) == errc::size_limit);
    CHECK(refusal_of("(a)" + nested(240, "(?:b|", R"(\1)", ")?")) != errc::none);
    CHECK(refusal_of("(?V)" + nested(100'000, "[", "a", "]")) == errc::nesting_limit);
}

TEST_CASE("a copy of an iterator can run ahead with what it has learned") {
    const std::string text = times(40, std::string(500, 'A') + "c\nAAA\n");
    const auto matches = dtre::regex(GENERATE("A(?=.*c)", "(?:b?)*A(?=.*c)")).search_all(text);
    std::size_t count = 0;
    for (auto it = matches.begin(); it != matches.end(); ++count) {
        const auto ahead = std::next(it, count % 97 == 0 && count < 19'000 ? 700 : 1);
        if (++it; count % 97 != 0) REQUIRE(it == ahead);
    }
    CHECK(count == 20'000);
}

TEST_CASE("a DFA that gave up on one text serves the next") {
    using namespace dtre::detail;
    const lazy_pattern pattern("(?:[a-m][a-z]{1,60}[n-z] ){3}|[ab]*a[ab]{24}[c-z]", letter_kind::bytes,
                               {1 << 20, all_engines - engine_set::of(engine_id::backtracking)});
    const auto gives_up_on = [&](const std::string& text) {
        search_progress progress;
        pattern.find(question::search, subject<char>{text.data(), text.size()}, {}, progress, nullptr, nullptr);
        return progress.fallback_until != 0;
    };
    dice d(1);
    std::string hard;
    while (hard.size() < 200'000) hard += d.pick({"a", "b"});
    CHECK(gives_up_on(hard + "z"));
    CHECK_FALSE(gives_up_on(times(20, "an easy one is this ") + "an en in "));
}

TEST_CASE("walks through a text take linear time") {
    constexpr std::size_t size = 200'000;
    const std::string capitals(size, 'A');
    const std::string then_c = capitals + 'c';
    CHECK(count(dtre::search_all<".*[^A-Z]|[A-Z]">(capitals)) == size);
    CHECK(count(dtre::search_all<"(A)(?=.*c)">(then_c)) == size);
    CHECK(count(dtre::lexer<dtre::rule<0, "(AA)+b">, dtre::rule<1, "A">>::tokens(capitals)) == size);
    CHECK(count(dtre::lexer<dtre::rule<0, "(AA)+b">>::tokens(capitals)) == size);
    using far_sighted =
        dtre::lexer<dtre::rule<0, "A(?=.*c)">, dtre::rule<1, "AAA(?=.*d)">, dtre::rule<2, "A+(?=A*b)|A">>;
    CHECK(count(far_sighted::tokens(capitals)) == size);
    CHECK(count(far_sighted::tokens(then_c)) == size + 1);
    CHECK(count(far_sighted::tokens<dtre::options{.first_tier = dtre::engine::derived_terms}>(then_c)) == size + 1);
    CHECK(count(dtre::set<"A(?=.*d)", "A(?=.*c)">::search_all(then_c)) == size);
    CHECK(count(dtre::regex("(?:AA)*b|A").split(capitals)) == size + 1);
    CHECK(count(dtre::regex("(A)(?=.*d)|(A)(?!.*c)").search_all(capitals)) == size);
    CHECK(count(dtre::regex("(?E)(A)(?=.*c)&.").search_all(then_c)) == size);
    CHECK(dtre::regex("(?E)A.*b|A&.").replace(capitals, "").empty());
    CHECK_FALSE(dtre::regex(R"(\w+A\w*@)").contains(capitals));
    CHECK(count(dtre::search_all<R"(\GA.*b|A)">(capitals)) == size);
    for (const char* pattern : {"(?>A*b|A)", "(?:A(?:A*b)?)?+(?<=A)", "(?(?=A*c)A|b)|A", "(?=(A))A", R"(A\K(?:A*b)?)",
                                R"(\GA.*b|A)", R"((?:\G|^)A(?:.*b)?)", R"(\G(?<=AA).*b|A)", R"((?u)\X)"}) {
        INFO(pattern);
        CHECK(count(dtre::regex(pattern).search_all(capitals)) >= size / 2);
    }
}
