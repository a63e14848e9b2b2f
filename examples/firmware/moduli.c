/* The other moduli, the 64-bit interface and the limits, where size_t has 32 bits. */
#include "board.h"

enum { LEN = 300, MAX_LEN = 2 * LEN };

static char tables[ZPX64_RING_BYTES(MAX_LEN)], scratch[ZPX64_XGCD_SCRATCH(MAX_LEN, MAX_LEN)];

static void must(zpx_status status) { expect(status == ZPX_OK, zpx_status_message(status)); }
static uint64_t add(uint64_t a, uint64_t b, uint64_t m) { return a >= m - b ? a - (m - b) : a + b; }

/* By doubling, since there is no 128-bit type. */
static uint64_t mul(uint64_t a, uint64_t b, uint64_t m) { return b ? add(mul(add(a, a, m), b / 2, m), b % 2 * a, m) : 0; }

#define S scratch, sizeof scratch
#define DEFINE(W)                                                                                                   \
    static uint64_t value##W(const uint##W##_t *f, size_t len, uint64_t m) {                                        \
        uint64_t value = 0;                                                                                         \
        while (len-- > 0) value = add(mul(value, 12345, m), f[len], m);                                             \
        return value;                                                                                               \
    }                                                                                                               \
    static void check##W(uint##W##_t m) {                                                                           \
        static uint##W##_t a[LEN], b[LEN], c[MAX_LEN], q[MAX_LEN], r[LEN];                                          \
        zpx##W##_ring *ring;                                                                                        \
        for (uint64_t i = 0; i < LEN; i++) a[i] = (i * i * i * 0x9E3779B97F4A7C15 >> i % 7) % m, b[i] = m - 1 - i % m; \
        a[0] = b[LEN - 1] = 1;                                                                                      \
        must(zpx##W##_ring_init(&ring, m, MAX_LEN, tables, sizeof tables));                                         \
        must(zpx##W##_mul(ring, c, MAX_LEN, a, LEN, b, LEN, S));                                                    \
        expect(value##W(c, MAX_LEN, m) == mul(value##W(a, LEN, m), value##W(b, LEN, m), m), "the product");         \
        must(zpx##W##_divrem(ring, q, MAX_LEN, r, LEN, c, MAX_LEN, b, LEN, S));                                     \
        for (size_t k = 0; k < LEN; k++) expect(q[k] == a[k] && r[k] == 0, "the division");                         \
        must(zpx##W##_div_series(ring, q, LEN, c, MAX_LEN, a, LEN, S));                                             \
        for (size_t k = 0; k < LEN; k++) expect(q[k] == b[k], "the series quotient");                               \
        expect(zpx##W##_mul(ring, c, SIZE_MAX / 4 + 2, a, LEN, b, LEN, S) == ZPX_ERR_TOO_LARGE, "a wrapping length"); \
        expect(zpx##W##_ring_bytes(m, ZPX_MAX_LEN) <= ZPX##W##_RING_BYTES(ZPX_MAX_LEN), "the largest ring");        \
        expect(zpx##W##_ring_bytes(m, ZPX_MAX_LEN + 1) == SIZE_MAX, "a ring past the limit");                       \
        if (!zpx##W##_ring_is_prime(ring) || m < MAX_LEN) return;                                                   \
        must(zpx##W##_evaluate(ring, r, LEN, a, LEN, b, LEN, S));                                                   \
        must(zpx##W##_interpolate(ring, q, LEN, r, LEN, b, LEN, S));                                                \
        for (size_t k = 0; k < LEN; k++) expect(q[k] == a[k], "the values and back");                               \
        must(zpx##W##_xgcd(ring, c, LEN, q, LEN, r, LEN, a, LEN, b, LEN, S));                                       \
        uint64_t sum = add(mul(value##W(q, LEN, m), value##W(a, LEN, m), m), mul(value##W(r, LEN, m), value##W(b, LEN, m), m), m); \
        expect(sum == 1 && value##W(c, LEN, m) == 1, "Bezout's identity");                                          \
        must(zpx##W##_log_series(ring, r, LEN, a, LEN, S));                                                         \
        must(zpx##W##_exp_series(ring, q, LEN, r, LEN, S));                                                         \
        for (size_t k = 0; k < LEN; k++) expect(q[k] == a[k], "the exponential of the logarithm");                  \
    }
DEFINE(32)
DEFINE(64)

/* (2^k - 1)^2 */
static void check_integers(void) {
    static uint64_t ones[LEN], square[MAX_LEN];
    zpx_int_ring *ring;
    for (size_t k = 0; k < LEN; k++) ones[k] = UINT64_MAX;
    must(zpx_int_ring_init(&ring, MAX_LEN, tables, sizeof tables));
    must(zpx_int_mul(ring, square, MAX_LEN, ones, LEN, ones, LEN, S));
    for (size_t k = 0; k < MAX_LEN; k++) expect(square[k] == (k < LEN ? k == 0 : UINT64_MAX - (k == LEN)), "the square");
}

int main(void) {
    static const uint64_t moduli[] = {2, 257, 998244353, 1000000007, 4293918721, UINT32_MAX, 1108307720798209, 1ull << 63,
                                      9097271247288401921, 18446744069414584321u, UINT64_MAX - 58};
    for (size_t i = 0; i < sizeof moduli / sizeof *moduli; i++) {
        if (moduli[i] <= UINT32_MAX) check32((uint32_t)moduli[i]);
        check64(moduli[i]);
    }
    check_integers();
    print("every modulus checks in both widths\n");
    report("stack", stack_bytes(), 4 << 10);
    return 0;
}
