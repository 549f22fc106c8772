// The forms that are rewritten, in the compiler. tests/lazy/pcre2_test.cpp compares many more with PCRE2.
#include "helpers/catch.hpp"

#include <dtre/match.hpp>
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
