// Each vector width must find what an engine with no vector code finds, and read nothing outside the text.
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/random.hpp"
#include "helpers/widths.hpp"

#include <dtre/lexer.hpp>
#include <dtre/match.hpp>
#include <dtre/regex.hpp>

#include <algorithm>
#include <tuple>
#include <vector>

using namespace testing;

namespace {

std::string text_of_length(dice& d, std::size_t length, std::initializer_list<std::string_view> pieces) {
    std::string text;
    while (text.size() < length)
        text += d.one_in(3) ? d.pick(pieces) : d.pick({"-", " -- ", "~~~~~~~~~~~~~~~~~", "\xFF"});
    return text.substr(text.size() - length);
}

/// A number that stands for all the spans.
template <class Matches>
std::size_t digest(const Matches& matches) {
    std::size_t sum = 0;
    for (const auto& match : matches) sum = (sum * 263 + match.offset() + 1) * 269 + match.size();
    return sum;
}

// At every length and every alignment, and against a page on either side.
template <class Search>
void compare_everywhere(std::string_view pattern, std::initializer_list<std::string_view> pieces, Search search) {
    const dtre::regex reference = by_pike_vm(pattern);
    guarded_page page;
    dice d(pattern.size());
    for (std::size_t length = 0; length <= 200; ++length) {
        const std::string text = text_of_length(d, length, pieces);
        const std::size_t expected = digest(reference.search_all(text));
        for_each_level([&](int level) {
            INFO(pattern << " at level " << level << " on " << text);
            REQUIRE(search(page.at_end(text)) == expected);
            std::size_t gap = 0;
            const std::size_t gaps = level == 0 ? 1 : 64;
            while (gap < gaps && search(page.after_start(text, gap)) == expected) ++gap;
            REQUIRE(gap == gaps);
        });
    }
}

void compare(std::string_view pattern, std::initializer_list<std::string_view> pieces) {
    const dtre::regex re(pattern);
    compare_everywhere(pattern, pieces, [&](std::string_view text) { return digest(re.search_all(text)); });
}

} // namespace

#if defined(DTRE_X86) && defined(__linux__)
TEST_CASE("the widest vectors are those that the compiler's own test finds") {
    using dtre::detail::simd::level;
    const bool has_avx512 = __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("bmi2");
    const level narrow = __builtin_cpu_supports("ssse3") ? level::ssse3 : level::sse2;
    const level expected = has_avx512 ? level::avx512 : __builtin_cpu_supports("avx2") ? level::avx2 : narrow;
    CHECK(dtre::detail::simd::best_level() == expected);
}
#endif

TEST_CASE("probes for bytes find the same at every width") {
    compare("q", {"q"});
    compare(R"([a-c]\d{20}[^a])", {"a", "01234567890123456789", "1"});
    compare("(?i)the end", {"The End", "the", " end"});
    compare(R"(\w+\s+Holmes|.bb)", {"Holmes", "Mr ", "b"});
    compare("(?u)[а-я]+ться", {"ться", "учи", "ть"});
}

TEST_CASE("probes for classes and buckets find the same at every width") {
    compare(R"([0-9]+(?:\.[0-9]+)?)", {"1", ".", "25"});
    compare(R"([a-f]{2}[\x80-\xFF]\d)", {"ab", "f\xFF", "1", "cd\x80"});
    compare("one|two|three|four|five|six|seven|eight|nine|ten", {"one", "tw", "o", "seven", "te", "nine"});
}

