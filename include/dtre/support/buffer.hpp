// The one container of the construction: a flat stack whose elements are reached as `buffer.at[i]`.
//
// `at` is a member and not an operator because a constant evaluator charges for every call: on g++ an element of a
// member array costs a tenth of one behind operator[]. A fixed buffer is also a plain value, so whatever is built from
// fixed buffers can be kept in a constexpr variable and resumed from there (see stages.hpp).
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The capacity of a buffer that grows on the heap.
inline constexpr std::size_t on_heap = 0;

/// For constant evaluation only. Compilers store just the elements that were written, so a large capacity is free,
/// and they check every index. `T` must have no constructor, or clang would run it for each element.
template <class T, std::size_t Capacity>
struct buffer {
    T at[Capacity]{};
    std::uint32_t size = 0;

    constexpr void push(T value) { at[size++] = value; }

    /// Grows to at least `count` elements. The new ones are zero, unless `size` was lowered by hand before.
    constexpr void extend(std::uint32_t count) { size = count > size ? count : size; }
};

/// `push` and `extend` move the elements. If they throw, nothing has changed.
template <class T>
struct buffer<T, on_heap> {
    T* at = nullptr;
    std::uint32_t size = 0;

    constexpr buffer() = default;
    constexpr buffer(const buffer& other) : buffer() {
        if (other.size != 0) reallocate(other.size);
        for (; size < other.size; ++size) at[size] = other.at[size];
    }
    constexpr buffer(buffer&& other) noexcept { swap(other); }
    constexpr buffer& operator=(buffer other) noexcept {
        swap(other);
        return *this;
    }
    constexpr ~buffer() { delete[] at; }

    constexpr void push(T value) {
        if (size == capacity_) [[unlikely]]
            reallocate(size + size / 2 + 16);
        at[size++] = std::move(value);
    }

    constexpr void extend(std::uint32_t count) {
        if (count > capacity_) reallocate(count + size / 2 + 16);
        for (; size < count; ++size) at[size] = T{};
    }

    constexpr void reserve(std::uint32_t count) {
        if (count > capacity_) reallocate(count);
    }

    [[nodiscard]] constexpr std::size_t bytes() const { return std::size_t{size} * sizeof(T); }

private:
    std::uint32_t capacity_ = 0;

    constexpr void swap(buffer& other) noexcept {
        std::swap(at, other.at);
        std::swap(size, other.size);
        std::swap(capacity_, other.capacity_);
    }

    constexpr void reallocate(std::uint32_t capacity) {
        buffer grown;
        grown.at = new T[capacity];
        grown.capacity_ = capacity;
        grown.size = size;
        for (std::uint32_t i = 0; i < size; ++i) grown.at[i] = std::move(at[i]);
        swap(grown);
    }
};

/// The elements `first` up to `last` of some buffer.
struct slice {
    std::uint32_t first;
    std::uint32_t last;
};

} // namespace DTRE_NAMESPACE::detail
