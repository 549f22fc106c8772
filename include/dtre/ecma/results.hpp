// `match_results`, and the two kinds of format.
#pragma once

#include <dtre/ecma/basic_regex.hpp>
#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/sub_match.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <iterator>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// The groups of a result. A few need no allocation, and cost nothing until they are written.
template <class Group, class Allocator>
class ecma_groups {
public:
    explicit ecma_groups(const Allocator& allocator) : many_(allocator) {}
    ecma_groups(const ecma_groups& other) : many_(other.many_) { copy_few(other); }
    ecma_groups(ecma_groups&& other) noexcept : many_(std::move(other.many_)) { take_few(other); }
    ~ecma_groups() {} // NOLINT(modernize-use-equals-default): that would be deleted, for the union.

    ecma_groups& operator=(const ecma_groups& other) {
        if (this == &other) return *this;
        many_ = other.many_;
        copy_few(other);
        return *this;
    }

    ecma_groups&
    operator=(ecma_groups&& other) noexcept(std::is_nothrow_move_assignable_v<std::vector<Group, Allocator>>) {
        if (this == &other) return *this;
        many_ = std::move(other.many_);
        take_few(other);
        return *this;
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] const Group* data() const { return size_ > few ? many_.data() : few_; }
    [[nodiscard]] const std::vector<Group, Allocator>& on_heap() const { return many_; }

    DTRE_INLINE void clear() { size_ = 0; }

    /// Returns room for `size` groups, which the caller is to make.
    DTRE_INLINE Group* remade(std::size_t size) {
        if (size > few) many_.resize(size);
        return (size_ = size) > few ? many_.data() : few_;
    }

    /// In that room.
    template <class Iterator>
    DTRE_INLINE static void make(Group* place, Iterator first, Iterator last, bool took_part) {
        if constexpr (few != 0)
            ::new (static_cast<void*>(place)) Group(first, last, took_part);
        else
            *place = {first, last, took_part};
    }

private:
    static constexpr std::size_t few = std::is_trivially_destructible_v<Group> ? 12 : 0;

    std::vector<Group, Allocator> many_;
    std::size_t size_ = 0;
    union {
        Group few_[few != 0 ? few : 1];
    };

    void copy_few(const ecma_groups& other) {
        size_ = other.size_;
        if (size_ <= few) std::uninitialized_copy_n(other.few_, size_, few_);
    }

    void take_few(ecma_groups& other) {
        copy_few(other);
        other.size_ = 0;
    }
};

/// Calls `write` with each piece of what a format stands for, as two iterators.
template <class Results, class Char, class Write>
void write_ecma_format(const Results& match, std::basic_string_view<Char> format, bool is_sed, Write write) {
    const auto digit_at = [&](std::size_t i) { return i < format.size() && format[i] >= '0' && format[i] <= '9'; };
    const auto write_group = [&](const auto& group) { write(group.first, group.second); };
    for (std::size_t i = 0; i < format.size(); ++i) {
        const bool is_escape = format[i] == (is_sed ? '\\' : '$') && i + 1 < format.size();
        const Char next = is_escape && !is_sed ? format[i + 1] : Char{};
        if (is_escape && digit_at(i + 1)) {
            auto number = static_cast<std::size_t>(format[++i] - '0');
            if (!is_sed && digit_at(i + 1)) number = 10 * number + static_cast<std::size_t>(format[++i] - '0');
            write_group(match[number]);
        } else if (next == '&' || next == '`' || next == '\'') {
            write_group(format[++i] == '&' ? match[0] : next == '`' ? match.prefix() : match.suffix());
        } else if (is_sed && format[i] == '&') {
            write_group(match[0]);
        } else {
            i += (is_escape && is_sed) || next == '$' ? 1U : 0U;
            write(format.data() + i, format.data() + i + 1);
        }
    }
}

/// The `write` of an output iterator.
template <class Output>
auto writer_to(Output& out) {
    return [&out](auto first, auto last) {
        for (; first != last; ++first, ++out) *out = *first;
    };
}

} // namespace DTRE_NAMESPACE::detail

namespace DTRE_NAMESPACE::ecma {

template <class Iterator, class Allocator = std::allocator<sub_match<Iterator>>>
class match_results {
public:
    using value_type = sub_match<Iterator>;
    using const_reference = const value_type&;
    using reference = value_type&;
    using const_iterator = const value_type*;
    using iterator = const_iterator;
    using difference_type = typename std::iterator_traits<Iterator>::difference_type;
    using size_type = typename std::allocator_traits<Allocator>::size_type;
    using allocator_type = Allocator;
    using char_type = typename std::iterator_traits<Iterator>::value_type;
    using string_type = std::basic_string<char_type>;

    match_results() : match_results(Allocator()) {}
    explicit match_results(const Allocator& allocator) : groups_(allocator) {}
    match_results(const match_results& other, const Allocator& allocator) : groups_(allocator) { *this = other; }
    match_results(match_results&& other, const Allocator& allocator) : groups_(allocator) { *this = std::move(other); }

