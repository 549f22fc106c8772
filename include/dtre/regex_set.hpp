// Many run-time patterns at once: which of them match a text, and where.
//
//     const dtre::regex_set rules{R"(\d+)", "[a-z]+"};
//     for (auto m : rules.search_all(text)) use(m.pattern(), m.view());
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/regex.hpp>
#include <dtre/runtime/rule_tier.hpp>
#include <dtre/runtime/rules.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/expected.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/ranges.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#if !defined(DTRE_COMPILED)
#include <dtre/source/rules.hpp>
#endif

namespace DTRE_NAMESPACE {

/// One bit for each pattern of a `regex_set`, in their order.
class regex_set_result {
public:
    explicit regex_set_result(std::size_t size = 0) : size_(size) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool test(std::size_t index) const {
        return index / 64 < words_.size && (words_.at[index / 64] >> index % 64 & 1) != 0;
    }
    bool operator[](std::size_t index) const { return test(index); }
    [[nodiscard]] bool any() const { return words_.size != 0; }
    explicit operator bool() const { return any(); }

    [[nodiscard]] std::size_t count() const {
        std::size_t total = 0;
        for (std::uint32_t i = 0; i < words_.size; ++i)
            if (words_.at[i] != 0) total += static_cast<std::size_t>(std::popcount(words_.at[i]));
        return total;
    }

    /// The first pattern from `from` on that matched, or size().
    [[nodiscard]] std::size_t first(std::size_t from = 0) const {
        for (; from / 64 < words_.size; from += 64 - from % 64)
            if (const std::uint64_t later = words_.at[from / 64] >> from % 64; later != 0)
                return from + static_cast<std::size_t>(std::countr_zero(later));
        return size_;
    }

    void set(std::size_t index) { detail::set_bit(words_, index); }

    regex_set_result& operator|=(const regex_set_result& other) {
        words_.extend(other.words_.size);
        for (std::uint32_t i = 0; i < other.words_.size; ++i) words_.at[i] |= other.words_.at[i];
        return *this;
    }

    friend bool operator==(const regex_set_result& a, const regex_set_result& b) {
        bool same = a.size_ == b.size_ && a.words_.size == b.words_.size;
        for (std::uint32_t i = 0; same && i < a.words_.size; ++i) same = a.words_.at[i] == b.words_.at[i];
        return same;
    }

private:
    friend class regex_set;

    std::size_t size_;
    detail::rule_bits words_;
};

template <class Range>
concept pattern_range = requires(Range& range) {
    { *std::ranges::begin(range) } -> std::convertible_to<std::string_view>;
    std::ranges::end(range);
};

/// Each pattern means what it would as a `regex`. Copies are cheap, and any number of threads may use one set at once.
/// Where a call takes a `from`, only matches that start from there on count, and assertions see all of the text.
class regex_set {
public:
    using result = regex_set_result;

    /// Has no patterns, and so matches nothing.
    regex_set() : shared_(detail::read_rules(nullptr, 0, {}, detail::letter_kind::bytes, {}, nullptr)) {}

    /// Throws `dtre::error`, which names the pattern by its number, counted from 0.
    template <pattern_range Patterns>
    explicit regex_set(Patterns&& patterns, regex_options options = {}) : shared_(read(patterns, options, nullptr)) {}

    regex_set(std::initializer_list<std::string_view> patterns, regex_options options = {})
        : shared_(read(patterns, options, nullptr)) {}

    // Moving copies, so that a set that was moved from still works.
    regex_set(const regex_set&) = default;
    regex_set& operator=(const regex_set&) = default;
    ~regex_set() = default;

    /// A set, or the error.
    template <pattern_range Patterns = std::initializer_list<std::string_view>>
    [[nodiscard]] static expected<regex_set> compile(Patterns&& patterns, regex_options options = {}) {
        return detail::made_or_refused(
            [&](detail::refusal refused) { return regex_set(std::in_place, read(patterns, options, refused)); });
    }

    [[nodiscard]] std::size_t size() const { return shared_->size; }

    /// Empty if there is no such pattern.
    [[nodiscard]] std::string_view pattern(std::size_t index) const {
        return index < size() ? shared_->texts[index] : std::string_view();
    }

    /// One pattern by itself, with its groups. It is read on the first call for it, and matches nothing if there is no
    /// such pattern.
    [[nodiscard]] dtre::regex regex(std::size_t index) const {
        if (index >= size()) return {};
        const detail::regex_owners& owners = detail::regex_of_rule(*shared_, index);
        return {owners.regex, owners.proxies};
    }

    /// The patterns that match the whole text.
    template <text_like Text>
    [[nodiscard]] result match(Text&& text) const {
        result found(size());
        detail::match_rules(*shared_, detail::as_plain(detail::subject_of(text)), found.words_);
        return found;
    }

    /// The patterns that match somewhere in the text.
    template <text_like Text>
    [[nodiscard]] result contains(Text&& text, from start = {}) const {
        result found(size());
        detail::search_rules(*shared_, detail::as_plain(detail::subject_of(text)), start.offset, found.words_);
        return found;
    }

    /// The earliest of those patterns, or size().
    template <text_like Text>
    [[nodiscard]] std::size_t first(Text&& text, from start = {}) const {
        return detail::smaller(detail::first_rule(*shared_, detail::as_plain(detail::subject_of(text)), start.offset),
                               size());
    }

    /// A lazy range of `set_match`es that do not overlap: the leftmost first, and at one place the earlier pattern.
    template <lasting_text Text>
    [[nodiscard]] auto search_all(Text&& text, from start = {}) const {
        using unit = detail::unit_of<Text>;
        return detail::walk_range<detail::regex_set_walk<unit>, detail::set_origin<unit>>(
            {shared_, detail::subject_of(text), start.offset});
    }

    std::string_view search_all(detail::temporary_text, from = {}) const;

    /// Calls `use` with the number of a pattern and a `regex_result`, for each match that the pattern's own
    /// `search_all` would give. So those of different patterns may overlap. They come in the order of `search_all`.
    template <text_like Text, std::invocable<std::size_t, const regex_result<detail::unit_of<Text>>&> Use>
    void search_each(Text&& text, Use&& use, from start = {}) const {
        const auto units = detail::subject_of(text);
        detail::rule_walk_owner walk =
            detail::walk_rules(*shared_, detail::as_plain(units), start.offset, {true, true});
        for (detail::ruled_match found; (found = walk.next({})).rule != detail::nowhere;) {
            const auto match = regex(found.rule).result_of(units, [&](detail::dynamic_slots& slots) {
                if (found.slots != nullptr) detail::copy_elements(slots.data() + 2, found.slots + 2, 2 * slots.count());
                return found.where;
            });
            use(found.rule, match);
        }
    }

private:
    friend class regex_searcher;

    detail::shared<detail::rules_base> shared_;

    regex_set(std::in_place_t /*tag*/, detail::shared<detail::rules_base> shared) : shared_(std::move(shared)) {}

    template <pattern_range Patterns>
    static detail::shared<detail::rules_base> read(Patterns& patterns, regex_options options, detail::refusal refused) {
        std::vector<std::string> texts;
        for (const auto& text : patterns) texts.emplace_back(std::string_view(text));
        return detail::read_rules(texts.data(), texts.size(), options.flags, detail::letter_kind::bytes,
                                  {options.cache_bytes}, refused);
    }
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
