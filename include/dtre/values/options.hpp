// What a user can ask of a compile-time pattern, and learn of it.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE {

/// The tiers, from the fastest down.
enum class engine : std::uint8_t {
    deterministic = 1, ///< A minimal deterministic table, built by the compiler.
    derived_terms = 2, ///< The non-deterministic derived-term table, built by the compiler.
    lazy = 3,          ///< Built at run time, as the text asks, in a bounded cache on the heap.
};

struct options {
    /// Leaves out vector code, and the tables that serve only speed.
    bool prefer_size = false;

    /// Passes over the tiers before this one.
    engine first_tier = engine::deterministic;
};

/// How the groups of a match are found.
enum class group_engine : std::uint8_t {
    none,    ///< The pattern has no groups.
    masks,   ///< With a bit for each position, 64 positions at a time.
    runs,    ///< In one pass, since the next letter tells which way to go.
    trail,   ///< With a deterministic table: one pass forwards, and one back.
    threads, ///< By following every alternative at once. This is many times slower.
    lazy,    ///< At run time, on the heap, as `dtre::regex` does.
    cached,  ///< As `trail`, with a table that is filled in at run time, in static memory.
};

/// How a search finds its matches.
enum class search_engine : std::uint8_t {
    probes,       ///< With vector tests of bytes alone.
    masks,        ///< With a bit for each position, together with their groups.
    tables,       ///< With deterministic tables.
    threads,      ///< By following every alternative at once. This is many times slower.
    lazy,         ///< At run time, on the heap, as `dtre::regex` does.
    cached,       ///< With a deterministic table that is filled in at run time, in static memory.
    backtracking, ///< By trying one way after another, for a pattern on which no text can make that slow.
};

struct pattern_info {
    dtre::engine engine;
    std::size_t states;      ///< Not counting the dead one. Zero for a lazy automaton.
    std::size_t table_bytes; ///< Of read-only data, the classes of letters included.
    bool allocates;
    group_engine groups = group_engine::none;
    search_engine search = search_engine::tables;
};

/// A structured binding takes the first four members of a `pattern_info`, however many more there are.
template <std::size_t Index, class Info>
    requires std::is_same_v<std::remove_cvref_t<Info>, pattern_info>
constexpr auto&& get(Info&& info) {
    if constexpr (Index == 0)
        return std::forward<Info>(info).engine;
    else if constexpr (Index == 1)
        return std::forward<Info>(info).states;
    else if constexpr (Index == 2)
        return std::forward<Info>(info).table_bytes;
    else
        return std::forward<Info>(info).allocates;
}

} // namespace DTRE_NAMESPACE

template <>
struct std::tuple_size<dtre::pattern_info> : std::integral_constant<std::size_t, 4> {};

template <std::size_t Index>
struct std::tuple_element<Index, dtre::pattern_info> {
    using type = std::remove_reference_t<decltype(dtre::get<Index>(dtre::pattern_info{}))>;
};
