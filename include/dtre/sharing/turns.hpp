// Lets threads take turns. <mutex> would do, but a platform without threads has none.
#pragma once

#include <dtre/support/config.hpp>

#include <atomic>

namespace DTRE_NAMESPACE::detail {

/// While it lives, no other thread has a turn with the same flag.
class turn {
public:
    explicit turn(std::atomic<bool>& taken) : taken_(taken) {
        while (taken_.exchange(true, std::memory_order_acquire)) {
#if defined(__cpp_lib_atomic_wait)
            taken_.wait(true, std::memory_order_relaxed);
#endif
        }
    }

    turn(const turn&) = delete;
    turn& operator=(const turn&) = delete;

    ~turn() {
        taken_.store(false, std::memory_order_seq_cst);
#if defined(__cpp_lib_atomic_wait)
        taken_.notify_all();
#endif
    }

private:
    std::atomic<bool>& taken_;
};

} // namespace DTRE_NAMESPACE::detail
