// Determinises a Boolean derived-term automaton. A state is a polynomial, kept as the list of its terms' states, and
// the expansion of a polynomial is the sum of their expansions, each of which is computed only once.
//
// Whether a match ends at some place can depend on the next letter (`a\b`), so a state tells of it one letter late: its
// mark says that a match ended just before the letter that led to it. After the text comes one step on `no_letter`.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/slot_lists.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/sort.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Which of the matches under way a deterministic automaton reports.
enum class reporting : std::uint8_t {
    at_end,     ///< Those that end with the text.
    preferred,  ///< Perl's choice: a match cuts off the terms that come after it, so the last mark is the answer.
    all,        ///< Every one.
    first_rule, ///< Every one, and the mark is the earliest of the tags that they end with.
    all_rules,  ///< Every one, and the mark is the product of those tags.
};

/// Under `first_rule`, a match that still waits for a lookahead is in the mark too, unless an earlier rule is sure. The
/// tag of its rule comes after one for its *guard*: the settling term that has to match, with this added.
inline constexpr std::uint32_t guard_slots = 1U << 30;

/// Calls `visit` with each rule of a mark, counted from 0, and its guard, which is `matched` if it waits for nothing.
template <std::size_t Capacity, std::invocable<std::uint32_t, state_id> Visit>
constexpr void for_each_ending(const buffer<node, Capacity>& nodes, node_id mark, Visit visit) {
    state_id guard = matched;
    for_each_slot(nodes, mark, [&](std::uint32_t slot) {
        if (slot >= guard_slots)
            guard = slot - guard_slots;
        else
            visit(slot - 1, std::exchange(guard, matched));
    });
}

/// The empty polynomial, with no mark.
inline constexpr state_id dead = 0;

struct subset {
    slice members;
    node_id mark;  ///< Null if no match has just ended.
    state_id base; ///< If not `dead`, an older state whose members are the last of these.
};

template <std::size_t Capacity>
class subsets {
public:
    derived_terms<boolean, Capacity> terms;
    buffer<subset, Capacity> states;
    buffer<state_id, Capacity> members;
    reporting policy;

    constexpr subsets(derived_terms<boolean, Capacity> automaton, reporting what)
        : terms(std::move(automaton)), policy(what) {
        terms.algebra.records_tags = policy >= reporting::first_rule;
        states.push({});
    }

    // A state is made by one call to open(), any number to follow(), and one to close().

    /// `ends_text` says whether the letter to be followed is `no_letter`.
    constexpr void open(bool ends_text = false) {
        heeds_matches_ = ends_text || policy != reporting::at_end;
        first_ = members.size;
        mark_ = zero_node;
        hash_ = 0;
        if (++stamp_ != 0) return;
        for (state_id s = 0; s < seen_.size; ++s) seen_.at[s] = 0;
        stamp_ = 1;
    }

    /// Adds the targets of those of `edges` that have `label`. False once the later terms are cut off.
    constexpr bool follow(slice edges, label_set label) {
        if (seen_.size < terms.states.size) seen_.extend(terms.states.size);
        for (std::uint32_t i = edges.first; i < edges.last; ++i) {
            if ((terms.edges.at[i].labels & label) == 0) continue;
            const state_id target = terms.edges.at[i].target;
            if (target == matched) {
                if (heeds_matches_) note_match(terms.edges.at[i].tags);
                if (policy == reporting::preferred) return false;
            } else if (policy == reporting::first_rule && terms.edges.at[i].tags != one_node) {
                note_waiting(terms.edges.at[i].tags, target);
            } else if (seen_.at[target] != stamp_ && (heeds_matches_ || !terms.states.at[target].settling)) {
                seen_.at[target] = stamp_;
                hash_ += target * (target + 0x9E3779B1U);
                members.push(target);
            }
        }
        return true;
    }

