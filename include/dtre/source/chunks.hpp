// Defines what runtime/chunks.hpp declares.
#pragma once

#include <dtre/chunks/lazy_outline.hpp>
#include <dtre/chunks/set_search.hpp>
#include <dtre/runtime/chunks.hpp>
#include <dtre/source/rules.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

DTRE_OUTLINE DTRE_DEFINE const outline_base& outline_of(const regex_base& regex) {
    const regex_outline& outline = outline_kept_by(regex);
    if (outline.problem().code != errc::none) raise(error(outline.problem().code));
    return outline;
}

DTRE_OUTLINE DTRE_DEFINE std::size_t finish_estimate(const outline_base& outline, subject<char> text, std::size_t floor,
                                                     std::size_t walked) {
    return static_cast<const regex_outline&>(outline).finish_estimate(text, floor, walked);
}

DTRE_OUTLINE DTRE_DEFINE exact_horizon examine_view(const outline_base& outline, lazy_matcher*& matcher,
                                                    const chunk_view& view, attempt_place from) {
    return static_cast<const regex_outline&>(outline).examine(matcher, view, from);
}

DTRE_OUTLINE DTRE_DEFINE void give_back(lazy_matcher* matcher) noexcept {
    const std::shared_ptr<pool<lazy_matcher>> lender = std::move(matcher->lender);
    lender->give(std::unique_ptr<lazy_matcher>(matcher));
}

DTRE_OUTLINE DTRE_DEFINE cloned<set_search_base> search_in_chunks(const shared<rules_base>& rules) {
    return cloned<set_search_base>(new set_search(rules));
}

} // namespace DTRE_NAMESPACE::detail
