// What transcript.cpp cannot show: the refusals, and the standard's answer where a library has another.
#include "helpers/catch.hpp"

#include <dtre/ecma.hpp>

#include <deque>
#include <iterator>
#include <locale>
#include <string>
#include <vector>

using namespace dtre::ecma;
using namespace regex_constants;

namespace {

template <class Make>
regex_error refusal_of(const Make& make) {
    try {
        make();
    } catch (const regex_error& problem) {
        return problem;
    }
    return regex_error(error_stack, "not refused");
}

// A locale in which the tilde is a letter.
std::locale odd_locale() {
    using classes = std::ctype<char>;
    static std::vector<classes::mask> table(classes::classic_table(), classes::classic_table() + classes::table_size);
    table['~'] = table['a'];
    return {std::locale::classic(), new classes(table.data())};
}

template <class Text>
concept gives_results =
    requires(Text text, smatch match, regex re) { regex_search(std::forward<Text>(text), match, re); };

static_assert(gives_results<const std::string&> && !gives_results<std::string>);
static_assert(
    !std::is_constructible_v<sregex_iterator, std::string::const_iterator, std::string::const_iterator, regex>);
static_assert(std::input_iterator<sregex_iterator> &&
              std::sentinel_for<std::default_sentinel_t, sregex_token_iterator>);
static_assert(std::is_nothrow_move_constructible_v<regex> && std::is_nothrow_move_constructible_v<smatch>);

} // namespace

TEST_CASE("a pattern is refused with the standard's code, and with the cause") {
    const auto [pattern, code, words] = GENERATE(table<std::string, error_type, std::string>({
        {"(a", error_paren, "unclosed group"},
        {"a)", error_paren, "unmatched"},
        {"(?<=a)b", error_paren, "no such group"},
        {"(?i)a", error_paren, "no such group"},
        {"[a", error_brack, "unclosed class"},
        {"[[:alpha]", error_brack, "unclosed name"},
        {"a{1", error_brace, "unclosed count"},
        {"a{,1}", error_badbrace, "bad count"},
        {"a{2,1}", error_badbrace, "bad count"},
        {"a++a", error_badrepeat, "nothing to repeat"},
        {"(?=a)*", error_badrepeat, "nothing to repeat"},
        {R"([\w-.])", error_range, "bad range"},
        {"[[:letter:]]", error_ctype, "unknown class"},
        {"[[.ch.]]", error_collate, "unknown collating element"},
        {"[[=a=]]", error_collate, "collation"},
        {R"(\u0100)", error_escape, "does not fit"},
        {R"(\c1)", error_escape, "bad escape"},
        {R"(\1(a))", error_backref, "no such group"},
        {R"((\w+) \1)", error_backref, "too many texts"},
        {"a{99999999999999999999999}", error_space, "count past the limit"},
    }));
    INFO(pattern);
    regex kept("(x)");
    const regex_error problem = refusal_of([&, text = pattern] { kept = text; });
    CHECK(problem.code() == code);
    CHECK_THAT(problem.what(), Catch::Matchers::ContainsSubstring(words));
    CHECK(regex_match("x", kept));
}

TEST_CASE("the POSIX grammars and other locales are refused") {
    const syntax_option_type grammar = GENERATE(basic, extended, awk, grep, egrep);
    CHECK_THAT(refusal_of([=] { return regex("a", grammar); }).what(), Catch::Matchers::ContainsSubstring("POSIX"));
    regex re;
    re.imbue(odd_locale());
    CHECK(regex_match("a1", re.assign(R"([a-c]\d)")));
    CHECK(refusal_of([&] { re.assign(R"(\w)"); }).code() == error_ctype);
    CHECK(refusal_of([&] { re.assign("a", icase); }).code() == error_ctype);
    CHECK(refusal_of([&] { re.assign("[a-c]", collate); }).code() == error_collate);
}

TEST_CASE("where a library departs from the standard, the standard holds") {
    cmatch match;
    REQUIRE(regex_match("ab", match, regex("(?:(a)|b)+")));
    CHECK_FALSE(match[1].matched);
    CHECK(regex_match("\n", regex(R"(\cJ)")));
    CHECK_FALSE(regex_search("ab", regex(R"(a(?=\b)|a(?=^))")));
    CHECK(regex_search("a", regex("(?=a*?)a"), match_not_null));
    CHECK(regex_replace("a", regex(R"(\b)"), "|", match_not_bow) == "a|");
    const std::string text = "a\nb";
    CHECK_FALSE(regex_search(text.begin() + 2, text.end(), regex("^b"), match_prev_avail));
    CHECK(regex_match(text.begin() + 2, text.end(), regex("^b", multiline), match_prev_avail | match_not_bol));
}

TEST_CASE("each unit is a character, whatever it is") {
    CHECK(regex_match("\xC3\xA9\xA9", regex("é+")));
    CHECK(regex_match(std::string("a\0", 2), regex(std::string("a\0", 2))));
    CHECK(regex_match(std::wstring(1, wchar_t{0xD800}), wregex(L".")));
    CHECK_FALSE(regex_search(L"É\u00A0\u212A", wregex(LR"(é|\s|k)", icase)));
}

TEST_CASE("iterators take linear time, on a text in pieces too") {
    const std::deque<char> text(200'000, 'a');
    const regex re(GENERATE("a", "(a)(?=.*$)", "a.*b|"));
    using iterator = regex_iterator<std::deque<char>::const_iterator>;
    std::size_t count = 0;
    for (iterator next(text.begin(), text.end(), re); next != iterator(); next = std::next(next)) ++count;
    CHECK(count - text.size() <= 1);
}