TEST_CASE("FDR finds its factors at every width, with either stride") {
    using namespace dtre::detail;
    const std::size_t shortest = GENERATE(2U, 7U);
    dice d(shortest);
    std::vector<std::string> words(40);
    std::vector<fdr_factor> factors;
    fdr_table<on_heap> table;
    for (std::string& word : words) {
        byte_set columns[widest_factor]{};
        for (const std::size_t size = shortest + d.below(9 - shortest); word.size() < size;) {
            const auto byte = static_cast<unsigned char>(d.pick({"a", "b", "B", "1", "_", "\xE9", {"\0", 1}})[0]);
            columns[word.size()].add(byte, byte);
            word += static_cast<char>(byte);
        }
        table.count(factors.emplace_back(columns, static_cast<std::uint32_t>(word.size())));
    }
    for (const fdr_factor& factor : factors) table.add(factor, 0);
    CHECK(table.words.at[simd::fdr_word::stride] == (shortest == 2 ? 1U : 2U));

    simd::probe_set set{};
    set.fdr = table.words.at;
    const simd::kernel kernel = shortest == 2 ? simd::find_by_fdr<1> : simd::find_by_fdr<2>;
    guarded_page page;
    for (std::size_t length = 1; length < 210; ++length) {
        const std::string made = text_of_length(d, length, {words[d.below(40)], words[d.below(40)], words[0], "a"});
        const std::size_t from = length % 3 == 0 ? d.below(length) : 0;
        std::vector<std::size_t> expected;
        for (std::size_t i = from; i < length; ++i)
            if (std::ranges::any_of(words, [&](const std::string& word) {
                    return (made + std::string(8, '\0')).compare(i, word.size(), word) == 0;
                }))
                expected.push_back(i);
        for_each_level([&](int /*level*/) {
            const std::string_view text = length % 2 == 0 ? page.at_end(made) : page.after_start(made, 0);
            std::vector<std::size_t> found;
            for (simd::block hits{from - 64, 1}; hits.bits != 0 && hits.base + 64 < length;) {
                hits = simd::find(kernel, set, text.data(), text.size(), hits.base + 64, 1);
                for (std::uint64_t rest = hits.bits; rest != 0; rest &= rest - 1)
                    found.push_back(hits.base + DTRE_LOWEST_BIT(rest));
            }
            REQUIRE(found == expected);
        });
    }
}

TEST_CASE("probes outside a match find the same at every width") {
    compare(R"((?m)^\s*$)", {"\n", " ", "\n\n"});
    compare(R"((?m)[ \t]+$)", {"\n", " ", "\t"});
    compare(R"((?<=Mr\. )\w+)", {"Mr. ", "q", "Mr"});
    compare(R"(\b\w+q\b)", {"q", "aq", "a"});
}

TEST_CASE("positions and their tails are the same at every width") {
    const std::string long_run(40, 'z');
    compare(R"(\bof\b)", {"of", "o", "f"});
    compare(R"([A-Za-z_]\w*)", {"a", "1", long_run});
    compare(R"(\b[A-Z][a-z]+\b)", {"A", "Bc", "1", long_run});
    compare_everywhere(R"((?m)^#.*)", {"#", "\n#", "\n"},
                       [](std::string_view text) { return digest(dtre::search_all<"(?m)^#.*">(text)); });
}

TEST_CASE("runs are the same at every width") {
    const std::string long_run(70, 'z');
    compare(R"(\b\w+\b)", {"a", "word", long_run});
    compare("[a-z]{8,13}", {"abc", "seventy", long_run});
    compare(R"(\w{2,5}\b)", {"a", "word", long_run});
    compare(R"((?<![a-z])[a-z]{32})", {"abcdefghijklmnop", long_run});
}

