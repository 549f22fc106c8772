// The derived-term automaton of a pattern, built as a text walks it, in bounded memory. When the terms outgrow their
// share, all are dropped but those in use, so a step never costs more than expanding the terms that are live in it.
#pragma once

#include <dtre/algebra/compaction.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/transfer.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/engine/search/pike_memory.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

class lazy_nfa {
public:
    derived_terms<boolean, on_heap> terms;

    /// On top of `share` there is room in proportion to the pattern, without which a large one would do nothing but
    /// expand its first state again and again.
    lazy_nfa(const parsed_pattern<on_heap>& pattern, purpose what, std::size_t share)
        : lazy_nfa(fresh_automaton<on_heap>(pattern, what), share) {}

    [[nodiscard]] std::uint32_t reach() const { return entry_.reach; }
    [[nodiscard]] std::size_t limit() const { return limit_; }
    [[nodiscard]] bool is_full() const { return bytes() > limit_; }

    state_id entry(node_id context, bool not_empty) {
        return terms.start_of(not_empty ? entry_.not_empty : entry_.any, context);
    }

    /// For an automaton with a list of entries.
    state_id entry_number(std::uint32_t index, node_id context) {
        return terms.start_of(entry_.term(terms.algebra.store.nodes, index), context);
    }

    DTRE_INLINE node_id next_context(node_id context, class_id c) {
        const bool is_known = context == no_context && c < first_contexts_.size && first_contexts_.at[c] != 0;
        return is_known ? first_contexts_.at[c] - 1 : add_context(context, c);
    }

    slice edges(std::size_t state, std::uint32_t block) {
        const slice known = terms.rows.at[state * terms.algebra.classes.blocks + block];
        return known.last != 0 ? known : add_edges(static_cast<state_id>(state), block);
    }

    [[nodiscard]] const term_edge<bool>& edge(std::uint32_t index) const { return terms.edges.at[index]; }
    [[nodiscard]] bool is_settling(std::size_t state) const { return terms.is_settling(state); }
    static bool has_slots(node_id tags) { return decltype(terms)::has_slots(tags); }

    template <std::invocable<std::uint32_t> Visit>
    void visit_slots(node_id tags, Visit visit) const {
        for_each_slot(terms.algebra.store.nodes, tags, visit);
    }

    /// Where the slots of some tags are in `slot_list()`.
    std::uint32_t list_of(node_id tags) { return has_slots(tags) ? lists_.add(terms.algebra.store, tags) : 0; }
    [[nodiscard]] const std::uint32_t* slot_list() const { return lists_.slots.at; }

    /// Forgets all but the states `live` and `context`, and renumbers those.
    void shrink(buffer<state_id, on_heap>& live, node_id& context) {
        buffer<node_id, on_heap> roots = expressions_of(live);
        roots.push(context);
        terms.forget_states();
        first_contexts_.size = 0;
        lists_ = {};
        compact(terms.algebra.store, lasting_, roots);
        context = roots.at[roots.size - 1];
        renumber(live, roots);
    }

    /// Turns states and a context of another automaton for the same purpose into those of this one.
    void adopt(const lazy_nfa& other, buffer<state_id, on_heap>& states, node_id& context) {
        buffer<node_id, on_heap> roots = other.expressions_of(states);
        roots.push(context);
        transfer(other.terms.algebra.store, roots, terms.algebra.store, lasting_);
        context = roots.at[roots.size - 1];
        renumber(states, roots);
    }

