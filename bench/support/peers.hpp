// Jobs for the engines that dtre is compared with. Each is used as its manual advises for speed: compiled beforehand,
// with its scratch space reused, in byte mode unless the pattern starts with (?u), and asked for no more than the job
// needs. A job refers to its input, which must outlive it.
#pragma once

#include "support/suite.hpp"

#include <string>

namespace bench {

// Count the strings that match as a whole.
job std_validate(const std::string& pattern, const strings& inputs);
job re2_validate(const std::string& pattern, const strings& inputs);
job pcre2_validate(const std::string& pattern, const strings& inputs);

// Add up the spans of all matches, none of which may be empty.
job std_search(const std::string& pattern, std::string_view text);
job re2_search(const std::string& pattern, std::string_view text);
job pcre2_search(const std::string& pattern, std::string_view text);

// Counts every place where a match ends, overlapping or not, and finds no starts.
job hyperscan_search(const std::string& pattern, std::string_view text);
bool has_hyperscan();

// The models of models.hpp.
job re2_parse(const std::string& pattern, const strings& lines);
job pcre2_parse(const std::string& pattern, const strings& lines);
job pcre2_captures(const std::string& pattern, const strings& texts);

// Compile the pattern as part of the job, then match the whole text or find the first match.
job re2_first_validate(const std::string& pattern, std::string_view text);
job re2_first_search(const std::string& pattern, std::string_view text);

// A pattern with its leading flags taken off, since no peer spells them all as dtre does.
struct flagged_pattern {
    explicit flagged_pattern(const std::string& pattern) : body(pattern) {
        const std::size_t end = pattern.find_first_not_of("imu", 2);
        if (!pattern.starts_with("(?") || end == std::string::npos || pattern[end] != ')') return;
        const std::string flags = pattern.substr(2, end - 2);
        caseless = flags.find('i') != std::string::npos;
        multiline = flags.find('m') != std::string::npos;
        unicode = flags.find('u') != std::string::npos;
        body = pattern.substr(end + 1);
    }

    std::string body;
    bool caseless = false, multiline = false, unicode = false;
};

} // namespace bench
