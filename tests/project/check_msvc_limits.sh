#!/usr/bin/env bash
# Keeps clang from dtre's extensions, as MSVC would be, and holds it to the fewest steps for a constant evaluation that
# DTRE_CONSTEXPR_STEPS allows. The everyday patterns of the benchmarks must then still get tables, and the examples must
# still run. Without that macro, MSVC must get the usual tables, and clang-cl vector code too.
#
#     tests/project/check_msvc_limits.sh CLANG BUILD_FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$2"
cd "$2"
as_msvc=("$1" -std=c++20 -Werror=overlength-strings -I"$root/include" -include "$root/tests/project/as_msvc.hpp")
compile=("${as_msvc[@]}" -fconstexpr-steps=100000 -DDTRE_CONSTEXPR_STEPS=100000)

cat >defaults.cpp <<'END'
#include <dtre/match.hpp>
static_assert(dtre::detail::most_steps == 1048576 && dtre::detail::simd::available == HAS_VECTORS);
int main() { return dtre::search<R"((\w+)=(\d+))">(std::string_view(std::string(999, ' ') + "a=1")).offset() != 999; }
END
"${as_msvc[@]}" -DHAS_VECTORS=false defaults.cpp -o defaults && ./defaults || exit
"${as_msvc[@]}" -DHAS_VECTORS=true -DAS_CLANG_CL defaults.cpp -o defaults && ./defaults || exit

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
