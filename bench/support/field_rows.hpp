// The rows of the benchmark of groups. The build turns the tables of rows into the definitions of these functions,
// because a compile-time pattern has to be in the source.
#pragma once

#include "support/outcome.hpp"

#include <string>
#include <vector>

namespace bench {

struct field_row {
    std::string name;
    std::string model; // "parse", "captures" or "grep-captures": see models.hpp
    std::string text;  // "python", "unicode", a name for `corpus`, or a shared file
    std::string lines; // how many of its lines to use, or "-"
    std::string count; // the model's result, or "-"
    std::string pattern;
};

std::vector<field_row> field_rows();

// Runs the model of a row on each of some texts.
using model_function = outcome (*)(const strings&);

model_function dtre_groups(const std::string& name);
model_function dtre_small_groups(const std::string& name); // with prefer_size, for the "parse" rows

} // namespace bench
