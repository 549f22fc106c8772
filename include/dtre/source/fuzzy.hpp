// Defines what runtime/fuzzy.hpp declares.
#pragma once

#include <dtre/fuzzy/program.hpp>
#include <dtre/runtime/fuzzy.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/support/hints.hpp>

#include <string_view>

namespace DTRE_NAMESPACE::detail {

DTRE_OUTLINE DTRE_DEFINE shared<fuzzy_base> read_fuzzy(std::string_view pattern, edits costs) {
    return shared<fuzzy_base>::make<shared_fuzzy>(pattern, costs);
}

template <plain_unit Unit>
edit_match match_fuzzy(const fuzzy_base& pattern, subject<Unit> text) {
    return static_cast<const shared_fuzzy&>(pattern).for_unit<Unit>().match(text);
}

template <plain_unit Unit>
edit_match search_fuzzy(const fuzzy_base& pattern, subject<Unit> text, edit_goal goal) {
    return static_cast<const shared_fuzzy&>(pattern).for_unit<Unit>().search(text, goal);
}

template <plain_unit Unit>
edit_match resume_fuzzy(const fuzzy_base& pattern, subject<Unit> text, span within, edit_starts& starts,
                        edit_threads<on_heap>& memo) {
    return static_cast<const shared_fuzzy&>(pattern).for_unit<Unit>().resume(text, within, starts, memo);
}

#if defined(DTRE_COMPILED)
#define DTRE_INSTANTIATE(Unit)                                                                                         \
    template edit_match match_fuzzy(const fuzzy_base&, subject<Unit>);                                                 \
    template edit_match search_fuzzy(const fuzzy_base&, subject<Unit>, edit_goal);                                     \
    template edit_match resume_fuzzy(const fuzzy_base&, subject<Unit>, span, edit_starts&, edit_threads<on_heap>&);
DTRE_FOR_EACH_UNIT(DTRE_INSTANTIATE)
#undef DTRE_INSTANTIATE
#endif

} // namespace DTRE_NAMESPACE::detail
