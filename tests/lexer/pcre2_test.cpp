// Seeded random lexers against the reference, however they are run. -DDTRE_FIRST_SEED=100 tries others.
#include "helpers/catch.hpp"
#include "helpers/reference_lexer.hpp"

#include <array>
#include <utility>

#ifndef DTRE_FIRST_SEED
#define DTRE_FIRST_SEED 0
#endif

using namespace testing;

namespace {

constexpr std::size_t depth = 3;

/// The `word` is one that no other rule of the mode has, so that all can win.
constexpr plain_rule random_rule(dice& d, bool unicode, std::string_view word) {
    plain_rule rule;
    if (unicode) rule.pattern += "(?u)";
    if (d.one_in(4)) rule.pattern += d.pick({R"(\b)", "(?<=a)", "(?<!ab)", "(?m:^)", "(?=.b)", "(?!a*c)"});
    for (std::size_t loops = d.below(3); loops > 0; --loops)
        rule.pattern += d.pick({"a*", "b?", "(ab)*", "[ab]+", "c", "(a|bc)+", "(?:aa)*", "(a*?)", "(a(?=a*b))?", " +"});
    rule.pattern += unicode && d.one_in(2) ? d.pick({"é", "[éa]+", R"([^\Ww-z])", "(→)"})
                                           : d.pick({"a", "b", "c", "([bc])", "ab", "[^aw-z]", R"(\n)"});
    rule.pattern += d.pick({"", "", "", "c*", "(a)?", R"(\b)", "(?!bb)", "(?= *c)", "(?=.*b)", "(?![ab]*c)", "(?=(b))",
                            "a*+", "(?:(?=ab)()|)"});
    (rule.pattern += "|") += word;
    return rule;
}

template <std::uint64_t Seed>
constexpr auto random_rules = [] {
    constexpr std::size_t modes = 1 + Seed % 3;
    std::array<plain_rule, 3 * modes + (modes == 1 ? 1 : 0)> rules;
    dice d(Seed);
    for (std::size_t i = 0; i < rules.size(); ++i) {
        rules[i] = random_rule(d, Seed % 4 == 1, std::string_view("wxyz").substr(i / modes, 1));
        rules[i].mode = static_cast<int>(i % modes);
        rules[i].does =
            modes == 1 || d.one_in(4) ? action::none : static_cast<action>(1 + (i / modes + d.below(2)) % 3);
        rules[i].target = static_cast<int>(d.below(modes));
        rules[i].skipped = d.one_in(4);
    }
    return rules;
}();

template <const auto& Rules, int Index, class... Action>
auto with_action() {
    if constexpr (Rules[Index].skipped)
        return dtre::mode<Rules[Index].mode, dtre::skip<Rules[Index].pattern, Action...>>{};
    else
        return dtre::mode<Rules[Index].mode, dtre::rule<Index, Rules[Index].pattern, Action...>>{};
}

template <const auto& Rules, int Index>
auto as_type() {
    if constexpr (Rules[Index].does == action::push)
        return with_action<Rules, Index, dtre::push<Rules[Index].target>>();
    else if constexpr (Rules[Index].does == action::pop)
        return with_action<Rules, Index, dtre::pop>();
    else if constexpr (Rules[Index].does == action::switch_to)
        return with_action<Rules, Index, dtre::switch_to<Rules[Index].target>>();
    else
        return with_action<Rules, Index>();
}

template <const auto& Rules, int... Index>
auto lexer_of(std::integer_sequence<int, Index...>)
    -> dtre::lexer<dtre::max_depth<depth>, decltype(as_type<Rules, Index>())...>;

struct ways_to_run {
    std::string (*whole)(std::string_view);
    std::string (*one_by_one)(std::string_view);
    std::string (*in_chunks)(std::string_view, dice&, std::size_t);
    std::string (*in_little_room)(std::string_view, dice&, std::size_t);
};

template <class Lexer, dtre::options Options>
constexpr ways_to_run ways_of{
    [](std::string_view text) { return notes_of(Lexer::template located_tokens<Options>(text)); },
    notes_one_by_one<Lexer, Options>, notes_in_chunks<typename Lexer::template reader<1024, Options>>,
    notes_in_chunks<typename Lexer::template reader<3, Options>>};

void compare(std::span<const plain_rule> rules, std::uint64_t seed, ways_to_run run) {
    std::string shown;
    for (const plain_rule& rule : rules) (shown += rule.pattern.view()) += "  ";
    reference_lexer reference(rules, depth);
    const std::string long_run(110, 'a'); // Longer than a scan reads without leaving fates.
    dice d(seed);
    std::size_t compared = 0;
    for (std::size_t i = 0; i < scaled(100); ++i) {
        const bool is_long = i % 50 == 0;
        const std::string text =
            d.text(is_long ? 3000 : 14, {"a", "a", "b", "b", "c", "ab", " ", "w", "x", "y", "\n", "é", "→",
                                         d.one_in(3) ? std::string_view(long_run) : "bc"});
        const auto expected = reference.notes(text);
        if (!expected) continue;
        ++compared;
        INFO("seed " << seed << ": " << shown << "on " << text);
        REQUIRE(run.whole(text) == *expected);
        if (!is_long) REQUIRE(run.one_by_one(text) == *expected);
        REQUIRE(run.in_chunks(text, d, d.one_in(2) ? 2 : 90) == *expected);
        REQUIRE(run.in_little_room(text, d, 1) == run.in_little_room(text, d, 90));
    }
    CHECK(compared > 50);
}

template <std::uint64_t Seed>
void compare_random() {
    constexpr dtre::options options{.prefer_size = Seed % 7 == 3,
                                    .first_tier =
                                        Seed % 5 == 2 ? dtre::engine::derived_terms : dtre::engine::deterministic};
    using lexer = decltype(lexer_of<random_rules<Seed>>(std::make_integer_sequence<int, random_rules<Seed>.size()>()));
    compare(random_rules<Seed>, Seed, ways_of<lexer, options>);
}

template <std::uint64_t... Seed>
void compare_each(std::integer_sequence<std::uint64_t, Seed...> /*seeds*/) {
    (compare_random<DTRE_FIRST_SEED + Seed>(), ...);
}

} // namespace

TEST_CASE("a rule that is too large for a deterministic table agrees with PCRE2") {
    static constexpr std::array<plain_rule, 4> rules{
        {{"[ac]{0,14}a[ac]{0,14}"}, {"(b)+(?= *c)"}, {"[bc]"}, {" +", 0, action::none, 0, true}}};
    using lexer = decltype(lexer_of<rules>(std::make_integer_sequence<int, 4>()));
    compare(rules, 1, ways_of<lexer, dtre::options{}>);
}

TEST_CASE("random lexers agree with PCRE2, whole, token by token and in chunks") {
    compare_each(std::make_integer_sequence<std::uint64_t, 10>());
}
