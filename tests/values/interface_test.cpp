#include "helpers/catch.hpp"

#include <dtre/match.hpp>
#include <dtre/replace.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <span>
#include <string>
#include <vector>

using namespace std::literals;

static_assert(dtre::match<"[a-z]+[0-9]*">("abc12") && !dtre::match<"[a-z]+[0-9]*">("abc12x"));
static_assert(dtre::starts_with<"a+?">("aaa").size() == 1);
static_assert(dtre::search<R"((?<key>\w+)=(\d+))">("set x=42").get<"key">() == "x");
static_assert(dtre::search<R"((?<key>\w+)=(\d+))">("set x=42").get<2>().to_number<int>() == 42);
static_assert(dtre::search<"(a|ab)(c|bcd)(?=xy)">("x abcdxy").get<2>() == "bcd");
static_assert(dtre::contains<"error|fatal">("a fatal one"));
static_assert(std::ranges::distance(dtre::search_all<R"(\w+)">("one, two and three")) == 4);
static_assert(*std::next(dtre::split<",\\s*">("a, b,c").begin()) == "b");
static_assert(dtre::search<R"((?Es)/\*~(.*\*/.*)\*/)">("x /* a */ b */").view() == "/* a */");
static_assert(dtre::match<R"((?E)\w{8,}&.*\d.*&~(.*admin.*))">("hunter2222") &&
              !dtre::match<R"((?E)\w{8,}&.*\d.*&~(.*admin.*))">("admin12345"));

TEST_CASE("groups bind to names") {
    const auto [all, year, month, day] = dtre::match<R"((\d{4})-(\d\d)(?:-(\d\d))?)">("2024-11");
    CHECK(all.view() == "2024-11");
    CHECK(year.to_number<int>() == 2024);
    CHECK(month.offset() == 5);
    CHECK_FALSE(day);
    CHECK(day.view().empty());

    const auto none = dtre::match<R"((\d{4})-(\d\d)(?:-(\d\d))?)">("2024-");
    CHECK(none.group_count() == 3);
    CHECK_FALSE(none.get<1>());
    CHECK(none.size() == 0);
}

TEST_CASE("to_number takes all of a group or nothing") {
    const auto group = [](std::string_view text) { return dtre::capture<char>(text.data(), {0, text.size()}); };
    CHECK(group("-128").to_number<std::int8_t>() == -128);
    CHECK(group("+127").to_number<std::int8_t>() == 127);
    CHECK(group("18446744073709551615").to_number<std::uint64_t>() == UINT64_MAX);
    CHECK(group("fF").to_number<unsigned>(16) == 255);
    CHECK(group("-1.25e2").to_number<double>() == -125.0);
    CHECK(group(".5").to_number<float>() == 0.5F);
    CHECK(group("5.").to_number<double>() == 5.0);
    for (const char* bad : {"", "-", "128", "-129", "1x", " 1", "1.0", "+-1"})
        CHECK_FALSE(group(bad).to_number<std::int8_t>());
    CHECK_FALSE(group("-1").to_number<unsigned>());
    for (const char* bad : {"", ".", "1e", "1e999", "1.2.3", "nan"}) CHECK_FALSE(group(bad).to_number<double>());
    STATIC_REQUIRE(dtre::search<R"(\d\S+)">("pi 3.14159").to_number<double>() == 3.14159);
}

TEST_CASE("a pattern takes every kind of text") {
    constexpr auto search = dtre::search<"b\0?c">;
    const std::string string = "ab\0c"s;
    const std::vector<unsigned char> bytes{'b', 'c'};
    const std::array<std::byte, 2> raw{std::byte{'b'}, std::byte{'c'}};
    char buffer[16] = "abc";
    const char* const c_string = buffer;
    CHECK(search(string).size() == 3);
    CHECK(search("ab\0c").size() == 3); // NOLINT(bugprone-string-literal-with-embedded-nul)
    CHECK(search(bytes).view() == "bc");
    CHECK(search(std::span(raw)).view() == "bc");
    CHECK(search(c_string).offset() == 1);
    CHECK(dtre::match<"abc">(buffer));
    CHECK(search(u8"abc").size() == 2);
    CHECK_FALSE(search(c_string, c_string + 2));
    CHECK(dtre::match<"">(std::string_view()));
    CHECK(dtre::search<"[α-ω]+.">(u"a βγ\U0001F600").size() == 4);
    CHECK(dtre::match<U"é.">(U"é\U0001F600"));
}

TEST_CASE("a call that would return views of a temporary does not compile") {
    STATIC_REQUIRE_FALSE(std::invocable<decltype(dtre::search<"a">), std::string>);
    STATIC_REQUIRE_FALSE(std::invocable<decltype(dtre::split<"a">), const std::string>);
    STATIC_REQUIRE_FALSE(std::invocable<decltype(dtre::match<"a">), std::vector<char>>);
    STATIC_REQUIRE(std::invocable<decltype(dtre::search<"a">), std::string_view>);
    CHECK(dtre::contains<"a">("a"s));
}

