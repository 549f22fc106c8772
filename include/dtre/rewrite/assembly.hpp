// Makes a pattern from expressions of others. It has only their nodes and their classes of letters, so the time that
// this takes does not depend on the size of the patterns that they come from.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/resolution.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// Reads a pattern as far as its expression. Check the `problem` of the result.
inline parsed_pattern<on_heap> read_expression(std::string_view text, letter_kind letters, pattern_use use,
                                               flag_set flags) {
    parsed_pattern<on_heap> pattern(&text, 1, letters, use, flags);
    while (pattern.problem.code == errc::none && pattern.roots.size == 0) pattern.step();
    if (pattern.awaits_resolution()) resolve(pattern);
    return pattern;
}

/// Does the rest, once the roots are final.
inline parsed_pattern<on_heap> with_classes(parsed_pattern<on_heap> pattern) {
    pattern.classes.numbers_ascii_last = true;
    while (pattern.classes.step(pattern.parser.atoms.store.sets)) {
    }
    pattern.done = true;
    return pattern;
}

enum class copying : std::uint8_t {
    with_groups,
    plain,

    /// It may match more, but suits a DFA: atomic groups are plain ones, far lookaheads always hold, and long counts
    /// have no bound.
    relaxed,
};

class pattern_assembly {
public:
    explicit pattern_assembly(letter_kind letters) : made_(read_expression({}, letters, pattern_use::language, 0)) {
        made_.roots.size = 0;
    }

    /// Adds a root: the product of some `parts` of `from`, which has the same kind of letters, and is not raw unless it
    /// is to be relaxed. False if that has changed what it matches.
    bool add(const parsed_pattern<on_heap>& from, std::span<const node_id> parts, copying how) {
        auto& parser = made_.parser;
        node_id root = one_node;
        bool is_exact = true;
        for (const node_id part : parts) {
            const copied next = copy(from, part, how);
            root = parser.atoms.store.product(root, next.e);
            is_exact = is_exact && !next.is_wider;
        }
        made_.roots.push(root);
        parser.uses_operators = parser.uses_operators || from.parser.uses_operators;
        if (how == copying::with_groups) parser.groups.count = parser.groups.shown = from.parser.groups.count;
        return is_exact;
    }

    /// It has no classes yet.
    parsed_pattern<on_heap> take() && {
        auto& parser = made_.parser;
        parser.measure_of(parser.atoms.store.nodes.size - 1);
        parser.survey_new_nodes(parser.atoms.store.nodes);
        return std::move(made_);
    }

private:
    static constexpr std::uint32_t longest_count = 64;

    parsed_pattern<on_heap> made_;

    // In ascending order. Operands have lower numbers than their users, so a heap gives up all copies of one in a row.
    static std::vector<node_id> nodes_in(const buffer<node, on_heap>& nodes, node_id e) {
        std::vector<node_id> found;
        for (std::vector<node_id> due{e}; !due.empty();) {
            std::pop_heap(due.begin(), due.end());
            const node_id next = due.back();
            due.pop_back();
            if (!found.empty() && found.back() == next) continue;
            found.push_back(next);
            const node n = nodes.at[next];
            for (int i = 0; i < (has_right_operand(n.kind) ? 2 : has_left_operand(n.kind) ? 1 : 0); ++i) {
                due.push_back(i == 0 ? n.left : n.right);
                std::push_heap(due.begin(), due.end());
            }
        }
        std::reverse(found.begin(), found.end());
        return found;
    }

    struct copied {
        node_id e;
        bool is_wider;
    };

    copied copy(const parsed_pattern<on_heap>& from, node_id e, copying how) {
        const auto& source = from.parser.atoms.store;
        const std::vector<node_id> old = nodes_in(source.nodes, e);
        std::vector<copied> copies;
        copies.reserve(old.size());
        for (const node_id each : old) {
            node n = source.nodes.at[each];
            bool is_wider = false;
            const auto take_copy = [&](node_id& operand) {
                const copied known =
                    copies[static_cast<std::size_t>(std::lower_bound(old.begin(), old.end(), operand) - old.begin())];
                operand = known.e;
                is_wider = is_wider || known.is_wider;
            };
            const bool looks_far_ahead =
                is_lookaround(n.kind) && (n.traits & trait::looks_ahead) != 0 && from.is_far(n);
            if (has_left_operand(n.kind)) take_copy(n.left);
            if (has_right_operand(n.kind)) take_copy(n.right);
            if (n.kind == op::letters) n.right = copy_set(source.sets, n.right, made_.parser.atoms.store.sets);
            if (const node_id wider = how == copying::relaxed ? relaxed(n, is_wider || looks_far_ahead) : zero_node;
                wider != zero_node)
                copies.push_back({wider, true});
            else
                copies.push_back({each <= one_node                                   ? each
                                  : n.kind == op::tag && how != copying::with_groups ? one_node
                                                                                     : remade(n),
                                  is_wider});
        }
        return copies.back();
    }

    // Null if `n`, which has its new operands, can stay as it is. Under a negation, to match more is to let less pass.
    // So a lookaround or a complement whose operand has changed is `unfit`, and goes as a whole.
    node_id relaxed(node n, bool unfit) {
        auto& store = made_.parser.atoms.store;
        if (n.kind == op::atomic) return n.left;
        if (unfit && is_lookaround(n.kind)) return one_node;
        if (unfit && n.kind == op::complement) return store.complement(zero_node);
        if (n.kind != op::repeat) return zero_node;
        const counts times = counts_of(n);
        if ((times.max == unbounded ? times.min : times.max) <= longest_count) return zero_node;
        return store.repeat(n.left, {smaller(times.min, longest_count / 4), unbounded});
    }

    // Without its tags an operand may be simpler, and each lookbehind needs a place in the new store.
    node_id remade(node n) {
        auto& store = made_.parser.atoms.store;
        if (n.kind == op::atomic) return n.left; // Only one whose operand is null comes this far.
        if (n.kind == op::sum) return store.sum(n.left, n.right);
        if (n.kind == op::product) return store.product(n.left, n.right);
        if (is_loop(n.kind)) return store.repeat(n.left, counts_of(n), n.traits & trait::lazy);
        if (is_lookaround(n.kind)) return store.lookaround(n.kind, n.left);
        return store.make(n.kind, n.traits, n.left, n.right);
    }
};

} // namespace DTRE_NAMESPACE::detail
