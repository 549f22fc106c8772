// A word that threads read and write without a lock. Where the compiler has the operations built in, this spares every
// file that uses a regex the time to read <atomic>.
#pragma once

#include <dtre/support/hints.hpp>

#include <type_traits>

#if !defined(__GNUC__)
#include <atomic>
#endif

namespace DTRE_NAMESPACE::detail {

/// Whoever loads a value also sees all that was written before it was stored.
template <class T>
    requires std::is_integral_v<T> || std::is_pointer_v<T>
class atomic_cell {
public:
    atomic_cell() = default;
    explicit atomic_cell(T value) : value_(value) {}
    atomic_cell(const atomic_cell&) = delete;
    atomic_cell& operator=(const atomic_cell&) = delete;
    ~atomic_cell() = default;

#if defined(__GNUC__)
    [[nodiscard]] DTRE_INLINE T load() const { return __atomic_load_n(&value_, __ATOMIC_ACQUIRE); }
    DTRE_INLINE void store(T value) { __atomic_store_n(&value_, value, __ATOMIC_RELEASE); }
    DTRE_INLINE T add(T more) { return __atomic_add_fetch(&value_, more, __ATOMIC_ACQ_REL); }

private:
    T value_{};
#else
    [[nodiscard]] T load() const { return value_.load(std::memory_order_acquire); }
    void store(T value) { value_.store(value, std::memory_order_release); }
    T add(T more) { return value_.fetch_add(more, std::memory_order_acq_rel) + more; }

private:
    std::atomic<T> value_{};
#endif
};

} // namespace DTRE_NAMESPACE::detail
