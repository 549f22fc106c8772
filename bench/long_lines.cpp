// Whether the groups of a long line cost more for each byte than those of a short one.
#include "support/field_rows.hpp"
#include "support/field_texts.hpp"
#include "support/models.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"

#include <dtre/match.hpp>

#include <algorithm>

using namespace bench;

namespace {

constexpr std::size_t lengths[]{200, std::size_t{64} << 10, std::size_t{640} << 10};

struct line_row {
    std::string name;
    std::string shape; // as for `stretched_lines`
    std::string pattern;
    bool searches;
    model_function compiled;
};

template <dtre::fixed_string Text, bool Searches = false>
line_row row(const std::string& name, const std::string& shape) {
    return {name, shape, std::string(Text.view()), Searches, [](const strings& lines) {
                if constexpr (Searches)
                    return count_groups(dtre::pattern<Text>{}, lines);
                else
                    return add_group_sizes(dtre::pattern<Text>{}, lines);
            }};
}

std::vector<line_row> line_rows() {
    return {row<"(.*?): (.*)">("lazy", "~: ~"),
            row<R"((.*/)?(.+)\.(\w+))">("greedy", "~/~/~.txt"),
            row<R"~((.*?) \[(.*?)\] "(\w+) (.*?)(?: HTTP/(.*?))?" (\d+|-) "(.*?)")~">(
                "request", R"(~ [~] "GET ~ HTTP/1" 200 "~")"),
            row<R"((?:(\w+) +)*(.*?);(.*))">("repeated", "x~;~"),
            row<R"((?u)(.*?)→(\w*)(.*))">("unicode", "~→~"),
            row<R"((?:(\w)|( ?))*;(.*))">("trail", "~;~"),
            row<R"(<(\w+)>(.*?)</(\w+)>)", true>("search", "~<b>~</b>~")};
}

std::string cell(const line_row& r, std::size_t length) { return r.name + '/' + std::to_string(length); }

void add_line(table& lines, const suite& results, const line_row& r, const std::string& engine) {
    std::vector<std::string> line{r.name, engine};
    std::vector<double> costs;
    for (const std::size_t length : lengths) {
        const auto run = results.find(cell(r, length), engine);
        if (!run) return;
        costs.push_back(run->seconds * 1e9 / static_cast<double>(total_size(stretched_lines(r.shape, length))));
        line.push_back(fixed(costs.back(), 2));
    }
    const double worst = std::max(costs[1], costs[2]) / costs[0];
    line.push_back(fixed(worst, 2) + (worst <= 2 ? ": met" : ": MISSED"));
    lines.push_back(line);
}

} // namespace

int main(int argc, char** argv) {
    suite cases("long_lines", 9);
    for (const line_row& r : line_rows())
        for (const std::size_t length : lengths) {
            cases.add(cell(r, length), "dtre",
                      [=] { return std::bind_front(r.compiled, stretched_lines(r.shape, length)); });
            cases.add(cell(r, length), "dtre::regex", [=] {
                const strings& lines = stretched_lines(r.shape, length);
                return r.searches ? regex_model({r.name, "captures", "", "", "", r.pattern}, lines)
                                  : regex_parse(r.pattern, lines);
            });
        }
    const bool sound = cases.run(argc, argv);
    table lines{{"row", "engine", "200 B", "64 KiB", "640 KiB", "long / short"}};
    for (const line_row& r : line_rows())
        for (const char* engine : {"dtre", "dtre::regex"}) add_line(lines, cases, r, engine);
    print_table("The groups of a line, ns per byte (target: a long line at most 2 times a short one)", lines);
    return sound ? 0 : 1;
}
