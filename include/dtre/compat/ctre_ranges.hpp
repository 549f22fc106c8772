// CTRE's ranges. An iterator holds its result, so that a loop can take it by reference.
#pragma once

#include <dtre/compat/ctre_results.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/results.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A text, with the iterator that results are to count from.
template <std::contiguous_iterator Iterator>
struct ctre_text {
    Iterator first{};
    subject<std::iter_value_t<Iterator>> units;
};

enum class ctre_method : std::uint8_t { match, starts_with, search, search_all, tokenize, split, iterator };

namespace ctre_names {

struct sentinel {};
inline constexpr sentinel multiline_sentinel{};

/// For `split`, group 0 is the text before each match, and at last the text after them all, with no other groups.
template <std::contiguous_iterator Iterator, slot_storage Slots, finder Finder, ctre_method Method>
class regex_iterator {
public:
    using value_type = regex_results<Iterator, Slots>;
    using reference = const value_type&;
    using pointer = const value_type*;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::forward_iterator_tag;

    value_type current_match;

    /// The end. If this were defaulted, `{}` would fill the finder's memory with zeros first.
    DTRE_INLINE constexpr regex_iterator() {} // NOLINT(modernize-use-equals-default)

    DTRE_INLINE constexpr explicit regex_iterator(const ctre_text<Iterator>& text)
        : first_(text.first), matches_({{}, text.units}) {
        ++*this;
    }

    constexpr reference operator*() const { return current_match; }
    constexpr pointer operator->() const { return &current_match; }

    DTRE_INLINE constexpr regex_iterator& operator++() {
        const subject<unit> text = matches_.text();
        const std::size_t start = matches_.place().end;
        // Tokens end with the text, even if the pattern can match nothing there.
        const bool is_used_up = Method == ctre_method::tokenize && current_match && start == text.size;
        if (start != nowhere && !is_used_up && matches_.advance())
            current_match = {
                first_, {text.data, splits ? span{start, matches_.place().start} : matches_.place()}, matches_.slots()};
        else
            current_match = {
                first_, {text.data, splits && start != nowhere ? span{start, text.size} : span{}}, Slots()};
        return *this;
    }

    constexpr regex_iterator operator++(int) {
        regex_iterator before = *this;
        ++*this;
        return before;
    }

    friend constexpr bool operator==(const regex_iterator& a, sentinel /*end*/) { return !a.current_match; }

    friend constexpr bool operator==(const regex_iterator& a, const regex_iterator& b) {
        if (!a.current_match || !b.current_match) return !a.current_match && !b.current_match;
        return a.matches_.place().start == b.matches_.place().start && a.matches_.place().end == b.matches_.place().end;
    }

private:
    using unit = std::iter_value_t<Iterator>;

    static constexpr bool splits = Method == ctre_method::split;

    Iterator first_{};
    match_walk<Finder, unit, Slots> matches_;
};

template <std::contiguous_iterator Iterator, class Matches>
class regex_range : public std::ranges::view_base {
public:
    constexpr regex_range() = default;
    constexpr explicit regex_range(ctre_text<Iterator> text) : text_(text) {}

    [[nodiscard]] DTRE_INLINE constexpr Matches begin() const { return Matches(text_); }
    [[nodiscard]] constexpr Matches end() const { return {}; }

private:
    ctre_text<Iterator> text_;
};

/// The results for those of several texts that match. `Texts` is a reference unless they were a temporary.
template <class Texts, class Function>
class multi_subject_range {
    using text_iterator = std::ranges::iterator_t<Texts>;
    using text_end = decltype(std::ranges::end(std::declval<Texts&>()));

public:
    class iterator {
    public:
        using value_type = std::invoke_result_t<Function, std::iter_reference_t<text_iterator>>;
        using difference_type = std::ptrdiff_t;

        constexpr iterator() = default;
        constexpr iterator(text_iterator first, text_end last) : next_(std::move(first)), last_(last) { settle(); }

        constexpr const value_type& operator*() const { return result_; }
        constexpr const value_type* operator->() const { return &result_; }

        constexpr iterator& operator++() {
            ++next_;
            settle();
            return *this;
        }

        constexpr iterator operator++(int) {
            iterator before = *this;
            ++*this;
            return before;
        }

        constexpr bool operator==(const iterator& other) const { return next_ == other.next_; }
        constexpr bool operator==(sentinel /*end*/) const { return next_ == last_; }

    private:
        text_iterator next_{};
        text_end last_{};
        value_type result_;

        constexpr void settle() {
            while (next_ != last_ && !(result_ = Function{}(*next_))) ++next_;
        }
    };

    constexpr explicit multi_subject_range(Texts&& texts) : texts_(std::forward<Texts>(texts)) {}

    [[nodiscard]] constexpr iterator begin() { return {std::ranges::begin(texts_), std::ranges::end(texts_)}; }
    [[nodiscard]] constexpr iterator begin() const
        requires std::is_reference_v<Texts>
    {
        return {std::ranges::begin(texts_), std::ranges::end(texts_)};
    }
    [[nodiscard]] constexpr sentinel end() const { return {}; }

private:
    Texts texts_;
};

} // namespace ctre_names
} // namespace DTRE_NAMESPACE::detail

template <class Iterator, class Matches>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::detail::ctre_names::regex_range<Iterator, Matches>> =
    true;
