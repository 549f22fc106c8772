#include "helpers/cached_regex.hpp"
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/form_maker.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"

using namespace testing;

namespace {

void compare(std::string_view pattern, const std::vector<std::string>& texts) {
    INFO("pattern " << pattern);
    pcre2_oracle oracle(pattern);
    const auto engines = engines_for(pattern);
    const auto cached = cached_regex(pattern);
    dice d(pattern.size());
    for (const std::string& text : texts) {
        const dtre::from start{random_place(d, text)};
        const std::optional<answers> expected = oracle.answers_for(text);
        const std::optional<answers> later = oracle.answers_for(text, start.offset);
        INFO("text \"" << text << "\", then from " << start.offset);
        if (cached && expected) REQUIRE(cached->answers_for(text) == *expected);
        for (const auto& [name, re] : engines) {
            INFO(name);
            if (expected) REQUIRE(answers_of(re, text) == *expected);
            if (later) REQUIRE(answers_of(re, text, start) == *later);
        }
    }
}

void compare_random(std::uint64_t patterns, pattern_features features) {
    for (std::uint64_t seed = 0; seed < patterns; ++seed) {
        dice d(~seed);
        std::vector<std::string> texts(8);
        for (std::string& text : texts) text = random_text(d, features.unicode);
        const auto pattern = pattern_maker(seed, features).make();
        // Docs list the rare groups in lookarounds that a loop may not repeat.
        if (features.rare_forms &&
            dtre::regex::compile(pattern.view()).error().code() == dtre::errc::capture_in_lookaround)
            continue;
        compare(pattern.view(), texts);
    }
}

// Returns how many patterns were not refused.
std::uint64_t compare_forms(std::uint64_t patterns, form_features features) {
    std::uint64_t compared = 0;
    for (std::uint64_t seed = 0; seed < patterns; ++seed) {
        dice d(~seed);
        std::vector<std::string> texts(8);
        for (std::string& text : texts)
            text = d.text(d.one_in(8) ? 30 : 7, {"a", "a", "a", "b", "b", "ab", "c", "A", "B", "1"});
        const std::string pattern = form_maker(seed, features).make();
        if (is_documented_refusal(dtre::regex::compile(pattern).error().code())) continue;
        compare(pattern, texts);
        ++compared;
    }
    return compared;
}

} // namespace

TEST_CASE("random patterns agree with PCRE2") { compare_random(scaled(300), {.groups = false, .lookarounds = false}); }
TEST_CASE("random patterns with groups and lookarounds agree with PCRE2") { compare_random(scaled(500), {}); }
TEST_CASE("random Unicode patterns agree with PCRE2") { compare_random(scaled(80), {.unicode = true}); }

TEST_CASE("random patterns with the rarer forms agree with PCRE2") {
    compare_random(scaled(1200), {.rare_forms = true, .newer = is_pcre2_current()});
    compare_random(scaled(40), {.unicode = true, .rare_forms = true, .newer = is_pcre2_current()});
}

TEST_CASE("random back-references and conditionals agree with PCRE2") {
    const std::uint64_t count = scaled(500);
    CHECK(compare_forms(count, {.references = true}) > count * 3 / 4);
    // Before 10.47, a call could change the groups of its caller.
    if (is_pcre2_current()) CHECK(compare_forms(count, {.references = true, .perl = true}) > count * 3 / 4);
}

TEST_CASE("references to and around the groups of a repeated lookaround agree with PCRE2") {
    for (std::uint64_t seed = 0; seed < scaled(200); ++seed) {
        dice d(seed);
        std::string pattern(d.pick({"", "(?i)"}));
        pattern += d.pick({"([ab])", "(a|ab)", "(b)?", "([aB]{1,2})"});
        pattern +=
            d.pick({"(?:(?=(a?))", "(?:(?=([ab]))", "(?:(?<=([abc]))", "(?:c|(?=(?=(a|b))).", "(?:(?=(a|b)\\w)"});
        pattern += d.pick({".", "\\2.", "(?:\\1|c)", "(?!\\1).", "(?i:\\2)[bc]"});
        pattern += d.pick({")*", ")*?", ")+", "){2}", "){1,3}", "){2,}"});
        pattern += d.pick({"\\1", "\\1$", "(?i:\\1)", "(?(1)c)"});
        std::vector<std::string> texts(12);
        for (std::string& text : texts) text = d.text(9, {"a", "a", "b", "b", "c", "A", "B"});
        compare(pattern, texts);
    }
}

