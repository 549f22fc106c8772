// Large counts and long generated patterns. None may stop the build at a compiler's limit.
#include "helpers/catch.hpp"

#include <dtre/match.hpp>

#include <string>

namespace {

/// `Count` copies of `Piece`, in which each # becomes three letters that number the copy.
template <dtre::fixed_string Piece, std::size_t Count, dtre::fixed_string End = "">
constexpr auto generated = [] {
    dtre::fixed_string<3 * Count * Piece.view().size() + End.view().size() + 1> text;
    for (std::size_t i = 0; i < Count; ++i)
        for (const char c : Piece.view())
            for (std::size_t place = c == '#' ? 26 * 26 : 1; place != 0; place /= 26)
                text.bytes[text.length++] = c == '#' ? static_cast<char>('a' + i / place % 26) : c;
    return text += End.view();
}();

} // namespace

TEST_CASE("one large count needs no state for each step") {
    STATIC_REQUIRE(dtre::info<".{0,7000}">.states == 1);
    CHECK(dtre::match<".{0,7000}">(std::string_view(std::string(7000, 'x'))));
    CHECK_FALSE(dtre::match<".{0,7000}">(std::string_view(std::string(7001, 'x'))));
    STATIC_REQUIRE(!dtre::match<".{0,7000}">("a\n"));

    const std::string letters(65'535, 'a');
    CHECK(dtre::match<"a{65535}">(letters));
    CHECK_FALSE(dtre::match<"a{65535}">(std::string_view(letters).substr(1)));
    CHECK(dtre::match<"(a)(aa){600,}(aa)">(letters).group(2).offset() == 65'531);
    CHECK_FALSE(dtre::match<"(a)(aa){600,}(aa)">(std::string_view(letters).substr(0, 1201)));

    std::string accents;
    while (accents.size() < 2000) accents += "é";
    CHECK(dtre::match<"(?u).{1000}">(accents));
    CHECK_FALSE(dtre::match<"(?u).{1001,2000}">(accents));
}

TEST_CASE("several large counts in a row need none either") {
    constexpr dtre::fixed_string pair = "[a-z]{1,20000}=[0-9]{2,20000}";
    STATIC_REQUIRE(!dtre::info<pair>.allocates);
    const std::string text = std::string(20'001, 'a') + "=12";
    CHECK_FALSE(dtre::match<pair>(text));
    CHECK(dtre::match<pair>(std::string_view(text).substr(1)));
}

TEST_CASE("nor does a large count in a loop, if the next letter tells the way") {
    constexpr dtre::fixed_string rows = "(?:a{1,65535}b)+|c";
    STATIC_REQUIRE(!dtre::info<rows>.allocates);
    const std::string text = std::string(65'536, 'a') + "bab";
    CHECK_FALSE(dtre::match<rows>(text));
    CHECK(dtre::match<rows>(std::string_view(text).substr(1)));
}

TEST_CASE("a pattern that fits no table is known for one within the compiler's limits") {
    STATIC_REQUIRE(dtre::info<"(?:a{1,65535}b)+|a+c">.allocates);
    STATIC_REQUIRE(dtre::info<"(?:(?:a|bc){250}d?){250}">.allocates);
    STATIC_REQUIRE(dtre::info<generated<"#.{0,900}x#|", 20, "y">>.allocates);
    STATIC_REQUIRE(dtre::info<generated<"#=#|", 2300, "y">>.allocates);
}
