// A pattern that was parsed at run time. It never changes, and so can be shared between threads: each call borrows a
// cache of its own. If a call ends in an exception, such as for want of memory, that cache is not given back.
#pragma once

#include <dtre/engine/groups/masks.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/masks.hpp>
#include <dtre/plan/class_map.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/search_tables.hpp>
#include <dtre/simd/kernels.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/pool.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::size_t default_cache_bytes = std::size_t{32} << 20;

struct program_settings {
    std::size_t cache_bytes = default_cache_bytes;

    // For tests, which run the same cases through every engine.
    bool threads_only = false;
    bool without_masks = false;
};

template <simd::probe_kind Kind>
simd::kernel kernel_for(std::uint32_t probes) {
    return probes == 1   ? simd::kernels<Kind, 1>::find
           : probes == 2 ? simd::kernels<Kind, 2>::find
                         : simd::kernels<Kind, 3>::find;
}

template <class Plan>
simd::kernel kernel_for(const Plan& plan) {
    using enum simd::probe_kind;
    const simd::probe_set& set = plan.filter.probes;
    if (plan.method == search_method::runs) return simd::kernels<classes, 1, true>::find;
    return set.kind == bytes     ? kernel_for<bytes>(set.count)
           : set.kind == classes ? kernel_for<classes>(set.count)
                                 : kernel_for<buckets>(set.count);
}

/// What engine/search/search.hpp runs.
template <letter_reader Reader>
struct lazy_engines {
    const search_plan& plan;
    Reader reader;
    lazy_cache& cache;

    lazy_dfa& forward() { return cache.dfa(plan.anchored ? purpose::prefix : purpose::search); }
    lazy_dfa& anchored() { return cache.dfa(purpose::prefix); }
    lazy_dfa& backward() { return cache.dfa(purpose::backward); }

    template <class Unit>
    DTRE_OUTLINE span run_threads(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                  ghost_list<on_heap>* ghosts, std::size_t* slots) {
        return search_by_threads(cache.nfa(purpose::prefix), reader, text, plan, request, cursor, cache.space, ghosts,
                                 slots);
    }
};

/// `Unit` is `char`, `char16_t`, `char32_t` or `wchar_t`, and is wide exactly if the program's letters are.
class lazy_program {
public:
    /// Check `problem()` before any other use.
    lazy_program(std::string_view text, letter_kind letters, program_settings settings)
        : pattern_(&text, 1, letters, pattern_use::captures), settings_(settings) {
        finish(pattern_);
        if (problem().code != errc::none) return;
        direct_.extend(direct_letters(pattern_.classes, pattern_.letters(), false));
        write_direct(pattern_.classes, direct_.at, direct_.size);
        if (pattern_.letters() != letter_kind::bytes) {
            starts_.extend(pattern_.classes.starts.size);
            write_segments(pattern_.classes, starts_.at, pattern_.classes.of_segment.at);
        }
        make_plans();
        if (groups() != 0 && !settings_.threads_only) make_masks();
    }

    [[nodiscard]] fault problem() const { return pattern_.problem; }
    [[nodiscard]] program_settings settings() const { return settings_; }
    [[nodiscard]] std::uint32_t groups() const { return pattern_.parser.groups.count; }
    [[nodiscard]] std::string_view names() const {
        return {pattern_.parser.groups.names.at, pattern_.parser.groups.names.size};
    }

    /// Whether the whole text matches. If so, fills in `slots`, in which no group must have a place yet.
    template <class Unit>
    bool matches(subject<Unit> text, std::size_t* slots) const {
        if (!whole_masks_.suits(text.size)) return matches_with_cache(text, slots);
        return with_reader<Unit>([&](const auto& reader) { return whole_masks_.quick().matches(reader, text, slots); });
    }

