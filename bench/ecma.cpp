// dtre::ecma, the layer with the interface of <regex>, beside dtre::regex and std::regex. It builds each pattern and
// matches once, validates, takes lines apart, searches lines, and goes through all matches of a text.
#include "support/field_rows.hpp"
#include "support/field_texts.hpp"
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"
#include "support/workloads.hpp"

#include <dtre/ecma.hpp>

#include <regex>

using namespace bench;

namespace {

struct with_std {
    using regex = std::regex;
    using results = std::cmatch;
    using iterator = std::cregex_iterator;
};

struct with_ecma {
    using regex = dtre::ecma::regex;
    using results = dtre::ecma::cmatch;
    using iterator = dtre::ecma::cregex_iterator;
};

enum class work : std::uint8_t { build, validate, parse, search_lines, search_all };

template <class Library>
typename Library::regex compiled(const flagged_pattern& pattern) {
    using regex = typename Library::regex;
    const auto with = [](bool is_wanted, auto flag) { return is_wanted ? flag : regex::ECMAScript; };
    return regex(pattern.body,
                 with(pattern.caseless, regex::icase) | with(pattern.multiline, regex::multiline) | regex::ECMAScript);
}

// Each call has results of its own, as in a function that handles one line.
template <class Library, work Work>
outcome run(const typename Library::regex& regex, const strings& texts) {
    outcome total;
    for (const std::string_view text : texts) {
        const char* const first = text.data();
        const char* const last = first + text.size();
        if constexpr (Work == work::validate) {
            total.count += regex_match(first, last, regex) ? 1U : 0U;
        } else if constexpr (Work == work::search_all) {
            for (typename Library::iterator match(first, last, regex), end; match != end; ++match)
                total.add(static_cast<std::size_t>(match->position()), static_cast<std::size_t>(match->length()));
        } else if (typename Library::results match; Work == work::parse ? regex_match(first, last, match, regex)
                                                                        : regex_search(first, last, match, regex)) {
            for (const auto& group : match) total.count += static_cast<std::size_t>(group.length());
        }
    }
    return {total.count, total.checksum}; // A copy, so that the sums can stay in registers.
}

// It is empty if the library refuses the pattern.
template <class Library, work Work>
job job_for(const std::string& pattern, const strings& texts) try {
    const flagged_pattern flagged(pattern);
    const auto regex = compiled<Library>(flagged);
    if constexpr (Work == work::build)
        return [flagged, one = strings{texts[0]}] {
            return run<Library, work::validate>(compiled<Library>(flagged), one);
        };
    else
        return [regex, &texts] { return run<Library, Work>(regex, texts); };
} catch (const std::runtime_error&) {
    return {};
}

job regex_job(work what, const std::string& pattern, const strings& texts) {
    switch (what) {
    case work::build: return regex_first_validate(pattern, texts[0]);
    case work::validate: return regex_validate(pattern, texts);
    case work::parse: return regex_parse(pattern, texts);
    case work::search_lines: return regex_first_groups(pattern, texts);
    default: return regex_search(pattern, texts[0]);
    }
}

// dtre::regex may find other matches, since its dot takes a carriage return. libstdc++ clears no groups.
template <work Work>
void add_row(suite& cases, report& layout, const std::string& name, const std::string& pattern,
             const std::function<const strings&()>& texts) {
    if (flagged_pattern(pattern).unicode || !job_for<with_ecma, work::validate>(pattern, {})) return;
    cases.add(name, "dtre::ecma", [=] { return job_for<with_ecma, Work>(pattern, texts()); });
    cases.add(
        name, "std::regex", [=] { return job_for<with_std, Work>(pattern, texts()); },
        Work == work::parse ? check::at_least : check::equal);
    cases.add(name, "dtre::regex", [=] { return regex_job(Work, pattern, texts()); }, check::none);
    layout.rows.push_back({name, [=] { return Work == work::build ? 1 : texts().size(); }});
}

report layout_for(const std::string& title) {
    return {
        title + ", ns for each text",
        unit::nanoseconds_per_item,
        {},
        {"dtre::ecma", "dtre::regex", "std::regex"},
        {{"x regex", "dtre::ecma", {"dtre::regex"}, 1 / 1.3, 1 / 1.3}, {"x std", "dtre::ecma", {"std::regex"}, 0, 0}}};
}

} // namespace

int main(int argc, char** argv) {
    suite cases("ecma", 5);
    report building = layout_for("Building a regex and matching once");
    report matching = layout_for("Matching");
    for (const workload& row : workloads("validate")) {
        const auto inputs = [row]() -> const strings& { return candidates(row.name, row.pattern); };
        add_row<work::build>(cases, building, row.name + "/build", row.pattern, inputs);
        add_row<work::validate>(cases, matching, row.name + "/validate", row.pattern, inputs);
    }
    for (const workload& row : workloads("search")) {
        if (!row.shared()) continue;
        add_row<work::build>(cases, building, row.name + "/build", row.pattern, main_lines);
        add_row<work::search_lines>(cases, matching, row.name + "/lines", row.pattern, main_lines);
        add_row<work::search_all>(cases, matching, row.name + "/all", row.pattern, main_text);
    }
    for (const field_row& row : field_rows()) {
        if (row.model != "parse") continue;
        const auto lines = [row]() -> const strings& { return texts_of(row); };
        add_row<work::build>(cases, building, row.name + "/build", row.pattern, lines);
        add_row<work::parse>(cases, matching, row.name + "/parse", row.pattern, lines);
    }
    const bool sound = cases.run(argc, argv);
    print_report(cases, building);
    print_report(cases, matching);
    return sound ? 0 : 1;
}
