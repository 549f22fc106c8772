// What the fuzz targets share: their input as text, and a way to report two answers that should be the same.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

namespace fuzz {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

/// Removes the first line of `input`, and returns it. Inputs are lines so that a person can read a failing one.
inline std::string_view take_line(std::string_view& input) {
    const std::string_view line = input.substr(0, input.find('\n'));
    input.remove_prefix(line.size() + (line.size() < input.size() ? 1 : 0));
    return line;
}

inline void require(bool holds, std::string_view claim) {
    if (holds) return;
    std::cerr << "failed: " << claim << '\n';
    std::abort();
}

template <class T>
void require_equal(const T& found, const T& expected, std::string_view what) {
    if (found == expected) return;
    std::cerr << what << "\n  found:    " << found << "\n  expected: " << expected << '\n';
    std::abort();
}

} // namespace fuzz
