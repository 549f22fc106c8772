// The text that an engine runs over, and how it is read as classes of letters.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/utf.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Positions count units from the start of the text. This one is no position.
inline constexpr std::size_t nowhere = ~std::size_t{0};

template <class Unit>
struct subject {
    const Unit* data = nullptr;
    std::size_t size = 0;
};

struct span {
    std::size_t start = nowhere;
    std::size_t end = nowhere;
};

/// All of a text if it matched. Written without a branch, which would be mispredicted as often as texts fail.
constexpr span whole_span(bool accepted, std::size_t size) {
    const std::size_t missing = static_cast<std::size_t>(accepted) - 1;
    return {missing, size | missing};
}

/// What an engine returns if it leaves the search to the next one. No match starts before `start`.
constexpr span undecided_from(std::size_t start) { return {start, nowhere}; }

/// Whether this is a match, or says that there is none.
DTRE_INLINE constexpr bool is_decided(span found) { return found.start == nowhere || found.end != nowhere; }

/// Marks all groups as having taken no part. Hiding the value keeps the compiler from using a call or a string
/// instruction, which take as long to start as a short match takes.
DTRE_INLINE constexpr void forget_groups(std::size_t* slots, std::size_t groups) {
    const std::size_t none = pinned(nowhere);
    DTRE_UNROLL(8)
    for (std::size_t group = 1; group <= groups; ++group) slots[2 * group] = slots[2 * group + 1] = none;
}

/// The class that an automaton reads past either end of the text.
inline constexpr std::uint32_t edge_of_text = 0;

/// A reader's `read` takes the letter at a position and moves past it, and `read_back` does so with the letter before.
template <class Reader>
concept letter_reader = requires(const Reader& reader, subject<char> text, std::size_t position) {
    reader.read(text, position);
    reader.read_back(text, position);
    reader.align(text, position);
};

template <class Class>
struct byte_reader {
    const Class* classes; ///< Of each byte.

    template <class Unit>
    DTRE_INLINE constexpr std::uint32_t read(subject<Unit> text, std::size_t& position) const {
        return classes[static_cast<unsigned char>(text.data[position++])];
    }

    template <class Unit>
    DTRE_INLINE constexpr std::uint32_t read_back(subject<Unit> text, std::size_t& position) const {
        return classes[static_cast<unsigned char>(text.data[--position])];
    }

    template <class Unit>
    [[nodiscard]] constexpr std::size_t align(subject<Unit> /*text*/, std::size_t position) const {
        return position;
    }
};

/// The code points below 0x10000 come in pages, most of which lie within one class.
inline constexpr std::uint32_t page_size = 64;
inline constexpr std::uint32_t page_count = 1024;

template <class Class>
struct code_point_reader {
    const Class* classes;   ///< Of each code point below 128,
    std::uint32_t direct;   ///< and `direct_classes` of the others below this.
    const char32_t* starts; ///< The others are found among the segments that start at these.
    const Class* of_segment;
    std::uint32_t segments;
    const std::uint16_t* pages; ///< Null, or the segment in which each page starts, and one more.
    const Class* direct_classes;

    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t class_of(char32_t code) const {
        return code < 0x80 ? classes[code] : class_beyond_ascii(code);
    }

    [[nodiscard]] DTRE_INLINE constexpr std::uint32_t class_beyond_ascii(char32_t code) const {
        if (code < direct) return direct_classes[code];
        const bool paged = pages != nullptr && code < page_count * page_size;
        std::uint32_t low = paged ? pages[code / page_size] : 0;
        for (std::uint32_t size = paged ? pages[code / page_size + 1] + 1 - low : segments; size > 1; size -= size / 2)
            low += starts[low + size / 2] <= code ? size / 2 : 0;
        return of_segment[low];
    }

    template <class Unit>
    DTRE_INLINE constexpr std::uint32_t read(subject<Unit> text, std::size_t& position) const {
        if (unit_value(text.data[position]) < 0x80) return classes[unit_value(text.data[position++])];
        if (const std::uint32_t code = position + 1 < text.size ? pair_at(text, position) : 0; code != 0) {
            position += 2;
            return class_beyond_ascii(code);
        }
        const decoded next = read_long(text.data + position, text.size - position);
        position += next.units;
        return next.letter;
    }

    template <class Unit>
    constexpr std::uint32_t read_back(subject<Unit> text, std::size_t& position) const {
        if (unit_value(text.data[--position]) < 0x80) return classes[unit_value(text.data[position])];
        if (const std::uint32_t code = position > 0 ? pair_at(text, position - 1) : 0; code != 0) {
            --position;
            return class_beyond_ascii(code);
        }
        position = start_of_letter(text.data, text.size, position);
        return class_beyond_ascii(decode(text.data + position, text.size - position).letter);
    }

