// Hands the matches in a view to a searcher's callbacks, and the text between them.
#pragma once

#include <dtre/engine/chunks/view.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/results.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// In place of a callback for the text between matches.
struct no_text {
    constexpr void operator()(std::string_view /*text*/) const {}
};

template <class OnText>
inline constexpr bool wants_text = !std::same_as<std::remove_cvref_t<OnText>, no_text>;

/// Passes on the text of a view from one offset to another, if there is any.
template <std::invocable<std::string_view> OnText>
DTRE_INLINE constexpr void pass_text(const chunk_view& view, std::uint64_t start, std::uint64_t end, OnText& on_text) {
    if constexpr (wants_text<OnText>)
        if (start < end)
            on_text(std::string_view(view.text.data + view.position_of(start), static_cast<std::size_t>(end - start)));
}

/// Runs a `pattern_search` on a view, and returns the offset of what is undecided. `result` is blank, and for that
/// view.
template <class Search, class Result, std::invocable<span> OnMatch, std::invocable<std::string_view> OnText>
    requires requires(Search search) { search.from(); }
DTRE_INLINE constexpr std::uint64_t deliver(Search& search, const chunk_view& view, Result& result, OnMatch on_match,
                                            OnText& on_text) {
    std::uint64_t passed = search.from().offset();
    search.search(view, result_access::slots(result), [&](span match) DTRE_INLINE_LAMBDA {
        pass_text(view, passed, view.first + match.start, on_text);
        passed = view.first + match.end;
        result_access::set(result, match);
        on_match(match);
    });
    pass_text(view, passed, search.from().offset(), on_text);
    return search.from().offset();
}

} // namespace DTRE_NAMESPACE::detail
