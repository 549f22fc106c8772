// What one `dtre::regex` costs beside RE2: the time to build it, the time up to the end of its first search with
// groups, and the heap that it then holds. Each rule searches another text, and those that either engine refuses are
// left out.
#include "support/heap_use.hpp"
#include "support/report.hpp"
#include "support/rule_files.hpp"

#include <dtre/regex.hpp>

#include <re2/re2.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <memory>

using namespace bench;

namespace {

struct dtre_engine {
    dtre::regex regex;

    explicit dtre_engine(const std::string& rule) : regex(rule) {}
    [[nodiscard]] bool search(std::string_view text) const { return bool(regex.search(text)); }
};

struct re2_engine {
    RE2 regex;

    explicit re2_engine(const std::string& rule)
        : regex(rule.substr(rule.starts_with("(?u)") ? 4 : 0), options(rule)) {}

    static RE2::Options options(const std::string& rule) {
        RE2::Options chosen;
        chosen.set_encoding(rule.starts_with("(?u)") ? RE2::Options::EncodingUTF8 : RE2::Options::EncodingLatin1);
        chosen.set_log_errors(false);
        return chosen;
    }

    [[nodiscard]] bool search(std::string_view text) const {
        std::vector<re2::StringPiece> groups(static_cast<std::size_t>(regex.NumberOfCapturingGroups()) + 1);
        return regex.Match({text.data(), text.size()}, 0, text.size(), RE2::UNANCHORED, groups.data(),
                           static_cast<int>(groups.size()));
    }
};

struct cost {
    double build = INFINITY; // In microseconds,
    double first = INFINITY; // as is this.
    double bytes = 0;
    bool found = false;
};

double now() {
    return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// The allocator counts the blocks that it keeps for reuse as taken, so the heap is the mean of many copies.
template <class Engine>
cost cost_of(const std::string& rule, std::string_view text) {
    std::vector<std::unique_ptr<Engine>> copies(16);
    cost least;
    const std::size_t before = heap_in_use();
    for (std::unique_ptr<Engine>& copy : copies) {
        const double start = now();
        copy = std::make_unique<Engine>(rule);
        least.build = std::min(least.build, now() - start);
        least.found = copy->search(text);
        least.first = std::min(least.first, now() - start);
    }
    least.bytes = static_cast<double>(heap_in_use() - before) / static_cast<double>(copies.size());
    return least;
}

using cost_pairs = std::vector<std::pair<cost, cost>>;

cost_pairs costs_of(const rule_file& file) {
    cost_pairs costs;
    for (std::size_t i = 0; i < file.rules.size(); ++i) {
        const std::string& rule = file.rules[i];
        const std::string& text = file.texts[i * file.texts.size() / file.rules.size()];
        if (!dtre::regex::compile(rule) || !re2_engine(rule).regex.ok()) continue;
        costs.emplace_back(cost_of<dtre_engine>(rule, text), cost_of<re2_engine>(rule, text));
        if (costs.back().first.found != costs.back().second.found) throw std::runtime_error("RE2 differs on " + rule);
    }
    return costs;
}

std::vector<std::string> line_for(const std::string& name, const cost_pairs& costs, double cost::* figure,
                                  double target) {
    double ours = 0;
    double theirs = 0;
    double worst = 0;
    for (const auto& [dtre, re2] : costs) {
        ours += std::log(dtre.*figure) / static_cast<double>(costs.size());
        theirs += std::log(re2.*figure) / static_cast<double>(costs.size());
        worst = std::max(worst, dtre.*figure / re2.*figure);
    }
    const double ratio = std::exp(ours - theirs);
    const int decimals = figure == &cost::bytes ? 0 : 1;
    return {name,
            std::to_string(costs.size()),
            fixed(std::exp(ours), decimals),
            fixed(std::exp(theirs), decimals),
            fixed(ratio, 2),
            fixed(worst, 1),
            target > 0 ? fixed(target, 1) + (ratio <= target ? ": met" : ": MISSED") : "-"};
}

} // namespace

int main() {
    std::vector<rule_file> files = rule_files();
    const std::size_t real = files.size();
    files.push_back({"small", {R"(k=(\w+))"}, {"set k=value here"}});
    files.push_back({"unicode", {R"((?u)k=([\p{L}\p{N}_]+))"}, {"set k=\u0434\u0430 here"}});

    const std::vector<std::string> heading{"rules", "count", "dtre::regex", "re2", "x re2", "worst", "target"};
    table heap{heading};
    table build{heading};
    table first{heading};
    for (std::size_t i = 0; i < files.size(); ++i) {
        const cost_pairs costs = costs_of(files[i]);
        heap.push_back(line_for(files[i].name, costs, &cost::bytes, i < real ? 2 : 0));
        build.push_back(line_for(files[i].name, costs, &cost::build, i < real ? 1 : 0));
        first.push_back(line_for(files[i].name, costs, &cost::first, 0));
        if (files[i].name == "small")
            heap.back().back() = costs[0].first.bytes <= 8192 ? "8 KiB: met" : "8 KiB: MISSED";
    }
    print_table("Heap after one search, bytes in geometric mean", heap);
    print_table("Building, microseconds in geometric mean", build);
    print_table("Building and one search, microseconds in geometric mean", first);
}
