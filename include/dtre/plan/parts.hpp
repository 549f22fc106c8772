// Divides a pattern into parts that can be checked one after another. The states of `(?=A)(?!B)R` and of `(?E)A&B` are
// tuples of the states of their parts, so a password rule can be too large for one table and still fit in a few small
// ones. That works where the parts are all tried at one place only: the start of the text.
//
// A large count is a part too. A whole text matches `x.{0,7000}` if it matches `x.*` and has the right length.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/plan/builds.hpp>
#include <dtre/plan/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Something that the text must match, or must not. It holds no groups.
struct condition {
    node_id expression;
    bool negated;
};

/// The parts of a pattern are its conditions, and last its rest, which gives the match and its groups.
struct division {
    static constexpr std::size_t most = 16;

    condition conditions[most];
    std::size_t count;
    node_id rest[most + 1]; ///< The factors of the rest.
    std::size_t factors;
    bool open_ended; ///< The conditions are lookaheads, but are to be matched against the whole text.
    bool counts;     ///< There are no conditions but the length, and the rest has a loop for its large count.

    [[nodiscard]] constexpr bool divides() const { return count != 0 || counts; }
};

constexpr bool has_large_count(node n) {
    return n.kind == op::repeat &&
           (counts_of(n).max == unbounded ? counts_of(n).min : counts_of(n).max) > tuning::large_count;
}

/// Whether one factor has a large count, and the length of a match tells how many passes that made.
template <std::size_t Capacity>
constexpr bool length_tells_count(const parsed_pattern<Capacity>& pattern) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    std::uint32_t found = 0;
    for (node_id rest = pattern.roots.at[0]; rest != one_node;) {
        const node_id factor = take_operand(nodes, op::product, rest, one_node);
        const bool is_count = has_large_count(nodes.at[factor]);
        const measure size = pattern.parser.measured.of.at[is_count ? nodes.at[factor].left : factor];
        if (size.min != size.max || (is_count && size.min == 0)) return false;
        found += is_count ? 1 : 0;
    }
    return found == 1;
}

template <std::size_t Capacity>
constexpr node_id without_large_count(expression_store<boolean, Capacity>& store, node_id product) {
    buffer<node_id, Capacity> factors;
    do factors.push(take_operand(store.nodes, op::product, product, one_node));
    while (!has_large_count(store.nodes.at[factors.at[factors.size - 1]]));
    const node loop = store.nodes.at[factors.at[--factors.size]];
    factors.push(store.repeat(loop.left, {smaller(counts_of(loop).min, 1U), unbounded}));
    while (factors.size != 0) product = store.product(factors.at[--factors.size], product);
    return product;
}

/// Takes the far lookaheads out of the factors that come before the first letter.
template <std::size_t Capacity>
constexpr division divide_lookaheads(const parsed_pattern<Capacity>& pattern) {
    const auto& nodes = pattern.parser.atoms.store.nodes;
    division parts{};
    node_id rest = pattern.roots.at[0];
    while (rest != one_node && parts.count + parts.factors < division::most) {
        const node_id factor = take_operand(nodes, op::product, rest, one_node);
        const node n = nodes.at[factor];
        if ((n.kind == op::ahead || n.kind == op::not_ahead) && pattern.is_far(n))
            parts.conditions[parts.count++] = {n.left, n.kind == op::not_ahead};
        else
            parts.rest[parts.factors++] = factor;
        if (pattern.parser.measured.of.at[factor].max != 0) break;
    }
    parts.rest[parts.factors++] = rest;
    return parts;
}

/// Makes a condition of each operand of a conjunction that holds no groups. False if there are too many operands.
template <std::size_t Capacity>
constexpr bool list_conjuncts(const buffer<node, Capacity>& nodes, node_id e, division& parts) {
    const node n = nodes.at[e];
    if (n.kind == op::determinised) return list_conjuncts(nodes, n.left, parts);
    if (n.kind == op::conjunction) return list_conjuncts(nodes, n.left, parts) && list_conjuncts(nodes, n.right, parts);
    if (parts.count + parts.factors == division::most) return false;
    if ((n.traits & trait::tagged) != 0)
        parts.rest[parts.factors++] = e;
    else
        parts.conditions[parts.count++] = {n.kind == op::complement ? n.left : e, n.kind == op::complement};
    return true;
}

