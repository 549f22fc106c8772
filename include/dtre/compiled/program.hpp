// The program that the driver runs for a compile-time pattern: its strategy, and the frozen tables of just those
// engines.
#pragma once

#include <dtre/compiled/backtracking.hpp>
#include <dtre/compiled/bitstreams.hpp>
#include <dtre/compiled/search_plan.hpp>
#include <dtre/compiled/search_tables.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/compiled/whole.hpp>
#include <dtre/engine/driver/driver.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <class Fallback, bool ShortSearch>
struct search_memory {
    [[no_unique_address]] Fallback fallback;
    [[no_unique_address]] std::conditional_t<ShortSearch, noted_word, std::false_type> word;
};

template <pattern_source Source, engine_set Engines, purpose Nfa>
consteval auto fallback_memory_type() {
    if constexpr (Engines.has(engine_id::bitstream_search))
        return std::type_identity<window_memory<search_room<Source>>>{};
    else if constexpr (Engines.has(engine_id::pike_search))
        return std::type_identity<pike_memo<room_for(frozen_nfa<Source, Nfa>::states)>>{};
    else
        return std::type_identity<absent>{};
}

template <class Pointer, class T>
concept pointer_to = requires(Pointer pointer, T* target) { target = pointer; };

/// It is also a *finder*, as values/ranges.hpp wants one.
template <pattern_source Source, build_options Options, task Task>
class frozen_program {
    static constexpr bool small = Options.prefer_size;
    static constexpr purpose search_nfa = facts_for<Source, Options, Task>.nfa;

public:
    static constexpr engine_set built = strategy_of<Source, Options, Task>.engines;
    static constexpr bool may_look_behind = Task.asked == question::groups;
    static constexpr bool may_look_ahead = !may_look_behind;

    using fallback_memory =
        typename decltype(fallback_memory_type<Source, built & fallback_engines, search_nfa>())::type;
    using memory = search_memory<fallback_memory, built.has(engine_id::short_search)>;

    // What callers ask. `slots` and `Memory` are as for the driver.

    template <class Unit, pointer_to<memory> Memory>
    DTRE_INLINE static constexpr span find(subject<Unit> text, scan_request request, search_progress& progress,
                                           Memory kept, std::size_t* slots) {
        using run = driver<frozen_program, Unit>;
        if (run::refuses(plan(), text, request.from, progress)) return {};
        return run{{}, text, Task.groups ? slots : nullptr}.find(request, progress, kept);
    }

    template <class Unit>
    DTRE_INLINE static constexpr span match(subject<Unit> text, std::size_t* slots) {
        return whole_span(driver<frozen_program, Unit>{{}, text, slots}.matches(), text.size);
    }

    template <class Unit>
    static constexpr void capture(subject<Unit> text, span where, std::size_t* slots) {
        driver<frozen_program, Unit>{{}, text, slots}.capture(where);
    }

    template <class Unit>
    static constexpr void capture_before(subject<Unit> text, std::size_t end, std::size_t letters, std::size_t* slots) {
        if constexpr (finished<Source>::job.is_mirrored)
            pike_table_of<Source, purpose::groups, 2 * group_count>.capture_mirrored(reader(), text, end, slots,
                                                                                     group_count);
        else
            capture(text, {step_back(bitstream_reader<Source, small>, text, end, letters), end}, slots);
    }

    template <class Unit>
    static constexpr void capture_from(subject<Unit> text, std::size_t start, search_progress& progress,
                                       std::size_t* slots) {
        find(text, {start, false, false}, progress, nullptr, slots);
    }

    // What the driver asks. Constant evaluation cannot use static memory.

    DTRE_INLINE static constexpr bool uses(engine_id engine) {
        if constexpr (built.has(engine_id::lazy_tagged_dfa))
            if (engine == engine_id::tagged_dfa || engine == engine_id::tagged_prefix)
                return !std::is_constant_evaluated();
        return built.has(engine);
    }

    DTRE_INLINE static constexpr bool may_use(engine_id engine) { return built.has(engine); }
    DTRE_INLINE static constexpr bool is_anchored() { return facts_for<Source, Options, Task>.anchored; }
    DTRE_INLINE static constexpr auto instructions() { return code_of<Source, backtracking_use::search>(); }
    DTRE_INLINE static constexpr auto whole_instructions() { return code_of<Source, backtracking_use::whole>(); }
    DTRE_INLINE static constexpr match_queue* queue() { return nullptr; }

    DTRE_INLINE static constexpr std::size_t bitstream_price() {
        if constexpr (built.has(engine_id::bitstream_search)) {
            using rules = frozen_bitstreams<Source, match_end::open>;
            constexpr bool is_unrolled = !built.has_any(dfa_engines) && rules::plan.is_short();
            return price_of(rules::shape, is_unrolled ? tuning::unrolled_masks_per_bitstream_price
                                                      : tuning::masks_per_bitstream_price);
        }
        return 0;
    }

