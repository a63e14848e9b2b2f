/* What the tests use of FLINT's interface. It holds from 2.9 to 3.6, so one source links against any of them, and
 * against a wheel's copy, which comes without headers. */
#ifndef NMOD_POLY_H
#define NMOD_POLY_H

typedef unsigned long word;
typedef struct { word n, inverse, shift; } nmod;
typedef struct { word *terms; long capacity, len; nmod mod; } poly;
typedef struct { poly *polys; long *exponents, count, capacity; } factors;

word n_nextprime(word, int);
void fmpz_set_ui(long *, word), fmpz_pow_ui(long *, const long *, word), fmpz_clear(long *);

void nmod_poly_init(poly *, word), nmod_poly_clear(poly *), nmod_poly_set(poly *, const poly *);
void nmod_poly_set_coeff_ui(poly *, long, word), nmod_poly_reverse(poly *, const poly *, long);
void nmod_poly_factor_init(factors *), nmod_poly_factor_clear(factors *);

typedef void binary(poly *, const poly *, const poly *);
binary nmod_poly_mul, nmod_poly_div, nmod_poly_rem, nmod_poly_gcd, nmod_poly_compose;
typedef void binary_series(poly *, const poly *, const poly *, long);
binary_series nmod_poly_mullow, nmod_poly_mulhigh, nmod_poly_div_series, nmod_poly_compose_series;
typedef void unary_series(poly *, const poly *, long);
unary_series nmod_poly_inv_series, nmod_poly_log_series, nmod_poly_exp_series, nmod_poly_sqrt_series,
    nmod_poly_invsqrt_series, nmod_poly_revert_series, nmod_poly_inv_series_newton;
typedef void ternary(poly *, const poly *, const poly *, const poly *);
ternary nmod_poly_mulmod, nmod_poly_compose_mod, nmod_poly_compose_mod_brent_kung;
typedef void ternary_preinv(poly *, const poly *, const poly *, const poly *, const poly *);
ternary_preinv nmod_poly_mulmod_preinv, nmod_poly_compose_mod_brent_kung_preinv;

void nmod_poly_pow(poly *, const poly *, word), nmod_poly_pow_trunc(poly *, const poly *, word, long);
void nmod_poly_taylor_shift(poly *, const poly *, word);
void nmod_poly_divrem(poly *, poly *, const poly *, const poly *);
void nmod_poly_xgcd(poly *, poly *, poly *, const poly *, const poly *);
typedef word resultant(const poly *, const poly *);
resultant nmod_poly_resultant, nmod_poly_resultant_euclidean, nmod_poly_resultant_hgcd;
word nmod_poly_discriminant(const poly *);
int nmod_poly_invmod(poly *, const poly *, const poly *);
typedef void evaluation(word *, const poly *, const word *, long);
evaluation nmod_poly_evaluate_nmod_vec, nmod_poly_evaluate_nmod_vec_fast;
typedef void interpolation(poly *, const word *, const word *, long);
interpolation nmod_poly_interpolate_nmod_vec, nmod_poly_interpolate_nmod_vec_fast;
void nmod_poly_product_roots_nmod_vec(poly *, const word *, long);
void nmod_poly_powmod_ui_binexp(poly *, const poly *, word, const poly *);
void nmod_poly_powmod_ui_binexp_preinv(poly *, const poly *, word, const poly *, const poly *);
void nmod_poly_powmod_fmpz_binexp(poly *, const poly *, long *, const poly *);
void nmod_poly_powmod_fmpz_binexp_preinv(poly *, const poly *, long *, const poly *, const poly *);
void nmod_poly_powmod_x_ui_preinv(poly *, word, const poly *, const poly *);
void nmod_poly_powmod_x_fmpz_preinv(poly *, long *, const poly *, const poly *);
word nmod_poly_factor(factors *, const poly *);
void nmod_poly_factor_squarefree(factors *, const poly *), nmod_poly_roots(factors *, const poly *, int);
int nmod_poly_is_irreducible(const poly *);
void _nmod_poly_mul(word *, const word *, long, const word *, long, nmod);

/* Null in a FLINT that is too old. */
__attribute__((weak)) binary nmod_poly_divexact;
__attribute__((weak)) void nmod_poly_mulmid(poly *, const poly *, const poly *, long, long);

#endif
