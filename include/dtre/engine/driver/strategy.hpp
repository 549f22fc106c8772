// A strategy says which engines answer one question about one pattern. plan/chooser.hpp makes it, driver.hpp runs it,
// and `dtre::info` and `dtre explain` print it.
#pragma once

#include <dtre/support/config.hpp>
#include <dtre/support/hints.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class question : std::uint8_t {
    starts_with,
    contains,
    search,
    whole,  ///< Is the whole text a match?
    groups, ///< Where are the groups of a match that is known?
    token,  ///< The same for a rule of a lexer.
    rules,  ///< Which of several rules match? Streams ask this of their one.
};

/// In the order in which they are tried. Most can *give way*: they stop, and leave the rest to the next.
enum class engine_id : std::uint8_t {
    // These place a match.
    line_filter,      ///< Refuses a short text in which the prefilter has no hit.
    whole_text,       ///< Every match is the whole text, so the engines for that are asked.
    class_run,        ///< search/class_run.hpp
    fixed_classes,    ///< search/fixed_classes.hpp
    backtracking,     ///< backtracking/calls.hpp, with the groups. It is tried again before each engine that is slower.
    short_search,     ///< bitstreams/short_search.hpp, with the groups.
    tagged_prefix,    ///< groups/tagged_dfa.hpp, for a match at the start of the text, with its groups.
    attempts_at_hits, ///< search/scan.hpp, as are the next four.
    approach,
    attempts_everywhere,
    forward_scan,
    backward_scan,
    lazy_dfa,         ///< The DFAs of those five are filled in at run time.
    bitstream_search, ///< bitstreams/search.hpp, with the groups.
    pike_search,      ///< search/pike_vm.hpp
    memoised,         ///< The backtracker with a memo, in place of the Pike VM. It also matches and finds groups.

    // These find the groups of a span. All but the last can also say whether it is a match.
    one_pass,         ///< The backtracker, for a pattern that leaves it nothing to come back to.
    short_bitstreams, ///< bitstreams/interpreter.hpp, or the compiler's unrolled code.
    tagged_dfa,       ///< groups/tagged_dfa.hpp
    lazy_tagged_dfa,  ///< That DFA is filled in at run time.
    long_bitstreams,
    pike_groups,

    // These only say whether the whole text is a match.
    whole_dfa,        ///< whole.hpp
    bit_parallel_nfa, ///< bit_parallel_nfa.hpp
};

inline constexpr std::size_t engine_count = static_cast<std::size_t>(engine_id::bit_parallel_nfa) + 1;

struct engine_set {
    std::uint32_t bits = 0;

    template <std::same_as<engine_id>... Engines>
    static constexpr engine_set of(Engines... engines) {
        return {(0U | ... | (1U << static_cast<unsigned>(engines)))};
    }

    /// From `first` to `last`, with both.
    static constexpr engine_set between(engine_id first, engine_id last) {
        return {2 * of(last).bits - of(first).bits};
    }

    [[nodiscard]] DTRE_INLINE constexpr bool has(engine_id engine) const {
        return (bits >> static_cast<unsigned>(engine) & 1) != 0;
    }
    [[nodiscard]] DTRE_INLINE constexpr bool has_any(engine_set others) const { return (bits & others.bits) != 0; }

    friend constexpr engine_set operator|(engine_set a, engine_set b) { return {a.bits | b.bits}; }
    friend constexpr engine_set operator&(engine_set a, engine_set b) { return {a.bits & b.bits}; }
    friend constexpr engine_set operator-(engine_set a, engine_set b) { return {a.bits & ~b.bits}; }
    friend constexpr bool operator==(engine_set, engine_set) = default;
};

inline constexpr engine_set all_engines = engine_set::between(engine_id::line_filter, engine_id::bit_parallel_nfa);
inline constexpr engine_set direct_engines = engine_set::of(engine_id::class_run, engine_id::fixed_classes);
inline constexpr engine_set dfa_engines = engine_set::between(engine_id::attempts_at_hits, engine_id::backward_scan);
inline constexpr engine_set fallback_engines = engine_set::of(engine_id::bitstream_search, engine_id::pike_search);
inline constexpr engine_set group_engines = engine_set::between(engine_id::one_pass, engine_id::pike_groups);
inline constexpr engine_set acceptors = engine_set::of(engine_id::whole_dfa, engine_id::bit_parallel_nfa);

struct strategy {
    /// None if the compiler's tables will not do. If the pattern is divided, these are for its rest.
    engine_set engines{};

    bool is_divided = false;   ///< Into conditions and a rest, as in plan/parts.hpp.
    bool may_give_way = false; ///< The engine that was added last.

    /// The size of the acceptors' tables, and whether any of them is an NFA.
    std::size_t states = 0;
    std::size_t table_bytes = 0;
    bool has_nfa = false;

    [[nodiscard]] constexpr bool needs_heap() const { return engines.bits == 0; }
};

} // namespace DTRE_NAMESPACE::detail
