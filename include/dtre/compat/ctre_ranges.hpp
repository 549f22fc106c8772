// CTRE's ranges. An iterator holds its result, so that a loop can take it by reference.
#pragma once

#include <dtre/compat/ctre_results.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/results.hpp>

#include <cstddef>
#include <iterator>

namespace DTRE_NAMESPACE::detail {

/// A text, with the iterator that results are to count from.
template <std::contiguous_iterator Iterator>
struct ctre_text {
    Iterator first{};
    subject<std::iter_value_t<Iterator>> units;
};

namespace ctre_names {

struct sentinel {};

/// If it `Splits`, group 0 is the text before each match, and at last the text after them all, with no other groups.
template <std::contiguous_iterator Iterator, slot_storage Slots, finder Finder, bool Splits>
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
        if (start != nowhere && matches_.advance())
            current_match = {
                first_, {text.data, Splits ? span{start, matches_.place().start} : matches_.place()}, matches_.slots()};
        else
            current_match = {
                first_, {text.data, Splits && start != nowhere ? span{start, text.size} : span{}}, Slots()};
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

} // namespace ctre_names
} // namespace DTRE_NAMESPACE::detail

template <class Iterator, class Matches>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::detail::ctre_names::regex_range<Iterator, Matches>> =
    true;
