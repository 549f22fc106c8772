#!/usr/bin/env bash
# Builds tour.cpp with MinGW-w64, where it includes the real <windows.h>, and runs it under Wine.
#
#     tests/project/check_windows.sh BUILD_FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1/boost_only"
cd "$1"

# The cross compiler must see the host's Boost, but not the host's C library beside it.
ln -sfn "${BOOST_INCLUDE:-/usr/include}/boost" boost_only/boost

# Wine gets a home of its own, and does not offer to fetch .NET or a browser.
export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
trap 'wineserver --kill || true' EXIT

compile=(x86_64-w64-mingw32-g++-posix -std=c++20 -Wall -Wextra -Werror -I"$root/include" -isystem boost_only)

# In tour.cpp a standard header comes first, and keeps <windows.h> from defining its own min and max.
for order in 'windows.h dtre/dtre.hpp regex' 'dtre/dtre.hpp windows.h regex'; do
    # shellcheck disable=SC2086 # one word for each header
    printf '#include <%s>\n' $order | "${compile[@]}" -fsyntax-only -x c++ -
done

for level in -O0 -O2; do
    "${compile[@]}" $level -Wa,-mbig-obj -static "$root/tests/project/tour.cpp" -o "tour$level.exe"
    timeout 300 wine "tour$level.exe"
done

# The library as a DLL. Both halves must share the C++ run-time library, which Wine finds beside them.
for dll in libstdc++-6 libgcc_s_seh-1 libwinpthread-1; do cp "$("${compile[0]}" -print-file-name=$dll.dll)" .; done
"${compile[@]}" -DDTRE_COMPILED -DDTRE_BUILDS_SHARED -Wa,-mbig-obj -shared "$root/cmake/runtime.cpp" -o dtre_runtime.dll \
    -Wl,--out-implib,libdtre_runtime.dll.a
"${compile[@]}" -DDTRE_COMPILED "$root/tests/adoption/consumer/with_runtime.cpp" -L. -ldtre_runtime -o with_runtime.exe
timeout 300 wine with_runtime.exe
