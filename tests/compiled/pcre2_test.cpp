// A sample of patterns through the compile-time path. Most cases run through dtre::regex, which needs no instantiation.
#include "helpers/catch.hpp"
#include "helpers/forcing.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

#include <dtre/match.hpp>

#include <utility>

// Other values make a longer run.
#ifndef DTRE_FIRST_SEED
#define DTRE_FIRST_SEED 0
#define DTRE_SEEDS 8
#endif

using namespace testing;

namespace {

using answerer = answers (*)(std::string_view);

template <dtre::fixed_string Text, dtre::options Options = dtre::options{}>
answers ask(std::string_view text) {
    return answers_of(dtre::pattern<Text, Options>{}, text);
}

template <dtre::fixed_string Text, std::size_t Forcing>
answers ask_forced(std::string_view text) {
    return answers_of(forced_pattern<Text, Forcing>{}, text);
}

void compare(std::string_view pattern, answerer engine, std::initializer_list<std::string_view> pieces = {}) {
    INFO("pattern " << pattern);
    pcre2_oracle oracle(pattern);
    dice d(pattern.size());
    for (int i = 0; i < 150; ++i) {
        const std::string text =
            pieces.size() != 0 ? d.text(i % 2 == 0 ? 4 : 50, pieces) : random_text(d, pattern.starts_with("(?u)"));
        INFO("text \"" << text << '"');
        if (const auto expected = oracle.answers_for(text)) REQUIRE(engine(text) == *expected);
    }
}

template <dtre::fixed_string Text>
void compare(std::initializer_list<std::string_view> pieces) {
    compare(Text.view(), ask<Text>, pieces);
}

template <dtre::fixed_string Text, dtre::options Options = dtre::options{}>
void compare_from(std::initializer_list<std::string_view> pieces = {}) {
    pcre2_oracle oracle(Text.view());
    dice d(Text.length);
    for (int i = 0; i < 300; ++i) {
        const std::string text =
            pieces.size() != 0 ? d.text(i % 2 == 0 ? 4 : 50, pieces) : random_text(d, Text.view().starts_with("(?u)"));
        const dtre::from start{random_place(d, text)};
        INFO(Text.view() << " on \"" << text << "\" from " << start.offset);
        if (const auto expected = oracle.answers_for(text, start.offset))
            REQUIRE(answers_of(dtre::pattern<Text, Options>{}, text, start) == *expected);
    }
}

/// On texts that match, and on all that differ from them in one place.
template <dtre::fixed_string Text>
void compare_near(std::initializer_list<std::string> samples) {
    pcre2_oracle oracle(Text.view());
    for (const std::string& sample : samples)
        for (std::size_t place = 0; place <= sample.size(); ++place)
            for (const char* replacement : {"", "0", "9", ":", "-", "a", "g", ";", "00", "\x80"}) {
                const std::string text = std::string(sample).replace(place, 1, replacement);
                INFO(Text.view() << " on " << text);
                REQUIRE(show_groups(dtre::match<Text>(text)) == oracle.answers_for(text)->match);
            }
}

template <std::uint64_t Seed>
void compare_random() {
    constexpr auto pattern =
        pattern_maker(Seed, {.lookarounds = Seed % 2 == 0, .unicode = Seed % 8 == 7, .rare_forms = Seed % 8 >= 5})
            .make();
    constexpr dtre::options options{.prefer_size = Seed % 5 == 1,
                                    .first_tier =
                                        Seed % 3 == 2 ? dtre::engine::derived_terms : dtre::engine::deterministic};
    compare(std::string(pattern.view()), ask<pattern, options>);
    constexpr std::size_t forcing = Seed % forcings.size();
    INFO(forcings[forcing].name);
    compare(std::string(pattern.view()), ask_forced<pattern, forcing>);
    if constexpr (Seed % 4 == 3) compare_from<pattern, options>();
}

template <class Source, dtre::detail::build_options Options>
constexpr engine_set engines_of() {
    using namespace dtre::detail;
    constexpr bool groups = finished<Source>::job.parser.groups.count != 0;
    return strategy_of<Source, Options, task_of_match(groups)>.engines |
           strategy_of<Source, Options, task_of_search(groups)>.engines;
}

/// Says which engines have run.
template <dtre::fixed_string Text, std::size_t... Forcing>
engine_set compare_forced(std::initializer_list<std::string_view> pieces) {
    (compare(Text.view(), ask_forced<Text, Forcing>, pieces), ...);
    return (... | engines_of<dtre::detail::source_of<Text>, forced_pattern<Text, Forcing>::options>());
}

} // namespace

