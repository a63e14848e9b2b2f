/* Four real jobs, each checked by arithmetic that does not use zpx. */
#include "support.h"

/* The product is shorter where size_t has 32 bits. */
enum { MODULUS = 998244353, LOG_LEN = ZPX_MAX_LEN >> 21 ? 20 : 19, MAX_LEN = 2 << LOG_LEN };

static uint32_t *words(size_t len) { return allocate(len * sizeof(uint32_t)); }

static uint32_t *random_words(size_t len) {
    uint32_t *terms = words(len);
    for (size_t i = 0; i < len; i++) terms[i] = 1 + (uint32_t)random_below(MODULUS - 1);
    return terms;
}

static uint64_t horner(const uint32_t *f, size_t len, uint64_t point) {
    uint64_t value = 0;
    while (len-- > 0) value = (value * point + f[len]) % MODULUS;
    return value;
}

/* The partition numbers are the inverse of Euler's series, which has a term at each pentagonal number. */
static void partitions(const zpx32_ring *ring) {
    enum { LAST = 1000000 };
    uint32_t *euler = words(LAST + 1), *counts = words(LAST + 1);
    for (long k = -1000; k <= 1000; k++)
        if (k * (3 * k - 1) / 2 <= LAST) euler[k * (3 * k - 1) / 2] = k % 2 ? MODULUS - 1 : 1;
    size_t bytes = zpx32_inv_series_scratch(ring, LAST + 1);
    void *scratch = allocate(bytes);

    clock_t start = clock();
    must(zpx32_inv_series(ring, counts, LAST + 1, euler, LAST + 1, scratch, bytes));
    printf("partition numbers up to p(10^6) = %u: %.1f ms\n", (unsigned)counts[LAST], milliseconds_since(start));

    expect(counts[100] == 190569292 && counts[200] == 3972999029388 % MODULUS, "p(100) and p(200)");
    for (size_t n = LAST; n > 0; n /= 3) {
        uint64_t sum = 0;
        for (size_t i = 0; i <= n; i++) sum = (sum + (uint64_t)euler[i] * counts[n - i]) % MODULUS;
        expect(sum == 0, "Euler's recurrence");
    }
    free(euler), free(counts), free(scratch);
}

static void product_and_division(const zpx32_ring *ring) {
    enum { LEN = 1 << LOG_LEN, PRODUCT_LEN = 2 * LEN - 1 };
    uint32_t *a = random_words(LEN), *b = random_words(LEN), *product = words(PRODUCT_LEN), *q = words(LEN), *r = words(LEN);
    size_t for_mul = zpx32_mul_scratch(ring, LEN, LEN), for_divrem = zpx32_divrem_scratch(ring, PRODUCT_LEN, LEN);
    size_t bytes = for_mul > for_divrem ? for_mul : for_divrem;
    void *scratch = allocate(bytes);

    clock_t start = clock();
    must(zpx32_mul(ring, product, PRODUCT_LEN, a, LEN, b, LEN, scratch, bytes));
    printf("product of two polynomials of 2^%d terms: %.1f ms\n", LOG_LEN, milliseconds_since(start));
    uint64_t point = random_below(MODULUS);
    expect(horner(product, PRODUCT_LEN, point) == horner(a, LEN, point) * horner(b, LEN, point) % MODULUS, "the product");

    product[0] = (product[0] + 42) % MODULUS;
    start = clock();
    must(zpx32_divrem(ring, q, LEN, r, LEN, product, PRODUCT_LEN, b, LEN, scratch, bytes));
    printf("division of that product, plus 42, by a factor: %.1f ms\n", milliseconds_since(start));
    expect(memcmp(q, a, LEN * sizeof *a) == 0 && horner(r, LEN, point) == 42, "the quotient and the remainder");
    free(a), free(b), free(product), free(q), free(r), free(scratch);
}

