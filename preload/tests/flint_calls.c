/* Calls of FLINT's nmod_poly, as protocol.h describes. */
#define _POSIX_C_SOURCE 200809L
#include "flint_operations.h"
#include "protocol.h"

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

static const struct operation *operation;
static struct problem problem;
/* Null where the modulus stays. */
static nmod *primes;

static void run(long prime) {
    if (primes) {
        problem.a.mod = problem.b.mod = problem.f.mod = primes[prime];
        problem.results[0].mod = problem.results[1].mod = problem.results[2].mod = primes[prime];
    }
    operation->run(&problem);
}

int main(void) {
    const struct operation *end = operations + sizeof operations / sizeof *operations;
    for (struct request request; read_request(&request);) {
        for (operation = operations; operation < end && strcmp(operation->name, request.operation);) operation++;
        if (operation == end) no_such_operation(&request);
        problem = (struct problem){.n = request.n, .m = request.m};
        set_up(&problem, request.modulus, operation->needs, request.shape);
        primes = request.prime_count > 1 ? primes_from(request.modulus, request.prime_count) : NULL;
        double time = time_of(&request, run);
        answer(tear_down(&problem), time);
        free(primes);
    }
    return !feof(stdin);
}
