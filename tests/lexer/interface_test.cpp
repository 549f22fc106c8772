#include "helpers/catch.hpp"
#include "helpers/random.hpp"

#include <dtre/lexer.hpp>

#include <boost/mp11/list.hpp>

#include <algorithm>
#include <ranges>
#include <vector>

using namespace testing;
using dtre::rule;

namespace {

enum class tok { error, key, id, number, comment };

using words = boost::mp11::mp_list<rule<tok::key, "if|else">, rule<tok::id, "[a-z]+">>;
using lex = dtre::lexer<words, rule<tok::number, R"(\d+(\.\d+)?\b)">, dtre::skip<"\\s+">,
                        rule<tok::comment, R"((?Es)/\*~(.*\*/.*)\*/)">>;

template <class Tokens>
std::string show(const Tokens& tokens) {
    std::string shown;
    for (const auto token : tokens)
        shown += (token ? std::to_string(static_cast<int>(token.kind())) : "?") + ':' + std::string(token.view()) + ' ';
    return shown;
}

enum class in { code, text, comment, absent };
enum class part { error, name, number, quote, chars, open, close };

using templates = dtre::lexer<
    dtre::max_depth<3>,
    dtre::mode<in::code, rule<part::name, "[a-z]+">, rule<part::number, R"((?<digits>\d+)(?:e(\d+))?)">,
               rule<part::quote, "\"", dtre::push<in::text>>, rule<part::close, "}", dtre::pop>, dtre::skip<" +">,
               dtre::skip<R"(/\*)", dtre::push<in::comment>>, dtre::skip<"#", dtre::switch_to<in::comment>>>,
    dtre::mode<in::text, rule<part::quote, "\"", dtre::pop>, rule<part::open, R"(\{)", dtre::push<in::code>>,
               rule<part::chars, "[^\"{]+">>,
    dtre::mode<in::comment, dtre::skip<R"(\*/)", dtre::pop>, dtre::skip<"(?s).">>>;

/// Kinds by their numbers, and errors by their words.
std::string story_of(std::string_view text) {
    std::string story;
    for (const auto token : templates::tokens(text))
        story += (token ? std::to_string(static_cast<int>(token.kind())) : std::string(describe(token.error()))) + ':' +
                 std::string(token.view()) + '|';
    return story;
}

template <int Index>
constexpr auto numbered_word = [] {
    dtre::fixed_string<4> word;
    for (const int digit : {Index / 64, Index / 8 % 8, Index % 8})
        word += std::string_view("abcdefgh").substr(static_cast<std::size_t>(digit), 1);
    return word;
}();

template <int... Index>
auto numbered_words(std::integer_sequence<int, Index...>)
    -> dtre::lexer<rule<Index, numbered_word<Index>>..., rule<-1, "[a-h]+">, dtre::skip<" ">>;

} // namespace

static_assert(std::ranges::distance(lex::tokens("if x 1.5")) == 3 && lex::tokens("iffy").begin()->kind() == tok::id);
constexpr auto first_word = lex::tokens("if x").begin();
static_assert(*first_word == "if" && *std::ranges::next(first_word) == "x");
static_assert(std::ranges::forward_range<decltype(lex::tokens(""))>);
static_assert(std::same_as<std::ranges::range_value_t<decltype(lex::tokens(""))>, dtre::token<tok>>);

TEST_CASE("the longest match wins, and then the earlier rule") {
    CHECK(show(lex::tokens("if iffy else 1.5 1. /* a */*/")) == "1:if 2:iffy 1:else 3:1.5 3:1 ?:. 4:/* a */ ?:* ?:/ ");
    CHECK(show(lex::tokens<dtre::options{.prefer_size = true}>("12x elsewhere")) == "?:1 ?:2 2:x 2:elsewhere ");
    CHECK(show(dtre::lexer<rule<1, "a+b">, rule<2, "a">>::tokens("aa")) == "2:a 2:a ");
    CHECK(lex::tokens(" \n").empty());
}

TEST_CASE("rules see the text around a token") {
    using directives = dtre::lexer<rule<1, R"((?m)^#\w+)">, rule<2, R"((?u)\w+)">, dtre::skip<R"(\s)">>;
    CHECK(show(directives::tokens("#a é#b\n#c→")) == "1:#a 2:é ?:# 2:b 1:#c ?:→ ");
}

