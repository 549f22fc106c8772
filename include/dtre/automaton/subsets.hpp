// Numbers the lists of terms that subset_step.hpp makes, for an automaton that keeps all its states. A state is a
// polynomial, and its expansion is the sum of those of its terms, each of which is computed only once.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/rule_marks.hpp>
#include <dtre/automaton/subset_step.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/support/sort.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The empty polynomial, with no mark.
inline constexpr state_id dead = 0;

struct subset {
    slice members;
    node_id mark;  ///< Null if no match has just ended.
    state_id base; ///< If not `dead`, an older state whose members are the last of these.
};

template <std::size_t Capacity>
class subsets : public subset_step<Capacity> {
public:
    buffer<subset, Capacity> states;

    /// A tagged DFA tells of a match in its transitions, and not in its states.
    constexpr explicit subsets(reporting what) : subset_step<Capacity>(what, what == reporting::known_end) {
        states.push({});
    }

    /// Ends a step with the members of `rest` that it lacks, and returns the state.
    constexpr state_id close(expression_store<boolean, Capacity>& store, state_id rest = dead) {
        auto& all = this->members;
        const node_id mark = rest != dead ? states.at[rest].mark : this->ends ? mark_of_step(store) : zero_node;
        const bool has_base = rest != dead && append(rest);
        const std::uint32_t start = this->first;
        const std::uint32_t count = all.size - start;
        if (count == 0 && mark == zero_node) return dead;
        if (count > 1 && this->policy >= reporting::at_end) store.work += 4 * sort_from(all, start);
        store.work += 40 + 12 * count;
        const std::uint32_t key = (this->hash + mark) / 3;
        for (state_id s = index_.head.at[key & index_.mask]; s != 0; s = index_.next.at[s]) {
            if (states.at[s].mark != mark || states.at[s].members.last - states.at[s].members.first != count) continue;
            std::uint32_t same = 0;
            while (same < count && all.at[states.at[s].members.first + same] == all.at[start + same]) ++same;
            if (same != count) {
                store.work += 2 * same; // Large counts make long lists that are much alike, and so are their hashes.
                continue;
            }
            all.size = start;
            return s;
        }
        states.push({{start, all.size}, mark, has_base ? rest : dead});
        return index_.add(key);
    }

    /// The state with these members, and no mark.
    constexpr state_id state_of(expression_store<boolean, Capacity>& store, const state_id* terms,
                                std::uint32_t count) {
        this->open();
        for (std::uint32_t i = 0; i < count; ++i)
            if (terms[i] != matched) this->add(terms[i]);
        return close(store);
    }

    [[nodiscard]] constexpr std::size_t bytes() const {
        return states.bytes() + this->members.bytes() + index_.bytes();
    }

private:
    hash_index<Capacity> index_;

    constexpr node_id mark_of_step(expression_store<boolean, Capacity>& store) {
        if (this->policy == reporting::first_rule) return first_rule_of(store, this->taken);
        if (this->policy == reporting::all_rules) return product_of_tags(store, this->taken);
        return this->policy == reporting::known_end ? zero_node : one_node;
    }

    // Says whether all the members were new.
    constexpr bool append(state_id rest) {
        const slice added = states.at[rest].members;
        const std::uint32_t before = this->members.size;
        for (std::uint32_t i = added.first; i < added.last; ++i)
            if (!this->has(this->members.at[i])) this->add(this->members.at[i]);
        return this->members.size - before == added.last - added.first;
    }
};

} // namespace DTRE_NAMESPACE::detail
