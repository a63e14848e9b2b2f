#!/bin/sh
# Usage: ZPX_LIBRARY_FOLDER=folder ZPX_PROGRAM_FOLDER=folder install.sh LIBRARY
# Installs the library, and a zpx-run that knows the way from its own folder to it, so that the tree can be moved.
set -eu
umask 022
install -D -t "$ZPX_LIBRARY_FOLDER" "$1"
mkdir -p "$ZPX_PROGRAM_FOLDER"
way=$(realpath --relative-to="$ZPX_PROGRAM_FOLDER" "$ZPX_LIBRARY_FOLDER")
# It is quoted for the shell, and then for sed.
quoted=$(printf '%s\n' "$way" | sed -e "s/'/'\\\\''/g" -e 's/[\\&|]/\\&/g')
sed "s|^libdir=.*|libdir='$quoted'|" preload/zpx-run | install /dev/stdin "$ZPX_PROGRAM_FOLDER/zpx-run"
