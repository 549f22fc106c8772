// What each expression of a pattern can read, in bytes. That includes what its lookaheads read.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/plan/chunks/tuning.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// What the text is taken to be like. In one that is minified, neither line ends nor blanks cut a loop short.
enum class text_shape : std::uint8_t { usual, minified };

/// Guesses how long a run of some bytes is.
struct run_guess {
    text_shape shape = text_shape::usual;
    bool by_code_points = false;

    /// With those that would stop a run, but that the text may well lack. One in another script has no Latin letters.
    [[nodiscard]] constexpr byte_mask passed(byte_mask bytes) const {
        if (shape == text_shape::minified) bytes.words[0] |= std::uint64_t{1} << '\n' | std::uint64_t{1} << ' ';
        if (by_code_points && bytes.words[2] == all_bytes.words[2]) bytes.words[1] |= low_bits(26) << ('a' - 64);
        return bytes;
    }

    [[nodiscard]] constexpr std::uint32_t length(const byte_mask& of) const {
        const byte_mask bytes = passed(of);
        std::uint32_t stops = 1; // In 10,000 bytes.
        for (std::uint32_t first = bytes.next(0, false), end = 0; first < 128; first = bytes.next(end, false))
            stops += frequencies.below[end = smaller(bytes.next(first, true), 128U)] - frequencies.below[first];
        return frequencies.below[128] / stops;
    }

    [[nodiscard]] constexpr bool is_wide(const byte_mask& bytes) const {
        return passed(bytes).has('\n') && length(bytes) >= tuning::shortest_wide_run;
    }
};

struct reading {
    byte_mask bytes;
    byte_mask first_bytes;
    std::uint32_t most; ///< `unbounded` if it has a loop with no bound.

    /// It is a *wide loop*: one that can go on over many lines, as `[^"]*` does. A complement counts as one.
    bool is_wide;
    bool has_wide;

    /// It ends with a greedy loop or a look at the next letter, so no match of it is certain where the text ends.
    bool is_open_ended;
};

/// Whether `n` reads what it does in no order that is worth following.
constexpr bool is_opaque(node n) {
    return (is_loop(n.kind) && counts_of(n).max > 1) || n.kind == op::complement || n.kind == op::behind ||
           n.kind == op::not_behind;
}

/// The readings of the nodes of one pattern, which need not have been rewritten. They are taken one at a time.
template <std::size_t Capacity>
struct readings {
    buffer<reading, Capacity> of;
    run_guess runs;

    /// Returns the work.
    constexpr std::uint32_t take_next(const parsed_pattern<Capacity>& pattern) {
        const auto& store = pattern.parser.atoms.store;
        const node n = store.nodes.at[of.size];
        of.push(n.kind == op::letters       ? of_letters(store.sets, n.right, pattern.letters() != letter_kind::bytes)
                : has_right_operand(n.kind) ? of_pair(store.nodes, n, pattern.parser.measured.of.at[n.left].min == 0)
                : has_left_operand(n.kind)  ? of_unary(store.nodes, n)
                                            : reading{});
        return n.kind == op::letters || is_opaque(n) ? 500 : 80;
    }

    /// An attempt in a conjunction lives no longer than in either operand, so one that has no wide loop can stand for
    /// both. Null if neither can.
    [[nodiscard]] constexpr node_id sole_operand(const buffer<node, Capacity>& nodes, node n) const {
        const auto stands_for = [&](node_id e, node_id other) {
            return !of.at[e].has_wide && (nodes.at[other].traits & trait::looks_ahead) == 0;
        };
        if (n.kind != op::conjunction) return zero_node;
        return stands_for(n.left, n.right) ? n.left : stands_for(n.right, n.left) ? n.right : zero_node;
    }

private:
    static constexpr std::uint32_t few_letters = 4;

