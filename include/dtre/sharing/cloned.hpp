// Sole ownership of an object whose type only the compiled library knows. A copy has an object of its own.
#pragma once

#include <dtre/support/hints.hpp>

#include <utility>

namespace DTRE_NAMESPACE::detail {

/// `T` has a virtual destructor, and a `copy()` that returns a new object.
template <class T>
    requires requires(const T& object) { object.copy(); }
class cloned {
public:
    cloned() = default;
    explicit cloned(T* object) : object_(object) {}
    cloned(const cloned& other) : object_(other.object_ != nullptr ? other.object_->copy() : nullptr) {}
    cloned(cloned&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
    cloned& operator=(cloned other) noexcept {
        std::swap(object_, other.object_);
        return *this;
    }
    DTRE_INLINE ~cloned() { delete object_; }

    explicit operator bool() const { return object_ != nullptr; }
    T* operator->() const { return object_; }

private:
    T* object_ = nullptr;
};

} // namespace DTRE_NAMESPACE::detail
