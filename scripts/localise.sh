#!/bin/sh
# Usage: localise.sh RAW.a OUT.a
# Cargo's archive defines compiler helpers that would replace the host's, or clash with another Rust archive's.
# This keeps only what the zpx functions reach, and only their names global. LD, NM, OBJCOPY and AR pick the tools.
set -eu
raw=$1 out=$2 object=${2%.a}.o
mkdir -p "$(dirname "$out")"
roots=$(grep -oE '\bzpx(32|64)?_[a-z0-9_]+\(' "$(dirname "$0")/../include/zpx.h" | sort -u | sed 's/^/-u /; s/($//')
# shellcheck disable=SC2086
${LD:-ld} -r --gc-sections $roots "$raw" -o "$object"
${OBJCOPY:-objcopy} --wildcard --keep-global-symbol='zpx*' --remove-section=.llvmbc --remove-section=.llvmcmd \
    --strip-debug "$object"
# Names that only discarded code referred to.
${OBJCOPY:-objcopy} $(${NM:-nm} -u "$object" | awk '{ print "--strip-unneeded-symbol=" $NF }') "$object"
rm -f "$out"
${AR:-ar} rcs "$out" "$object"
rm "$object"
