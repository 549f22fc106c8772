// What one search with a run-time pattern leaves to the next in the same text.
#pragma once

#include <dtre/engine/groups/mask_search.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/support/hints.hpp>

#include <utility>

namespace DTRE_NAMESPACE::detail {

class lazy_cache;

DTRE_EXPORT void give_back(lazy_cache* kept) noexcept;

/// A walk through a text keeps a cache to itself from its first match on. A copy starts without one.
struct kept_cache {
    lazy_cache* cache = nullptr;
    const search_plan* direct = nullptr; ///< Set once it is known that `search_directly` gives the whole answer.
    noted_word word;

    DTRE_INLINE kept_cache() {} // NOLINT(modernize-use-equals-default): `{}` would then fill the word with zeros.
    kept_cache(const kept_cache& /*other*/) {}
    kept_cache(kept_cache&& other) noexcept : cache(std::exchange(other.cache, nullptr)) {}
    kept_cache& operator=(kept_cache other) noexcept {
        std::swap(cache, other.cache);
        direct = nullptr;
        word = other.word;
        return *this;
    }
    DTRE_INLINE ~kept_cache() {
        if (cache != nullptr) give_back(cache);
    }
};

} // namespace DTRE_NAMESPACE::detail
