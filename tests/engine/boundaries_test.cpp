// Groups that compete for letters, on texts whose lengths lie around each size that an engine works in, and at every
// vector width. PCRE2 is the reference.
#include "helpers/ambiguous.hpp"
#include "helpers/catch.hpp"
#include "helpers/forcing.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"
#include "helpers/widths.hpp"

#include <dtre/regex.hpp>

#include <functional>
#include <utility>
#include <vector>

// Other values make a longer run.
#ifndef DTRE_FIRST_SEED
#define DTRE_FIRST_SEED 0
#define DTRE_SEEDS 7
#endif

using namespace testing;

namespace {

using answerer = std::function<answers(std::string_view)>;

struct tally {
    std::size_t compared = 0;
    std::size_t long_matches = 0; // Of a whole text of several words.
};

/// Loads of 8 to 64 bytes, words of 64 positions, the windows of a search at 62, 254 and 1022, and a trail's at 2048.
std::vector<std::size_t> lengths_for(dice& d) {
    std::vector<std::size_t> lengths;
    for (const std::size_t edge : {1U, 8U, 16U, 24U, 32U, 48U, 62U, 64U, 128U})
        lengths.insert(lengths.end(), {edge - 1, edge, edge + 1});
    for (const std::size_t edge : {192U, 254U, 256U, 1022U, 1024U, 2048U}) lengths.push_back(edge - 1 + d.below(3));
    return lengths;
}

void compare(const ambiguous_pattern& pattern, const std::vector<answerer>& engines, tally& seen) {
    const std::string source(pattern.text().view());
    pcre2_oracle oracle(source);
    guarded_page page;
    dice d(source.size());
    for (const std::size_t length : lengths_for(d)) {
        const std::string text = pattern.sample(d, length);
        REQUIRE(text.size() == length);
        const std::optional<answers> expected = oracle.answers_for(text);
        if (!expected) continue;
        ++seen.compared;
        seen.long_matches += length >= 64 && expected->match != "none" ? 1U : 0U;
        for_each_level([&](int level) {
            INFO(source << " at level " << level << " on \"" << text << '"');
            // The others use the same vector code as the first, or none.
            for (std::size_t i = 0; i < (level == 0 ? engines.size() : 1); ++i)
                REQUIRE(engines[i](d.one_in(2) ? page.at_end(text) : page.after_start(text, 0)) == *expected);
        });
    }
}

answerer at_run_time(const ambiguous_pattern& pattern, dtre::detail::program_settings settings) {
    return [re = dtre::regex(settings, pattern.text().view())](std::string_view text) { return answers_of(re, text); };
}

template <std::uint64_t Seed>
void compare_compiled(tally& seen) {
    constexpr ambiguous_pattern pattern(Seed, Seed % 5 == 3);
    using compiled = dtre::pattern<pattern.text(), dtre::options{.prefer_size = Seed % 5 == 1}>;
    compare(pattern, {[](std::string_view text) { return answers_of(compiled{}, text); }}, seen);
}

} // namespace

TEST_CASE("ambiguous groups of run-time patterns agree with PCRE2 around every boundary") {
    const std::uint64_t patterns = scaled(60);
    tally seen;
    for (std::uint64_t seed = 0; seed < patterns; ++seed) {
        const ambiguous_pattern pattern(~seed, seed % 4 == 3);
        compare(pattern, {at_run_time(pattern, {}), at_run_time(pattern, {.allowed = forcings[2].engines})}, seen);
    }
    CHECK(seen.compared > 25 * patterns);
    CHECK(seen.long_matches > 4 * patterns);
}

TEST_CASE("ambiguous groups of compile-time patterns agree with PCRE2 around every boundary") {
    tally seen;
    [&]<std::uint64_t... Index>(std::integer_sequence<std::uint64_t, Index...>) {
        (compare_compiled<DTRE_FIRST_SEED + Index>(seen), ...);
    }(std::make_integer_sequence<std::uint64_t, DTRE_SEEDS>{});
    CHECK(seen.long_matches > 3 * DTRE_SEEDS);
}
