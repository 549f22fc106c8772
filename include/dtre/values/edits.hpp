// The costs of approximate matching, and its result.
#pragma once

#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/capture.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE {

/// None may be negative.
struct edits {
    int max_cost = 1;
    int insert = 1;  ///< The price of an extra letter in the text,
    int remove = 1;  ///< of a letter that the text lacks,
    int replace = 1; ///< and of a wrong one.
};

template <detail::text_unit Unit>
class fuzzy_match : public detail::whole_match<Unit> {
public:
    constexpr fuzzy_match() = default;
    constexpr fuzzy_match(const Unit* text, detail::span where, int cost, std::size_t text_size = 0)
        : detail::whole_match<Unit>({text, text_size}, where), cost_(cost) {}

    /// The least that it costs to edit a text of the pattern into this one. Without a match, -1.
    [[nodiscard]] constexpr int cost() const { return cost_; }

private:
    int cost_ = -1;
};

} // namespace DTRE_NAMESPACE

template <class Unit>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::fuzzy_match<Unit>> = true;
