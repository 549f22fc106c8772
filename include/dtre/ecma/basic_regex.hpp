// `basic_regex`.
#pragma once

#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/program.hpp>
#include <dtre/ecma/traits.hpp>
#include <dtre/sharing/shared.hpp>

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The way in to the private parts of regexes and results, for the algorithms.
struct ecma_access {
    /// Null if it matches nothing.
    template <class Regex>
    static const ecma_program* program_of(const Regex& regex) {
        return regex.program_.get();
    }

    template <class Results, class... Arguments>
    DTRE_INLINE static void set(Results& results, const Arguments&... arguments) {
        results.set(arguments...);
    }
};

} // namespace DTRE_NAMESPACE::detail

namespace DTRE_NAMESPACE::ecma {

template <class Char, class Traits = regex_traits<Char>>
class basic_regex {
    static_assert(std::same_as<Char, char> || std::same_as<Char, wchar_t>, "dtre::ecma takes only char and wchar_t");
    static_assert(std::same_as<Traits, regex_traits<Char>>, "dtre::ecma cannot use other traits than its regex_traits");

public:
    using value_type = Char;
    using traits_type = Traits;
    using string_type = typename Traits::string_type;
    using flag_type = regex_constants::syntax_option_type;
    using locale_type = typename Traits::locale_type;

    static constexpr flag_type icase = regex_constants::icase;
    static constexpr flag_type nosubs = regex_constants::nosubs;
    static constexpr flag_type optimize = regex_constants::optimize;
    static constexpr flag_type collate = regex_constants::collate;
    static constexpr flag_type ECMAScript = regex_constants::ECMAScript;
    static constexpr flag_type basic = regex_constants::basic;
    static constexpr flag_type extended = regex_constants::extended;
    static constexpr flag_type awk = regex_constants::awk;
    static constexpr flag_type grep = regex_constants::grep;
    static constexpr flag_type egrep = regex_constants::egrep;
    static constexpr flag_type multiline = regex_constants::multiline;

    basic_regex() {} // NOLINT(modernize-use-equals-default): a constant of this type needs no initialiser.
    explicit basic_regex(const Char* pattern, flag_type flags = ECMAScript) { assign(pattern, flags); }
    basic_regex(const Char* pattern, std::size_t size, flag_type flags = ECMAScript) { assign(pattern, size, flags); }
    basic_regex(std::initializer_list<Char> pattern, flag_type flags = ECMAScript) { assign(pattern, flags); }

    template <class... Kind>
    explicit basic_regex(const std::basic_string<Char, Kind...>& pattern, flag_type flags = ECMAScript) {
        assign(pattern, flags);
    }

    template <std::input_iterator Iterator>
    basic_regex(Iterator first, Iterator last, flag_type flags = ECMAScript) {
        assign(first, last, flags);
    }

    basic_regex& operator=(const Char* pattern) {
        assign(pattern);
        return *this;
    }
    basic_regex& operator=(std::initializer_list<Char> pattern) {
        assign(pattern);
        return *this;
    }

    template <class... Kind>
    basic_regex& operator=(const std::basic_string<Char, Kind...>& pattern) {
        assign(pattern);
        return *this;
    }

    basic_regex& assign(const basic_regex& other) { return *this = other; }
    basic_regex& assign(basic_regex&& other) noexcept { return *this = std::move(other); }
    basic_regex& assign(const Char* pattern, flag_type flags = ECMAScript) {
        return assign(pattern, Traits::length(pattern), flags);
    }
    basic_regex& assign(const Char* pattern, std::size_t size, flag_type flags = ECMAScript) {
        return assign(pattern, pattern + size, flags);
    }
    basic_regex& assign(std::initializer_list<Char> pattern, flag_type flags = ECMAScript) {
        return assign(pattern.begin(), pattern.end(), flags);
    }

    template <class... Kind>
    basic_regex& assign(const std::basic_string<Char, Kind...>& pattern, flag_type flags = ECMAScript) {
        return assign(pattern.data(), pattern.size(), flags);
    }

    template <std::input_iterator Iterator>
    basic_regex& assign(Iterator first, Iterator last, flag_type flags = ECMAScript) {
        std::u32string pattern;
        for (; first != last; ++first)
            pattern += static_cast<char32_t>(static_cast<std::make_unsigned_t<Char>>(*first));
        program_ = decltype(program_)::template make<detail::ecma_program>(Char{}, std::move(pattern), flags, locale_);
        flags_ = flags;
        return *this;
    }

    [[nodiscard]] unsigned mark_count() const { return program_ ? static_cast<unsigned>(program_->usual().groups) : 0; }
    [[nodiscard]] flag_type flags() const { return flags_; }
    [[nodiscard]] locale_type getloc() const { return locale_; }

    /// It then matches nothing, until a pattern is assigned.
    locale_type imbue(locale_type locale) {
        program_ = {};
        return std::exchange(locale_, std::move(locale));
    }

    void swap(basic_regex& other) noexcept { std::swap(*this, other); }

private:
    friend detail::ecma_access;

    detail::shared<detail::ecma_program> program_;
    flag_type flags_ = ECMAScript;
    locale_type locale_;
};

template <std::input_iterator Iterator>
basic_regex(Iterator, Iterator, regex_constants::syntax_option_type = regex_constants::ECMAScript)
    -> basic_regex<std::iter_value_t<Iterator>>;

template <class Char, class Traits>
void swap(basic_regex<Char, Traits>& a, basic_regex<Char, Traits>& b) noexcept {
    a.swap(b);
}

} // namespace DTRE_NAMESPACE::ecma
