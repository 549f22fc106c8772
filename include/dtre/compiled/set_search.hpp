// The matches of a compile-time set. The union of its rules finds them as any pattern does, and the table of a lexer
// says whose each is: no earlier rule matches from its start, so it is the first that fits exactly.
#pragma once

#include <dtre/compiled/rules.hpp>
#include <dtre/compiled/search.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/steps.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/set_match.hpp>

#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source>
struct union_of {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return united(finished<Source>::job); }
};

template <pattern_source Source, options Options>
using union_finder =
    table_finder<std::conditional_t<
                     insist<has_tables<union_of<Source>, Options, question::search, false>, needs_table<Source>>::value,
                     union_of<Source>, typename Source::substitute>,
                 Options, question::search, false>;

/// `Rules` is a set of rule numbers.
template <pattern_source Source, options Options, class Rules, class Unit>
class set_walk {
public:
    using origin = search_origin<union_finder<Source, Options>, Unit>;

    constexpr set_walk() = default;
    constexpr explicit set_walk(const origin& start) : matches_(start) {}

    constexpr bool advance() { return matches_.advance(); }
    [[nodiscard]] constexpr span place() const { return matches_.place(); }

    [[nodiscard]] constexpr set_match<Unit> value() const {
        const Rules rules = rule_matcher<Source, Options, purpose::tokens, Rules>::matches(matches_.text(), place());
        return {matches_.text().data, place(), rules.first()};
    }

private:
    match_walk<union_finder<Source, Options>, Unit, fixed_slots<0, "">> matches_;
};

} // namespace DTRE_NAMESPACE::detail
