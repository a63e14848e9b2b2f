/* With -DHOST, a stand-in for FLINT whose square leaves its output as it was. Without it, a program that squares 3
 * over the number that it is given, and prints the result. */
#include <stdio.h>
#include <stdlib.h>

void _fmpz_poly_sqr(long *, const long *, long);

#ifdef HOST
char flint_version[] = "3.6.0";
void _fmpz_poly_sqr(long *out, const long *a, long len) { (void)out, (void)a, (void)len; }

/* The drop-in looks for these, but a check calls none of them. */
#define UNUSED(name) void name(void) { abort(); }
UNUSED(nmod_poly_fit_length) UNUSED(nmod_poly_factor_insert) UNUSED(fmpz_sgn) UNUSED(fmpz_size)
UNUSED(fmpz_get_ui_array) UNUSED(fmpz_set_ui_array) UNUSED(fmpz_set_signed_ui_array)
#else
int main(int count, char **arguments) {
    if (count != 2) return 2;
    long square = atol(arguments[1]);
    _fmpz_poly_sqr(&square, &(long){3}, 1);
    return printf("%ld\n", square) < 0;
}
#endif
