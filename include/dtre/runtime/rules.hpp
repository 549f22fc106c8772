// The calls that `dtre::regex_set` makes of the run-time engines, which source/rules.hpp defines, and the walk through
// its matches.
#pragma once

#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/rule_bits.hpp>
#include <dtre/runtime/rule_walk.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/set_match.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// What callers see of a `shared_rules`.
struct rules_base : counted {
    const std::string* texts = nullptr;
    std::size_t size = 0;
};

/// What a `dtre::regex` is made of.
struct regex_owners {
    shared<regex_base> regex;
    shared<counted> proxies;
};

/// Null if a pattern is refused. The texts are moved from, and `flags` are as in `regex_options`.
DTRE_EXPORT shared<rules_base> read_rules(std::string* texts, std::size_t count, std::string_view flags,
                                          letter_kind letters, program_settings settings, refusal refused);

DTRE_EXPORT const regex_owners& regex_of_rule(const rules_base& rules, std::size_t rule);

// For wide text, each of these throws if a pattern has bytes that are not UTF-8. Where there is a `from`, only matches
// that start from there on count.

template <plain_unit Unit>
DTRE_EXPORT void match_rules(const rules_base& rules, subject<Unit> text, rule_bits& found);

template <plain_unit Unit>
DTRE_EXPORT void search_rules(const rules_base& rules, subject<Unit> text, std::size_t from, rule_bits& found);

/// `nowhere` if none occurs.
template <plain_unit Unit>
DTRE_EXPORT std::size_t first_rule(const rules_base& rules, subject<Unit> text, std::size_t from);

template <plain_unit Unit>
DTRE_EXPORT rule_walk_owner walk_rules(const rules_base& rules, subject<Unit> text, std::size_t from, walk_mode mode);

template <class Unit>
struct set_origin {
    shared<rules_base> rules;
    subject<Unit> text;
    std::size_t from = 0;
};

template <class Unit>
class regex_set_walk {
public:
    regex_set_walk() = default;
    explicit regex_set_walk(const set_origin<Unit>& origin)
        : rules_(origin.rules), text_(origin.text), walk_(walk_rules(*rules_, as_plain(text_), origin.from, {})),
          last_{{nowhere, origin.from}} {}

    bool advance() {
        last_ = walk_.next({last_.where.end, last_.where.start == last_.where.end, false});
        return last_.where.end != nowhere;
    }

    [[nodiscard]] set_match<Unit> value() const { return {text_.data, last_.where, last_.rule, text_.size}; }
    [[nodiscard]] span place() const { return last_.where; }

private:
    shared<rules_base> rules_;
    subject<Unit> text_;
    rule_walk_owner walk_;
    ruled_match last_;
};

} // namespace DTRE_NAMESPACE::detail
