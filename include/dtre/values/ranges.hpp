// Lazy ranges of matches and of the fields between them. The iterators carry all the state of the search.
//
// <iterator> and <ranges> each take longer to include than a pattern does to compile. What is needed of them here comes
// with <string_view>, which has to declare the same things.
#pragma once

#include <dtre/engine/search/plan.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/results.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Something that can be stepped through a text: `advance` moves to the next `value`, and says whether there is one.
template <class Walk>
concept walk = plain_value<Walk> && requires(Walk w) {
    { w.advance() } -> std::same_as<bool>;
    w.value();
    { w.place() } -> std::same_as<span>;
};

template <walk Walk>
class walk_iterator {
public:
    using value_type = std::remove_cvref_t<decltype(std::declval<const Walk&>().value())>;
    using reference = value_type;
    using pointer = void;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::input_iterator_tag;
    using iterator_concept = std::forward_iterator_tag;

    /// The end. If this were defaulted, `{}` would fill the whole walk with zeros first.
    DTRE_INLINE constexpr walk_iterator() {} // NOLINT(modernize-use-equals-default)

    template <class Origin>
        requires requires(const Origin& origin) { Walk(origin); }
    DTRE_INLINE constexpr walk_iterator(std::in_place_t /*tag*/, const Origin& origin) : walk_(origin) {
        ++*this;
    }

    // With a call to destroy it, an end would have to be made in full.
    walk_iterator(const walk_iterator&) = default;
    walk_iterator(walk_iterator&&) = default;
    walk_iterator& operator=(const walk_iterator&) = default;
    walk_iterator& operator=(walk_iterator&&) = default;
    DTRE_INLINE ~walk_iterator() = default;

    DTRE_INLINE constexpr value_type operator*() const { return walk_.value(); }

    constexpr auto operator->() const {
        struct held {
            value_type value;
            constexpr const value_type* operator->() const { return &value; }
        };
        return held{**this};
    }

    DTRE_INLINE constexpr walk_iterator& operator++() {
        valid_ = walk_.advance();
        return *this;
    }

    constexpr walk_iterator operator++(int) {
        walk_iterator before = *this;
        ++*this;
        return before;
    }

    DTRE_INLINE friend constexpr bool operator==(const walk_iterator& a, const walk_iterator& b) {
        if (!a.valid_ || !b.valid_) return a.valid_ == b.valid_;
        return a.walk_.place().start == b.walk_.place().start && a.walk_.place().end == b.walk_.place().end;
    }

private:
    Walk walk_;
    bool valid_ = false;
};

/// A walk is made from its `Origin` right in the iterator, because on a short line a copy would cost more than the
/// search.
template <walk Walk, plain_value Origin = Walk>
class walk_range : public std::ranges::view_base {
public:
    constexpr walk_range() = default;
    constexpr explicit walk_range(Origin origin) : origin_(std::move(origin)) {}

    [[nodiscard]] DTRE_INLINE constexpr walk_iterator<Walk> begin() const { return {std::in_place, origin_}; }
    [[nodiscard]] constexpr walk_iterator<Walk> end() const { return {}; }
    [[nodiscard]] constexpr bool empty() const { return begin() == end(); }

private:
    Origin origin_;
};

/// Finds matches: see `frozen_program`. Its `memory` is what one search through a text leaves to the next.
template <class Finder>
concept finder = plain_value<Finder> && plain_value<typename Finder::memory>;

template <finder Finder, class Unit>
struct search_origin {
    [[no_unique_address]] Finder finder;
    subject<Unit> text;
};

/// Fills in `result` with the first match of a text.
template <finder Finder, class Unit, class Result>
DTRE_INLINE constexpr void find_first(const Finder& finder, subject<Unit> text, Result& result) {
    search_progress progress;
    result_access::set(result, finder.find(text, {0, false, false}, progress, nullptr, result_access::slots(result)));
}

template <finder Finder, class Unit>
DTRE_INLINE constexpr bool find_any(const Finder& finder, subject<Unit> text) {
    search_progress progress;
    return finder.find(text, {0, false, true}, progress, nullptr, nullptr).end != nowhere;
}

/// Leaves out the start of a text. `Finder` must be able to start anywhere.
template <finder Finder>
struct finder_from : Finder {
    using memory = typename Finder::memory;

