// Approximate matching with one and two edits, against TRE and Hyperscan.
//
// TRE finds only the best match of a whole text, so it is compared line by line. Hyperscan tells neither a cost nor a
// start: it is compared with `contains` on each line, and with `search_all` on the whole text.
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/report.hpp"

#include <dtre/fuzzy.hpp>

#include <tre/tre.h>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

using namespace bench;

namespace {

struct fuzzy_row {
    std::string name;
    bool is_literal;
};

job tre_lines(const std::string& pattern, int edits, bool wants_span) {
    auto made = std::make_unique<regex_t>();
    if (tre_regcomp(made.get(), pattern.c_str(), REG_EXTENDED | (wants_span ? 0 : REG_NOSUB)) != 0)
        throw std::runtime_error("TRE refuses " + pattern);
    const std::shared_ptr<regex_t> compiled(made.release(), [](regex_t* done) {
        tre_regfree(done);
        delete done;
    });
    return [compiled, edits, wants_span] {
        regaparams_t costs;
        tre_regaparams_default(&costs);
        costs.max_cost = edits;
        regmatch_t span;
        regamatch_t match{wants_span ? 1U : 0U, &span, 0, 0, 0, 0};
        return count_valid(main_lines(), [&](std::string_view line) {
            return tre_reganexec(compiled.get(), line.data(), line.size(), &match, costs, 0) == 0;
        });
    };
}

template <class Fuzzy>
void add_dtre(suite& cases, const std::string& row, const std::string& engine, const Fuzzy& near) {
    const auto add = [&](const char* task, const job& work) { cases.add(row + task, engine, [work] { return work; }); };
    add("/contains",
        [near] { return count_valid(main_lines(), [&](std::string_view line) { return near.contains(line); }); });
    add("/search",
        [near] { return count_valid(main_lines(), [&](std::string_view line) { return bool(near.search(line)); }); });
    add("/all", [near] { return count_matches(near.search_all(corpus(""))); });
}

template <dtre::fixed_string Pattern, int Edits>
fuzzy_row add_row(suite& cases, const std::string& name) {
    const std::string pattern(Pattern.view());
    const std::string row = name + '-' + std::to_string(Edits);
    add_dtre(cases, row, "dtre", dtre::fuzzy<Pattern, dtre::edits{Edits}>);
    add_dtre(cases, row, "fuzzy_regex", dtre::fuzzy_regex(pattern, {Edits}));
    cases.add(row + "/contains", "tre", [=] { return tre_lines(pattern, Edits, false); }, check::none);
    cases.add(row + "/search", "tre", [=] { return tre_lines(pattern, Edits, true); }, check::none);
    cases.add(row + "/contains", "hyperscan", [=] { return hyperscan_edits(pattern, Edits, main_lines(), true); });
    cases.add(
        row + "/all", "hyperscan", [=] { return hyperscan_edits(pattern, Edits, main_text(), false); }, check::none);
    return {row, pattern.find_first_of("[(|?*+\\") == pattern.npos};
}

template <dtre::fixed_string Pattern>
void add_rows(suite& cases, std::vector<fuzzy_row>& rows, const std::string& name) {
    rows.push_back(add_row<Pattern, 1>(cases, name));
    rows.push_back(add_row<Pattern, 2>(cases, name));
}

void print_task(const suite& results, const std::vector<fuzzy_row>& rows, const std::string& title,
                const std::string& task, bool literals) {
    report layout{title + (literals ? ", literals" : ", other patterns") + ", MB/s",
                  unit::megabytes_per_second,
                  {},
                  {"dtre", "fuzzy_regex", "tre", "hyperscan"},
                  {}};
    for (const std::string engine : {"dtre", "fuzzy_regex"}) {
        if (task != "/all") layout.ratios.push_back({engine + " x tre", engine, {"tre"}, 0, 10});
        if (task != "/search")
            layout.ratios.push_back({engine + " x hs", engine, {"hyperscan"}, 0, literals ? 1.0 / 3 : 0});
    }
    for (const fuzzy_row& row : rows)
        if (row.is_literal == literals) layout.rows.push_back({row.name + task, [] { return corpus("").size(); }});
    print_report(results, layout);
}

} // namespace

int main(int argc, char** argv) {
    suite cases("fuzzy");
    std::vector<fuzzy_row> rows;
    add_rows<"Holmes">(cases, rows, "short");
    add_rows<"there">(cases, rows, "common");
    add_rows<"necessary">(cases, rows, "word");
    add_rows<"Sherlock Holmes">(cases, rows, "name");
    add_rows<"there is nothing more">(cases, rows, "phrase");
    add_rows<"Zbigniew">(cases, rows, "absent");
    add_rows<"colou?r">(cases, rows, "optional");
    add_rows<"Holmes|Watson|Lestrade|Adler">(cases, rows, "names");
    add_rows<"[0-9]{3}-[0-9]{4}">(cases, rows, "phone");
    add_rows<"[A-Z][a-z]+ing">(cases, rows, "dense");
    add_rows<"[a-z]+@[a-z]+\\.com">(cases, rows, "mail");
    add_rows<"Holmes.*Watson">(cases, rows, "gap");
    const bool sound = cases.run(argc, argv);
    for (const bool literals : {true, false}) {
        print_task(cases, rows, "contains on each line", "/contains", literals);
        print_task(cases, rows, "search on each line", "/search", literals);
        print_task(cases, rows, "search_all on the whole text", "/all", literals);
    }
    return sound ? 0 : 1;
}
