// `dtre explain`: the table and the engines that a pattern gets, and the derived terms that they are built from.
#include "commands.hpp"

#include <dtre/plan/explanation.hpp>
#include <dtre/series.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iostream>
#include <string>

namespace cli {
namespace {

constexpr std::size_t most_counted_terms = 10'000;

void print_tier(const dtre::pattern_info& info) {
    if (info.engine == dtre::engine::lazy) {
        std::cout << "tier:   3, built at run time on the heap; include <dtre/regex.hpp>\n";
        return;
    }
    std::cout << (info.engine == dtre::engine::deterministic ? "tier:   1, a minimal deterministic table\n"
                                                             : "tier:   2, the non-deterministic derived-term table\n")
              << "states: " << info.states << "\ntable:  about " << info.table_bytes << " bytes\n";
}

const char* describe(dtre::group_engine engine) {
    using enum dtre::group_engine;
    switch (engine) {
    case none: return "none";
    case masks: return "masks, a bit for each position, 64 positions at a time";
    case runs: return "runs, which are read in one pass";
    case trail: return "trail, a pass forwards through a table and one back";
    case cached: return "cached, a trail whose table is filled in at run time, in static memory";
    case threads: return "threads, which follow every alternative and are many times slower";
    case lazy: break;
    }
    return "lazy, as dtre::regex finds them, on the heap";
}

const char* describe(dtre::search_engine engine) {
    using enum dtre::search_engine;
    switch (engine) {
    case probes: return "probes, vector tests of bytes alone";
    case masks: return "masks, which find a match and its groups at once";
    case tables: return "tables, deterministic ones";
    case cached: return "cached, a deterministic table that is filled in at run time, in static memory";
    case threads: return "threads, which follow every alternative and are many times slower";
    case backtracking: return "backtracking, by trying one way after another";
    case lazy: break;
    }
    return "lazy, as dtre::regex searches, on the heap";
}

// In the order of `engine_id`, and as docs/architecture.md has them.
constexpr std::array<const char*, dtre::detail::engine_count> engine_names{
    "line filter",   "whole text",       "class run",       "fixed classes",        "backtracker",  "short search",
    "tagged prefix", "attempts at hits", "approach",        "attempts everywhere",  "forward scan", "backward scan",
    "lazy DFA",      "bitstream search", "Pike VM",         "memoised backtracker", "one pass",     "short bitstreams",
    "tagged DFA",    "lazy tagged DFA",  "long bitstreams", "Pike VM for groups",   "whole DFA",    "bit-parallel NFA"};

void print_strategy(const char* task, const dtre::detail::explained_strategy& chosen) {
    const auto is_used = [&](std::size_t i) { return chosen.engines.has(static_cast<dtre::detail::engine_id>(i)); };
    std::string used;
    for (std::size_t i = 0; i < engine_names.size(); ++i)
        if (is_used(i)) used += (used.empty() ? "" : ", ") + std::string(engine_names[i]);
    std::cout << "engines of " << task << ": " << (chosen.is_divided ? "its conditions one by one, then " : "")
              << (used.empty() ? "those of dtre::regex" : used) << '\n';
    for (std::size_t i = 0; i < engine_names.size(); ++i)
        if (!is_used(i) && chosen.reasons[i] != nullptr)
            std::cout << "  not " << engine_names[i] << ", as " << chosen.reasons[i] << '\n';
}

/// A Unicode class alone can fill a screen.
std::string abridged(const std::string& term) {
    std::size_t end = 100;
    if (term.size() <= end) return term;
    while (end > 0 && (static_cast<unsigned char>(term[end]) & 0xC0) == 0x80) --end;
    return term.substr(0, end) + "...";
}

void print_terms(const std::string& pattern, std::size_t most_terms) {
    // The flags choose the pattern syntax, and then leave & and ~ as the pattern has them. It may end inside \Q or a
    // comment.
    const auto e = dtre::expression<dtre::boolean>::parse("(?E)(?-E:" + pattern + "\\E(?x)\n)");
    const auto automaton = dtre::derived_term(e, {.max_states = most_counted_terms});
    std::cout << "terms:  " << automaton.state_count() << ", in the algebraic syntax\n";
    for (std::size_t state = 0; state < std::min(automaton.state_count(), most_terms); ++state)
        std::cout << "  " << state << "  " << abridged(dtre::to_string(automaton.term(state))) << '\n';
    if (automaton.state_count() > most_terms) std::cout << "  ...\n";
}

} // namespace

exit_code explain(const std::string& pattern, std::size_t most_terms) {
    const dtre::detail::explanation made = dtre::detail::explain(pattern);
    print_tier(made.info);
    std::cout << "groups: " << describe(made.info.groups) << "\nsearch: " << describe(made.info.search) << '\n';
    print_strategy("a match", made.match);
    print_strategy("a search", made.search);
    try {
        print_terms(pattern, most_terms);
    } catch (const dtre::error& problem) {
        if (problem.code() == dtre::errc::too_many_states)
            std::cout << "terms:  more than " << most_counted_terms << '\n';
        else
            std::cout << "terms:  not listed, as " << dtre::describe(problem.code()) << '\n';
    }
    return yes;
}

} // namespace cli
