/* The jobs by the quadratic methods of a textbook, in C that knows its prime, which is below 2^16. */
#include "jobs.h"

static uint32_t work[2 * LEN];

static uint32_t inverse(uint32_t x) {
    uint32_t result = 1;
    for (uint32_t exponent = MODULUS - 2; exponent > 0; exponent /= 2, x = x * x % MODULUS)
        if (exponent % 2) result = result * x % MODULUS;
    return result;
}

/* The terms of degree `degree` in the product of x[from], ..., x[to - 1] with y. */
static uint32_t product_term(const uint32_t *x, size_t from, size_t to, const uint32_t *y, size_t degree) {
    uint64_t sum = 0;
    for (size_t i = from; i < to; i++) sum += (uint64_t)x[i] * y[degree - i];
    return (uint32_t)(sum % MODULUS);
}

static void mul(void) {
    for (size_t k = 0; k < 2 * LEN - 1; k++) out[k] = product_term(a, k < LEN ? 0 : k - LEN + 1, k < LEN ? k + 1 : LEN, b, k);
}

static void negacyclic(void) {
    for (size_t k = 0; k < LEN; k++)
        out[k] = (product_term(a, 0, k + 1, b, k) + MODULUS - product_term(a, k + 1, LEN, b, k + LEN)) % MODULUS;
}

static void inv_series(void) {
    out[0] = inverse(a[0]);
    for (size_t k = 1; k < LEN; k++) out[k] = (MODULUS - product_term(out, 0, k, a, k)) * out[0] % MODULUS;
}

static void divrem(void) {
    uint32_t *quotient = out + LEN - 1, over_leading = inverse(b[LEN - 1]);
    for (size_t k = LEN; k-- > 0;) {
        uint32_t rest = (a[k + LEN - 1] + MODULUS - product_term(quotient, k + 1, LEN, b, k + LEN - 1)) % MODULUS;
        quotient[k] = rest * over_leading % MODULUS;
    }
    for (size_t k = 0; k < LEN - 1; k++) out[k] = (a[k] + MODULUS - product_term(quotient, 0, k + 1, b, k)) % MODULUS;
}

static uint32_t value_at(const uint32_t *f, size_t len, uint32_t point) {
    uint32_t value = 0;
    while (len-- > 0) value = (value * point + f[len]) % MODULUS;
    return value;
}

static void evaluate(void) {
    for (size_t i = 0; i < LEN; i++) out[i] = value_at(a, LEN, b[i]);
}

/* Newton's form. `work` vanishes at the points so far. */
static void interpolate(void) {
    work[0] = 1;
    for (size_t i = 0; i < LEN; i++) {
        const uint32_t gap = (a[i] + MODULUS - value_at(out, i, b[i])) % MODULUS;
        const uint32_t weight = gap * inverse(value_at(work, i + 1, b[i])) % MODULUS;
        for (size_t k = i + 1; k-- > 0;) {
            out[k] = (out[k] + weight * work[k]) % MODULUS;
            work[k + 1] = (work[k + 1] + work[k]) % MODULUS;
            work[k] = work[k] * (MODULUS - b[i]) % MODULUS;
        }
    }
}

static void gcd(void) {
    uint32_t *first = work, *second = work + LEN;
    size_t first_len = LEN, second_len = LEN;
    for (size_t i = 0; i < 2 * LEN; i++) work[i] = a[i];
    while (second_len > 0) {
        const uint32_t over_leading = MODULUS - inverse(second[second_len - 1]);
        while (first_len >= second_len) {
            uint32_t *row = first + first_len - second_len, digit = first[first_len - 1] * over_leading % MODULUS;
            for (size_t k = 0; k < second_len; k++) row[k] = (row[k] + digit * second[k]) % MODULUS;
            while (first_len > 0 && first[first_len - 1] == 0) first_len--;
        }
        uint32_t *remainder = first;
        const size_t remainder_len = first_len;
        first = second, first_len = second_len, second = remainder, second_len = remainder_len;
    }
    const uint32_t over_leading = inverse(first[first_len - 1]);
    for (size_t k = 0; k < first_len; k++) out[k] = first[k] * over_leading % MODULUS;
}

void set_up(void) {}

void call(void) {
    if (JOB == MUL) mul();
    if (JOB == NEGACYCLIC) negacyclic();
    if (JOB == INV_SERIES) inv_series();
    if (JOB == DIVREM) divrem();
    if (JOB == EVALUATE) evaluate();
    if (JOB == INTERPOLATE) interpolate();
    if (JOB == GCD) gcd();
}

size_t working_bytes(void) { return JOB == GCD ? sizeof work : JOB == INTERPOLATE ? (LEN + 1) * sizeof *work : 0; }
