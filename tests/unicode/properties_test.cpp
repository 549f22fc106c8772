// Property look-up: the spelling of names, and the sets against the database's files and against PCRE2.
#include "database.hpp"

#include <dtre/unicode/properties.hpp>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <map>
#include <memory>
#include <utility>

namespace {

using dtre::detail::unicode::property;
using dtre::test::database_file;
using dtre::test::from_hex;
using range_list = std::vector<std::pair<unsigned, unsigned>>;

constexpr bool has(std::string_view name, char32_t c) { return dtre::detail::unicode::has_property(c, name); }

static_assert(has("word", 0xE0100) && !has("word", U'-'));
static_assert(has("Greek", 0x342) && !has("sc=Greek", 0x342));
static_assert(has("Greek", 0x374) && has("Coptic", 0x374) && has("Greek", 0x375) && has("Coptic", 0x375));
static_assert(!property("Klingon") && !has("Klingon", U'a'));

range_list ranges(std::string_view name) {
    auto reader = property(name);
    CAPTURE(name);
    REQUIRE(static_cast<bool>(reader));
    range_list all;
    for (char32_t first = 0, last = 0; reader.next(first, last);) all.emplace_back(first, last);
    return all;
}

void append(range_list& list, unsigned first, unsigned last) {
    if (!list.empty() && list.back().second + 1 == first)
        list.back().second = last;
    else
        list.emplace_back(first, last);
}

void check_file(const std::string& file, const std::string& prefix) {
    std::map<std::string, range_list> expected;
    for (const auto& fields : database_file(file))
        append(expected[fields.size() > 2 ? fields[1] + '=' + fields[2] : fields[1]], from_hex(fields[0]),
               from_hex(fields[0].substr(fields[0].rfind('.') + 1)));
    for (const auto& [name, list] : expected) {
        CAPTURE(name);
        CHECK((name.starts_with("Other_") ? !property(name) : ranges(prefix + name) == list));
    }
}

std::string utf8(char32_t c) {
    if (c < 0x80) return {static_cast<char>(c)};
    const int tail = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    std::string bytes{static_cast<char>((0xFF80U >> tail) | (c >> (6 * tail)))};
    for (int i = tail - 1; i >= 0; --i) bytes += static_cast<char>(0x80U | ((c >> (6 * i)) & 0x3FU));
    return bytes;
}

class pcre2_class {
public:
    explicit pcre2_class(const std::string& pattern) {
        int error = 0;
        PCRE2_SIZE offset = 0;
        code_.reset(pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.data()), pattern.size(), PCRE2_UTF, &error,
                                  &offset, nullptr));
        REQUIRE(code_ != nullptr);
    }

    bool has(char32_t c) const {
        const std::string text = utf8(c);
        return pcre2_match(code_.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(), 0, 0, data_.get(),
                           nullptr) > 0;
    }

private:
    std::unique_ptr<pcre2_code, decltype(&pcre2_code_free)> code_{nullptr, pcre2_code_free};
    std::unique_ptr<pcre2_match_data, decltype(&pcre2_match_data_free)> data_{pcre2_match_data_create(1, nullptr),
                                                                              pcre2_match_data_free};
};

// Scripts and classes hardly move in these blocks, so PCRE2 need not have the tables' version of Unicode.
// The two that are left out have gained script extensions, which the assertions at the top check.
void check_against_pcre2(const std::string& name, const std::string& pattern) {
    const pcre2_class reference(pattern);
    std::vector<bool> ours(dtre::test::code_point_count);
    for (const auto& [first, last] : ranges(name)) std::fill(ours.begin() + first, ours.begin() + last + 1, true);
    std::vector<unsigned> disagreements;
    for (const auto& [first, last] :
         range_list{{0, 0xB6}, {0x370, 0x373}, {0x376, 0x4FF}, {0x900, 0x97F}, {0x3000, 0x30FF}})
        for (unsigned c = first; c <= last; ++c)
            if (ours[c] != reference.has(c)) disagreements.push_back(c);
    CAPTURE(name);
    CHECK(disagreements == std::vector<unsigned>{});
}

} // namespace

