// Run-time patterns: the parser, algebra and engines of match.hpp, on automata that are built as the text asks.
// Including this also lets a compile-time pattern that is too large for a table fall back to them.
//
//     const dtre::regex re(R"((\w+)@(\w+))");
//     if (auto m = re.search(text)) use(m.group(2).view());
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/match.hpp>
#include <dtre/replace.hpp>
#include <dtre/runtime/cursor.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/runtime/slots.hpp>
#include <dtre/runtime/tier.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/expected.hpp>
#include <dtre/syntax/group_names.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/results.hpp>
#include <dtre/values/substitution.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#if !defined(DTRE_COMPILED)
#include <dtre/source/cursor.hpp>
#include <dtre/source/regex.hpp>
#endif

namespace DTRE_NAMESPACE {

class regex;

namespace detail {

/// Of its groups, as `check_format` wants them.
inline std::string_view names_of(const regex& pattern);

/// Throws if the format is not valid for a pattern with these groups.
template <character Char>
checked_format<Char> check_format(subject<Char> format, std::size_t groups, std::string_view names) {
    const std::basic_string_view<Char> text(format.data, format.size);
    const fault problem = replacement_reader<Char>(text, groups, names).check();
    if (problem.code == errc::none) return {text, names};
    std::string shown; // One character for each unit, so that the caret lines up.
    for (const Char c : text) shown += sizeof(Char) == 1 || unit_value(c) < 0x80 ? static_cast<char>(c) : '?';
    raise(error(problem.code, problem.offset, shown));
}

} // namespace detail

struct regex_options {
    /// The most that the automata may take, for each thread or iterator that uses the regex at the same time. Room in
    /// proportion to the pattern comes on top. A smaller cache costs speed, never answers.
    std::size_t cache_bytes = detail::default_cache_bytes;

    /// The flags that are on where the pattern starts: "iu" is as (?iu).
    std::string_view flags{}; // NOLINT(readability-redundant-member-init): lets initialisers leave it out.
};

template <detail::text_unit Unit = char>
using regex_result = match_result<Unit, detail::dynamic_slots>;

using regex_cursor = detail::regex_cursor;

/// Copies are cheap and share their caches. Any number of threads may use one regex at once. Results and ranges point
/// into the text, and may outlive the regex.
class regex {
public:
    /// Matches nothing.
    regex() : shared_(detail::null_regex()) {}

    /// Throws `dtre::error`.
    explicit regex(std::string_view pattern, regex_options options = {})
        : regex(std::in_place, read(pattern, options, nullptr)) {}

    /// For tests of the engines.
    regex(detail::program_settings settings, std::string_view pattern)
        : regex(std::in_place, detail::read_regex(pattern, {}, detail::letter_kind::bytes, settings, nullptr)) {}

    // Moving copies, so that a regex that was moved from still works.
    regex(const regex&) = default;
    regex& operator=(const regex&) = default;
    ~regex() = default;

    /// A regex, or the error.
    [[nodiscard]] static expected<regex> compile(std::string_view pattern, regex_options options = {}) noexcept {
        return detail::made_or_refused(
            [&](detail::refusal refused) { return regex(std::in_place, read(pattern, options, refused)); });
    }

    [[nodiscard]] std::string_view pattern() const { return shared_->text; }
    [[nodiscard]] std::size_t group_count() const { return shared_->groups; }

    /// The number of the first group with this name.
    [[nodiscard]] std::optional<std::size_t> group_index(std::string_view name) const {
        const std::size_t index = detail::find_group(shared_->names, name);
        if (index == detail::no_group) return std::nullopt;
        return index;
    }

    /// Empty if the group has no name, or if there is no such group.
    [[nodiscard]] std::string_view group_name(std::size_t index) const {
        return index - 1 < group_count() ? detail::name_of_group(shared_->names, index) : std::string_view();
    }

    template <lasting_text Text>
    [[nodiscard]] DTRE_INLINE regex_result<detail::unit_of<Text>> match(Text&& text) const {
        return first<detail::question::whole>(detail::subject_of(text));
    }

    template <lasting_text Text>
    [[nodiscard]] DTRE_INLINE regex_result<detail::unit_of<Text>> starts_with(Text&& text) const {
        return first<detail::question::starts_with>(detail::subject_of(text));
    }

    template <lasting_text Text>
    [[nodiscard]] DTRE_INLINE regex_result<detail::unit_of<Text>> search(Text&& text) const {
        return first<detail::question::search>(detail::subject_of(text));
    }

