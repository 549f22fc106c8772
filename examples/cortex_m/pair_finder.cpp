// Firmware that picks settings such as `speed=12` out of whatever a serial port brings, until it gets `stop`.
//
// A searcher takes the bytes as they arrive, and is all the buffer there is. It does not use the heap.
#include "board.hpp"

#include <dtre/searcher.hpp>

#include <initializer_list>
#include <string_view>

namespace {

// It is static, so that the size of the program tells its RAM.
constinit dtre::searcher<R"((\w+)=(\d+))", 64, dtre::options{.prefer_size = true}> pairs;

} // namespace

bool run_firmware() {
    bool stops = false;
    const auto report = [&](const auto& match) {
        for (const std::string_view part : {match[1].view(), {" "}, match[2].view(), {"\n"}}) board::send(part);
        stops = match[1] == "stop";
    };
    while (!stops) {
        if (pairs.feed(board::receive(), report)) continue;
        board::send("too long\n");
        pairs.reset();
    }
    return true;
}