TEST_CASE("names match loosely", "[unicode]") {
    for (const char* name : {"lu", "Uppercase_Letter", " upper-case LETTER ", "gc=Lu", "General_Category : Lu"})
        CHECK(ranges(name) == ranges("Lu"));
    for (const char* name : {"Grek", "scx=Greek", "Script_Extensions:grek"}) CHECK(ranges(name) == ranges("Greek"));
    CHECK(ranges("script=Grek") == ranges("sc:Greek"));
    CHECK(ranges("L&") == ranges("LC"));
    CHECK(ranges("ExtPict") == ranges("Extended_Pictographic"));
}

TEST_CASE("unknown names are told from empty sets", "[unicode]") {
    for (const char* name : {"", "=", "gc=", "gc=Greek", "sc=Lu", "age=Lu", "Gree", "Greeks", "\xFF", "sc=sc=Greek"})
        CHECK(!property(name));
    CHECK(!property(std::string_view("L\0u", 3)));
    CHECK(!property(std::string(1000, 'l')));
    CHECK(ranges("Katakana_Or_Hiragana").empty());
}

TEST_CASE("sets agree with the files that list them", "[unicode]") {
    CHECK(ranges("Any") == range_list{{0, 0x10FFFF}});
    CHECK(ranges("ASCII") == range_list{{0, 0x7F}});
    check_file("Scripts.txt", "sc=");
    check_file("extracted/DerivedGeneralCategory.txt", "gc=");
    check_file("auxiliary/GraphemeBreakProperty.txt", "gcb=");
    for (const char* file : {"PropList.txt", "DerivedCoreProperties.txt", "emoji/emoji-data.txt"}) check_file(file, "");
}

TEST_CASE("a binary property can be asked to be true or false", "[unicode]") {
    for (const char* name : {"Alphabetic=Yes", "Alpha=Y", "alpha:true", "Alpha=T"})
        CHECK(ranges(name) == ranges("Alpha"));
    for (const char* name : {"Assigned=No", "Assigned=N", "assigned:false", "Assigned=F"})
        CHECK(ranges(name) == ranges("Cn"));
    CHECK(ranges("ASCII=No") == range_list{{0x80, 0x10FFFF}});
    CHECK(ranges("Any=No").empty());
    for (const char* name : {"Greek=No", "Lu=Yes", "Alpha=maybe", "=No"}) CHECK(!property(name));
}

TEST_CASE("a bidirectional class can follow the word bidi", "[unicode]") {
    CHECK(ranges("bidiAL") == ranges("bc=AL"));
    CHECK(ranges("Bidi_C") == ranges("Bidi_Control"));
    CHECK((!property("bidi") && !property("bidiLu")));
}

TEST_CASE("script extensions and groups of categories agree with PCRE2", "[unicode]") {
    for (const std::string name : {"Greek", "Cyrillic", "Deva", "Han", "Hiragana", "Common", "Inherited", "Unknown",
                                   "sc=Han", "L&", "C", "Cn", "Xan", "Xsp", "Xps", "Xuc", "bc=L", "bc=EN", "bc=NSM"})
        check_against_pcre2(name, "\\p{" + name + "}");
}

TEST_CASE("the classes of UTS #18 follow their definitions", "[unicode]") {
    const std::map<std::string, std::string> definitions{
        {"alpha", R"(\p{Alphabetic})"},
        {"lower", R"(\p{Lowercase})"},
        {"upper", R"(\p{Uppercase})"},
        {"punct", R"(\p{P})"},
        {"digit", R"(\p{Nd})"},
        {"xdigit", R"([\p{Nd}\p{Hex_Digit}])"},
        {"alnum", R"([\p{Alphabetic}\p{Nd}])"},
        {"space", R"(\p{White_Space})"},
        {"blank", R"([\p{Zs}\t])"},
        {"cntrl", R"(\p{Cc})"},
        {"graph", R"([^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}])"},
        {"print", R"(\p{Zs}|[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}])"},
        {"word", R"([\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}])"},
    };
    for (const auto& [name, pattern] : definitions) check_against_pcre2(name, pattern);
}

TEST_CASE("every name of a category or a script is found", "[unicode]") {
    const auto name = [](const std::string& field) { return field.substr(0, field.find(' ')); };
    for (const auto& fields : database_file("PropertyValueAliases.txt"))
        if (name(fields[0]) == "gc" || name(fields[0]) == "sc")
            for (std::size_t i = 2; i < fields.size(); ++i)
                CHECK(ranges(fields[0] + '=' + fields[i]) == ranges(fields[0] + '=' + fields[1]));
}
