// The engines of one expression that was read at run time. Each part is made when a call first needs it, and never
// changes, so threads can share it all. Each call borrows a cache of its own. If a call ends in an exception, such as
// for want of memory, that cache is not given back.
#pragma once

#include <dtre/engine/groups/masks.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/masks.hpp>
#include <dtre/lazy/plan.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/plan/search.hpp>
#include <dtre/plan/search_tables.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// What engine/search/search.hpp runs.
template <letter_reader Reader, class Program>
struct lazy_engines {
    static constexpr bool may_try_every_start = true;

    const Program& program;
    const search_plan& plan;
    Reader reader;
    lazy_cache& cache;
    bool may_sweep;

    lazy_dfa& forward() { return cache.dfa(plan.anchored ? purpose::prefix : purpose::search); }
    lazy_dfa& anchored() { return cache.dfa(purpose::prefix); }
    lazy_dfa& backward() { return cache.dfa(purpose::backward); }

    template <class Unit>
    DTRE_OUTLINE span fall_back(subject<Unit> text, scan_request request, filter_cursor& cursor,
                                ghost_list<on_heap>* ghosts, std::size_t* slots) {
        if (may_sweep && program.open_masks().can_sweep())
            return cache.sweep_by(program.open_masks().program(), reader, text, nowhere, plan, request, cursor,
                                  nullptr);
        return search_by_threads(cache.nfa(purpose::prefix), reader, text, plan, request, cursor, cache.space, ghosts,
                                 slots);
    }
};

/// `Unit` is `char`, `char16_t`, `char32_t` or `wchar_t`, and is wide exactly if the program's letters are.
class lazy_program {
public:
    /// If the pattern has a problem, nothing but `pattern()` may be used.
    lazy_program(parsed_pattern<on_heap>&& read, program_settings settings)
        : kept_(std::move(read)), settings_(settings) {
        if (pattern().problem.code != errc::none || settings_.threads_only) return;
        for (const question asked : {question::starts_with, question::search})
            spans_text_[static_cast<std::size_t>(asked)] = groups() != 0 && spans_text(pattern(), asked);
        if (settings_.without_masks) return;
        // A lazy automaton is the faster for a few lookaheads, where it need not say where the match is.
        multiplies_ = lookaheads_multiply(pattern());
        has_search_masks_ = groups() != 0 || pattern().parser.looks_far_ahead;
    }

    /// As it is kept, abridged.
    [[nodiscard]] const parsed_pattern<on_heap>& pattern() const { return kept_.abridged(); }
    [[nodiscard]] const kept_pattern& kept() const { return kept_; }
    [[nodiscard]] program_settings settings() const { return settings_; }
    [[nodiscard]] DTRE_INLINE const heap_reader& reader() const {
        return reader_.get_from([this] { return kept_.reader(); });
    }
    [[nodiscard]] std::uint32_t groups() const { return pattern().parser.groups.count; }

    [[nodiscard]] DTRE_INLINE const search_plan& plan(question asked) const {
        return plans_[static_cast<std::size_t>(asked)].get_from([this, asked] { return make_plan(asked); }).plan;
    }

    /// For a match whose end is not known, whether or not they are the first choice.
    [[nodiscard]] DTRE_INLINE const heap_masks& open_masks() const {
        return open_masks_.get_from([this] { return heap_masks(kept_.unabridged().pattern, match_end::open); });
    }

    /// Whether the whole text matches. If so, fills in `slots`, in which no group must have a place yet.
    template <class Unit>
    DTRE_INLINE bool matches(subject<Unit> text, std::size_t* slots) const {
        if (groups() == 0 && !multiplies_) return matches_by_table(text);
        const heap_masks& masks = whole_masks();
        if (!masks.suits(text.size)) return matches_with_cache(text, slots);
        return reader().with<Unit>([&](const auto& reader) { return masks.quick().matches(reader, text, slots); });
    }

    /// `kept` may be null if no other search will follow, and `slots` if the groups are not wanted.
    template <class Unit>
    DTRE_INLINE span find(question asked, subject<Unit> text, scan_request request, search_progress& progress,
                          kept_cache* kept, std::size_t* slots) const {
        const search_plan& plan = this->plan(asked);
        if (text.size - request.from < plan.shortest) return {};
        if (kept != nullptr && request.from < kept->word.horizon && !request.not_empty) {
            // Dense matches mostly lie in the word of masks that the last search has left.
            const span found = open_masks().searcher().find_in(kept->word, text, plan, request.from, slots);
            if (found.start == nowhere || found.end != nowhere) return found;
            request.move_to(found.start);
            kept->word.horizon = 0;
        }
        if constexpr (sizeof(Unit) == 1) {
            if (plan.needs_automata()) {
                if (request.from == 0 && is_ruled_out(plan.filter, text, progress.filter)) return {};
            } else if (slots == nullptr || groups() == 0) {
                if (kept != nullptr) kept->direct = &plan;
                return search_directly(plan, text, request.from, progress);
            }
        }
        if (slots != nullptr && groups() != 0) return find_with_groups(asked, text, request, progress, kept, slots);
        return find_with_cache(plan, text, request, progress, kept, nullptr, {});
    }

