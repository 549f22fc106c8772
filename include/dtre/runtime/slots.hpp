// Where the groups of a run-time pattern matched.
#pragma once

#include <dtre/runtime/regex.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A few need no allocation.
class dynamic_slots {
public:
    dynamic_slots() = default;

    // Only a pattern with names is kept alive, which spares the others a contended counter.
    DTRE_INLINE explicit dynamic_slots(const shared<regex_base>& regex) : groups_(regex->groups) {
        if (groups_ == 0) return;
        if (groups_ > few) slots_ = new std::size_t[2 * groups_ + 2];
        forget_groups(slots_, groups_);
        if (!regex->names.empty()) named_ = regex;
    }

    DTRE_INLINE dynamic_slots(const dynamic_slots& other) { copy(other); }
    dynamic_slots(dynamic_slots&& other) noexcept { *this = std::move(other); }
    DTRE_INLINE ~dynamic_slots() { release(); }

    DTRE_INLINE dynamic_slots& operator=(const dynamic_slots& other) {
        if (this != &other) copy(other);
        return *this;
    }

    dynamic_slots& operator=(dynamic_slots&& other) noexcept {
        if (other.groups_ <= few || this == &other) return *this = other;
        release();
        groups_ = std::exchange(other.groups_, 0);
        slots_ = std::exchange(other.slots_, other.few_);
        named_ = std::move(other.named_);
        return *this;
    }

    [[nodiscard]] DTRE_INLINE const dynamic_slots& source() const { return *this; }
    DTRE_INLINE std::size_t* data() { return slots_; }
    [[nodiscard]] DTRE_INLINE const std::size_t* data() const { return slots_; }
    [[nodiscard]] DTRE_INLINE std::size_t count() const { return groups_; }
    [[nodiscard]] std::string_view names() const { return named_ ? named_->names : std::string_view(); }

private:
    static constexpr std::size_t few = 15;

    std::size_t groups_ = 0;
    std::size_t* slots_ = few_; // On the heap if there are more groups.
    shared<regex_base> named_;
    std::size_t few_[2 * few + 2]; // Only those in use are ever written or copied.

    DTRE_INLINE void release() {
        if (groups_ > few) delete[] slots_;
    }

    DTRE_INLINE void make_room(std::size_t groups) {
        std::size_t* const room = groups > few ? new std::size_t[2 * groups + 2] : few_;
        release();
        slots_ = room;
        groups_ = groups;
    }

    DTRE_INLINE void copy(const dynamic_slots& other) {
        if (groups_ != other.groups_) make_room(other.groups_);
        for (std::size_t slot = 2; slot < 2 * groups_ + 2; ++slot) slots_[slot] = pinned(other.slots_[slot]);
        if (named_.get() != other.named_.get()) named_ = other.named_;
    }
};

} // namespace DTRE_NAMESPACE::detail
