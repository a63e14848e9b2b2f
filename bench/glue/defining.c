/* FLINT's standard defining polynomials. Each writes `degree` + 1 terms. */
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>

/* False if FLINT's table lacks it. */
int defining_conway(nn_ptr out, ulong prime, slong degree) { return _nmod_poly_conway(out, prime, degree); }

void defining_sparsest(nn_ptr out, ulong prime, slong degree) {
    nmod_poly_t f;
    nmod_poly_init(f, prime);
    nmod_poly_minimal_irreducible(f, degree);
    _nmod_vec_set(out, f->coeffs, degree + 1);
    nmod_poly_clear(f);
}