    std::size_t first = 0; ///< If it is past the end, nothing is found.

    template <class Unit>
    constexpr span find(subject<Unit> text, scan_request request, search_progress& progress, memory* kept,
                        std::size_t* slots) const {
        if (first > text.size) return {};
        request.from = larger(request.from, first);
        if (kept != nullptr) return Finder::find(text, request, progress, kept, slots);
        memory own; // A finder that is given none takes it that the search is from the start.
        return Finder::find(text, request, progress, &own, slots);
    }
};

/// The `first` of a `finder_from`. No match starts within a code point: a search goes on to the next one.
template <class Unit>
constexpr std::size_t first_place(subject<Unit> text, from start, bool by_code_points, bool searches) {
    if (!by_code_points || start.offset >= text.size) return start.offset;
    const std::size_t first = start_of_letter(text.data, text.size, start.offset);
    if (first == start.offset) return first;
    return searches ? first + decode(text.data + first, text.size - first).units : nowhere;
}

/// After an empty match comes a non-empty one at the same place, or any match further on.
template <finder Finder, class Unit, slot_storage Slots>
class match_walk {
public:
    constexpr match_walk() = default;

    // G++ would read the text's two words as one vector, which has to wait until both are stored.
    DTRE_INLINE constexpr explicit match_walk(const search_origin<Finder, Unit>& origin)
        : finder_(origin.finder), text_{pinned(origin.text.data), pinned(origin.text.size)},
          slots_(slots_for(origin.finder)) {}

    match_walk(const match_walk&) = default;
    match_walk(match_walk&&) = default;
    match_walk& operator=(const match_walk&) = default;
    match_walk& operator=(match_walk&&) = default;
    DTRE_INLINE ~match_walk() = default;

    DTRE_INLINE constexpr bool advance() {
        last_ = finder_.find(text_, {last_.end, last_.start == last_.end, false}, progress_, &memory_, slots_.data());
        if constexpr (!has_fixed_slots) slots_.note(last_, *finder_.regex, [this] { return finder_.owner; });
        return last_.end != nowhere;
    }

    [[nodiscard]] DTRE_INLINE constexpr match_result<Unit, Slots> value() const {
        match_result<Unit, Slots> match(text_, slots_.source());
        result_access::set(match, {pinned(last_.start), pinned(last_.end)}); // For the same reason.
        return match;
    }

    [[nodiscard]] constexpr span place() const { return last_; }
    [[nodiscard]] constexpr subject<Unit> text() const { return text_; }
    [[nodiscard]] constexpr const Slots& slots() const { return slots_; }

private:
    static constexpr bool has_fixed_slots = requires { Slots::fixed_count; };

    [[no_unique_address]] Finder finder_;
    subject<Unit> text_;
    span last_{nowhere, 0};
    search_progress progress_;
    typename Finder::memory memory_;
    Slots slots_;

    DTRE_INLINE static constexpr Slots slots_for([[maybe_unused]] const Finder& finder) {
        if constexpr (has_fixed_slots)
            return Slots();
        else
            return Slots(*finder.regex);
    }
};

/// There is always one field more than there are matches.
template <finder Finder, class Unit>
class field_walk {
public:
    constexpr field_walk() = default;
    constexpr explicit field_walk(const search_origin<Finder, Unit>& origin) : separators_(origin) {}

    constexpr bool advance() {
        const std::size_t start = separators_.place().end;
        if (start == nowhere) return false;
        field_ = {start, separators_.advance() ? separators_.place().start : separators_.text().size};
        return true;
    }

    [[nodiscard]] constexpr view_of<Unit> value() const {
        return make_view(separators_.text().data + field_.start, field_.end - field_.start);
    }
    [[nodiscard]] constexpr span place() const { return {field_.start, separators_.place().end}; }

private:
    match_walk<Finder, Unit, fixed_slots<0, "">> separators_;
    span field_;
};

template <finder Finder, class Unit, slot_storage Slots>
using match_range = walk_range<match_walk<Finder, Unit, Slots>, search_origin<Finder, Unit>>;

template <finder Finder, class Unit>
using field_range = walk_range<field_walk<Finder, Unit>, search_origin<Finder, Unit>>;

} // namespace DTRE_NAMESPACE::detail

template <class Walk, class Origin>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::detail::walk_range<Walk, Origin>> = true;
