// What a pattern is read for. That decides what its groups, \K and \G mean.
#pragma once

#include <dtre/support/config.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

enum class pattern_use : std::uint8_t {
    captures, ///< Groups record where they matched. For all other uses they only group.
    spans,    ///< A rule that is searched for by itself. \G is refused.
    rules,    ///< Rules that share an automaton. \K is refused too.
    language, ///< All that matters is what matches, so \K is nothing.
    series,   ///< Likewise, and <k> is a weight, and assertions are refused.
};

} // namespace DTRE_NAMESPACE::detail
