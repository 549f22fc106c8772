// Defines what runtime/regex.hpp and runtime/kept_cache.hpp declare.
#pragma once

#include <dtre/engine/search/plan.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/rules/alternation.hpp>
#include <dtre/rules/shared_regex.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/proxies.hpp>
#include <dtre/source/settings.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <memory>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

DTRE_OUTLINE DTRE_DEFINE shared<regex_base> read_regex(std::string_view pattern, std::string_view flags,
                                                       letter_kind letters, program_settings settings,
                                                       refusal refused) {
    if (!set_flags(settings, flags, refused)) return {};
    fault problem{errc::length_limit, limits::pattern_bytes};
    if (pattern.size() <= limits::pattern_bytes) {
        auto regex = shared<regex_base>::make<shared_regex>(pattern, letters, settings);
        problem = static_cast<const shared_regex&>(*regex).problem();
        if (problem.code == errc::none) return regex;
    }
    refuse(refused, error(problem.code, problem.offset, pattern));
    return {};
}

DTRE_DEFINE const shared<regex_base>& null_regex() {
    struct nothing : shared_regex {
        nothing() : shared_regex("(*FAIL)", letter_kind::bytes, {}) { text = {}; }
    };
    // It is never destroyed, since the destructors of other static objects may still make a regex.
    static const auto* const null = new shared<regex_base>(shared<regex_base>::make<nothing>());
    return *null;
}

DTRE_OUTLINE DTRE_DEFINE shared<counted> make_proxies(const shared<regex_base>& regex) {
    return shared<counted>::make<proxy_set>(shared<counted>(regex));
}

DTRE_OUTLINE DTRE_DEFINE const shared<counted>& proxy_of_this_thread(const counted& proxies) {
    return static_cast<const proxy_set&>(proxies).of_this_thread();
}

DTRE_DEFINE void check_for_wide_text(const regex_base& regex) {
    static_cast<void>(static_cast<const shared_regex&>(regex).for_unit<char32_t>());
}

DTRE_OUTLINE DTRE_DEFINE void give_back(lazy_cache* kept) noexcept {
    const std::shared_ptr<pool<lazy_cache>> lender = std::move(kept->lender);
    kept->forget_text();
    lender->give(std::unique_ptr<lazy_cache>(kept));
}

DTRE_OUTLINE DTRE_DEFINE lazy_cache* copy_for_walk(const lazy_cache& kept) { return kept.copy_for_walk().release(); }

/// Null unless this call runs them as the rules of a set.
template <plain_unit Unit>
DTRE_INLINE const indexed_rules* alternatives_of(const regex_base& regex, question asked) {
    const bool searches = asked == question::search || asked == question::contains;
    return sizeof(Unit) == 1 && searches ? static_cast<const shared_regex&>(regex).alternatives() : nullptr;
}

template <plain_unit Unit>
bool may_match_regex(const regex_base& regex, question asked, subject<Unit> text) {
    if (alternatives_of<Unit>(regex, asked) != nullptr) return true;
    return static_cast<const shared_regex&>(regex).for_unit<Unit>().program().may_match(asked, text);
}

template <plain_unit Unit>
span match_regex(const regex_base& regex, subject<Unit> text, std::size_t* slots) {
    return static_cast<const shared_regex&>(regex).for_unit<Unit>().match(text, slots);
}

template <question Asked, plain_unit Unit>
span search_regex(const regex_base& regex, subject<Unit> text, std::size_t* slots) {
    if constexpr (sizeof(Unit) == 1)
        if (const indexed_rules* const alternatives = alternatives_of<Unit>(regex, Asked)) {
            rule_walk_owner walk;
            return search_alternatives(*alternatives, text, {0, false, Asked == question::contains}, walk, slots,
                                       regex.groups);
        }
    return static_cast<const shared_regex&>(regex).for_unit<Unit>().template find_first<Asked>(text, slots);
}

template <plain_unit Unit>
span resume_regex(const regex_base& regex, question asked, subject<Unit> text, scan_request request,
                  search_progress& progress, kept_cache& kept, std::size_t* slots) {
    if constexpr (sizeof(Unit) == 1)
        if (const indexed_rules* const alternatives = alternatives_of<Unit>(regex, asked))
            return search_alternatives(*alternatives, text, request, kept.alternatives, slots, regex.groups);
    const lazy_pattern& pattern = static_cast<const shared_regex&>(regex).for_unit<Unit>();
    kept.may_queue = !pattern.has_markers();
    return pattern.find(asked, text, request, progress, &kept, slots);
}

#if defined(DTRE_COMPILED)
#define DTRE_INSTANTIATE(Unit)                                                                                         \
    template bool may_match_regex(const regex_base&, question, subject<Unit>);                                         \
    template span match_regex(const regex_base&, subject<Unit>, std::size_t*);                                         \
    template span search_regex<question::starts_with>(const regex_base&, subject<Unit>, std::size_t*);                 \
    template span search_regex<question::contains>(const regex_base&, subject<Unit>, std::size_t*);                    \
    template span search_regex<question::search>(const regex_base&, subject<Unit>, std::size_t*);                      \
    template span resume_regex(const regex_base&, question, subject<Unit>, scan_request, search_progress&,             \
                               kept_cache&, std::size_t*);
DTRE_FOR_EACH_UNIT(DTRE_INSTANTIATE)
#undef DTRE_INSTANTIATE
#endif

} // namespace DTRE_NAMESPACE::detail