    template <text_like Text>
    [[nodiscard]] DTRE_INLINE bool contains(Text&& text) const {
        const auto units = detail::as_plain(detail::subject_of(text));
        return detail::search_regex<detail::question::contains>(*shared_, units, nullptr).end != detail::nowhere;
    }

    template <lasting_text Text>
    [[nodiscard]] auto search_all(Text&& text) const {
        using finder = detail::regex_finder<detail::question::search, true>;
        return detail::match_range<finder, detail::unit_of<Text>, detail::dynamic_slots>(
            {{checked_for<Text>(), owner()}, detail::subject_of(text)});
    }

    template <lasting_text Text>
    [[nodiscard]] auto split(Text&& text) const {
        using finder = detail::regex_finder<detail::question::search, false>;
        return detail::field_range<finder, detail::unit_of<Text>>(
            {{checked_for<Text>(), owner()}, detail::subject_of(text)});
    }

    // The same, from some place on.

    template <lasting_text Text>
    [[nodiscard]] regex_result<detail::unit_of<Text>> starts_with(Text&& text, from start) const {
        return first(finder_from<detail::question::starts_with>(text, start), detail::subject_of(text));
    }

    template <lasting_text Text>
    [[nodiscard]] regex_result<detail::unit_of<Text>> search(Text&& text, from start) const {
        return first(finder_from<detail::question::search>(text, start), detail::subject_of(text));
    }

    template <text_like Text>
    [[nodiscard]] bool contains(Text&& text, from start) const {
        return detail::find_any(finder_from<detail::question::contains>(text, start), detail::subject_of(text));
    }

    template <lasting_text Text>
    [[nodiscard]] auto search_all(Text&& text, from start) const {
        auto finder = finder_from<detail::question::search>(text, start);
        finder.owner = owner();
        return detail::match_range<decltype(finder), detail::unit_of<Text>, detail::dynamic_slots>(
            {std::move(finder), detail::subject_of(text)});
    }

    // The same, for the text between two iterators.

    template <class First, detail::last_for<First> Last>
    [[nodiscard]] auto match(First first, Last last) const {
        return match(detail::between(first, last));
    }
    template <class First, detail::last_for<First> Last, std::same_as<from>... Start>
    [[nodiscard]] auto starts_with(First first, Last last, Start... start) const {
        return starts_with(detail::between(first, last), start...);
    }
    template <class First, detail::last_for<First> Last, std::same_as<from>... Start>
    [[nodiscard]] auto search(First first, Last last, Start... start) const {
        return search(detail::between(first, last), start...);
    }
    template <class First, detail::last_for<First> Last, std::same_as<from>... Start>
    [[nodiscard]] bool contains(First first, Last last, Start... start) const {
        return contains(detail::between(first, last), start...);
    }
    template <class First, detail::last_for<First> Last, std::same_as<from>... Start>
    [[nodiscard]] auto search_all(First first, Last last, Start... start) const {
        return search_all(detail::between(first, last), start...);
    }
    template <class First, detail::last_for<First> Last>
    [[nodiscard]] auto split(First first, Last last) const {
        return split(detail::between(first, last));
    }

    regex_result<> match(detail::temporary_text) const;
    regex_result<> starts_with(detail::temporary_text, from = {}) const;
    regex_result<> search(detail::temporary_text, from = {}) const;
    std::string_view search_all(detail::temporary_text, from = {}) const;
    std::string_view split(detail::temporary_text) const;

    /// A cursor at the start of a text, with the members of `dtre::stream`. It is cheap to copy, and may outlive the
    /// regex.
    [[nodiscard]] regex_cursor stream() const {
        return regex_cursor(detail::regex_machine(detail::table_for_cursor(*shared_)));
    }

    /// Replaces every match. `with` is a format or a callback. A bad format throws `dtre::error`, match or no match.
    template <text_like Text, class Replacement>
    [[nodiscard]] auto replace(Text&& text, Replacement&& with) const {
        return substitute(detail::string_sink<detail::char_of<detail::unit_of<Text>>>{}, text, with, true);
    }

    template <text_like Text, class Replacement>
    [[nodiscard]] auto replace_first(Text&& text, Replacement&& with) const {
        return substitute(detail::string_sink<detail::char_of<detail::unit_of<Text>>>{}, text, with, false);
    }

    /// Writes to an output iterator, and returns where that ends up.
    template <class Iterator, text_like Text, class Replacement>
    Iterator replace_into(Iterator out, Text&& text, Replacement&& with) const {
        return substitute(detail::iterator_sink<detail::char_of<detail::unit_of<Text>>, Iterator>{std::move(out)}, text,
                          with, true);
    }

