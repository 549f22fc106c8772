// The C tokeniser of examples/ over all of /usr/include, beside the same rules in re2c and in flex -Cf.
#include "c_tokens.hpp"
#include "support/inputs.hpp"
#include "support/report.hpp"
#include "support/scanners.hpp"

using namespace bench;

namespace {

// With the string's own terminator, this gives flex the two NULs that it needs.
std::string& padded_source() {
    static std::string text = system_headers() + '\0';
    return text;
}

std::string_view source() { return {padded_source().data(), padded_source().size() - 1}; }

outcome dtre_tokenise(std::string_view text) {
    outcome total;
    for (auto token : c::lexer::tokens(text)) total.add(static_cast<std::size_t>(token.kind()), token.view().size());
    return total;
}

} // namespace

int main(int argc, char** argv) {
    suite cases("tokenise", 5);
    cases.add("c", "dtre", [] { return std::bind_front(dtre_tokenise, source()); });
    cases.add("c", "re2c", [] { return std::bind_front(re2c_tokenise, source()); });
    cases.add("c", "re2c-b", [] { return std::bind_front(re2c_bitmap_tokenise, source()); });
    cases.add("c", "flex", [] { return std::bind_front(flex_tokenise, padded_source().data(), source().size()); });
    const bool sound = cases.run(argc, argv);
    print_report(cases, {"C tokens in /usr/include, MB/s",
                         unit::megabytes_per_second,
                         {{"c", [] { return source().size(); }}},
                         {"dtre", "re2c", "re2c-b", "flex"},
                         {{"x re2c", "dtre", {"re2c", "re2c-b"}, 1, 0}, {"x flex", "dtre", {"flex"}, 0, 0}}});
    return sound ? 0 : 1;
}
