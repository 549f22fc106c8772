// Finds items by hash. The items live in their owner's buffers under the numbers that add() gives out, and the owner
// compares them, which spares the constant evaluator a call per probe:
//
//     for (auto id = index.head.at[hash & index.mask]; id != 0; id = index.next.at[id])
//         if (items.at[id] == wanted) return id;
//
// Number 0 ends a chain. Owners give it to an item that is never looked up, such as the null expression.
#pragma once

#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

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

template <>
struct hash_index<on_heap> {
    std::uint32_t mask = 31;
    buffer<std::uint32_t, on_heap> head;
    buffer<std::uint32_t, on_heap> next;

    constexpr hash_index() { start_again(0); }

    constexpr std::uint32_t add(std::uint32_t hash) {
        if (next.size > mask) double_buckets();
        hashes_.push(hash);
        next.push(head.at[hash & mask]);
        return head.at[hash & mask] = next.size - 1;
    }

    /// Forgets the items numbered `count` and above.
    constexpr void truncate(std::uint32_t count) {
        for (; next.size > count; --next.size) head.at[hashes_.at[--hashes_.size] & mask] = next.at[next.size - 1];
    }

    /// Frees all memory. Nothing can be looked up or added until `start_again`.
    constexpr void discard() { head = next = hashes_ = {}; }

    /// With no items, and room for `count`.
    constexpr void start_again(std::uint32_t count) {
        for (mask = 31; mask < count;) mask = 2 * mask + 1;
        head.extend_exactly(mask + 1);
        next.reserve(count + 16);
        hashes_.reserve(count + 16);
        next.push(0);
        hashes_.push(0);
    }

    [[nodiscard]] constexpr std::size_t bytes() const { return 4 * next.bytes(); }

private:
    buffer<std::uint32_t, on_heap> hashes_;

    constexpr void double_buckets() {
        head.extend_exactly(2 * (mask + 1));
        mask = 2 * mask + 1;
        for (std::uint32_t bucket = 0; bucket <= mask; ++bucket) head.at[bucket] = 0;
        for (std::uint32_t id = 1; id < next.size; ++id) {
            next.at[id] = head.at[hashes_.at[id] & mask];
            head.at[hashes_.at[id] & mask] = id;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
