// A run-time pattern on each of its engines.
#pragma once

#include <dtre/regex.hpp>

#include <array>
#include <string_view>

namespace testing {

struct named_engine {
    const char* name;
    dtre::regex regex;
};

inline std::array<named_engine, 6> engines_for(std::string_view pattern) {
    using settings = dtre::detail::program_settings;
    return {{{"as planned", dtre::regex(pattern)},
             {"smallest cache", dtre::regex(pattern, {.cache_bytes = 0})},
             {"threads", dtre::regex(settings{.threads_only = true}, pattern)},
             {"threads, smallest cache", dtre::regex(settings{.cache_bytes = 0, .threads_only = true}, pattern)},
             {"without masks", dtre::regex(settings{.without_masks = true}, pattern)},
             {"without masks, small cache",
              dtre::regex(settings{.cache_bytes = 100'000, .without_masks = true}, pattern)}}};
}

} // namespace testing
