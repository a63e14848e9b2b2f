/* FLINT's three products with long coefficients. */
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/gr.h>
#include <flint/mpn_mod.h>
#include <stdlib.h>
#include <string.h>

#include "long.h"

/* `fmpz_poly` or `fmpz_mod_poly`, by the modulus. The first operand is the longer. */
typedef struct {
    fmpz *a, *b, *product;
    slong a_len, b_len;
    int is_modular;
    fmpz_mod_ctx_t ring;
} FmpzJob;

static fmpz *read_terms(LongTerms terms, int is_signed) {
    fmpz *vector = _fmpz_vec_init(terms.terms);
    for (size_t i = 0; i < terms.terms; i++)
        (is_signed ? fmpz_set_signed_ui_array : fmpz_set_ui_array)(vector + i, terms.limbs + i * terms.stride, terms.stride);
    return vector;
}

static void *prepare_fmpz(const LongTask *task) {
    FmpzJob *job = malloc(sizeof *job);
    job->is_modular = task->modulus.terms > 0;
    job->a_len = task->a.terms, job->b_len = task->b.terms;
    job->a = read_terms(task->a, !job->is_modular);
    job->b = task->b.limbs == task->a.limbs ? job->a : read_terms(task->b, !job->is_modular);
    job->product = _fmpz_vec_init(job->a_len + job->b_len - 1);
    if (job->is_modular) {
        fmpz *modulus = read_terms(task->modulus, 0);
        fmpz_mod_ctx_init(job->ring, modulus);
        _fmpz_vec_clear(modulus, 1);
    }
    return job;
}

static void run_fmpz(void *state) {
    FmpzJob *job = state;
    if (job->is_modular && job->a == job->b) _fmpz_mod_poly_sqr(job->product, job->a, job->a_len, job->ring);
    else if (job->is_modular) _fmpz_mod_poly_mul(job->product, job->a, job->a_len, job->b, job->b_len, job->ring);
    else if (job->a == job->b) _fmpz_poly_sqr(job->product, job->a, job->a_len);
    else _fmpz_poly_mul(job->product, job->a, job->a_len, job->b, job->b_len);
}

static void report_fmpz(void *state, uint64_t *out, size_t stride) {
    FmpzJob *job = state;
    for (slong i = 0; i < job->a_len + job->b_len - 1; i++) fmpz_get_signed_ui_array(out + i * stride, stride, job->product + i);
}

static void release_fmpz(void *state) {
    FmpzJob *job = state;
    if (job->b != job->a) _fmpz_vec_clear(job->b, job->b_len);
    _fmpz_vec_clear(job->a, job->a_len);
    _fmpz_vec_clear(job->product, job->a_len + job->b_len - 1);
    if (job->is_modular) fmpz_mod_ctx_clear(job->ring);
    free(job);
}

const LongLibrary long_fmpz = {prepare_fmpz, run_fmpz, report_fmpz, release_fmpz};

typedef struct {
    uint64_t *a, *b, *product;
    slong a_len, b_len;
    gr_ctx_t ring;
} MpnJob;

static uint64_t *copy_terms(LongTerms terms) {
    const size_t bytes = terms.terms * terms.stride * sizeof(uint64_t);
    return memcpy(malloc(bytes), terms.limbs, bytes);
}

static void *prepare_mpn(const LongTask *task) {
    MpnJob *job = malloc(sizeof *job);
    if (task->modulus.terms == 0 || _gr_ctx_init_mpn_mod(job->ring, task->modulus.limbs, task->modulus.stride) != GR_SUCCESS) {
        free(job);
        return NULL;
    }
    job->a_len = task->a.terms, job->b_len = task->b.terms;
    job->a = copy_terms(task->a);
    job->b = task->b.limbs == task->a.limbs ? job->a : copy_terms(task->b);
    job->product = calloc(job->a_len + job->b_len, task->a.stride * sizeof(uint64_t));
    return job;
}

static void run_mpn(void *state) {
    MpnJob *job = state;
    if (_mpn_mod_poly_mullow(job->product, job->a, job->a_len, job->b, job->b_len, job->a_len + job->b_len - 1, job->ring)) abort();
}

static void report_mpn(void *state, uint64_t *out, size_t stride) {
    MpnJob *job = state;
    memcpy(out, job->product, (job->a_len + job->b_len - 1) * stride * sizeof(uint64_t));
}

static void release_mpn(void *state) {
    MpnJob *job = state;
    if (job->b != job->a) free(job->b);
    free(job->a), free(job->product);
    gr_ctx_clear(job->ring);
    free(job);
}

const LongLibrary long_mpn_mod = {prepare_mpn, run_mpn, report_mpn, release_mpn};
