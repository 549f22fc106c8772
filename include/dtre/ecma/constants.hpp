// The options, flags and errors of <regex>.
#pragma once

#include <dtre/support/config.hpp>
#include <dtre/support/error.hpp>

#include <concepts>
#include <stdexcept>
#include <string>

namespace DTRE_NAMESPACE::ecma {
namespace regex_constants {

enum syntax_option_type : unsigned {};

inline constexpr syntax_option_type icase{1U << 0};
inline constexpr syntax_option_type nosubs{1U << 1};
inline constexpr syntax_option_type optimize{1U << 2};
inline constexpr syntax_option_type collate{1U << 3};
inline constexpr syntax_option_type ECMAScript{1U << 4};
inline constexpr syntax_option_type basic{1U << 5};
inline constexpr syntax_option_type extended{1U << 6};
inline constexpr syntax_option_type awk{1U << 7};
inline constexpr syntax_option_type grep{1U << 8};
inline constexpr syntax_option_type egrep{1U << 9};
inline constexpr syntax_option_type multiline{1U << 10};

enum match_flag_type : unsigned {};

inline constexpr match_flag_type match_default{};
inline constexpr match_flag_type match_not_bol{1U << 0};
inline constexpr match_flag_type match_not_eol{1U << 1};
inline constexpr match_flag_type match_not_bow{1U << 2};
inline constexpr match_flag_type match_not_eow{1U << 3};
inline constexpr match_flag_type match_any{1U << 4};
inline constexpr match_flag_type match_not_null{1U << 5};
inline constexpr match_flag_type match_continuous{1U << 6};
inline constexpr match_flag_type match_prev_avail{1U << 7};
inline constexpr match_flag_type format_default{};
inline constexpr match_flag_type format_sed{1U << 8};
inline constexpr match_flag_type format_no_copy{1U << 9};
inline constexpr match_flag_type format_first_only{1U << 10};

template <class Mask>
concept bitmask = std::same_as<Mask, syntax_option_type> || std::same_as<Mask, match_flag_type>;

template <bitmask Mask>
constexpr Mask operator&(Mask a, Mask b) {
    return Mask{unsigned{a} & unsigned{b}};
}
template <bitmask Mask>
constexpr Mask operator|(Mask a, Mask b) {
    return Mask{unsigned{a} | unsigned{b}};
}
template <bitmask Mask>
constexpr Mask operator^(Mask a, Mask b) {
    return Mask{unsigned{a} ^ unsigned{b}};
}
template <bitmask Mask>
constexpr Mask operator~(Mask a) {
    return Mask{~unsigned{a}};
}
template <bitmask Mask>
constexpr Mask& operator&=(Mask& a, Mask b) {
    return a = a & b;
}
template <bitmask Mask>
constexpr Mask& operator|=(Mask& a, Mask b) {
    return a = a | b;
}
template <bitmask Mask>
constexpr Mask& operator^=(Mask& a, Mask b) {
    return a = a ^ b;
}

enum error_type { // NOLINT(performance-enum-size): a stream would print a byte as a character.
    error_collate,
    error_ctype,
    error_escape,
    error_backref,
    error_brack,
    error_paren,
    error_brace,
    error_badbrace,
    error_range,
    error_space,
    error_badrepeat,
    error_complexity,
    error_stack,
};

} // namespace regex_constants

class DTRE_VISIBLE regex_error : public std::runtime_error {
public:
    explicit regex_error(regex_constants::error_type code) : regex_error(code, "error in a regular expression") {}
    regex_error(regex_constants::error_type code, const std::string& cause) : runtime_error(cause), code_(code) {}

    [[nodiscard]] regex_constants::error_type code() const { return code_; }

private:
    regex_constants::error_type code_;
};

} // namespace DTRE_NAMESPACE::ecma

namespace DTRE_NAMESPACE::detail {

namespace ecma_constants = ecma::regex_constants;

} // namespace DTRE_NAMESPACE::detail
