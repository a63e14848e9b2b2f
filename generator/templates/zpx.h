/* zpx: polynomial and power series arithmetic modulo a word-size integer, or over a finite field. MIT licence.
 * Generated from the Rust source: run `make header` instead of editing it.
 *
 * To start, build a ring for a modulus in memory of your own, then call functions on it. This program
 * multiplies 1 + 2x + 3x^2 by 4 + 5x modulo 97. Link it with libzpx.
 *
 * ```c
 * #include <stdio.h>
 * #include <zpx.h>
 *
 * int main(void) {
 *     static char tables[ZPX32_RING_BYTES(4)], scratch[ZPX32_MUL_SCRATCH(3, 2)];
 *     uint32_t a[] = {1, 2, 3}, b[] = {4, 5}, product[4];
 *     zpx32_ring *ring;
 *     zpx_status status = zpx32_ring_init(&ring, 97, 4, tables, sizeof tables);
 *     if (status == ZPX_OK) status = zpx32_mul(ring, product, 4, a, 3, b, 2, scratch, sizeof scratch);
 *     if (status != ZPX_OK) {
 *         puts(zpx_status_message(status));
 *         return 1;
 *     }
 *     for (int i = 0; i < 4; i++) printf("%u\n", (unsigned)product[i]); // 4, 13, 22 and 15
 *     return 0;
 * }
 * ```
 *
 * For lengths that are known only at run time, ask zpx32_ring_bytes and zpx32_mul_scratch instead of the macros.
 * zpx32_ functions work on uint32_t and zpx64_ ones on uint64_t, modulo any integer from 2 up.
 * zpx32_field_init builds a ring over GF(p^k) instead. Below, "a field" is such a ring, or one with a prime modulus.
 *
 * Contents. Search for "====" to find the headings. A topic has its zpx32_ functions first, then the same for zpx64_.
 *     Types
@CONTENTS@
 *     Constants
 *     Size macros
 *
 * Arrays. A polynomial is an array of elements, lowest degree first, given as a pointer and a length.
 * (NULL, 0) is zero, and high zeros are allowed. An output is written in full: the result, then zeros.
 * Below, "la" is the length of a without its high zeros, and so on; "Output" is the length that suffices,
 * and a longer one is an error only where it says "exactly"; and M(n) is the cost of a product of n terms, O(n log n).
 * A series of precision 0 always exists: nothing is asked of the input's terms, but no divisor may be zero.
 *
 * Memory. The caller owns all of it; any alignment and any content will do. Each function that takes scratch
 * has a _scratch query, and each object a _bytes query. Queries are monotone, and answer SIZE_MAX when they
 * cannot answer. Objects need no destructor, but their memory, and their ring's, must stay in place. They are
 * immutable, so threads share them, each with its own scratch.
 *
 * Overlap. Inputs may overlap each other. Nothing else may, except that the other operand of a function that
 * works in place may be exactly the same array.
 *
 * Errors. Besides those that it names, a function reports the first of ZPX_ERR_POINTER, ZPX_ERR_TOO_LARGE,
 * ZPX_ERR_OVERLAP, ZPX_ERR_MEMORY, ZPX_ERR_UNREDUCED, ZPX_ERR_DIVISION_BY_ZERO and ZPX_ERR_LENGTH that
 * applies, and then has written nothing. After any other error its outputs are unspecified. Asking a null
 * ring for its backend, modulus, degree, largest element, max_len or primality gives 0.
 *
 * Running times depend on the data, so zpx is not for secrets.
 */

#ifndef ZPX_H
#define ZPX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* ==== Types ==== */

@TYPES@

#ifdef __cplusplus
extern "C" {
#endif

@FUNCTIONS@

#ifdef __cplusplus
}
#endif

/* ==== Constants ==== */

@CONSTANTS@

/* The largest max_len of a ring. */
#define ZPX_MAX_LEN ((size_t)1 << (SIZE_MAX > 0xFFFFFFFFu ? 30 : 20))

@VERSION@

/* ==== Size macros ==== */

/* Upper bounds on the size queries, as constant expressions, for static buffers. Each holds for every modulus
 * and backend, in this release and all later ones, and is SIZE_MAX where it does not fit or an argument is
 * above 2^31. Arguments are evaluated many times.
 *
 * The FOURIER ones are tighter. They hold for a prime p where 2N divides p - 1 and N is a power of two that
 * holds both the ring's max_len and 32.
 *
 * The LEAST_SCRATCH ones hold for a ring with a scratch limit of 1. Under another limit, a buffer of that limit
 * or of the macro, whichever is larger, serves.
 *
 * For GF(p^k) with k above 1, only the LEAST_SCRATCH, LIMITED_FIELD_BYTES and DOMAIN macros hold, and at a limit of 1
 * also those for the bytes of a tree, divisor or multiplier, but not their FOURIER forms.
 *
 * Names that end in an underscore are not part of the interface.
 */
