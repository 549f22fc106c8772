// Each engine for groups, on what random patterns seldom reach: very long texts, many groups, and constant expressions.
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"
#include "helpers/repeated.hpp"

#include <dtre/engine/checkpoints.hpp>
#include <dtre/regex.hpp>

#include <algorithm>
#include <utility>

using namespace testing;
using dtre::group_engine;

namespace {

constexpr dtre::options small{.prefer_size = true};

template <dtre::fixed_string Piece, int Count>
constexpr auto repeated_pattern = [] {
    dtre::fixed_string<Count * Piece.view().size() + 1> all;
    for (int i = 0; i < Count; ++i) all += Piece.view();
    return all;
}();

/// Compares what `ask` finds with that `part` of PCRE2's answers, for the compiler's pattern and for run-time ones.
template <dtre::fixed_string Text, dtre::options Options, class Ask>
void compare(std::initializer_list<std::string> texts, std::string answers::* part, Ask ask) {
    INFO(Text.view());
    pcre2_oracle oracle(Text.view(), 50'000'000);
    const auto engines = engines_for(Text.view());
    for (const std::string& text : texts) {
        INFO(text.size() << " bytes: " << text.substr(0, 100));
        const std::optional<answers> expected = oracle.answers_for(text);
        REQUIRE(expected);
        CHECK(ask(dtre::pattern<Text, Options>{}, text) == (*expected).*part);
        for (const auto& [name, re] : engines) CHECK(ask(re, text) == (*expected).*part);
    }
}

// Unlike `dtre::info`, this builds no tables for a search.
template <dtre::fixed_string Text, group_engine Engine, dtre::options Options = dtre::options{}>
void compare_whole(std::initializer_list<std::string> texts) {
    CHECK(dtre::detail::group_engine_of(dtre::detail::matcher_for<dtre::detail::source_of<Text>, Options>::built) ==
          Engine);
    compare<Text, Options>(texts, &answers::match,
                           [](const auto& engine, std::string_view text) { return show_groups(engine.match(text)); });
}

template <dtre::fixed_string Text>
void compare_all(std::initializer_list<std::string> texts) {
    compare<Text, dtre::options{}>(texts, &answers::all,
                                   [](const auto& engine, std::string_view text) { return show_all(engine, text); });
}

} // namespace

TEST_CASE("checkpoints replay any number of windows in a few passes") {
    const auto [windows, most_passes] =
        GENERATE(table<std::size_t, std::size_t>({{1, 0}, {5, 1}, {15, 2}, {35, 3}, {1000, 10}}));
    dtre::detail::checkpoints<std::size_t, 4> saved;
    std::vector<std::size_t> passes(windows);
    saved.reset(0);
    for (std::size_t wanted = windows; wanted-- > 0;) {
        const std::size_t state = saved.before(wanted, [&](std::size_t& sum, std::size_t window) {
            sum += window + 1;
            ++passes[window];
        });
        REQUIRE(state == wanted * (wanted + 1) / 2);
    }
    CHECK(std::ranges::max(passes) <= most_passes);
}

TEST_CASE("bitstreams serve a text of many windows") {
    const std::string words = repeated("ab c", 9000);
    const std::string line = words + ": " + words + ",x,y:" + words + ";";
    compare_whole<R"(^(.*?): (.*)(?:,(\w))+:(.*?)(;)?$)", group_engine::masks>({line, line.substr(5000), words});
    compare_whole<R"((?u)^(.*?)é(?:(\w+) )*(中+)(.*))", group_engine::masks, small>(
        {repeated("я中", 700) + "é" + repeated("яb ", 900) + repeated("中", 500) + "я"});
}

TEST_CASE("a tagged DFA serves a text of many windows") {
    compare_whole<R"(^((?:(a)|(ab)|b?)*)(c.*?)(\d*)$)", group_engine::trail>(
        {repeated("aab", 1500) + "c" + repeated("1x", 2000) + "123", "c", repeated("a", 2047) + "c1"});
    compare_whole<R"((?u)^((?:(я)|中?)*)(?<=я中)(.*?)(é*)$)", group_engine::trail>(
        {repeated("я中", 1000) + repeated("xé", 1400)});
}

