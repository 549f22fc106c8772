// Reads the Unicode Character Database for the tests, sharing no code with the generator of the tables.
#pragma once

#include "helpers/catch.hpp"
#include "helpers/suites.hpp"

#include <dtre/unicode/tables.hpp>

#include <sstream>
#include <string>
#include <vector>

namespace dtre::test {

inline constexpr char32_t code_point_count = 0x110000;

inline char32_t from_hex(const std::string& digits) { return static_cast<char32_t>(std::stoul(digits, nullptr, 16)); }

// The fields of each line of a file; no lines, and a warning, where the tables' version of Unicode is not at hand.
inline std::vector<std::vector<std::string>> database_file(const std::string& name) {
    std::vector<std::vector<std::string>> lines;
    if (!testing::shared_text("unicode/Scripts.txt")
             .starts_with(std::string("# Scripts-") + detail::unicode::version)) {
        WARN("skipped: DTRE_SHARED does not hold Unicode " << detail::unicode::version);
        return lines;
    }
    std::istringstream file(testing::shared_text("unicode/" + name));
    for (std::string line; std::getline(file, line);) {
        std::istringstream data(line.substr(0, line.find('#')));
        std::vector<std::string> fields;
        for (std::string field; std::getline(data >> std::ws, field, ';');) fields.push_back(field);
        if (!fields.empty()) lines.push_back(fields);
    }
    REQUIRE(!lines.empty());
    return lines;
}

} // namespace dtre::test
