#!/usr/bin/env bash
# Runs transcript.cpp with dtre::ecma, libstdc++ and libc++, and fails on any line where the latter two agree and dtre
# does not. Usage: compare.sh COMPILED_LIBRARY BUILD_FOLDER [PATTERNS]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
library=$1 out=$2 patterns=${3:-10000}
source=$root/tests/ecma/transcript.cpp

mkdir -p "$out"
g++ -std=c++20 -DSTANDARD "$source" -o "$out/libstdc++"
clang++-19 -std=c++20 -stdlib=libc++ -DSTANDARD "$source" -o "$out/libc++"
g++ -std=c++20 -Wall -Wextra -Wconversion -Werror -DDTRE_COMPILED -I"$root/include" "$source" "$library" -o "$out/dtre"
for program in libstdc++ libc++ dtre; do "$out/$program" "$patterns" >"$out/$program.txt"; done

# Strings are compared as such even where they look like numbers.
paste -d '\n' "$out/libstdc++.txt" "$out/libc++.txt" "$out/dtre.txt" | awk '
    NR % 3 == 1 { first = $0 "" }
    NR % 3 == 2 { second = $0 "" }
    NR % 3 == 0 && first == second && ++agreed && first != $0 "" && ++wrong <= 10 { print "std:  " first "\ndtre: " $0 }
    END {
        printf "the libraries agree on %d of %d lines, and dtre differs on %d of those\n", agreed, NR / 3, wrong
        exit wrong != 0 || agreed < 0.9 * NR / 3
    }'
