/* FLINT's search for an irreducible polynomial, its lifting, and its roots modulo a composite. */
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

/* The number of terms of the polynomial that FLINT finds. */
slong fields_flint_search(ulong prime, slong degree) {
    nmod_poly_t f;
    nmod_poly_init(f, prime);
    nmod_poly_minimal_irreducible(f, degree);
    slong weight = 0;
    for (slong i = 0; i <= degree; i++) weight += f->coeffs[i] != 0;
    nmod_poly_clear(f);
    return weight;
}

static nmod_poly_struct view(nn_srcptr terms, slong len, ulong modulus) {
    nmod_poly_struct poly = {(nn_ptr)terms, len, len};
    nmod_init(&poly.mod, modulus);
    return poly;
}

/* Factors the modulus too. It writes the roots in FLINT's order, and returns their number. */
slong fields_flint_roots(nn_ptr out, nn_srcptr terms, slong len, ulong modulus) {
    nmod_poly_struct f = view(terms, len, modulus);
    n_factor_t primes;
    nmod_poly_factor_t roots;
    n_factor_init(&primes);
    n_factor(&primes, modulus, 1);
    nmod_poly_factor_init(roots);
    nmod_poly_roots_factored(roots, &f, 0, &primes);
    slong count = roots->num;
    for (slong i = 0; i < count; i++) out[i] = nmod_neg(roots->p[i].coeffs[0], f.mod);
    nmod_poly_factor_clear(roots);
    return count;
}

/* One lifting at a time: its inputs are converted before the timing. */
static fmpz_poly_t whole;
static nmod_poly_factor_t local;

void fields_flint_prepare_lift(nn_srcptr f, slong f_len, nn_srcptr factors, nn_srcptr lengths, slong count, ulong prime) {
    if (whole->length > 0) fmpz_poly_clear(whole), nmod_poly_factor_clear(local);
    fmpz_poly_init(whole);
    nmod_poly_factor_init(local);
    for (slong i = 0; i < f_len; i++) fmpz_poly_set_coeff_ui(whole, i, f[i]);
    for (slong i = 0; i < count; factors += lengths[i++]) {
        nmod_poly_struct factor = view(factors, lengths[i], prime);
        nmod_poly_factor_insert(local, &factor, 1);
    }
}

/* `out` may be null. */
void fields_flint_lift(nn_ptr out, slong exponent, ulong modulus) {
    fmpz_poly_factor_t lifted;
    fmpz_poly_factor_init(lifted);
    fmpz_poly_hensel_lift_once(lifted, whole, local, exponent);
    for (slong i = 0; out && i < lifted->num; i++)
        for (slong j = 0; j < lifted->p[i].length; j++) *out++ = fmpz_fdiv_ui(lifted->p[i].coeffs + j, modulus);
    fmpz_poly_factor_clear(lifted);
}