    /// Fills in `slots` for a match that is known to end at `end`, and to start so many `letters` before or with the
    /// text.
    template <class Unit>
    void capture_before(subject<Unit> text, std::size_t end, std::size_t letters, std::size_t* slots) const {
        std::unique_ptr<lazy_cache> cache = borrow();
        reader().with<Unit>([&](const auto& reader) {
            capture(*cache, reader, text, {step_back(reader, text, end, letters), end}, slots, 2);
        });
        caches_->give(std::move(cache));
    }

private:
    kept_pattern kept_;
    program_settings settings_;
    bool spans_text_[3]{};
    bool multiplies_ = false;
    bool has_search_masks_ = false;
    made_once<heap_reader> reader_;
    made_once<heap_plan> plans_[3];
    made_once<heap_masks> whole_masks_;
    made_once<heap_masks> open_masks_;
    std::shared_ptr<pool<lazy_cache>> caches_ = std::make_shared<pool<lazy_cache>>();

    [[nodiscard]] heap_plan make_plan(question asked) const {
        if (asked != question::contains) return {kept_.unabridged().pattern, asked, !settings_.threads_only};
        return {pattern(), plan(question::search), settings_.threads_only || (multiplies_ && open_masks().can_sweep())};
    }

    [[nodiscard]] DTRE_INLINE const heap_masks& whole_masks() const {
        return whole_masks_.get_from([this] {
            if (settings_.threads_only || settings_.without_masks) return heap_masks();
            return heap_masks(kept_.unabridged().pattern, match_end::known);
        });
    }

    [[nodiscard]] DTRE_INLINE const heap_masks& search_masks() const {
        return has_search_masks_ ? open_masks() : no_masks;
    }

    [[nodiscard]] DTRE_INLINE std::unique_ptr<lazy_cache> borrow() const {
        std::unique_ptr<lazy_cache> cache = caches_->take();
        if (!cache) [[unlikely]]
            cache.reset(new_cache());
        return cache;
    }

    [[nodiscard]] DTRE_OUTLINE lazy_cache* new_cache() const {
        return new lazy_cache(pattern(), settings_.cache_bytes);
    }

    // Whether the pattern matches exactly `where`, or nothing if only the threads can find its groups.
    template <letter_reader Reader, class Unit>
    std::optional<bool> capture_quickly(lazy_cache& cache, const Reader& reader, subject<Unit> text, span where,
                                        std::size_t* slots) const {
        if (settings_.threads_only) return std::nullopt;
        if (pattern().parser.looks_far_ahead && where.end != text.size) return std::nullopt;
        if (lazy_trail* const trail = cache.trail(purpose::groups))
            if (const bool found = capture_by_trail(*trail, reader, text, where, slots); !trail->has_given_up())
                return found;
        if (!search_masks().is_possible()) return std::nullopt;
        return search_masks().any().capture(reader, text, where, slots);
    }

    template <letter_reader Reader, class Unit>
    DTRE_INLINE static bool is_accepted(lazy_cache& cache, Reader reader, subject<Unit> text) {
        lazy_dfa& dfa = cache.dfa(purpose::whole);
        return lazy_dfa::is_marked(
            dfa.next(run_through(dfa, reader, text, dfa.entry(no_context, false)), edge_of_text));
    }

    // Validation is mostly of short texts, so this has nothing in it that groups would need.
    template <class Unit>
    DTRE_OUTLINE bool matches_by_table(subject<Unit> text) const {
        const heap_reader& letters = reader();
        std::unique_ptr<lazy_cache> cache = borrow();
        const bool found = letters.with<Unit>([&](const auto& reader) { return is_accepted(*cache, reader, text); });
        caches_->give(std::move(cache));
        return found;
    }

    template <class Unit>
    bool matches_with_cache(subject<Unit> text, std::size_t* slots) const {
        const heap_reader& letters = reader();
        std::unique_ptr<lazy_cache> cache = borrow();
        const bool found = letters.with<Unit>([&](const auto& reader) {
            if (multiplies_ && whole_masks().can_sweep()) return matches_by_sweep(*cache, reader, text, slots);
            if (groups() != 0)
                if (const std::optional<bool> answer = capture_quickly(*cache, reader, text, {0, text.size}, slots))
                    return *answer;
            if (!is_accepted(*cache, reader, text)) return false;
            if (groups() != 0) capture(*cache, reader, text, {0, text.size}, slots, 2);
            return true;
        });
        caches_->give(std::move(cache));
        return found;
    }

