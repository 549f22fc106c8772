// Each habit of programs written for CTRE, with the answer that they expect.
#include "helpers/catch.hpp"

#include <dtre/ctre.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <ranges>
#include <sstream>
#include <string>
#include <vector>

using namespace std::literals;

namespace {

constexpr auto setting = ctll::fixed_string{R"((?<key>\w+)=(\S+)?)"};
constexpr ctll::fixed_string key = "key";

template <class Range>
std::string joined(const Range& results) {
    std::string all;
    for (auto& result : results) all += '<' + result.to_string() + '>';
    return all;
}

bool is_setting(std::string_view text) {
    const auto m = ctre::match<setting>(text);
    return m;
}

template <ctll::fixed_string Pattern>
constexpr bool occurs(std::string_view text) {
    return ctre::search<Pattern>(text);
}

} // namespace

static_assert(ctre::match<setting>("a=1").get<key>() == "a" && ctre::match<setting>("a=12").get<2>().to_number() == 12);
static_assert(occurs<"b+">("abc") && !occurs<"b+">("ac"));
static_assert(ctre::starts_with<"a+">("aab").size() == 2 && !ctre::starts_with<"a+">("baa"));

TEST_CASE("a CTRE group is text") {
    const auto m = ctre::match<setting>("width=80");
    const std::string_view view = m.get<1>();
    std::string copy(m.get<2>());
    CHECK(view == "width");
    CHECK(copy == "80");
    copy = m;
    CHECK((copy += m.get<"key">()) == "width=80width");
    CHECK(m.to_view() == m.view());
    CHECK(m.get<1>().str() + m.get<2>().to_string() == "width80");
    CHECK(std::string_view(m.get<2>().data(), 2) == "80");
    CHECK(m.data_unsafe() == m.data());
    CHECK((m.get<1>() == "width" && "width"s == m.get<1>() && m.get<1>() != m.get<2>()));
    CHECK(std::map<std::string, int, std::less<>>{{"width", 1}}.count(std::string_view(m.get<1>())) == 1);
    std::ostringstream out;
    out << m << ' ' << m.get<2>();
    CHECK(out.str() == "width=80 80");
}

TEST_CASE("a CTRE group that took no part is empty") {
    const auto [all, name, value] = ctre::match<setting>("a=");
    CHECK((all.matched() && name && !value.matched()));
    CHECK(value.to_string().empty());
    CHECK(value.begin() == value.end());
    CHECK(value.to_number() == 0);
    CHECK((!value.to_optional_view() && !value.to_optional_string() && !value.to_optional_number()));
    CHECK((name.to_optional_view() == "a" && name.to_optional_string() == "a"));
    CHECK_FALSE(ctre::match<setting>("a=1 ").get<1>());
    STATIC_REQUIRE(decltype(ctre::match<setting>(""))::count() == 3);
    STATIC_REQUIRE(ctre::capture_group<decltype(name)> && !ctre::capture_group<std::string_view>);
}

TEST_CASE("CTRE's to_number takes the leading number") {
    const auto all = ctre::match<".*">;
    CHECK(all("-12px").to_number() == -12);
    CHECK(all("ffg").to_number<unsigned>(16) == 255);
    CHECK(all("2.5e1x").to_number<double>() == 25.0);
    CHECK(all("2.5e").to_number<double>() == 2.5);
    CHECK(all("7").to_optional_number<long>() == 7);
    for (const char* bad : {"", "x1", "+1", "-", "99999999999"})
        CHECK((all(bad).to_number() == 0 && !all(bad).to_optional_number()));
}

TEST_CASE("a CTRE result is a bool, even of a temporary string") {
    CHECK(is_setting("a=1"));
    CHECK_FALSE(is_setting("a"));
    const bool found = ctre::match<setting>("a="s + "1");
    CHECK(found);
    const std::vector<std::string> lines{"a=1", "b", "c=2"};
    CHECK(std::count_if(lines.begin(), lines.end(), ctre::match<setting>) == 2);
}

TEST_CASE("a CTRE group has the iterators of its text") {
    std::string text = "keep a=1 this";
    const auto m = ctre::search<setting>(text.begin(), text.end());
    CHECK(m.get_end_position() == text.begin() + 8);
    text.erase(m.begin(), m.get<2>().begin());
    CHECK(text == "keep 1 this");
    CHECK(ctre::search<"1">(text).begin() == text.begin() + 5);
    static constexpr char padded[8] = "a=1";
    CHECK(ctre::match<setting>(padded).get<2>() == "1");
}

