#!/bin/sh
# Usage: check-wrapped.sh HEADER OBJECT...
# Fails unless the objects, which use zpx.hpp, refer to every function of the C header.
set -eu
header=$1
shift
reached=$(nm -u "$@" | awk '{ print $NF }')
# The constructors always pass options, so they have no use for the other ways to build a ring.
declared=$(sh "$(dirname "$0")/functions.sh" "$header")
missing=$(echo "$declared" | grep -vE '_ring_(bytes|init|init_with_backend|init_with_pool)$' | grep -vxF "$reached" || true)
if [ -n "$missing" ]; then
    printf 'Not wrapped by zpx.hpp, or not in its tests:\n%s\n' "$missing" >&2
    exit 1
fi
