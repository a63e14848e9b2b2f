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
 *     Building a ring, and asking about it
 *     The linear-time operations
 *     Products
 *     Matrices of polynomials
 *     The bare transform, the discrete Fourier transform, and geometric points
 *     Domains: the transform with a chosen root, on a coset, over many columns
 *     Power series
 *     Division, and arithmetic modulo a polynomial
 *     Evaluation and interpolation at any points
 *     The Euclid family, and recurrences
 *     Roots, sparse interpolation and discrete logarithms, over a field
 *     Factoring over a field
 *     Finite fields: polynomials to build them on, and their elements' minimal polynomials
 *     Factors modulo a prime power, and roots modulo any modulus
 *     Big integers, and polynomials that have them as coefficients
 *     Finding Fourier primes
 *     Single elements
 *     Messages and the version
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

/**
 * ZPX_OK, or one of the ZPX_ERR_ codes.
 */
typedef int32_t zpx_status;

#ifdef __cplusplus
extern "C" {
#endif

/* ==== Building a ring, and asking about it ==== */



/* ==== The linear-time operations ==== */



/* ==== Products ==== */



/* ==== Matrices of polynomials ==== */



/* ==== The bare transform, the discrete Fourier transform, and geometric points ==== */



/* ==== Domains: the transform with a chosen root, on a coset, over many columns ==== */



/* ==== Power series ==== */



/* ==== Division, and arithmetic modulo a polynomial ==== */



/* ==== Evaluation and interpolation at any points ==== */



/* ==== The Euclid family, and recurrences ==== */



/* ==== Roots, sparse interpolation and discrete logarithms, over a field ==== */



/* ==== Factoring over a field ==== */



/* ==== Finite fields: polynomials to build them on, and their elements' minimal polynomials ==== */



/* ==== Factors modulo a prime power, and roots modulo any modulus ==== */



/* ==== Big integers, and polynomials that have them as coefficients ==== */



/* ==== Finding Fourier primes ==== */



/* ==== Single elements ==== */



/* ==== Messages and the version ==== */

/**
 * A static sentence that names the cause, for any integer.
 */
const char *zpx_status_message(zpx_status status);

/**
 * The library's version, as "major.minor.patch".
 */
const char *zpx_version(void);

#ifdef __cplusplus
}
#endif

/* ==== Constants ==== */

/**
 * Success.
 */
#define ZPX_OK 0

/**
 * Null with a non-zero length, a null object, or a misaligned array.
 */
#define ZPX_ERR_POINTER 1

/**
 * The modulus is 0 or 1.
 */
#define ZPX_ERR_MODULUS 2

/**
 * A length is beyond the ring's `max_len` or the library's limit.
 */
#define ZPX_ERR_TOO_LARGE 3

/**
 * An output is too short, or lengths that must agree do not.
 */
#define ZPX_ERR_LENGTH 4

/**
 * The scratch or the object's memory is smaller than its query's answer.
 */
#define ZPX_ERR_MEMORY 5

/**
 * An output, the scratch or an object's memory overlaps another argument.
 */
#define ZPX_ERR_OVERLAP 6

/**
 * A coefficient, point or scalar is not an element: it is at least the modulus, or at least q in a field.
 */
#define ZPX_ERR_UNREDUCED 7

/**
 * The divisor is the zero polynomial.
 */
#define ZPX_ERR_DIVISION_BY_ZERO 8

/**
 * An element or polynomial that must be inverted is not a unit.
 */
#define ZPX_ERR_NOT_INVERTIBLE 9

/**
 * Two interpolation points are equal, or differ by a non-unit.
 */
#define ZPX_ERR_REPEATED_POINT 10

/**
 * No root of unity of that order exists, or the one given is not primitive.
 */
#define ZPX_ERR_ROOT_OF_UNITY 11

/**
 * The operation needs a prime modulus, or a number that must be prime is not.
 */
#define ZPX_ERR_NOT_PRIME 12

/**
 * The input is outside the function's domain.
 */
#define ZPX_ERR_DOMAIN 13

/**
 * The backend is unknown, or this processor lacks it.
 */
#define ZPX_ERR_BACKEND 14

/**
 * The ring's callback asked the call to stop.
 */
#define ZPX_ERR_INTERRUPTED 15

/**
 * A coefficient of a result over the integers does not fit its limbs.
 */
#define ZPX_ERR_OVERFLOW 16

/**
 * The fastest one that this processor has. On x86-64 that is reported as AVX2, and also uses AVX-512 and its IFMA where
 * they exist.
 */
#define ZPX_BACKEND_AUTO 0

/**
 * Integer arithmetic only, for any processor.
 */
#define ZPX_BACKEND_PORTABLE 1

/**
 * x86-64 with AVX2, FMA and BMI2. A ring that asks for it by name uses no AVX-512.
 */
#define ZPX_BACKEND_AVX2 2

/**
 * aarch64.
 */
#define ZPX_BACKEND_NEON 3

/* The largest max_len of a ring. */
#define ZPX_MAX_LEN ((size_t)1 << (SIZE_MAX > 0xFFFFFFFFu ? 30 : 20))

#define ZPX_VERSION_MAJOR 0
#define ZPX_VERSION_MINOR 1
#define ZPX_VERSION_PATCH 1
#define ZPX_VERSION_STRING "0.1.1"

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
                (ZPX_SUM_(a_terms, b_terms) + 16) * (ZPX_BLOCK_(inner) + 1) * (ZPX_BLOCK_(columns) + 4), 8 * (word), 2048)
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

#define ZPX32_RING_BYTES(max_len) \
    ZPX_BOUND_(ZPX_OVER_(max_len), ZPX_MAX_(max_len, 0), 16, 0, 18432)
#define ZPX32_INTEGRAL_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 8, 0, 2048)
#define ZPX32_BATCH_INVERSE_SCRATCH(data_len) \
    ZPX_BOUND_(ZPX_OVER_(data_len), ZPX_MAX_(data_len, 0), 8, 0, 2048)
