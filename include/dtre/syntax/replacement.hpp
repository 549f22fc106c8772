// Reads the format of a replacement: text, with $1 or ${1} for a group, ${name} for a named one, and $$ for a dollar.
#pragma once

#include <dtre/support/fault.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/group_names.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// Plain text from `first` up to `last` in the format, and then a group, unless that is `no_group`.
struct replacement_piece {
    std::size_t first;
    std::size_t last;
    std::size_t group;
    bool is_named = false; ///< If that group took no part, a later one with its name may have.
};

template <class Char>
class replacement_reader {
public:
    fault problem;

    constexpr replacement_reader(std::basic_string_view<Char> format, std::size_t groups, std::string_view names)
        : format_(format), groups_(groups), names_(names) {}

    [[nodiscard]] constexpr bool done() const { return at_ >= format_.size() || problem.code != errc::none; }

    constexpr replacement_piece next() {
        const std::size_t first = at_;
        while (at_ < format_.size() && peek() != '$') ++at_;
        const std::size_t dollar = at_++;
        if (dollar == format_.size()) return {first, dollar, no_group};
        if (peek() == '$') return {first, at_++, no_group};
        const bool braced = peek() == '{';
        const std::size_t start = at_ += braced ? 1 : 0;
        const bool is_named = braced && peek() - '0' >= 10;
        const std::size_t group = is_named ? name() : number();
        if (at_ == start || (braced && peek() != '}'))
            problem = {errc::bad_replacement, dollar};
        else if (group > groups_)
            problem = {errc::no_such_group, dollar};
        at_ += braced ? 1 : 0;
        return {first, dollar, group, is_named};
    }

    /// Reads it all, and returns its fault if it has one.
    constexpr fault check() {
        while (!done()) next();
        return problem;
    }

private:
    std::basic_string_view<Char> format_;
    std::size_t groups_;
    std::string_view names_;
    std::size_t at_ = 0;

    [[nodiscard]] constexpr std::uint32_t peek() const { return at_ < format_.size() ? unit_value(format_[at_]) : 0; }

    constexpr std::size_t number() {
        std::size_t value = 0;
        for (; peek() - '0' < 10; ++at_) value = value > groups_ ? value : value * 10 + (peek() - '0');
        return value;
    }

    constexpr std::size_t name() {
        const std::size_t start = at_;
        while (at_ < format_.size() && peek() != '}') ++at_;
        return find_group(names_, format_.substr(start, at_ - start));
    }
};

} // namespace DTRE_NAMESPACE::detail
