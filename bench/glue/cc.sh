#!/bin/sh
# Compiles for this processor. A few of FLINT's files run out of registers with AVX-512, and go without it.
cc -march=native "$@" || cc -march=native -mno-avx512f "$@"
