/* A stand-in for the host that -DFLINT, -DPARI or -DGMP chooses, of version MAJOR.MINOR.PATCH. Its square is made of
 * the word MARK, so that a test can tell who answered. Without MARK it only calls a host, as a plugin or a program. */
#include <stdio.h>
#include <stdlib.h>

#include "nmod_poly.h"

#define QUOTED(text) #text
#define VERSION(major, minor, patch) QUOTED(major) "." QUOTED(minor) "." QUOTED(patch)

enum { ROOM = 9000, PARI_HEADER = 2 };

static inline long within(long len, long room) { return len < room ? len : room; }

word *Flx_sqr_pre(word *, word, word);
void __gmpn_sqr(word *, const word *, long);

/* The middle term of the square of `len` ones, which is `len` if it is right. Past ROOM only the length is real. */
static word middle_term_of_square(word modulus, long len) {
    static word operand[PARI_HEADER + ROOM], room[2 * ROOM];
    word *ones = operand + PARI_HEADER, *square = room;
    for (long i = 0; i < within(len, ROOM); i++) ones[i] = 1;
#if defined FLINT
    _nmod_poly_mul(square, ones, len, ones, len, (nmod){.n = modulus});
#elif defined PARI
    operand[0] = PARI_HEADER + len;
    square = Flx_sqr_pre(operand, modulus, 0) + PARI_HEADER;
#elif defined GMP
    (void)modulus, __gmpn_sqr(square, ones, len);
#endif
    return square[within(len, ROOM) - 1];
}

word middle_term(word modulus, long len) { return middle_term_of_square(modulus, len); }

/* In a version that has not been checked, an entry point may have any arguments. */
#if defined FLINT
#define RESHAPED _nmod_poly_exp_series
#elif defined PARI
#define RESHAPED Flx_rem_pre
#elif defined GMP
#define RESHAPED __gmpn_sqrmod_bnm1
#endif
long RESHAPED(long, long, long, long, long, long, long, long, long, long, long, long);

#ifdef MARK
long RESHAPED(long a, long b, long c, long d, long e, long f, long g, long h, long i, long j, long k, long l) {
    return a + b + c + d + e + f + g + h + i + j + k + l;
}

long sum_to_twelve(void) { return RESHAPED(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12); }

static void mark(word *out, long len) {
    for (long i = 0; i < within(len, ROOM); i++) out[i] = MARK;
}

#if defined FLINT
char flint_version[] = VERSION(MAJOR, MINOR, PATCH);
void nmod_poly_fit_length(void) {}

void _nmod_poly_mul(word *out, const word *a, long a_len, const word *b, long b_len, nmod modulus) {
    (void)a, (void)b, (void)modulus, mark(out, a_len + b_len - 1);
}
#elif defined PARI
const long paricfg_version_code = MAJOR << 16 | MINOR << 8 | PATCH;
void Flx_add(void) {}
void Flx_neg(void) {}
void get_avma(void) {}
void set_avma(void) {}

word *cgetg(long len) {
    static word object[PARI_HEADER + 2 * ROOM];
    return object[0] = len, object;
}

word *Flx_sqr_pre(word *a, word modulus, word inverse) {
    long len = 2 * (a[0] - PARI_HEADER) - 1;
    word *out = cgetg(PARI_HEADER + len);
    return (void)modulus, (void)inverse, mark(out + PARI_HEADER, len), out;
}
#elif defined GMP
const char *const __gmp_version = VERSION(MAJOR, MINOR, PATCH);
void __gmpn_add_n(void) {}

/* It is chosen at load time, as a function with a version for each processor is. */
static void square(word *out, const word *a, long len) { (void)a, mark(out, 2 * len); }
static void (*choose_square(void))(word *, const word *, long) { return square; }
void __gmpn_sqr(word *, const word *, long) __attribute__((ifunc("choose_square")));
#endif
#else
void report(void) { printf("%lu\n", middle_term_of_square(65537, 2)); }

int main(int count, char **arguments) { return count != 2 || printf("%lu\n", middle_term(atol(arguments[1]), 3)) < 0; }
#endif
