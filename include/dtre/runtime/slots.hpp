// Where the groups of a run-time pattern matched.
#pragma once

#include <dtre/runtime/regex.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A few need no allocation. None is written until there is a match, so a text that has none costs only the count.
class dynamic_slots {
public:
    static constexpr std::size_t few = 15;

    dynamic_slots() = default;
    DTRE_INLINE explicit dynamic_slots(const regex_base& regex) : groups_(regex.groups) {}

    DTRE_INLINE dynamic_slots(const dynamic_slots& other) : groups_(pinned(other.groups_)) {
        if (other.placed_ != 0) copy_match(other);
    }

    dynamic_slots(dynamic_slots&& other) noexcept { *this = std::move(other); }
    DTRE_INLINE ~dynamic_slots() { delete[] many_; }

    dynamic_slots& operator=(const dynamic_slots& other) { return *this = dynamic_slots(other); }

    dynamic_slots& operator=(dynamic_slots&& other) noexcept {
        if (this == &other) return *this;
        delete[] std::exchange(many_, std::exchange(other.many_, nullptr));
        groups_ = other.groups_;
        placed_ = other.placed_;
        named_ = other.named_;
        owner_ = other.owner_;
        if (many_ == nullptr)
            copy_slots(other.few_, few_);
        else
            other.groups_ = other.placed_ = 0;
        return *this;
    }

    /// The slots, for an engine to fill in.
    DTRE_INLINE std::size_t* data() {
        if (groups_ <= few) [[likely]]
            return few_;
        return many_ != nullptr ? many_ : many_ = new std::size_t[2 * groups_ + 2];
    }

    /// Notes whether it has. Only a pattern with names is kept alive, by what `owner` returns.
    template <std::invocable Owner>
    DTRE_INLINE void note(span found, const regex_base& regex, Owner owner) {
        if ((placed_ = found.end != nowhere ? groups_ : 0) == 0 || regex.names.empty() || named_ != nullptr) return;
        owner_ = owner();
        named_ = &regex;
    }

    [[nodiscard]] DTRE_INLINE const dynamic_slots& source() const { return *this; }
    [[nodiscard]] DTRE_INLINE const std::size_t* data() const { return many_ != nullptr ? many_ : few_; }
    [[nodiscard]] DTRE_INLINE std::size_t count() const { return groups_; }
    [[nodiscard]] std::string_view names() const { return named_ != nullptr ? named_->names : std::string_view(); }

private:
    // No member points into the object, or the optimiser could not drop one that is never used, such as that of an end.
    std::size_t groups_ = 0;
    std::size_t placed_ = 0; // The groups whose slots have been written: all or none.
    std::size_t* many_ = nullptr;
    const regex_base* named_ = nullptr;
    shared<counted> owner_;
    std::size_t few_[2 * few + 2];

    DTRE_INLINE void copy_match(const dynamic_slots& other) {
        placed_ = other.placed_;
        copy_slots(other.data(), data());
        if (other.named_ == nullptr) return;
        named_ = other.named_;
        owner_ = other.owner_;
    }

    DTRE_INLINE void copy_slots(const std::size_t* source, std::size_t* target) const {
        for (std::size_t slot = 2, end = 2 * placed_ + 2; slot < end; slot += 2) {
            target[slot] = pinned(source[slot]);
            target[slot + 1] = pinned(source[slot + 1]);
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
