// Which rules of a list match a text.
//
// One automaton for all rules would multiply their states. So each rule is a pattern of its own, and the work lies in
// not running it. The first pass rules out those whose factors the text lacks, and bundles settle many of the others.
// What is left runs alone, so no rule costs much more than it would in a loop over all of them.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/pattern.hpp>
#include <dtre/rules/bundle_list.hpp>
#include <dtre/rules/busy_rules.hpp>
#include <dtre/rules/due_rules.hpp>
#include <dtre/rules/first_pass.hpp>
#include <dtre/rules/index.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/rules/watch.hpp>
#include <dtre/runtime/rule_bits.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Takes the rules that match: all of them, the earliest, or any one.
struct rule_answer {
    rule_bits* all = nullptr;
    bool takes_any = false;
    std::size_t earliest = nowhere; ///< If there is no `all`.

    [[nodiscard]] DTRE_INLINE bool wants(rule_id rule) const { return rule < earliest; }

    DTRE_INLINE void note(rule_id rule) {
        if (all != nullptr)
            set_bit(*all, rule);
        else
            earliest = takes_any ? 0 : smaller<std::size_t>(earliest, rule);
    }
};

class indexed_rules : public rule_source {
public:
    using rule_source::rule_source;

    [[nodiscard]] DTRE_INLINE const rule_index& index() const {
        return index_.get_from([this] { return rule_index(*this); });
    }

    /// Whether it pays to run a rule only at its hits. On a line it is enough to know that it has one.
    template <class Unit>
    [[nodiscard]] DTRE_INLINE bool is_watched(subject<Unit> text, std::size_t from) const {
        return sizeof(Unit) == 1 && text.size - from > tuning::longest_line &&
               index().divisions[0][rule_method::by_factors].size() > 1;
    }

    template <class Unit>
    void match(subject<Unit> text, rule_bits& found) const {
        due_rules due(size);
        add_rules_with_hits(text, 0, nullptr, due);
        see_to_others(text, 0, true, [&](rule_id rule) { set_bit(found, rule); }, due);
        due.for_each([&](rule_id rule) {
            if (pattern(rule, rule_form::plain).match(text, scratch_slots(0).data()).end != nowhere)
                set_bit(found, rule);
            return true;
        });
    }

    /// Those with a match that starts from `from` on.
    template <class Unit>
    DTRE_OUTLINE void search(subject<Unit> text, std::size_t from, rule_answer& answer) const {
        if (from > text.size || text.size - from < index().shortest) return;
        due_rules due(size);
        if (!is_watched(text, from))
            add_rules_with_hits(text, from, &answer, due);
        else if constexpr (sizeof(Unit) == 1)
            watch(text, from, answer);
        if constexpr (sizeof(Unit) == 1)
            if (due.additions() >= tuning::fewest_busy_rules && text.size - from <= tuning::longest_line)
                settle_busy_rules(text, from, answer, due);
        if (answer.wants(0)) see_to_others(text, from, false, [&](rule_id rule) { answer.note(rule); }, due);
        due.for_each([&](rule_id rule) {
            if (answer.wants(rule) && occurs(rule, text, from)) answer.note(rule);
            return answer.wants(rule);
        });
    }

    /// For the rules that the first pass does not have. Calls `found` with each that a bundle finds, and makes `due`
    /// those that no bundle settles.
    template <class Unit, std::invocable<rule_id> Found>
    DTRE_INLINE void see_to_others(subject<Unit> text, std::size_t from, bool whole, Found found,
                                   due_rules& due) const {
        const rule_division& rules = index().divisions[whole ? 1 : 0];
        for (const rule_id rule : rules[rule_method::alone]) due.add(rule);
        if (rules[rule_method::bundled].empty()) return;
        std::unique_ptr<bundle_list> bundles = bundles_[whole ? 1 : 0].take();
        if (!bundles) bundles = std::make_unique<bundle_list>(*this, index(), rules[rule_method::bundled], whole);
        bundles->run(text, from, found, [&](rule_id rule) { due.add(rule); });
        bundles_[whole ? 1 : 0].give(std::move(bundles));
    }

private:
    made_once<rule_index> index_;
    mutable pool<bundle_list> bundles_[2];
    mutable pool<busy_rules> busy_;

    // There is no `answer` for a whole match. That mostly fails within a few letters, so for a long text it is cheaper
    // to try every rule.
    template <class Unit>
    DTRE_INLINE void add_rules_with_hits(subject<Unit> text, std::size_t from, rule_answer* answer,
                                         due_rules& due) const {
        const rule_index& all = index();
        const std::vector<rule_id>& rules = all.divisions[answer == nullptr ? 1 : 0][rule_method::by_factors];
        if (rules.size() <= 1 || (text.size - from) / tuning::longest_line > rules.size()) {
            for (const rule_id rule : rules) due.add(rule);
        } else if constexpr (sizeof(Unit) == 1) {
            for (first_pass pass(all, text, from); !pass.is_over();)
                pass.step([&](rule_id rule, std::size_t hit) DTRE_INLINE_LAMBDA {
                    if (answer == nullptr) {
                        if (all.entries[rule].method[1] == rule_method::by_factors) due.add(rule);
                    } else if (all.entries[rule].word.size == 0) {
                        due.add(rule);
                    } else if (const span found = all.literal_at(rule, text, hit);
                               found.end != nowhere && found.start >= from) {
                        answer->note(rule);
                    }
                });
        }
    }

    DTRE_OUTLINE void settle_busy_rules(subject<char> line, std::size_t from, rule_answer& answer,
                                        due_rules& due) const {
        std::unique_ptr<busy_rules> busy = busy_.take();
        if (!busy) busy = std::make_unique<busy_rules>(*this, index());
        busy->settle(line, from, due, [&](rule_id rule) { answer.note(rule); });
        busy_.give(std::move(busy));
    }

    DTRE_OUTLINE void watch(subject<char> text, std::size_t from, rule_answer& answer) const {
        struct {
            const indexed_rules& rules;
            subject<char> text;
            rule_answer& answer;

            [[nodiscard]] bool wants(rule_id rule) const { return answer.wants(rule); }
            void found(rule_id rule, span /*core*/) { answer.note(rule); }
            void release(rule_id rule, std::size_t start) {
                if (rules.occurs(rule, text, start)) answer.note(rule);
            }
        } listener{*this, text, answer};
        for (rule_watch rules(*this, index(), text, from); !rules.is_over() && answer.wants(0);) rules.step(listener);
    }

    template <class Unit>
    [[nodiscard]] DTRE_INLINE bool occurs(rule_id rule, subject<Unit> text, std::size_t from) const {
        const lazy_pattern& core = pattern(rule, rule_form::core);
        if (from == 0) return core.find_first<question::contains>(text, nullptr).end != nowhere;
        search_progress progress;
        const scan_request request{start_for(index().entries[rule].letters, text, from), false, true};
        return core.find(question::contains, text, request, progress, nullptr, nullptr).end != nowhere;
    }
};

} // namespace DTRE_NAMESPACE::detail
