/* zpx on the arrays of PARI's Flx, with no copy: the residues follow two code words. */
#include <pari/pari.h>

#include "../support.h"

static uint64_t *terms(GEN poly) { return (uint64_t *)(poly + 2); }

int main(void) {
    enum { LEN = 5000, MODULUS = 998244353 };
    expect(BITS_IN_LONG == 64, "PARI has 64-bit words");
    pari_init(1 << 26, 0);
    GEN a = random_Flx(LEN, 0, MODULUS), b = random_Flx(LEN, 0, MODULUS);
    size_t a_len = lgpol(a), b_len = lgpol(b), len = a_len + b_len - 1;

    zpx64_ring *ring = new_ring64(MODULUS, len);
    size_t bytes = zpx64_mul_scratch(ring, a_len, b_len);
    GEN product = cgetg(len + 2, t_VECSMALL);
    product[1] = a[1];
    must(zpx64_mul(ring, terms(product), len, terms(a), a_len, terms(b), b_len, stack_malloc(bytes), bytes));

    expect(Flx_equal(Flx_renormalize(product, len + 2), Flx_mul(a, b, MODULUS)), "the product is PARI's");
    puts("PARI agrees");
    pari_close();
    return 0;
}
