// Which rules of a compile-time set match a text. One automaton follows them all. As in a search, a prefilter for the
// factors of all rules moves it on wherever no match is under way.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/compiled/rules.hpp>
#include <dtre/compiled/search_plan.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/steps.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/plan/filter/windows.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// In these two, `next` adds the rules whose matches have just ended to `found`, unless that is null.
template <pattern_source Source, purpose What, class Rules>
struct set_dfa {
    using dfa = frozen_dfa<Source, What, true>;

    static constexpr std::size_t start() { return dfa::table.entry(0, false); }
    static constexpr bool is_over(std::size_t state) { return dfa::table.is_dead(state); }

    DTRE_INLINE static constexpr std::size_t next(std::size_t state, std::uint32_t c, Rules* found) {
        state = dfa::table.next(state, c);
        if (found != nullptr && dfa::table.is_marked(state)) *found |= marks_of<Source, What, Rules>.at[state];
        return state;
    }
};

template <pattern_source Source, purpose What, class Rules>
struct set_nfa {
    using sets = frozen_bit_parallel_nfa<Source, What>;
    using state = decltype(sets::table.start());

    static constexpr state start() { return sets::table.start(); }
    static constexpr bool is_over(const state& live) { return live.is_finished(); }

    static constexpr state next(const state& live, std::uint32_t c, Rules* found) {
        return sets::table.next(live, c, [&](const nfa_edge& edge) {
            if (found != nullptr && edge.target == match_state)
                sets::table.nfa.visit_slots(edge.tags, [&](std::uint32_t slot) { found->set(slot - 1); });
            return What == purpose::rules_anywhere || edge.target == match_state;
        });
    }
};

/// It probes nothing outside a match, since the automaton takes any place where it is started for the start of the
/// text.
template <pattern_source Source>
inline constexpr search_plan plan_for_rules = [] {
    search_plan plan{};
    if (const auto& all = finished<union_of<Source>>::job; all.size().min != 0)
        plan.filter = filter_chooser(all, false).choose();
    return plan;
}();

template <pattern_source Source>
inline constexpr prefilter filter_for_rules = finished_filter<union_of<Source>, plan_for_rules<Source>>();

/// `What` is `rules_whole` or `rules_anywhere`, and `Rules` is a set of rule numbers.
template <pattern_source Source, options Options, purpose What, class Rules>
class rule_matcher {
    // The match of a prefix could otherwise be reported at the end of the text, if its lookahead takes that long.
    using source = std::conditional_t<What == purpose::rules_whole && finished<Source>::job.parser.looks_far_ahead,
                                      ended_source<Source>, Source>;

    static constexpr bool has_table = acceptor_for<source, Options, What>.has(engine_id::whole_dfa);

public:
    static constexpr bool fits = has_table || has_nfa<source, What, !has_table>;

    template <class Unit>
    static constexpr Rules matches(subject<Unit> text) {
        Rules found;
        auto state = machine::start();
        std::size_t position = 0;
        if constexpr (What == purpose::rules_anywhere && sizeof(Unit) == 1 && simd::available && !Options.prefer_size &&
                      reach != unbounded)
            if constexpr (filter_for_rules<Source>.probes.count != 0)
                if (is_worth_filtering(filter_for_rules<Source>, text)) return at_hits(text);
        while (position < text.size && !machine::is_over(state))
            state = machine::next(state, classes::reader.read(text, position),
                                  What == purpose::rules_anywhere ? &found : nullptr);
        machine::next(state, edge_of_text, &found);
        return found;
    }

private:
    using machine = std::conditional_t<has_table, set_dfa<source, What, Rules>, set_nfa<source, What, Rules>>;
    using classes = frozen_classes<Source, Options.prefer_size>;

    // If the state is that of a start at the last letter, what came before makes no difference. The automaton is then
    // started again, early enough for the lookbehinds. No match can start in between, for want of a hit.
    template <class Unit>
    static Rules at_hits(subject<Unit> text) {
        Rules found;
        filter_cursor cursor;
        auto state = machine::start();
        for (std::size_t position = 0, idle_from = 0; position < text.size;) {
            if (idle_from != nowhere) {
                const std::size_t start = cursor.skip(filter_for_rules<Source>, text, idle_from);
                if (start == nowhere) return found;
                const std::size_t early = step_back(classes::reader, text, classes::reader.align(text, start), reach);
                if (early > position) state = machine::start();
                position = larger(position, early);
            }
            const std::size_t before = position;
            const std::uint32_t c = classes::reader.read(text, position);
            state = machine::next(state, c, &found);
            idle_from =
                before >= cursor.quiet_until && state == machine::next(machine::start(), c, nullptr) ? before : nowhere;
        }
        machine::next(state, edge_of_text, &found);
        return found;
    }

    static constexpr std::size_t reach = finished<Source>::job.parser.reach;
};

/// The third tier of a set. Defined in runtime/rule_tier.hpp, which set.hpp leaves out because it needs the heap.
template <class Source>
struct lazy_rules;

template <class Source>
struct needs_lazy_rules {
    static constexpr sentence say() {
        return sentence{} << "too large for a table, include <dtre/regex_set.hpp>, to build it at run time";
    }
};

/// True, or else this stops the build.
template <pattern_source Source>
inline constexpr bool has_lazy_rules =
    insist<requires { sizeof(lazy_rules<Source>); }, needs_lazy_rules<Source>>::value;

} // namespace DTRE_NAMESPACE::detail
