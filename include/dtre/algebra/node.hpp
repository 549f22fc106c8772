// Section 2.2 of the paper: the grammar of expressions, and the operators that patterns add to it.
#pragma once

#include <dtre/support/config.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Names an expression in its store. An operand always has a lower number than the node that uses it.
using node_id = std::uint32_t;
inline constexpr node_id zero_node = 0;
inline constexpr node_id one_node = 1;

/// The operators are in order of their number of operands.
enum class op : std::uint8_t {
    zero,
    one,
    letters,   ///< One letter of the set numbered `right`.
    tag,       ///< The empty word, which records the position in the slot numbered `right`, or clears slot `~right`.
    reference, ///< What a group has matched, or whether it has: see syntax/references.hpp.

    star,
    repeat,       ///< `right` holds the counts.
    left_weight,  ///< `right` numbers the weight.
    right_weight, ///< Likewise.
    complement,
    ahead,        ///< The empty word, if some prefix of the rest of the text matches.
    not_ahead,    ///< ... if none does.
    behind,       ///< ... if some suffix of the text so far matches. `right` is its place in a context.
    not_behind,   ///< ... if none does.
    determinised, ///< The same series, expanded by det(X) of section 4.1. It prefers the longest match.
    proper,       ///< The same series without its constant term.
    settling,     ///< A match has ended, and stands if the lookaheads in `left` come true.
    atomic,       ///< The preferred match alone. It is rewritten before any expansion.
    called,       ///< What its groups match is forgotten afterwards. It is gone once references are.

    sum,     ///< `left` is preferred. A long sum nests to the right.
    product, ///< `left` is not a product.
    conjunction,
    shuffle,
    infiltration,
    context, ///< A list: how far the text so far has come in each lookbehind.
};

using trait_set = std::uint32_t;

namespace trait {
inline constexpr trait_set nullable = 1; ///< Boolean only: matches the empty word wherever it stands.
inline constexpr trait_set lazy = 2;     ///< A loop that prefers to stop.
inline constexpr trait_set looks_behind = 4;
inline constexpr trait_set looks_ahead = 8;
inline constexpr trait_set tagged = 16;
inline constexpr trait_set extended = 32;     ///< Holds a conjunction or a complement.
inline constexpr trait_set raw = 64;          ///< Holds something that has to be rewritten: see rewrite/rewritten.hpp.
inline constexpr trait_set restarts = 128;    ///< Holds \K.
inline constexpr trait_set resumes = 256;     ///< Holds \G, which but for this is the same as \A.
inline constexpr trait_set negative = 512;    ///< Holds a weight below zero, outside any complement.
inline constexpr trait_set clears = 1024;     ///< Holds a tag that clears its slot.
inline constexpr trait_set unresolved = 2048; ///< Holds something for rewrite/resolution.hpp, and so is `raw` too.

inline constexpr trait_set looks = looks_behind | looks_ahead;
inline constexpr trait_set deep =
    looks | raw | resumes | unresolved; ///< Even a lookaround or a complement has these of its operand.
inline constexpr trait_set inherited = deep | tagged | extended | restarts | negative | clears;
} // namespace trait

struct node {
    op kind;
    trait_set traits;
    node_id left;
    std::uint32_t right;
};

constexpr bool has_left_operand(op kind) { return kind >= op::star; }
constexpr bool has_right_operand(op kind) { return kind >= op::sum; }
constexpr bool is_loop(op kind) { return kind == op::star || kind == op::repeat; }
constexpr bool is_lookaround(op kind) { return kind >= op::ahead && kind <= op::not_behind; }

constexpr std::uint32_t group_of(node tag) { return ((tag.traits & trait::clears) != 0 ? ~tag.right : tag.right) / 2; }

constexpr bool opens_group(node n) { return n.kind == op::tag && n.right % 2 == 0 && (n.traits & trait::clears) == 0; }

inline constexpr std::uint32_t unbounded = 0xFFFFFFFF;

struct counts {
    std::uint32_t min;
    std::uint32_t max;
};

/// The counts of a star or a repeat. E{0,0} is never a node, which frees a maximum of 0 to stand for no bound.
constexpr counts counts_of(node loop) {
    return {loop.right & 0xFFFF, loop.right >> 16 == 0 ? unbounded : loop.right >> 16};
}

/// What a loop has left to do.
constexpr counts after_one_pass(counts n) {
    return {n.min == 0 ? 0 : n.min - 1, n.max == unbounded ? n.max : n.max - 1};
}

constexpr std::uint32_t pack(counts n) { return n.max == unbounded ? n.min : n.min | n.max << 16; }

} // namespace DTRE_NAMESPACE::detail
