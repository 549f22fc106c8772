// What a match gives back: views into the text, for the whole match and for each group.
#pragma once

#include <dtre/support/buffer.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/group_names.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/capture.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE {
namespace detail {

/// Where the groups of a compile-time pattern matched: group g is from slot 2g to slot 2g + 1. Both are
/// `nowhere` if it took no part, so reading a group needs no branch on the text.
template <std::size_t Groups, fixed_string Names>
struct fixed_slots {
    static constexpr std::size_t fixed_count = Groups;

    // With no groups, a result is as cheap as its span.
    std::size_t slots[Groups == 0 ? 1 : 2 * Groups + 2];

    // Both go word by word, since g++ would use string instructions, which take as long to start as a short match
    // takes. A match with many groups is not short.
    DTRE_INLINE constexpr fixed_slots() {
        const std::size_t none = Groups > 3 ? pinned(nowhere) : nowhere;
        DTRE_UNROLL(64)
        for (std::size_t& slot : slots) slot = none;
    }
    DTRE_INLINE constexpr explicit fixed_slots(const std::size_t* others) {
        if constexpr (Groups > 32) {
            copy_elements(slots, others, 2 * Groups + 2);
        } else {
            DTRE_UNROLL(64)
            for (std::size_t& slot : slots) slot = Groups > 3 ? pinned(*others++) : *others++;
        }
    }

    /// What a copy is best made from.
    [[nodiscard]] constexpr const std::size_t* source() const { return slots; }

    constexpr std::size_t* data() { return slots; }
    [[nodiscard]] constexpr const std::size_t* data() const { return slots; }
    static constexpr std::size_t count() { return Groups; }
    static constexpr std::string_view names() { return Names.view(); }
};

/// Can be made, copied and assigned. `std::semiregular` takes longer to check than a short pattern does to parse.
template <class T>
concept plain_value = requires(T target, const T source) {
    T();
    T(source);
    target = source;
};

template <class Slots>
concept slot_storage = plain_value<Slots> && requires(Slots slots) {
    Slots(slots.source());
    slots.data();
    slots.count();
    slots.names();
};

template <fixed_string Name>
struct unknown_group_name {
    static constexpr sentence say() { return sentence{} << "no group is named " << Name.view(); }
};

/// How the library writes a result.
struct result_access {
    DTRE_INLINE static constexpr auto* slots(auto& result) { return result.slots_.data(); }
    DTRE_INLINE static constexpr auto& storage(auto& result) { return result.slots_; }
    DTRE_INLINE static constexpr void set(auto& result, span where) { result.where_ = where; }
};

} // namespace detail

/// A match, which is its own group 0, and its other groups.
template <detail::text_unit Unit, detail::slot_storage Slots>
class match_result : public detail::whole_match<Unit> {
public:
    constexpr match_result() = default;
    constexpr explicit match_result(const Unit* text, std::size_t first = 0)
        : match_result(detail::subject<Unit>{text, 0}, first) {}
    constexpr explicit match_result(detail::subject<Unit> text, std::size_t first = 0)
        : detail::whole_match<Unit>(text, {}, first) {}

    /// `source` is the slots, or what they are made from.
    template <class Source>
        requires requires(const Source& source) { Slots(source); }
    DTRE_INLINE constexpr match_result(detail::subject<Unit> text, const Source& source, std::size_t first = 0)
        : detail::whole_match<Unit>(text, {}, first), slots_(source) {}

    // If this called that of the base by its name, EDG would make it call itself.
    DTRE_INLINE constexpr explicit operator bool() const& { return this->where_.start != detail::nowhere; }

    /// What a call has just returned converts by itself, to `bool` alone, because `std::predicate` asks for that.
    template <std::same_as<bool> Truth>
    constexpr operator Truth() const&& { // NOLINT(google-explicit-constructor)
        return static_cast<bool>(*this);
    }

    /// Not counting group 0.
    [[nodiscard]] constexpr std::size_t group_count() const { return slots_.count(); }

    /// Nothing if there is no such group.
    [[nodiscard]] constexpr capture<Unit> group(std::size_t index) const {
        if (index == 0) return *this;
        if (!*this || index > group_count()) return {};
        return {this->text_, {slots_.data()[2 * index], slots_.data()[2 * index + 1]}, this->first_};
    }

    /// Of several groups with this name, the first that took part.
    [[nodiscard]] constexpr capture<Unit> group(std::convertible_to<std::string_view> auto&& name) const {
        const std::string_view wanted(name);
        std::size_t index = 0;
        do index = detail::find_group(slots_.names(), wanted, index);
        while (index != detail::no_group && !group(index));
        return group(index);
    }

    [[nodiscard]] constexpr capture<Unit> operator[](std::size_t index) const { return group(index); }
    [[nodiscard]] constexpr capture<Unit> operator[](std::convertible_to<std::string_view> auto&& name) const {
        return group(name);
    }

    template <std::size_t Index>
    [[nodiscard]] constexpr capture<Unit> get() const {
        if constexpr (requires { Slots::fixed_count; })
            static_assert(Index <= Slots::fixed_count, "the pattern has no group with this number");
        return group(Index);
    }

    template <fixed_string Name>
    [[nodiscard]] constexpr capture<Unit> get() const {
        if constexpr (requires { Slots::fixed_count; }) {
            constexpr std::size_t index = detail::find_group(Slots::names(), Name.view());
            constexpr bool known = index != detail::no_group;
            if constexpr (detail::find_group(Slots::names(), Name.view(), index) != detail::no_group)
                return group(Name.view());
            else
                return group(detail::insist<known, detail::unknown_group_name<Name>>::value ? index : 0);
        } else {
            return group(Name.view());
        }
    }

private:
    friend detail::result_access;

    Slots slots_;
};

} // namespace DTRE_NAMESPACE

template <class Unit, class Slots>
    requires requires { Slots::fixed_count; }
struct std::tuple_size<dtre::match_result<Unit, Slots>> : std::integral_constant<std::size_t, Slots::fixed_count + 1> {
};

template <std::size_t Index, class Unit, class Slots>
struct std::tuple_element<Index, dtre::match_result<Unit, Slots>> {
    using type = dtre::capture<Unit>;
};

template <class Unit, class Slots>
inline constexpr bool std::ranges::enable_borrowed_range<dtre::match_result<Unit, Slots>> = true;