    template <class Iterator, text_like Text, class Replacement>
    Iterator replace_first_into(Iterator out, Text&& text, Replacement&& with) const {
        return substitute(detail::iterator_sink<detail::char_of<detail::unit_of<Text>>, Iterator>{std::move(out)}, text,
                          with, false);
    }

private:
    friend std::string_view detail::names_of(const regex& pattern);
    friend class regex_searcher;
    friend class regex_set;

    detail::shared<detail::regex_base> shared_;
    detail::shared<detail::counted> proxies_;

    regex(std::in_place_t /*tag*/, detail::shared<detail::regex_base> shared)
        : shared_(std::move(shared)), proxies_(detail::make_proxies(shared_)) {}

    regex(detail::shared<detail::regex_base> shared, detail::shared<detail::counted> proxies)
        : shared_(std::move(shared)), proxies_(std::move(proxies)) {}

    // For a result or a range.
    [[nodiscard]] DTRE_INLINE detail::shared<detail::counted> owner() const {
        if (detail::is_only_thread() || !proxies_) return detail::shared<detail::counted>(shared_);
        return detail::proxy_of_this_thread(*proxies_);
    }

    static detail::shared<detail::regex_base> read(std::string_view pattern, regex_options options,
                                                   detail::refusal refused) {
        return detail::read_regex(pattern, options.flags, detail::letter_kind::bytes, {options.cache_bytes}, refused);
    }

    // A range is refused when it is made, and not at its first step.
    template <text_like Text>
    [[nodiscard]] const detail::regex_base* checked_for() const {
        if constexpr (sizeof(detail::unit_of<Text>) != 1) detail::check_for_wide_text(*shared_);
        return shared_.get();
    }

    template <detail::question Asked, text_like Text>
    [[nodiscard]] auto finder_from(Text& text, from start) const {
        const bool by_code_points = sizeof(detail::unit_of<Text>) != 1 || !shared_->reads_bytes;
        return detail::finder_from<detail::regex_finder<Asked, Asked != detail::question::contains>>{
            {checked_for<Text>(), {}},
            detail::first_place(detail::subject_of(text), start, by_code_points,
                                Asked != detail::question::starts_with)};
    }

    template <detail::question Asked, class Unit>
    [[nodiscard]] DTRE_INLINE regex_result<Unit> first(detail::subject<Unit> text) const {
        const auto units = detail::as_plain(text);
        return result_of(text, [&](detail::dynamic_slots& slots) DTRE_INLINE_LAMBDA {
            // Room for many groups is allocated, which would take longer than most refusals do.
            if (slots.count() > slots.few && !detail::may_match_regex(*shared_, Asked, units)) return detail::span{};
            if constexpr (Asked == detail::question::whole)
                return detail::match_regex(*shared_, units, slots.data());
            else
                return detail::search_regex<Asked>(*shared_, units, slots.data());
        });
    }

    template <detail::finder Finder, class Unit>
    [[nodiscard]] regex_result<Unit> first(const Finder& finder, detail::subject<Unit> text) const {
        return result_of(text, [&](detail::dynamic_slots& slots) {
            detail::search_progress progress;
            return finder.find(text, {0, false, false}, progress, nullptr, slots.data());
        });
    }

    template <class Unit, std::invocable<detail::dynamic_slots&> Find>
    [[nodiscard]] DTRE_INLINE regex_result<Unit> result_of(detail::subject<Unit> text, Find find) const {
        regex_result<Unit> result(text, *shared_);
        detail::dynamic_slots& slots = detail::result_access::storage(result);
        const detail::span found = find(slots);
        // G++ would pass the pair through the stack, to store it as one vector.
        detail::result_access::set(result, {detail::pinned(found.start), detail::pinned(found.end)});
        slots.note(found, *shared_, [this] { return owner(); });
        return result;
    }

    template <class Sink, text_like Text, class Replacement>
    auto substitute(Sink sink, Text& text, Replacement& with, bool all) const {
        if constexpr (text_like<Replacement>) {
            const auto format = detail::check_format(detail::subject_of(with), group_count(), shared_->names);
            return detail::substitute(std::move(sink), detail::subject_of(text), search_all(text), format, all);
        } else {
            return detail::substitute(std::move(sink), detail::subject_of(text), search_all(text), with, all);
        }
    }
};

inline std::string_view detail::names_of(const regex& pattern) { return pattern.shared_->names; }

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
