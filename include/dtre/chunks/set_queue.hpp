// Puts the matches of a set's rules in order, and hands them to the callbacks with the text that none of them covers.
#pragma once

#include <dtre/chunks/delivery.hpp>
#include <dtre/engine/chunks/view.hpp>
#include <dtre/rules/set.hpp>
#include <dtre/runtime/chunks.hpp>
#include <dtre/runtime/slots.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/values/results.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

class set_queue {
public:
    explicit set_queue(const rule_texts& rules) : rules_(&rules) {}

    void clear() {
        heap_.clear();
        passed_ = 0;
    }

    /// `match` and `slots` are places in the view.
    void push(const chunk_view& view, rule_id rule, span match, const std::size_t* slots) {
        waiting_match& added = heap_.emplace_back();
        added = {view.first + match.start, view.first + match.end, view.first, rule, {}};
        if (const std::size_t groups = rules_->regex(rule).regex->groups; groups != 0)
            added.groups.assign(slots + 2, slots + 2 * groups + 2);
        std::push_heap(heap_.begin(), heap_.end());
    }

    /// Those that start before `end`.
    void deliver(const chunk_view& view, std::uint64_t end, set_listener& listener) {
        while (!heap_.empty() && heap_.front().start < end) {
            std::pop_heap(heap_.begin(), heap_.end());
            const waiting_match next = std::move(heap_.back());
            heap_.pop_back();
            pass_text(view, next.start, listener);
            passed_ = larger(passed_, next.end);
            report(view, next, listener);
        }
    }

    void pass_text(const chunk_view& view, std::uint64_t end, set_listener& listener) {
        const auto on_text = [&](std::string_view text) { listener.on_text(text); };
        if (listener.wants_text) detail::pass_text(view, passed_, end, on_text);
        passed_ = larger(passed_, end);
    }

private:
    struct waiting_match {
        std::uint64_t start;
        std::uint64_t end;
        std::uint64_t first; // Of the view in which the groups have their places.
        rule_id rule;
        std::vector<std::size_t> groups;

        friend bool operator<(const waiting_match& a, const waiting_match& b) {
            return std::tie(a.start, a.rule, a.end) > std::tie(b.start, b.rule, b.end);
        }
    };

    const rule_texts* rules_;
    std::vector<waiting_match> heap_;
    std::uint64_t passed_ = 0; // All text before this has been passed on, or is in a match.

    void report(const chunk_view& view, const waiting_match& match, set_listener& listener) const {
        const shared<regex_base>& regex = rules_->regex(match.rule).regex;
        match_result<char, dynamic_slots> result(view.text, *regex, view.shown_first());
        std::size_t* slot = result_access::slots(result) + 2;
        for (const std::size_t place : match.groups)
            *slot++ = place != nowhere ? view.position_of(match.first + place) : nowhere;
        const span where{view.position_of(match.start), view.position_of(match.end)};
        result_access::set(result, where);
        result_access::storage(result).note(where, *regex, [&] { return shared<counted>(regex); });
        listener.on_match(match.rule, result);
    }
};

} // namespace DTRE_NAMESPACE::detail
