// Patterns as types: they mean what their strings would, and their parts do not leak into each other.
#include "helpers/catch.hpp"

#include <dtre/compose.hpp>
#include <dtre/proofs.hpp>

#include <boost/mp11/algorithm.hpp>

#include <array>
#include <string>
#include <string_view>
#include <vector>

using namespace dtre;

namespace {

using ident = re<R"([A-Za-z_]\w*)">;
using name = all_of<ident, complement<any_of<lit<"if">, lit<"else">>>>;

enum class event { open, data = 70'000, close = -1 };
using session = seq<letter<event::open>, star<letter<event::data>>, letter<event::close>>;

template <class Number>
using dashes = seq<repeat<letter<'-'>, Number::value>, letter<'>'>>;

} // namespace

TEST_CASE("a composition has the operations of a pattern") {
    static_assert(name::match("iffy") && !name::match("if") && !name::match("9"));
    static_assert(name::info.states > 0);
    CHECK(name::search("1 + elsewhere").view() == "elsewhere");

    using setting = seq<re<R"((?<key>\w+))">, lit<"=">, re<R"((\d+))">>;
    const auto found = setting::match("depth=12");
    CHECK(found.get<"key">().view() == "depth");
    CHECK(found.get<2>().view() == "12");

    std::string fields;
    for (const std::string_view field : seq<lit<",">, star<lit<" ">>>::split("a,  b,c")) fields.append(field) += ';';
    CHECK(fields == "a;b;c;");
}

TEST_CASE("each combinator means what its string does") {
    static_assert(
        equivalent<seq<plus<lit<"ab">>, opt<letter<'c'>>, repeat<any_letter, 2, 3>>::text, "(?s)(ab)+c?.{2,3}">);
    static_assert(equivalent<complement<re<"(a)*">>::text, "(?s).*[^a].*">);
    static_assert(equivalent<seq<>::text, ""> && matches_nothing<any_of<>::text> && all_of<>::match("\n"));
    static_assert(example<seq<letter<U'λ'>, lit<"é">>::text>() == "λé");
    CHECK(prove::equivalent(lit<"<a&~.*\\E{2}">::text.view(), R"(<a&~\.\*\\E\{2})"));
}

TEST_CASE("parts keep their flags, comments and quotations to themselves") {
    using parts = seq<re<"(?i)a|b">, re<"(?x) c # comment">, re<"\\Q)#">, re<"&#">, lit<" d">>;
    CHECK(prove::equivalent(parts::text.view(), "[abAB]c\\)#&# d"));
}

TEST_CASE("parts keep their calls and their options to themselves") {
    using pair = dtre::seq<dtre::re<"(a)">, dtre::re<"(*UTF)(.b)(?1)">>;
    STATIC_REQUIRE(pair::match("aébcb") && !pair::match("aéba"));
}

TEST_CASE("compositions are Mp11 lists") {
    using namespace boost::mp11;
    using arrows = mp_apply<any_of, mp_transform<dashes, mp_iota_c<3>>>;
    CHECK(prove::equivalent(mp_push_back<arrows, lit<"=>">>::text.view(), "-{0,2}>|=>"));
}

TEST_CASE("letters may be enumerators") {
    using enum event;
    static_assert(session::match(std::array{open, data, data, close}) && !session::match({open, data}));
    CHECK(session::starts_with(std::vector{open, close, data}));
    CHECK(!session::starts_with(std::vector{data, open, close}));
    CHECK(session::contains(std::vector{data, open, close}));
    CHECK(complement<session>::match({close}));
}

TEST_CASE("weights make a series") {
    using binary = seq<star<re<"[01]">>, lit<"1">, star<weighted<2, re<"[01]">>>>;
    static_assert(binary::series<integers>("1101") == 13);
    using penalty = star<any_of<weighted<-3, letter<event::data>>, weighted<"5", letter<event::close>>>>;
    CHECK(series_of<integers, penalty>({event::data, event::close}) == -15);
}
