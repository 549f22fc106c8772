// Search: the spans of all matches in a long text. The shared rows carry the targets; the project's own rows, on other
// kinds of text, show whether the gains are general.
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"
#include "support/workloads.hpp"

#include <cstring>
#include <stdexcept>

using namespace bench;

namespace {

// No engine that looks at every byte can be faster than this.
job memchr_absent(std::string_view text) {
    for (int byte = 0; byte < 256; ++byte)
        if (text.find(static_cast<char>(byte)) == std::string_view::npos)
            return [=] { return outcome{.count = std::memchr(text.data(), byte, text.size()) ? 1U : 0U}; };
    throw std::runtime_error("the text holds every byte");
}

void add_row(suite& cases, const workload& row) {
    const auto text = [row] { return std::string_view(corpus(row.text)); };
    cases.add(row.name, "dtre", [=]() -> job { return std::bind_front(dtre_search(row.name), text()); });
    cases.add(row.name, "dtre::regex", [=] { return regex_search(row.pattern, text()); });
    cases.add(row.name, "re2", [=] { return re2_search(row.pattern, text()); });
    cases.add(row.name, "pcre2-jit", [=] { return pcre2_search(row.pattern, text()); });
    cases.add(row.name, "memchr", [=] { return memchr_absent(text()); }, check::none);
    if (!flagged_pattern(row.pattern).unicode)
        cases.add(row.name, "std::regex", [=] { return std_search(row.pattern, text()); });
    if (has_hyperscan())
        cases.add(row.name, "hyperscan", [=] { return hyperscan_search(row.pattern, text()); }, check::at_least);
    if (row.shared() && main_text_is_shared()) cases.expect_count(row.name, std::stoul(row.matches));
}

report search_report(const std::string& text, double mean_target, double row_target) {
    return {"Search in " + text + ", MB/s (Hyperscan finds only the ends of matches)",
            unit::megabytes_per_second,
            {},
            {"dtre", "dtre::regex", "std::regex", "re2", "pcre2-jit", "hyperscan", "memchr"},
            {{"x hs", "dtre", {"hyperscan"}, mean_target, 0}, {"x best", "dtre", {"re2", "pcre2-jit"}, 0, row_target}}};
}

} // namespace

int main(int argc, char** argv) {
    suite cases("search");
    report shared = search_report(main_text_name(), 1, 0.9);
    report own = search_report("C headers, a log, Russian and Chinese", 0, 0);
    for (const workload& row : workloads("search")) {
        add_row(cases, row);
        (row.shared() ? shared : own).rows.push_back({row.name, [row] { return corpus(row.text).size(); }});
    }
    const bool sound = cases.run(argc, argv);
    print_report(cases, shared);
    print_report(cases, own);
    return sound ? 0 : 1;
}
