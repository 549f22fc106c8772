// The deepest patterns that are accepted must run on a thread of 128 KiB, which is what musl gives.
#if __has_include(<pthread.h>) && __has_include(<unistd.h>)

#include "helpers/catch.hpp"
#include "helpers/repeated.hpp"

#include <dtre/fuzzy.hpp>
#include <dtre/language.hpp>
#include <dtre/proofs.hpp>
#include <dtre/regex.hpp>
#include <dtre/regex_set.hpp>

#include <pthread.h>
#include <unistd.h>

#include <algorithm>
#include <exception>
#include <functional>
#include <string>
#include <vector>

using testing::repeated;

namespace {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define DTRE_TEST_HAS_LARGE_FRAMES
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer) || __has_feature(memory_sanitizer) ||          \
    __has_feature(undefined_behavior_sanitizer)
#define DTRE_TEST_HAS_LARGE_FRAMES
#endif
#endif

#if defined(DTRE_TEST_HAS_LARGE_FRAMES)
constexpr long small_stack_bytes = 4096 * 1024;
#else
constexpr long small_stack_bytes = 128 * 1024;
#endif

// An overflow ends the process. Catch2 is for one thread only, so `work` leaves its checks to the caller.
void on_small_stack(const std::function<void()>& work) {
    std::exception_ptr thrown;
    std::function<void()> guarded = [&] {
        try {
            work();
        } catch (...) {
            thrown = std::current_exception();
        }
    };
    const auto start = [](void* function) -> void* {
        (*static_cast<std::function<void()>*>(function))();
        return nullptr;
    };
    const auto bytes = static_cast<std::size_t>(std::max(small_stack_bytes, sysconf(_SC_THREAD_STACK_MIN)));
    pthread_attr_t attributes;
    pthread_t thread;
    REQUIRE(pthread_attr_init(&attributes) == 0);
    REQUIRE(pthread_attr_setstacksize(&attributes, bytes) == 0);
    REQUIRE(pthread_attr_setguardsize(&attributes, 64 * 1024) == 0); // A large frame could skip a single page.
    REQUIRE(pthread_create(&thread, &attributes, start, &guarded) == 0);
    REQUIRE(pthread_join(thread, nullptr) == 0);
    pthread_attr_destroy(&attributes);
    if (thrown) std::rethrow_exception(thrown);
}

std::string nest_of(const std::string& open, const std::string& core, const std::string& close, std::size_t depth) {
    return repeated(open, depth) + core + repeated(close, depth);
}

// Each group calls the one before it, which nests deeper than parentheses may.
std::string call_chain(const std::string& open, const std::string& core, const std::string& close, int depth) {
    std::string groups = "(" + core + ")";
    for (int i = 1; i <= depth; ++i)
        groups.append("(").append(open).append("(?").append(std::to_string(i)).append(")").append(close).append(")");
    return "(?(DEFINE)" + groups + ")(?" + std::to_string(depth + 1) + ")";
}

// A deep pattern, and a shallow one that finds the same matches in the texts below.
struct deep_case {
    const char* name;
    std::string deep;
    std::string shallow;
};

std::vector<deep_case> deep_plain_cases() {
    return {
        {"stars", nest_of("(", "a", ")*", 250), "a*"},
        {"lazy stars", nest_of("(", "a", ")*?", 250) + "b", "a*b"},
        {"pluses", nest_of("(?:", "a", ")+", 250), "a+"},
        {"options", nest_of("(", "a", ")?", 250), "a?"},
        {"counts", nest_of("(?:", "a", "){0,1}?", 250) + "b", "a?b"},
        {"sums", nest_of("(", "a", "|b)", 250), "[ab]"},
        {"sums of products", nest_of("(?:", "a", "x?|b)", 250), "[ab]"},
        {"lookaheads", nest_of("(?=", "ab", "|x)", 250) + "a", "(?=ab)a"},
        {"negative lookaheads", nest_of("(?!", "ab", ")", 250) + "a", "(?=ab)a"},
        {"lookbehinds", nest_of("(?<=", "aa", "|x)", 250) + "b", "(?<=aa)b"},
        {"conditionals", nest_of("(?(?=a)", "a", "|b)", 249), "[ab]"},
        {"complements", "(?E)" + nest_of("~(", "ab", ")", 250), "ab"},
        {"conjunctions", "(?E)" + nest_of("(?:", "a+", "&[ab]*|x)", 250), "a+"},
        {"called stars", call_chain("", "a", "*", 759), "a*"},
        {"called options", call_chain("", "a", "?", 759), "a?"},
        {"called sums", call_chain("", "^a", "|b", 757), "^a|b"},
        {"sums that end products", call_chain("xy|z?", "ab", "", 100), "ab"},
        {"sums that end words", call_chain("ab|x", "xx", "", 3000), "ab"},
        {"assertions that end products", call_chain("$|\\b", "^", "", 2000) + "a", "^a"},
        {"called lookaheads", call_chain("(?=", "a", ")", 758) + ".", "a"},
        {"called lookbehinds", call_chain("(?<!", "a", ")", 758) + "b", "(?<=a)b"},
        {"called complements", "(?E)" + call_chain("~(", "a", ")", 758), "a"},
        {"atomic groups", nest_of("(?>ab|", "a", ")", 250), "ab|a"},
        {"possessive loops", nest_of("(", "a", ")?+", 250), "a?+"},
        {"called atomic groups", call_chain("(?>", "a", "|b)", 379), "[ab]"},
        {"calls in an atomic group", "(?>" + call_chain("", "a", "?", 757) + ")b", "a?b"},
        {"a long product", repeated("(?:x|)", 100) + "ab", "ab"},
        {"a long sum", repeated("(x)|", 1000) + "ab", "ab"},
        {"a run of lookaheads", repeated("(?!ax)(?=.b)", 500) + "a", "a(?=b)"},
    };
}

