// Validation: whether each of many short strings matches as a whole. Branch misses decide this more than throughput.
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"
#include "support/workloads.hpp"

using namespace bench;

namespace {

void add_row(suite& cases, const workload& row) {
    const auto inputs = [row]() -> const strings& { return candidates(row.name, row.pattern); };
    const auto add_generated = [&](const char* engine, validate_function validate) {
        cases.add(row.name, engine, [=]() -> job { return [validate, &all = inputs()] { return validate(all); }; });
    };
    add_generated("dtre", dtre_validate(row.name));
    add_generated("re2c", re2c_validate(row.name));
    add_generated("re2c-b", re2c_bitmap_validate(row.name));
    cases.add(row.name, "dtre::regex", [=] { return regex_validate(row.pattern, inputs()); });
    cases.add(row.name, "std::regex", [=] { return std_validate(row.pattern, inputs()); });
    cases.add(row.name, "re2", [=] { return re2_validate(row.pattern, inputs()); });
    cases.add(row.name, "pcre2-jit", [=] { return pcre2_validate(row.pattern, inputs()); });
}

} // namespace

int main(int argc, char** argv) {
    suite cases("validate");
    report layout{"Validation, ns per string",
                  unit::nanoseconds_per_item,
                  {},
                  {"dtre", "dtre::regex", "std::regex", "re2", "pcre2-jit", "re2c", "re2c-b"},
                  {{"x best", "dtre", {"re2c", "re2c-b", "pcre2-jit"}, 2.5, 1}}};
    for (const workload& row : workloads("validate")) {
        add_row(cases, row);
        layout.rows.push_back({row.name, [] { return candidate_count; }});
    }
    const bool sound = cases.run(argc, argv);
    print_report(cases, layout);
    return sound ? 0 : 1;
}
