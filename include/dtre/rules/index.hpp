// What is worked out about all the rules of a list before the first text: their required factors, in one table, and the
// method by which each is found.
#pragma once

#include <dtre/engine/search/lead.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/lazy/plan.hpp>
#include <dtre/plan/chooser.hpp>
#include <dtre/plan/filter/factor_finder.hpp>
#include <dtre/plan/filter/fdr_factor.hpp>
#include <dtre/plan/filter/fdr_table.hpp>
#include <dtre/plan/filter/lead.hpp>
#include <dtre/plan/filter/probes.hpp>
#include <dtre/plan/rules.hpp>
#include <dtre/rewrite/cores.hpp>
#include <dtre/rules/literals.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/hints.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace DTRE_NAMESPACE::detail {

struct rule_entry {
    literal word;            ///< If it has a size, the lead has a fixed one.
    std::uint32_t lead = 0;  ///< Its place among the `leads`.
    rule_method method[2]{}; ///< For a match anywhere, and for one of the whole text.
    letter_kind letters{};
    bool is_own_core = false;
    bool has_keep = false; ///< It has \K.
    bool may_be_bundled = false;
    bool is_unordered = false;
};

struct rule_lead {
    lead_walk of_core;  ///< From a factor back to the start of the core,
    lead_stage dropped; ///< from there to that of the rule,
    lead_stage whole;   ///< and both in one.
};

/// The rules by their methods, for one of the two questions.
struct rule_division {
    std::vector<rule_id> of[3];

    [[nodiscard]] const std::vector<rule_id>& operator[](rule_method method) const {
        return of[static_cast<std::size_t>(method)];
    }
};

class rule_index {
public:
    std::vector<rule_entry> entries;
    std::vector<rule_lead> leads;
    literal_table literals;
    rule_division divisions[2]; ///< As `rule_entry::method`.

    std::size_t shortest = nowhere; ///< No text with fewer units has a match.

    buffer<std::uint64_t, on_heap> fdr; ///< Its owners are rules.
    prefilter teddy{}; ///< It has probes only if the factors are so few, or so alike, that it may be faster.

    // For a walk, which wants the matches in order. No match starts further before its factor than one of these two
    // goes. A few rules that would make that useless are `unordered` instead, and search for themselves. So do those
    // with \K.
    std::size_t longest_fixed_lead = 0;
    lead_stage any_lead{};
    std::vector<rule_id> unordered;

    DTRE_OUTLINE explicit rule_index(const rule_source& rules) : entries(rules.size) {
        draft made{factor_census(rules.size), std::vector<studied_rule>(rules.size), {}, {}};
        for (std::uint32_t offset = 0; offset < shared_leads; ++offset)
            leads.push_back({{offset, offset, 0, {}}, {}, {}});
        for (rule_id rule = 0; rule < rules.size; ++rule) {
            study(rules, rule, made);
            made.census.end_rule();
        }
        // An early rule could not know what later ones would have.
        for (rule_id rule = 0; rule < rules.size; ++rule) {
            if (made.is_outdated(rule)) study(rules, rule, made);
            made.census.skip_rule();
        }
        divide(made);
        tabulate(made);
        gather_leads();
    }

    [[nodiscard]] DTRE_INLINE const rule_lead& lead_of(rule_id rule) const { return leads[entries[rule].lead]; }

    /// Whether each hit that the first pass confirms for a walk is a match, with no more to do.
    [[nodiscard]] bool is_plain_literal(rule_id rule) const {
        const rule_entry& entry = entries[rule];
        return entry.word.size != 0 && entry.is_own_core && !entry.is_unordered &&
               entry.method[0] == rule_method::by_factors;
    }

    /// For a rule whose core is a literal. Where that is, if this is its hit.
    [[nodiscard]] DTRE_INLINE span literal_at(rule_id rule, subject<char> text, std::size_t hit) const {
        const std::size_t start = hit - lead_of(rule).of_core.lead_min;
        return literals.is_at(entries[rule].word, text, start) ? span{start, start + entries[rule].word.size} : span{};
    }

private:
    static constexpr std::uint32_t shared_leads = 32; // Most rules have a short lead of fixed length.

    struct owned_factor {
        rule_id rule;
        slice columns;
        std::uint32_t place; // In the census.
    };

    struct studied_rule {
        rule_facts facts;
        slice factors;
        double surcharge; // Of those, when they were chosen.
    };

    struct draft {
        factor_census census;
        std::vector<studied_rule> rules;
        std::vector<owned_factor> factors;
        std::vector<byte_set> columns;

        [[nodiscard]] fdr_factor for_fdr(owned_factor factor) const {
            return {&columns[factor.columns.first], factor.columns.last - factor.columns.first};
        }

        [[nodiscard]] bool is_outdated(rule_id rule) const {
            double surcharge = 0;
            for (std::uint32_t i = rules[rule].factors.first; i < rules[rule].factors.last; ++i)
                surcharge = larger(surcharge, census.surcharge(factors[i].place));
            return surcharge > 4 * (rules[rule].surcharge + tuning::rate_of_shared_factor);
        }
    };

