// A program that is built with -O0 and links the optimised library, beside the same program built with -O2. They are
// two processes, since in one the linker would give both the same copy of each inline function.
#include "support/build_settings.hpp"
#include "support/files.hpp"
#include "support/inputs.hpp"
#include "support/process.hpp"
#include "support/report.hpp"
#include "support/workloads.hpp"

#include <algorithm>
#include <cmath>

using namespace bench;

namespace {

outcome run_caller(const std::string& build, const std::string& model, const workload& row) {
    const std::string file = build_folder() + "/caller_text";
    write_file(file, corpus(row.text));
    run_process({build_folder() + "/caller_" + build, model, row.pattern, file});
    const std::vector<std::string> result = split(read_file(file + ".result"), ' ');
    return {.checksum = std::stoull(result.at(1)), .seconds = std::stod(result.at(0)) / 1e9};
}

void print_model(const std::string& title, const std::string& model) {
    table lines{{"row", "-O0, MB/s", "-O2, MB/s", "x -O2"}};
    double sum = 0;
    double worst = INFINITY;
    for (const workload& row : workloads("search")) {
        const outcome debug = run_caller("debug", model, row);
        const outcome optimised = run_caller("optimised", model, row);
        if (debug.checksum != optimised.checksum) throw std::runtime_error("the builds differ on " + row.name);
        const double megabytes = static_cast<double>(corpus(row.text).size()) / 1e6;
        const double ratio = optimised.seconds / debug.seconds;
        lines.push_back(
            {row.name, fixed(megabytes / debug.seconds, 0), fixed(megabytes / optimised.seconds, 0), fixed(ratio, 2)});
        sum += std::log(ratio);
        worst = std::min(worst, ratio);
    }
    lines.push_back({"geometric mean", "", "", fixed(std::exp(sum / static_cast<double>(lines.size() - 1)), 2)});
    lines.push_back({"worst", "", "", fixed(worst, 2)});
    print_table(title, lines);
}

} // namespace

int main() {
    print_model("A debug build with the optimised library: search_all on a whole text", "all");
    print_model("The same: search on each line", "lines");
}
