#!/usr/bin/env bash
# Cross-builds the NMEA reader and a searcher for a Cortex-M3, runs them under QEMU, and checks what dtre promises to
# firmware: no allocator, tables that are read-only and there once, and, where DTRE_SHARED has the workloads, 1 KiB a
# pattern.
#
#     examples/cortex_m/check.sh [BUILD_FOLDER]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../.." && pwd)
mkdir -p "${1:-$root/build/cortex_m}"
cd "${1:-$root/build/cortex_m}"

target=(-mcpu=cortex-m3 -mthumb)
flash_per_pattern=1024
flash_for_reader=12000
flash_for_searcher=17000
ram_for_searcher=1024

fail() {
    echo "cortex_m: $*" >&2
    exit 1
}

# compile SOURCE OBJECT [FLAG...]
compile() {
    arm-none-eabi-g++ "${target[@]}" -std=c++20 -Os -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections \
        -Wall -Wextra -Wconversion -Werror -Wno-psabi -I"$root/include" -isystem boost_only "${@:3}" -c "$here/$1" -o "$2"
}

# link PROGRAM OBJECT... The C library's allocator is there to be had, so that a call to it would show.
link() {
    arm-none-eabi-g++ "${target[@]}" -nostartfiles --specs=nano.specs -T "$here/board.ld" -Wl,--gc-sections \
        board.o "${@:2}" -o "$1"
}

# run PROGRAM: the serial port is the standard input and output.
run() {
    timeout 20 qemu-system-arm -machine lm3s6965evb -display none -monitor none -nic none -serial stdio -semihosting \
        -kernel "$1" 2>qemu.log
}

flash_of() { arm-none-eabi-size "$1" | awk 'NR == 2 { print $1 + $2 }'; }

ram_of() { arm-none-eabi-size "$1" | awk 'NR == 2 { print $2 + $3 }'; }