    /// Keeps only what the Pike VM needs: its threads, which are rows of `width` words, its memo and its contexts.
    void make_room(buffer<std::size_t, on_heap>& threads, std::uint32_t width, pike_memo<on_heap>* memo,
                   node_id& context, known_context* behind = nullptr) {
        const std::uint32_t known = memo != nullptr ? memo->known.size : 0;
        buffer<state_id, on_heap> live;
        for (std::uint32_t i = 0; i < known; ++i) live.push(memo->known.at[i] / 2);
        for (std::uint32_t row = 0; row < threads.size; row += width)
            live.push(static_cast<state_id>(threads.at[row + field::state]));
        if (behind != nullptr) live.push(terms.state_of(one_node, behind->context));
        shrink(live, context);
        if (behind != nullptr) behind->context = terms.states.at[live.at[live.size - 1]].context;
        for (std::uint32_t i = 0; i < known; ++i) memo->known.at[i] = 2 * live.at[i] + memo->known.at[i] % 2;
        for (std::uint32_t row = 0; row < threads.size; row += width)
            threads.at[row + field::state] = live.at[known + row / width];
    }

private:
    static constexpr std::size_t room_per_node = 160;
    static constexpr std::uint64_t most_work_per_term = 150'000'000;
    static constexpr std::size_t most_overdraft = std::size_t{128} << 20;

    entry_terms entry_;
    node_id lasting_;
    std::size_t limit_;
    buffer<node_id, on_heap>
        first_contexts_; // One more than the context after each class. Most patterns need no other.
    slot_lists<on_heap> lists_;

    lazy_nfa(fresh_automaton<on_heap> fresh, std::size_t share)
        : terms(std::move(fresh.terms)), entry_(fresh.entry), lasting_(terms.algebra.store.nodes.size),
          limit_(share + room_per_node * lasting_) {}

    [[nodiscard]] std::size_t bytes() const {
        constexpr std::size_t per_node = sizeof(node) + 20; // With its places in the hash index and in other lists.
        return terms.bytes() + lists_.slots.bytes() + per_node * (terms.algebra.store.nodes.size - lasting_);
    }

    [[nodiscard]] buffer<node_id, on_heap> expressions_of(const buffer<state_id, on_heap>& states) const {
        buffer<node_id, on_heap> roots;
        for (std::uint32_t i = 0; i < states.size; ++i) {
            roots.push(terms.states.at[states.at[i]].term);
            roots.push(terms.states.at[states.at[i]].context);
        }
        return roots;
    }

    void renumber(buffer<state_id, on_heap>& states, const buffer<node_id, on_heap>& roots) {
        for (std::uint32_t i = 0; i < states.size; ++i)
            states.at[i] = terms.state_of(roots.at[2 * i], roots.at[2 * i + 1]);
    }

    // Edges can be quadratic in number, as in `a?a?a?...`, so those of earlier calls may have to go even within a step.
    DTRE_OUTLINE slice add_edges(state_id state, std::uint32_t block) {
        if (terms.edges.bytes() > limit_ && terms.edges.size > terms.rows.size) terms.forget_edges();
        terms.algebra.allowed.grant(terms.algebra.store.work, most_work_per_term);
        const slice computed = terms.edges_of(state, block);
        check_growth();
        return computed;
    }

    DTRE_OUTLINE node_id add_context(node_id context, class_id c) {
        terms.algebra.allowed.grant(terms.algebra.store.work, most_work_per_term);
        std::uint32_t i = terms.moves_of(context, c / classes_per_block).first;
        check_growth();
        while ((terms.moves.at[i].labels >> c % classes_per_block & 1) == 0) ++i;
        first_contexts_.extend(terms.algebra.classes.count);
        if (context == no_context) first_contexts_.at[c] = terms.moves.at[i].context + 1;
        return terms.moves.at[i].context;
    }

    // The terms of one step cannot be dropped. Dozens of lookaheads that are pending in every combination, or of
    // conjunctions with groups inside, can make exponentially many, and then an error is better than no end.
    void check_growth() const {
        if (terms.algebra.exhausted() || bytes() > 2 * limit_ + most_overdraft)
            raise(
                error(errc::too_many_states, "too many lookaheads, conjunctions or nested groups are pending at once"));
    }
};

} // namespace DTRE_NAMESPACE::detail