/* A Reed-Solomon code: any DATA of the SENT values of the message determine all the others. */
static void erasure_code(const zpx32_ring *ring) {
    enum { DATA = 100000, SENT = 150000, LOST = SENT - DATA };
    uint32_t *message = random_words(DATA), *points = words(SENT), *symbols = words(SENT);
    uint32_t *decoded = words(DATA), *recovered = words(LOST);
    for (uint32_t i = 0; i < SENT; i++) {
        size_t other = random_below(i + 1);
        points[i] = points[other], points[other] = i;
    }
    size_t for_evaluate = zpx32_evaluate_scratch(ring, DATA, SENT), for_interpolate = zpx32_interpolate_scratch(ring, DATA);
    size_t bytes = for_evaluate > for_interpolate ? for_evaluate : for_interpolate;
    void *scratch = allocate(bytes);

    clock_t start = clock();
    must(zpx32_evaluate(ring, symbols, SENT, message, DATA, points, SENT, scratch, bytes));
    printf("erasure code, %d symbols encoded as %d: %.1f ms\n", DATA, SENT, milliseconds_since(start));
    expect(symbols[SENT / 2] == horner(message, DATA, points[SENT / 2]), "a symbol");

    /* The points are shuffled, so the last LOST of them are a random choice. */
    start = clock();
    must(zpx32_interpolate(ring, decoded, DATA, symbols, DATA, points, DATA, scratch, bytes));
    must(zpx32_evaluate(ring, recovered, LOST, decoded, DATA, points + DATA, LOST, scratch, bytes));
    printf("erasure code, %d lost symbols recovered: %.1f ms\n", LOST, milliseconds_since(start));
    expect(memcmp(decoded, message, DATA * sizeof *message) == 0, "the message");
    expect(memcmp(recovered, symbols + DATA, LOST * sizeof *symbols) == 0, "the lost symbols");
    free(message), free(points), free(symbols), free(decoded), free(recovered), free(scratch);
}

/* Modulo p, x^n - 1 has a factor for each cycle of multiplication by p modulo n, with the cycle's length as its degree. */
static void cyclotomic_factors(const zpx32_ring *ring) {
    enum { DEGREE = 1001 };
    static size_t lengths[DEGREE], multiplicities[DEGREE], cycles[DEGREE + 1];
    static bool seen[DEGREE];
    uint32_t *f = words(DEGREE + 1), *factors = words(2 * DEGREE);
    f[0] = MODULUS - 1, f[DEGREE] = 1;
    size_t count, bytes = zpx32_factor_scratch(ring, DEGREE + 1);
    void *scratch = allocate(bytes);

    clock_t start = clock();
    must(zpx32_factor(ring, factors, 2 * DEGREE, lengths, DEGREE, multiplicities, DEGREE, &count, f, DEGREE + 1, scratch, bytes));
    printf("x^%d - 1 has %u irreducible factors: %.1f ms\n", DEGREE, (unsigned)count, milliseconds_since(start));

    for (size_t first = 0; first < DEGREE; first++) {
        size_t len = 0;
        for (size_t i = first; !seen[i]; i = i * (MODULUS % DEGREE) % DEGREE) seen[i] = true, len++;
        cycles[len]++;
    }
    uint64_t point = random_below(MODULUS), product = 1;
    for (size_t i = 0, offset = 0; i < count; offset += lengths[i++]) {
        expect(multiplicities[i] == 1 && cycles[lengths[i] - 1]-- > 0, "a factor's degree");
        product = product * horner(factors + offset, lengths[i], point) % MODULUS;
    }
    expect(product == horner(f, DEGREE + 1, point), "the product of the factors");
    free(f), free(factors), free(scratch);
}

int main(void) {
    const char *backends[] = {"", "portable", "AVX2", "NEON"};
    size_t bytes = zpx32_ring_bytes(MODULUS, MAX_LEN);
    void *tables = allocate(bytes);
    zpx32_ring *ring;
    must(zpx32_ring_init(&ring, MODULUS, MAX_LEN, tables, bytes));
    printf("zpx %s modulo %d, backend %s\n", zpx_version(), MODULUS, backends[zpx32_ring_backend(ring)]);
    partitions(ring);
    product_and_division(ring);
    erasure_code(ring);
    cyclotomic_factors(ring);
    puts("all answers check");
    free(tables);
    return 0;
}
