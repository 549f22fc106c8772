// Firmware that reads a satellite receiver's NMEA 0183 sentences from a serial port, and reports each position.
//
// A stream judges a sentence as its bytes arrive, so noise is dropped at the first wrong byte. A match with groups
// picks the fields out of a good sentence, a lexer cuts up the other kinds, and a scanner watches for `+++`, which
// ends the run. None of them uses the heap.
#include "board.hpp"

#include <dtre/lexer.hpp>
#include <dtre/match.hpp>
#include <dtre/stream.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace {

constexpr dtre::options small{.prefer_size = true};

void report(std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts) board::send(part);
    board::send("\n");
}

bool report_position(std::string_view body) {
    const auto [fix, time, latitude, north, longitude, east] =
        dtre::starts_with<R"(..GGA,(\d{6})(?:\.\d+)?,(\d{4}\.\d+),([NS]),(\d{5}\.\d+),([EW]),[1-8],)", small>(body);
    if (fix) report({"fix ", time.view(), " ", latitude.view(), north.view(), " ", longitude.view(), east.view()});
    return static_cast<bool>(fix);
}

enum class field : std::uint8_t { number, word };
using fields =
    dtre::lexer<dtre::rule<field::number, R"(-?\d+(\.\d+)?)">, dtre::rule<field::word, "[^,]+">, dtre::skip<",+">>;

/// Shows the name of a sentence and its numbers.
void report_numbers(std::string_view body) {
    for (const auto token : fields::tokens<small>(body)) {
        if (token.offset() == 0) board::send(token.view());
        if (token.offset() == 0 || token.kind() != field::number) continue;
        board::send(" ");
        board::send(token.view());
    }
    board::send("\n");
}

void handle(std::string_view sentence) {
    const auto [all, body, checksum] = dtre::starts_with<R"(\$([^*]*)\*(..))", small>(sentence);
    unsigned parity = 0;
    for (const char c : body.view()) parity ^= static_cast<unsigned char>(c);
    if (checksum.to_number<unsigned>(16) != parity) return report({"bad checksum"});
    if (!report_position(body.view())) report_numbers(body.view());
}

class sentence_reader {
public:
    void feed(char byte) {
        if (byte == '$') start();
        if (!shape_.can_continue()) return;
        if (size_ == sizeof text_) return drop("too long");
        text_[size_++] = byte;
        shape_.feed(byte);
        if (shape_.status() == dtre::verdict::yes) handle({text_, size_});
        if (shape_.status() == dtre::verdict::no) drop("noise");
    }

private:
    dtre::stream<R"(\$[A-Z]{5}(,[-+. 0-9A-Za-z]*)*\*[0-9A-F]{2}\r\n)", small> shape_;
    char text_[82]{}; // The longest sentence that the standard allows.
    std::size_t size_ = 0;

    void start() {
        shape_.reset();
        size_ = 0;
    }

    void drop(std::string_view cause) {
        report({cause});
        shape_.finish();
    }
};

} // namespace

bool run_firmware() {
    sentence_reader reader;
    dtre::scanner<R"(\+\+\+)", small> escape;
    while (escape.status() != dtre::verdict::yes) {
        const char byte = board::receive();
        reader.feed(byte);
        escape.feed(byte, [](std::uint64_t /*end*/) { report({"end"}); });
    }
    return true;
}
