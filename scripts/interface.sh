#!/bin/sh
# Usage: interface.sh check|record
# Compares the header and the libraries with c_tests/compat/interface.txt, or adds what is new to the files of c_tests/compat/.
set -eu
export LC_ALL=C
work=build/interface
mkdir -p $work

# One line for each function, type, constant and size macro, without parameter names.
{
    echo '#include "zpx.h"' | ${CC:-cc} -E -P -Iinclude - | tr '\n' ' ' | tr ';' '\n' | grep zpx |
        sed -E 's/ +/ /g; s/^ //; s/([ *])[a-z_]+([,)])/\1\2/g; s/ ([,)])/\1/g'
    grep -E '^#define ZPX' include/zpx.h | grep -vE 'ZPX_VERSION|ZPX_H$|^#define [A-Z_]+_\(' |
        sed -E 's/^(#define [A-Z0-9_]+\([^)]*\)).*/\1/'
} | sort -u > $work/current

if [ "$1" = record ]; then
    sort -u -o c_tests/compat/interface.txt c_tests/compat/interface.txt $work/current
    { build/tests/sizes32 record; build/tests/sizes64 record; } | sort -u -o c_tests/compat/sizes.txt c_tests/compat/sizes.txt -
    exit
fi

status=0
report() {
    if [ -n "$2" ]; then printf '%s:\n%s\n' "$1" "$2" >&2; status=1; fi
}
report "Released, but changed or gone" "$(comm -23 c_tests/compat/interface.txt $work/current)"
report "Not recorded: run make record-interface" "$(comm -13 c_tests/compat/interface.txt $work/current)"

grep -oE 'zpx[a-z0-9_]+\(' $work/current | tr -d '(' | sort > $work/declared
for library in "build/libzpx.a" "-D build/libzpx.so"; do
    nm -g --defined-only $library | awk 'NF == 3 { print $3 }' | sort > $work/exported
    report "Either exported or declared, but not both, in $library" "$(comm -3 $work/declared $work/exported)"
    report "Needed by $library" "$(nm -u $library | awk 'NF == 2 { print $2 }' | grep -vE '^(mem(cpy|move|set|cmp)|abort)(@|$)' || true)"
done
for test in contract sizes host options; do build/tests/${test}32 list; build/tests/${test}64 list; done | sort -u > $work/tested
report "In no table of c_tests" "$(comm -23 $work/declared $work/tested)"

writable=$(size -A build/libzpx.a | awk '$1 ~ /^\.t?(data|bss)/ && $1 !~ /^\.data\.rel\.ro/ { sum += $2 } END { print sum + 0 }')
# One byte each caches the detection of AVX2, of AVX-512, of IFMA and of the two carry-less products.
[ "$writable" -le 5 ] || report "Bytes of writable globals" "$writable"
[ $status -ne 0 ] || echo "interface: $(wc -l < $work/declared) functions, all recorded and tested"
exit $status
