#!/bin/sh
# Usage: test-platform.sh TARGET
# Installs another target's libraries, checks their symbols, and builds programs on them, directly and through CMake.
# The programs run directly if they can, else under Wine or QEMU. Those for macOS are only linked.
set -eu
. scripts/check-support.sh
target=$1 processor=${1%%-*} prefix=$work/prefix exe=''
tools=$(sh scripts/toolchain.sh binutils "$target")
CC=$(sh scripts/toolchain.sh compiler "$target")
quietly make install TARGET="$target" PREFIX="$prefix"

symbols() { "${tools}nm" "$@" | awk 'NF > 1 || /^_/ { sub(/^_zpx/, "zpx", $NF); print $NF }'; }
needed='mem(cpy|move|set|cmp)|bcmp|abort|_GLOBAL_OFFSET_TABLE_'
case $target in
    *-windows-gnu)
        system=Windows exe=.exe needed="$needed|___chkstk_ms"
        export WINEDEBUG=-all WINEPREFIX="$work/wine" WINEDLLOVERRIDES='mscoree,mshtml=' WINEPATH="$prefix/bin"
        run() { wine "$@"; }
        trap 'wineserver -w || true; rm -rf "$work"' EXIT
        "${tools}objdump" -p "$prefix/bin/zpx.dll" | sed -n '/Ordinal\/Name Pointer/,/^$/s/.*\] //p' | tail -n +2 > "$work/shared"
        ;;
    *-apple-darwin)
        system=Darwin
        # All of them libSystem's.
        needed="_($needed|bzero|memset_pattern16|__bzero|__u(div|mod)ti3)"
        run() { "${tools}objdump" --macho --private-header "$1" | grep -q EXECUTE; echo "linked $1"; }
        symbols -g --defined-only "$prefix/lib/libzpx.dylib" | grep -v '^__' > "$work/shared"
        "${tools}objdump" --macho --dylib-id "$prefix/lib/libzpx.dylib" | grep -qxF "$prefix/lib/libzpx.0.dylib"
        ;;
    *)
        system=Linux
        # The processor's own C library must come before this machine's.
        libc=/usr/$processor-linux-gnu
        if [ "$processor" = i686 ] && "$libc/lib/ld-linux.so.2" --version > /dev/null 2>&1; then
            run() { "$libc/lib/ld-linux.so.2" --library-path "$libc/lib" "$@"; }
        else
            run() { "qemu-$(echo "$processor" | sed s/i686/i386/)" -L "$libc" -E LD_LIBRARY_PATH="$libc/lib" "$@"; }
        fi
        symbols -D --defined-only "$prefix/lib/libzpx.so" > "$work/shared"
        ;;
esac

echo "== $target: symbols"
sh scripts/functions.sh include/zpx.h > "$work/declared"
symbols -g --defined-only "$prefix/lib/libzpx.a" > "$work/static"
for library in static shared; do LC_ALL=C sort "$work/$library" | diff "$work/declared" -; done
if symbols -u "$prefix/lib/libzpx.a" | grep -vxE "$needed"; then fail "the archive needs those"; fi

echo "== $target: answers"
cd "$work"
build_and_run() {
    name=$1
    shift
    $CC -std=c99 $WARNINGS -O2 -I"$prefix/include" "$@" "$prefix/lib/libzpx.a" -o "$name$exe"
    run "./$name$exe"
}
for width in 32 64; do build_and_run answers$width -DWIDTH=$width "$root/c_tests/answers.c"; done
# The tour takes another size where size_t has 32 bits.
if [ "$processor" = i686 ]; then build_and_run tour "$root/examples/tour.c"; fi
if [ $system = Windows ]; then
    "${tools}g++" -std=c++17 $WARNINGS -static-libgcc -static-libstdc++ "$root/c_tests/methods.cpp" -o methods.exe \
        $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs zpx)
    "${tools}objdump" -p methods.exe | grep -q 'DLL Name: zpx.dll'
    run ./methods.exe
fi

# CMake needs Apple's own tools for macOS.
[ $system != Darwin ] || exit 0
echo "== $target: CMake, installed and from source"
set -- -DCMAKE_SYSTEM_NAME=$system -DCMAKE_SYSTEM_PROCESSOR="$processor" -DCMAKE_C_COMPILER="$CC"
build_consumer installed "$@" -DCMAKE_PREFIX_PATH="$prefix"
build_consumer source "$@" -DSUBDIRECTORY="$root" -DZPX_CARGO_DIR="$root/target"
for program in installed/with_shared installed/with_static source/with_static; do run "$program$exe"; done
WINEPATH=$work/source/zpx run "source/with_shared$exe"
