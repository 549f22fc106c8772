#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

using namespace testing;

namespace {

void compare(std::string_view pattern, const std::vector<std::string>& texts) {
    INFO("pattern " << pattern);
    pcre2_oracle oracle(pattern);
    const auto engines = engines_for(pattern);
    for (const std::string& text : texts) {
        const std::optional<answers> expected = oracle.answers_for(text);
        INFO("text \"" << text << '"');
        for (const auto& [name, re] : engines) {
            INFO(name);
            if (expected) REQUIRE(answers_of(re, text) == *expected);
        }
    }
}

void compare_random(std::uint64_t patterns, pattern_features features) {
    for (std::uint64_t seed = 0; seed < patterns; ++seed) {
        dice d(~seed);
        std::vector<std::string> texts(8);
        for (std::string& text : texts) text = random_text(d, features.unicode);
        compare(pattern_maker(seed, features).make().view(), texts);
    }
}

} // namespace

TEST_CASE("random patterns agree with PCRE2") { compare_random(scaled(300), {.groups = false, .lookarounds = false}); }
TEST_CASE("random patterns with groups and lookarounds agree with PCRE2") { compare_random(scaled(500), {}); }
TEST_CASE("random Unicode patterns agree with PCRE2") { compare_random(scaled(80), {.unicode = true}); }

