#!/bin/sh
# Usage: [TARGET=triple] [CROSS=binutils-prefix] [PROFILE=name] [ZPX_CARGO_DIR=folder] archive.sh OUT.a
# Builds the C archive. Cargo's own defines compiler helpers that would replace the host's, or clash with
# another Rust archive's, so this keeps only what the zpx functions reach, and only their names global.
set -eu
# Cargo runs its own jobs.
unset CDPATH MAKEFLAGS MFLAGS
folder() { mkdir -p "$1" && cd "$1" && pwd; }
root=$(folder "$(dirname "$0")/..")
out=$(folder "$(dirname "$1")")/$(basename "$1")
object=${out%.a}.o profile=${PROFILE:-release}
ZPX_CARGO_DIR=$(folder "${ZPX_CARGO_DIR:-$root/target}")
export ZPX_CARGO_DIR
cd "$root"
# CMake may have found a Cargo that is not on the PATH, with its rustc beside it.
case ${CARGO:-} in /*) PATH=$PATH:${CARGO%/*} ;; esac

host=$("${CARGO:-cargo}" -vV | sed -n 's/^host: //p')
[ -n "$host" ] || { echo "Building zpx needs Rust's cargo on the PATH, or named by CARGO." >&2; exit 1; }
# Rust's default on Windows is Microsoft's toolchain, whose objects MinGW cannot link.
target=${TARGET:-$(echo "$host" | sed 's/-windows-msvc$/-windows-gnu/')}
tools=$(sh scripts/toolchain.sh binutils "$target")

# Naming even the host's target overrides any default in the environment or in Cargo's configuration.
set -- --lib --profile "$profile" --features c-library --crate-type staticlib
# On a hosted target, optimising for size does not by itself leave out any route.
case $profile in
    small) routes="--cfg zpx_small" ;;
    smallest) routes="--cfg zpx_small --cfg zpx_smallest" ;;
    *) routes='' ;;
esac
if [ "$target" = "$host" ]; then
    "${CARGO:-cargo}" rustc "$@" --target "$host" --target-dir "$ZPX_CARGO_DIR" -- $routes
    raw=$ZPX_CARGO_DIR/$target/$profile/libzpx.a
else
    sh scripts/cross.sh "$target" core rustc "$@" -- $routes
    raw=$ZPX_CARGO_DIR/cross/$target/$profile/libzpx.a
fi

case $target in
    *-apple-*)
        # Link-time optimisation leaves all of zpx in one object, and Apple's libSystem has the compiler helpers.
        "${tools}ar" p "$raw" "$("${tools}ar" t "$raw" | grep '^zpx-')" > "$object"
        ;;
    *)
        case $target in i?86-*-linux-*) emulation="-m elf_i386" ;; riscv32*) emulation="-m elf32lriscv" ;; *) emulation='' ;; esac
        functions=$(sh scripts/functions.sh include/zpx.h)
        "${tools}ld" -r --gc-sections $emulation $(printf ' -u %s' $functions) "$raw" -o "$object"
        "${tools}objcopy" --wildcard --keep-global-symbol='zpx*' --remove-section=.llvmbc --remove-section=.llvmcmd \
            --strip-debug "$object"
        # Drops the undefined names that only discarded code referred to.
        "${tools}objcopy" $("${tools}nm" -u "$object" | tr -d '\r' | awk '{ print "--strip-unneeded-symbol=" $NF }') "$object"
        ;;
esac
rm -f "$out"
"${tools}ar" rcs "$out" "$object"
rm "$object"
