// Runs on the heap the jobs that the compiler runs for `dtre::match`, under the same budgets. Work is counted and not
// timed, so they end the same way.
#include "prediction.hpp"

#include <dtre/match.hpp>
#include <dtre/support/error.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace cli {
namespace {

using namespace dtre::detail;
using parsed = parsed_pattern<on_heap>;

std::optional<dtre::pattern_info> first_tier(const parsed& pattern) {
    const fresh_automaton fresh(pattern, purpose::whole);
    dfa_builder built(fresh.terms, fresh.entry, reporting_for(purpose::whole), false, dfa_budget(pattern));
    finish(built);
    if (!built.fits) return std::nullopt;
    minimiser minimal(built.graph);
    finish(minimal);
    const dfa_layout layout(minimal.result, pattern.classes, pattern.letters(),
                            skips_loops(purpose::whole, pattern.letters(), false));
    const whole_plan plan = choose_whole(pattern, minimal.result, layout.loops.size != 0, false);
    return dtre::pattern_info{dtre::engine::deterministic, layout.ends.all - 1,
                              whole_table_bytes(pattern, plan, layout, false), false};
}

std::optional<dtre::pattern_info> second_tier(const parsed& pattern) {
    const fresh_automaton fresh(pattern, purpose::groups);
    nfa_builder built(fresh.terms, fresh.entry, nfa_budget);
    finish(built);
    if (!built.fits) return std::nullopt;
    const std::size_t states = built.terms.states.size;
    const std::size_t masks = (states + 63) / 64 * pattern.classes.count * sizeof(edge_masks);
    const std::size_t edges = built.terms.edges.size * sizeof(nfa_edge) + built.slots.bytes();
    const std::size_t rows = built.terms.rows.size * sizeof(std::uint16_t) + states * sizeof(bool);
    return dtre::pattern_info{dtre::engine::derived_terms, states - 1,
                              masks + edges + rows + class_map_bytes(pattern.classes, pattern.letters(), false), false};
}

dtre::pattern_info undivided(const parsed& pattern) {
    if (is_tractable(pattern)) {
        if (const auto info = first_tier(pattern)) return *info;
        if (const auto info = second_tier(pattern)) return *info;
    }
    return {dtre::engine::lazy, 0, 0, true};
}

std::optional<dtre::pattern_info> by_parts(const parsed& pattern) {
    const division parts = is_tractable(pattern) ? choose_parts(pattern) : division{};
    if (parts.count == 0) return std::nullopt;
    dtre::pattern_info sum = undivided(part_of(pattern, parts, parts.count));
    for (std::size_t i = 0; i < parts.count; ++i) add_part(sum, undivided(part_of(pattern, parts, i)));
    return sum.allocates ? std::nullopt : std::optional(sum);
}

} // namespace

dtre::pattern_info predict_info(std::string_view text) {
    parsed pattern(&text, 1, letter_kind::bytes, pattern_use::captures);
    finish(pattern);
    if (pattern.problem.code != dtre::errc::none) throw dtre::error(pattern.problem.code, pattern.problem.offset, text);
    if (const auto info = by_parts(pattern)) return *info;
    return undivided(pattern);
}

} // namespace cli
