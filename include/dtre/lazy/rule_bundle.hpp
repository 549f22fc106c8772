// Rules of a `regex_set` that can share their automata. Their union finds a match as any pattern does, and an automaton
// in which each rule ends with a tag says whose it is.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/lazy/dfa.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/pattern.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// Calls `visit` with each rule, counted from 0, that a marked state tells of.
template <std::invocable<std::uint32_t> Visit>
void visit_rules(heap_dfa& dfa, std::size_t state, Visit visit) {
    dfa.store.nfa.visit_slots(dfa.mark(state), [&](std::uint32_t slot) { visit(slot - 1); });
}

/// Passes the rules of each marked state on, and hides the mark, so that a scan goes through every match.
template <std::invocable<std::uint32_t> Note>
struct noting_dfa {
    heap_dfa& dfa;
    Note note;

    [[nodiscard]] std::uint32_t reach() const { return dfa.reach(); }
    node_id next_context(node_id context, class_id c) { return dfa.next_context(context, c); }
    std::size_t entry(node_id context, bool not_empty) { return dfa.entry(context, not_empty); }

    DTRE_INLINE std::size_t next(std::size_t state, std::size_t c) {
        state = dfa.next(state, c);
        if (heap_dfa::is_marked(state)) [[unlikely]]
            visit_rules(dfa, state, note);
        return state;
    }

    static std::uint32_t attention(bool /*to_marks*/, bool /*to_idle*/) { return heap_dfa::attention(false, false); }
    static bool is_ordinary(std::size_t state, std::uint32_t attention) { return (state & attention) == 0; }
    static bool is_dead(std::size_t state) { return heap_dfa::is_dead(state); }
    static bool is_finished(std::size_t state) { return heap_dfa::is_finished(state); }
    static bool is_marked(std::size_t /*state*/) { return false; }
    static bool is_idle(std::size_t /*state*/) { return false; }
    static bool is_looping(std::size_t /*state*/) { return false; }
    static simd::byte_ranges loop(std::size_t /*state*/) { return {}; }
};

/// Rules are known outside by their `numbers`. A bundle of one may hold any pattern; in others none looks far ahead or
/// has \K.
class rule_bundle {
public:
    /// Each text must be valid.
    rule_bundle(const std::vector<std::string_view>& texts, std::vector<std::size_t> numbers, letter_kind letters,
                program_settings settings)
        : numbers_(std::move(numbers)),
          rules_(read_patterns(texts.data(), texts.size(), letters, pattern_use::spans, settings.flags)),
          union_(texts.size() == 1 ? parsed_pattern(rules_.unabridged().pattern) : united(rules_.unabridged().pattern),
                 settings) {}

    /// If not, nothing else may be used.
    [[nodiscard]] bool is_sound() const {
        const parsed_pattern<on_heap>& rules = rules_.abridged();
        return rules.problem.code == errc::none && (numbers_.size() == 1 || !rules.parser.looks_far_ahead);
    }

    [[nodiscard]] const lazy_pattern& as_pattern() const { return union_; }

    /// Calls `found` with each rule that matches the whole text.
    template <class Unit, std::invocable<std::size_t> Found>
    void match(subject<Unit> text, Found found) const {
        if (std::size_t slots[2]; numbers_.size() > 1)
            visit_rules_of(text, {0, text.size}, found);
        else if (union_.match(text, slots).end != nowhere)
            found(numbers_[0]);
    }

    /// Calls `found`, perhaps more than once, with each rule that matches somewhere.
    template <class Unit, std::invocable<std::size_t> Found>
    void contains(subject<Unit> text, Found found) const {
        search_progress progress;
        if (numbers_.size() == 1) {
            if (union_.find(question::contains, text, {0, false, true}, progress, nullptr, nullptr).end != nowhere)
                found(numbers_[0]);
        } else if (!is_ruled_out(union_.program().plan(question::search).filter, text, progress.filter)) {
            with_dfa<Unit>([&](heap_dfa& dfa, const auto& reader) {
                scan_all(dfa, reader, text, progress, [&](std::uint32_t rule) { found(numbers_[rule]); });
            });
        }
    }

    /// The rule of a match of the union. No earlier one matches from its start, so it is the first that fits exactly.
    template <class Unit>
    [[nodiscard]] std::size_t rule_of(subject<Unit> text, span match) const {
        if (numbers_.size() == 1) return numbers_[0];
        std::size_t first = nowhere;
        visit_rules_of(text, match, [&](std::size_t rule) { first = smaller(first, rule); });
        return first;
    }

private:
    std::vector<std::size_t> numbers_;
    kept_pattern rules_;
    lazy_pattern union_;
    mutable pool<heap_dfa> dfas_;

    // A set has no groups, so this DFA takes the shares of the two for those.
    template <class Unit, class Use>
    void with_dfa(Use use) const {
        std::unique_ptr<heap_dfa> dfa = dfas_.take();
        if (!dfa)
            dfa = std::make_unique<heap_dfa>(match_starts::here, rules_.abridged(), purpose::rules_from_here,
                                             2 * lazy_cache::share_of(union_.program().settings.cache_bytes), false);
        union_.program().reader().with<Unit>([&](const auto& reader) { use(dfa->reopen(match_starts::here), reader); });
        dfas_.give(std::move(dfa));
    }

    template <class Unit, std::invocable<std::size_t> Visit>
    void visit_rules_of(subject<Unit> text, span where, Visit visit) const {
        with_dfa<Unit>([&](heap_dfa& dfa, const auto& reader) {
            std::size_t state = dfa.entry(context_at(dfa, reader, text, where.start), false);
            for (std::size_t position = where.start; position < where.end && !heap_dfa::is_dead(state);)
                state = dfa.next(state, reader.read(text, position));
            state = dfa.next(state, class_at(reader, text, where.end));
            if (heap_dfa::is_marked(state)) visit_rules(dfa, state, [&](std::uint32_t rule) { visit(numbers_[rule]); });
        });
    }

    // One pass that follows all starts at once is the last resort.
    template <letter_reader Reader, class Unit, std::invocable<std::uint32_t> Note>
    void scan_all(heap_dfa& dfa, const Reader& reader, subject<Unit> text, search_progress& progress, Note note) const {
        const search_plan& plan = union_.program().plan(question::search);
        noting_dfa<Note> noting{dfa, note};
        if (union_.program().call(question::rules, false).engines.has(engine_id::attempts_everywhere) &&
            attempt_everywhere(noting, reader, text, {}, plan.filter, progress.filter, progress.attempts, plan.patience)
                    .start == nowhere)
            return;
        dfa.reopen(plan.anchored ? match_starts::here : match_starts::anywhere);
        attempt_at(noting, reader, text, {});
    }
};

} // namespace DTRE_NAMESPACE::detail
