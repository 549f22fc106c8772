// The names of the capture groups of a pattern, as its results keep them: one text, with a comma after the name of each
// group, up to the last that has one. `(?<a>x)(y)(?<b>z)` has "a,,b,".
#pragma once

#include <dtre/support/utf.hpp>

#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

inline constexpr std::size_t no_group = ~std::size_t{0};

template <class Char>
constexpr bool is_same_name(std::string_view known, std::basic_string_view<Char> name) {
    if constexpr (sizeof(Char) == 1) {
        bool same = known.size() == name.size();
        for (std::size_t i = 0; same && i < name.size(); ++i) same = static_cast<Char>(known[i]) == name[i];
        return same;
    } else {
        while (!known.empty() && !name.empty()) {
            const decoded narrow = decode(known.data(), known.size());
            const decoded wide = decode(name.data(), name.size());
            if (narrow.letter != wide.letter) return false;
            known.remove_prefix(narrow.units);
            name.remove_prefix(wide.units);
        }
        return known.empty() && name.empty();
    }
}

/// The first group with this name whose number is above `after`.
template <class Char>
constexpr std::size_t find_group(std::string_view names, std::basic_string_view<Char> name, std::size_t after = 0) {
    for (std::size_t group = 1; !names.empty() && !name.empty(); ++group) {
        const std::size_t comma = names.find(',');
        if (group > after && is_same_name(names.substr(0, comma), name)) return group;
        names.remove_prefix(comma + 1);
    }
    return no_group;
}

/// `group` must have one.
constexpr std::string_view name_of_group(std::string_view names, std::size_t group) {
    for (; group > 1; --group) names.remove_prefix(names.find(',') + 1);
    return names.substr(0, names.find(','));
}

} // namespace DTRE_NAMESPACE::detail
