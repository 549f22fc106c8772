// Times a job by itself, where there are too many for a suite to run each for long.
#pragma once

#include "support/suite.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>

namespace bench {

struct timing {
    double seconds = INFINITY;
    std::size_t count = 0;
};

// The best of a few runs, or of fewer if they are long.
inline timing timed(const job& run, int most_runs = 5) {
    timing best;
    double total = 0;
    for (int runs = 0; runs < most_runs && (runs < 2 ? total < 1 : total < 0.002); ++runs) {
        const auto start = std::chrono::steady_clock::now();
        best.count = run().count;
        const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        best.seconds = std::min(best.seconds, seconds);
        total += seconds;
    }
    return best;
}

} // namespace bench
