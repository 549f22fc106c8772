// What the copies of a `dtre::ecma::regex` share: a pattern of `dtre::regex`, and others for the flags that change what
// its anchors mean.
#pragma once

#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/dialect.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <concepts>
#include <cstddef>
#include <locale>
#include <optional>
#include <string>
#include <utility>

namespace DTRE_NAMESPACE::detail {

constexpr ecma_constants::error_type ecma_code_of(errc code) {
    if (code == errc::back_reference || code == errc::untracked_group) return ecma_constants::error_backref;
    if (code == errc::invalid_code_point) return ecma_constants::error_escape;
    return code == errc::capture_in_lookaround ? ecma_constants::error_complexity : ecma_constants::error_space;
}

/// Whether a locale has the classes and the cases of "C". Of wide characters, those up to 255 stand for all.
template <class Char>
bool has_classic_classes(const std::locale& locale) {
    using classes = std::ctype<Char>;
    const classes& own = std::use_facet<classes>(locale);
    const classes& classic = std::use_facet<classes>(std::locale::classic());
    for (int value = 0; &own != &classic && value < 256; ++value) {
        const auto c = static_cast<Char>(value);
        for (const auto mask : {classes::alpha, classes::upper, classes::lower, classes::digit, classes::space,
                                classes::blank, classes::punct, classes::cntrl, classes::print, classes::xdigit})
            if (own.is(mask, c) != classic.is(mask, c)) return false;
        if (own.tolower(c) != classic.tolower(c)) return false;
    }
    return true;
}

class ecma_program : public counted {
public:
    /// The first argument only tells the type of the characters.
    template <class Char>
    ecma_program(Char /*type*/, std::u32string pattern, ecma_constants::syntax_option_type options,
                 const std::locale& locale)
        : pattern_(std::move(pattern)), is_wide_(sizeof(Char) != 1), options_(options) {
        using namespace ecma_constants;
        if ((options & (basic | extended | awk | grep | egrep)) != 0)
            raise(ecma::regex_error(error_complexity, "the POSIX grammars are not supported, only ECMAScript"));
        const ecma_translator made = translated(match_default, false);
        if (made.uses_classes && !has_classic_classes<Char>(locale))
            raise(ecma::regex_error(
                error_ctype, "the classes and cases of a locale are not supported: imbue std::locale::classic()"));
        if (made.has_range && (options & collate) != 0 && locale != std::locale::classic())
            raise(ecma::regex_error(error_collate, "the collation of a locale is not supported"));
        heeded_ = made.heeded;
        usual_ = read(made);
    }

    [[nodiscard]] DTRE_INLINE const regex_base& usual() const { return *usual_; }

    /// Whether the character before a match can make a difference.
    [[nodiscard]] bool looks_behind() const {
        return (heeded_ & (ecma_constants::match_not_bol | ecma_constants::match_not_bow)) != 0;
    }

    /// If `to_end`, its matches end with the text.
    [[nodiscard]] DTRE_INLINE const regex_base& for_flags(ecma_constants::match_flag_type flags, bool to_end) const {
        using namespace ecma_constants;
        flags &= (flags & match_prev_avail) != 0 ? heeded_ & ~(match_not_bol | match_not_bow) : heeded_;
        if (flags == 0 && !to_end) return *usual_;
        return *others_[2 * unsigned{flags} + (to_end ? 1 : 0)].get_from(
            [=, this] { return read(translated(flags, to_end)); });
    }

private:
    std::u32string pattern_;
    bool is_wide_;
    ecma_constants::syntax_option_type options_;
    ecma_constants::match_flag_type heeded_{};
    shared<regex_base> usual_;
    made_once<shared<regex_base>> others_[32];

    [[nodiscard]] ecma_translator translated(ecma_constants::match_flag_type flags, bool to_end) const {
        return {pattern_, is_wide_ ? U'\xFFFF' : U'\xFF', options_, flags, to_end};
    }

    [[nodiscard]] shared<regex_base> read(const ecma_translator& made) const {
        std::optional<error> problem;
        shared<regex_base> regex = read_regex(made.text, {}, is_wide_ ? letter_kind::wide : letter_kind::bytes,
                                              {.flags = flag::as_std_regex}, &problem);
        if (problem) raise(ecma::regex_error(ecma_code_of(problem->code()), describe(problem->code())));
        return regex;
    }
};

/// Runs a search. An automaton that outgrows all bounds throws, and the standard has an error for that.
template <std::invocable Search>
DTRE_INLINE span with_ecma_errors(Search search) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
        return search();
    } catch (const error& problem) {
        throw ecma::regex_error(ecma_constants::error_complexity, problem.what());
    }
#else
    return search();
#endif
}

} // namespace DTRE_NAMESPACE::detail
