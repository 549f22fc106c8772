// The rows of the benchmarks `field`, `groups` and `parsing`. The build turns the tables of rows into source files,
// because a compile-time pattern has to be in the source.
#pragma once

#include "support/outcome.hpp"

#include <string>
#include <vector>

namespace bench {

struct field_row {
    std::string name;
    std::string model; // see models.hpp
    std::string text;  // "python", "unicode", a name for `corpus`, a file of the field, or "=" and the text itself
    std::string lines; // how many of its lines to use, or "-"
    std::string count; // the model's result, or "-"
    std::string pattern;
    bool is_cliff = false; // It is from slow.tsv: a small case of a kind of search that is easily slow.

    [[nodiscard]] bool is_own() const { return name.starts_with("own/"); }

    // RE2 has no atomic groups, and it is the only peer of `prefer_size`.
    [[nodiscard]] bool has_atomic_group() const { return pattern.find("(?>") != std::string::npos; }

    [[nodiscard]] bool searches_one_text() const { return model == "count" || model == "spans" || model == "captures"; }

    // Of a row that searches.
    [[nodiscard]] std::string source_file(const std::string& kind = "row") const {
        std::string file = kind + '_' + name + ".cpp";
        for (char& c : file) c = c == '/' ? '_' : c;
        return file;
    }
};

std::vector<field_row> field_rows();

// Runs the model of a row on each of some texts.
using model_function = outcome (*)(const strings&);

// For the "parse" rows.
model_function dtre_groups(const std::string& name);
model_function dtre_small_groups(const std::string& name); // with prefer_size
model_function dtre_fields(const std::string& name, bool by_hand);

// The file of each other row calls this before main() starts.
bool add_search(const char* name, model_function model);

} // namespace bench
