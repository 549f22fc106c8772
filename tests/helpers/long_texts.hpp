// Texts for the engines that work a window at a time: stretches of every length, with and without something to find.
#pragma once

#include "helpers/random.hpp"

#include <string>

namespace testing {

inline std::string long_text(dice& d, std::size_t size, std::initializer_list<std::string_view> pieces) {
    std::string text;
    while (text.size() < size) {
        const std::string_view filler = d.pick(pieces);
        for (std::size_t i = d.one_in(6) ? d.below(std::size_t{2} << d.below(9)) : 0; i > 0; --i) text += filler;
        text += d.text(12, pieces);
    }
    return text;
}

} // namespace testing
