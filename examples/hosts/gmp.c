/* zpx on the limbs of GMP's mpz, with no copy. */
#include <gmp.h>

#include "../support.h"

/* A limb has the size of a uint64_t, but on macOS not its type. */
static const uint64_t *limbs(const mpz_t n) { return (const uint64_t *)mpz_limbs_read(n); }

int main(void) {
    expect(GMP_NUMB_BITS == 64, "GMP has 64-bit limbs");
    mpz_t a, b, ours, theirs;
    mpz_inits(a, b, ours, theirs, NULL);
    mpz_fac_ui(a, 100000);
    mpz_fib_ui(b, 1000000);
    size_t len = mpz_size(a) + mpz_size(b), bytes = zpx_int_ring_bytes(len);

    zpx_int_ring *ring;
    must(zpx_int_ring_init(&ring, len, allocate(bytes), bytes));
    bytes = zpx_int_mul_scratch(ring, mpz_size(a), mpz_size(b));
    uint64_t *product = (uint64_t *)mpz_limbs_write(ours, len);
    must(zpx_int_mul(ring, product, len, limbs(a), mpz_size(a), limbs(b), mpz_size(b), allocate(bytes), bytes));
    mpz_limbs_finish(ours, len);

    mpz_mul(theirs, a, b);
    expect(mpz_cmp(ours, theirs) == 0, "the product is GMP's");
    puts("GMP agrees");
    return 0;
}
