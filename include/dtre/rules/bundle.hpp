// A *bundle* is some rules that share a lazy DFA, in which each ends with a tag of its own. One that does not suit a
// DFA is relaxed (rewrite/assembly.hpp), and then the bundle can only rule it out.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/dfa.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/rewrite/assembly.hpp>
#include <dtre/rewrite/cores.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/rules/marks.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

class bundle {
public:
    const std::vector<rule_id> rules;

    /// The rules have the same kind of letters. It tells either of `whole` texts, or of matches anywhere.
    DTRE_OUTLINE bundle(const rule_source& source, std::vector<rule_id> members, letter_kind letters, bool whole,
                        std::size_t bytes)
        : rules(std::move(members)), is_relaxed_(rules.size()), pattern_(assemble(source, letters, whole)),
          reader_(pattern_.reader()), bytes_(bytes), whole_(whole), found_(rules.size()) {
        const parsed_pattern<on_heap>& all = pattern_.abridged();
        for (std::uint32_t i = 0; i < all.roots.size && !whole; ++i)
            if (!is_anchored(all.parser.atoms.store.nodes, all.roots.at[i], op::not_behind))
                starts_ = match_starts::anywhere;
        start_afresh();
    }

    /// Calls `found` with each rule that matches, and `undecided` with each of which it has not found out.
    template <class Unit, std::invocable<rule_id> Found, std::invocable<rule_id> Undecided>
    DTRE_INLINE void run(subject<Unit> text, std::size_t from, Found found, Undecided undecided) {
        const bool is_complete = scan(text, start_for(pattern_.abridged().letters(), text, from));
        found_.for_each([&](std::uint32_t member) {
            if (is_relaxed_[member])
                undecided(rules[member]);
            else
                found(rules[member]);
        });
        for (std::size_t member = 0; !is_complete && member < rules.size(); ++member)
            if (!found_.has(member)) undecided(rules[member]);
    }

    [[nodiscard]] bool is_full() const { return dfa_->has_given_up() || found_.bytes() > dfa_->store.nfa.limit(); }
    [[nodiscard]] bool has_paid() const {
        return read_ * rules.size() >= tuning::bundle_payback * std::uint64_t{dfa_->store.nfa.limit()};
    }

    /// For each rule, how many different sets of its own terms the latest states have.
    [[nodiscard]] DTRE_OUTLINE std::vector<std::uint32_t> varieties() const {
        std::vector<std::uint64_t> seen; // Each is a rule, and a hash of its terms in one state.
        std::vector<std::uint32_t> hashes(rules.size() + 1);
        std::vector<std::size_t> members;
        dfa_->store.visit_states(1024, [&](const std::uint32_t* terms, std::uint32_t count) {
            members.clear();
            for (std::uint32_t i = 0; i < count; ++i)
                hashes[members.emplace_back(member_of(terms[i]))] += hash_of_term(terms[i]);
            for (const std::size_t member : members)
                if (hashes[member] != 0) seen.push_back(std::uint64_t{member} << 32 | std::exchange(hashes[member], 0));
        });
        std::sort(seen.begin(), seen.end());
        std::vector<std::uint32_t> counts(rules.size() + 1);
        for (std::size_t i = 0; i < seen.size(); ++i)
            counts[static_cast<std::size_t>(seen[i] >> 32)] += i == 0 || seen[i] != seen[i - 1] ? 1U : 0U;
        counts.pop_back();
        return counts;
    }

    // A store that has been emptied once gives up when it is full, so its marks never change their meaning.
    DTRE_OUTLINE void start_afresh() {
        dfa_.emplace(starts_, pattern_.abridged(), purpose::rules_from_here, bytes_, true);
        dfa_->store.clear();
        found_.forget_marks();
        read_ = 0;
    }

private:
    std::vector<bool> is_relaxed_;
    kept_pattern pattern_;
    heap_reader reader_;
    std::size_t bytes_;
    bool whole_;
    match_starts starts_ = match_starts::here;
    std::optional<heap_dfa> dfa_;
    mark_collector found_;
    std::uint64_t read_ = 0;

    // A DFA would lose the tag of a match that waits for a far lookahead.
    parsed_pattern<on_heap> assemble(const rule_source& source, letter_kind letters, bool whole) {
        pattern_assembly all(letters);
        for (std::size_t i = 0; i < rules.size(); ++i) {
            parsed_pattern<on_heap> one = source.read(rules[i], pattern_use::language);
            if (!whole) narrow_to_core(one);
            if (one.is_raw)
                if (parsed_pattern<on_heap> guarded = rewritten(with_classes(one));
                    guarded.problem.code == errc::none && !guarded.parser.looks_far_ahead)
                    one = std::move(guarded);
            is_relaxed_[i] = !all.add(one, {one.roots.at, 1}, copying::relaxed);
        }
        return with_classes(std::move(all).take());
    }

    // Counted from 0. Past the last if the term does not end with a tag.
    [[nodiscard]] std::size_t member_of(std::uint32_t term) const {
        if (term >= restart_term) return rules.size();
        const auto& nodes = dfa_->store.nfa.terms.algebra.store.nodes;
        node_id last = dfa_->store.nfa.terms.states.at[term].term;
        while (nodes.at[last].kind == op::product) last = nodes.at[last].right;
        return nodes.at[last].kind == op::tag ? nodes.at[last].right - 1 : rules.size();
    }

    // False if it stopped early.
    template <class Unit>
    DTRE_OUTLINE bool scan(subject<Unit> text, std::size_t from) {
        found_.begin_text();
        return reader_.with<Unit>([&](const auto& reader) DTRE_INLINE_LAMBDA {
            return (whole_ ? scan_with<false>(reader, text, from) : scan_with<true>(reader, text, from)) &&
                   !dfa_->has_given_up();
        });
    }

    template <bool Anywhere, letter_reader Reader, class Unit>
    DTRE_INLINE bool scan_with(const Reader& reader, subject<Unit> text, std::size_t from) {
        heap_dfa& dfa = *dfa_;
        std::size_t position = from;
        std::size_t state = dfa.entry(context_at(dfa, reader, text, position), false);
        mark_collector::first_rules met{};
        while (position < text.size && !heap_dfa::is_dead(state)) {
            if (Anywhere && !is_worth_reading(text.size - position, text.size - from)) return false;
            const std::size_t stop = position + smaller(text.size - position, tuning::longest_line);
            for (read_ += stop - position; position < stop && !heap_dfa::is_dead(state);) {
                state = dfa.next(state, reader.read(text, position));
                if (Anywhere && heap_dfa::is_marked(state)) found_.note(dfa.store.nfa, dfa.mark(state), met);
            }
            found_.take(met);
        }
        if (state = dfa.next(state, edge_of_text); heap_dfa::is_marked(state))
            found_.note(dfa.store.nfa, dfa.mark(state), met);
        found_.take(met);
        return true;
    }

    // The rules that have not matched yet would each have to read `all` of the text by themselves.
    [[nodiscard]] bool is_worth_reading(std::uint64_t rest, std::uint64_t all) const {
        const std::uint64_t alone = (rules.size() - found_.count()) * (all + tuning::units_per_call);
        return !is_full() &&
               (starts_ == match_starts::here || alone > tuning::rules_per_bundle * rest + tuning::units_per_call);
    }
};

} // namespace DTRE_NAMESPACE::detail
