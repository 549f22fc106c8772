// Goes through the matches of a list of rules, in the order of their starts.
//
// Each rule that may match has a *lane*, with its next match or with a place before which that cannot start. A heap has
// the lanes in order. Only the one on top is ever searched, so a rule does little work that another makes needless.
//
// A long match can still lose to a short one that starts earlier, again and again. A lane that has wasted more than the
// text is long therefore first asks where its matches start (rewrite/cores.hpp), and reads only those that win.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/rules/due_rules.hpp>
#include <dtre/rules/index.hpp>
#include <dtre/rules/list.hpp>
#include <dtre/rules/search.hpp>
#include <dtre/rules/watch.hpp>
#include <dtre/runtime/rule_bits.hpp>
#include <dtre/runtime/rule_walk.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace DTRE_NAMESPACE::detail {

template <class Unit>
class lane_walk final : public rule_walk {
public:
    /// Null if it is plain that no rule matches `from` there on.
    static rule_walk_owner start(const indexed_rules& rules, subject<Unit> text, std::size_t from, walk_mode mode) {
        if (from > text.size) return {};
        rule_bits occurring;
        if (text.size - from <= tuning::longest_line) {
            rule_answer answer{&occurring};
            rules.search(text, from, answer);
            if (occurring.size == 0) return {};
        }
        return rule_walk_owner(new lane_walk(rules, text, from, mode, occurring));
    }

    [[nodiscard]] rule_walk* copy() const override { return new lane_walk(*this); }

    ruled_match next(scan_request request) override {
        if (!mode_.overlaps) request_ = request;
        if (watch_) watch_->move_to(request_.from);
        if (winner_ != none) renew(std::exchange(winner_, none));
        for (;;) {
            watch_up_to_top();
            if (heap_.empty()) return {};
            const std::uint32_t top = pop();
            lane& own = lanes_[top];
            if (has_lost(own)) {
                renew(top);
            } else if (own.next.end == nowhere) {
                resolve(top);
            } else {
                winner_ = top;
                own.request = {own.next.end, own.next.start == own.next.end, false};
                return {own.next, own.rule, own.search != none ? searches_[own.search].slots() : nullptr};
            }
        }
    }

    // It is the listener of its watch.

    [[nodiscard]] bool wants(rule_id rule) const { return !index_->entries[rule].is_unordered; }

    void found(rule_id rule, span core) {
        const std::uint32_t place = lane_of(rule);
        lanes_[place].is_watched = true;
        const bool is_match =
            index_->entries[rule].is_own_core && !(mode_.has_groups && rules_->with_groups(rule).groups() != 0);
        push(place, is_match ? core : undecided_from(start_before(place, core.start)));
    }

