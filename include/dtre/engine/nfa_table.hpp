// A derived-term automaton as a table: for each state, its edges in order of preference.
#pragma once

#include <dtre/support/buffer.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// An edge into this state says that a match stands. Unless it comes from a settling state, the match ends there, just
/// before the letter of the edge.
inline constexpr std::uint32_t match_state = 0;

struct nfa_edge {
    std::uint64_t labels; ///< One bit for each class of a block of 64.
    std::uint32_t target;
    std::uint32_t tags; ///< Where its list of slots starts.
};

struct nfa_table : entry_table<std::uint16_t> {
    const nfa_edge* edge_list;
    const std::uint16_t* rows;  ///< The edges of state s for block b start at `rows[s * blocks + b]`.
    const std::uint32_t* slots; ///< Lists that end with 0.
    const bool* settling;       ///< Of each state: the match has ended, and waits for its lookaheads.
    std::uint32_t blocks;

    [[nodiscard]] constexpr slice edges(std::size_t state, std::uint32_t block) const {
        return {rows[state * blocks + block], rows[state * blocks + block + 1]};
    }
    [[nodiscard]] constexpr const nfa_edge& edge(std::uint32_t index) const { return edge_list[index]; }
    [[nodiscard]] constexpr bool is_settling(std::size_t state) const { return settling[state]; }
    [[nodiscard]] constexpr bool has_slots(std::uint32_t tags) const { return slots[tags] != 0; }
    [[nodiscard]] constexpr const std::uint32_t* slot_list() const { return slots; }
    static constexpr std::uint32_t list_of(std::uint32_t tags) { return tags; }

    template <std::invocable<std::uint32_t> Visit>
    constexpr void visit_slots(std::uint32_t tags, Visit visit) const {
        for (; slots[tags] != 0; ++tags) visit(slots[tags]);
    }
};

/// A table, or an automaton that is built as it is walked.
template <class Nfa>
concept non_deterministic = contextual<Nfa> && requires(Nfa nfa, std::uint32_t number) {
    nfa.edge(nfa.edges(number, number).first).labels;
    nfa.is_settling(number);
};

} // namespace DTRE_NAMESPACE::detail