    // In UTF-8, a set with more than a few letters beyond ASCII is taken to have all bytes from 0x80 on.
    static constexpr reading of_letters(const letter_sets<Capacity>& sets, set_id set, bool by_code_points) {
        const letter top = by_code_points ? first_beyond_ascii - 1 : 0xFF;
        const slice ranges = sets.sets.at[set];
        byte_set bytes{};
        for (std::uint32_t i = ranges.first; i < ranges.last && sets.ranges.at[i].first <= top; ++i)
            bytes.add(static_cast<std::uint32_t>(sets.ranges.at[i].first),
                      static_cast<std::uint32_t>(smaller(sets.ranges.at[i].last, top)));
        const letter last = sets.ranges.at[ranges.last - 1].last;
        const byte_mask all = by_code_points ? either(bytes.mask(), bytes_beyond_ascii(sets, ranges)) : bytes.mask();
        return {all, all, by_code_points ? utf8_length(static_cast<char32_t>(last)) : 1, false, false, false};
    }

    static constexpr byte_mask bytes_beyond_ascii(const letter_sets<Capacity>& sets, slice ranges) {
        byte_mask bytes{};
        for (std::uint32_t i = ranges.last, letters = 0;
             i-- > ranges.first && sets.ranges.at[i].last >= first_beyond_ascii;)
            for (auto a = static_cast<char32_t>(sets.ranges.at[i].last);
                 a >= larger(sets.ranges.at[i].first, first_beyond_ascii); --a) {
                if (++letters > few_letters || a == ill_formed) return {{0, 0, all_bytes.words[2], all_bytes.words[3]}};
                for (std::uint32_t k = 0; k < utf8_length(a); ++k)
                    bytes.words[utf8_byte(a, k) / 64] |= std::uint64_t{1} << utf8_byte(a, k) % 64;
            }
        return bytes;
    }

    [[nodiscard]] constexpr reading of_pair(const buffer<node, Capacity>& nodes, node n, bool may_skip_left) const {
        const node_id sole = sole_operand(nodes, n);
        const reading& a = of.at[sole != zero_node ? sole : n.left];
        const reading& b = of.at[sole != zero_node ? sole : n.right];
        reading both{either(a.bytes, b.bytes), either(a.first_bytes, b.first_bytes), larger(a.most, b.most), false,
                     a.has_wide || b.has_wide, a.is_open_ended && b.is_open_ended};
        if (n.kind != op::product) return both;
        if (!may_skip_left) both.first_bytes = a.first_bytes;
        both.most = saturated(std::uint64_t{a.most} + b.most);
        const bool is_only_tags = b.most == 0 && (nodes.at[n.right].traits & trait::looks) == 0;
        both.is_open_ended = is_only_tags ? a.is_open_ended : b.is_open_ended;
        return both;
    }

    [[nodiscard]] constexpr reading of_unary(const buffer<node, Capacity>& nodes, node n) const {
        reading inner = of.at[n.left];
        const bool is_on_letter = nodes.at[n.left].kind == op::letters;
        inner.is_wide = false;
        inner.is_open_ended =
            is_on_letter && is_loop(n.kind) && counts_of(n).max == unbounded && (n.traits & trait::lazy) == 0;
        if (is_lookaround(n.kind) && is_on_letter) return {{}, {}, 0, false, false, n.kind <= op::not_ahead};
        if (!is_opaque(n)) return inner;
        if (n.kind == op::complement) return {all_bytes, all_bytes, unbounded, true, true, false};
        if (is_lookaround(n.kind) && (n.traits & trait::looks_ahead) == 0) return {};
        if (is_lookaround(n.kind)) inner.first_bytes = inner.bytes;
        if (is_loop(n.kind)) inner.most = saturated(std::uint64_t{inner.most} * counts_of(n).max);
        inner.has_wide = inner.is_wide = inner.most == unbounded && runs.is_wide(inner.bytes);
        return inner;
    }
};

} // namespace DTRE_NAMESPACE::detail
