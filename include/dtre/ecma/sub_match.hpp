// `sub_match`, and its comparisons.
#pragma once

#include <dtre/support/config.hpp>

#include <compare>
#include <iosfwd>
#include <iterator>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::ecma {

template <class Iterator>
class sub_match : public std::pair<Iterator, Iterator> {
public:
    using value_type = typename std::iterator_traits<Iterator>::value_type;
    using difference_type = typename std::iterator_traits<Iterator>::difference_type;
    using iterator = Iterator;
    using string_type = std::basic_string<value_type>;

    bool matched = false;

    constexpr sub_match() = default;
    constexpr sub_match(Iterator start, Iterator end, bool has_matched)
        : std::pair<Iterator, Iterator>(start, end), matched(has_matched) {}

    [[nodiscard]] difference_type length() const { return matched ? std::distance(this->first, this->second) : 0; }
    [[nodiscard]] string_type str() const { return matched ? string_type(this->first, this->second) : string_type(); }
    operator string_type() const { return str(); }

    [[nodiscard]] int compare(const sub_match& other) const { return text().compare(other.text()); }
    [[nodiscard]] int compare(const string_type& other) const { return text().compare(other); }
    [[nodiscard]] int compare(const value_type* other) const { return text().compare(other); }

    void swap(sub_match& other) noexcept(std::is_nothrow_swappable_v<Iterator>) { std::swap(*this, other); }

    friend bool operator==(const sub_match& a, const sub_match& b) { return a.compare(b) == 0; }
    friend bool operator==(const sub_match& a, const value_type* b) { return a.compare(b) == 0; }
    friend bool operator==(const sub_match& a, const value_type& b) { return a.text().compare(view(&b, 1)) == 0; }
    friend std::strong_ordering operator<=>(const sub_match& a, const sub_match& b) { return a.compare(b) <=> 0; }
    friend std::strong_ordering operator<=>(const sub_match& a, const value_type* b) { return a.compare(b) <=> 0; }
    friend std::strong_ordering operator<=>(const sub_match& a, const value_type& b) {
        return a.text().compare(view(&b, 1)) <=> 0;
    }

    template <class... Kind>
    friend bool operator==(const sub_match& a, const std::basic_string<value_type, Kind...>& b) {
        return a.text().compare(view(b.data(), b.size())) == 0;
    }

    template <class... Kind>
    friend std::strong_ordering operator<=>(const sub_match& a, const std::basic_string<value_type, Kind...>& b) {
        return a.text().compare(view(b.data(), b.size())) <=> 0;
    }

private:
    using view = std::basic_string_view<value_type>;

    // It is copied only if it is not in one piece.
    [[nodiscard]] auto text() const {
        if constexpr (std::contiguous_iterator<Iterator>)
            return length() != 0 ? view(this->first, this->second) : view();
        else
            return str();
    }
};

template <class Char, class Traits, class Iterator>
std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out, const sub_match<Iterator>& group) {
    return out << group.str();
}

} // namespace DTRE_NAMESPACE::ecma
