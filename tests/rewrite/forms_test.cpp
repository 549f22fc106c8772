// The forms that are rewritten, in the compiler. tests/lazy/pcre2_test.cpp compares many more with PCRE2.
#include "helpers/catch.hpp"

#include <dtre/match.hpp>
#include <dtre/proofs.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/set.hpp>

#include <string_view>

using namespace dtre::detail;

TEST_CASE("the rewritten forms work in constant expressions") {
    STATIC_REQUIRE(!dtre::match<"(?>a|ab)c">("abc") && dtre::match<"(?:ab)++c">("ababc"));
    STATIC_REQUIRE(dtre::search<R"((?=(\w\w))\w)">("-xy").get<1>() == "xy");
    STATIC_REQUIRE(dtre::search<"(?<=(a{1,2}))b">("aaab").get<1>().offset() == 1);
    STATIC_REQUIRE(dtre::match<R"((a)\K(b))">("ab") == "b");
    STATIC_REQUIRE(*++dtre::split<R"(\G.\K,)">("a,b,cd,e").begin() == "b");
    STATIC_REQUIRE(dtre::match<"(?J)(?<n>a)|(?<n>b)">("b").get<"n">() == "b");
    STATIC_REQUIRE(dtre::starts_with<R"((?u)\X)">("e\u0301x").size() == 3);
    STATIC_REQUIRE(dtre::set<"(?><=|<)=", "(x)(?1)">::match("<==")[0]);
}

TEST_CASE("references work in constant expressions, for every use of a pattern") {
    STATIC_REQUIRE(dtre::search<R"((["'])(.*?)\1)">("x \"it's\" 'a'").get<2>() == "it's");
    STATIC_REQUIRE(dtre::match<R"((?i)([a-e])+\1)">("abcC") && !dtre::match<R"((?i)([a-e])+\1)">("abca"));
    STATIC_REQUIRE(dtre::match<R"((?J)(?:(?<n>a)|(?<n>b))\k<n>(?(<n>)c))">("bbc"));
    STATIC_REQUIRE(dtre::match<R"((?(DEFINE)(?<q>(["'])x\2))(?&q)(?&q))">("'x'\"x\""));
    STATIC_REQUIRE(dtre::match<R"((?E)(["'])~(.*\1.*)\1)">("'a\"'") &&
                   !dtre::match<R"((?E)(["'])~(.*\1.*)\1)">("'a''"));
    STATIC_REQUIRE(dtre::set<R"((a|b)\1)", R"((x)?(?(1)y|bb))">::match("bb").count() == 2);
    STATIC_REQUIRE(dtre::equivalent<R"((a|b)\1)", "aa|bb">);
}

TEST_CASE("texts that differ only in case count as one, if the references ignore it") {
    constexpr dtre::pattern<R"((?i)<(script|style|textarea)\b.*?</\1>)"> element;
    STATIC_REQUIRE(element.search("<sTYle></script></STYLE></style>") == "<sTYle></script></STYLE>");
    STATIC_REQUIRE(dtre::match<R"((?i)(ab)\1(?-i)\1)">("aBAbaB") && !dtre::match<R"((?i)(ab)\1(?-i)\1)">("aBAbab"));
    STATIC_REQUIRE(dtre::match<R"((?ui)(k|s)\1)">("\u212Ak") && !dtre::match<R"((?ui)(k|s)(?r)\1)">("\u212Ak"));
}

TEST_CASE("the copies of a repeated lookahead keep the group of its last pass") {
    constexpr dtre::pattern<R"((["'])(?:(?=(\\?))\2.)*?\1)"> quoted;
    STATIC_REQUIRE(quoted.search(R"(x 'a\'b' 'c')") == R"('a\'b')");
    STATIC_REQUIRE(quoted.match(R"("a\"")").get<2>().offset() == 2 && quoted.match(R"("\"a")").get<2>().offset() == 3);
}

TEST_CASE("the forms of other languages work in constant expressions") {
    STATIC_REQUIRE(dtre::search<R"((?<=(\d+)(\d+))$)">("1053").get<1>() == "1");
    STATIC_REQUIRE(dtre::search<R"((?<=\G..))">("abcde", dtre::from{1}).offset() == 3);
    STATIC_REQUIRE(!dtre::match<"(*ECMASCRIPT)(?:(?=(a)).|b)+">("ab").get<1>());
    STATIC_REQUIRE(dtre::search<"(*ECMASCRIPT)(?:|a)*">("aab") == "aa");
    STATIC_REQUIRE(!dtre::contains<R"((*ANYCRLF)(?m)^\s*$)">("a\r\nb"));
    STATIC_REQUIRE(dtre::search<R"((?V)[[a-f]~~[d-z]||\d--1]+)">("d1a2z") == "a2z");
}

TEST_CASE("markers are no groups of a result") {
    const auto [all, inner] = dtre::search<R"(a\K(?=(b)))">("ab");
    CHECK((all.offset() == 1 && all.size() == 0));
    CHECK(inner == "b");
}

// Only speed depends on this, so no comparison of answers would notice.
TEST_CASE("an atomic group looks far ahead only where it must") {
    const auto [text, is_far] = GENERATE(table<std::string_view, bool>({
        {R"((?>\d\d){1,2})", false},
        {R"((?>[+-]?\d+(?:\.\d+)?) ms)", false},
        {R"((?>[+-]?\d+(?:\.\d+)?))", true},
        {R"~((?>"(?>\\.|[^\\"]+)+"|""|(?>'[^']+')|''))~", false},
        {R"((?:[a-z]++|\d++)++)", false},
        {R"((?>\r\n|\n|\r))", false},
        {R"(\b(?>integer|insert|in)\b)", false},
        {"(?>integer|insert|in)", true},
        {R"((?>x+)(?!<\d)\d)", false},
        {R"(\X)", false},
    }));
    INFO(text);
    const std::string_view pattern = text;
    CHECK(read_patterns(&pattern, 1, letter_kind::bytes, pattern_use::captures).parser.looks_far_ahead == is_far);
}
