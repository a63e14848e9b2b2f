/* FLINT's underscore functions, and GMP's product, behind one signature. */
#include <flint/mpn_extras.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>
#include <string.h>

#if !FLINT_HAVE_FFT_SMALL
#error "This FLINT has no vector transform, so it is not a fair peer."
#endif

/* `Arguments` in flint.rs. */
typedef struct {
    nn_ptr out[3];
    nn_srcptr a, b, other, inverse;
    slong la, lb, n, count;
    ulong scalar;
    nmod_t m;
} Arguments;

static void find_roots(Arguments *x, int multiplicities) {
    nmod_poly_struct f = {(nn_ptr)x->a, x->la, x->la, x->m};
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    nmod_poly_roots(factors, &f, multiplicities);
    for (x->count = 0; x->count < factors->num; x->count++) {
        x->out[0][x->count] = nmod_neg(factors->p[x->count].coeffs[0], x->m);
        if (multiplicities) x->out[1][x->count] = factors->exp[x->count];
    }
    nmod_poly_factor_clear(factors);
}

typedef enum { IRREDUCIBLE, SQUAREFREE, DISTINCT_DEGREE } Stage;

/* The factors, their lengths and their multiplicities or degrees, in FLINT's order. */
static void find_factors(Arguments *x, Stage stage) {
    nmod_poly_struct f = {(nn_ptr)x->a, x->la, x->la, x->m};
    slong *degrees = (slong *)x->out[2];
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    if (stage == IRREDUCIBLE) nmod_poly_factor(factors, &f);
    if (stage == SQUAREFREE) nmod_poly_factor_squarefree(factors, &f);
    if (stage == DISTINCT_DEGREE) nmod_poly_factor_distinct_deg(factors, &f, &degrees);
    nn_ptr next = x->out[0];
    for (x->count = 0; x->count < factors->num; x->count++) {
        const nmod_poly_struct *factor = factors->p + x->count;
        _nmod_vec_set(next, factor->coeffs, factor->length);
        next += x->out[1][x->count] = factor->length;
        if (stage != DISTINCT_DEGREE) degrees[x->count] = factors->exp[x->count];
    }
    nmod_poly_factor_clear(factors);
}

/* FLINT has no product of a list, so this is the balanced tree that a user would write. */
static slong product_of(nn_ptr out, nn_srcptr terms, nn_srcptr lengths, slong count, nmod_t m) {
    if (count == 1) return _nmod_vec_set(out, terms, *lengths), *lengths;
    slong half = count / 2, before = 0, total = 0;
    for (slong i = 0; i < count; i++) total += lengths[i], before += i < half ? lengths[i] : 0;
    nn_ptr left = _nmod_vec_init(total), right = left + before;
    slong left_len = product_of(left, terms, lengths, half, m);
    slong right_len = product_of(right, terms + before, lengths + half, count - half, m);
    if (left_len < right_len) _nmod_poly_mul(out, right, right_len, left, left_len, m);
    else _nmod_poly_mul(out, left, left_len, right, right_len, m);
    _nmod_vec_clear(left);
    return left_len + right_len - 1;
}

static void find_recurrence(Arguments *x) {
    nmod_berlekamp_massey_t state;
    nmod_berlekamp_massey_init(state, x->m.n);
    nmod_berlekamp_massey_add_points(state, x->a, x->la);
    nmod_berlekamp_massey_reduce(state);
    const nmod_poly_struct *found = nmod_berlekamp_massey_V_poly(state);
    _nmod_poly_make_monic(x->out[0], found->coeffs, found->length, x->m);
    nmod_berlekamp_massey_clear(state);
}

/* The version with the divisor's inverse at hand, but for the short divisors where FLINT itself prefers another. */
static void compose_mod(Arguments *x) {
    if (x->lb < 8) _nmod_poly_compose_mod(x->out[0], x->a, x->la, x->other, x->b, x->lb, x->m);
    else _nmod_poly_compose_mod_brent_kung_preinv(x->out[0], x->a, x->la, x->other, x->b, x->lb, x->inverse, x->lb, x->m);
}