TEST_CASE("self-loops are skipped to the right place") {
    compare(R"("[^"]*"|#.*)", {"\"", "#", "\n"});
    compare_everywhere(R"("[^"\\]*")", {"\"", "\\"},
                       [](std::string_view text) { return digest(dtre::search_all<R"("[^"\\]*")">(text)); });
}

TEST_CASE("ranges of bytes are marked as defined at every width") {
    guarded_page page;
    dice d(3);
    for (std::size_t round = 0; round < 20 * 65; ++round) {
        std::string text(round % 65, ' ');
        for (char& c : text) c = static_cast<char>(d.below(256));
        const auto first = static_cast<std::uint32_t>(d.below(256));
        const auto last = first + static_cast<std::uint32_t>(d.below(first == 0 ? 255 : 256 - first));
        std::uint64_t expected = 0;
        for (const char c : text)
            expected = 2 * expected + (static_cast<unsigned char>(c) - first <= last - first ? 1 : 0);
        const simd::marked_range range = simd::range_between(first, last);
        for_each_level([&](int level) {
            for (const std::string_view placed : {page.at_end(text), page.after_start(text, 0)}) {
                INFO(text.size() << " bytes at level " << level << ", from " << first << " to " << last);
                std::uint64_t marks = 0;
                simd::mark<true>({&range, 1}, placed.data(), placed.size(), &marks);
                REQUIRE((marks & dtre::detail::low_bits(text.size())) == expected);
            }
        });
    }
}

TEST_CASE("a search by masks finds the same at every width") {
    compare(R"((\w+?)(q|qz)?=(.*?);)", {"a=", "qz=", "q", ";"});
    compare(R"(^(-*?)(.*) q(z?))", {" q", " qz", "q"});
}

TEST_CASE("whole texts are read without a step outside") {
    guarded_page page;
    for (std::size_t length = 0; length <= 200; ++length) {
        const std::string digits(length, '7');
        for (const std::string_view text : {page.at_end(digits), page.after_start(digits, 0)}) {
            CHECK(bool(dtre::match<R"(\d{9})">(text)) == (length == 9));
            CHECK(bool(dtre::match<R"(\d{37})">(text)) == (length == 37));
            CHECK(bool(dtre::match<R"((?:\d{3})*)">(text)) == (length % 3 == 0));
            CHECK(bool(dtre::match<R"((?:\d{13})*)">(text)) == (length % 13 == 0));
            CHECK(bool(dtre::match<".{10}.*">(text)) == (length >= 10));
        }
    }
}

TEST_CASE("tokens come out of batches as they do one by one") {
    using plain =
        dtre::lexer<dtre::rule<1, "if">, dtre::rule<2, "[a-z]+">, dtre::skip<" +">, dtre::rule<3, R"(\.|\.\.\.|/)">,
                    dtre::rule<4, R"("[^"\n]*")">, dtre::skip<R"(/\*[^*]*\*/)">>;
    using nesting = dtre::lexer<
        dtre::mode<0, plain, dtre::rule<5, R"((?u)\b[é-ю𝒜]+)">, dtre::rule<6, R"((?<=\n )\?)">,
                   dtre::rule<7, R"(\()", dtre::push<1>>>,
        dtre::mode<1, dtre::skip<R"(\()", dtre::push<1>>, dtre::rule<8, R"(\))", dtre::pop>, dtre::rule<9, "[^()]+">>>;
    const auto digest_of = [](const auto& tokens) {
        std::size_t kinds = 0;
        for (const auto token : tokens) kinds = kinds * 5 + static_cast<std::size_t>(token.kind());
        return std::pair(kinds, digest(tokens));
    };
    constexpr dtre::options small{.prefer_size = true};
    const std::string long_word(700, 'w');
    dice d(4);
    guarded_page page;
    for (int i = 0; i < 60; ++i) {
        std::string text;
        for (const std::size_t size = d.below(i % 2 == 0 ? 4000 : 20'000); text.size() < size;)
            text +=
                d.one_in(i % 3 == 0 ? 20 : 2000)
                    ? d.pick({"..", "\n ?", "\"", "/*", "\n", long_word, "(", ")", ")", "éю", "𝒜", "\xA9", "\xF0\x9D"})
                    : d.pick({"if ", "x", " ", "... ", "\"a /* b\"", "/* if \" */", "/ ", "(a(b) c)"});
        const std::string_view view = text.size() <= 4096 ? page.at_end(text) : text;
        std::u16string wide;
        for (const char c : text) c == 'x' ? wide += u"𝒜" : wide += static_cast<unsigned char>(c);
        const auto expected = std::tuple(digest_of(plain::tokens<small>(view)), digest_of(nesting::tokens<small>(view)),
                                         digest_of(nesting::tokens<small>(wide)));
        for_each_level([&](int /*level*/) {
            REQUIRE((std::tuple(digest_of(plain::tokens(view)), digest_of(nesting::tokens(view)),
                                digest_of(nesting::tokens(wide))) == expected));
        });
    }
}

TEST_CASE("a filter that fires too often steps aside and comes back") {
    dice d(2);
    std::string text;
    for (int part = 0; part < 6; ++part)
        text += part % 2 == 0 ? d.text(9000, {"qz", "qz", "qzq", "1"}) : text_of_length(d, 9000, {"qz1", "qz"});
    const std::string expected = show_spans(by_pike_vm("qz+[a-p0-9]").search_all(text));
    for_each_level([&](int /*level*/) { CHECK(show_spans(dtre::search_all<"qz+[a-p0-9]">(text)) == expected); });
}
