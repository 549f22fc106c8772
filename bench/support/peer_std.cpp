// Jobs for std::regex, which has no Unicode mode.
#include "support/peers.hpp"

#include <regex>

namespace bench {
namespace {

std::regex compile(const flagged_pattern& pattern) {
    auto options = std::regex::ECMAScript | std::regex::optimize | std::regex::nosubs;
    if (pattern.caseless) options |= std::regex::icase;
    if (pattern.multiline) options |= std::regex::multiline;
    return std::regex(pattern.body, options);
}

} // namespace

job std_validate(const std::string& pattern, const strings& inputs) {
    return [regex = compile(flagged_pattern(pattern)), &inputs] {
        std::cmatch reused;
        return count_valid(inputs, [&](std::string_view input) {
            return std::regex_match(input.data(), input.data() + input.size(), reused, regex);
        });
    };
}

job std_search(const std::string& pattern, std::string_view text) {
    return [regex = compile(flagged_pattern(pattern)), text] {
        outcome total;
        for (std::cregex_iterator at(text.data(), text.data() + text.size(), regex), end; at != end; ++at)
            total.add(static_cast<std::size_t>(at->position()), static_cast<std::size_t>(at->length()));
        return total;
    };
}

} // namespace bench
