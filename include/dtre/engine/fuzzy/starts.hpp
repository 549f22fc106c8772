// The places at which an approximate match may start, found with an `edit_filter`.
//
// That takes a byte for each letter. So where letters are code points, each gets a *code*: itself if it is ASCII, and
// otherwise a byte made from its class.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/simd/edit_filter.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace DTRE_NAMESPACE::detail {

constexpr std::uint32_t code_of_class(std::uint32_t c) { return 0x80 | (c & 0x7F); }

/// Remembers the stretch of the text that it marked last.
class edit_starts {
public:
    static constexpr std::size_t stretch = tuning::fuzzy_stretch;

    /// The first place `within` that is worth trying with so many `edits`, or one past its end. `room` is for
    /// `filter.words()`.
    template <letter_reader Reader, class Unit>
    DTRE_INLINE std::size_t next(const simd::edit_filter& filter, const Reader& reader, subject<Unit> text, span within,
                                 std::uint32_t edits, std::uint64_t* room) {
        std::size_t from = within.start;
        while (from < within.end) {
            if (from < begun_ || from >= marks_.last || edits > edits_) {
                begun_ = from;
                edits_ = edits;
                const auto* const bytes = reinterpret_cast<const unsigned char*>(text.data);
                const simd::edit_request request{bytes, text.size, from, within.end, edits, room};
                if constexpr (reads_code_points<Reader>)
                    mark_letters(filter, reader, text, request);
                else
                    filter.mark(filter, request, marks_);
            }
            from = marks_.next(from, edits);
            if (from != marks_.last) break;
        }
        return from;
    }

    /// What is known, once `next` has found a place.
    [[nodiscard]] const simd::marked_places& marks() const { return marks_; }

private:
    static constexpr std::size_t reach = simd::edit_request::reach;

    std::size_t begun_ = nowhere; // From here up to the marks, no place passes.
    std::uint32_t edits_ = 0;
    simd::marked_places marks_;

    static bool is_ascii(const unsigned char* text, std::size_t size) {
        std::uint64_t all = 0;
        std::size_t i = 0;
        for (std::uint64_t bytes = 0; i + 8 <= size; i += 8, all |= bytes) std::memcpy(&bytes, text + i, 8);
        for (; i < size; ++i) all |= text[i];
        return (all & 0x80 * simd::every_byte) == 0;
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE void mark_letters(const simd::edit_filter& filter, const Reader& reader, subject<Unit> text,
                                   const simd::edit_request& asked) {
        const std::size_t stop = smaller(asked.stop, asked.from + stretch);
        if (sizeof(Unit) == 1 && is_ascii(asked.text + asked.from, smaller(text.size, stop + reach) - asked.from))
            return filter.mark(filter, {asked.text, asked.size, asked.from, stop, asked.edits, asked.room}, marks_);

        unsigned char codes[stretch + reach];
        std::uint16_t offsets[stretch + reach];
        std::size_t count = 0;
        std::size_t position = asked.from;
        const auto take = [&] {
            offsets[count] = static_cast<std::uint16_t>(position - asked.from);
            const std::uint32_t unit = unit_value(text.data[position]);
            position += unit < 0x80 ? 1 : 0;
            codes[count++] =
                static_cast<unsigned char>(unit < 0x80 ? unit : code_of_class(reader.read(text, position)));
        };
        while (position < stop) take();
        clear_marks({asked.from, position}, asked.edits);
        const std::size_t wanted = count;
        while (position < text.size && count < wanted + (filter.stride != 0 ? 64 : reach)) take();

        simd::marked_places found;
        for (found.last = 0; found.last < wanted;) {
            filter.mark(filter, {codes, count, found.last, wanted, asked.edits, asked.room}, found);
            adopt_marks(found, offsets, asked.edits);
        }
    }

    void clear_marks(span places, std::uint32_t edits) {
        marks_.first = places.start;
        marks_.last = places.end;
        marks_.stride = 64;
        std::memset(marks_.fails, 0xFF, (edits + 1) * sizeof marks_.fails[0]);
    }

    void adopt_marks(const simd::marked_places& found, const std::uint16_t* offsets, std::uint32_t edits) {
        for (std::uint32_t level = 0; level <= edits; ++level)
            for (std::size_t i = found.next(0, level); i != found.last; i = found.next(i + 1, level))
                marks_.fails[level][offsets[i] / 64] &= ~(std::uint64_t{1} << offsets[i] % 64);
    }
};

} // namespace DTRE_NAMESPACE::detail
