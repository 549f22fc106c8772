// Gathers the tables that the plan for a compile-time pattern needs, and falls back a tier if one does not fit.
//
// The search itself is instantiated for the *types* of the tables, not for the pattern, so most patterns of a program
// share one copy of it.
#pragma once

#include <dtre/compiled/groups.hpp>
#include <dtre/compiled/masks.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/compiled/tiers.hpp>
#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/groups/mask_search.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/engine/search/thread_space.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/search_tables.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <class Table>
concept present = !std::same_as<Table, absent>;

template <std::size_t States, std::uint32_t Slots>
struct thread_table {
    using space = thread_space<States, Slots>;

    nfa_table nfa;
};

template <class Threads>
struct ghosts_for : std::type_identity<absent> {};

template <std::size_t States, std::uint32_t Slots>
struct ghosts_for<thread_table<States, Slots>> : std::type_identity<ghost_list<States>> {};

template <letter_reader Reader, class Anchored, class Forward, class Backward, class Threads>
struct table_engines {
    using ghosts = typename ghosts_for<Threads>::type;

    search_plan plan;
    Reader reader;
    Anchored anchored_table;
    Forward forward_table;
    Backward backward_table;
    Threads threads;

    [[nodiscard]] constexpr const Anchored& anchored() const
        requires present<Anchored>
    {
        return anchored_table;
    }
    [[nodiscard]] constexpr const Forward& forward() const
        requires present<Forward>
    {
        return forward_table;
    }
    [[nodiscard]] constexpr const Backward& backward() const
        requires present<Backward>
    {
        return backward_table;
    }

    template <class Unit>
    DTRE_OUTLINE constexpr span run_threads(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                            ghosts* haunting, std::size_t* slots) const
        requires present<Threads>
    {
        typename Threads::space space;
        return search_by_threads(threads.nfa, reader, text, plan, request, cursor, space, haunting, slots);
    }
};

// Clang 16 cannot deduce this by itself.
template <letter_reader Reader, class Anchored, class Forward, class Backward, class Threads>
table_engines(search_plan, Reader, Anchored, Forward, Backward, Threads)
    -> table_engines<Reader, Anchored, Forward, Backward, Threads>;

template <pattern_source Source, question Asked, bool Fast>
inline constexpr search_plan plan_of = choose_search(finished<Source>::job, Asked, Fast);

template <pattern_source Source, options Options, question Asked>
constexpr const search_plan& wished_plan() {
    if constexpr (keeps_fast_plan(plan_of<Source, Asked, !Options.prefer_size>, Options))
        return plan_of<Source, Asked, !Options.prefer_size>;
    else
        return plan_of<Source, Asked, false>;
}

template <pattern_source Source, options Options, bool Groups>
consteval search_engine engine_with_groups([[maybe_unused]] const search_plan& wish, search_engine without) {
    if constexpr (Groups && simd::available && is_fast(Options))
        if constexpr (has_short_masks<Source, match_end::open>())
            return engine_with_masks(frozen_masks<Source, match_end::open>::shape, wish, without);
    return without;
}

template <pattern_source Source, options Options, question Asked>
class search_tables {
    static constexpr bool small = Options.prefer_size;

    static constexpr const search_plan& wish() { return wished_plan<Source, Options, Asked>(); }

    static constexpr search_facts facts = facts_of(finished<Source>::job, wish(), Asked);
    static constexpr search_choice has = decided<Source, Options, &search_chooser<replay>::tables, facts>();

    static consteval search_plan plan() {
        search_plan chosen = wish();
        if (has.engine == search_engine::threads) chosen.method = search_method::threads;
        if constexpr (has.threads)
            chosen.slots_with_span = smaller(chosen.slots_with_span, decltype(threads())::space::slots_per_pass);
        constexpr simd::probe_set probes = wish().filter.probes;
        constexpr bool runs = wish().method == search_method::runs;
        if constexpr (probes.count != 0) chosen.filter.kernel = simd::kernels<probes.kind, probes.count, runs>::find;
        return chosen;
    }

    template <bool Needed, purpose What>
    static consteval auto dfa() {
        if constexpr (Needed)
            return frozen_dfa<Source, What, small>::table;
        else
            return absent{};
    }

    static consteval auto threads() {
        if constexpr (has.threads) {
            using nfa = frozen_nfa<Source, facts.threaded>;
            return thread_table<room_for(nfa::states), room_for_slots(wish().slots_with_span, nfa::states)>{nfa::table};
        } else {
            return absent{};
        }
    }

public:
    static constexpr search_engine engine = has.engine;