#define ZPX32_MUL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 48, 0, 2048)
#define ZPX32_MUL_LOW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 96, 0, 2048)
#define ZPX32_MUL_MIDDLE_SCRATCH(out_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 48, 0, 2048)
#define ZPX32_MUL_CYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 112, 0, 2048)
#define ZPX32_MUL_NEGACYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 112, 0, 2048)
#define ZPX32_MULTIPLIER_BYTES(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 40, 0, 3072)
#define ZPX32_MULTIPLIER_INIT_SCRATCH(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 16, 0, 2048)
#define ZPX32_MULTIPLIER_MUL_SCRATCH(b_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(a_len), ZPX_SUM_(b_len, a_len), 48, 0, 2048)
#define ZPX32_DFT_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 120, 0, 2048)
#define ZPX32_DFT_INVERSE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 120, 0, 2048)
#define ZPX32_EVALUATE_GEOMETRIC_SCRATCH(f_len, values_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(values_len), ZPX_SUM_(f_len, values_len), 60, 0, 2048)
#define ZPX32_INTERPOLATE_GEOMETRIC_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 116, 0, 2048)
#define ZPX32_INV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 52, 0, 2048)
#define ZPX32_DIV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 88, 0, 2048)
#define ZPX32_LOG_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 96, 0, 2048)
#define ZPX32_EXP_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 144, 0, 6144)
#define ZPX32_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 112, 0, 2048)
#define ZPX32_INV_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 112, 0, 2048)
#define ZPX32_POW_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 160, 0, 6144)
#define ZPX32_COMPOSE_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 120, 32, 2048)
#define ZPX32_REVERT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 160, 32, 6144)
#define ZPX32_TAYLOR_SHIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 112, 0, 2048)
#define ZPX32_DIVREM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 68, 0, 2048)
#define ZPX32_DIV_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 68, 0, 2048)
#define ZPX32_REM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 68, 0, 2048)
#define ZPX32_REM_MANY_SCRATCH(f_len, moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(moduli_len), ZPX_MAX_(f_len, moduli_len), 232, 64, 10240)
#define ZPX32_CRT_SCRATCH(moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(moduli_len), ZPX_MAX_(moduli_len, 0), 384, 64, 34816)
#define ZPX32_DIVISOR_BYTES(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 72, 0, 4096)
#define ZPX32_DIVISOR_INIT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 76, 0, 6144)
#define ZPX32_DIVISOR_DIVREM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 76, 0, 6144)
#define ZPX32_DIVISOR_REM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 76, 0, 6144)
#define ZPX32_DIVISOR_MUL_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), 120, 0, 6144)
#define ZPX32_DIVISOR_POW_MOD_SCRATCH(f_len, a_len, exponent_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(exponent_len), ZPX_MAX_(f_len, 0), 176, 0, 6144)
#define ZPX32_FROM_ROOTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 104, 0, 6144)
#define ZPX32_EVALUATE_SCRATCH(f_len, points_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(points_len), ZPX_MAX_(f_len, points_len), 116, 32, 6144)
#define ZPX32_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 124, 32, 6144)
#define ZPX32_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 124, 32, 6144)
#define ZPX32_TREE_BYTES(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 40, 32, 4096)
#define ZPX32_TREE_INIT_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 72, 0, 2048)
#define ZPX32_TREE_EVALUATE_SCRATCH(points_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len) || ZPX_OVER_(f_len), ZPX_MAX_(points_len, f_len), 112, 0, 6144)
#define ZPX32_TREE_WEIGHTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 116, 0, 6144)
#define ZPX32_TREE_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 104, 0, 6144)
#define ZPX32_TREE_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 104, 0, 6144)
#define ZPX32_GCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 352, 0, 34816)
#define ZPX32_XGCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 352, 0, 34816)
#define ZPX32_XGCD_PARTIAL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 352, 0, 34816)
#define ZPX32_RESULTANT_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 352, 0, 34816)
#define ZPX32_INV_MOD_SCRATCH(a_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(f_len), ZPX_MAX_(a_len, f_len), 352, 0, 34816)
#define ZPX32_MINIMAL_POLYNOMIAL_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 360, 0, 34816)
#define ZPX32_RECURRENCE_TERM_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 240, 0, 6144)
#define ZPX32_ROOTS_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 368, 0, 34816)
#define ZPX32_SPARSE_INTERPOLATE_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_SUM_(values_len, 1), 376, 16, 34816)
#define ZPX32_DISCRETE_LOG_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 8, 0, 264192)
#define ZPX32_MUL_MANY_SCRATCH(factors_len) \
    ZPX_BOUND_(ZPX_OVER_(factors_len), ZPX_MAX_(factors_len, 0), 80, 0, 18432)
#define ZPX32_POW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 160, 0, 6144)
#define ZPX32_COMPOSE_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_PRODUCT_(a_len, b_len), 152, 0, 6144)
#define ZPX32_DISCRIMINANT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 360, 0, 34816)
#define ZPX32_SHORTEST_RECURRENCE_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 360, 0, 34816)
#define ZPX32_SQRT_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 112, 0, 2048)
#define ZPX32_ROOTS_WITH_MULTIPLICITIES_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 672, 32, 67584)
#define ZPX32_FACTOR_SQUAREFREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 496, 0, 34816)
#define ZPX32_FACTOR_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 1056, 192), 0, 67584)
#define ZPX32_FACTOR_DISTINCT_DEGREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 1056, 192), 0, 67584)
#define ZPX32_IS_IRREDUCIBLE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 1056, 192), 0, 67584)
#define ZPX32_DIVISOR_COMPOSE_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, \
        0), 320, 112), 0, 10240)
#define ZPX32_DIVISOR_INV_MOD_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 384, 0, 34816)
#define ZPX32_FIND_IRREDUCIBLE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 1088, 192), 0, 67584)
#define ZPX32_FIND_PRIMITIVE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 1664, 0, 67584)
#define ZPX32_IS_PRIMITIVE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 1664, 0, 67584)
#define ZPX32_FIND_PRIMITIVE_FACTORED_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 1088, 192), 0, 67584)
#define ZPX32_IS_PRIMITIVE_FACTORED_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 1088, 192), 0, 67584)
#define ZPX32_DIVISOR_MINIMAL_POLYNOMIAL_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 928, 128), 0, \
        67584)
#define ZPX32_HENSEL_LIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 640, 32, 67584)
#define ZPX32_ROOTS_COMPOSITE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 960, 48, 133120)

#define ZPX32_FOURIER_RING_BYTES(max_len) \
    ZPX_BOUND_(ZPX_OVER_(max_len), ZPX_MAX_(max_len, 0), 4, 0, 6144)
