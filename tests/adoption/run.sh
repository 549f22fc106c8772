#!/usr/bin/env bash
# Builds and runs a matcher from outside the checkout, in each of the ways that a user can get dtre.
#
#     tests/adoption/run.sh [find_package cpack_archive fetch_content subdirectory pkg_config single_header
#                            static_library shared_library one_include]
#
# fetch_content clones the checkout, so it sees the last commit and not the work tree.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r "$root/tests/adoption/consumer" "$scratch"
cd "$scratch"

# The machine may well have the packages that a user must not need, so CMake is told not to find them. The library would
# be optimised unless a level is named, and that takes long.
configure() {
    cmake -G Ninja --no-warn-unused-cli -DCMAKE_CXX_FLAGS=-O0 -DCMAKE_DISABLE_FIND_PACKAGE_{Catch2,benchmark,Boost}=ON "$@"
}

fail() {
    echo "adoption: $*" >&2
    exit 1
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
    [[ -z $(find consumer-build -name 'libdtre_runtime*') ]] || fail "the library was built though nothing links it"
}

run_with_library() {
    cmake --build consumer-build --target with_runtime
    consumer-build/with_runtime
}

run_with_flags() {
    "${CXX:-c++}" -std=c++20 "$@" consumer/main.cpp -o matcher
    ./matcher
}

way_find_package() {
    install_dtre
    run_with_cmake -DCMAKE_PREFIX_PATH="$scratch/installed"
    run_with_library
}

way_cpack_archive() {
    configure_dtre
    cpack --config dtre-build/CPackConfig.cmake -B packages
    mkdir unpacked
    tar -xzf packages/dtre-*.tar.gz -C unpacked --strip-components=1
    run_with_cmake -DCMAKE_PREFIX_PATH="$scratch/unpacked"
}

way_fetch_content() {
    run_with_cmake -DDTRE_GIT_URL="file://$root" -DDTRE_GIT_TAG="$(git -C "$root" rev-parse HEAD)"
    run_with_library
}

way_subdirectory() {
    run_with_cmake -DDTRE_FOLDER="$root"
    configure -S consumer -B consumer-build -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS=
    [[ $(ninja -C consumer-build -t commands dtre_runtime) == *' -O2 '* ]] || fail "a debug build's library is not optimised"
}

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

# installed_library NAME [CMAKE_OPTION...]: builds and installs it, moves it, and uses it with CMake and pkg-config.
installed_library() {
    local prefix=$scratch/$1 flags
    configure -S "$root" -B "$1-build" -DBUILD_TESTING=OFF -DCMAKE_INSTALL_LIBDIR=lib "${@:2}"
    cmake --build "$1-build"
    cmake --install "$1-build" --prefix "$prefix-at-first"
    mv "$prefix-at-first" "$prefix"
    rm -rf consumer-build
    configure -S consumer -B consumer-build -DCMAKE_PREFIX_PATH="$prefix"
    run_with_library
    [[ -z $(find consumer-build -name 'libdtre_runtime*') ]] || fail "the installed library was not used"
    flags=$(PKG_CONFIG_PATH="$prefix/share/pkgconfig" pkg-config --cflags --libs dtre-runtime)
    # shellcheck disable=SC2086 # one word for each flag
    "${CXX:-c++}" -std=c++20 consumer/with_runtime.cpp $flags -o matcher
    LD_LIBRARY_PATH=$prefix/lib ./matcher
}

way_static_library() { installed_library static; }

way_shared_library() { installed_library shared -DBUILD_SHARED_LIBS=ON; }

way_one_include() {
    local compile=("${CXX:-c++}" -std=c++20 -I"$root/include" -DDTRE_COMPILED)
    printf '#include <dtre/regex.hpp>\n#include <dtre/runtime_source.hpp>\n' | "${compile[@]}" -c -x c++ - -o library.o
    "${compile[@]}" consumer/with_runtime.cpp library.o -o matcher
    ./matcher
    if "${compile[@]}" -DDTRE_NO_SIMD consumer/main.cpp library.o -o matcher 2>/dev/null; then
        fail "a file with other settings linked with the library"
    fi
}

(($#)) || set -- find_package cpack_archive fetch_content subdirectory pkg_config single_header static_library \
    shared_library one_include
for way in "$@"; do
    echo "adoption: $way"
    # Progress is dropped, except Ninja's, which carries the compiler's errors.
    "way_$way" | { grep -Ev '^(-- |CPack: |Not searching|\[[0-9]+/[0-9]+\])' || true; }
done
