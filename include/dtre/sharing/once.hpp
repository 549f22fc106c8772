// A value that is made when it is first needed, by whichever thread gets there, with no lock.
#pragma once

#include <dtre/support/hints.hpp>

#include <atomic>
#include <concepts>

namespace DTRE_NAMESPACE::detail {

template <class T>
class made_once {
public:
    made_once() = default;
    made_once(const made_once&) = delete;
    made_once& operator=(const made_once&) = delete;
    ~made_once() { delete value_.load(std::memory_order_acquire); }

    template <std::invocable Make>
    DTRE_INLINE const T& get_from(Make make) const {
        if (const T* const known = value_.load(std::memory_order_acquire)) [[likely]]
            return *known;
        return make_with(make);
    }

    template <class... Arguments>
        requires std::constructible_from<T, const Arguments&...>
    DTRE_INLINE const T& get(const Arguments&... arguments) const {
        return get_from([&] { return T(arguments...); });
    }

private:
    mutable std::atomic<const T*> value_{nullptr};

    template <class Make>
    DTRE_OUTLINE const T& make_with(Make make) const {
        return publish(new T(make()));
    }

    // Of threads that make it at the same time, all but the first throw theirs away.
    DTRE_OUTLINE const T& publish(const T* made) const {
        const T* earlier = nullptr;
        if (value_.compare_exchange_strong(earlier, made, std::memory_order_acq_rel)) return *made;
        delete made;
        return *earlier;
    }
};

} // namespace DTRE_NAMESPACE::detail