/// The rest is the one operand with groups, or else the last that is no complement.
template <std::size_t Capacity>
constexpr division divide_conjunction(const parsed_pattern<Capacity>& pattern) {
    division parts{};
    if (!list_conjuncts(pattern.parser.atoms.store.nodes, pattern.roots.at[0], parts)) return {};
    for (std::size_t i = parts.count; parts.factors == 0 && i-- > 0;) {
        if (parts.conditions[i].negated) continue;
        parts.rest[parts.factors++] = parts.conditions[i].expression;
        parts.conditions[i] = parts.conditions[--parts.count];
    }
    return parts.factors == 1 ? parts : division{};
}

/// One table is faster than several, for as long as it is quick to build. Its size is guessed from those of the parts.
template <std::size_t Capacity>
constexpr bool is_large_undivided(const parsed_pattern<Capacity>& pattern, const division& parts) {
    const auto& sizes = pattern.parser.measured.of;
    std::uint64_t states = 0;
    for (std::size_t i = 0; i < parts.factors; ++i) states += sizes.at[parts.rest[i]].positions;
    for (std::size_t i = 0; i < parts.count; ++i)
        states = saturated(larger<std::uint64_t>(states, 1) * sizes.at[parts.conditions[i].expression].positions);
    return states > tuning::most_undivided_states;
}

/// Most patterns are settled by the parser's flags, and pay for nothing more.
template <std::size_t Capacity>
constexpr bool may_divide(const parsed_pattern<Capacity>& pattern) {
    return (pattern.parser.looks_far_ahead || pattern.parser.uses_operators ||
            pattern.size().positions > tuning::large_count) &&
           is_tractable(pattern);
}

/// The parts for matching a whole text.
template <std::size_t Capacity>
constexpr division choose_parts(const parsed_pattern<Capacity>& pattern) {
    if (length_tells_count(pattern)) return {{}, 0, {pattern.roots.at[0]}, 1, false, true};
    const bool is_conjunction = pattern.parser.atoms.store.nodes.at[pattern.roots.at[0]].kind == op::conjunction;
    division parts = is_conjunction ? divide_conjunction(pattern) : divide_lookaheads(pattern);
    parts.open_ended = !is_conjunction;
    return is_large_undivided(pattern, parts) ? parts : division{};
}

/// The parts for a search. To place a match, even small ones are worth it, as far lookaheads would need the Pike VM.
template <std::size_t Capacity>
constexpr division choose_parts(const parsed_pattern<Capacity>& pattern, question asked) {
    if (asked != question::starts_with &&
        !is_anchored(pattern.parser.atoms.store.nodes, pattern.roots.at[0], op::not_behind))
        return {};
    const division parts = divide_lookaheads(pattern);
    return asked != question::contains || is_large_undivided(pattern, parts) ? parts : division{};
}

/// Condition number `index` as a pattern of its own, or the rest if that is `parts.count`.
template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> part_of(parsed_pattern<Capacity> pattern, const division& parts, std::size_t index) {
    auto& store = pattern.parser.atoms.store;
    node_id e = one_node;
    if (index < parts.count)
        e = store.product(parts.conditions[index].expression,
                          parts.open_ended ? store.star(store.letters(alphabet_set)) : one_node);
    else if (parts.counts)
        e = without_large_count(store, parts.rest[0]);
    else
        for (std::size_t i = parts.factors; i-- > 0;) e = store.product(parts.rest[i], e);
    pattern.narrow_to(e);
    return pattern;
}

} // namespace DTRE_NAMESPACE::detail
