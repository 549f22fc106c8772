// The reference for what PCRE2 lacks: Node.js, which answers many cases in one run of node_oracle.js.
#pragma once

#include "helpers/answers.hpp"

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace testing {

struct script_case {
    std::string pattern;
    std::string flags;
    std::vector<std::string> texts;  ///< In UTF-8.
    std::vector<answers> expected{}; ///< For each text. None if Node.js refuses the pattern.
};

inline std::string in_hex(std::string_view bytes) {
    std::string digits;
    for (const char c : bytes)
        for (const int shift : {4, 0}) digits += "0123456789abcdef"[static_cast<unsigned char>(c) >> shift & 15];
    return digits;
}

/// Fills in what is expected. False if Node.js cannot be run.
inline bool ask_node(std::vector<script_case>& cases) {
    const auto file = std::filesystem::temp_directory_path() / ("dtre-node-" + std::to_string(std::random_device()()));
    std::ofstream questions(file);
    for (const script_case& one : cases) {
        questions << in_hex(one.pattern) << ' ' << one.flags;
        for (const std::string& text : one.texts) questions << ' ' << in_hex(text);
        questions << '\n';
    }
    questions.close();
    const std::string command = "node \"" DTRE_SOURCE_DIR "/tests/helpers/node_oracle.js\" \"" + file.string() + '"';
    const bool has_run = std::system(command.c_str()) == 0; // NOLINT(concurrency-mt-unsafe, cert-env33-c)
    std::ifstream replies(file);
    for (script_case& one : cases)
        for (answers next; has_run && std::getline(replies, next.match) && !next.match.empty();) {
            std::getline(std::getline(std::getline(replies, next.starts_with), next.search), next.all);
            next.contains = next.search != "none";
            one.expected.push_back(next);
        }
    replies.close();
    std::filesystem::remove(file);
    return has_run;
}

} // namespace testing
