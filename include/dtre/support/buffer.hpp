// The one container of the construction: a flat stack whose elements are reached as `buffer.at[i]`.
//
// `at` is a member and not an operator because a constant evaluator charges for every call: on g++ an element of a
// member array costs a tenth of one behind operator[]. A fixed buffer is also a plain value, so whatever is built from
// fixed buffers can be kept in a constexpr variable and resumed from there (see stages.hpp).
#pragma once

#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// The capacity of a buffer that grows on the heap.
inline constexpr std::size_t on_heap = 0;

/// Moves the elements, unless they are constant.
template <class T, class Source>
    requires std::is_same_v<T, std::remove_const_t<Source>>
constexpr void copy_elements(T* to, Source* from, std::size_t count) {
    if constexpr (std::is_trivially_copyable_v<T>)
        if (!std::is_constant_evaluated()) return count != 0 ? void(std::memcpy(to, from, count * sizeof(T))) : void();
    for (std::size_t i = 0; i < count; ++i) to[i] = static_cast<Source&&>(from[i]);
}

/// In constant evaluation, compilers store just the elements that were written, so a large capacity is free, and they
/// check every index. `T` should have no constructor, or clang runs it for each element. If a member of `T` has an
/// initialiser, all need one, because EDG then leaves the others unset.
template <class T, std::size_t Capacity>
struct buffer {
    T at[Capacity]{};
    std::uint32_t size = 0;

    constexpr void push(T value) { at[size++] = value; }

    /// Grows to at least `count` elements. The new ones are zero, unless `size` was lowered by hand before.
    constexpr void extend(std::uint32_t count) { size = count > size ? count : size; }
};

/// `push` and `extend` move the elements. If they throw, nothing has changed.
///
/// A *view* has the elements of another buffer, and so have its copies. Nothing may be written to them.
template <class T>
struct buffer<T, on_heap> {
    T* at = nullptr;
    std::uint32_t size = 0;

    constexpr buffer() = default;

    /// A view.
    constexpr buffer(const T* elements, std::uint32_t count) : at(const_cast<T*>(elements)), size(count) {}

    DTRE_OUTLINE constexpr buffer(const buffer& other) : buffer() {
        if (other.capacity_ == 0) at = other.at;
        if (other.capacity_ != 0 && other.size != 0) {
            reallocate(other.size);
            copy_elements<T, const T>(at, other.at, other.size);
        }
        size = other.size;
    }
    constexpr buffer(buffer&& other) noexcept : at(other.at), size(other.size), capacity_(other.capacity_) {
        other.at = nullptr;
        other.size = other.capacity_ = 0;
    }
    constexpr buffer& operator=(buffer other) noexcept {
        swap(other);
        return *this;
    }
    DTRE_OUTLINE constexpr ~buffer() {
        if (capacity_ != 0) delete[] at;
    }

    constexpr void push(T value) {
        if (size >= capacity_) [[unlikely]]
            grow(size + 1);
        at[size++] = static_cast<T&&>(value);
    }

    constexpr void extend(std::uint32_t count) {
        if (count > size) append_zeros(count);
    }

    /// The same, with no room to spare.
    constexpr void extend_exactly(std::uint32_t count) {
        reserve(count);
        extend(count);
    }

    constexpr void reserve(std::uint32_t count) {
        if (count > capacity_ && count > size) reallocate(count);
    }

    constexpr void shrink_to_fit() {
        if (size == 0) *this = {};
        if (size < capacity_) reallocate(size);
    }

    /// Returns the owner of the elements from now on, which is empty if this was a view before.
    constexpr buffer become_view() {
        shrink_to_fit();
        buffer owner;
        if (capacity_ == 0) return owner;
        swap(owner);
        at = owner.at;
        size = owner.size;
        return owner;
    }

    [[nodiscard]] constexpr std::uint32_t capacity() const { return capacity_; }
    [[nodiscard]] constexpr std::size_t bytes() const { return std::size_t{size} * sizeof(T); }

private:
    std::uint32_t capacity_ = 0; // Zero in a view.

    constexpr void swap(buffer& other) noexcept {
        T* const elements = at;
        const std::uint32_t count = size;
        const std::uint32_t room = capacity_;
        at = other.at;
        size = other.size;
        capacity_ = other.capacity_;
        other.at = elements;
        other.size = count;
        other.capacity_ = room;
    }

    DTRE_OUTLINE constexpr void append_zeros(std::uint32_t count) {
        if (count > capacity_) grow(count);
        for (T *next = at + size, *const end = at + count; next != end; ++next) *next = T{};
        size = count;
    }

    DTRE_OUTLINE constexpr void grow(std::uint32_t count) { reallocate(count + size / 2 + (sizeof(T) <= 8 ? 15 : 7)); }

    DTRE_OUTLINE constexpr void reallocate(std::uint32_t room) {
        buffer grown;
        grown.at = new T[room];
        grown.capacity_ = room;
        grown.size = size;
        copy_elements(grown.at, at, size);
        swap(grown);
    }
};

/// Like a fixed `buffer`, but for the stack at run time, where clearing it would be a waste.
template <class T, std::size_t Capacity>
struct scratch {
    T at[Capacity];
    std::uint32_t size = 0;

    constexpr void push(T value) { at[size++] = value; }

    constexpr void extend(std::uint32_t count) {
        for (; size < count; ++size) at[size] = T{};
    }
};

/// The elements `first` up to `last` of some buffer.
struct slice {
    std::uint32_t first;
    std::uint32_t last;
};

} // namespace DTRE_NAMESPACE::detail
