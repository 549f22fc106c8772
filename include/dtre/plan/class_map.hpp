// Writes out the classes of letters as the arrays that a reader needs.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// How many letters to look up directly. The two-byte scripts are among them if the pattern tells any of those apart.
template <std::size_t Capacity>
constexpr std::uint32_t direct_letters(const letter_classes<Capacity>& classes, letter_kind letters, bool small) {
    if (letters == letter_kind::bytes) return 256;
    std::uint32_t segment = 0;
    while (classes.starts.at[segment] <= 0x80) ++segment;
    return classes.starts.at[segment] < 0x800 && !small ? 0x800 : 0x80;
}

template <std::unsigned_integral Class, std::size_t Capacity>
constexpr void write_direct(const letter_classes<Capacity>& classes, Class* direct, std::uint32_t count) {
    std::uint32_t a = 0;
    for (std::uint32_t segment = 0; a < count; ++segment) {
        const letter end =
            segment + 1 < classes.starts.size ? smaller<letter>(classes.starts.at[segment + 1], count) : count;
        for (const auto c = static_cast<Class>(classes.of_segment.at[segment]); a < end; ++a) direct[a] = c;
    }
}

template <std::unsigned_integral Class, std::size_t Capacity>
constexpr void write_segments(const letter_classes<Capacity>& classes, char32_t* starts, Class* of_segment) {
    for (std::uint32_t segment = 0; segment < classes.starts.size; ++segment) {
        starts[segment] = static_cast<char32_t>(classes.starts.at[segment]);
        of_segment[segment] = static_cast<Class>(classes.of_segment.at[segment]);
    }
}

/// How many entries the index of pages has. A few segments are searched as soon without one.
template <std::size_t Capacity>
constexpr std::uint32_t page_entries(const letter_classes<Capacity>& classes, letter_kind letters, bool small) {
    constexpr std::uint32_t few = 32;
    const std::uint32_t segments = classes.starts.size;
    const bool has_many = segments > few && segments <= 0x10000 && classes.starts.at[segments - few] > 0x80;
    return letters != letter_kind::bytes && !small && has_many ? page_count + 1 : 0;
}

template <std::size_t Capacity>
constexpr void write_pages(const letter_classes<Capacity>& classes, std::uint16_t* pages) {
    for (std::uint32_t page = 0, segment = 0; page <= page_count; ++page) {
        while (segment + 1 < classes.starts.size && classes.starts.at[segment + 1] <= letter{page} * page_size)
            ++segment;
        pages[page] = static_cast<std::uint16_t>(segment);
    }
}

template <std::size_t Capacity>
constexpr std::size_t class_map_bytes(const letter_classes<Capacity>& classes, letter_kind letters, bool small) {
    const std::size_t width = index_bytes(classes.count);
    const std::size_t segments = letters == letter_kind::bytes ? 0 : classes.starts.size;
    return direct_letters(classes, letters, small) * width + segments * (sizeof(char32_t) + width) +
           page_entries(classes, letters, small) * sizeof(std::uint16_t);
}

} // namespace DTRE_NAMESPACE::detail
