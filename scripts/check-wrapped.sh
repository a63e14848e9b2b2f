#!/bin/sh
# Usage: check-wrapped.sh HEADER OBJECT...
# Fails unless the objects, which use zpx.hpp, refer to every function of the C header.
set -eu
header=$1
shift
reached=$(nm -u "$@" | awk '{ print $NF }')
# The constructors always name a backend, so they have no use for the plain ring_init.
declared=$(sh "$(dirname "$0")/functions.sh" "$header")
missing=$(echo "$declared" | grep -v '_ring_init$' | grep -vxF "$reached" || true)
if [ -n "$missing" ]; then
    printf 'Not wrapped by zpx.hpp, or not in its tests:\n%s\n' "$missing" >&2
    exit 1
fi
