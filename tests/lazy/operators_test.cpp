// PCRE2 has no & or ~ and no lookbehind of varying length, so those are checked against their definitions.
#include "helpers/answers.hpp"
#include "helpers/cached_regex.hpp"
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/random.hpp"

#include <bit>
#include <functional>

using namespace testing;

namespace {

/// A pattern, and the places where its matches from a given start can end, as bits.
struct defined {
    std::string text;
    std::function<unsigned(const std::string&, unsigned)> ends;
};

unsigned ends_from_any(const defined& e, const std::string& word, unsigned starts) {
    unsigned ends = 0;
    for (unsigned i = 0; i <= word.size(); ++i) ends |= (starts >> i & 1) != 0 ? e.ends(word, i) : 0;
    return ends;
}

defined one_of(const std::string& letters) {
    return {'[' + letters + ']', [=](const std::string& w, unsigned i) {
                return i < w.size() && letters.find(w[i]) != std::string::npos ? 2U << i : 0;
            }};
}

defined starred(const defined& e) {
    return {"(?:" + e.text + ")*", [=](const std::string& w, unsigned i) {
                unsigned ends = 1U << i;
                for (std::size_t pass = 0; pass < w.size(); ++pass) ends |= ends_from_any(e, w, ends);
                return ends;
            }};
}

defined behind(const defined& e, bool negated) {
    return {(negated ? "(?<!" : "(?<=") + e.text + ')', [=](const std::string& w, unsigned i) {
                return (ends_from_any(e, w, (2U << i) - 1) >> i & 1) != negated ? 1U << i : 0;
            }};
}

defined make(dice& d, int depth, bool bounded) {
    if (depth == 0) return one_of(std::string(d.pick({"a", "b", "ab"})));
    const std::size_t choice = d.below(bounded ? 6 : 10);
    const defined e = make(d, depth - 1, bounded || choice == 5);
    const defined f = make(d, depth - 1, bounded);
    switch (choice) {
    case 0:
        return {"(?:" + e.text + '|' + f.text + ')',
                [=](const std::string& w, unsigned i) { return e.ends(w, i) | f.ends(w, i); }};
    case 1:
        return {"(?:" + e.text + '&' + f.text + ')',
                [=](const std::string& w, unsigned i) { return e.ends(w, i) & f.ends(w, i); }};
    case 2: return {"(?:" + e.text + ")?", [=](const std::string& w, unsigned i) { return e.ends(w, i) | 1U << i; }};
    case 3:
    case 9:
        return {e.text + f.text, [=](const std::string& w, unsigned i) { return ends_from_any(f, w, e.ends(w, i)); }};
    case 4:
        return {"(?!" + e.text + ')',
                [=](const std::string& w, unsigned i) { return e.ends(w, i) == 0 ? 1U << i : 0; }};
    case 5: return behind(e, d.one_in(2));
    case 6: return starred(e);
    default:
        return {"~(" + e.text + ')',
                [=](const std::string& w, unsigned i) { return ~e.ends(w, i) & ((2U << w.size()) - (1U << i)); }};
    }
}

/// Leftmost, then longest.
answers by_definition(const defined& e, const std::string& word) {
    const auto longest = [](unsigned start, unsigned ends) {
        return ends == 0 ? "none" : show_span(start, static_cast<std::size_t>(std::bit_width(ends)) - 1);
    };
    answers expected{longest(0, e.ends(word, 0) & 1U << word.size()), longest(0, e.ends(word, 0)), "none", "", false};
    for (unsigned start = 0, banned = 0; start <= word.size();) {
        const unsigned ends = e.ends(word, start) & ~banned;
        if (ends != 0) expected.all += longest(start, ends) + ';';
        if (ends != 0 && !std::exchange(expected.contains, true)) expected.search = longest(start, ends);
        banned = ends == 1U << start ? ends : 0;
        start = ends == 0 ? start + 1 : static_cast<unsigned>(std::bit_width(ends)) - 1;
    }
    return expected;
}

} // namespace

TEST_CASE("random patterns with & and ~ agree with brute force") {
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        dice d(seed);
        const defined e = make(d, 3, false);
        const std::string pattern = "(?Es)" + e.text + "&.*";
        INFO(pattern);
        const auto engines = engines_for(pattern);
        const auto cached = cached_regex(pattern);
        for (int i = 0; i < 6; ++i) {
            const std::string word = d.text(6, {"a", "a", "b", "b", "c"});
            const answers expected = by_definition(e, word);
            if (cached) REQUIRE(cached->answers_for(word) == expected);
            for (const auto& [name, re] : engines) {
                INFO(name << " on " << word);
                REQUIRE(answers_of(re, word) == expected);
            }
        }
    }
}

TEST_CASE("groups work beside & and ~") {
    CHECK(show_groups(dtre::regex(R"((?E)(\w+)@(\w+)&~(.*admin.*))").search("to admin@home")) == "4,13 4,8 9,13");
    CHECK(show_groups(dtre::regex("(?E)(a|ab)(c|bc)?&.*").search("abc")) == "0,3 0,1 1,3");
    CHECK(show_groups(dtre::regex("(?E)(a*).*&.*?(b+)").match("aabb")) == "0,4 0,2 2,4");
}