    /// `kept` may be null if no other search will follow, and `slots` if the groups are not wanted.
    template <class Unit>
    DTRE_INLINE span find(question asked, subject<Unit> text, scan_request request, search_progress& progress,
                          kept_cache* kept, std::size_t* slots) const {
        const search_plan& plan = plans_[static_cast<std::size_t>(asked)];
        if (text.size - request.from < plan.shortest) return {};
        if (slots != nullptr && groups() != 0) return find_with_groups(asked, text, request, progress, kept, slots);
        if constexpr (sizeof(Unit) == 1)
            if (!plan.needs_automata()) return search_directly(plan, text, request.from, progress);
        return find_with_cache(plan, text, request, progress, kept, nullptr, {});
    }

private:
    parsed_pattern<on_heap> pattern_;
    program_settings settings_;
    buffer<class_id, on_heap> direct_;
    buffer<char32_t, on_heap> starts_;
    search_plan plans_[3]{};
    bool spans_text_[3]{};
    heap_masks whole_masks_;
    heap_masks search_masks_;
    mutable pool<lazy_cache> caches_;

    // A plan for `contains` filters just as one for `search` does, so the filter is chosen once.
    void make_plans() {
        for (const question asked : {question::starts_with, question::contains, question::search})
            plans_[static_cast<std::size_t>(asked)] =
                choose_search(pattern_, asked, asked == question::search && !settings_.threads_only);
        search_plan& search = plans_[static_cast<std::size_t>(question::search)];
        search_plan& contains = plans_[static_cast<std::size_t>(question::contains)];
        search.filter.kernel = kernel_for(search);
        contains.filter = search.filter;
        if (!search.needs_automata()) contains = search;
        for (search_plan& plan : plans_) plan.method = settings_.threads_only ? search_method::threads : plan.method;
    }

    void make_masks() {
        for (const question asked : {question::starts_with, question::search})
            spans_text_[static_cast<std::size_t>(asked)] = spans_text(pattern_, asked);
        if (settings_.without_masks) return;
        whole_masks_.make(pattern_, match_end::known);
        search_masks_.make(pattern_, match_end::open);
    }

    [[nodiscard]] std::unique_ptr<lazy_cache> borrow() const {
        std::unique_ptr<lazy_cache> cache = caches_.take();
        return cache ? std::move(cache) : std::make_unique<lazy_cache>(pattern_, settings_.cache_bytes);
    }

    template <class Unit, std::invocable<code_point_reader<class_id>> Use>
    DTRE_INLINE auto with_reader(Use use) const {
        if constexpr (sizeof(Unit) == 1)
            if (starts_.size == 0) return use(byte_reader<class_id>{direct_.at});
        return use(code_point_reader<class_id>{direct_.at, direct_.size, starts_.at, pattern_.classes.of_segment.at,
                                               starts_.size});
    }

    // Whether the pattern matches exactly `where`, or nothing if only the threads can find its groups.
    template <letter_reader Reader, class Unit>
    std::optional<bool> capture_quickly(lazy_cache& cache, const Reader& reader, subject<Unit> text, span where,
                                        std::size_t* slots) const {
        if (settings_.threads_only) return std::nullopt;
        if (pattern_.parser.looks_far_ahead && where.end != text.size) return std::nullopt;
        if (lazy_trail* const trail = cache.trail())
            if (const bool found = capture_by_trail(*trail, reader, text, where, slots); !trail->has_given_up())
                return found;
        if (!search_masks_.is_possible()) return std::nullopt;
        return search_masks_.any().capture(reader, text, where, slots);
    }