TEST_CASE("random patterns with \\G in lookarounds agree with PCRE2") {
    const std::uint64_t count = scaled(400);
    CHECK(compare_forms(count, {.starts = true}) > count * 4 / 5);
}

// Where a search starts within \r\n, dtre follows PCRE2 only if a match could have ended there.
TEST_CASE("random patterns with other line ends agree with PCRE2") {
    for (std::uint64_t seed = 0; seed < scaled(400); ++seed) {
        dice d(seed);
        std::string pattern(
            d.pick({"(*CRLF)", "(*CRLF)", "(*ANYCRLF)", "(*ANYCRLF)", "(*ANY)", "(*CR)", "(*NUL)", "(*LF)"}));
        pattern += d.pick({"(?m)", "(?m)", "", "(?ms)"});
        pattern += form_maker(seed, {.lines = true}).make();
        INFO("pattern " << pattern);
        pcre2_oracle oracle(pattern);
        const auto engines = engines_for(pattern);
        for (int i = 0; i < 8; ++i) {
            const std::string text = d.text(7, {"a", "a", " ", "\r", "\n", "\r\n", "\r\n", "\f", "\x85", {"\0", 1}});
            INFO("text \"" << text << '"');
            for (const auto expected = oracle.answers_for(text); const auto& [name, re] : engines)
                if (expected) REQUIRE(answers_of(re, text) == *expected);
        }
    }
}

TEST_CASE("random extended classes agree with PCRE2") {
    if (!is_pcre2_current()) WARN("skipped: extended classes need PCRE2 10.45");
    for (std::uint64_t seed = 0; is_pcre2_current() && seed < scaled(60); ++seed) {
        dice d(seed);
        compare(std::string(d.pick({"(*UTF)", "(*UTF)(?i)", "(*UTF)(*UCP)"})) + "(?[" + random_set_expression(d, 2) +
                    "])",
                {"abcdzAZ19 -&]é中É\n"});
    }
}

