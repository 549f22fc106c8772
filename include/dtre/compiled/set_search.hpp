// The matches of a compile-time set. The union of its rules finds them as any pattern does, and the table of a lexer
// says whose each is: no earlier rule matches from its start, so it is the first that fits exactly.
#pragma once

#include <dtre/compiled/program.hpp>
#include <dtre/compiled/rule_tables.hpp>
#include <dtre/compiled/rules.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/engine/tokens/rule_of_match.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/set_match.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

inline constexpr task task_of_union{question::search, false, true, extent::one_part};

template <pattern_source Source, options Options>
using union_finder = frozen_program<union_of<Source>, Options, task_of_union>;

template <pattern_source Source, options Options>
consteval bool has_set_walk() {
    if constexpr (strategy_of<union_of<Source>, Options, task_of_union>.needs_heap())
        return false;
    else
        return has_rule_tables<Source, Options>();
}

template <pattern_source Source, options Options, class Unit>
class set_walk {
public:
    using origin = search_origin<union_finder<Source, Options>, Unit>;

    constexpr set_walk() = default;
    constexpr explicit set_walk(const origin& start) : matches_(start) {}

    constexpr bool advance() {
        if (!matches_.advance()) return false;
        if constexpr (remembers) rule_ = find_rule(finder_);
        return true;
    }

    [[nodiscard]] constexpr span place() const { return matches_.place(); }

    /// Without lookarounds to remember, the rule can wait until it is asked for.
    [[nodiscard]] constexpr set_match<Unit> value() const {
        finder own;
        return {matches_.text().data, place(), remembers ? rule_ : find_rule(own), matches_.text().size};
    }

private:
    using tables = rule_tables_for<Source, Options, true>;
    using finder = rule_of_match<typename tables::exact_type>;

    static constexpr bool remembers = tables::exact.has_guards || finished<Source>::job.parser.reach == unbounded;

    match_walk<union_finder<Source, Options>, Unit, fixed_slots<0, "">> matches_;
    finder finder_;
    std::size_t rule_ = 0;

    constexpr std::size_t find_rule(finder& with) const {
        return with.find(tables::exact, frozen_classes<Source, Options.prefer_size>::reader, matches_.text(), place());
    }
};

} // namespace DTRE_NAMESPACE::detail
