// Approximate matching against its definition: every edit of every span is tried, and PCRE2 says which of them match.
#include "helpers/catch.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"
#include "helpers/widths.hpp"

#include <dtre/fuzzy.hpp>

#include <algorithm>
#include <climits>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

using dtre::edits;
using dtre::fuzzy;
using dtre::fuzzy_regex;

namespace {

struct found {
    int cost;
    std::size_t start;
    std::size_t end;

    friend bool operator<(const found& a, const found& b) {
        return std::tie(a.cost, a.start, b.end) < std::tie(b.cost, b.start, a.end);
    }
};

std::string show(const found& f) {
    return std::to_string(f.start) + '-' + std::to_string(f.end) + ':' + std::to_string(f.cost) + ' ';
}

std::string show(const dtre::fuzzy_match<char>& m) {
    return m ? show(found{m.cost(), m.offset(), m.offset() + m.size()}) : "";
}

std::string answers(const auto& pattern, std::string_view text) {
    std::string all = "match " + show(pattern.match(text)) + "search " + show(pattern.search(text));
    all += pattern.contains(text) ? "all " : "none ";
    for (const auto& m : pattern.search_all(text)) all += show(m);
    return all;
}

// The same, from the cost of every span that matches.
std::string answers(std::vector<found> spans, std::size_t size) {
    std::sort(spans.begin(), spans.end());
    std::string all = "match ";
    std::map<std::size_t, found> chosen;
    std::map<std::size_t, int> empty;
    for (const found& f : spans) {
        if (f.start == 0 && f.end == size) all += show(f);
        if (f.start == f.end) empty[f.end] = f.cost;
        if (f.start == f.end || (empty.contains(f.end) && empty[f.end] < f.cost)) continue;
        const auto next = chosen.lower_bound(f.end);
        if (next == chosen.begin() || std::prev(next)->second.end <= f.start) chosen.emplace(f.start, f);
    }
    all += "search " + (spans.empty() ? "none " : show(spans[0]) + "all ");
    for (const auto& entry : chosen) all += show(entry.second);
    return all;
}

// Each text from which `span` is at most `max_cost` away, with the least cost.
void undo_edits(std::string_view span, const std::string& done, int cost, edits costs, std::map<std::string, int>& to) {
    if (cost > costs.max_cost) return;
    if (span.empty()) to[done] = std::min(cost, to.try_emplace(done, cost).first->second);
    if (!span.empty()) undo_edits(span.substr(1), done, cost + costs.insert, costs, to);
    for (const char a : {'a', 'b', 'c', ' '}) {
        undo_edits(span, done + a, cost + costs.remove, costs, to);
        if (!span.empty()) undo_edits(span.substr(1), done + a, cost + (a == span[0] ? 0 : costs.replace), costs, to);
    }
}

// For `wanted&~(unwanted)`.
std::vector<found> spans_by_pcre2(const std::string& wanted, const std::string& unwanted, const std::string& text,
                                  edits costs) {
    std::vector<found> spans;
    for (std::size_t end = 0; end <= text.size(); ++end) {
        const std::string to_end = ")(?=" + text.substr(end) + "\\z)";
        testing::pcre2_oracle up_to_end(
            std::string("(?!(?:").append(unwanted).append(to_end).append(")(?:").append(wanted).append(to_end));
        for (std::size_t start = 0; start <= end; ++start) {
            std::map<std::string, int> sources;
            undo_edits(std::string_view(text).substr(start, end - start), "", 0, costs, sources);
            int least = INT_MAX;
            for (const auto& [source, cost] : sources)
                if (cost < least && up_to_end.matches_at(text.substr(0, start) + source + text.substr(end), start))
                    least = cost;
            if (least != INT_MAX) spans.push_back({least, start, end});
        }
    }
    return spans;
}

std::vector<found> spans_by_match(const fuzzy_regex& pattern, std::string_view text, std::size_t longest) {
    const auto splits_letter = [&](std::size_t at) { return at < text.size() && (text[at] & 0xC0) == 0x80; };
    std::vector<found> spans;
    for (std::size_t start = 0; start <= text.size(); ++start)
        for (std::size_t end = start; end <= std::min(text.size(), start + longest) && !splits_letter(start); ++end)
            if (const auto m = pattern.match(text.substr(start, end - start)); m && !splits_letter(end))
                spans.push_back({m.cost(), start, end});
    return spans;
}

std::string random_pattern(testing::dice& d, int depth, std::initializer_list<std::string_view> atoms) {
    std::string made;
    for (std::size_t count = 1 + d.below(depth > 1 ? 7 : 3); count > 0; --count) {
        const bool nests = depth > 0 && d.one_in(5);
        const std::string_view atom = d.pick(atoms);
        made += nests ? "(?:" + random_pattern(d, depth - 1, atoms) : "(?:" + std::string(atom);
        made += nests && d.one_in(2) ? '|' + random_pattern(d, depth - 1, atoms) + ')' : ")";
        if (d.one_in(4)) made += d.pick({"*", "+", "+?", "?", "{2}", "{1,3}"});
    }
    return made;
}

edits random_costs(testing::dice& d, std::size_t most_edits) {
    const auto below = [&](std::size_t bound) { return static_cast<int>(d.below(bound)); };
    if (d.one_in(2)) return {below(most_edits + 1)};
    return {below(2 * most_edits + 2), 2 + below(3), 2 + below(3), 2 + below(3)};
}

std::string show(edits costs) {
    return std::to_string(costs.max_cost) + " insert " + std::to_string(costs.insert) + " remove " +
           std::to_string(costs.remove) + " replace " + std::to_string(costs.replace);
}

void check_by_pcre2(testing::dice& d, const std::string& wanted, const std::string& unwanted = "") {
    const std::string pattern = unwanted.empty() ? wanted : "(?E)" + wanted + "&~(" + unwanted + ')';
    const std::string text = d.text(5, {"a", "a", "b", "b", "c", "c", " "});
    const edits costs = random_costs(d, 2);
    INFO(pattern << " on '" << text << "' up to " << show(costs));
    REQUIRE(answers(fuzzy_regex(pattern, costs), text) ==
            answers(spans_by_pcre2(wanted, unwanted.empty() ? "(*F)" : unwanted, text, costs), text.size()));
}

std::string refusal(std::string_view pattern, edits costs = {}) {
    try {
        return std::string(fuzzy_regex(pattern, costs).pattern());
    } catch (const dtre::error& problem) {
        return problem.what();
    }
}

constexpr auto colour = fuzzy<"colou?r", edits{.max_cost = 2}>;

static_assert(colour.match("calor").cost() == 1 && colour.match("colour").cost() == 0 && !colour.match("car park"));
static_assert(colour.search("a calor, a color").offset() == 11 && colour.contains("clr") && !colour.contains("red"));
static_assert(std::ranges::distance(colour.search_all("col color culour")) == 3);
static_assert(std::ranges::forward_range<decltype(colour.search_all(""))>);

} // namespace

