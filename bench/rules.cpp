// Real rules, each alone as a `dtre::regex`, beside PCRE2's JIT: one search with groups on each text of its file. Most
// texts are lines without a match, so this shows the cost of a call. DTRE_LISTED says how many of the slowest to list.
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"
#include "support/rule_files.hpp"
#include "support/timing.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

using namespace bench;

namespace {

struct rule_result {
    std::string file;
    std::size_t line;
    std::string rule;
    double ours = INFINITY; // In nanoseconds for each text,
    double jit = INFINITY;  // as is this.

    [[nodiscard]] double ratio() const { return jit / ours; }
};

using rule_results = std::vector<rule_result>;

// Each round goes through all rules, so that a spell of other work on the machine spoils only one time of each.
rule_results measured(const rule_file& file) {
    const strings texts(file.texts.begin(), file.texts.end());
    const double scale = 1e9 / static_cast<double>(texts.size());
    rule_results results;
    for (const std::string& rule : file.rules) results.push_back({file.name, results.size() + 1, rule});
    for (int round = 0; round < 2; ++round)
        for (rule_result& result : results) {
            const timing ours = timed(regex_first_groups(result.rule, texts), 3);
            const timing jit = timed(pcre2_first_groups(result.rule, texts), 3);
            if (ours.count != jit.count) throw std::runtime_error("the JIT differs on " + result.rule);
            result.ours = std::min(result.ours, scale * ours.seconds);
            result.jit = std::min(result.jit, scale * jit.seconds);
        }
    return results;
}

std::vector<std::string> summary(const std::string& name, const rule_results& results) {
    double logs = 0;
    for (const rule_result& result : results) logs += std::log(result.ratio());
    const auto under = [&](double share) {
        return std::to_string(std::ranges::count_if(results, [=](const auto& each) { return each.ratio() < share; }));
    };
    return {name,
            std::to_string(results.size()),
            fixed(std::exp(logs / static_cast<double>(results.size())), 2),
            fixed(std::ranges::min(results, {}, &rule_result::ratio).ratio(), 2),
            under(1),
            under(0.5),
            under(0.25)};
}

void list_slowest(rule_results results, std::size_t count) {
    std::ranges::sort(results, {}, &rule_result::ratio);
    results.resize(std::min(count, results.size()));
    std::puts("\nThe slowest: speed over the JIT's, ns for each text of dtre::regex and of the JIT, and the rule");
    for (const rule_result& each : results)
        std::printf("  %5.2f %8.0f %8.0f  %s:%zu  %.120s\n", each.ratio(), each.ours, each.jit, each.file.c_str(),
                    each.line, each.rule.c_str());
}

} // namespace

int main() {
    table lines{{"file", "rules", "x jit", "worst", "under 1", "under 1/2", "under 1/4"}};
    rule_results all;
    for (const rule_file& file : rule_files()) {
        const rule_results results = measured(file);
        lines.push_back(summary(file.name, results));
        all.insert(all.end(), results.begin(), results.end());
    }
    if (all.empty()) return std::puts("skipped: the real rules (DTRE_SHARED is not set)") < 0 ? 1 : 0;
    lines.push_back(summary("all", all));
    print_table("Each rule alone, in geometric mean. The targets are 3, one in 100 under 1/2, and none under 1/4",
                lines);
    const char* const listed = std::getenv("DTRE_LISTED");
    list_slowest(all, listed != nullptr ? std::stoul(listed) : 10);
}
