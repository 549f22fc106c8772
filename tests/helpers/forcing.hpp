// Forces an engine, by allowing little else. Where it cannot take a pattern, the Pike VM or a bit-parallel NFA does.
#pragma once

#include <dtre/match.hpp>

#include <array>

namespace testing {

using dtre::detail::engine_id;
using dtre::detail::engine_set;

struct forcing {
    const char* name;
    engine_set engines;
};

template <class... Engines>
constexpr forcing force(const char* name, Engines... engines) {
    return {name,
            engine_set::of(engines..., engine_id::pike_search, engine_id::pike_groups, engine_id::bit_parallel_nfa)};
}

/// Each engine but the memoised backtracker is in one of these, with none that would be taken before it.
inline constexpr std::array forcings{
    force("Pike VM"),
    force("scans and tagged DFA", engine_id::forward_scan, engine_id::backward_scan, engine_id::tagged_dfa,
          engine_id::whole_dfa, engine_id::whole_text),
    force("attempts at hits", engine_id::line_filter, engine_id::attempts_at_hits, engine_id::forward_scan,
          engine_id::backward_scan, engine_id::tagged_dfa, engine_id::tagged_prefix),
    force("attempts everywhere and one pass", engine_id::line_filter, engine_id::attempts_everywhere,
          engine_id::one_pass),
    force("long bitstreams", engine_id::bitstream_search, engine_id::long_bitstreams),
    force("short bitstreams", engine_id::line_filter, engine_id::short_search, engine_id::short_bitstreams),
    force("direct", engine_id::line_filter, engine_id::class_run, engine_id::fixed_classes),
    force("backtracker", engine_id::line_filter, engine_id::backtracking),
    force("static cache", engine_id::line_filter, engine_id::lazy_dfa, engine_id::lazy_tagged_dfa),
};

/// Like `dtre::pattern`, with one of the `forcings`.
template <dtre::fixed_string Text, std::size_t Forcing>
struct forced_pattern {
    static constexpr dtre::detail::build_options options{forcings[Forcing].engines, false};

    template <dtre::detail::operation Operation>
    using function = dtre::detail::pattern_function<Text, options, Operation>;

    static constexpr function<dtre::detail::operation::match> match{};
    static constexpr function<dtre::detail::operation::starts_with> starts_with{};
    static constexpr function<dtre::detail::operation::search> search{};
    static constexpr function<dtre::detail::operation::contains> contains{};
    static constexpr function<dtre::detail::operation::search_all> search_all{};
};

} // namespace testing
