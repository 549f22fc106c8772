#include "helpers/catch.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

#include <dtre/set.hpp>

#include <string>
#include <vector>

using namespace testing;

namespace {

constexpr dtre::options second_tier{.first_tier = dtre::engine::derived_terms};

/// With a group for each rule, as PCRE2 reports the matches of their union.
template <class Matches>
std::string show(const Matches& matches, std::size_t rules) {
    std::string shown;
    for (const auto match : matches) {
        const std::string span = show_span(match.offset(), match.offset() + match.size());
        shown += span;
        for (std::size_t rule = 0; rule < rules; ++rule) shown += ' ' + (rule == match.pattern() ? span : "-");
        shown += ';';
    }
    return shown;
}

template <dtre::fixed_string... Texts>
void compare(std::initializer_list<std::string_view> pieces) {
    using patterns = dtre::set<Texts...>;
    pcre2_oracle each[]{pcre2_oracle(Texts.view())...};
    pcre2_oracle any((("|(" + std::string(Texts.view()) + ')') + ...).substr(1));
    dice d(1);
    for (std::size_t i = 0; i < scaled(300); ++i) {
        const std::string text = d.text(9, pieces);
        INFO(text);
        for (std::size_t rule = 0; rule < sizeof...(Texts); ++rule) {
            const answers expected = each[rule].answers_for(text).value();
            REQUIRE(patterns::match(text)[rule] == (expected.match != "none"));
            REQUIRE(patterns::contains(text)[rule] == expected.contains);
        }
        REQUIRE(show(patterns::search_all(text), sizeof...(Texts)) == any.answers_for(text).value().all);
        REQUIRE(patterns::template match<second_tier>(text) == patterns::match(text));
        REQUIRE(patterns::template contains<second_tier>(text) == patterns::contains(text));
        REQUIRE(show(patterns::template search_all<second_tier>(text), sizeof...(Texts)) ==
                any.answers_for(text).value().all);
    }
}

} // namespace

TEST_CASE("a set agrees with PCRE2 on its patterns one by one") {
    compare<"a+b?", R"(\bc)", "[ab]*a[ab]{3}$", "">({"a", "a", "b", "c", " "});
    compare<R"(a+(?!\.\.))", R"([ab]+(?= *c))", "a(?=b*$)", "(?=.*c)b|b(?!.*c)a", "(?!.?b)">(
        {"a", "a", "b", "c", " ", "."});
}

TEST_CASE("a set skips to its factors, and its assertions still see the text before them") {
    const std::string gap(70, '~');
    compare<R"(\bneedle\b)", "(?m)^pin+", R"((?<=xx)thread|\w+@host)", "pin(?=.*@ho)">(
        {"needle", "pin", "thread", "x", "@host", "\n", " ", gap});
    using words = dtre::set<"(?u)(?<!é)ключ", "(?u)\\bдверь.$">;
    CHECK_FALSE(words::contains(gap + "éключ" + gap + "éдверьé"));
    CHECK(words::contains(gap + "éключ" + gap + "ёключ" + gap + "дверьé").count() == 2);
}

TEST_CASE("the patterns of a set can have operators") {
    using patterns = dtre::set<"a+b?", "(?E)..&~(.*a.*)">;
    STATIC_REQUIRE(patterns::match("ab").first() == 0 && patterns::match("ab").count() == 1 && !patterns::match("x"));
    CHECK((patterns::match("bc")[1] && patterns::contains<second_tier>("abc").count() == 2 &&
           !patterns::contains("bab")[1]));
}