#define ZPX32_FOURIER_INTEGRAL_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 8, 0, 2048)
#define ZPX32_FOURIER_BATCH_INVERSE_SCRATCH(data_len) \
    ZPX_BOUND_(ZPX_OVER_(data_len), ZPX_MAX_(data_len, 0), 8, 0, 2048)
#define ZPX32_FOURIER_MUL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 12, 0, 2048)
#define ZPX32_FOURIER_MUL_LOW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 24, 0, 2048)
#define ZPX32_FOURIER_MUL_MIDDLE_SCRATCH(out_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 12, 0, 2048)
#define ZPX32_FOURIER_MUL_CYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 40, 0, 2048)
#define ZPX32_FOURIER_MUL_NEGACYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 40, 0, 2048)
#define ZPX32_FOURIER_MULTIPLIER_BYTES(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 16, 0, 2304)
#define ZPX32_FOURIER_MULTIPLIER_INIT_SCRATCH(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 4, 0, 2048)
#define ZPX32_FOURIER_MULTIPLIER_MUL_SCRATCH(b_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(a_len), ZPX_SUM_(b_len, a_len), 12, 0, 2048)
#define ZPX32_FOURIER_DFT_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 48, 0, 2048)
#define ZPX32_FOURIER_DFT_INVERSE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 48, 0, 2048)
#define ZPX32_FOURIER_EVALUATE_GEOMETRIC_SCRATCH(f_len, values_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(values_len), ZPX_SUM_(f_len, values_len), 24, 0, 2048)
#define ZPX32_FOURIER_INTERPOLATE_GEOMETRIC_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 44, 0, 2048)
#define ZPX32_FOURIER_INV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 16, 0, 2048)
#define ZPX32_FOURIER_DIV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 28, 0, 2048)
#define ZPX32_FOURIER_LOG_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 36, 0, 2048)
#define ZPX32_FOURIER_EXP_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 48, 0, 3072)
#define ZPX32_FOURIER_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 40, 0, 2048)
#define ZPX32_FOURIER_INV_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 40, 0, 2048)
#define ZPX32_FOURIER_POW_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 64, 0, 3072)
#define ZPX32_FOURIER_COMPOSE_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 48, 8, 2048)
#define ZPX32_FOURIER_REVERT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 64, 8, 3072)
#define ZPX32_FOURIER_TAYLOR_SHIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 40, 0, 2048)
#define ZPX32_FOURIER_DIVREM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 20, 0, 2048)
#define ZPX32_FOURIER_DIV_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 20, 0, 2048)
#define ZPX32_FOURIER_REM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 20, 0, 2048)
#define ZPX32_FOURIER_REM_MANY_SCRATCH(f_len, moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(moduli_len), ZPX_MAX_(f_len, moduli_len), 88, 16, 4096)
#define ZPX32_FOURIER_CRT_SCRATCH(moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(moduli_len), ZPX_MAX_(moduli_len, 0), 192, 16, 10240)
#define ZPX32_FOURIER_DIVISOR_BYTES(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 24, 0, 2560)
#define ZPX32_FOURIER_DIVISOR_INIT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 28, 0, 3072)
#define ZPX32_FOURIER_DIVISOR_DIVREM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 28, 0, 3072)
#define ZPX32_FOURIER_DIVISOR_REM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 28, 0, 3072)
#define ZPX32_FOURIER_DIVISOR_MUL_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), 48, 0, 3072)
#define ZPX32_FOURIER_DIVISOR_POW_MOD_SCRATCH(f_len, a_len, exponent_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(exponent_len), ZPX_MAX_(f_len, 0), 104, 0, 3072)
#define ZPX32_FOURIER_FROM_ROOTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 32, 0, 3072)
#define ZPX32_FOURIER_EVALUATE_SCRATCH(f_len, points_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(points_len), ZPX_MAX_(f_len, points_len), 44, 8, 3072)
#define ZPX32_FOURIER_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 52, 8, 3072)
#define ZPX32_FOURIER_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 52, 8, 3072)
#define ZPX32_FOURIER_TREE_BYTES(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 16, 8, 2560)
#define ZPX32_FOURIER_TREE_INIT_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 24, 0, 2048)
#define ZPX32_FOURIER_TREE_EVALUATE_SCRATCH(points_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len) || ZPX_OVER_(f_len), ZPX_MAX_(points_len, f_len), 40, 0, 3072)
#define ZPX32_FOURIER_TREE_WEIGHTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 44, 0, 3072)
#define ZPX32_FOURIER_TREE_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 32, 0, 3072)
#define ZPX32_FOURIER_TREE_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 32, 0, 3072)
#define ZPX32_FOURIER_GCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 160, 0, 10240)
#define ZPX32_FOURIER_XGCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 160, 0, 10240)
#define ZPX32_FOURIER_XGCD_PARTIAL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 160, 0, 10240)
#define ZPX32_FOURIER_RESULTANT_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 160, 0, 10240)
#define ZPX32_FOURIER_INV_MOD_SCRATCH(a_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(f_len), ZPX_MAX_(a_len, f_len), 160, 0, 10240)
#define ZPX32_FOURIER_MINIMAL_POLYNOMIAL_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 168, 0, 10240)
#define ZPX32_FOURIER_RECURRENCE_TERM_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 120, 0, 3072)
#define ZPX32_FOURIER_ROOTS_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 176, 0, 10240)
#define ZPX32_FOURIER_SPARSE_INTERPOLATE_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_SUM_(values_len, 1), 184, 4, 10240)
#define ZPX32_FOURIER_DISCRETE_LOG_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 8, 0, 67584)
#define ZPX32_FOURIER_MUL_MANY_SCRATCH(factors_len) \
    ZPX_BOUND_(ZPX_OVER_(factors_len), ZPX_MAX_(factors_len, 0), 44, 0, 6144)
