/* Calls of PARI's Flx, as protocol.h describes. An error of PARI's is a result like any other. */
#define _POSIX_C_SOURCE 200809L
#include <pari/pari.h>

#include "protocol.h"

/* They have n, m and n + 1 terms. */
static GEN a, b, f;
static GEN prepared_b, prepared_f;
static GEN first, second;

#define OPERATIONS(X) \
    X(mul, Flx_mul(a, b, p)) \
    X(square, Flx_sqr(a, p)) \
    X(rem, Flx_rem(a, b, p)) \
    X(rem_prepared, Flx_rem(a, prepared_b, p)) \
    X(rem_by_divrem, Flx_divrem(a, b, p, ONLY_REM)) \
    X(div, Flx_div(a, b, p)) \
    X(divrem, Flx_divrem(a, b, p, &first)) \
    X(divrem_prepared, Flx_divrem(a, prepared_b, p, &first)) \
    X(divides, Flx_divrem(a, b, p, ONLY_DIVIDES)) \
    X(gcd, Flx_gcd(a, b, p)) \
    X(xgcd, Flx_extgcd(a, b, p, &first, &second)) \
    X(xgcd_second, Flx_extgcd(a, b, p, NULL, &second)) \
    X(resultant, mkvecsmall(Flx_resultant(a, b, p))) \
    X(mulmod, Flxq_mul(a, b, prepared_f, p)) \
    X(mulmod_unreduced, Flxq_mul(a, f, b, p)) \
    X(squaremod, Flxq_sqr(a, prepared_f, p)) \
    X(powmod, Flxq_powu(a, p / 2 + 20, prepared_f, p)) \
    X(powmod_unreduced, Flxq_powu(a, lg(a) % 4, b, p)) \
    X(compose_mod, Flx_Flxq_eval(b, a, prepared_f, p)) \
    X(compose_by_powers, Flx_FlxqV_eval(b, Flxq_powers(a, lg(a) % 50 + 1, prepared_f, p), prepared_f, p)) \
    X(is_irreducible, mkvecsmall(FpX_is_irred(Flx_to_ZX(a), utoi(p)))) \
    X(factor, Flx_factor(a, p)) \
    X(roots, Flx_roots(a, p))

#define DEFINE(name, call) static GEN call_##name(ulong p) { return call; }
OPERATIONS(DEFINE)

static GEN (*operation)(ulong);
static GEN primes_in_turn;
static GEN result;
static pari_sp operands_end;

static void run(long prime) {
    set_avma(operands_end);
    result = operation(primes_in_turn[prime + 1]);
}

/* Its top term is a unit, unless the shape is `nonunit`. */
static GEN polynomial(long len, const struct request *request) {
    int is_sparse = !strcmp(request->shape, "sparse");
    long low_zeros = strcmp(request->shape, "shifted") ? 0 : len / 2;
    GEN poly = zero_zv(len + 1);
    poly[1] = evalvarn(1);
    for (long i = low_zeros; i < len; i++) {
        if (!is_sparse || i == 0 || i == len / 3) poly[i + 2] = random_below(request->modulus);
    }
    while (ugcd(poly[len + 1], request->modulus) != 1) poly[len + 1] = random_below(request->modulus);
    if (!strcmp(request->shape, "nonunit")) poly[len + 1] = mael(factoru(request->modulus), 1, 1) % request->modulus;
    return Flx_renormalize(poly, len + 2);
}

/* A product of irreducibles of degree n, n + m and n + 2m. To split one, PARI may draw random numbers. */
static GEN three_factors(const struct request *request) {
    ulong p = request->modulus;
    GEN product = pol1_Flx(evalvarn(1));
    for (long i = 0; i < 3; i++) {
        product = Flx_mul(product, ZX_to_Flx(init_Fq(utoi(p), request->n + i * request->m, 1), p), p);
    }
    return product;
}

/* The random state, the blocks on the heap and the variables in use. */
static GEN pari_state(void) { return mkvec3(getrand(), getheap(), mkvecsmall2(pari_var_next(), pari_var_next_temp())); }

static void set_up(const struct request *request) {
    ulong p = request->modulus;
    a = polynomial(request->n, request);
    b = polynomial(request->m, request);
    f = polynomial(request->n + 1, request);
    if (!strcmp(request->shape, "common")) {
        GEN factor = polynomial(request->m / 3 + 2, request);
        a = Flx_mul(a, factor, p), b = Flx_mul(b, factor, p), f = Flx_mul(f, factor, p);
    }
    if (!strcmp(request->shape, "multiple")) a = Flx_mul(b, polynomial(request->n - request->m + 1, request), p);
    if (!strcmp(request->shape, "irreducible")) a = ZX_to_Flx(init_Fq(utoi(p), request->n - 1, 1), p);
    if (!strcmp(request->shape, "three_factors")) a = three_factors(request), f = polynomial(lgpol(a) + 1, request);
    if (!strcmp(request->shape, "zero")) a = pol0_Flx(a[1]);
    if (!strcmp(request->shape, "variables")) b[1] = f[1] = evalvarn(0);
    int is_invertible = strcmp(request->shape, "nonunit");
    prepared_b = is_invertible ? Flx_get_red(b, p) : b;
    prepared_f = is_invertible ? Flx_get_red(f, p) : f;
    primes_in_turn = const_vecsmall(request->prime_count, p);
    for (long i = 1; i < request->prime_count; i++) primes_in_turn[i + 1] = unextprime(primes_in_turn[i] + 1);
    first = second = gen_0;
    operands_end = avma;
}

int main(void) {
    pari_init_opts(1 << 28, 0, INIT_DFTm);
    pari_sp empty = avma;
    static struct request request;
    while (read_request(&request)) {
        set_avma(empty);
        setrand(gen_1);
        operation = NULL;
#define CHOOSE(name, call) if (!strcmp(request.operation, #name)) operation = call_##name;
        OPERATIONS(CHOOSE)
        if (!operation) no_such_operation(&request);
        set_up(&request);
        pari_CATCH(CATCH_ALL) {
            answer(hash_GEN(mkvec2(stoi(err_get_num(pari_err_last())), getrand())), 0);
        } pari_TRY {
            double time = time_of(&request, run);
            /* The state depends on the number of calls, which varies in a timed run. */
            GEN left = request.duration == 0 ? pari_state() : gen_0;
            answer(hash_GEN(mkvecn(7, result ? result : gen_0, first, second, a, b, f, left)), time);
        } pari_ENDCATCH
    }
    return !feof(stdin);
}
