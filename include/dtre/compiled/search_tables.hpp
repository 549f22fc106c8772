// Gathers the DFAs of a compile-time search, and gives the Pike VM its memory.
//
// The engines are instantiated for the *types* of the tables, not for the pattern, so most patterns of a program share
// one copy of them.
#pragma once

#include <dtre/compiled/search_plan.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/lazy_dfa/static_store.hpp>
#include <dtre/engine/lazy_dfa/table.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/search/backward_captures.hpp>
#include <dtre/engine/search/pike_memory.hpp>
#include <dtre/engine/search/pike_vm.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Sizes are rounded up, so that patterns share the code of the Pike VM.
constexpr std::size_t room_for(std::size_t count) {
    return count <= 256 ? std::bit_ceil(larger<std::size_t>(count, 32)) : count;
}

/// Its threads live on the stack, so the more of them there are, the fewer slots each records in one pass.
constexpr std::uint32_t room_for_slots(std::size_t slots, std::size_t states) {
    return slots == 0 ? 0 : states > 512 ? 2 : slots <= 8 || states > 128 ? 8 : tuning::most_slots_per_pass;
}

template <std::size_t States, std::uint32_t Slots>
struct pike_table {
    using memo = pike_memo<States>;

    const nfa_table& nfa;

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE constexpr span find(const Reader& reader, subject<Unit> text, const search_plan& plan,
                                     scan_request request, search_progress& progress, memo* kept,
                                     std::size_t* slots) const {
        pike_memory<States, Slots> memory;
        return search_by_pike_vm(nfa, reader, text, plan, request, progress, memory, kept, slots);
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE constexpr void capture(const Reader& reader, subject<Unit> text, span match, std::size_t* slots,
                                        std::uint32_t first_slot, std::uint32_t groups) const {
        pike_memory<States, Slots> memory;
        capture_by_pike_vm(nfa, reader, text, match, memory, slots, first_slot, groups);
    }

    template <letter_reader Reader, class Unit>
    constexpr void capture_mirrored(const Reader& reader, subject<Unit> text, std::size_t end, std::size_t* slots,
                                    std::uint32_t groups) const {
        pike_memory<States, Slots> memory;
        capture_backward(nfa, mirrored_text(reader, text), text.size, end, memory, slots, groups);
    }
};

/// For recording so many slots.
template <pattern_source Source, purpose What, std::size_t Slots>
inline constexpr pike_table<room_for(frozen_nfa<Source, What>::states),
                            room_for_slots(Slots, frozen_nfa<Source, What>::states)>
    pike_table_of{frozen_nfa<Source, What>::table};

template <engine_set Built, letter_reader Reader, class Anchored, class Forward, class Backward>
struct frozen_dfas {
    static constexpr engine_set built = Built;

    search_plan plan;
    Reader reader;
    Anchored anchored_table;
    Forward forward_table;
    Backward backward_table;

    DTRE_INLINE static constexpr bool uses(engine_id engine) { return Built.has(engine); }
    [[nodiscard]] DTRE_INLINE constexpr const Anchored& anchored() const { return anchored_table; }
    [[nodiscard]] DTRE_INLINE constexpr const Forward& forward() const { return forward_table; }
    [[nodiscard]] DTRE_INLINE constexpr const Backward& backward() const { return backward_table; }
};

template <bool Needed, pattern_source Source, purpose What, bool Small>
consteval auto dfa_if() {
    if constexpr (Needed)
        return frozen_dfa<Source, What, Small>::table;
    else
        return absent{};
}

/// The finished plan, and beside it the tables of those of `Engines` that have frozen DFAs.
template <pattern_source Source, const search_plan& Rough, engine_set Engines, purpose Nfa, bool Small>
inline constexpr auto search_tables = [] {
    search_plan plan = Rough;
    plan.filter = filter_of<Source, Rough>;
    if (Engines.has(engine_id::bitstream_search)) plan.patience = tuning::patience_before_bitstreams;
    if constexpr (Engines.has(engine_id::lazy_dfa) || !Engines.has_any(dfa_engines)) {
        return frozen_dfas<engine_set{}, byte_reader<std::uint8_t>, absent, absent, absent>{plan, {}, {}, {}, {}};
    } else {
        constexpr engine_set attempts = engine_set::of(engine_id::attempts_at_hits, engine_id::attempts_everywhere);
        auto reader = frozen_classes<Source, Small>::reader;
        auto anchored = dfa_if<Engines.has_any(attempts), Source, purpose::prefix, Small>();
        auto forward = dfa_if<Engines.has(engine_id::forward_scan), Source,
                              Rough.anchored ? purpose::prefix : purpose::search, Small>();
        auto backward = dfa_if<Engines.has(engine_id::backward_scan), Source, purpose::backward, Small>();
        return frozen_dfas<Engines, decltype(reader), decltype(anchored), decltype(forward), decltype(backward)>{
            plan, reader, anchored, forward, backward};
    }
}();

/// The lazy DFAs of an NFA of fewer than `Terms` states, in static memory.
template <std::size_t Terms>
struct static_dfa_source {
    static_table table;

    template <bool Tagged>
    using dfa = lazy_dfa<static_store<Terms, Tagged>, Tagged>;

    [[nodiscard]] dfa<true> open() const { return dfa<true>(match_starts::here, table); }
    [[nodiscard]] dfa<false> open(match_starts starts) const { return dfa<false>(starts, table); }
};

template <engine_set Built, letter_reader Reader, class Source>
struct static_dfas {
    static constexpr engine_set built = Built;

    const search_plan& plan;
    Reader reader;
    Source source;

    static constexpr bool uses(engine_id engine) { return Built.has(engine); }
    [[nodiscard]] auto anchored() const { return source.open(match_starts::here); }
    [[nodiscard]] auto forward() const {
        return source.open(plan.anchored ? match_starts::here : match_starts::anywhere);
    }
};

template <pattern_source Source, purpose What, reporting Policy, bool Tagged>
DTRE_INLINE auto static_source(bool has_rival) {
    using nfa = frozen_nfa<Source, What>;
    struct key {};
    constexpr std::uint32_t contexts = nfa::built::job.contexts.contexts.size;
    return static_dfa_source<(nfa::states / 512 + 1) * 512>{
        static_table_for<key>(nfa::table, contexts, Policy, has_rival)};
}

} // namespace DTRE_NAMESPACE::detail
