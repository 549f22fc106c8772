#include "helpers/catch.hpp"
#include "helpers/random.hpp"

#include <dtre/regex.hpp>

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

using namespace testing;

namespace {

dtre::regex_cursor fed(const dtre::regex& re, std::string_view text) {
    dtre::regex_cursor cursor = re.stream();
    cursor.feed(text);
    return cursor;
}

std::vector<std::string> texts_up_to(std::size_t length, std::initializer_list<const char*> pieces) {
    std::vector<std::string> texts{""};
    for (std::size_t i = 0, end = 1; length-- > 0; end = texts.size())
        for (; i < end; ++i)
            for (const char* const piece : pieces) texts.push_back(texts[i] + piece);
    return texts;
}

} // namespace

TEST_CASE("equal cursors are followed by the same texts") {
    const std::vector<std::string> texts = texts_up_to(3, {"a", "b", " ", "\xC3", "\xA9"});
    for (std::uint64_t seed = 0; seed < scaled(40); ++seed) {
        const auto pattern = pattern_maker(seed, {.groups = false, .unicode = seed % 2 == 0}).make();
        INFO(pattern.view());
        const dtre::regex re(pattern.view(), {.cache_bytes = seed % 3 == 0 ? 0U : 1U << 20});
        std::unordered_map<dtre::regex_cursor, std::string> first_texts;
        for (const std::string& text : texts) {
            const std::string& first = first_texts.try_emplace(fed(re, text), text).first->second;
            bool agree = true;
            for (std::size_t i = 0; i < 31; ++i) {
                const std::string a = first + texts[i];
                const std::string b = text + texts[i];
                agree = agree && bool(re.match(a)) == bool(re.match(b));
            }
            REQUIRE(agree);
        }
    }
}

TEST_CASE("cursors in one state are equal, even in different tables") {
    const dtre::regex re("[ab]*a[ab]{7}", {.cache_bytes = GENERATE(0U, 1U << 20)});
    std::unordered_set<dtre::regex_cursor> states;
    std::unordered_set<std::size_t> hashes;
    for (const std::string& text : texts_up_to(9, {"a", "b"})) {
        states.insert(fed(re, text));
        hashes.insert(std::hash<dtre::regex_cursor>{}(fed(re, text)));
    }
    CHECK(states.size() == 256); // One for each choice of the last eight letters.
    CHECK(hashes.size() == 256);
}

TEST_CASE("cursors differ within a character, after the end, and between regexes") {
    const dtre::regex re("(?u)[\u00E9\u0101]+");
    CHECK(fed(re, "\u00E9") == fed(dtre::regex(re), "\u0101\u00E9"));
    CHECK(fed(re, "\u00E9\xC3") == fed(re, "\u0101\xC3"));
    CHECK(fed(re, "\u00E9\xC3") != fed(re, "\u00E9\xC4"));
    CHECK(fed(re, "\u00E9\xC3") != fed(re, "\u00E9"));

    dtre::regex_cursor ended = fed(re, "\u00E9");
    ended.finish();
    CHECK(ended != fed(re, "\u00E9"));
    ended.reset();
    CHECK(ended == re.stream());
    CHECK(dtre::regex("a").stream() != dtre::regex("b").stream());
}
