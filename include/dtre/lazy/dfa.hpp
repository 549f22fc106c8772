// A deterministic table that fills itself in, one cell at a time. When it is full it is emptied and the scan goes on.
// At worst every letter then costs one step of the subset construction, which is still linear in the text.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/automaton/subsets.hpp>
#include <dtre/lazy/terms.hpp>
#include <dtre/plan/loops.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Engines see a state as the start of its row of cells, with what they need to know of it in the top bits. A state
/// is good only until the next call of next().
class lazy_dfa {
public:
    /// If there is an `alarm`, the table sets it when it is full for the second time, and cuts that one scan short, so
    /// that its owner can look for a better engine.
    lazy_dfa(const parsed_pattern<on_heap>& pattern, purpose what, std::size_t share, bool* alarm = nullptr)
        : lazy_dfa(fresh_automaton<on_heap>(pattern, what), what, pattern.letters(), share) {
        alarm_ = alarm;
    }

    [[nodiscard]] std::uint32_t reach() const { return keeper_.reach(); }

    DTRE_INLINE node_id next_context(node_id context, class_id c) {
        const node_id known = context == no_context ? first_contexts_.at[c] : unknown;
        return known != unknown ? known - 1 : add_context(context, c);
    }

    DTRE_INLINE std::size_t entry(node_id context, bool not_empty) {
        const std::uint32_t place = 2 * context + (not_empty ? 1 : 0);
        return place < entries_.size && entries_.at[place] != unknown ? entries_.at[place]
                                                                      : add_entry(context, not_empty);
    }

    DTRE_INLINE std::size_t next(std::size_t state, std::size_t c) {
        const std::uint32_t target = (cells_.at + c)[state & row_mask];
        if (target == unknown) [[unlikely]]
            return add_cell(number_of(state), static_cast<class_id>(c));
        return target;
    }

    static std::uint32_t attention(bool to_marks, bool to_idle) {
        return finished | looping | (to_marks ? marked : 0) | (to_idle ? idle : 0);
    }
    static bool is_ordinary(std::size_t state, std::uint32_t attention) { return (state & attention) == 0; }
    static bool is_dead(std::size_t state) { return state == finished; }
    static bool is_marked(std::size_t state) { return (state & marked) != 0; }
    static bool is_finished(std::size_t state) { return (state & finished) != 0; }
    static bool is_idle(std::size_t state) { return (state & idle) != 0; }
    static bool is_looping(std::size_t state) { return (state & looping) != 0; }
    [[nodiscard]] const simd::byte_ranges& loop(std::size_t state) const {
        return loops_.at[cells_.at[(state & row_mask) + stride_ - 1] - 1];
    }

    /// Calls `visit` with each rule, counted from 0, that a marked state tells of.
    template <std::invocable<std::uint32_t> Visit>
    void visit_rules(std::size_t state, Visit visit) const {
        for_each_slot(sets_.terms.algebra.store.nodes, sets_.states.at[number_of(state)].mark,
                      [&](std::uint32_t slot) { visit(slot - 1); });
    }

private:
    static constexpr std::uint32_t unknown = 0;
    static constexpr std::uint32_t finished = 1U << 31;
    static constexpr std::uint32_t marked = 1U << 30;
    static constexpr std::uint32_t idle = 1U << 29;
    static constexpr std::uint32_t looping = 1U << 28; // Only in a state's cells that lead back to it.
    static constexpr std::uint32_t row_mask = looping - 1;
    static constexpr std::uint32_t no_skipping = ~0U;

    subsets<on_heap> sets_;
    term_keeper keeper_;
    buffer<std::uint32_t, on_heap>
        cells_; // The last cell of a row is its place in `loops_` plus one, or `no_skipping`.
    buffer<std::uint32_t, on_heap> entries_;
    buffer<node_id, on_heap>
        first_contexts_; // One more than the context after each class. Most patterns need no other.
    buffer<simd::byte_ranges, on_heap> loops_;
    std::uint32_t stride_;
    node_id idle_term_;
    letter_kind letters_;
    bool skips_;
    bool has_been_full_ = false;
    bool* alarm_ = nullptr;

    lazy_dfa(fresh_automaton<on_heap> fresh, purpose what, letter_kind letters, std::size_t share)
        : sets_(std::move(fresh.terms), reporting_for(what)), keeper_(sets_.terms, fresh.entry, share / 2),
          stride_(sets_.terms.algebra.classes.count + 1),
          idle_term_(what == purpose::search ? fresh.entry.any : zero_node), letters_(letters),
          skips_(skips_loops(what, letters, false) && stride_ <= classes_per_block) {
        cells_.extend(stride_);
        first_contexts_.extend(stride_);
    }

