/* FLINT's polynomials over an extension field. It is compiled twice, with FIELD as fq_nmod and as fq_zech. */
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/fq_zech_poly_factor.h>
#include <flint/gr.h>
#include <flint/gr_poly.h>
#include <flint/nmod_poly.h>
#include <string.h>

#include "extensions.h"

#define PASTE(first, second, third) first##_##second##_##third
#define JOIN(first, second, third) PASTE(first, second, third)
#define PASTE_TWO(first, second) first##_##second
#define JOIN_TWO(first, second) PASTE_TWO(first, second)
#define FQ(name) JOIN_TWO(FIELD, name)

typedef struct Job Job;

typedef struct {
    const char *name;
    void (*run)(Job *);
    /* How many of the job's `out` it fills, unless it is one of the lists below. */
    int outputs;
} Operation;

enum { FACTORS = -1, ROOTS = -2 };

/* The points and the values of an evaluation are the coefficients of `b` and of `out[0]`. */
struct Job {
    const Operation *operation;
    FQ(ctx_t) field;
    FQ(poly_t) a, b, a_reversed, out[3];
    FQ(poly_factor_t) factors;
    FQ(t) leading;
    nmod_poly_t digits;
    slong precision;
};

/* It keeps high zeros. */
static void load(Job *job, FQ(poly_t) poly, Terms words) {
    ulong prime = job->digits->mod.n;
    FQ(poly_init2)(poly, words.len, job->field);
    for (size_t i = 0; i < words.len; i++) {
        nmod_poly_zero(job->digits);
        slong place = 0;
        for (ulong rest = words.terms[i]; rest != 0; rest /= prime) nmod_poly_set_coeff_ui(job->digits, place++, rest % prime);
        FQ(set_nmod_poly)(poly->coeffs + i, job->digits, job->field);
    }
    poly->length = words.len;
}

static ulong word_of(Job *job, const FQ(t) element) {
    ulong word = 0;
    nmod_poly_zero(job->digits);
    FQ(get_nmod_poly)(job->digits, element, job->field);
    for (slong place = job->digits->length; place-- > 0;) word = word * job->digits->mod.n + job->digits->coeffs[place];
    return word;
}

/* Makes `out[0]` a list of `len` elements. */
static FQ(struct) *elements(Job *job, slong len) {
    FQ(poly_fit_length)(job->out[0], len, job->field);
    job->out[0]->length = len;
    return job->out[0]->coeffs;
}

static void find_resultant(Job *job) {
    gr_ctx_t generic;
    JOIN(_gr_ctx_init, FIELD, from_ref)(generic, job->field);
    GR_MUST_SUCCEED(gr_poly_resultant(elements(job, 1), (gr_poly_struct *)job->a, (gr_poly_struct *)job->b, generic));
}

/* FLINT adds to the factors that a list already has. */
static FQ(poly_factor_struct) *no_factors(Job *job) {
    FQ(poly_factor_clear)(job->factors, job->field);
    FQ(poly_factor_init)(job->factors, job->field);
    return job->factors;
}

