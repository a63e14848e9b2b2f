#!/bin/sh
# Builds and installs zpx in awkward surroundings, and uses each installation.
set -eu
. scripts/check-support.sh
install_zpx() { quietly make -C "$root" install "$@"; }
cd "$work"

# Usage: run_with_pkg_config LIBDIR
run_with_pkg_config() {
    flags=$(PKG_CONFIG_PATH=$1/pkgconfig pkg-config --cflags --libs zpx)
    printf '%s\n' "$flags" > flags
    $CC product.c @flags -o program
    LD_LIBRARY_PATH=$1 ./program
}

echo "== other tools' variables"
# In a copy, since other checks may be reading the real archive. The files keep their dates, so Cargo has nothing to do.
mkdir -p tree/.cargo
tar -c -C "$root" --exclude=target --exclude=./build --exclude=./.git --exclude=./tests/fuzz . | tar -x -C tree
printf '[build]\ntarget = "wasm32-unknown-unknown"\n' > tree/.cargo/config.toml
for variables in "CARGO_BUILD_TARGET=wasm32-unknown-unknown PROFILE=staging TARGET=web" "CROSS=1 CARGO_TARGET_DIR=elsewhere CDPATH=/"; do
    rm -rf tree/build
    quietly env $variables ZPX_CARGO_DIR="$root/target" make -C tree
    cmp tree/build/libzpx.a "$root/build/libzpx.a"
done

echo "== a strict umask"
(umask 077 && install_zpx PREFIX="$work/strict/prefix")
[ -z "$(find strict ! -type l ! -perm -004 -o -type d ! -perm -001)" ] || fail "others cannot read all that is installed"

echo "== odd characters in the prefix"
odd="$work/a b&c'd#e"
install_zpx PREFIX="$odd/"
run_with_pkg_config "$odd/lib"
install_zpx PREFIX="$work/x|y\"z\\w"
run_with_pkg_config "$work/x|y\"z\\w/lib"
install_zpx PREFIX="$work/two words"
run_consumer spaced -DCMAKE_PREFIX_PATH="$work/two words"

echo "== LIBDIR"
for libdir in lib64 lib/x86_64-linux-gnu "$work/chosen/./lib32/" "$work/apart" ../beside; do
    rm -rf chosen consumer
    install_zpx PREFIX="$work/chosen" LIBDIR="$libdir"
    [ ! -e chosen/lib/libzpx.a ] || fail "LIBDIR=$libdir was ignored"
    libdir=$(cd chosen && cd "$libdir" && pwd)
    run_with_pkg_config "$libdir"
    run_consumer consumer -Dzpx_DIR="$libdir/cmake/zpx"
done

echo "== links on the way to the package"
install_zpx DESTDIR="$work/merged" PREFIX=/usr
ln -s usr/lib merged/lib
run_consumer through_lib -Dzpx_DIR="$work/merged/lib/cmake/zpx"
mv strict/prefix/lib moved_lib
ln -s "$work/moved_lib" strict/prefix/lib
run_consumer through_moved -DCMAKE_PREFIX_PATH="$work/strict/prefix"

echo "== versions and pointer sizes"
version=$(PKG_CONFIG_PATH=moved_lib/pkgconfig pkg-config --modversion zpx)
mkdir probe
printf 'cmake_minimum_required(VERSION 3.19)\nproject(probe NONE)\nfind_package(zpx ${VERSION} REQUIRED NO_DEFAULT_PATH PATHS %s)\n' \
    "$work/merged/usr" > probe/CMakeLists.txt
finds() { rm -rf probed && cmake -S probe -B probed "$@" > /dev/null 2>&1; }
for wanted in "" 0.0.1 "$version;EXACT" "0.0.1...$version" "$version...<99"; do
    finds -DVERSION="$wanted" -DCMAKE_SIZEOF_VOID_P=8 || fail "CMake refused $version for '$wanted'"
done
for wanted in 99 "0.0.1;EXACT" 0.0.1...0.0.2 "0.0.1...<$version" 98...99; do
    if finds -DVERSION="$wanted"; then fail "CMake took $version for '$wanted'"; fi
done
if finds -DCMAKE_SIZEOF_VOID_P=4; then fail "CMake took the library for a 32-bit program"; fi
