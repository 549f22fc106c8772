// Finds the groups of a match of a compile-time pattern.
#pragma once

#include <dtre/compiled/masks.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/compiled/tiers.hpp>
#include <dtre/engine/cached/groups.hpp>
#include <dtre/engine/groups/masks.hpp>
#include <dtre/engine/groups/sequence.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/engine/search/thread_space.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// Sizes are rounded up, so that patterns share the code that runs their threads.
constexpr std::size_t room_for(std::size_t count) {
    return count <= 256 ? std::bit_ceil(larger<std::size_t>(count, 32)) : count;
}

/// The threads live on the stack, so the more of them there are, the fewer slots each records in one pass.
constexpr std::uint32_t room_for_slots(std::size_t slots, std::size_t states) {
    return slots == 0 ? 0 : states > 512 ? 2 : slots <= 8 || states > 128 ? 8 : most_slots_per_pass;
}

template <pattern_source Source>
inline constexpr auto frozen_sequence = [] {
    frozen<sequence_item, sequence_of<Source>.count> items{};
    for (std::size_t i = 0; i < sequence_of<Source>.count; ++i) items.at[i] = sequence_of<Source>.items[i];
    return items;
}();

/// The engine for the groups of a whole text,
template <pattern_source Source, options Options>
inline constexpr group_engine groups_of_whole = decided<Source, Options, &replayed_chooser::groups>();

/// and for those of a match that a search has found.
template <pattern_source Source, options Options>
inline constexpr group_engine groups_of_found = decided<Source, Options, &replayed_chooser::groups_in_search>();

/// Whether the engine for the groups can tell by itself if a whole text matches.
template <pattern_source Source, options Options>
consteval bool groups_decide() {
    constexpr group_engine chosen = groups_of_whole<Source, Options>;
    if constexpr (chosen == group_engine::runs) return sequence_of<Source>.decides;
    return chosen == group_engine::masks || chosen == group_engine::trail || chosen == group_engine::cached;
}

template <pattern_source Source, bool Small, purpose What, class Unit>
constexpr void capture_by_threads_of(subject<Unit> text, span where, std::size_t* slots, std::uint32_t first_slot) {
    using nfa = frozen_nfa<Source, What>;
    constexpr std::uint32_t count = finished<Source>::job.parser.groups.count;
    thread_space<room_for(nfa::states), room_for_slots(2 * count, nfa::states)> space;
    capture_by_threads(nfa::table, frozen_classes<Source, Small>::reader, text, where, space, slots, first_slot, count);
}

template <pattern_source Source, options Options, group_engine Engine>
struct group_finder {
    static constexpr bool small = Options.prefer_size;
    static constexpr std::uint32_t count = finished<Source>::job.parser.groups.count;

    /// Fills in the slots from `first_slot` on, for a match that is known.
    template <class Unit>
    DTRE_INLINE static constexpr void find([[maybe_unused]] subject<Unit> text, [[maybe_unused]] span where,
                                           [[maybe_unused]] std::size_t* slots,
                                           [[maybe_unused]] std::uint32_t first_slot = 2) {
        if constexpr (Engine == group_engine::masks) {
            capture_by_masks<Source, small>(text, where, slots);
        } else if constexpr (Engine == group_engine::threads) {
            capture_by_threads_of<Source, small, purpose::groups>(text, where, slots, first_slot);
        } else if constexpr (Engine != group_engine::none) {
            forget_groups(slots, count);
            matches(text, where, slots);
        }
    }

    /// The same for a whole text that may turn out not to match, if the engine decides that. No group must have a place
    /// in the slots yet.
    template <class Unit>
    DTRE_INLINE static constexpr bool matches(subject<Unit> text, std::size_t* slots) {
        if constexpr (Engine == group_engine::masks)
            return match_by_masks<Source, small>(text, slots);
        else
            return matches(text, {0, text.size}, slots);
    }

private:
    using classes = frozen_classes<Source, small>;

    template <class Unit>
    DTRE_INLINE static constexpr bool matches(subject<Unit> text, span where, std::size_t* slots) {
        if constexpr (Engine == group_engine::runs)
            return capture_in_sequence(frozen_sequence<Source>.at, sequence_of<Source>.count, classes::reader.classes,
                                       text.data, where, slots);
        else
            return capture_by_trail(frozen_trail<Source>::table, classes::reader, text, where, slots);
    }
};

template <pattern_source Source, purpose What>
inline owner_id cache_owner = 0;

/// What the cache cannot do is left to long masks if there are such, and otherwise to the threads.
template <pattern_source Source, options Options>
struct group_finder<Source, Options, group_engine::cached> {
    static constexpr std::uint32_t count = finished<Source>::job.parser.groups.count;

    template <class Unit>
    static constexpr void find(subject<Unit> text, span where, std::size_t* slots, std::uint32_t /*first_slot*/ = 2) {
        forget_groups(slots, count);
        if (ask_cache(text, where, slots) == cached_answer::unknown) find_slowly(text, where, slots);
    }

    template <class Unit>
    static constexpr bool matches(subject<Unit> text, std::size_t* slots) {
        const cached_answer answer = ask_cache(text, {0, text.size}, slots);
        return answer != cached_answer::unknown ? answer == cached_answer::yes : matches_slowly(text, slots);
    }

private:
    using nfa = frozen_nfa<Source, purpose::groups>;
    using classes = frozen_classes<Source, false>;

    template <match_end End>
    static constexpr bool has_masks = constant_of<masks_start<Source, End>>.possible;

    // Filling the cache anew costs as much as masks take for a long text, but less than the threads do for a line.
    template <class Unit>
    DTRE_INLINE static constexpr cached_answer ask_cache(subject<Unit> text, span where, std::size_t* slots) {
        if (std::is_constant_evaluated()) return cached_answer::unknown;
        constexpr std::uint32_t patience = has_masks<match_end::known> ? 8 * state_cache::most_words : 1;
        return cached_capturer{&nfa::table, nfa::states, &cache_owner<Source, purpose::whole>, patience}.capture(
            classes::reader, text, where, slots);
    }

    template <class Unit>
    DTRE_OUTLINE static constexpr void find_slowly(subject<Unit> text, span where, std::size_t* slots) {
        if constexpr (has_masks<match_end::open>)
            capture_by_masks<Source, false>(text, where, slots);
        else
            capture_by_threads_of<Source, false, purpose::groups>(text, where, slots, 2);
    }

    template <class Unit>
    DTRE_OUTLINE static constexpr bool matches_slowly(subject<Unit> text, std::size_t* slots) {
        forget_groups(slots, count);
        if constexpr (has_masks<match_end::known>) {
            return match_by_masks<Source, false>(text, slots);
        } else {
            const bool matched = frozen_bit_sets<Source, purpose::groups>::table.matches(classes::reader, text);
            if (matched) capture_by_threads_of<Source, false, purpose::groups>(text, {0, text.size}, slots, 2);
            return matched;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
