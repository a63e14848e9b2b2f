#!/bin/sh
# Links zpx in each way that docs/linking.md shows, from outside the source tree.
set -eu
. scripts/check-support.sh
cargo=${CARGO:-cargo}

echo "== install, pkg-config and CMake"
make -s install DESTDIR="$work/staged" PREFIX="$work/prefix"
mv "$work/staged$work/prefix" "$work/prefix"
cd "$work"
readelf -d prefix/lib/libzpx.so | grep -q 'SONAME.*libzpx\.so\.0'
flags=$(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs zpx)
$CC -std=c99 $WARNINGS product.c $flags -o shared
$CXX -std=c++17 $WARNINGS "$root/c_tests/wrapper.cpp" $flags -o wrapper
LD_LIBRARY_PATH=prefix/lib ./shared
LD_LIBRARY_PATH=prefix/lib ./wrapper
run_consumer installed -DCMAKE_PREFIX_PATH="$work/prefix"

echo "== CMake's add_subdirectory"
run_consumer "sub directory" -DSUBDIRECTORY="$root" -DZPX_CARGO_DIR="$root/target"
cmp "sub directory/zpx/libzpx.a" prefix/lib/libzpx.a

echo "== beside another Rust archive, and with unused code dropped"
rustc -O --crate-type staticlib neighbour.rs
for archives in "prefix/lib/libzpx.a libneighbour.a" "libneighbour.a prefix/lib/libzpx.a"; do
    $CC -DNEIGHBOUR -Iprefix/include product.c $archives -pthread -ldl -lm -o both
    ./both
done
$CC -Iprefix/include product.c prefix/lib/libzpx.a -Wl,--gc-sections -o trimmed
./trimmed
kept=$(size trimmed | awk 'NR == 2 { print $1 }') whole=$(size prefix/lib/libzpx.so | awk 'NR == 2 { print $1 }')
echo "one product links $kept of $whole bytes"
[ "$kept" -lt 495000 ]
if nm trimmed | grep -E 'zpx64|gcd|series|kernels.*extension'; then exit 1; fi

echo "== the packaged crate in the smallest build, through FetchContent and through make"
(cd "$root" && $cargo package --quiet --allow-dirty --no-verify --target-dir "$work/packaged")
cp packaged/package/zpx-*.crate zpx.tar.gz
mkdir unpacked
tar -xzf zpx.tar.gz -C unpacked --strip-components 1
run_consumer fetched -DZPX_PROFILE=smallest -DCRATE="$work/zpx.tar.gz"
diff -r unpacked fetched/_deps/zpx-src || fail "CMake's build wrote among the sources"
git init --quiet unpacked
git -C unpacked add .
git -C unpacked -c user.name=zpx -c user.email=zpx@localhost commit --quiet -m "The package"
for_target=build/$($cargo -vV | sed -n 's/^host: //p')/libzpx.a
# The tour is only linked, because its products are too long for quadratic time.
ZPX_CARGO_DIR=$work/fetched/_deps/zpx-build/cargo make -s -C unpacked PROFILE=smallest build/examples/tour "$for_target"
for archive in fetched/_deps/zpx-build/libzpx.a unpacked/build/libzpx.a "unpacked/$for_target"; do
    $CC -Iunpacked/include smallest.c "$archive" -o smallest
    ./smallest || fail "$archive is not the smallest build"
done
for archive in build/libzpx.a "$for_target"; do
    make -sq -C unpacked PROFILE=smallest "$archive" || fail "the same profile rebuilds $archive"
    if make -sq -C unpacked PROFILE=small "$archive"; then fail "another profile does not rebuild $archive"; fi
done

echo "== a git dependency, with std and without"
sed "s|@URL@|file://$work/unpacked|" dependent/Cargo.toml.in > dependent/Cargo.toml
cd dependent
for program in with_std without_std; do $cargo run --quiet --target-dir target --bin $program; done
# A debug build shares any generic code that zpx has compiled, and compiles the rest itself.
$cargo rustc --quiet --target-dir target --bin with_std --config profile.dev.lto=false --config profile.dev.opt-level=0 \
    --config profile.dev.package.zpx.opt-level=1 -- --emit obj="$work/dependent.o" -Ccodegen-units=1
nm -C "$work/dependent.o" > symbols
grep -q ' U .*zpx.*::mul$' symbols || fail "the dependent does not call zpx's own product"
if grep -E ' [TtWw] .*zpx::(kernels|simd)' symbols; then fail "the dependent compiles kernels"; fi
if $cargo tree | grep -E 'cbindgen|prettyplease|proc-macro2|quote|syn'; then exit 1; fi
