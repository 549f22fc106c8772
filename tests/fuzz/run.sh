#!/usr/bin/env bash
# Builds the libFuzzer targets under AddressSanitizer and UBSan, and runs each for a while.
#
#     tests/fuzz/run.sh SECONDS [pattern_parser | algebraic_parser | engines]
#
# The corpus and any failing input stay in build/fuzz, or in FUZZ_BUILD; pass such an input to its program to run it
# again. JOBS says how many targets are handled at once, and FUZZ_CXX names the compiler.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../.." && pwd)
build=${FUZZ_BUILD:-$root/build/fuzz}

if [[ ! ${1:-} =~ ^[1-9][0-9]*$ || (-n ${2:-} && ! -f $here/$2.cpp) ]]; then
    echo "usage: $0 SECONDS [pattern_parser | algebraic_parser | engines]" >&2
    exit 2
fi
seconds=$1

# Optimising takes longer than a short run would gain from it.
compile() {
    "${FUZZ_CXX:-clang++-19}" -std=c++20 "-O$((seconds > 60 ? 1 : 0))" -gline-tables-only -Wall -Wextra -Wconversion \
        -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -I"$root/include" -I"$root/tests" \
        "$here/$1.cpp" -o "$build/$1"
}

fuzz() {
    local dictionary=pattern longest=600
    [[ $1 == algebraic_parser ]] && dictionary=algebraic
    [[ $1 == engines ]] && longest=160
    mkdir -p "$build/corpus/$1"
    if ! "$build/$1" "$build/corpus/$1" -dict="$here/$dictionary.dict" -max_total_time="$seconds" -max_len="$longest" \
        -len_control=20 -timeout=60 -artifact_prefix="$build/$1-" >"$build/$1.log" 2>&1; then
        grep -av '^#[0-9]' "$build/$1.log" | tail -n 60 >&2
        echo "$1 failed; the whole log is $build/$1.log" >&2
        return 1
    fi
    echo "$1: $(tail -n 1 "$build/$1.log")"
}

if [[ -n ${2:-} ]]; then
    mkdir -p "$build"
    compile "$2"
    fuzz "$2"
else
    printf '%s\n' engines algebraic_parser pattern_parser | xargs -P "${JOBS:-$(nproc)}" -n 1 "$here/run.sh" "$seconds"
fi
