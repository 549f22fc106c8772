#include "helpers/catch.hpp"

#include <dtre/ctre.hpp>
#include <dtre/lexer.hpp>
#include <dtre/match.hpp>
#include <dtre/set.hpp>

#include <iomanip>
#include <sstream>
#include <string>
#include <version>

#if defined(__cpp_lib_format)
#include <format>
#endif
#if __has_include(<fmt/ranges.h>)
#define FMT_HEADER_ONLY
#include <fmt/format.h>
#include <fmt/ranges.h>
#endif

namespace {

const auto found = dtre::search<"a(b+)(x)?">("abbc");
const auto in_ctre = ctre::search<"a(b+)(x)?">("abbc");
const auto token = *dtre::lexer<dtre::rule<0, "[a-z]+">>::tokens("word").begin();
const auto of_set = *dtre::set<"x", "b+">::search_all("abbc").begin();

} // namespace

TEST_CASE("groups, results and tokens are text") {
    const std::string_view view = found.get<1>();
    std::string copy(found);
    CHECK(view == "bb");
    CHECK(copy == "abb");
    copy = token;
    CHECK((copy += of_set) == "wordbb");
    CHECK((found.get<1>() == of_set && found.get<1>() != found && found.get<2>() != ""));
    CHECK(token.str() + token[0].str() + token["none"].str() + of_set.str() == "wordwordbb");
    CHECK(std::string(of_set.prefix()) + '|' + std::string(of_set.suffix()) == "a|c");
}

TEST_CASE("they print as their text") {
    std::ostringstream out;
    out << dtre::search<"a(b+)(x)?">("abbc") << ' ' << std::setw(3) << found.get<1>() << found.get<2>() << ' ' << token
        << of_set;
    CHECK(out.str() == "abb  bb wordbb");
    std::wostringstream wide;
    wide << dtre::match<"(.)b">(L"éb").get<1>();
    CHECK(wide.str() == L"é");
#if defined(__cpp_lib_format)
    CHECK(std::format("{} {:>3} {} {} {}", found, found.get<1>(), token, of_set, in_ctre) == "abb  bb word bb abb");
#endif
#if defined(FMT_VERSION)
    CHECK(fmt::format("{} {:>3} {} {} {}", found, found.get<1>(), token, of_set, in_ctre) == "abb  bb word bb abb");
#endif
}
