#!/bin/sh
# Usage: test-release.sh COMMIT
# Builds a release's programs, unchanged, against today's library: C and C++ with its header and with today's, then Rust.
set -eu
. scripts/check-support.sh
# One folder serves every release, so that Cargo builds the library only once.
old=$root/target/release-programs/tree
rm -rf "$old"
mkdir -p "$old"
git archive "$1" | tar -xm -C "$old"
cd "$old"

# A release's host.c asserts that its header has the library's version, so that is the one thing that the old header gets from today's.
grep '^#define ZPX_VERSION_' "$root/include/zpx.h" | while read -r _ name value; do
    sed -i "s/^#define $name .*/#define $name $value/" include/zpx.h
done

# Usage: build COMPILER SOURCE [OPTION]...
build() {
    compiler=$1 source=$2
    shift 2
    $compiler -O2 $WARNINGS -I"$headers" "$source" "$@" "$root/build/libzpx.a" -pthread -lm -o program
}

for headers in "$old/include" "$root/include"; do
    echo "== C and C++, with $headers"
    for width in 32 64; do
        build "$CC -std=c99" c_tests/contract.c -DWIDTH=$width
        quietly ./program
        build "$CC -std=c99" c_tests/sizes.c -DWIDTH=$width
        quietly ./program "$(find . -path '*compat/sizes.txt')"
        build "$CC -std=c99" c_tests/host.c -DWIDTH=$width
        quietly ./program 12
    done
    for source in examples/tour.c examples/sparse.c tests/link/product.c examples/hosts/*.c; do
        case $source in */libfec.c) more="examples/reed_solomon.c -lfec" ;; *) more='' ;; esac
        build "$CC -std=c99" "$source" $more -lflint -lpari -lgmp
        quietly ./program
    done
    for source in c_tests/wrapper.cpp examples/hosts/ntl.cpp; do
        build "$CXX -std=c++17" "$source" -lntl -lgmp
        quietly ./program
    done
done

echo "== Rust"
# The old suite includes its own table of bounds as text, so that file moves aside.
if [ -f src/api/bounds/table.rs ]; then mv src/api/bounds/table.rs released_table.rs; fi
sed -i 's|src/api/bounds/table.rs|released_table.rs|' tests/suite/*.rs
rm -r src generator build.rs
cp -Rp "$root/src" "$root/generator" "$root/build.rs" "$root/Cargo.lock" .
sed '/^rayon/d' "$root/Cargo.toml" > Cargo.toml
export CARGO_TARGET_DIR="$root/target/release-programs"
"${CARGO:-cargo}" test --quiet --features capi --test suite
quietly "${CARGO:-cargo}" run --example newton
sed "s|git = \"@URL@\"|path = \"$root\"|" tests/link/dependent/Cargo.toml.in > "$work/dependent/Cargo.toml"
cp -R tests/link/dependent/src "$work/dependent"
cd "$work/dependent"
for program in with_std without_std; do quietly "${CARGO:-cargo}" run --bin $program; done
echo "The programs of $1 pass."
