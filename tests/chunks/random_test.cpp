// However a text is cut, a searcher must give the matches of the whole text, and give them no later than PCRE2 is sure.
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/chunked.hpp"
#include "helpers/engines.hpp"
#include "helpers/form_maker.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"
#include "helpers/repeated.hpp"
#include "helpers/rule_maker.hpp"

#include <dtre/searcher.hpp>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

// Other values make a longer run.
#ifndef DTRE_FIRST_SEED
#define DTRE_FIRST_SEED 0
#define DTRE_SEEDS 4
#endif

using namespace testing;

namespace {

cuts random_cuts(dice& d, std::string_view text) {
    cuts made;
    const std::size_t longest = std::size_t{2} << d.below(9);
    for (std::size_t place = d.below(longest); place < text.size(); place += d.below(d.one_in(4) ? 3 : longest))
        made.push_back(place);
    return made;
}

/// Now and then it has bytes that are no letter.
std::string text_for(dice& d, bool unicode) {
    std::string text = random_text(d, unicode);
    for (std::size_t more = d.one_in(3) ? d.below(40) : 0; more > 0; --more) text += random_text(d, unicode);
    for (std::size_t more = unicode && d.one_in(4) ? 3 : 0; more > 0; --more)
        text.insert(d.below(text.size() + 1), d.pick({"\x80", "\xD1", "\xE4\xB8", "\xF0\x9F\x98", "\xFF"}));
    return text;
}

template <class Searcher>
void compare_cuts(Searcher& searcher, const std::string& text, const std::string& expected, dice& d) {
    INFO("text \"" << text << '"');
    std::vector<cuts> all{{}, every(1, text), random_cuts(d, text), random_cuts(d, text)};
    for (std::size_t place = 0; text.size() < 24 && place <= text.size(); ++place) all.push_back({place});
    for (const cuts& ends : all)
        if (const std::string found = show_chunked(searcher, text, ends, d.one_in(3)); found != expected) {
            CAPTURE(ends);
            REQUIRE(found == expected);
        }
    SUCCEED();
}

void compare_with_whole(const dtre::regex& pattern, dice& d) {
    INFO("pattern " << pattern.pattern());
    dtre::regex_searcher searcher(pattern);
    for (int round = 0; round < 4; ++round) {
        const std::string text = text_for(d, pattern.pattern().find("u)") < 5);
        compare_cuts(searcher, text, show_all(pattern, text), d);
    }
}

template <class Searcher>
void compare_frozen(std::string_view pattern) {
    INFO("pattern " << pattern);
    const dtre::regex whole(pattern);
    Searcher searcher;
    dice d(pattern.size());
    for (int round = 0; round < 40; ++round) {
        const std::string text = text_for(d, pattern.starts_with("(?u)"));
        compare_cuts(searcher, text, show_all(whole, text), d);
    }
}

template <dtre::fixed_string Text, dtre::options Options = dtre::options{}>
void compare_frozen() {
    compare_frozen<dtre::searcher<Text, 8192, Options>>(Text.view());
}

std::string random_pattern(std::uint64_t seed) {
    const pattern_features features{.unicode = seed % 4 == 0, .rare_forms = seed % 3 != 0, .newer = true};
    return std::string(pattern_maker(seed, features).make().view());
}

struct set_answers {
    std::vector<std::string> of_rules;
    std::string uncovered;
};

set_answers answers_on_whole(const dtre::regex_set& rules, std::string_view text) {
    set_answers found{std::vector<std::string>(rules.size()), {}};
    std::size_t passed = 0;
    rules.search_each(text, [&](std::size_t rule, const auto& match) {
        found.of_rules[rule] += show_groups(match) + ';';
        found.uncovered += text.substr(passed, std::max(passed, match.offset()) - passed);
        found.uncovered += '<' + std::to_string(rule) + '>';
        passed = std::max(passed, match.offset() + match.size());
    });
    found.uncovered += text.substr(passed);
    return found;
}

void compare_set(dtre::regex_searcher& searcher, std::string_view text, const cuts& ends, const set_answers& expected,
                 bool passes_text) {
    CAPTURE(text, ends, passes_text);
    set_answers found{std::vector<std::string>(expected.of_rules.size()), {}};
    const auto on_match = [&](std::size_t rule, const auto& match) {
        found.of_rules[rule] += show_checked(match, text);
        found.uncovered += '<' + std::to_string(rule) + '>';
    };
    const auto on_text = [&](std::string_view between) { found.uncovered += between; };
    REQUIRE(
        (passes_text ? feed_all(searcher, text, ends, on_match, on_text) : feed_all(searcher, text, ends, on_match)));
    REQUIRE(found.of_rules == expected.of_rules);
    if (passes_text) REQUIRE(found.uncovered == expected.uncovered);
}

} // namespace

