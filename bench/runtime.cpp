// dtre::regex against RE2, which is also a lazy automaton: the time from a pattern to its first answer, and the time
// to go through all the input once the automaton is warm.
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"
#include "support/workloads.hpp"

using namespace bench;

namespace {

void add_validation(suite& cases, const workload& row) {
    const auto inputs = [row]() -> const strings& { return candidates(row.name, row.pattern); };
    cases.add(row.name + "/first", "dtre::regex", [=] { return regex_first_validate(row.pattern, inputs()[0]); });
    cases.add(row.name + "/first", "re2", [=] { return re2_first_validate(row.pattern, inputs()[0]); });
    cases.add(row.name + "/steady", "dtre::regex", [=] { return regex_validate(row.pattern, inputs()); });
    cases.add(row.name + "/steady", "re2", [=] { return re2_validate(row.pattern, inputs()); });
}

void add_search(suite& cases, const workload& row) {
    cases.add(row.name + "/first", "dtre::regex", [=] { return regex_first_search(row.pattern, corpus(row.text)); });
    cases.add(row.name + "/first", "re2", [=] { return re2_first_search(row.pattern, corpus(row.text)); });
    cases.add(row.name + "/steady", "dtre::regex", [=] { return regex_search(row.pattern, corpus(row.text)); });
    cases.add(row.name + "/steady", "re2", [=] { return re2_search(row.pattern, corpus(row.text)); });
}

void print_phase(const suite& results, const std::string& title, const std::string& phase, bool shared) {
    report layout{title + (shared ? "" : ", on the project's own rows") + ", ns",
                  unit::nanoseconds_per_item,
                  {},
                  {"dtre::regex", "re2"},
                  {{"x re2", "dtre::regex", {"re2"}, shared ? 1.0 : 0.0, 0}}};
    for (const workload& row : all_workloads())
        if (row.shared() == shared) layout.rows.push_back({row.name + '/' + phase, [] { return 1U; }});
    print_report(results, layout);
}

} // namespace

int main(int argc, char** argv) {
    suite cases("runtime", 2);
    for (const workload& row : workloads("validate")) add_validation(cases, row);
    for (const workload& row : workloads("search")) add_search(cases, row);
    const bool sound = cases.run(argc, argv);
    for (const bool shared : {true, false}) {
        print_phase(cases, "Construction and first match", "first", shared);
        print_phase(cases, "Steady matching of the whole input", "steady", shared);
    }
    return sound ? 0 : 1;
}
