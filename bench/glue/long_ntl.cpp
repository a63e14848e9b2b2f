// NTL's products with long coefficients: `ZZX` or `ZZ_pX`, by the modulus. Limbs are little-endian bytes, as on any processor
// that the benchmark runs on.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pX.h>

#include "long.h"

using namespace NTL;

namespace {

struct Job {
    bool is_modular, is_square;
    ZZX a, b, product;
    ZZ_pX a_mod, b_mod, product_mod;
};

ZZX read_terms(LongTerms terms, bool is_signed) {
    ZZX poly;
    for (size_t i = 0; i < terms.terms; i++) {
        ZZ term = ZZFromBytes(reinterpret_cast<const unsigned char *>(terms.limbs + i * terms.stride), 8 * terms.stride);
        if (is_signed && bit(term, 64 * terms.stride - 1)) term -= power2_ZZ(64 * terms.stride);
        SetCoeff(poly, i, term);
    }
    return poly;
}

void *prepare(const LongTask *task) {
    Job *job = new Job;
    job->is_modular = task->modulus.terms > 0;
    job->is_square = task->a.limbs == task->b.limbs;
    job->a = read_terms(task->a, !job->is_modular);
    job->b = read_terms(task->b, !job->is_modular);
    if (job->is_modular) {
        ZZ_p::init(ConstTerm(read_terms(task->modulus, false)));
        conv(job->a_mod, job->a), conv(job->b_mod, job->b);
    }
    return job;
}

void run(void *state) {
    Job &job = *static_cast<Job *>(state);
    if (job.is_modular) mul(job.product_mod, job.a_mod, job.is_square ? job.a_mod : job.b_mod);
    else mul(job.product, job.a, job.is_square ? job.a : job.b);
}

void report(void *state, uint64_t *out, size_t stride) {
    Job &job = *static_cast<Job *>(state);
    if (job.is_modular) conv(job.product, job.product_mod);
    for (long i = 0; i <= deg(job.product); i++)
        BytesFromZZ(reinterpret_cast<unsigned char *>(out + i * stride), job.product[i] + power2_ZZ(64 * stride), 8 * stride);
}

void release(void *job) { delete static_cast<Job *>(job); }

}  // namespace

extern "C" const LongLibrary long_ntl = {prepare, run, report, release};