    template <letter_reader Reader, class Unit>
    bool matches_by_sweep(lazy_cache& cache, const Reader& reader, subject<Unit> text, std::size_t* slots) const {
        filter_cursor unused;
        const span found = cache.sweep_by(whole_masks().program(), reader, text, text.size, plan(question::starts_with),
                                          {0, false, groups() == 0}, unused, slots);
        cache.forget_text();
        return found.end != nowhere;
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE void capture(lazy_cache& cache, const Reader& reader, subject<Unit> text, span match,
                              std::size_t* slots, std::uint32_t first_slot) const {
        if (first_slot >= 2 * groups() + 2) return;
        if (first_slot == 2) forget_groups(slots, groups());
        if (search_masks().is_short() && !pattern().parser.looks_far_ahead)
            search_masks().capture(reader, text, match, slots);
        else if (first_slot != 2 || !capture_quickly(cache, reader, text, match, slots))
            capture_by_threads(cache.nfa(purpose::groups), reader, text, match, cache.space, slots, first_slot,
                               groups());
    }

    // Masks never change, so where they are enough, no cache is borrowed.
    template <class Unit>
    span find_with_groups(question asked, subject<Unit> text, scan_request request, search_progress& progress,
                          kept_cache* kept, std::size_t* slots) const {
        if (spans_text_[static_cast<std::size_t>(asked)] && (request.from == 0 || asked == question::search)) {
            if (request.from != 0 || (request.not_empty && text.size == 0)) return {};
            return whole_span(matches(text, slots), text.size);
        }
        const search_plan& plan = this->plan(asked);
        span found;
        if constexpr (sizeof(Unit) == 1)
            if (!plan.needs_automata() && (found = search_directly(plan, text, request.from, progress)).end == nowhere)
                return {};
        const heap_masks& masks = search_masks();
        if (masks.is_short() && found.end != nowhere) {
            reader().with<Unit>([&](const auto& reader) { masks.capture(reader, text, found, slots); });
            return found;
        }
        if (masks.is_short() && is_worth_searching_by_masks(masks.program().shape, plan) &&
            !progress.is_wasteful(text.size)) {
            noted_word own;
            const span early = reader().with<Unit>([&](const auto& reader) {
                return masks.searcher().find(reader, text, plan, request, progress.filter,
                                             kept != nullptr ? kept->word : own, slots);
            });
            if (early.start == nowhere || early.end != nowhere) return early;
            request.move_to(early.start);
        }
        return find_with_cache(plan, text, request, progress, kept, slots, found);
    }

    // Nothing, unless a trail is sure of a match at the start of the text. Short masks have been tried before.
    template <letter_reader Reader, class Unit>
    span find_at_start(lazy_cache& cache, const Reader& reader, subject<Unit> text, std::size_t* slots) const {
        const auto& parser = pattern().parser;
        if (settings_.threads_only || search_masks().is_short() || parser.looks_far_ahead || parser.uses_operators)
            return {};
        lazy_trail* const trail = cache.trail(purpose::prefix);
        if (trail == nullptr) return {};
        forget_groups(slots, groups());
        const std::size_t end = find_by_trail(*trail, reader, text, slots);
        return end != nowhere && !trail->has_given_up() ? span{0, end} : span{};
    }

    template <letter_reader Reader, class Unit>
    DTRE_INLINE span place(lazy_cache& cache, const Reader& reader, const search_plan& plan, subject<Unit> text,
                           scan_request request, search_progress& progress, bool goes_on, std::size_t* slots) const {
        const bool may_sweep = plan.method != search_method::fallback && !settings_.without_masks;
        lazy_engines<Reader, lazy_program> engines{*this, plan, reader, cache, may_sweep};
        ghost_list<on_heap>* const ghosts = goes_on ? &cache.ghosts : nullptr;
        while (!may_sweep || !(cache.sweeps || progress.is_wasteful(text.size))) {
            const span found = search_by_automata(engines, text, request, progress, ghosts, slots);
            if (!std::exchange(cache.alarm, false)) [[likely]]
                return found;
            cache.sweeps = may_sweep && open_masks().is_possible();
            progress.filter = {};
        }
        return engines.fall_back(text, request, progress.filter, ghosts, slots);
    }

    template <class Unit>
    span find_with_cache(const search_plan& plan, subject<Unit> text, scan_request request, search_progress& progress,
                         kept_cache* kept, std::size_t* slots, span known) const {
        std::unique_ptr<lazy_cache> cache(kept != nullptr ? std::exchange(kept->cache, nullptr) : nullptr);
        if (!cache) cache = borrow();
        const span found = reader().with<Unit>([&](const auto& reader) DTRE_INLINE_LAMBDA {
            if (plan.method == search_method::fallback && search_masks().can_sweep())
                return cache->sweep_by(search_masks().program(), reader, text, nowhere, plan, request, progress.filter,
                                       slots);
            if (known.end == nowhere && slots != nullptr && request.from == 0 && !request.not_empty)
                if (const span first = find_at_start(*cache, reader, text, slots); first.end != nowhere) return first;
            const span placed = known.end != nowhere
                                    ? known
                                    : place(*cache, reader, plan, text, request, progress, kept != nullptr, slots);
            if (placed.end != nowhere && slots != nullptr)
                capture(*cache, reader, text, placed, slots, plan.first_slot_left());
            return placed;
        });
        if (found.end == nowhere || kept == nullptr) {
            lazy_cache::put_back(std::move(cache), *caches_);
        } else {
            if (!cache->lender) cache->lender = caches_;
            kept->cache = cache.release();
        }
        return found;
    }
};

} // namespace DTRE_NAMESPACE::detail
