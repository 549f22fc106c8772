#!/usr/bin/env bash
# Two plug-ins that each use the static cache must work side by side, and in little address space.
#
#     tests/project/check_plug_ins.sh COMPILER BUILD_FOLDER
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$2"
cd "$2"

for unit in char16_t char; do
    "$1" -std=c++20 -O1 -I"$here/../../include" -DUNIT="$unit" -shared -fPIC "$here/plug_in.cpp" -o "$unit.so"
done
"$1" "$here/plug_in_host.cpp" -o host -ldl
ulimit -v 60000
./host ./char16_t.so ./char.so
echo "plug-ins: right with $1"
