// Threads that keep adding owners to one object would take turns with the cache line of its count. So each adds them to
// a *proxy* of its own instead, which is one owner of the object.
#pragma once

#include <dtre/sharing/once.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/sharing/thread_number.hpp>

#include <cstddef>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The object must not own this.
class proxy_set : public counted {
public:
    explicit proxy_set(shared<counted> object) : object_(std::move(object)) {}

    /// It keeps the object alive.
    [[nodiscard]] const shared<counted>& of_this_thread() const {
        return all_.get().at[thread_number() % proxy_count].get_from(
            [this] { return shared<counted>::make<proxy>(object_); });
    }

private:
    static constexpr std::size_t proxy_count = 64;

    struct leading_space {
        char before[cache_line];
    };

    struct proxy : leading_space, counted {
        shared<counted> object;
        char after[cache_line]{};

        explicit proxy(shared<counted> owned) : leading_space{}, object(std::move(owned)) {}
    };

    struct proxies {
        made_once<shared<counted>> at[proxy_count];
    };

    shared<counted> object_;
    made_once<proxies> all_;
};

} // namespace DTRE_NAMESPACE::detail
