// Writes a pattern without references, with a copy of what lies between a group and its last reference for each text
// that the group can hold. `(["'])(.*?)\1` becomes `(?:(")(.*?)"|(')(.*?)')`, with the same two groups in both.
//
// Each part is translated for the bindings (bindings.hpp) that hold before it, into a tree (exits.hpp) whose exits are
// those that hold after it. A group is dropped from them once it is no longer live, and then the copies join again.
#pragma once

#include <dtre/algebra/letter_sets.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/bindings.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/exits.hpp>
#include <dtre/rewrite/paths.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/named_sets.hpp>
#include <dtre/syntax/lookarounds.hpp>
#include <dtre/syntax/references.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class reference_substituter {
public:
    constexpr reference_substituter(rewrite_context<Capacity>& rewriting, node_id root)
        : rewriting_(rewriting), root_(root),
          groups_(rewriting.store.nodes, rewriting.pattern.parser.references.entries, root),
          bindings_(groups_, rewriting.store.work), trees_(rewriting) {}

    constexpr node_id substituted() {
        const node_id e = trees_.without_exits(translated(root_, 0, 0));
        rewriting_.check_size(e);
        if (Capacity == on_heap && rewriting_.is_too_large() && groups_.first_text_offset != 0)
            rewriting_.problem = {errc::back_reference, groups_.first_text_offset};
        return e;
    }

