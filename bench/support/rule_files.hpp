// The real rules of the shared folder `sets`, and a text of the kind that each file is for.
#pragma once

#include "support/field_texts.hpp"
#include "support/files.hpp"

#include <cstdlib>
#include <string>
#include <vector>

namespace bench {

struct rule_file {
    std::string name;
    std::vector<std::string> rules;
    std::vector<std::string> texts;
};

// A file has one rule on each line, with %XX for a byte.
inline std::vector<std::string> read_rules(const path& file) {
    std::vector<std::string> rules;
    for (const std::string& line : split(read_file(file), '\n')) {
        std::string& rule = rules.emplace_back();
        for (std::size_t i = 0; i < line.size(); i += line[i] == '%' ? 3 : 1)
            rule += line[i] == '%' ? static_cast<char>(std::stoi(line.substr(i + 1, 2), nullptr, 16)) : line[i];
    }
    return rules;
}

// None without DTRE_SHARED.
inline std::vector<rule_file> rule_files() {
    const char* const folder = std::getenv("DTRE_SHARED");
    if (folder == nullptr || !exists(path(folder) / "sets")) return {};
    const path shared = folder;
    const auto lines_of = [&](const char* name) { return split(read_file(shared / "field" / name), '\n'); };

    std::vector<std::string> pieces(200);
    for (std::size_t i = 0; i < pieces.size(); ++i) pieces[i] = python_source().substr(8192 * i, 8192);
    std::vector<std::string> logs = lines_of("lines-access-log.txt");
    logs.resize(1500);
    for (const std::string& line : lines_of("unstructured-to-json.log")) logs.push_back(line);

    return {{"secrets", read_rules(shared / "sets/secrets.rules"), pieces},
            {"devices", read_rules(shared / "sets/devices.rules"), lines_of("user-agents.txt")},
            {"logs", read_rules(shared / "sets/logs.rules"), logs}};
}

} // namespace bench
