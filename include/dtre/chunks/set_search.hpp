// The search for the rules of a set, from one view to the next.
//
// The rules share one estimate of the horizon, and one walk finds the matches of all of them before that. A rule that
// needs more gets a `pattern_search` of its own for a while: if it has a match that is in doubt, or that reaches past
// the horizon, or if an attempt is open in a wide loop. All get one if the exact horizon is needed.
#pragma once

#include <dtre/chunks/delivery.hpp>
#include <dtre/chunks/pattern_search.hpp>
#include <dtre/chunks/set_outline.hpp>
#include <dtre/chunks/set_queue.hpp>
#include <dtre/rules/set.hpp>
#include <dtre/rules/walk.hpp>
#include <dtre/runtime/chunks.hpp>

#include <cstddef>
#include <cstdint>
#include <map>

namespace DTRE_NAMESPACE::detail {

class set_search final : public set_search_base {
public:
    explicit set_search(const shared<rules_base>& rules)
        : owner_(rules), rules_(static_cast<const shared_rules&>(*rules)), outline_(outline_kept_by(rules_)),
          queue_(rules_.all) {
        reset();
    }

    [[nodiscard]] set_search_base* copy() const override { return new set_search(*this); }
    [[nodiscard]] std::size_t margin() const override { return outline_.plan.margin; }

    void reset() override {
        floor_ = 0;
        own_searches_.clear();
        queue_.clear();
        for (const rule_id rule : outline_.rules.with_keep) own_search_of(rule, {});
    }

    std::uint64_t search(const chunk_view& view, set_listener& listener) override {
        const chunk_view whole = with_whole_letters(view, outline_.plan);
        const std::uint64_t horizon = view.is_last ? view.end() + 1 : estimate(whole);
        for (auto& [rule, own] : own_searches_) run(rule, own, view);
        walk(view, horizon, listener);
        floor_ = smaller(horizon, view.end());
        if (is_worth_examining(floor_, whole, outline_.plan)) {
            for (rule_id rule = 0; rule < rules_.size; ++rule)
                if (!own_searches_.contains(rule)) run(rule, own_search_of(rule, {floor_, attempt_kind::later}), view);
            floor_ = whole.end();
        }
        std::erase_if(own_searches_, [&](const auto& entry) { return is_needless(entry.second, view); });
        const std::uint64_t undecided = first_undecided(floor_);
        queue_.deliver(view, listener.wants_text && !view.is_last ? undecided : view.end() + 1, listener);
        queue_.pass_text(view, undecided, listener);
        return undecided;
    }

private:
    struct own_search {
        const regex_base* regex;
        pattern_search<regex_finder<question::search, true>, lazy_judge> search;
        std::uint64_t busy_until; // A search from before here would find its last match again.
    };

    shared<rules_base> owner_;
    const shared_rules& rules_;
    const set_outline& outline_;
    std::uint64_t floor_ = 0; // Where the rules go on that have no search of their own.
    std::map<rule_id, own_search> own_searches_;
    set_queue queue_;

    own_search& own_search_of(rule_id rule, attempt_place from) {
        const regex_base& regex = *rules_.all.regex(rule).regex;
        return own_searches_
            .try_emplace(rule, own_search{&regex, {{&regex, {}}, lazy_judge(regex), from}, from.offset()})
            .first->second;
    }

    // For all rules but those that it gives a search of their own, since they have an open attempt further back.
    std::uint64_t estimate(const chunk_view& view) {
        const std::size_t floor = view.position_of(floor_);
        const std::size_t usual = outline_.plan.walk_back(view.text, floor);
        const bool is_usual = view.text.size - usual <= tuning::longest_usual_tail;
        const set_outline& outline = is_usual ? outline_ : outline_.for_minified();
        const std::size_t walked = is_usual ? usual : outline.plan.walk_back(view.text, floor);
        const std::size_t open = walked != floor ? outline.first_open_attempt(view.text, floor) : nowhere;
        const bool is_far = open < walked && view.text.size - open > tuning::longest_usual_tail;
        if (is_far)
            for (const rule_id rule : outline.rules.with_wide_loop) own_search_of(rule, {floor_, attempt_kind::later});
        return view.first + aligned(is_far ? walked : smaller(walked, open), view.text, outline.plan);
    }

    void run(rule_id rule, own_search& own, const chunk_view& view) {
        scratch_slots slots(own.regex->groups);
        own.search.search(view, slots.data(), [&](span match) {
            queue_.push(view, rule, match, slots.data());
            own.busy_until = view.first + match.end + (match.start == match.end ? 1 : 0);
        });
    }

    void walk(const chunk_view& view, std::uint64_t horizon, set_listener& listener) {
        const std::uint64_t in_order = listener.wants_text && !view.is_last ? first_undecided(horizon) : horizon;
        rule_walk_owner all =
            lane_walk<char>::start(rules_.for_unit<char>(), view.text, view.position_of(floor_), {true, true});
        for (ruled_match found; (found = all.next({})).rule != nowhere;) {
            const auto rule = static_cast<rule_id>(found.rule);
            const std::uint64_t start = view.first + found.where.start;
            const std::uint64_t end = view.first + found.where.end;
            if (own_searches_.contains(rule)) continue;
            if (start < horizon) queue_.push(view, rule, found.where, found.slots);
            if (start >= horizon || end > horizon)
                run(rule, own_search_of(rule, {start < horizon ? end : horizon, attempt_kind::later}), view);
            queue_.deliver(view, smaller(start, in_order), listener);
        }
    }

    // One that has more undecided than a chunk brings is kept, since to start it again would cost more.
    [[nodiscard]] bool is_needless(const own_search& own, const chunk_view& view) const {
        const std::uint64_t from = own.search.from().offset();
        return own.busy_until <= floor_ && from >= floor_ && view.end() - from <= view.fresh &&
               !own.search.plan().has_keep;
    }

    [[nodiscard]] std::uint64_t first_undecided(std::uint64_t most) const {
        for (const auto& [rule, own] : own_searches_) most = smaller(most, own.search.from().offset());
        return most;
    }
};

} // namespace DTRE_NAMESPACE::detail
