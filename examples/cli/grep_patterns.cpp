#include "grep_patterns.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

namespace cli {
namespace {

std::string flags_for(const grep_request& request) {
    return std::string("(?En") + (request.bytes ? "" : "u") + (request.ignore_case ? "i)" : ")");
}

/// A pattern is tried alone, so that a fault is shown in what the user typed and `a)(b` cannot pass by being wrapped.
std::string checked_branch(const std::string& flags, const std::string& pattern) {
    if (const auto alone = dtre::regex::compile(flags + pattern); !alone) {
        const dtre::error problem = alone.error();
        throw dtre::error(problem.code(), problem.offset() - std::min(problem.offset(), flags.size()), pattern);
    }
    // The pattern may end inside \Q or inside a comment of (?x). This closes both, and is nothing otherwise.
    return "(?:" + pattern + "\\E(?x)\n)";
}

std::vector<std::string> branches_of(const grep_request& request) {
    std::vector<std::string> branches;
    for (const std::string& list : request.patterns)
        for (const std::string_view line : dtre::split<"\n">(list))
            branches.push_back(
                checked_branch(flags_for(request), request.fixed_strings ? dtre::escape(line) : std::string(line)));
    return branches;
}

std::string any_of(const std::vector<std::string>& branches) {
    std::string any;
    for (const std::string& branch : branches) any.append(any.empty() ? "" : "|").append(branch);
    return any;
}

std::string in_full(const grep_request& request, const std::string& pattern) {
    if (request.whole_lines) return flags_for(request) + "\\A(?:" + pattern + ")\\z";
    return flags_for(request) + (request.whole_words ? "(?<!\\w)(?:" + pattern + ")(?!\\w)" : pattern);
}

/// The user has not seen the pattern in full, so an error does not quote it.
dtre::fuzzy_regex with_edits(std::string_view pattern, int max_cost) try {
    return dtre::fuzzy_regex(pattern, {.max_cost = max_cost});
} catch (const dtre::error& problem) {
    const std::string_view message = problem.what();
    throw std::runtime_error(std::string(message.substr(0, message.find(", offset"))));
}

/// The first match from `start` on that is not empty.
dtre::capture<char> next_match(const dtre::regex& pattern, std::string_view line, std::size_t start) {
    for (const auto& match : pattern.search_all(line, dtre::from{start}))
        if (!match.empty()) return match[0];
    return {};
}

} // namespace

grep_patterns::grep_patterns(const grep_request& request) : grep_patterns(request, branches_of(request)) {}

grep_patterns::grep_patterns(const grep_request& request, const std::vector<std::string>& branches)
    : any_(in_full(request, any_of(branches))) {
    if (request.max_cost) near_ = with_edits(any_.pattern(), *request.max_cost);
    if (near_ || !request.only_matching || request.whole_lines || branches.size() == 1) return;
    for (const std::string& branch : branches) each_.emplace_back(in_full(request, branch));
}

void grep_patterns::for_each_match(std::string_view line, const match_visitor& visit) const {
    if (!each_.empty()) return for_each_longest_match(line, visit);
    const auto visit_all = [&](const auto& pattern) {
        for (const auto& match : pattern.search_all(line))
            if (match.size() != 0) visit(match.view());
    };
    near_ ? visit_all(*near_) : visit_all(any_);
}

// A pattern is searched for again only once its match has been taken or passed.
void grep_patterns::for_each_longest_match(std::string_view line, const match_visitor& visit) const {
    const auto is_better = [](const dtre::capture<char>& a, const dtre::capture<char>& b) {
        return a.offset() != b.offset() ? a.offset() < b.offset() : a.size() > b.size();
    };
    std::vector<dtre::capture<char>> next(each_.size());
    for (std::size_t from = 0;;) {
        for (std::size_t i = 0; i < each_.size(); ++i)
            if (from == 0 || next[i].offset() < from) next[i] = next_match(each_[i], line, from);
        const dtre::capture<char> best = std::ranges::min(next, is_better);
        if (!best) return;
        visit(best.view());
        from = best.offset() + best.size();
    }
}

} // namespace cli