TEST_CASE("tokens know their lines and columns") {
    const std::string_view text = "if\n  /* é\né */ x ?";
    const auto places = [](const auto& tokens) {
        std::string shown;
        for (const auto token : tokens)
            shown += std::to_string(token.line()) + ':' + std::to_string(token.column()) + ' ';
        return shown;
    };
    CHECK(places(lex::located_tokens(text)) == "1:1 2:3 3:6 3:8 ");
    CHECK(places(lex::tokens(text)) == "1:1 2:3 3:6 3:8 ");
}

TEST_CASE("rule lists can be joined") {
    using joined =
        boost::mp11::mp_rename<boost::mp11::mp_append<words, boost::mp11::mp_list<dtre::skip<" ">>>, dtre::lexer>;
    CHECK(show(joined::tokens("if x")) == "1:if 2:x ");
    CHECK(show(dtre::lexer<joined, rule<tok::number, "0">>::tokens("x 0")) == "2:x 3:0 ");
}

TEST_CASE("modes nest, and each of their errors has a token") {
    CHECK(story_of(R"(a "b {c "d"} e" /* " */ f)") == R"(1:a|3:"|4:b |5:{|1:c|3:"|4:d|3:"|6:}|4: e|3:"|1:f|)");
    CHECK(story_of("a } b") == "1:a|nothing to close:}|1:b|");
    CHECK(story_of(R"("{"{x"}")") == R"(3:"|5:{|3:"|nested too deeply:{|4:x|3:"|6:}|3:"|)");
    CHECK(story_of(R"("{a)") == R"(3:"|5:{|1:a|not closed at the end of the text:|)");
    CHECK(story_of("/* a") == "not closed at the end of the text:|");
    CHECK(story_of("a # b") == "1:a|");
    CHECK(story_of("# */") == "nothing to close:*/|");
    STATIC_REQUIRE(std::ranges::distance(templates::tokens(R"("a{b}" /* c */ 1)")) == 7);
}

TEST_CASE("joined lexers share the modes that have the same name") {
    using more = dtre::lexer<templates, dtre::mode<in::text, rule<part::name, R"(\{\{)">>>;
    CHECK(show(more::tokens(R"("{{")")) == R"(3:" 1:{{ 3:" )");
}

TEST_CASE("token_at gives one token, with offsets and lines that count from the start") {
    static constexpr std::string_view text = "a\n /* b */ c} ";
    constexpr auto token = templates::token_at(text, 2);
    STATIC_REQUIRE(token == "c" && token.offset() == 11 && token.line() == 2 && token.column() == 10);
    CHECK(templates::token_at(text, 12).kind() == part::close);
    CHECK(templates::token_at(text, 1).error() == dtre::token_error::no_rule);
    CHECK(templates::token_at(text, 11, in::text) == "c} ");
    CHECK(templates::token_at(text, 5, in::absent).error() == dtre::token_error::unknown_mode);
    CHECK(templates::token_at("/* b", 0).error() == dtre::token_error::unclosed_mode);
    for (const std::size_t offset : {std::size_t{13}, text.size(), std::string_view::npos}) {
        const auto end = templates::token_at(text, offset);
        CHECK((!end && end.error() == dtre::token_error::end_of_text && end.empty() && end.offset() == text.size()));
    }
    templates::mode_stack modes;
    CHECK(templates::token_at("\"a", 0, modes).kind() == part::quote);
    CHECK((modes.mode() == in::text && modes.depth() == 1));
}

TEST_CASE("tokens have the groups of their rule") {
    constexpr dtre::token<part> number = templates::token_at(" 12e3", 0);
    STATIC_REQUIRE(number.group_count() == 2 && number.group(2) == "3" && number.group("digits").offset() == 1);
    CHECK((number.group(0) == "12e3" && !number.group(3) && !number.group("other")));
    const auto [all, digits, exponent, absent] = templates::token_at("45", 0).groups<3>();
    CHECK((all == "45" && digits.to_number() == 45 && !exponent && !absent));
    CHECK((!templates::token_at("x", 0).group(1) && !templates::token_at("?", 0).group(1) &&
           !dtre::token<part>().group(1)));
    CHECK(templates::token_at(u"é 7e8", 1).group(2) == u"8");

    // The longest match is not the one that the rule prefers. And `match` would refuse the second rule.
    using odd = dtre::lexer<rule<1, "(a|ab)(c{0,1}?)">, rule<2, "(?<n>x)(?<n>y)">>;
    CHECK((odd::token_at("abc", 0).group(1) == "ab" && odd::token_at("abc", 0).group(2) == "c"));
    CHECK((odd::token_at("xy", 0).kind() == 2 && odd::token_at("xy", 0).group_count() == 0));
}

TEST_CASE("rules can look any way ahead") {
    using calls = dtre::lexer<rule<1, R"(\d+(?!\.\.)\.?)">, rule<2, R"(\d+)">, rule<3, R"([a-z]+(?= *\())">,
                              rule<4, "[a-z]+">, rule<5, R"(\.\.|\()">, dtre::skip<" ">>;
    CHECK(show(calls::tokens("1. 23..4 f   (g  h")) == "1:1. 2:23 5:.. 1:4 3:f 5:( 4:g 4:h ");
    STATIC_REQUIRE(calls::token_at("f (", 0).kind() == 3);
}

TEST_CASE("a lexer can have hundreds of rules") {
    using many = decltype(numbered_words(std::make_integer_sequence<int, 260>()));
    std::string text;
    std::vector<int> expected;
    dice d(2);
    while (text.size() < 9000) {
        const std::size_t number = d.below(300);
        for (const std::size_t digit : {number / 64, number / 8 % 8, number % 8})
            text += static_cast<char>('a' + digit);
        text += ' ';
        expected.push_back(number < 260 ? static_cast<int>(number) : -1);
    }
    CHECK(std::ranges::equal(many::tokens(text), expected, {}, &dtre::token<int>::kind));
}

TEST_CASE("a copy of an iterator goes on by itself") {
    dice d(3);
    const std::string text = d.text(9000, {"if ", "x ", "12 ", "?"});
    REQUIRE(text.size() > 2000);
    const auto tokens = lex::tokens(text);
    const auto middle = std::ranges::next(tokens.begin(), 200);
    CHECK(show(std::ranges::subrange(tokens.begin(), middle)) + show(std::ranges::subrange(middle, tokens.end())) ==
          show(lex::tokens<dtre::options{.prefer_size = true}>(text)));
}

TEST_CASE("a rule as written matches what starts_with does, and the longest rule still wins") {
    using greedy = dtre::lexer<rule<tok::comment, R"((?s)/\*.*?\*/)">, rule<tok::id, "[a-z]">>;
    CHECK(show(greedy::tokens("/*a*/b/*c*/")) == "4:/*a*/b/*c*/ ");
    using lazy = dtre::lexer<rule<tok::comment, R"((?s)/\*(.*?)\*/)", dtre::as_written>,
                             rule<tok::key, "a|ab", dtre::as_written>, rule<tok::id, "b|abc">,
                             dtre::skip<R"((["']).*?\1)", dtre::as_written>>;
    CHECK(show(lazy::tokens("/*a*/b/*c*/ab'x'b'\"'abc")) == "4:/*a*/ 2:b 4:/*c*/ 1:a 2:b 2:b 2:abc ");
    STATIC_REQUIRE(lazy::token_at("/*x*/*/", 0).size() == 5);
    CHECK((*lazy::tokens("/*x*/*/").begin())[1] == "x");
}

TEST_CASE("as_written goes with an action, in either order") {
    using modal = dtre::lexer<dtre::mode<in::code, rule<part::open, "<.+?>", dtre::as_written, dtre::push<in::text>>>,
                              dtre::mode<in::text, rule<part::close, "<.+?>", dtre::pop, dtre::as_written>>>;
    CHECK(show(modal::tokens("<a><b><c><d>")) == "5:<a> 6:<b> 5:<c> 6:<d> ");
}

TEST_CASE("a rule can look behind without a bound") {
    using keyed = dtre::lexer<rule<tok::number, R"((?<==\s*)\w+)">, rule<tok::id, R"(\w+)">, dtre::skip<"[ =]">>;
    CHECK(show(keyed::tokens("a =   b c")) == "2:a 3:b 2:c ");
    STATIC_REQUIRE(keyed::token_at("a=  b", 2).kind() == tok::number);
}
