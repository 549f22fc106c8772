// Whole files and tab-separated tables, for the benchmarks and for the generator of their sources.
#pragma once

#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench {

using std::filesystem::path;

inline std::string read_file(const path& file) {
    const std::ifstream in(file, std::ios::binary);
    if (!in || is_directory(file)) throw std::runtime_error("cannot read " + file.string());
    std::ostringstream text;
    text << in.rdbuf();
    return std::move(text).str();
}

inline void write_file(const path& file, const std::string& text) {
    if (!(std::ofstream(file, std::ios::binary) << text << std::flush))
        throw std::runtime_error("cannot write " + file.string());
}

inline std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> parts;
    std::istringstream in(text);
    for (std::string part; std::getline(in, part, separator);) parts.push_back(part);
    return parts;
}

// The fields of each line below the heading.
inline std::vector<std::vector<std::string>> read_table(const path& file) {
    std::vector<std::vector<std::string>> lines;
    for (const std::string& line : split(read_file(file), '\n'))
        if (!line.empty()) lines.push_back(split(line, '\t'));
    if (!lines.empty()) lines.erase(lines.begin());
    return lines;
}

inline std::string raw_literal(const std::string& text) { return "R\"dtre(" + text + ")dtre\""; }

} // namespace bench