private:
    using trees = exit_trees<Capacity>;

    // A loop that is being translated.
    struct open_loop {
        node_id body;
        trait_set lazy;
        group_mask live;         // After it.
        group_mask live_between; // After a pass.
        std::uint32_t base;      // In `unsolved_`.
    };

    rewrite_context<Capacity>& rewriting_;
    node_id root_;
    tracked_groups<Capacity> groups_;
    binding_table<Capacity> bindings_;
    trees trees_;
    triple_table<Capacity> masks_;
    triple_table<Capacity> known_;           // The note is one more than the tree.
    buffer<bindings_id, Capacity> unsolved_; // Those with which the open loops have begun a pass, on the path in hand.
    buffer<std::uint32_t, Capacity> exits_;

    // An exit is twice its bindings, and one more if it leads to another pass of a loop.

    constexpr node_id exit(bindings_id after, group_mask live) { return trees_.exit(2 * bindings_.only(after, live)); }
    constexpr node_id product(node_id e, node_id f) { return rewriting_.store.product(e, f); }
    [[nodiscard]] constexpr fault untracked() const { return {errc::untracked_group, groups_.first_offset}; }

    constexpr node_id refuse() {
        rewriting_.fail(untracked().code, untracked().offset);
        return zero_node;
    }

    [[nodiscard]] constexpr bool is_inert(node_id e) const {
        return !rewriting_.has(e, trait::unresolved) && groups_.uses(e).touches == 0;
    }

    // `live` are the groups that are live after `e`.
    DTRE_OUTLINE constexpr node_id translated(node_id e, bindings_id before, group_mask live) {
        if (is_inert(e) && (!bindings_.has_open_group(before) || rewriting_.size_of(e).max == 0))
            return product(e, exit(before, live));
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        if (!going || !rewriting_.has_stack_left()) return zero_node;
        if (!has_left_operand(rewriting_.at(e).kind)) return checked(of_leaf(e, before, live));
        before = bindings_.only(before, groups_.uses(e).live_before(live));
        const std::uint32_t mask =
            masks_.number_of(static_cast<std::uint32_t>(live >> 32), static_cast<std::uint32_t>(live), 0);
        const std::uint32_t memo = known_.number_of(e, before, mask);
        if (known_.entries.at[memo].note == 0) {
            const node_id tree = checked(trees_.joined(of_operator(e, before, live)));
            known_.entries.at[memo].note = tree + 1;
        }
        return known_.entries.at[memo].note - 1;
    }

    constexpr node_id checked(node_id tree) {
        if (bindings_.overflowed != 0) rewriting_.fail(errc::back_reference, groups_.of(bindings_.overflowed).offset);
        return tree;
    }

    // Leaves

    constexpr node_id of_leaf(node_id e, bindings_id before, group_mask live) {
        const node n = rewriting_.at(e);
        if (n.kind == op::letters) return of_letters(n.right, before, live);
        if (n.kind == op::reference)
            return of_reference(rewriting_.pattern.parser.references.entries.at[n.right], before, live);
        const std::uint32_t group = group_of(n);
        return product(e, exit((n.traits & trait::clears) != 0 ? bindings_.cleared(before, group)
                               : n.right % 2 == 0              ? bindings_.opened(before, group)
                                                               : bindings_.closed(before, group),
                               live));
    }

    // Within an open group, each letter has an exit of its own. Its cases share one if no reference tells them apart.
    constexpr node_id of_letters(set_id set, bindings_id before, group_mask live) {
        auto& sets = rewriting_.store.sets;
        const flag_set flags = bindings_.caseless_flags(before);
        node_id tree = zero_node;
        for (std::uint32_t i = sets.sets.at[set].last; i-- > sets.sets.at[set].first;)
            for (letter a = sets.ranges.at[i].last + 1;
                 a-- > sets.ranges.at[i].first && bindings_.overflowed == 0 && rewriting_.pays(20);) {
                set_id alike = cases_of(a, flags);
                if (flags != 0 && !has_all(set, alike)) alike = cases_of(a, 0);
                if (a != sets.ranges.at[sets.sets.at[alike].first].first) continue;
                const node_id after = exit(bindings_.after_letter(before, static_cast<std::uint32_t>(a)), live);
                tree = rewriting_.store.sum(product(rewriting_.store.letters(alike), after), tree);
            }
        return tree;
    }

    // What the letter matches under these flags.
    constexpr set_id cases_of(letter a, flag_set flags) {
        auto& sets = rewriting_.store.sets;
        const std::uint32_t draft = sets.ranges.size;
        add_range(sets, a, a, {rewriting_.pattern.letters(), flags});
        rewriting_.store.work += (flags & flag::caseless) != 0 ? 300 : 60;
        return sets.intern(draft);
    }

    [[nodiscard]] constexpr bool has_all(set_id set, set_id few) const {
        const auto& sets = rewriting_.store.sets;
        for (std::uint32_t i = sets.sets.at[few].first; i < sets.sets.at[few].last; ++i)
            for (letter a = sets.ranges.at[i].first; a <= sets.ranges.at[i].last; ++a)
                if (!sets.has(set, a)) return false;
        return true;
    }

    constexpr node_id of_reference(group_reference reference, bindings_id before, group_mask live) {
        const text_id text = bindings_.held(before, reference.group);
        if (reference.kind != reference_kind::text)
            return (text != 0) == (reference.kind == reference_kind::is_set) ? exit(before, live) : zero_node;
        if (text == 0 && (reference.flags & (flag::script | flag::as_std_regex)) != flag::script) return zero_node;
        node_id spelled = one_node;
        bindings_.spell(text, [&](std::uint32_t a) {
            spelled = product(rewriting_.store.letters(cases_of(a, reference.flags)), spelled);
        });
        return translated(spelled, before, live);
    }

    // Operators

    constexpr node_id of_operator(node_id e, bindings_id before, group_mask live) {
        const node n = rewriting_.at(e);
        if (n.kind == op::product) return of_product(e, before, live);
        if (n.kind == op::sum)
            return rewriting_.changed(e, 0, [&](node_id one) { return translated(one, before, live); });
        if (is_loop(n.kind)) return of_loop(n, before, live);
        if (is_lookaround(n.kind)) return of_lookaround(n, before, live);
        if (n.kind == op::atomic) return trees_.committed(translated(n.left, before, live));
        if (n.kind == op::proper)
            return paths<Capacity>(rewriting_, false).split(translated(n.left, before, live), only_not_empty);
        if (n.kind == op::called)
            return trees_.continued(rewriting_.untagged(translated(n.left, before, 0)), [&](std::uint32_t after) {
                return exit(bindings_.with_open_groups(before, after / 2), live);
            });
        // Across & and ~ there are no paths, so the bindings must be the same for all that they match.
        if (bindings_.has_open_group(before) || (groups_.uses(e).touches & live) != 0) return refuse();
        const auto operand = [&](node_id one) { return trees_.without_exits(translated(one, before, 0)); };
        return product(rewriting_.changed(e, 0, operand), exit(before, live));
    }

    constexpr node_id of_product(node_id e, bindings_id before, group_mask live) {
        struct step {
            node_id factors;
            group_mask live;
        };
        buffer<step, on_heap> steps; // From the last. Inert factors stay together, unless there are no others.
        const std::uint32_t base = rewriting_.operands.size;
        for (rewriting_.push_operands(e); rewriting_.operands.size > base;) {
            const node_id factor = rewriting_.pop();
            if (!is_inert(e) && is_inert(factor) && steps.size != 0 && is_inert(steps.at[steps.size - 1].factors))
                steps.at[steps.size - 1].factors = product(factor, steps.at[steps.size - 1].factors);
            else
                steps.push({factor, live});
            live = groups_.uses(factor).live_before(live);
        }
        for (e = exit(before, live); steps.size != 0;) {
            const step next = steps.at[--steps.size];
            e = trees_.joined(trees_.continued(
                e, [&](std::uint32_t after) { return translated(next.factors, after / 2, next.live); }));
        }
        return e;
    }

    // A lookaround takes its preferred path, and its letters are no part of the groups that are open around it.
    constexpr node_id of_lookaround(node n, bindings_id before, group_mask live) {
        auto& store = rewriting_.store;
        const bool behind = n.kind >= op::behind;
        const bool negated = n.kind == op::not_ahead || n.kind == op::not_behind;
        const bool backward = behind && rewriting_.has(n.left, trait::tagged) && n.right != 0;
        const group_uses uses = groups_.uses(n.left);
        const node_id tree = translated(n.left, bindings_.with_open_groups(before, 0), negated ? 0 : live);
        const node_id operand = rewriting_.has(n.left, trait::unresolved) ? trees_.without_exits(tree) : n.left;
        const bool varies = behind && rewriting_.size_of(operand).min != rewriting_.size_of(operand).max;
        if (backward && uses.touches != 0 && (varies || rewriting_.has(n.left, trait::unresolved | trait::clears)))
            return refuse();
        const node_id whole = lookaround_of(store, operand, behind, negated, backward);
        if (negated) return product(whole, exit(before, live));
        const auto after = [&](std::uint32_t inner) {
            return exit(bindings_.with_open_groups(inner / 2, before), live);
        };
        if (const std::uint32_t sole = trees_.sole_exit(tree); sole != trees::several)
            return sole == trees::none ? zero_node : product(whole, after(sole));
        if (varies) return refuse();
        const node_id preferred = rewriting_.untagged(trees_.committed(tree));
        node_id cases = zero_node;
        for (list_exits(preferred); exits_.size != 0;) {
            const std::uint32_t inner = exits_.at[--exits_.size];
            const node_id holds = store.lookaround(n.kind, trees_.paths_to(preferred, inner));
            cases = store.sum(product(holds, after(inner)), cases);
        }
        return product(whole, cases);
    }

    constexpr void list_exits(node_id tree) {
        trees_.all_exits(tree, [this](std::uint32_t number) {
            std::uint32_t i = 0;
            while (i < exits_.size && exits_.at[i] != number) ++i;
            if (i == exits_.size) exits_.push(number);
            return rewriting_.pays(3 * std::uint64_t{i});
        });
    }

    // Loops

    // Passes that are counted are written out, for as long as they change the bindings.
    constexpr node_id of_loop(node n, bindings_id before, group_mask live) {
        counts left = counts_of(n);
        if (left.max == unbounded && bindings_.has_open_group(before) && rewriting_.size_of(n.left).max != 0) {
            bindings_.overflow_open_group(before);
            return zero_node;
        }
        const open_loop loop{n.left, n.traits & trait::lazy, live,
                             live | (left.max > 1 ? groups_.uses(n.left).reads : 0), unsolved_.size};
        node_id tree = trees_.exit(2 * before + 1);
        for (bool is_last = false; !is_last && !rewriting_.failed();) {
            is_last = left.max == 0 || (left.max == unbounded && left.min <= 1);
            tree = trees_.joined(trees_.continued(tree, [&](std::uint32_t number) {
                return number % 2 == 0 ? trees_.exit(number) : go_on(loop, number / 2, left);
            }));
            is_last = is_last || trees_.all_exits(tree, [](std::uint32_t number) { return number % 2 == 0; });
            left = after_one_pass(left);
        }
        return tree;
    }

    constexpr node_id go_on(const open_loop& loop, bindings_id before, counts left) {
        if (left.max == 0) return exit(before, loop.live);
        if (node_id plain = zero_node; stays_loop(loop, before, left, plain)) return plain;
        if (left.max == unbounded && left.min <= 1)
            return left.min == 0 ? any_passes(loop, before) : some_passes(loop, before);
        const node_id pass =
            trees_.continued(one_pass(loop, before), [this](std::uint32_t after) { return trees_.exit(after + 1); });
        return left.min != 0 ? pass : or_none(loop, pass, before);
    }

    constexpr node_id one_pass(const open_loop& loop, bindings_id before) {
        return translated(loop.body, before, loop.live_between);
    }

    constexpr node_id or_none(const open_loop& loop, node_id passes, bindings_id before) {
        const node_id none = exit(before, loop.live);
        return loop.lazy != 0 ? rewriting_.store.sum(none, passes) : rewriting_.store.sum(passes, none);
    }

    // Whether all passes come out alike. If so, `tree` is a loop on that.
    constexpr bool stays_loop(const open_loop& loop, bindings_id before, counts left, node_id& tree) {
        const node_id pass = one_pass(loop, before);
        const std::uint32_t after = trees_.sole_exit(pass);
        if (after == trees::several || (after != trees::none && one_pass(loop, after / 2) != pass)) return false;
        const node_id end = exit(after != trees::none ? after / 2 : before, loop.live);
        const bool is_apart = left.min == 0 && end != exit(before, loop.live);
        tree = product(
            rewriting_.store.repeat(trees_.without_exits(pass), {is_apart ? 1 : left.min, left.max}, loop.lazy), end);
        if (is_apart) tree = or_none(loop, tree, before);
        return true;
    }

    // The rest of an endless loop, E* or E+, comes back to itself. Where each pass overwrites a group, as in `(\w)+\1`,
    // E+ does so for all bindings alike. Otherwise it is E* that keeps the order of the paths.
    [[nodiscard]] constexpr bool overwrites(const open_loop& loop) const {
        return groups_.uses(loop.body).live_before(loop.live_between) != loop.live_between;
    }

    constexpr node_id any_passes(const open_loop& loop, bindings_id before) {
        if (node_id plain = zero_node; stays_loop(loop, before, {0, unbounded}, plain)) return plain;
        const auto make = [&] { return or_none(loop, some_passes(loop, before), before); };
        return overwrites(loop) ? make() : recursive(loop, before, make);
    }

    constexpr node_id some_passes(const open_loop& loop, bindings_id before) {
        const auto make = [&] {
            const node_id pass = one_pass(loop, before);
            if (pass != zero_node && rewriting_.size_of(pass).min == 0) return refuse();
            return trees_.continued(pass, [&](std::uint32_t after) { return any_passes(loop, after / 2); });
        };
        if (!overwrites(loop)) return make();
        return recursive(loop, bindings_.only(before, groups_.uses(loop.body).live_before(loop.live_between)), make);
    }

    template <std::invocable Make>
    constexpr node_id recursive(const open_loop& loop, bindings_id key, const Make& make) {
        const typename rewrite_context<Capacity>::visit going(rewriting_);
        if (!going || !rewriting_.has_stack_left()) return zero_node;
        for (std::uint32_t i = loop.base; i < unsolved_.size; ++i)
            if (unsolved_.at[i] == key) return trees_.exit(2 * key + 1);
        unsolved_.push(key);
        const node_id tree = make();
        --unsolved_.size;
        return trees_.solved(tree, 2 * key + 1, untracked());
    }
};

} // namespace DTRE_NAMESPACE::detail
