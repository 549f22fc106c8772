// Searches that leave the usual scans: bitstreams, the filters of many alternatives, and sets of patterns.
#include "helpers/catch.hpp"
#include "helpers/long_texts.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

#include <dtre/regex_set.hpp>

#include <algorithm>
#include <list>
#include <sstream>
#include <thread>

using namespace testing;

namespace {

void compare_searches(const std::string& pattern, const std::vector<std::string>& texts) {
    INFO("pattern " << pattern);
    pcre2_oracle oracle(pattern, 20'000'000);
    const dtre::regex re(pattern);
    for (const std::string& text : texts) {
        INFO("text \"" << text.substr(0, 300) << "\" of " << text.size());
        if (const auto expected = oracle.answers_for(text)) REQUIRE(answers_of(re, text) == *expected);
    }
}

std::string word(dice& d, bool unicode) {
    std::string made;
    for (std::size_t count = 2 + d.below(9); count > 0; --count)
        made += unicode ? d.pick({"о", "д", "Д", "ж", "k", "中", " "}) : d.pick({"a", "b", "c", "d", "Q", "-", "1"});
    return made;
}

template <class Matches>
std::string show_rules(const Matches& matches) {
    std::string shown;
    for (const auto& m : matches)
        shown += std::to_string(m.pattern()) + ':' + show_span(m.offset(), m.offset() + m.size()) + ' ';
    return shown;
}

/// With a group around each rule, PCRE2 tells whose a match is.
std::string expected_rules(const std::string& all) {
    std::string shown;
    std::istringstream matches(all);
    for (std::string match; std::getline(matches, match, ';');) {
        std::istringstream groups(match);
        std::string span;
        groups >> span;
        std::size_t rule = 0;
        for (std::string group; groups >> group && group == "-";) ++rule;
        shown += std::to_string(rule) + ':' + span + ' ';
    }
    return shown;
}

void compare_set(const std::vector<std::string>& rules, const std::vector<std::string>& texts, std::size_t cache) {
    std::string all;
    std::vector<pcre2_oracle> oracles;
    for (const std::string& rule : rules) {
        all += (all.empty() ? "(" : "|(") + rule + ')';
        oracles.emplace_back(rule);
    }
    INFO("rules " << all);
    pcre2_oracle together(all);
    const dtre::regex_set set(rules, {.cache_bytes = cache});
    for (const std::string& text : texts) {
        INFO("text \"" << text << '"');
        if (const auto expected = together.answers_for(text))
            REQUIRE(show_rules(set.search_all(text)) == expected_rules(expected->all));
        const auto whole = set.match(text);
        const auto anywhere = set.contains(text);
        for (std::size_t i = 0; i < rules.size(); ++i)
            if (const auto expected = oracles[i].answers_for(text)) {
                INFO("rule " << rules[i]);
                REQUIRE(whole[i] == (expected->match != "none"));
                REQUIRE(anywhere[i] == expected->contains);
            }
    }
}

} // namespace

