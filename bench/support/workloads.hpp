// The patterns to measure. The build turns the workloads.tsv files into the definitions of these functions, because a
// compile-time pattern has to be in the source.
#pragma once

#include "support/outcome.hpp"

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

struct workload {
    std::string name, job, pattern;
    std::string matches; // in the shared text, or "-"
    std::string text;    // a name for `corpus`; empty in the shared rows, whose text the user chooses

    bool shared() const { return text.empty(); }
};

std::vector<workload> all_workloads();

using search_function = outcome (*)(std::string_view);
using validate_function = outcome (*)(const strings&);

search_function dtre_search(const std::string& name);
validate_function dtre_validate(const std::string& name);
validate_function re2c_validate(const std::string& name);
validate_function re2c_bitmap_validate(const std::string& name);

inline std::vector<workload> workloads(std::string_view job) {
    std::vector<workload> rows = all_workloads();
    std::erase_if(rows, [&](const workload& row) { return row.job != job; });
    if (rows.empty() || !rows.front().shared())
        std::printf("skipped: the shared %s rows (DTRE_SHARED was not set for the build)\n", std::string(job).c_str());
    return rows;
}

} // namespace bench
