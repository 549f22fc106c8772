// What the groups that are referred to hold at some place on a path, and which of them are still needed there.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/references.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct triple {
    std::uint32_t a;
    std::uint32_t b;
    std::uint32_t c;
    std::uint32_t note; ///< For its user. It is 0 at first, and no part of what tells it from others.
};

/// Numbers triples from 1 on, so that equal ones have equal numbers.
template <std::size_t Capacity>
class triple_table {
public:
    buffer<triple, Capacity> entries;

    constexpr triple_table() { entries.push({}); }

    constexpr std::uint32_t number_of(std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        const std::uint32_t hash = hash_pair(std::uint64_t{a} << 32 | b, c);
        for (std::uint32_t i = index_.head.at[hash & index_.mask]; i != 0; i = index_.next.at[i])
            if (entries.at[i].a == a && entries.at[i].b == b && entries.at[i].c == c) return i;
        entries.push({a, b, c, 0});
        return index_.add(hash);
    }

    constexpr std::uint32_t& note_of(std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        const std::uint32_t i = number_of(a, b, c);
        return entries.at[i].note;
    }

private:
    hash_index<Capacity> index_;
};

/// A bit for each group that is referred to. Past 64 of them, several share one.
using group_mask = std::uint64_t;

struct group_uses {
    group_mask reads;   ///< Before it has surely written them.
    group_mask writes;  ///< On every path.
    group_mask touches; ///< On some path.

    /// The groups that are *live* before the expression: what they hold may still be referred to.
    [[nodiscard]] constexpr group_mask live_before(group_mask after) const { return reads | (after & ~writes); }
};

/// The groups that the references of one expression name, and what each of its parts does with them.
template <std::size_t Capacity>
class tracked_groups {
public:
    struct group {
        group_mask bit;       ///< 0 unless it is tracked.
        std::uint32_t offset; ///< Of its first reference.
        bool needs_text;
        flag_set caseless; ///< The flags of the references to its text, if all are the same and ignore case. Else 0.
    };

    std::uint32_t first_offset = 0;      ///< Of any reference.
    std::uint32_t first_text_offset = 0; ///< Of one that repeats a text, or 0.

    constexpr tracked_groups(const buffer<node, Capacity>& nodes, const buffer<group_reference, Capacity>& references,
                             node_id root) {
        uses_.extend(root + 1);
        buffer<node_id, Capacity> parts; // In descending order.
        uses_.at[root].touches = 1;
        for (node_id e = root; e > one_node; --e) {
            const node n = nodes.at[e];
            if (uses_.at[e].touches == 0) continue;
            uses_.at[e].touches = 0;
            if ((n.traits & (trait::tagged | trait::raw)) == 0) continue;
            parts.push(e);
            if (has_left_operand(n.kind)) uses_.at[n.left].touches = 1;
            if (has_right_operand(n.kind)) uses_.at[n.right].touches = 1;
            if (n.kind == op::reference) track(references.at[n.right]);
        }
        uses_.at[zero_node] = uses_.at[one_node] = {};
        while (parts.size != 0) {
            const node_id e = parts.at[--parts.size];
            const node n = nodes.at[e];
            uses_.at[e] = n.kind == op::reference ? group_uses{of(references.at[n.right].group).bit, 0, 0} : combine(n);
        }
    }

    [[nodiscard]] constexpr group of(std::uint32_t number) const {
        return number < groups_.size ? groups_.at[number] : group{};
    }

    /// Nodes that were made later must do nothing with them.
    [[nodiscard]] constexpr group_uses uses(node_id e) const { return e < uses_.size ? uses_.at[e] : group_uses{}; }

private:
    buffer<group, Capacity> groups_;
    buffer<group_uses, Capacity> uses_;
    std::uint32_t count_ = 0;

