#!/usr/bin/env bash
# Compiles programs that use dtre under the warnings of a strict project, at each level of optimisation.
#
#     tests/project/check_warnings.sh COMPILER [FLAG...]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
compile=("$@" -std=c++20 -I"$root/include" -Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion
    -Wold-style-cast -Wcast-align -Wundef)

# Most warnings come before the optimiser, so the whole library is only read.
"${compile[@]}" -fsyntax-only "$root/tests/project/tour.cpp"

# The README's first program, in a file whose global variables have common names.
for level in 0 1 2 3; do
    { sed -n '/^```cpp/,/^```$/{/^```$/q; /^```/!p}' "$root/README.md" | sed '/^int main/i int text, count, first;'; } |
        "${compile[@]}" "-O$level" -c -x c++ - -o /dev/null
done
