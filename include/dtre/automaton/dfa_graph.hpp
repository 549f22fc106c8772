// A finished deterministic automaton, as lists of arcs. A letter with no arc leads to state 0, which is dead.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct arc {
    label_set labels;
    state_id target;
};

/// The colour of a search's state in which no match is under way. Any other colour is the state's mark.
inline constexpr node_id idle_colour = ~node_id{0};

template <std::size_t Capacity>
struct dfa_graph {
    buffer<arc, Capacity> arcs;
    buffer<std::uint32_t, Capacity> rows; ///< The arcs of state s in block b start at `rows.at[s * blocks + b]`.
    buffer<node_id, Capacity> colours;    ///< One for each state.
    buffer<state_id, Capacity> entries;   ///< For each context, as in `entry_terms`. Then one for each guard.
    std::uint32_t blocks = 1;
};

} // namespace DTRE_NAMESPACE::detail