    // They come from the last to the first.
    constexpr void track(group_reference reference) {
        if (reference.group == 0) return;
        groups_.extend(reference.group + 1);
        group& own = groups_.at[reference.group];
        if (own.bit == 0) own.bit = group_mask{1} << count_++ % 64;
        first_offset = own.offset = reference.offset;
        if (reference.kind != reference_kind::text) return;
        const flag_set caseless = (reference.flags & flag::caseless) != 0 ? reference.flags : 0;
        own.caseless = !own.needs_text || own.caseless == caseless ? caseless : 0;
        own.needs_text = true;
        first_text_offset = reference.offset;
    }

    [[nodiscard]] constexpr group_uses combine(node n) const {
        if (n.kind == op::tag) {
            const group_mask bit = of(group_of(n)).bit;
            return {0, count_ <= 64 && (n.right % 2 != 0 || (n.traits & trait::clears) != 0) ? bit : 0, bit};
        }
        const group_uses a = uses(n.left);
        if (n.kind == op::not_ahead || n.kind == op::not_behind || n.kind == op::called) return {a.reads, 0, 0};
        if (!has_right_operand(n.kind))
            return is_loop(n.kind) && counts_of(n).min == 0 ? group_uses{a.reads, 0, a.touches} : a;
        const group_uses b = uses(n.right);
        return {n.kind == op::product ? a.live_before(b.reads) : a.reads | b.reads,
                n.kind == op::sum ? a.writes & b.writes : a.writes | b.writes, a.touches | b.touches};
    }
};

/// Names a text that a group holds, or the start of one. 0 is for a group that is not set.
using text_id = std::uint32_t;

/// Names *bindings*: what each live group holds, and what each open one has matched so far. 0 is for none at all.
using bindings_id = std::uint32_t;

template <std::size_t Capacity>
class binding_table {
public:
    /// Of a group that has turned out to hold more than `limits` allow, or 0.
    std::uint32_t overflowed = 0;

    constexpr binding_table(const tracked_groups<Capacity>& groups, std::uint64_t& work)
        : groups_(groups), work_(work) {}

    /// Calls `visit` with the letters of a text, from the last to the first.
    template <std::invocable<std::uint32_t> Visit>
    constexpr void spell(text_id text, Visit visit) const {
        for (; texts_.entries.at[text].a != 0; text = texts_.entries.at[text].a) visit(texts_.entries.at[text].b);
    }

    [[nodiscard]] constexpr text_id held(bindings_id all, std::uint32_t group) const { return find(all, 2 * group); }
    [[nodiscard]] constexpr bool has_open_group(bindings_id all) const { return lists_.entries.at[all].note != 0; }

    /// The flags under which all references to the open groups ignore case, or 0.
    [[nodiscard]] constexpr flag_set caseless_flags(bindings_id all) const {
        flag_set common = 0;
        for (; all != 0; all = lists_.entries.at[all].c) {
            const std::uint32_t key = lists_.entries.at[all].a;
            if (key % 2 == 0) continue;
            const flag_set own = groups_.of(key / 2).caseless;
            if (own == 0 || (common != 0 && common != own)) return 0;
            common = own;
        }
        return common;
    }

    constexpr bindings_id opened(bindings_id all, std::uint32_t group) {
        return groups_.of(group).needs_text ? with(all, 2 * group + 1, texts_.number_of(0, 0, group)) : all;
    }

    constexpr bindings_id closed(bindings_id all, std::uint32_t group) {
        const text_id so_far = find(all, 2 * group + 1);
        const text_id text = so_far != 0 ? so_far : texts_.number_of(0, 0, group);
        const bindings_id made = with(with(all, 2 * group + 1, 0), 2 * group, text);
        count(group, whole_texts, text, limits::group_texts);
        count(group, combinations, made, limits::group_combinations);
        return made;
    }

    constexpr bindings_id cleared(bindings_id all, std::uint32_t group) { return with(all, 2 * group, 0); }

