/* One job in each host, which -DFLINT, -DFMPZ_POLY, -DPARI or -DGMP chooses: a square, by a call that uses no heap. */
#ifndef SQUARE_H
#define SQUARE_H

#include <stdlib.h>
#include <string.h>

#include "protocol.h"

#if defined FMPZ_POLY
/* The terms of a square are then so small that FLINT holds each in its word. */
#define MODULUS (1ul << 20)
#else
/* It is prime, and so large that a long square takes tens of megabytes of scratch. */
#define MODULUS (-59ul)
#endif

#if defined FLINT
#include "nmod_poly.h"

static inline void start_host(void) {}

static inline void host_square(unsigned long *out, const unsigned long *a, long len) {
    poly empty;
    nmod_poly_init(&empty, MODULUS);
    _nmod_poly_mul(out, a, len, a, len, empty.mod);
}
#elif defined FMPZ_POLY
#include "fmpz_poly.h"

static inline void start_host(void) {}

static inline void host_square(unsigned long *out, const unsigned long *a, long len) {
    _fmpz_poly_sqr((fmpz *)out, (const fmpz *)a, len);
}
#elif defined PARI
#include <pari/pari.h>

/* One thread of the process calls it. */
static inline void start_host(void) { pari_init_opts(1 << 28, 0, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm); }

static inline void host_square(unsigned long *out, const unsigned long *a, long len) {
    pari_sp top = avma;
    GEN poly = zero_zv(len + 1);
    memcpy(poly + 2, a, len * sizeof *a);
    memcpy(out, Flx_sqr(poly, MODULUS) + 2, (2 * len - 1) * sizeof *a);
    set_avma(top);
}
#elif defined GMP
#include <gmp.h>

static inline void start_host(void) {}

static inline void host_square(unsigned long *out, const unsigned long *a, long len) { mpn_sqr(out, a, len); }
#endif

/* A digest of the square of `len` terms. `room` holds three times as many. */
static inline unsigned long square_in(unsigned long *room, long len) {
    for (long i = 0; i < len; i++) room[i] = mix(len + i) % MODULUS;
    host_square(room + len, room, len);
    return digest_of(0, room + len, 2 * len - 1);
}

static inline unsigned long square(long len) {
    unsigned long *room = calloc(3 * len, sizeof *room);
    if (!room) abort();
    unsigned long digest = square_in(room, len);
    free(room);
    return digest;
}

#endif
