/* Calls of GMP on operands of N and M limbs, as protocol.h describes. A wrapped product is of MODULUS limbs. */
#define _POSIX_C_SOURCE 200809L
#include <gmp.h>

#include "protocol.h"

/* GMP exports these, but does not declare them. */
void __gmpn_mulmod_bnm1(mp_ptr, mp_size_t, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);
void __gmpn_sqrmod_bnm1(mp_ptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);

static struct request request;
static mp_ptr a, b, out, scratch;
static mp_limb_t returned;
static mpz_t x, y, first, second;

#define OPERATIONS(X) \
    X(mul, returned = mpn_mul(out, a, request.n, b, request.m)) \
    X(mul_by_prefix, returned = mpn_mul(out, a, request.n, a, request.m)) \
    X(mul_n, mpn_mul_n(out, a, b, request.m)) \
    X(square, mpn_sqr(out, a, request.n)) \
    X(wrapped_mul, __gmpn_mulmod_bnm1(out, request.modulus, a, request.n, b, request.m, scratch)) \
    X(wrapped_square, __gmpn_sqrmod_bnm1(out, request.modulus, a, request.n, scratch)) \
    X(product, mpz_mul(first, x, y)) \
    X(divrem, mpz_tdiv_qr(first, second, x, y)) \
    X(sqrt, mpz_sqrtrem(first, second, x)) \
    X(gcd, mpz_gcd(first, x, y))

#define DEFINE(name, call) static void call_##name(long prime) { (void)prime, call; }
OPERATIONS(DEFINE)

static mp_ptr limbs(long len, const char *shape) {
    mp_ptr start = calloc(len, sizeof *start);
    if (!start) abort();
    for (long i = 0; i < len; i++) {
        if (!strcmp(shape, "dense") || (!strcmp(shape, "high_zeros") && i <= len / 2)) start[i] = mix(++state);
        if (!strcmp(shape, "ones") || (!strcmp(shape, "runs") && mix(len + i / 7) % 2)) start[i] = GMP_NUMB_MAX;
    }
    return start;
}

int main(void) {
    while (read_request(&request)) {
        void (*run)(long) = NULL;
#define CHOOSE(name, call) if (!strcmp(request.operation, #name)) run = call_##name;
        OPERATIONS(CHOOSE)
        if (!run) no_such_operation(&request);
        /* It is more than any result, so the digest shows a limb that should not have been written. */
        long room = 2 * (request.n + request.modulus) + 8;
        a = limbs(request.n, request.shape), b = limbs(request.m, request.shape);
        out = limbs(room, "dense"), scratch = limbs(room, "zero");
        mpz_roinit_n(x, a, request.n), mpz_roinit_n(y, b, request.m), mpz_inits(first, second, NULL);
        returned = 0;
        double time = time_of(&request, run);
        unsigned long digest = digest_of(returned, out, room);
        digest = digest_of(digest, mpz_limbs_read(first), mpz_size(first));
        answer(digest_of(digest, mpz_limbs_read(second), mpz_size(second)), time);
        free(a), free(b), free(out), free(scratch), mpz_clears(first, second, NULL);
    }
    return !feof(stdin);
}