#define ZPX_WIDE_(a) ((unsigned long long)(a))
#define ZPX_OVER_(a) (ZPX_WIDE_(a) > 0x80000000u)
#define ZPX_MAX_(a, b) (ZPX_WIDE_(a) + 1 > ZPX_WIDE_(b) + 1 ? ZPX_WIDE_(a) : ZPX_WIDE_(b))
#define ZPX_SUM_(a, b) (ZPX_WIDE_(a) + ZPX_WIDE_(b))
#define ZPX_PRODUCT_(a, b) (ZPX_WIDE_(a) * ZPX_WIDE_(b))
#define ZPX_LOG_(n) (4 + \
    ((n) > 0x10u) + ((n) > 0x20u) + ((n) > 0x40u) + ((n) > 0x80u) + ((n) > 0x100u) + \
    ((n) > 0x200u) + ((n) > 0x400u) + ((n) > 0x800u) + ((n) > 0x1000u) + ((n) > 0x2000u) + \
    ((n) > 0x4000u) + ((n) > 0x8000u) + ((n) > 0x10000u) + ((n) > 0x20000u) + ((n) > 0x40000u) + \
    ((n) > 0x80000u) + ((n) > 0x100000u) + ((n) > 0x200000u) + ((n) > 0x400000u) + ((n) > 0x800000u) + \
    ((n) > 0x1000000u) + ((n) > 0x2000000u) + ((n) > 0x4000000u) + ((n) > 0x8000000u) + ((n) > 0x10000000u) + \
    ((n) > 0x20000000u) + ((n) > 0x40000000u))
#define ZPX_TOTAL_(n, per_term, per_level, fixed) \
    ((1ull << ZPX_LOG_(n)) * (ZPX_WIDE_(per_term) + ZPX_WIDE_((per_level) * ZPX_LOG_(n))) + (fixed))
#define ZPX_ROOT_(n, per_term, per_root) ((per_term) + (ZPX_WIDE_(per_root) << (ZPX_LOG_(n) + 1) / 2))
#define ZPX_BOUND_(over, n, per_term, per_level, fixed) \
    ((over) || ZPX_OVER_(n) || ZPX_TOTAL_(n, per_term, per_level, fixed) / 2 > SIZE_MAX / 2 \
        ? SIZE_MAX : (size_t)ZPX_TOTAL_(n, per_term, per_level, fixed))
#define ZPX_LINEAR_(over, n, per_term, fixed) \
    ((over) || ZPX_OVER_(n) || (ZPX_PRODUCT_(n, per_term) + (fixed)) / 2 > SIZE_MAX / 2 \
        ? SIZE_MAX : (size_t)(ZPX_PRODUCT_(n, per_term) + (fixed)))
#define ZPX_LEAST_(over, n, per_term) ZPX_LINEAR_(over, n, per_term, 1024)
#define ZPX_STRIPS_(n, columns, word) \
    ZPX_LINEAR_(ZPX_OVER_(n) || ZPX_OVER_(columns), ZPX_PRODUCT_(n, columns) < 4096 ? 4 * ZPX_PRODUCT_(n, columns) : 163840, word, 2048)
#define ZPX_BLOCK_(count) (ZPX_WIDE_(count) < 32 ? ZPX_WIDE_(count) : 32)
#define ZPX_ANY_OVER_(a, b, c, d, e) (ZPX_OVER_(a) || ZPX_OVER_(b) || ZPX_OVER_(c) || ZPX_OVER_(d) || ZPX_OVER_(e))
#define ZPX_MATRICES_(a_terms, b_terms, rows, inner, columns, word) \
    ZPX_LINEAR_(ZPX_ANY_OVER_(a_terms, b_terms, rows, inner, columns), \
                (ZPX_SUM_(a_terms, b_terms) + 32) * (ZPX_BLOCK_(inner) + 8) * (ZPX_BLOCK_(columns) + 8), 8 * (word), 2048)
#define ZPX_LIMITED_(limit) ((size_t)(limit) == 0 ? SIZE_MAX : (size_t)(limit) == 1 ? 2048 : 4096 + (size_t)(limit) / 2)

/* A bound on the bytes of a ring with this scratch limit, for any modulus and max_len. */
#define ZPX32_LIMITED_RING_BYTES(scratch_limit) ZPX_LIMITED_(scratch_limit)
#define ZPX64_LIMITED_RING_BYTES(scratch_limit) ZPX_LIMITED_(scratch_limit)
#define ZPX_INT_LIMITED_RING_BYTES(scratch_limit) ZPX_LIMITED_(scratch_limit)

/* The same for any field. */
#define ZPX32_LIMITED_FIELD_BYTES(scratch_limit) ((size_t)(scratch_limit) == 1 ? 3072 : ZPX_LIMITED_(scratch_limit))
#define ZPX64_LIMITED_FIELD_BYTES(scratch_limit) ZPX32_LIMITED_FIELD_BYTES(scratch_limit)

