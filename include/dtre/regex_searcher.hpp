// The searcher of searcher.hpp, for a `regex` or a `regex_set`, and a `replace` from one stream to another.
//
//     dtre::regex_searcher secrets(rules, {.max_held = 1 << 20});
//     bool ok = secrets.feed(chunk, [](std::size_t rule, const auto& m) { use(rule, m.offset(), m[1]); });
//     dtre::replace_stream(re, std::cin, std::cout, "[$1]");
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/chunks/delivery.hpp>
#include <dtre/chunks/io.hpp>
#include <dtre/chunks/pattern_search.hpp>
#include <dtre/chunks/window.hpp>
#include <dtre/regex.hpp>
#include <dtre/regex_set.hpp>
#include <dtre/runtime/chunks.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/error.hpp>
#include <dtre/values/substitution.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#if !defined(DTRE_COMPILED)
#include <dtre/source/chunks.hpp>
#endif

namespace DTRE_NAMESPACE {

struct searcher_options {
    /// The most bytes of undecided text. Memory is taken only as it is needed.
    std::size_t max_held = std::size_t{16} << 20;
};

namespace detail {

/// The judge of a compile-time pattern that is too large for a table.
template <class Source>
class tier_judge : public lazy_judge {
public:
    tier_judge() : lazy_judge(program_of<Source>()) {}
};

class heap_room {
public:
    heap_room(std::size_t limit, std::size_t margin) : limit_(smaller(limit, nowhere / 8)), margin_(margin) {}

    char* data() { return bytes_.data(); }
    [[nodiscard]] std::size_t capacity() const { return bytes_.size(); }
    [[nodiscard]] std::size_t limit() const { return limit_; }
    [[nodiscard]] std::size_t margin() const { return margin_; }

    /// Leaves at least as much again, so that the text is seldom moved.
    void reserve(std::size_t size) {
        const std::size_t wanted = smaller(3 * size, room_to_hold(limit_, margin_));
        if (2 * size <= capacity() || wanted <= capacity()) return;
        bytes_.reserve(wanted);
        bytes_.resize(wanted);
    }

private:
    std::size_t limit_;
    std::size_t margin_;
    std::vector<char> bytes_ = std::vector<char>(256);
};

template <class OnMatch>
concept rule_callback = std::invocable<OnMatch, std::size_t, const regex_result<>&>;

template <class OnMatch>
concept match_callback = rule_callback<OnMatch> || std::invocable<OnMatch, const regex_result<>&>;

template <match_callback OnMatch, std::invocable<std::string_view> OnText>
class set_callbacks final : public set_listener {
public:
    set_callbacks(OnMatch& matches, OnText& text)
        : set_listener(detail::wants_text<OnText>), matches_(matches), text_(text) {}

    void on_match([[maybe_unused]] std::size_t rule, const regex_result<>& match) override {
        if constexpr (rule_callback<OnMatch>)
            matches_(rule, match);
        else
            matches_(match);
    }

    void on_text(std::string_view text) override { text_(text); }

private:
    OnMatch& matches_;
    OnText& text_;
};

} // namespace detail

/// Has the members of `dtre::searcher`. `on_match` takes a match, or the number of a pattern and a match. For a set it
/// gets what `search_each` gives. One thread may use a searcher at a time, and any number of searchers one regex or
/// set.
class regex_searcher {
public:
    using result = regex_result<>;

    /// These throw `dtre::error` for the few patterns that cannot be searched for in chunks.
    explicit regex_searcher(const regex& pattern, searcher_options options = {})
        : regex_(pattern), search_(new_search()), window_({options.max_held, search_.plan().margin}) {}

    explicit regex_searcher(const regex_set& patterns, searcher_options options = {})
        : rules_(detail::search_in_chunks(patterns.shared_)), window_({options.max_held, rules_->margin()}) {}

    // Moving copies, so that a searcher that was moved from still works.
    regex_searcher(const regex_searcher&) = default;
    regex_searcher& operator=(const regex_searcher&) = default;
    ~regex_searcher() = default;

