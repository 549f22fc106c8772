#!/usr/bin/env bash
# Builds and runs a matcher from outside the checkout, in each of the ways that a user can get dtre.
#
#     tests/adoption/run.sh [find_package cpack_archive fetch_content subdirectory pkg_config single_header]
#
# fetch_content clones the checkout, so it sees the last commit and not the work tree.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r "$root/tests/adoption/consumer" "$scratch"
cd "$scratch"

# The machine may well have the packages that a user must not need, so CMake is told not to find them.
configure() {
    cmake -G Ninja --no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_{Catch2,benchmark,Boost}=ON "$@"
}

configure_dtre() { [[ -d dtre-build ]] || configure -S "$root" -B dtre-build -DBUILD_TESTING=OFF; }

install_dtre() {
    configure_dtre
    cmake --install dtre-build --prefix "$scratch/installed"
}

run_with_cmake() {
    rm -rf consumer-build
    configure -S consumer -B consumer-build "$@"
    cmake --build consumer-build
    consumer-build/consumer
}

run_with_flags() {
    "${CXX:-c++}" -std=c++20 "$@" consumer/main.cpp -o matcher
    ./matcher
}

way_find_package() {
    install_dtre
    run_with_cmake -DCMAKE_PREFIX_PATH="$scratch/installed"
}

way_cpack_archive() {
    configure_dtre
    cpack --config dtre-build/CPackConfig.cmake -B packages
    mkdir unpacked
    tar -xzf packages/dtre-*.tar.gz -C unpacked --strip-components=1
    run_with_cmake -DCMAKE_PREFIX_PATH="$scratch/unpacked"
}

way_fetch_content() { run_with_cmake -DDTRE_GIT_URL="file://$root" -DDTRE_GIT_TAG="$(git -C "$root" rev-parse HEAD)"; }

way_subdirectory() { run_with_cmake -DDTRE_FOLDER="$root"; }

way_pkg_config() {
    install_dtre
    local flags
    flags=$(PKG_CONFIG_PATH="$scratch/installed/share/pkgconfig" pkg-config --cflags dtre)
    # shellcheck disable=SC2086 # one word for each flag
    run_with_flags $flags
}

way_single_header() {
    cmake -DOUTPUT=single/dtre.hpp -P "$root/cmake/single_header.cmake"
    run_with_flags -DUSE_SINGLE_HEADER -Isingle
}

(($#)) || set -- find_package cpack_archive fetch_content subdirectory pkg_config single_header
for way in "$@"; do
    echo "adoption: $way"
    # Progress is dropped, except Ninja's, which carries the compiler's errors.
    "way_$way" | { grep -Ev '^(-- |CPack: |Not searching|\[[0-9]+/[0-9]+\])' || true; }
done