    template <class Unit>
    bool matches_with_cache(subject<Unit> text, std::size_t* slots) const {
        std::unique_ptr<lazy_cache> cache = borrow();
        const bool found = with_reader<Unit>([&](const auto& reader) {
            if (groups() != 0)
                if (const std::optional<bool> answer = capture_quickly(*cache, reader, text, {0, text.size}, slots))
                    return *answer;
            lazy_dfa& dfa = cache->dfa(purpose::whole);
            if (!lazy_dfa::is_marked(
                    dfa.next(run_through(dfa, reader, text, dfa.entry(no_context, false)), edge_of_text)))
                return false;
            if (groups() != 0) capture(*cache, reader, text, {0, text.size}, slots, 2);
            return true;
        });
        caches_.give(std::move(cache));
        return found;
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE void capture(lazy_cache& cache, const Reader& reader, subject<Unit> text, span match,
                              std::size_t* slots, std::uint32_t first_slot) const {
        if (first_slot >= 2 * groups() + 2) return;
        if (first_slot == 2) forget_groups(slots, groups());
        if (search_masks_.is_short() && !pattern_.parser.looks_far_ahead)
            search_masks_.capture(reader, text, match, slots);
        else if (first_slot != 2 || !capture_quickly(cache, reader, text, match, slots))
            capture_by_threads(cache.nfa(purpose::groups), reader, text, match, cache.space, slots, first_slot,
                               groups());
    }

    // Masks never change, so where they are enough, no cache is borrowed.
    template <class Unit>
    span find_with_groups(question asked, subject<Unit> text, scan_request request, search_progress& progress,
                          kept_cache* kept, std::size_t* slots) const {
        if (spans_text_[static_cast<std::size_t>(asked)])
            return whole_span(request.from == 0 && !request.not_empty && matches(text, slots), text.size);
        const search_plan& plan = plans_[static_cast<std::size_t>(asked)];
        span found;
        if constexpr (sizeof(Unit) == 1)
            if (!plan.needs_automata() && (found = search_directly(plan, text, request.from, progress)).end == nowhere)
                return {};
        const bool haunted = kept != nullptr && kept->cache;
        if (search_masks_.is_short() && found.end != nowhere) {
            with_reader<Unit>([&](const auto& reader) { search_masks_.capture(reader, text, found, slots); });
            return found;
        }
        if (search_masks_.is_short() && is_worth_searching_by_masks(search_masks_.quick().program.shape, plan) &&
            !haunted && !progress.is_wasteful(text.size)) {
            noted_word own;
            const span early = with_reader<Unit>([&](const auto& reader) {
                return search_masks_.searcher().find(reader, text, plan, request, progress.filter,
                                                     kept != nullptr ? kept->word : own, slots);
            });
            if (early.start == nowhere || early.end != nowhere) return early;
            request.move_to(early.start);
        }
        return find_with_cache(plan, text, request, progress, kept, slots, found);
    }

    template <class Unit>
    span find_with_cache(const search_plan& plan, subject<Unit> text, scan_request request, search_progress& progress,
                         kept_cache* kept, std::size_t* slots, span found) const {
        std::unique_ptr<lazy_cache> cache = kept != nullptr && kept->cache ? std::move(kept->cache) : borrow();
        with_reader<Unit>([&](const auto& reader) {
            lazy_engines<std::remove_cvref_t<decltype(reader)>> engines{plan, reader, *cache};
            if (found.end == nowhere)
                found = search_by_automata(engines, text, request, progress, kept != nullptr ? &cache->ghosts : nullptr,
                                           slots);
            if (found.end != nowhere && slots != nullptr)
                capture(*cache, reader, text, found, slots, plan.first_slot_left());
        });
        if (found.end == nowhere) cache->ghosts.ghosts.size = 0;
        if (cache->ghosts.ghosts.size != 0 && kept != nullptr)
            kept->cache = std::move(cache);
        else
            caches_.give(std::move(cache));
        return found;
    }
};

/// At run time all narrow texts can be read as `char`, so that they share one copy of the engines.
template <class Unit>
auto as_plain(subject<Unit> text) {
    if constexpr (sizeof(Unit) == 1)
        return subject<char>{reinterpret_cast<const char*>(text.data), text.size};
    else
        return text;
}

} // namespace DTRE_NAMESPACE::detail