TEST_CASE("CTRE's ranges") {
    const std::string text = "a=1 b=2";
    CHECK(joined(ctre::range<setting>(text)) == "<a=1><b=2>");
    CHECK(joined(text | ctre::search_all<setting>) == "<a=1><b=2>");
    CHECK(joined(ctre::tokenize<R"(\w+|,)">("ab,c d")) == "<ab><,><c>");
    CHECK(joined(ctre::search_all<"a*">("baa")) == "<><aa><>");
    CHECK(joined(ctre::split<"(,)|(;)">("a,b;;")) == "<a><b><><>");
    CHECK(joined(ctre::split<"(,)|(;)">("")) == "<>");

    std::string separators;
    for (auto [field, comma, semicolon] : ctre::split<"(,)|(;)">("a,b;c"))
        separators += comma ? 'c' : semicolon ? 's' : '-';
    CHECK(separators == "cs-");

    auto it = ctre::iterator<setting>(text);
    CHECK(it++->get<1>() == "a");
    CHECK(it.current_match.get<1>() == "b");
    CHECK(++it == ctre::sentinel{});

    auto keys =
        ctre::range<setting>(text) | std::views::transform([](auto m) { return m.template get<1>().to_view(); });
    CHECK(std::ranges::equal(keys, std::array{"a"sv, "b"sv}));
}

TEST_CASE("CTRE's modes") {
    CHECK(ctre::match<"^a.b$">("a\nb"));
    CHECK_FALSE(ctre::multiline_match<"^a.b$">("a\nb"));
    CHECK_FALSE(ctre::search<"^a.b$">("x\na-b\n"));
    CHECK(ctre::multiline_search<"^a.b$">("x\na-b\n") == "a-b");
    CHECK(ctre::multiline_starts_with<"^a.b$">("a-b\nx").size() == 3);
    CHECK(joined(ctre::multiline_search_all<"^a.b$">("a-b\na+b")) == "<a-b><a+b>");
    CHECK(joined(ctre::multiline_split<"^a.b$">("x\na-b\ny")) == "<x\n><\ny>");
    CHECK(joined(ctre::multiline_tokenize<".+\n?">("a\nb")) == "<a\n><b>");
    CHECK(ctre::match<"^a.b$", ctre::case_insensitive, ctre::singleline>("A\nB"));
    CHECK(ctre::search<"^a.b$", ctre::multiline>("x\na-b\n"));
    CHECK(ctre::match<R"((?i)a(?c)b[(?c)]\(?c\)(?m).)">("Ab?c)x"));
    CHECK_FALSE(ctre::match<R"((?i)a(?c)b[(?c)]\(?c\)(?m).)">("AB?c)x"));
    CHECK_FALSE(ctre::match<R"((?i)a(?c)b[(?c)]\(?c\)(?m).)">("Ab?c)\n"));
}

TEST_CASE("CTRE's ways to write a pattern") {
    using namespace ctre::literals;
    static constexpr std::array letters{'b', '+'};
    static constexpr auto wide = ctll::fixed_string{L"b+"};
    CHECK("b+"_ctre.match("bb"));
    CHECK("b+"_ctre.search("abb") == "bb");
    CHECK(ctre::re<"b+">().search("abb") == "bb");
    CHECK((ctre::match<letters>("bb") && ctre::match<wide>("bb") && ctre::match<dtre::fixed_string("b") + "+">("bb")));
    CHECK((ctre::match<u8"b+">("b") && ctre::match<u"b+">("b") && ctre::match<U"b+">("b")));
    STATIC_REQUIRE(wide.size() == 2 && wide[1] == U'+' && ctll::fixed_string{u8"é"}.size() == 1);
}

TEST_CASE("CTRE's Unicode") {
    CHECK(ctre::match<"(.)\\w">(u8"éa").get<1>().to_view() == u8"é");
    CHECK_FALSE(ctre::match<"(.)\\w">(u8"aé"));
    CHECK_FALSE(ctre::match<"(.)\\w">("éa"));
    CHECK(ctre::match<R"(\p{Letter}\P{L}\x{20AC})">("é1€"));
    CHECK(ctre::match<L"(é).">(L"éя").get<1>().to_string() == L"é");
}

TEST_CASE("a CTRE group in braces is its text, and still a bool") {
    const auto m = ctre::match<setting>("width=");
    CHECK(std::string{m.get<1>()} == "width");
    CHECK(std::wstring{ctre::match<"(.+)=">(L"ab=").get<1>()} == L"ab");
    const bool has_key = m.get<1>();
    const int values = m.get<2>();
    CHECK((has_key && values == 0 && m.get<1>() == true && m.get<2>() != true));
    int matches = 0;
    matches += m;
    CHECK((matches == 1 && m == true));
}

TEST_CASE("CTRE's tokens end with the text") {
    CHECK(joined(ctre::tokenize<"([^,]*),?">("a,b,c")) == "<a,><b,><c>");
    CHECK(joined(ctre::tokenize<"([^,]*),?">("a,,")) == "<a,><,>");
    CHECK(joined(ctre::tokenize<"([^,]*),?">("")) == "<>");
    CHECK(joined(ctre::multiline_tokenize<".*\n?">("a\nb\n")) == "<a\n><b\n>");
}

