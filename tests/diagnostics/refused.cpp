// Programs that must not compile. diagnostics.cmake picks one by its macro and reads the compiler's first error.
#if defined(EMPTY_RULE) || defined(COVERED_RULE) || defined(BAD_RULE)
#include <dtre/lexer.hpp>
#elif defined(BAD_FORMAT)
#include <dtre/replace.hpp>
#elif defined(FAR_SCANNER)
#include <dtre/stream.hpp>
#else
#include <dtre/match.hpp>
#endif

void use(const char* text) {
#if defined(UNCLOSED_GROUP)
    static_cast<void>(dtre::match<"ab(c[0-9]">(text));
#elif defined(BACK_REFERENCE)
    static_cast<void>(dtre::search_all<R"((a)\1)">(text));
#elif defined(RECURSION)
    static_cast<void>(dtre::match<"(a|b(?1))">(text));
#elif defined(UNKNOWN_NAME)
    static_cast<void>(dtre::match<"(?<year>a)">(text).get<"month">());
#elif defined(TOO_LARGE)
    static_cast<void>(dtre::match<"a", dtre::options{.first_tier = dtre::engine::lazy}>(text));
#elif defined(BAD_FORMAT)
    static_cast<void>(dtre::replace<"(a)", "x$2">(text));
#elif defined(EMPTY_RULE)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">, dtre::skip<" *">>::tokens(text));
#elif defined(COVERED_RULE)
    static_cast<void>(dtre::lexer<dtre::rule<0, "[a-z]+">, dtre::rule<1, "while">>::tokens(text));
#elif defined(BAD_RULE)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">, dtre::rule<1, "[b">>::tokens(text));
#elif defined(FAR_SCANNER)
    dtre::scanner<"a(?=bc)">().feed(text, [](auto) {});
#endif
}