// These are for `dtre::regex` alone. The last few are as deep as masks and filters go.
std::vector<deep_case> deep_regex_cases() {
    return {
        {"groups in lookaheads", nest_of("(?=(", "ab", "))", 125) + "a", "(?=ab)a"},
        {"loops in a lookahead", "(?=" + nest_of("(", "a", ")+", 249) + ")a", "a"},
        {"options in a repeated lookahead", "(?:(?=" + nest_of("(?:", "(a)", ")?", 247) + ")a)+", "a+"},
        {"\\K", nest_of("(", "a\\K", ")+", 250) + "b", "a+\\Kb"},
        {"\\G", nest_of("(?:", "\\Ga", "|b)", 249), "\\Ga|b"},
        {"\\G in lookaheads", nest_of("(?=", "\\Ga", "|b)", 250) + ".", "\\Ga|b"},
        {"\\G in a count", "(?:\\G|x){758}a", "\\Ga"},
        {"\\G in a product", repeated("(?:\\G|x)", 758) + "a", "\\Ga"},
        {"many sums that end products", call_chain("xy|z?", "ab", "", 600), "ab"},
        {"masks of options", nest_of("(?:", "a", ")?", 20) + "(b)", "a?b"},
        {"masks of loops", nest_of("(?:", "a", ")+", 10) + "(b)", "a+b"},
        {"masks of runs", nest_of("(?:(?=", "a", ").)+", 12) + "(b)", "a+b"},
        {"masks in a lookahead", "(?=" + nest_of("(", "a", "x?)?", 18) + "b).", "(?=a?b)."},
        {"too deep for masks", nest_of("(?:", "a", ")+", 97) + "(b)", "a+b"},
        {"a filter of sums", call_chain("", "aa", "|ab", 147), "a[ab]"},
    };
}

const std::string deep_texts[] = {"", "a", "ab", "aab", "ba", "ab-aab" + std::string(80, '-') + "aaab"};

template <class Match>
std::string place_of(const Match& match) {
    return match ? std::to_string(match.offset()) + "+" + std::to_string(match.view().size()) + " " : "none ";
}

std::string regex_report(const std::string& pattern) {
    const dtre::regex re(pattern);
    std::string report;
    for (const std::string& text : deep_texts) {
        const std::u16string wide(text.begin(), text.end());
        report += place_of(re.match(text)) + place_of(re.starts_with(text)) + place_of(re.search(text));
        report += place_of(re.search(wide)) + (re.contains(text) ? "yes " : "no ") + re.replace(text, "<$0>");
        for (const auto& match : re.search_all(text)) report += place_of(match);
        dtre::regex_cursor cursor = re.stream();
        cursor.feed(text);
        report += cursor.accepts() ? "accepts\n" : "does not\n";
    }
    return report;
}

std::string others_report(const std::string& pattern) {
    const dtre::regex_set set{pattern, "-"};
    const dtre::fuzzy_regex fuzzy(pattern, {.max_cost = 0});
    std::string report;
    for (const std::string& text : deep_texts) {
        report += std::to_string(set.match(text).count()) + std::to_string(set.contains(text).count());
        for (const auto& match : set.search_all(text)) report += match.pattern() == 0 ? match.view() : ".";
        report += std::string(fuzzy.match(text) ? " whole" : "") + (fuzzy.contains(text) ? " part\n" : "\n");
    }
    report +=
        std::to_string(dtre::language(pattern).count(0)) + (dtre::prove::disjoint(pattern, "a?b") ? "" : " meets");
    return report;
}

void check_deep_cases(const std::vector<deep_case>& cases, std::string (*report)(const std::string&)) {
    for (const deep_case& c : cases) {
        INFO(c.name);
        std::string found;
        CHECK_NOTHROW(on_small_stack([&] { found = report(c.deep); }));
        CHECK(found == report(c.shallow));
    }
}

} // namespace

TEST_CASE("the deepest regexes fit a small stack", "[stack]") {
    check_deep_cases(deep_plain_cases(), regex_report);
    check_deep_cases(deep_regex_cases(), regex_report);
}

TEST_CASE("the deepest sets, fuzzy patterns, languages and proofs fit a small stack", "[stack]") {
    check_deep_cases(deep_plain_cases(), others_report);
}

TEST_CASE("deep groups get their places on a small stack", "[stack]") {
    const std::string pattern =
        GENERATE(nest_of("(", "a", "b?|c)", 250), "(?=" + nest_of("(", "a", "b?|c)", 249) + ")");
    std::vector<std::string> groups;
    on_small_stack([&] {
        const auto match = dtre::regex(pattern).search("-abb");
        for (std::size_t i = match.group_count(); i > 0; --i) groups.emplace_back(match.group(i).view());
    });
    REQUIRE(groups.size() >= 249);
    CHECK(groups[0] == "ab");
    CHECK(std::count(groups.begin() + 1, groups.end(), "abb") == std::ssize(groups) - 1);
}

#endif
