// The forms that dtre rewrites, or runs on only a few engines: references, conditionals, long lookbehinds, \G in a
// lookbehind, other line ends, and ECMAScript's loops. Each row is a dtre::regex that finds all matches with their
// groups.
#include "support/field_rows.hpp"
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"

using namespace bench;

namespace {

struct form {
    const char* name;
    const char* text; // For `corpus`.
    const char* pattern;
    const char* for_pcre2 = pattern; // Where PCRE2 lacks the form, this is about the same work.
};

const form forms[]{
    {"quote", "source", R"((["'])(.*?)\1)"},
    {"quote-with-escapes", "source", R"((["'])(?:\\.|(?!\1).)*\1)"},
    {"here-document", "source", R"(<<(['"]?)(\w+)\1)"},
    {"rule-line", "source", R"(([-*_=])(?: *\1){2,})"},
    {"doubled-letter", "", R"(([a-z])\1)"},
    {"tripled-byte", "", R"((.)\1\1)"},
    {"runs", "", R"((.)\1*)"},
    {"repeated-later", "", R"((\w)(?=.*\1))"},
    {"palindrome", "", R"(\b([a-z])([a-z])\2\1\b)"},
    {"conditional", "source", R"((\()?\d+(?(1)\)))"},
    {"lines", "", R"((*ANYCRLF)(?m)^\w.*$)"},
    {"crlf-lines", "", R"((*CRLF)(?m)^\w.*$)"},
    {"trailing-blanks", "", R"((*ANYCRLF)(?m)\s+$)"},
    {"every-eighth", "", R"((?s)(?<=\G.{7}).)"},
    {"not-in-comment", "source", R"((?<!//.*)\breturn\b)", R"((?://.*(*SKIP)(*F))|\breturn\b)"},
    {"after-key", "source", R"((?<=\bdefine\s+)\w+)", R"(\bdefine\s+\K\w+)"},
    {"group-behind", "source", R"((?<=(\w+)=)\d+)", R"((\w+)=\K\d+)"},
    {"cleared-groups", "", R"((*ECMASCRIPT)(?:([A-Z])|[a-z])+)", R"((?:([A-Z])|[a-z])+)"},
};

} // namespace

int main(int argc, char** argv) {
    suite cases("forms");
    report layout{"Rare forms, MB/s",
                  unit::megabytes_per_second,
                  {},
                  {"dtre::regex", "pcre2-jit"},
                  {{"x jit", "dtre::regex", {"pcre2-jit"}, 0, 0}}};
    std::map<std::string, strings> texts;
    for (const form& row : forms) {
        const auto text = [&texts, row]() -> const strings& { return texts[row.text] = {corpus(row.text)}; };
        const auto model = [](const char* pattern) { return field_row{"", "captures", "", "-", "-", pattern}; };
        cases.add(row.name, "dtre::regex", [=] { return regex_model(model(row.pattern), text()); });
        cases.add(
            row.name, "pcre2-jit", [=] { return pcre2_model(model(row.for_pcre2), text()); },
            std::string_view(row.pattern) == row.for_pcre2 ? check::equal : check::none);
        layout.rows.push_back({row.name, [=] { return text()[0].size(); }});
    }
    const bool sound = cases.run(argc, argv);
    print_report(cases, layout);
    return sound ? 0 : 1;
}
