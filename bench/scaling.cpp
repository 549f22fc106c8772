// Hard input: patterns that make other engines backtrack, restart or outgrow their cache, on a text and on one ten
// times as long. Linear time shows as a growth near 10, quadratic time near 100.
//
// Where a pattern needs a byte that the random text lacks, a prefilter answers at the speed of memory, and the growth
// measures the processor's caches instead. So each such row is also run with an ending that makes it match.
#include "support/heap_use.hpp"
#include "support/inputs.hpp"
#include "support/report.hpp"

#include <dtre/match.hpp>
#include <dtre/regex.hpp>

#include <algorithm>

using namespace bench;

namespace {

using text_maker = std::string (*)(std::size_t size);

struct hard_case {
    std::string name, pattern;
    outcome (*compiled)(std::string_view);
    text_maker text;
    std::size_t size = 2'000'000;
};

std::string random_ab(std::size_t size) { return random_text("ab", size); }
std::string random_ab_ending(std::size_t size) { return random_ab(size) + 'a' + std::string(23, 'b') + "bc@xb="; }
std::string capitals(std::size_t size) { return random_text("ABCDEFGHIJKLMNOPQRSTUVWXYZ", size); }
std::string long_query(std::size_t size) { return "GET /?code=" + random_ab(size) + "&state=1"; }

// The last group is read too, in case captures are resolved only on demand.
template <class Matches>
    requires requires(Matches& matches) { (*matches.begin()).group_count(); }
outcome add_matches(Matches&& matches) {
    outcome total;
    for (const auto& match : matches) total.add(match.offset(), match.group(match.group_count()).size());
    return total;
}

// A macro, because the pattern is needed both as a template argument and as a string.
#define DTRE_BOTH_WAYS(pattern)                                                                                        \
    pattern, [](std::string_view text) { return add_matches(dtre::search_all<pattern>(text)); }

std::vector<hard_case> hard_cases() {
    std::vector<hard_case> cases;
    for (const hard_case& absent : std::initializer_list<hard_case>{
             {"ambiguous", DTRE_BOTH_WAYS("(a|b|ab)+c"), random_ab},
             {"two_groups", DTRE_BOTH_WAYS("(.+)x(.+)="), random_ab},
             {"many_states", DTRE_BOTH_WAYS("[ab]*a[ab]{24}c"), random_ab},
             {"lookahead", DTRE_BOTH_WAYS("a(?=.*c)"), random_ab},
             {"restart", DTRE_BOTH_WAYS(R"(\w+@)"), random_ab},
         }) {
        cases.push_back(absent);
        cases.push_back({absent.name + "_found", absent.pattern, absent.compiled, random_ab_ending});
    }
    cases.push_back({"long_group", DTRE_BOTH_WAYS(R"(/\?code=(.+)&state=)"), long_query, 100'000});
    cases.push_back({"overshoot", DTRE_BOTH_WAYS(".*[^A-Z]|[A-Z]"), capitals});
    return cases;
}

// 0 where the C library does not tell.
// Each run has a new regex, so that filling the cache is part of both the time and the memory.
outcome search_at_run_time(const std::string& pattern, std::string_view text) {
    const std::size_t before = heap_in_use();
    const dtre::regex regex(pattern);
    outcome total = add_matches(regex.search_all(text));
    total.memory = std::max(heap_in_use(), before) - before;
    return total;
}

std::string_view text_for(text_maker make, std::size_t size) {
    static std::map<text_maker, std::map<std::size_t, std::string>> texts;
    std::string& text = texts[make][size];
    if (text.empty()) text = make(size);
    return text;
}

void add_size(suite& cases, const hard_case& hard, const std::string& row, std::size_t size) {
    cases.add(row, "dtre", [=] { return std::bind_front(hard.compiled, text_for(hard.text, size)); });
    cases.add(row, "dtre::regex",
              [=] { return std::bind_front(search_at_run_time, hard.pattern, text_for(hard.text, size)); });
}

void add_line(table& lines, const suite& results, const hard_case& hard, const std::string& engine) {
    const auto small = results.find(hard.name + "/short", engine);
    const auto large = results.find(hard.name + "/long", engine);
    if (!small || !large) return;
    const auto kibibytes = [&](const measurement& run) {
        return engine == "dtre" ? "-" : std::to_string(run.result.memory / 1024);
    };
    lines.push_back({hard.name, hard.pattern, engine, fixed(static_cast<double>(hard.size) / 1e5, 0),
                     std::to_string(large->result.count), fixed(small->seconds * 1e3, 2),
                     fixed(large->seconds * 1e3, 2), fixed(large->seconds / small->seconds, 1), kibibytes(*small),
                     kibibytes(*large)});
}

} // namespace

int main(int argc, char** argv) {
    suite cases("scaling", 1);
    for (const hard_case& hard : hard_cases()) {
        add_size(cases, hard, hard.name + "/short", hard.size);
        add_size(cases, hard, hard.name + "/long", 10 * hard.size);
    }
    const bool sound = cases.run(argc, argv);
    table lines{
        {"row", "pattern", "engine", "long MB", "count", "short ms", "long ms", "growth", "short KiB", "long KiB"}};
    for (const hard_case& hard : hard_cases())
        for (const char* engine : {"dtre", "dtre::regex"}) add_line(lines, cases, hard, engine);
    print_table("Ten times the text (target: a growth near 10); KiB is the heap that the regex holds afterwards",
                lines);
    return sound ? 0 : 1;
}
