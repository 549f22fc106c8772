// Captures: the spans of the 15 fields in each line of UnicodeData.txt.
#include "support/files.hpp"
#include "support/peers.hpp"
#include "support/report.hpp"

#include <dtre/match.hpp>
#include <dtre/regex.hpp>

using namespace bench;

namespace {

constexpr std::size_t field_count = 15;
constexpr char pattern[] = "([0-9A-F]+);([^;]+);([A-Za-z]+);([0-9]+);([A-Z]+);([^;]*);([0-9]*);([0-9]*);([^;]*);([YN]);"
                           "([^;]*);([^;]*);([0-9A-F]*);([0-9A-F]*);([0-9A-F]*)";

strings lines_of(std::string_view text) {
    strings lines;
    for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1))
        lines.push_back(text.substr(0, end));
    return lines;
}

const strings& database() {
    static const std::string text = read_file("/usr/share/unicode/UnicodeData.txt");
    static const strings lines = lines_of(text);
    return lines;
}

template <std::invocable<std::string_view> Match>
job add_fields(const Match& match) {
    return [match, &lines = database()] {
        outcome total;
        for (const std::string_view line : lines)
            if (const auto fields = match(line))
                for (std::size_t i = 1; i <= field_count; ++i)
                    total.add(fields.group(i).offset(), fields.group(i).size());
        return total;
    };
}

} // namespace

int main(int argc, char** argv) {
    suite cases("captures");
    cases.add("fields", "dtre", [] { return add_fields(dtre::match<pattern>); });
    cases.add("fields", "dtre::regex", [] {
        return add_fields([regex = dtre::regex(pattern)](std::string_view line) { return regex.match(line); });
    });
    cases.add("fields", "re2", [] { return re2_groups(pattern, database()); });
    cases.add("fields", "pcre2-jit", [] { return pcre2_groups(pattern, database()); });
    const bool sound = cases.run(argc, argv);
    print_report(cases, {"The 15 fields of UnicodeData.txt, ns per line",
                         unit::nanoseconds_per_item,
                         {{"fields", [] { return database().size(); }}},
                         {"dtre", "dtre::regex", "re2", "pcre2-jit"},
                         {{"x jit", "dtre", {"pcre2-jit"}, 1, 0}, {"x re2", "dtre::regex", {"re2"}, 0, 0}}});
    return sound ? 0 : 1;
}
