// The sources of the benchmark of groups, from tables whose columns are the members of `field_row`.
#pragma once

#include "support/field_rows.hpp"
#include "support/files.hpp"

namespace bench::group_sources {

// In a table, %XX is a byte.
inline std::string unescaped(const std::string& text) {
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); i += text[i] == '%' ? 3U : 1U)
        bytes += text[i] == '%' ? static_cast<char>(std::stoi(text.substr(i + 1, 2), nullptr, 16)) : text[i];
    return bytes;
}

// Leaves out the rows that ask for no groups.
inline std::vector<field_row> read_rows(const std::vector<std::string>& files) {
    std::vector<field_row> rows;
    for (const std::string& file : files)
        for (const auto& f : read_table(file))
            if (f.at(1) == "parse" || f.at(1).ends_with("captures"))
                rows.push_back({f.at(0), f.at(1), f.at(2), f.at(3), f.at(4), unescaped(f.at(5))});
    return rows;
}

inline std::string row_list(const std::vector<std::string>& files) {
    std::string out = "#include \"support/field_rows.hpp\"\nstd::vector<bench::field_row> bench::field_rows() {\n"
                      "    return {\n";
    for (const field_row& row : read_rows(files)) {
        out += "        {";
        for (const std::string& field : {row.name, row.model, row.text, row.lines, row.count, row.pattern})
            out += raw_literal(field) + ", ";
        out += "},\n";
    }
    return out + "    };\n}\n";
}

// Only match.hpp is included, so a pattern that would need the heap stops the build.
inline std::string dispatcher(const std::vector<std::string>& files, bool small) {
    std::string out =
        "#include \"support/field_rows.hpp\"\n#include \"support/models.hpp\"\n#include <dtre/match.hpp>\n"
        "bench::model_function bench::";
    out += std::string(small ? "dtre_small_groups" : "dtre_groups") + "(const std::string& name) {\n";
    for (const field_row& row : read_rows(files))
        if (!small || row.model == "parse")
            out += "    if (name == \"" + row.name + "\") return [](const strings& texts) { return " +
                   (row.model == "parse" ? "add_group_sizes" : "count_groups") + "(dtre::pattern<" +
                   raw_literal(row.pattern) + (small ? ", dtre::options{.prefer_size = true}" : "") +
                   ">{}, texts); };\n";
    return out + "    return nullptr;\n}\n";
}

} // namespace bench::group_sources
