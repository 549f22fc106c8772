// A program that uses every name of <regex>, on seeded random patterns, texts and flags, and prints a line for each
// call. compare.sh builds it with dtre::ecma, and with STANDARD for libstdc++ and for libc++.
#if defined(STANDARD)
#include <regex>
namespace re = std;
#else
#include <dtre/ecma.hpp>
namespace re = dtre::ecma;
#endif

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <list>
#include <memory_resource>
#include <random>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

namespace constants = re::regex_constants;

std::mt19937 numbers(1); // NOLINT(cert-msc32-c, cert-msc51-cpp, cert-err58-cpp): every library must draw the same.

template <class T>
T pick(std::initializer_list<T> choices) {
    return choices.begin()[numbers() % choices.size()];
}

template <class Char>
std::string visible(const std::basic_string<Char>& text) {
    std::string shown;
    for (const Char c : text)
        shown += c >= ' ' && c <= '~' ? std::string(1, static_cast<char>(c)) : '<' + std::to_string(c & 0xFFFF) + '>';
    return shown;
}

struct printed {
    std::string text;

    template <class Value>
    printed(const Value& value) : text((std::ostringstream() << value).str()) {}
};

std::size_t lines = 0;

// Braces have their elements evaluated in order.
void print(std::initializer_list<printed> values) {
    for (const printed& value : values) std::cout << value.text << ' ';
    std::cout << '\n';
    ++lines;
}

std::string name_of(constants::error_type code) {
    using namespace constants;
    const std::array codes{error_collate,   error_ctype,      error_escape,   error_backref, error_brack,
                           error_paren,     error_brace,      error_badbrace, error_range,   error_space,
                           error_badrepeat, error_complexity, error_stack};
    return "error " + std::to_string(std::find(codes.begin(), codes.end(), code) - codes.begin());
}

// Random patterns. One in eight has a piece that may spoil it.