TEST_CASE("random references, line ends and ECMAScript give the matches of the whole text") {
    for (std::uint64_t seed = 0; seed < scaled(150); ++seed) {
        dice d(seed);
        const std::string pattern = seed % 3 == 0   ? form_maker(seed, {.references = true, .perl = true}).make()
                                    : seed % 3 == 1 ? "(*ECMASCRIPT)" + form_maker(seed, {}).make()
                                                    : std::string(d.pick({"(*CRLF)(?m)", "(*ANYCRLF)(?m)"})) +
                                                          form_maker(seed, {.lines = true}).make();
        const auto whole = dtre::regex::compile(pattern);
        if (!whole) continue;
        INFO("pattern " << pattern);
        dtre::regex_searcher searcher(*whole);
        for (int round = 0; round < 4; ++round) {
            const std::string text = d.text(12, {"a", "a", "b", "ab", "c", "A", "\r", "\n", "\r\n"});
            compare_cuts(searcher, text, show_all(*whole, text), d);
        }
    }
}

TEST_CASE("random patterns give the matches of the whole text, wherever it is cut") {
    for (std::uint64_t seed = 0; seed < scaled(500); ++seed) {
        const std::string pattern = random_pattern(seed);
        if (!dtre::regex::compile(pattern)) continue;
        dice d(seed);
        const forcing forced = forcings[d.below(forcings.size() - 1)];
        INFO("seed " << seed);
        compare_with_whole(d.one_in(2) ? dtre::regex(pattern) : forced_regex(pattern, forced.engines, d.below(2) << 24),
                           d);
    }
}

TEST_CASE("so do patterns whose matches wait for lookaheads, have wide loops, or have & and ~") {
    for (std::uint64_t seed = 0; seed < scaled(250); ++seed) {
        dice d(seed);
        const auto part = [&] {
            return std::string(
                d.pick({"a", "b", "[ab]", "\\w", "", "(a?)", "\\w+", ".*", "[^c]*", "(?s:.*?)", "1", "\\b"}));
        };
        const auto looking = [&] {
            return part() + std::string(d.pick({"(?=", "(?!"})) + part() + part() + part() + ')';
        };
        const auto plain = [&] { return "(?:" + part() + part() + part() + ')'; };
        const std::string pattern = seed % 4 == 0 ? "(?E)" + part() + "(?:" + plain() + "&~" + plain() + ')' + part()
                                                  : plain() + "A|" + looking() + '|' + looking() + part();
        if (dtre::regex::compile(pattern))
            compare_with_whole(dtre::regex(pattern, {.cache_bytes = d.below(2) << 24}), d);
    }
}

TEST_CASE("so do patterns that end with a lazy loop over many lines and what stops it") {
    for (std::uint64_t seed = 0; seed < scaled(150); ++seed) {
        dice d(seed);
        std::string pattern(d.pick({"(?s)", "(?su)"}));
        for (std::size_t count = 1 + d.below(2); count > 0; --count) {
            pattern += d.pick({"A", "1", "", "b?", "(?=.*?c)a", "(?:1.*?c|a)"});
            pattern += d.pick({".*?", ".+?", "(.*?)", "[^A]*?", ".{2,}?"});
            pattern += d.pick({"c", "ab", "a?", "b+", "(?:aab|a)", "c\\b", "ab*", "a.*?b", "[^a]1"});
            pattern += count > 1 ? d.pick({"|", ""}) : "";
        }
        compare_with_whole(dtre::regex(pattern), d);
    }
}