    /// The start of the letter that holds the unit at `position`.
    template <class Unit>
    [[nodiscard]] constexpr std::size_t align(subject<Unit> text, std::size_t position) const {
        return position < text.size ? start_of_letter(text.data, text.size, position) : position;
    }

private:
    // The result has the class in place of the letter.
    template <class Unit>
    constexpr decoded read_long(const Unit* text, std::size_t available) const {
        if (sizeof(Unit) == 1 && available >= 3)
            if (const char32_t code = three_byte_letter(unit_value(text[0]), unit_value(text[1]), unit_value(text[2])))
                return {class_beyond_ascii(code), 3};
        const decoded next = decode(text, available);
        return {class_beyond_ascii(next.letter), next.units};
    }

    template <class Unit>
    DTRE_INLINE static constexpr std::uint32_t pair_at(subject<Unit> text, std::size_t position) {
        if constexpr (sizeof(Unit) != 1) return 0;
        return two_byte_letter(unit_value(text.data[position]), unit_value(text.data[position + 1]));
    }
};

template <class Reader>
concept reads_code_points = requires(const Reader reader) { reader.direct; };

/// The class of the letter at `position`, which may be the end.
template <letter_reader Reader, class Unit>
constexpr std::uint32_t class_at(const Reader& reader, subject<Unit> text, std::size_t position) {
    return position < text.size ? reader.read(text, position) : edge_of_text;
}

template <letter_reader Reader, class Unit>
constexpr std::size_t count_letters(const Reader& reader, subject<Unit> text) {
    if constexpr (!reads_code_points<Reader>) return text.size;
    std::size_t count = 0;
    for (std::size_t position = 0; position < text.size; ++count) reader.read(text, position);
    return count;
}

/// The position `count` letters back, or the start of the text.
template <letter_reader Reader, class Unit>
constexpr std::size_t step_back(const Reader& reader, subject<Unit> text, std::size_t position, std::size_t count) {
    if constexpr (reads_code_points<Reader>)
        for (; count > 0 && position > 0; --count) reader.read_back(text, position);
    else
        position -= smaller(position, count);
    return position;
}

/// An automaton that knows the contexts of its lookbehinds. That of the start of a text is 0.
template <class Automaton>
concept contextual = requires(Automaton automaton, std::uint32_t number) {
    automaton.reach();
    automaton.next_context(number, number);
    automaton.entry(number, true);
};

/// The context at `position`. Only the last few letters matter, so those before are taken not to be there.
template <contextual Automaton, letter_reader Reader, class Unit>
DTRE_INLINE constexpr std::uint32_t context_at(Automaton& automaton, const Reader& reader, subject<Unit> text,
                                               std::size_t position) {
    std::uint32_t context = 0;
    if (automaton.reach() != 0)
        for (std::size_t p = step_back(reader, text, position, automaton.reach()); p < position;)
            context = automaton.next_context(context, reader.read(text, p));
    return context;
}

/// The context at some place. A walk through a text keeps one, so that even a lookbehind without a bound has each
/// letter read only once.
struct known_context {
    std::size_t position = 0;
    std::uint32_t context = 0;

    /// Moves to where reading has to start for the context at `wanted`.
    template <letter_reader Reader, class Unit>
    constexpr void approach(const Reader& reader, subject<Unit> text, std::size_t wanted, std::uint32_t reach) {
        if (position > wanted) *this = {};
        if (reach != ~std::uint32_t{0} && wanted - position > reach)
            *this = {step_back(reader, text, wanted, reach), 0};
    }
};

template <contextual Automaton, letter_reader Reader, class Unit>
constexpr std::uint32_t context_at(Automaton& automaton, const Reader& reader, subject<Unit> text, std::size_t position,
                                   known_context& known) {
    for (known.approach(reader, text, position, automaton.reach()); known.position < position;)
        known.context = automaton.next_context(known.context, reader.read(text, known.position));
    return known.context;
}

/// A lazy DFA may run out of room, and then what it has said means nothing.
template <class Automaton>
concept may_give_up = requires(Automaton automaton) { automaton.has_given_up(); };

template <contextual Automaton>
DTRE_INLINE constexpr bool has_given_up([[maybe_unused]] const Automaton& automaton) {
    if constexpr (may_give_up<Automaton>) return automaton.has_given_up();
    return false;
}

/// The contexts and entry states of a finished table.
template <class Index>
struct entry_table {
    const Index* entries;          ///< Two for each context: for any match, and for one that is not empty.
    const std::uint16_t* contexts; ///< From context k by class c, at `k * classes + c`.
    std::uint32_t classes;
    std::uint32_t letters_back;

    [[nodiscard]] constexpr std::uint32_t reach() const { return letters_back; }
    [[nodiscard]] constexpr std::uint32_t next_context(std::uint32_t k, std::uint32_t c) const {
        return contexts[k * classes + c];
    }
    [[nodiscard]] constexpr std::uint32_t entry(std::uint32_t k, bool not_empty) const {
        return entries[2 * k + (not_empty ? 1 : 0)];
    }
};

} // namespace DTRE_NAMESPACE::detail
