// Runs a pattern that is read at run time as the compiler's `cached` engines would: on a finished NFA, with lazy DFAs
// in static memory. That lets the fuzzer, the suites and random patterns reach them by the thousand.
#pragma once

#include "helpers/answers.hpp"
#include "helpers/forcing.hpp"

#include <dtre/lazy/program.hpp>
#include <dtre/plan/explanation.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace testing {
namespace cached {

using namespace dtre::detail;

/// What compiled/tables.hpp would freeze.
struct finished_nfa {
    std::vector<nfa_edge> edges{{}};
    std::vector<std::uint16_t> rows;
    std::vector<std::uint16_t> entries;
    std::vector<std::uint16_t> contexts;
    std::unique_ptr<bool[]> settling;
    nfa_builder<on_heap> built;
    nfa_table table{};

    finished_nfa(const parsed_pattern<on_heap>& pattern, purpose what) : built(start_nfa(pattern, what)) {
        finish(built);
        if (!built.fits) return;
        const auto& terms = built.terms;
        for (std::uint32_t i = 1; i < terms.edges.size; ++i)
            edges.push_back(
                {terms.edges.at[i].labels, terms.edges.at[i].target, built.lists.starts.at[terms.edges.at[i].tags]});
        for (std::uint32_t i = 0; i < terms.rows.size; ++i) rows.push_back(narrow(larger(terms.rows.at[i].first, 1U)));
        rows.push_back(narrow(terms.edges.size));
        for (std::uint32_t i = 0; i < built.entries.size; ++i) entries.push_back(narrow(built.entries.at[i]));
        for (std::uint32_t i = 0; i < built.contexts.next.size; ++i)
            contexts.push_back(narrow(built.contexts.next.at[i]));
        settling = std::make_unique<bool[]>(terms.states.size);
        for (std::uint32_t s = 0; s < terms.states.size; ++s) settling[s] = terms.is_settling(s);
        table = {{entries.data(), contexts.data(), pattern.classes.count, built.entry.reach},
                 edges.data(),
                 rows.data(),
                 built.lists.slots.at,
                 settling.get(),
                 pattern.classes.blocks};
    }

    /// Tables are never unloaded from the cache, so in a long run it fills up, and is emptied.
    [[nodiscard]] static_dfa_source<tuning::most_nfa_states> source(reporting policy, bool has_rival) const {
        static std::uint32_t owners = 0;
        return {{&the_static_cache<void>, &table, built.contexts.contexts.size, ++owners, policy, has_rival}};
    }

    static std::uint16_t narrow(std::uint32_t number) { return static_cast<std::uint16_t>(number); }
};

using source = static_dfa_source<tuning::most_nfa_states>;

template <class Reader>
struct dfas : static_dfas<all_engines - engine_set::of(engine_id::backward_scan), Reader, source> {
    engine_set engines;

    [[nodiscard]] bool uses(engine_id engine) const { return engines.has(engine); }
};

/// The other engines are those of `dtre::regex`.
template <class Reader>
struct program : lazy_engines<Reader, char, late_engines> {
    source scans;
    source groups_source;

    [[nodiscard]] cached::dfas<Reader> dfas() const { return {{this->plan(), this->letters, scans}, this->engines}; }
    [[nodiscard]] source tagged() const { return groups_source; }
};

class regex {
public:
    /// If `has_rival`, the DFAs give up when the cache is full.
    regex(std::string_view text, bool has_rival)
        : pattern_(read_patterns(&text, 1, letter_kind::bytes, pattern_use::captures)),
          parts_(parsed_pattern(pattern_), {}), prefix_(pattern_, purpose::prefix), groups_(pattern_, purpose::groups),
          scans_(prefix_.source(reporting::preferred, has_rival)),
          preferred_(prefix_.source(reporting::preferred, has_rival)),
          known_end_(groups_.source(reporting::known_end, has_rival)) {
        const bool groups = parts_.groups() != 0;
        for (const question asked : {question::starts_with, question::contains, question::search, question::whole}) {
            const task wanted{asked, groups && asked != question::contains, true, extent::one_part};
            engines_.push_back(explaining_builder::explain(pattern_, wanted, {forcings.back().engines, false}).engines);
        }
    }

    /// Whether the static cache can take the pattern. Markers are no business of an engine.
    [[nodiscard]] bool is_cached() const {
        return engines(question::search).has(engine_id::lazy_dfa) && engines(question::whole).bits != 0 &&
               prefix_.built.fits && groups_.built.fits && !pattern_.has_markers();
    }

    [[nodiscard]] answers answers_for(std::string_view text) const {
        answers given{run(question::whole, text), run(question::starts_with, text), run(question::search, text), "",
                      run(question::contains, text) != "none"};
        search_progress progress;
        kept_cache kept;
        for (span last{nowhere, 0};;) {
            const std::string next = run(question::search, text, last, progress, &kept);
            if (next == "none") return given;
            given.all += next + ';';
        }
    }

private:
    parsed_pattern<on_heap> pattern_;
    lazy_parts parts_;
    finished_nfa prefix_;
    finished_nfa groups_;
    source scans_;
    source preferred_;
    source known_end_;
    std::vector<engine_set> engines_;

    [[nodiscard]] engine_set engines(question asked) const { return engines_[static_cast<std::size_t>(asked)]; }

    [[nodiscard]] std::string run(question asked, std::string_view text) const {
        span last{nowhere, 0};
        search_progress progress;
        return run(asked, text, last, progress, nullptr);
    }

    // Finds the match after `last`, and makes that the last.
    std::string run(question asked, std::string_view text, span& last, search_progress& progress,
                    kept_cache* kept) const {
        std::vector<std::size_t> slots(2 * parts_.groups() + 2, nowhere);
        const engine_set chosen = engines(asked);
        cache_loan loan(parts_, kept);
        parts_.reader().with<char>([&]<class Reader>(const Reader& reader) {
            const program<Reader> engines{{parts_, chosen, &plan_for(asked), reader, loan},
                                          scans_,
                                          chosen.has(engine_id::tagged_prefix) ? preferred_ : known_end_};
            const driver<program<Reader>, char> runner{
                engines, {text.data(), text.size()}, chosen.has_any(group_engines) ? slots.data() : nullptr};
            last = asked == question::whole
                       ? whole_span(runner.matches(), text.size())
                       : runner.find({last.end, last.start == last.end, asked == question::contains}, progress, kept);
        });
        loan.end(true);
        if (last.end == nowhere) return "none";
        std::string shown = show_span(last.start, last.end);
        for (std::size_t i = 2; i < slots.size(); i += 2)
            shown += ' ' + (slots[i] != nowhere ? show_span(slots[i], slots[i + 1]) : "-");
        return shown;
    }

    [[nodiscard]] const search_plan& plan_for(question asked) const {
        return (asked == question::starts_with ? anchored_ : anywhere_).plan;
    }

    heap_plan anchored_{pattern_, question::starts_with, forcings.back().engines};
    heap_plan anywhere_{pattern_, question::search, forcings.back().engines};
};

} // namespace cached

/// Null if the static cache cannot take the pattern, which must be valid.
inline std::unique_ptr<cached::regex> cached_regex(std::string_view pattern) {
    auto made = std::make_unique<cached::regex>(pattern, pattern.size() % 2 == 0);
    return made->is_cached() ? std::move(made) : nullptr;
}

} // namespace testing
