#include "helpers/answers.hpp"
#include "helpers/cached_regex.hpp"
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/suites.hpp"

#include <dtre/lazy/pattern.hpp>

#include <iterator>
#include <set>

using namespace testing;

namespace {

std::string run(const dtre::regex& re, const std::string& op, const std::string& text) {
    if (op == "all") return show_spans(re.search_all(text));
    return show_groups(op == "match" ? re.match(text) : op == "search" ? re.search(text) : re.starts_with(text));
}

// The suite has the answers of PCRE2 10.42. Later releases allow blanks in counts, fold \p{Lu} and its kin, break
// between two pictographs, and no longer leak a group out of a call.
bool is_outdated(const std::string& name) {
    static const std::set<std::string> names{"testinput1:4478", "testinput1:6676", "testinput1:6679",
                                             "testinput1:6691", "testinput1:6694", "testinput4:1577",
                                             "testinput4:2925", "testinput4:2933", "testinput4:2940",
                                             "testinput4:2950", "testinput4:2963", "testinput4:2981"};
    return names.contains(name);
}

/// A few rows have too many pending lookaheads for any automaton.
void check_every_engine(const std::vector<std::string>& row) {
    const std::string pattern = percent_decoded(row[2]);
    const std::string text = percent_decoded(row[3]);
    const dtre::detail::lazy_pattern parsed(pattern, dtre::detail::letter_kind::bytes, {});
    const bool multiplies = lookaheads_multiply(parsed.program().pattern(), dtre::detail::multiplied::dfa_states);
    for (const auto& [name, re] : engines_for(pattern)) {
        INFO(name);
        if (!multiplies || name == "as planned" || name == "memoised backtracker" || name == "long bitstreams")
            CHECK(run(re, row[1], text) == row[4]);
    }
    if (const auto cached = multiplies ? nullptr : cached_regex(pattern))
        CHECK(cached->answers_for(text) == answers_of(dtre::regex(pattern), text));
}

} // namespace

TEST_CASE("every row of the shared suites passes on every engine") {
    const auto rows = shared_rows(
        GENERATE("suites/rust-regex.tsv", "suites/reported.tsv", "suites/dialect.tsv", "suites/wanted.tsv"));
    if (rows.empty()) WARN("skipped: DTRE_SHARED is not set");
    for (const auto& row : rows) {
        INFO(row[0] << ": " << row[2] << " on " << row[3]);
        if (row[4] == "error")
            CHECK_FALSE(dtre::regex::compile(percent_decoded(row[2])));
        else
            check_every_engine(row);
    }
}

TEST_CASE("the patterns of PCRE2's own tests give its answers") {
    const auto rows = shared_rows("suites/pcre2.tsv");
    if (rows.empty()) WARN("skipped: DTRE_SHARED is not set");
    std::set<std::string> refused;
    for (const auto& row : rows) {
        INFO(row[0] << ": " << row[2] << " on " << row[3]);
        const std::string pattern = percent_decoded(row[2]);
        const std::string text = percent_decoded(row[3]);
        const auto re = dtre::regex::compile(pattern);
        if (!re)
            refused.insert(pattern);
        else if (!is_outdated(row[0]))
            check_every_engine(row);
        else if (is_pcre2_current())
            CHECK(answers_of(*re, text) == pcre2_oracle(pattern).answers_for(text));
    }
    if (!rows.empty()) CHECK(refused == std::set<std::string>{R"((?(?=.*b)(?=.*b)\pL|.*c))"});
}

TEST_CASE("the search workloads give their counts") {
    const auto rows = shared_rows("workloads.tsv");
    if (rows.empty()) WARN("skipped: DTRE_SHARED is not set");
    for (const auto& row : rows) {
        if (row[1] != "search") continue;
        const std::string text = shared_text("text/sherlock.txt");
        INFO(row[0]);
        const auto matches = dtre::regex(row[2]).search_all(text);
        CHECK(std::distance(matches.begin(), matches.end()) == std::stol(row[3]));
    }
}
