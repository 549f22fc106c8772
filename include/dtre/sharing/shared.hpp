// Shared ownership of an object that counts its own owners. `std::shared_ptr` would do, but <memory> takes half as long
// to read as all the rest of a file that uses the compiled library.
#pragma once

#include <dtre/sharing/atomic_cell.hpp>
#include <dtre/support/hints.hpp>

#include <concepts>
#include <cstddef>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The base of whatever a `shared` can own.
class counted {
    template <class T>
    friend class shared;

    mutable atomic_cell<std::ptrdiff_t> owners_{1};
    void (*destroy_)(const counted*) = nullptr;
};

/// The object is of a class derived from `T`, which only the file that makes it needs to know.
template <class T>
class shared {
public:
    shared() = default;
    DTRE_INLINE shared(const shared& other) noexcept : value_(other.value_) {
        if (value_ != nullptr) value_->owners_.add(1);
    }
    DTRE_INLINE shared(shared&& other) noexcept : value_(other.value_) { other.value_ = nullptr; }
    template <std::derived_from<T> Other>
    DTRE_INLINE explicit shared(const shared<Other>& other) noexcept : value_(other.get()) {
        if (value_ != nullptr) value_->owners_.add(1);
    }
    DTRE_INLINE shared& operator=(shared other) noexcept {
        const T* const old = value_;
        value_ = other.value_;
        other.value_ = old;
        return *this;
    }
    DTRE_INLINE ~shared() {
        if (value_ != nullptr && value_->owners_.add(-1) == 0) value_->destroy_(value_);
    }

    template <std::derived_from<T> Whole, class... Arguments>
    static shared make(Arguments&&... arguments) {
        auto* const made = new Whole(std::forward<Arguments>(arguments)...);
        made->destroy_ = [](const counted* last) { delete static_cast<const Whole*>(last); };
        shared owner;
        owner.value_ = made;
        return owner;
    }

    DTRE_INLINE explicit operator bool() const { return value_ != nullptr; }
    [[nodiscard]] DTRE_INLINE const T* get() const { return value_; }
    DTRE_INLINE const T& operator*() const { return *value_; }
    DTRE_INLINE const T* operator->() const { return value_; }

private:
    const T* value_ = nullptr;
};

} // namespace DTRE_NAMESPACE::detail