    /// Ends the list with the members of `rest` that it lacks, and returns the state.
    constexpr state_id close(state_id rest = dead) {
        if (tags_.size != 0) policy == reporting::all_rules ? multiply_tags() : multiply_waiting();
        const bool has_base = rest != dead && append(rest);
        const std::uint32_t count = members.size - first_;
        if (count == 0 && mark_ == zero_node) return dead;
        if (count > 1 && policy != reporting::preferred) terms.algebra.store.work += 4 * sort_from(members, first_);
        terms.algebra.store.work += 40 + 12 * count;
        const std::uint32_t hash = (hash_ + mark_) / 3;
        for (state_id s = index_.head.at[hash & index_.mask]; s != 0; s = index_.next.at[s]) {
            if (states.at[s].mark != mark_ || states.at[s].members.last - states.at[s].members.first != count) continue;
            std::uint32_t same = 0;
            while (same < count && members.at[states.at[s].members.first + same] == members.at[first_ + same]) ++same;
            if (same != count) continue;
            members.size = first_;
            return s;
        }
        states.push({{first_, members.size}, mark_, has_base ? rest : dead});
        return index_.add(hash);
    }

    /// The state with these members and this mark.
    constexpr state_id state_of(const state_id* first, std::uint32_t count, node_id mark = zero_node) {
        open();
        for (std::uint32_t i = 0; i < count; ++i) {
            if (first[i] == matched) continue;
            hash_ += first[i] * (first[i] + 0x9E3779B1U);
            members.push(first[i]);
        }
        mark_ = mark;
        return close();
    }

    constexpr void forget_states() {
        states.size = 1;
        members.size = 0;
        index_.truncate(1);
    }

    [[nodiscard]] constexpr std::size_t bytes() const { return states.bytes() + members.bytes() + index_.bytes(); }

private:
    hash_index<Capacity> index_;
    buffer<std::uint32_t, Capacity> seen_; // Holds `stamp_` for the members of the open state.
    buffer<node_id, Capacity> tags_;       // Of its matches for `all_rules`, and of those that wait for `first_rule`.
    std::uint32_t stamp_ = 0;
    std::uint32_t first_ = 0;
    std::uint32_t hash_ = 0; // A sum, so that sorting the members does not change it.
    node_id mark_ = zero_node;
    bool heeds_matches_ = true;

    constexpr void note_match(node_id tags) {
        if (policy < reporting::first_rule)
            mark_ = one_node;
        else if (policy == reporting::all_rules)
            tags_.push(tags);
        else if (mark_ == zero_node || tags < mark_)
            mark_ = tags;
    }

    constexpr void note_waiting(node_id rule, state_id guard) {
        tags_.push(terms.algebra.store.product(terms.algebra.store.tag(guard_slots + guard), rule));
    }

    constexpr void multiply_waiting() {
        auto& store = terms.algebra.store;
        const node_id sure = mark_;
        store.work += 4 * sort_from(tags_, 0);
        for (node_id last = zero_node; tags_.size != 0; --tags_.size)
            if (const node_id waiting = tags_.at[tags_.size - 1];
                std::exchange(last, waiting) != waiting && (sure == zero_node || store.nodes.at[waiting].right <= sure))
                mark_ = mark_ == zero_node ? waiting : store.product(waiting, mark_);
    }

    constexpr void multiply_tags() {
        terms.algebra.store.work += 4 * sort_from(tags_, 0);
        mark_ = one_node;
        for (; tags_.size != 0; --tags_.size)
            if (const node_id tag = tags_.at[tags_.size - 1]; tags_.size == 1 || tag != tags_.at[tags_.size - 2])
                mark_ = terms.algebra.store.product(tag, mark_);
    }

    // Says whether all the members were new.
    constexpr bool append(state_id rest) {
        const slice added = states.at[rest].members;
        const std::uint32_t before = members.size;
        for (std::uint32_t i = added.first; i < added.last; ++i) {
            const state_id member = members.at[i];
            if (seen_.at[member] == stamp_) continue;
            hash_ += member * (member + 0x9E3779B1U);
            members.push(member);
        }
        mark_ = states.at[rest].mark;
        return members.size - before == added.last - added.first;
    }
};

} // namespace DTRE_NAMESPACE::detail