TEST_CASE("cached states find groups, and leave the texts that fill them to another engine") {
    dice d(4);
    std::string filling;
    while (filling.size() < 60'000) filling += d.pick({"a", "b"});
    const std::string tail = "a" + repeated("b", 16);
    compare_whole<"([ab]*)a([ab]{16})(c{0,800}?)(?!cd)(c*)", group_engine::cached>(
        {tail + "cc", "ab", filling + tail, filling + "b" + tail.substr(1), "b" + tail});
    compare_whole<"([ab]*)a([ab]{16})(c{0,200})", group_engine::cached>({tail, filling + tail + "c", "c", tail + "c"});
}

TEST_CASE("a hundred groups are found in one go") {
    compare_whole<repeated_pattern<"(.*?),", 100>, group_engine::masks, small>(
        {repeated("a,", 100), repeated("some words,", 101)});
    compare_whole<repeated_pattern<"(a|ab)?b?;", 100>, group_engine::trail>(
        {repeated("ab;;b;a;", 25), repeated("abb;", 99)});
}

TEST_CASE("counts that are too large to multiply out are read as runs") {
    compare_whole<R"((\w{1,60000})=(.{0,60000}))", group_engine::runs>(
        {"a=b", "=", repeated("k", 300) + "=" + repeated("=", 9)});
}

TEST_CASE("a search by masks copes with matches of any length") {
    const std::string row = "ab;\"c;d\";;" + repeated("x", 70) + ";\"" + repeated("y;", 600) + "\"\n";
    compare_all<R"~((?:"([^"]*)"|([^;\n]*))(;|\n))~">({repeated(row, 3), repeated(";", 200)});
    compare_all<R"((a?)*(b+))">({repeated("aab-b-", 20)});
    compare_all<R"((a*?)(b?)\b)">({repeated("aab  a-", 30)});
    compare_all<R"(^(\s*)class (.+?)(?:\((.*)\))?:)">(
        {"  class A(b):", "  x class A:", "no", repeated(" ", 300) + "class B:", repeated(" ", 100) + "class B:"});
}

TEST_CASE("a loop of runs stops at the end of a window") {
    compare_all<"(a+b?)+">({repeated("a", 63), repeated("a", 300), repeated("aab", 400)});
}

TEST_CASE("a loop takes its single letters as a run") {
    const std::string quoted = "k=\"" + repeated("some \\\"words\\\" é ", 9) + "\" and \"more\\";
    compare_all<R"~("((?:[^"\\]|\\.)*)")~">({quoted});
    compare_all<R"~((?u)"((?:\\.|(o)|[^"])+?)(é|"))~">({quoted});
    compare_whole<R"((\w|-|\.)+@(?:\w|-)+?(.?)\.(com|org))", group_engine::masks>({"a-b.c@d-e.org", "a@b.c.com"});
}

TEST_CASE("a copy of an iterator goes on by itself") {
    const std::string text = repeated("ab=c;d=;", 40);
    const auto check = [](const auto& matches) {
        auto first = matches.begin();
        auto second = std::next(first, 30);
        const auto kept = second;
        second = first;
        CHECK(show_groups(*++second) == "5,8 5,6 7,7");
        CHECK(show_groups(*std::next(kept)) == "125,128 125,126 127,127");
        CHECK(std::distance(first, matches.end()) == 80);
    };
    check(dtre::search_all<R"((\w+)=(.*?);)">(text));
    check(dtre::regex(R"((\w+)=(.*?);)").search_all(text));
}

TEST_CASE("wide texts have the groups of their letters") {
    const std::u16string text = std::u16string(70, u'я') + u"\U0001F600: \U0001F600x";
    CHECK(show_groups(dtre::match<"(.*?)(.): (.)(.*)">(text)) == "0,77 0,70 70,72 74,76 76,77");
    CHECK(show_groups(dtre::regex("(.*?)(.): (.)(.*)").match(text)) == "0,77 0,70 70,72 74,76 76,77");
    CHECK(show_groups(dtre::search<"(я+?)(.): ">(U"aяя\U0001F600: ")) == "1,6 1,3 3,4");
}

TEST_CASE("groups are found in constant expressions") {
    constexpr std::string_view line = "0123456789012345678901234567890123456789012345678901234567890123456789: a: b";
    STATIC_REQUIRE(dtre::match<"(.*?): (.*)">("a: b: c").get<2>() == "b: c");
    STATIC_REQUIRE(dtre::match<"(.*?): (.*)">(line).get<2>() == "a: b");
    STATIC_REQUIRE(dtre::match<"(.*): (.*)", small>(line).get<2>() == "b");
    STATIC_REQUIRE(dtre::search<"(7.*?): (a|b)">(line).get<1>().size() == 63);
    STATIC_REQUIRE(dtre::match<"(?:(a)|b?)*(c)">("abc").get<1>() == "a");
    constexpr auto second = std::next(dtre::search_all<R"((\w+?)(\d*);)">("ab1;c23;").begin());
    STATIC_REQUIRE((*second).get<2>() == "23");
}

TEST_CASE("replacements see the groups") {
    const std::string text = repeated("dir/sub/name.tar.gz ", 9);
    const std::string expected = repeated("gz:name.tar ", 9);
    CHECK(dtre::replace<R"((?:\S*/)?(\S+)\.(\w+))", "$2:$1">(text) == expected);
    CHECK(dtre::regex(R"((?:\S*/)?(\S+)\.(\w+))").replace(text, "$2:$1") == expected);
}

TEST_CASE("a result of a regex can be copied and moved, however many groups it has") {
    const std::size_t groups = GENERATE(1U, 15U, 16U, 40U);
    const std::string text = repeated("a", groups);
    const dtre::regex re(repeated("(a)", groups));
    const std::string expected = show_groups(re.match(text));
    dtre::regex_result<> target = dtre::regex(repeated("(b)?", 20)).match("b");
    auto source = re.match(text);
    target = source;
    CHECK(show_groups(target) == expected);
    const auto moved = std::move(source);
    CHECK(show_groups(moved) == expected);
    CHECK(moved.group(groups).offset() == groups - 1);
}
