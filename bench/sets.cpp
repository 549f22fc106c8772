// Many patterns at once: `dtre::regex_set` beside Hyperscan and RE2::Set. Each says which patterns match somewhere in a
// text, or in each of its lines. The rules are the alternatives of two rows of the field, and generated ones.
#include "support/field_rows.hpp"
#include "support/field_texts.hpp"
#include "support/heap_use.hpp"
#include "support/peers.hpp"
#include "support/report.hpp"
#include "support/samples.hpp"

#include <dtre/regex_set.hpp>

#include <chrono>
#include <map>

using namespace bench;

namespace {

using rule_list = std::vector<std::string>;

rule_list alternatives_of(const std::string& pattern) {
    rule_list rules(1);
    int depth = 0;
    bool in_class = false;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const char c = pattern[i];
        in_class = in_class ? c != ']' : c == '[';
        depth += in_class ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == '|' && depth == 0 && !in_class)
            rules.emplace_back();
        else
            rules.back() += c == '\\' ? pattern.substr(i++, 2) : std::string(1, c);
    }
    return rules;
}

rule_list generated_rules() {
    sampler sample;
    rule_list rules;
    while (rules.size() < 10'000) {
        const auto word = [&] { return sample.letters("etaoinshrdlucmfp", sample.between(4, 9)); };
        const std::string first = word();
        const rule_list shapes{"\\b" + first + "\\b", "(?i)" + first + "[_-]?" + word(),
                               first + R"(\s*=\s*[0-9a-f]{8,32})", first + ".{0,20}" + word()};
        rules.push_back(shapes[rules.size() % shapes.size()]);
    }
    return rules;
}

job dtre_set(const rule_list& rules, const strings& texts) {
    return [set = dtre::regex_set(rules), &texts] {
        outcome total;
        for (const std::string_view text : texts) total.count += set.contains(text).count();
        return total;
    };
}

job dtre_set_search(const rule_list& rules, const strings& texts) {
    return [set = dtre::regex_set(rules), &texts] {
        outcome total;
        for (const std::string_view text : texts) total.count += count_matches(set.search_all(text)).count;
        return total;
    };
}

using set_engine = job (*)(const rule_list&, const strings&);

// Notes the time to build, and the heap that is held after one pass through the texts.
job measured(set_engine engine, const rule_list& rules, const strings& texts, outcome& cost) {
    const std::size_t before = heap_in_use();
    const auto start = std::chrono::steady_clock::now();
    job built = engine(rules, texts);
    cost.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (built) built();
    cost.memory = heap_in_use() - before;
    return built;
}

struct set_row {
    field_row text;
    rule_list rules;
};

std::vector<set_row> set_rows() {
    std::vector<set_row> rows;
    const auto add = [&](const std::string& name, const std::string& text, const rule_list& rules) {
        rows.push_back({{name, "count", text, "60000", "-", ""}, rules});
        rows.push_back({{name + "-lines", "grep", text, "60000", "-", ""}, rules});
    };
    for (const field_row& row : field_rows())
        if (row.name.starts_with("noseyparker/") || row.name.starts_with("dictionary/"))
            add(row.name.substr(0, row.name.find('/')), row.text, alternatives_of(row.pattern));
    add("generated", "python", generated_rules());
    return rows;
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<std::pair<std::string, set_engine>> engines{
        {"contains", dtre_set}, {"hyperscan", hyperscan_set}, {"re2", re2_set}};
    suite cases("sets");
    report speeds{"Sets, MB/s",
                  unit::megabytes_per_second,
                  {},
                  {"contains", "search_all", "hyperscan", "re2"},
                  {{"x hs", "contains", {"hyperscan"}}, {"x re2", "contains", {"re2"}}}};
    const std::vector<set_row> rows = set_rows();
    std::map<std::pair<std::string, std::string>, outcome> costs;
    for (const set_row& row : rows) {
        for (const auto& entry : engines)
            cases.add(row.text.name, entry.first, [&] {
                return measured(entry.second, row.rules, texts_of(row.text), costs[{row.text.name, entry.first}]);
            });
        cases.add(
            row.text.name, "search_all", [&] { return dtre_set_search(row.rules, texts_of(row.text)); }, check::none);
        speeds.rows.push_back({row.text.name, [&] { return total_size(texts_of(row.text)); }});
    }
    const bool sound = cases.run(argc, argv);
    print_report(cases, speeds);
    table lines{{"row", "engine", "seconds", "MiB"}};
    for (const auto& [cell, cost] : costs)
        lines.push_back(
            {cell.first, cell.second, fixed(cost.seconds, 3), fixed(static_cast<double>(cost.memory) / (1 << 20), 1)});
    print_table("Building a set, and the heap that it holds after one pass", lines);
    return sound ? 0 : 1;
}
