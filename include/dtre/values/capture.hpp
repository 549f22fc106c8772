// A place in a text, which is what groups, results and tokens all are.
#pragma once

#include <dtre/support/hints.hpp>
#include <dtre/support/numbers.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/printing.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>

// These two libraries declare std::basic_string in <iosfwd>, which is far quicker to read.
#if __STDC_HOSTED__ && (defined(__GLIBCXX__) || defined(_LIBCPP_VERSION))
#include <iosfwd>
#elif __STDC_HOSTED__
#include <string>
#endif

namespace DTRE_NAMESPACE {

/// A part of a text, or nothing: a group that took no part, or a match that was not found. Nothing has an empty view.
template <detail::text_unit Unit>
class capture {
public:
    using printed_view = detail::view_of<Unit>;
    using value_type = Unit;

    constexpr capture() = default;

    /// `where` counts from `text`, which is at the offset `first`: a text that comes in chunks is never there as a
    /// whole.
    DTRE_INLINE constexpr capture(const Unit* text, detail::span where, std::size_t first = 0)
        : text_(text), where_(where), first_(first) {}

    DTRE_INLINE constexpr explicit operator bool() const noexcept { return where_.start != detail::nowhere; }
    constexpr operator detail::view_of<Unit>() const noexcept { return view(); } // NOLINT(google-explicit-constructor)

    /// In units from the start of the text. For nothing, `std::string_view::npos`.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t offset() const {
        return *this ? first_ + where_.start : detail::nowhere;
    }
    [[nodiscard]] DTRE_INLINE constexpr std::size_t size() const noexcept { return where_.end - where_.start; }
    [[nodiscard]] DTRE_INLINE constexpr bool empty() const noexcept { return size() == 0; }
    [[nodiscard]] DTRE_INLINE constexpr const Unit* data() const noexcept {
        return *this ? text_ + where_.start : nullptr;
    }
    [[nodiscard]] DTRE_INLINE constexpr const Unit* begin() const noexcept { return data(); }
    [[nodiscard]] DTRE_INLINE constexpr const Unit* end() const noexcept { return data() + size(); }
    [[nodiscard]] DTRE_INLINE constexpr detail::view_of<Unit> view() const noexcept {
        return detail::make_view(data(), size());
    }

#if __STDC_HOSTED__
    /// A copy of the view. Whoever calls this includes <string>.
    template <class String = std::basic_string<typename printed_view::value_type>>
    [[nodiscard]] constexpr String str() const {
        return String(view());
    }
#endif

    /// As of a view. By this member {fmt} knows a string, where it would otherwise list the letters of a range.
    template <class Letters>
    [[nodiscard]] constexpr std::size_t find_first_of(const Letters& letters, std::size_t from = 0) const {
        return view().find_first_of(letters, from);
    }

    /// {fmt} 10 knows a string only by this.
    friend constexpr detail::view_of<Unit> format_as(const capture& part) { return part.view(); }

    /// Nothing unless all of it is a number that `T` can hold. `base` is for integers.
    template <detail::number T = int>
    [[nodiscard]] constexpr std::optional<T> to_number([[maybe_unused]] unsigned base = 10) const {
        detail::number_reader<Unit> reader(data(), size());
        if constexpr (std::integral<T>)
            return reader.template integer<T>(base);
        else
            return reader.template real<T>();
    }

    friend constexpr bool operator==(const capture& part, detail::view_of<Unit> text) {
        return part && part.view() == text;
    }
    friend constexpr bool operator==(const capture& a, const capture& b) { return b ? a == b.view() : !a; }

protected:
    const Unit* text_ = nullptr;
    detail::span where_;
    std::size_t first_ = 0;
};

namespace detail {

/// A match as a whole, which knows the text around it.
template <text_unit Unit>
class whole_match : public capture<Unit> {
public:
    constexpr whole_match() = default;
    DTRE_INLINE constexpr whole_match(subject<Unit> text, span where, std::size_t first = 0)
        : capture<Unit>(text.data, where, first), units_(text.size) {}

    /// All of the text before the match. Empty if there is no match.
    [[nodiscard]] constexpr view_of<Unit> prefix() const {
        return *this ? make_view(this->text_, this->where_.start) : view_of<Unit>();
    }

    /// Likewise, after it.
    [[nodiscard]] constexpr view_of<Unit> suffix() const {
        const std::size_t end = this->where_.end;
        return *this && end <= units_ ? make_view(this->end(), units_ - end) : view_of<Unit>();
    }

private:
    std::size_t units_ = 0;
};

} // namespace detail
} // namespace DTRE_NAMESPACE

template <class Unit>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::capture<Unit>> = true;
