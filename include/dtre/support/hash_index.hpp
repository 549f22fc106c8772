// Finds items by hash. The items live in their owner's buffers under the numbers that add() gives out, and the owner
// compares them, which spares the constant evaluator a call per probe:
//
//     for (auto id = index.head.at[hash & index.mask]; id != 0; id = index.next.at[id])
//         if (items.at[id] == wanted) return id;
//
// Number 0 ends a chain. Owners give it to an item that is never looked up, such as the null expression.
#pragma once

#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

constexpr std::uint32_t hash_pair(std::uint64_t a, std::uint64_t b) {
    return static_cast<std::uint32_t>(((a * 0x9E3779B97F4A7C15U + b) * 0xD6E8FEB86659FD93U) >> 32);
}

/// In constant evaluation the buckets are fixed: rehashing would cost more than the longer chains do.
template <std::size_t Capacity>
struct hash_index {
    static constexpr std::uint32_t mask = 2047;
    buffer<std::uint32_t, mask + 1> head;
    buffer<std::uint32_t, Capacity> next{{}, 1};

    constexpr std::uint32_t add(std::uint32_t hash) {
        next.at[next.size] = head.at[hash & mask];
        return head.at[hash & mask] = next.size++;
    }
};

/// It allocates nothing until it has an item.
template <>
struct hash_index<on_heap> {
    std::uint32_t mask = 0;
    buffer<std::uint32_t, on_heap> head{&no_item, 1};
    buffer<std::uint32_t, on_heap> next;

    constexpr std::uint32_t add(std::uint32_t hash) {
        if (next.size >= mask) reserve(next.size + 1);
        hashes_.push(hash);
        next.push(head.at[hash & mask]);
        return head.at[hash & mask] = next.size - 1;
    }

    /// Forgets the items numbered `count` and above.
    constexpr void truncate(std::uint32_t count) {
        for (; next.size > count; --next.size) head.at[hashes_.at[--hashes_.size] & mask] = next.at[next.size - 1];
    }

    /// Makes a bucket for each of `count` items.
    DTRE_OUTLINE constexpr void reserve(std::uint32_t count) {
        std::uint32_t buckets = 16;
        while (buckets <= count) buckets *= 2;
        buffer<std::uint32_t, on_heap> heads;
        heads.extend_exactly(buckets);
        next.reserve(buckets);
        hashes_.reserve(buckets);
        next.extend(1);
        hashes_.extend(1);
        mask = buckets - 1;
        for (std::uint32_t id = 1; id < next.size; ++id) {
            next.at[id] = heads.at[hashes_.at[id] & mask];
            heads.at[hashes_.at[id] & mask] = id;
        }
        head = std::move(heads);
    }

    [[nodiscard]] constexpr std::size_t bytes() const { return 4 * next.bytes(); }

private:
    static constexpr std::uint32_t no_item = 0;

    buffer<std::uint32_t, on_heap> hashes_;
};

} // namespace DTRE_NAMESPACE::detail
