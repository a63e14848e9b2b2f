#!/bin/sh
# Usage: [TARGET=triple CROSS=binutils-prefix] [PROFILE=name] archive.sh OUT.a
# Builds the C archive. Cargo's own defines compiler helpers that would replace the host's, or clash with
# another Rust archive's, so this keeps only what the zpx functions reach, and only their names global.
set -eu
out=$1 object=${1%.a}.o tools=${CROSS:-} profile=${PROFILE:-release}
set -- rustc --lib --profile "$profile" --features c-library --crate-type staticlib
if [ -n "${TARGET:-}" ]; then
    sh scripts/cross.sh "$TARGET" core "$@"
    raw=target/cross/$TARGET/$profile/libzpx.a
else
    "${CARGO:-cargo}" "$@" --target-dir target
    raw=target/$profile/libzpx.a
fi
mkdir -p "$(dirname "$out")"
roots=$(grep -oE '\bzpx(32|64)?_[a-z0-9_]+\(' include/zpx.h | sort -u | sed 's/^/-u /; s/($//')
"${tools}ld" -r --gc-sections $roots "$raw" -o "$object"
"${tools}objcopy" --wildcard --keep-global-symbol='zpx*' --remove-section=.llvmbc --remove-section=.llvmcmd \
    --strip-debug "$object"
# Drops the undefined names that only discarded code referred to.
"${tools}objcopy" $("${tools}nm" -u "$object" | awk '{ print "--strip-unneeded-symbol=" $NF }') "$object"
rm -f "$out"
"${tools}ar" rcs "$out" "$object"
rm "$object"
