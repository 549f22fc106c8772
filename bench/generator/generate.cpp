// Writes one source file of the benchmarks, chosen by its name, so that every engine gets its patterns from one place:
//
//     generate_benchmarks workloads.cpp|dtre_search.cpp|dtre_validate.cpp|validate.re  WORKLOADS.tsv...
//     generate_benchmarks field_rows.cpp|dtre_groups.cpp|dtre_small_groups.cpp  ROWS.tsv...
//     generate_benchmarks tokenise.re|tokenise.l  examples/c_tokens.hpp
//     generate_benchmarks python.re  examples/python_tokens.hpp
//
// The re2c files are compiled twice, so the build gives their entry point its name, through the macro ENTRY.
#include "lexer_sources.hpp"
#include "row_sources.hpp"
#include "scanner_syntax.hpp"
#include "support/files.hpp"
#include "support/workloads.hpp"

#include <iostream>

using namespace bench;

namespace {

using rows = std::vector<workload>;

rows read_workloads(const std::vector<std::string>& files) {
    rows all;
    for (const std::string& file : files)
        for (const auto& fields : read_table(file))
            all.push_back({fields.at(0), fields.at(1), fields.at(2), fields.at(3), fields.size() > 4 ? fields[4] : ""});
    return all;
}

std::string workload_list(const rows& all) {
    std::string out = "#include \"support/workloads.hpp\"\nstd::vector<bench::workload> bench::all_workloads() {\n"
                      "    return {\n";
    for (const workload& row : all) {
        out += "        {";
        for (const std::string& field : {row.name, row.job, row.pattern, row.matches, row.text})
            out += raw_literal(field) + ", ";
        out += "},\n";
    }
    return out + "    };\n}\n";
}

// A function from the name of a row to the code that `write` gives for its pattern.
std::string dispatcher(const rows& all, const std::string& job, const std::string& name,
                       std::string (*write)(const std::string&)) {
    std::string out = "#include \"support/workloads.hpp\"\nbench::" + job + "_function bench::" + name +
                      "([[maybe_unused]] const std::string& name) {\n";
    for (const workload& row : all)
        if (row.job == job) out += "    if (name == \"" + row.name + "\") return " + write(row.pattern) + ";\n";
    return out + "    return nullptr;\n}\n";
}

std::string dtre_searcher(const std::string& pattern) {
    return "[](std::string_view text) { return count_matches(dtre::search_all<" + raw_literal(pattern) + ">(text)); }";
}

std::string validator(const std::string& body) {
    return "[](const strings& inputs) { return count_valid(inputs, [](std::string_view text) -> bool {" + body +
           "}); }";
}

std::string dtre_validator(const std::string& pattern) {
    return validator("return static_cast<bool>(dtre::match<" + raw_literal(pattern) + ">(text));");
}

std::string re2c_validator(const std::string& pattern) {
    return validator(std::string("\nconst char *YYCURSOR = text.data(), *YYMARKER;\n/*!re2c\n") +
                     lexer_sources::re2c_settings + scanner_syntax::from(pattern) +
                     R"( [\x00] { return YYCURSOR == text.data() + text.size() + 1; }
* { return false; }
*/
)");
}

std::string generate(const std::string& name, const std::vector<std::string>& inputs) {
    if (name == "tokenise.re" || name == "python.re") return lexer_sources::for_re2c(lexer_sources::read(inputs[0]));
    if (name == "tokenise.l") return lexer_sources::for_flex(lexer_sources::read(inputs[0]));
    if (name == "field_rows.cpp") return row_sources::row_list(inputs);
    if (name == "dtre_groups.cpp") return row_sources::parsers(inputs, false);
    if (name == "dtre_small_groups.cpp") return row_sources::parsers(inputs, true);
    if (name == "dtre_fields.cpp") return row_sources::typed_parsers(inputs);
    if (name.starts_with("chunks_")) return row_sources::chunk_searcher(inputs, name);
    if (name.starts_with("row_")) return row_sources::searcher(inputs, name);
    const rows all = read_workloads(inputs);
    const std::string library = "#include <dtre/match.hpp>\n";
    if (name == "workloads.cpp") return workload_list(all);
    if (name == "dtre_search.cpp") return library + dispatcher(all, "search", "dtre_search", dtre_searcher);
    if (name == "dtre_validate.cpp") return library + dispatcher(all, "validate", "dtre_validate", dtre_validator);
    if (name == "validate.re") return dispatcher(all, "validate", "ENTRY", re2c_validator);
    throw std::runtime_error("no recipe for " + name);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc < 3) throw std::runtime_error("usage: generate_benchmarks OUTPUT INPUT...");
    write_file(argv[1], generate(path(argv[1]).filename().string(), {argv + 2, argv + argc}));
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
