// One use of each kind that has gone wrong in nvcc. The tour would take that compiler too much memory.
#include <dtre/ctre.hpp>
#include <dtre/dtre.hpp>

#include <cstdio>
#include <string>

static_assert(dtre::match<"(?<n>[a-z]+)[0-9]*">("abc12").get<"n">() == "abc");
static_assert(dtre::fuzzy<"ab">.match("b").cost() == 1);
static_assert(dtre::series<dtre::integers, "(0+1)*1(<2>0+<2>1)*">("1101") == 13);
static_assert(dtre::series_of<dtre::integers, dtre::weighted<2, dtre::lit<"a">>>("a") == 2);
static_assert(dtre::parse<"(.)=(.)", char, int>("a=1") == std::tuple('a', 1));

int main() {
    const std::string text = std::string(999, ' ') + "width=80";
    const auto [all, key, value] = dtre::search<R"((\w+)=(\d+))">(text);
    std::size_t sizes = 0;
    for (const auto token : dtre::lexer<dtre::rule<0, "[a-z]+">, dtre::skip<"[^a-z]">>::tokens(text))
        sizes += token.size();
    dtre::searcher<"[0-9]+ "> numbers;
    numbers.feed("80 x", [&](const auto& match) { sizes += match.size(); });

    const bool answers[]{all && key == "width" && value == "80", sizes == 8, dtre::contains<"width|height">(text),
                         ctre::match<"(.)">(u8"\u00E9").get<1>().size() == 2,
                         dtre::regex("[0-9]+").search(text) == "80"};
    int failures = 0;
    for (const bool is_right : answers) failures += is_right ? 0 : 1;
    std::printf("%d wrong\n", failures);
    return failures;
}
