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

/* GF(p^degree), by t^degree and the lower terms that are the digits of `lower`. With degree 1 the modulus may be any. */
typedef struct {
    word modulus;
    size_t degree;
    word lower;
} Coefficients;

/* Short, long and widest elements in each kind of characteristic. Each has more elements than any test has points. */
static const Coefficients EXTENSIONS[] = {
    {2, 20, 0x9}, {2, 32, 0x8D}, {3, 20, 2000000015}, {65521, 2, 1234567890},
#if WIDTH == 64
    {2, 64, 0x1B}, {3, 40, 5}, {65521, 4, 1234567890123456793u}, {4294967291u, 2, 1},
#endif
};

/* The fields of PRIMES, and then those of EXTENSIONS. */
enum { FIELDS = COUNT(PRIMES) + COUNT(EXTENSIONS) };
static inline Coefficients residues(word modulus) { return (Coefficients){modulus, 1, 0}; }
static inline Coefficients field_at(size_t i) { return i < COUNT(PRIMES) ? residues(PRIMES[i]) : EXTENSIONS[i - COUNT(PRIMES)]; }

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

static inline word largest_of(Coefficients over) {
    word largest = 0;
    for (size_t i = 0; i < over.degree; i++) largest = largest * over.modulus + (over.modulus - 1);
    return largest;
}

static inline word non_zero_element(uint64_t *state, word largest) {
    *state = *state * 0x5851F42D4C957F2D + 1;
    return (word)(1 + (*state ^ *state >> 32) % largest);
}

/* Writes degree + 1 terms. */
static inline void write_defining(word *terms, Coefficients over) {
    for (size_t i = 0; i < over.degree; i++, over.lower /= over.modulus) terms[i] = over.lower % over.modulus;
    terms[over.degree] = 1;
}

static inline size_t bytes_over(Coefficients over, size_t max_len, const zpx_options *options) {
    if (over.degree == 1) return ZPX(ring_bytes_with_options)(over.modulus, max_len, options);
    return ZPX(field_bytes)(over.modulus, over.degree + 1, max_len, options);
}

static inline ZPX(ring) *ring_over(Coefficients over, size_t max_len, const zpx_options *options, void *memory, size_t bytes) {
    ZPX(ring) *ring;
    word defining[WIDTH + 1];
    write_defining(defining, over);
    if (over.degree == 1) CHECK(ZPX(ring_init_with_options)(&ring, over.modulus, max_len, options, memory, bytes) == ZPX_OK);
    else CHECK(ZPX(field_init)(&ring, over.modulus, defining, over.degree + 1, max_len, options, memory, bytes) == ZPX_OK);
    return ring;
}

/* The caller frees *memory. */
static inline ZPX(ring) *new_ring(Coefficients over, size_t max_len, zpx_backend backend, void **memory) {
    const zpx_options options = {.size = sizeof options, .backend = backend};
    size_t bytes = bytes_over(over, max_len, &options);
    return ring_over(over, max_len, &options, *memory = malloc(bytes), bytes);
}

#endif
