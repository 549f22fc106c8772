// Uses every public header after the macros of other libraries. It needs no test framework, so that it can be built for
// any target. With IMPORTS it uses the module instead, and leaves out what that lacks.
#if defined(IMPORTS)
#include <cstdio>
#include <optional>
#include <string>
#include <tuple>
#if __has_include(<format>)
#include <format>
#endif

import dtre;
#else
#include "foreign_macros.hpp"

#include <dtre/ctre.hpp>
#include <dtre/dtre.hpp>
#include <dtre/ecma.hpp>
#include <dtre/multiprecision.hpp>

#if !defined(min) || !defined(max) || !defined(far) || !defined(small) || !defined(slots) || !defined(word)
#error "the user's macros must come back"
#endif
#endif

namespace {

int failures = 0;

void check(bool holds, const char* what) {
    if (!holds) std::printf("wrong: %s\n", what);
    failures += holds ? 0 : 1;
}

template <class Matches>
std::size_t total_size(const Matches& matches) {
    std::size_t total = 0;
    for (const auto& match : matches) total += match.size();
    return total;
}

constexpr std::size_t copies = 200;

std::string long_text() {
    std::string text;
    for (std::size_t i = 0; i < copies; ++i) text += "At 10:45 Sherlock said \"come, Watson\" and was leaving; ";
    return text;
}

template <dtre::fixed_string Pattern>
void check_search(const std::string& text, std::size_t each) {
    check(total_size(dtre::search_all<Pattern>(text)) == copies * each, Pattern.bytes);
    check(total_size(dtre::regex(Pattern.view()).search_all(text)) == copies * each, Pattern.bytes);
}

// One pattern for each kind of kernel.
void check_searches() {
    const std::string text = long_text();
    check_search<"Sherlock">(text, 8);
    check_search<"Holmes|Watson|Lestrade">(text, 6);
    check_search<R"(\d\d:\d\d)">(text, 5);
    check_search<"[a-z]{7,}">(text, 14);
    check_search<R"(\w+ing\b)">(text, 7);
    check_search<R"("[^"]*")">(text, 14);
    check(total_size(dtre::fuzzy<"Sherluck">.search_all(text)) == copies * 8, "fuzzy");
    check(total_size(dtre::fuzzy_regex("l[a-z]+vong").search_all(text)) == copies * 7, "fuzzy_regex");
}

void check_matches() {
    static_assert(dtre::match<R"((?u)\p{Lu}\w+)">(u8"\u00C9cole"));
    const auto [all, key, value] = dtre::match<"(.*?): (.*)">("a: b: c");
    check(all && key == "a" && value == "b: c", "groups");
#if defined(IMPORTS) && defined(__cpp_lib_format)
    check(std::format("{:>3}", key) == "  a", "format");
#endif
    check(dtre::search<R"([\d.]+)">(L"\U0001F600 350.968356").to_number<double>() == 350.968356, "wide text");
    check(dtre::replace<R"((\w+)@(\w+))", "$2:$1">("ada@home") == "home:ada", "replace");
    check(dtre::escape("a.b") == "a\\.b", "escape");
    check(dtre::regex::compile("a(").error().code() == dtre::errc::unclosed_group, "errors");
    check(dtre::set<"[0-9]+", "[0-9a-f]+", "[a-z]+">::match("42").count() == 2, "set");
    check(bool(dtre::all_of<dtre::re<"[a-z]+">, dtre::complement<dtre::lit<"if">>>::match("iffy")), "compose");
}

void check_parsing() {
    check(dtre::parse<"(.*?): (.*)", char, int>("a: 12") == std::tuple('a', 12), "parse");
    check(dtre::select("b", dtre::when<"a">([] { return 1; }), dtre::when<"b">([] { return 2; })) == 2, "select");
    check(dtre::mismatch<"ab">("ac")->expected == "b", "mismatch");
    namespace ecma = dtre::ecma;
    check(ecma::regex_replace("a: 'b'", ecma::regex(R"((["'])(.)\1)"), "$2") == "a: b", "ecma");
    check(ecma::regex_replace(L"\U0001F600=1", ecma::wregex(L"(.)=(.)"), L"$2$1") == L"1\U0001F600", "wide ecma");
}

void check_lexers() {
    using words = dtre::lexer<dtre::rule<0, "[A-Za-z]+">, dtre::skip<"[^A-Za-z]+">>;
    const std::string text = long_text();
    check(total_size(words::tokens(text)) == copies * 37, "lexer");
    dtre::stream<R"(\d+\.\d+)"> number;
    number.feed("3.");
    number.feed('5');
    check(number.accepts(), "stream");
    dtre::regex_cursor cursor = dtre::regex(R"(\d+\.\d+)").stream();
    cursor.feed("3.");
    check(cursor.allows('5') && !cursor.allows('.'), "cursor");
    dtre::searcher<R"(\d+\.\d+)"> numbers;
    dtre::regex_searcher rules(dtre::regex_set{R"(\d+\.\d+)", "x"});
    std::size_t sizes = 0;
    const auto add = [&](const auto& match) { sizes += match.size(); };
    for (const char* chunk : {"is 3", ".5 "}) check(numbers.feed(chunk, add) && rules.feed(chunk, add), "feed");
    check(sizes == 6, "searchers");
}

void check_series() {
    static_assert(dtre::series<dtre::integers, "(0+1)*1(<2>0+<2>1)*">("1101") == 13);
    static_assert(dtre::counter_example<"a*", "(aa)*">() == "a");
    static_assert(dtre::equivalent_series<dtre::integers, "(<2>a)*", "a*:a*">);
    check(dtre::language("[ab]{2,3}").count(3) == 8, "language");
    check(bool(dtre::prove::equivalent("(a|b)*", "(a*b*)*")), "proofs");
}

void check_what_the_module_lacks() {
#if !defined(IMPORTS)
    namespace simd = dtre::detail::simd;
    for (int level = static_cast<int>(simd::best_level()); level-- > 0;) {
        simd::current = static_cast<simd::level>(level);
        check_searches();
    }
    check(ctre::match<"(.*?): (.*)">("a: 12").get<2>().to_number() == 12, "ctre");
    const auto doubling = dtre::expression<dtre::big_integers>::parse("(<2>a)*");
    check(dtre::lazy_derived_term(doubling)(std::string(64, 'a')).str() == "18446744073709551616", "big weights");
#endif
}

} // namespace

int main() {
    check_searches();
    check_matches();
    check_parsing();
    check_lexers();
    check_series();
    check_what_the_module_lacks();
    std::printf("%d wrong\n", failures);
    return failures == 0 ? 0 : 1;
}
