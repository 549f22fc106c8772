// Firmware that reads a satellite receiver's NMEA 0183 sentences from a serial port, and reports each position.
//
// A lexer's reader takes the bytes as they arrive, and is all the buffer there is. It gives a sentence field by field,
// or a position in one token, with a group for each part. A scanner watches for `+++`, which ends the run.
// Neither uses the heap.
#include "board.hpp"

#include <dtre/lexer.hpp>
#include <dtre/stream.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace {

enum class in : std::uint8_t { gap, sentence };
enum class part : std::uint8_t { noise, name, position, number, other, checksum };

using start = dtre::rule<part::name, R"(\$[A-Z]{5})", dtre::switch_to<in::sentence>>;
using position =
    dtre::rule<part::position, R"(\$[A-Z]{2}GGA,(\d{6})(?:\.\d+)?,(\d{4}\.\d+),([NS]),(\d{5}\.\d+),([EW]),[1-8],)",
               dtre::switch_to<in::sentence>>;
using noise = dtre::rule<part::noise, "(?s).", dtre::switch_to<in::gap>>;

using nmea =
    dtre::lexer<dtre::mode<in::gap, start, position, noise>,
                dtre::mode<in::sentence, start, position, dtre::rule<part::number, R"(-?\d+(?:\.\d+)?)">,
                           dtre::rule<part::other, R"([-+. 0-9A-Za-z]+|,)">,
                           dtre::rule<part::checksum, R"(\*([0-9A-F]{2})\r\n)", dtre::switch_to<in::gap>>, noise>>;

constexpr dtre::options small{.prefer_size = true};

/// Gathers what is to be said of a sentence, until its checksum shows whether to say it.
class reporter {
public:
    void take(const dtre::token<part>& token) {
        if (token.kind() == part::name || token.kind() == part::position) begin(token);
        if (!is_open_) return;
        if (token.kind() == part::checksum)
            return end(token.group(1).to_number<unsigned>(16) == parity_ ? std::string_view(line_, size_)
                                                                         : "bad checksum");
        if (token.kind() == part::noise) return end(token ? "noise" : "too long");
        if (token.kind() == part::number && !is_position_) add({" ", token});
        for (const char c : token) parity_ ^= static_cast<unsigned char>(c);
    }

private:
    char line_[64]{};
    std::size_t size_ = 0;
    unsigned parity_ = 0;
    bool is_open_ = true; // Noise is reported once, and then all is ignored up to the next sentence.
    bool is_position_ = false;

    void begin(const dtre::token<part>& token) {
        size_ = 0;
        parity_ = '$'; // That is no part of the sum, and so cancels out.
        is_open_ = true;
        is_position_ = token.kind() == part::position;
        if (!is_position_) return add({{token.data() + 1, token.size() - 1}});
        const auto [all, time, latitude, north, longitude, east] = token.groups<5>();
        add({"fix ", time, " ", latitude, north, " ", longitude, east});
    }

    void add(std::initializer_list<std::string_view> parts) {
        for (const std::string_view text : parts)
            for (const char c : text)
                if (size_ < sizeof line_) line_[size_++] = c;
    }

    void end(std::string_view report) {
        board::send(report);
        board::send("\n");
        is_open_ = false;
    }
};

} // namespace

bool run_firmware() {
    nmea::reader<64, small> reader;
    reporter reports;
    dtre::scanner<R"(\+\+\+)", small> escape;
    while (escape.status() != dtre::verdict::yes) {
        const char byte = board::receive();
        reader.feed(byte, [&](const auto& token) { reports.take(token); });
        escape.feed(byte, [](std::uint64_t /*end*/) { board::send("end\n"); });
    }
    return true;
}
