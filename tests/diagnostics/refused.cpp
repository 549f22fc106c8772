// Programs that must not compile. diagnostics.cmake picks one by its macro and reads the compiler's first error.
#if defined(EMPTY_RULE) || defined(COVERED_RULE) || defined(BAD_RULE) || defined(TEMPORARY_TOKENS) || defined(LEXER)
#include <dtre/lexer.hpp>
#elif defined(TEMPORARY_AT_RUN_TIME)
#include <dtre/regex.hpp>
#elif defined(BAD_FORMAT)
#include <dtre/replace.hpp>
#elif defined(FAR_SCANNER)
#include <dtre/stream.hpp>
#elif defined(UNSURE_GROUPS)
#include <dtre/searcher.hpp>
#elif defined(LARGE_SET)
#include <dtre/set.hpp>
#elif defined(CTRE)
#include <dtre/ctre.hpp>
#elif defined(TYPED)
#include <dtre/parse.hpp>
#else
#include <dtre/match.hpp>
#endif

#include <string>

void use(const char* text) {
#if defined(UNCLOSED_GROUP)
    static_cast<void>(dtre::match<"ab(c[0-9]">(text));
#elif defined(BACK_REFERENCE)
    static_cast<void>(dtre::search_all<R"((a+)\1)">(text));
#elif defined(RECURSION)
    static_cast<void>(dtre::match<"(a|b(?1))">(text));
#elif defined(UNKNOWN_NAME)
    static_cast<void>(dtre::match<"(?<year>a)">(text).get<"month">());
#elif defined(TOO_LARGE)
    static_cast<void>(dtre::match<"a", dtre::options{.first_tier = dtre::engine::lazy}>(text));
#elif defined(LARGE_SET)
    static_cast<void>(dtre::set<"a.{0,9000}b", "c">::contains(text));
#elif defined(BAD_FORMAT)
    static_cast<void>(dtre::replace<"(a)", "x$2">(text));
#elif defined(EMPTY_RULE)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">, dtre::skip<" *">>::tokens(text));
#elif defined(COVERED_RULE)
    static_cast<void>(dtre::lexer<dtre::rule<0, "[a-z]+">, dtre::rule<1, "while">>::tokens(text));
#elif defined(BAD_RULE)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">, dtre::rule<1, "[b">>::tokens(text));
#elif defined(LEXER_ONLY_LOOKS)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">, dtre::rule<1, "(?=bc)">>::token_at(text, 0));
#elif defined(LEXER_BAD_RULE)
    dtre::lexer<dtre::mode<0, dtre::rule<0, "a", dtre::push<1>>>, dtre::mode<1, dtre::skip<"(">>>::reader<8>().feed(
        text, [](auto) {});
#elif defined(LEXER_NO_MODE)
    static_cast<void>(dtre::lexer<dtre::mode<0, dtre::rule<0, "a", dtre::push<1>>>>::tokens(text));
#elif defined(LEXER_LOOSE_RULE)
    static_cast<void>(dtre::lexer<dtre::mode<0, dtre::rule<0, "a">>, dtre::skip<" ">>::token_at(text, 0));
#elif defined(LEXER_MIXED_MODES)
    static_cast<void>(dtre::lexer<dtre::mode<0, dtre::rule<0, "a", dtre::push<'x'>>>>::tokens(text));
#elif defined(LEXER_TEMPORARY)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">>::token_at(std::string(text), 0));
#elif defined(FAR_SCANNER)
    dtre::scanner<"a(?=bc)">().feed(text, [](auto) {});
#elif defined(UNSURE_GROUPS)
    dtre::searcher<"(?E)(?:(a)(?=bc)|a)&a">().feed(text, [](auto) {});
#elif defined(TEMPORARY_STRING)
    static_cast<void>(dtre::search<"a">(std::string(text)));
#elif defined(TEMPORARY_TOKENS)
    static_cast<void>(dtre::lexer<dtre::rule<0, "a">>::tokens(std::string(text)));
#elif defined(TEMPORARY_AT_RUN_TIME)
    static_cast<void>(dtre::regex("a").search_all(std::string(text), dtre::from{1}));
#elif defined(CTRE_OFFSET)
    static_cast<void>(ctre::match<"a(?m)(b">(text));
#elif defined(CTRE_SCATTERED)
    const std::string copy = text;
    static_cast<void>(ctre::match<"a">(copy.rbegin(), copy.rend()));
#elif defined(TYPED_COUNT)
    struct point {
        int x, y, z;
    };
    static_cast<void>(dtre::parse_as<point, R"((\d+),(\d+))">(text));
#elif defined(TYPED_ABSENT)
    static_cast<void>(dtre::parse<R"((\w+)(?::(\d+))?)", std::string, int>(text));
#elif defined(TYPED_NUMBER)
    static_cast<void>(dtre::parse<R"((\d+),(\d+\.\d+))", int, int>(text));
#elif defined(TYPED_NEGATIVE)
    static_cast<void>(dtre::parse<R"((-\d))", unsigned>(text));
#elif defined(TYPED_CHARACTER)
    static_cast<void>(dtre::parse<"(ab)", char>(text));
#elif defined(TYPED_RESULTS)
    dtre::select(text, dtre::when<"a">([] { return 1; }), dtre::otherwise([] { return "none"; }));
#elif defined(TYPED_UNCALLABLE)
    dtre::select(text, dtre::when<"(a)(b)">([](auto) {}));
#elif defined(TYPED_UNKNOWN)
    static_cast<void>(dtre::parse<"(a)", bool>(text));
#elif defined(TYPED_TEMPORARY)
    static_cast<void>(dtre::parse<R"((\d)(a))", int, std::string_view>(std::string(text)));
#elif defined(TYPED_BAD_PATTERN)
    dtre::select(text, dtre::when<"(a">([](char) {}));
#elif defined(TYPED_PARAMETERS)
    dtre::select(text, dtre::when<"a">([] {}), dtre::when<"(b)">([] {}));
#elif defined(TYPED_ORDER)
    dtre::select(text, dtre::otherwise([] {}), dtre::when<"a">([] {}));
#elif defined(TYPED_COVERED)
    dtre::select(text, dtre::when<"/u/(.+)">([](std::string_view) {}), dtre::when<R"(/u/(\d+))">([](int) {}));
#elif defined(TYPED_COVERED_NUMBER)
    dtre::select(text, dtre::when<R"(/u/(\d+))">([](int) {}), dtre::when<"/u/42">([] {}));
#elif defined(TYPED_COVERED_ALIKE)
    dtre::select(text, dtre::when<R"((\d+)/(.*))">([](int, std::string_view) {}), dtre::when<R"((\d+)/x)">([](int) {}));
#endif
}