#define ZPX32_FOURIER_POW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 64, 0, 3072)
#define ZPX32_FOURIER_COMPOSE_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_PRODUCT_(a_len, b_len), 56, 0, 3072)
#define ZPX32_FOURIER_DISCRIMINANT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 168, 0, 10240)
#define ZPX32_FOURIER_SHORTEST_RECURRENCE_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 168, 0, 10240)
#define ZPX32_FOURIER_SQRT_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 40, 0, 2048)
#define ZPX32_FOURIER_ROOTS_WITH_MULTIPLICITIES_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 336, 8, 18432)
#define ZPX32_FOURIER_FACTOR_SQUAREFREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 256, 0, 10240)
#define ZPX32_FOURIER_FACTOR_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 480, 48), 0, 18432)
#define ZPX32_FOURIER_FACTOR_DISTINCT_DEGREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 480, 48), 0, 18432)
#define ZPX32_FOURIER_IS_IRREDUCIBLE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 480, 48), 0, 18432)
#define ZPX32_FOURIER_DIVISOR_COMPOSE_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, \
        0), 128, 28), 0, 4096)
#define ZPX32_FOURIER_DIVISOR_INV_MOD_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 192, 0, 10240)
#define ZPX32_FOURIER_FIND_IRREDUCIBLE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 512, 48), 0, 18432)
#define ZPX32_FOURIER_FIND_PRIMITIVE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 896, 0, 18432)
#define ZPX32_FOURIER_IS_PRIMITIVE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 896, 0, 18432)
#define ZPX32_FOURIER_FIND_PRIMITIVE_FACTORED_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 512, 48), 0, 18432)
#define ZPX32_FOURIER_IS_PRIMITIVE_FACTORED_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 512, 48), 0, 18432)
#define ZPX32_FOURIER_DIVISOR_MINIMAL_POLYNOMIAL_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 448, 32), 0, \
        18432)
#define ZPX32_FOURIER_HENSEL_LIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 304, 8, 18432)
#define ZPX32_FOURIER_ROOTS_COMPOSITE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 528, 12, 34816)

#define ZPX64_RING_BYTES(max_len) \
    ZPX_BOUND_(ZPX_OVER_(max_len), ZPX_MAX_(max_len, 0), 32, 0, 34816)
#define ZPX64_INTEGRAL_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 16, 0, 2048)
#define ZPX64_BATCH_INVERSE_SCRATCH(data_len) \
    ZPX_BOUND_(ZPX_OVER_(data_len), ZPX_MAX_(data_len, 0), 16, 0, 2048)
#define ZPX64_MUL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 96, 0, 2048)
#define ZPX64_MUL_LOW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 192, 0, 2048)
#define ZPX64_MUL_MIDDLE_SCRATCH(out_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 96, 0, 2048)
#define ZPX64_MUL_CYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 224, 0, 2048)
#define ZPX64_MUL_NEGACYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 224, 0, 2048)
#define ZPX64_MULTIPLIER_BYTES(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 80, 0, 4096)
#define ZPX64_MULTIPLIER_INIT_SCRATCH(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 32, 0, 2048)
#define ZPX64_MULTIPLIER_MUL_SCRATCH(b_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(a_len), ZPX_SUM_(b_len, a_len), 96, 0, 2048)
#define ZPX64_DFT_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 240, 0, 2048)
#define ZPX64_DFT_INVERSE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 240, 0, 2048)
#define ZPX64_EVALUATE_GEOMETRIC_SCRATCH(f_len, values_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(values_len), ZPX_SUM_(f_len, values_len), 120, 0, 2048)
#define ZPX64_INTERPOLATE_GEOMETRIC_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 232, 0, 2048)
#define ZPX64_INV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 104, 0, 2048)
#define ZPX64_DIV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 176, 0, 2048)
#define ZPX64_LOG_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 192, 0, 2048)
#define ZPX64_EXP_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 288, 0, 10240)
#define ZPX64_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 224, 0, 2048)
#define ZPX64_INV_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 224, 0, 2048)
#define ZPX64_POW_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 320, 0, 10240)
#define ZPX64_COMPOSE_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 240, 64, 2048)
#define ZPX64_REVERT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 320, 64, 10240)
#define ZPX64_TAYLOR_SHIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 224, 0, 2048)
#define ZPX64_DIVREM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 136, 0, 2048)
#define ZPX64_DIV_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 136, 0, 2048)
#define ZPX64_REM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 136, 0, 2048)
#define ZPX64_REM_MANY_SCRATCH(f_len, moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(moduli_len), ZPX_MAX_(f_len, moduli_len), 464, 128, 18432)
#define ZPX64_CRT_SCRATCH(moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(moduli_len), ZPX_MAX_(moduli_len, 0), 768, 128, 67584)
#define ZPX64_DIVISOR_BYTES(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 144, 0, 6144)
#define ZPX64_DIVISOR_INIT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 152, 0, 10240)
#define ZPX64_DIVISOR_DIVREM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 152, 0, 10240)
#define ZPX64_DIVISOR_REM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 152, 0, 10240)
#define ZPX64_DIVISOR_MUL_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), 240, 0, 10240)
#define ZPX64_DIVISOR_POW_MOD_SCRATCH(f_len, a_len, exponent_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(exponent_len), ZPX_MAX_(f_len, 0), 352, 0, 10240)
#define ZPX64_FROM_ROOTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 208, 0, 10240)
#define ZPX64_EVALUATE_SCRATCH(f_len, points_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(points_len), ZPX_MAX_(f_len, points_len), 232, 64, 10240)
#define ZPX64_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 248, 64, 10240)
#define ZPX64_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 248, 64, 10240)
#define ZPX64_TREE_BYTES(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 80, 64, 6144)
#define ZPX64_TREE_INIT_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 144, 0, 2048)
#define ZPX64_TREE_EVALUATE_SCRATCH(points_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len) || ZPX_OVER_(f_len), ZPX_MAX_(points_len, f_len), 224, 0, 10240)
#define ZPX64_TREE_WEIGHTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 232, 0, 10240)
#define ZPX64_TREE_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 208, 0, 10240)
#define ZPX64_TREE_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 208, 0, 10240)
#define ZPX64_GCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 704, 0, 67584)
#define ZPX64_XGCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 704, 0, 67584)
#define ZPX64_XGCD_PARTIAL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 704, 0, 67584)
#define ZPX64_RESULTANT_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 704, 0, 67584)
#define ZPX64_INV_MOD_SCRATCH(a_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(f_len), ZPX_MAX_(a_len, f_len), 704, 0, 67584)
#define ZPX64_MINIMAL_POLYNOMIAL_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 720, 0, 67584)
#define ZPX64_RECURRENCE_TERM_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 480, 0, 10240)
#define ZPX64_ROOTS_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 736, 0, 67584)
#define ZPX64_SPARSE_INTERPOLATE_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_SUM_(values_len, 1), 752, 32, 67584)
#define ZPX64_DISCRETE_LOG_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 16, 0, 526336)
#define ZPX64_MUL_MANY_SCRATCH(factors_len) \
    ZPX_BOUND_(ZPX_OVER_(factors_len), ZPX_MAX_(factors_len, 0), 160, 0, 34816)
