#!/usr/bin/env bash
# Holds the headers to the table of layers and the rules in docs/architecture.md, and tests/ to the same folders.
set -euo pipefail
cd "$(dirname "$0")/../.."

most_headers=25
other_tests=' adoption diagnostics docs fuzz helpers project '
status=0

complain() {
    echo "layers: $*" >&2
    status=1
}

# The top row has depth 1.
declare -A depth
row=0
while read -r folder; do
    depth[$folder]=$((++row))
done < <(sed -n '/^## Layers/,/^## /s/^| `\([^`]*\)\/` |.*/\1/p' docs/architecture.md)

check_includes() {
    local header=$1 own=$2 included folder
    while read -r included; do
        [[ $included == */* ]] && folder=${included%/*} || folder=.
        ((${depth[$folder]:-0} >= own)) || complain "$header includes $included, which is above it"
    done < <(sed -n 's/^# *include <dtre\/\(.*\)>.*/\1/p' "$header")
    if grep -q '^# *include "' "$header"; then complain "$header has an include that does not start at <dtre/"; fi
}

check_frame() {
    local header=$1
    if LC_ALL=C grep -q '[^ -~]' "$header"; then complain "$header is not plain ASCII"; fi
    if [[ $header != */support/@(error|fault).hpp ]] && grep -q '^namespace dtre' "$header"; then
        complain "$header must open DTRE_NAMESPACE, and not dtre"
    fi
}

# dtre.hpp holds nothing but other public headers, and runtime_source.hpp first sees to DTRE_COMPILED.
check_public() {
    local header=$1 frame
    frame=$(grep '^#' "$header" | sed -n "2,$([[ $header == */runtime_source.hpp ]] && echo 9 || echo 4)p" && tail -n 2 "$header")
    [[ $header == */dtre.hpp || $frame == *config.hpp*DTRE_SUPPORTED*hide_macros.hpp*restore_macros.hpp*endif ]] ||
        complain "$header must start and end as the other public headers do"
}

while read -r folder; do
    headers=("include/dtre/$folder"/*.hpp)
    if [[ -z ${depth[$folder]:-} ]]; then
        complain "include/dtre/$folder is not in the table"
        continue
    fi
    ((${#headers[@]} <= most_headers)) || complain "include/dtre/$folder has more than $most_headers headers"
    for header in "${headers[@]}"; do
        check_includes "$header" "${depth[$folder]}"
        check_frame "$header"
        if [[ $folder == . ]]; then check_public "$header"; fi
    done
done < <(cd include/dtre && find . -type d | sed 's,^\./,,')

for folder in "${!depth[@]}"; do
    [[ -d include/dtre/$folder ]] || complain "the table has $folder/, which does not exist"
done

for path in tests/*/; do
    folder=$(basename "$path")
    [[ -n ${depth[$folder]:-} || $other_tests == *" $folder "* ]] || complain "$path mirrors no folder of the library"
done
exit $status
