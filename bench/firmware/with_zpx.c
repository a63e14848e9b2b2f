/* The jobs by zpx, under the scratch limit LIMIT. */
#include "jobs.h"

static char tables[1 << 14], scratch[1 << 17];
static zpx32_ring *ring;
static const zpx_options options = {.size = sizeof options, .scratch_limit = LIMIT};
enum { MAX_LEN = JOB == MUL || JOB == DIVREM || JOB == FACTOR ? 2 * LEN : LEN };
#define SCRATCH scratch, sizeof scratch

static void must(zpx_status status) { expect(status == ZPX_OK, "the call succeeds"); }

void set_up(void) {
    if (JOB != NOTHING) must(zpx32_ring_init_with_options(&ring, MODULUS, MAX_LEN, &options, tables, sizeof tables));
}

void call(void) {
    static size_t lengths[LEN], powers[LEN], count;
    if (JOB == MUL) must(zpx32_mul(ring, out, 2 * LEN - 1, a, LEN, b, LEN, SCRATCH));
    if (JOB == NEGACYCLIC) must(zpx32_mul_negacyclic(ring, out, LEN, a, LEN, b, LEN, SCRATCH));
    if (JOB == INV_SERIES) must(zpx32_inv_series(ring, out, LEN, a, LEN, SCRATCH));
    if (JOB == DIVREM) must(zpx32_divrem(ring, out + LEN - 1, LEN, out, LEN - 1, a, 2 * LEN - 1, b, LEN, SCRATCH));
    if (JOB == EVALUATE) must(zpx32_evaluate(ring, out, LEN, a, LEN, b, LEN, SCRATCH));
    if (JOB == INTERPOLATE) must(zpx32_interpolate(ring, out, LEN, a, LEN, b, LEN, SCRATCH));
    if (JOB == GCD) must(zpx32_gcd(ring, out, LEN, a, LEN, a + LEN, LEN, SCRATCH));
    if (JOB == FACTOR) must(zpx32_factor(ring, out, 2 * LEN, lengths, LEN, powers, LEN, &count, a, LEN, SCRATCH));
}

size_t working_bytes(void) {
    if (JOB == NOTHING) return 0;
    return zpx32_ring_bytes_with_options(MODULUS, MAX_LEN, &options) +
           (JOB == MUL           ? zpx32_mul_scratch(ring, LEN, LEN)
            : JOB == NEGACYCLIC  ? zpx32_mul_negacyclic_scratch(ring, LEN)
            : JOB == INV_SERIES  ? zpx32_inv_series_scratch(ring, LEN)
            : JOB == DIVREM      ? zpx32_divrem_scratch(ring, 2 * LEN - 1, LEN)
            : JOB == EVALUATE    ? zpx32_evaluate_scratch(ring, LEN, LEN)
            : JOB == INTERPOLATE ? zpx32_interpolate_scratch(ring, LEN)
            : JOB == GCD         ? zpx32_gcd_scratch(ring, LEN, LEN)
                                 : zpx32_factor_scratch(ring, LEN));
}
