// Closure under case folding, against orbits rebuilt from CaseFolding.txt.
#include "database.hpp"

#include <dtre/unicode/case_folding.hpp>

#include <map>
#include <random>
#include <set>

namespace {

using dtre::detail::unicode::for_each_case_variant;
using code_set = std::set<char32_t>;

// What the closure adds to [first, last].
code_set variants(char32_t first, char32_t last) {
    code_set added;
    for_each_case_variant(first, last, [&](char32_t low, char32_t high) {
        for (char32_t c = low; c <= high; ++c)
            if (c < first || c > last) added.insert(c);
    });
    return added;
}

std::map<char32_t, code_set> read_orbits() {
    using dtre::test::from_hex;
    std::map<char32_t, code_set> by_folded;
    for (const auto& fields : dtre::test::database_file("CaseFolding.txt"))
        if (fields[1] == "C" || fields[1] == "S")
            by_folded[from_hex(fields[2])].insert({from_hex(fields[0]), from_hex(fields[2])});
    std::map<char32_t, code_set> by_member;
    for (const auto& [folded, orbit] : by_folded)
        for (const char32_t member : orbit) by_member[member] = orbit;
    return by_member;
}

code_set expected_variants(const std::map<char32_t, code_set>& orbits, char32_t first, char32_t last) {
    code_set added;
    for (auto at = orbits.lower_bound(first); at != orbits.end() && at->first <= last; ++at)
        for (const char32_t c : at->second)
            if (c < first || c > last) added.insert(c);
    return added;
}

constexpr int visits(char32_t first, char32_t last) {
    int count = 0;
    for_each_case_variant(first, last, [&](char32_t, char32_t) { ++count; });
    return count;
}

static_assert(visits(U'k', U'k') == 2);
static_assert(visits(U'0', U'9') == 0);
static_assert(visits(0, 0x10FFFF) == 0);

} // namespace

TEST_CASE("a letter brings in its whole orbit", "[unicode]") {
    CHECK(variants(U'k', U'k') == code_set{U'K', 0x212A});
    CHECK(variants(0x3C2, 0x3C2) == code_set{0x3A3, 0x3C3});
    CHECK(variants(U'i', U'i') == code_set{U'I'}); // not the Turkic foldings
    CHECK(variants(0x110000, 0xFFFFFFFF).empty());
}

TEST_CASE("closures agree with CaseFolding.txt", "[unicode]") {
    const auto orbits = read_orbits();
    std::mt19937 random(1);
    for (const auto& [c, orbit] : orbits)
        for (const unsigned reach : {1U, 3U, 40U}) {
            const auto first = static_cast<char32_t>(c - random() % reach);
            const auto last = static_cast<char32_t>(c + random() % reach);
            CAPTURE(unsigned{first}, unsigned{last});
            REQUIRE(variants(first, last) == expected_variants(orbits, first, last));
        }
}

TEST_CASE("only the code points of CaseFolding.txt have variants", "[unicode]") {
    const auto orbits = read_orbits();
    if (orbits.empty()) return;
    std::size_t cased = 0;
    for (char32_t c = 0; c < dtre::test::code_point_count; ++c) cased += visits(c, c) > 0 ? 1U : 0U;
    CHECK(cased == orbits.size());
}