TEST_CASE("compile-time patterns give them too") {
    []<std::uint64_t... Seeds>(std::integer_sequence<std::uint64_t, Seeds...>) {
        (compare_frozen<pattern_maker(DTRE_FIRST_SEED + Seeds, {.unicode = Seeds % 2 == 0}).make()>(), ...);
    }(std::make_integer_sequence<std::uint64_t, DTRE_SEEDS>{});
    compare_frozen<R"((?:\G|A)(?=(\w+))[ab]\K\d?)">();
    compare_frozen<R"(A[^c]*1|a(?=.*c)|b(?s:.*?)ab)">();
    compare_frozen<R"((?E)A~((?s).*b1.*)b1)", dtre::options{.prefer_size = true}>();
    compare_frozen<R"(a.{0,30000}1\b)">();
}

// A lookaround that contradicts itself, such as `(?!a^b)`, is settled a letter later.
TEST_CASE("a match is reported no later than PCRE2 is sure of it") {
    for (std::uint64_t seed = 0; seed < scaled(300); ++seed) {
        const bool lookarounds = seed % 3 == 0;
        const std::string pattern(pattern_maker(seed, {.lookarounds = lookarounds}).make().view());
        pcre2_oracle oracle(pattern);
        const dtre::regex whole(pattern);
        dice d(seed);
        const std::string text = random_text(d, false) + random_text(d, false);
        const std::size_t step = 1 + d.below(seed % 2 == 0 ? 1 : 40);
        dtre::regex_searcher searcher(whole);
        std::size_t reported = 0;
        for (std::size_t fed = 0; fed < text.size(); fed += step) {
            REQUIRE(searcher.feed(text.substr(fed, step), [&](const auto& /*match*/) { ++reported; }));
            const std::string so_far = text.substr(0, std::min(fed + step, text.size()) - (lookarounds ? 1 : 0));
            CAPTURE(seed, pattern, so_far);
            REQUIRE(reported >= oracle.certain_matches(so_far));
        }
    }
}

TEST_CASE("lines that are longer than many chunks change nothing") {
    const std::vector<std::string> rules{"A.*1", R"(\S+c\b)", "B[^c]*?1", R"(b.{0,9}\w*A)", "(?u)é.+"};
    const dtre::regex_set set(rules);
    for (std::uint64_t seed = 0; seed < scaled(4); ++seed) {
        dice d(seed);
        std::string text;
        while (text.size() < 20'000)
            text += d.one_in(2) ? random_text(d, true) : repeated(d.pick({"-", "ab"}), d.below(5000));
        const cuts ends = every(500 + d.below(9000), text);
        dtre::regex_searcher all(set);
        compare_set(all, text, ends, answers_on_whole(set, text), seed % 2 == 0);
        for (std::size_t rule = 0; rule < rules.size(); ++rule) {
            dtre::regex_searcher one(set.regex(rule));
            REQUIRE(show_chunked(one, text, ends, false) == show_all(set.regex(rule), text));
        }
    }
}

TEST_CASE("random sets give what search_each does") {
    for (std::uint64_t seed = 0; seed < scaled(40); ++seed) {
        dice d(seed);
        rule_maker maker(seed);
        std::vector<std::string> rules;
        for (const std::size_t count = 1 + d.below(seed % 4 == 0 ? 30 : 6); rules.size() < count;)
            if (const std::string rule = maker.rule(seed % 2 == 0); dtre::regex::compile(rule)) rules.push_back(rule);
        CAPTURE(seed, rules);
        const dtre::regex_set set(rules);
        dtre::regex_searcher searcher(set);
        for (int round = 0; round < 4; ++round) {
            const std::string text = maker.text();
            const set_answers expected = answers_on_whole(set, text);
            compare_set(searcher, text, random_cuts(d, text), expected, false);
            compare_set(searcher, text, random_cuts(d, text), expected, true);
            if (text.size() < 100) compare_set(searcher, text, every(1, text), expected, d.one_in(2));
        }
    }
}
