// What callers see of a walk through the matches of many rules, which rules/walk.hpp defines.
#pragma once

#include <dtre/engine/search/scan.hpp>
#include <dtre/sharing/cloned.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>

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

struct rule_walk_owner : cloned<rule_walk> {
    using cloned::cloned;

    /// Without a walk there is no match.
    ruled_match next(scan_request request) { return *this ? (*this)->next(request) : ruled_match{}; }
};

} // namespace DTRE_NAMESPACE::detail