TEST_CASE("CTRE's rarer names") {
    std::size_t units = 0;
    for (auto it = ctre::iterator<"[0-9]+">("1 22"); it != ctre::iterator<"[0-9]+">(); ++it) units += it->unit_size();
    CHECK(units == 3);
    CHECK(ctre::multiline_iterator<"^a">("b") == ctre::multiline_sentinel);
    CHECK(ctre::match<setting>.try_extract("a=1").get<2>() == "1");

    constexpr std::string_view text = "a=1";
    using result = decltype(ctre::match<setting>(text));
    STATIC_REQUIRE(ctre::capture_groups<result> && !ctre::capture_groups<decltype(result{}.get<1>())>);
    STATIC_REQUIRE(noexcept(bool(ctre::match<setting>(text))) && noexcept(ctre::search_all<setting>(text)));
    STATIC_REQUIRE(noexcept(ctre::search<setting>(text.begin(), text.end()).get<1>().to_view()));
    STATIC_REQUIRE(key.correct() && !ctll::fixed_string{u"\xD800"}.correct());
    STATIC_REQUIRE(key.is_same_as(ctll::fixed_string{U"key"}) && !key.is_same_as(setting));
#if defined(__cpp_lib_to_chars)
    CHECK(ctre::match<".*">("2.5e1").to_number<double>(std::chars_format::fixed) == 2.5);
    CHECK(ctre::match<".*">("1p4").to_number<double>(std::chars_format::hex) == 16.0);
    CHECK_FALSE(ctre::match<".*">("2.5").to_optional_number<double>(std::chars_format::scientific));
#endif
}

TEST_CASE("CTRE's pipe keeps the texts that match") {
    const std::vector<std::string> lines{"x", "a=1", "b", "c=2", "d"};
    CHECK(joined(lines | ctre::match<setting>) == "<a=1><c=2>");
    std::string found;
    for (const auto& m : std::array{"ab"s, "c"s, "bb"s} | ctre::search<"b+">) found += m.str() + ' ';
    CHECK(found == "b bb ");
    STATIC_REQUIRE(std::ranges::forward_range<decltype(lines | ctre::starts_with<"a">)>);
}

TEST_CASE("CTRE's patterns combine") {
    using namespace ctre::literals;
    constexpr auto both = ("a|b"_ctre | "(c)"_ctre) >> ctre::re<"(d)", ctre::case_insensitive>();
    CHECK((both.match("ad") && both.match("cD").get<2>() == "D" && both.search("-bd") == "bd"));
    CHECK((!both.match("a") && !both.match("Ad")));
}

TEST_CASE("patterns that only CTRE accepts") {
    CHECK(ctre::match<"(?<n>a)(?<n>b)">("ab").get<"n">() == "a");
    CHECK((ctre::multiline_match<"a[^]*b">("a\n]b") && !ctre::match<"[^]">("")));
    CHECK((!ctre::search<"[a-Z]">("aZ-_") && ctre::match<"[^a-Z]">("a")));
    CHECK(joined(ctre::search_all<"[a-Z^[:digit:]x-zz-a]+">("ab^1yZ")) == "<^1y>");
    CHECK((ctre::match<"[é]+">("é") && !ctre::match<"[é]">("é") && ctre::match<"é+">("é\xA9")));
    CHECK((ctre::match<"café", ctre::case_insensitive>("CAFé") && !ctre::match<"(?i)é">("É")));
    CHECK((ctre::match<"[^]a]">("b") && !ctre::match<"[^]a]">("]")));
}

// Each of these is in the manual's table of differences.
TEST_CASE("where CTRE has a quirk, the answer is dtre's own") {
    CHECK(ctre::match<".*">("inf").to_number<double>() == 0);
    CHECK(ctre::match<setting>("a=").get<2>() != "x");
    constexpr std::string_view text = "ab";
    CHECK(ctre::search<"x">(text).get_end_position() == text.begin());
    CHECK(ctre::search<"a\\Z">("a\n"));
    CHECK(ctre::match<"(?i)Tom|Sawyer">("sawyer"));
    CHECK_FALSE(ctre::match<"((?i)a)b">("AB"));
    CHECK(ctre::multiline_search<"(?s)^b">("a\nb"));
    CHECK((!ctre::match<"\\u00e9">("\xe9") && ctre::match<"\\u00e9">("é")));
    CHECK((ctre::match<".">(u"😀") && ctre::match<".">(std::u8string(u8"é"))));
    CHECK(ctre::match<"k", ctre::case_insensitive>(u8"\u212A"));
    CHECK((ctre::match<"(?i)\\p{Lu}">("a") && ctre::match<"\\p{Han}">(U"、")));
}
