// Stops the build with a computed sentence. From C++26 on, that is the message of a static_assert. An older one cannot
// compute its message, but compilers print the template arguments of a type that is not defined:
//
//     error: implicit instantiation of undefined template 'dtre::invalid<words<25>{"unclosed group, offset 2"}>'
#pragma once

#include <dtre/support/fault.hpp>
#include <dtre/support/fixed_string.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE {

template <std::size_t Size>
struct words {
    char text[Size];
};

#if defined(DTRE_EDG)
template <auto... Sentence>
#else
template <words... Sentence> // With `auto`, clang would spell out where each size came from.
#endif
struct invalid;

namespace detail {

struct sentence {
    fixed_string<400> text;
    std::string_view pattern; ///< The one that is at fault, if any,
    std::size_t place = 0;    ///< and where.

    /// Adds as much of `more` as there is room for.
    constexpr sentence& operator<<(std::string_view more) {
        text += more.substr(0, sizeof text.bytes - 1 - text.length);
        return *this;
    }

    constexpr sentence& operator<<(std::size_t number) {
        if (number >= 10) *this << number / 10;
        return *this << std::string_view("0123456789").substr(number % 10, 1);
    }

    /// Says what is wrong with `faulty`, which must be a constant.
    constexpr sentence& blame(std::string_view faulty, fault problem) {
        pattern = faulty;
        place = problem.offset < faulty.size() ? problem.offset : faulty.size();
        return *this << describe(problem.code) << ", offset " << problem.offset;
    }

    /// Piece number `index`, or an empty one past the last. Pieces end at a comma if they can, or else at a blank.
    [[nodiscard]] constexpr std::string_view piece(std::size_t index) const {
        constexpr std::size_t room = 34; // Clang cuts a longer string short.
        std::string_view rest = text.view();
        for (;; --index) {
            std::size_t cut = rest.size() <= room ? rest.size() : rest.rfind(", ", room - 1) + 1;
            if (cut == 0 && !rest.empty()) cut = rest.rfind(' ', room);
            if (cut > room || (cut == 0 && !rest.empty())) cut = room;
            if (index == 0) return rest.substr(0, cut);
            rest.remove_prefix(cut < rest.size() && rest[cut] == ' ' ? cut + 1 : cut);
        }
    }

    [[nodiscard]] constexpr std::size_t pieces() const {
        std::size_t count = 0;
        while (!piece(count).empty()) ++count;
        return count;
    }
};

#if __cpp_static_assert >= 202306L
/// The sentence, then a line with the pattern around the place, and a line that points there.
class assertion_message {
public:
    constexpr explicit assertion_message(const sentence& said) {
        (text_ += "dtre: ") += said.text.view();
        if (said.pattern.empty()) return;
        const std::size_t first = letter_from(said.pattern, said.place > reach ? said.place - reach : 0);
        const std::size_t last = letter_from(said.pattern, said.place + reach);
        text_ += first != 0 ? "\n    ..." : "\n    ";
        for (const char c : said.pattern.substr(first, last - first))
            text_.bytes[text_.length++] = unit_value(c) < 0x20 ? ' ' : c;
        text_ += last < said.pattern.size() ? "...\n    " : "\n    ";
        if (first != 0) text_ += "   ";
        for (std::size_t i = first; i < said.place; i = letter_from(said.pattern, i + 1)) text_ += " ";
        text_ += "^";
    }

    [[nodiscard]] constexpr const char* data() const { return text_.bytes; }
    [[nodiscard]] constexpr std::size_t size() const { return text_.length; }

private:
    static constexpr std::size_t reach = 50;

    fixed_string<sizeof(sentence) + 4 * reach> text_;

    // The first start of a letter from `place` on, so that no UTF-8 is cut.
    static constexpr std::size_t letter_from(std::string_view text, std::size_t place) {
        for (int passed = 0; passed < 3 && place < text.size() && (text[place] & 0xC0) == 0x80; ++passed) ++place;
        return place < text.size() ? place : text.size();
    }
};

#if defined(__clang__) // It has these messages under older standards too, and warns of that.
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wc++26-extensions"
#endif
/// In a class, the failure would make clang distrust all that is derived from it, and so give more errors.
template <class Complaint>
constexpr void complain() {
    static_assert(false, assertion_message(Complaint::say()));
}
#if defined(__clang__)
#pragma clang diagnostic pop
#endif
#else
template <class Complaint, std::size_t Index>
consteval auto piece_of() {
    words<Complaint::say().piece(Index).size() + 1> piece{};
    Complaint::say().piece(Index).copy(piece.text, sizeof piece.text - 1);
    piece.text[sizeof piece.text - 1] = '\0'; // Clang prints an array as a string only if all of it was written.
    return piece;
}

template <class Complaint, std::size_t... Index>
auto spell(std::index_sequence<Index...> /*pieces*/) {
    return static_cast<invalid<piece_of<Complaint, Index>()...>*>(nullptr);
}
#endif

/// Unless `Fine`, instantiating this stops the build with the sentence that `Complaint::say()` returns.
template <bool Fine, class Complaint>
struct insist : std::bool_constant<Fine> {};

template <class Complaint>
struct insist<false, Complaint> : std::false_type {
#if __cpp_static_assert >= 202306L
    using reason = std::integral_constant<void (*)(), complain<Complaint>>;
#else
    using reason = std::make_index_sequence<Complaint::say().pieces()>;
    static_assert(sizeof(*spell<Complaint>(reason{})) != 0);
#endif
};

} // namespace detail
} // namespace DTRE_NAMESPACE
