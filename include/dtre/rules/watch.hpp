// Runs each rule only at the hits of the first pass, in a long text.
//
// At a hit, the backtracker tries the core of the rule from each place where it could start. It does so on the usual
// credit. A rule that has spent that is *released*: it is to search the rest of the text for itself. So is every rule
// once the few that are left would be faster by themselves than the pass is.
#pragma once

#include <dtre/engine/backtracking/calls.hpp>
#include <dtre/engine/backtracking/interpreter.hpp>
#include <dtre/engine/backtracking/search.hpp>
#include <dtre/engine/search/backtracking_account.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/parts.hpp>
#include <dtre/rules/first_pass.hpp>
#include <dtre/rules/index.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// The first match that starts from `first` to `last`. If it is left undecided from past `last`, there is none.
template <letter_reader Reader>
DTRE_OUTLINE span backtrack_between(const backtracking_program& program, const Reader& reader, subject<char> text,
                                    std::size_t first, std::size_t last, backtracking_account& account) {
    static constexpr prefilter no_probes{};
    const scan_request scan{reader.align(text, first), false, false};
    span found;
    with_credit(
        program.shape, reader, text, {scan, &no_probes, rival::dfa}, account, nullptr,
        [&](auto& setting) DTRE_INLINE_LAMBDA {
            account.note_skip(scan.from);
            setting.steps -= tuning::steps_per_factor_hit;
            setting.record_in(nullptr);
            hit_cursor unused;
            found = backtracking_search(interpreted_instructions<>{program}, setting, nullptr, unused).find(scan, last);
            return span{}; // The account needs no pause, since a rule that gives way does not come back.
        });
    return found;
}

template <class Listener>
concept watch_listener = requires(Listener listener, rule_id rule, span core, std::size_t from) {
    { listener.wants(rule) } -> std::same_as<bool>;
    listener.found(rule, core);   // The first match of its core. The rule then rests until it is resumed.
    listener.release(rule, from); // No match of its core starts before this.
};

class rule_watch {
public:
    rule_watch(const rule_source& rules, const rule_index& index, subject<char> text, std::size_t from)
        : rules_(&rules), index_(&index), text_(text), from_(from), pass_(index, text, from),
          watching_(index.divisions[0][rule_method::by_factors].size()) {}

    [[nodiscard]] bool is_over() const { return pass_.is_over(); }
    [[nodiscard]] std::size_t next_hit() const { return pass_.next_hit(); }

    /// No match starts before this from now on.
    void move_to(std::size_t from) { from_ = from; }

    /// Sees to one block of hits.
    template <watch_listener Listener>
    void step(Listener& listener) {
        pass_.step([&](rule_id rule, std::size_t hit) DTRE_INLINE_LAMBDA {
            if (!listener.wants(rule))
                price_of_hits_ += tuning::price_of_idle_hit;
            else if (index_->entries[rule].word.size == 0)
                take_hit(state_of(rule), hit, listener);
            else if (const span found = index_->literal_at(rule, text_, hit); found.end == nowhere)
                price_of_hits_ += tuning::price_of_idle_hit;
            else
                take_literal(state_of(rule), hit, found, listener);
        });
        if (!is_over() && is_too_dear()) release_all(listener);
    }

    /// Goes on from `from` with a rule that was found. The listener hears at once of a match whose hit is past.
    template <watch_listener Listener>
    void resume(rule_id rule, std::size_t from, Listener& listener) {
        rule_state& state = state_of(rule);
        state.next_start = from;
        if (has_released_all_) return listener.release(rule, from);
        state.is_watched = true;
        ++watching_;
        examine(state, state.last_hit, false, listener);
    }

private:
    struct rule_state {
        rule_id rule;
        bool is_watched = true;
        std::size_t next_start = 0; // No match of the core starts before this.
        std::size_t last_hit = 0;
        backtracking_account account;
    };

    const rule_source* rules_;
    const rule_index* index_;
    subject<char> text_;
    std::size_t from_;
    first_pass pass_;
    std::vector<rule_state> states_; // Of the rules that have had a hit.
    hash_index<on_heap> places_;
    std::size_t watching_;
    std::uint64_t price_of_hits_ = 0;
    bool has_released_all_ = false;