# sentence BODY: frames it and adds its checksum.
sentence() {
    local parity=0 i code
    for ((i = 0; i < ${#1}; ++i)); do
        printf -v code %d "'${1:i:1}"
        parity=$((parity ^ code))
    done
    printf '$%s*%02X\r\n' "$1" "$parity"
}

receiver_output() {
    printf '1,M,,*47\r\n'
    sentence GPGGA,092750.000,5321.6802,N,00630.3372,W,1,8,1.03,61.7,M,55.2,M,,
    sentence GPVTG,54.7,T,,M,5.5,N,10.2,K
    sentence GPGGA,092751,5321.6803,N,00630.3371,W,1,8 | sed s,5321,5322,
    printf '$GPGGA,0927\xFF52\r\n$GPGG'
    sentence "GPTXT,$(printf '%080d' 0)"
    sentence GNGGA,235959,3351.5000,S,15112.7000,E,2,11
    printf '+++'
}

expected_report() {
    printf '%s\n' noise 'fix 092750 5321.6802N 00630.3372W' 'GPVTG 54.7 5.5 10.2' 'bad checksum' noise 'too long' \
        'fix 235959 3351.5000S 15112.7000E' end
}

check_reader() {
    compile nmea_reader.cpp nmea_reader.o
    link nmea_reader.elf nmea_reader.o
    receiver_output | run nmea_reader.elf >report.txt || fail "the reader failed under QEMU: $(cat report.txt qemu.log)"
    diff <(expected_report) report.txt || fail "the reader's report is wrong"
    echo "NMEA reader: right under QEMU, $(flash_of nmea_reader.elf) bytes of flash"
    (($(flash_of nmea_reader.elf) <= flash_for_reader)) || fail "the reader takes more than $flash_for_reader bytes"
}

check_searcher() {
    compile pair_finder.cpp pair_finder.o
    link pair_finder.elf pair_finder.o
    printf 'speed=12 x= mode=fast, %070d=1 depth=3;stop=0 ' 0 | run pair_finder.elf >pairs.txt ||
        fail "the searcher failed under QEMU: $(cat pairs.txt qemu.log)"
    diff <(printf '%s\n' 'speed 12' 'too long' '00000 1' 'depth 3' 'stop 0') pairs.txt || fail "the searcher's report is wrong"
    local flash ram
    flash=$(flash_of pair_finder.elf) ram=$(ram_of pair_finder.elf)
    echo "searcher: right under QEMU, $flash bytes of flash, and $ram of RAM beside the stack"
    ((flash <= flash_for_searcher && ram <= ram_for_searcher)) || fail "the searcher takes more than it may"
}

# The object file is searched too, since the linker may have dropped a call that another program would keep.
check_no_allocator() {
    arm-none-eabi-nm -C nmea_reader.{o,elf} pair_finder.{o,elf} first.o header.o both.elf >symbols.txt
    if grep -E ' (_*(malloc|calloc|realloc|free|memalign|aligned_alloc|sbrk)(_r)?$|operator (new|delete))' symbols.txt; then
        fail "a program links an allocator"
    fi
    echo "no allocator, with match.hpp, stream.hpp, searcher.hpp and lexer.hpp in use"
}

# The type and the size of each of dtre's variables in a program.
tables_of() { arm-none-eabi-objdump -tC "$1" | awk '/ O .*dtre::/ { sub(/.* O /, ""); print $1, $2 }' | sort; }

check_tables_shared() {
    local pattern='-DPROBE_PATTERN="[a-f]+-[0-9]{4}"'
    compile probe.cpp first.o "$pattern"
    compile probe.cpp second.o "$pattern" -DPROBE_NAME=second_use
    link once.elf first.o
    link twice.elf first.o second.o -Wl,--require-defined=_Z10second_usev
    [[ -n $(tables_of once.elf) ]] || fail "found no tables to compare"
    [[ $(tables_of once.elf) == "$(tables_of twice.elf)" ]] || fail "a second file has tables of its own"
    if tables_of twice.elf | grep -v '^\.rodata '; then fail "a table is outside the read-only data"; fi
    echo cafe-2024 | run twice.elf || fail "a text that matches was refused"
    if echo cafe-202 | run twice.elf; then fail "a text that does not match was accepted"; fi
    echo "a pattern used in two files has its tables once, in read-only data"
}

check_flash() {
    local workloads=${DTRE_SHARED:-}/workloads.tsv name pattern added
    if [[ -z ${DTRE_SHARED:-} ]]; then
        echo "flash for each pattern: skipped, as DTRE_SHARED is not set"
        return
    fi
    compile probe.cpp baseline.o
    link baseline.elf baseline.o
    for name in date ipv4 uuid email number; do
        pattern=$(awk -F'\t' -v name="$name" '$1 == name { print $3 }' "$workloads")
        [[ -n $pattern ]] || fail "$workloads has no pattern named $name"
        compile probe.cpp "$name.o" "-DPROBE_PATTERN=R\"re($pattern)re\""
        link "$name.elf" "$name.o"
        added=$(($(flash_of "$name.elf") - $(flash_of baseline.elf)))
        printf '%-6s adds %4d bytes of flash\n' "$name" "$added"
        ((added <= flash_per_pattern)) || fail "$name takes more than $flash_per_pattern bytes"
    done
}

# The first pattern with groups brings the interpreter of masks, and a second one only its own program.
report_flash_of_groups() {
    compile probe.cpp baseline.o
    compile probe.cpp header.o '-DPROBE_PATTERN="(.*?): (.*)"'
    compile probe.cpp path.o '-DPROBE_PATTERN="(.*/)?(.+)[.]([a-z]+)"' -DPROBE_NAME=second_use
    link baseline.elf baseline.o
    link header.elf header.o
    link both.elf header.o path.o -Wl,--require-defined=_Z10second_usev
    echo 'Host: a' | run header.elf || fail "a header was refused"
    if echo 'Host:a' | run header.elf; then fail "a line that is no header was accepted"; fi
    echo "groups add $(($(flash_of header.elf) - $(flash_of baseline.elf))) bytes of flash for a first pattern," \
        "and $(($(flash_of both.elf) - $(flash_of header.elf))) for a second"
}

# The cross compiler must see the host's Boost.Mp11, but not the host's C library beside it.
mkdir -p boost_only
ln -sfn "${BOOST_INCLUDE:-/usr/include}/boost" boost_only/boost

compile board.cpp board.o
check_reader
check_searcher
check_tables_shared
check_flash
report_flash_of_groups
check_no_allocator
