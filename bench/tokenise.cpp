// The tokenisers of examples/, beside the same rules in re2c and in flex -Cf: that for C over all of /usr/include, and
// that for Python over its standard library.
#include "c_tokens.hpp"
#include "python_tokens.hpp"
#include "support/field_texts.hpp"
#include "support/inputs.hpp"
#include "support/levels.hpp"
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

template <class Lexer>
outcome dtre_tokenise(std::string_view text) {
    outcome total;
    for (auto token : Lexer::tokens(text)) total.add(static_cast<std::size_t>(token.kind()), token.view().size());
    return total;
}

} // namespace

int main(int argc, char** argv) {
    suite cases("tokenise", 5);
    cases.add("c", "dtre", [] { return std::bind_front(dtre_tokenise<c::lexer>, source()); });
    cases.add("c", "re2c", [] { return std::bind_front(re2c_tokenise, source()); });
    cases.add("c", "re2c-b", [] { return std::bind_front(re2c_bitmap_tokenise, source()); });
    cases.add("c", "flex", [] { return std::bind_front(flex_tokenise, padded_source().data(), source().size()); });
    const auto on_python = [](outcome (*run)(std::string_view)) {
        return [run] { return std::bind_front(run, std::string_view(python_source())); };
    };
    cases.add("python", "dtre", on_python(dtre_tokenise<python::lexer>));
    cases.add("python", "re2c", on_python(re2c_python));
    cases.add("python", "re2c-b", on_python(re2c_bitmap_python));
    for (const auto& [name, level] : {std::pair("dtre-avx2", simd::level::avx2), {"dtre-ssse3", simd::level::ssse3}})
        if (simd::best_level() >= simd::level::avx2)
            cases.add("python", name,
                      [on_python, held = level] { return held_to(held, on_python(dtre_tokenise<python::lexer>)()); });
    const bool sound = cases.run(argc, argv);
    print_report(cases, {"Tokens, MB/s",
                         unit::megabytes_per_second,
                         {{"c", [] { return source().size(); }}, {"python", [] { return python_source().size(); }}},
                         {"dtre", "dtre-avx2", "dtre-ssse3", "re2c", "re2c-b", "flex"},
                         {{"x re2c", "dtre", {"re2c", "re2c-b"}, 0, 1.2}, {"x flex", "dtre", {"flex"}, 0, 0}}});
    return sound ? 0 : 1;
}
