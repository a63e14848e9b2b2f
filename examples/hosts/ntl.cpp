// zpx on the arrays of NTL's zz_pX, with no copy: a zz_p is one long that holds a residue.
#include <NTL/lzz_pX.h>

#include "../support.h"

static_assert(sizeof(NTL::zz_p) == sizeof(uint64_t));

static uint64_t *terms(NTL::zz_pX &poly) { return reinterpret_cast<uint64_t *>(poly.rep.elts()); }

int main() {
    const long len = 5000, modulus = (1L << 59) - 55;
    NTL::zz_p::init(modulus);
    NTL::zz_pX a = NTL::random_zz_pX(2 * len), b = NTL::random_zz_pX(len), q, r;
    const size_t a_len = a.rep.length(), b_len = b.rep.length();

    zpx64_ring *ring = new_ring64(modulus, a_len);
    const size_t bytes = zpx64_divrem_scratch(ring, a_len, b_len);
    q.SetLength(a_len - b_len + 1);
    r.SetLength(b_len - 1);
    must(zpx64_divrem(ring, terms(q), a_len - b_len + 1, terms(r), b_len - 1, terms(a), a_len, terms(b), b_len, allocate(bytes), bytes));
    q.normalize();
    r.normalize();

    expect(q == a / b && r == a % b, "the quotient and the remainder are NTL's");
    puts("NTL agrees");
}
