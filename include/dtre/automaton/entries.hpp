// Where an automaton of a pattern starts.
//
// A match may start anywhere in a text, and what `^` or `\b` make of that place depends on the letters before it. The
// contexts form a small deterministic automaton of their own, and each has its own entry states.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct entry_terms {
    node_id any;
    node_id not_empty;   ///< For the search that follows an empty match.
    std::uint32_t reach; ///< This many letters decide the context. Zero if matches start only where the text does.

    /// Instead of those two, a lexer has a term for each of its modes, and a searcher one for each kind of attempt.
    /// They form a list, as a context does.
    node_id modes = zero_node;
    std::uint32_t count = 2;

    template <std::size_t Capacity>
    [[nodiscard]] constexpr node_id term(const buffer<node, Capacity>& nodes, std::uint32_t index) const {
        if (modes == zero_node) return index == 0 ? any : not_empty;
        node_id rest = modes;
        for (; index > 0; --index) rest = nodes.at[rest].right;
        return nodes.at[rest].left;
    }
};

/// Numbers the contexts that can be reached, one per step.
template <std::size_t Capacity>
struct context_graph {
    buffer<node_id, Capacity> contexts;
    buffer<std::uint32_t, Capacity> next; ///< From context k by class c, at `k * classes + c`.
    std::uint32_t explored = 0;

    constexpr context_graph() { contexts.push(no_context); }

    constexpr void explore_one(derived_terms<boolean, Capacity>& terms) {
        const std::uint32_t row = next.size;
        next.extend(row + terms.algebra.classes.count);
        for (std::uint32_t block = 0; block < terms.algebra.classes.blocks; ++block) {
            const slice moves = terms.moves_of(contexts.at[explored], block);
            for (std::uint32_t i = moves.first; i < moves.last; ++i) {
                const std::uint32_t target = number_of(terms.moves.at[i].context);
                for (label_set rest = terms.moves.at[i].labels; rest != 0; rest &= rest - 1)
                    next.at[row + block * classes_per_block + DTRE_LOWEST_BIT(rest)] = target;
            }
        }
        terms.algebra.store.work += 40 + 4 * terms.algebra.classes.count;
        ++explored;
    }

private:
    buffer<std::uint32_t, Capacity> numbers_;

    constexpr std::uint32_t number_of(node_id context) {
        numbers_.extend(context + 1);
        if (context != no_context && numbers_.at[context] == 0) {
            numbers_.at[context] = contexts.size;
            contexts.push(context);
        }
        return numbers_.at[context];
    }
};

} // namespace DTRE_NAMESPACE::detail
