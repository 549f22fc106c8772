// Makes a pattern that finds the attempts that have been in a wide loop, and have read to the end of the text.
//
// For `"[^"]*";` that is `"[^"]*(?:";?)?\z`: all before the loop, and then any start of the rest. It is searched for as
// any other pattern is, which mostly comes to a short scan back from the end, or a probe for the opening quote. It may
// match more than it has to, so it is over bytes, and has no assertions and no long counts.
//
// A lazy loop never gets past a match of the rest of its pattern. So for `(?s)<.*?>` the loop is `.*&~(.*>.*)`.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/plan/chunks/reading.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::string_view empty_pattern;

template <std::size_t Capacity>
class open_attempts_maker {
public:
    constexpr open_attempts_maker() : made_(&empty_pattern, 1, letter_kind::bytes, pattern_use::language) {
        while (made_.roots.size == 0) made_.step();
    }

    [[nodiscard]] constexpr bool is_needed() const { return all_ != zero_node; }

    /// Adds the attempts of `root`, which has a wide loop, once no step is left. With & or ~ no loop is lazy.
    constexpr void begin(node_id root, bool has_operators) {
        needs_.size = forms_.size = 0;
        for (std::uint32_t e = 0; e <= root; ++e)
            needs_.push({e == root ? need::if_wide : need::nothing, has_operators});
        unmarked_ = root + 1;
    }

    [[nodiscard]] constexpr bool is_done() const { return forms_.size == needs_.size; }

    /// Goes down through the nodes to mark those that are needed, and then up to translate them. Returns the work.
    constexpr std::uint32_t step(const parsed_pattern<Capacity>& pattern, const readings<Capacity>& read) {
        const auto& nodes = pattern.parser.atoms.store.nodes;
        if (unmarked_ != 0) return mark(nodes, read, --unmarked_), 30;
        const node_id e = forms_.size;
        const bool is_needed = needs_.at[e].extent != need::nothing;
        forms_.push(is_needed ? forms_of(nodes, read, e) : forms{});
        if (is_done()) all_ = store().sum(forms_.at[e].open, all_);
        return is_needed ? 1000 : 20;
    }

    /// Its classes are still to be made.
    [[nodiscard]] constexpr parsed_pattern<Capacity> pattern() const {
        parsed_pattern<Capacity> whole = made_;
        auto& own = whole.parser.atoms.store;
        whole.narrow_to(own.product(all_, own.lookahead(own.letters(alphabet_set), true)));
        return whole;
    }

private:
    static constexpr std::uint32_t longest_count = 4;
    static constexpr std::uint32_t deepest = 24;

    enum class need : std::uint8_t { nothing, if_wide, everything };

    struct use {
        need extent;
        bool is_followed; // By more of the pattern.
    };

    struct forms {
        node_id whole = zero_node;   // What a match of it can read,
        node_id through = zero_node; // and one that has been in a wide loop.
        node_id partial = zero_node; // What an attempt can have read at any time,
        node_id open = zero_node;    // and one that has been in a wide loop.
        std::uint32_t depth = 0;     // Of `partial`.
        node_id sure = zero_node;    // Some texts that match it wherever they stand.
    };

    parsed_pattern<Capacity> made_;
    node_id all_ = zero_node;
    buffer<use, Capacity> needs_;
    buffer<forms, Capacity> forms_;
    node_id unmarked_ = 0;

    constexpr auto& store() { return made_.parser.atoms.store; }

    constexpr void mark(const buffer<node, Capacity>& nodes, const readings<Capacity>& read, node_id e) {
        use& own = needs_.at[e];
        if (own.extent == need::if_wide && !read.of.at[e].has_wide) own.extent = need::nothing;
        const node n = nodes.at[e];
        if (own.extent == need::nothing || !has_left_operand(n.kind) || (is_opaque(n) && !is_loop(n.kind))) return;
        const auto want = [&](node_id operand, bool in_full, bool is_last) {
            use& known = needs_.at[operand];
            known = {larger(known.extent, in_full ? need::everything : own.extent),
                     known.is_followed || own.is_followed || !is_last};
        };
        const bool is_product = n.kind == op::product;
        want(n.left, is_opaque(n) || (is_product && read.of.at[n.right].has_wide), n.kind == op::sum);
        if (has_right_operand(n.kind)) want(n.right, is_product && read.of.at[n.left].has_wide, n.kind <= op::product);
    }

    constexpr forms forms_of(const buffer<node, Capacity>& nodes, const readings<Capacity>& read, node_id e) {
        forms made = translated(nodes, read, e);
        if (made.depth > deepest) made = {made.whole, made.through, any_run_of(read.of.at[e]), made.open, 1};
        if (read.of.at[e].is_wide) made = {made.whole, made.whole, made.partial, made.partial, made.depth};
        made.sure = sure_texts(nodes.at[e], read.of.at[e], made.whole);
        return made;
    }

