// Uses one table of each kind, for scripts/expect_small.cmake.
#include <dtre/dtre.hpp>

static_assert(dtre::equivalent<"(a|b)*", "(a*b*)*">);

bool use(std::string_view text) {
    dtre::stream<"a+b"> stream;
    stream.feed(text);
    return stream.accepts() && dtre::match<R"(\d{9})">(text) && dtre::match<"(a+)(?:b|cd)">(text) &&
           dtre::match<"(a+)b">(text) && dtre::search<"(a|ab)+c">(text) && dtre::search<"a(?=bc)">(text) &&
           dtre::set<"a", "b">::match(text) &&
           dtre::match<"a*b", dtre::options{.first_tier = dtre::engine::derived_terms}>(text) &&
           !dtre::lexer<dtre::rule<1, "a+">>::tokens(text).empty() &&
           dtre::series<dtre::integers, "(<2>a)*">(text) == 4;
}