    [[nodiscard]] bool ready() const { return is_ready_; }
    [[nodiscard]] size_type size() const { return groups_.size(); }
    [[nodiscard]] size_type max_size() const { return groups_.on_heap().max_size(); }
    [[nodiscard]] bool empty() const { return size() == 0; }

    [[nodiscard]] difference_type length(size_type group = 0) const { return (*this)[group].length(); }
    [[nodiscard]] difference_type position(size_type group = 0) const {
        return std::distance(origin_, (*this)[group].first);
    }
    [[nodiscard]] string_type str(size_type group = 0) const { return (*this)[group].str(); }
    const_reference operator[](size_type group) const { return group < size() ? groups_.data()[group] : unmatched_; }
    [[nodiscard]] const_reference prefix() const { return prefix_; }
    [[nodiscard]] const_reference suffix() const { return suffix_; }

    [[nodiscard]] const_iterator begin() const { return groups_.data(); }
    [[nodiscard]] const_iterator end() const { return begin() + size(); }
    [[nodiscard]] const_iterator cbegin() const { return begin(); }
    [[nodiscard]] const_iterator cend() const { return end(); }

    template <class Output>
    Output format(Output out, const char_type* first, const char_type* last,
                  regex_constants::match_flag_type flags = regex_constants::format_default) const {
        detail::write_ecma_format(*this, std::basic_string_view<char_type>(first, last),
                                  (flags & regex_constants::format_sed) != 0, detail::writer_to(out));
        return out;
    }

    template <class Output, class... Kind>
    Output format(Output out, const std::basic_string<char_type, Kind...>& text,
                  regex_constants::match_flag_type flags = regex_constants::format_default) const {
        return format(std::move(out), text.data(), text.data() + text.size(), flags);
    }

    template <class... Kind>
    [[nodiscard]] std::basic_string<char_type, Kind...>
    format(const std::basic_string<char_type, Kind...>& text,
           regex_constants::match_flag_type flags = regex_constants::format_default) const {
        std::basic_string<char_type, Kind...> made;
        format(std::back_inserter(made), text, flags);
        return made;
    }

    [[nodiscard]] string_type format(const char_type* text,
                                     regex_constants::match_flag_type flags = regex_constants::format_default) const {
        return format(string_type(text), flags);
    }

    [[nodiscard]] allocator_type get_allocator() const { return groups_.on_heap().get_allocator(); }

    // NOLINTNEXTLINE(performance-noexcept-swap): allocators may differ.
    void swap(match_results& other) { std::swap(*this, other); }

    friend bool operator==(const match_results& a, const match_results& b) {
        bool same = a.ready() == b.ready() && a.size() == b.size();
        for (size_type i = 0; same && i < a.size(); ++i) same = a[i] == b[i];
        return same && (a.empty() || (a.prefix() == b.prefix() && a.suffix() == b.suffix()));
    }

private:
    friend detail::ecma_access;

    detail::ecma_groups<value_type, Allocator> groups_;
    value_type prefix_;
    value_type suffix_;
    value_type unmatched_;
    Iterator origin_{}; // From which positions count.
    bool is_ready_ = false;

    // No match.
    DTRE_INLINE void set(Iterator origin, Iterator last) {
        groups_.clear();
        set_around(origin, last, last, last, last);
    }

    DTRE_INLINE void set_around(Iterator origin, Iterator first, Iterator start, Iterator end, Iterator last) {
        groups_.make(&prefix_, first, start, first != start);
        groups_.make(&suffix_, end, last, end != last);
        groups_.make(&unmatched_, last, last, false);
        origin_ = origin;
        is_ready_ = true;
    }

    // The prefix starts at `first`, which is at `offset` of the text in which `match` and `slots` have their places.
    DTRE_INLINE void set(Iterator origin, Iterator last, Iterator first, std::size_t offset, detail::span match,
                         const std::size_t* slots, std::size_t groups) {
        const auto at = [&](std::size_t place) {
            return std::next(first, static_cast<difference_type>(place - offset));
        };
        value_type* const made = groups_.remade(groups + 1);
        const Iterator start = at(match.start);
        const Iterator end = at(match.end);
        groups_.make(made, start, end, true);
        set_around(origin, first, start, end, last);
        for (std::size_t i = 1; i <= groups; ++i) {
            const bool matched = slots[2 * i] != detail::nowhere;
            groups_.make(made + i, matched ? at(slots[2 * i]) : last, matched ? at(slots[2 * i + 1]) : last, matched);
        }
    }
};

template <class Iterator, class Allocator>
// NOLINTNEXTLINE(performance-noexcept-swap): as above.
void swap(match_results<Iterator, Allocator>& a, match_results<Iterator, Allocator>& b) {
    a.swap(b);
}

} // namespace DTRE_NAMESPACE::ecma