TEST_CASE("random patterns on long texts find what the threads alone do") {
    for (std::uint64_t seed = 0; seed < scaled(12); ++seed) {
        const bool unicode = seed % 4 == 3;
        const auto pattern = pattern_maker(~seed, {.lookarounds = seed % 2 == 0, .unicode = unicode}).make();
        dice d(seed);
        std::string text;
        while (text.size() < 20'000) text += d.one_in(50) ? std::string(d.below(300), 'a') : random_text(d, unicode);
        INFO("pattern " << pattern.view());
        const auto engines = engines_for(pattern.view());
        REQUIRE(answers_of(engines[0].regex, text) == answers_of(engines[2].regex, text));
    }
}

// The texts are long enough for a filter, and often have a match at either edge.
TEST_CASE("assertions at the ends of a pattern agree with PCRE2") {
    for (std::uint64_t seed = 0; seed < scaled(400); ++seed) {
        dice d(seed);
        const bool unicode = d.one_in(4);
        std::string pattern = unicode ? "(?u)(?m)" : "(?m)";
        for (std::size_t count = d.below(3); count > 0; --count)
            pattern += d.pick({"^", "\\b", "\\b", "\\B", "(?<!q)", "(?<![a-z])", "(?<=q)", "(?<=é z)", "(?<!\\W)"});
        for (std::size_t count = d.below(4); count > 0; --count)
            pattern += d.pick({"q", "q", "z", " ", "(Z)", "[qZ]", "\\w", "\\w*", "[a-z]+", "z*", "z+?", " ?", ".*",
                               "\\s*", "(?:q+ ){2}", "(?:Z?z|q)", "(?:z*q)+", "(?:é)"});
        for (std::size_t count = d.below(3); count > 0; --count)
            pattern += d.pick({"$", "\\b", "\\b", "\\B", "(?!z)", "(?![a-z])", "(?=z)", "(?= q)", "(?!\\W)", "(?!zq)"});
        std::vector<std::string> texts(10);
        const auto words = [&] { return d.text(7, {"q", "q", "z", "Z", " ", "q ", "\n", "é z", "é"}); };
        for (std::string& text : texts) text = words().append(20 + d.below(60), d.pick({"-", "a"})[0]).append(words());
        compare(pattern, texts);
    }
}

TEST_CASE("every form of the syntax means what it does in PCRE2") {
    const std::string pattern =
        GENERATE(R"([]a])", R"([^]a])", R"([a-])", R"([-a])", R"([a\]b])", R"([--/])", R"([a-c-e])", R"([\w-])",
                 R"([\Qa-\E]+)", R"([a\Q]\E])", R"([\b])", R"([\8])", R"([[:alpha:][:digit:]]+)", R"([[:^space:]]+)",
                 R"([[:punct:]])", R"([[:cntrl:]])", R"([[:ascii:]]+)", R"([[:xdigit:][:blank:]]+)", R"([[:print:]]+)",
                 R"((?i)[[:upper:]]+)", R"((?i)[^[:lower:]])", R"([[a]+)", R"([[:a]+)", R"(\h+)", R"(\H+)", R"(\v+)",
                 R"(\V+)", R"(\R)", R"(\R\n)", R"(\R{2})", R"(\N+)", R"(\x41\x{42})", R"(\x9)", R"(\cI|\cj)",
                 R"(\101|\0|\12|\o{102})", R"(\e|\a|\f|\t|\r)", R"(\Qa.b\E+)", R"(\Qa.b)", R"(a\E+)", R"(\.\-\/\&\~\ )",
                 R"(a{)", R"(a{1)", R"(a{x})", R"(a{,})", R"(})", R"({)", R"(a{0})", R"((a){0}b)",
                 R"((?<n>a)(?P<m>b)?(?'k'c)?)", R"(a(?#c)+)", "(?x) a + # c\n b ? ", R"((?x)a\ b[ ])", R"((?xx)[a b]+)",
                 R"((?x)a+ ?)", R"((?n)(a)(?<k>b))", R"(a(?i)b|c)", R"((a(?i)b)c)", R"((?i)a(?-i)b)", R"((?i)(?^)a)",
                 R"((?U)a+b*?)", R"((?s-m:.$))", R"((?m)^$)", R"(a&b|~(c)|<1>)", R"(a*+a)", R"(a{1,2}+a)", R"([ab]?+b)",
                 R"((?=a)*a)", R"((?<=\Aa|b)\w)", R"((?<=(?<!a)b)\w)", "é|\\xE9", "\xA0", R"((?u)\h+)", R"((?u)\R)",
                 R"((?u)\p{Greek}|\P{L}|\p{^Ll})", R"((?u)(?i)k|É)", R"((?u)[[:alpha:]]+)", R"((?u)\N{U+E9})");
    std::vector<std::string> texts{"",
                                   "a",
                                   "aab abc ABC aBc Abc",
                                   "a.bb a{1 a{x} a{,} } ] [:a ./-&~ .-/&~ ",
                                   "a&b ~c <1> a b 8\b",
                                   "\t\r\n\n\v\f\x1B\a\r",
                                   "é É \xE2\x84\xAA α\xC2\xA0\xE2\x80\xA8",
                                   std::string("\0B", 2)};
    if (!pattern.starts_with("(?u)")) texts.emplace_back("\x85\xA0\xE9\xFF");
    compare(pattern, texts);
}

TEST_CASE("searches that overshoot agree with PCRE2") {
    const std::string pattern = GENERATE(".*[^A-Z]|[A-Z]", "A(?=.*c)", "(A)(?=.*c)|(.)(?!.*b)", "(A{50})*b|A|",
                                         "(?:AA)*c|(?:AAA)*b|B|A", "A*?(?=A*B)", R"(\w(?=\w*\b(?<=c)))");
    dice d(1);
    std::vector<std::string> texts(12);
    for (std::string& text : texts) text = d.text(8, {std::string(97, 'A'), std::string(40, 'A'), "B", "b", "c", "\n"});
    compare(pattern, texts);
}

TEST_CASE("nested loops with groups agree with PCRE2") {
    const auto [open, close] =
        GENERATE(table<std::string, std::string>({{"(a?", ")*"}, {"(b|", ")+c?"}, {"(a*?", ")+?"}, {"(|a", ")*c?"}}));
    std::string pattern = "b";
    for (int depth = 0; depth < 6; ++depth) pattern.insert(0, open).append(close);
    dice d(2);
    std::vector<std::string> texts(30);
    for (std::string& text : texts) text = d.text(4, {"a", "b", "c"});
    compare(pattern, texts);
}

TEST_CASE("patterns with many groups or many classes agree with PCRE2") {
    std::string groups;
    std::string bytes = "(?:";
    std::string all_bytes;
    for (int i = 0; i < 40; ++i) groups += "(a|ab)?";
    for (std::size_t byte = 0; byte < 256; ++byte) {
        const std::string escape{'\\', 'x', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
        bytes += escape + (byte % 3 == 0 ? "|" : "");
        all_bytes += static_cast<char>(byte);
    }
    compare(groups + "c", {std::string(30, 'a').append("abababc")});
    compare(groups + "(?=.*c)", {std::string(50, 'a').append("abababc")});
    compare(bytes + "x)\\b", {all_bytes});
    compare("(?<=\\xF0|\\xC8\\xC9)(" + bytes + "x)+)(?!\\xFDa)", {all_bytes});
}
