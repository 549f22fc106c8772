#!/bin/sh
# Says which of the given Debian packages are missing and installs them. Without apt it can only name them, and leaves
# it to the build to find their equivalents.
set -eu

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "There is no apt here. This step needs the equivalents of these Debian packages: $*"
    exit 0
fi

missing=
for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Missing packages:$missing"
as_root=
if [ "$(id -u)" -ne 0 ]; then
    as_root=sudo
    if ! command -v sudo >/dev/null; then
        echo "Install them as root, then try again: apt-get install$missing" >&2
        exit 1
    fi
fi

# One unreachable source fails the update, though the others may well have the packages.
$as_root apt-get update -qq || echo "apt-get update failed; trying the package lists at hand"
# shellcheck disable=SC2086 # one word for each package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
