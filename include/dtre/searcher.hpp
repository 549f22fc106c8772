// Searches a text that arrives in chunks, and gives the very matches of `search_all`, with their groups, as soon as
// they are certain. Only the text that is still undecided is kept.
//
//     dtre::searcher<R"((\w+)=(\d+))", 256> pairs;
//     bool ok = pairs.feed(chunk, [](const auto& m) { use(m.offset(), m[1], m[2]); });
//
// Under an operating system this also includes regex_searcher.hpp.
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/chunks/delivery.hpp>
#include <dtre/chunks/frozen_judge.hpp>
#include <dtre/chunks/pattern_search.hpp>
#include <dtre/chunks/window.hpp>
#include <dtre/match.hpp>
#include <dtre/text/texts.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

#if defined(DTRE_HAS_SYSTEM)
#include <dtre/regex_searcher.hpp>
#endif

namespace DTRE_NAMESPACE {

/// Holds at most `MaxHeld` bytes of undecided text, in itself.
template <fixed_string Text, std::size_t MaxHeld = 256, options Options = options{}>
class searcher {
    using raw = detail::source<detail::letter_kind::bytes, detail::pattern_use::captures, Text>;
    using source = detail::checked<raw>;

public:
    /// Its offsets count from the start of the first chunk. Its text lasts until the callback returns.
    using result = match_result<char, detail::slots_for<source>>;

    /// Calls `on_match` with each match that has become certain, and `on_text` with the text between them, in order.
    /// False if the undecided text has passed the limit, now or earlier, or if the text has been ended.
    template <byte_chunk Chunk, std::invocable<const result&> OnMatch,
              std::invocable<std::string_view> OnText = detail::no_text>
    constexpr bool feed(Chunk&& chunk, OnMatch&& on_match, OnText&& on_text = {}) {
        return window_.feed(chunk, detail::wants_text<OnText>, search_with(on_match, on_text));
    }

    /// Ends the text, and reports what was waiting for that. False if the limit has been passed.
    template <std::invocable<const result&> OnMatch, std::invocable<std::string_view> OnText = detail::no_text>
    constexpr bool finish(OnMatch&& on_match, OnText&& on_text = {}) {
        return window_.finish(search_with(on_match, on_text));
    }

    /// Once the limit has been passed: where the undecided text starts. All before that has been reported.
    [[nodiscard]] constexpr std::uint64_t overflow_offset() const { return window_.undecided(); }

    /// Starts a new text.
    constexpr void reset() {
        window_.reset();
        search_ = {};
    }

private:
    static constexpr std::size_t margin = detail::plan_without_estimate(detail::finished<source>::job).margin;

    detail::pattern_search<detail::finder_for<source, Options, detail::question::search, true>,
                           detail::chunk_judge_for<raw, Options>>
        search_;
    detail::chunk_window<detail::fixed_room<MaxHeld, margin>> window_;

    template <std::invocable<const result&> OnMatch, std::invocable<std::string_view> OnText>
    constexpr auto search_with(OnMatch& on_match, OnText& on_text) {
        return [&, this](const detail::chunk_view& view) { return search(view, on_match, on_text); };
    }

    template <std::invocable<const result&> OnMatch, std::invocable<std::string_view> OnText>
    constexpr std::uint64_t search(const detail::chunk_view& view, OnMatch& on_match, OnText& on_text) {
        result match(view.text, view.shown_first());
        const auto report = [&](detail::span /*where*/) { on_match(static_cast<const result&>(match)); };
        return detail::deliver(search_, view, match, report, on_text);
    }
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