#define ZPX64_POW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 320, 0, 10240)
#define ZPX64_COMPOSE_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_PRODUCT_(a_len, b_len), 304, 0, 10240)
#define ZPX64_DISCRIMINANT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 720, 0, 67584)
#define ZPX64_SHORTEST_RECURRENCE_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 720, 0, 67584)
#define ZPX64_SQRT_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 224, 0, 2048)
#define ZPX64_ROOTS_WITH_MULTIPLICITIES_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 1344, 64, 133120)
#define ZPX64_FACTOR_SQUAREFREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 992, 0, 67584)
#define ZPX64_FACTOR_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 2112, 384), 0, 133120)
#define ZPX64_FACTOR_DISTINCT_DEGREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 2112, 384), 0, 133120)
#define ZPX64_IS_IRREDUCIBLE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 2112, 384), 0, 133120)
#define ZPX64_DIVISOR_COMPOSE_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, \
        0), 640, 224), 0, 18432)
#define ZPX64_DIVISOR_INV_MOD_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 768, 0, 67584)
#define ZPX64_FIND_IRREDUCIBLE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 2176, 384), 0, 133120)
#define ZPX64_FIND_PRIMITIVE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 3328, 0, 133120)
#define ZPX64_IS_PRIMITIVE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 3328, 0, 133120)
#define ZPX64_FIND_PRIMITIVE_FACTORED_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 2176, 384), 0, 133120)
#define ZPX64_IS_PRIMITIVE_FACTORED_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 2176, 384), 0, 133120)
#define ZPX64_DIVISOR_MINIMAL_POLYNOMIAL_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 1856, 256), 0, \
        133120)
#define ZPX64_HENSEL_LIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 1280, 64, 133120)
#define ZPX64_ROOTS_COMPOSITE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 1920, 96, 264192)

#define ZPX64_FOURIER_RING_BYTES(max_len) \
    ZPX_BOUND_(ZPX_OVER_(max_len), ZPX_MAX_(max_len, 0), 8, 0, 10240)
#define ZPX64_FOURIER_INTEGRAL_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 16, 0, 2048)
#define ZPX64_FOURIER_BATCH_INVERSE_SCRATCH(data_len) \
    ZPX_BOUND_(ZPX_OVER_(data_len), ZPX_MAX_(data_len, 0), 16, 0, 2048)
#define ZPX64_FOURIER_MUL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 24, 0, 2048)
#define ZPX64_FOURIER_MUL_LOW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 48, 0, 2048)
#define ZPX64_FOURIER_MUL_MIDDLE_SCRATCH(out_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_SUM_(a_len, b_len), 24, 0, 2048)
#define ZPX64_FOURIER_MUL_CYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 80, 0, 2048)
#define ZPX64_FOURIER_MUL_NEGACYCLIC_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 80, 0, 2048)
#define ZPX64_FOURIER_MULTIPLIER_BYTES(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 32, 0, 2560)
#define ZPX64_FOURIER_MULTIPLIER_INIT_SCRATCH(b_len, max_a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_SUM_(b_len, max_a_len), 8, 0, 2048)
#define ZPX64_FOURIER_MULTIPLIER_MUL_SCRATCH(b_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(b_len) || ZPX_OVER_(a_len), ZPX_SUM_(b_len, a_len), 24, 0, 2048)
#define ZPX64_FOURIER_DFT_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 96, 0, 2048)
#define ZPX64_FOURIER_DFT_INVERSE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 96, 0, 2048)
#define ZPX64_FOURIER_EVALUATE_GEOMETRIC_SCRATCH(f_len, values_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(values_len), ZPX_SUM_(f_len, values_len), 48, 0, 2048)
#define ZPX64_FOURIER_INTERPOLATE_GEOMETRIC_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 88, 0, 2048)
#define ZPX64_FOURIER_INV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 32, 0, 2048)
#define ZPX64_FOURIER_DIV_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 56, 0, 2048)
#define ZPX64_FOURIER_LOG_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 72, 0, 2048)
#define ZPX64_FOURIER_EXP_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 96, 0, 4096)
#define ZPX64_FOURIER_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 80, 0, 2048)
#define ZPX64_FOURIER_INV_SQRT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 80, 0, 2048)
#define ZPX64_FOURIER_POW_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 128, 0, 4096)
#define ZPX64_FOURIER_COMPOSE_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 96, 16, 2048)
#define ZPX64_FOURIER_REVERT_SERIES_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 128, 16, 4096)
#define ZPX64_FOURIER_TAYLOR_SHIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 80, 0, 2048)
#define ZPX64_FOURIER_DIVREM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 40, 0, 2048)
#define ZPX64_FOURIER_DIV_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 40, 0, 2048)
#define ZPX64_FOURIER_REM_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, 0), 40, 0, 2048)
#define ZPX64_FOURIER_REM_MANY_SCRATCH(f_len, moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(moduli_len), ZPX_MAX_(f_len, moduli_len), 176, 32, 6144)
#define ZPX64_FOURIER_CRT_SCRATCH(moduli_len) \
    ZPX_BOUND_(ZPX_OVER_(moduli_len), ZPX_MAX_(moduli_len, 0), 384, 32, 18432)
