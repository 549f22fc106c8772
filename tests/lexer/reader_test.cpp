#include "helpers/catch.hpp"
#include "helpers/token_notes.hpp"

#include <array>
#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>

using namespace testing;
using dtre::rule;

namespace {

enum class in { command, data };

using modem =
    dtre::lexer<dtre::mode<in::command, rule<1, "OK\r\n">, rule<2, R"(\+(\w+): (\d+)\r\n)">, rule<3, R"((?u)\b\pL+)">,
                           rule<4, "<[^>]*>", dtre::push<in::data>>, rule<5, R"("[^"\n]*")">, rule<6, R"(\d+(?= *%))">,
                           rule<7, R"(\d+|%|/)">, dtre::skip<R"(\s+|/\*[^*]*\*/)">>,
                dtre::mode<in::data, rule<8, "[^;]+">, dtre::skip<";", dtre::pop>>>;

/// Wherever the chunks are cut.
std::string in_little_room(const std::string& text) {
    dice d(text.size());
    const std::string notes = notes_in_chunks<modem::reader<8>>(text, d, 1);
    CHECK(notes == notes_in_chunks<modem::reader<8>>(text, d, 200));
    return notes;
}

constexpr int sum_of_values(std::string_view text) {
    int sum = 0;
    const auto add = [&](const auto& token) { sum += token.group(2).to_number().value_or(0); };
    modem::reader<16> reader;
    for (const char byte : text) reader.feed(byte, add);
    reader.finish(add);
    return sum;
}

} // namespace

static_assert(sum_of_values("+CSQ: 20\r\nOK\r\n+CREG: 5\r\n") == 25);
static_assert(std::is_trivially_copyable_v<modem::reader<16>>);

TEST_CASE("a reader passes on a token as soon as nothing can change it") {
    std::string seen;
    const auto note = [&](const dtre::token<int>& token) { seen += note_of(token); };
    modem::reader<32> reader;
    reader.feed("OK\r", note);
    CHECK(seen.empty());
    reader.feed(std::array{std::byte{'\n'}}, note);
    CHECK(std::exchange(seen, "") == "1 at 1:1 0=OK\r\n\n");
    reader.feed("+A: 7\r\n<a>b", note);
    CHECK(std::exchange(seen, "") == "2 at 2:1 4=+A: 7\r\n 5=A 8=7\n4 at 3:1 11=<a>\n");
    CHECK((reader.mode() == in::data && reader.depth() == 1));
    reader.finish(note);
    CHECK(std::exchange(seen, "") == "8 at 3:4 14=b\nnot closed at the end of the text at 3:5 15=\n");
    reader.feed("OK\r\n", note);
    reader.finish(note);
    CHECK(seen.empty());
    reader.reset();
    reader.feed("%", note);
    CHECK(seen == "7 at 1:1 0=%\n");
}

TEST_CASE("a token that is too long is one error, and the tokens after it are right") {
    CHECK(in_little_room("abcdefgh x") == "3 at 1:1 0=abcdefgh\n3 at 1:10 9=x\n");
    CHECK(in_little_room("abcdefghi x") == "token too long at 1:1 0=abcdefgh\n3 at 1:11 10=x\n");
    const std::string filler(100, 'a');
    CHECK(in_little_room(filler + "\nx") == "token too long at 1:1 0=aaaaaaaa\n3 at 2:1 101=x\n");
    CHECK(in_little_room(filler) == "token too long at 1:1 0=aaaaaaaa\n");

    SECTION("its action is done") {
        CHECK(in_little_room('<' + filler + ">1;2") ==
              "token too long at 1:1 0=<aaaaaaa\n8 at 1:103 102=1\n7 at 1:105 104=2\n");
    }
    SECTION("one that is skipped is no error") {
        CHECK(in_little_room("/*" + filler + "*/" + std::string(100, ' ') + 'x') == "3 at 1:205 204=x\n");
    }
    SECTION("one that comes to nothing ends where that shows") {
        CHECK(in_little_room('"' + filler + "\nx") == "token too long at 1:1 0=\"aaaaaaa\n3 at 2:1 102=x\n");
    }
    SECTION("a lookahead must fit too") {
        CHECK(in_little_room("12345678     %") == "6 at 1:1 0=12345678\n7 at 1:14 13=%\n");
        CHECK(in_little_room("12" + std::string(100, ' ') + '%') == "token too long at 1:1 0=12\n7 at 1:103 102=%\n");
    }
}

TEST_CASE("a reader cuts ill-formed UTF-8 as the whole text is cut") {
    dice d(1);
    for (std::size_t i = 0; i < scaled(200); ++i) {
        const std::string text =
            d.text(i % 20 == 0 ? 4000 : 20, {"a", "é", "語", "𝒜", "\xC3", "\xA9", "\xE8\xAA", "\xF0\x9D",
                                             "\xED\xA0\x80", " ", "1", "<>", ";", "\""});
        INFO(text);
        REQUIRE(notes_in_chunks<modem::reader<1024>>(text, d, 3) == notes_of(modem::located_tokens(text)));
    }
}

TEST_CASE("a reader goes on after its callback has thrown") {
    modem::reader<8> reader;
    CHECK_THROWS(reader.feed("%/", [](const auto& /*token*/) { throw std::runtime_error("full"); }));
    std::string seen;
    reader.finish([&](const auto& token) { seen += token.view(); });
    CHECK(seen == "/");
}
