/* FLINT's functions as a program calls them, each on a common set of operands. */
#ifndef OPERATIONS_H
#define OPERATIONS_H

#include "nmod_poly.h"

struct problem {
    long n, m;
    /* a has n terms and b has m. f has n + 1, and `inverse` is what the `preinv` functions want for it. */
    poly a, b, f, inverse;
    /* n of them, distinct if the modulus allows. */
    word *points;
    /* The square of the modulus, as an `fmpz`. */
    long exponent;
    /* Where the first result goes: `results`, or an operand. */
    poly *out;
    poly results[3];
    factors factors;
    word scalar, *values;
};

/* What an operation needs of its operands. */
enum need {
    ANY = 0, A_FROM_X = 1, B_FROM_0 = 2, B_FROM_1 = 4, A_TIMES_B = 8, A_SPLITS = 16, INVERSE = 32
};

/* X(name, needs, call) */
#define OPERATIONS(X) \
    X(mul, ANY, nmod_poly_mul(OUT, A, B)) \
    X(square, ANY, nmod_poly_mul(OUT, A, A)) \
    X(mullow, ANY, nmod_poly_mullow(OUT, A, B, N)) \
    X(mulhigh, ANY, nmod_poly_mulhigh(OUT, A, B, N - 1)) \
    X(mulmid, ANY, if (nmod_poly_mulmid) nmod_poly_mulmid(OUT, A, B, M - 1, N)) \
    X(pow, ANY, nmod_poly_pow(OUT, B, N / (M - 1 + (M == 1)) + 2)) \
    X(compose, ANY, nmod_poly_compose(OUT, A, B)) \
    X(divrem, ANY, nmod_poly_divrem(p->results + 1, OUT, A, B)) \
    X(div, ANY, nmod_poly_div(OUT, A, B)) \
    X(rem, ANY, nmod_poly_rem(OUT, A, B)) \
    X(divexact, A_TIMES_B, if (nmod_poly_divexact) nmod_poly_divexact(OUT, A, B)) \
    X(inv_series, B_FROM_1, nmod_poly_inv_series(OUT, B, N)) \
    X(inv_series_newton, B_FROM_1, nmod_poly_inv_series_newton(OUT, B, N)) \
    X(div_series, B_FROM_1, nmod_poly_div_series(OUT, A, B, N)) \
    X(log_series, B_FROM_1, nmod_poly_log_series(OUT, B, N)) \
    X(exp_series, B_FROM_0, nmod_poly_exp_series(OUT, B, N)) \
    X(sqrt_series, B_FROM_1, nmod_poly_sqrt_series(OUT, B, N)) \
    X(invsqrt_series, B_FROM_1, nmod_poly_invsqrt_series(OUT, B, N)) \
    X(pow_trunc, B_FROM_1, nmod_poly_pow_trunc(OUT, B, 64, N)) \
    X(compose_series, B_FROM_0, nmod_poly_compose_series(OUT, A, B, N)) \
    X(revert_series, A_FROM_X, nmod_poly_revert_series(OUT, A, N)) \
    X(taylor_shift, ANY, nmod_poly_taylor_shift(OUT, A, M < N && A->mod.n > 2 ? 2 : 1)) \
    X(gcd, ANY, nmod_poly_gcd(OUT, A, B)) \
    X(xgcd, ANY, nmod_poly_xgcd(OUT, p->results + 1, p->results + 2, A, B)) \
    X(resultant, ANY, p->scalar = nmod_poly_resultant(A, B)) \
    X(resultant_euclidean, ANY, p->scalar = nmod_poly_resultant_euclidean(A, B)) \
    X(resultant_hgcd, ANY, p->scalar = nmod_poly_resultant_hgcd(A, B)) \
    X(discriminant, ANY, p->scalar = nmod_poly_discriminant(A)) \
    X(invmod, ANY, if (!(p->scalar = nmod_poly_invmod(OUT, B, F))) OUT->len = 0) \
    X(evaluate, ANY, nmod_poly_evaluate_nmod_vec(p->values, B, p->points, N)) \
    X(evaluate_fast, ANY, nmod_poly_evaluate_nmod_vec_fast(p->values, B, p->points, N)) \
    X(interpolate, ANY, nmod_poly_interpolate_nmod_vec(p->results, p->points, p->f.terms, N)) \
    X(interpolate_fast, ANY, nmod_poly_interpolate_nmod_vec_fast(p->results, p->points, p->f.terms, N)) \
    X(from_roots, ANY, nmod_poly_product_roots_nmod_vec(OUT, p->points, N)) \
    X(mulmod, ANY, nmod_poly_mulmod(OUT, A, B, F)) \
    X(mulmod_preinv, INVERSE, nmod_poly_mulmod_preinv(OUT, A, B, F, &p->inverse)) \
    X(powmod, ANY, nmod_poly_powmod_ui_binexp(OUT, B, 100, F)) \
    X(powmod_preinv, INVERSE, nmod_poly_powmod_ui_binexp_preinv(OUT, B, 64, F, &p->inverse)) \
    X(powmod_fmpz, ANY, nmod_poly_powmod_fmpz_binexp(OUT, B, &p->exponent, F)) \
    X(powmod_fmpz_preinv, INVERSE, nmod_poly_powmod_fmpz_binexp_preinv(OUT, B, &p->exponent, F, &p->inverse)) \
    X(powmod_x, INVERSE, nmod_poly_powmod_x_ui_preinv(OUT, p->f.mod.n, F, &p->inverse)) \
    X(powmod_x_fmpz, INVERSE, nmod_poly_powmod_x_fmpz_preinv(OUT, &p->exponent, F, &p->inverse)) \
    X(compose_mod, ANY, nmod_poly_compose_mod(OUT, B, A, F)) \
    X(compose_mod_brent_kung, ANY, nmod_poly_compose_mod_brent_kung(OUT, B, A, F)) \
    X(compose_mod_preinv, INVERSE, nmod_poly_compose_mod_brent_kung_preinv(OUT, B, A, F, &p->inverse)) \
    X(roots, A_SPLITS, nmod_poly_roots(&p->factors, A, 1)) \
    X(squarefree, A_TIMES_B, (p->factors.count = 0, nmod_poly_factor_squarefree(&p->factors, A))) \
    X(factor, ANY, p->scalar = nmod_poly_factor(&p->factors, A)) \
    X(factor_product, A_TIMES_B, p->scalar = nmod_poly_factor(&p->factors, A)) \
    X(is_irreducible, ANY, p->scalar = nmod_poly_is_irreducible(A))

#define OUT (p->out)
#define A (&p->a)
#define B (&p->b)
#define F (&p->f)
#define N (p->n)
#define M (p->m)
#define DEFINE(name, needs, call) static void run_##name(struct problem *p) { call; }
OPERATIONS(DEFINE)

static const struct operation {
    const char *name;
    int needs;
    void (*run)(struct problem *);
} operations[] = {
#define LIST(name, needs, call) {#name, needs, run_##name},
    OPERATIONS(LIST)
};

#endif
