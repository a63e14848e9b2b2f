#!/bin/sh
# Usage: [CROSS=binutils-prefix] toolchain.sh binutils|compiler TARGET
# Prints the prefix of the binutils, or the C compiler's command, with which this machine builds for a Rust target.
set -eu
target=$2 processor=${2%%-*}
case $(uname -s)/$target in
    Darwin/aarch64-apple-darwin) prefix='' compiler="cc -arch arm64" ;;
    Darwin/x86_64-apple-darwin) prefix='' compiler="cc -arch x86_64" ;;
    # Without Zig's own run-time libraries, which are slow to build and would hide a helper that libSystem lacks.
    */*-apple-darwin) prefix=llvm- compiler="python3 -m ziglang cc -target $processor-macos -rtlib=none -fno-sanitize=undefined" ;;
    MINGW*/*-windows-gnu | MSYS*/*-windows-gnu | "Linux/$(uname -m)-unknown-linux-gnu") prefix='' ;;
    */*-windows-gnu) prefix=$processor-w64-mingw32- ;;
    */aarch64-unknown-linux-gnu | */i686-unknown-linux-gnu | */s390x-unknown-linux-gnu) prefix=$processor-linux-gnu- ;;
    */thumbv*) prefix=arm-none-eabi- ;;
    */riscv32*-none-elf) prefix=riscv64-unknown-elf- ;;
    *) prefix='' ;;
esac
prefix=${CROSS-$prefix}
if [ "$1" = binutils ]; then echo "$prefix"; else echo "${compiler:-${prefix}gcc}"; fi
