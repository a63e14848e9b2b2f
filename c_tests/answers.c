/* Compares answers with plain quadratic arithmetic, in nothing but C99, so that it runs on every platform.
 * It is compiled once for each WIDTH. */
#include "check.h"

enum { MAX_LEN = 2048, SCRATCH_BYTES = 1 << 24 };
#define SCRATCH scratch, SCRATCH_BYTES

static Coefficients over;
static word a[MAX_LEN], b[MAX_LEN], out[MAX_LEN], other[MAX_LEN], third[MAX_LEN], expected[MAX_LEN];
static char scratch[SCRATCH_BYTES], object[1 << 22];
static const ZPX(ring) *ring;
static uint64_t state = 1;

static word residue_sum(word x, word y) { return x >= over.modulus - y ? x - (over.modulus - y) : x + y; }

/* By doubling where it must, since 32-bit compilers have no 128-bit type. */
static word residue_product(word x, word y) {
    if ((uint64_t)over.modulus >> 32 == 0) return (word)((uint64_t)x * y % over.modulus);
    word total = 0;
    for (; y != 0; y /= 2, x = residue_sum(x, x))
        if (y % 2) total = residue_sum(total, x);
    return total;
}

/* x + factor·y for a residue `factor`, digit by digit. */
static word plus_multiple(word x, word factor, word y) {
    if (over.modulus == 2) return x ^ factor * y;
    word total = 0;
    for (word place = 1; x != 0 || y != 0; x /= over.modulus, y /= over.modulus, place *= over.modulus)
        total += place * residue_sum(x % over.modulus, residue_product(factor, y % over.modulus));
    return total;
}

static word sum(word x, word y) { return over.degree == 1 ? residue_sum(x, y) : plus_multiple(x, 1, y); }

/* In an extension, it adds up the multiples x·t^i by the digits of y. */
static word product(word x, word y) {
    if (over.degree == 1) return residue_product(x, y);
    const word prime = over.modulus, top_place = largest_of(over) / prime + 1;
    word total = 0;
    for (; y != 0; y /= prime) {
        total = plus_multiple(total, y % prime, x);
        x = plus_multiple(x % top_place * prime, (prime - x / top_place) % prime, over.lower);
    }
    return total;
}

static word value_at(const word *f, size_t len, word point) {
    return len == 0 ? 0 : sum(f[0], product(point, value_at(f + 1, len - 1, point)));
}

static word coefficient_of_product(const word *x, size_t x_len, const word *y, size_t y_len, size_t degree) {
    word total = 0;
    for (size_t i = 0; i < x_len && i <= degree; i++)
        if (degree - i < y_len) total = sum(total, product(x[i], y[degree - i]));
    return total;
}

/* Every index of a short array, and of a long one every 97th up to the last: emulators are slow. */
#define FOR_SAMPLE(i, len) for (size_t i = (len) <= 80 ? 0 : ((len) - 1) % 97; i < (len); i += (len) <= 80 ? 1 : 97)

static void fill(word *terms, size_t len) {
    for (size_t i = 0; i < len; i++) terms[i] = non_zero_element(&state, largest_of(over));
}

static bool same(const word *x, const word *y, size_t len) { return memcmp(x, y, len * sizeof(word)) == 0; }

