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
    slong la, lb, n, gcd_len;
    ulong scalar;
    nmod_t m;
} Arguments;

static void find_roots(Arguments *x) {
    nmod_poly_struct f = {(nn_ptr)x->a, x->la, x->la, x->m};
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    nmod_poly_roots(factors, &f, 0);
    for (slong i = 0; i < factors->num; i++) x->out[0][i] = nmod_neg(factors->p[i].coeffs[0], x->m);
    nmod_poly_factor_clear(factors);
}

#define OUT x->out[0]
#define A x->a, x->la
#define B x->b, x->lb
#define OPERATIONS(ROW)                                                                                  \
    ROW(mul, _nmod_poly_mul(OUT, A, B, x->m))                                                            \
    ROW(int_mul, flint_mpn_mul(OUT, A, B))                                                               \
    ROW(gmp_int_mul, mpn_mul(OUT, A, B))                                                                 \
    ROW(inv_series, _nmod_poly_inv_series(OUT, A, x->n, x->m))                                           \
    ROW(divrem, _nmod_poly_divrem(OUT, x->out[1], A, B, x->m))                                           \
    ROW(log_series, _nmod_poly_log_series(OUT, A, x->n, x->m))                                           \
    ROW(exp_series, _nmod_poly_exp_series(OUT, A, x->n, x->m))                                           \
    ROW(sqrt_series, _nmod_poly_sqrt_series(OUT, A, x->n, x->m))                                         \
    ROW(inv_sqrt_series, _nmod_poly_invsqrt_series(OUT, A, x->n, x->m))                                  \
    ROW(pow_series, _nmod_poly_pow_trunc(OUT, x->a, x->scalar, x->n, x->m))                              \
    ROW(compose_series, _nmod_poly_compose_series(OUT, A, B, x->n, x->m))                                \
    ROW(revert_series, _nmod_poly_revert_series(OUT, A, x->n, x->m))                                     \
    ROW(taylor_shift, (_nmod_vec_set(OUT, A), _nmod_poly_taylor_shift(OUT, x->scalar, x->la, x->m)))     \
    ROW(from_roots, _nmod_poly_product_roots_nmod_vec(OUT, A, x->m))                                     \
    ROW(evaluate, _nmod_poly_evaluate_nmod_vec(OUT, A, B, x->m))                                         \
    ROW(interpolate, _nmod_poly_interpolate_nmod_vec(OUT, x->b, A, x->m))                                \
    ROW(gcd, x->gcd_len = _nmod_poly_gcd(OUT, A, B, x->m))                                               \
    ROW(xgcd, x->gcd_len = _nmod_poly_xgcd(OUT, x->out[1], x->out[2], A, B, x->m))                       \
    ROW(resultant, *OUT = _nmod_poly_resultant(A, B, x->m))                                              \
    ROW(mul_mod, _nmod_poly_mulmod_preinv(OUT, A, x->other, x->la, B, x->inverse, x->lb, x->m))          \
    ROW(pow_mod, _nmod_poly_powmod_ui_binexp_preinv(OUT, x->a, x->scalar, B, x->inverse, x->lb, x->m))   \
    ROW(roots, find_roots(x))

#define DEFINE(name, call) static void run_##name(Arguments *x) { call; }
OPERATIONS(DEFINE)

/* Sets the modulus, and returns the operation or NULL. */
void (*glue_flint_prepare(Arguments *x, const char *wanted, ulong modulus))(Arguments *) {
    nmod_init(&x->m, modulus);
#define FIND(name, call) if (strcmp(wanted, #name) == 0) return run_##name;
    OPERATIONS(FIND)
    return NULL;
}
