// All that the firmware knows of its board: a serial port.
#pragma once

#include <string_view>

namespace board {

/// Waits for a byte.
char receive();

void send(std::string_view text);

} // namespace board

/// The start-up code calls this once memory is ready, and then halts. Under QEMU, false makes the exit status 1.
bool run_firmware();
