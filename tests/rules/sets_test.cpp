// A set must give what its rules give one by one, and a pattern that is run as a set what PCRE2 gives.
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/form_maker.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"
#include "helpers/repeated.hpp"
#include "helpers/rule_maker.hpp"

#include <dtre/regex_set.hpp>
#include <dtre/rules/set.hpp>
#include <dtre/rules/walk.hpp>
#include <dtre/set.hpp>

#include <algorithm>
#include <iterator>
#include <string>
#include <thread>
#include <utility>
#include <vector>

using namespace testing;

namespace {

using strings = std::vector<std::string>;

template <class Match>
std::string show_rule(std::size_t rule, const Match& match) {
    return std::to_string(rule) + ':' + show_span(match.offset(), match.offset() + match.size()) + ' ';
}

template <class Matches>
std::string show_rules(const Matches& matches) {
    std::string shown;
    for (const auto& match : matches) shown += show_rule(match.pattern(), match);
    return shown;
}

/// Asks every rule again after each match.
template <class Text>
std::string search_all_by_loop(const std::vector<dtre::regex>& rules, const Text& text, std::size_t from) {
    std::string shown;
    for (bool after_empty = false;;) {
        std::size_t winner = rules.size();
        decltype(rules[0].search(text)) best;
        for (std::size_t i = 0; i < rules.size(); ++i) {
            auto next = rules[i].search_all(text, dtre::from{from}).begin();
            const auto is_over = [&] { return next == decltype(next){}; };
            if (after_empty && !is_over() && next->offset() + next->size() == from) ++next;
            if (is_over() || (best && best.offset() <= next->offset())) continue;
            best = *next;
            winner = i;
        }
        if (!best) return shown;
        shown += show_rule(winner, best);
        from = best.offset() + best.size();
        after_empty = best.size() == 0;
    }
}

template <class Text>
void compare_with_loop(const dtre::regex_set& set, const std::vector<dtre::regex>& rules, const Text& text,
                       std::size_t from) {
    INFO("from " << from);
    const dtre::from start{from};
    strings each(rules.size());
    std::size_t last_start = 0;
    set.search_each(
        text,
        [&](std::size_t rule, const auto& match) {
            each[rule] += show_groups(match) + ';';
            if (std::exchange(last_start, match.offset()) > match.offset()) FAIL("a match is out of order");
        },
        start);
    const auto anywhere = set.contains(text, start);
    const auto whole = set.match(text);
    for (std::size_t i = 0; i < rules.size(); ++i) {
        INFO("rule " << i << ' ' << rules[i].pattern());
        std::string own;
        for (const auto& match : rules[i].search_all(text, start)) own += show_groups(match) + ';';
        REQUIRE(each[i] == own);
        REQUIRE(anywhere[i] == !own.empty());
        REQUIRE(whole[i] == static_cast<bool>(rules[i].match(text)));
    }
    REQUIRE(set.first(text, start) == anywhere.first());
    const auto has_keep = [](const dtre::regex& rule) { return rule.pattern().find("\\K") != std::string_view::npos; };
    if (text.size() < 1200 && std::none_of(rules.begin(), rules.end(), has_keep))
        REQUIRE(show_rules(set.search_all(text, start)) == search_all_by_loop(rules, text, from));
}

std::vector<dtre::regex> one_by_one(const strings& rules) { return {rules.begin(), rules.end()}; }

bool is_run_as_set(const std::string& pattern) {
    return dtre::detail::shared_regex(pattern, dtre::detail::letter_kind::bytes, {}).alternatives() != nullptr;
}

} // namespace

TEST_CASE("random sets give what their rules give one by one") {
    for (std::uint64_t seed = 0; seed < scaled(60); ++seed) {
        dice d(seed);
        rule_maker maker(seed);
        strings rules;
        std::string shown;
        for (const std::size_t count = 1 + d.below(seed % 4 == 0 ? 70 : 14); rules.size() < count;)
            if (const std::string rule = maker.rule(seed % 2 == 0); dtre::regex::compile(rule))
                shown += rules.emplace_back(rule) + '\n';
        INFO("seed " << seed << ", rules\n" << shown);
        const dtre::regex_set set(rules, {.cache_bytes = std::size_t{seed % 3 == 0   ? 0U
                                                                     : seed % 3 == 1 ? 60'000U
                                                                                     : 1U << 24}});
        const std::vector<dtre::regex> loop = one_by_one(rules);
        for (int round = 0; round < 5; ++round) {
            const std::string text = round == 0 ? maker.word() : maker.text();
            INFO("text \"" << text << '"');
            compare_with_loop(set, loop, text, d.one_in(3) ? d.below(text.size() + 2) : 0);
            if (round == 1 && seed % 5 != 0) compare_with_loop(set, loop, std::u16string(text.begin(), text.end()), 0);
        }
    }
}

