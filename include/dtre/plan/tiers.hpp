// The one place where the tier of a whole match, and the way to find groups, are chosen.
//
// Each choice depends on which tables fit their budgets, and only building a table tells. So the chooser asks a
// *builder* for one table at a time, and for no more than it needs. compiled/tiers.hpp builds them in the compiler, and
// heap_builder.hpp at run time, for a tool that wants to know what the compiler would do.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/cached/shelves.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class table_kind : std::uint8_t {
    deterministic,
    derived_terms,
    overshooting, ///< Not a table, but whether a deterministic one that fits can read far past its match.
    short_masks,
    masks,
    sequence,
    deciding_sequence,
    trail,
};

/// In place of the number of a part: the pattern itself.
inline constexpr std::size_t undivided = division::most + 1;

struct table_request {
    table_kind kind;
    std::size_t part;               ///< As for `part_of`.
    purpose what = purpose::groups; ///< For masks, `whole` or `search`.
};

/// The figures are given for the two tiers only.
struct table_size {
    bool fits = false;
    std::size_t states = 0;
    std::size_t bytes = 0;
};

template <class Builder>
concept table_builder = requires(Builder builder, table_request request) {
    { builder.build(request) } -> std::same_as<table_size>;
};

/// Whether the engines that serve only speed may be used.
constexpr bool is_fast(options asked) { return asked.first_tier == engine::deterministic && !asked.prefer_size; }

/// What is known before any table is built.
struct tier_facts {
    options asked;
    bool has_groups;
    bool looks_far_ahead;
    std::size_t parts;     ///< Zero unless the pattern is worth dividing.
    bool is_large = false; ///< A whole trail is not worth trying.
};

template <std::size_t Capacity>
constexpr tier_facts facts_of(const parsed_pattern<Capacity>& pattern, options asked) {
    std::size_t parts = 0;
    if (may_divide(pattern, asked))
        if (const division chosen = choose_parts(pattern); chosen.divides()) parts = chosen.count + 1;
    return {asked, pattern.parser.groups.count != 0, pattern.parser.looks_far_ahead, parts,
            pattern.size().positions > most_positions_for_tables};
}

/// Completes what `tier_chooser::info` says. With groups, their engine is the one that tells whether `match` allocates.
constexpr pattern_info with_engines(pattern_info table, group_engine groups, search_engine search) {
    const bool allocates = groups == group_engine::none ? table.allocates : groups == group_engine::lazy;
    return {table.engine, table.states, table.table_bytes, allocates, groups, search};
}

template <table_builder Builder>
struct tier_chooser {
    tier_facts facts;
    Builder builder;

    /// Of the tables that decide a whole match.
    constexpr pattern_info info() {
        if (const pattern_info sum = info_by_parts(); !sum.allocates) return sum;
        return tableless() != group_engine::none ? pattern_info{engine::lazy, 0, 0, false} : info_of(undivided);
    }

    /// The engine for groups that can match a pattern which has none and is too large for a table, if one can. Masks
    /// are faster than the third tier only where lookaheads make the states.
    constexpr group_engine tableless() {
        if (facts.has_groups || facts.asked.first_tier != engine::deterministic || tier() != engine::lazy)
            return group_engine::none;
        if (has(table_kind::deciding_sequence, undivided)) return group_engine::runs;
        return facts.looks_far_ahead && has(table_kind::masks, undivided, purpose::whole) ? group_engine::masks
                                                                                          : group_engine::none;
    }

    /// Whether a whole match goes by the tables of the parts. Masks look ahead at no cost, so they need no parts.
    constexpr bool divides() {
        if (facts.has_groups && simd::available && is_fast(facts.asked) &&
            has(table_kind::short_masks, undivided, purpose::whole))
            return false;
        return !info_by_parts().allocates;
    }

    /// If they are not.
    constexpr engine tier() { return info_of(undivided).engine; }

    constexpr group_engine groups() { return groups_of(undivided, purpose::whole); }

    /// For a match within a text. Only the threads can look far past its end without reading all that follows.
    constexpr group_engine groups_in_search() {
        if (!facts.has_groups || !facts.looks_far_ahead) return groups_of(undivided, purpose::search);
        return is_fast(facts.asked) && has(table_kind::sequence, undivided) ? group_engine::runs
                                                                            : slow_groups_of(undivided);
    }

private:
    static constexpr pattern_info no_table{engine::lazy, 0, 0, true};

    constexpr pattern_info info_of(std::size_t part) {
        if (const table_size first = builder.build({table_kind::deterministic, part, purpose::whole}); first.fits)
            return {engine::deterministic, first.states, first.bytes, false};
        if (const table_size second = builder.build({table_kind::derived_terms, part}); second.fits)
            return {engine::derived_terms, second.states, second.bytes, false};
        return no_table;
    }

    // The parts are used only if tables do all the work.
    constexpr pattern_info info_by_parts() {
        if (facts.parts == 0) return no_table;
        pattern_info sum{engine::deterministic, 0, 0, false};
        for (std::size_t part = 0; part < facts.parts; ++part) {
            const pattern_info more = info_of(part);
            if (more.allocates) return no_table;
            sum = {larger(sum.engine, more.engine), sum.states + more.states, sum.table_bytes + more.table_bytes,
                   false};
        }
        return groups_of(facts.parts - 1, purpose::whole) == group_engine::lazy ? no_table : sum;
    }

    constexpr bool has(table_kind kind, std::size_t part, purpose what = purpose::groups) {
        return builder.build({kind, part, what}).fits;
    }

    // Masks are the smallest way always, and the fastest if the program is short and vector code can feed it.
    constexpr group_engine groups_of(std::size_t part, purpose what) {
        if (!facts.has_groups) return group_engine::none;
        if (facts.asked.first_tier != engine::deterministic) return slow_groups_of(part);
        if (is_fast(facts.asked) ? simd::available && has(table_kind::short_masks, part, what)
                                 : has(table_kind::masks, part, what))
            return group_engine::masks;
        if (is_fast(facts.asked) && has(table_kind::sequence, part)) return group_engine::runs;
        const bool may_cache = has_shelves && is_fast(facts.asked);
        if (!(may_cache && facts.is_large) && has(table_kind::trail, part)) return group_engine::trail;
        // Far lookaheads multiply the derived terms, and cost masks nothing.
        const bool prefers_masks = is_fast(facts.asked) && (!may_cache || facts.looks_far_ahead);
        if (prefers_masks && has(table_kind::masks, part, what)) return group_engine::masks;
        if (!may_cache) return slow_groups_of(part);
        if (has(table_kind::derived_terms, part)) return group_engine::cached;
        return has(table_kind::masks, part, what) ? group_engine::masks : group_engine::lazy;
    }

    constexpr group_engine slow_groups_of(std::size_t part) {
        return has(table_kind::derived_terms, part) ? group_engine::threads : group_engine::lazy;
    }
};

} // namespace DTRE_NAMESPACE::detail
