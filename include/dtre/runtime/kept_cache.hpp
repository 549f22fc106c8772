// What one search with a run-time pattern leaves to the next in the same text.
#pragma once

#include <dtre/engine/bitstreams/short_search.hpp>
#include <dtre/engine/search/match_queue.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/runtime/rule_walk.hpp>
#include <dtre/support/hints.hpp>

#include <utility>

namespace DTRE_NAMESPACE::detail {

class lazy_cache;

DTRE_EXPORT void give_back(lazy_cache* kept) noexcept;

/// Null if it has learned nothing of its text.
DTRE_EXPORT lazy_cache* copy_for_walk(const lazy_cache& kept);

/// A walk through a text keeps a cache to itself from its first match on. A copy gets what that has learned of the
/// text.
struct kept_cache {
    lazy_cache* cache = nullptr;
    const search_plan* direct = nullptr; ///< Set once it is known that `search_directly` gives the whole answer.
    bool may_queue = false;              ///< Each search goes on from the last match, and gives it as the engines do.
    noted_word word;
    match_queue queue;
    rule_walk_owner alternatives; ///< For a pattern that is run as a set.

    DTRE_INLINE kept_cache() {} // NOLINT(modernize-use-equals-default): `{}` would then fill the word with zeros.
    kept_cache(const kept_cache& other)
        : cache(other.cache != nullptr ? copy_for_walk(*other.cache) : nullptr), queue(other.queue),
          alternatives(other.alternatives) {}
    kept_cache(kept_cache&& other) noexcept
        : cache(std::exchange(other.cache, nullptr)), queue(other.queue), alternatives(std::move(other.alternatives)) {}
    kept_cache& operator=(kept_cache other) noexcept {
        std::swap(cache, other.cache);
        direct = nullptr;
        word = other.word;
        queue = other.queue;
        alternatives = std::move(other.alternatives);
        return *this;
    }
    DTRE_INLINE ~kept_cache() {
        if (cache != nullptr) give_back(cache);
    }
};

} // namespace DTRE_NAMESPACE::detail
