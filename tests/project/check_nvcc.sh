#!/usr/bin/env bash
# Runs a program as the host code of a CUDA file, with the library that the host's compiler has built.
#
#     tests/project/check_nvcc.sh LIBRARY BUILD_FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$2"
compile=(nvcc -std=c++20 -I"$root/include" -Werror all-warnings -x cu -c)

"${compile[@]}" -DDTRE_COMPILED "$root/tests/project/host_code.cpp" -o "$2/host_code.o"
nvcc "$2/host_code.o" "$1" -o "$2/host_code"
"$2/host_code"

# From the headers alone, it has to read the run-time engines too.
"${compile[@]}" "$root/cmake/runtime.cpp" -o "$2/runtime.o"

# It shows the sentence about a bad pattern letter by letter.
said=$("${compile[@]}" -DUNCLOSED_GROUP "$root/tests/diagnostics/refused.cpp" -o "$2/refused.o" 2>&1 || true)
[[ ${said//"', '"/} == *"unclosed group, offset 2"* ]] || { echo "nvcc did not name the fault: $said" >&2 && exit 1; }
