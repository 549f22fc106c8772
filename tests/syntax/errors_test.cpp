#include "helpers/catch.hpp"

#include <dtre/regex.hpp>

using dtre::errc;

TEST_CASE("a bad pattern is refused with its cause and its place") {
    const auto [pattern, code, offset] = GENERATE(table<std::string, errc, std::size_t>({
        {"ab(c[0-9]", errc::unclosed_group, 2},
        {"a(?#x", errc::unclosed_group, 1},
        {"(?i", errc::unclosed_group, 0},
        {"a)", errc::unmatched_parenthesis, 1},
        {"a[bc", errc::unclosed_class, 1},
        {"[]", errc::unclosed_class, 0},
        {"[az-a]", errc::reversed_range, 2},
        {R"([a-\d])", errc::class_in_range, 1},
        {"[[:digit:]-z]", errc::class_in_range, 1},
        {"[[:1234:]]", errc::unknown_posix_class, 1},
        {"[[.a-b.]]", errc::unknown_posix_class, 1},
        {"[[:alfa:]]", errc::unknown_posix_class, 1},
        {"[:alpha:]", errc::posix_class_outside_class, 0},
        {"*a", errc::nothing_to_repeat, 0},
        {"a|+", errc::nothing_to_repeat, 2},
        {"a**", errc::nothing_to_repeat, 2},
        {"^*", errc::nothing_to_repeat, 1},
        {"a{3,2}", errc::reversed_count, 1},
        {"a\\", errc::trailing_backslash, 1},
        {R"(a\y)", errc::unknown_escape, 1},
        {R"([\K])", errc::unknown_escape, 1},
        {R"((?u)\C)", errc::unknown_escape, 4},
        {R"(\N{name})", errc::malformed_escape, 0},
        {R"(a\u12)", errc::malformed_escape, 1},
        {R"(\u{})", errc::malformed_escape, 0},
        {R"((?u)\uD83Dx)", errc::invalid_code_point, 4},
        {R"((?u)\uD83D\u0041)", errc::invalid_code_point, 4},
        {R"([\u00E9])", errc::needs_unicode, 1},
        {"(?<é>a)", errc::needs_unicode, 3},
        {"(?u)(?<€>a)", errc::bad_group_name, 7},
        {R"([\R])", errc::unknown_escape, 1},
        {R"(\x{zz})", errc::malformed_escape, 0},
        {"(?z)", errc::unknown_flag, 2},
        {"(?[a])", errc::missing_operand, 3},
        {"(?[[a]&])", errc::missing_operand, 7},
        {"(?[[a][b]])", errc::unexpected_character, 6},
        {"(?[([a]])", errc::unexpected_character, 7},
        {"(?[[a]", errc::unclosed_class, 0},
        {"(?[[a]]", errc::unclosed_group, 0},
        {"(?V)[a&&]", errc::missing_operand, 8},
        {"(?V)[a[b]", errc::unclosed_class, 4},
        {"(*ECMASCRIPT)a++", errc::nothing_to_repeat, 15},
        {"(*ECMASCRIPT)(?>a)", errc::unknown_group, 13},
        {R"((*ECMASCRIPT)\x{41})", errc::malformed_escape, 13},
        {R"((*ECMASCRIPT)(?u)\A)", errc::unknown_escape, 17},
        {"(*sr:a)", errc::unknown_group, 0},
        {"a(?C1)", errc::callout, 1},
        {"a(*UTF)", errc::unsupported_option, 1},
        {"(*NOTEMPTY)a", errc::unsupported_option, 0},
        {"(?|(?<m>a)|(?<n>b))", errc::renamed_group, 11},
        {"(?<1a>x)", errc::bad_group_name, 3},
        {"(?<n>a)(?<n>b)", errc::duplicate_group_name, 7},
        {R"((a+)\1)", errc::back_reference, 4},
        {R"((?<n>\d{3})\k<n>)", errc::back_reference, 11},
        {"(?P<n>(?s:.?))(?P=n)", errc::back_reference, 14},
        {R"((\w)(\w)(\w)\3\2\1)", errc::back_reference, 12},
        {R"((?u)(.)\1)", errc::back_reference, 7},
        {R"((a|ab)+\1)", errc::untracked_group, 7},
        {R"((?*(a|b))\1)", errc::untracked_group, 0},
        {R"((a)\2)", errc::no_such_group, 3},
        {R"((a)\g{0})", errc::no_such_group, 3},
        {R"((a)\k<n>)", errc::no_such_group, 3},
        {R"((a)\k1)", errc::malformed_escape, 3},
        {"(?(1)a)", errc::no_such_group, 0},
        {"(?R)", errc::recursion, 0},
        {"(a(?-1))", errc::recursion, 2},
        {"x(?2)(a(?2))(b(?1))", errc::recursion, 1},
        {"(a)(?2)", errc::no_such_group, 3},
        {"(a)(?-2)", errc::no_such_group, 3},
        {R"(a\g<name>)", errc::no_such_group, 1},
        {"(a)(?(R1)b)", errc::conditional, 3},
        {"(?(?:a)b)", errc::conditional, 0},
        {"(?(?#)a)", errc::conditional, 0},
        {"(?(?=a)b|c|d)", errc::bad_conditional, 10},
        {"(?(DEFINE)a|b)", errc::bad_conditional, 11},
        {"(?(?=a)*b)", errc::nothing_to_repeat, 7},
        {"(?E)(?>a&b+)", errc::atomic_group, 4},
        {"(*SKIP)", errc::control_verb, 0},
        {R"(a(?=b\K))", errc::misplaced_keep, 1},
        {R"((b\K)(?!(?1)))", errc::misplaced_keep, 5},
        {R"((?<=\G(.+)))", errc::misplaced_resume, 0},
        {R"((?E)a+&\Ga)", errc::misplaced_resume, 7},
        {"(?:.(?<=(a)?b))+", errc::capture_in_lookaround, 8},
        {"(?|(?=(a)).|(b))+", errc::capture_in_lookaround, 6},
        {"(?E)~((a))", errc::capture_in_complement, 6},
        {"(?E)~a", errc::complement_needs_group, 4},
        {R"(\pL)", errc::needs_unicode, 0},
        {"[é]", errc::needs_unicode, 1},
        {"é+", errc::needs_unicode, 2},
        {"(?i)é", errc::needs_unicode, 4},
        {R"(\x{100})", errc::needs_unicode, 0},
        {R"((?u:a)\xFF)", errc::byte_in_unicode, 6},
        {"(?u)\xFF", errc::invalid_utf8, 4},
        {R"((?u)\x{D800})", errc::invalid_code_point, 4},
        {R"((?u)\p{Klingon})", errc::unknown_property, 4},
        {"a{65536}", errc::count_limit, 1},
        {"a{1,99999999999999999999999}", errc::count_limit, 1},
    }));
    INFO(pattern);
    const auto compiled = dtre::regex::compile(pattern);
    REQUIRE_FALSE(compiled);
    CHECK(compiled.error().code() == code);
    CHECK(compiled.error().offset() == offset);
    CHECK_THROWS_AS(dtre::regex(pattern), dtre::error);
}

