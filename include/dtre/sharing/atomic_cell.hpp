// A word that threads read and write without a lock. Where the compiler has the operations built in, this spares every
// file that uses a regex the time to read <atomic>.
#pragma once

#include <dtre/support/hints.hpp>

#include <type_traits>

#if !defined(DTRE_GNU_BUILTINS)
#include <atomic>
#endif

#if defined(__GLIBC__) && __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define DTRE_KNOWS_THREADS 1
#endif

namespace DTRE_NAMESPACE::detail {

/// Until a program starts a thread, a load and a store do as well as an operation that is both, and are several times
/// cheaper. Where the C library does not tell, this is false.
DTRE_INLINE bool is_only_thread() {
#if defined(DTRE_KNOWS_THREADS)
    return __libc_single_threaded != 0;
#else
    return false;
#endif
}

/// Whoever loads a value also sees all that was written before it was stored.
template <class T>
    requires std::is_integral_v<T> || std::is_pointer_v<T>
class atomic_cell {
public:
    atomic_cell() = default;
    constexpr explicit atomic_cell(T value) : value_(value) {}
    atomic_cell(const atomic_cell&) = delete;
    atomic_cell& operator=(const atomic_cell&) = delete;
    ~atomic_cell() = default;

#if defined(DTRE_GNU_BUILTINS)
    [[nodiscard]] DTRE_INLINE T load() const { return __atomic_load_n(&value_, __ATOMIC_ACQUIRE); }
    DTRE_INLINE void store(T value) { __atomic_store_n(&value_, value, __ATOMIC_RELEASE); }

    DTRE_INLINE T add(T more) {
        if (!is_only_thread()) return __atomic_add_fetch(&value_, more, __ATOMIC_ACQ_REL);
        return value_ += more;
    }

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
