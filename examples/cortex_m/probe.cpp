// The least firmware that uses one pattern, for check.sh to weigh. It is built twice over into one program to see that
// the tables are shared, with PROBE_NAME naming each copy's function. Without PROBE_PATTERN it is the baseline.
#include "board.hpp"

#include <dtre/match.hpp>

#include <string_view>

#ifndef PROBE_NAME
#define PROBE_NAME run_firmware
#endif

bool PROBE_NAME() {
    char line[64];
    std::size_t size = 0;
    while (size < sizeof line && (line[size] = board::receive()) != '\n') ++size;
    const std::string_view text(line, size);
#ifdef PROBE_PATTERN
    return static_cast<bool>(dtre::match<PROBE_PATTERN, dtre::options{.prefer_size = true}>(text));
#else
    return text.starts_with('0');
#endif
}
