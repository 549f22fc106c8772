// Runs the derived-term automaton with its live states as a set of bits, where all that matters is whether it matches.
//
// Most edges of such an automaton stay in their state or go to the next one, as in the tail of `[ab]*a[ab]{30}`. Those
// are followed for 64 states at once, with a mask and a shift. Only the others are looked up one by one.
#pragma once

#include <dtre/engine/nfa_table.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// For one class and 64 states: which of them have an edge of each kind.
struct edge_masks {
    std::uint64_t stay;
    std::uint64_t advance;
    std::uint64_t jump;
};

template <std::size_t Words>
struct state_set {
    std::uint64_t words[Words];

    constexpr void add(std::size_t state) { words[state / 64] |= std::uint64_t{1} << state % 64; }

    [[nodiscard]] constexpr bool has(std::size_t state) const { return (words[state / 64] >> state % 64 & 1) != 0; }

    [[nodiscard]] constexpr bool meets(const state_set& other) const {
        std::uint64_t common = 0;
        for (std::size_t i = 0; i < Words; ++i) common |= words[i] & other.words[i];
        return common != 0;
    }

    friend constexpr state_set operator|(state_set a, const state_set& b) {
        for (std::size_t i = 0; i < Words; ++i) a.words[i] |= b.words[i];
        return a;
    }

    friend constexpr state_set operator-(state_set a, const state_set& b) {
        for (std::size_t i = 0; i < Words; ++i) a.words[i] &= ~b.words[i];
        return a;
    }

    friend constexpr bool operator==(const state_set& a, const state_set& b) {
        for (std::size_t i = 0; i < Words; ++i)
            if (a.words[i] != b.words[i]) return false;
        return true;
    }

    /// Whether a match ended just before the last letter.
    [[nodiscard]] constexpr bool is_marked() const { return (words[0] >> match_state & 1) != 0; }

    [[nodiscard]] constexpr bool is_finished() const {
        std::uint64_t live = words[0] & ~(std::uint64_t{1} << match_state);
        for (std::size_t i = 1; i < Words; ++i) live |= words[i];
        return live == 0;
    }
};

template <std::size_t Words>
struct bit_parallel_nfa {
    nfa_table nfa;
    const edge_masks* masks; ///< Of class c and word w, at `c * Words + w`. An edge that ends a match is a jump.

    [[nodiscard]] constexpr state_set<Words> start() const {
        state_set<Words> set{};
        if (nfa.entry(0, false) != match_state) set.add(nfa.entry(0, false));
        return set;
    }

    /// Leaves out the matches that wait for a lookahead.
    [[nodiscard]] constexpr state_set<Words> next(const state_set<Words>& set, std::uint32_t c) const {
        return next(set, c, [](const nfa_edge& edge) { return edge.target == match_state; });
    }

    /// Passes each edge into `match_state` or a settling state to `follows`, which says whether to take it.
    template <std::predicate<const nfa_edge&> Follows>
    [[nodiscard]] constexpr state_set<Words> next(const state_set<Words>& set, std::uint32_t c, Follows follows) const {
        state_set<Words> reached{};
        std::uint64_t carry = 0;
        for (std::size_t w = 0; w < Words; ++w) {
            const edge_masks& mask = masks[c * Words + w];
            const std::uint64_t advancing = set.words[w] & mask.advance;
            reached.words[w] |= (set.words[w] & mask.stay) | advancing << 1 | carry;
            carry = advancing >> 63;
            for (std::uint64_t jumping = set.words[w] & mask.jump; jumping != 0; jumping &= jumping - 1)
                jump(64 * w + DTRE_LOWEST_BIT(jumping), c, reached, follows);
        }
        return reached;
    }

    template <letter_reader Reader, class Unit>
    [[nodiscard]] constexpr bool matches(const Reader& reader, subject<Unit> text) const {
        state_set<Words> set = start();
        for (std::size_t position = 0; position < text.size && !set.is_finished();)
            set = next(set, reader.read(text, position));
        return next(set, edge_of_text).is_marked();
    }

private:
    template <std::predicate<const nfa_edge&> Follows>
    constexpr void jump(std::size_t state, std::uint32_t c, state_set<Words>& reached, Follows& follows) const {
        const slice edges = nfa.edges(state, c / 64);
        for (std::uint32_t i = edges.first; i < edges.last; ++i) {
            const nfa_edge& edge = nfa.edge(i);
            if ((edge.labels >> c % 64 & 1) == 0) continue;
            if (!nfa.is_settling(edge.target) || follows(edge)) reached.add(edge.target);
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