#define OUT job->out[0]
#define A job->a
#define B job->b
#define EVALUATE(method) JOIN(FQ(poly_evaluate), FIELD, method)(elements(job, B->length), A, B->coeffs, B->length, job->field)
#define OPERATIONS(ROW) \
    ROW(mul, 1, FQ(poly_mul)(OUT, A, B, job->field)) \
    ROW(inv_series, 1, FQ(poly_inv_series)(OUT, A, job->precision, job->field)) \
    ROW(divrem, 2, FQ(poly_divrem)(OUT, job->out[1], A, B, job->field)) \
    ROW(gcd, 1, FQ(poly_gcd)(OUT, A, B, job->field)) \
    ROW(xgcd, 3, FQ(poly_xgcd)(OUT, job->out[1], job->out[2], A, B, job->field)) \
    ROW(resultant, 1, find_resultant(job)) \
    ROW(compose_mod, 1, FQ(poly_compose_mod)(OUT, A, job->a_reversed, B, job->field)) \
    ROW(evaluate, 1, EVALUATE(vec_fast)) \
    ROW(evaluate_by_horner, 1, EVALUATE(vec_iter)) \
    ROW(roots, ROOTS, FQ(poly_roots)(job->factors, A, 0, job->field)) \
    ROW(roots_with_multiplicities, ROOTS, FQ(poly_roots)(job->factors, A, 1, job->field)) \
    ROW(factor, FACTORS, FQ(poly_factor)(no_factors(job), job->leading, A, job->field)) \
    ROW(factor_squarefree, FACTORS, FQ(poly_factor_squarefree)(no_factors(job), A, job->field)) \
    ROW(is_irreducible, 1, FQ(set_ui)(elements(job, 1), FQ(poly_is_irreducible)(A, job->field), job->field))

#define DEFINE(name, outputs, call) static void run_##name(Job *job) { call; }
OPERATIONS(DEFINE)

#define LIST(name, outputs, call) {#name, run_##name, outputs},
static const Operation operations[] = {OPERATIONS(LIST){NULL}};

static void *prepare(const Task *task) {
    const Operation *operation = operations;
    while (operation->name && strcmp(operation->name, task->operation) != 0) operation++;
    if (!operation->name) return NULL;

    Job *job = flint_malloc(sizeof(Job));
    job->operation = operation;
    job->precision = task->precision;
    nmod_poly_init(job->digits, task->prime);
    for (size_t i = 0; i < task->defining.len; i++) nmod_poly_set_coeff_ui(job->digits, i, task->defining.terms[i]);
    FQ(ctx_init_modulus)(job->field, job->digits, "t");
    load(job, A, task->a);
    load(job, B, task->b);
    FQ(poly_init)(job->a_reversed, job->field);
    FQ(poly_reverse)(job->a_reversed, A, A->length, job->field);
    for (int i = 0; i < 3; i++) FQ(poly_init)(job->out[i], job->field);
    FQ(poly_factor_init)(job->factors, job->field);
    FQ(init)(job->leading, job->field);
    return job;
}

static void run(void *job) { ((Job *)job)->operation->run(job); }

static void report_poly(Job *job, const FQ(poly_t) poly, ulong multiplicity, Receiver *receive, void *context) {
    uint64_t *words = flint_malloc((poly->length + 1) * sizeof(uint64_t));
    for (slong i = 0; i < poly->length; i++) words[i] = word_of(job, poly->coeffs + i);
    receive(context, (Terms){words, poly->length}, multiplicity);
    flint_free(words);
}

static void report(void *opaque, Receiver *receive, void *context) {
    Job *job = opaque;
    for (int i = 0; i < job->operation->outputs; i++) report_poly(job, job->out[i], 1, receive, context);
    for (slong i = 0; i < job->factors->num; i++) {
        const FQ(poly_struct) *found = job->factors->poly + i;
        if (job->operation->outputs == ROOTS) {
            FQ(neg)(elements(job, 1), found->coeffs, job->field);
            found = OUT;
        }
        report_poly(job, found, job->factors->exp[i], receive, context);
    }
}

static void release(void *opaque) {
    Job *job = opaque;
    FQ(poly_struct) *polys[] = {A, B, job->a_reversed, job->out[0], job->out[1], job->out[2]};
    for (size_t i = 0; i < sizeof polys / sizeof *polys; i++) FQ(poly_clear)(polys[i], job->field);
    FQ(poly_factor_clear)(job->factors, job->field);
    FQ(clear)(job->leading, job->field);
    FQ(ctx_clear)(job->field);
    nmod_poly_clear(job->digits);
    flint_free(job);
}

const Library JOIN_TWO(extensions, FIELD) = {prepare, run, report, release};
