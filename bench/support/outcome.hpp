// What a timed job returns, so that engines can be checked against each other and none can skip part of its work.
#pragma once

#include <concepts>
#include <cstddef>
#include <string_view>
#include <vector>

namespace bench {

struct outcome {
    std::size_t count = 0;
    std::size_t checksum = 0;
    std::size_t memory = 0;      // in bytes, for the jobs that measure it
    double seconds = 0;          // for the jobs that time themselves
    double baseline_seconds = 0; // for those that time a baseline as well

    void add(std::size_t place, std::size_t size) {
        ++count;
        checksum += 3 * place + size;
    }
};

using strings = std::vector<std::string_view>;

template <std::predicate<std::string_view> Accepts>
outcome count_valid(const strings& inputs, Accepts accepts) {
    outcome total;
    for (const std::string_view input : inputs) total.count += accepts(input) ? 1U : 0U;
    return total;
}

template <class Matches>
    requires requires(Matches& matches) { (*matches.begin()).offset(); }
outcome count_matches(Matches&& matches) {
    outcome total;
    for (const auto& match : matches) total.add(match.offset(), match.size());
    return total;
}

} // namespace bench