#define OUT x->out[0]
#define A x->a, x->la
#define B x->b, x->lb
#define OPERATIONS(ROW) \
    ROW(mul, _nmod_poly_mul(OUT, A, B, x->m)) \
    ROW(int_mul, flint_mpn_mul(OUT, A, B)) \
    ROW(gmp_int_mul, mpn_mul(OUT, A, B)) \
    ROW(inv_series, _nmod_poly_inv_series(OUT, A, x->n, x->m)) \
    ROW(divrem, _nmod_poly_divrem(OUT, x->out[1], A, B, x->m)) \
    ROW(log_series, _nmod_poly_log_series(OUT, A, x->n, x->m)) \
    ROW(exp_series, _nmod_poly_exp_series(OUT, A, x->n, x->m)) \
    ROW(sqrt_series, _nmod_poly_sqrt_series(OUT, A, x->n, x->m)) \
    ROW(inv_sqrt_series, _nmod_poly_invsqrt_series(OUT, A, x->n, x->m)) \
    ROW(pow_series, _nmod_poly_pow_trunc(OUT, x->other, x->scalar, x->n, x->m)) \
    ROW(compose_series, _nmod_poly_compose_series(OUT, A, B, x->n, x->m)) \
    ROW(revert_series, _nmod_poly_revert_series(OUT, A, x->n, x->m)) \
    ROW(taylor_shift, (_nmod_vec_set(OUT, A), _nmod_poly_taylor_shift(OUT, x->scalar, x->la, x->m))) \
    ROW(from_roots, _nmod_poly_product_roots_nmod_vec(OUT, A, x->m)) \
    ROW(evaluate, _nmod_poly_evaluate_nmod_vec(OUT, A, B, x->m)) \
    ROW(interpolate, _nmod_poly_interpolate_nmod_vec(OUT, x->b, A, x->m)) \
    ROW(gcd, x->count = _nmod_poly_gcd(OUT, A, B, x->m)) \
    ROW(xgcd, x->count = _nmod_poly_xgcd(OUT, x->out[1], x->out[2], A, B, x->m)) \
    ROW(resultant, *OUT = _nmod_poly_resultant(A, B, x->m)) \
    ROW(mul_mod, _nmod_poly_mulmod_preinv(OUT, A, x->other, x->la, B, x->inverse, x->lb, x->m)) \
    ROW(pow_mod, _nmod_poly_powmod_ui_binexp_preinv(OUT, x->a, x->scalar, B, x->inverse, x->lb, x->m)) \
    ROW(roots, find_roots(x, 0)) \
    ROW(roots_with_multiplicities, find_roots(x, 1)) \
    ROW(mul_low, _nmod_poly_mullow(OUT, A, B, x->n, x->m)) \
    ROW(div_series, _nmod_poly_div_series(OUT, A, B, x->n, x->m)) \
    ROW(inv_mod, if (!_nmod_poly_invmod(OUT, A, B, x->m)) x->count = -1) \
    ROW(divisor_inv_mod, run_inv_mod(x)) \
    ROW(compose_mod, compose_mod(x)) \
    ROW(mul_many, product_of(OUT, x->a, B, x->m)) \
    ROW(pow, _nmod_poly_pow(OUT, A, x->scalar, x->m)) \
    ROW(compose, _nmod_poly_compose(OUT, A, B, x->m)) \
    ROW(sqrt, if (!_nmod_poly_sqrt(OUT, A, x->m)) x->count = -1) \
    ROW(discriminant, *OUT = _nmod_poly_discriminant(A, x->m)) \
    ROW(shortest_recurrence, find_recurrence(x)) \
    ROW(factor, find_factors(x, IRREDUCIBLE)) \
    ROW(factor_squarefree, find_factors(x, SQUAREFREE)) \
    ROW(factor_distinct_degree, find_factors(x, DISTINCT_DEGREE)) \
    ROW(is_irreducible, *OUT = nmod_poly_is_irreducible(&(nmod_poly_struct){(nn_ptr)x->a, x->la, x->la, x->m}))

#define DEFINE(name, call) static void run_##name(Arguments *x) { call; }
OPERATIONS(DEFINE)

ulong glue_power(ulong base, ulong exponent, ulong modulus) { return n_powmod2(base, exponent, modulus); }

/* Sets the modulus, and returns the operation or NULL. */
void (*glue_flint_prepare(Arguments *x, const char *wanted, ulong modulus))(Arguments *) {
    nmod_init(&x->m, modulus);
#define FIND(name, call) if (strcmp(wanted, #name) == 0) return run_##name;
    OPERATIONS(FIND)
    return NULL;
}