TEST_CASE("random sets with references, long lookbehinds and ECMAScript give the same") {
    for (std::uint64_t seed = 0; seed < scaled(30); ++seed) {
        dice d(seed);
        strings rules;
        for (std::uint64_t i = 100 * seed; rules.size() < 8; ++i) {
            const form_features features{.references = i % 2 == 0, .long_lookbehinds = i % 4 != 0};
            const std::string rule = (i % 3 == 0 ? "(*ECMASCRIPT)" : "") + form_maker(i, features).make();
            if (dtre::regex::compile(rule)) rules.push_back(rule);
        }
        const dtre::regex_set set(rules);
        for (int round = 0; round < 5; ++round) {
            const std::string text = d.text(round == 0 ? 400 : 12, {"a", "a", "b", "ab", "c", "A", "1", " "});
            CAPTURE(seed, text);
            compare_with_loop(set, one_by_one(rules), text, d.one_in(3) ? d.below(text.size() + 2) : 0);
        }
    }
}

TEST_CASE("a set whose rules have only the Pike VM gives the same") {
    using namespace dtre::detail;
    for (std::uint64_t seed = 0; seed < scaled(40); ++seed) {
        dice d(seed);
        strings rules(2 + d.below(3));
        for (std::string& rule : rules)
            (rule = pattern_maker(d.below(1'000'000), {.groups = false}).make().view())
                .insert(0, d.pick({"a.*~|", "b(?=.*!)|", "(?u)[ab](?!.*~)|"}));
        const shared_rules set(rules, letter_kind::bytes, {1U << d.below(20), engine_set::of(engine_id::pike_search)});
        const std::string text = d.text(150, {"a", "b", "c", " ", "1", "A", "é"}) + std::string(40, '-') + '!';
        rule_walk_owner walk = lane_walk<char>::start(set.for_unit<char>(), {text.data(), text.size()}, 0, {});
        std::string shown;
        for (ruled_match last{{nowhere, 0}};
             (last = walk.next({last.where.end, last.where.start == last.where.end, false})).rule != nowhere;)
            shown += std::to_string(last.rule) + ':' + show_span(last.where.start, last.where.end) + ' ';
        INFO("seed " << seed);
        REQUIRE(shown == search_all_by_loop(one_by_one(rules), text, 0));
    }
}

