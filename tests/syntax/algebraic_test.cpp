// The algebraic syntax: precedence, printing, errors and limits. Also the texts written for other tools.
#include "helpers/catch.hpp"
#include "helpers/repeated.hpp"

#include <dtre/series.hpp>

#include <pthread.h>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

using namespace dtre;
using Catch::Matchers::ContainsSubstring;
using testing::repeated;

namespace {

expression<integers> parse(const std::string& text, parse_options options = {}) {
    return expression<integers>::parse(text, options);
}

errc refusal(const std::string& text, parse_options options = {}) {
    try {
        parse(text, options);
        return errc::none;
    } catch (const error& problem) {
        return problem.code();
    }
}

} // namespace

TEST_CASE("operators bind as documented") {
    const std::vector<std::pair<std::string, std::string>> alike{{"a+b<+c%d&e", "a+(b<+(c%(d&e)))"},
                                                                 {"a&b*:c&:d", "((a&b*):c)&:d"},
                                                                 {"a*%b%c", "(a*%b)%c"},
                                                                 {"!ab&c", "(ab){c}&c"},
                                                                 {"a!bc", "a((bc){c})"},
                                                                 {"a*<2>b", "a*(<2>b)"},
                                                                 {"ab*<2>", "a(b*<2>)"},
                                                                 {"<2>ab", "(<2>a)b"},
                                                                 {"<2>a*", "<2>(a*)"},
                                                                 {"a*<2>.b", "(a*<2>)b"},
                                                                 {"a < 2 > <3> b", "a<6>b"},
                                                                 {"a{,2}{c}?", "((a{0,2}){c}){0,1}"},
                                                                 {"\\x61\\n[\\t-\\v]", "a\\x0a[\t\n\v]"},
                                                                 {"(?E)<2>a+|b&.", "<2>a{+}+b&[^\\n]"}};
    for (const auto& [text, spelt_out] : alike) CHECK(to_string(parse(text)) == to_string(parse(spelt_out)));
}

TEST_CASE("the printer writes what was read") {
    for (const char* text :
         {"\\z", "<2>\\e", "(a+b)+c", "a&(b*&c*)", "(a*<2>)b", "(<2>a*<3>)b*<4>", "<2>(ab)", "(<2>a)*", "[^]", "[^ab]",
          "[\\-\\]\\^]", "\\+\\x20\\xff", "a{2,}b{3}c{1,4}", "[α-ω]\\x{1f600}"})
        CHECK(to_string(parse(text)) == text);
    CHECK(to_string(parse("[^b]", {.alphabet = "abcd"})) == "[acd]");
}

TEST_CASE("errors name their cause") {
    CHECK(refusal("a+") == errc::missing_operand);
    CHECK(refusal("(a") == errc::unclosed_group);
    CHECK(refusal("a)") == errc::unmatched_parenthesis);
    CHECK(refusal("[a-") == errc::unclosed_class);
    CHECK(refusal("a{3,2}") == errc::reversed_count);
    CHECK(refusal("<1/2>a") == errc::bad_weight);
    CHECK(refusal("\\w") == errc::unknown_escape);
    CHECK(refusal("a\\") == errc::trailing_backslash);
    CHECK(refusal("ac", {.alphabet = "ab"}) == errc::outside_alphabet);
    CHECK(refusal("(?E)ac", {.alphabet = "ab"}) == errc::outside_alphabet);
    CHECK(refusal("(?E)\xC3\xA9", {.alphabet = "\xA9"}) == errc::outside_alphabet);
    CHECK(refusal("(?E)\xC3\xA9", {.alphabet = "\xC3"}) == errc::outside_alphabet);
    CHECK(refusal("(?E)a\\Z", {.alphabet = "ab"}) == errc::assertion_in_series);
    CHECK(refusal("(?E)a$") == errc::assertion_in_series);
    CHECK(refusal("<4294967296><4294967296>a") == errc::overflow);
    CHECK_THROWS_WITH(parse("<0>(<42>b*)*"), ContainsSubstring("the constant term of <42>b* is 42, offset 11"));
    CHECK_THROWS_WITH(parse("(?E)(<42>b*)+"), ContainsSubstring("the constant term of <42>b* is 42"));
    CHECK_THROWS_WITH(derived_term(parse("a")).term(2), ContainsSubstring("no such state"));
}

TEST_CASE("input past a limit is refused") {
    CHECK(refusal(repeated("(", 100'000)) == errc::nesting_limit);
    CHECK(refusal(repeated("!", 100'000) + 'a') == errc::nesting_limit);
    CHECK(refusal('a' + repeated("{c}", 100'000)) == errc::nesting_limit);
    CHECK(refusal('a' + repeated(":a", 100'000)) == errc::nesting_limit);
    CHECK(refusal("a{65536}") == errc::count_limit);
    CHECK(refusal("((a{60000}){60000}){60000}") == errc::size_limit);
    CHECK(refusal(repeated("(", 30) + "\\e" + repeated("<+\\e)", 30)) == errc::size_limit);
    CHECK(refusal(std::string((1 << 20) + 1, 'a')) == errc::length_limit);
}

TEST_CASE("reading, printing and destroying need little stack") {
    std::vector<std::string> texts{repeated("(a", 249) + "(ab)*" + repeated(")*", 249), repeated("ab", 10'000),
                                   repeated("a+", 10'000) + 'a', 'a' + repeated("{c}", 750)};
    const auto reprint = [](void* argument) -> void* {
        for (std::string& text : *static_cast<std::vector<std::string>*>(argument)) text = to_string(parse(text));
        return nullptr;
    };
    const std::vector<std::string> expected = texts;
    pthread_attr_t attributes;
    pthread_t thread{};
    pthread_attr_init(&attributes);
    REQUIRE(pthread_attr_setstacksize(&attributes, std::size_t{256} << 10) == 0);
    REQUIRE(pthread_create(&thread, &attributes, reprint, &texts) == 0);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
    CHECK((texts == expected));
}

TEST_CASE("DOT labels are escaped") {
    const std::string dot = to_dot(derived_term(parse(R"("\\a*&lt;)")));
    CHECK_THAT(dot, ContainsSubstring(R"(0 [label="\"\\\\a*&amp;lt;"])"));
}

TEST_CASE("OpenFst gets an arc for each letter, and one initial state") {
    CHECK(to_fst(derived_term(parse("<2>[ab]+<3>\\e"))) == "0\t1\t97\t97\t2\n0\t1\t98\t98\t2\n0\t3\n1\n");
    CHECK(to_fst(derived_term(parse("<2>\\x00"), {.breaking = true})) == "2\t0\t0\t0\t2\n0\t1\t256\t256\n1\n");
    CHECK_THROWS_WITH(to_fst(derived_term(parse("[^]", {.letters = letters::integers}))),
                      ContainsSubstring("alphabet"));
}

TEST_CASE("letters that were declared to be bytes stay bytes") {
    CHECK_THROWS_WITH(dtre::expression<dtre::rationals>::parse("(?Eu)é+", {.letters = dtre::letters::bytes}),
                      Catch::Matchers::StartsWith("(?u) cannot be used where the letters are bytes, offset 0"));
}
