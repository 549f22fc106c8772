// Static memory that is lent to one search at a time, so that a compile-time pattern can cache states without a heap.
//
// It is zeroed data, of which an operating system gives only the pages that are touched. So it exists only where there
// is one, and only in a program that has a pattern that needs it.
#pragma once

#include <dtre/simd/level.hpp>
#include <dtre/support/config.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

#if defined(__GNUC__) && __STDC_HOSTED__ && (defined(__unix__) || defined(__APPLE__) || defined(_WIN32))
#define DTRE_SHELVES 1
#endif

namespace DTRE_NAMESPACE::detail {

#if defined(DTRE_SHELVES)
inline constexpr bool has_shelves = simd::available;
#else
inline constexpr bool has_shelves = false;
#endif

/// Tells the patterns of a program apart. It is zero until first used. An address would not do, since another library
/// can be loaded where one was.
using owner_id = std::uint32_t;

/// `Content` is valid as zeros, and has `clear()`. <atomic> is avoided, as it takes longer to include than a pattern to
/// compile.
template <class Content>
    requires requires(Content content) { content.clear(); }
class shelf_loan {
public:
    /// What `owner` last left on the shelf, or else something cleared. Null if all shelves are in use.
    Content* content = nullptr;

    explicit shelf_loan([[maybe_unused]] owner_id& owner) {
#if defined(DTRE_SHELVES)
        const owner_id id = __atomic_load_n(&owner, __ATOMIC_RELAXED);
        // Each thread has a stack of its own, and so tends to come back to the shelf that it warmed up.
        const std::size_t thread = (reinterpret_cast<std::uintptr_t>(this) >> 20) * 0x9E3779B1U / 0x10000;
        if (id == 0 || !take((id + thread) % count, id, id)) look_further(owner, thread);
#endif
    }

    shelf_loan(const shelf_loan&) = delete;
    shelf_loan& operator=(const shelf_loan&) = delete;

    ~shelf_loan() {
#if defined(DTRE_SHELVES)
        if (content != nullptr) __atomic_store_n(&labels[content - contents].is_lent, false, __ATOMIC_RELEASE);
#endif
    }

#if defined(DTRE_SHELVES)
private:
    static constexpr std::size_t count = 32;
    static constexpr owner_id anyone = ~owner_id{0};

    struct alignas(64) label {
        owner_id owner;
        bool is_lent;
    };

    static inline label labels[count];
    static inline Content contents[count];
    static inline owner_id owners;

    // Takes a shelf for `id`, if it is free and was last used by `last`.
    DTRE_INLINE bool take(std::size_t shelf, owner_id last, owner_id id) {
        label& found = labels[shelf];
        if (last != anyone && __atomic_load_n(&found.owner, __ATOMIC_RELAXED) != last) return false;
        if (__atomic_exchange_n(&found.is_lent, true, __ATOMIC_ACQUIRE)) return false;
        content = contents + shelf;
        if (__atomic_load_n(&found.owner, __ATOMIC_RELAXED) == id) return true;
        __atomic_store_n(&found.owner, id, __ATOMIC_RELAXED);
        content->clear();
        return true;
    }

    // A shelf is taken from another pattern only if there is no other.
    DTRE_OUTLINE void look_further(owner_id& owner, std::size_t thread) {
        owner_id id = __atomic_load_n(&owner, __ATOMIC_RELAXED);
        if (id == 0) __atomic_store_n(&owner, id = __atomic_add_fetch(&owners, 1, __ATOMIC_RELAXED), __ATOMIC_RELAXED);
        for (std::size_t i = id + thread; i < id + thread + count; ++i)
            if (take(i % count, id, id) || take(i % count, 0, id)) return;
        for (std::size_t i = id + thread; i < id + thread + count; ++i)
            if (take(i % count, anyone, id)) return;
    }
#endif
};

} // namespace DTRE_NAMESPACE::detail
