// The calls that `dtre::regex` and the third tier make of the run-time engines. source/regex.hpp defines them.
#pragma once

#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// What callers see of a `shared_regex`.
struct regex_base : counted {
    std::string_view text;
    std::string_view names;
    std::size_t groups = 0;
    bool reads_bytes = true;  ///< In narrow text. If not, it reads code points.
    bool is_anchored = false; ///< A match can start only where the text does.
};

/// Null if the pattern is refused. `flags` are as in `regex_options`.
DTRE_EXPORT shared<regex_base> read_regex(std::string_view pattern, std::string_view flags, letter_kind letters,
                                          program_settings settings, refusal refused);

/// Matches nothing, and has an empty text.
DTRE_EXPORT const shared<regex_base>& null_regex();

/// Makes a `proxy_set` (sharing/proxies.hpp), and asks one.
DTRE_EXPORT shared<counted> make_proxies(const shared<regex_base>& regex);
DTRE_EXPORT const shared<counted>& proxy_of_this_thread(const counted& proxies);

/// Throws if the pattern has bytes that are not UTF-8, which is no fault until it meets wide text. So do the calls
/// below.
DTRE_EXPORT void check_for_wide_text(const regex_base& regex);

/// False if a call would return at once, with no match.
template <plain_unit Unit>
DTRE_EXPORT bool may_match_regex(const regex_base& regex, question asked, subject<Unit> text);

/// The match, if the whole text is one. Fills in `slots`, whatever they held.
template <plain_unit Unit>
DTRE_EXPORT span match_regex(const regex_base& regex, subject<Unit> text, std::size_t* slots);

/// A search from the start that no other will follow. `slots` is null if the groups are not wanted.
template <question Asked, plain_unit Unit>
DTRE_EXPORT span search_regex(const regex_base& regex, subject<Unit> text, std::size_t* slots);

/// Any other search.
template <plain_unit Unit>
DTRE_EXPORT span resume_regex(const regex_base& regex, question asked, subject<Unit> text, scan_request request,
                              search_progress& progress, kept_cache& kept, std::size_t* slots);

/// The `find` of a finder. Where matches come every few bytes a call for each would show, so the simplest searches go
/// on in the caller, unless that is not optimised.
template <question Asked, class Unit>
DTRE_INLINE span find_regex(const regex_base& regex, subject<Unit> text, scan_request request,
                            search_progress& progress, kept_cache* kept, std::size_t* slots) {
    if (kept == nullptr) return search_regex<Asked>(regex, as_plain(text), slots);
    if constexpr (sizeof(Unit) == 1)
        if (const search_plan* const plan = kept->direct; plan != nullptr && text.size - request.from >= plan->shortest)
            return search_directly(*plan, as_plain(text), request.from, progress);
    if (!kept->queue.is_empty()) return kept->queue.pop(slots);
    if (request.from == 0 && !request.not_empty && text.size <= tuning::longest_line)
        return search_regex<Asked>(regex, as_plain(text), slots);
    if (request.from != 0 && regex.is_anchored) return {};
    return resume_regex(regex, Asked, as_plain(text), request, progress, *kept, slots);
}

template <question Asked, bool Groups>
struct regex_finder {
    using memory = kept_cache;

    const regex_base* regex = nullptr;
    shared<counted> owner; ///< Set for a range, which may outlive its regex.

    regex_finder() = default;
    DTRE_INLINE regex_finder(const regex_base* pattern, shared<counted> keeper)
        : regex(pattern), owner(std::move(keeper)) {}
    regex_finder(const regex_finder&) = default;
    regex_finder(regex_finder&&) = default;
    regex_finder& operator=(const regex_finder&) = default;
    regex_finder& operator=(regex_finder&&) = default;
    DTRE_INLINE ~regex_finder() = default; // As for `walk_iterator`.

    template <class Unit>
    DTRE_INLINE span find(subject<Unit> text, scan_request request, search_progress& progress, kept_cache* kept,
                          std::size_t* slots) const {
        return find_regex<Asked>(*regex, text, request, progress, kept, Groups ? slots : nullptr);
    }
};

} // namespace DTRE_NAMESPACE::detail
