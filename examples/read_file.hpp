// Reads a whole file, for the examples that take one on their command line.
#pragma once

#include <cstdio>
#include <optional>
#include <string>

// Says on the standard error why a file could not be read.
inline std::optional<std::string> read_file(const char* path) {
    std::FILE* file = std::fopen(path, "rb");
    std::string text;
    char block[1 << 16];
    while (file && !std::feof(file) && !std::ferror(file)) text.append(block, std::fread(block, 1, sizeof block, file));
    const bool failed = !file || std::ferror(file);
    if (failed) std::perror(path);
    if (file) std::fclose(file);
    if (failed) return std::nullopt;
    return text;
}