    [[nodiscard]] DTRE_INLINE std::uint32_t place_of(rule_id rule) const {
        std::uint32_t place = places_.head.at[rule & places_.mask];
        while (place != 0 && states_[place - 1].rule != rule) place = places_.next.at[place];
        return place;
    }

    DTRE_INLINE rule_state& state_of(rule_id rule) {
        if (const std::uint32_t place = place_of(rule); place != 0) return states_[place - 1];
        return add_state(rule);
    }

    DTRE_OUTLINE rule_state& add_state(rule_id rule) {
        if (states_.empty()) states_.reserve(8);
        states_.emplace_back().rule = rule;
        places_.add(rule);
        return states_.back();
    }

    template <watch_listener Listener>
    DTRE_INLINE void take_hit(rule_state& state, std::size_t hit, Listener& listener) {
        state.last_hit = hit;
        if (state.is_watched)
            examine(state, hit, true, listener);
        else
            price_of_hits_ += tuning::price_of_idle_hit;
    }

    template <watch_listener Listener>
    DTRE_INLINE void take_literal(rule_state& state, std::size_t hit, span found, Listener& listener) {
        state.last_hit = hit;
        if (state.is_watched && found.start >= larger(state.next_start, from_))
            report(state, found, listener);
        else
            price_of_hits_ += tuning::price_of_idle_hit;
    }

    template <watch_listener Listener>
    DTRE_INLINE void report(rule_state& state, span found, Listener& listener) {
        state.is_watched = false;
        --watching_;
        if (found.end != nowhere)
            listener.found(state.rule, found);
        else
            listener.release(state.rule, found.start);
    }

    // Tries the starts that are left for this hit, and unless it `is_only_hit`, for any before it.
    template <watch_listener Listener>
    DTRE_OUTLINE void examine(rule_state& state, std::size_t hit, bool is_only_hit, Listener& listener) {
        const lead_walk& lead = index_->lead_of(state.rule).of_core;
        const std::size_t floor =
            start_for(index_->entries[state.rule].letters, text_, larger(state.next_start, from_));
        if (hit < floor || hit - floor < lead.lead_min) return;
        const std::size_t last = hit - lead.lead_min;
        price_of_hits_ += tuning::price_of_attempt;
        const span found = first_between(state, is_only_hit ? lead.start_for(hit, text_, floor) : floor, last);
        state.next_start = last + 1;
        if (found.end != nowhere || found.start <= last) report(state, found, listener);
    }

    span first_between(rule_state& state, std::size_t first, std::size_t last) const {
        const lazy_parts& core = rules_->pattern(state.rule, rule_form::core).program();
        const heap_backtracking& backtracker = core.backtracking(backtracking_use::search);
        if (!backtracker.is_possible() || !rules_->settings.allowed.has(engine_id::backtracking))
            return undecided_from(first);
        return core.reader().with<char>([&](const auto& reader) {
            return backtrack_between(backtracker.program(), reader, text_, first, last, state.account);
        });
    }

    // The first few hits say little of the rest of the text.
    [[nodiscard]] bool is_too_dear() const {
        const std::uint64_t passed = next_hit() - pass_.start() + tuning::shortest_reviewed;
        return pass_.price() + price_of_hits_ > watching_ * passed * tuning::price_of_own_search;
    }

    template <watch_listener Listener>
    DTRE_OUTLINE void release_all(Listener& listener) {
        for (const rule_id rule : index_->divisions[0][rule_method::by_factors]) {
            const std::uint32_t place = place_of(rule);
            if (!listener.wants(rule) || (place != 0 && !states_[place - 1].is_watched)) continue;
            const lead_walk& lead = index_->lead_of(rule).of_core;
            const std::size_t floor = larger(place != 0 ? states_[place - 1].next_start : 0, from_);
            const bool is_near = next_hit() < floor || next_hit() - floor < lead.lead_min;
            listener.release(rule, is_near ? floor : lead.start_for(next_hit(), text_, floor));
        }
        has_released_all_ = true;
        pass_.stop();
    }
};

} // namespace DTRE_NAMESPACE::detail
