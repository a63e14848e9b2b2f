/* What the C tests share. Each test is compiled once for each WIDTH, 32 or 64. */
#ifndef CHECK_H
#define CHECK_H

#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "zpx.h"

#if WIDTH == 32
typedef uint32_t word;
#define ZPX(name) zpx32_##name
#define BOUND(name) ZPX32_##name
#else
typedef uint64_t word;
#define ZPX(name) zpx64_##name
#define BOUND(name) ZPX64_##name
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* A prime for each kind of lanes, with its own transform and without. */
static const word PRIMES[] = {
    998244353, 2013265921, 4293918721u, 1000000007, 4294967291u,
#if WIDTH == 64
    1108307720798209, 1125899906842597, 4179340454199820289, 9097271247288401921, 18446744069414584321u,
    18446744073709551557u,
#endif
};
static const zpx_backend BACKENDS[] = {ZPX_BACKEND_AUTO, ZPX_BACKEND_PORTABLE};

/* Says what was being tested when a check fails. */
static char context[200];

#define CHECK(condition)                                                                \
    do {                                                                                \
        if (!(condition)) {                                                             \
            fprintf(stderr, "%s:%d: %s [%s]\n", __FILE__, __LINE__, #condition, context); \
            exit(1);                                                                    \
        }                                                                               \
    } while (0)

static inline word non_zero_residue(uint64_t *state, word modulus) {
    *state = *state * 0x5851F42D4C957F2D + 1;
    return (word)(1 + (*state ^ *state >> 32) % (modulus - 1));
}

/* The caller frees *memory. */
static inline ZPX(ring) *new_ring(word modulus, size_t max_len, zpx_backend backend, void **memory) {
    ZPX(ring) *ring;
    size_t bytes = ZPX(ring_bytes)(modulus, max_len);
    *memory = malloc(bytes);
    CHECK(ZPX(ring_init_with_backend)(&ring, modulus, max_len, backend, *memory, bytes) == ZPX_OK);
    return ring;
}

#endif
