/* The low-degree extension of a proof system's trace, modulo 2013265921.
 *
 * Each column of the trace has a polynomial's values at the powers of a root of unity of order ROWS. The extension has the
 * values of the same polynomials at twice as many points, on a coset that shares none with the trace. */
#include "support.h"

enum { ROWS = 1 << 12, COLUMNS = 20, WORDS = ROWS * COLUMNS, MODULUS = 2013265921, GENERATOR = 31 };

static uint32_t trace[WORDS], extension[2 * WORDS];

static uint64_t power(uint64_t base, uint64_t exponent) {
    return exponent == 0 ? 1 : power(base * base % MODULUS, exponent / 2) * (exponent % 2 ? base : 1) % MODULUS;
}

static uint64_t inverse(uint64_t unit) { return power(unit, MODULUS - 2); }

/* Lagrange's formula gives the values at z from the trace alone: (z^ROWS - 1)/ROWS times the sum of trace(x)·x/(z - x). */
static void check_row(const uint32_t *row, uint64_t z, uint64_t omega) {
    uint64_t sums[COLUMNS] = {0}, x = 1;
    for (size_t i = 0; i < ROWS; i++, x = x * omega % MODULUS) {
        const uint64_t weight = x * inverse(z + MODULUS - x) % MODULUS;
        for (size_t j = 0; j < COLUMNS; j++) sums[j] = (sums[j] + weight * trace[i * COLUMNS + j]) % MODULUS;
    }
    const uint64_t factor = (power(z, ROWS) - 1) * inverse(ROWS) % MODULUS;
    for (size_t j = 0; j < COLUMNS; j++) expect(row[j] == sums[j] * factor % MODULUS, "the extension agrees with Lagrange's formula");
}

int main(void) {
    for (size_t i = 0; i < WORDS; i++) trace[i] = (uint32_t)random_below(MODULUS);

    /* The ring must hold one column, not the whole matrix. */
    static char tables[ZPX32_FOURIER_RING_BYTES(2 * ROWS)], scratch[ZPX32_DOMAIN_EVALUATE_SCRATCH(2 * ROWS, COLUMNS)];
    static char subgroup_memory[ZPX32_DOMAIN_BYTES(ROWS)], coset_memory[ZPX32_DOMAIN_BYTES(2 * ROWS)];
    const uint32_t root = (uint32_t)power(GENERATOR, (MODULUS - 1) / (2 * ROWS)), omega = (uint32_t)power(root, 2);
    zpx32_ring *ring;
    zpx32_domain *subgroup, *coset;
    must(zpx32_ring_init(&ring, MODULUS, 2 * ROWS, tables, sizeof tables));
    must(zpx32_domain_init(ring, &subgroup, ROWS, omega, 1, subgroup_memory, sizeof subgroup_memory));
    must(zpx32_domain_init(ring, &coset, 2 * ROWS, root, GENERATOR, coset_memory, sizeof coset_memory));

    /* A domain's values are in bit-reversed order. The rows after the trace's stay zero, as the high coefficients. */
    clock_t start = clock();
    memcpy(extension, trace, sizeof trace);
    must(zpx32_domain_reorder(subgroup, extension, WORDS));
    must(zpx32_domain_interpolate(subgroup, extension, WORDS, scratch, sizeof scratch));
    must(zpx32_domain_evaluate(coset, extension, 2 * WORDS, scratch, sizeof scratch));
    must(zpx32_domain_reorder(coset, extension, 2 * WORDS));
    printf("%d columns extended from %d rows to %d: %.1f ms\n", COLUMNS, ROWS, 2 * ROWS, milliseconds_since(start));

    for (size_t i = 0; i < 2 * ROWS; i += 511) check_row(extension + i * COLUMNS, GENERATOR * power(root, i) % MODULUS, omega);
    return 0;
}
