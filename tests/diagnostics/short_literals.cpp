// Built with -O2 and warnings as errors. The optimiser sees how short these texts are, and must not take a vector load
// that they never reach for a fault.
#include <dtre/lexer.hpp>
#include <dtre/match.hpp>

int main() {
    const bool all = dtre::search<"needle">("a needle") && dtre::search<R"("[^"]*")">("\"\"") &&
                     dtre::match<".{10}.*">("0123456789") && dtre::match<"a+b+c+">("abc") &&
                     !dtre::match<"[0-9a-f]{32}">("ab") && dtre::search<R"(\w+)">("a") &&
                     dtre::search<"(a|ab)(c?)(?=de)">("abde") &&
                     !dtre::lexer<dtre::rule<1, "#.*">>::tokens("#").empty();
    return all ? 0 : 1;
}
