/* Recovers a polynomial of 10,000 terms in six variables from its values alone.
 *
 * With variable v at g^(j·D^v), where g generates the units and D bounds the degrees, each term is a geometric
 * sequence in j. The discrete logarithm of its ratio has the term's exponents as its digits in base D. */
#include "support.h"

enum { TERMS = 10000, VALUES = 2 * TERMS, VARIABLES = 6, DEGREE_BOUND = 32, MODULUS = 2013265921 };

typedef struct {
    uint32_t coefficient;
    uint8_t exponents[VARIABLES];
} Term;

static Term secret[TERMS], found[TERMS];

static uint64_t power(uint64_t base, uint64_t exponent) {
    return exponent == 0 ? 1 : power(base * base % MODULUS, exponent / 2) * (exponent % 2 ? base : 1) % MODULUS;
}

static Term term(uint32_t coefficient, uint32_t digits) {
    Term result = {coefficient, {0}};
    for (int v = 0; v < VARIABLES; v++, digits /= DEGREE_BOUND) result.exponents[v] = digits % DEGREE_BOUND;
    return result;
}

/* The black box: the secret's values at the powers of `point`. */
static void probe(uint32_t *values, const uint64_t *point) {
    static uint64_t sums[VALUES];
    for (const Term *t = secret; t < secret + TERMS; t++) {
        uint64_t monomial = 1, value = t->coefficient;
        for (int v = 0; v < VARIABLES; v++) monomial = monomial * power(point[v], t->exponents[v]) % MODULUS;
        for (int j = 0; j < VALUES; j++, value = value * monomial % MODULUS) sums[j] += value;
    }
    for (int j = 0; j < VALUES; j++) values[j] = sums[j] % MODULUS;
}

static int compare(const void *a, const void *b) { return memcmp(((const Term *)a)->exponents, ((const Term *)b)->exponents, VARIABLES); }

int main(void) {
    static uint32_t values[VALUES], coefficients[TERMS], ratios[TERMS], logarithms[TERMS];
    const uint32_t spacing = (1u << 30) / TERMS;
    for (uint32_t i = 0; i < TERMS; i++) secret[i] = term(1 + (uint32_t)random_below(MODULUS - 1), i * spacing + (uint32_t)random_below(spacing));
    uint64_t point[VARIABLES];
    must(zpx_primitive_root(&point[0], MODULUS));
    for (int v = 1; v < VARIABLES; v++) point[v] = power(point[v - 1], DEGREE_BOUND);
    probe(values, point);

    static char tables[ZPX32_FOURIER_RING_BYTES(VALUES)], scratch[ZPX32_FOURIER_SPARSE_INTERPOLATE_SCRATCH(VALUES)];
    zpx32_ring *ring;
    size_t count;
    clock_t start = clock();
    must(zpx32_ring_init(&ring, MODULUS, VALUES, tables, sizeof tables));
    must(zpx32_sparse_interpolate(ring, coefficients, TERMS, ratios, TERMS, &count, values, VALUES, scratch, sizeof scratch));
    must(zpx32_discrete_log(ring, logarithms, count, ratios, count, (uint32_t)point[0], scratch, sizeof scratch));
    printf("%zu terms in %d variables from %d values: %.0f ms\n", count, VARIABLES, VALUES, milliseconds_since(start));

    for (size_t i = 0; i < count; i++) found[i] = term(coefficients[i], logarithms[i]);
    qsort(secret, TERMS, sizeof(Term), compare), qsort(found, TERMS, sizeof(Term), compare);
    for (size_t i = 0; i < TERMS; i++) expect(compare(&found[i], &secret[i]) == 0 && found[i].coefficient == secret[i].coefficient, "a term");
    return 0;
}
