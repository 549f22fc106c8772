// Runs a job with narrower vectors than the processor has.
#pragma once

#include "support/suite.hpp"

#include <dtre/simd/level.hpp>

#include <utility>

namespace bench {

namespace simd = dtre::detail::simd;

inline job held_to(simd::level level, job run) {
    return [level, run = std::move(run)] {
        const simd::level before = std::exchange(simd::current, level);
        const outcome total = run();
        simd::current = before;
        return total;
    };
}

} // namespace bench
