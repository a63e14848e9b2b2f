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
 * A divisor with its inverse and their transforms.
 */
typedef struct zpx32_divisor zpx32_divisor;

/**
 * The points of a transform on a coset, with their tables.
 */
typedef struct zpx32_domain zpx32_domain;

/**
 * An operand, transformed once for many products.
 */
typedef struct zpx32_multiplier zpx32_multiplier;

/**
 * A modulus, a backend and their tables.
 */
typedef struct zpx32_ring zpx32_ring;

/**
 * The subproduct tree of fixed points.
 */
typedef struct zpx32_tree zpx32_tree;

/**
 * A divisor with its inverse and their transforms.
 */
typedef struct zpx64_divisor zpx64_divisor;

/**
 * The points of a transform on a coset, with their tables.
 */
typedef struct zpx64_domain zpx64_domain;

/**
 * An operand, transformed once for many products.
 */
typedef struct zpx64_multiplier zpx64_multiplier;

/**
 * A modulus, a backend and their tables.
 */
typedef struct zpx64_ring zpx64_ring;

/**
 * The subproduct tree of fixed points.
 */
typedef struct zpx64_tree zpx64_tree;

/**
 * The tables for products of big integers.
 */
typedef struct zpx_int_ring zpx_int_ring;

/**
 * ZPX_OK, or one of the ZPX_ERR_ codes.
 */
typedef int32_t zpx_status;

/**
 * One of the ZPX_BACKEND_ values.
 */
typedef int32_t zpx_backend;

/**
 * Threads that a host lends to a ring, which copies this struct. A null pool gives a plain ring. A task never calls
 * `run` and never waits for another task, so a plain loop will do. Threads that share the ring may each be in `run` at
 * once.
 */
typedef struct zpx_pool {
  /**
   * Calls task(data, i) once for each i below count, in any order and on any threads, and returns when all have
   * ended. It must not throw or jump out. Null is ZPX_ERR_POINTER, unless there are fewer than two threads.
   */
  void (*run)(void *context, size_t count, void (*task)(void *data, size_t index), void *data);
  /**
   * Passed to `run`. It must last as long as the ring.
   */
  void *context;
  /**
   * How many tasks can run at once.
   */
  size_t threads;
} zpx_pool;

/**
 * The choices for a ring, which copies this struct. A null pointer to it, or zeros after `size`, gives a plain ring. A
 * `size` below that of these six fields is ZPX_ERR_LENGTH, and so is a non-zero byte after them.
 */
typedef struct zpx_options {
  /**
   * sizeof(zpx_options), so that a later release can add fields.
   */
  size_t size;
  zpx_backend backend;
  /**
   * Null for none.
   */
  const struct zpx_pool *pool;
  /**
   * In bytes, or 0 for none. 1 asks for the least of everything.
   */
  size_t scratch_limit;
  /**
   * Null for never. A call that runs for longer than about a millisecond asks it from time to time, on the calling
   * thread only, and soon returns ZPX_ERR_INTERRUPTED if the answer is not 0. It may leave by longjmp, but not throw.
   */
  int (*interrupted)(void *context);
  /**
   * Passed to `interrupted`. It must last as long as the ring.
   */
  void *context;
} zpx_options;

