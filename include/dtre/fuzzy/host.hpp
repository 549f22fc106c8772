// Puts the filter and the threads together into the three searches that approximate matching has.
#pragma once

#include <dtre/engine/fuzzy/search.hpp>
#include <dtre/engine/fuzzy/starts.hpp>
#include <dtre/text/subject.hpp>

namespace DTRE_NAMESPACE::detail {

/// Makes an `edit_host` of a `Table`. Its `with(text, use)` calls `use` with an `edit_search` of the text, and its
/// `first_start(text, starts)` is `edit_table::next_start` for a whole text.
template <class Table>
class edit_searches {
public:
    template <class Unit>
    [[nodiscard]] constexpr edit_match match(subject<Unit> text) const {
        return self().with(text, [](const auto& engine) { return engine.match_whole(); });
    }

    template <class Unit>
    [[nodiscard]] constexpr edit_match search(subject<Unit> text, edit_goal goal) const {
        edit_starts starts;
        const span within{self().first_start(text, starts), text.size};
        if (within.start == nowhere) return {};
        return self().with(text, [&](const auto& engine) { return engine.find(goal, within, starts); });
    }

    template <class Unit, class Memo>
    constexpr edit_match resume(subject<Unit> text, span within, edit_starts& starts, Memo& memo) const {
        return self().with(text,
                           [&](const auto& engine) { return engine.find(edit_goal::local, within, starts, memo); });
    }

private:
    friend Table;
    constexpr edit_searches() = default;

    [[nodiscard]] constexpr const Table& self() const { return static_cast<const Table&>(*this); }
};

} // namespace DTRE_NAMESPACE::detail
