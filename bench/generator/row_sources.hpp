// The sources of the benchmarks `field`, `groups` and `parsing`, from tables whose columns are the members of
// `field_row`.
#pragma once

#include "support/field_rows.hpp"
#include "support/files.hpp"

namespace bench::row_sources {

// In a table, %XX is a byte.
inline std::string unescaped(const std::string& text) {
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); i += text[i] == '%' ? 3U : 1U)
        bytes += text[i] == '%' ? static_cast<char>(std::stoi(text.substr(i + 1, 2), nullptr, 16)) : text[i];
    return bytes;
}

inline std::vector<field_row> read_rows(const std::vector<std::string>& files) {
    std::vector<field_row> rows;
    for (const std::string& file : files)
        for (const auto& f : read_table(file))
            rows.push_back({f.at(0), f.at(1), unescaped(f.at(2)), f.at(3), f.at(4), unescaped(f.at(5)),
                            file.ends_with("slow.tsv")});
    return rows;
}

inline std::string row_list(const std::vector<std::string>& files) {
    std::string out = "#include \"support/field_rows.hpp\"\nstd::vector<bench::field_row> bench::field_rows() {\n"
                      "    return {\n";
    for (const field_row& row : read_rows(files)) {
        out += "        {";
        for (const std::string& field : {row.name, row.model, row.text, row.lines, row.count, row.pattern})
            out += raw_literal(field) + ", ";
        out += row.is_cliff ? "true},\n" : "},\n";
    }
    return out + "    };\n}\n";
}

// Only match.hpp is included, so a pattern that would need the heap stops the build.
inline std::string parsers(const std::vector<std::string>& files, bool small) {
    std::string out = "#include \"support/models.hpp\"\n#include <dtre/match.hpp>\nbench::model_function bench::";
    out += std::string(small ? "dtre_small_groups" : "dtre_groups") + "(const std::string& name) {\n";
    for (const field_row& row : read_rows(files))
        if (row.model == "parse" && !(small && row.has_atomic_group()))
            out += "    if (name == \"" + row.name + "\") return add_group_sizes_of<dtre::pattern<" +
                   raw_literal(row.pattern) + (small ? ", dtre::options{.prefer_size = true}" : "") + ">>;\n";
    return out + "    return nullptr;\n}\n";
}

inline std::string typed_parsers(const std::vector<std::string>& files) {
    std::string out = "#include \"support/typed_rows.hpp\"\n"
                      "bench::model_function bench::dtre_fields(const std::string& name, bool by_hand) {\n";
    for (const field_row& row : read_rows(files))
        if (row.model == "parse")
            out += "    if (name == \"" + row.name + "\") return typed_row<" + raw_literal(row.pattern) +
                   ">::model(by_hand);\n";
    return out + "    return nullptr;\n}\n";
}

// Each search has a file of its own, so that its build can be timed. `file` is the name of that.
inline std::string searcher(const std::vector<std::string>& files, const std::string& file) {
    for (const field_row& row : read_rows(files))
        if (row.source_file() == file)
            return "#include \"support/models.hpp\"\n#include <dtre/regex.hpp>\nusing namespace bench;\n"
                   "static const bool known = add_search(\"" +
                   row.name + "\", [](const strings& texts) {\n    return " +
                   (row.model == "count" || row.model == "spans" ? "add_spans"
                    : row.model == "grep"                        ? "count_lines"
                                                                 : "count_groups") +
                   "(dtre::pattern<" + raw_literal(row.pattern) + ">{}, texts" +
                   (row.model == "count"   ? ", false"
                    : row.model == "spans" ? ", true"
                                           : "") +
                   ");\n});\n";
    throw std::runtime_error("no row for " + file);
}

// The same for the benchmark `chunks`.
inline std::string chunk_searcher(const std::vector<std::string>& files, const std::string& file) {
    for (const field_row& row : read_rows(files))
        if (row.source_file("chunks") == file)
            return "#include \"support/chunk_models.hpp\"\nstatic const bool known = bench::add_chunk_search(\"" +
                   row.name + "\", bench::compiled_search<" + raw_literal(row.pattern) + ">);\n";
    throw std::runtime_error("no row for " + file);
}

} // namespace bench::row_sources
