// A match of one of the patterns of a set.
#pragma once

#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/capture.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE {

template <detail::text_unit Unit>
class set_match : public detail::whole_match<Unit> {
public:
    constexpr set_match() = default;
    constexpr set_match(const Unit* text, detail::span where, std::size_t pattern, std::size_t text_size = 0)
        : detail::whole_match<Unit>({text, text_size}, where), pattern_(pattern) {}

    /// Which pattern matched, counted from 0.
    [[nodiscard]] constexpr std::size_t pattern() const { return pattern_; }

private:
    std::size_t pattern_ = detail::nowhere;
};

} // namespace DTRE_NAMESPACE

template <class Unit>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::set_match<Unit>> = true;