    void release(rule_id rule, std::size_t from) {
        const std::uint32_t place = lane_of(rule);
        lanes_[place].is_watched = false;
        push(place, undecided_from(start_before(place, from)));
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    struct lane {
        rule_id rule;
        bool is_watched = false;
        std::uint32_t search = none; // Its place among the searches, as are the next two.
        std::uint32_t starts = none;
        std::uint32_t starts_of_letters = none;
        scan_request request{}; // Where its next search is to start, unless the walk has passed that.
        span next{};
        std::size_t waste = 0;
    };

    struct heap_entry {
        std::size_t start;
        rule_id rank; // Of those that start at one place, the lowest goes first.
        std::uint32_t lane;

        friend bool operator<(heap_entry a, heap_entry b) {
            return a.start != b.start ? a.start > b.start : a.rank > b.rank;
        }
    };

    const indexed_rules* rules_;
    const rule_index* index_;
    subject<Unit> text_;
    walk_mode mode_;
    scan_request request_;
    std::vector<lane> lanes_;
    hash_index<on_heap> places_; // Of the lanes, by their rules.
    std::vector<heap_entry> heap_;
    std::vector<rule_search> searches_;
    std::uint32_t winner_ = none;
    std::optional<rule_watch> watch_;
    std::size_t horizon_; // No match that the watch has yet to find starts before this.
    std::size_t next_review_ = 0;

    // If some rules are known to be `occurring`, no others do. If those are all literals, the first pass has their
    // matches.
    lane_walk(const indexed_rules& rules, subject<Unit> text, std::size_t from, walk_mode mode,
              const rule_bits& occurring)
        : rules_(&rules), index_(&rules.index()), text_(text), mode_(mode), request_{from, false, false},
          horizon_(from) {
        const auto add = [&](rule_id rule) { return search_on(lane_of(rule)), true; };
        bool are_literals = occurring.size != 0;
        for_each_bit(occurring, [&](rule_id rule) { are_literals = are_literals && index_->is_plain_literal(rule); });
        if constexpr (sizeof(Unit) == 1)
            if (are_literals || rules.is_watched(text, from)) watch_.emplace(rules, *index_, text, from);
        if (are_literals) return;
        if (occurring.size != 0) {
            for_each_bit(occurring, add);
            return;
        }
        for (const rule_id rule : watch_ ? index_->unordered : index_->divisions[0][rule_method::by_factors]) add(rule);
        due_rules due(rules.size);
        rules.see_to_others(text, from, false, add, due);
        due.for_each(add);
    }

    std::uint32_t lane_of(rule_id rule) {
        for (std::uint32_t place = places_.head.at[rule & places_.mask]; place != 0; place = places_.next.at[place])
            if (lanes_[place - 1].rule == rule) return place - 1;
        lanes_.push_back({rule});
        return places_.add(rule) - 1;
    }

    // A match with \K can start after others that its rule has read over, so it is looked for before they are taken.
    void push(std::uint32_t place, span next) {
        lane& own = lanes_[place];
        own.next = next;
        if (next.start == nowhere) return;
        const bool goes_first = next.end == nowhere && own.starts == none && index_->entries[own.rule].has_keep;
        heap_.push_back({next.start, goes_first ? 0 : own.rule + 1, place});
        std::push_heap(heap_.begin(), heap_.end());
    }

    std::uint32_t pop() {
        std::pop_heap(heap_.begin(), heap_.end());
        const std::uint32_t top = heap_.back().lane;
        heap_.pop_back();
        return top;
    }

    [[nodiscard]] bool has_lost(const lane& own) const {
        return own.next.start < request_.from || (request_.not_empty && own.next.end == request_.from);
    }

    // The later of its own request and the walk's, at the start of a letter.
    [[nodiscard]] scan_request request_of(const lane& own) const {
        const scan_request& later = mode_.overlaps && own.request.from >= request_.from ? own.request : request_;
        return later.moved_to(start_for(index_->entries[own.rule].letters, text_, later.from));
    }

    // The earliest start of a match whose core starts from `core` on.
    [[nodiscard]] std::size_t start_before(std::uint32_t place, std::size_t core) const {
        const std::size_t floor = request_of(lanes_[place]).from;
        if constexpr (sizeof(Unit) == 1)
            if (core > floor) return index_->lead_of(lanes_[place].rule).dropped.walk_back(text_.data, floor, core);
        return floor;
    }

    // For a lane whose match has been taken, or has lost.
    void renew(std::uint32_t place) {
        lane& own = lanes_[place];
        const std::size_t from = request_of(own).from;
        if (own.search != none && own.starts == none) own.waste += searches_[own.search].waste(from, text_.size);
        if (own.waste > text_.size + tuning::longest_line && own.starts == none) {
            own.starts = add_search(rules_->pattern(own.rule, rule_form::starts), false);
            own.is_watched = false;
        }
        if (own.is_watched && watch_)
            watch_->resume(own.rule, from, *this);
        else
            search_on(place);
    }

    void search_on(std::uint32_t place) {
        lane& own = lanes_[place];
        own.request = request_of(own);
        push(place, undecided_from(own.starts == none ? own.request.from : next_start(own)));
    }

    std::size_t next_start(lane& own) {
        std::size_t from = own.request.from;
        if (own.request.not_empty && !index_->entries[own.rule].has_keep) {
            if (own.starts_of_letters == none)
                own.starts_of_letters = add_search(rules_->pattern(own.rule, rule_form::starts_of_letters), false);
            if (searches_[own.starts_of_letters].next_start(text_, from) == from) return from;
            from = start_for(index_->entries[own.rule].letters, text_, from + 1);
        }
        return searches_[own.starts].next_start(text_, from);
    }

    void resolve(std::uint32_t place) {
        lane& own = lanes_[place];
        const rule_entry& entry = index_->entries[own.rule];
        if (own.search == none)
            own.search = add_search(mode_.has_groups ? rules_->with_groups(own.rule)
                                                     : rules_->pattern(own.rule, rule_form::plain),
                                    mode_.has_groups);
        const scan_request request =
            entry.has_keep ? own.request : request_of(own).moved_to(start_for(entry.letters, text_, own.next.start));
        push(place, searches_[own.search].find(text_, request));
    }

    std::uint32_t add_search(const lazy_pattern& pattern, bool with_groups) {
        if (searches_.empty()) searches_.reserve(smaller<std::size_t>(lanes_.size() + 1, 8));
        searches_.emplace_back(pattern, with_groups);
        return static_cast<std::uint32_t>(searches_.size() - 1);
    }

    // Goes on with the first pass until it can find nothing that starts before the lane on top.
    void watch_up_to_top() {
        if constexpr (sizeof(Unit) == 1)
            while (watch_ && !watch_->is_over() && (heap_.empty() || !is_before_horizon(heap_.front().start)))
                watch_->step(*this);
    }

    // A long walk back is not made again until the pass has gone as far.
    bool is_before_horizon(std::size_t start) {
        const std::size_t hit = watch_->next_hit();
        if (start < horizon_ || hit < next_review_) return start < horizon_;
        const std::size_t furthest = index_->any_lead.walk_back(text_.data, smaller(horizon_, hit), hit);
        horizon_ = smaller(furthest, hit - smaller(hit, index_->longest_fixed_lead));
        next_review_ = hit + 1 + (hit - furthest > tuning::longest_line ? hit - furthest : 0);
        return start < horizon_;
    }
};

} // namespace DTRE_NAMESPACE::detail
