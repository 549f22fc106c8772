// Proofs in the compiler and at run time, and their examples against a search of all short texts with PCRE2.
#include "helpers/catch.hpp"

#include <dtre/proofs.hpp>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <cstddef>
#include <optional>
#include <random>
#include <string>
#include <vector>

using namespace dtre;
using Catch::Matchers::ContainsSubstring;

namespace {

std::string random_pattern(std::mt19937& random, int depth) {
    static const char* const atoms[]{"a", "b", "-", "[ab]", "[a-]", "a", "b", "", "\\b", "$", "(?<=a)", "(?<!ab)"};
    if (depth == 0) return atoms[random() % 12];
    const std::string e = random_pattern(random, depth - 1);
    const std::string f = random_pattern(random, depth - 1);
    switch (random() % 8) {
    case 0: return "(?:" + e + ")*";
    case 1: return "(?:" + e + "){1,2}?";
    case 2: return (random() % 2 == 0 ? "(?=" : "(?!") + e + ')' + f;
    case 3:
    case 4: return "(?:" + e + '|' + f + ')';
    default: return e + f;
    }
}

/// Shortest first, and then in order.
std::vector<std::string> short_texts() {
    std::vector<std::string> texts{""};
    for (std::size_t i = 0; texts[i].size() < 4; ++i)
        for (const char a : {'-', 'a', 'b'}) texts.push_back(texts[i] + a);
    return texts;
}

std::vector<bool> matched_by_pcre2(const std::string& pattern, const std::vector<std::string>& texts) {
    const auto bytes = [](const std::string& text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); };
    int code = 0;
    PCRE2_SIZE offset = 0;
    const std::string whole = "\\A(?:" + pattern + ")\\z";
    pcre2_code* const compiled = pcre2_compile(bytes(whole), whole.size(), 0, &code, &offset, nullptr);
    REQUIRE(compiled != nullptr);
    pcre2_match_data* const data = pcre2_match_data_create(1, nullptr);
    std::vector<bool> matched;
    matched.reserve(texts.size());
    for (const std::string& text : texts)
        matched.push_back(pcre2_match(compiled, bytes(text), text.size(), 0, 0, data, nullptr) >= 0);
    pcre2_match_data_free(data);
    pcre2_code_free(compiled);
    return matched;
}

} // namespace

TEST_CASE("the compiler proves and refutes") {
    static_assert(equivalent<"(a|b)*", "(a*b*)*"> && !equivalent<"a*", "(aa)*">);
    static_assert(subset_of<"\\d{3}", "\\w+"> && example_outside<"\\w+", "\\d+">() == "A");
    static_assert(disjoint<"[ab]*a[ab]{20}", "[ab]*b[ab]{20}">);
    static_assert(matches_nothing<"a\\bb"> && !matches_nothing<"">);
    static_assert(example<"(?E)[a-c]+&~(a*)">() == "b");
    static_assert(common_example<"(?u)[α-ω]+", "(?s).{2}">() == "αα");
    CHECK(counter_example<"a*", "(aa)*">() == "a");
}

TEST_CASE("proofs see through atomic groups and calls") {
    STATIC_REQUIRE(dtre::equivalent<"(?>a|ab)(c)(?1)", R"(a\Kcc)">);
    CHECK(dtre::prove::equivalent("(?>a*b?)b", "a*bb"));
    CHECK(dtre::prove::equivalent("(?:ab)*+a", "(?:ab)*a?").counter_example == "");
}

TEST_CASE("examples are the first that PCRE2 finds") {
    const std::vector<std::string> texts = short_texts();
    std::mt19937 random(1);
    for (int i = 0; i < 400; ++i) {
        const std::string a = random_pattern(random, 3);
        const std::string b = random_pattern(random, 3);
        const std::vector<bool> in_a = matched_by_pcre2(a, texts);
        const std::vector<bool> in_b = matched_by_pcre2(b, texts);
        const auto check = [&](const proof_result& found, bool (*refutes)(bool, bool)) {
            std::size_t t = 0;
            while (t < texts.size() && !refutes(in_a[t], in_b[t])) ++t;
            const std::string text = found.counter_example.value_or("no text");
            INFO(a << " and " << b << " gave " << text);
            CHECK((t < texts.size() ? text == texts[t] : text.size() > 4));
        };
        check(prove::equivalent(a, b), [](bool x, bool y) { return x != y; });
        check(prove::subset_of(a, b), [](bool x, bool y) { return x && !y; });
        check(prove::disjoint(a, b), [](bool x, bool y) { return x && y; });
        check(prove::matches_nothing(a), [](bool x, bool /*y*/) { return x; });
    }
}

TEST_CASE("examples are texts that exist") {
    CHECK(prove::matches_nothing("(?u)[^\\x00-\\x{D7FF}\\x{E000}-\\x{10FFFF}]"));
    CHECK(prove::equivalent("(?su).", "(?s).").counter_example == "\xFF");
    CHECK(prove::example("[^a]") == std::string(1, '\0'));

    std::string many_classes = "zz";
    for (char c = '0'; c <= 'z'; ++c) many_classes += std::string("|\\Q") + c + c + c + "\\E";
    CHECK(prove::example(many_classes) == "zz");
}

TEST_CASE("proofs about expressions respect their alphabets") {
    const auto over = [](const char* alphabet, const char* text) {
        return expression<boolean>::parse(text, {.alphabet = alphabet});
    };
    CHECK(prove::equivalent(over("ab", "a*:b*"), over("ab", "\\z{c}")));
    CHECK(prove::equivalent(over("ab", "!a"), over("abc", "!a")).counter_example == "c");
    CHECK(prove::subset_of(over("ab", "!a"), over("", "!a")));
    CHECK(prove::example(over("ab", "[ab]{2}%a[ab]")) == "ba");
}

TEST_CASE("a proof says why it cannot be made") {
    CHECK_THROWS_WITH(prove::equivalent("a", "b(c"), ContainsSubstring("unclosed group") && ContainsSubstring("b(c"));
    CHECK_THROWS_WITH(prove::equivalent("[ab]*a[ab]{20}", "(a|b)*a(a|b){20}", {.max_states = 200}),
                      ContainsSubstring("max_states"));
}
