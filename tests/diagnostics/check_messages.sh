#!/usr/bin/env bash
# With a compiler that has C++26's computed messages, a bad pattern is one static_assert that points at the place.
#
#     tests/diagnostics/check_messages.sh COMPILER [FLAG...]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
compile=("$@" -I"$root/include" -Wall -Wextra -Wpedantic -fsyntax-only -x c++ -)
export LC_ALL=C.UTF-8

# expect HEADER CALL SENTENCE PATTERN POINTER
expect() {
    local said
    said=$("${compile[@]}" <<<"#include <dtre/$1.hpp>"$'\n'"auto result = $2;" 2>&1 || true)
    [[ $(grep -cE '(error|warning): ' <<<"$said") == 1 && $said == *"static assertion failed"*"dtre: $3"$'\n'"    $4"$'\n'"    $5"* ]] && return
    echo "$2 should have given '$3', but gave: $said" >&2
    return 1
}

sixty=$(printf 'x%.0s' {1..60})
expect match 'dtre::match<"ab(c">("")' 'unclosed group, offset 2' 'ab(c' '  ^'
expect match 'dtre::match<"(?u)é\n[">("")' 'unclosed class, offset 7' '(?u)é [' '      ^'
expect match "dtre::match<\"$sixty($sixty\">(\"\")" 'unclosed group, offset 60' "...${sixty:10}(${sixty:11}..." "$(printf '%53s^')"
expect set 'dtre::set<"a", "b(">::match("")' 'unclosed group, offset 1, in rule 2, b(' 'b(' ' ^'
expect replace 'dtre::replace<"a", "x$1">("")' 'no such group, offset 1, in the replacement' 'x$1' ' ^'
expect ctre 'ctre::match<"(?i)a(">("")' 'unclosed group, offset 5' '(?i)a(' '     ^'
