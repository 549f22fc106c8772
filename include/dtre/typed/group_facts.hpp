// What the expression of a pattern says about one of its groups, before any text is seen. Where the answer would take
// too long, or hangs on an assertion, it is the one that lets the program compile.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A small automaton that the text of a group is read with. It starts in state 0, and a set of states is a word of
/// bits.
struct text_form {
    struct move {
        std::uint32_t from; ///< A set of states.
        letter_range letters;
        std::uint32_t to; ///< One state.
    };

    move moves[12];
    std::uint32_t final;

    /// Where a letter goes that no move takes. It stays there.
    static constexpr std::uint32_t stuck = 1U << 31;
};

namespace form {
inline constexpr letter_range digit{'0', '9'};
inline constexpr letter_range plus{'+', '+'};
inline constexpr letter_range minus{'-', '-'};
inline constexpr letter_range point{'.', '.'};

inline constexpr text_form one_letter{{{1, {0, ~letter{0}}, 2}}, 2};
inline constexpr text_form digits{{{1 | 2, digit, 2}}, 2};
inline constexpr text_form natural{{{1, plus, 2}, {1 | 2 | 4, digit, 4}}, 4};
inline constexpr text_form integer{{{1, plus, 2}, {1, minus, 2}, {1 | 2 | 4, digit, 4}}, 4};

// After a sign (2), digits (4), a lone point (8), a fraction (16), an e (32), its sign (64) and its digits (128).
inline constexpr text_form real{{{1, plus, 2},
                                 {1, minus, 2},
                                 {1 | 2 | 4, digit, 4},
                                 {1 | 2, point, 8},
                                 {4, point, 16},
                                 {8 | 16, digit, 16},
                                 {4 | 16, {'e', 'e'}, 32},
                                 {4 | 16, {'E', 'E'}, 32},
                                 {32, plus, 64},
                                 {32, minus, 64},
                                 {32 | 64 | 128, digit, 128}},
                                4 | 16 | 128};
} // namespace form

/// Groups are numbered from 1. The pattern must not have been rewritten, so that its groups stand as they were written.
template <std::size_t Capacity>
class group_facts {
public:
    constexpr group_facts(const parsed_pattern<Capacity>& pattern, std::uint32_t group)
        : nodes_(pattern.parser.atoms.store.nodes), sets_(pattern.parser.atoms.store.sets),
          measured_(pattern.parser.measured.of), root_(pattern.roots.at[0]), group_(group) {}

    /// Whether it takes part in every match.
    constexpr bool is_certain() { return passes_through(root_) || fuel_ <= 0; }

    constexpr bool can_have(const text_form& shape) { return (ends_in(shape) & shape.final) != 0; }
    constexpr bool must_have(const text_form& shape) { return (ends_in(shape) & ~shape.final) == 0; }

    /// The most letters that it can have, or `unbounded`.
    [[nodiscard]] constexpr std::uint32_t longest() const {
        if (is_too_large()) return unbounded;
        std::uint64_t most = 0;
        for (node_id start = 0; start < measured_.size; ++start) {
            if (!opens_with(start, 2 * group_)) continue;
            std::uint64_t length = 0;
            for (node_id e = start; nodes_.at[e].kind == op::product && !opens_with(e, 2 * group_ + 1);
                 e = nodes_.at[e].right)
                length += measured_.at[nodes_.at[e].left].max;
            most = larger(most, length);
        }
        return saturated(most);
    }

private:
    static constexpr std::uint32_t any_state = ~std::uint32_t{0};
    static constexpr int deepest = 100;

