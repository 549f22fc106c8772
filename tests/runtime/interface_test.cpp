#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

#include <dtre/fuzzy.hpp>
#include <dtre/regex.hpp>
#include <dtre/regex_set.hpp>

#include <map>
#include <string>
#include <vector>

using namespace testing;
using Catch::Matchers::ContainsSubstring;

#if defined(DTRE_PROJECT_VERSION)
static_assert(DTRE_VERSION == DTRE_PROJECT_VERSION);
#endif

TEST_CASE("a regex and a set match nothing until they are assigned") {
    std::map<int, dtre::regex> rules;
    const dtre::regex& none = rules[1];
    for (const char* const text : {"", "a", "(*FAIL)"}) {
        CHECK_FALSE((none.match(text) || none.starts_with(text) || none.search(text) || none.contains(text)));
        CHECK(none.search_all(text).empty());
        CHECK(none.replace(text, "x") == text);
    }
    CHECK_FALSE(none.contains(u"a"));
    CHECK(none.pattern().empty());
    CHECK(none.group_count() == 0);
    CHECK(none.stream().status() == dtre::verdict::no);
    rules[1] = dtre::regex("a");
    CHECK(none.contains("a"));
    CHECK_FALSE(dtre::regex().contains("a"));

    dtre::regex_set set;
    CHECK(set.size() == 0);
    CHECK_FALSE((set.match("") || set.contains("a")));
    CHECK(set.search_all("a").empty());
    set = {"a", "b"};
    CHECK(set.contains("b").first() == 1);
}

TEST_CASE("flags in the options mean what they do at the start of a pattern in PCRE2") {
    const std::string flags = GENERATE("i", "m", "s", "x", "n", "U", "im-s");
    for (std::uint64_t seed = 0; seed < scaled(40); ++seed) {
        const auto pattern = pattern_maker(seed, {}).make();
        const std::string in_full = "(?" + flags + ")" + std::string(pattern.view());
        if (!dtre::regex::compile(in_full)) continue;
        INFO(in_full);
        const dtre::regex re(pattern.view(), {.flags = flags});
        pcre2_oracle oracle(in_full);
        dice d(seed);
        for (int i = 0; i < 4; ++i) {
            const std::string text = random_text(d, false);
            if (const auto expected = oracle.answers_for(text)) REQUIRE(answers_of(re, text) == *expected);
        }
    }
}

TEST_CASE("flags in the options reach wide text, cursors, calls and sets") {
    const dtre::regex re("\u00E9(?1)(t)", {.flags = "iu"});
    CHECK(re.pattern() == "\u00E9(?1)(t)");
    CHECK(re.match("\u00C9TT"));
    CHECK(re.match(u"\u00C9TT"));
    dtre::regex_cursor cursor = re.stream();
    cursor.feed("\u00C9Tt");
    CHECK(cursor.accepts());

    const dtre::regex_set rules({"a", "(?-i)b", "c(?=.*d)", "(?u)\u00E9"}, {.flags = "i"});
    const auto found = rules.contains("A B C D \u00C9");
    CHECK((found[0] && !found[1] && found[2] && found[3]));
    CHECK(rules.contains(U"A").first() == 0);
    CHECK(dtre::regex("a&~(b)", {.flags = "E"}).match("a"));
    CHECK(dtre::regex("(*UTF)\u00E9.", {.flags = "i"}).match("\u00C9\u00C9"));
}

TEST_CASE("flags in the options leave the offsets of errors alone, and are checked") {
    CHECK(dtre::regex::compile("ab(", {.flags = "iu"}).error().offset() == 2);
    CHECK(dtre::regex::compile("*", {.flags = "i"}).error().code() == dtre::errc::nothing_to_repeat);
    for (const char* const flags : {"ig", "i)", "i:", "i "}) {
        const dtre::error problem = dtre::regex::compile("a", {.flags = flags}).error();
        CHECK(problem.code() == dtre::errc::unknown_flag);
        CHECK(problem.offset() == 1);
        CHECK_THAT(problem.what(), ContainsSubstring("in the flags"));
        CHECK_THROWS_AS(dtre::regex("a", {.flags = flags}), dtre::error);
        CHECK(dtre::regex_set::compile({"a"}, {.flags = flags}).error().code() == dtre::errc::unknown_flag);
    }
}

TEST_CASE("a regex knows the names of its groups") {
    const dtre::regex re("(?J)(?<user>a)(b)(?<host>c)(?<user>d)(e)");
    CHECK(re.group_index("user") == 1);
    CHECK(re.group_index("host") == 3);
    CHECK_FALSE(re.group_index("use"));
    CHECK_FALSE(re.group_index(""));
    std::vector<std::string_view> names;
    for (std::size_t group = 0; group <= 6; ++group) names.push_back(re.group_name(group));
    CHECK(names == std::vector<std::string_view>{"", "user", "", "host", "user", "", ""});
    CHECK(re.group_name(~std::size_t{0}).empty());
    CHECK(dtre::regex("(a)").group_name(1).empty());
}

TEST_CASE("results of run-time patterns give their groups, and the text around them") {
    const std::string text = "to ada@home, bob@work";
    const dtre::regex re(R"((?<user>\w+)@(\w+)(!)?)");
    const auto m = re.search(text);
    CHECK((m[0] == "ada@home" && m["user"] == "ada" && m[std::string("user")] == "ada" && m[2].str() == "home"));
    CHECK_FALSE((m[3] || m[4] || m["host"]));
    CHECK(m.prefix().data() == text.data());
    for (const auto& each : re.search_all(text, dtre::from{1}))
        CHECK(std::string(each.prefix()) + each.str() + std::string(each.suffix()) == text);
    CHECK(re.search(text, dtre::from{12}).prefix() == "to ada@home, ");
    CHECK(re.starts_with("a@b c").suffix() == " c");
    CHECK(re.search(u"-a@b+").suffix() == u"+");
    CHECK(dtre::regex(R"(a\Kb)").search("abc").prefix() == "a");
    CHECK((re.match(text).prefix().empty() && re.match(text).suffix().empty() && re.match(text).str().empty()));

    CHECK(dtre::regex_set{"x", "@"}.search_all(text).begin()->suffix() == "home, bob@work");
    CHECK(dtre::fuzzy_regex("hume").search(text).prefix() == "to ada@");
    CHECK(dtre::fuzzy_regex("hume").search_all(text).begin()->suffix() == ", bob@work");
}

TEST_CASE("a result with many groups can be copied, moved and assigned") {
    std::string pattern;
    for (int i = 0; i < 20; ++i) pattern += "(?<g" + std::to_string(i) + ">.)";
    dtre::regex_result<> large = dtre::regex(pattern).search("abcdefghijklmnopqrst");
    dtre::regex_result<> other = dtre::regex("(?<x>a)").search("a");
    std::swap(large, other);
    CHECK((large["x"] == "a" && other["g19"] == "t"));
    large = other;
    other = {};
    CHECK((large["g19"] == "t" && !other["g19"]));
}