TEST_CASE("bitstream searches of long texts agree with PCRE2") {
    const std::string pattern =
        GENERATE(R"(\b\w+(?=\s*=[^=]))", R"(a{1,3}(?=(?:a{3})+\b))", "(?s)(a)(?=.*c)", "(?s)(b)?(?!.*c)=", "a*?(?=a*b)",
                 "(?=ab| =)", R"((?u)(é*)(?![aé]*=)\b)", "(?:(?!ab).)+", "(?u)(?s)=((?:(?!éb).)*?)(c+)",
                 R"((?u)(a)((?:\B.|=)+)(\w?))", "(?u)((?:(?! )[^c])+?)b", "(a{0,150})(?=b)b(?! c)", "(?s)(.*?)(?=cc=)",
                 R"((?m)^(?:(?=.{1,30}$)\w+\s?)+$)", "^(?:a|(?=b.)..)*", "(?s)=.*c{9}|[ab]", "c(?=(?!a*b)a* )");
    dice d(pattern.size());
    std::vector<std::string> texts;
    for (const std::size_t size : {0U, 60U, 64U, 130U, 700U, 3000U, 3000U, 20'000U})
        texts.push_back(long_text(d, size, {"a", "a", "b", "c", " ", "=", "\n", "é"}));
    texts.push_back("ab=" + std::string(70'000, '-') + "ab cc=");
    compare_searches(pattern, texts);
}

TEST_CASE("random patterns that look far ahead agree with PCRE2 on long texts") {
    for (std::uint64_t seed = 0; seed < scaled(60); ++seed) {
        dice d(seed);
        const auto pattern = pattern_maker(seed + 5000, {.unicode = seed % 6 == 0}).make();
        compare_searches(std::string(pattern.view()) += d.pick({"(?=a*b)", "(?![^c]*1)", "(?=\\w\\w)"}),
                         {long_text(d, 900, {"a", "b", "c", "A", "1", " ", "\n", "é"})});
    }
}

TEST_CASE("a counted lookahead in a nested loop costs little") {
    const dtre::regex runs("(?:(?!a{24})a+)+");
    const std::string many(100'000, 'a');
    CHECK(runs.match(std::string_view(many).substr(0, 23)));
    CHECK_FALSE(runs.match(std::string_view(many).substr(0, 24)));
    CHECK(runs.contains(std::string(20, 'a')));
    CHECK(show_spans(runs.search_all(many)) == "99977,100000");
    CHECK(show_spans(dtre::regex("(?:(?!a{1000})a+)+").search_all(many)) == "99001,100000");

    const dtre::regex words(R"(^(?:(?=.{1,30}$)(\w+)\s?)+$)");
    CHECK(words.match("abcdefghijklmnopqrstuvw xy").group(1) == "xy");
    CHECK_FALSE(words.contains("abcdefghijklmnopqrstuvw xy!"));
    CHECK_FALSE(words.search("abcdefghijklmnopqrstuvw abcdefg"));
}

TEST_CASE("long lists of alternatives agree with PCRE2") {
    for (std::uint64_t seed = 0; seed < scaled(60); ++seed) {
        dice d(seed);
        const bool unicode = seed % 3 == 0;
        std::string pattern = unicode ? "(?u)" : "";
        pattern += d.pick({"", "", "(?i)"});
        std::vector<std::string> texts(4);
        for (std::size_t count = std::size_t{3} << d.below(9); count > 0; --count) {
            const std::string core = word(d, unicode);
            pattern += seed % 2 == 0 ? "" : d.pick({"", "", "\\b", "\\d+", ".{0,9}", "x?", "(?:ab|Q)", "\\s*.?"});
            (pattern += core) += seed % 2 == 0 ? "" : d.pick({"", "", "\\b", "\\w*", "(?:cd|-)"});
            pattern += count > 1 ? "|" : "";
            std::string& text = texts[d.below(4)];
            if (text.size() < 600)
                text += (d.one_in(2) ? core : word(d, unicode)) + d.text(9, {"~~~~~", " ", "1", "ab"});
        }
        compare_searches(pattern, texts);
    }
}

TEST_CASE("sets of random patterns agree with PCRE2") {
    for (std::uint64_t seed = 0; seed < scaled(120); ++seed) {
        dice d(seed);
        std::vector<std::string> rules(1 + d.below(6));
        for (std::string& rule : rules)
            rule = pattern_maker(d.below(1'000'000), {.groups = false, .lookarounds = seed % 2 == 0}).make().view();
        std::vector<std::string> texts(8);
        for (std::string& text : texts) text = random_text(d, false);
        compare_set(rules, texts, seed % 3 == 0 ? 0 : 1 << 20);
    }
}

TEST_CASE("sets of many words agree with PCRE2") {
    for (std::uint64_t seed = 0; seed < scaled(4); ++seed) {
        dice d(seed);
        std::vector<std::string> rules(seed % 2 == 0 ? 900 : 40);
        for (std::string& rule : rules)
            rule = std::string(d.pick({"", "\\b", "(?i)"})) + word(d, false) + word(d, false);
        std::vector<std::string> texts(6);
        for (std::string& text : texts)
            while (text.size() < 200)
                text += rules[d.below(rules.size())].substr(d.below(5)) + d.text(3, {" ", "~~~~~~"});
        compare_set(rules, texts, 1 << 20);
    }
}

TEST_CASE("each pattern of a set means what it would alone") {
    const dtre::regex_set set{"(?u)é.", "x.", "(?E)(a|ab)&.+", "b|bc", "(?<n>c)(?<n>c)"};
    CHECK(show_rules(set.search_all("éé xé ab bc cc")) == "0:0,4 1:5,7 2:9,11 3:12,13 4:15,17 ");
    CHECK(show_rules(set.search_all(u"éé xé")) == "0:0,2 1:3,5 ");
    CHECK_FALSE(set.match("xé").any());
    CHECK(set.match(U"xé").first() == 1);
}

TEST_CASE("a set takes the rarer forms, but for \\G") {
    const dtre::regex_set rules{R"(key=\K\w+)", "(?>a|ab)c", "(x)(?1)", "(?<n>y)(?&n)(?=(z))"};
    std::string seen;
    for (const auto& m : rules.search_all("abc xx key=v yyz ac"))
        seen += std::to_string(m.pattern()) + std::string(m.view());
    CHECK(seen == "2xx0v3yy1ac");
    CHECK(rules.match("key=v").first() == 0);
    CHECK(dtre::regex_set::compile({"a", "\\Gb"}).error().code() == dtre::errc::needs_own_search);
}

TEST_CASE("an atomic group of a set stays exact among many classes of letters") {
    std::vector<std::string> rules{R"((?>\xF0(?:\xF1\xF2)?)\xF3)"};
    for (char c = '0'; c <= 'z'; ++c) rules.push_back(dtre::escape(std::string(2, c)));
    rules.emplace_back(R"((?>\xF1\xF2\xF3|\xF1)\xF2?)");
    const dtre::regex_set set(rules);
    CHECK(set.contains("\xF0\xF3").first() == 0);
    CHECK(set.match("\xF0\xF1\xF2\xF3").first() == 0);
    CHECK(set.contains("\xF1\xF2 ").first() == rules.size() - 1);
    CHECK(set.contains("00").first() == 1);
}

TEST_CASE("the result of a set lists its patterns") {
    const dtre::regex_set set(std::list<const char*>{"[0-9]+", "[a-z]+", "[0-9a-f]+"});
    const dtre::regex_set::result found = set.match(std::string("42"));
    CHECK((set.size() == 3 && set.pattern(1) == "[a-z]+" && set.pattern(3).empty()));
    CHECK((found && found.size() == 3 && found.count() == 2 && found[0] && !found[1] && !found.test(99)));
    CHECK((found.first() == 0 && found.first(1) == 2 && found.first(3) == 3));
    CHECK(found == set.contains("-1-"));
    CHECK(set.contains("-").first() == 3);

    const dtre::regex_set none(std::vector<std::string>{});
    CHECK((!none.contains("a") && none.search_all("a").empty()));
}

TEST_CASE("the error of a set names the pattern") {
    const auto broken = dtre::regex_set::compile({"a", "b", "c[d"});
    CHECK((broken.error().code() == dtre::errc::unclosed_class && broken.error().offset() == 1));
    CHECK_THROWS_WITH(broken.value(), "unclosed class: pattern 2, offset 1\n  c[d\n   ^");
    CHECK_THROWS_AS(dtre::regex_set({"a", "\xFF"}).contains(u"a"), dtre::error);
}

TEST_CASE("ten thousand rules can match at once, from several threads") {
    std::vector<std::string> rules;
    rules.reserve(10'000);
    for (int i = 0; i < 10'000; ++i) rules.push_back("\\bid" + std::to_string(i) + "\\b|=");
    const dtre::regex_set set(rules);
    std::string seen[2];
    const auto work = [&](std::string& out) {
        out = show_rules(set.search_all("id77 xid1 id9999")) + std::to_string(set.contains("a=b").count());
    };
    std::thread other(work, std::ref(seen[1]));
    work(seen[0]);
    other.join();
    CHECK(seen[0] == "77:0,4 9999:10,16 10000");
    CHECK(seen[1] == seen[0]);
}

TEST_CASE("an iterator can be copied, and can outlive its patterns") {
    const std::string text = std::string(300, 'a') + 'c';
    auto first = dtre::regex("a(?=a*c)").search_all(text).begin();
    auto in_set = dtre::regex_set{"b", "a(?=a*c)"}.search_all(text).begin();
    std::advance(first, 100);
    std::advance(in_set, 100);
    CHECK(std::distance(first, {}) == 200);
    CHECK(std::distance(in_set, {}) == 200);
    first = dtre::regex("a+c").search_all(text).begin();
    CHECK(first->size() == 301);
}