    void study(const rule_source& rules, rule_id rule, draft& made) {
        parsed_pattern<on_heap> pattern = rules.read(rule, pattern_use::language);
        made.rules[rule] = {{1, pattern.size().positions}, {}, 0};
        core_maker trimmer(pattern.parser.atoms.store);
        const node_id core = trimmer.core_of(pattern.roots.at[0]);
        entries[rule] = {.word = {},
                         .letters = pattern.letters(),
                         .is_own_core = core == pattern.roots.at[0],
                         .has_keep = pattern.parser.has_keep};
        entries[rule].may_be_bundled = suits_bundle(made.rules[rule].facts);
        made.rules[rule].facts.starts_with_loop = trimmer.dropped.size != 0;
        pattern.narrow_to(core);
        shortest = smaller<std::size_t>(shortest, pattern.size().min);
        if (pattern.letters() == letter_kind::wide || core <= one_node) return;

        factor_finder<on_heap> finder(pattern, &made.census);
        finder.start_again_for_fdr();
        made.rules[rule].facts.factor_rate = finder.add_all();
        if (!has_rare_factors(made.rules[rule].facts)) return;
        keep_factors(rule, finder, made);
        keep_lead(rule, finder, trimmer.dropped);
        entries[rule].word = literals.add(pattern);
    }

    static void keep_factors(rule_id rule, const factor_finder<on_heap>& finder, draft& made) {
        const auto first_factor = static_cast<std::uint32_t>(made.factors.size());
        made.rules[rule].factors = {first_factor, first_factor + finder.factors.size};
        for (std::uint32_t i = 0; i < finder.factors.size; ++i) {
            const required_factor& factor = finder.factors.at[i];
            const auto first = static_cast<std::uint32_t>(made.columns.size());
            made.columns.insert(made.columns.end(), finder.columns.at + factor.columns.first,
                                finder.columns.at + factor.columns.last);
            made.factors.push_back({rule, {first, first + factor.width()}, factor.place});
            made.rules[rule].surcharge = larger(made.rules[rule].surcharge, factor.surcharge);
        }
    }

    void keep_lead(rule_id rule, factor_finder<on_heap>& finder, const buffer<node_id, on_heap>& dropped) {
        lead of_core = finder.factors.at[0].before;
        for (std::uint32_t i = 1; i < finder.factors.size; ++i) of_core.unite(finder.factors.at[i].before);
        const bool is_shared = dropped.size == 0 && of_core.min == of_core.max && of_core.min < shared_leads;
        entries[rule].lead = is_shared ? of_core.min : static_cast<std::uint32_t>(leads.size());
        if (is_shared) return;
        lead before_core{};
        for (std::uint32_t i = 0; i < dropped.size; ++i) finder.pass(before_core, dropped.at[i]);
        rule_lead& kept = leads.emplace_back();
        of_core.write_to(kept.of_core);
        kept.dropped = before_core.as_one_stage();
        kept.whole = of_core.as_one_stage();
        kept.whole.append(kept.dropped);
    }

    void divide(const draft& made) {
        const auto without_factors =
            static_cast<std::size_t>(std::count_if(made.rules.begin(), made.rules.end(), [](const studied_rule& each) {
                return !has_rare_factors(each.facts);
            }));
        for (rule_id rule = 0; rule < entries.size(); ++rule)
            for (std::size_t whole = 0; whole < 2; ++whole) {
                const rule_method method = method_for(made.rules[rule].facts, without_factors, whole != 0);
                entries[rule].method[whole] = method;
                divisions[whole].of[static_cast<std::size_t>(method)].push_back(rule);
            }
    }

    // A rule that goes by its factors for whole texts does so for any.
    void tabulate(draft& made) {
        std::vector<owned_factor> wanted;
        for (const rule_id rule : divisions[0][rule_method::by_factors])
            wanted.insert(wanted.end(), made.factors.begin() + made.rules[rule].factors.first,
                          made.factors.begin() + made.rules[rule].factors.last);
        made.factors = std::move(wanted);
        fdr_table<on_heap> table;
        for (const owned_factor factor : made.factors) table.count(made.for_fdr(factor));
        for (const owned_factor factor : made.factors) table.add(made.for_fdr(factor), factor.rule);
        keep(fdr, table.words);
        if (simd::available && !made.factors.empty()) add_teddy(made);
    }

    // Its hits are to be confirmed in the table of FDR, so all factors stay aligned at their first columns.
    void add_teddy(const draft& made) {
        const auto count = static_cast<std::uint32_t>(made.factors.size());
        window all{.before = {}, .width = widest_factor, .buckets = smaller(count, filter_choice::most_buckets)};
        byte_set merged[filter_choice::most_buckets * window::bucket_stride]{};
        for (std::uint32_t i = 0; i < count; ++i) {
            const slice own = made.factors[i].columns;
            all.width = smaller(all.width, own.last - own.first);
            for (std::uint32_t k = 0; k < all.width; ++k)
                merged[i * all.buckets / count * window::bucket_stride + k].unite(made.columns[own.first + k]);
        }
        probe_chooser chooser;
        chooser.consider(all, merged);
        if (const prefilter probed = chooser.filter(); probed.cost < tuning::cost_of_fdr) teddy = probed;
        teddy.kernel = kernel_for(teddy.probes);
    }

    void gather_leads() {
        const auto is_far = [&](rule_id rule) {
            return lead_of(rule).whole.most == nowhere && lead_of(rule).whole.bytes.has('\n');
        };
        const std::vector<rule_id>& rules = divisions[0][rule_method::by_factors];
        const bool are_few =
            static_cast<std::size_t>(std::count_if(rules.begin(), rules.end(), is_far)) <= tuning::most_far_leads;
        for (const rule_id rule : rules) {
            entries[rule].is_unordered = entries[rule].has_keep || (are_few && is_far(rule));
            if (entries[rule].is_unordered)
                unordered.push_back(rule);
            else if (entries[rule].lead < shared_leads)
                longest_fixed_lead = larger<std::size_t>(longest_fixed_lead, entries[rule].lead);
            else
                any_lead.unite(lead_of(rule).whole);
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
