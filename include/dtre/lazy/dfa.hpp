// The store of a lazy DFA on the heap. One thread has it at a time, and it builds its own NFA as it goes.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/rule_marks.hpp>
#include <dtre/automaton/subset_step.hpp>
#include <dtre/engine/lazy_dfa/table.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/plan/loops.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/sort.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

class heap_store {
public:
    static constexpr bool is_shared = false;

    lazy_nfa nfa;
    subset_step<on_heap> step;

    /// With a rival, a faster engine than the Pike VM may take over.
    DTRE_OUTLINE heap_store(const parsed_pattern<on_heap>& pattern, purpose what, std::size_t share, bool has_rival,
                            bool is_tagged)
        : nfa(pattern, what, share / 2), step(reporting_for(what), is_tagged), has_rival_(has_rival),
          letters_(pattern.letters()), dead_row_((is_tagged ? tagged_cell::count : 1) * classes()),
          skips_loops_(skips_loops(what, letters_, false) && classes() < classes_per_block) {
        nfa.terms.algebra.records_tags = is_tagged || step.policy == reporting::all_rules;
        words_.extend(dead_row_);
    }

    [[nodiscard]] std::uint32_t classes() const { return nfa.terms.algebra.classes.count; }
    [[nodiscard]] DTRE_INLINE std::uint32_t* words() const { return words_.at; }
    [[nodiscard]] tagged_link<std::uint32_t>* links() const { return links_.at; }

    DTRE_INLINE std::uint32_t& entry(std::uint32_t place) {
        entries_.extend(place + 1);
        return entries_.at[place];
    }

    std::uint32_t add_words(std::uint32_t count) {
        words_.extend(words_.size + count);
        return words_.size - count;
    }

    std::uint32_t add_links(std::uint32_t count) {
        links_.extend(larger(links_.size, idle_links + 1) + count);
        return links_.size - count;
    }

    template <std::predicate<std::uint32_t> Wanted>
    DTRE_INLINE std::uint32_t find_state(std::uint32_t hash, Wanted wanted) const {
        for (std::uint32_t s = index_.head.at[hash & index_.mask]; s != 0; s = index_.next.at[s])
            if (wanted(rows_.at[s - 1])) return rows_.at[s - 1];
        return 0;
    }

    void add_state(std::uint32_t hash, std::uint32_t row) {
        rows_.push(row);
        index_.add(hash);
    }

    [[nodiscard]] bool tells_rules() const { return step.ends && step.policy == reporting::all_rules; }

    /// Returns the mark of the new state.
    node_id finish_step() {
        if (step.policy >= reporting::at_end) sort_from(step.members, 0);
        return tells_rules() ? product_of_tags(nfa.terms.algebra.store, step.taken) : zero_node;
    }

    /// Calls `visit` with the terms of each of the latest states, and how many those are.
    template <std::invocable<const std::uint32_t*, std::uint32_t> Visit>
    void visit_states(std::uint32_t most, Visit visit) const {
        for (std::uint32_t i = rows_.size - smaller(most, rows_.size); i < rows_.size; ++i) {
            const std::uint32_t* const count = words_.at + rows_.at[i] - state_word::count;
            visit(count - *count, *count);
        }
    }

    // When it is full.

    [[nodiscard]] bool is_full() const {
        constexpr std::size_t most_bytes = std::size_t{1} << 29; // So that a row leaves room for the top bits.
        return words_.bytes() + links_.bytes() + rows_.bytes() + index_.bytes() + loops_.bytes() >
               smaller(nfa.limit(), most_bytes);
    }
    [[nodiscard]] bool is_nfa_full() const { return nfa.is_full(); }

    [[nodiscard]] std::size_t missed() const { return missed_; }
    void add_missed(std::size_t units) { missed_ += units; }

    /// The first time that it is full, it is just emptied.
    [[nodiscard]] std::size_t patience() const { return missed_ != nowhere && has_rival_ ? nfa.limit() : 0; }

    bool clear() {
        words_.size = dead_row_;
        links_.size = rows_.size = entries_.size = loops_.size = 0;
        index_.truncate(1);
        missed_ = 0;
        return true;
    }

    /// Keeps only the terms of the step.
    DTRE_OUTLINE void shrink_nfa() {
        if (!nfa.is_full()) return;
        buffer<state_id, on_heap> live = std::move(step.members);
        const std::uint32_t last = live.at[live.size - 1];
        node_id context = last >= restart_term ? (last - restart_term) / 2 : no_context;
        live.size -= last >= restart_term ? 1U : 0U;
        nfa.shrink(live, context);
        step.open();
        for (std::uint32_t i = 0; i < live.size; ++i) step.add(live.at[i]);
        if (last >= restart_term) step.add(restart_term + 2 * context + last % 2);
    }

    // Its word of a state is 0 until the state has looped, and then 1, or if the loop is skipped, its place plus 2.

    [[nodiscard]] bool may_study_loop(std::uint32_t row) const { return skips_loops_ && loop_word(row) == 0; }
    [[nodiscard]] const simd::byte_ranges& loop(std::size_t row) const { return loops_.at[loop_word(row) - 2]; }

    /// Says whether a loop on these classes is worth skipping.
    bool add_loop(std::uint32_t row, label_set labels) {
        const label_bytes bytes = bytes_with(nfa.terms.algebra.classes, labels, letters_);
        if (is_worth_skipping(bytes)) loops_.push(bytes.ranges);
        return (loop_word(row) = is_worth_skipping(bytes) ? loops_.size + 1 : 1) != 1;
    }

private:
    buffer<std::uint32_t, on_heap> words_;
    buffer<std::uint32_t, on_heap> entries_;
    buffer<tagged_link<std::uint32_t>, on_heap> links_;
    buffer<simd::byte_ranges, on_heap> loops_;
    buffer<std::uint32_t, on_heap> rows_; // Of the states, by their numbers in the index.
    hash_index<on_heap> index_;
    bool has_rival_;
    std::size_t missed_ = nowhere;
    letter_kind letters_;
    std::uint32_t dead_row_;
    bool skips_loops_;

    [[nodiscard]] std::uint32_t& loop_word(std::size_t row) const { return words_.at[row - state_word::of_store]; }
};

using heap_dfa = lazy_dfa<heap_store, false>;
using heap_tagged_dfa = lazy_dfa<heap_store, true>;

} // namespace DTRE_NAMESPACE::detail
