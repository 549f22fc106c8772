// Groups: taking lines apart. The shared rows carry the targets; the project's own rows show whether the gains are
// general.
#include "support/field_rows.hpp"
#include "support/field_texts.hpp"
#include "support/levels.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

using namespace bench;

namespace {

job dtre_job(model_function model, const strings& texts, simd::level level = simd::best_level()) {
    return held_to(level, [model, &texts] { return model(texts); });
}

void add_row(suite& cases, const field_row& row) {
    cases.add(row.name, "dtre", [=] { return dtre_job(dtre_groups(row.name), texts_of(row)); });
    const std::pair<const char*, simd::level> narrower[]{{"avx2", simd::level::avx2}, {"sse2", simd::level::sse2}};
    for (const auto& [name, level] : narrower)
        if (simd::best_level() >= simd::level::avx2)
            cases.add(row.name, std::string("dtre-") + name,
                      [row, forced = level] { return dtre_job(dtre_groups(row.name), texts_of(row), forced); });
    cases.add(row.name, "dtre::regex", [=] { return regex_parse(row.pattern, texts_of(row)); });
    cases.add(row.name, "pcre2-jit", [=] { return pcre2_parse(row.pattern, texts_of(row)); });
    cases.add(row.name, "by-hand", [=] { return parse_by_hand(row.name, texts_of(row)); });
    if (row.has_atomic_group()) return;
    cases.add(row.name, "dtre-small", [=] { return dtre_job(dtre_small_groups(row.name), texts_of(row)); });
    // RE2's \w and \b are ASCII, and it has no lookahead.
    if (!flagged_pattern(row.pattern).unicode && row.pattern.find("(?=") == std::string::npos)
        cases.add(row.name, "re2", [=] { return re2_parse(row.pattern, texts_of(row)); });
}

// A `weight` of 0 takes the targets away.
report parse_report(const std::string& rows, double weight) {
    return {"Taking a line apart, " + rows + ", ns per line",
            unit::nanoseconds_per_item,
            {},
            {"dtre", "dtre-avx2", "dtre-sse2", "dtre-small", "dtre::regex", "pcre2-jit", "re2", "by-hand"},
            {{"x jit", "dtre", {"pcre2-jit"}, 2.8 * weight, 1.3 * weight},
             {"x hand", "dtre", {"by-hand"}, 0, 1 / 1.15},
             {"avx2", "dtre-avx2", {"pcre2-jit"}, 1.5 * weight, 0},
             {"sse2", "dtre-sse2", {"pcre2-jit"}, weight, 0},
             {"regex", "dtre::regex", {"pcre2-jit"}, 1.4 * weight, 0.9 * weight},
             {"small", "dtre-small", {"re2"}, weight, weight}}};
}

} // namespace

int main(int argc, char** argv) {
    suite cases("groups", 15);
    report reports[]{parse_report("shared rows", 1), parse_report("own rows", 0)};
    for (const field_row& row : field_rows()) {
        if (row.model != "parse") continue;
        add_row(cases, row);
        reports[row.is_own() ? 1 : 0].rows.push_back({row.name, [=] { return texts_of(row).size(); }});
    }
    if (reports[0].rows.empty()) std::puts("skipped: the shared rows (DTRE_SHARED was not set for the build)");
    const bool sound = cases.run(argc, argv);
    for (const report& layout : reports) print_report(cases, layout);
    return sound ? 0 : 1;
}
