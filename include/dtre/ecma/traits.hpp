// `regex_traits`, for programs that use it by itself. The engines never call it.
#pragma once

#include <dtre/ecma/names.hpp>
#include <dtre/syntax/items/cursor.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <locale>
#include <string>
#include <utility>

namespace DTRE_NAMESPACE::ecma {

template <class Char>
struct regex_traits {
    using char_type = Char;
    using string_type = std::basic_string<Char>;
    using locale_type = std::locale;
    using char_class_type = std::uint32_t; ///< A bit for each of `ecma_class_names`.

    regex_traits() {} // NOLINT(modernize-use-equals-default): a constant of this type needs no initialiser.

    static std::size_t length(const Char* text) { return std::char_traits<Char>::length(text); }
    [[nodiscard]] Char translate(Char c) const { return c; }
    [[nodiscard]] Char translate_nocase(Char c) const { return classes().tolower(c); }

    template <std::input_iterator Iterator>
    [[nodiscard]] string_type transform(Iterator first, Iterator last) const {
        const string_type text(first, last);
        return std::use_facet<std::collate<Char>>(locale_).transform(text.data(), text.data() + text.size());
    }

    /// The standard's answer for a locale whose sort keys are of no known form.
    template <std::input_iterator Iterator>
    [[nodiscard]] string_type transform_primary(Iterator /*first*/, Iterator /*last*/) const {
        return {};
    }

    template <std::input_iterator Iterator>
    [[nodiscard]] string_type lookup_collatename(Iterator first, Iterator last) const {
        const string_type name(first, last);
        if (name.size() == 1) return name;
        const int c = detail::character_named(detail::name_between(name.begin(), name.end(), false));
        return c >= 0 ? string_type(1, static_cast<Char>(c)) : string_type();
    }

    template <std::input_iterator Iterator>
    [[nodiscard]] char_class_type lookup_classname(Iterator first, Iterator last, bool icase = false) const {
        const std::string name = detail::name_between(first, last, true);
        const bool is_any_case = icase && (name == "lower" || name == "upper");
        const int place = detail::place_among(detail::ecma_class_names, is_any_case ? "alpha" : name);
        return place >= 0 ? char_class_type{1} << place : 0;
    }

    [[nodiscard]] bool isctype(Char c, char_class_type wanted) const {
        using base = std::ctype_base;
        for (const base::mask mask :
             {base::alnum, base::alpha, base::blank, base::cntrl, base::digit, base::graph, base::lower, base::print,
              base::punct, base::space, base::upper, base::xdigit, base::digit, base::space}) {
            if ((wanted & 1) != 0 && classes().is(mask, c)) return true;
            wanted >>= 1;
        }
        return wanted != 0 && (c == '_' || classes().is(base::alnum, c));
    }

    [[nodiscard]] int value(Char c, int radix) const {
        const auto digit = static_cast<int>(detail::digit_value(classes().narrow(c, '?')));
        return digit < radix ? digit : -1;
    }

    locale_type imbue(locale_type locale) { return std::exchange(locale_, std::move(locale)); }
    [[nodiscard]] locale_type getloc() const { return locale_; }

private:
    locale_type locale_;

    [[nodiscard]] const std::ctype<Char>& classes() const { return std::use_facet<std::ctype<Char>>(locale_); }
};

} // namespace DTRE_NAMESPACE::ecma