TEST_CASE("random patterns on long texts find what the Pike VM alone does") {
    for (std::uint64_t seed = 0; seed < scaled(12); ++seed) {
        const bool unicode = seed % 4 == 3;
        const auto pattern =
            pattern_maker(~seed, {.lookarounds = seed % 2 == 0, .unicode = unicode, .rare_forms = seed % 3 == 1})
                .make();
        if (!dtre::regex::compile(pattern.view())) continue;
        dice d(seed);
        std::string text;
        while (text.size() < 20'000) text += d.one_in(50) ? std::string(d.below(300), 'a') : random_text(d, unicode);
        INFO("pattern " << pattern.view());
        const answers expected = answers_of(by_pike_vm(pattern.view()), text);
        REQUIRE(answers_of(dtre::regex(pattern.view()), text) == expected);
        if (const auto cached = cached_regex(pattern.view())) REQUIRE(cached->answers_for(text) == expected);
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

TEST_CASE("atomic groups, calls and their like mean what they do in PCRE2") {
    const std::string pattern =
        GENERATE(R"(\b(?>abc|ab|a)\b)", R"((?>ab|a)\b)", R"((?>a |a)\b)", "(?>ab|a)bc", "(?>a{0,5}ab)",
                 "(?>(?:a|ab){2,5}?c)", "(?>(a*|b)+c?)b", "(?>(|a)+?b)", "(?:a|ab){4,}+c", "(?>(?:a+b?){5})",
                 "(?:(?=(a)|(b)).)+", "(?:(?=(?:(?=(a))|b)(c)?).)+", "(?=(?:(a)|b){2,3})", "(?:.(?<=(a)|(ab)|c))+",
                 "(?<=(?=(\\w+))a)", "(?!(a))(?(?!(b))c|(.))", "(?|(a)(b)|(c))(?-1)?", "(?J)(?<n>a)|(?<n>b)(?&n)",
                 "(?i:(a))(?1)", R"((?+1)\g<1>(b|c)\g'-1')", R"((a\K){2}(c)?)", R"(a\Kb\K(c)?)", R"(\Ga|b)",
                 R"((?:\G(?!^)|c)\K\w)", R"(a*\G(b))", R"((?:\Ga|b)+)", R"(\G\b.?)", R"((?=\G)a|(?!\G)b)",
                 "[[:<:]]a|b[[:>:]]", "(*pla:a)(*nlb:b).(*napla:(.))", "a(*FAIL)|(*atomic:b+)",
                 "(*NO_START_OPT)(*LIMIT_MATCH=99999)(*LF)a", R"((*BSR_ANYCRLF)\R+)", R"((*UTF)\w.)", R"((*UTF)(?i)É)",
                 R"((*UCP)(*UTF)\w+)", R"((*UCP)[[:alpha:]]+)", R"((?u)[[:punct:]]+|[[:xdigit:]])",
                 R"((?u)\p{Xan}\p{Xsp}?|\p{bc=CS})", R"(\X)", R"((?u)\X\X)", R"([\g]|\C{2})", R"((?u)(?<é1>a)(?&é1))",
                 "(?xx)(?x)[ a]+", "(?xxx)[ a]+", "a+(?#c)+a|a*\\E?", "(?u)(?x)a\u200Eb\u0085", R"(\N{2})");
    dice d(3);
    std::vector<std::string> texts(60);
    for (std::string& text : texts)
        text = d.text(9, {"a", "a", "a", "b", "ab", "c", "A", " ", "\r\n", "\v", "é", "e\u0301", "$,"});
    if (pattern.starts_with("(?u)") || pattern.find("UTF") != std::string::npos)
        for (std::string& text : texts)
            text = dtre::replace<"\u0301", "">(text) + (pattern.ends_with("X") ? "e\u0301" : "");
    compare(pattern, texts);
}

TEST_CASE("forms that are newer than PCRE2 10.42 mean what they do in 10.47") {
    const auto [pattern, text, expected] = GENERATE(table<std::string, std::string, std::string>({
        {"a{ 1 ,\t2 }", "aaa", "0,2"},
        {R"(\x{ 41 }\o{ 102 })", "AB", "0,2"},
        {R"((?u)(?i)\p{Lu}\P{Lt})", "ab1", "1,3"},
        {R"((?u)[[:xdigit:]]+)", "\u0660\uFF21f", "2,6"},
        {R"((*UTF)(*UCP)\w+)", "\u0903a\u0301\u00B2", "3,8"},
        {R"((?u)\p{Xwd}+)", "\u0903a\u0301\u00B2", "3,8"},
        {R"((?u)(?aW)\w\d)", "é1a\u0660", "3,6"},
        {R"((?u)(?a)[[:alpha:]]\d)", "é1a\u0660b2", "6,8"},
        {"(?u)(?ir)k", "\u212AK", "3,4"},
        {R"((?u)\X)", "\u261D\u261D", "0,3"},
        {"(?1)(a(b)|(c))", "abc", "0,3 2,3 - 2,3"},
        {"(?<=(a{1,3}))b", "aaaab", "4,5 1,4"},
        {"(?<=(?:(b)|(ab)))c", "abc", "2,3 - 0,2"},
        {"(?<=(b)|(ab))c", "abc", "2,3 1,2 -"},
    }));
    INFO(pattern);
    CHECK(answers_of(dtre::regex(pattern), text).search == expected);
    if (is_pcre2_current()) compare(pattern, {text});
}

TEST_CASE("searches that overshoot agree with PCRE2") {
    const std::string pattern =
        GENERATE(".*[^A-Z]|[A-Z]", "A(?=.*c)", "(A)(?=.*c)|(.)(?!.*b)", "(A{50})*b|A|", "(?:AA)*c|(?:AAA)*b|B|A",
                 "A*?(?=A*B)", R"(\w(?=\w*\b(?<=c)))", R"(\GA.*c|A|B)", R"(\G(?<=AA)A*?c|(A)|)", "(?>A*B|A)");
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
    compare("(?>" + bytes + "x)*|\\xFE)(?>\\xFE\\xFF|\\xFE|\\xFD*)(?!\\xFF)", {all_bytes, "\xFE\xFF", "\xFD\xFE"});
    compare("(?<=\\xF0|\\xC8\\xC9)(" + bytes + "x)+)(?!\\xFDa)", {all_bytes});
}
