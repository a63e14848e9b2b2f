/* Firmware with no heap: 256-term polynomials modulo a Fourier prime, in buffers that the header's macros size. */
#include "board.h"

enum { MODULUS = 2013265921, LEN = 256, PRODUCT_LEN = 2 * LEN - 1 };

static char tables[ZPX32_FOURIER_RING_BYTES(PRODUCT_LEN)];
static union {
    char mul[ZPX32_FOURIER_MUL_SCRATCH(LEN, LEN)];
    char inv_series[ZPX32_FOURIER_INV_SERIES_SCRATCH(LEN)];
    char divrem[ZPX32_FOURIER_DIVREM_SCRATCH(PRODUCT_LEN, LEN)];
    char evaluate[ZPX32_FOURIER_EVALUATE_SCRATCH(LEN, LEN)];
    char interpolate[ZPX32_FOURIER_INTERPOLATE_SCRATCH(LEN)];
} scratch;
static uint32_t a[LEN], b[LEN], product[PRODUCT_LEN], first[LEN], second[LEN];

static void must(zpx_status status) { expect(status == ZPX_OK, zpx_status_message(status)); }

static uint32_t product_term(const uint32_t *x, const uint32_t *y, size_t degree) {
    uint64_t sum = 0;
    for (size_t i = 0; i < LEN; i++)
        if (degree - i < LEN) sum = (sum + (uint64_t)x[i] * y[degree - i]) % MODULUS;
    return (uint32_t)sum;
}

static uint32_t horner(const uint32_t *f, uint32_t point) {
    uint64_t value = 0;
    for (size_t i = LEN; i-- > 0;) value = (value * point + f[i]) % MODULUS;
    return (uint32_t)value;
}

int main(void) {
    zpx32_ring *ring;
    for (uint32_t i = 0; i < LEN; i++) a[i] = (i + 1) * 2654435761u % MODULUS, b[i] = MODULUS - 1 - i * i * i;
    must(zpx32_ring_init(&ring, MODULUS, PRODUCT_LEN, tables, sizeof tables));

    must(zpx32_mul(ring, product, PRODUCT_LEN, a, LEN, b, LEN, &scratch, sizeof scratch));
    for (size_t k = 0; k < PRODUCT_LEN; k++) expect(product[k] == product_term(a, b, k), "the product");

    must(zpx32_inv_series(ring, first, LEN, a, LEN, &scratch, sizeof scratch));
    for (size_t k = 0; k < LEN; k++) expect(product_term(a, first, k) == (k == 0), "the inverse");

    product[0] = (product[0] + 1) % MODULUS;
    must(zpx32_divrem(ring, first, LEN, second, LEN, product, PRODUCT_LEN, b, LEN, &scratch, sizeof scratch));
    for (size_t k = 0; k < LEN; k++) expect(first[k] == a[k] && second[k] == (k == 0), "the division");

    must(zpx32_evaluate(ring, first, LEN, a, LEN, b, LEN, &scratch, sizeof scratch));
    must(zpx32_interpolate(ring, second, LEN, first, LEN, b, LEN, &scratch, sizeof scratch));
    for (size_t k = 0; k < LEN; k++) expect(first[k] == horner(a, b[k]) && second[k] == a[k], "the values and back");

    report("stack", stack_bytes(), 4 << 10);
    report("RAM, with the stack", static_bytes() + stack_bytes(), 64 << 10);
    report("zpx code", zpx_code_bytes(), 64 << 10);
    return 0;
}
