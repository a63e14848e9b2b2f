/* What the examples share: failing loudly, allocating, timing and drawing residues. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "zpx.h"

static inline void expect(bool condition, const char *what) {
    if (!condition) {
        fprintf(stderr, "failed: %s\n", what);
        exit(1);
    }
}

static inline void must(zpx_status status) { expect(status == ZPX_OK, zpx_status_message(status)); }

/* Zeroed, and with its pages mapped, so that no timing includes that. */
static inline void *allocate(size_t bytes) {
    expect(bytes != SIZE_MAX, "the lengths are within the library's limits");
    volatile char *memory = (volatile char *)calloc(bytes ? bytes : 1, 1);
    expect(memory != NULL, "there is enough memory");
    for (size_t i = 0; i < bytes; i += 4096) memory[i] = 0;
    return (void *)memory;
}

static inline double milliseconds_since(clock_t start) { return 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC; }

static inline uint64_t random_below(uint64_t bound) {
    static uint64_t state = 1;
    state = state * 0x5851F42D4C957F2D + 1;
    return (state ^ state >> 32) % bound;
}

static inline zpx64_ring *new_ring64(uint64_t modulus, size_t max_len) {
    zpx64_ring *ring;
    size_t bytes = zpx64_ring_bytes(modulus, max_len);
    must(zpx64_ring_init(&ring, modulus, max_len, allocate(bytes), bytes));
    return ring;
}

#endif
