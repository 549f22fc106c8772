// Other patterns that say where a rule of a set occurs, and are cheaper to run than the rule itself.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

using heap_expressions = expression_store<boolean, on_heap>;

inline buffer<node_id, on_heap> operands_of(const heap_expressions& store, op kind, node_id chain) {
    buffer<node_id, on_heap> operands;
    for (const node_id end = kind == op::sum ? zero_node : one_node; chain != end;)
        operands.push(take_operand(store.nodes, kind, chain, end));
    return operands;
}

template <std::invocable<node_id> Change>
node_id with_each_alternative(heap_expressions& store, node_id sum, Change change) {
    const buffer<node_id, on_heap> alternatives = operands_of(store, op::sum, sum);
    node_id changed = zero_node;
    for (std::uint32_t i = alternatives.size; i-- > 0;) changed = store.sum(change(alternatives.at[i]), changed);
    return changed;
}

/// The *core* of a rule lacks what is optional at either end, and reads what the rule looks far ahead to at its end.
/// That of `\w*key\d+(?=;\s*#)` is `key\d+;\s*#`. The rule matches wherever its core does, and the core within or right
/// after each match of the rule.
class core_maker {
public:
    buffer<node_id, on_heap> dropped; ///< All that a match can have before that of the core, and maybe more.

    /// The expressions must have no tags.
    explicit core_maker(heap_expressions& store) : store_(store) {}

    node_id core_of(node_id e) { return trimmed(trimmed(e, side::back, deepest), side::front, deepest); }

private:
    enum class side : std::uint8_t { front, back };

    static constexpr std::uint32_t deepest = 8; // Each level takes call stack.

    heap_expressions& store_;

    node_id trimmed(node_id e, side end, std::uint32_t levels) {
        if (e == zero_node || levels == 0) return e;
        buffer<node_id, on_heap> operands = operands_of(store_, op::product, e);
        bool is_changed = false;
        for (std::uint32_t i = 0; i < operands.size; ++i) {
            node_id& outermost = operands.at[end == side::front ? i : operands.size - 1 - i];
            const node_id shorter = shortened(outermost, end, levels - 1);
            is_changed = is_changed || shorter != outermost;
            if ((outermost = shorter) != one_node) break;
        }
        if (!is_changed) return e;
        for (e = one_node; operands.size != 0;) e = store_.product(operands.at[--operands.size], e);
        return e;
    }

    node_id shortened(node_id operand, side end, std::uint32_t levels) {
        const node n = store_.nodes.at[operand];
        const bool is_optional = (n.traits & trait::nullable) != 0;
        if (n.kind == op::sum && !is_optional)
            return with_each_alternative(store_, operand, [&](node_id e) { return trimmed(e, end, levels); });
        if (n.kind == op::ahead && end == side::back && store_.nodes.at[n.left].kind != op::letters)
            return trimmed(n.left, end, levels);
        if (!is_optional && (n.kind != op::repeat || counts_of(n).min == counts_of(n).max)) return operand;
        if (end == side::front) dropped.push(operand);
        if (is_optional) return one_node;
        const std::uint32_t passes = counts_of(n).min;
        return passes == 1 ? trimmed(n.left, end, levels) : store_.repeat(n.left, {passes, passes});
    }
};

inline void narrow_to_core(parsed_pattern<on_heap>& rule) {
    rule.narrow_to(core_maker(rule.parser.atoms.store).core_of(rule.roots.at[0]));
}

/// `e` and then `rest`, with all that follows the last tag in a lookahead, as far as so many `levels` tell where that
/// is.
inline node_id up_to_tag(heap_expressions& store, node_id e, node_id rest, std::uint32_t levels) {
    const auto has_tag = [&](node_id part) { return (store.nodes.at[part].traits & trait::tagged) != 0; };
    const op kind = store.nodes.at[e].kind;
    if (!has_tag(e)) return store.lookahead(store.product(e, rest), false);
    if (levels == 0 || (kind != op::sum && kind != op::product)) return store.product(e, store.lookahead(rest, false));
    if (kind == op::sum)
        return with_each_alternative(store, e, [&](node_id one) { return up_to_tag(store, one, rest, levels - 1); });
    buffer<node_id, on_heap> operands = operands_of(store, op::product, e);
    while (!has_tag(operands.at[--operands.size])) rest = store.product(operands.at[operands.size], rest);
    for (e = up_to_tag(store, operands.at[operands.size], rest, levels - 1); operands.size != 0;)
        e = store.product(operands.at[--operands.size], e);
    return e;
}

/// The pattern whose matches start where those of `rule` do, and are empty: `(?=a.*)` for `a.*`, and `a\K(?=.*)` for
/// `a\K.*`. The rule must have been rewritten, and have no groups, so that its only tags are those of \K.
inline parsed_pattern<on_heap> starts_of(parsed_pattern<on_heap> rule) {
    rule.narrow_to(up_to_tag(rule.parser.atoms.store, rule.roots.at[0], one_node, 8));
    return rule;
}

/// The same for only those matches of a `rule` without \K that are not empty.
inline parsed_pattern<on_heap> starts_of_letters(parsed_pattern<on_heap> rule) {
    heap_expressions& store = rule.parser.atoms.store;
    rule.roots.at[0] = store.conjunction(rule.roots.at[0], store.repeat(store.letters(alphabet_set), {1, unbounded}));
    rule.parser.uses_operators = true;
    return starts_of(std::move(rule));
}

} // namespace DTRE_NAMESPACE::detail
