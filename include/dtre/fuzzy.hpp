// Approximate matching: a text may differ from what the pattern matches by a few edits, each with its cost.
//
//     constexpr auto colour = dtre::fuzzy<"colou?r", dtre::edits{.max_cost = 2}>;
//     static_assert(colour.match("calor").cost() == 1);
//     const dtre::fuzzy_regex typed(pattern, {.max_cost = 2});
//
// Both have `match`, `search`, `contains` and `search_all`. docs/fuzzy.md is the manual.
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/fuzzy/calls.hpp>
#include <dtre/fuzzy/compiled.hpp>
#include <dtre/runtime/fuzzy.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/values/edits.hpp>

#include <string_view>

#if !defined(DTRE_COMPILED)
#include <dtre/source/fuzzy.hpp>
#endif

namespace DTRE_NAMESPACE {

template <fixed_string Text, edits Costs = edits{}>
inline constexpr detail::static_fuzzy<Text, Costs> fuzzy{};

/// Copies are cheap. Any number of threads may use one at once. Results and ranges point into the text, and may outlive
/// the pattern.
class fuzzy_regex : public detail::fuzzy_calls<fuzzy_regex> {
public:
    /// Throws `dtre::error`.
    explicit fuzzy_regex(std::string_view pattern, edits costs = {}) : shared_(detail::read_fuzzy(pattern, costs)) {}

    // Moving copies, so that one that was moved from still works.
    fuzzy_regex(const fuzzy_regex&) = default;
    fuzzy_regex& operator=(const fuzzy_regex&) = default;
    ~fuzzy_regex() = default;

    [[nodiscard]] std::string_view pattern() const { return shared_->text; }

private:
    friend fuzzy_calls<fuzzy_regex>;

    detail::shared<detail::fuzzy_base> shared_;

    template <class Unit>
    [[nodiscard]] detail::heap_edit_host<const detail::fuzzy_base*> host() const {
        return {shared_.get()};
    }

    template <class Unit>
    [[nodiscard]] detail::heap_edit_host<detail::shared<detail::fuzzy_base>> lasting_host() const {
        return {shared_};
    }
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