#define ZPX64_FOURIER_DIVISOR_BYTES(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 48, 0, 3072)
#define ZPX64_FOURIER_DIVISOR_INIT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 56, 0, 4096)
#define ZPX64_FOURIER_DIVISOR_DIVREM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 56, 0, 4096)
#define ZPX64_FOURIER_DIVISOR_REM_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 56, 0, 4096)
#define ZPX64_FOURIER_DIVISOR_MUL_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), 96, 0, 4096)
#define ZPX64_FOURIER_DIVISOR_POW_MOD_SCRATCH(f_len, a_len, exponent_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(exponent_len), ZPX_MAX_(f_len, 0), 208, 0, 4096)
#define ZPX64_FOURIER_FROM_ROOTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 64, 0, 4096)
#define ZPX64_FOURIER_EVALUATE_SCRATCH(f_len, points_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(points_len), ZPX_MAX_(f_len, points_len), 88, 16, 4096)
#define ZPX64_FOURIER_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 104, 16, 4096)
#define ZPX64_FOURIER_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 104, 16, 4096)
#define ZPX64_FOURIER_TREE_BYTES(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 32, 16, 3072)
#define ZPX64_FOURIER_TREE_INIT_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 48, 0, 2048)
#define ZPX64_FOURIER_TREE_EVALUATE_SCRATCH(points_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len) || ZPX_OVER_(f_len), ZPX_MAX_(points_len, f_len), 80, 0, 4096)
#define ZPX64_FOURIER_TREE_WEIGHTS_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 88, 0, 4096)
#define ZPX64_FOURIER_TREE_INTERPOLATE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 64, 0, 4096)
#define ZPX64_FOURIER_TREE_SOLVE_TRANSPOSED_VANDERMONDE_SCRATCH(points_len) \
    ZPX_BOUND_(ZPX_OVER_(points_len), ZPX_MAX_(points_len, 0), 64, 0, 4096)
#define ZPX64_FOURIER_GCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 320, 0, 18432)
#define ZPX64_FOURIER_XGCD_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 320, 0, 18432)
#define ZPX64_FOURIER_XGCD_PARTIAL_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 320, 0, 18432)
#define ZPX64_FOURIER_RESULTANT_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 320, 0, 18432)
#define ZPX64_FOURIER_INV_MOD_SCRATCH(a_len, f_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(f_len), ZPX_MAX_(a_len, f_len), 320, 0, 18432)
#define ZPX64_FOURIER_MINIMAL_POLYNOMIAL_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 336, 0, 18432)
#define ZPX64_FOURIER_RECURRENCE_TERM_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 240, 0, 4096)
#define ZPX64_FOURIER_ROOTS_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 352, 0, 18432)
#define ZPX64_FOURIER_SPARSE_INTERPOLATE_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_SUM_(values_len, 1), 368, 8, 18432)
#define ZPX64_FOURIER_DISCRETE_LOG_SCRATCH(values_len) \
    ZPX_BOUND_(ZPX_OVER_(values_len), ZPX_MAX_(values_len, 0), 16, 0, 133120)
#define ZPX64_FOURIER_MUL_MANY_SCRATCH(factors_len) \
    ZPX_BOUND_(ZPX_OVER_(factors_len), ZPX_MAX_(factors_len, 0), 88, 0, 10240)
#define ZPX64_FOURIER_POW_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 128, 0, 4096)
#define ZPX64_FOURIER_COMPOSE_SCRATCH(a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_PRODUCT_(a_len, b_len), 112, 0, 4096)
#define ZPX64_FOURIER_DISCRIMINANT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 336, 0, 18432)
#define ZPX64_FOURIER_SHORTEST_RECURRENCE_SCRATCH(sequence_len) \
    ZPX_BOUND_(ZPX_OVER_(sequence_len), ZPX_SUM_(sequence_len, 1), 336, 0, 18432)
#define ZPX64_FOURIER_SQRT_SCRATCH(a_len) \
    ZPX_BOUND_(ZPX_OVER_(a_len), ZPX_MAX_(a_len, 0), 80, 0, 2048)
#define ZPX64_FOURIER_ROOTS_WITH_MULTIPLICITIES_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 672, 16, 34816)
#define ZPX64_FOURIER_FACTOR_SQUAREFREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 512, 0, 18432)
#define ZPX64_FOURIER_FACTOR_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 960, 96), 0, 34816)
#define ZPX64_FOURIER_FACTOR_DISTINCT_DEGREE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 960, 96), 0, 34816)
#define ZPX64_FOURIER_IS_IRREDUCIBLE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 960, 96), 0, 34816)
#define ZPX64_FOURIER_DIVISOR_COMPOSE_MOD_SCRATCH(f_len, a_len, b_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, \
        0), 256, 56), 0, 6144)
#define ZPX64_FOURIER_DIVISOR_INV_MOD_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), 384, 0, 18432)
#define ZPX64_FOURIER_FIND_IRREDUCIBLE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 1024, 96), 0, 34816)
#define ZPX64_FOURIER_FIND_PRIMITIVE_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), 1792, 0, 34816)
#define ZPX64_FOURIER_IS_PRIMITIVE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 1792, 0, 34816)
#define ZPX64_FOURIER_FIND_PRIMITIVE_FACTORED_SCRATCH(out_len) \
    ZPX_BOUND_(ZPX_OVER_(out_len), ZPX_MAX_(out_len, 0), ZPX_ROOT_(ZPX_MAX_(out_len, 0), 1024, 96), 0, 34816)
#define ZPX64_FOURIER_IS_PRIMITIVE_FACTORED_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 1024, 96), 0, 34816)
#define ZPX64_FOURIER_DIVISOR_MINIMAL_POLYNOMIAL_SCRATCH(f_len, a_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, 0), ZPX_ROOT_(ZPX_MAX_(f_len, 0), 896, 64), 0, \
        34816)
#define ZPX64_FOURIER_HENSEL_LIFT_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 608, 16, 34816)
#define ZPX64_FOURIER_ROOTS_COMPOSITE_SCRATCH(f_len) \
    ZPX_BOUND_(ZPX_OVER_(f_len), ZPX_MAX_(f_len, 0), 1056, 24, 67584)

#define ZPX32_INTEGRAL_LEAST_SCRATCH(a_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len), a_len, 12)
#define ZPX32_BATCH_INVERSE_LEAST_SCRATCH(data_len) \
    ZPX_LEAST_(ZPX_OVER_(data_len), data_len, 12)
#define ZPX32_MUL_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 0)
#define ZPX32_MUL_LOW_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX32_MUL_MIDDLE_LEAST_SCRATCH(out_len, a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(out_len, a_len), b_len), \
        0)
#define ZPX32_MUL_CYCLIC_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX32_MUL_NEGACYCLIC_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX32_MULTIPLIER_INIT_LEAST_SCRATCH(b_len, max_a_len) \
    ZPX_LEAST_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_MAX_(b_len, max_a_len), 0)