#ifdef __cplusplus
extern "C" {
#endif

/* ==== Building a ring, and asking about it ==== */

/**
 * The bytes of memory for a ring on any backend, or `SIZE_MAX` if there is no such ring.
 */
size_t zpx32_ring_bytes(uint32_t modulus, size_t max_len);

/**
 * zpx32_ring_bytes for zpx32_ring_init_with_options. Under a scratch limit it is at most 4 KiB and half the limit, and
 * 2 KiB at a limit of 1.
 */
size_t zpx32_ring_bytes_with_options(uint32_t modulus, size_t max_len, const struct zpx_options *options);

/**
 * Builds a ring in `memory`, on the fastest backend. The modulus is any integer from 2 up, and `max_len` is the longest
 * array, input or output, of any call on the ring.
 *
 * Cost: O(`max_len`).
 *
 * Errors: ZPX_ERR_MODULUS, ZPX_ERR_TOO_LARGE, ZPX_ERR_MEMORY.
 */
zpx_status zpx32_ring_init(struct zpx32_ring **ring, uint32_t modulus, size_t max_len,
                           void *memory, size_t memory_bytes);

/**
 * zpx32_ring_init on a chosen backend.
 *
 * Errors: also ZPX_ERR_BACKEND.
 */
zpx_status zpx32_ring_init_with_backend(struct zpx32_ring **ring, uint32_t modulus, size_t max_len, zpx_backend backend,
                                        void *memory, size_t memory_bytes);

/**
 * zpx32_ring_init_with_backend, with threads that long calls on the ring and its objects will use. The results are the
 * same, bit for bit. The queries may ask for more scratch than the constant bounds give. With fewer than two threads it
 * is a plain ring.
 */
zpx_status zpx32_ring_init_with_pool(struct zpx32_ring **ring, uint32_t modulus, size_t max_len, zpx_backend backend,
                                     const struct zpx_pool *pool, void *memory, size_t memory_bytes);

/**
 * zpx32_ring_init with any of a backend, a pool, a scratch limit and a way to interrupt calls. The results are the
 * same, bit for bit.
 *
 * Under a limit, every scratch query answers at most the limit, or else the least that the operation can run in, and a
 * call takes the fastest route that fits. An interrupted call returns ZPX_ERR_INTERRUPTED: its outputs are unspecified,
 * and so is an array that it changes in place. The ring, the objects and the other inputs stay usable.
 *
 * Errors: those of zpx32_ring_init_with_backend.
 */
zpx_status zpx32_ring_init_with_options(struct zpx32_ring **ring, uint32_t modulus, size_t max_len,
                                        const struct zpx_options *options, void *memory, size_t memory_bytes);

/**
 * The bytes of memory for zpx32_field_init, or `SIZE_MAX` if p is below 2, or if the field or `max_len` is too large.
 * Under a scratch limit it is at most 4 KiB and half the limit, and 3 KiB at a limit of 1.
 */
size_t zpx32_field_bytes(uint32_t p, size_t defining_len, size_t max_len, const struct zpx_options *options);

/**
 * Builds a ring whose coefficients are the elements of GF(q) = GF(p)\[t\]/(`defining`), where q = p^k is at most the
 * number of words. `defining` is any monic irreducible polynomial of degree k ≥ 1, with no high zeros. With k = 1 this
 * is the ring modulo p.
 *
 * The element Σ a_i·t^i is the word Σ a_i·p^i, so for p = 2 its bits are its coefficients. A word of q or more is
 * unreduced. Every operation works on such a ring. Integers act through the prime field, and "ascending" and "smaller"
 * compare words.
 *
 * Cost: O(k·`max_len`), and k powers of an element. An odd q below 2^16 also gets tables of 6q bytes, if the limit
 * allows.
 *
 * Errors: those of zpx32_ring_init_with_options, with ZPX_ERR_TOO_LARGE also for a q that is too large; then
 * ZPX_ERR_NOT_PRIME; ZPX_ERR_UNREDUCED; ZPX_ERR_DOMAIN unless `defining` is as above.
 */
zpx_status zpx32_field_init(struct zpx32_ring **ring, uint32_t p, const uint32_t *defining, size_t defining_len,
                            size_t max_len, const struct zpx_options *options, void *memory, size_t memory_bytes);

/**
 * The backend in use, never the automatic one.
 */
zpx_backend zpx32_ring_backend(const struct zpx32_ring *ring);

/**
 * The ring's modulus, or p for GF(p^k).
 */
uint32_t zpx32_ring_modulus(const struct zpx32_ring *ring);

/**
 * The degree k of GF(p^k), or 1 for residues.
 */
size_t zpx32_ring_degree(const struct zpx32_ring *ring);

/**
 * The largest coefficient: q − 1 for a field of q elements, or the modulus less one.
 */
uint32_t zpx32_ring_largest(const struct zpx32_ring *ring);

/**
 * The longest array that the ring takes.
 */
size_t zpx32_ring_max_len(const struct zpx32_ring *ring);

/**
 * Whether the modulus is prime. It is true for any field.
 */
bool zpx32_ring_is_prime(const struct zpx32_ring *ring);

/**
 * The bytes of memory for a ring on any backend, or `SIZE_MAX` if there is no such ring.
 */
size_t zpx64_ring_bytes(uint64_t modulus, size_t max_len);

/**
 * zpx64_ring_bytes for zpx64_ring_init_with_options. Under a scratch limit it is at most 4 KiB and half the limit, and
 * 2 KiB at a limit of 1.
 */
size_t zpx64_ring_bytes_with_options(uint64_t modulus, size_t max_len, const struct zpx_options *options);

/**
 * Builds a ring in `memory`, on the fastest backend. The modulus is any integer from 2 up, and `max_len` is the longest
 * array, input or output, of any call on the ring.
 *
 * Cost: O(`max_len`).
 *
 * Errors: ZPX_ERR_MODULUS, ZPX_ERR_TOO_LARGE, ZPX_ERR_MEMORY.
 */
zpx_status zpx64_ring_init(struct zpx64_ring **ring, uint64_t modulus, size_t max_len,
                           void *memory, size_t memory_bytes);

/**
 * zpx64_ring_init on a chosen backend.
 *
 * Errors: also ZPX_ERR_BACKEND.
 */
zpx_status zpx64_ring_init_with_backend(struct zpx64_ring **ring, uint64_t modulus, size_t max_len, zpx_backend backend,
                                        void *memory, size_t memory_bytes);

/**
 * zpx64_ring_init_with_backend, with threads that long calls on the ring and its objects will use. The results are the
 * same, bit for bit. The queries may ask for more scratch than the constant bounds give. With fewer than two threads it
 * is a plain ring.
 */
zpx_status zpx64_ring_init_with_pool(struct zpx64_ring **ring, uint64_t modulus, size_t max_len, zpx_backend backend,
                                     const struct zpx_pool *pool, void *memory, size_t memory_bytes);

/**
 * zpx64_ring_init with any of a backend, a pool, a scratch limit and a way to interrupt calls. The results are the
 * same, bit for bit.
 *
 * Under a limit, every scratch query answers at most the limit, or else the least that the operation can run in, and a
 * call takes the fastest route that fits. An interrupted call returns ZPX_ERR_INTERRUPTED: its outputs are unspecified,
 * and so is an array that it changes in place. The ring, the objects and the other inputs stay usable.
 *
 * Errors: those of zpx64_ring_init_with_backend.
 */
zpx_status zpx64_ring_init_with_options(struct zpx64_ring **ring, uint64_t modulus, size_t max_len,
                                        const struct zpx_options *options, void *memory, size_t memory_bytes);

/**
 * The bytes of memory for zpx64_field_init, or `SIZE_MAX` if p is below 2, or if the field or `max_len` is too large.
 * Under a scratch limit it is at most 4 KiB and half the limit, and 3 KiB at a limit of 1.
 */
size_t zpx64_field_bytes(uint64_t p, size_t defining_len, size_t max_len, const struct zpx_options *options);

/**
 * Builds a ring whose coefficients are the elements of GF(q) = GF(p)\[t\]/(`defining`), where q = p^k is at most the
 * number of words. `defining` is any monic irreducible polynomial of degree k ≥ 1, with no high zeros. With k = 1 this
 * is the ring modulo p.
 *
 * The element Σ a_i·t^i is the word Σ a_i·p^i, so for p = 2 its bits are its coefficients. A word of q or more is
 * unreduced. Every operation works on such a ring. Integers act through the prime field, and "ascending" and "smaller"
 * compare words.
 *
 * Cost: O(k·`max_len`), and k powers of an element. An odd q below 2^16 also gets tables of 6q bytes, if the limit
 * allows.
 *
 * Errors: those of zpx64_ring_init_with_options, with ZPX_ERR_TOO_LARGE also for a q that is too large; then
 * ZPX_ERR_NOT_PRIME; ZPX_ERR_UNREDUCED; ZPX_ERR_DOMAIN unless `defining` is as above.
 */
zpx_status zpx64_field_init(struct zpx64_ring **ring, uint64_t p, const uint64_t *defining, size_t defining_len,
                            size_t max_len, const struct zpx_options *options, void *memory, size_t memory_bytes);

/**
 * The backend in use, never the automatic one.
 */
zpx_backend zpx64_ring_backend(const struct zpx64_ring *ring);

/**
 * The ring's modulus, or p for GF(p^k).
 */
uint64_t zpx64_ring_modulus(const struct zpx64_ring *ring);

/**
 * The degree k of GF(p^k), or 1 for residues.
 */
size_t zpx64_ring_degree(const struct zpx64_ring *ring);

/**
 * The largest coefficient: q − 1 for a field of q elements, or the modulus less one.
 */
uint64_t zpx64_ring_largest(const struct zpx64_ring *ring);

/**
 * The longest array that the ring takes.
 */
size_t zpx64_ring_max_len(const struct zpx64_ring *ring);

/**
 * Whether the modulus is prime. It is true for any field.
 */
bool zpx64_ring_is_prime(const struct zpx64_ring *ring);

/* ==== The linear-time operations ==== */

/**
 * Adds `a` to `data`, in place.
 *
 * Output: la terms. Cost: linear.
 */
zpx_status zpx32_add(const struct zpx32_ring *ring, uint32_t *data, size_t data_len, const uint32_t *a, size_t a_len);

/**
 * Subtracts `a` from `data`, in place.
 *
 * Output: la terms. Cost: linear.
 */
zpx_status zpx32_sub(const struct zpx32_ring *ring, uint32_t *data, size_t data_len, const uint32_t *a, size_t a_len);

/**
 * Negates `data`, in place.
 *
 * Cost: linear.
 */
zpx_status zpx32_neg(const struct zpx32_ring *ring, uint32_t *data, size_t data_len);

/**
 * Multiplies `data` by `factor`, in place.
 *
 * Cost: linear.
 */
zpx_status zpx32_scale(const struct zpx32_ring *ring, uint32_t *data, size_t data_len, uint32_t factor);

/**
 * Replaces any words by their residues, in place.
 *
 * Cost: linear.
 *
 * Errors: ZPX_ERR_DOMAIN over GF(p^k) with k above 1, where a word is an element and not an integer.
 */
zpx_status zpx32_reduce(const struct zpx32_ring *ring, uint32_t *data, size_t data_len);

/**
 * The residues of signed integers. In GF(p^k) they are those modulo p.
 *
 * Output: `a_len` terms. Cost: linear.
 */
zpx_status zpx32_reduce_signed(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                               const int64_t *a, size_t a_len);

/**
 * The length of `a` without its high zeros: the degree plus one, or 0.
 *
 * Cost: linear.
 */
zpx_status zpx32_trimmed_len(const struct zpx32_ring *ring, size_t *count, const uint32_t *a, size_t a_len);

/**
 * Reverses all of `data`, high zeros included, in place.
 *
 * Cost: linear.
 */
zpx_status zpx32_reverse(const struct zpx32_ring *ring, uint32_t *data, size_t data_len);

/**
 * Divides `data` by its leading coefficient, in place. Zero stays zero.
 *
 * Cost: linear.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE, which changes nothing.
 */
zpx_status zpx32_make_monic(const struct zpx32_ring *ring, uint32_t *data, size_t data_len);

/**
 * The derivative of `a`.
 *
 * Output: la − 1 terms. Cost: linear.
 */
zpx_status zpx32_derivative(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len);

/**
 * The scratch bytes for zpx32_integral.
 */
size_t zpx32_integral_scratch(const struct zpx32_ring *ring, size_t a_len);

/**
 * The integral of `a` with constant term 0.
 *
 * Output: la + 1 terms, or none if `a` is zero. Cost: linear.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE unless 1 to la are all units.
 */
zpx_status zpx32_integral(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                          void *scratch, size_t scratch_bytes);

/**
 * The value of `f` at one point.
 *
 * Cost: linear.
 */
zpx_status zpx32_evaluate_at(const struct zpx32_ring *ring, uint32_t *out, const uint32_t *f, size_t f_len,
                             uint32_t point);

/**
 * The scratch bytes for zpx32_batch_inverse.
 */
size_t zpx32_batch_inverse_scratch(const struct zpx32_ring *ring, size_t data_len);

/**
 * Inverts every entry of `data`, in place.
 *
 * Cost: one inversion, and three products for each entry.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE, which changes nothing.
 */
zpx_status zpx32_batch_inverse(const struct zpx32_ring *ring, uint32_t *data, size_t data_len,
                               void *scratch, size_t scratch_bytes);

/**
 * Adds `a` to `data`, in place.
 *
 * Output: la terms. Cost: linear.
 */
zpx_status zpx64_add(const struct zpx64_ring *ring, uint64_t *data, size_t data_len, const uint64_t *a, size_t a_len);

/**
 * Subtracts `a` from `data`, in place.
 *
 * Output: la terms. Cost: linear.
 */
zpx_status zpx64_sub(const struct zpx64_ring *ring, uint64_t *data, size_t data_len, const uint64_t *a, size_t a_len);

/**
 * Negates `data`, in place.
 *
 * Cost: linear.
 */
zpx_status zpx64_neg(const struct zpx64_ring *ring, uint64_t *data, size_t data_len);

/**
 * Multiplies `data` by `factor`, in place.
 *
 * Cost: linear.
 */
zpx_status zpx64_scale(const struct zpx64_ring *ring, uint64_t *data, size_t data_len, uint64_t factor);

/**
 * Replaces any words by their residues, in place.
 *
 * Cost: linear.
 *
 * Errors: ZPX_ERR_DOMAIN over GF(p^k) with k above 1, where a word is an element and not an integer.
 */
zpx_status zpx64_reduce(const struct zpx64_ring *ring, uint64_t *data, size_t data_len);

/**
 * The residues of signed integers. In GF(p^k) they are those modulo p.
 *
 * Output: `a_len` terms. Cost: linear.
 */
zpx_status zpx64_reduce_signed(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                               const int64_t *a, size_t a_len);

/**
 * The length of `a` without its high zeros: the degree plus one, or 0.
 *
 * Cost: linear.
 */
zpx_status zpx64_trimmed_len(const struct zpx64_ring *ring, size_t *count, const uint64_t *a, size_t a_len);

/**
 * Reverses all of `data`, high zeros included, in place.
 *
 * Cost: linear.
 */
zpx_status zpx64_reverse(const struct zpx64_ring *ring, uint64_t *data, size_t data_len);

/**
 * Divides `data` by its leading coefficient, in place. Zero stays zero.
 *
 * Cost: linear.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE, which changes nothing.
 */
zpx_status zpx64_make_monic(const struct zpx64_ring *ring, uint64_t *data, size_t data_len);

/**
 * The derivative of `a`.
 *
 * Output: la − 1 terms. Cost: linear.
 */
zpx_status zpx64_derivative(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len);

/**
 * The scratch bytes for zpx64_integral.
 */
size_t zpx64_integral_scratch(const struct zpx64_ring *ring, size_t a_len);

/**
 * The integral of `a` with constant term 0.
 *
 * Output: la + 1 terms, or none if `a` is zero. Cost: linear.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE unless 1 to la are all units.
 */
zpx_status zpx64_integral(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                          void *scratch, size_t scratch_bytes);

/**
 * The value of `f` at one point.
 *
 * Cost: linear.
 */
zpx_status zpx64_evaluate_at(const struct zpx64_ring *ring, uint64_t *out, const uint64_t *f, size_t f_len,
                             uint64_t point);

/**
 * The scratch bytes for zpx64_batch_inverse.
 */
size_t zpx64_batch_inverse_scratch(const struct zpx64_ring *ring, size_t data_len);

/**
 * Inverts every entry of `data`, in place.
 *
 * Cost: one inversion, and three products for each entry.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE, which changes nothing.
 */
zpx_status zpx64_batch_inverse(const struct zpx64_ring *ring, uint64_t *data, size_t data_len,
                               void *scratch, size_t scratch_bytes);

/* ==== Products ==== */

/**
 * The scratch bytes for zpx32_mul.
 */
size_t zpx32_mul_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The product a·b. The same array twice takes the squaring path.
 *
 * Output: la + lb − 1 terms, or none if either is zero. Cost: O(n log m) for n and m ≤ n terms.
 */
zpx_status zpx32_mul(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                     const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_mul_low.
 */
size_t zpx32_mul_low_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The product a·b modulo x^n, where n = `out_len`.
 *
 * Cost: M(n).
 */
zpx_status zpx32_mul_low(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                         const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_mul_middle.
 */
size_t zpx32_mul_middle_scratch(const struct zpx32_ring *ring, size_t out_len, size_t a_len, size_t b_len);

/**
 * The `out_len` coefficients of a·b from degree `start`, which may be past its degree.
 *
 * Cost: one product of `out_len` terms by the shorter operand.
 */
zpx_status zpx32_mul_middle(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len, size_t start,
                            void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_mul_cyclic.
 */
size_t zpx32_mul_cyclic_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The product a·b modulo x^n − 1, for any n = `out_len`. Longer inputs wrap around.
 *
 * Cost: M(n), or half of it for a power of two.
 */
zpx_status zpx32_mul_cyclic(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                            void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_mul_negacyclic.
 */
size_t zpx32_mul_negacyclic_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The product a·b modulo x^n + 1, for any n = `out_len`. Longer inputs wrap around.
 *
 * Cost: M(n), or half of it for a power of two modulo a Fourier prime.
 */
zpx_status zpx32_mul_negacyclic(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_mul_many.
 */
size_t zpx32_mul_many_scratch(const struct zpx32_ring *ring, size_t factors_len);

/**
 * The product of a list of polynomials, which is 1 for the empty list. Factor i is the next `lengths[i]` terms of
 * `factors`; it may have high zeros, or be zero.
 *
 * Output: one term more than the sum of the degrees, or none if a factor is zero. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths add up to `factors_len`.
 */
zpx_status zpx32_mul_many(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                          const uint32_t *factors, size_t factors_len, const size_t *lengths, size_t lengths_len,
                          void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_pow.
 */
size_t zpx32_pow_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * a^`exponent`, in full. 0^0 = 1.
 *
 * Output: (la − 1)·`exponent` + 1 terms, or for a = 0, one if the exponent is 0 and else none. Cost: about one product
 * of that length.
 */
zpx_status zpx32_pow(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                     uint64_t exponent, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_compose.
 */
size_t zpx32_compose_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * a(b), in full, for any b.
 *
 * Output: (la − 1)·(lb − 1) + 1 terms, but one if b is zero and none if a is. Cost: O(M(n) log la) for n terms.
 */
zpx_status zpx32_compose(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                         const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The bytes of memory for zpx32_multiplier_init.
 */
size_t zpx32_multiplier_bytes(const struct zpx32_ring *ring, size_t b_len, size_t max_a_len);

/**
 * The scratch bytes for zpx32_multiplier_init.
 */
size_t zpx32_multiplier_init_scratch(const struct zpx32_ring *ring, size_t b_len, size_t max_a_len);

/**
 * Prepares `b`, in `memory`, for products with arrays of up to `max_a_len` terms.
 *
 * Cost: a third of such a product.
 */
zpx_status zpx32_multiplier_init(const struct zpx32_ring *ring, struct zpx32_multiplier **multiplier,
                                 const uint32_t *b, size_t b_len, size_t max_a_len, void *memory, size_t memory_bytes,
                                 void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_multiplier_mul, where `a_len` is at least that of the call's operand.
 */
size_t zpx32_multiplier_mul_scratch(const struct zpx32_ring *ring, size_t b_len, size_t a_len);

/**
 * The product of `a` and the prepared b.
 *
 * Output: la + lb − 1 terms, or none if either is zero. Cost: two thirds of a product when `a` is about as long as was
 * planned for, and never more than a product.
 *
 * Errors: ZPX_ERR_TOO_LARGE if `a` is longer than `max_a_len`.
 */
zpx_status zpx32_multiplier_mul(const struct zpx32_multiplier *multiplier, uint32_t *out, size_t out_len,
                                const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_mul.
 */
size_t zpx64_mul_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The product a·b. The same array twice takes the squaring path.
 *
 * Output: la + lb − 1 terms, or none if either is zero. Cost: O(n log m) for n and m ≤ n terms.
 */
zpx_status zpx64_mul(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                     const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_mul_low.
 */
size_t zpx64_mul_low_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The product a·b modulo x^n, where n = `out_len`.
 *
 * Cost: M(n).
 */
zpx_status zpx64_mul_low(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                         const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_mul_middle.
 */
size_t zpx64_mul_middle_scratch(const struct zpx64_ring *ring, size_t out_len, size_t a_len, size_t b_len);

/**
 * The `out_len` coefficients of a·b from degree `start`, which may be past its degree.
 *
 * Cost: one product of `out_len` terms by the shorter operand.
 */
zpx_status zpx64_mul_middle(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len, size_t start,
                            void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_mul_cyclic.
 */
size_t zpx64_mul_cyclic_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The product a·b modulo x^n − 1, for any n = `out_len`. Longer inputs wrap around.
 *
 * Cost: M(n), or half of it for a power of two.
 */
zpx_status zpx64_mul_cyclic(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                            void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_mul_negacyclic.
 */
size_t zpx64_mul_negacyclic_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The product a·b modulo x^n + 1, for any n = `out_len`. Longer inputs wrap around.
 *
 * Cost: M(n), or half of it for a power of two modulo a Fourier prime.
 */
zpx_status zpx64_mul_negacyclic(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_mul_many.
 */
size_t zpx64_mul_many_scratch(const struct zpx64_ring *ring, size_t factors_len);

/**
 * The product of a list of polynomials, which is 1 for the empty list. Factor i is the next `lengths[i]` terms of
 * `factors`; it may have high zeros, or be zero.
 *
 * Output: one term more than the sum of the degrees, or none if a factor is zero. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths add up to `factors_len`.
 */
zpx_status zpx64_mul_many(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                          const uint64_t *factors, size_t factors_len, const size_t *lengths, size_t lengths_len,
                          void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_pow.
 */
size_t zpx64_pow_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * a^`exponent`, in full. 0^0 = 1.
 *
 * Output: (la − 1)·`exponent` + 1 terms, or for a = 0, one if the exponent is 0 and else none. Cost: about one product
 * of that length.
 */
zpx_status zpx64_pow(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                     uint64_t exponent, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_compose.
 */
size_t zpx64_compose_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * a(b), in full, for any b.
 *
 * Output: (la − 1)·(lb − 1) + 1 terms, but one if b is zero and none if a is. Cost: O(M(n) log la) for n terms.
 */
zpx_status zpx64_compose(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                         const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The bytes of memory for zpx64_multiplier_init.
 */
size_t zpx64_multiplier_bytes(const struct zpx64_ring *ring, size_t b_len, size_t max_a_len);

/**
 * The scratch bytes for zpx64_multiplier_init.
 */
size_t zpx64_multiplier_init_scratch(const struct zpx64_ring *ring, size_t b_len, size_t max_a_len);

/**
 * Prepares `b`, in `memory`, for products with arrays of up to `max_a_len` terms.
 *
 * Cost: a third of such a product.
 */
zpx_status zpx64_multiplier_init(const struct zpx64_ring *ring, struct zpx64_multiplier **multiplier,
                                 const uint64_t *b, size_t b_len, size_t max_a_len, void *memory, size_t memory_bytes,
                                 void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_multiplier_mul, where `a_len` is at least that of the call's operand.
 */
size_t zpx64_multiplier_mul_scratch(const struct zpx64_ring *ring, size_t b_len, size_t a_len);

/**
 * The product of `a` and the prepared b.
 *
 * Output: la + lb − 1 terms, or none if either is zero. Cost: two thirds of a product when `a` is about as long as was
 * planned for, and never more than a product.
 *
 * Errors: ZPX_ERR_TOO_LARGE if `a` is longer than `max_a_len`.
 */
zpx_status zpx64_multiplier_mul(const struct zpx64_multiplier *multiplier, uint64_t *out, size_t out_len,
                                const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/* ==== Matrices of polynomials ==== */

/**
 * The scratch bytes for zpx32_matrix_mul, where an entry of a has `a_terms` terms and one of b has `b_terms`.
 */
size_t zpx32_matrix_mul_scratch(const struct zpx32_ring *ring, size_t a_terms, size_t b_terms, size_t rows,
                                size_t inner, size_t columns);

/**
 * The product of a `rows` × `inner` matrix of polynomials and an `inner` × `columns` one. Each entry of `out` gets as
 * many terms as it holds, from degree `start`.
 *
 * A matrix is its entries end to end, row by row, all of one length. The ring's `max_len` must hold an entry of each
 * matrix and a whole product of two entries, but not the arrays. With `inner` 0 the product is zero.
 *
 * Cost: up to 32 × 32 entries, a transform for each entry of the three matrices, and linear time for each product of
 * two entries.
 *
 * Errors: ZPX_ERR_TOO_LARGE also if a number of entries overflows; ZPX_ERR_LENGTH unless each array's length is a
 * multiple of its number of entries, and is 0 if it has none.
 */
zpx_status zpx32_matrix_mul(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len, size_t rows, size_t inner,
                            size_t columns, size_t start, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_matrix_mul, where an entry of a has `a_terms` terms and one of b has `b_terms`.
 */
size_t zpx64_matrix_mul_scratch(const struct zpx64_ring *ring, size_t a_terms, size_t b_terms, size_t rows,
                                size_t inner, size_t columns);

/**
 * The product of a `rows` × `inner` matrix of polynomials and an `inner` × `columns` one. Each entry of `out` gets as
 * many terms as it holds, from degree `start`.
 *
 * A matrix is its entries end to end, row by row, all of one length. The ring's `max_len` must hold an entry of each
 * matrix and a whole product of two entries, but not the arrays. With `inner` 0 the product is zero.
 *
 * Cost: up to 32 × 32 entries, a transform for each entry of the three matrices, and linear time for each product of
 * two entries.
 *
 * Errors: ZPX_ERR_TOO_LARGE also if a number of entries overflows; ZPX_ERR_LENGTH unless each array's length is a
 * multiple of its number of entries, and is 0 if it has none.
 */
zpx_status zpx64_matrix_mul(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len, size_t rows, size_t inner,
                            size_t columns, size_t start, void *scratch, size_t scratch_bytes);

/* ==== The bare transform, the discrete Fourier transform, and geometric points ==== */

/**
 * A root of unity of exactly this order in a field of q elements: g^((q − 1)/`order`), for the least g ≥ 1 that gives
 * one. In GF(p^k) with k above 1 it is the least g ≥ p, since the prime field holds no generator.
 *
 * Cost: that of factoring `order`, and a few powers.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_ROOT_OF_UNITY unless `order` divides q − 1.
 */
zpx_status zpx32_root_of_unity(const struct zpx32_ring *ring, uint32_t *out, size_t order);

/**
 * The number-theoretic transform, in place: entry k becomes the value at ω^bitreverse(k), where ω is what
 * zpx32_root_of_unity gives for the length.
 *
 * Cost: O(n log n).
 *
 * Errors: ZPX_ERR_LENGTH unless the length is a power of two; ZPX_ERR_NOT_PRIME; ZPX_ERR_ROOT_OF_UNITY unless the
 * length divides q − 1, for a field of q elements.
 */
zpx_status zpx32_ntt(const struct zpx32_ring *ring, uint32_t *data, size_t data_len);

/**
 * Undoes zpx32_ntt, scaling included, in place, with the same cost and errors.
 */
zpx_status zpx32_ntt_inverse(const struct zpx32_ring *ring, uint32_t *data, size_t data_len);

/**
 * Multiplies each entry of `data` by the same entry of `factors`, in place, for any modulus.
 *
 * Cost: linear.
 *
 * Errors: ZPX_ERR_LENGTH if the lengths differ.
 */
zpx_status zpx32_mul_pointwise(const struct zpx32_ring *ring, uint32_t *data, size_t data_len,
                               const uint32_t *factors, size_t factors_len);

/**
 * The scratch bytes for zpx32_dft.
 */
size_t zpx32_dft_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The values of `a`, of any length, at 1, ω, ω², ..., where `omega` has order n = `out_len`.
 *
 * Cost: M(n), and less for a power of two over a field.
 *
 * Errors: ZPX_ERR_ROOT_OF_UNITY unless ω^n = 1, n is a unit, and ω^(n/r) − 1 is a unit for each prime r that divides n.
 */
zpx_status zpx32_dft(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                     uint32_t omega, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_dft_inverse.
 */
size_t zpx32_dft_inverse_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * Undoes zpx32_dft with the same `omega`, cost and errors. `a` holds exactly `out_len` values.
 */
zpx_status zpx32_dft_inverse(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                             const uint32_t *a, size_t a_len, uint32_t omega, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_evaluate_geometric.
 */
size_t zpx32_evaluate_geometric_scratch(const struct zpx32_ring *ring, size_t f_len, size_t values_len);

/**
 * The values of `f` at `first`·`ratio`^k, for k from 0. The ratio is 0, or a unit of any order.
 *
 * Cost: one middle product.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE for any other ratio.
 */
zpx_status zpx32_evaluate_geometric(const struct zpx32_ring *ring, uint32_t *values, size_t values_len,
                                    const uint32_t *f, size_t f_len, uint32_t first, uint32_t ratio,
                                    void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_interpolate_geometric.
 */
size_t zpx32_interpolate_geometric_scratch(const struct zpx32_ring *ring, size_t values_len);

/**
 * The polynomial of at most n = `values_len` terms with these values at `first`·`ratio`^k.
 *
 * Output: n terms. Cost: 2·M(n).
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx32_interpolate_geometric(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                       const uint32_t *values, size_t values_len, uint32_t first, uint32_t ratio,
                                       void *scratch, size_t scratch_bytes);

/**
 * A root of unity of exactly this order in a field of q elements: g^((q − 1)/`order`), for the least g ≥ 1 that gives
 * one. In GF(p^k) with k above 1 it is the least g ≥ p, since the prime field holds no generator.
 *
 * Cost: that of factoring `order`, and a few powers.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_ROOT_OF_UNITY unless `order` divides q − 1.
 */
zpx_status zpx64_root_of_unity(const struct zpx64_ring *ring, uint64_t *out, size_t order);

/**
 * The number-theoretic transform, in place: entry k becomes the value at ω^bitreverse(k), where ω is what
 * zpx64_root_of_unity gives for the length.
 *
 * Cost: O(n log n).
 *
 * Errors: ZPX_ERR_LENGTH unless the length is a power of two; ZPX_ERR_NOT_PRIME; ZPX_ERR_ROOT_OF_UNITY unless the
 * length divides q − 1, for a field of q elements.
 */
zpx_status zpx64_ntt(const struct zpx64_ring *ring, uint64_t *data, size_t data_len);

/**
 * Undoes zpx64_ntt, scaling included, in place, with the same cost and errors.
 */
zpx_status zpx64_ntt_inverse(const struct zpx64_ring *ring, uint64_t *data, size_t data_len);

/**
 * Multiplies each entry of `data` by the same entry of `factors`, in place, for any modulus.
 *
 * Cost: linear.
 *
 * Errors: ZPX_ERR_LENGTH if the lengths differ.
 */
zpx_status zpx64_mul_pointwise(const struct zpx64_ring *ring, uint64_t *data, size_t data_len,
                               const uint64_t *factors, size_t factors_len);

/**
 * The scratch bytes for zpx64_dft.
 */
size_t zpx64_dft_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The values of `a`, of any length, at 1, ω, ω², ..., where `omega` has order n = `out_len`.
 *
 * Cost: M(n), and less for a power of two over a field.
 *
 * Errors: ZPX_ERR_ROOT_OF_UNITY unless ω^n = 1, n is a unit, and ω^(n/r) − 1 is a unit for each prime r that divides n.
 */
zpx_status zpx64_dft(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                     uint64_t omega, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_dft_inverse.
 */
size_t zpx64_dft_inverse_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * Undoes zpx64_dft with the same `omega`, cost and errors. `a` holds exactly `out_len` values.
 */
zpx_status zpx64_dft_inverse(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                             const uint64_t *a, size_t a_len, uint64_t omega, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_evaluate_geometric.
 */
size_t zpx64_evaluate_geometric_scratch(const struct zpx64_ring *ring, size_t f_len, size_t values_len);

/**
 * The values of `f` at `first`·`ratio`^k, for k from 0. The ratio is 0, or a unit of any order.
 *
 * Cost: one middle product.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE for any other ratio.
 */
zpx_status zpx64_evaluate_geometric(const struct zpx64_ring *ring, uint64_t *values, size_t values_len,
                                    const uint64_t *f, size_t f_len, uint64_t first, uint64_t ratio,
                                    void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_interpolate_geometric.
 */
size_t zpx64_interpolate_geometric_scratch(const struct zpx64_ring *ring, size_t values_len);

/**
 * The polynomial of at most n = `values_len` terms with these values at `first`·`ratio`^k.
 *
 * Output: n terms. Cost: 2·M(n).
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx64_interpolate_geometric(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                       const uint64_t *values, size_t values_len, uint64_t first, uint64_t ratio,
                                       void *scratch, size_t scratch_bytes);

/* ==== Domains: the transform with a chosen root, on a coset, over many columns ==== */

/**
 * The bytes of memory for zpx32_domain_init.
 */
size_t zpx32_domain_bytes(const struct zpx32_ring *ring, size_t n);

/**
 * Prepares, in `memory`, the n points `shift`·`omega`^bitreverse(i), where n is a power of two and `omega` has order n.
 *
 * With a `shift` whose square is `omega`, the points are the roots of x^n + 1, as in FIPS 203 and 204. zpx does not run
 * in constant time, so it is for public data only.
 *
 * Cost: O(n).
 *
 * Errors: ZPX_ERR_LENGTH unless n is a power of two; ZPX_ERR_NOT_PRIME; ZPX_ERR_ROOT_OF_UNITY; ZPX_ERR_NOT_INVERTIBLE
 * if `shift` is 0.
 */
zpx_status zpx32_domain_init(const struct zpx32_ring *ring, struct zpx32_domain **domain, size_t n, uint32_t omega,
                             uint32_t shift, void *memory, size_t memory_bytes);

/**
 * The scratch bytes for zpx32_domain_evaluate, on a domain of n points.
 */
size_t zpx32_domain_evaluate_scratch(const struct zpx32_ring *ring, size_t n, size_t columns);

/**
 * The scratch bytes for zpx32_domain_interpolate.
 */
size_t zpx32_domain_interpolate_scratch(const struct zpx32_ring *ring, size_t n, size_t columns);

/**
 * Replaces row i, which has the coefficients of x^i, by the values at point i, in place. `data` is n rows of one
 * length, row by row, and may be longer than the ring's `max_len`.
 *
 * Cost: O(n log n) for each column.
 *
 * Errors: ZPX_ERR_LENGTH unless n divides the length of `data`.
 */
zpx_status zpx32_domain_evaluate(const struct zpx32_domain *domain, uint32_t *data, size_t data_len,
                                 void *scratch, size_t scratch_bytes);

/**
 * Undoes zpx32_domain_evaluate, scaling included, in place, with the same cost and errors.
 */
zpx_status zpx32_domain_interpolate(const struct zpx32_domain *domain, uint32_t *data, size_t data_len,
                                    void *scratch, size_t scratch_bytes);

/**
 * Swaps each row i with row bitreverse(i), in place, for values that are in the natural order of the points.
 *
 * Cost: linear.
 *
 * Errors: those of zpx32_domain_evaluate.
 */
zpx_status zpx32_domain_reorder(const struct zpx32_domain *domain, uint32_t *data, size_t data_len);

/**
 * The bytes of memory for zpx64_domain_init.
 */
size_t zpx64_domain_bytes(const struct zpx64_ring *ring, size_t n);

/**
 * Prepares, in `memory`, the n points `shift`·`omega`^bitreverse(i), where n is a power of two and `omega` has order n.
 *
 * With a `shift` whose square is `omega`, the points are the roots of x^n + 1, as in FIPS 203 and 204. zpx does not run
 * in constant time, so it is for public data only.
 *
 * Cost: O(n).
 *
 * Errors: ZPX_ERR_LENGTH unless n is a power of two; ZPX_ERR_NOT_PRIME; ZPX_ERR_ROOT_OF_UNITY; ZPX_ERR_NOT_INVERTIBLE
 * if `shift` is 0.
 */
zpx_status zpx64_domain_init(const struct zpx64_ring *ring, struct zpx64_domain **domain, size_t n, uint64_t omega,
                             uint64_t shift, void *memory, size_t memory_bytes);

/**
 * The scratch bytes for zpx64_domain_evaluate, on a domain of n points.
 */
size_t zpx64_domain_evaluate_scratch(const struct zpx64_ring *ring, size_t n, size_t columns);

/**
 * The scratch bytes for zpx64_domain_interpolate.
 */
size_t zpx64_domain_interpolate_scratch(const struct zpx64_ring *ring, size_t n, size_t columns);

/**
 * Replaces row i, which has the coefficients of x^i, by the values at point i, in place. `data` is n rows of one
 * length, row by row, and may be longer than the ring's `max_len`.
 *
 * Cost: O(n log n) for each column.
 *
 * Errors: ZPX_ERR_LENGTH unless n divides the length of `data`.
 */
zpx_status zpx64_domain_evaluate(const struct zpx64_domain *domain, uint64_t *data, size_t data_len,
                                 void *scratch, size_t scratch_bytes);

/**
 * Undoes zpx64_domain_evaluate, scaling included, in place, with the same cost and errors.
 */
zpx_status zpx64_domain_interpolate(const struct zpx64_domain *domain, uint64_t *data, size_t data_len,
                                    void *scratch, size_t scratch_bytes);

/**
 * Swaps each row i with row bitreverse(i), in place, for values that are in the natural order of the points.
 *
 * Cost: linear.
 *
 * Errors: those of zpx64_domain_evaluate.
 */
zpx_status zpx64_domain_reorder(const struct zpx64_domain *domain, uint64_t *data, size_t data_len);

/* ==== Power series ==== */

/**
 * The scratch bytes for zpx32_inv_series.
 */
size_t zpx32_inv_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * 1/a modulo x^n, where n = `out_len`.
 *
 * Cost: 1.7·M(n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE unless a(0) is a unit.
 */
zpx_status zpx32_inv_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_div_series.
 */
size_t zpx32_div_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * a/b modulo x^n, where n = `out_len`.
 *
 * Cost: 2.2·M(n).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE unless b(0) is a unit.
 */
zpx_status zpx32_div_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                            void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_log_series.
 */
size_t zpx32_log_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * log a modulo x^n, where n = `out_len`.
 *
 * Cost: under 3·M(n).
 *
 * Errors: ZPX_ERR_DOMAIN unless a(0) = 1; else ZPX_ERR_NOT_INVERTIBLE if n exceeds the modulus's least prime factor, or
 * a field's p.
 */
zpx_status zpx32_log_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_exp_series.
 */
size_t zpx32_exp_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * exp a modulo x^n, where n = `out_len`.
 *
 * Cost: under 3·M(n).
 *
 * Errors: ZPX_ERR_DOMAIN unless a(0) = 0; else ZPX_ERR_NOT_INVERTIBLE if n exceeds the modulus's least prime factor, or
 * a field's p.
 */
zpx_status zpx32_exp_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_sqrt_series.
 */
size_t zpx32_sqrt_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The square root of `a` modulo x^n, where n = `out_len`, whose lowest non-zero coefficient is the smaller of the two.
 * Over a field of odd characteristic `a` is any square, of any even valuation; modulo an odd composite a(0) = 1, and so
 * is the root's constant term. The condition is on all of `a`, an exact polynomial: x is no square, even at precision
 * 1.
 *
 * Cost: under 3·M(n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE for an even modulus or characteristic; ZPX_ERR_DOMAIN for any other `a`.
 */
zpx_status zpx32_sqrt_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                             const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_inv_sqrt_series.
 */
size_t zpx32_inv_sqrt_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The inverse of what zpx32_sqrt_series gives, with the same cost and errors.
 *
 * Errors: also ZPX_ERR_NOT_INVERTIBLE unless a(0) is a unit.
 */
zpx_status zpx32_inv_sqrt_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                 const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_pow_series.
 */
size_t zpx32_pow_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * a^`exponent` modulo x^n, where n = `out_len`, for any series and modulus. 0^0 = 1.
 *
 * Cost: about 5·M(n) where log and exp exist and the lowest non-zero coefficient is a unit, else O(M(n) log
 * `exponent`).
 */
zpx_status zpx32_pow_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *a, size_t a_len, uint64_t exponent, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_compose_series.
 */
size_t zpx32_compose_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * a(b) modulo x^n, where n = `out_len`.
 *
 * Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DOMAIN unless b(0) = 0.
 */
zpx_status zpx32_compose_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_revert_series.
 */
size_t zpx32_revert_series_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * The series g with a(g) = x modulo x^n, where n = `out_len`, for any modulus.
 *
 * Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DOMAIN unless a(0) = 0; ZPX_ERR_NOT_INVERTIBLE unless the coefficient of x is a unit.
 */
zpx_status zpx32_revert_series(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                               const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_taylor_shift.
 */
size_t zpx32_taylor_shift_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * f(x + c).
 *
 * Output: lf terms. Cost: M(lf) where 1 to lf − 1 are units, else O(M(lf) log lf).
 */
zpx_status zpx32_taylor_shift(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                              const uint32_t *f, size_t f_len, uint32_t c, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_inv_series.
 */
size_t zpx64_inv_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * 1/a modulo x^n, where n = `out_len`.
 *
 * Cost: 1.7·M(n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE unless a(0) is a unit.
 */
zpx_status zpx64_inv_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_div_series.
 */
size_t zpx64_div_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * a/b modulo x^n, where n = `out_len`.
 *
 * Cost: 2.2·M(n).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE unless b(0) is a unit.
 */
zpx_status zpx64_div_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                            void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_log_series.
 */
size_t zpx64_log_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * log a modulo x^n, where n = `out_len`.
 *
 * Cost: under 3·M(n).
 *
 * Errors: ZPX_ERR_DOMAIN unless a(0) = 1; else ZPX_ERR_NOT_INVERTIBLE if n exceeds the modulus's least prime factor, or
 * a field's p.
 */
zpx_status zpx64_log_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_exp_series.
 */
size_t zpx64_exp_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * exp a modulo x^n, where n = `out_len`.
 *
 * Cost: under 3·M(n).
 *
 * Errors: ZPX_ERR_DOMAIN unless a(0) = 0; else ZPX_ERR_NOT_INVERTIBLE if n exceeds the modulus's least prime factor, or
 * a field's p.
 */
zpx_status zpx64_exp_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_sqrt_series.
 */
size_t zpx64_sqrt_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The square root of `a` modulo x^n, where n = `out_len`, whose lowest non-zero coefficient is the smaller of the two.
 * Over a field of odd characteristic `a` is any square, of any even valuation; modulo an odd composite a(0) = 1, and so
 * is the root's constant term. The condition is on all of `a`, an exact polynomial: x is no square, even at precision
 * 1.
 *
 * Cost: under 3·M(n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE for an even modulus or characteristic; ZPX_ERR_DOMAIN for any other `a`.
 */
zpx_status zpx64_sqrt_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                             const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_inv_sqrt_series.
 */
size_t zpx64_inv_sqrt_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The inverse of what zpx64_sqrt_series gives, with the same cost and errors.
 *
 * Errors: also ZPX_ERR_NOT_INVERTIBLE unless a(0) is a unit.
 */
zpx_status zpx64_inv_sqrt_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                 const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_pow_series.
 */
size_t zpx64_pow_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * a^`exponent` modulo x^n, where n = `out_len`, for any series and modulus. 0^0 = 1.
 *
 * Cost: about 5·M(n) where log and exp exist and the lowest non-zero coefficient is a unit, else O(M(n) log
 * `exponent`).
 */
zpx_status zpx64_pow_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, uint64_t exponent, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_compose_series.
 */
size_t zpx64_compose_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * a(b) modulo x^n, where n = `out_len`.
 *
 * Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DOMAIN unless b(0) = 0.
 */
zpx_status zpx64_compose_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_revert_series.
 */
size_t zpx64_revert_series_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * The series g with a(g) = x modulo x^n, where n = `out_len`, for any modulus.
 *
 * Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DOMAIN unless a(0) = 0; ZPX_ERR_NOT_INVERTIBLE unless the coefficient of x is a unit.
 */
zpx_status zpx64_revert_series(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                               const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_taylor_shift.
 */
size_t zpx64_taylor_shift_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * f(x + c).
 *
 * Output: lf terms. Cost: M(lf) where 1 to lf − 1 are units, else O(M(lf) log lf).
 */
zpx_status zpx64_taylor_shift(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                              const uint64_t *f, size_t f_len, uint64_t c, void *scratch, size_t scratch_bytes);

/* ==== Division, and arithmetic modulo a polynomial ==== */

/**
 * The scratch bytes for zpx32_divrem.
 */
size_t zpx32_divrem_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The quotient and remainder: a = q·b + r, with r shorter than b.
 *
 * Output: la − lb + 1 terms of `q`, and min(la, lb − 1) of `r`. Cost: 2.5·M(n) for 2n terms by n, and O(la log lb) in
 * general.
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE unless b's leading coefficient is a unit.
 */
zpx_status zpx32_divrem(const struct zpx32_ring *ring, uint32_t *q, size_t q_len, uint32_t *r, size_t r_len,
                        const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                        void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_div.
 */
size_t zpx32_div_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The quotient of zpx32_divrem alone, for less work.
 */
zpx_status zpx32_div(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                     const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_rem.
 */
size_t zpx32_rem_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The remainder of zpx32_divrem alone.
 */
zpx_status zpx32_rem(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                     const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_rem_many.
 */
size_t zpx32_rem_many_scratch(const struct zpx32_ring *ring, size_t f_len, size_t moduli_len);

/**
 * The remainders of `f` modulo several polynomials. Modulus i is the next `lengths[i]` terms of `moduli`, the last of
 * them a unit, and its residue is the next `lengths[i]` − 1 terms of `residues`.
 *
 * Output: `moduli_len` − `lengths_len` terms. Cost: O(M(n) log n) for n terms of moduli, and one division.
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths add up to `moduli_len`; ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE.
 */
zpx_status zpx32_rem_many(const struct zpx32_ring *ring, uint32_t *residues, size_t residues_len,
                          const uint32_t *f, size_t f_len, const uint32_t *moduli, size_t moduli_len,
                          const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_crt.
 */
size_t zpx32_crt_scratch(const struct zpx32_ring *ring, size_t moduli_len);

/**
 * Undoes zpx32_rem_many: the shortest polynomial with these residues.
 *
 * Output: `moduli_len` − `lengths_len` terms, which is exactly the length of `residues`. Cost: O(M(n) log n).
 *
 * Errors: those of zpx32_rem_many; ZPX_ERR_NOT_INVERTIBLE also if the moduli are not coprime, or if zpx32_inv_mod meets
 * a non-unit.
 */
zpx_status zpx32_crt(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                     const uint32_t *residues, size_t residues_len, const uint32_t *moduli, size_t moduli_len,
                     const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The bytes of memory for zpx32_divisor_init.
 */
size_t zpx32_divisor_bytes(const struct zpx32_ring *ring, size_t f_len);

/**
 * The scratch bytes for zpx32_divisor_init.
 */
size_t zpx32_divisor_init_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * Prepares the divisor `f` in `memory`.
 *
 * Cost: 2.2·M(lf).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE unless the leading coefficient is a unit.
 */
zpx_status zpx32_divisor_init(const struct zpx32_ring *ring, struct zpx32_divisor **divisor,
                              const uint32_t *f, size_t f_len, void *memory, size_t memory_bytes,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_divisor_divrem.
 */
size_t zpx32_divisor_divrem_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len);

/**
 * The scratch bytes for zpx32_divisor_rem.
 */
size_t zpx32_divisor_rem_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len);

/**
 * The scratch bytes for zpx32_divisor_mul_mod.
 */
size_t zpx32_divisor_mul_mod_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len, size_t b_len);

/**
 * The scratch bytes for zpx32_divisor_pow_mod.
 */
size_t zpx32_divisor_pow_mod_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len, size_t exponent_len);

/**
 * The scratch bytes for zpx32_divisor_compose_mod.
 */
size_t zpx32_divisor_compose_mod_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len, size_t b_len);

/**
 * The scratch bytes for zpx32_divisor_inv_mod.
 */
size_t zpx32_divisor_inv_mod_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len);

/**
 * The quotient and remainder of `a` by the prepared f.
 *
 * Output: la − lf + 1 terms of `q`, and min(la, lf − 1) of `r`. Cost: M(lf) for each lf terms of `q`.
 */
zpx_status zpx32_divisor_divrem(const struct zpx32_divisor *divisor, uint32_t *q, size_t q_len,
                                uint32_t *r, size_t r_len, const uint32_t *a, size_t a_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The remainder of zpx32_divisor_divrem alone.
 */
zpx_status zpx32_divisor_rem(const struct zpx32_divisor *divisor, uint32_t *out, size_t out_len,
                             const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * a·b modulo the prepared f, for operands of any length.
 *
 * Output: min(la + lb − 1, lf − 1) terms. Cost: at most 2.5·M(lf) for operands shorter than f.
 */
zpx_status zpx32_divisor_mul_mod(const struct zpx32_divisor *divisor, uint32_t *out, size_t out_len,
                                 const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                                 void *scratch, size_t scratch_bytes);

/**
 * a^`exponent` modulo the prepared f. The exponent's least significant limb comes first. 0^0 = 1.
 *
 * Output: lf − 1 terms. Cost: about one product modulo f for each bit of the exponent.
 */
zpx_status zpx32_divisor_pow_mod(const struct zpx32_divisor *divisor, uint32_t *out, size_t out_len,
                                 const uint32_t *a, size_t a_len, const uint64_t *exponent, size_t exponent_len,
                                 void *scratch, size_t scratch_bytes);

/**
 * a(b) modulo the prepared f, for operands of any length.
 *
 * Output: lf − 1 terms. Cost: about √la products modulo f, and la·lf products of words.
 */
zpx_status zpx32_divisor_compose_mod(const struct zpx32_divisor *divisor, uint32_t *out, size_t out_len,
                                     const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                                     void *scratch, size_t scratch_bytes);

/**
 * 1/a modulo the prepared f, whenever it exists: a composite modulus is no obstacle.
 *
 * Output: lf − 1 terms. Cost: O(M(lf) log lf); where Euclid's algorithm meets a non-unit, that for each prime of the
 * modulus, and factoring the modulus.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE exactly when there is no inverse.
 */
zpx_status zpx32_divisor_inv_mod(const struct zpx32_divisor *divisor, uint32_t *out, size_t out_len,
                                 const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_divrem.
 */
size_t zpx64_divrem_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The quotient and remainder: a = q·b + r, with r shorter than b.
 *
 * Output: la − lb + 1 terms of `q`, and min(la, lb − 1) of `r`. Cost: 2.5·M(n) for 2n terms by n, and O(la log lb) in
 * general.
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE unless b's leading coefficient is a unit.
 */
zpx_status zpx64_divrem(const struct zpx64_ring *ring, uint64_t *q, size_t q_len, uint64_t *r, size_t r_len,
                        const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                        void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_div.
 */
size_t zpx64_div_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The quotient of zpx64_divrem alone, for less work.
 */
zpx_status zpx64_div(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                     const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_rem.
 */
size_t zpx64_rem_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The remainder of zpx64_divrem alone.
 */
zpx_status zpx64_rem(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                     const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_rem_many.
 */
size_t zpx64_rem_many_scratch(const struct zpx64_ring *ring, size_t f_len, size_t moduli_len);

/**
 * The remainders of `f` modulo several polynomials. Modulus i is the next `lengths[i]` terms of `moduli`, the last of
 * them a unit, and its residue is the next `lengths[i]` − 1 terms of `residues`.
 *
 * Output: `moduli_len` − `lengths_len` terms. Cost: O(M(n) log n) for n terms of moduli, and one division.
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths add up to `moduli_len`; ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE.
 */
zpx_status zpx64_rem_many(const struct zpx64_ring *ring, uint64_t *residues, size_t residues_len,
                          const uint64_t *f, size_t f_len, const uint64_t *moduli, size_t moduli_len,
                          const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_crt.
 */
size_t zpx64_crt_scratch(const struct zpx64_ring *ring, size_t moduli_len);

/**
 * Undoes zpx64_rem_many: the shortest polynomial with these residues.
 *
 * Output: `moduli_len` − `lengths_len` terms, which is exactly the length of `residues`. Cost: O(M(n) log n).
 *
 * Errors: those of zpx64_rem_many; ZPX_ERR_NOT_INVERTIBLE also if the moduli are not coprime, or if zpx64_inv_mod meets
 * a non-unit.
 */
zpx_status zpx64_crt(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                     const uint64_t *residues, size_t residues_len, const uint64_t *moduli, size_t moduli_len,
                     const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The bytes of memory for zpx64_divisor_init.
 */
size_t zpx64_divisor_bytes(const struct zpx64_ring *ring, size_t f_len);

/**
 * The scratch bytes for zpx64_divisor_init.
 */
size_t zpx64_divisor_init_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * Prepares the divisor `f` in `memory`.
 *
 * Cost: 2.2·M(lf).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE unless the leading coefficient is a unit.
 */
zpx_status zpx64_divisor_init(const struct zpx64_ring *ring, struct zpx64_divisor **divisor,
                              const uint64_t *f, size_t f_len, void *memory, size_t memory_bytes,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_divisor_divrem.
 */
size_t zpx64_divisor_divrem_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len);

/**
 * The scratch bytes for zpx64_divisor_rem.
 */
size_t zpx64_divisor_rem_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len);

/**
 * The scratch bytes for zpx64_divisor_mul_mod.
 */
size_t zpx64_divisor_mul_mod_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len, size_t b_len);

/**
 * The scratch bytes for zpx64_divisor_pow_mod.
 */
size_t zpx64_divisor_pow_mod_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len, size_t exponent_len);

/**
 * The scratch bytes for zpx64_divisor_compose_mod.
 */
size_t zpx64_divisor_compose_mod_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len, size_t b_len);

/**
 * The scratch bytes for zpx64_divisor_inv_mod.
 */
size_t zpx64_divisor_inv_mod_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len);

/**
 * The quotient and remainder of `a` by the prepared f.
 *
 * Output: la − lf + 1 terms of `q`, and min(la, lf − 1) of `r`. Cost: M(lf) for each lf terms of `q`.
 */
zpx_status zpx64_divisor_divrem(const struct zpx64_divisor *divisor, uint64_t *q, size_t q_len,
                                uint64_t *r, size_t r_len, const uint64_t *a, size_t a_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The remainder of zpx64_divisor_divrem alone.
 */
zpx_status zpx64_divisor_rem(const struct zpx64_divisor *divisor, uint64_t *out, size_t out_len,
                             const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * a·b modulo the prepared f, for operands of any length.
 *
 * Output: min(la + lb − 1, lf − 1) terms. Cost: at most 2.5·M(lf) for operands shorter than f.
 */
zpx_status zpx64_divisor_mul_mod(const struct zpx64_divisor *divisor, uint64_t *out, size_t out_len,
                                 const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                                 void *scratch, size_t scratch_bytes);

/**
 * a^`exponent` modulo the prepared f. The exponent's least significant limb comes first. 0^0 = 1.
 *
 * Output: lf − 1 terms. Cost: about one product modulo f for each bit of the exponent.
 */
zpx_status zpx64_divisor_pow_mod(const struct zpx64_divisor *divisor, uint64_t *out, size_t out_len,
                                 const uint64_t *a, size_t a_len, const uint64_t *exponent, size_t exponent_len,
                                 void *scratch, size_t scratch_bytes);

/**
 * a(b) modulo the prepared f, for operands of any length.
 *
 * Output: lf − 1 terms. Cost: about √la products modulo f, and la·lf products of words.
 */
zpx_status zpx64_divisor_compose_mod(const struct zpx64_divisor *divisor, uint64_t *out, size_t out_len,
                                     const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                                     void *scratch, size_t scratch_bytes);

/**
 * 1/a modulo the prepared f, whenever it exists: a composite modulus is no obstacle.
 *
 * Output: lf − 1 terms. Cost: O(M(lf) log lf); where Euclid's algorithm meets a non-unit, that for each prime of the
 * modulus, and factoring the modulus.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE exactly when there is no inverse.
 */
zpx_status zpx64_divisor_inv_mod(const struct zpx64_divisor *divisor, uint64_t *out, size_t out_len,
                                 const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/* ==== Evaluation and interpolation at any points ==== */

/**
 * The scratch bytes for zpx32_from_roots.
 */
size_t zpx32_from_roots_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * The product of all x − point.
 *
 * Output: n + 1 terms for n points. Cost: O(M(n) log n).
 */
zpx_status zpx32_from_roots(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                            const uint32_t *points, size_t points_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_evaluate.
 */
size_t zpx32_evaluate_scratch(const struct zpx32_ring *ring, size_t f_len, size_t points_len);

/**
 * The value of `f`, of any degree, at each point. Points may repeat.
 *
 * Output: exactly n values for n points. Cost: O(M(n) log n), and one division for a longer `f`.
 */
zpx_status zpx32_evaluate(const struct zpx32_ring *ring, uint32_t *values, size_t values_len,
                          const uint32_t *f, size_t f_len, const uint32_t *points, size_t points_len,
                          void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_interpolate.
 */
size_t zpx32_interpolate_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * The polynomial of at most n terms that has these n values at these n points.
 *
 * Output: n terms. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx32_interpolate(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                             const uint32_t *values, size_t values_len, const uint32_t *points, size_t points_len,
                             void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_solve_transposed_vandermonde.
 */
size_t zpx32_solve_transposed_vandermonde_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * Solves the n equations Σ `out[i]`·`points[i]`^j = `values[j]`, for j from 0.
 *
 * Output: n entries. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx32_solve_transposed_vandermonde(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                              const uint32_t *values, size_t values_len,
                                              const uint32_t *points, size_t points_len,
                                              void *scratch, size_t scratch_bytes);

/**
 * The bytes of memory for zpx32_tree_init.
 */
size_t zpx32_tree_bytes(const struct zpx32_ring *ring, size_t points_len);

/**
 * The scratch bytes for zpx32_tree_init.
 */
size_t zpx32_tree_init_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * Builds the tree of `points` in `memory`. They may repeat, if the tree is not used to interpolate.
 *
 * Cost: O(M(n) log n).
 */
zpx_status zpx32_tree_init(const struct zpx32_ring *ring, struct zpx32_tree **tree,
                           const uint32_t *points, size_t points_len, void *memory, size_t memory_bytes,
                           void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_tree_evaluate.
 */
size_t zpx32_tree_evaluate_scratch(const struct zpx32_ring *ring, size_t points_len, size_t f_len);

/**
 * The scratch bytes for zpx32_tree_weights.
 */
size_t zpx32_tree_weights_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * The scratch bytes for zpx32_tree_interpolate.
 */
size_t zpx32_tree_interpolate_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * The scratch bytes for zpx32_tree_solve_transposed_vandermonde.
 */
size_t zpx32_tree_solve_transposed_vandermonde_scratch(const struct zpx32_ring *ring, size_t points_len);

/**
 * The product M of all x − point.
 *
 * Output: n + 1 terms for n points. Cost: a copy.
 */
zpx_status zpx32_tree_product(const struct zpx32_tree *tree, uint32_t *out, size_t out_len);

/**
 * zpx32_evaluate at the tree's points.
 */
zpx_status zpx32_tree_evaluate(const struct zpx32_tree *tree, uint32_t *values, size_t values_len,
                               const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * 1/M′ at each point, where M is the product: what the two solvers take.
 *
 * Output: exactly n weights. Cost: one evaluation.
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx32_tree_weights(const struct zpx32_tree *tree, uint32_t *weights, size_t weights_len,
                              void *scratch, size_t scratch_bytes);

/**
 * zpx32_interpolate at the tree's points, given its zpx32_tree_weights.
 */
zpx_status zpx32_tree_interpolate(const struct zpx32_tree *tree, uint32_t *out, size_t out_len,
                                  const uint32_t *values, size_t values_len,
                                  const uint32_t *weights, size_t weights_len, void *scratch, size_t scratch_bytes);

/**
 * zpx32_solve_transposed_vandermonde at the tree's points, given its zpx32_tree_weights.
 */
zpx_status zpx32_tree_solve_transposed_vandermonde(const struct zpx32_tree *tree, uint32_t *out, size_t out_len,
                                                   const uint32_t *values, size_t values_len,
                                                   const uint32_t *weights, size_t weights_len,
                                                   void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_from_roots.
 */
size_t zpx64_from_roots_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * The product of all x − point.
 *
 * Output: n + 1 terms for n points. Cost: O(M(n) log n).
 */
zpx_status zpx64_from_roots(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *points, size_t points_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_evaluate.
 */
size_t zpx64_evaluate_scratch(const struct zpx64_ring *ring, size_t f_len, size_t points_len);

/**
 * The value of `f`, of any degree, at each point. Points may repeat.
 *
 * Output: exactly n values for n points. Cost: O(M(n) log n), and one division for a longer `f`.
 */
zpx_status zpx64_evaluate(const struct zpx64_ring *ring, uint64_t *values, size_t values_len,
                          const uint64_t *f, size_t f_len, const uint64_t *points, size_t points_len,
                          void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_interpolate.
 */
size_t zpx64_interpolate_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * The polynomial of at most n terms that has these n values at these n points.
 *
 * Output: n terms. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx64_interpolate(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                             const uint64_t *values, size_t values_len, const uint64_t *points, size_t points_len,
                             void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_solve_transposed_vandermonde.
 */
size_t zpx64_solve_transposed_vandermonde_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * Solves the n equations Σ `out[i]`·`points[i]`^j = `values[j]`, for j from 0.
 *
 * Output: n entries. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx64_solve_transposed_vandermonde(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                              const uint64_t *values, size_t values_len,
                                              const uint64_t *points, size_t points_len,
                                              void *scratch, size_t scratch_bytes);

/**
 * The bytes of memory for zpx64_tree_init.
 */
size_t zpx64_tree_bytes(const struct zpx64_ring *ring, size_t points_len);

/**
 * The scratch bytes for zpx64_tree_init.
 */
size_t zpx64_tree_init_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * Builds the tree of `points` in `memory`. They may repeat, if the tree is not used to interpolate.
 *
 * Cost: O(M(n) log n).
 */
zpx_status zpx64_tree_init(const struct zpx64_ring *ring, struct zpx64_tree **tree,
                           const uint64_t *points, size_t points_len, void *memory, size_t memory_bytes,
                           void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_tree_evaluate.
 */
size_t zpx64_tree_evaluate_scratch(const struct zpx64_ring *ring, size_t points_len, size_t f_len);

/**
 * The scratch bytes for zpx64_tree_weights.
 */
size_t zpx64_tree_weights_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * The scratch bytes for zpx64_tree_interpolate.
 */
size_t zpx64_tree_interpolate_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * The scratch bytes for zpx64_tree_solve_transposed_vandermonde.
 */
size_t zpx64_tree_solve_transposed_vandermonde_scratch(const struct zpx64_ring *ring, size_t points_len);

/**
 * The product M of all x − point.
 *
 * Output: n + 1 terms for n points. Cost: a copy.
 */
zpx_status zpx64_tree_product(const struct zpx64_tree *tree, uint64_t *out, size_t out_len);

/**
 * zpx64_evaluate at the tree's points.
 */
zpx_status zpx64_tree_evaluate(const struct zpx64_tree *tree, uint64_t *values, size_t values_len,
                               const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * 1/M′ at each point, where M is the product: what the two solvers take.
 *
 * Output: exactly n weights. Cost: one evaluation.
 *
 * Errors: ZPX_ERR_REPEATED_POINT.
 */
zpx_status zpx64_tree_weights(const struct zpx64_tree *tree, uint64_t *weights, size_t weights_len,
                              void *scratch, size_t scratch_bytes);

/**
 * zpx64_interpolate at the tree's points, given its zpx64_tree_weights.
 */
zpx_status zpx64_tree_interpolate(const struct zpx64_tree *tree, uint64_t *out, size_t out_len,
                                  const uint64_t *values, size_t values_len,
                                  const uint64_t *weights, size_t weights_len, void *scratch, size_t scratch_bytes);

/**
 * zpx64_solve_transposed_vandermonde at the tree's points, given its zpx64_tree_weights.
 */
zpx_status zpx64_tree_solve_transposed_vandermonde(const struct zpx64_tree *tree, uint64_t *out, size_t out_len,
                                                   const uint64_t *values, size_t values_len,
                                                   const uint64_t *weights, size_t weights_len,
                                                   void *scratch, size_t scratch_bytes);

/* ==== The Euclid family, and recurrences ==== */

/**
 * The scratch bytes for zpx32_gcd.
 */
size_t zpx32_gcd_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The monic greatest common divisor; gcd(0, 0) = 0.
 *
 * Output: min(la, lb) terms, or the other's length if one is zero. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE if Euclid's algorithm meets a leading coefficient that is not a unit. It starts by
 * dividing a by b, or b by a if b is longer.
 */
zpx_status zpx32_gcd(const struct zpx32_ring *ring, uint32_t *g, size_t g_len, const uint32_t *a, size_t a_len,
                     const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_xgcd.
 */
size_t zpx32_xgcd_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * zpx32_gcd with the cofactors of Euclid's algorithm: s·a + t·b = g. When a non-zero b divides a, s = 0; when b = 0, t
 * = 0; and for two zeros all three are zero.
 *
 * Output: of `s`, lb − 1 terms, but one if b is zero and none if a is; of `t`, max(la − 1, 1) terms, but none if b is
 * zero.
 */
zpx_status zpx32_xgcd(const struct zpx32_ring *ring, uint32_t *g, size_t g_len, uint32_t *s, size_t s_len,
                      uint32_t *t, size_t t_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                      void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_xgcd_partial.
 */
size_t zpx32_xgcd_partial_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The first of a, b and their remainders whose degree is below `bound`, not rescaled, with its cofactors: s·a + t·b =
 * r. With a = x^n, r/t is a Padé approximant of b. Cost and errors are those of zpx32_gcd.
 *
 * Output, of `r`, `s` and `t`: la, 1 and 0 terms if la ≤ `bound`; else lb, 0 and 1 if lb ≤ `bound`; else `bound`, lb −
 * `bound` and la − `bound`.
 */
zpx_status zpx32_xgcd_partial(const struct zpx32_ring *ring, uint32_t *r, size_t r_len, uint32_t *s, size_t s_len,
                              uint32_t *t, size_t t_len, const uint32_t *a, size_t a_len,
                              const uint32_t *b, size_t b_len, size_t bound, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_resultant.
 */
size_t zpx32_resultant_scratch(const struct zpx32_ring *ring, size_t a_len, size_t b_len);

/**
 * The resultant of a and b, which is 0 if either is zero. Cost and errors are those of zpx32_gcd.
 */
zpx_status zpx32_resultant(const struct zpx32_ring *ring, uint32_t *out, const uint32_t *a, size_t a_len,
                           const uint32_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_discriminant.
 */
size_t zpx32_discriminant_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * The discriminant of `f` by its formula over the integers: 1 if it is linear, and 0 for zero and constants.
 *
 * Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE if a leading coefficient, of `f` or in its zpx32_gcd with its derivative, must be
 * inverted and is not a unit.
 */
zpx_status zpx32_discriminant(const struct zpx32_ring *ring, uint32_t *out, const uint32_t *f, size_t f_len,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_inv_mod.
 */
size_t zpx32_inv_mod_scratch(const struct zpx32_ring *ring, size_t a_len, size_t f_len);

/**
 * 1/a modulo f.
 *
 * Output: lf − 1 terms. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE if a and f have a common factor, or if Euclid's algorithm,
 * from a modulo f, meets a leading coefficient that is not a unit.
 */
zpx_status zpx32_inv_mod(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                         const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_minimal_polynomial.
 */
size_t zpx32_minimal_polynomial_scratch(const struct zpx32_ring *ring, size_t sequence_len);

/**
 * The monic f of least degree with Σ `f[j]`·`sequence[i + j]` = 0 for every i that fits.
 *
 * Output: ⌊n/2⌋ + 1 terms for n values. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DOMAIN if that degree exceeds n/2, where f is not unique; ZPX_ERR_NOT_INVERTIBLE as for zpx32_gcd.
 */
zpx_status zpx32_minimal_polynomial(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                    const uint32_t *sequence, size_t sequence_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_shortest_recurrence.
 */
size_t zpx32_shortest_recurrence_scratch(const struct zpx32_ring *ring, size_t sequence_len);

/**
 * zpx32_minimal_polynomial of any degree up to n, for n values. Above n/2 it is not unique, and the one given is a
 * monic denominator of the continued fraction of Σ `sequence[i]`/x^(i + 1).
 *
 * Output: n + 1 terms. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE as for zpx32_gcd.
 */
zpx_status zpx32_shortest_recurrence(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                     const uint32_t *sequence, size_t sequence_len,
                                     void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_recurrence_term.
 */
size_t zpx32_recurrence_term_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * Term `index` of the sequence s with Σ `f[j]`·`s[i + j]` = 0 that starts with the first lf − 1 entries of `initial`.
 * Any further entries are not used.
 *
 * Cost: O(M(lf) log `index`).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_LENGTH if `initial` is too short; ZPX_ERR_NOT_INVERTIBLE unless f's leading
 * coefficient is a unit.
 */
zpx_status zpx32_recurrence_term(const struct zpx32_ring *ring, uint32_t *out, const uint32_t *f, size_t f_len,
                                 const uint32_t *initial, size_t initial_len, uint64_t index,
                                 void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_gcd.
 */
size_t zpx64_gcd_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The monic greatest common divisor; gcd(0, 0) = 0.
 *
 * Output: min(la, lb) terms, or the other's length if one is zero. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE if Euclid's algorithm meets a leading coefficient that is not a unit. It starts by
 * dividing a by b, or b by a if b is longer.
 */
zpx_status zpx64_gcd(const struct zpx64_ring *ring, uint64_t *g, size_t g_len, const uint64_t *a, size_t a_len,
                     const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_xgcd.
 */
size_t zpx64_xgcd_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * zpx64_gcd with the cofactors of Euclid's algorithm: s·a + t·b = g. When a non-zero b divides a, s = 0; when b = 0, t
 * = 0; and for two zeros all three are zero.
 *
 * Output: of `s`, lb − 1 terms, but one if b is zero and none if a is; of `t`, max(la − 1, 1) terms, but none if b is
 * zero.
 */
zpx_status zpx64_xgcd(const struct zpx64_ring *ring, uint64_t *g, size_t g_len, uint64_t *s, size_t s_len,
                      uint64_t *t, size_t t_len, const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                      void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_xgcd_partial.
 */
size_t zpx64_xgcd_partial_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The first of a, b and their remainders whose degree is below `bound`, not rescaled, with its cofactors: s·a + t·b =
 * r. With a = x^n, r/t is a Padé approximant of b. Cost and errors are those of zpx64_gcd.
 *
 * Output, of `r`, `s` and `t`: la, 1 and 0 terms if la ≤ `bound`; else lb, 0 and 1 if lb ≤ `bound`; else `bound`, lb −
 * `bound` and la − `bound`.
 */
zpx_status zpx64_xgcd_partial(const struct zpx64_ring *ring, uint64_t *r, size_t r_len, uint64_t *s, size_t s_len,
                              uint64_t *t, size_t t_len, const uint64_t *a, size_t a_len,
                              const uint64_t *b, size_t b_len, size_t bound, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_resultant.
 */
size_t zpx64_resultant_scratch(const struct zpx64_ring *ring, size_t a_len, size_t b_len);

/**
 * The resultant of a and b, which is 0 if either is zero. Cost and errors are those of zpx64_gcd.
 */
zpx_status zpx64_resultant(const struct zpx64_ring *ring, uint64_t *out, const uint64_t *a, size_t a_len,
                           const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_discriminant.
 */
size_t zpx64_discriminant_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * The discriminant of `f` by its formula over the integers: 1 if it is linear, and 0 for zero and constants.
 *
 * Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE if a leading coefficient, of `f` or in its zpx64_gcd with its derivative, must be
 * inverted and is not a unit.
 */
zpx_status zpx64_discriminant(const struct zpx64_ring *ring, uint64_t *out, const uint64_t *f, size_t f_len,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_inv_mod.
 */
size_t zpx64_inv_mod_scratch(const struct zpx64_ring *ring, size_t a_len, size_t f_len);

/**
 * 1/a modulo f.
 *
 * Output: lf − 1 terms. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_NOT_INVERTIBLE if a and f have a common factor, or if Euclid's algorithm,
 * from a modulo f, meets a leading coefficient that is not a unit.
 */
zpx_status zpx64_inv_mod(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                         const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_minimal_polynomial.
 */
size_t zpx64_minimal_polynomial_scratch(const struct zpx64_ring *ring, size_t sequence_len);

/**
 * The monic f of least degree with Σ `f[j]`·`sequence[i + j]` = 0 for every i that fits.
 *
 * Output: ⌊n/2⌋ + 1 terms for n values. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_DOMAIN if that degree exceeds n/2, where f is not unique; ZPX_ERR_NOT_INVERTIBLE as for zpx64_gcd.
 */
zpx_status zpx64_minimal_polynomial(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                    const uint64_t *sequence, size_t sequence_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_shortest_recurrence.
 */
size_t zpx64_shortest_recurrence_scratch(const struct zpx64_ring *ring, size_t sequence_len);

/**
 * zpx64_minimal_polynomial of any degree up to n, for n values. Above n/2 it is not unique, and the one given is a
 * monic denominator of the continued fraction of Σ `sequence[i]`/x^(i + 1).
 *
 * Output: n + 1 terms. Cost: O(M(n) log n).
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE as for zpx64_gcd.
 */
zpx_status zpx64_shortest_recurrence(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                     const uint64_t *sequence, size_t sequence_len,
                                     void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_recurrence_term.
 */
size_t zpx64_recurrence_term_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * Term `index` of the sequence s with Σ `f[j]`·`s[i + j]` = 0 that starts with the first lf − 1 entries of `initial`.
 * Any further entries are not used.
 *
 * Cost: O(M(lf) log `index`).
 *
 * Errors: ZPX_ERR_DIVISION_BY_ZERO; ZPX_ERR_LENGTH if `initial` is too short; ZPX_ERR_NOT_INVERTIBLE unless f's leading
 * coefficient is a unit.
 */
zpx_status zpx64_recurrence_term(const struct zpx64_ring *ring, uint64_t *out, const uint64_t *f, size_t f_len,
                                 const uint64_t *initial, size_t initial_len, uint64_t index,
                                 void *scratch, size_t scratch_bytes);

/* ==== Roots, sparse interpolation and discrete logarithms, over a field ==== */

/**
 * The scratch bytes for zpx32_roots.
 */
size_t zpx32_roots_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * The distinct roots of `f` over a field of q elements, ascending, and their number. It is deterministic.
 *
 * Output: min(lf − 1, q) entries. Cost: O(M(n) log n log nq), and O(M(n) log nq) where the odd part of q − 1 is O(n).
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if `f` is zero.
 */
zpx_status zpx32_roots(const struct zpx32_ring *ring, uint32_t *roots, size_t roots_len, size_t *count,
                       const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_roots_with_multiplicities.
 */
size_t zpx32_roots_with_multiplicities_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * zpx32_roots, with the multiplicity of each, and the same cost and errors.
 *
 * Output: min(lf − 1, q) entries of each.
 */
zpx_status zpx32_roots_with_multiplicities(const struct zpx32_ring *ring, uint32_t *roots, size_t roots_len,
                                           size_t *multiplicities, size_t multiplicities_len, size_t *count,
                                           const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_sparse_interpolate.
 */
size_t zpx32_sparse_interpolate_scratch(const struct zpx32_ring *ring, size_t values_len);

/**
 * From n values of a sum of at most n/2 geometric sequences over a field, its terms and their number: `values[j]` = Σ
 * `coefficients[i]`·`ratios[i]`^j, with the ratios ascending and no coefficient zero.
 *
 * Output: ⌊n/2⌋ entries of each. Cost: that of zpx32_roots.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if the values are no such sum.
 */
zpx_status zpx32_sparse_interpolate(const struct zpx32_ring *ring, uint32_t *coefficients, size_t coefficients_len,
                                    uint32_t *ratios, size_t ratios_len, size_t *count,
                                    const uint32_t *values, size_t values_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_discrete_log.
 */
size_t zpx32_discrete_log_scratch(const struct zpx32_ring *ring, size_t values_len);

/**
 * For each value, the least e ≥ 0 with `base`^e equal to it, in a field of q elements for which q − 1 is smooth.
 *
 * Output: `values_len` entries. Cost, for each value: a power, and r/4096 table look-ups, for each prime factor r of
 * the order of `base`.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_NOT_INVERTIBLE if `base` is 0; ZPX_ERR_TOO_LARGE if some r exceeds 2^32;
 * ZPX_ERR_DOMAIN if a value is not a power of `base`.
 */
zpx_status zpx32_discrete_log(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                              const uint32_t *values, size_t values_len, uint32_t base,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_roots.
 */
size_t zpx64_roots_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * The distinct roots of `f` over a field of q elements, ascending, and their number. It is deterministic.
 *
 * Output: min(lf − 1, q) entries. Cost: O(M(n) log n log nq), and O(M(n) log nq) where the odd part of q − 1 is O(n).
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if `f` is zero.
 */
zpx_status zpx64_roots(const struct zpx64_ring *ring, uint64_t *roots, size_t roots_len, size_t *count,
                       const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_roots_with_multiplicities.
 */
size_t zpx64_roots_with_multiplicities_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * zpx64_roots, with the multiplicity of each, and the same cost and errors.
 *
 * Output: min(lf − 1, q) entries of each.
 */
zpx_status zpx64_roots_with_multiplicities(const struct zpx64_ring *ring, uint64_t *roots, size_t roots_len,
                                           size_t *multiplicities, size_t multiplicities_len, size_t *count,
                                           const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_sparse_interpolate.
 */
size_t zpx64_sparse_interpolate_scratch(const struct zpx64_ring *ring, size_t values_len);

/**
 * From n values of a sum of at most n/2 geometric sequences over a field, its terms and their number: `values[j]` = Σ
 * `coefficients[i]`·`ratios[i]`^j, with the ratios ascending and no coefficient zero.
 *
 * Output: ⌊n/2⌋ entries of each. Cost: that of zpx64_roots.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if the values are no such sum.
 */
zpx_status zpx64_sparse_interpolate(const struct zpx64_ring *ring, uint64_t *coefficients, size_t coefficients_len,
                                    uint64_t *ratios, size_t ratios_len, size_t *count,
                                    const uint64_t *values, size_t values_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_discrete_log.
 */
size_t zpx64_discrete_log_scratch(const struct zpx64_ring *ring, size_t values_len);

/**
 * For each value, the least e ≥ 0 with `base`^e equal to it, in a field of q elements for which q − 1 is smooth.
 *
 * Output: `values_len` entries. Cost, for each value: a power, and r/4096 table look-ups, for each prime factor r of
 * the order of `base`.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_NOT_INVERTIBLE if `base` is 0; ZPX_ERR_TOO_LARGE if some r exceeds 2^32;
 * ZPX_ERR_DOMAIN if a value is not a power of `base`.
 */
zpx_status zpx64_discrete_log(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                              const uint64_t *values, size_t values_len, uint64_t base,
                              void *scratch, size_t scratch_bytes);

/* ==== Factoring over a field ==== */

/**
 * The scratch bytes for zpx32_factor.
 */
size_t zpx32_factor_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * The monic irreducible factors of `f` over a field of q elements, their multiplicities and their number. Factor i is
 * the next `lengths[i]` terms of `factors`. They come by degree, and then by their coefficients from the top. The
 * leading coefficient of `f` is left out, so a constant has none. It is deterministic.
 *
 * Output: for degree n, 2n terms of `factors` and n entries of each list. Cost: O(n·M(n) + n^2.5) at worst, with a
 * small constant on the second term, and O(M(n) log n log q).
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if `f` is zero.
 */
zpx_status zpx32_factor(const struct zpx32_ring *ring, uint32_t *factors, size_t factors_len,
                        size_t *lengths, size_t lengths_len, size_t *multiplicities, size_t multiplicities_len,
                        size_t *count, const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_factor_squarefree.
 */
size_t zpx32_factor_squarefree_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * For each multiplicity that occurs in `f`, ascending, the monic product of the factors that have it. The outputs and
 * errors are those of zpx32_factor.
 *
 * Cost: O(M(n) log n) for a characteristic above the degree n, and at most √n times that for any other.
 */
zpx_status zpx32_factor_squarefree(const struct zpx32_ring *ring, uint32_t *factors, size_t factors_len,
                                   size_t *lengths, size_t lengths_len,
                                   size_t *multiplicities, size_t multiplicities_len, size_t *count,
                                   const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_factor_distinct_degree.
 */
size_t zpx32_factor_distinct_degree_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * For each degree that occurs among the irreducible factors of `f`, ascending, their monic product. The outputs, cost
 * and errors are those of zpx32_factor.
 *
 * Errors: also ZPX_ERR_DOMAIN unless `f` is squarefree.
 */
zpx_status zpx32_factor_distinct_degree(const struct zpx32_ring *ring, uint32_t *factors, size_t factors_len,
                                        size_t *lengths, size_t lengths_len, size_t *degrees, size_t degrees_len,
                                        size_t *count, const uint32_t *f, size_t f_len,
                                        void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_is_irreducible.
 */
size_t zpx32_is_irreducible_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * Whether `f` is irreducible over a field. Zero and constants are not.
 *
 * Cost: a power, and O(log n) gcds and compositions modulo `f`. A factor of low degree ends it early, and a repeated
 * one after one gcd.
 *
 * Errors: ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx32_is_irreducible(const struct zpx32_ring *ring, bool *out, const uint32_t *f, size_t f_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_sqrt.
 */
size_t zpx32_sqrt_scratch(const struct zpx32_ring *ring, size_t a_len);

/**
 * The square root of `a` over any field, even of characteristic 2, whose lowest non-zero coefficient is the smaller of
 * the two.
 *
 * Output: ⌈la/2⌉ terms. Cost: under 2·M(la).
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if `a` is not a square.
 */
zpx_status zpx32_sqrt(const struct zpx32_ring *ring, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len,
                      void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_factor.
 */
size_t zpx64_factor_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * The monic irreducible factors of `f` over a field of q elements, their multiplicities and their number. Factor i is
 * the next `lengths[i]` terms of `factors`. They come by degree, and then by their coefficients from the top. The
 * leading coefficient of `f` is left out, so a constant has none. It is deterministic.
 *
 * Output: for degree n, 2n terms of `factors` and n entries of each list. Cost: O(n·M(n) + n^2.5) at worst, with a
 * small constant on the second term, and O(M(n) log n log q).
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if `f` is zero.
 */
zpx_status zpx64_factor(const struct zpx64_ring *ring, uint64_t *factors, size_t factors_len,
                        size_t *lengths, size_t lengths_len, size_t *multiplicities, size_t multiplicities_len,
                        size_t *count, const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_factor_squarefree.
 */
size_t zpx64_factor_squarefree_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * For each multiplicity that occurs in `f`, ascending, the monic product of the factors that have it. The outputs and
 * errors are those of zpx64_factor.
 *
 * Cost: O(M(n) log n) for a characteristic above the degree n, and at most √n times that for any other.
 */
zpx_status zpx64_factor_squarefree(const struct zpx64_ring *ring, uint64_t *factors, size_t factors_len,
                                   size_t *lengths, size_t lengths_len,
                                   size_t *multiplicities, size_t multiplicities_len, size_t *count,
                                   const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_factor_distinct_degree.
 */
size_t zpx64_factor_distinct_degree_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * For each degree that occurs among the irreducible factors of `f`, ascending, their monic product. The outputs, cost
 * and errors are those of zpx64_factor.
 *
 * Errors: also ZPX_ERR_DOMAIN unless `f` is squarefree.
 */
zpx_status zpx64_factor_distinct_degree(const struct zpx64_ring *ring, uint64_t *factors, size_t factors_len,
                                        size_t *lengths, size_t lengths_len, size_t *degrees, size_t degrees_len,
                                        size_t *count, const uint64_t *f, size_t f_len,
                                        void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_is_irreducible.
 */
size_t zpx64_is_irreducible_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * Whether `f` is irreducible over a field. Zero and constants are not.
 *
 * Cost: a power, and O(log n) gcds and compositions modulo `f`. A factor of low degree ends it early, and a repeated
 * one after one gcd.
 *
 * Errors: ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx64_is_irreducible(const struct zpx64_ring *ring, bool *out, const uint64_t *f, size_t f_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_sqrt.
 */
size_t zpx64_sqrt_scratch(const struct zpx64_ring *ring, size_t a_len);

/**
 * The square root of `a` over any field, even of characteristic 2, whose lowest non-zero coefficient is the smaller of
 * the two.
 *
 * Output: ⌈la/2⌉ terms. Cost: under 2·M(la).
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_DOMAIN if `a` is not a square.
 */
zpx_status zpx64_sqrt(const struct zpx64_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                      void *scratch, size_t scratch_bytes);

/* ==== Finite fields: polynomials to build them on, and their elements' minimal polynomials ==== */

/**
 * The scratch bytes for zpx32_find_irreducible.
 */
size_t zpx32_find_irreducible_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * A monic irreducible polynomial of degree n = `out_len` − 1 over a field. Of those with the fewest terms, it is the
 * least by its coefficients from the top. Over GF(p^k) with k above 1 it is sparse and, within a release, always the
 * same, but not the least.
 *
 * Cost: a few powers of words if a binomial is irreducible. Otherwise typically O(n) calls of zpx32_is_irreducible,
 * most of which end early.
 *
 * Errors: ZPX_ERR_LENGTH if n is below 1; ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx32_find_irreducible(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                  void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_find_primitive.
 */
size_t zpx32_find_primitive_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * zpx32_find_irreducible among the polynomials for which zpx32_is_primitive holds.
 *
 * Errors: also ZPX_ERR_TOO_LARGE if q^n exceeds 2^64, for a field of q elements.
 */
zpx_status zpx32_find_primitive(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_find_primitive_factored.
 */
size_t zpx32_find_primitive_factored_scratch(const struct zpx32_ring *ring, size_t out_len);

/**
 * zpx32_find_primitive for any degree n = `out_len` − 1, given the primes of q^n − 1 as zpx32_is_primitive_factored
 * takes them.
 *
 * Errors: ZPX_ERR_LENGTH if n is below 1; those of zpx32_is_primitive_factored.
 */
zpx_status zpx32_find_primitive_factored(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                                         const uint64_t *primes, size_t primes_len,
                                         const size_t *lengths, size_t lengths_len,
                                         void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_is_primitive.
 */
size_t zpx32_is_primitive_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * Whether `f` is irreducible over a field of q elements, and x generates the units modulo `f`. Zero and constants are
 * not.
 *
 * Cost: for degree n, factoring q^n − 1, and a power modulo `f` for each of its primes.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_TOO_LARGE if q^n exceeds 2^64.
 */
zpx_status zpx32_is_primitive(const struct zpx32_ring *ring, bool *out, const uint32_t *f, size_t f_len,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_is_primitive_factored.
 */
size_t zpx32_is_primitive_factored_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * zpx32_is_primitive for any degree n, given the distinct primes of q^n − 1 in any order. Prime i is the next
 * `lengths[i]` limbs of `primes`, the least significant first. One that fits a limb is tested, and longer ones are
 * taken on trust. Like any array, `primes` has at most `max_len` entries. Zero and constants are not primitive,
 * whatever the primes.
 *
 * Cost: zpx32_is_irreducible, and O(n log q) products modulo `f` for each prime.
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths add up to that of `primes`; ZPX_ERR_NOT_PRIME for the modulus or a tested
 * number; ZPX_ERR_DOMAIN unless the numbers are distinct and above 1, each divides q^n − 1, and together they exhaust
 * it.
 */
zpx_status zpx32_is_primitive_factored(const struct zpx32_ring *ring, bool *out, const uint32_t *f, size_t f_len,
                                       const uint64_t *primes, size_t primes_len,
                                       const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_divisor_minimal_polynomial.
 */
size_t zpx32_divisor_minimal_polynomial_scratch(const struct zpx32_ring *ring, size_t f_len, size_t a_len);

/**
 * The monic g of least degree with g(a) = 0 modulo the prepared f, over a field. f may be any polynomial, with repeated
 * factors too. It is deterministic.
 *
 * Output: lf terms. Cost: about 4√lf products modulo f, and 2·lf² products of words. A small field may take a few more
 * rounds, which are shorter.
 *
 * Errors: ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx32_divisor_minimal_polynomial(const struct zpx32_divisor *divisor, uint32_t *out, size_t out_len,
                                            const uint32_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_find_irreducible.
 */
size_t zpx64_find_irreducible_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * A monic irreducible polynomial of degree n = `out_len` − 1 over a field. Of those with the fewest terms, it is the
 * least by its coefficients from the top. Over GF(p^k) with k above 1 it is sparse and, within a release, always the
 * same, but not the least.
 *
 * Cost: a few powers of words if a binomial is irreducible. Otherwise typically O(n) calls of zpx64_is_irreducible,
 * most of which end early.
 *
 * Errors: ZPX_ERR_LENGTH if n is below 1; ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx64_find_irreducible(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                  void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_find_primitive.
 */
size_t zpx64_find_primitive_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * zpx64_find_irreducible among the polynomials for which zpx64_is_primitive holds.
 *
 * Errors: also ZPX_ERR_TOO_LARGE if q^n exceeds 2^64, for a field of q elements.
 */
zpx_status zpx64_find_primitive(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_find_primitive_factored.
 */
size_t zpx64_find_primitive_factored_scratch(const struct zpx64_ring *ring, size_t out_len);

/**
 * zpx64_find_primitive for any degree n = `out_len` − 1, given the primes of q^n − 1 as zpx64_is_primitive_factored
 * takes them.
 *
 * Errors: ZPX_ERR_LENGTH if n is below 1; those of zpx64_is_primitive_factored.
 */
zpx_status zpx64_find_primitive_factored(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                                         const uint64_t *primes, size_t primes_len,
                                         const size_t *lengths, size_t lengths_len,
                                         void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_is_primitive.
 */
size_t zpx64_is_primitive_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * Whether `f` is irreducible over a field of q elements, and x generates the units modulo `f`. Zero and constants are
 * not.
 *
 * Cost: for degree n, factoring q^n − 1, and a power modulo `f` for each of its primes.
 *
 * Errors: ZPX_ERR_NOT_PRIME; ZPX_ERR_TOO_LARGE if q^n exceeds 2^64.
 */
zpx_status zpx64_is_primitive(const struct zpx64_ring *ring, bool *out, const uint64_t *f, size_t f_len,
                              void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_is_primitive_factored.
 */
size_t zpx64_is_primitive_factored_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * zpx64_is_primitive for any degree n, given the distinct primes of q^n − 1 in any order. Prime i is the next
 * `lengths[i]` limbs of `primes`, the least significant first. One that fits a limb is tested, and longer ones are
 * taken on trust. Like any array, `primes` has at most `max_len` entries. Zero and constants are not primitive,
 * whatever the primes.
 *
 * Cost: zpx64_is_irreducible, and O(n log q) products modulo `f` for each prime.
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths add up to that of `primes`; ZPX_ERR_NOT_PRIME for the modulus or a tested
 * number; ZPX_ERR_DOMAIN unless the numbers are distinct and above 1, each divides q^n − 1, and together they exhaust
 * it.
 */
zpx_status zpx64_is_primitive_factored(const struct zpx64_ring *ring, bool *out, const uint64_t *f, size_t f_len,
                                       const uint64_t *primes, size_t primes_len,
                                       const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_divisor_minimal_polynomial.
 */
size_t zpx64_divisor_minimal_polynomial_scratch(const struct zpx64_ring *ring, size_t f_len, size_t a_len);

/**
 * The monic g of least degree with g(a) = 0 modulo the prepared f, over a field. f may be any polynomial, with repeated
 * factors too. It is deterministic.
 *
 * Output: lf terms. Cost: about 4√lf products modulo f, and 2·lf² products of words. A small field may take a few more
 * rounds, which are shorter.
 *
 * Errors: ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx64_divisor_minimal_polynomial(const struct zpx64_divisor *divisor, uint64_t *out, size_t out_len,
                                            const uint64_t *a, size_t a_len, void *scratch, size_t scratch_bytes);

/* ==== Factors modulo a prime power, and roots modulo any modulus ==== */

/**
 * The scratch bytes for zpx32_hensel_lift.
 */
size_t zpx32_hensel_lift_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * Modulo p^k, the monic polynomials that agree with `factors` modulo p, and whose product is `f` made monic. Factor i
 * is the next `lengths[i]` terms, both there and in `out`. Zeros may follow the list in both of its arrays, as
 * zpx32_factor leaves them on a ring modulo p. The factors need not be irreducible.
 *
 * Output: as many terms as the lengths add up to. Cost: O(M(n) log r log nk) for r factors and degree n.
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths cover the terms of `factors`; ZPX_ERR_DOMAIN if the modulus is no prime
 * power, if the ring is GF(p^k) with k above 1, or if modulo p a factor is constant or not monic, or their product is
 * not `f` made monic; ZPX_ERR_NOT_INVERTIBLE if they are not coprime modulo p, or the leading coefficient of `f` is no
 * unit.
 */
zpx_status zpx32_hensel_lift(const struct zpx32_ring *ring, uint32_t *out, size_t out_len,
                             const uint32_t *f, size_t f_len, const uint32_t *factors, size_t factors_len,
                             const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx32_roots_composite.
 */
size_t zpx32_roots_composite_scratch(const struct zpx32_ring *ring, size_t f_len);

/**
 * All the roots of `f` modulo any modulus, ascending, and their number in `count`. There can be far more than the
 * degree. It is deterministic. Over a field they are those of zpx32_roots.
 *
 * Output: `count` entries. Cost: factoring the modulus, zpx32_roots modulo each prime, and sorting the result. Modulo
 * p^k, the simple roots take O(M(n) log n log k) together, and each repeated one O(nk + k³).
 *
 * Errors: ZPX_ERR_DOMAIN if `f` is zero; ZPX_ERR_LENGTH if `roots` is too short. Then `roots` is untouched and `count`
 * is still their number, or `SIZE_MAX` if that is less, at a cost that does not grow with it.
 */
zpx_status zpx32_roots_composite(const struct zpx32_ring *ring, uint32_t *roots, size_t roots_len, size_t *count,
                                 const uint32_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_hensel_lift.
 */
size_t zpx64_hensel_lift_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * Modulo p^k, the monic polynomials that agree with `factors` modulo p, and whose product is `f` made monic. Factor i
 * is the next `lengths[i]` terms, both there and in `out`. Zeros may follow the list in both of its arrays, as
 * zpx64_factor leaves them on a ring modulo p. The factors need not be irreducible.
 *
 * Output: as many terms as the lengths add up to. Cost: O(M(n) log r log nk) for r factors and degree n.
 *
 * Errors: ZPX_ERR_LENGTH unless the lengths cover the terms of `factors`; ZPX_ERR_DOMAIN if the modulus is no prime
 * power, if the ring is GF(p^k) with k above 1, or if modulo p a factor is constant or not monic, or their product is
 * not `f` made monic; ZPX_ERR_NOT_INVERTIBLE if they are not coprime modulo p, or the leading coefficient of `f` is no
 * unit.
 */
zpx_status zpx64_hensel_lift(const struct zpx64_ring *ring, uint64_t *out, size_t out_len,
                             const uint64_t *f, size_t f_len, const uint64_t *factors, size_t factors_len,
                             const size_t *lengths, size_t lengths_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx64_roots_composite.
 */
size_t zpx64_roots_composite_scratch(const struct zpx64_ring *ring, size_t f_len);

/**
 * All the roots of `f` modulo any modulus, ascending, and their number in `count`. There can be far more than the
 * degree. It is deterministic. Over a field they are those of zpx64_roots.
 *
 * Output: `count` entries. Cost: factoring the modulus, zpx64_roots modulo each prime, and sorting the result. Modulo
 * p^k, the simple roots take O(M(n) log n log k) together, and each repeated one O(nk + k³).
 *
 * Errors: ZPX_ERR_DOMAIN if `f` is zero; ZPX_ERR_LENGTH if `roots` is too short. Then `roots` is untouched and `count`
 * is still their number, or `SIZE_MAX` if that is less, at a cost that does not grow with it.
 */
zpx_status zpx64_roots_composite(const struct zpx64_ring *ring, uint64_t *roots, size_t roots_len, size_t *count,
                                 const uint64_t *f, size_t f_len, void *scratch, size_t scratch_bytes);

/* ==== Big integers, and polynomials that have them as coefficients ==== */

/**
 * The bytes of memory for an integer ring on any backend, or `SIZE_MAX` if `max_len` is too large.
 */
size_t zpx_int_ring_bytes(size_t max_len);

/**
 * zpx_int_ring_bytes for zpx_int_ring_init_with_options. Under a scratch limit it is at most 4 KiB and half the limit,
 * and 2 KiB at a limit of 1.
 */
size_t zpx_int_ring_bytes_with_options(size_t max_len, const struct zpx_options *options);

/**
 * Builds an integer ring in `memory`, for arrays of up to `max_len` limbs, products included.
 *
 * Cost: O(`max_len`).
 *
 * Errors: ZPX_ERR_TOO_LARGE, ZPX_ERR_MEMORY.
 */
zpx_status zpx_int_ring_init(struct zpx_int_ring **ring, size_t max_len, void *memory, size_t memory_bytes);

/**
 * zpx_int_ring_init on a chosen backend.
 *
 * Errors: also ZPX_ERR_BACKEND.
 */
zpx_status zpx_int_ring_init_with_backend(struct zpx_int_ring **ring, size_t max_len, zpx_backend backend,
                                          void *memory, size_t memory_bytes);

/**
 * zpx_int_ring_init_with_backend, with threads that long products will use. With fewer than two it is a plain ring.
 */
zpx_status zpx_int_ring_init_with_pool(struct zpx_int_ring **ring, size_t max_len, zpx_backend backend,
                                       const struct zpx_pool *pool, void *memory, size_t memory_bytes);

/**
 * zpx_int_ring_init with any of a backend, a pool, a scratch limit and a way to interrupt calls. The results are the
 * same, bit for bit.
 *
 * Under a limit, every scratch query answers at most the limit, or else the least that the operation can run in, and a
 * call takes the fastest route that fits. An interrupted call returns ZPX_ERR_INTERRUPTED: its outputs are unspecified,
 * and the ring, the objects and the inputs stay usable.
 *
 * Errors: those of zpx_int_ring_init_with_backend.
 */
zpx_status zpx_int_ring_init_with_options(struct zpx_int_ring **ring, size_t max_len, const struct zpx_options *options,
                                          void *memory, size_t memory_bytes);

/**
 * The backend in use, never the automatic one.
 */
zpx_backend zpx_int_ring_backend(const struct zpx_int_ring *ring);

/**
 * The longest array that the ring takes.
 */
size_t zpx_int_ring_max_len(const struct zpx_int_ring *ring);

/**
 * The scratch bytes for zpx_int_mul.
 */
size_t zpx_int_mul_scratch(const struct zpx_int_ring *ring, size_t a_len, size_t b_len);

/**
 * The product of two non-negative integers. The same array twice takes the squaring path.
 *
 * Output: la + lb limbs, or none if either is zero. Cost: M(la + lb).
 */
zpx_status zpx_int_mul(const struct zpx_int_ring *ring, uint64_t *out, size_t out_len, const uint64_t *a, size_t a_len,
                       const uint64_t *b, size_t b_len, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx_int_poly_mul, with this many coefficients in each operand and limbs in each coefficient.
 */
size_t zpx_int_poly_mul_scratch(const struct zpx_int_ring *ring, size_t a_terms, size_t b_terms, size_t a_limbs,
                                size_t b_limbs);

/**
 * A product of polynomials over the integers: as many of its terms as `out` holds, from degree `start`.
 *
 * Each array has its coefficients end to end, lowest degree first. A coefficient is a signed integer in two's
 * complement, of `out_limbs`, `a_limbs` or `b_limbs` limbs. The ring's `max_len` must hold each array, and `a_limbs` +
 * `b_limbs` + 1 limbs for every term of both operands. That many limbs also hold any coefficient of the result. The
 * same array twice takes the squaring path.
 *
 * Cost: M(the limbs of the product), counting only the bits that the largest coefficients use.
 *
 * Errors: ZPX_ERR_LENGTH if a coefficient has no limbs, or an array is not a whole number of coefficients. It comes
 * before ZPX_ERR_MEMORY. ZPX_ERR_OVERFLOW if a coefficient of the window does not fit `out_limbs`: that is found during
 * the work, and leaves `out` unspecified.
 */
zpx_status zpx_int_poly_mul(const struct zpx_int_ring *ring, uint64_t *out, size_t out_len,
                            const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len, size_t out_limbs,
                            size_t a_limbs, size_t b_limbs, size_t start, void *scratch, size_t scratch_bytes);

/**
 * The scratch bytes for zpx_int_poly_mul_mod, with this many coefficients in each operand.
 */
size_t zpx_int_poly_mul_mod_scratch(const struct zpx_int_ring *ring, size_t a_terms, size_t b_terms,
                                    size_t modulus_len);

/**
 * zpx_int_poly_mul modulo any integer from 2 up, even or odd, which may have high zeros. Every coefficient has as many
 * limbs as `modulus`, and is below it.
 *
 * Cost: that of the product over the integers. For a few terms, or past some thousand bits, each coefficient also takes
 * a long division.
 *
 * Errors: ZPX_ERR_LENGTH as there, and after ZPX_ERR_MEMORY come ZPX_ERR_MODULUS and ZPX_ERR_UNREDUCED.
 */
zpx_status zpx_int_poly_mul_mod(const struct zpx_int_ring *ring, uint64_t *out, size_t out_len,
                                const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len,
                                const uint64_t *modulus, size_t modulus_len, size_t start,
                                void *scratch, size_t scratch_bytes);

/* ==== Finding Fourier primes ==== */

/**
 * Whether `n` is prime. The test is deterministic, and exact for every 64-bit integer.
 */
bool zpx_is_prime(uint64_t n);

/**
 * The least generator of the units modulo `prime`.
 *
 * Cost: that of factoring `prime` − 1, by Pollard's rho.
 *
 * Errors: ZPX_ERR_NOT_PRIME.
 */
zpx_status zpx_primitive_root(uint64_t *out, uint64_t prime);

/**
 * The largest prime p below `bound` for which 2^`exponent` divides p − 1.
 *
 * Cost: about log `bound` primality tests.
 *
 * Errors: ZPX_ERR_DOMAIN if there is none.
 */
zpx_status zpx_fourier_prime(uint64_t *out, uint64_t bound, uint32_t exponent);

/* ==== Single elements ==== */

/**
 * The sum of two elements.
 */
zpx_status zpx32_element_add(const struct zpx32_ring *ring, uint32_t *out, uint32_t a, uint32_t b);

/**
 * The difference of two elements.
 */
zpx_status zpx32_element_sub(const struct zpx32_ring *ring, uint32_t *out, uint32_t a, uint32_t b);

/**
 * The product of two elements.
 */
zpx_status zpx32_element_mul(const struct zpx32_ring *ring, uint32_t *out, uint32_t a, uint32_t b);

/**
 * The inverse of an element.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE.
 */
zpx_status zpx32_element_inv(const struct zpx32_ring *ring, uint32_t *out, uint32_t a);

/**
 * A power of an element. 0^0 is 1.
 */
zpx_status zpx32_element_pow(const struct zpx32_ring *ring, uint32_t *out, uint32_t a, uint64_t exponent);

/**
 * The sum of two elements.
 */
zpx_status zpx64_element_add(const struct zpx64_ring *ring, uint64_t *out, uint64_t a, uint64_t b);

/**
 * The difference of two elements.
 */
zpx_status zpx64_element_sub(const struct zpx64_ring *ring, uint64_t *out, uint64_t a, uint64_t b);

/**
 * The product of two elements.
 */
zpx_status zpx64_element_mul(const struct zpx64_ring *ring, uint64_t *out, uint64_t a, uint64_t b);

/**
 * The inverse of an element.
 *
 * Errors: ZPX_ERR_NOT_INVERTIBLE.
 */
zpx_status zpx64_element_inv(const struct zpx64_ring *ring, uint64_t *out, uint64_t a);

/**
 * A power of an element. 0^0 is 1.
 */
zpx_status zpx64_element_pow(const struct zpx64_ring *ring, uint64_t *out, uint64_t a, uint64_t exponent);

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
