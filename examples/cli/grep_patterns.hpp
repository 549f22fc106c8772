// The patterns of `dtre grep`, with what its options make of them.
#pragma once

#include "commands.hpp"

#include <dtre/fuzzy.hpp>
#include <dtre/regex.hpp>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

class grep_patterns {
public:
    using match_visitor = std::function<void(std::string_view match)>;

    /// Throws dtre::error for a pattern that is not valid.
    explicit grep_patterns(const grep_request& request);

    [[nodiscard]] bool occur_in(std::string_view line) const {
        return near_ ? near_->contains(line) : any_.contains(line);
    }

    /// What `-o` prints: matches that are not empty and do not overlap. Each pattern matches as it would alone, and of
    /// the matches that start first, the longest is taken. With a cost, they are those of `fuzzy_regex::search_all`.
    void for_each_match(std::string_view line, const match_visitor& visit) const;

private:
    dtre::regex any_;
    std::optional<dtre::fuzzy_regex> near_; // For --max-cost.
    std::vector<dtre::regex> each_;         // For -o with several patterns.

    grep_patterns(const grep_request& request, const std::vector<std::string>& branches);

    void for_each_longest_match(std::string_view line, const match_visitor& visit) const;
};

} // namespace cli
