// What a project outside the checkout builds: one compile-time matcher and one run-time matcher.
#ifdef USE_SINGLE_HEADER
#include "dtre.hpp"
#else
#include <dtre/match.hpp>
#include <dtre/regex.hpp>
#endif

static_assert(dtre::match<"[a-z]+[0-9]*">("abc12"));

int main() {
    const char* text = "width=640";
    const dtre::regex number("[0-9]+");
    const bool right = dtre::search<R"((\w+)=)">(text).get<1>().view() == "width" && number.search(text).offset() == 6;
    return right ? 0 : 1;
}