TEST_CASE("the functions are objects and the ranges are standard ones") {
    const std::vector<std::string> lines{"x1", "22", "y"};
    CHECK(std::count_if(lines.begin(), lines.end(), dtre::match<"[0-9]+">) == 1);
    auto with_digits = lines | std::views::filter(dtre::contains<"[0-9]+">);
    CHECK(std::ranges::distance(with_digits) == 2);
    auto numbers = lines | std::views::filter(dtre::match<"[0-9]+">);
    CHECK(std::ranges::distance(numbers) == 1);
    using result = decltype(dtre::match<"[0-9]+">(""));
    STATIC_REQUIRE(!std::is_convertible_v<const result&, bool> && !std::is_convertible_v<result, int>);

    auto sizes = dtre::search_all<R"(\w+)">("a bb ccc") | std::views::transform([](auto word) { return word.size(); });
    CHECK(std::ranges::equal(sizes, std::array{1U, 2U, 3U}));
    CHECK(std::ranges::equal(dtre::split<",\\s*">(",a, b,"), std::array{""sv, "a"sv, "b"sv, ""sv}));
    CHECK(std::ranges::equal(dtre::split<",\\s*">(""), std::array{""sv}));
    CHECK(std::ranges::equal(dtre::search<"[0-9]+">("a12"), "12"sv));
}

TEST_CASE("a compile-time pattern replaces") {
    CHECK(dtre::replace<R"((?<u>\w+)@(\w+))", "$2:${u}$$">("a@b $1@c"s) == "b:a$ $c:1$");
    CHECK(dtre::replace_first<R"((?<u>\w+)@(\w+))", "">("a@b c@d") == " c@d");
    CHECK(dtre::replace<R"(\w+)">("a bb", [](const auto& m) { return std::to_string(m.size()); }) == "1 2");
    std::string out;
    dtre::replace<R"(\w+)", "<$0>">.into(std::back_inserter(out), "a bb");
    CHECK(out == "<a> <bb>");
}

TEST_CASE("a search can start later, and still sees what comes before") {
    STATIC_REQUIRE(dtre::search<R"(\bbar)">("foobar bar", dtre::from{3}).offset() == 7);
    CHECK(dtre::search<R"(\bbar)">("bar", dtre::from{0}));
    CHECK_FALSE(dtre::search<"">("a", dtre::from{2}));
    CHECK(dtre::search<"">("a", dtre::from{1}).offset() == 1);
    CHECK(dtre::search<"(?u).">("éa", dtre::from{1}).offset() == 2);
    CHECK_FALSE(dtre::starts_with<"(?u).">("éa", dtre::from{1}));
}

TEST_CASE("two contiguous iterators are a text") {
    const std::string text = "foobar bar";
    CHECK(dtre::search<R"(\bbar)">(text.begin() + 3, text.end()).data() == text.data() + 3);
    CHECK(dtre::search<R"(\bbar)">(text.begin(), text.end(), dtre::from{3}).offset() == 7);
    STATIC_REQUIRE_FALSE(
        std::invocable<decltype(dtre::match<"a">), std::string::reverse_iterator, std::string::reverse_iterator>);
}

TEST_CASE("fixed strings add up to a pattern") {
    static constexpr dtre::fixed_string number = R"(\d+)";
    static constexpr auto pair = "(" + number + ")" + dtre::fixed_string(u",") + number;
    STATIC_REQUIRE(pair.view() == R"((\d+),\d+)");
    CHECK(dtre::match<pair>("12,3").get<1>() == "12");
}

TEST_CASE("a result gives its groups by subscript, and the text around it") {
    constexpr auto m = dtre::search<R"((?<key>\w+)=(\d+)(;)?)">("set x=42 now");
    STATIC_REQUIRE((m[0] == "x=42" && m["key"] == "x" && m[2] == "42" && !m[3] && !m[4]));
    STATIC_REQUIRE((m.prefix() == "set " && m.suffix() == " now"));
    STATIC_REQUIRE((dtre::match<"a">("a").suffix().empty() && dtre::search<"b">("a").prefix().empty()));
    CHECK(m.str() + m[1].str() + m[3].str() == "x=42x");
    CHECK(dtre::search<"b">(U"abc", dtre::from{1}).str() == U"b");
    for (const auto each : dtre::search_all<"a">("banana"))
        CHECK(std::string(each.prefix()) + each.str() + std::string(each.suffix()) == "banana");
    const std::array bytes{std::byte{'a'}, std::byte{'b'}};
    CHECK(dtre::search<"a">(bytes).suffix() == "b");
}