    constexpr node_id sure_texts(node n, const reading& part, node_id whole) {
        if (n.kind == op::letters) return part.most == 1 ? whole : zero_node;
        if (n.kind == op::sum) return store().sum(forms_.at[n.left].sure, forms_.at[n.right].sure);
        if (n.kind == op::product) return store().product(forms_.at[n.left].sure, forms_.at[n.right].sure);
        return (n.traits & trait::nullable) != 0 ? one_node : zero_node;
    }

    // The forms of the first factor of a product. A pass that the loop has to make may still be over a match.
    constexpr forms of_first_factor(const buffer<node, Capacity>& nodes, const readings<Capacity>& read,
                                    node_id product) {
        const node loop = nodes.at[nodes.at[product].left];
        const node_id end = forms_.at[nodes.at[product].right].sure;
        const forms first = forms_.at[nodes.at[product].left];
        if (!is_loop(loop.kind) || (loop.traits & trait::lazy) == 0 || nodes.at[loop.left].kind != op::letters ||
            !read.of.at[nodes.at[product].left].is_wide || counts_of(loop).min > 1 || needs_.at[product].is_followed ||
            end == zero_node || store().constant_term(end))
            return first;
        made_.parser.uses_operators = true;
        const node_id any = store().star(store().letters(alphabet_set));
        const node_id free =
            store().conjunction(first.partial, store().complement(store().product(any, store().product(end, any))));
        const node_id run = store().product(store().repeat(forms_.at[loop.left].whole, {0, counts_of(loop).min}), free);
        return {run, run, run, run, first.depth + 3};
    }

    constexpr forms translated(const buffer<node, Capacity>& nodes, const readings<Capacity>& read, node_id e) {
        const node n = nodes.at[e];
        if (n.kind == op::letters) return of_letter(read.of.at[e]);
        if (!has_left_operand(n.kind)) return {n.kind == op::zero ? zero_node : one_node, zero_node, one_node, {}, 0};
        if (is_opaque(n) && !is_loop(n.kind)) {
            const node_id run = any_run_of(read.of.at[e]);
            return {n.kind == op::complement ? run : one_node, zero_node, run, zero_node, 1};
        }
        const forms a = forms_.at[n.left];
        if (is_loop(n.kind)) return of_loop(a, counts_of(n), nodes.at[n.left].kind == op::letters);
        if (is_lookaround(n.kind)) return {one_node, zero_node, a.partial, a.open, a.depth};
        if (const node_id sole = read.sole_operand(nodes, n); sole != zero_node) return forms_.at[sole];
        if (n.kind == op::product) return of_product(of_first_factor(nodes, read, e), forms_.at[n.right]);
        return has_right_operand(n.kind) ? of_sum(a, forms_.at[n.right]) : a;
    }

    constexpr node_id one_of(const byte_mask& bytes) {
        auto& sets = store().sets;
        const std::uint32_t draft = sets.ranges.size;
        for (std::uint32_t first = bytes.next(0, true), end = 0; first < 256; first = bytes.next(end, true))
            sets.ranges.push({first, (end = bytes.next(first, false)) - 1});
        return store().letters(sets.intern(draft));
    }

    constexpr node_id any_run_of(const reading& part) { return store().star(one_of(part.bytes)); }

    constexpr forms of_letter(const reading& read) {
        node_id whole = one_of(read.bytes);
        if (read.most > 1)
            whole = store().product(whole, store().star(store().letters(store().sets.between(0x80, 0xBF))));
        return {whole, zero_node, store().repeat(whole, {0, 1}), zero_node, 1};
    }

    // One that is not wide has no wide loop in it, unless it is a mere option.
    constexpr forms of_loop(const forms& body, counts n, bool is_run) {
        if (n.max == 1) return {store().repeat(body.whole, n), body.through, body.partial, body.open, body.depth};
        if (n.max > longest_count) n = {smaller(n.min, longest_count), unbounded};
        const node_id passes = store().repeat(body.whole, {0, n.max});
        return {store().repeat(body.whole, n), zero_node, is_run ? passes : store().product(passes, body.partial),
                zero_node, body.depth + 1};
    }

    constexpr forms of_sum(const forms& a, const forms& b) {
        return {store().sum(a.whole, b.whole), store().sum(a.through, b.through), store().sum(a.partial, b.partial),
                store().sum(a.open, b.open), larger(a.depth + 1, b.depth)};
    }

    // If `a` cannot be passed but through a wide loop, it makes no difference whether `b` has one.
    constexpr forms of_product(const forms& a, const forms& b) {
        const node_id before = a.through != a.whole ? a.whole : zero_node;
        const auto after = [&](node_id any, node_id wide) {
            return store().sum(store().product(a.through, any), store().product(before, wide));
        };
        return {store().product(a.whole, b.whole), after(b.whole, b.through),
                store().sum(a.partial, store().product(a.whole, b.partial)),
                store().sum(a.open, after(b.partial, b.open)), larger(a.depth, b.depth) + 1};
    }
};

} // namespace DTRE_NAMESPACE::detail