#define ZPX32_MULTIPLIER_MUL_LEAST_SCRATCH(b_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(b_len) || ZPX_OVER_(a_len), ZPX_MAX_(b_len, a_len), 0)
#define ZPX32_DFT_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 32)
#define ZPX32_DFT_INVERSE_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 32)
#define ZPX32_EVALUATE_GEOMETRIC_LEAST_SCRATCH(f_len, values_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(values_len), ZPX_MAX_(f_len, values_len), 32)
#define ZPX32_INTERPOLATE_GEOMETRIC_LEAST_SCRATCH(values_len) \
    ZPX_LEAST_(ZPX_OVER_(values_len), values_len, 32)
#define ZPX32_INV_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX32_DIV_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX32_LOG_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 12)
#define ZPX32_EXP_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 12)
#define ZPX32_SQRT_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 12)
#define ZPX32_INV_SQRT_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 12)
#define ZPX32_POW_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 32)
#define ZPX32_COMPOSE_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 96)
#define ZPX32_REVERT_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 96)
#define ZPX32_TAYLOR_SHIFT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 32)
#define ZPX32_DIVREM_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 0)
#define ZPX32_DIV_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 12)
#define ZPX32_REM_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 0)
#define ZPX32_REM_MANY_LEAST_SCRATCH(f_len, moduli_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(moduli_len), ZPX_MAX_(f_len, moduli_len), 96)
#define ZPX32_CRT_LEAST_SCRATCH(moduli_len) \
    ZPX_LEAST_(ZPX_OVER_(moduli_len), moduli_len, 96)
#define ZPX32_DIVISOR_INIT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 12)
#define ZPX32_DIVISOR_DIVREM_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 0)
#define ZPX32_DIVISOR_REM_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 0)
#define ZPX32_DIVISOR_MUL_MOD_LEAST_SCRATCH(f_len, a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(f_len, a_len), b_len), 32)
#define ZPX32_DIVISOR_POW_MOD_LEAST_SCRATCH(f_len, a_len, exponent_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(exponent_len), ZPX_MAX_(ZPX_MAX_(f_len, a_len), \
        exponent_len), 32)
#define ZPX32_FROM_ROOTS_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 0)
#define ZPX32_EVALUATE_LEAST_SCRATCH(f_len, points_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(points_len), ZPX_MAX_(f_len, points_len), 0)
#define ZPX32_INTERPOLATE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 12)
#define ZPX32_SOLVE_TRANSPOSED_VANDERMONDE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 32)
#define ZPX32_TREE_INIT_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 12)
#define ZPX32_TREE_EVALUATE_LEAST_SCRATCH(points_len, f_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len) || ZPX_OVER_(f_len), ZPX_MAX_(points_len, f_len), 0)
#define ZPX32_TREE_WEIGHTS_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 12)
#define ZPX32_TREE_INTERPOLATE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 32)
#define ZPX32_TREE_SOLVE_TRANSPOSED_VANDERMONDE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 32)
#define ZPX32_GCD_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 12)
#define ZPX32_XGCD_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 32)
#define ZPX32_XGCD_PARTIAL_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 32)
#define ZPX32_RESULTANT_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 12)
#define ZPX32_INV_MOD_LEAST_SCRATCH(a_len, f_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(f_len), ZPX_MAX_(a_len, f_len), 32)
#define ZPX32_MINIMAL_POLYNOMIAL_LEAST_SCRATCH(sequence_len) \
    ZPX_LEAST_(ZPX_OVER_(sequence_len), sequence_len, 32)
#define ZPX32_RECURRENCE_TERM_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 32)
#define ZPX32_ROOTS_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_SPARSE_INTERPOLATE_LEAST_SCRATCH(values_len) \
    ZPX_LEAST_(ZPX_OVER_(values_len), values_len, 96)
#define ZPX32_DISCRETE_LOG_LEAST_SCRATCH(values_len) \
    ZPX_LEAST_(ZPX_OVER_(values_len), values_len, 12)
#define ZPX32_MUL_MANY_LEAST_SCRATCH(factors_len) \
    ZPX_LEAST_(ZPX_OVER_(factors_len), factors_len, 96)
#define ZPX32_POW_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 32)
#define ZPX32_COMPOSE_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(a_len, b_len), ZPX_PRODUCT_(a_len, b_len)), 32)
#define ZPX32_DISCRIMINANT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 32)
#define ZPX32_SHORTEST_RECURRENCE_LEAST_SCRATCH(sequence_len) \
    ZPX_LEAST_(ZPX_OVER_(sequence_len), sequence_len, 96)
#define ZPX32_SQRT_LEAST_SCRATCH(a_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len), a_len, 12)
#define ZPX32_ROOTS_WITH_MULTIPLICITIES_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_FACTOR_SQUAREFREE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_FACTOR_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_FACTOR_DISTINCT_DEGREE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_IS_IRREDUCIBLE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_DIVISOR_COMPOSE_MOD_LEAST_SCRATCH(f_len, a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(f_len, a_len), b_len), 96)
#define ZPX32_DIVISOR_INV_MOD_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 96)
#define ZPX32_FIND_IRREDUCIBLE_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 96)
#define ZPX32_FIND_PRIMITIVE_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 96)
#define ZPX32_IS_PRIMITIVE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_FIND_PRIMITIVE_FACTORED_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 96)
#define ZPX32_IS_PRIMITIVE_FACTORED_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_DIVISOR_MINIMAL_POLYNOMIAL_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 96)
#define ZPX32_HENSEL_LIFT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)
#define ZPX32_ROOTS_COMPOSITE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 96)

#define ZPX64_INTEGRAL_LEAST_SCRATCH(a_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len), a_len, 24)
#define ZPX64_BATCH_INVERSE_LEAST_SCRATCH(data_len) \
    ZPX_LEAST_(ZPX_OVER_(data_len), data_len, 24)
#define ZPX64_MUL_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 0)
#define ZPX64_MUL_LOW_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX64_MUL_MIDDLE_LEAST_SCRATCH(out_len, a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(out_len, a_len), b_len), \
        0)
#define ZPX64_MUL_CYCLIC_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX64_MUL_NEGACYCLIC_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX64_MULTIPLIER_INIT_LEAST_SCRATCH(b_len, max_a_len) \
    ZPX_LEAST_(ZPX_OVER_(b_len) || ZPX_OVER_(max_a_len), ZPX_MAX_(b_len, max_a_len), 0)