TEST_CASE("what() has a caret under the fault") {
    CHECK_THROWS_WITH(dtre::regex("ab(c[0-9]"), "unclosed group, offset 2\n  ab(c[0-9]\n    ^");
    CHECK_THROWS_WITH(dtre::regex("éé)"), "unmatched closing parenthesis, offset 4\n  éé)\n    ^");
    CHECK_THROWS_WITH(dtre::regex(R"((a+)\1)"), Catch::Matchers::ContainsSubstring("can hold too many texts"));
    CHECK(std::string(dtre::regex::compile(std::string(5000, 'a').append(")")).error().what()).size() < 250);
}

TEST_CASE("a bad replacement is refused even where nothing matches") {
    const dtre::regex re("(?<n>a)");
    CHECK_THROWS_WITH(re.replace("", "x$2"), Catch::Matchers::StartsWith("no such group, offset 1"));
    CHECK_THROWS_WITH(re.replace("", "${m}"), Catch::Matchers::StartsWith("no such group, offset 0"));
    for (const char* format : {"$", "$x", "${", "${n", "${}", "${1x}"})
        CHECK_THROWS_WITH(re.replace("", format), Catch::Matchers::StartsWith("bad $"));
}

TEST_CASE("a pattern of raw bytes is refused for wide text") {
    const dtre::regex re("\xFF");
    CHECK(re.contains("\xFF"));
    CHECK_THROWS_AS(re.contains(u"a"), dtre::error);
}
