#!/bin/sh
# Usage: run-docs.sh LANGUAGE COMPILER
# Compiles and runs each code block of that language in the README, the docs and the header's comments.
set -eu
work=build/docs/$1
rm -rf "$work" && mkdir -p "$work"
sed -nE 's/^ \* ?//p' include/zpx.h | awk -v fence="\`\`\`$1" -v prefix="$work/" -v suffix=".$1" '
    /^```/ { file = $0 == fence ? prefix (++count) suffix : ""; next }
    file { print > file }' README.md docs/*.md -
for source in "$work"/*."$1"; do
    $2 "$source" build/libzpx.a -o "$source.out"
    "$source.out"
done