#define ZPX64_MULTIPLIER_MUL_LEAST_SCRATCH(b_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(b_len) || ZPX_OVER_(a_len), ZPX_MAX_(b_len, a_len), 0)
#define ZPX64_DFT_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 64)
#define ZPX64_DFT_INVERSE_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 64)
#define ZPX64_EVALUATE_GEOMETRIC_LEAST_SCRATCH(f_len, values_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(values_len), ZPX_MAX_(f_len, values_len), 64)
#define ZPX64_INTERPOLATE_GEOMETRIC_LEAST_SCRATCH(values_len) \
    ZPX_LEAST_(ZPX_OVER_(values_len), values_len, 64)
#define ZPX64_INV_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX64_DIV_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 0)
#define ZPX64_LOG_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 24)
#define ZPX64_EXP_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 24)
#define ZPX64_SQRT_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 24)
#define ZPX64_INV_SQRT_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 24)
#define ZPX64_POW_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 64)
#define ZPX64_COMPOSE_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 192)
#define ZPX64_REVERT_SERIES_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 192)
#define ZPX64_TAYLOR_SHIFT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 64)
#define ZPX64_DIVREM_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 0)
#define ZPX64_DIV_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 24)
#define ZPX64_REM_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 0)
#define ZPX64_REM_MANY_LEAST_SCRATCH(f_len, moduli_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(moduli_len), ZPX_MAX_(f_len, moduli_len), 192)
#define ZPX64_CRT_LEAST_SCRATCH(moduli_len) \
    ZPX_LEAST_(ZPX_OVER_(moduli_len), moduli_len, 192)
#define ZPX64_DIVISOR_INIT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 24)
#define ZPX64_DIVISOR_DIVREM_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 0)
#define ZPX64_DIVISOR_REM_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 0)
#define ZPX64_DIVISOR_MUL_MOD_LEAST_SCRATCH(f_len, a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(f_len, a_len), b_len), 64)
#define ZPX64_DIVISOR_POW_MOD_LEAST_SCRATCH(f_len, a_len, exponent_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(exponent_len), ZPX_MAX_(ZPX_MAX_(f_len, a_len), \
        exponent_len), 64)
#define ZPX64_FROM_ROOTS_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 0)
#define ZPX64_EVALUATE_LEAST_SCRATCH(f_len, points_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(points_len), ZPX_MAX_(f_len, points_len), 0)
#define ZPX64_INTERPOLATE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 24)
#define ZPX64_SOLVE_TRANSPOSED_VANDERMONDE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 64)
#define ZPX64_TREE_INIT_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 24)
#define ZPX64_TREE_EVALUATE_LEAST_SCRATCH(points_len, f_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len) || ZPX_OVER_(f_len), ZPX_MAX_(points_len, f_len), 0)
#define ZPX64_TREE_WEIGHTS_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 24)
#define ZPX64_TREE_INTERPOLATE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 64)
#define ZPX64_TREE_SOLVE_TRANSPOSED_VANDERMONDE_LEAST_SCRATCH(points_len) \
    ZPX_LEAST_(ZPX_OVER_(points_len), points_len, 64)
#define ZPX64_GCD_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 24)
#define ZPX64_XGCD_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 64)
#define ZPX64_XGCD_PARTIAL_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 64)
#define ZPX64_RESULTANT_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(a_len, b_len), 24)
#define ZPX64_INV_MOD_LEAST_SCRATCH(a_len, f_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(f_len), ZPX_MAX_(a_len, f_len), 64)
#define ZPX64_MINIMAL_POLYNOMIAL_LEAST_SCRATCH(sequence_len) \
    ZPX_LEAST_(ZPX_OVER_(sequence_len), sequence_len, 64)
#define ZPX64_RECURRENCE_TERM_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 64)
#define ZPX64_ROOTS_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_SPARSE_INTERPOLATE_LEAST_SCRATCH(values_len) \
    ZPX_LEAST_(ZPX_OVER_(values_len), values_len, 192)
#define ZPX64_DISCRETE_LOG_LEAST_SCRATCH(values_len) \
    ZPX_LEAST_(ZPX_OVER_(values_len), values_len, 24)
#define ZPX64_MUL_MANY_LEAST_SCRATCH(factors_len) \
    ZPX_LEAST_(ZPX_OVER_(factors_len), factors_len, 192)
#define ZPX64_POW_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 64)
#define ZPX64_COMPOSE_LEAST_SCRATCH(a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(a_len, b_len), ZPX_PRODUCT_(a_len, b_len)), 64)
#define ZPX64_DISCRIMINANT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 64)
#define ZPX64_SHORTEST_RECURRENCE_LEAST_SCRATCH(sequence_len) \
    ZPX_LEAST_(ZPX_OVER_(sequence_len), sequence_len, 192)
#define ZPX64_SQRT_LEAST_SCRATCH(a_len) \
    ZPX_LEAST_(ZPX_OVER_(a_len), a_len, 24)
#define ZPX64_ROOTS_WITH_MULTIPLICITIES_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_FACTOR_SQUAREFREE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_FACTOR_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_FACTOR_DISTINCT_DEGREE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_IS_IRREDUCIBLE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_DIVISOR_COMPOSE_MOD_LEAST_SCRATCH(f_len, a_len, b_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len) || ZPX_OVER_(b_len), ZPX_MAX_(ZPX_MAX_(f_len, a_len), b_len), 192)
#define ZPX64_DIVISOR_INV_MOD_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 192)
#define ZPX64_FIND_IRREDUCIBLE_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 192)
#define ZPX64_FIND_PRIMITIVE_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 192)
#define ZPX64_IS_PRIMITIVE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_FIND_PRIMITIVE_FACTORED_LEAST_SCRATCH(out_len) \
    ZPX_LEAST_(ZPX_OVER_(out_len), out_len, 192)
#define ZPX64_IS_PRIMITIVE_FACTORED_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_DIVISOR_MINIMAL_POLYNOMIAL_LEAST_SCRATCH(f_len, a_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len) || ZPX_OVER_(a_len), ZPX_MAX_(f_len, a_len), 192)
#define ZPX64_HENSEL_LIFT_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)
#define ZPX64_ROOTS_COMPOSITE_LEAST_SCRATCH(f_len) \
    ZPX_LEAST_(ZPX_OVER_(f_len), f_len, 192)

#endif /* ZPX_H */
