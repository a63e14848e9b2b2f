/* A program that uses FLINT and knows nothing of zpx. For each line of input,
 *
 *     OPERATION MODULUS N M SHAPE PRIMES NANOSECONDS
 *
 * it doubles a run of calls, from one, until it lasts that long, and prints a digest of the results and the
 * processor's nanoseconds for one call. Each call takes the next of PRIMES moduli: MODULUS, and primes after it. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "operations.h"

static word state;

static word mix(word x) {
    x = (x ^ x >> 31) * 0x9e3779b97f4a7c15;
    x = (x ^ x >> 29) * 0xd6e8feb86659fd93;
    return x ^ x >> 32;
}

static word random_below(word bound) { return mix(++state) % bound; }

/* It is monic, so that it divides modulo a composite. A sparse one has three terms. */
static void fill(poly *out, long len, int is_sparse) {
    nmod_poly_set_coeff_ui(out, len - 1, 1);
    for (long i = 0; i < len - 1; i++) {
        if (!is_sparse || i == 0 || i == len / 3) nmod_poly_set_coeff_ui(out, i, random_below(out->mod.n));
    }
}

static void set_up(struct problem *p, word modulus, int needs, const char *shape) {
    poly *all[] = {&p->a, &p->b, &p->f, &p->inverse, p->results, p->results + 1, p->results + 2};
    for (int i = 0; i < 7; i++) nmod_poly_init(all[i], modulus);
    nmod_poly_factor_init(&p->factors);
    state = mix(modulus + p->n) + p->m;
    int is_sparse = !strcmp(shape, "sparse");
    fill(&p->a, p->n, is_sparse), fill(&p->b, p->m, is_sparse), fill(&p->f, p->n + 1, is_sparse);
    p->points = calloc(p->n, sizeof(word)), p->values = calloc(p->n, sizeof(word));
    if (!p->points || !p->values) abort();
    word step = modulus / p->n;
    for (long i = 0; i < p->n; i++) p->points[i] = step ? i * step + random_below(step) : random_below(modulus);
    fmpz_set_ui(&p->exponent, modulus), fmpz_pow_ui(&p->exponent, &p->exponent, 2);

    if (needs & A_FROM_X) nmod_poly_set_coeff_ui(&p->a, 0, 0), nmod_poly_set_coeff_ui(&p->a, 1, modulus - 1);
    if (needs & (B_FROM_0 | B_FROM_1)) nmod_poly_set_coeff_ui(&p->b, 0, (needs & B_FROM_1) != 0);
    if (needs & A_SPLITS) nmod_poly_product_roots_nmod_vec(&p->a, p->points, p->n);
    if (needs & A_TIMES_B) nmod_poly_mul(&p->a, &p->a, &p->b), nmod_poly_mul(&p->a, &p->a, &p->b);
    if (needs & INVERSE) {
        nmod_poly_reverse(&p->inverse, &p->f, p->n + 1);
        nmod_poly_inv_series(&p->inverse, &p->inverse, p->n + 1);
        if (!strcmp(shape, "wrong_inverse")) nmod_poly_set_coeff_ui(&p->inverse, p->n / 2, 1);
    }
    p->out = !strcmp(shape, "over_a") ? &p->a : !strcmp(shape, "over_b") ? &p->b : p->results;
}

static word digest_of(word digest, const word *words, long len) {
    for (long i = 0; i < len; i++) digest = mix(digest + words[i]) + 1;
    return mix(digest + len);
}

/* A digest of the operands and results, the order of factors included. */
static word tear_down(struct problem *p) {
    word digest = digest_of(p->scalar, p->values, p->n);
    for (long i = 0; i < p->factors.count; i++) {
        digest = digest_of(digest + p->factors.exponents[i], p->factors.polys[i].terms, p->factors.polys[i].len);
    }
    poly *all[] = {&p->a, &p->b, &p->f, &p->inverse, p->results, p->results + 1, p->results + 2};
    for (int i = 0; i < 7; i++) digest = digest_of(digest, all[i]->terms, all[i]->len), nmod_poly_clear(all[i]);
    nmod_poly_factor_clear(&p->factors), fmpz_clear(&p->exponent), free(p->points), free(p->values);
    return digest;
}

static nmod *primes_from(word least, long count) {
    nmod *primes = calloc(count, sizeof *primes);
    if (!primes) abort();
    for (long i = 0; i < count; i++) {
        poly empty;
        nmod_poly_init(&empty, i ? n_nextprime(primes[i - 1].n, 0) : least);
        primes[i] = empty.mod;
    }
    return primes;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

static double time_of(const struct operation *operation, struct problem *p, long prime_count, double duration) {
    nmod *primes = primes_from(p->a.mod.n, prime_count);
    for (long calls = 1, runs = 0;; calls <<= runs++ > 0) {
        double start = now();
        for (long i = 0; i < calls * prime_count; i++) {
            if (prime_count > 1) {
                p->a.mod = p->b.mod = p->f.mod = primes[i % prime_count];
                p->results[0].mod = p->results[1].mod = p->results[2].mod = p->a.mod;
            }
            operation->run(p);
        }
        double spent = now() - start;
        /* The first call also pays for cold caches and new pages. */
        int is_warm = runs > 0 || duration == 0 || spent > 1e8;
        if (spent >= duration && is_warm) return free(primes), spent / (calls * prime_count);
    }
}

int main(void) {
    char name[32], shape[32];
    word modulus;
    long n, m, prime_count;
    double duration;
    while (scanf("%31s %lu %ld %ld %31s %ld %lf", name, &modulus, &n, &m, shape, &prime_count, &duration) == 7) {
        const struct operation *operation = operations, *end = operations + sizeof operations / sizeof *operations;
        while (operation < end && strcmp(operation->name, name)) operation++;
        if (operation == end) return fprintf(stderr, "no operation %s\n", name), 1;
        struct problem problem = {.n = n, .m = m};
        set_up(&problem, modulus, operation->needs, shape);
        double time = time_of(operation, &problem, prime_count, duration);
        printf("%016lx %.2f\n", tear_down(&problem), time);
        fflush(stdout);
    }
    return !feof(stdin);
}
