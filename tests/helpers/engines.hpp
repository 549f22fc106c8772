// A run-time pattern on each of its engines.
#pragma once

#include "helpers/forcing.hpp"

#include <dtre/regex.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace testing {

struct named_engine {
    std::string name;
    dtre::regex regex;
};

inline dtre::regex forced_regex(std::string_view pattern, engine_set engines,
                                std::size_t cache_bytes = dtre::detail::default_cache_bytes) {
    return {dtre::detail::program_settings{cache_bytes, engines}, pattern};
}

/// Whether a valid pattern may be refused for this reason, which docs/syntax.md lists.
inline bool is_documented_refusal(dtre::errc code) {
    using enum dtre::errc;
    return code == capture_in_lookaround || code == back_reference || code == untracked_group ||
           code == misplaced_resume;
}

/// With no prefilter either.
inline dtre::regex by_pike_vm(std::string_view pattern) { return forced_regex(pattern, forcings[0].engines); }

inline dtre::regex with_memo(std::string_view pattern) {
    return forced_regex(pattern, engine_set::of(engine_id::memoised));
}

/// The static cache is only for compile-time patterns, so cached_regex.hpp stands in for that.
inline std::vector<named_engine> engines_for(std::string_view pattern) {
    std::vector<named_engine> all{{"as planned", dtre::regex(pattern)},
                                  {"smallest cache", dtre::regex(pattern, {.cache_bytes = 0})},
                                  {"Pike VM, smallest cache", forced_regex(pattern, forcings[0].engines, 0)},
                                  {"memoised backtracker", with_memo(pattern)},
                                  {"DFAs, smallest cache", forced_regex(pattern, forcings[2].engines, 0)}};
    for (const auto& [name, engines] : forcings)
        if (!engines.has(engine_id::lazy_dfa)) all.push_back({name, forced_regex(pattern, engines)});
    return all;
}

} // namespace testing
