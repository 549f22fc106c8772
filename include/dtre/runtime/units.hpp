// The kinds of text that the run-time engines are compiled for.
#pragma once

#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>

#define DTRE_FOR_EACH_UNIT(apply) apply(char) apply(char16_t) apply(char32_t) apply(wchar_t)

namespace DTRE_NAMESPACE::detail {

template <class Unit>
concept plain_unit = std::same_as<Unit, char> || std::same_as<Unit, char16_t> || std::same_as<Unit, char32_t> ||
                     std::same_as<Unit, wchar_t>;

/// At run time all narrow texts can be read as `char`, so that they share one copy of the engines.
template <class Unit>
DTRE_INLINE auto as_plain(subject<Unit> text) {
    if constexpr (sizeof(Unit) == 1)
        return subject<char>{reinterpret_cast<const char*>(text.data), text.size};
    else
        return text;
}

} // namespace DTRE_NAMESPACE::detail
