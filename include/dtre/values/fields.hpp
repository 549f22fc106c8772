// Turns the text of a group into a value of a program's type, which is called a field.
#pragma once

#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/numbers.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/capture.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE {

/// Specialise this to make `T` a field, with a `static std::optional<T> read(std::string_view)`. For wide text, `read`
/// takes the view of that.
template <class T>
struct field_reader {};

namespace detail {

enum class field_kind : std::uint8_t { none, custom, group, one_letter, natural, integer, real, text };

constexpr bool can_fail(field_kind kind) { return kind != field_kind::group && kind != field_kind::text; }

template <class T, class Unit>
concept has_field_reader = requires(view_of<Unit> text) {
    { field_reader<T>::read(text) } -> std::convertible_to<std::optional<T>>;
};

template <class T, class Unit>
consteval field_kind kind_of_field() {
    if (has_field_reader<T, Unit>) return field_kind::custom;
    if (std::same_as<T, capture<Unit>>) return field_kind::group;
    if (character<T>) return field_kind::one_letter;
    if (std::floating_point<T>) return field_kind::real;
    if (number<T>) return std::is_signed_v<T> ? field_kind::integer : field_kind::natural;
    // Some compilers make an aggregate from its first member, and others do not.
    return std::constructible_from<T, view_of<Unit>> && !std::is_aggregate_v<T> ? field_kind::text : field_kind::none;
}

/// What the checks need to know of a field, as a value, so that they are no templates.
struct field_traits {
    field_kind kind = field_kind::none;
    bool may_be_absent = false;
    bool owns = false;       ///< It is known not to point into the text.
    bool is_unit = false;    ///< It is a letter as wide as a unit of the text.
    std::uint8_t digits = 0; ///< An integer holds any number with this many.
};

template <class T, class Unit>
inline constexpr field_traits traits_of_field = [] {
    field_traits traits{kind_of_field<T, Unit>()};
    traits.may_be_absent = traits.kind == field_kind::group;
    traits.owns = std::is_arithmetic_v<T> || std::is_enum_v<T> || requires(T text) { text.c_str(); };
    traits.is_unit = traits.kind == field_kind::one_letter && sizeof(T) == sizeof(Unit);
    if constexpr (std::integral<T>) traits.digits = std::numeric_limits<T>::digits10;
    return traits;
}();

template <class T, class Unit>
inline constexpr field_traits traits_of_field<std::optional<T>, Unit> = [] {
    field_traits traits = traits_of_field<T, Unit>;
    traits.may_be_absent = true;
    return traits;
}();

/// One unit, or if `Char` has another width, one character that it can hold.
template <character Char, class Unit>
constexpr std::optional<Char> read_letter(capture<Unit> group) {
    if (group.empty()) return std::nullopt;
    constexpr bool as_is = sizeof(Char) == sizeof(Unit);
    constexpr char32_t most = sizeof(Char) == 1 ? 0x7F : sizeof(Char) == 2 ? 0xFFFF : last_code_point;
    const decoded first = as_is ? decoded{unit_value(*group.data()), 1} : decode(group.data(), group.size());
    if (first.units != group.size() || (!as_is && first.letter > most)) return std::nullopt;
    return static_cast<Char>(first.letter);
}

/// A group whose place has not been loaded yet. With dozens of fields there are not enough registers to load them
/// early.
template <class Unit>
struct group_slots {
    const Unit* text;
    const std::size_t* slots;

    [[nodiscard]] DTRE_INLINE constexpr capture<Unit> load() const { return {text, {slots[0], slots[1]}}; }
};

/// A field on its way: false if the group does not fit. A text is made only by `take`, once all fields are known to
/// fit, so that a line that fails allocates nothing.
template <class T, class Unit, field_kind Kind = traits_of_field<T, Unit>.kind>
class pending_field {
public:
    DTRE_INLINE constexpr explicit pending_field(group_slots<Unit> group) : value_(read(group.load())) {}

    constexpr explicit operator bool() const { return value_.has_value(); }
    DTRE_INLINE constexpr T take() { return *std::move(value_); }

private:
    std::optional<T> value_;

    DTRE_INLINE static constexpr std::optional<T> read(capture<Unit> group) {
        if constexpr (Kind == field_kind::one_letter)
            return read_letter<T>(group);
        else if constexpr (Kind != field_kind::custom)
            return group.template to_number<T>();
        else if (group)
            return field_reader<T>::read(group.view());
        else
            return std::nullopt;
    }
};

template <class T>
concept optional_field = std::same_as<T, std::optional<typename T::value_type>>;

template <class T, class Unit, field_kind Kind>
    requires(!can_fail(Kind))
class pending_field<T, Unit, Kind> {
public:
    constexpr explicit pending_field(group_slots<Unit> group) : group_(group) {}

    constexpr explicit operator bool() const { return true; }

    DTRE_INLINE constexpr T take() {
        if constexpr (optional_field<T>)
            return group_.load() ? T(pending_field<typename T::value_type, Unit>(group_).take()) : T();
        else if constexpr (Kind == field_kind::group)
            return group_.load();
        else
            return T(group_.load().view());
    }

private:
    group_slots<Unit> group_;
};

/// An empty group is no number and no letter, so for those it counts as absent: `(\d*)` suits an `optional<int>`.
template <optional_field T, class Unit, field_kind Kind>
    requires(can_fail(Kind))
class pending_field<T, Unit, Kind> {
public:
    DTRE_INLINE constexpr explicit pending_field(group_slots<Unit> group)
        : inner_(group),
          present_(Kind == field_kind::custom ? static_cast<bool>(group.load()) : !group.load().empty()) {}

    constexpr explicit operator bool() const { return !present_ || inner_; }
    DTRE_INLINE constexpr T take() { return present_ ? T(inner_.take()) : T(); }

private:
    pending_field<typename T::value_type, Unit> inner_;
    bool present_;
};

} // namespace detail
} // namespace DTRE_NAMESPACE
