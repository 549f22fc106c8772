// Many calls of one regex on short texts. Those take a way of their own to the backtracker, whose vector loads are
// wider than some of the texts, and which loses its first place if it keeps giving way.
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/pcre2_oracle.hpp"
#include "helpers/random.hpp"
#include "helpers/widths.hpp"

#include <dtre/regex.hpp>

#include <string>

using namespace testing;

namespace {

using pieces = std::initializer_list<std::string_view>;

// Each line lies against a page that cannot be read, on one side or the other.
void compare_lines(const std::string& pattern, pieces from) {
    const dtre::regex re(pattern);
    pcre2_oracle oracle(pattern);
    guarded_page page;
    dice d(pattern.size());
    for (std::size_t line = 0; line < scaled(200); ++line) {
        const std::string text = d.text(line % 4 == 0 ? 90 : 12, from);
        INFO("pattern " << pattern << "\ntext \"" << text << '"');
        if (const auto expected = oracle.answers_for(text))
            REQUIRE(answers_of(re, line % 8 < 4 ? page.at_end(text) : page.after_start(text, 0)) == *expected);
    }
}

} // namespace

TEST_CASE("patterns in which the next byte decides agree with PCRE2 on lines") {
    compare_lines(R"(go (\d+) to (\d{1,3})(,)?)", {"go ", " to ", "go 1 to 2", "7", "1234567890123456", ","});
    compare_lines(R"(^(?i)(key|value)=([^;]*)(?:;(\w*))?\b)", {"KEY=", "vAlue=", ";", "_", "some more words", "\x0B"});
    compare_lines(R"((?:ab )?(c|d+|e\x80\xFF|@`)([^\x80-\xFF]*))", {"ab ", "c", "d", "e\x80\xFF", "@`", "`@"});
}

TEST_CASE("runs and literals of code points agree with PCRE2 on lines") {
    const pieces text{"слово", "Слово", " ", "word", "中文字", "\u00A0", "\u2028", "😀", "é", "×", "҂", "1"};
    compare_lines(R"((?u)^(\S+) (\w{3})\b)", text);
    compare_lines(R"((?u)(\p{L}+)(\P{L}*))", text);
    compare_lines(R"((?u)(?i)(\w*?)сло(\p{Han}{2,}|[^é]*)é)", text);
    compare_lines(R"((?u)(.*)\b(\w+)(\W*))", text);
}

TEST_CASE("a filter that looks outside the match finds those at the edges of a line") {
    const std::string pattern = GENERATE(R"(\b(?:LG |lg-)(\w+)\b)", R"((?m)^(q+)z$)", R"((?<![a-z])qz(?![a-z]))");
    for_each_level([&](int /*level*/) { compare_lines(pattern, {"LG ", "lg-", "q", "z", "qz", "\n", "- - -"}); });
}

TEST_CASE("the answers stay the same when the backtracker loses its first place") {
    const std::string pattern = GENERATE("(.+): (.+) = (.+)!", "((?:a|ab|b|: )+)+=", R"((?:(a|b| )*?:){2}(?<!a:)(.*))");
    compare_lines(pattern, {"ab", "abababab", ": ", " = ", "!", "a: b = ab"});
}
