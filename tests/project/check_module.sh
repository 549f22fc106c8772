#!/usr/bin/env bash
# Builds the module, and runs a program that imports it. The module must have each public name of the headers.
#
#     tests/project/check_module.sh BUILD_FOLDER COMPILER [FLAG...]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1"
cd "$1"
compile=("${@:2}" -std=c++20 -I"$root/include" -Wall -Wextra)

if [[ $2 == *clang* ]]; then
    "${compile[@]}" -Werror -fmodule-output=dtre.pcm -c "$root/dtre.cppm" -o dtre.o
    compile+=(-fmodule-file=dtre=dtre.pcm)
else
    compile+=(-fmodules)
    "${compile[@]}" -Werror -c -x c++ "$root/dtre.cppm" -o dtre.o
fi
"${compile[@]}" -Werror -DIMPORTS "$root/tests/project/tour.cpp" dtre.o -o tour
./tour
if [[ $(uname -m) == x86_64 ]] && ! objdump -d tour | grep -c 'vpshufb.*zmm' >/dev/null; then
    echo "the program has no wide vector code" >&2
    exit 1
fi

# Clang's list also has the parameters of templates, and hidden friends. So this compares which names are refused.
[[ $2 == *clang* ]] || exit 0
includes=$'#include <dtre/dtre.hpp>\n#include <dtre/ecma.hpp>'
"${compile[@]}" -fsyntax-only -Xclang -ast-list -x c++ - <<<"$includes" |
    grep -E '^dtre::(limits::|prove::|ecma::(pmr::|regex_constants::)?)?[a-zA-Z_0-9]+$' |
    grep -Ev '::(invalid|words|bitmask)$' | sort -u | awk '{ print "namespace n" NR " { using " $0 "; }" }' >names.hpp
refused() { "${compile[@]}" -fsyntax-only -ferror-limit=0 -x c++ - <<<"$1"$'\n#include "names.hpp"' 2>&1 || true; }
lines() { sed -n 's/^.*names.hpp:\([0-9]*\):.*error: .*/\1p/p' | sort -u | sed -n -f - names.hpp; }
diff <(refused "$includes" | lines) <(refused 'import dtre;' | lines)
