// Lends objects to threads, with no lock. One object needs one word. Once two have been out at a time there are
// slots, and a thread starts looking at one of its own. So threads seldom touch the same cache line, and each tends
// to get back the object that it warmed up.
#pragma once

#include <dtre/sharing/atomic_cell.hpp>
#include <dtre/sharing/thread_number.hpp>
#include <dtre/support/hints.hpp>

#include <atomic>
#include <cstddef>
#include <memory>
#include <new>

namespace DTRE_NAMESPACE::detail {

/// Objects of any one type, which only the caller knows.
class untyped_pool {
public:
    untyped_pool() = default;
    untyped_pool(const untyped_pool&) = delete;
    untyped_pool& operator=(const untyped_pool&) = delete;
    ~untyped_pool() { delete[] slots_.load(std::memory_order_acquire); }

    /// Null if none is free.
    DTRE_INLINE void* take() noexcept {
        slot* const slots = slots_.load(std::memory_order_acquire);
        return slots == nullptr ? take_from(first_) : take_among(slots);
    }

    /// False if there is no room.
    DTRE_INLINE bool give(void* object) noexcept {
        return (slots_.load(std::memory_order_relaxed) == nullptr && put_on(first_, object)) || put_in_slot(object);
    }

private:
    static constexpr std::size_t slot_count = 64;

    struct slot {
        std::atomic<void*> item{nullptr};
        char padding[cache_line - sizeof(void*)];
    };

    std::atomic<void*> first_{nullptr};
    std::atomic<slot*> slots_{nullptr};

    DTRE_INLINE static void* take_from(std::atomic<void*>& item) noexcept {
        void* const seen = item.load(std::memory_order_relaxed);
        if (seen == nullptr) return nullptr;
        if (!is_only_thread()) return item.exchange(nullptr, std::memory_order_acquire);
        item.store(nullptr, std::memory_order_relaxed);
        return seen;
    }

    DTRE_INLINE static bool put_on(std::atomic<void*>& item, void* object) noexcept {
        void* empty = nullptr;
        if (!is_only_thread())
            return item.compare_exchange_strong(empty, object, std::memory_order_release, std::memory_order_relaxed);
        if (item.load(std::memory_order_relaxed) != nullptr) return false;
        item.store(object, std::memory_order_relaxed);
        return true;
    }

    DTRE_OUTLINE void* take_among(slot* slots) noexcept {
        for (std::size_t i = 0, own = thread_number(); i < slot_count; ++i)
            if (void* const taken = take_from(slots[(own + i) % slot_count].item)) return taken;
        return take_from(first_);
    }

    DTRE_OUTLINE bool put_in_slot(void* object) noexcept {
        slot* slots = slots_.load(std::memory_order_acquire);
        if (slots == nullptr && (slots = add_slots()) == nullptr) return false;
        for (std::size_t i = 0, own = thread_number(); i < slot_count; ++i)
            if (put_on(slots[(own + i) % slot_count].item, object)) return true;
        return false;
    }

    DTRE_OUTLINE slot* add_slots() noexcept {
        auto* const made = new (std::nothrow) slot[slot_count];
        slot* earlier = nullptr;
        if (slots_.compare_exchange_strong(earlier, made, std::memory_order_acq_rel)) return made;
        delete[] made;
        return earlier;
    }
};

template <class T>
class pool {
public:
    pool() = default;
    pool(const pool&) = delete;
    pool& operator=(const pool&) = delete;
    ~pool() {
        while (take()) {
        }
    }

    /// Null if none is free.
    DTRE_INLINE std::unique_ptr<T> take() { return std::unique_ptr<T>(static_cast<T*>(objects_.take())); }

    /// Destroys the object if there is no room.
    DTRE_INLINE void give(std::unique_ptr<T> object) noexcept {
        if (objects_.give(object.get())) static_cast<void>(object.release());
    }

private:
    untyped_pool objects_;
};

} // namespace DTRE_NAMESPACE::detail
