# Sourced by the link tests, from the repository's root. It gives them $root, and $work, a copy of tests/link outside it.
root=$PWD work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -R tests/link/. "$work"

fail() {
    echo "failed: $*" >&2
    exit 1
}

# Shows a command's output only if it fails.
quietly() {
    "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }
}

# Usage: build_consumer FOLDER [CMAKE-OPTION]...
build_consumer() {
    consumer=$1
    shift
    quietly cmake -S "$work" -B "$consumer" "$@"
    quietly cmake --build "$consumer"
}

# Usage: run_consumer FOLDER [CMAKE-OPTION]...
run_consumer() {
    build_consumer "$@"
    "$1/with_shared"
    "$1/with_static"
}
