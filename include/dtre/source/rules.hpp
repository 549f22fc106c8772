// Defines what runtime/rules.hpp declares.
#pragma once

#include <dtre/rules/list.hpp>
#include <dtre/rules/set.hpp>
#include <dtre/rules/walk.hpp>
#include <dtre/runtime/rules.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/source/regex.hpp>
#include <dtre/source/settings.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

namespace DTRE_NAMESPACE::detail {

DTRE_OUTLINE DTRE_DEFINE shared<rules_base> read_rules(std::string* texts, std::size_t count, std::string_view flags,
                                                       letter_kind letters, program_settings settings,
                                                       refusal refused) {
    if (!set_flags(settings, flags, refused)) return {};
    auto rules = shared<rules_base>::make<shared_rules>(
        std::vector<std::string>(std::make_move_iterator(texts), std::make_move_iterator(texts + count)), letters,
        settings);
    const std::optional<error>& problem = static_cast<const shared_rules&>(*rules).problem();
    if (!problem) return rules;
    refuse(refused, *problem);
    return {};
}

DTRE_OUTLINE DTRE_DEFINE const regex_owners& regex_of_rule(const rules_base& rules, std::size_t rule) {
    return static_cast<const shared_rules&>(rules).all.regex(rule);
}

template <plain_unit Unit>
const indexed_rules& list_of(const rules_base& rules) {
    return static_cast<const shared_rules&>(rules).for_unit<Unit>();
}

template <plain_unit Unit>
void match_rules(const rules_base& rules, subject<Unit> text, rule_bits& found) {
    list_of<Unit>(rules).match(text, found);
}

template <plain_unit Unit>
void search_rules(const rules_base& rules, subject<Unit> text, std::size_t from, rule_bits& found) {
    rule_answer answer{&found};
    list_of<Unit>(rules).search(text, from, answer);
}

template <plain_unit Unit>
std::size_t first_rule(const rules_base& rules, subject<Unit> text, std::size_t from) {
    rule_answer answer;
    list_of<Unit>(rules).search(text, from, answer);
    return answer.earliest;
}

template <plain_unit Unit>
rule_walk_owner walk_rules(const rules_base& rules, subject<Unit> text, std::size_t from, walk_mode mode) {
    return lane_walk<Unit>::start(list_of<Unit>(rules), text, from, mode);
}

#if defined(DTRE_COMPILED)
#define DTRE_INSTANTIATE(Unit)                                                                                         \
    template void match_rules(const rules_base&, subject<Unit>, rule_bits&);                                           \
    template void search_rules(const rules_base&, subject<Unit>, std::size_t, rule_bits&);                             \
    template std::size_t first_rule(const rules_base&, subject<Unit>, std::size_t);                                    \
    template rule_walk_owner walk_rules(const rules_base&, subject<Unit>, std::size_t, walk_mode);
DTRE_FOR_EACH_UNIT(DTRE_INSTANTIATE)
#undef DTRE_INSTANTIATE
#endif

} // namespace DTRE_NAMESPACE::detail
