#!/usr/bin/env bash
# Holds clang to the 100,000 steps that MSVC documents for a constant evaluation, and keeps it from dtre's extensions.
# The everyday patterns of the benchmarks must then still get tables, and the examples must still run.
#
#     tests/project/check_msvc_limits.sh CLANG BUILD_FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$2"
cd "$2"
compile=("$1" -std=c++20 -fconstexpr-steps=100000 -Werror=overlength-strings
    -I"$root/include" -include "$root/tests/project/as_msvc.hpp")

# With only match.hpp, a pattern that gets no table stops the build.
awk -F'\t' 'NR == 1 { print "#include <dtre/match.hpp>" }
            NR > 1 { printf "auto use_%d(std::string_view text) { return dtre::%s<R\"re(%s)re\">(text); }\n", NR, $1, $2 }' \
    "$root/bench/everyday_patterns.tsv" >everyday.cpp
"${compile[@]}" -fsyntax-only everyday.cpp

for example in "$root"/examples/*.cpp; do
    "${compile[@]}" "$example" -o example
    (cd "$root/examples" && "$OLDPWD/example" >/dev/null) # One of them reads a file that lies beside it.
    echo "$(basename "$example") runs"
done