    constexpr bindings_id after_letter(bindings_id all, std::uint32_t last) {
        return changed(all, [&](triple binding) {
            if (binding.a % 2 == 0) return binding.b;
            const text_id text = texts_.number_of(binding.b, last, binding.a / 2);
            const std::uint32_t length = texts_.entries.at[text].note = texts_.entries.at[binding.b].note + 1;
            count(binding.a / 2, length, text, limits::group_texts);
            return text;
        });
    }

    /// Without the groups that are not `live`.
    constexpr bindings_id only(bindings_id all, group_mask live) {
        return changed(all, [&](triple binding) {
            return binding.a % 2 != 0 || (groups_.of(binding.a / 2).bit & live) != 0 ? binding.b : 0;
        });
    }

    /// What groups hold in the first, with the open groups of the second.
    constexpr bindings_id with_open_groups(bindings_id all, bindings_id others) {
        all = changed(all, [](triple binding) { return binding.a % 2 == 0 ? binding.b : 0; });
        for (; others != 0; others = lists_.entries.at[others].c)
            if (const triple binding = lists_.entries.at[others]; binding.a % 2 != 0)
                all = with(all, binding.a, binding.b);
        return all;
    }

    /// Notes that the first of them has no bound.
    constexpr void overflow_open_group(bindings_id all) {
        while (lists_.entries.at[all].a % 2 == 0) all = lists_.entries.at[all].c;
        overflowed = lists_.entries.at[all].a / 2;
    }

private:
    // Kinds of count, beside the lengths of the texts of an open group.
    static constexpr std::uint32_t whole_texts = unbounded;
    static constexpr std::uint32_t combinations = unbounded - 1;

    const tracked_groups<Capacity>& groups_;
    std::uint64_t& work_;
    triple_table<Capacity> texts_; // A shorter text, a letter and the group. The note is the length.

    // A key, a text, and the bindings with larger keys. The key is twice the group, plus one for an open one. The note
    // says whether any is open.
    triple_table<Capacity> lists_;

    triple_table<Capacity> counted_; // A group, a kind of count, and a thing that was counted, or 0 for the total.
    buffer<triple, Capacity> passed_;

    [[nodiscard]] constexpr text_id find(bindings_id all, std::uint32_t key) const {
        while (all != 0 && lists_.entries.at[all].a != key) all = lists_.entries.at[all].c;
        return lists_.entries.at[all].b;
    }

    constexpr void count(std::uint32_t group, std::uint32_t kind, std::uint32_t thing, std::uint32_t most) {
        work_ += 50;
        if (counted_.note_of(group, kind, thing)++ == 0 && ++counted_.note_of(group, kind, 0) > most)
            overflowed = group;
    }

    // Puts what has been passed in front again.
    constexpr bindings_id rebuilt(bindings_id rest) {
        for (work_ += 10 + 40 * std::uint64_t{passed_.size}; passed_.size != 0;) {
            const triple binding = passed_.at[--passed_.size];
            if (binding.b == 0) continue;
            const std::uint32_t is_open = lists_.entries.at[rest].note | binding.a % 2;
            rest = lists_.number_of(binding.a, binding.b, rest);
            lists_.entries.at[rest].note = is_open;
        }
        return rest;
    }

    constexpr bindings_id with(bindings_id all, std::uint32_t key, text_id text) {
        for (; all != 0 && lists_.entries.at[all].a <= key; all = lists_.entries.at[all].c)
            if (lists_.entries.at[all].a != key) passed_.push(lists_.entries.at[all]);
        passed_.push({key, text, 0, 0});
        return rebuilt(all);
    }

    template <std::invocable<triple> Change>
    constexpr bindings_id changed(bindings_id all, Change change) {
        for (; all != 0; all = lists_.entries.at[all].c)
            passed_.push({lists_.entries.at[all].a, change(lists_.entries.at[all]), 0, 0});
        return rebuilt(0);
    }
};

} // namespace DTRE_NAMESPACE::detail
