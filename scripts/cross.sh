#!/bin/sh
# Usage: [ZPX_CARGO_DIR=folder] cross.sh TARGET core|std COMMAND [ARGUMENT]...
# Runs Cargo for another target: with rustup's copy of it if that is installed, else with Debian's compiler,
# which builds the standard library from source.
set -eu
target=$1 library=$2 command=$3 folder=${ZPX_CARGO_DIR:-target}/cross
shift 3
if [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; then
    exec "${CARGO:-cargo}" "$command" --target "$target" --target-dir "$folder" "$@"
fi
if [ ! -x /usr/bin/cargo ]; then
    echo "Run 'rustup target add $target', or install Debian's rustc-web, cargo-web and rust-web-src." >&2
    exit 1
fi
RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc exec /usr/bin/cargo "$command" -Zbuild-std="$library" --target "$target" \
    --target-dir "$folder" "$@"
