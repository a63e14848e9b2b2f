/* zpx on the arrays of FLINT's nmod_poly, with no copy. */
#include <flint/nmod_poly.h>

#include "../support.h"

/* FLINT's word has the size of a uint64_t, but on macOS not its type. */
static uint64_t *terms(nmod_poly_t poly) { return (uint64_t *)poly->coeffs; }

int main(void) {
    enum { LEN = 5000 };
    expect(FLINT_BITS == 64, "FLINT has 64-bit words");
    const uint64_t modulus = UINT64_MAX - 58;
    nmod_poly_t a, b, ours, theirs;
    nmod_poly_init(a, modulus), nmod_poly_init(b, modulus), nmod_poly_init(theirs, modulus);
    for (slong i = 0; i < LEN; i++) {
        nmod_poly_set_coeff_ui(a, i, random_below(modulus));
        nmod_poly_set_coeff_ui(b, i, random_below(modulus));
    }

    zpx64_ring *ring = new_ring64(modulus, 2 * LEN);
    size_t len = a->length + b->length - 1, bytes = zpx64_mul_scratch(ring, a->length, b->length);
    nmod_poly_init2(ours, modulus, len);
    must(zpx64_mul(ring, terms(ours), len, terms(a), a->length, terms(b), b->length, allocate(bytes), bytes));
    _nmod_poly_set_length(ours, len);
    _nmod_poly_normalise(ours);

    nmod_poly_mul(theirs, a, b);
    expect(nmod_poly_equal(ours, theirs), "the product is FLINT's");
    puts("FLINT agrees");
    return 0;
}
