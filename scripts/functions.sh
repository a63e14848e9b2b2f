#!/bin/sh
# Usage: functions.sh HEADER
# Lists the functions that zpx.h declares.
set -eu
names=$(sed '/^ \*/d' "$1" | grep -oE 'zpx(32|64)?_[a-z0-9_]+\(')
echo "$names" | tr -d '(' | LC_ALL=C sort -u
