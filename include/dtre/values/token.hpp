// What a lexer yields: a part of the text, with its kind, its place and a way to find its groups.
#pragma once

#include <dtre/support/hints.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/group_names.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/capture.hpp>
#include <dtre/values/results.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE {

/// Why a token is false.
enum class token_error : std::uint8_t {
    none,
    no_rule,        ///< No rule matches here. The token is one letter.
    too_deep,       ///< Its rule pushes a mode, and the stack is full.
    nothing_to_pop, ///< Its rule pops a mode, and none was pushed.
    unclosed_mode,  ///< The text ends in a mode that was pushed. The token is empty.
    too_long,       ///< A reader has no room for it. The token is its first few bytes.
    end_of_text,    ///< `token_at` has found no more. The token is empty.
    unknown_mode,   ///< `token_at` was given a mode that the lexer lacks. The token is empty.
};

/// A few words for a message.
constexpr std::string_view describe(token_error error) {
    switch (error) {
    case token_error::none: return "no error";
    case token_error::no_rule: return "no rule matches";
    case token_error::too_deep: return "nested too deeply";
    case token_error::nothing_to_pop: return "nothing to close";
    case token_error::unclosed_mode: return "not closed at the end of the text";
    case token_error::too_long: return "token too long";
    case token_error::end_of_text: return "end of the text";
    case token_error::unknown_mode: return "no such mode";
    }
    return {};
}

namespace detail {

/// A place in a text as an editor shows it: both numbers start at 1, and a column is a character.
struct location {
    std::size_t offset = 0;
    std::size_t line = 1;
    std::size_t column = 1;

    /// `rest` is the text from `offset` on.
    template <class Unit>
    [[nodiscard]] constexpr location after(const Unit* rest, std::size_t count) const {
        location place{offset + count, line, column};
        for (std::size_t i = 0; i < count; ++i) {
            const std::uint32_t unit = unit_value(rest[i]);
            const bool continues =
                sizeof(Unit) == 1 ? is_continuation(unit) : sizeof(Unit) == 2 && unit - 0xDC00 < 0x400;
            place.line += unit == '\n' ? 1 : 0;
            place.column = unit == '\n' ? 1 : place.column + (continues ? 0 : 1);
        }
        return place;
    }
};

/// The groups of one rule.
template <class Unit>
struct rule_groups {
    std::size_t count = 0;
    std::string_view names;

    /// Writes two slots for each group from `wanted.start` up to `wanted.end`, of a match that is known.
    void (*find)(subject<Unit> text, span where, span wanted, std::size_t* slots) = nullptr;
};

template <class Unit>
inline constexpr rule_groups<Unit> no_groups{};

/// The part of a text that is at hand, and the offset of its first unit.
template <class Unit>
struct text_window {
    subject<Unit> units;
    std::size_t first = 0;
};

} // namespace detail

/// A token is false if it has an error, and its kind is then `Kind{}`.
template <class Kind, detail::text_unit Unit = char>
class token : public capture<Unit> {
public:
    constexpr token() = default;

    /// `before` is within the window, and not after the token.
    DTRE_INLINE constexpr token(detail::text_window<Unit> text, detail::span where, detail::location before, Kind kind,
                                token_error error, const detail::rule_groups<Unit>* groups)
        : capture<Unit>(text.units.data, {where.start - text.first, where.end - text.first}, text.first),
          before_(before), units_(text.units.size), groups_(groups), kind_(kind), error_(error) {}

    DTRE_INLINE constexpr explicit operator bool() const { return error_ == token_error::none; }
    [[nodiscard]] DTRE_INLINE constexpr Kind kind() const { return kind_; }
    [[nodiscard]] DTRE_INLINE constexpr token_error error() const { return error_; }

    /// These count from the start of the text, unless the token comes from `located_tokens` or a reader.
    [[nodiscard]] DTRE_INLINE constexpr std::size_t line() const { return where().line; }
    [[nodiscard]] DTRE_INLINE constexpr std::size_t column() const { return where().column; }

    /// Of its rule, not counting group 0.
    [[nodiscard]] constexpr std::size_t group_count() const { return groups_->count; }

    /// Nothing if there is no such group. Each call matches the rule again.
    [[nodiscard]] constexpr capture<Unit> group(std::size_t index) const {
        if (index == 0) return *this;
        std::size_t slots[2]{detail::nowhere, detail::nowhere};
        if (index <= group_count()) find({index, index + 1}, slots);
        return {this->text_, {slots[0], slots[1]}, this->first_};
    }

    /// Of several groups with this name, the first that took part.
    [[nodiscard]] constexpr capture<Unit> group(std::convertible_to<std::string_view> auto&& name) const {
        const std::string_view wanted(name);
        for (std::size_t index = 0; (index = detail::find_group(groups_->names, wanted, index)) != detail::no_group;)
            if (const capture<Unit> part = group(index)) return part;
        return {};
    }

    [[nodiscard]] constexpr capture<Unit> operator[](std::size_t index) const { return group(index); }
    [[nodiscard]] constexpr capture<Unit> operator[](std::convertible_to<std::string_view> auto&& name) const {
        return group(name);
    }

    /// The token and its first `Count` groups, found in one go: `auto [all, key, value] = t.groups<2>()`.
    template <std::size_t Count>
    [[nodiscard]] constexpr auto groups() const {
        match_result<Unit, detail::fixed_slots<Count, "">> result(detail::subject<Unit>{this->text_, units_},
                                                                  this->first_);
        detail::result_access::set(result, this->where_);
        if (Count != 0 && group_count() != 0)
            find({1, detail::smaller(Count, group_count()) + 1}, detail::result_access::slots(result) + 2);
        return result;
    }

private:
    detail::location before_;
    std::size_t units_ = 0; // Of the window. Lookarounds decide groups too.
    const detail::rule_groups<Unit>* groups_ = &detail::no_groups<Unit>;
    Kind kind_{};
    token_error error_ = token_error::no_rule;

    // A copy is advanced. If the address of the token were passed on, the code for its groups could not be left out.
    [[nodiscard]] DTRE_INLINE constexpr detail::location where() const {
        if (this->text_ == nullptr) return before_;
        return detail::location(before_).after(this->text_ + (before_.offset - this->first_),
                                               this->offset() - before_.offset);
    }

    constexpr void find(detail::span wanted, std::size_t* slots) const {
        groups_->find({this->text_, units_}, this->where_, wanted, slots);
    }
};

} // namespace DTRE_NAMESPACE