TEST_CASE("a set gives the same once it has bundled its busy rules") {
    for (std::uint64_t seed = 0; seed < scaled(4); ++seed) {
        rule_maker maker(seed);
        strings rules;
        while (rules.size() < (seed % 2 == 0 ? 30U : 220U))
            if (const std::string rule = maker.rule(true); dtre::regex::compile(rule)) rules.push_back(rule);
        const dtre::regex_set set(rules, {.cache_bytes = std::size_t{seed % 4 < 2 ? 1U << 25 : 100'000U}});
        const std::vector<dtre::regex> loop = one_by_one(rules);
        for (int round = 0; round < 200; ++round) {
            const std::string line = (maker.word() + maker.text()).substr(0, 60);
            INFO("seed " << seed << ", line \"" << line << '"');
            const auto found = set.contains(line);
            for (std::size_t i = 0; i < rules.size(); ++i)
                if (found[i] != loop[i].contains(line)) FAIL("the set differs on " << rules[i]);
            REQUIRE(set.first(line) == found.first());
        }
    }
}

TEST_CASE("a pattern that is run as a set agrees with PCRE2") {
    std::size_t split = 0;
    for (std::uint64_t seed = 0; seed < scaled(30); ++seed) {
        dice d(seed);
        rule_maker maker(seed);
        std::string pattern(seed % 5 == 0 ? "(?u)" : "");
        pattern += d.pick({"(?:", "(?:", "(", "\\b(?<all>"});
        for (std::size_t count = 10 + d.below(20); count > 0; --count) {
            const std::string rule = d.one_in(6) ? maker.rule(false) : maker.word() + maker.word() + "(\\d)?";
            pattern += d.pick({"[\\w.-]{0,20}?", "", "", ".*"});
            (pattern += rule.starts_with("(?u)") || seed % 5 == 0 ? maker.word() : "(?:" + rule + ')') +=
                d.pick({".{0,12}1", "[^~]*?b", "\\w{0,9}"});
            pattern += count > 1 ? "|" : d.pick({")", ")", ")\\b", ")(a*)"});
        }
        INFO("pattern " << pattern);
        split += is_run_as_set(pattern) ? 1U : 0U;
        pcre2_oracle oracle(pattern, 20'000'000);
        const dtre::regex re(pattern, {.cache_bytes = std::size_t{seed % 3 == 0 ? 0U : 1U << 24}});
        for (int round = 0; round < 4; ++round) {
            const std::string text = maker.text();
            INFO("text \"" << text << '"');
            if (const auto expected = oracle.answers_for(text)) REQUIRE(answers_of(re, text) == *expected);
        }
    }
    CHECK(split >= scaled(30) / 2);
}

TEST_CASE("a list of words, or a pattern with an anchor, is not run as a set") {
    std::string words = "first";
    std::string gaps = "first";
    for (int i = 0; i < 50; ++i) {
        words += "|word" + std::to_string(i);
        gaps += "|word" + std::to_string(i) + ".{0,20}=";
    }
    CHECK(is_run_as_set(gaps));
    CHECK_FALSE(is_run_as_set(words));
    CHECK_FALSE(is_run_as_set("^(?:" + gaps + ')'));
}

// Each would take minutes if a match that loses were read again and again.
TEST_CASE("search_all is linear for any mix of rules") {
    constexpr std::size_t size = 60'000;
    const std::string text = repeated("_xya", size) + 'b';
    const auto count = [&](const std::string& loser) {
        const dtre::regex_set set{"xya", loser, "zzzz", "yyyy"};
        const auto matches = set.search_all(text);
        return static_cast<std::size_t>(
            std::count_if(matches.begin(), matches.end(), [](const auto& m) { return m.pattern() == 0; }));
    };
    for (const char* const loser : {"a.*", "(?u)a.*b", "ya_.*b", "a.*c|a_", "ya(?=.*b)_", "(?:y?)*a(?=.*b)_x",
                                    "y\\Ka.*", "y\\Ka.*b|q", "(?E)a.*&~(.*c.*)", "(?>a.*)", "(?s)(?<=x).*ya_"}) {
        INFO(loser);
        CHECK(count(loser) == size);
    }
}

TEST_CASE("what a rule has found out about the text lasts over the matches of others") {
    constexpr std::size_t size = 30'000;
    const std::string text = repeated("aéé--", size) + 'b';
    for (const char* const rule :
         {"a.*c|a", "(?E)a.*c|a&.", "(?u)(?E)a(?=.*b)&.", "(?:y?)*a(?=.*b|y{200})", "(?:y?)*(?:a.*c|a)"}) {
        INFO(rule);
        const auto matches = dtre::regex_set{rule, "(?:é)+", "-"}.search_all(text);
        CHECK(std::distance(matches.begin(), matches.end()) == 4 * size);
    }
}

TEST_CASE("search_all is linear where rules also match nothing") {
    constexpr std::size_t size = 20'000;
    const std::string text = repeated("xa", size) + 'b';
    for (const char* const loser : {"(?=x)|a.*", "(?=x)|a.*b|x.*c"}) {
        const auto matches = dtre::regex_set{"(?=x)", loser, "xa"}.search_all(text);
        CHECK(std::count_if(matches.begin(), matches.end(), [](const auto& m) { return m.pattern() == 2; }) == size);
        CHECK(std::distance(matches.begin(), matches.end()) == 2 * size);
    }
}

TEST_CASE("matches that have lost many times still win where they should") {
    const strings rules{"(?=x)", "(?=x)|a[^!]*|xx", "xa", "y[^!]*|b?"};
    dice d(1);
    for (int round = 0; round < 20; ++round) {
        const std::string text = repeated("xa", 80) + d.text(60, {"xa", "x", "a", "y", "!", "b"});
        INFO(text);
        REQUIRE(show_rules(dtre::regex_set(rules).search_all(text)) == search_all_by_loop(one_by_one(rules), text, 0));
    }
}

TEST_CASE("a rule can match where another has just matched nothing") {
    CHECK(show_rules(dtre::regex_set{"", R"((?!\d)a+\z)"}.search_all("aa")) == "0:0,0 1:0,2 0:2,2 ");
    CHECK(show_rules(dtre::regex_set{"", R"(^(a+)$)"}.search_all("aa")) == "0:0,0 1:0,2 0:2,2 ");
}

TEST_CASE("a rule with \\K can match after another that it has read over") {
    const dtre::regex_set set{"key", R"(key=\K\w+)"};
    CHECK(show_rules(set.search_all("key=v key=w")) == "0:0,3 1:4,5 0:6,9 1:10,11 ");
    CHECK(show_rules(set.search_all(std::string_view("key=v key=w"), dtre::from{1})) == "0:6,9 1:10,11 ");
}

TEST_CASE("a rule whose DFA is huge is taken out of its bundle") {
    using namespace dtre::detail;
    strings rules{"[a-s][a-z]{30}[^a-z]"};
    for (char c = 'c'; c < 's'; ++c) rules.push_back(std::string("[ab]\\w*?") + c);
    const shared_rules set(rules, letter_kind::bytes, {.cache_bytes = 1 << 20});
    const indexed_rules& list = set.for_unit<char>();
    bundle_list bundles(list, list.index(), list.index().divisions[0][rule_method::bundled], false);
    dice d(1);
    std::string text;
    while (text.size() < 20'000) text += d.pick({"a", "z"});
    std::vector<rule_id> alone;
    for (int round = 0; round < 2; ++round) {
        alone.clear();
        bundles.run(
            subject<char>{text.data(), text.size()}, 0, [](rule_id /*rule*/) { FAIL("a rule has matched"); },
            [&](rule_id rule) { alone.push_back(rule); });
    }
    CHECK(alone == std::vector<rule_id>{0});
    CHECK(bundles.size() == 1);
}

TEST_CASE("rules that share most of their text are told apart by the rest") {
    using namespace dtre::detail;
    const std::string folder = "https://example.org/downloads/archive/releases/";
    strings rules;
    for (int i = 0; i < 300; ++i) rules.push_back(folder + std::to_string(100'000 + 997 * i) + "/\\w+");
    const shared_rules set(rules, letter_kind::bytes, {});
    const std::string line = folder + "100997/file";
    std::vector<rule_id> hits;
    for (first_pass pass(set.for_unit<char>().index(), {line.data(), line.size()}, 0); !pass.is_over();)
        pass.step([&](rule_id rule, std::size_t /*hit*/) { hits.push_back(rule); });
    CHECK(hits == std::vector<rule_id>{1});
}

TEST_CASE("each rule of a set is a regex with its groups") {
    dtre::regex kept;
    dtre::regex_result<> last;
    {
        const dtre::regex_set set({R"((?<key>\w+)=(\d+))", "(?<n>a)|(?<n>b)", "(?E)~((c))&.", "K"}, {.flags = "i"});
        CHECK(set.first("--") == 2);
        CHECK(set.first("") == set.size());
        CHECK(set.regex(1).search("B")[2] == "B");
        CHECK((set.regex(2).group_count() == 0 && set.regex(2).search("Cd") == "d"));
        CHECK_FALSE(set.regex(set.size()).contains("a"));
        kept = set.regex(0);
        set.search_each("k=1", [&](std::size_t rule, const auto& match) { last = rule == 0 ? match : last; });
    }
    CHECK((kept.pattern() == R"((?<key>\w+)=(\d+))" && kept.search("x=2")["key"] == "x"));
    CHECK((last["key"] == "k" && last[2] == "1"));
}

TEST_CASE("a compile-time set that is too large for a table is built at run time") {
    using secrets = dtre::set<R"(\w{0,900}?key.{0,900}=\w{32})", R"(pass.{0,2000}word)", "(?u)é.", "x.$">;
    const std::string text = "my_key: =" + std::string(32, '0') + " xé";
    CHECK((secrets::contains(text).count() == 2 && secrets::contains(text)[0] && secrets::contains(text)[3]));
    CHECK((secrets::match("pass the word").first() == 1 && secrets::match(u"éé").first() == 2));
    CHECK(show_rules(secrets::search_all(text)) == "0:0,41 3:42,45 ");
}

TEST_CASE("threads can share a set from its first use on") {
    strings rules;
    for (int i = 0; i < 40; ++i)
        rules.push_back((i % 2 == 0 ? "Android.{0,30}(m" : "\\s[a-m](") + std::to_string(i % 10) + ')');
    const dtre::regex_set set(rules);
    const std::string text = repeated("an Android phone m4 ", 30);
    const auto work = [&](std::size_t& total) {
        for (int i = 0; i < 150; ++i) total += set.contains(text.substr(0, 40)).count() + set.match(text).count();
        set.search_each(text, [&](std::size_t rule, const auto& match) { total += rule + match[1].size(); });
    };
    std::size_t totals[3]{};
    std::thread other(work, std::ref(totals[1]));
    work(totals[0]);
    other.join();
    work(totals[2]);
    CHECK((totals[0] == totals[2] && totals[1] == totals[2] && totals[2] > 600));
}
