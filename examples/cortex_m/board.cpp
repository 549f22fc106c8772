// Start-up code and the serial port, for the LM3S6965 as QEMU emulates it. A real chip also needs its clocks, pins and
// baud rate set, and a debugger attached to answer `halt`.
#include "board.hpp"

#include <cstdint>

// board.ld places these.
extern "C" char data_start[], data_end[], data_image[], bss_start[], bss_end[];

namespace {

constexpr std::uintptr_t uart_data = 0x4000'C000;
constexpr std::uintptr_t uart_flags = 0x4000'C018;
constexpr std::uint32_t nothing_received = 1U << 4;
constexpr std::uint32_t no_room_to_send = 1U << 5;

volatile std::uint32_t& device_register(std::uintptr_t address) {
    return *reinterpret_cast<volatile std::uint32_t*>(address); // NOLINT(performance-no-int-to-ptr)
}

/// The semihosting call SYS_EXIT.
[[noreturn]] void halt(bool succeeded) {
    constexpr std::uint32_t application_exit = 0x20026;
    constexpr std::uint32_t run_time_error = 0x20023;
    asm volatile("mov r1, %0\n movs r0, #0x18\n bkpt 0xAB" : : "r"(succeeded ? application_exit : run_time_error));
    __builtin_trap();
}

[[noreturn]] void fault() {
    board::send("processor fault\n");
    halt(false);
}

} // namespace

char board::receive() {
    while ((device_register(uart_flags) & nothing_received) != 0) {
    }
    return static_cast<char>(device_register(uart_data));
}

void board::send(std::string_view text) {
    for (const char c : text) {
        while ((device_register(uart_flags) & no_room_to_send) != 0) {
        }
        device_register(uart_data) = static_cast<unsigned char>(c);
    }
}

extern "C" [[noreturn]] void reset() {
    const char* image = data_image;
    for (char* byte = data_start; byte != +data_end; ++byte) *byte = *image++;
    for (char* byte = bss_start; byte != +bss_end; ++byte) *byte = 0;
    halt(run_firmware());
}

// Reset, the non-maskable interrupt, and the hard fault to which all other faults escalate.
[[gnu::used, gnu::section(".handlers")]] constexpr void (*handlers[])() = {reset, fault, fault};
