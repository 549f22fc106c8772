// The parts of a run-time pattern that never change, so that threads can share them. Each is made when a call first
// needs it. This is also the builder that answers plan/chooser.hpp for such a pattern.
#pragma once

#include <dtre/engine/driver/strategy.hpp>
#include <dtre/lazy/backtracking.hpp>
#include <dtre/lazy/bitstreams.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/call_plan.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/plan.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/plan/chooser.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/lookaheads.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

class lazy_parts {
public:
    const kept_pattern kept;
    const program_settings settings;
    const lazy_bitstreams bitstreams{kept};
    const std::shared_ptr<pool<lazy_cache>> caches = std::make_shared<pool<lazy_cache>>();

    /// If the pattern has a problem, nothing but `pattern()` may be used.
    lazy_parts(parsed_pattern<on_heap>&& read, program_settings how) : kept(std::move(read)), settings(how) {}

    /// As it is kept, abridged.
    [[nodiscard]] const parsed_pattern<on_heap>& pattern() const { return kept.abridged(); }
    [[nodiscard]] std::uint32_t groups() const { return pattern().parser.groups.count; }

    [[nodiscard]] DTRE_INLINE const heap_reader& reader() const {
        return reader_.get_from([this] { return kept.reader(); });
    }

    /// `contains` filters just as `search` does, so that the filter is chosen once.
    [[nodiscard]] DTRE_INLINE const search_plan& plan(question asked) const {
        const question kind = asked == question::starts_with ? asked : question::search;
        return plans_[kind == question::search ? 1 : 0]
            .get_from([this, kind] { return heap_plan(kept.unabridged().pattern, kind, settings.allowed); })
            .plan;
    }

    /// Only a search through a long text can gain from the alternatives of a filter, so only that builds them.
    [[nodiscard]] DTRE_INLINE const search_plan& plan(question asked, const call_plan& call,
                                                      std::size_t text_size) const {
        if (text_size < tuning::shortest_reviewed || asked == question::starts_with) return *call.search;
        return long_plan_.get_from([this] { return heap_plan(kept.unabridged().pattern, plan(question::search)); })
            .plan;
    }

    [[nodiscard]] DTRE_INLINE const heap_backtracking& backtracking(backtracking_use use) const {
        return backtracking_[static_cast<std::size_t>(use)].get_from(
            [this, use] { return heap_backtracking(kept, use); });
    }

    /// The pattern need not have the `groups` that are wanted. A `question::starts_with` that `starts_later` has a plan
    /// of its own.
    [[nodiscard]] DTRE_INLINE const call_plan& call(question asked, bool groups, bool starts_later = false) const {
        const std::size_t kind =
            starts_later && asked == question::starts_with ? question_count : static_cast<std::size_t>(asked);
        const std::size_t index = 2 * kind + (groups ? 1 : 0);
        return calls_[index].get_from([this, index] { return plan_call(index / 2, index % 2 != 0); });
    }

    [[nodiscard]] DTRE_INLINE std::unique_ptr<lazy_cache> borrow() const {
        std::unique_ptr<lazy_cache> cache = caches->take();
        if (!cache) [[unlikely]]
            cache.reset(new_cache());
        return cache;
    }

    /// Any lazy DFA fits, and may give way. Long bitstreams are not built until they are needed, so they are taken to
    /// be possible, and to give way if they are not.
    [[nodiscard]] strategy build(table_request request) const {
        const match_end end =
            request.what == purpose::whole || request.what == purpose::groups ? match_end::known : match_end::open;
        switch (request.engine) {
        case engine_id::short_search:
        case engine_id::short_bitstreams: return answer_for_short(request, end);
        case engine_id::one_pass: {
            if (end == match_end::known || !has_hard_count(pattern())) return {};
            const heap_backtracking& made = backtracking(backtracking_use::search);
            return answer_to(request, made.is_possible(), made.program().shape);
        }
        case engine_id::long_bitstreams: return answer_to(request, end == match_end::known, !needs_bitstreams(end));
        case engine_id::bitstream_search: return answer_to(request, true, true);
        case engine_id::backtracking: return answer_to(request, can_backtrack(pattern()), true);
        case engine_id::memoised: return answer_to(request, needs_memo());
        case engine_id::pike_search:
            return {engine_set::of(request.engine, needs_memo() ? engine_id::memoised : request.engine)};
        case engine_id::pike_groups: return {engine_set::of(needs_memo() ? engine_id::memoised : request.engine)};
        default:
            return answer_to(request,
                             request.engine != engine_id::bit_parallel_nfa && !needs_bitstreams(end) && !needs_memo(),
                             request.engine != engine_id::whole_dfa);
        }
    }

private:
    static constexpr std::size_t question_count = static_cast<std::size_t>(question::groups) + 1;