    DTRE_INLINE static constexpr bool uses_dfas() {
        return !built.has(engine_id::lazy_dfa) || !std::is_constant_evaluated();
    }
    DTRE_INLINE static constexpr std::uint32_t groups() { return group_count; }
    DTRE_INLINE static constexpr const auto& reader() { return frozen_classes<Source, small>::reader; }
    DTRE_INLINE static constexpr const search_plan& plan() { return tables().plan; }

    DTRE_INLINE static constexpr decltype(auto) dfas() {
        if constexpr (built.has(engine_id::lazy_dfa)) {
            auto source =
                static_source<Source, search_nfa, reporting::preferred, false>(built.has(engine_id::bitstream_search));
            return static_dfas<placers, std::remove_cvref_t<decltype(reader())>, decltype(source)>{plan(), reader(),
                                                                                                   source};
        } else {
            return tables();
        }
    }

    DTRE_INLINE static constexpr decltype(auto) tagged() {
        constexpr reporting policy = built.has(engine_id::tagged_prefix) ? reporting::preferred : reporting::known_end;
        constexpr engine_set rivals = engine_set::of(engine_id::bitstream_search, engine_id::long_bitstreams);
        if constexpr (built.has(engine_id::lazy_tagged_dfa))
            return static_source<Source, groups_nfa, policy, true>(built.has_any(rivals));
        else
            return (frozen_tagged_dfa<Source>::table);
    }

    template <class Unit>
    DTRE_INLINE static constexpr bool accepts(subject<Unit> text) {
        return whole_matcher<Source, small, built.has(engine_id::bit_parallel_nfa)>::matches(text);
    }

    template <class Unit>
    DTRE_INLINE static constexpr bool match_by_short_bitstreams(subject<Unit> text, std::size_t* slots) {
        return match_by_bitstreams<Source, small>(text, slots);
    }

    template <class Unit>
    DTRE_INLINE static constexpr bool match_by_long_bitstreams(subject<Unit> text, std::size_t* slots) {
        return match_by_bitstreams<Source, small>(text, slots);
    }

    template <class Unit>
    DTRE_INLINE static constexpr bool capture_by_bitstreams(subject<Unit> text, span where, std::size_t* slots) {
        detail::capture_by_bitstreams<Source, small>(text, where, slots);
        return true;
    }

    template <class Unit>
    static constexpr void capture_by_pike_vm(subject<Unit> text, span where, std::size_t* slots,
                                             std::uint32_t first_slot) {
        pike_table_of<Source, groups_nfa, 2 * group_count>.capture(reader(), text, where, slots, first_slot,
                                                                   group_count);
    }

    template <class Unit, pointer_to<memory> Memory>
    DTRE_INLINE static constexpr span search_by_short_bitstreams(subject<Unit> text, scan_request request,
                                                                 filter_cursor& cursor, [[maybe_unused]] Memory kept,
                                                                 std::size_t* slots) {
        if constexpr (std::is_null_pointer_v<Memory>) {
            noted_word own;
            return short_searcher_of<Source>.find(bitstream_reader<Source, false>, text, plan(), request, cursor, own,
                                                  slots);
        } else {
            return short_searcher_of<Source>.find(bitstream_reader<Source, false>, text, plan(), request, cursor,
                                                  kept->word, slots);
        }
    }

    /// Code of their own is only for bitstreams that do all the work.
    template <class Unit, pointer_to<memory> Memory>
    static constexpr span search_by_bitstreams(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                               [[maybe_unused]] Memory kept, std::size_t* slots) {
        constexpr bool unrolled = !built.has_any(dfa_engines);
        if constexpr (std::is_null_pointer_v<Memory>) {
            fallback_memory own;
            return detail::search_by_bitstreams<Source, unrolled>(text, plan(), request, cursor, own, slots);
        } else {
            return detail::search_by_bitstreams<Source, unrolled>(text, plan(), request, cursor, kept->fallback, slots);
        }
    }

    template <class Unit>
    DTRE_INLINE static constexpr span search_by_pike_vm(subject<Unit> text, scan_request request,
                                                        search_progress& progress, memory* kept, std::size_t* slots) {
        return pike_table_of<Source, search_nfa, plan().slots_with_span>.find(
            reader(), text, plan(), request, progress, kept != nullptr ? &kept->fallback : nullptr, slots);
    }

private:
    static constexpr std::uint32_t group_count = finished<Source>::job.parser.groups.count;
    static constexpr purpose groups_nfa = built.has(engine_id::tagged_prefix) ? search_nfa : purpose::groups;
    static constexpr engine_set placers =
        built & engine_set::between(engine_id::attempts_at_hits, engine_id::pike_search);

    DTRE_INLINE static constexpr const auto& tables() {
        return search_tables<Source, rough_plan<Source, Task.asked, (Options.allowed & planned_engines)>, placers,
                             search_nfa, small>;
    }
};

} // namespace DTRE_NAMESPACE::detail
