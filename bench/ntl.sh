#!/bin/sh
# Usage: ntl.sh PREFIX
# Builds Debian's source of NTL for this processor. Debian's own build has no carry-less product, so it is no fair peer.
set -eu
mkdir -p "$1"
prefix=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Apt gets lists of its own, so the system's stay as they are.
mkdir -p parts lists/partial
sed '/^Types:/s/deb$/deb-src/' /etc/apt/sources.list.d/debian.sources > parts/source.sources
options="-qq -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts=$work/parts -o Dir::State::Lists=$work/lists"
apt-get $options update
apt-get $options source --download-only ntl
tar -xf ntl_*.orig.tar.* --strip-components 1

cd src
./configure NATIVE=on TUNE=x86 PREFIX="$prefix"
make -j"$(nproc)"
make install