    made_once<heap_reader> reader_;
    made_once<heap_plan> plans_[2];
    made_once<heap_plan> long_plan_;
    made_once<heap_backtracking> backtracking_[3];
    made_once<call_plan> calls_[2 * question_count + 2];

    [[nodiscard]] DTRE_OUTLINE call_plan plan_call(std::size_t kind, bool wants_groups) const {
        const task wanted{kind == question_count ? question::starts_with : static_cast<question>(kind),
                          wants_groups && groups() != 0, kind == question_count, extent::without_markers};
        call_plan call;
        if (wanted.searches()) call.search = &plan(wanted.asked);
        build_options options(all_engines, false);
        options.allowed =
            settings.allowed | engine_set::of(engine_id::pike_search, engine_id::pike_groups, engine_id::whole_dfa);
        const pattern_facts facts = facts_of(pattern(), wanted, options, call.search, true);
        call.engines = chooser(facts, *this).choose().engines;
        call.has_groups = wanted.groups;
        call.is_anchored = facts.anchored || wanted.asked == question::whole;
        call.limit_size(pattern().size().min, wanted.searches() ? call.search->longest_text : nowhere);
        if (call.engines.has_any(engine_set::of(engine_id::line_filter, engine_id::fixed_classes)) &&
            call.search->filter.probes.count != 0)
            call.line_filter = &call.search->filter;
        call.reader = &reader();
        call.reads_bytes = reader().reads_bytes();
        const bool is_whole = wanted.asked == question::whole || call.engines.has(engine_id::whole_text);
        if (is_whole && call.engines.has(engine_id::short_bitstreams))
            call.bitstreams = &bitstreams.of(match_end::known);
        if (call.engines.has(engine_id::backtracking)) add_backtracker(call, is_whole);
        return call;
    }

    void add_backtracker(call_plan& call, bool is_whole) const {
        const heap_backtracking& made = backtracking(is_whole ? backtracking_use::whole : backtracking_use::search);
        if (!made.is_possible()) return;
        call.program = &made.program();
        if (call.is_anchored) call.limit_first();
        call.has_fast_rival = call.engines.has_any(engine_set::of(engine_id::lazy_dfa, engine_id::tagged_dfa,
                                                                  engine_id::whole_dfa, engine_id::short_bitstreams));
        if (!is_whole) call.steps_for_match = (call.has_groups ? tuning::price_of_groups : tuning::price_of_match) / 16;
        if (!is_whole && !call.engines.has(engine_id::lazy_dfa)) call.bitstream_price = bitstreams.price();
        if (made.program().shape.choices != 0 && call.bitstreams != nullptr && call.bitstreams->suits(0)) {
            call.shortest_backtracked = 8 * sizeof(position_mask);
            call.bitstream_price = price_of(call.bitstreams->program().shape, tuning::masks_per_bitstream_price);
        }
    }

    [[nodiscard]] DTRE_OUTLINE lazy_cache* new_cache() const {
        return new lazy_cache(pattern(), lazy_cache::share_of(settings.cache_bytes),
                              settings.allowed.has(engine_id::bitstream_search) && can_backtrack(pattern()));
    }

    [[nodiscard]] strategy answer_for_short(table_request request, match_end end) const {
        if (!may_be_short(pattern()) || !bitstreams.of(end).is_short()) return {};
        const bool searches = request.engine == engine_id::short_search;
        return answer_to(request, !searches || !bitstreams.of(end).program().shape.is_rigid,
                         end == match_end::known && !bitstreams.of(end).suits(0));
    }

    // A lazy DFA is the faster for a few lookaheads, where it need not say where the match is.
    [[nodiscard]] bool needs_bitstreams(match_end end) const {
        return settings.allowed.has(end == match_end::known ? engine_id::long_bitstreams
                                                            : engine_id::bitstream_search) &&
               lookaheads_multiply(pattern(), multiplied::dfa_states) && bitstreams.of(end).is_possible();
    }

    // A test can force it by allowing nothing else.
    [[nodiscard]] bool needs_memo() const {
        return settings.allowed.has(engine_id::memoised) && can_backtrack(pattern()) &&
               (lookaheads_multiply(pattern(), multiplied::terms) ||
                settings.allowed == engine_set::of(engine_id::memoised));
    }
};

} // namespace DTRE_NAMESPACE::detail
