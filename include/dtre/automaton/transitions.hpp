// The transitions of a weighted automaton as users see them: one for each target and weight, with all its letters.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/automaton/series_terms.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/label.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace DTRE_NAMESPACE {

template <semiring K>
struct transition {
    label letters;
    typename K::value_type weight;
    std::size_t target;
};

template <semiring K>
struct initial_state {
    std::size_t state;
    typename K::value_type weight;
};

namespace detail {

/// The state that users know as `number`.
template <semiring K>
state_id state_numbered(const series_terms<K, on_heap>& graph, std::size_t number) {
    if (number >= graph.state_count()) raise(error(errc::no_such_state, std::to_string(number)));
    return static_cast<state_id>(number + 1);
}

template <semiring K>
std::vector<initial_state<K>> initial_states_of(const series_terms<K, on_heap>& graph) {
    std::vector<initial_state<K>> states;
    graph.for_each_initial([&](state_id s, const auto& k) { states.push_back({s - 1, k}); });
    return states;
}

/// In the order of their least letters. `s` must have been explored.
template <semiring K>
std::vector<transition<K>> transitions_of(const series_terms<K, on_heap>& graph, state_id s, letter_kind letters) {
    std::vector<transition<K>> found;
    std::vector<std::vector<label_set>> labels;
    std::multimap<state_id, std::size_t> by_target;
    const auto place_of = [&](state_id target, const typename K::value_type& k) {
        for (auto [next, end] = by_target.equal_range(target); next != end; ++next)
            if (found[next->second].weight == k) return next->second;
        found.push_back({{}, k, target - 1});
        labels.emplace_back(graph.classes().blocks);
        return by_target.emplace(target, found.size() - 1)->second;
    };
    for (class_id c = 1; c < graph.classes().count; ++c)
        graph.for_each_arc(s, c, [&](state_id target, const auto& k) {
            const std::size_t place = place_of(target, k);
            labels[place][c / classes_per_block] |= label_set{1} << c % classes_per_block;
        });
    for (std::size_t i = 0; i < found.size(); ++i)
        found[i].letters = label_of(labels[i], graph.classes(), graph.terms.algebra.store.sets, letters);
    return found;
}

} // namespace detail
} // namespace DTRE_NAMESPACE
