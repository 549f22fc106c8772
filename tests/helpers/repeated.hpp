// Long texts and patterns that are one piece many times.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace testing {

inline std::string repeated(std::string_view piece, std::size_t count) {
    std::string text;
    while (count-- > 0) text += piece;
    return text;
}

} // namespace testing
