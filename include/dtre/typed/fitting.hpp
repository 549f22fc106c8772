// A pattern with a field for each group: the proof that they fit, and the reading of a text into them.
#pragma once

#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/typed/group_facts.hpp>
#include <dtre/typed/type_lists.hpp>
#include <dtre/values/fields.hpp>

#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/list.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Why a field does not suit its group, in words that follow the group's number. Empty if it does.
template <std::size_t Capacity>
constexpr std::string_view misfit_of(group_facts<Capacity> group, field_traits field) {
    if (field.kind == field_kind::none) return "has a field of an unknown type, give it a dtre::field_reader";
    if (!field.may_be_absent && !group.is_certain()) return "may take no part, so make its field an optional";
    if (field.kind == field_kind::natural && !group.can_have(form::natural) && group.can_have(form::integer))
        return "is always negative, but its field is an unsigned number";
    if (field.kind == field_kind::natural || field.kind == field_kind::integer)
        return group.can_have(form::integer) ? "" : "can never be a number, of the integer type of its field";
    if (field.kind == field_kind::real) return group.can_have(form::real) ? "" : "can never be a number";
    return !field.is_unit || group.can_have(form::one_letter) ? "" : "can never be one character";
}

// `Text` is a `fixed_string`. If that were said, EDG would not match the specialisation.
template <auto Text, class Unit, class Fields, class Indices = std::make_index_sequence<mp::mp_size<Fields>::value>>
struct fitting;

template <auto Text, class Unit, class... Fields, std::size_t... Index>
struct fitting<Text, Unit, mp::mp_list<Fields...>, std::index_sequence<Index...>> {
    using fields = mp::mp_list<Fields...>;
    using as_read = text_source<letters_of<Unit>, pattern_use::captures, Text>;
    using runnable = checked<once_resolved<as_read>>;

    static constexpr auto pattern = Text;
    static constexpr std::size_t count = sizeof...(Fields);
    static constexpr std::size_t groups = finished<as_read>::job.parser.groups.shown;
    static constexpr field_traits traits[count + 1]{traits_of_field<Fields, Unit>...};

    /// Whether the pattern is valid. If not, this stops the build.
    static constexpr bool is_valid = std::is_same_v<as_read, typename as_read::substitute> ||
                                     !std::is_same_v<runnable, typename as_read::substitute>;

    /// Groups are counted from 0 here.
    static constexpr auto facts_of(std::size_t group) {
        return group_facts(finished<as_read>::job, static_cast<std::uint32_t>(group + 1));
    }

    /// Each group has an evaluation of its own, to stay within the compiler's limit.
    template <std::size_t Group>
    static constexpr std::string_view misfit =
        is_valid && count == groups ? misfit_of(facts_of(Group), traits[Group]) : "";

    static constexpr bool fits = is_valid && count == groups && (misfit<Index>.empty() && ...);

    static constexpr sentence say() {
        if (count != groups)
            return sentence{} << "wrong number of fields, " << count << " for " << groups
                              << (groups == 1 ? " group" : " groups");
        const std::string_view misfits[]{misfit<Index>..., ""};
        std::size_t group = 0;
        while (misfits[group].empty()) ++group;
        return sentence{} << "group " << group + 1 << " " << misfits[group];
    }

    /// Gives `use(fields...)`, or `fail()` if the text does not match or some group does not fit its field.
    template <class Result, options Options, class Use, class Fail>
    DTRE_INLINE static constexpr Result read(subject<Unit> units, Use&& use, Fail&& fail) {
        fixed_slots<groups, ""> places;
        if (matcher_for<runnable, Options>::match(units, places.data()).end == nowhere) return fail();
        return deliver<Result>(use, fail, pending_field<Fields, Unit>({units.data, places.data() + 2 * Index + 2})...);
    }

private:
    template <class Result, class Use, class Fail>
    DTRE_INLINE static constexpr Result deliver(Use& use, Fail& fail, pending_field<Fields, Unit>&&... pending) {
        if (!(static_cast<bool>(pending) && ...)) return fail();
        return use(pending.take()...);
    }
};

/// True, or else this stops the build.
template <class Fitting>
inline constexpr bool is_fit = insist<Fitting::fits || !Fitting::is_valid, Fitting>::value && Fitting::fits;

} // namespace DTRE_NAMESPACE::detail
