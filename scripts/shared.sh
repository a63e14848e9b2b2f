#!/bin/sh
# Usage: [ZPX_INSTALL_NAME=path] shared.sh ARCHIVE OUT COMPILER [FLAG]...
# Links the shared library, in the format that OUT's suffix names, and puts beside it the other name that programs need.
set -eu
archive=$1 out=$2 folder=$(dirname "$2") file=$(basename "$2")
shift 2
case $file in
    *.dll)
        exec "$@" -shared -Wl,--whole-archive "$archive" -Wl,--no-whole-archive \
            -Xlinker --out-implib -Xlinker "$folder/libzpx.dll.a" -o "$out"
        ;;
    *.dylib)
        loaded=libzpx.0.dylib
        # The archive is one object, so one name brings in all of it.
        "$@" -dynamiclib -install_name "${ZPX_INSTALL_NAME:-@rpath/$loaded}" -Wl,-u,_zpx_version "$archive" -o "$out"
        ;;
    *)
        loaded=libzpx.so.0
        "$@" -shared -Wl,-soname,$loaded,-z,defs,-z,relro,-z,now,-Bsymbolic -nostartfiles \
            -Wl,--whole-archive "$archive" -Wl,--no-whole-archive -o "$out"
        ;;
esac
[ "$file" = $loaded ] || ln -sf "$file" "$folder/$loaded"
