/* A FLINT of version VERSION whose every product is made of the word MARK, so that a test can tell who answered.
 * Without VERSION it is a program that calls for a product and has no FLINT at all. */
#include <stdio.h>
#include <stdlib.h>

#include "nmod_poly.h"

enum { ROOM = 9000 };

static long within(long len, long room) { return len < room ? len : room; }

/* The middle term of the square of `len` ones, which is `len` if it is right. Past ROOM only the length is real. */
word middle_term(word modulus, long len) {
    static word ones[ROOM], square[2 * ROOM];
    for (long i = 0; i < within(len, ROOM); i++) ones[i] = 1;
    _nmod_poly_mul(square, ones, len, ones, len, (nmod){.n = modulus});
    return square[within(len, ROOM) - 1];
}

#ifdef VERSION
char flint_version[] = VERSION;
void nmod_poly_fit_length(void) {}

void _nmod_poly_mul(word *out, const word *a, long a_len, const word *b, long b_len, nmod modulus) {
    (void)a, (void)b, (void)modulus;
    for (long i = 0; i < within(a_len + b_len - 1, ROOM); i++) out[i] = MARK;
}
#else
int main(int count, char **arguments) { return count != 2 || printf("%lu\n", middle_term(atol(arguments[1]), 3)) < 0; }
#endif
