#!/usr/bin/env bash
# Checks that unicode/tables.hpp is what the generator writes, and that the tables can hold a case pair whose letters
# are more than 65,536 apart. Usage: check_generator.sh DATABASE_FOLDER BUILD_FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
database=$1 out=$2
tables=$out/include/dtre/unicode/tables.hpp

mkdir -p "$(dirname "$tables")"
g++ -std=c++20 -O1 "$root/cmake/generate_unicode.cpp" -o "$out/generate"
"$out/generate" "$database" "$tables"
cmp "$tables" "$root/include/dtre/unicode/tables.hpp"

rm -rf "$out/database"
cp -RL --no-preserve=mode "$database" "$out/database"
echo '1DF95; S; 00DF; # As in version 18.' >>"$out/database/CaseFolding.txt"
"$out/generate" "$out/database" "$tables"
g++ -std=c++20 -fsyntax-only -I"$out/include" -I"$root/include" -x c++ - <<'END'
#include <dtre/match.hpp>

static_assert(dtre::match<R"((?ui)\x{1DF95}+)">(U"\u00DF\u1E9E\U0001DF95"));
static_assert(dtre::match<R"((?ui)\x{DF})">(U"\U0001DF95"));
static_assert(!dtre::match<R"((?ui)\x{DF})">(U"\U0001DF94"));
END