TEST_CASE("fuzzy: every call gives the least cost over all edits that PCRE2 accepts") {
    testing::dice d(1);
    for (std::uint64_t i = 0; i < testing::scaled(150); ++i) {
        const std::string pattern = random_pattern(d, 1,
                                                   {"a", "b", "ab", "ba", "c", " ", "[ab]", "[^a]", "\\w", "\\b", "^",
                                                    "$", "(?<=a)", "(?!ab)", "(?>a|ab)", "a++"});
        check_by_pcre2(d, pattern);
    }
}

TEST_CASE("fuzzy: the same with a conjunction and a complement") {
    testing::dice d(6);
    const auto part = [&] { return random_pattern(d, 1, {"a", "b", "ab", "c", " ", "[ab]", "[^a]", "(?s:.*)"}); };
    for (std::uint64_t i = 0; i < testing::scaled(60); ++i) {
        const std::string wanted = part();
        check_by_pcre2(d, wanted, part());
    }
}

TEST_CASE("fuzzy: searches of long texts miss no span, at any width of vector") {
    testing::dice d(2);
    for (std::uint64_t i = 0; i < testing::scaled(40); ++i) {
        const std::string pattern = (i % 3 == 0 ? "(?u)" : "") +
                                    random_pattern(d, 2, {"a", "b", "cd", "abc", "dcba", "[ab]", "[c-f]", "é", "eя"});
        std::string text;
        for (std::size_t size = d.below(900); text.size() < size;)
            text += d.text(7, {"a", "b", "cd", "abc", "dcba", "e", i % 2 == 0 ? "é" : "f", i % 2 == 0 ? "eя" : "x"}) +
                    std::string(5 + d.below(d.one_in(9) ? 400 : 30), '-');
        if (d.one_in(2)) text.erase(text.find_last_not_of('-') + 1);
        const edits costs = random_costs(d, 4);
        const fuzzy_regex near(pattern, costs);
        if (near.match("") || (i % 3 != 0 && i % 2 == 0)) continue;
        const std::string expected = answers(spans_by_match(near, text, 36), text.size());
        INFO(pattern << " on '" << text << "' up to " << show(costs));
        testing::for_each_level([&](int /*level*/) { REQUIRE(answers(near, text) == expected); });
    }
}

TEST_CASE("fuzzy: a long run of optional parts passes its threads along") {
    testing::dice d(5);
    for (std::uint64_t i = 0; i < testing::scaled(20); ++i) {
        std::string pattern(d.pick({"", "cc", "\\b"}));
        for (int part = 0; part < 11; ++part) pattern += d.pick({"a?", "b?", "a*", "(?:ab)?", "(?:b|ba|)", "b??"});
        pattern += d.pick({"ccc", "c$", "c c"});
        check_by_pcre2(d, pattern);
    }
}

