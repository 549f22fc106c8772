// The work that is timed for a row of field_rows.hpp, on a `dtre::pattern` or a `dtre::regex`. The peers' jobs do the
// same.
#pragma once

#include "support/field_rows.hpp"
#include "support/outcome.hpp"

namespace bench {

// Naming a call would build its tables, whether the row needs them or not.
template <class Engine>
concept dtre_engine = requires { Engine::text; } || requires(const Engine engine) { engine.pattern(); };

template <class Match>
    requires requires(const Match match) { match.group_count(); }
std::size_t size_of_groups(const Match& match) {
    std::size_t total = 0;
    for (std::size_t i = 0; i <= match.group_count(); ++i) total += match.group(i).size();
    return total;
}

// "parse": matches each line as a whole, and adds up the sizes of all groups.
template <dtre_engine Engine>
outcome add_group_sizes(const Engine& engine, const strings& lines) {
    std::size_t total = 0;
    for (const std::string_view line : lines)
        if (const auto match = engine.match(line)) total += size_of_groups(match);
    return {.count = total};
}

// The same for the first match in each text.
template <dtre_engine Engine>
outcome add_first_group_sizes(const Engine& engine, const strings& texts) {
    std::size_t total = 0;
    for (const std::string_view text : texts)
        if (const auto match = engine.search(text)) total += size_of_groups(match);
    return {.count = total};
}

template <dtre_engine Pattern>
outcome add_group_sizes_of(const strings& lines) {
    return add_group_sizes(Pattern{}, lines);
}

// "count" counts all matches, and "spans" adds up their `sizes`.
template <dtre_engine Engine>
outcome add_spans(const Engine& engine, const strings& texts, bool sizes) {
    std::size_t total = 0;
    for (const auto& match : engine.search_all(texts[0])) total += sizes ? match.size() : 1;
    return {.count = total};
}

// "grep": counts the lines that have a match.
template <dtre_engine Engine>
outcome count_lines(const Engine& engine, const strings& lines) {
    return count_valid(lines, [&](std::string_view line) { return engine.contains(line); });
}

// "captures", and on lines "grep-captures": counts the groups that took part in all matches.
template <dtre_engine Engine>
outcome count_groups(const Engine& engine, const strings& texts) {
    std::size_t total = 0;
    for (const std::string_view text : texts)
        for (const auto& match : engine.search_all(text))
            for (std::size_t i = 0; i <= match.group_count(); ++i) total += match.group(i) ? 1U : 0U;
    return {.count = total};
}

} // namespace bench
