// Finds which cases of a `select` match a text, with one table for as many of them as can share one.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/compiled/rules.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/typed/type_lists.hpp>
#include <dtre/values/set_result.hpp>

#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/list.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// `Cases` are `placed_case`s that all read bytes, or all code points.
template <class Unit, class... Cases>
struct case_table {
    using cases = mp::mp_list<Cases...>;
    using source = ended_source<checked<detail::source<letters_of<Unit>, pattern_use::language, Cases::pattern...>>>;
    using dfa = frozen_dfa<source, purpose::rules_whole, true>;

    static constexpr std::size_t places[sizeof...(Cases) + 1]{Cases::place...};
    static constexpr bool exists = has_dfa<source, purpose::rules_whole>;

    /// The cases that match if the text ends in each marked state.
    template <std::size_t Count>
    static constexpr auto marks = [] {
        frozen<set_result<Count>, dfa::table.ends.marked> table{};
        for_each_mark<source, purpose::rules_whole, true>(
            [&](std::uint32_t state, std::uint32_t rule, state_id /*guard*/) { table.at[state].set(places[rule]); });
        return table;
    }();

    /// Adds the cases that match.
    template <std::size_t Count>
    DTRE_INLINE static constexpr void find(subject<Unit> text, set_result<Count>& found) {
        const std::size_t last = dfa::table.next(
            run_through(dfa::table, frozen_classes<source, true>::reader, text, dfa::table.entry(0, false)),
            edge_of_text);
        found |= marks<Count>.at[dfa::table.is_marked(last) ? last : 0];
    }
};

/// A case that is too large for a table even alone is always tried.
template <class Case>
struct lone_case {
    template <class Unit, std::size_t Count>
    static constexpr void find(subject<Unit> /*text*/, set_result<Count>& found) {
        found.set(Case::place);
    }
};

/// The `case_table`s and `lone_case`s for a list of cases. One that is too long is halved.
template <class Unit, class Cases>
consteval auto tables_type() {
    using namespace boost::mp11;
    constexpr std::size_t half = mp_size<Cases>::value / 2;
    using table = mp_apply<case_table, mp_push_front<Cases, Unit>>;
    if constexpr (mp_empty<Cases>::value)
        return mp_list<>{};
    else if constexpr (table::exists)
        return mp_list<table>{};
    else if constexpr (half == 0)
        return mp_transform<lone_case, Cases>{};
    else
        return mp_append<decltype(tables_type<Unit, mp_take_c<Cases, half>>()),
                         decltype(tables_type<Unit, mp_drop_c<Cases, half>>())>{};
}

template <class Case>
using reads_bytes = std::bool_constant<finished<typename Case::as_read>::job.letters() == letter_kind::bytes>;

/// One (?u) among the patterns of a table would make all of them read code points, so those have their own.
template <class Unit, class Cases>
using tables_for = mp::mp_append<decltype(tables_type<Unit, mp::mp_copy_if<Cases, reads_bytes>>()),
                                 decltype(tables_type<Unit, mp::mp_remove_if<Cases, reads_bytes>>())>;

} // namespace DTRE_NAMESPACE::detail