TEST_CASE("every engine can be forced, and agrees with PCRE2") {
    const engine_set run = compare_forced<R"(\b(\w+)=(\d*))", 0, 1, 2, 3, 4, 5, 7, 8>({"a", "=", "1", " ", "-----"}) |
                           compare_forced<"^(a*)(a?b)$", 1>({"a", "b"}) | compare_forced<"(a+)", 6>({"a", "-----"}) |
                           compare_forced<"(a)[bc]", 6>({"a", "b", "-----"}) | compare_forced<"ab*", 1>({"a", "b"});
    const engine_set on_heap_only = engine_set::of(dtre::detail::engine_id::memoised);
    CHECK((run == dtre::detail::all_engines - on_heap_only || !dtre::detail::has_static_cache));
}

TEST_CASE("random compile-time patterns agree with PCRE2") {
    []<std::uint64_t... Index>(std::integer_sequence<std::uint64_t, Index...>) {
        (compare_random<DTRE_FIRST_SEED + Index>(), ...);
    }(std::make_integer_sequence<std::uint64_t, DTRE_SEEDS>{});
}

TEST_CASE("each way of matching a whole text agrees with PCRE2") {
    compare_near<"[0-9a-f]{8}-[0-9a-f]{4}-[^-]{7}">({"0123abcd-ef45-x y\xFFzzz"});
    compare_near<R"(\d\d:\d\d:\w{3})">({"12:34:a_9"});
    compare_near<"[0-9]{4}-(?:0[1-9]|1[0-2])">({"2024-09", "1999-12"});
    compare_near<"-?[0-9]+(?:\\.[0-9]+)?">(
        {"7", "-1.5", "1234567890123456",
         "1234567890123456789012345678901234567890123456789012345678901234567890.123456789012345678901234567890"});
    compare_near<"[0-9]+">({"1", "12345678901234567"});
    compare_near<"alpha|beta|gamma|omega+">({"beta", "omega", "omegaaaa", "omegaaaaaaaaaaaaa"});
    compare_near<"(?:monday|tuesday|wednesday|thursday|friday|saturday|sunday),?">({"friday", "wednesday,"});
    compare_near<R"(^([^;]*);(\d{1,3})(x?);([a-c]+?)$)">({";1;a", "name;123x;abc"});
    compare_near<"(a){0}(b+)">({"bb"});
    compare_near<R"((a+)-(.{2,5}?)(-)\d)">({"aa-----0", "a-0--9"});
    compare_near<R"((\w+)\b(-*)(\B)(\.?))">({"ab--.", "a-"});
}

TEST_CASE("each way of searching agrees with PCRE2") {
    compare<R"(\b\w{2,3}\b)">({"a", "b1", " ", "--"});
    compare<R"((\w+)\s+Ho)">({"a", "Ho", " ", "H", "-"});
    compare<R"~("([^"]*)"|x.*)~">({"\"", "some text in quotes", "x", "\n"});
    compare<R"((\d\d):[^:]a)">({"12", ":", "3a", "-----"});
    compare<R"((\w+)(?=, said))">({"he", ", said", ", sai", " ", "-----"});
    compare<R"(\b([A-Z])[a-z]*\b)">({"A", "bc", "1", " ", "-----"});
    compare<R"((?m)^ *$)">({"\n", " ", "-----"});
    compare<R"~((\w*)="(.*?)")~">({"a", "=\"", "\"", "\n"});
    compare<R"(^(\w+)(?:, (so|far))?)">({"a", ", so", ", fa", "r", "-"});
    compare<R"((?u)(\p{Ll})\d*)">({"я", "Я", "a", "1", "中"});
    compare<R"(\d+$)">({"1", "a", "\n"});
    compare<R"((?:\G(?!^)|#)\K(?>\d+,?))">({"12", ",", "#", "-----"});
    compare<"(?:(?=(a)|b)(?<=(.)).)+">({"a", "b", "c"});
    compare<".*[^A-Z]|[A-Z]">({"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA", "B", "\n"});
}

TEST_CASE("a search from a later place agrees with PCRE2") {
    compare_from<R"(\b\w{2,3}\b)">({"a", "b1", " ", "--"});
    compare_from<R"((\d+)$)">({"1", "a", "\n"});
    compare_from<R"((?:\G|#)\d)">({"12", ",", "#", "-----"});
    compare_from<R"((?=.*b)(?!a{3})[ab]+)">({"a", "b", "c"});
}
