// The forms that PCRE2 lacks, against Node.js.
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/form_maker.hpp"
#include "helpers/node_oracle.hpp"

using namespace testing;

namespace {

// Returns how many patterns were compared. `prefix` is what dtre needs before the flags.
std::size_t compare_with_node(std::vector<script_case> cases, const std::string& prefix) {
    if (!ask_node(cases)) {
        WARN("skipped: Node.js is not installed");
        return cases.size();
    }
    std::size_t compared = 0;
    for (const script_case& one : cases) {
        const std::string flags =
            one.flags.ends_with('v') ? one.flags.substr(0, one.flags.size() - 1) + "uV" : one.flags;
        const std::string pattern = prefix + "(?" + flags + ")" + one.pattern;
        INFO("pattern " << pattern);
        if (one.expected.empty() || is_documented_refusal(dtre::regex::compile(pattern).error().code())) continue;
        ++compared;
        for (const auto& [name, re] : engines_for(pattern))
            for (std::size_t i = 0; i < one.texts.size(); ++i) {
                INFO(name << " on \"" << one.texts[i] << '"');
                REQUIRE(answers_of(re, one.texts[i]) == one.expected[i]);
            }
    }
    return compared;
}

std::vector<script_case> random_cases(std::uint64_t count, form_features features) {
    std::vector<script_case> cases;
    for (std::uint64_t seed = 0; seed < count; ++seed) {
        dice d(~seed);
        cases.push_back({form_maker(seed, features).make(), std::string(d.pick({"", "", "i", "m"})), {}});
        while (cases.back().texts.size() < 8)
            cases.back().texts.push_back(d.text(7, {"a", "a", "a", "b", "b", "ab", "c", "A", "B", "1", "\n"}));
    }
    return cases;
}

} // namespace

TEST_CASE("random patterns under (*ECMASCRIPT) agree with Node.js") {
    const std::uint64_t count = scaled(400);
    CHECK(compare_with_node(random_cases(count, {}), "(*ECMASCRIPT)") == count);
    CHECK(compare_with_node(random_cases(count, {.references = true}), "(*ECMASCRIPT)") > count * 3 / 4);
    CHECK(compare_with_node(random_cases(count, {.long_lookbehinds = true}), "(*ECMASCRIPT)") > count * 9 / 10);
    CHECK(compare_with_node(random_cases(count / 2, {.references = true, .long_lookbehinds = true}), "(*ECMASCRIPT)") >
          count / 3);
}

TEST_CASE("random lookbehinds of any length agree with Node.js") {
    const std::uint64_t count = scaled(400);
    CHECK(compare_with_node(random_cases(count, {.long_lookbehinds = true, .nested_loops = false}), "") == count);
}

TEST_CASE("random classes under (?V) agree with Node.js") {
    std::vector<script_case> cases;
    for (std::uint64_t seed = 0; seed < scaled(60); ++seed) {
        dice d(seed);
        cases.push_back({random_nested_class(d, 2), "v", {"abcdzAZ19 -&é中É\n"}});
    }
    const std::size_t compared = compare_with_node(cases, "(*ECMASCRIPT)");
    if (compared == 0) WARN("skipped: the flag v needs Node.js 20");
    CHECK((compared == 0 || compared == cases.size()));
}

TEST_CASE("every form of ECMAScript's syntax means what it does in Node.js") {
    const std::vector<std::string> texts{"", "a{,2} a{1, 2} aa ]a [:a -1", "AZhKQeGXRNCz E\\", "a\r\nb\rc\n\v\f\t\b\1",
                                         "$k<a>ab"};
    std::vector<script_case> cases;
    for (const char* pattern : {"[]",
                                "[]a]",
                                "[^]+",
                                "[^]]",
                                "a{,2}",
                                "a{1, 2}",
                                "a{2}",
                                R"(\v)",
                                R"([\v]+)",
                                R"(\A|\Z|\z|\h|\K|\G|\X|\R|\N|\C|\e|\a)",
                                R"(\QaE\E)",
                                R"([\Q\E]+)",
                                R"([\B\b]+)",
                                R"(\cj|\x41|\u0061|\0|\01)",
                                R"([a-\d]+)",
                                R"([\d-a]+)",
                                "[:a:]+",
                                ".+",
                                "^.|.$",
                                R"(\s+)",
                                R"((?<$a>a)\k<$a>)",
                                R"(\k)",
                                R"(\g)",
                                R"(\1(a)|b)",
                                R"((a)|\1b)",
                                R"((?:\1(a))+)",
                                "(?=a)*a",
                                "(?=(a))?",
                                "(a*)*",
                                "(a*)+",
                                "(?:|a)+",
                                "(?:|a)?",
                                "(?:(a)|(b)|.){2,}",
                                "(?<=(.)(.*))b",
                                "(?<=(.){2})b",
                                "(?<=(.+?))b"})
        for (const char* flags : {"", "m", "is"}) cases.push_back({pattern, flags, texts});
    for (const char* pattern : {R"(\s+)", R"(\w+)", R"(\W+)", R"(\b.)", R"(\d+)", ".+", "^.|.$", "k|s",
                                R"(\u{1F600}|\uD83D\uDE00.)", R"(\p{Script=Greek}+)", "(?<=(é+))σ", R"(([σé])\1)"})
        for (const char* flags : {"u", "mu", "iu"})
            cases.push_back(
                {pattern, flags, {"a\u00A0\uFEFF\u0085b\u2028c\u180E", "K\u212A\u017F ééσΣς٣ \U0001F600!"}});
    CHECK(compare_with_node(cases, "(*ECMASCRIPT)") == cases.size());
}
