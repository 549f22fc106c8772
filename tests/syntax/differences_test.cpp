// What the manual lists as accepted only by dtre, or as a silent change for those who come from another engine.
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"

#include <dtre/regex.hpp>

#include <string>

using dtre::regex;
using testing::show_spans;

TEST_CASE("forms that PCRE2 refuses have their plain meaning") {
    CHECK(show_spans(regex(R"(b(?=a|\K(*F)))").search_all("bb ba")) == "3,4");
    CHECK(show_spans(regex("(?i)(?^-i)a").search_all("Aa")) == "1,2");
    CHECK(regex(R"(\N{U+1})").match("\x01"));
    CHECK(show_spans(regex(R"((?u)\p{Hyphen})").search_all("a-\u2010")) == "1,2 2,5");
    const std::string name(129, 'n');
    CHECK(regex("(?<" + name + ">a)b").match("ab").group(name) == "a");
}

TEST_CASE("patterns from std::regex change as the manual says") {
    CHECK(!regex("(?m)a$").contains("a\r\n"));
    CHECK(regex("(*ANYCRLF)(?m)a$").contains("a\r\n"));
    CHECK(regex("a{2}+").search("aaaa") == "aa");
    CHECK(!regex("a++a").contains("aaaa"));
}

TEST_CASE("patterns from RE2 change as the manual says") {
    CHECK(show_spans(regex("^a").search_all("aaa")) == "0,1");
    CHECK(show_spans(regex(R"(\Ga)").search_all("aaa")) == "0,1 1,2 2,3");
    CHECK(regex("a{01}").match("a"));
    CHECK(!regex(R"((*UTF)(?i)\w)").contains("\u212A\u017F"));
    CHECK(!regex(R"((?ui)\p{Greek})").contains("\u00B5"));
}