#define ZPX_INT_RING_BYTES(max_len) ZPX64_RING_BYTES(max_len)
#define ZPX_INT_MUL_SCRATCH(a_len, b_len) ZPX64_MUL_SCRATCH(a_len, b_len)
#define ZPX_INT_MUL_LEAST_SCRATCH(a_len, b_len) ZPX64_MUL_LEAST_SCRATCH(a_len, b_len)
#define ZPX_INT_POLY_MUL_SCRATCH(a_terms, b_terms, a_limbs, b_limbs) \
    ZPX_BOUND_(ZPX_OVER_(a_terms) || ZPX_OVER_(b_terms) || ZPX_OVER_(a_limbs) || ZPX_OVER_(b_limbs) || \
                   ZPX_OVER_(ZPX_SUM_(a_terms, b_terms)), \
               ZPX_SUM_(a_terms, b_terms) * (ZPX_SUM_(a_limbs, b_limbs) + 1), 128, 0, 8192)
#define ZPX_INT_POLY_MUL_LEAST_SCRATCH(a_terms, b_terms, a_limbs, b_limbs) \
    ZPX_LEAST_(ZPX_OVER_(a_terms) || ZPX_OVER_(b_terms) || ZPX_OVER_(a_limbs) || ZPX_OVER_(b_limbs), ZPX_SUM_(a_limbs, b_limbs), 64)
#define ZPX_INT_POLY_MUL_MOD_SCRATCH(a_terms, b_terms, modulus_len) \
    ZPX_INT_POLY_MUL_SCRATCH(a_terms, b_terms, modulus_len, modulus_len)
#define ZPX_INT_POLY_MUL_MOD_LEAST_SCRATCH(a_terms, b_terms, modulus_len) \
    ZPX_INT_POLY_MUL_LEAST_SCRATCH(a_terms, b_terms, modulus_len, modulus_len)

/* Those for domains hold for any ring. Neither they nor those for matrices have tighter FOURIER forms. */
#define ZPX32_DOMAIN_BYTES(n) ZPX_LINEAR_(0, n, 16, 2048)
#define ZPX32_DOMAIN_EVALUATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 4)
#define ZPX32_DOMAIN_INTERPOLATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 4)
#define ZPX32_MATRIX_MUL_SCRATCH(a_terms, b_terms, rows, inner, columns) \
    ZPX_MATRICES_(a_terms, b_terms, rows, inner, columns, 4)
#define ZPX32_FOURIER_DOMAIN_BYTES(n) ZPX_LINEAR_(0, n, 16, 2048)
#define ZPX32_FOURIER_DOMAIN_EVALUATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 4)
#define ZPX32_FOURIER_DOMAIN_INTERPOLATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 4)
#define ZPX32_FOURIER_MATRIX_MUL_SCRATCH(a_terms, b_terms, rows, inner, columns) \
    ZPX_MATRICES_(a_terms, b_terms, rows, inner, columns, 4)
#define ZPX32_DOMAIN_EVALUATE_LEAST_SCRATCH(n, columns) ZPX_LEAST_(ZPX_OVER_(n), columns, 0)
#define ZPX32_DOMAIN_INTERPOLATE_LEAST_SCRATCH(n, columns) ZPX_LEAST_(ZPX_OVER_(n), columns, 0)
#define ZPX32_MATRIX_MUL_LEAST_SCRATCH(a_terms, b_terms, rows, inner, columns) \
    ZPX_LEAST_(ZPX_ANY_OVER_(a_terms, b_terms, rows, inner, columns), 0, 0)
#define ZPX64_DOMAIN_BYTES(n) ZPX_LINEAR_(0, n, 32, 2048)
#define ZPX64_DOMAIN_EVALUATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 8)
#define ZPX64_DOMAIN_INTERPOLATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 8)
#define ZPX64_MATRIX_MUL_SCRATCH(a_terms, b_terms, rows, inner, columns) \
    ZPX_MATRICES_(a_terms, b_terms, rows, inner, columns, 8)
#define ZPX64_FOURIER_DOMAIN_BYTES(n) ZPX_LINEAR_(0, n, 32, 2048)
#define ZPX64_FOURIER_DOMAIN_EVALUATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 8)
#define ZPX64_FOURIER_DOMAIN_INTERPOLATE_SCRATCH(n, columns) ZPX_STRIPS_(n, columns, 8)
#define ZPX64_FOURIER_MATRIX_MUL_SCRATCH(a_terms, b_terms, rows, inner, columns) \
    ZPX_MATRICES_(a_terms, b_terms, rows, inner, columns, 8)
#define ZPX64_DOMAIN_EVALUATE_LEAST_SCRATCH(n, columns) ZPX_LEAST_(ZPX_OVER_(n), columns, 0)
#define ZPX64_DOMAIN_INTERPOLATE_LEAST_SCRATCH(n, columns) ZPX_LEAST_(ZPX_OVER_(n), columns, 0)
#define ZPX64_MATRIX_MUL_LEAST_SCRATCH(a_terms, b_terms, rows, inner, columns) \
    ZPX_LEAST_(ZPX_ANY_OVER_(a_terms, b_terms, rows, inner, columns), 0, 0)

@SIZE_MACROS@

#endif /* ZPX_H */
