// What callers see of a walk through the matches of many rules, which rules/walk.hpp defines.
#pragma once

#include <dtre/engine/search/scan.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <utility>

namespace DTRE_NAMESPACE::detail {

struct walk_mode {
    bool has_groups = false;
    bool overlaps = false; ///< Each rule goes on from its own last match, and not from that of any rule.
};

struct ruled_match {
    span where;
    std::size_t rule = nowhere;
    const std::size_t* slots = nullptr; ///< Good until the next match. Null if there are no groups.
};

/// Its rules must outlive every call of `next`.
class rule_walk {
public:
    rule_walk() = default;
    rule_walk(const rule_walk&) = default;
    rule_walk& operator=(const rule_walk&) = delete;
    virtual ~rule_walk() = default;

    [[nodiscard]] virtual rule_walk* copy() const = 0;

    /// Unless the matches overlap, `request` says where the last one ended.
    virtual ruled_match next(scan_request request) = 0;
};

/// A copy has a walk of its own.
class rule_walk_owner {
public:
    rule_walk_owner() = default;
    explicit rule_walk_owner(rule_walk* walk) : walk_(walk) {}
    rule_walk_owner(const rule_walk_owner& other) : walk_(other.walk_ != nullptr ? other.walk_->copy() : nullptr) {}
    rule_walk_owner(rule_walk_owner&& other) noexcept : walk_(std::exchange(other.walk_, nullptr)) {}
    rule_walk_owner& operator=(rule_walk_owner other) noexcept {
        std::swap(walk_, other.walk_);
        return *this;
    }
    DTRE_INLINE ~rule_walk_owner() { delete walk_; }

    explicit operator bool() const { return walk_ != nullptr; }

    /// Without a walk there is no match.
    ruled_match next(scan_request request) { return walk_ != nullptr ? walk_->next(request) : ruled_match{}; }

private:
    rule_walk* walk_ = nullptr;
};

} // namespace DTRE_NAMESPACE::detail
