// Defines what runtime/rules.hpp declares.
#pragma once

#include <dtre/lazy/rule_bundle.hpp>
#include <dtre/lazy/rule_set.hpp>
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
                                                       program_settings settings, refusal refused) {
    if (!set_flags(settings, flags, refused)) return {};
    auto rules = shared<rules_base>::make<shared_rules>(
        std::vector<std::string>(std::make_move_iterator(texts), std::make_move_iterator(texts + count)), settings);
    const std::optional<error>& problem = static_cast<const shared_rules&>(*rules).problem();
    if (!problem) return rules;
    refuse(refused, *problem);
    return {};
}

template <plain_unit Unit>
const auto& bundles_of(const rules_base& rules) {
    return static_cast<const shared_rules&>(rules).for_unit<Unit>().bundles;
}

template <plain_unit Unit>
void match_rules(const rules_base& rules, subject<Unit> text, rule_bits& found) {
    for (const auto& bundle : bundles_of<Unit>(rules))
        bundle->match(text, [&](std::size_t rule) { set_bit(found, rule); });
}

template <plain_unit Unit>
void search_rules(const rules_base& rules, subject<Unit> text, rule_bits& found) {
    for (const auto& bundle : bundles_of<Unit>(rules))
        bundle->contains(text, [&](std::size_t rule) { set_bit(found, rule); });
}

template <plain_unit Unit>
std::size_t count_lanes(const rules_base& rules, subject<Unit> /*text*/) {
    return bundles_of<Unit>(rules).size();
}

template <plain_unit Unit>
void search_lane(const rule_bundle& bundle, subject<Unit> text, scan_request request, rule_lane& lane) {
    if (lane.next.end > request.from && lane.kept.cache != nullptr) lane.kept.cache->forget_text();
    lane.next = bundle.as_pattern().find(question::search, text, request, lane.progress, &lane.kept, nullptr);
    lane.rule = lane.next.end != nowhere ? bundle.rule_of(text, lane.next) : nowhere;
    lane.has_begun = true;
}

// Each bundle searches on its own, and again only once the walk has passed the start of its match.
template <plain_unit Unit>
ruled_span next_of_rules(const rules_base& rules, subject<Unit> text, span last, rule_lane* lanes) {
    const scan_request request{last.end, last.start == last.end, false};
    ruled_span first;
    for (const auto& bundle : bundles_of<Unit>(rules)) {
        rule_lane& lane = *lanes++;
        if (!lane.has_begun || lane.next.start < request.from || (request.not_empty && lane.next.end == request.from))
            search_lane(*bundle, text, request, lane);
        if (lane.next.start < first.where.start || (lane.next.start == first.where.start && lane.rule < first.rule))
            first = {lane.next, lane.rule};
    }
    return first;
}

#if defined(DTRE_COMPILED)
#define DTRE_INSTANTIATE(Unit)                                                                                         \
    template void match_rules(const rules_base&, subject<Unit>, rule_bits&);                                           \
    template void search_rules(const rules_base&, subject<Unit>, rule_bits&);                                          \
    template std::size_t count_lanes(const rules_base&, subject<Unit>);                                                \
    template ruled_span next_of_rules(const rules_base&, subject<Unit>, span, rule_lane*);
DTRE_FOR_EACH_UNIT(DTRE_INSTANTIATE)
#undef DTRE_INSTANTIATE
#endif

} // namespace DTRE_NAMESPACE::detail