std::string random_pattern(int depth) {
    std::string made;
    for (auto count = numbers() % 4 + (depth == 2 ? 1 : 0); count > 0; --count) {
        const auto choice = numbers() % (depth > 0 ? 16 : 11);
        if (choice < 2) {
            made += pick({"^", "$", "\\b", "\\B", "|", "|"});
            continue;
        }
        if (choice < 11) {
            made += pick({"a",
                          "a",
                          "b",
                          "b",
                          "c",
                          "B",
                          " ",
                          ".",
                          "\\n",
                          "\\r",
                          "\\w",
                          "\\W",
                          "\\d",
                          "\\s",
                          "\\S",
                          "[ab]",
                          "[^a]",
                          "[a-c1]",
                          "[[:alpha:]]",
                          "[^[:upper:]\\s]",
                          "[\\x61\\u0062-]",
                          "\xE9",
                          "[\xE0-\xEF]",
                          "\\.",
                          "[]",
                          "[^]",
                          "[[.space.][:d:]]"});
        } else {
            const std::string head = pick({"(", "(", "(", "(?:", "(?=", "(?!"});
            // Both libraries take the place of a lookahead for the start of a text, and give it the flags of the
            // search.
            const bool looks_ahead = head.back() == '=' || head.back() == '!';
            made += head + (looks_ahead ? pick({"a(?:", "\\w(", "[^a](?:"}) : "");
            const std::string inner = random_pattern(depth - 1);
            made += inner + (looks_ahead ? "))" : ")");
            // Nested loops on what can be empty may take libstdc++ minutes.
            if (looks_ahead || (inner.find('(') != inner.npos && inner.find_first_of("*?0") != inner.npos)) continue;
        }
        made += pick({"", "", "", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}", "{1,2}?"});
    }
    return made;
}

std::string whole_pattern() {
    std::string made = random_pattern(2);
    if (numbers() % 8 == 0) made = pick({"([ab])", "(a|b)?", "([aB]?)"}) + made + "\\1";
    if (numbers() % 8 == 0)
        made += pick({"(", ")", "[a", "a{1", "a{2,1}", "a{x}", "|*", "\\", "\\9", "[b-a]", "[[:no:]]", "[[.no.]]",
                      "\\x1", "\\u12", "]", "\\0", "[\\b]", "\\/"});
    return made;
}

constants::match_flag_type random_flags() {
    using namespace constants;
    match_flag_type flags = match_default;
    for (const match_flag_type flag : {match_not_bol, match_not_eol, match_not_bow, match_not_eow, match_not_null,
                                       match_continuous, match_prev_avail})
        if (numbers() % 6 == 0) flags |= flag;
    return flags;
}

// What the calls give.

template <class Results>
std::string show(bool found, const Results& match) {
    std::ostringstream out;
    out << found << match.ready() << match.empty() << match.size();
    if (!found) return out.str();
    for (std::size_t i = 0; i <= match.size(); ++i)
        out << ' ' << (match[i].matched ? match.position(i) : -1) << '+' << match.length(i) << visible(match.str(i));
    out << " <" << match.prefix().matched << visible(match.prefix().str()) << " >" << match.suffix().matched
        << visible(match.suffix().str());
    return out.str();
}

template <class Iterator, class Regex>
void try_range(const std::string& title, Iterator first, Iterator last, const Regex& regex,
               constants::match_flag_type flags) {
    re::match_results<Iterator> match;
    print({title, "match", re::regex_match(first, last, regex, flags),
           show(re::regex_match(first, last, match, regex, flags), match)});
    print({title, "search", re::regex_search(first, last, regex, flags),
           show(re::regex_search(first, last, match, regex, flags), match)});
    std::string all;
    for (re::regex_iterator<Iterator> next(first, last, regex, flags), end; next != end && all.size() < 2000;)
        all += show(true, *next++) + ';';
    print({title, "all", all});
    std::string tokens;
    for (re::regex_token_iterator<Iterator> next(first, last, regex, {-1, 0, 1}, flags), end;
         next != end && tokens.size() < 200; ++next)
        tokens += visible(next->str()) + '|';
    print({title, "tokens", tokens});
}

template <class Char>
std::basic_string<Char> widened(const std::string& text) {
    std::basic_string<Char> wide;
    for (const char c : text)
        wide += static_cast<Char>(c == '\xE9' && sizeof(Char) != 1 ? 0x2028 : static_cast<unsigned char>(c));
    return wide;
}

template <class Char>
void try_text(std::string title, const re::basic_regex<Char>& regex) {
    using namespace constants;
    std::string drawn;
    for (auto count = 1 + numbers() % 8; count > 0; --count)
        drawn += pick({"a", "a", "b", "b", "c", "B", "1", " ", "\n", "\r", "\xE9", "\xE0", "_"});
    const match_flag_type flags = numbers() % 2 == 0 ? match_default : random_flags();
    // Under this flag both libraries miss a \b at the end of the text, each for a reason of its own.
    const auto text = widened<Char>((flags & match_not_bow) != 0 ? drawn + "  " : drawn);
    const match_flag_type kind = pick({format_default, format_sed, format_no_copy, format_first_only | format_sed});
    const auto format = widened<Char>(pick({"[$&]", "$1-$2$", "$`|$'", "$$$0$10$01$x", "&\\1\\&\\\\", "\\0\\x\\"}));
    title += " on " + visible(text) + " under";
    for (const match_flag_type flag : {match_not_bol, match_not_eol, match_not_bow, match_not_eow, match_not_null,
                                       match_continuous, match_prev_avail})
        title += (flags & flag) != 0 ? '1' : '0';
    if (const std::list<Char> apart(text.begin(), text.end()); numbers() % 8 == 0)
        try_range(title, std::next(apart.begin()), apart.end(), regex, flags);
    else
        try_range(title, text.begin() + 1, text.end(), regex, flags);
    print({title, "replace", visible(format),
           visible(re::regex_replace(text, regex, format, kind | (flags & ~match_prev_avail)))});
}

// It prints as many lines, whether the pattern is refused or not.
template <class Char>
void try_pattern(std::uint32_t seed) {
    using namespace constants;
    numbers.seed(seed);
    const auto pattern = widened<Char>(whole_pattern());
    const auto [name, options] = pick<std::pair<const char*, syntax_option_type>>({{"", ECMAScript},
                                                                                   {"", ECMAScript | optimize},
                                                                                   {"i", icase},
                                                                                   {"m", ECMAScript | multiline},
                                                                                   {"m", ECMAScript | multiline},
                                                                                   {"n", nosubs}});
    const std::string title = (sizeof(Char) != 1 ? "L/" : "/") + visible(pattern) + '/' + name;
    const std::size_t last_line = lines + 21;
    try {
        const re::basic_regex<Char> regex(pattern, options);
        print({title, "groups", regex.mark_count()});
        for (int i = 0; i < 4; ++i) try_text(title, regex);
    } catch (const re::regex_error& problem) {
        print({title, name_of(problem.code())});
    }
    while (lines < last_line) print({title, "is refused"});
}

// The other names.

void try_regexes() {
    const std::string text = "(a)(b)";
    re::regex a("(a)b", 3);
    re::regex b(text.begin(), text.end(), re::regex::icase | re::regex::ECMAScript);
    const re::basic_regex deduced(text.begin(), text.end());
    swap(a, b);
    print({a.mark_count(), b.mark_count(), deduced.mark_count(), re::regex({'(', ')'}).mark_count(),
           (a.flags() & constants::icase) != 0});
    print({(b = "(((a)))").mark_count(), (b = text).mark_count(), (b = {'a'}).mark_count(), b.assign(a).mark_count(),
           b.assign(re::regex()).mark_count()});
    print({re::regex_search("", re::regex()), re::regex_match("b", re::regex("[a-c]", constants::collate)),
           a.getloc() == a.imbue(std::locale::classic())});
    print({re::regex_search("ab", a), name_of(re::regex_error(constants::error_stack).code()),
           re::regex_search("ab", deduced, constants::match_any)});
    for (const auto grammar :
         {re::regex::basic, re::regex::extended, re::regex::awk, re::regex::grep, re::regex::egrep})
        print({(grammar & re::regex::icase) != 0, (grammar ^ re::regex::awk) != 0});
}

void try_results() {
    const re::regex regex("(a)(b)?(c)");
    const std::string text = "xacy";
    re::smatch match;
    re::smatch other(match.get_allocator());
    print({match.ready(), match == other, match.max_size() > 100, re::regex_search(text, match, regex)});
    print({match == other, match == re::smatch(match), std::distance(match.cbegin(), match.cend()), match.end()[-1],
           match.format("$3$1")});
    std::string out;
    match.format(std::back_inserter(out), std::string("\\3&"), constants::format_sed);
    re::regex_replace(std::back_inserter(out), text.begin(), text.end(), regex, "<$1>");
    print({out, re::regex_replace("acac", regex, std::string("$3")), re::regex_replace("acac", regex, "$1"),
           re::regex_replace(text, regex, "")});
    swap(match, other);
    const re::ssub_match a = other[1];
    print({a == "a", "b" > a, a != 'b', 'a' <= a, a < std::string("ab"), std::string("a") == a, a < other[3],
           a == other[2], a.compare("b") < 0, a.compare(other[1]), a.compare(std::string("a")), std::string(a),
           match.ready()});
    re::cmatch narrow;
    re::wcmatch wide;
    re::pmr::cmatch pooled(std::pmr::new_delete_resource());
    print({re::regex_match("ac", narrow, regex), re::csub_match(narrow[3]),
           re::regex_search(L"é1", wide, re::wregex(L"\\d")), re::wcsub_match(wide[0]).length(),
           re::regex_match("a", pooled, re::regex("()()()()()()()()()()()()()(a)")), pooled[14],
           re::pmr::cmatch(pooled).str(14)});
}

void try_iterators() {
    const re::regex regex("(\\w)=(\\d)?");
    const std::string text = "a=1, b=, c=3.";
    const std::wstring wide = L"a b";
    const re::wregex blank(L" ");
    const int groups[]{2, -1};
    const auto joined = [](auto next) {
        std::string all;
        for (decltype(next) end; next != end;) all += visible((next++)->str()) + '|';
        return all;
    };
    print({joined(re::sregex_iterator(text.begin(), text.end(), regex)),
           joined(re::cregex_iterator(text.data(), text.data() + 4, regex)),
           joined(re::wsregex_iterator(wide.begin(), wide.end(), blank)),
           joined(re::wcregex_iterator(wide.data(), wide.data(), blank))});
    print({joined(re::sregex_token_iterator(text.begin(), text.end(), regex, groups)),
           joined(re::sregex_token_iterator(text.begin(), text.end(), regex)),
           joined(re::cregex_token_iterator(text.data(), text.data() + 7, regex, std::vector{1, 1})),
           joined(re::wsregex_token_iterator(wide.begin(), wide.end(), blank, -1)),
           joined(re::wcregex_token_iterator(wide.data(), wide.data(), blank, -1))});
    const re::sregex_token_iterator first(text.begin(), text.end(), regex, {1, 2});
    re::wsmatch match;
    print({first == re::sregex_token_iterator(first), first == std::next(first), re::regex_search(wide, match, blank),
           re::wssub_match(match[0]).length()});
}

void try_traits() {
    re::regex_traits<char> traits;
    print({re::regex_traits<char>::length("abc"), traits.translate('A'), traits.translate_nocase('A'),
           traits.value('f', 16), traits.value('8', 8), traits.getloc() == traits.imbue(std::locale::classic())});
    for (const std::string name :
         {"alnum",  "ALPHA", "blank",  "cntrl", "digit", "graph", "lower", "print", "punct",
          "space",  "upper", "xdigit", "d",     "s",     "w",     "tilde", "NUL",   "left-curly-bracket",
          "hyphen", "nine",  "z"}) {
        std::string members;
        for (const char c : std::string("aAg1_ \t\n~"))
            members +=
                traits.isctype(c, traits.lookup_classname(name.begin(), name.end(), name == "upper")) ? '1' : '0';
        print({name, members, visible(traits.lookup_collatename(name.begin(), name.end())),
               traits.transform(name.begin(), name.end())});
        print({traits.transform_primary(name.begin(), name.begin()).empty()});
    }
}

} // namespace

int main(int argc, char** argv) try {
    try_regexes();
    try_results();
    try_iterators();
    try_traits();
    const auto patterns = static_cast<std::uint32_t>(argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 3000);
    for (std::uint32_t seed = 0; seed < patterns; ++seed)
        (seed % 4 == 0 ? try_pattern<wchar_t> : try_pattern<char>)(seed);
} catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
}