TEST_CASE("fuzzy: threads that run far change no answer") {
    testing::dice d(3);
    for (std::uint64_t i = 0; i < testing::scaled(8); ++i) {
        const std::string pattern(d.pick({"cat|dog.*xyzzy", "ca?t|(?:do.)+.*xyz", "cattle|c.*zzyx", "dog.*xyzzy"}));
        const std::string text = d.text(70, {"dog", "dig", "cat", "cot", "c", " ", "cattle", "--"}) +
                                 std::string(d.pick({"", "xyzzy", "xyy", "xzzy cat", "zzyx"}));
        const edits costs = random_costs(d, 2);
        const fuzzy_regex near(pattern, costs);
        INFO(pattern << " on '" << text << "' up to " << show(costs));
        REQUIRE(answers(near, text) == answers(spans_by_match(near, text, text.size()), text.size()));
    }
}

TEST_CASE("fuzzy: a table answers as a run-time pattern does") {
    testing::dice d(4);
    constexpr edits dear_replacing{.max_cost = 3, .replace = 2};
    for (int i = 0; i < 30; ++i) {
        const std::string text = d.text(200, {"color", "colur", "co", "é", "cé", "fé", "lo", "r", " ", "--------"});
        CHECK(answers(colour, text) == answers(fuzzy_regex("colou?r", {.max_cost = 2}), text));
        CHECK(answers(fuzzy<R"((?u)\b(?:co+l)+oré)", dear_replacing>, text) ==
              answers(fuzzy_regex(R"((?u)\b(?:co+l)+oré)", dear_replacing), text));
    }
}

TEST_CASE("fuzzy: letters, operators and extreme costs") {
    CHECK(fuzzy_regex("(?u)café").match("cafe").cost() == 1);
    CHECK(!fuzzy_regex("café").match("cafe"));
    CHECK(fuzzy_regex("(?u)caf.").match("caf\xFF").cost() == 1);
    CHECK(fuzzy_regex("naïve").search(u"so na\U0001F600ve").view() == u"na\U0001F600ve");
    CHECK(fuzzy_regex("(?E)[a-z]{3}&~(.*x.*)", {.max_cost = 3}).match("xax").cost() == 2);
    CHECK(!fuzzy_regex("(?E)a+&b+", {.max_cost = 9}).contains("ab"));
    CHECK(fuzzy_regex("kitten", {.max_cost = INT_MAX}).match("sitting").cost() == 3);
    CHECK(fuzzy_regex("ab", {INT_MAX, INT_MAX, INT_MAX, INT_MAX}).match("abc").cost() == INT_MAX);
    CHECK(fuzzy_regex("dtre", {.max_cost = 0, .insert = 0}).search("a derived-term regex!").size() == 21);
    CHECK(fuzzy_regex("(?:abc)+d", {.max_cost = 0, .remove = 0}).match("cba").cost() == 0);
    const fuzzy_regex loose("abcdefghijklmn", {.max_cost = 6});
    const std::string_view ever_closer = "abcdefgh abcdefghi abcdefghij abcdefghijk-abcdefghijkl-abcdefghijklm-";
    CHECK(answers(loose, ever_closer) == answers(spans_by_match(loose, ever_closer, 30), ever_closer.size()));
}

TEST_CASE("fuzzy: a pattern that is too large for a table is built at run time") {
    constexpr auto large = fuzzy<"xa{5000}">;
    static_assert(!large.is_table && colour.is_table);
    const std::string text(5000, 'a');
    CHECK(large.match(text).cost() == 1);
}

// A quadratic walk would take hours.
TEST_CASE("fuzzy: a list of matches is linear in the text") {
    std::string text;
    for (int i = 0; i < 10'000; ++i) text += "dog cot cat ";
    CHECK(std::ranges::distance(fuzzy_regex("cat|dog.*xyzzy").search_all(text)) == 20'000);
}

TEST_CASE("fuzzy: what cannot be combined with edits is named") {
    using Catch::Matchers::ContainsSubstring;
    CHECK_THAT(refusal("(?<=b.*)a"), ContainsSubstring("with edits: a lookbehind of unbounded length"));
    CHECK_THAT(refusal("a(?=.*b)"), ContainsSubstring("with edits: a lookahead of unbounded length"));
    CHECK_THAT(refusal("(?>a+b|a)c"), ContainsSubstring("with edits: an atomic group"));
    CHECK_THAT(refusal("a\\Kb"), ContainsSubstring("with edits: \\G or \\K, offset 1"));
    CHECK_THAT(refusal("(a+)\\1"), ContainsSubstring("back-references"));
    CHECK_THAT(refusal("a", {.remove = -1}), ContainsSubstring("cannot be negative"));
}
