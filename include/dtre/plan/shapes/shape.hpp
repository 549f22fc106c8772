// The *shape* of a pattern that is a product of letters, loops on one letter, tags and assertions. Two engines need
// no automaton for some such shapes, and class_run.hpp and fixed_classes.hpp say for which.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A letter, or a loop on one, or if `letters` is null, a tag.
struct shape_item {
    node_id letters;
    counts times;
    bool is_lazy;
};

struct product_shape {
    static constexpr std::size_t longest = 96;

    scratch<shape_item, longest> items;
    node_id opening = zero_node; ///< An assertion before all letters,
    node_id closing = zero_node; ///< and one after them.
    bool has_other_assertions = false;

    /// Says whether the pattern has such a shape.
    template <std::size_t Capacity>
    constexpr bool read(const parsed_pattern<Capacity>& pattern) {
        const auto& nodes = pattern.parser.atoms.store.nodes;
        bool has_letters = false;
        for (node_id rest = pattern.roots.at[0]; rest != one_node;) {
            const node_id factor = take_operand(nodes, op::product, rest, one_node);
            const node n = nodes.at[factor];
            const bool is_loop = n.kind == op::star || n.kind == op::repeat;
            const node_id body = is_loop ? n.left : factor;
            if (items.size == longest) return false;
            if (n.kind == op::tag) {
                items.push({zero_node, {0, 0}, false});
            } else if (nodes.at[body].kind == op::letters) {
                items.push({body, is_loop ? counts_of(n) : counts{1, 1}, (n.traits & trait::lazy) != 0});
                has_letters = true;
                has_other_assertions = std::exchange(closing, zero_node) != zero_node || has_other_assertions;
            } else if (pattern.parser.measured.of.at[factor].max != 0 || (n.traits & trait::tagged) != 0) {
                return false;
            } else if (std::exchange(has_letters ? closing : opening, factor) != zero_node) {
                has_other_assertions = true;
            }
        }
        return true;
    }
};

} // namespace DTRE_NAMESPACE::detail
