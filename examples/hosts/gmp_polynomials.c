/* Products of polynomials whose coefficients are GMP's mpz_t: (1 - x)^n (1 + x)^n over the integers, and modulo 2^255 - 19. */
#include <gmp.h>
#include <string.h>

#include "../support.h"

enum { DEGREE = 2000, TERMS = DEGREE + 1, PRODUCT_TERMS = 2 * TERMS - 1 };

/* Writes `value` to `limbs` limbs, in two's complement. */
static void export_integer(uint64_t *out, size_t limbs, const mpz_t value) {
    mpz_t wrapped;
    mpz_init(wrapped);
    mpz_fdiv_r_2exp(wrapped, value, 64 * limbs);
    mpz_export(memset(out, 0, limbs * sizeof *out), NULL, -1, sizeof *out, 0, 0, wrapped);
    mpz_clear(wrapped);
}

static void import_natural(mpz_t value, const uint64_t *in, size_t limbs) { mpz_import(value, limbs, -1, sizeof *in, 0, 0, in); }

static void import_integer(mpz_t value, const uint64_t *in, size_t limbs) {
    import_natural(value, in, limbs);
    if (in[limbs - 1] >> 63) mpz_cdiv_r_2exp(value, value, 64 * limbs);
}

/* The coefficient of x^degree in (1 + sign·x)^DEGREE, reduced if there is a modulus. */
static void binomial_term(mpz_t term, int sign, size_t degree, mpz_srcptr modulus) {
    mpz_bin_uiui(term, DEGREE, degree);
    if (sign < 0 && degree % 2 == 1) mpz_neg(term, term);
    if (modulus) mpz_mod(term, term, modulus);
}

static uint64_t *binomial_power(int sign, size_t limbs, mpz_srcptr modulus) {
    uint64_t *poly = allocate(TERMS * limbs * sizeof *poly);
    mpz_t term;
    mpz_init(term);
    for (size_t degree = 0; degree < TERMS; degree++) {
        binomial_term(term, sign, degree, modulus);
        export_integer(poly + degree * limbs, limbs, term);
    }
    mpz_clear(term);
    return poly;
}

/* The product must be (1 - x^2)^DEGREE. */
static void check_product(const uint64_t *product, size_t limbs, mpz_srcptr modulus) {
    mpz_t found, due;
    mpz_inits(found, due, NULL);
    for (size_t degree = 0; degree < PRODUCT_TERMS; degree++) {
        (modulus ? import_natural : import_integer)(found, product + degree * limbs, limbs);
        if (degree % 2 == 0) binomial_term(due, -1, degree / 2, modulus);
        else mpz_set_ui(due, 0);
        expect(mpz_cmp(found, due) == 0, "the product's coefficients are binomial ones");
    }
    mpz_clears(found, due, NULL);
}

int main(void) {
    /* A binomial coefficient is below 2^DEGREE, and its sign takes one more bit. So it is with the product's. */
    const size_t limbs = DEGREE / 64 + 1, max_len = 2 * TERMS * (2 * limbs + 1);
    size_t bytes = zpx_int_ring_bytes(max_len);
    zpx_int_ring *ring;
    must(zpx_int_ring_init(&ring, max_len, allocate(bytes), bytes));
    uint64_t *product = allocate(PRODUCT_TERMS * limbs * sizeof *product);

    bytes = zpx_int_poly_mul_scratch(ring, TERMS, TERMS, limbs, limbs);
    must(zpx_int_poly_mul(ring, product, PRODUCT_TERMS * limbs, binomial_power(-1, limbs, NULL), TERMS * limbs,
                          binomial_power(1, limbs, NULL), TERMS * limbs, limbs, limbs, limbs, 0, allocate(bytes), bytes));
    check_product(product, limbs, NULL);

    const uint64_t prime_limbs[4] = {UINT64_MAX - 18, UINT64_MAX, UINT64_MAX, INT64_MAX};
    mpz_t prime;
    mpz_init(prime);
    import_natural(prime, prime_limbs, 4);
    bytes = zpx_int_poly_mul_mod_scratch(ring, TERMS, TERMS, 4);
    must(zpx_int_poly_mul_mod(ring, product, PRODUCT_TERMS * 4, binomial_power(-1, 4, prime), TERMS * 4, binomial_power(1, 4, prime),
                              TERMS * 4, prime_limbs, 4, 0, allocate(bytes), bytes));
    check_product(product, 4, prime);
    puts("both products agree with GMP's binomial coefficients");
    return 0;
}
