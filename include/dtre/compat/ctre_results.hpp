// Groups and results with the members that CTRE's have. They give places as iterators of the text that was passed.
#pragma once

#include <dtre/compat/ctll_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/numbers.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/capture.hpp>
#include <dtre/values/results.hpp>

#include <charconv>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail::ctre_names {

template <std::contiguous_iterator Iterator>
class captured_content : public capture<std::iter_value_t<Iterator>> {
    using unit = std::iter_value_t<Iterator>;
    using view_type = view_of<unit>;
    using string_type = std::basic_string<typename view_type::value_type>;

public:
    using char_type = typename view_type::value_type;

    constexpr captured_content() = default;
    constexpr captured_content(Iterator text, capture<unit> part) : capture<unit>(part), start_(text) {}

    [[nodiscard]] constexpr bool matched() const noexcept { return this->where_.start != nowhere; }

    /// It converts to no character, or `std::string{group}` would be a list of one.
    template <class Truth>
        requires(std::is_arithmetic_v<Truth> && !character<Truth>)
    constexpr operator Truth() const noexcept { // NOLINT(google-explicit-constructor)
        return matched();
    }

    template <std::same_as<bool> Truth>
    friend constexpr bool operator==(const captured_content& group, Truth truth) noexcept {
        return group.matched() == truth;
    }

    [[nodiscard]] constexpr Iterator begin() const noexcept { return advanced(this->where_.start); }
    [[nodiscard]] constexpr Iterator end() const noexcept { return advanced(this->where_.end); }
    [[nodiscard]] constexpr const unit* data_unsafe() const noexcept { return this->data(); }
    [[nodiscard]] constexpr std::size_t unit_size() const noexcept { return this->size(); }

    [[nodiscard]] constexpr view_type to_view() const noexcept { return this->view(); }
    [[nodiscard]] constexpr string_type to_string() const { return string_type(this->view()); }
    [[nodiscard]] constexpr string_type str() const { return to_string(); }

    [[nodiscard]] constexpr std::optional<view_type> to_optional_view() const noexcept {
        return matched() ? std::optional(this->view()) : std::nullopt;
    }
    [[nodiscard]] constexpr std::optional<string_type> to_optional_string() const {
        return matched() ? std::optional(to_string()) : std::nullopt;
    }

    /// The number that the text starts with, as `std::from_chars` reads it.
    template <number T = int>
    [[nodiscard]] constexpr std::optional<T> to_optional_number(int base = 10) const noexcept {
        const auto radix = static_cast<unsigned>(base);
        const std::size_t size = number_reader<unit>(this->data(), this->size()).template leading_size<T>(radix);
        return capture<unit>(this->data(), {0, size}).template to_number<T>(radix);
    }

    template <number T = int>
    [[nodiscard]] constexpr T to_number(int base = 10) const noexcept {
        return to_optional_number<T>(base).value_or(T{});
    }

    template <std::floating_point T>
    [[nodiscard]] std::optional<T> to_optional_number(std::chars_format format) const noexcept {
        T value{};
        const auto read = std::from_chars(this->data(), this->data() + this->size(), value, format);
        return read.ec == std::errc{} ? std::optional(value) : std::nullopt;
    }

    template <std::floating_point T>
    [[nodiscard]] T to_number(std::chars_format format) const noexcept {
        return to_optional_number<T>(format).value_or(T{});
    }

protected:
    Iterator start_{};

private:
    [[nodiscard]] constexpr Iterator advanced(std::size_t place) const noexcept {
        return start_ + static_cast<std::iter_difference_t<Iterator>>(matched() ? place : 0);
    }
};

template <std::contiguous_iterator Iterator, slot_storage Slots>
class regex_results : public captured_content<Iterator> {
    using unit = std::iter_value_t<Iterator>;
    using group = captured_content<Iterator>;

public:
    constexpr regex_results() = default;
    constexpr regex_results(Iterator text, const unit* units) : group(text, {units, {}}) {}
    DTRE_INLINE constexpr regex_results(Iterator text, capture<unit> whole, const Slots& places)
        : group(text, whole), slots_(places.source()) {}

    constexpr operator bool() const noexcept { return this->matched(); } // NOLINT(google-explicit-constructor)

    /// Hides the conversions of a group, with which clang would find `count += result` ambiguous.
    template <class Truth>
        requires false
    operator Truth() const noexcept; // NOLINT(google-explicit-constructor)

    /// Group 0 included.
    static constexpr std::size_t count() noexcept { return Slots::fixed_count + 1; }

    [[nodiscard]] constexpr Iterator get_end_position() const noexcept { return this->end(); }

    template <std::size_t Index>
    [[nodiscard]] constexpr group get() const noexcept {
        static_assert(Index < count(), "the pattern has no group with this number");
        if constexpr (Index == 0 || Index >= count())
            return *this;
        else
            return {this->start_,
                    {this->text_, *this ? span{slots_.data()[2 * Index], slots_.data()[2 * Index + 1]} : span{}}};
    }

    template <ctll_names::fixed_string Name>
    [[nodiscard]] constexpr group get() const noexcept {
        constexpr std::size_t index = find_group(Slots::names(), Name.narrow().view());
        return get<insist<index != no_group, unknown_group_name<Name.narrow()>>::value ? index : 0>();
    }

private:
    friend result_access;

    Slots slots_;
};

template <std::size_t Index, class Iterator, class Slots>
constexpr captured_content<Iterator> get(const regex_results<Iterator, Slots>& result) noexcept {
    return result.template get<Index>();
}

template <class T>
concept capture_group = requires(const T& group) { captured_content(group); };

template <class T>
concept capture_groups = requires(const T& result) { regex_results(result); };

} // namespace DTRE_NAMESPACE::detail::ctre_names

template <class Iterator, class Slots>
struct std::tuple_size<dtre::detail::ctre_names::regex_results<Iterator, Slots>>
    : std::integral_constant<std::size_t, Slots::fixed_count + 1> {};

template <std::size_t Index, class Iterator, class Slots>
struct std::tuple_element<Index, dtre::detail::ctre_names::regex_results<Iterator, Slots>> {
    using type = dtre::detail::ctre_names::captured_content<Iterator>;
};

template <class Iterator>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::detail::ctre_names::captured_content<Iterator>> = true;

template <class Iterator, class Slots>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::detail::ctre_names::regex_results<Iterator, Slots>> =
    true;