    static consteval auto engines() {
        if constexpr (engine == search_engine::probes) {
            return table_engines{plan(), byte_reader<std::uint8_t>{}, absent{}, absent{}, absent{}, absent{}};
        } else {
            return table_engines{plan(),
                                 frozen_classes<Source, small>::reader,
                                 dfa<has.attempts, purpose::prefix>(),
                                 dfa<has.forward, facts.forward>(),
                                 dfa<has.backward, purpose::backward>(),
                                 threads()};
        }
    }
};

/// Whether there can be a `table_finder` with these arguments.
template <class Source, options Options, question Asked, bool Groups>
concept has_tables = search_tables<Source, Options, Asked>::engine != search_engine::lazy &&
                     (!Groups || groups_of_found<Source, Options> != group_engine::lazy);

template <class Pointer, class T>
concept pointer_to = requires(Pointer pointer, T* target) { target = pointer; };

template <class Ghosts, bool Masks>
struct search_memory {
    [[no_unique_address]] Ghosts ghosts;
    [[no_unique_address]] std::conditional_t<Masks, noted_word, std::false_type> word;
};

/// Finds the matches of a pattern, with their groups if `Groups`.
template <pattern_source Source, options Options, question Asked, bool Groups>
struct table_finder {
    static constexpr auto engines = search_tables<Source, Options, Asked>::engines();

    static constexpr search_engine engine =
        engine_with_groups<Source, Options, Groups>(engines.plan, search_tables<Source, Options, Asked>::engine);

    using ghosts = typename decltype(engines)::ghosts;
    using memory = search_memory<ghosts, engine == search_engine::masks>;

    /// With `Groups`, fills in `slots` from 2 on. `Memory` is `std::nullptr_t` for a search from the start that no
    /// other will follow.
    template <class Unit, pointer_to<memory> Memory>
    DTRE_INLINE static constexpr span find(subject<Unit> text, scan_request request, search_progress& progress,
                                           Memory kept, std::size_t* slots) {
        if (text.size - request.from < engines.plan.shortest) return {};
        if constexpr (engine == search_engine::masks) {
            if (may_scan(progress, text.size, ghosts_in(kept))) {
                const span found = find_by_masks(text, request, progress.filter, kept, slots);
                if (found.start == nowhere || found.end != nowhere) return found;
                request.move_to(found.start);
            }
        }
        const span found = place(text, request, progress, kept, Groups ? slots : nullptr);
        if constexpr (Groups)
            if (found.end != nowhere)
                group_finder<Source, Options.prefer_size, groups_of_found<Source, Options>>::find(
                    text, found, slots, engines.plan.first_slot_left());
        return found;
    }

private:
    DTRE_INLINE static constexpr ghosts* ghosts_in(memory* kept) { return kept != nullptr ? &kept->ghosts : nullptr; }

    template <class Unit, pointer_to<memory> Memory>
    DTRE_INLINE static constexpr span find_by_masks(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                                    [[maybe_unused]] Memory kept, std::size_t* slots) {
        if constexpr (std::is_null_pointer_v<Memory>) {
            memory own;
            return find_by_masks(text, request, cursor, &own, slots);
        } else {
            return mask_searcher_of<Source>.find(mask_reader<Source, false>, text, engines.plan, request, cursor,
                                                 kept->word, slots);
        }
    }

    template <class Unit, pointer_to<memory> Memory>
    DTRE_INLINE static constexpr span place(subject<Unit> text, [[maybe_unused]] scan_request request,
                                            [[maybe_unused]] search_progress& progress, [[maybe_unused]] Memory kept,
                                            [[maybe_unused]] std::size_t* slots) {
        if constexpr (search_tables<Source, Options, Asked>::engine != search_engine::probes)
            return search_by_automata(engines, text, request, progress, ghosts_in(kept), slots);
        else if constexpr (std::is_null_pointer_v<Memory>)
            return search_directly(engines.plan, text);
        else if constexpr (engines.plan.method == search_method::runs)
            return progress.runs.find(engines.plan.filter, engines.plan.run, text, request.from);
        else
            return find_by_positions(engines.plan.filter, engines.plan.positions, text, request.from, progress.filter);
    }
};

/// The same for a pattern with groups whose every match is the whole text. It needs no tables for a search.
template <pattern_source Source, options Options>
struct whole_finder {
    static constexpr group_engine groups = groups_of_whole<Source, Options>;

    using memory = absent;

    template <class Unit>
    DTRE_INLINE static constexpr span find(subject<Unit> text, scan_request request, search_progress& /*progress*/,
                                           memory* /*kept*/, std::size_t* slots) {
        if (request.from != 0 || request.not_empty) return {};
        return whole_span(group_finder<Source, Options.prefer_size, groups>::matches(text, slots), text.size);
    }
};

template <class Source, options Options, question Asked, bool Groups>
concept found_whole = Groups && spans_text(finished<Source>::job, Asked) && groups_decide<Source, Options>();

} // namespace DTRE_NAMESPACE::detail