    [[nodiscard]] state_id number_of(std::size_t state) const {
        return static_cast<state_id>(state & row_mask) / stride_;
    }

    std::uint32_t describe(state_id s) {
        cells_.extend(sets_.states.size * stride_);
        const subset state = sets_.states.at[s];
        const std::uint32_t count = state.members.last - state.members.first;
        const bool is_idle = count == 1 && state.mark == zero_node &&
                             sets_.terms.states.at[sets_.members.at[state.members.first]].term == idle_term_;
        return s * stride_ | (count == 0 ? finished : 0) | (state.mark != zero_node ? marked : 0) |
               (is_idle ? idle : 0);
    }

    DTRE_OUTLINE node_id add_context(node_id context, class_id c) {
        const node_id next = keeper_.next_context(sets_.terms, context, c);
        if (context == no_context) first_contexts_.at[c] = next + 1;
        return next;
    }

    DTRE_OUTLINE std::uint32_t add_entry(node_id context, bool not_empty) {
        const state_id term = keeper_.entry(sets_.terms, context, not_empty);
        entries_.extend(2 * context + 2);
        return entries_.at[2 * context + (not_empty ? 1 : 0)] = describe(sets_.state_of(&term, 1));
    }

    DTRE_OUTLINE std::uint32_t add_cell(state_id s, class_id c) {
        if (is_full()) {
            if (std::exchange(has_been_full_, true) && alarm_ != nullptr) {
                *std::exchange(alarm_, nullptr) = true;
                return finished;
            }
            s = start_afresh(s);
        }
        const state_id target = successor(s, c);
        const std::uint32_t cell = describe(target);
        cells_.at[s * stride_ + c] = cell;
        if (target == s && skips_ && (cell & (idle | finished)) == 0 && cells_.at[(s + 1) * stride_ - 1] == unknown)
            study_loop(s);
        return cells_.at[s * stride_ + c];
    }

    state_id successor(state_id s, class_id c) {
        sets_.open(c == no_letter);
        const slice members = sets_.states.at[s].members;
        for (std::uint32_t i = members.first; i < members.last; ++i)
            if (!sets_.follow(keeper_.edges(sets_.terms, sets_.members.at[i], c / classes_per_block),
                              label_set{1} << c % classes_per_block))
                break;
        return sets_.close();
    }

    // A state that has looped once gets its whole row, to see whether it loops on enough to skip.
    void study_loop(state_id s) {
        label_set self = 0;
        for (class_id c = 1; c + 1 < stride_; ++c) {
            const state_id target = successor(s, c);
            const std::uint32_t cell = describe(target);
            cells_.at[s * stride_ + c] = cell;
            if (target == s) self |= label_set{1} << c;
        }
        cells_.at[(s + 1) * stride_ - 1] = no_skipping;
        const label_bytes bytes = bytes_with(sets_.terms.algebra.classes, self, letters_);
        if (!is_worth_skipping(bytes)) return;
        loops_.push(bytes.ranges);
        cells_.at[(s + 1) * stride_ - 1] = loops_.size;
        for (; self != 0; self &= self - 1) cells_.at[s * stride_ + DTRE_LOWEST_BIT(self)] |= looping;
    }

    [[nodiscard]] bool is_full() const {
        return cells_.bytes() + sets_.bytes() + loops_.bytes() > keeper_.limit() || cells_.size > row_mask / 2 ||
               keeper_.bytes(sets_.terms) > keeper_.limit();
    }

    // Keeps only state `s`, and returns its new number.
    state_id start_afresh(state_id s) {
        const subset state = sets_.states.at[s];
        buffer<state_id, on_heap> live;
        for (std::uint32_t i = state.members.first; i < state.members.last; ++i) live.push(sets_.members.at[i]);
        if (node_id none = no_context; keeper_.bytes(sets_.terms) > keeper_.limit())
            keeper_.shrink(sets_.terms, live, none);
        sets_.forget_states();
        cells_.size = entries_.size = loops_.size = first_contexts_.size = 0;
        first_contexts_.extend(stride_);
        return sets_.state_of(live.at, live.size, state.mark);
    }
};

} // namespace DTRE_NAMESPACE::detail
