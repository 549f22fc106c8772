// What a user may pass as a text.
//
// The concepts of iterators and std::to_address come with <string_view>, whose constructors need them.
#pragma once

#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE {
namespace detail {

template <class T>
concept text_unit = character<T> || std::same_as<T, unsigned char> || std::same_as<T, std::byte>;

template <class T>
concept unit_pointer = std::is_pointer_v<T> && text_unit<std::remove_cv_t<std::remove_pointer_t<T>>>;

/// A constant array of characters is a literal, and loses its final NUL. One that is not constant is a buffer that
/// holds a C string. An array of bytes is taken whole.
template <class Unit, std::size_t Size>
    requires text_unit<std::remove_const_t<Unit>>
constexpr subject<std::remove_const_t<Unit>> subject_of(Unit (&array)[Size]) {
    std::size_t size = Size;
    if constexpr (character<Unit>)
        for (size = 0; size < Size && array[size] != Unit{};) ++size;
    else if constexpr (character<std::remove_const_t<Unit>>)
        size -= array[Size - 1] == Unit{} ? 1 : 0;
    return {array, size};
}

template <unit_pointer Pointer, class Unit = std::remove_cv_t<std::remove_pointer_t<Pointer>>>
    requires character<Unit>
constexpr subject<Unit> subject_of(const Pointer& c_string) {
    return {c_string, c_string == nullptr ? 0 : std::char_traits<Unit>::length(c_string)};
}

template <class Range>
    requires unit_pointer<decltype(std::declval<Range&>().data())>
DTRE_INLINE constexpr auto subject_of(Range& range) {
    return subject<std::remove_cvref_t<decltype(*range.data())>>{range.data(), static_cast<std::size_t>(range.size())};
}

template <class Text>
using unit_of = std::remove_cvref_t<decltype(*subject_of(std::declval<Text&>()).data)>;

/// Two pointers, as a text.
template <text_unit Unit>
struct pointer_range {
    const Unit* first;
    const Unit* last;

    [[nodiscard]] constexpr const Unit* data() const { return first; }
    [[nodiscard]] constexpr std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

/// The text from `First` to `Last` is contiguous.
template <class Last, class First>
concept last_for =
    std::contiguous_iterator<First> && std::sized_sentinel_for<Last, First> && text_unit<std::iter_value_t<First>>;

template <class First, last_for<First> Last>
constexpr pointer_range<std::iter_value_t<First>> between(const First& first, const Last& last) {
    return {std::to_address(first), std::to_address(first) + (last - first)};
}

/// There is no standard view of `unsigned char` or `std::byte`, so those are seen as `char`.
template <text_unit Unit>
using view_of = std::basic_string_view<std::conditional_t<character<Unit>, Unit, char>>;

template <text_unit Unit>
constexpr view_of<Unit> make_view(const Unit* data, std::size_t size) {
    if constexpr (character<Unit>)
        return {data, size};
    else
        return {reinterpret_cast<const char*>(data), size};
}

} // namespace detail

/// A contiguous range of characters or bytes, a C string, or a literal.
template <class Text>
concept text_like = requires(Text& text) { detail::subject_of(text); };

/// A text that is still there after the call, so that a result may point into it. A temporary `std::string` is not.
template <class Text>
concept lasting_text =
    text_like<Text> && (std::is_lvalue_reference_v<Text> || std::is_pointer_v<std::remove_cvref_t<Text>> ||
                        std::ranges::enable_borrowed_range<std::remove_cvref_t<Text>>);

namespace detail {

/// Each function that takes a `lasting_text` has an overload for this, which no call can get through. Compilers then
/// print the words, where they would say only that nothing matches, and the call is still no error in a `requires`.
template <words... Sentence>
struct refused_text {
    template <text_like Text>
        requires(!lasting_text<Text>)
    refused_text(Text&&) = delete; // NOLINT(google-explicit-constructor)
};

using temporary_text = refused_text<words<31>{"a result would point into this"}, words<17>{"temporary string"},
                                    words<25>{"so keep it in a variable"}>;

} // namespace detail

/// Where in a text to start, in units. Assertions still see what comes before, and offsets still count from the start.
struct from {
    std::size_t offset = 0;

    constexpr from() = default;
    constexpr explicit from(std::integral auto units) : offset(static_cast<std::size_t>(units)) {}
};

/// One byte, or a text of bytes.
template <class Chunk>
concept byte_chunk = (detail::text_unit<std::remove_cvref_t<Chunk>> && sizeof(Chunk) == 1) ||
                     (text_like<Chunk> && sizeof(detail::unit_of<Chunk>) == 1);

namespace detail {

/// A byte may also be given as a number, as by a loop over all of them.
template <class Byte>
concept one_byte = std::same_as<Byte, std::byte> || (std::integral<Byte> && (sizeof(Byte) == 1 || !character<Byte>));

} // namespace detail
} // namespace DTRE_NAMESPACE

template <class Unit>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::detail::pointer_range<Unit>> = true;
