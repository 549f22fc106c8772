// A value that is made when it is first needed, by whichever thread gets there, with no lock.
#pragma once

#include <dtre/support/config.hpp>

#include <atomic>
#include <concepts>
#include <memory>

namespace DTRE_NAMESPACE::detail {

template <class T>
class made_once {
public:
    made_once() = default;
    made_once(const made_once&) = delete;
    made_once& operator=(const made_once&) = delete;
    ~made_once() { delete value_.load(std::memory_order_acquire); }

    template <class... Arguments>
        requires std::constructible_from<T, const Arguments&...>
    const T& get(const Arguments&... arguments) const {
        if (const T* known = value_.load(std::memory_order_acquire)) return *known;
        auto made = std::make_unique<const T>(arguments...);
        const T* other = nullptr;
        return value_.compare_exchange_strong(other, made.get(), std::memory_order_acq_rel) ? *made.release() : *other;
    }

private:
    mutable std::atomic<const T*> value_{nullptr};
};

} // namespace DTRE_NAMESPACE::detail