static void check_products(size_t n) {
    const size_t len = 2 * n - 1;
    const word point = non_zero_element(&state, largest_of(over));
    CHECK(ZPX(mul)(ring, expected, len, a, n, b, n, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, len) CHECK(expected[i] == coefficient_of_product(a, n, b, n, i));
    CHECK(value_at(expected, len, point) == product(value_at(a, n, point), value_at(b, n, point)));

    CHECK(ZPX(mul_low)(ring, out, n, a, n, b, n, SCRATCH) == ZPX_OK && same(out, expected, n));
    CHECK(ZPX(mul_middle)(ring, out, n, a, n, b, n, n / 2, SCRATCH) == ZPX_OK && same(out, expected + n / 2, n));
    CHECK(ZPX(mul_cyclic)(ring, out, n, a, n, b, n, SCRATCH) == ZPX_OK);
    for (size_t i = 0; i < n; i++) CHECK(out[i] == sum(expected[i], n + i < len ? expected[n + i] : 0));

    ZPX(multiplier) *multiplier;
    CHECK(ZPX(multiplier_init)(ring, &multiplier, b, n, n, object, sizeof object, SCRATCH) == ZPX_OK);
    CHECK(ZPX(multiplier_mul)(multiplier, out, len, a, n, SCRATCH) == ZPX_OK && same(out, expected, len));
}

/* `expected` holds a·b, and b is monic. */
static void check_division(size_t n) {
    const size_t len = 2 * n - 1;
    fill(third, n - 1);
    for (size_t i = 0; i < n - 1; i++) expected[i] = sum(expected[i], third[i]);
    CHECK(ZPX(divrem)(ring, out, n, other, n - 1, expected, len, b, n, SCRATCH) == ZPX_OK);
    CHECK(same(out, a, n) && same(other, third, n - 1));

    ZPX(divisor) *divisor;
    CHECK(ZPX(divisor_init)(ring, &divisor, b, n, object, sizeof object, SCRATCH) == ZPX_OK);
    CHECK(ZPX(divisor_rem)(divisor, out, n - 1, expected, len, SCRATCH) == ZPX_OK && same(out, third, n - 1));
}

/* a(0) is 1. */
static void check_series(size_t n, bool is_field) {
    CHECK(ZPX(inv_series)(ring, out, n, a, n, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, n) CHECK(coefficient_of_product(a, n, out, n, i) == (i == 0));
    if (!is_field || over.modulus == 2) return;

    CHECK(ZPX(sqrt_series)(ring, out, n, a, n, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, n) CHECK(coefficient_of_product(out, n, out, n, i) == a[i]);
    if (over.modulus < n) return;

    /* x·a' = x·(log a)'·a */
    CHECK(ZPX(log_series)(ring, out, n, a, n, SCRATCH) == ZPX_OK);
    for (size_t i = 0; i < n; i++) other[i] = product(out[i], (word)i);
    FOR_SAMPLE(i, n) CHECK(coefficient_of_product(other, n, a, n, i) == product(a[i], (word)i));
    CHECK(ZPX(exp_series)(ring, other, n, out, n, SCRATCH) == ZPX_OK && same(other, a, n));
}

static void check_points(size_t n) {
    static word points[MAX_LEN];
    for (size_t i = 0; i < n; i++) points[i] = (word)(i * (largest_of(over) / n) + 1);
    CHECK(ZPX(evaluate)(ring, out, n, a, n, points, n, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, n) CHECK(out[i] == value_at(a, n, points[i]));
    CHECK(ZPX(interpolate)(ring, other, n, out, n, points, n, SCRATCH) == ZPX_OK && same(other, a, n));

    const size_t degree = n < 20 ? n : 20;
    size_t count;
    CHECK(ZPX(from_roots)(ring, out, degree + 1, points, degree, SCRATCH) == ZPX_OK && out[degree] == 1);
    for (size_t i = 0; i < degree; i++) CHECK(value_at(out, degree + 1, points[i]) == 0);
    CHECK(ZPX(roots)(ring, other, degree, &count, out, degree + 1, SCRATCH) == ZPX_OK && count == degree && same(other, points, degree));
}

static void check_euclid(size_t n) {
    const word point = non_zero_element(&state, largest_of(over));
    CHECK(ZPX(xgcd)(ring, out, n, other, n, third, n, a, n, b, n, SCRATCH) == ZPX_OK);
    for (size_t i = 0; i < n; i++) CHECK(out[i] == (i == 0));
    CHECK(sum(product(value_at(other, n, point), value_at(a, n, point)), product(value_at(third, n, point), value_at(b, n, point))) == 1);
}

/* With every term at its largest, the sums reach furthest on both sides of zero. Term i has i + 1 squares, less the other n − 1 − i. */
static void check_negacyclic(size_t n) {
    const word largest = largest_of(over), square = product(largest, largest);
    for (size_t i = 0; i < n; i++) a[i] = b[i] = largest, expected[i] = i == 0 ? 0 : sum(expected[i - 1], square);
    CHECK(ZPX(mul_negacyclic)(ring, out, n, a, n, b, n, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, n) CHECK(sum(out[i], expected[n - 1 - i]) == sum(expected[i], square));
    CHECK(sum(out[0], expected[n - 1]) == square);
}

/* A 2 × 3 matrix times a 3 × 2 one, from degree 1. */
static void check_matrices(size_t terms) {
    const size_t len = 2 * terms;
    fill(a, 6 * terms), fill(b, 6 * terms);
    CHECK(ZPX(matrix_mul)(ring, out, 4 * len, a, 6 * terms, b, 6 * terms, 2, 3, 2, 1, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, 4 * len) {
        const size_t row = i / len / 2, column = i / len % 2;
        word total = 0;
        for (size_t k = 0; k < 3; k++)
            total = sum(total, coefficient_of_product(a + (3 * row + k) * terms, terms, b + (2 * k + column) * terms, terms, i % len + 1));
        CHECK(out[i] == total);
    }
}

static size_t bit_reversed(size_t i, size_t n) { return n == 1 ? 0 : i % 2 * (n / 2) + bit_reversed(i / 2, n / 2); }

/* On as many points as the field has a root for, up to n. */
static void check_domain(size_t n, size_t columns) {
    while (largest_of(over) % n != 0) n /= 2;
    const size_t len = n * columns;
    word omega, *const points = third;
    ZPX(domain) *domain;
    CHECK(ZPX(root_of_unity)(ring, &omega, n) == ZPX_OK);
    fill(points, 1), fill(a, len);
    for (size_t i = 1; i < n; i++) points[i] = product(points[i - 1], omega);
    CHECK(ZPX(domain_init)(ring, &domain, n, omega, points[0], object, sizeof object) == ZPX_OK);
    CHECK(ZPX(domain_evaluate)(domain, memcpy(out, a, len * sizeof(word)), len, SCRATCH) == ZPX_OK);
    FOR_SAMPLE(i, len) {
        for (size_t row = 0; row < n; row++) b[row] = a[row * columns + i % columns];
        CHECK(out[i] == value_at(b, n, points[bit_reversed(i / columns, n)]));
    }
    CHECK(ZPX(domain_reorder)(domain, memcpy(other, out, len * sizeof(word)), len) == ZPX_OK);
    for (size_t row = 0; row < n; row++) CHECK(same(other + row * columns, out + bit_reversed(row, n) * columns, columns));
    CHECK(ZPX(domain_interpolate)(domain, out, len, SCRATCH) == ZPX_OK && same(out, a, len));
}

static void check_ring(Coefficients chosen, bool is_field, zpx_backend backend) {
    static const size_t lengths[] = {2, 7, 40, 256, 700};
    void *tables;
    over = chosen;
    ring = new_ring(over, MAX_LEN, backend, &tables);
    CHECK(ZPX(ring_is_prime)(ring) == is_field);
    /* The plain arithmetic of an extension is too slow for the longest. */
    for (size_t k = 0; k < COUNT(lengths) - (over.degree > 1) && lengths[k] <= (is_field ? largest_of(over) : MAX_LEN); k++) {
        const size_t n = lengths[k];
        sprintf(context, "modulus %llu, degree %u, backend %d, length %u", (unsigned long long)over.modulus,
                (unsigned)over.degree, (int)backend, (unsigned)n);
        fill(a, n), fill(b, n);
        a[0] = b[n - 1] = 1;
        check_products(n);
        check_division(n);
        check_series(n, is_field);
        if (is_field) check_points(n), check_euclid(n);
    }
    sprintf(context, "modulus %llu, degree %u, backend %d", (unsigned long long)over.modulus, (unsigned)over.degree, (int)backend);
    check_negacyclic(64), check_negacyclic(over.degree > 1 ? 256 : MAX_LEN);
    check_matrices(3), check_matrices(over.degree > 1 ? 20 : 150);
    if (is_field) check_domain(256, 1), check_domain(128, 3), check_domain(16, 32);
    free(tables);
}

/* Limbs of ones carry as far as any can, and random ones show their order, checked modulo a prime. */
static void check_integers(size_t n) {
    static uint64_t x[MAX_LEN], square[MAX_LEN];
    zpx_int_ring *integers;
    sprintf(context, "%u limbs", (unsigned)n);
    CHECK(zpx_int_ring_init(&integers, 2 * n, object, sizeof object) == ZPX_OK);
    memset(x, 0xFF, sizeof x);
    CHECK(zpx_int_mul(integers, square, 2 * n, x, n, x, n, SCRATCH) == ZPX_OK);
    for (size_t i = 0; i < 2 * n; i++) CHECK(square[i] == (i < n ? i == 0 : UINT64_MAX - (i == n)));

    const word modulus = 1000000007;
    over = residues(modulus);
    for (size_t i = 0; i < n; i++) a[i] = (word)((x[i] = state = state * 0x5851F42D4C957F2D + 1) % modulus);
    CHECK(zpx_int_mul(integers, square, 2 * n, x, n, x, n, SCRATCH) == ZPX_OK);
    for (size_t i = 0; i < 2 * n; i++) out[i] = (word)(square[i] % modulus);
    const word base = (word)(UINT64_MAX % modulus + 1), residue = value_at(a, n, base);
    CHECK(value_at(out, 2 * n, base) == product(residue, residue));
}

enum { MOST_LIMBS = 320, LONG_LEN = 1 << 14 };

/* Digit i, of 32 bits, of a coefficient that goes on with its sign or with zeros. */
static uint64_t digit_of(const uint64_t *coefficient, size_t limbs, bool is_signed, size_t i) {
    if (i / 2 >= limbs) return is_signed && coefficient[limbs - 1] >> 63 ? UINT32_MAX : 0;
    return (uint32_t)(coefficient[i / 2] >> i % 2 * 32);
}

/* Digit by digit, modulo 2^(32·count). */
static void long_coefficient(uint32_t *digits, size_t count, const uint64_t *x, const uint64_t *y, size_t terms, size_t limbs,
                             bool is_signed, size_t degree) {
    memset(digits, 0, count * sizeof *digits);
    for (size_t term = degree < terms ? 0 : degree - terms + 1; term < terms && term <= degree; term++)
        for (size_t i = 0; i < count; i++) {
            uint64_t carry = 0, factor = digit_of(x + term * limbs, limbs, is_signed, i);
            for (size_t j = 0; i + j < count; j++, carry >>= 32) {
                carry += digits[i + j] + factor * digit_of(y + (degree - term) * limbs, limbs, is_signed, j);
                digits[i + j] = (uint32_t)carry;
            }
        }
}

/* Modulo 2^(32·count) − 1, by adding up runs of digits with a carry that goes around. The residue 0 never occurs here. */
static void fold_digits(uint32_t *digits, size_t total, size_t count) {
    uint64_t carry = 0;
    for (size_t i = count; i < total || carry != 0; i++, carry >>= 32) {
        carry += (uint64_t)digits[i % count] + (i < total ? digits[i] : 0);
        digits[i % count] = (uint32_t)carry;
    }
}

/* A product over the integers or modulo 2^(64·limbs) − 1, in exact scratch between guards. */
static void check_long_product(size_t terms, size_t limbs, bool is_signed, size_t limit) {
    static uint64_t x[LONG_LEN], y[LONG_LEN], found[LONG_LEN], modulus[MOST_LIMBS];
    static uint32_t digits[2 * MOST_LIMBS];
    const zpx_options options = {.size = sizeof options, .scratch_limit = limit};
    const size_t len = terms * limbs, wide = 2 * limbs + 1, out_limbs = is_signed ? wide : limbs, out_len = 2 * terms * out_limbs;
    zpx_int_ring *integers;
    sprintf(context, "%u terms of %u limbs, signed %d, limit %u", (unsigned)terms, (unsigned)limbs, is_signed, (unsigned)limit);
    CHECK(zpx_int_ring_init_with_options(&integers, 2 * terms * wide, &options, object, sizeof object) == ZPX_OK);
    for (size_t i = 0; i < len; i++) x[i] = state = state * 0x5851F42D4C957F2D + 1, y[i] = state * state >> 7 ^ state << 9;
    for (size_t i = 0; i < limbs; i++) x[i] = (uint64_t)(i + 1 == limbs) << 63, y[len - limbs + i] = ~x[i], modulus[i] = UINT64_MAX;

    const size_t bytes = zpx_int_poly_mul_scratch(integers, terms, terms, limbs, limbs);
    scratch[0] = scratch[bytes + 1] = 'g', found[out_len] = 7;
    if (is_signed) CHECK(zpx_int_poly_mul(integers, found, out_len, x, len, y, len, wide, limbs, limbs, 0, scratch + 1, bytes) == ZPX_OK);
    else CHECK(zpx_int_poly_mul_mod(integers, found, out_len, x, len, y, len, modulus, limbs, 0, scratch + 1, bytes) == ZPX_OK);
    CHECK(scratch[0] == 'g' && scratch[bytes + 1] == 'g' && found[out_len] == 7);
    for (size_t degree = 0; degree < 2 * terms; degree += 1 + terms / 9) {
        long_coefficient(digits, 2 * wide, x, y, terms, limbs, is_signed, degree);
        if (!is_signed) fold_digits(digits, 2 * wide, 2 * limbs);
        for (size_t i = 0; i < 2 * out_limbs; i++) CHECK(digit_of(found + degree * out_limbs, out_limbs, false, i) == digits[i]);
    }
    if (is_signed)
        CHECK(zpx_int_poly_mul(integers, found, out_len / wide, x, len, y, len, 1, limbs, limbs, 0, scratch + 1, bytes) == ZPX_ERR_OVERFLOW);
}

/* In blocks that are longer than the window, whose terms times the output's limbs would overflow 32 bits. */
static void check_wide_output(void) {
    enum { TERMS = 1 << 17, LIMBS = 1 << 17, WINDOW = 8 };
    static uint64_t x[TERMS + WINDOW], found[WINDOW * LIMBS];
    const zpx_options options = {.size = sizeof options, .backend = ZPX_BACKEND_PORTABLE, .scratch_limit = 1500000};
    zpx_int_ring *integers;
    sprintf(context, "a wide output");
    CHECK(zpx_int_ring_init_with_options(&integers, COUNT(found), &options, object, sizeof object) == ZPX_OK);
    for (size_t i = 0; i < COUNT(x); i++) x[i] = (uint64_t)-9;
    CHECK(zpx_int_poly_mul(integers, found, COUNT(found), x, COUNT(x), x + 1, TERMS, LIMBS, 1, 1, TERMS - 1, SCRATCH) == ZPX_OK);
    for (size_t i = 0; i < COUNT(found); i++) CHECK(found[i] == (i % LIMBS == 0 ? 81 * TERMS : 0));
}

/* The shapes reach each route. */
static void check_long_products(bool is_signed) {
    check_long_product(5, 3, is_signed, 0), check_long_product(1000, 3, is_signed, 0), check_long_product(12, 150, is_signed, 0);
    check_long_product(1000, 3, is_signed, 100000), check_long_product(40, 1, is_signed, 1);
}

int main(void) {
    const word composites[] = {6, 65536, (word)-1, (word)-1 / 2 + 1};
    void *tables;
    const zpx_backend best = ZPX(ring_backend)(new_ring(residues(3), 1, ZPX_BACKEND_AUTO, &tables));
    free(tables);
    for (size_t k = 0; k < (best == ZPX_BACKEND_PORTABLE ? 1 : COUNT(BACKENDS)); k++) {
        for (size_t i = 0; i < FIELDS; i++) check_ring(field_at(i), true, BACKENDS[k]);
        check_ring((Coefficients){2, 8, 0x1D}, true, BACKENDS[k]), check_ring((Coefficients){3, 5, 7}, true, BACKENDS[k]);
        for (size_t i = 0; i < COUNT(composites); i++) check_ring(residues(composites[i]), false, BACKENDS[k]);
    }
    check_integers(3), check_integers(1000);
    check_long_products(true), check_long_products(false), check_wide_output();
    CHECK(ZPX(ring_bytes)(3, ZPX_MAX_LEN) != SIZE_MAX && ZPX(ring_bytes)(3, ZPX_MAX_LEN + 1) == SIZE_MAX);
    printf("%d-bit answers agree, up to backend %d\n", WIDTH, (int)best);
    return 0;
}
