#!/bin/sh
# Usage: ZPX_PREFIX=folder ZPX_LIBDIR=folder [ZPX_DESTDIR=folder] install.sh SHARED-LIBRARY COMPILER [FLAG]...
# Installs the headers, that library and the archive beside it, and the files for pkg-config and CMake.
set -eu
umask 022
built=$1 archive=$(dirname "$1")/libzpx.a
shift
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)

tidy() { printf '%s/\n' "$1" | sed -e 's|//*|/|g' -e :dot -e 's|/\./|/|' -e tdot -e 's|/$||'; }
prefix=$(tidy "$ZPX_PREFIX")
case $ZPX_LIBDIR in /* | ?:/*) libdir=$(tidy "$ZPX_LIBDIR") ;; *) libdir=$(tidy "$prefix/$ZPX_LIBDIR") ;; esac
staged_prefix=${ZPX_DESTDIR:-}$prefix staged_libdir=${ZPX_DESTDIR:-}$libdir

mkdir -p "$staged_prefix/include/zpx" "$staged_libdir/pkgconfig" "$staged_libdir/cmake/zpx"
install -m 644 include/zpx.h include/zpx.hpp "$staged_prefix/include"
install -m 644 include/zpx/*.hpp "$staged_prefix/include/zpx"
install -m 644 "$archive" "$staged_libdir"

case $built in
    *.dll)
        mkdir -p "$staged_prefix/bin"
        install -m 755 "$built" "$staged_prefix/bin"
        install -m 644 "$(dirname "$built")/libzpx.dll.a" "$staged_libdir"
        shared=zpx.dll pointer_bytes=8
        ;;
    *.dylib)
        shared=libzpx.0.dylib pointer_bytes=8
        # A program finds a Mach-O library at the path that the library records, so it is linked anew.
        rm -f "$staged_libdir/$shared"
        ZPX_INSTALL_NAME=$libdir/$shared sh scripts/shared.sh "$archive" "$staged_libdir/$shared" "$@"
        ln -sf $shared "$staged_libdir/libzpx.dylib"
        ;;
    *)
        # The fifth byte of an ELF file is 1 for 32 bits and 2 for 64.
        shared=libzpx.so.$version pointer_bytes=$((4 * $(od -An -tu1 -j 4 -N 1 "$built")))
        install -m 755 "$built" "$staged_libdir/$shared"
        ln -sf "$shared" "$staged_libdir/libzpx.so.0"
        ln -sf libzpx.so.0 "$staged_libdir/libzpx.so"
        [ -n "${ZPX_DESTDIR:-}" ] || echo "If the loader searches $libdir, run ldconfig as root. If not, set LD_LIBRARY_PATH."
        ;;
esac

for_pkg_config() { printf '%s\n' "$1" | sed 's/[[:space:]\\"#'\'']/\\&/g'; }
for_sed() { printf '%s\n' "$1" | sed 's/[\\&|]/\\&/g'; }
# Where the libraries are under the prefix, each is given relative to the other, so that the tree can be moved.
pc_libdir=$(for_pkg_config "$libdir") prefix_from_libdir=${prefix:-/}
case $libdir in
    "$prefix"/../* | "$prefix"/*/../*) ;;
    "$prefix"/*)
        pc_libdir=\${prefix}$(for_pkg_config "${libdir#"$prefix"}")
        prefix_from_libdir=.$(printf '%s\n' "${libdir#"$prefix"}" | sed 's|/[^/]*|/..|g')
        ;;
esac
for file in pkgconfig/zpx.pc cmake/zpx/zpx-config.cmake cmake/zpx/zpx-config-version.cmake; do
    rm -f "$staged_libdir/$file"
    sed -e "s|@VERSION@|$version|; s|@SHARED@|$shared|; s|@POINTER_BYTES@|$pointer_bytes|" \
        -e "s|@PREFIX@|$(for_sed "$(for_pkg_config "$prefix")")|; s|@LIBDIR@|$(for_sed "$pc_libdir")|" \
        -e "s|@PREFIX_FROM_LIBDIR@|$(for_sed "$prefix_from_libdir")|" "scripts/packaging/${file##*/}.in" > "$staged_libdir/$file"
done