    const buffer<node, Capacity>& nodes_;
    const letter_sets<Capacity>& sets_;
    const buffer<measure, Capacity>& measured_;
    node_id root_;
    std::uint32_t group_;
    int fuel_ = per_evaluation(20'000);

    [[nodiscard]] constexpr bool is_too_large() const { return nodes_.size > per_evaluation(20'000); }

    // A group is the stretch of a product between its two tags.
    [[nodiscard]] constexpr bool opens_with(node_id e, std::uint32_t slot) const {
        const node n = nodes_.at[e];
        return n.kind == op::product && nodes_.at[n.left].kind == op::tag && nodes_.at[n.left].right == slot;
    }

    // A lookaround is not `tagged`, but one with a group is `raw`.
    [[nodiscard]] constexpr bool has_groups(node_id e) const {
        return (nodes_.at[e].traits & (trait::tagged | trait::raw)) != 0;
    }

    constexpr bool passes_through(node_id e, int depth = 0) {
        if (depth == deepest) fuel_ = 0;
        for (; has_groups(e) && --fuel_ > 0; e = nodes_.at[e].right) {
            const node n = nodes_.at[e];
            if (n.kind == op::tag) return n.right == 2 * group_;
            if (n.kind == op::not_ahead || n.kind == op::not_behind || n.kind == op::called ||
                (is_loop(n.kind) && counts_of(n).min == 0))
                return false;
            const bool left = passes_through(n.left, depth + 1);
            if (!has_right_operand(n.kind) || left != (n.kind == op::sum)) return left;
        }
        return false;
    }

    // The states in which the texts of the group leave `shape`.
    constexpr std::uint32_t ends_in(const text_form& shape) {
        if (is_too_large()) return any_state;
        std::uint32_t ends = 0;
        for (node_id e = 0; e < nodes_.size; ++e)
            if (opens_with(e, 2 * group_)) ends |= after(shape, nodes_.at[e].right, 1, 0);
        return ends;
    }

    constexpr std::uint32_t after(const text_form& shape, node_id e, std::uint32_t states, int depth) {
        for (; nodes_.at[e].kind == op::product && states != 0; e = nodes_.at[e].right) {
            if (opens_with(e, 2 * group_ + 1)) return states;
            states = after(shape, nodes_.at[e].left, states, depth + 1);
        }
        const node n = nodes_.at[e];
        if (states == 0 || n.kind == op::zero) return 0;
        if (--fuel_ <= 0 || depth >= deepest || n.kind == op::complement || n.kind == op::reference) return any_state;
        if (n.kind == op::letters) return after_letter(shape, sets_.sets.at[n.right], states);
        if (!has_left_operand(n.kind) || is_lookaround(n.kind)) return states;
        if (is_loop(n.kind)) return after_loop(shape, n, states, depth + 1);
        const std::uint32_t left = after(shape, n.left, states, depth + 1);
        if (!has_right_operand(n.kind)) return left;
        const std::uint32_t right = after(shape, n.right, states, depth + 1);
        return n.kind == op::sum ? left | right : left & right;
    }

    constexpr std::uint32_t after_loop(const text_form& shape, node loop, std::uint32_t states, int depth) {
        const counts times = counts_of(loop);
        for (std::uint32_t pass = 0, before = 0; pass < times.max && fuel_ > 0; ++pass) {
            before = states;
            states = after(shape, loop.left, states, depth) | (pass < times.min ? 0 : states);
            if (states == before) return states;
        }
        return fuel_ > 0 ? states : any_state;
    }

    // A state is taken to get stuck unless one move takes all the letters.
    constexpr std::uint32_t after_letter(const text_form& shape, slice set, std::uint32_t states) {
        std::uint32_t reached = 0;
        std::uint32_t safe = 0;
        fuel_ -= 10;
        for (const text_form::move& m : shape.moves) {
            if ((m.from & states) == 0) continue;
            std::uint32_t i = set.first;
            while (i < set.last && sets_.ranges.at[i].last < m.letters.first) ++i;
            if (i < set.last && sets_.ranges.at[i].first <= m.letters.last) reached |= m.to;
            if (sets_.ranges.at[set.first].first >= m.letters.first &&
                sets_.ranges.at[set.last - 1].last <= m.letters.last)
                safe |= m.from;
        }
        return reached | ((states & ~safe) != 0 ? text_form::stuck : 0);
    }
};

} // namespace DTRE_NAMESPACE::detail
