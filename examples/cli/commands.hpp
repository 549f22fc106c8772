// The subcommands of `dtre`, apart from how the command line is read. Each returns its exit code, or
// throws an exception that names the cause if it has no answer.
#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

namespace cli {

/// As grep's.
enum exit_code : int { yes = 0, no = 1, trouble = 2 };

struct grep_request {
    std::vector<std::string> patterns;
    std::vector<std::string> files;
    std::size_t max_count = std::numeric_limits<std::size_t>::max();
    bool ignore_case = false;
    bool fixed_strings = false;
    bool bytes = false;
    bool whole_words = false;
    bool whole_lines = false;
    bool invert = false;
    bool count = false;
    bool only_matching = false;
    bool line_numbers = false;
    bool list_matching = false;
    bool list_others = false;
    bool quiet = false;
    bool no_messages = false;
    bool with_names = false;
    bool without_names = false;
};

struct series_request {
    std::string expression;
    std::string weights;
    std::string alphabet;
    std::vector<std::string> words;
    std::size_t max_states = 1000;
    bool deterministic = false;
    bool breaking = false;
};

exit_code grep(const grep_request& request);
exit_code explain(const std::string& pattern, std::size_t most_terms);
exit_code dot(const series_request& request);
exit_code weight(const series_request& request);
exit_code compare(const std::string& first, const std::string& second);

} // namespace cli
