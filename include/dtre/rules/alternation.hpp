// The alternatives of one pattern as a list of rules. Of the matches that start first, a search prefers that of the
// earliest alternative, just as a walk through a set does.
#pragma once

#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/parts.hpp>
#include <dtre/plan/chooser.hpp>
#include <dtre/plan/rules.hpp>
#include <dtre/rewrite/assembly.hpp>
#include <dtre/rewrite/cores.hpp>
#include <dtre/rules/list.hpp>
#include <dtre/rules/walk.hpp>
#include <dtre/runtime/rule_walk.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

class alternative_list final : public indexed_rules {
public:
    /// For a pattern that `may_split`, and which must outlive it. Null if the pattern is better run as one.
    DTRE_OUTLINE static std::unique_ptr<const alternative_list> of(const lazy_parts& parts) {
        const alternation_shape shape = alternation_of(parts.pattern());
        buffer<node_id, on_heap> alternatives = operands_of(parts.pattern().parser.atoms.store, op::sum, shape.sum);
        std::unique_ptr<const alternative_list> made;
        const auto list = [&] {
            if (!made) made = std::make_unique<const alternative_list>(parts, shape, alternatives);
            return made.get();
        };
        if (!splits(alternatives.size, alternatives_with_gaps(parts.pattern(), shape.sum),
                    [&] { return list()->index().divisions[0][rule_method::by_factors].size(); }))
            return nullptr;
        list();
        return made;
    }

    alternative_list(const lazy_parts& parts, alternation_shape shape, buffer<node_id, on_heap> alternatives)
        : indexed_rules(alternatives.size, parts.settings), whole_(parts.kept.unabridged()), shape_(shape),
          alternatives_(std::move(alternatives)) {}

    /// Each has all the groups of the pattern, with their numbers.
    [[nodiscard]] parsed_pattern<on_heap> read(rule_id rule, pattern_use use) const override {
        buffer<node_id, on_heap> parts;
        for (node_id rest = whole_.pattern.roots.at[0]; parts.size < shape_.before;)
            parts.push(take_operand(whole_.pattern.parser.atoms.store.nodes, op::product, rest, one_node));
        parts.push(alternatives_.at[rule]);
        parts.push(shape_.after);
        pattern_assembly one(whole_.pattern.letters());
        one.add(whole_.pattern, {parts.at, parts.size},
                use == pattern_use::captures ? copying::with_groups : copying::plain);
        return std::move(one).take();
    }

private:
    kept_pattern::whole whole_;
    alternation_shape shape_;
    buffer<node_id, on_heap> alternatives_;
};

/// A search for the pattern of these `alternatives`, which has so many `groups`. It goes on with `walk`, or starts it.
DTRE_OUTLINE inline span search_alternatives(const indexed_rules& alternatives, subject<char> text,
                                             scan_request request, rule_walk_owner& walk, std::size_t* slots,
                                             std::size_t groups) {
    if (request.any) {
        rule_answer answer{.takes_any = true};
        alternatives.search(text, request.from, answer);
        return answer.earliest != nowhere ? span{request.from, text.size} : span{};
    }
    if (!walk) walk = lane_walk<char>::start(alternatives, text, request.from, {slots != nullptr && groups != 0});
    const ruled_match found = walk.next(request);
    if (found.slots != nullptr) copy_elements(slots + 2, found.slots + 2, 2 * groups);
    return found.where;
}

} // namespace DTRE_NAMESPACE::detail
