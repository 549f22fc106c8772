// Many patterns at once: `dtre::regex_set` beside a loop of `dtre::regex`, Hyperscan and RE2::Set. Each says which
// patterns match somewhere in each text.
#include "support/heap_use.hpp"
#include "support/peers.hpp"
#include "support/report.hpp"
#include "support/rule_sets.hpp"
#include "support/timing.hpp"

#include <dtre/regex_set.hpp>
#include <dtre/rules/first_pass.hpp>
#include <dtre/rules/set.hpp>

#include <concepts>
#include <memory>
#include <utility>

using namespace bench;

namespace {

template <std::invocable<std::string_view> Count>
job adding_up(const strings& texts, const Count& count) {
    return [&texts, count] {
        outcome total;
        for (const std::string_view text : texts) total.count += count(text);
        return total;
    };
}

job contains(const rule_list& rules, const strings& texts) {
    return adding_up(texts,
                     [set = dtre::regex_set(rules)](std::string_view text) { return set.contains(text).count(); });
}

job loop(const rule_list& rules, const strings& texts) {
    return adding_up(texts, [all = std::vector<dtre::regex>(rules.begin(), rules.end())](std::string_view text) {
        return static_cast<std::size_t>(
            std::ranges::count_if(all, [&](const auto& rule) { return rule.contains(text); }));
    });
}

// Counts the hits, and runs no rule.
job first_pass(const rule_list& rules, const strings& texts) {
    using namespace dtre::detail;
    const auto set = std::make_shared<const shared_rules>(rules, letter_kind::bytes, program_settings{});
    if (set->for_unit<char>().index().fdr.size == 0) return {};
    return adding_up(texts, [set](std::string_view text) {
        std::size_t hits = 0;
        for (dtre::detail::first_pass pass(set->for_unit<char>().index(), {text.data(), text.size()}, 0);
             !pass.is_over();)
            pass.step([&](rule_id /*rule*/, std::size_t /*hit*/) { ++hits; });
        return hits;
    });
}

job search_all(const rule_list& rules, const strings& texts) {
    return adding_up(texts, [set = dtre::regex_set(rules)](std::string_view text) {
        return count_matches(set.search_all(text)).count;
    });
}

job search_each(const rule_list& rules, const strings& texts) {
    return adding_up(texts, [set = dtre::regex_set(rules)](std::string_view text) {
        std::size_t count = 0;
        set.search_each(text, [&](std::size_t /*rule*/, const auto& /*match*/) { ++count; });
        return count;
    });
}

// `search_all` with one regex, whose alternatives are the rules.
job joined(const rule_list& rules, const strings& texts) {
    std::string pattern;
    for (const std::string& rule : rules) pattern += (pattern.empty() ? "(?:" : "|(?:") + rule + ")";
    return adding_up(texts, [regex = dtre::regex(pattern, {.flags = "n"})](std::string_view text) {
        return count_matches(regex.search_all(text)).count;
    });
}

// As `pcre2_first_rule`.
job first_rule(const rule_list& rules, const strings& texts) {
    return adding_up(texts, [set = dtre::regex_set(rules)](std::string_view text) {
        const std::size_t rule = set.first(text);
        const auto match = set.regex(rule).search(text);
        std::size_t total = rule;
        for (std::size_t group = 0; match && group <= match.group_count(); ++group) total += match[group].size();
        return total;
    });
}

using set_engine = job (*)(const rule_list&, const strings&);

report add_sets(suite& cases, const std::string& title, const std::vector<rule_set>& sets, bool has_targets) {
    const std::pair<const char*, set_engine> compared[]{
        {"contains", contains}, {"loop", loop}, {"hyperscan", hyperscan_set}, {"re2", re2_set}};
    const std::pair<const char*, set_engine> others[]{
        {"first_pass", first_pass}, {"search_all", search_all}, {"search_each", search_each}, {"joined", joined}};
    report speeds{title,
                  unit::megabytes_per_second,
                  {},
                  {},
                  {{"x peer", "contains", {"hyperscan", "re2"}, has_targets ? 1.5 : 0, has_targets ? 0.6 : 0},
                   {"x loop", "contains", {"loop"}, 0, has_targets ? 1. : 0}}};
    for (const auto& engines : {compared, others})
        for (const auto* engine = engines; engine != engines + 4; ++engine) {
            speeds.engines.emplace_back(engine->first);
            for (const rule_set& set : sets)
                cases.add(
                    set.name, engine->first, [&set, make = engine->second] { return make(set.rules, set.texts()); },
                    engines == compared ? check::equal : check::none);
        }
    for (const rule_set& set : sets) speeds.rows.push_back({set.name, [&] { return total_size(set.texts()); }});
    return speeds;
}

// With all the rules of the file, since the JIT refuses none.
report add_first_rule(suite& cases) {
    report speeds{"The first rule that matches, and its groups, MB/s",
                  unit::megabytes_per_second,
                  {},
                  {"first", "jit"},
                  {{"x jit", "first", {"jit"}, 0, 5}}};
    for (const rule_file& file : rule_files()) {
        if (file.name != "devices") continue;
        const auto texts = keeping(file.texts);
        const auto kept = std::make_shared<const rule_set>(rule_set{"devices-first", file.rules, texts});
        cases.add(kept->name, "first", [kept] { return first_rule(kept->rules, kept->texts()); });
        cases.add(kept->name, "jit", [kept] { return pcre2_first_rule(kept->rules, kept->texts()); });
        speeds.rows.push_back({kept->name, [kept] { return total_size(kept->texts()); }});
    }
    return speeds;
}

// Both build little until their first text, so that is timed too.
std::vector<std::string> costs_of(const rule_set& set, const char* name, set_engine engine) {
    const strings line{set.texts()[0].substr(0, 200)};
    const double built = timed([&] { return engine(set.rules, line), outcome{}; }, 3).seconds;
    const double used = timed([&] { return engine(set.rules, line)(); }, 3).seconds;
    const std::size_t before = heap_in_use();
    const job kept = engine(set.rules, engine == contains ? set.texts() : line);
    kept();
    return {set.name,
            std::to_string(set.rules.size()),
            name,
            fixed(1e3 * built, 1),
            fixed(1e3 * used, 1),
            fixed(static_cast<double>(heap_in_use() - before) / (1 << 20), 1)};
}

void print_costs(const suite& cases, std::vector<rule_set> sets) {
    std::erase_if(sets, [&](const rule_set& set) { return set.name.ends_with("-lines") || !cases.ran(set.name); });
    if (cases.ran("generated")) sets.push_back({"generated", generated_rules(100'000), sets.back().texts});
    table lines{{"row", "rules", "engine", "built, ms", "with a line, ms", "MiB"}};
    for (const rule_set& set : sets) {
        lines.push_back(costs_of(set, "set", contains));
        lines.push_back(costs_of(set, "loop", loop));
    }
    print_table("Building, and the heap of a set after all its texts, and of a loop after one line", lines);
}

} // namespace

int main(int argc, char** argv) {
    suite cases("sets");
    const std::vector<rule_set> main = main_sets();
    const std::vector<rule_set> other = other_sets();
    const report reports[]{add_sets(cases, "Sets, MB/s", main, true),
                           add_sets(cases, "Sets of other shapes, MB/s", other, false), add_first_rule(cases)};
    const bool sound = cases.run(argc, argv);
    for (const report& speeds : reports) print_report(cases, speeds);
    print_costs(cases, main);
    return sound ? 0 : 1;
}
