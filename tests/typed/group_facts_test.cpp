#include "helpers/catch.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

#include <dtre/parse.hpp>

#include <sstream>
#include <string>

namespace {

namespace form = dtre::detail::form;

using heap_pattern = dtre::detail::parsed_pattern<dtre::detail::on_heap>;

heap_pattern parsed(std::string_view text) {
    heap_pattern pattern(&text, 1, dtre::detail::letter_kind::bytes, dtre::detail::pattern_use::captures);
    dtre::detail::finish(pattern);
    return pattern;
}

/// A letter for each fact that holds of group 1.
std::string facts_of(std::string_view text) {
    const heap_pattern pattern = parsed(text);
    dtre::detail::group_facts group(pattern, 1);
    return std::string(group.is_certain() ? "c" : "") + (group.must_have(form::digits) ? "d" : "") +
           (group.can_have(form::natural) ? "n" : "") + (group.can_have(form::integer) ? "i" : "") +
           (group.can_have(form::real) ? "r" : "") + (group.can_have(form::one_letter) ? "1" : "");
}

// `place` is as in `answers`.
void check_against(dtre::detail::group_facts<dtre::detail::on_heap> facts, std::string_view text,
                   const std::string& place) {
    if (place == "-") {
        REQUIRE_FALSE(facts.is_certain());
        return;
    }
    const dtre::capture<char> group(text.data(), {std::stoul(place), std::stoul(place.substr(place.find(',') + 1))});
    const bool has_digits_only = !group.empty() && group.view().find_first_not_of('1') == text.npos;
    REQUIRE(group.size() <= facts.longest());
    REQUIRE((has_digits_only ? facts.can_have(form::natural) && facts.can_have(form::real)
                             : !facts.must_have(form::digits)));
    REQUIRE((group.size() == 1 ? facts.can_have(form::one_letter) : !facts.must_have(form::one_letter)));
}

} // namespace

TEST_CASE("the facts about a group") {
    CHECK(facts_of(R"((\d+))") == "cdnir1");
    CHECK(facts_of(R"((-\d{3})?)") == "ir");
    CHECK(facts_of(R"(a|(\d*\.\d+))") == "r");
    CHECK(facts_of(R"((?:(1e5),)+)") == "cr");
    CHECK(facts_of(R"((?|(\d\d)|x(0|yes)))") == "cnir1");
    CHECK(facts_of(R"((?=(\d+x))(?>.*))") == "c");
    CHECK(facts_of(R"((?!(1))..)") == "dnir1");
    CHECK(facts_of(R"((?E)(\w+&~(a))&.*)") == "cnir1");
    CHECK(facts_of(R"((\d(-)\d))") == "c");
}

TEST_CASE("no match that PCRE2 finds belies the facts about a group") {
    for (std::uint64_t seed = 0; seed < testing::scaled(1500); ++seed) {
        const auto source = testing::pattern_maker(seed, {.rare_forms = seed % 2 == 0}).make();
        const heap_pattern pattern = parsed(source.view());
        if (pattern.problem.code != dtre::errc::none || pattern.parser.groups.shown == 0) continue;
        testing::pcre2_oracle oracle(source.view());
        testing::dice d(seed);
        for (int i = 0; i < 10; ++i) {
            const std::string text = d.text(6, {"a", "b", "1", "1", " "});
            const auto answers = oracle.answers_for(text);
            INFO(source.view() << " on " << text);
            std::istringstream places(answers ? answers->search : "none");
            std::uint32_t group = 0;
            for (std::string place; places >> place; ++group)
                if (group != 0) check_against({pattern, group}, text, place);
        }
    }
}

TEST_CASE("a reference can be any text, and a call sets no group") {
    CHECK(facts_of(R"((\d\d?)-\1)") == facts_of(R"((\d\d?))"));
    CHECK(facts_of(R"((\d\2)|(a))").find('d') == std::string::npos);
    CHECK(facts_of(R"((?:(a)|b)(?1)\1?)").find('c') == std::string::npos);
    STATIC_REQUIRE(std::get<1>(*dtre::parse<R"((["']?)(\d+)\1)", std::string_view, int>("'12'")) == 12);
}
