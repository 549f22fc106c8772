// The searches of one rule through one text, for a walk through the matches of many.
#pragma once

#include <dtre/engine/search/plan.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/pattern.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// Its time is linear for as long as each search starts where the last match ended, or later. What one that starts
/// earlier has to read again is *waste*.
class rule_search {
public:
    DTRE_OUTLINE rule_search(const lazy_pattern& pattern, bool with_groups)
        : pattern_(&pattern), slots_(with_groups && pattern.groups() != 0 ? 2 * std::size_t{pattern.groups()} + 2 : 0) {
    }

    /// The engines take `not_empty` to follow their own empty match, so that may have to be found first.
    template <class Unit>
    span find(subject<Unit> text, scan_request request) {
        if (request.from < last_.end) go_back();
        request.not_empty = request.not_empty && last_.start == request.from && last_.end == request.from;
        return last_ = pattern_->find(question::search, text, request, progress_, &kept_,
                                      slots_.empty() ? nullptr : slots_.data());
    }

    /// For a pattern whose matches are empty. Each `from` must be at least as late as the last.
    template <class Unit>
    std::size_t next_start(subject<Unit> text, std::size_t from) {
        if (from > text.size) return nowhere;
        const bool is_known = last_.end == nowhere || (last_.start != nowhere && last_.start >= from);
        return is_known ? last_.start : find(text, {from, false, false}).start;
    }

    /// Those of the last match, or null if there are no groups.
    [[nodiscard]] const std::size_t* slots() const { return slots_.empty() ? nullptr : slots_.data(); }

    /// Of a search `from` here. What a cache has learned may have taken all the rest of the text.
    [[nodiscard]] std::size_t waste(std::size_t from, std::size_t text_size) const {
        if (from >= last_.end) return 0;
        return kept_.cache != nullptr && kept_.cache->knows_text() ? text_size - from : last_.end - from;
    }

private:
    const lazy_pattern* pattern_;
    std::vector<std::size_t> slots_;
    span last_{nowhere, 0};
    search_progress progress_;
    kept_cache kept_;

    // The accounts stay, since they bound what is read past the matches.
    void go_back() {
        progress_.filter = {};
        progress_.runs = {};
        kept_.word.horizon = 0;
        if (kept_.cache != nullptr) kept_.cache->forget_text();
    }
};

} // namespace DTRE_NAMESPACE::detail
