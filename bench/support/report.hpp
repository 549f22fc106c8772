// Prints a suite's results: a figure for each engine, speed ratios with their geometric means, and the targets.
#pragma once

#include "support/suite.hpp"

#include <string>
#include <vector>

namespace bench {

using table = std::vector<std::vector<std::string>>;

// Aligns the columns. Prints nothing if there is only the heading.
void print_table(const std::string& title, const table& lines);

std::string fixed(double value, int decimals);

// How many times faster `engine` is than the fastest of `peers`. A target of 0 is no target.
struct ratio {
    std::string title, engine;
    std::vector<std::string> peers;
    double mean_target = 0, row_target = 0;
};

enum class unit { megabytes_per_second, nanoseconds_per_item };

struct report_row {
    std::string name;
    std::function<std::size_t()> amount; // bytes or items in one job; asked only of rows that ran
};

struct report {
    std::string title;
    unit shown;
    std::vector<report_row> rows;
    std::vector<std::string> engines;
    std::vector<ratio> ratios;
};

// In the report's unit.
std::optional<double> figure(const suite& results, const report& layout, const report_row& row,
                             const std::string& engine);

void print_report(const suite& results, const report& layout);

} // namespace bench