    template <byte_chunk Chunk, detail::match_callback OnMatch,
              std::invocable<std::string_view> OnText = detail::no_text>
    bool feed(Chunk&& chunk, OnMatch&& on_match, OnText&& on_text = {}) {
        return window_.feed(chunk, detail::wants_text<OnText>, search_with(on_match, on_text));
    }

    template <detail::match_callback OnMatch, std::invocable<std::string_view> OnText = detail::no_text>
    bool finish(OnMatch&& on_match, OnText&& on_text = {}) {
        return window_.finish(search_with(on_match, on_text));
    }

    [[nodiscard]] std::uint64_t overflow_offset() const { return window_.undecided(); }

    void reset() {
        window_.reset();
        if (rules_)
            rules_->reset();
        else
            search_ = new_search();
    }

private:
    using pattern_search =
        detail::pattern_search<detail::regex_finder<detail::question::search, true>, detail::lazy_judge>;

    regex regex_;
    pattern_search search_;
    detail::cloned<detail::set_search_base> rules_; // In place of those two, for a set.
    detail::chunk_window<detail::heap_room> window_;

    [[nodiscard]] pattern_search new_search() const {
        return {{regex_.shared_.get(), {}}, detail::lazy_judge(*regex_.shared_)};
    }

    template <detail::match_callback OnMatch, std::invocable<std::string_view> OnText>
    auto search_with(OnMatch& on_match, OnText& on_text) {
        return [&, this](const detail::chunk_view& view) {
            if (!rules_) return search(view, on_match, on_text);
            detail::set_callbacks<OnMatch, OnText> callbacks(on_match, on_text);
            return rules_->search(view, callbacks);
        };
    }

    template <detail::match_callback OnMatch, std::invocable<std::string_view> OnText>
    std::uint64_t search(const detail::chunk_view& view, OnMatch& on_match, OnText& on_text) {
        const detail::regex_base& pattern = *regex_.shared_;
        result match(view.text, pattern, view.shown_first());
        const auto report = [&](detail::span where) DTRE_INLINE_LAMBDA {
            detail::result_access::storage(match).note(where, pattern, [this] { return regex_.owner(); });
            if constexpr (std::invocable<OnMatch, const result&>)
                on_match(static_cast<const result&>(match));
            else
                on_match(std::size_t{0}, static_cast<const result&>(match));
        };
        return detail::deliver(search_, view, match, report, on_text);
    }
};

namespace detail {

template <class In, class Out, class Replacement>
    requires requires(In& in, Out& out) { in.rdbuf(), out.rdbuf(); }
std::uint64_t substitute_stream(regex_searcher searcher, In& in, Out& out, Replacement& replacement) {
    string_sink<char> sink;
    std::uint64_t count = 0;
    const auto on_match = [&](const regex_result<>& match) {
        write_replacement<char>(sink, match, replacement);
        ++count;
    };
    const auto on_text = [&](std::string_view text) { sink.result += text; };
    input_reader input(in);
    for (std::string_view chunk; !(chunk = input.next()).empty();) {
        const bool fits = searcher.feed(chunk, on_match, on_text);
        write_all(out, sink.result, !fits || !input.is_full(chunk));
        if (!fits) raise(error::at(errc::held_limit, static_cast<std::size_t>(searcher.overflow_offset())));
    }
    searcher.finish(on_match, on_text);
    write_all(out, sink.result, true);
    return count;
}

} // namespace detail

/// Copies `in` to `out` as it comes, with every match replaced, and returns how many those were. `with` is as for
/// `regex::replace`. Throws `dtre::error` if a read or a write fails, or if the undecided text passes the limit.
template <class InTraits, class OutTraits, class Replacement>
std::uint64_t replace_stream(const regex& pattern, std::basic_istream<char, InTraits>& in,
                             std::basic_ostream<char, OutTraits>& out, Replacement&& with,
                             searcher_options options = {}) {
    if constexpr (text_like<Replacement>) {
        const auto format =
            detail::check_format(detail::subject_of(with), pattern.group_count(), detail::names_of(pattern));
        return detail::substitute_stream(regex_searcher(pattern, options), in, out, format);
    } else {
        return detail::substitute_stream(regex_searcher(pattern, options), in, out, with);
    }
}

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
