// What the test that suites.cmake writes does with each row.
#pragma once

#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/forcing.hpp"
#include "helpers/suites.hpp"

#include <dtre/match.hpp>

#include <iterator>
#include <string>
#include <string_view>

using namespace std::string_view_literals;

template <dtre::fixed_string Text, std::size_t Number>
using forced = testing::forced_pattern<Text, Number % testing::forcings.size()>;

inline void check_row(const char* name, const std::string& found, const std::string& expected) {
    INFO(name);
    CHECK(found == expected);
}

template <class Pattern>
void check_match(const char* name, std::string_view text, const char* expected) {
    check_row(name, testing::show_groups(Pattern::match(text)), expected);
}

template <class Pattern>
void check_starts_with(const char* name, std::string_view text, const char* expected) {
    check_row(name, testing::show_groups(Pattern::starts_with(text)), expected);
}

template <class Pattern>
void check_search(const char* name, std::string_view text, const char* expected) {
    check_row(name, testing::show_groups(Pattern::search(text)), expected);
}

template <class Pattern>
void check_all(const char* name, std::string_view text, const char* expected) {
    check_row(name, testing::show_spans(Pattern::search_all(text)), expected);
}

template <dtre::fixed_string Pattern>
void check_count(const char* name, long expected) {
    const std::string text = testing::shared_text("text/sherlock.txt");
    if (text.empty()) return;
    const auto matches = dtre::search_all<Pattern>(text);
    check_row(name, std::to_string(std::distance(matches.begin(), matches.end())), std::to_string(expected));
}
