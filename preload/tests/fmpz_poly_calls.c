/* Calls of fmpz_poly and fmpz_mod_poly on operands of N and M terms, as protocol.h describes. MODULUS is a count of
 * bits: those of the modulus, or of the coefficients over the integers. */
#define _POSIX_C_SOURCE 200809L
#include "fmpz_poly.h"
#include "protocol.h"

enum { HUGE_BITS = 20000 };

static struct request request;
static long_poly a[1], b[1], first[1], second[1];
/* Where the result goes: `first`, or an operand. */
static long_poly *out;
static fmpz modulus;
static context ring[1];
static long start, end;

#define OPERATIONS(X) \
    X(mul, fmpz_poly_mul(out, a, b)) \
    X(mullow, fmpz_poly_mullow(out, a, b, end)) \
    X(mulmid, if (fmpz_poly_mulmid) fmpz_poly_mulmid(out, a, b, start, end)) \
    X(square, fmpz_poly_sqr(out, a)) \
    X(sqrlow, fmpz_poly_sqrlow(out, a, end)) \
    X(mul_by_prefix, fmpz_poly_mul(first, a, &(long_poly){a->terms, a->len, a->len - a->len / 3})) \
    X(mod_mul, fmpz_mod_poly_mul(out, a, b, ring)) \
    X(mod_mullow, fmpz_mod_poly_mullow(out, a, b, end, ring)) \
    X(mod_mulmid, if (fmpz_mod_poly_mulmid) fmpz_mod_poly_mulmid(out, a, b, start, end, ring)) \
    X(mod_square, fmpz_mod_poly_sqr(out, a, ring)) \
    X(mod_divrem, fmpz_mod_poly_divrem(first, second, a, b, ring)) \
    X(mod_gcd, fmpz_mod_poly_gcd(first, a, b, ring))

#define DEFINE(name, call) static void call_##name(long prime) { (void)prime; call; }
OPERATIONS(DEFINE)

static int has_shape(const char *shape) { return !strcmp(request.shape, shape); }
static int is_modular(void) { return !strncmp(request.operation, "mod_", 4); }

static void set_power_of_two(fmpz *value, long exponent) { fmpz_mul_2exp(value, &(fmpz){1}, exponent); }

static void set_random(fmpz *value, long bits) {
    long len = bits / 64 + 1;
    unsigned long limbs[len];
    for (long i = 0; i < len; i++) limbs[i] = mix(++state);
    fmpz_set_ui_array(value, limbs, len), fmpz_fdiv_r_2exp(value, value, bits);
}

static void choose_modulus(void) {
    fmpz low = 0;
    set_power_of_two(&modulus, request.modulus - 1);
    if (!has_shape("powers")) set_random(&low, request.modulus - 1), fmpz_add(&modulus, &modulus, &low);
    if (strstr(request.operation, "gcd") || strstr(request.operation, "divrem")) fmpz_nextprime(&modulus, &modulus, 0);
    fmpz_clear(&low);
}

static void choose_coefficient(fmpz *value, long degree, long len) {
    long bits = request.modulus;
    set_random(value, has_shape("uneven") ? (long)random_below(bits + 1) : bits);
    if (has_shape("powers")) set_power_of_two(value, random_below(2) ? bits - 1 : (long)random_below(bits));
    if (has_shape("sparse") && degree < len - 1 && random_below(8)) fmpz_set_ui(value, 0);
    if (has_shape("one_huge") && degree == len / 2) set_random(value, HUGE_BITS);
    if (has_shape("extreme")) {
        /* The sums are then as long as they can be. */
        if (is_modular()) fmpz_set_ui(value, 1);
        else set_power_of_two(value, bits), fmpz_sub_ui(value, value, 1);
        fmpz_neg(value, value);
    } else if (!has_shape("too_large") && random_below(2)) {
        fmpz_neg(value, value);
    }
    if (is_modular() && !has_shape("negative") && !has_shape("too_large")) fmpz_mod(value, value, &modulus);
}

static void fill(long_poly *poly, long len) {
    fmpz value = 0;
    for (long i = len; i-- > 0;) choose_coefficient(&value, i, len), fmpz_poly_set_coeff_fmpz(poly, i, &value);
    fmpz_clear(&value);
}

/* It also covers which coefficients are handles, since FLINT relies on a small one never being so. */
static unsigned long digest_of_poly(unsigned long digest, const long_poly *poly) {
    for (long i = 0; i < poly->len; i++) {
        unsigned long words[] = {fmpz_fdiv_ui(poly->terms + i, -59ul), poly->terms[i] >> 62 == 1};
        digest = digest_of(digest, words, 2);
    }
    return mix(digest + poly->len);
}

int main(void) {
    long_poly *polys[] = {a, b, first, second};
    while (read_request(&request)) {
        void (*run)(long) = NULL;
#define CHOOSE(name, call) if (!strcmp(request.operation, #name)) run = call_##name;
        OPERATIONS(CHOOSE)
        if (!run) no_such_operation(&request);
        for (int i = 0; i < 4; i++) fmpz_poly_init(polys[i]);
        choose_modulus(), fmpz_mod_ctx_init(ring, &modulus);
        /* The result replaces coefficients of every size. */
        fill(a, request.n), fill(b, request.m), fill(first, request.n), fmpz_poly_set_coeff_fmpz(first, 0, &modulus);
        out = has_shape("over_a") ? a : has_shape("over_b") ? b : first;
        start = has_shape("uneven") ? request.n - 1 : request.m / 2;
        end = has_shape("uneven") ? request.n + request.m / 2 : has_shape("sparse") ? request.n * 2 / 3 + 1 : request.n;
        double time = time_of(&request, run);
        unsigned long digest = 0;
        for (int i = 0; i < 4; i++) digest = digest_of_poly(digest, polys[i]), fmpz_poly_clear(polys[i]);
        answer(digest, time);
        fmpz_mod_ctx_clear(ring);
    }
    return !feof(stdin);
}
